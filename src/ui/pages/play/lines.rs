//! The conditions while playing: their states, and the chosen one written out.

use yew::prelude::*;

use crate::format::task;
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{Conditions, Mark};
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress, Truth, verdict_on_line};
use crate::ui::state::words::{capitalised, spoken_line};

pub fn list(play: &Store<Play>, progress: &Progress) -> Html {
    let mark = |truth: &Truth| match truth {
        Truth::Open => Mark::Open,
        _ if !play.shows_errors() => Mark::Filled,
        Truth::True => Mark::True,
        _ => Mark::False,
    };
    let lines: Vec<_> = progress.lines.iter().map(|(line, truth)| (line.clone(), mark(truth))).collect();
    let (wanted, word) = if play.shows_errors() { (Mark::True, "true") } else { (Mark::Filled, "filled in") };
    let count = format!("{} of {} {word}", lines.iter().filter(|line| line.1 == wanted).count(), lines.len());
    html! {
        <section>
            <h2>{ "Lines" }<small>{ count }</small></h2>
            <Conditions {lines} selected={play.line} on_select={play.on(Action::ShowLine)} />
            <div class="chosen-line" role="status">{ play.current.as_ref().and_then(|current| chosen(play, current, progress)) }</div>
        </section>
    }
}

fn chosen(play: &Play, current: &OpenPuzzle, progress: &Progress) -> Option<Html> {
    let (line, truth) = progress.lines.get(play.line?)?;
    let board = current.puzzle.board();
    let letter_style = LetterStyle { digits: Some(&play.snapshot()?.attempt.entries), ..LetterStyle::default() };
    let is_told = play.shows_errors() || *truth == Truth::Open;
    Some(html! {
        <>
            <p aria-hidden="true">{ letter_style.line(board, line) }</p>
            <p class="aside">
                <b>{ capitalised(&line.name()) }{ ". " }</b>
                <span class="unseen">{ spoken_line(&progress.filled, line) }{ ". " }</span>
                { if is_told { verdict_on_line(truth, board.frame().form()) } else { "Filled in. “Check” tells you if it is true.".to_owned() } }
            </p>
        </>
    })
}

/// The rules in one breath.
pub fn caption(current: &OpenPuzzle) -> Html {
    html! { <p class="caption">{ format!("Different letters are different digits. {}", task(current.puzzle.board().frame())) }</p> }
}
