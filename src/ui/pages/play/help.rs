//! Hints, the answer to "Am I right so far?", the walkthrough, and the cheer at the end.

use itertools::Itertools;
use yew::prelude::*;

use super::card::{Card, link, paragraph};
use super::{coach, trial};
use crate::deduce::{Deduction, Hint, Technique};
use crate::language::Value;
use crate::ui::components::Icon;
use crate::ui::components::controls::{button, icon_button, primary};
use crate::ui::components::step::{reason, working, written_sum};
use crate::ui::platform::browser::fresh_seed;
use crate::ui::platform::hooks::once;
use crate::ui::platform::store::Store;
use crate::ui::state::language::{said, say};
use crate::ui::state::play::{Action, Detail, Help, Play, Purpose, Walkthrough};
use crate::ui::state::route::Route;

/// One card at a time: what was asked for comes first.
pub fn view(play: &Store<Play>) -> Html {
    let card = [asked_for, not_best, trial::card, coach::tutorial, cheer, coach::lesson]
        .into_iter()
        .find_map(|card| card(play));
    html! { <div class="help-slot" role="status">{ card.map(Card::view) }</div> }
}

fn asked_for(play: &Store<Play>) -> Option<Card> {
    let is_thinking = play.pending.as_ref().is_some_and(|(purpose, _)| *purpose != Purpose::Puzzle);
    let card = match (&play.help, &play.walkthrough) {
        _ if is_thinking => Card::saying("thinking", ""),
        (Some(Help::Hint { hint, shown }), _) => hint_card(play, hint, *shown)?,
        (Some(Help::Check(hint)), _) => check(hint)?,
        (None, walkthrough) => walk(play, walkthrough.as_ref()?),
    };
    Some(Card { on_close: Some(play.sends(if is_thinking { Action::Cancel } else { Action::DismissHelp })), ..card })
}

fn hint_card(play: &Store<Play>, hint: &Hint, shown: Detail) -> Option<Card> {
    let spelled = |&letter: &char| play.current.as_ref().map_or(letter, |one| one.puzzle.spelling(letter)).to_string();
    let (card, next) = match hint {
        Hint::Step(step) => {
            let (number, next) = match shown {
                Detail::Where => (1_u8, "hint-why"),
                Detail::Why => (2, "hint-show"),
                Detail::Step => (3, "hint-write"),
            };
            let title = say!("hint-heading", number = number, technique = say!(&step.technique.message()));
            let conclusion = (shown == Detail::Step).then(|| step.conclusion.clone());
            (Card { title, text: stages(step, shown), conclusion, ..Card::default() }, next)
        }
        Hint::WrongEntries(letters) => {
            let text = say!("mistake-digits", count = letters.len(), letters = letters.iter().map(spelled).join(", "));
            (Card::saying("mistake", &text), "mistake-take-back")
        }
        Hint::WrongMark(letter, _) => {
            (Card::saying("mistake", &say!("mistake-mark", letter = spelled(letter))), "mistake-clear-marks")
        }
        Hint::WrongCase(_) => (Card::saying("mistake", &say!("mistake-case")), "mistake-put-back"),
        Hint::Done => return None,
    };
    Some(Card { buttons: primary(&say!(next), once(play.sends(Action::Hint))), ..card })
}

fn check(hint: &Hint) -> Option<Card> {
    Some(match hint {
        Hint::WrongEntries(letters) => Card::saying("check-wrong-title", &say!("check-wrong", number = letters.len())),
        Hint::WrongMark(..) | Hint::WrongCase(_) => Card::saying("check-mark-title", &say!("check-mark")),
        Hint::Step(_) => Card::saying("check-right-title", &say!("check-right")),
        Hint::Done => return None,
    })
}

fn stages(step: &Deduction, shown: Detail) -> Html {
    html! {
        <>
            { written_sum(step, shown == Detail::Step) }
            if shown == Detail::Where {
                { paragraph(&where_to_look(step)) }
            } else {
                { reason(step) }
            }
            if shown == Detail::Step {
                { working(step) }
            }
        </>
    }
}

fn where_to_look(step: &Deduction) -> String {
    match step.technique {
        Technique::Search => say!("look-nowhere"),
        Technique::Supposition => say!("look-suppose"),
        Technique::OnlyDigit | Technique::OnlyPlace | Technique::SharedDigits => say!("look-digits"),
        _ if step.lines.is_empty() => say!("look-letters"),
        _ => say!("look-lines", lines = Value::all_of(step.lines.clone())),
    }
}

fn walk(play: &Store<Play>, &Walkthrough { ref steps, at, .. }: &Walkthrough) -> Card {
    let step = &steps[at];
    let uses = Value::all_of(step.uses.iter().map(|index| index + 1));
    Card {
        class: "walkthrough",
        title: say!("step-heading", number = at + 1, total = steps.len(), technique = say!(&step.technique.message())),
        text: html! {
            <>
                { stages(step, Detail::Step) }
                if !step.uses.is_empty() {
                    <small>{ say!("step-uses", count = step.uses.len(), steps = uses) }</small>
                }
            </>
        },
        conclusion: Some(step.conclusion.clone()),
        buttons: html! {
            <>
                { icon_button(Icon::Back, &say!("step-back"), at > 0, play.sends(Action::Advance(-1))) }
                { icon_button(Icon::Forward, &say!("step-forward"), at + 1 < steps.len(), play.sends(Action::Advance(1))) }
            </>
        },
        on_close: None,
    }
}

fn not_best(play: &Store<Play>) -> Option<Card> {
    play.progress.as_ref()?.has_better.then(|| Card::saying("not-best-title", &say!("not-best")))
}

fn cheer(play: &Store<Play>) -> Option<Card> {
    let (attempt, progress) = play.shown().filter(|_| play.is_solved())?;
    let key_sentence = play.current.as_ref()?.puzzle.key_sentence(&attempt.entries);
    let next =
        play.series.as_ref().map(|(series, index)| series.unsolved_from(*index).map(|next| series.route(Some(next))));
    let onward = match &next {
        None => primary(&say!("another-one"), play.on(|_| Action::Another(fresh_seed()))),
        Some(Some(route)) => link("button primary", "series-next", route),
        Some(None) => link("button primary", "series-more", &Route::Learn),
    };
    let verdict =
        if next == Some(None) { say!("series-done") } else { say!("all-true", number = progress.truths.len()) };
    Some(Card {
        class: "cheer",
        title: say!("solved"),
        text: html! {
            <>
                { paragraph(&verdict) }
                if let Some(sentence) = key_sentence {
                    <p class="key-word">{ said(&sentence) }</p>
                }
            </>
        },
        buttons: html! { <>{ onward }{ button(&say!("walkthrough"), play.sends(Action::Walkthrough)) }</> },
        ..Card::default()
    })
}
