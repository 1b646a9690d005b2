//! The puzzle's name and facts, and its place in a series.

use itertools::Itertools;
use yew::prelude::*;

use super::chooser::Chooser;
use super::timer::Timer;
use crate::ui::components::{memo, series_links};
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{OpenPuzzle, Play, stock};
use crate::ui::state::puzzle_kind::said_kind;
use crate::ui::state::words::kind;

/// The library keeps names in English. Those that the program gave are shown in the page's language.
fn name(play: &Play, current: &OpenPuzzle) -> String {
    match (&play.series, current.day) {
        (Some((series, _)), _) => series.title(),
        _ if play.tutorial.is_some() => say!("tutorial-title"),
        (_, Some(day)) if current.name == stock::daily_title(day) => say!("daily-title", date = day.said()),
        _ if current.name == kind(&current.puzzle) => said_kind(&current.puzzle),
        _ => current.name.clone(),
    }
}

fn facts(play: &Play, current: &OpenPuzzle, name: &str) -> String {
    let (puzzle, author) = (&current.puzzle, current.puzzle.author());
    let is_title_shown = puzzle.title() == current.name && play.series.is_none();
    let lines = play.progress.as_ref().map(|progress| progress.lines.len()).filter(|&lines| lines > 0);
    let facts = [
        Some(puzzle.title().to_owned()).filter(|title| !title.is_empty() && !is_title_shown),
        Some(said_kind(puzzle)).filter(|kind| kind != name),
        current.level.map(|level| say!(&level.message())),
        lines.map(|lines| say!("line-count", number = lines)),
        (!author.is_empty()).then(|| say!("by-author", author = author)),
    ];
    facts.into_iter().flatten().join(" · ")
}

pub fn view(play: &Store<Play>, current: &OpenPuzzle, record: &str) -> Html {
    let name = name(play, current);
    let links = play.series.clone().map(|(series, index)| {
        let shown = series.route(Some(index)).to_string() + &series.standings.iter().map(|one| one.name()).join(" ");
        memo(shown, move || {
            html! {
                <nav class="series" aria-label={series.title()}>
                    <span class="aside">{ series.tally() }</span>
                    { series_links(&series, Some(index)) }
                </nav>
            }
        })
    });
    html! {
        <div class="heading">
            <div>
                <h1>{ &name }</h1>
                <p class="aside">
                    { facts(play, current, &name) }
                    <Timer
                        key={record}
                        record={record.to_owned()}
                        is_running={!play.is_solved()}
                        is_hidden={play.settings.hide_timer}
                    />
                </p>
            </div>
            if let Some(links) = links {
                { links }
            } else {
                <Chooser is_folded=true dispatch={&play.dispatch} />
            }
        </div>
    }
}
