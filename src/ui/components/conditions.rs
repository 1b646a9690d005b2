//! The list of a board's conditions.

use yew::prelude::*;

use super::icon::Icon;
use super::roving::{Roving, use_roving};
use crate::puzzle::{Direction, Line, Position};
use crate::ui::platform::hooks::When;
use crate::ui::state::words::capitalised;

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Plain,
    /// It has a `×` or `÷`.
    Nonlinear,
    Flawed,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub lines: Vec<(Line, Mark)>,
    pub selected: Option<usize>,
    /// The line that is pointed at, focused or picked.
    pub on_select: Callback<Option<usize>>,
}

#[component]
pub fn Conditions(props: &Props) -> Html {
    // The arrow keys go through all lines as if they stood in one row.
    let roving = use_roving(1, props.lines.len());
    let chip = |(index, (line, mark)): (usize, &(Line, Mark))| {
        let tabindex = roving.tabindex(Position { row: 0, column: index });
        let is_selected = props.selected == Some(index);
        html! { <Chip {index} line={line.clone()} mark={*mark} {is_selected} {tabindex} /> }
    };
    let numbered: Vec<_> = props.lines.iter().enumerate().collect();
    let groups = numbered.chunk_by(|(_, (left, _)), (_, (right, _))| left.direction == right.direction).map(|lines| {
        let (_, (first, _)) = lines[0];
        let (name, turn) = match first.direction {
            Direction::Row => ("Rows", 0),
            Direction::Column => ("Columns", 90),
            Direction::DownRight => ("Down-right", 45),
            Direction::DownLeft => ("Down-left", 135),
        };
        html! {
            <div class="group">
                <span>
                    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                        <path d="M4 12h16M14 6l6 6-6 6" transform={format!("rotate({turn} 12 12)")} />
                    </svg>
                    { name }
                </span>
                <div>{ for lines.iter().copied().map(chip) }</div>
            </div>
        }
    });
    let on_chip = props.on_select.when(|event: Event| Roving::position_of(&event).map(|place| Some(place.column)));
    let on_focus = on_chip.clone();
    let onfocusin = roving.onfocusin.reform(move |event: FocusEvent| {
        on_focus.emit(event.clone().into());
        event
    });
    html! {
        <div
            class="conditions"
            role="toolbar"
            aria-label="Conditions"
            ref={roving.node.clone()}
            onkeydown={roving.onkeydown.clone()}
            onclick={on_chip.reform(Event::from)}
            onmouseover={on_chip.reform(Event::from)}
            {onfocusin}
        >
            { for groups }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ChipProps {
    index: usize,
    line: Line,
    mark: Mark,
    is_selected: bool,
    tabindex: &'static str,
}

#[component]
fn Chip(ChipProps { index, line, mark, is_selected, tabindex }: &ChipProps) -> Html {
    let (class, icon, state) = match mark {
        Mark::Plain => ("plain", None, ""),
        Mark::Nonlinear => ("has-product", None, ", with times or divided by"),
        Mark::Flawed => ("false", Some(Icon::Close), ", cannot work"),
    };
    html! {
        <button
            type="button"
            class={classes!("chip", class)}
            aria-label={format!("{}{state}", capitalised(&line.name()))}
            aria-pressed={is_selected.to_string()}
            tabindex={*tabindex}
            data-place={Roving::place(Position { row: 0, column: *index })}
        >
            { line.number.unwrap_or(1) }
            { icon.map(Icon::view) }
        </button>
    }
}
