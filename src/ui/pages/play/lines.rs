//! The conditions while playing: their states, and the chosen one written out.

use std::rc::Rc;

use yew::prelude::*;

use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{Conditions, Mark};
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress, Truth};
use crate::ui::state::words::{capitalised, spoken_line};

pub fn list(play: &Store<Play>, current: &OpenPuzzle, progress: &Rc<Progress>) -> Html {
    html! {
        <section>
            <States
                progress={progress.clone()}
                shows_errors={play.shows_errors()}
                selected={play.line}
                dispatch={&play.dispatch}
            />
            <div class="chosen-line" role="status">{ chosen(play, current, progress) }</div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct StatesProps {
    progress: Rc<Progress>,
    shows_errors: bool,
    selected: Option<usize>,
    dispatch: Callback<Action>,
}

#[component]
fn States(StatesProps { progress, shows_errors, selected, dispatch }: &StatesProps) -> Html {
    let mark = |truth: &Truth| match truth {
        Truth::Open => Mark::Open,
        _ if !shows_errors => Mark::Filled,
        Truth::True => Mark::True,
        _ => Mark::False,
    };
    let lines: Vec<_> = progress.judged_lines().map(|(line, truth)| (line.clone(), mark(truth))).collect();
    let (wanted, word) = if *shows_errors { (Mark::True, "true") } else { (Mark::Filled, "filled in") };
    let count = lines.iter().filter(|(_, mark)| *mark == wanted).count();
    html! {
        <>
            <h2>{ "Lines" }<small>{ format!("{count} of {} {word}", lines.len()) }</small></h2>
            <Conditions {lines} {selected} on_select={dispatch.reform(Action::ShowLine)} />
        </>
    }
}

fn chosen(play: &Play, current: &OpenPuzzle, progress: &Progress) -> Option<Html> {
    let index = play.line?;
    let (line, truth) = progress.judged_lines().nth(index)?;
    let (board, filled) = (current.puzzle.as_board()?.board(), progress.filled.as_board()?.board());
    let letter_style = LetterStyle { digits: Some(&play.snapshot()?.attempt.entries), ..LetterStyle::default() };
    let verdict = if play.shows_errors() || *truth == Truth::Open {
        progress.verdict(index)
    } else {
        "Filled in. “Check” tells you if it is true.".to_owned()
    };
    Some(html! {
        <>
            <p aria-hidden="true">{ letter_style.line(board, line) }</p>
            <p class="aside">
                <b>{ capitalised(&line.name()) }{ ". " }</b>
                <span class="unseen">{ spoken_line(filled, line) }{ ". " }</span>
                { verdict }
            </p>
        </>
    })
}

/// The rules in one breath.
pub fn caption(current: &OpenPuzzle) -> Html {
    let task = crate::ui::state::language::said(&current.puzzle.task());
    html! { <p class="caption">{ format!("Different letters are different digits. {task}") }</p> }
}
