//! The board beside the solver's steps: the line at hand, and what has become of each cell.

use yew::prelude::*;

use crate::engine::{EventKind, EventReport};
use crate::puzzle::{Grid, Line};
use crate::ui::components::cell::grid_cells;
use crate::ui::components::numeral::written_out;
use crate::ui::components::{BoardView, Stroke, Tone, unknown};
use crate::ui::state::studio::{CellState, Run, cell_named, cell_states};

/// Each with its class and its name.
const LEGEND: [(CellState, &str, &str); 4] = [
    (CellState::Open, "open", "open"),
    (CellState::Solved, "solved", "solved"),
    (CellState::Fixed, "fixed", "fixed by a splitting"),
    (CellState::Free, "free", "free"),
];

/// The unknown that the event solves for, or splits by.
fn subject(event: &EventReport) -> Option<&str> {
    match &event.kind {
        EventKind::Substituted(link) | EventKind::Specialised(link) => Some(&link.unknown),
        EventKind::Split(splitting) => Some(&splitting.variable),
        _ => None,
    }
}

pub fn view(run: &Run) -> Html {
    let (frame, event) = (&run.frame, run.focus().map(|index| &*run.log.events[index]));
    let states = cell_states(frame, &run.log, run.focus());
    let class_of = |state: &CellState| LEGEND.iter().find(|entry| entry.0 == *state).map_or("", |entry| entry.1);
    let picked = event.and_then(subject).and_then(|name| cell_named(frame, name)).map(|cell| (cell, "picked"));
    let cells = states.iter().map(class_of).enumerate().chain(picked);
    let marks: Vec<_> = cells.map(|(cell, class)| (frame.position_of(cell), class)).collect();
    // The studio solves a grid without pins, so its equations are its lines.
    let origin = event.and_then(|event| event.origin);
    let line: Option<Line> = origin.and_then(|origin| frame.lines().into_iter().nth(origin.equation));
    let strokes: Vec<_> = line.iter().map(|line| Stroke { line: line.clone(), tone: Tone::Hinted }).collect();
    let legend = LEGEND.map(|(state, class, name)| {
        html! { <li><span {class} />{ format!("{} {name}", states.iter().filter(|&&other| other == state).count()) }</li> }
    });
    let source = if origin.is_some_and(|origin| origin.is_split) { "From a splitting of" } else { "From" };
    html! {
        <figure class="solver-board">
            <BoardView class="editor" label="The cells so far" board={grid_cells(&Grid::open(frame.clone()))} {strokes} {marks} />
            <figcaption>
                <ul>{ for legend }</ul>
                <p class="origin">
                    if let Some(line) = &line {
                        <b>{ format!("{source} {}: ", line.name()) }</b>
                        { written_out(line, frame.form(), |_, cell| unknown(&Grid::cell_name(cell))) }
                    }
                </p>
            </figcaption>
        </figure>
    }
}
