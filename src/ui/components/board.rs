//! The board, with lines drawn through it.

use yew::prelude::*;

use super::board_row::{BoardRow, Content, PlaceProps};
use super::cell::CellView;
use super::icon::Icon;
use super::roving::{Roving, use_roving};
use crate::puzzle::{Board, Diagonals, Line, Position};
use crate::ui::platform::hooks::When;

/// In characters. A wider board has the page to itself.
const WIDEST_BESIDE_PANEL: usize = 80;
/// A wider board needs the room of two of the play page's three columns.
const WIDEST_BETWEEN_PANELS: usize = 48;

#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Pointed,
    Chosen,
    Hinted,
    /// A tick, and no stroke.
    Good,
    Bad,
    Cheer,
}

#[derive(Clone, PartialEq)]
pub struct Stroke {
    pub line: Line,
    pub tone: Tone,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub board: Board<CellView>,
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
    let point = Callback::from({
        let pointed = pointed.setter();
        move |position| pointed.set(position)
    });
    let point_at_focus = point.clone();
    let onfocusin = roving.onfocusin.reform(move |event: FocusEvent| {
        point_at_focus.emit(Roving::position_of(&event));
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
        let content = match frame.cell_at(position) {
            Some(cell) => Content::Cell(props.board.cells()[cell].clone()),
            None if frame.undecided().contains(&position) => Content::Undecided,
            None => frame.operator(position).map_or(Content::Unused, Content::Operator),
        };
        let marks = props.marks.iter().filter(|(marked, _)| *marked == position).map(|(_, class)| *class).collect();
        PlaceProps {
            position,
            content,
            marks,
            diagonals: frame.diagonals_through(position),
            tabindex: roving.tabindex(position),
        }
    };
    let rows = (0..width).map(|row| {
        let places: Vec<_> = (0..width).map(|column| place(Position { row, column })).collect();
        html! { <BoardRow {places} /> }
    });
    let through = pointed.iter().flat_map(|at| frame.lines().into_iter().filter(|line| line.positions.contains(at)));
    let through = through.map(|line| Stroke { line, tone: Tone::Pointed });
    let strokes = through.enumerate().chain(props.strokes.iter().cloned().enumerate()).filter_map(stroke);
    let cells = props.board.cells();
    let chars = cells.iter().map(CellView::width).max().unwrap_or(1);
    let style = format!("--size:{};--gaps:{};--chars:{chars}", frame.size(), frame.size() - 1);
    let is_crossed = frame.diagonals() != Diagonals::None;
    let is_wider = |most: usize| frame.size() * (chars + 2) > most;
    let room =
        classes!(is_wider(WIDEST_BETWEEN_PANELS).then_some("roomy"), is_wider(WIDEST_BESIDE_PANEL).then_some("wide"));
    html! {
        <div class={classes!("board-frame", room, props.class.clone())}>
            <div class={classes!("board", cells.iter().any(CellView::is_fraction).then_some("tall"), is_crossed.then_some("crossed"))} {style}>
                <svg viewBox={format!("0 0 {0} {0}", width - 1)} preserveAspectRatio="none" aria-hidden="true">
                    { for strokes }
                </svg>
                <div
                    role="grid"
                    ref={roving.node.clone()}
                    aria-label={props.label.clone()}
                    {onkeydown}
                    {onfocusin}
                    onfocusout={point.reform(|_| None)}
                    onmouseover={point.reform(|event: MouseEvent| Roving::position_of(&event))}
                    onmouseout={point.reform(|_| None)}
                    onclick={props.on_activate.when(|event: MouseEvent| Roving::position_of(&event))}
                >
                    { for rows }
                </div>
                <div aria-hidden="true">{ for props.strokes.iter().filter_map(badge) }</div>
            </div>
        </div>
    }
}

fn stroke((order, Stroke { line, tone }): (usize, Stroke)) -> Option<Html> {
    let (start, end) = (line.positions[0], line.positions[line.positions.len() - 1]);
    let class = match tone {
        Tone::Pointed => "pointed",
        Tone::Chosen => "chosen",
        Tone::Hinted => "hinted",
        Tone::Good => return None,
        Tone::Bad => "bad",
        Tone::Cheer => "cheer",
    };
    let path = format!("M{} {}L{} {}", start.column, start.row, end.column, end.row);
    Some(html! { <path key={format!("{class} {path}")} {class} d={path.clone()} style={format!("--order:{order}")} /> })
}

/// A tick or a cross, just beyond the end of the line.
fn badge(Stroke { line, tone }: &Stroke) -> Option<Html> {
    let (class, icon) = match tone {
        Tone::Good | Tone::Cheer => ("badge true", Icon::Tick),
        Tone::Bad => ("badge false", Icon::Close),
        _ => return None,
    };
    let [.., before, end] = line.positions[..] else { return None };
    let (down, across) = (end.row - before.row, end.column as isize - before.column as isize);
    let style = format!("--row:{};--column:{};--down:{down};--across:{across}", end.row / 2, end.column / 2);
    Some(html! { <span key={style.clone()} {class} style={style.clone()}>{ icon.view() }</span> })
}
