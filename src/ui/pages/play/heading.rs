//! The puzzle's name and facts.

use std::rc::Rc;

use itertools::Itertools;
use yew::prelude::*;

use super::timer::Timer;
use crate::ui::state::play::OpenPuzzle;
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::{counted, kind};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub current: Rc<OpenPuzzle>,
    pub record: String,
    pub is_solved: bool,
    pub hides_timer: bool,
}

#[component]
pub fn Heading(Props { current, record, is_solved, hides_timer }: &Props) -> Html {
    let (puzzle, author) = (&current.puzzle, current.puzzle.author());
    let facts = [
        Some(puzzle.title().to_owned()).filter(|title| !title.is_empty() && *title != current.name),
        Some(kind(puzzle)).filter(|kind| *kind != current.name),
        current.level.map(|level| level.name().to_owned()),
        puzzle.as_board().map(|puzzle| counted(puzzle.board().frame().lines().len(), "line", "lines")),
        (!author.is_empty()).then(|| format!("by {author}")),
    ];
    html! {
        <div class="heading">
            <div>
                <h1>{ &current.name }</h1>
                <p class="aside">
                    { facts.into_iter().flatten().join(" · ") }
                    <Timer
                        key={record.clone()}
                        record={record.clone()}
                        is_running={!is_solved}
                        is_hidden={hides_timer}
                    />
                </p>
            </div>
            <div class="row">
                <a class="button" href={Route::Play(Source::Tutorial).to_string()}>{ "How to play" }</a>
                <a class="button" href={Route::Studio(None).to_string()}>{ "Make a puzzle" }</a>
            </div>
        </div>
    }
}
