//! The board, with lines drawn through it.

use yew::prelude::*;

use super::numeral::operator;
use super::roving::{Roving, use_roving};
use crate::puzzle::{Board, Line, Position};
use crate::ui::platform::hooks::When;
use crate::ui::state::words::spoken_operator;

/// In characters. A wider board has the page to itself.
const WIDEST_BESIDE_PANEL: usize = 80;

/// What a cell shows.
#[derive(Clone, PartialEq)]
pub struct Spot {
    pub view: Html,
    /// For screen readers.
    pub label: String,
    /// In characters.
    pub width: usize,
    pub is_tall: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Pointed,
    Chosen,
    Hinted,
    Bad,
    Cheer,
}

#[derive(Clone, PartialEq)]
pub struct Stroke(pub Line, pub Tone);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub board: Board<Spot>,
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub strokes: Vec<Stroke>,
    /// Places to mark, each with its class.
    #[prop_or_default]
    pub marks: Vec<(Position, &'static str)>,
    /// A click or tap, or Enter or Space.
    #[prop_or_default]
    pub on_activate: Callback<Position>,
    #[prop_or_default]
    pub on_key: Callback<(Position, KeyboardEvent)>,
}

#[component]
pub fn BoardView(props: &Props) -> Html {
    let frame = props.board.frame();
    let width = frame.width();
    let roving = use_roving(width, width);
    let pointed = use_state_eq(|| None::<Position>);
    let point = |to: fn(&Event) -> Option<Position>| {
        let pointed = pointed.setter();
        move |event: &Event| pointed.set(to(event))
    };
    let (over, focus, leave, blur) =
        (point(Roving::position_of), point(Roving::position_of), point(|_| None), point(|_| None));
    let onfocusin = roving.onfocusin.reform(move |event: FocusEvent| {
        focus(&event);
        event
    });
    let (on_activate, on_key) = (props.on_activate.clone(), props.on_key.clone());
    let onkeydown = roving.onkeydown.reform(move |event: KeyboardEvent| {
        match Roving::position_of(&event) {
            Some(position) if matches!(event.key().as_str(), "Enter" | " ") => {
                event.prevent_default();
                on_activate.emit(position);
            }
            Some(position) => on_key.emit((position, event.clone())),
            None => {}
        }
        event
    });

    let place = |position: Position| {
        let (kind, view, label) =
            match (frame.cell_at(position).map(|cell| &props.board.cells()[cell]), frame.operator(position)) {
                (Some(spot), _) => ("cell", spot.view.clone(), spot.label.clone()),
                (_, Some(sign)) => (
                    if position.is_crossing() { "between crossing" } else { "between" },
                    operator(sign),
                    spoken_operator(sign).to_owned(),
                ),
                _ => ("between unused", Html::default(), "unused".to_owned()),
            };
        let marks = props.marks.iter().filter(|mark| mark.0 == position).map(|mark| mark.1);
        html! {
            <div role="gridcell" class={classes!(kind, marks.collect::<Classes>())} aria-label={label}
                tabindex={roving.tabindex(position)} data-place={Roving::place(position)}>{ view }</div>
        }
    };
    let rows = (0..width)
        .map(|row| html! { <div role="row">{ for (0..width).map(|column| place(Position { row, column })) }</div> });
    let through = pointed.iter().flat_map(|at| frame.lines().into_iter().filter(|line| line.positions.contains(at)));
    let through = through.map(|line| Stroke(line, Tone::Pointed));
    let cells = props.board.cells();
    let chars = cells.iter().map(|spot| spot.width).max().unwrap_or(1);
    let style = format!("--size:{};--gaps:{};--chars:{chars}", frame.size(), frame.size() - 1);
    let is_wide = frame.size() * (chars + 2) > WIDEST_BESIDE_PANEL;
    html! {
        <div class={classes!("board-frame", is_wide.then_some("wide"), props.class.clone())}>
            <div class={classes!("board", cells.iter().any(|spot| spot.is_tall).then_some("tall"))} {style}>
                <svg viewBox={format!("0 0 {0} {0}", width - 1)} preserveAspectRatio="none" aria-hidden="true">
                    { for through.enumerate().map(stroke).chain(props.strokes.iter().cloned().enumerate().map(stroke)) }
                </svg>
                <div role="grid" ref={roving.node.clone()} aria-label={props.label.clone()} {onkeydown} {onfocusin}
                    onfocusout={move |event: FocusEvent| blur(&event)}
                    onmouseover={move |event: MouseEvent| over(&event)}
                    onmouseout={move |event: MouseEvent| leave(&event)}
                    onclick={props.on_activate.when(|event: MouseEvent| Roving::position_of(&event))}>
                    { for rows }
                </div>
            </div>
        </div>
    }
}

fn stroke((order, Stroke(line, tone)): (usize, Stroke)) -> Html {
    let (start, end) = (line.positions[0], line.positions[line.positions.len() - 1]);
    let class = ["pointed", "chosen", "hinted", "bad", "cheer"][tone as usize];
    let path = format!("M{} {}L{} {}", start.column, start.row, end.column, end.row);
    html! { <path key={format!("{class} {path}")} {class} d={path.clone()} style={format!("--order:{order}")} /> }
}
