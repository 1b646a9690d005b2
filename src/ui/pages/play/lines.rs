//! The conditions while playing: all as a list of calculations, and those at hand written out large.

use std::rc::Rc;

use yew::prelude::*;

use super::card::link;
use crate::deduce::Attempt;
use crate::puzzle::{AnyPuzzle, Position, is_hidden};
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{Icon, ListView, Roving, memo, use_roving};
use crate::ui::platform::hooks::When;
use crate::ui::state::language::{said, say, words};
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress, Truth};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::unbroken;

/// A hint about more lines writes out the first of them; its text quotes all.
const MOST_AT_HAND: usize = 2;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub progress: Rc<Progress>,
    pub shows_errors: bool,
    pub at_hand: Vec<usize>,
    pub dispatch: Callback<Action>,
}

/// The name of a line's state, for classes and messages, and its icon.
fn look(truth: &Truth, shows_errors: bool) -> (&'static str, Icon) {
    match truth {
        Truth::Open => ("open", Icon::Circle),
        _ if !shows_errors => ("filled", Icon::Dot),
        Truth::True => ("true", Icon::Tick),
        _ => ("false", Icon::Close),
    }
}

#[component]
pub fn Lines(&Props { ref progress, shows_errors, ref at_hand, ref dispatch }: &Props) -> Html {
    let total = progress.truths.len();
    let roving = use_roving(total, 1);
    let rows = progress.truths.iter().enumerate().map(|(row, truth)| {
        let (place, (state, icon)) = (Position { row, column: 0 }, look(truth, shows_errors));
        let (written, is_at_hand, tabindex) = (progress.written(row), at_hand.contains(&row), roving.tabindex(place));
        let progress = progress.clone();
        memo(format!("{total} {written} {state} {is_at_hand} {tabindex}"), move || {
            let heading = progress.heading(row);
            html! {
                <button
                    type="button"
                    class={state}
                    aria-label={say!("line-state", line = heading.as_str(), state = state)}
                    aria-pressed={is_at_hand.to_string()}
                    {tabindex}
                    data-place={Roving::place(place)}
                >
                    { icon.view() }
                    <span>{ unbroken(&written) }</span>
                    <small>{ heading }</small>
                </button>
            }
        })
    });
    let (counted, message) = if shows_errors { ("true", "lines-true") } else { ("filled", "lines-filled") };
    let number = progress.truths.iter().filter(|truth| look(truth, shows_errors).0 == counted).count();
    let show = dispatch.when(|event: Event| Some(Action::ShowLine(Roving::position_of(&event)?.row)));
    let onclick = show.reform(Event::from);
    let onfocusin = roving.onfocusin.reform(move |event: FocusEvent| {
        show.emit(event.clone().into());
        event
    });
    html! {
        <section class="lines">
            <h2>{ say!("lines") }<small>{ say!(message, number = number, total = total) }</small></h2>
            <div
                role="toolbar"
                aria-orientation="vertical"
                aria-label={say!("lines")}
                ref={roving.node.clone()}
                onkeydown={roving.onkeydown.clone()}
                {onfocusin}
                {onclick}
            >
                { for rows }
            </div>
        </section>
    }
}

/// Until a line is at hand, the rules stand in its place.
pub fn at_hand(play: &Play, current: &OpenPuzzle, attempt: &Attempt, progress: &Progress) -> Html {
    let style = LetterStyle { digits: Some(&attempt.entries), supposed: &play.supposed(), ..LetterStyle::default() };
    let is_chosen = play.lines_at_hand() == play.line.as_slice() && play.step().is_none();
    let lines = play.lines_at_hand().iter().take(MOST_AT_HAND).map(|&index| {
        let written = match &current.puzzle {
            AnyPuzzle::Board(puzzle) => style.line(puzzle.board(), &progress.lines[index]),
            AnyPuzzle::List(list) => ListView::new(&list.equations, style).condition(index),
        };
        let is_hidden = look(&progress.truths[index], play.shows_errors()).0 == "filled";
        let verdict = if is_hidden { say!("verdict-filled") } else { progress.verdict(index) };
        html! {
            <div>
                <p class="aside">
                    <b>{ progress.heading(index) }</b>
                    <span class="unseen">{ format!(": {}.", progress.spoken(index)) }</span>
                    if is_chosen {
                        { " · " }{ verdict }
                    }
                </p>
                <p aria-hidden="true">{ written }</p>
            </div>
        }
    });
    let of_letters = current.letters.iter().any(|&letter| !is_hidden(letter)).then(|| say!("rule-short"));
    let rules: Vec<String> = of_letters.into_iter().chain([said(&current.puzzle.task())]).collect();
    html! {
        <div class="at-hand-lines" role="status">
            { for lines }
            if play.lines_at_hand().is_empty() {
                <p class="rules">
                    { words().joined(&rules) }{ " " }
                    if play.allows_help() {
                        { link("", "how-to-play", &Route::Play(Source::Tutorial)) }
                    } else {
                        { say!("hints-off") }
                    }
                </p>
            }
        </div>
    }
}
