//! The puzzle itself, with the digits so far and the state of each line.

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::puzzle::AnyPuzzle;
use crate::ui::components::cell::styled_cells;
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{BoardView, Icon, ListView, Stroke, Tone};
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress, Truth};

/// A smaller board is legible on any screen.
const SMALLEST_TO_ZOOM: usize = 5;

pub fn view(play: &Store<Play>, current: &OpenPuzzle, attempt: &Attempt, progress: &Progress) -> Html {
    let style = LetterStyle {
        digits: Some(&attempt.entries),
        selected: play.selected.filter(|_| !progress.is_solved && play.walkthrough.is_none()),
        marked: &progress.clashes,
        hinted: play.step().map_or(&[], |step| &step.letters),
        supposed: &play.supposed(),
    };
    let label = say!("the-puzzle");
    let puzzle = match &current.puzzle {
        AnyPuzzle::Board(puzzle) => {
            let (board, strokes) = (styled_cells(puzzle.board(), style), strokes(play, progress));
            html! { <BoardView class="pickable" {label} {board} {strokes} on_activate={play.on(Action::Tap)} /> }
        }
        AnyPuzzle::List(list) => {
            ListView { list: &list.equations, style, on_pick: Some(&play.on(Action::Select)) }.view("pickable", &label)
        }
    };
    let can_zoom = current.puzzle.as_board().is_some_and(|one| one.board().frame().size() >= SMALLEST_TO_ZOOM);
    html! {
        <section class={classes!("stage", play.is_zoomed.then_some("zoomed"))} aria-label={say!("board")}>
            { puzzle }
            if can_zoom {
                <button
                    type="button"
                    class="icon-button zoom"
                    title={say!("zoom")}
                    aria-label={say!("zoom")}
                    aria-pressed={play.is_zoomed.to_string()}
                    onclick={play.sends(Action::ToggleZoom)}
                >
                    { Icon::Zoom.view() }
                </button>
            }
        </section>
    }
}

fn strokes(play: &Play, progress: &Progress) -> Vec<Stroke> {
    let mut strokes = Vec::new();
    for (index, (line, truth)) in progress.judged_lines().enumerate() {
        let judgement = match truth {
            _ if progress.is_solved && play.walkthrough.is_none() => Some(Tone::Cheer),
            Truth::Open => None,
            Truth::True => play.shows_errors().then_some(Tone::Good),
            _ => play.shows_errors().then_some(Tone::Bad),
        };
        let attention = match () {
            () if play.hinted_lines().contains(&index) => Some(Tone::Hinted),
            () => (play.line == Some(index) && play.step().is_none()).then_some(Tone::Chosen),
        };
        strokes.extend([judgement, attention].into_iter().flatten().map(|tone| Stroke { line: line.clone(), tone }));
    }
    strokes
}
