//! Hints, the answer to "Am I right so far?", and the cheer at the end.

use itertools::Itertools;
use web_sys::Element;
use yew::prelude::*;

use crate::deduce::{Deduction, Hint, Technique};
use crate::ui::components::Icon;
use crate::ui::components::controls::{button, icon_button, primary};
use crate::ui::components::step::{reason, working, written_sum};
use crate::ui::platform::browser::fresh_seed;
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, Detail, Help, Play, Purpose};
use crate::ui::state::words::counted;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub play: Store<Play>,
}

#[component]
pub fn HelpCard(Props { play }: &Props) -> Html {
    // A long hint scrolls within its card, and its newest part is at the end.
    let text = use_node_ref();
    let element = text.clone();
    let shows_step = matches!(play.help, Some(Help::Hint { shown: Detail::Step, .. }));
    use_effect_with(shows_step, move |&shows_step| {
        if let Some(text) = element.cast::<Element>().filter(|_| shows_step) {
            text.set_scroll_top(text.scroll_height());
        }
    });

    let said = |title: &str, text: String| (title.to_owned(), html! { <p>{ text }</p> });
    let ((title, body), next) = match (&play.help, &play.pending) {
        (_, Some((Purpose::Hint | Purpose::Check | Purpose::Walkthrough, _))) => {
            (said("Thinking…", String::new()), None)
        }
        (Some(Help::Hint { hint: Hint::Step(step), shown }), _) => {
            let (number, next) = match shown {
                Detail::Where => (1, "Why?"),
                Detail::Why => (2, "Show the step"),
                Detail::Step => (3, "Write it down"),
            };
            let title = format!("Hint {number} of 3: {}", step.technique.title().to_ascii_lowercase());
            ((title, stages(step, *shown)), Some(next))
        }
        (Some(Help::Hint { hint: Hint::WrongEntries(letters), .. }), _) => {
            let names = letters.iter().join(", ");
            let text = if letters.len() == 1 {
                format!("The digit for {names} is wrong.")
            } else {
                format!("The digits for {names} are wrong.")
            };
            (said("First, a mistake", text), Some("Take it back"))
        }
        (Some(Help::Hint { hint: Hint::WrongMark(letter, _), .. }), _) => (
            said("First, a mistake", format!("You have struck out the right digit for {letter}.")),
            Some("Clear its marks"),
        ),
        (Some(Help::Check(Hint::WrongEntries(letters))), _) => (
            said(
                "Not quite",
                format!(
                    "{} wrong. A hint will say which.",
                    counted(letters.len(), "of your digits is", "of your digits are")
                ),
            ),
            None,
        ),
        (Some(Help::Check(Hint::WrongMark(..))), _) => (
            said("Nearly", "Your digits are right, but a pencil mark is wrong. A hint will say where.".to_owned()),
            None,
        ),
        (Some(Help::Check(Hint::Step(_))), _) => {
            (said("Right so far", "Everything you have put in is right.".to_owned()), None)
        }
        _ => return html! { <div class="help-slot" role="status">{ play.is_solved().then(|| cheer(play)) }</div> },
    };
    let close = play.sends(if play.pending.is_some() { Action::Cancel } else { Action::DismissHelp });
    html! {
        <div class="help-slot" role="status">
            <div class="help">
                <h2>{ title }</h2>
                { icon_button(Icon::Close, "Close", true, close) }
                <div class="text" ref={text} tabindex="0" role="group" aria-label="Text of the hint">{ body }</div>
                { next.map(|label| primary(label, play.sends(Action::Hint))).unwrap_or_default() }
            </div>
        </div>
    }
}

fn stages(step: &Deduction, shown: Detail) -> Html {
    html! {
        <>
            { written_sum(step, shown == Detail::Step) }
            if shown == Detail::Where {
                <p>{ where_to_look(step) }</p>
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
    match (step.technique, &step.lines[..]) {
        (Technique::Search, _) => "No line helps by itself here.".to_owned(),
        (Technique::Supposition, _) => "Try a digit for the marked letter, and see where it leads.".to_owned(),
        (Technique::OnlyDigit | Technique::OnlyPlace | Technique::SharedDigits, _) => {
            "Look at which digits each letter can still have.".to_owned()
        }
        (_, []) => "Look at what you know about the marked letters.".to_owned(),
        (_, [only]) => format!("Look at {only}."),
        (_, [lines @ .., last]) => format!("Look at {} and {last}.", lines.join(", ")),
    }
}

fn cheer(play: &Store<Play>) -> Html {
    let lines = play.progress.as_ref().map_or(0, |progress| progress.truths.len());
    let verdict =
        if lines == 1 { "The calculation is true.".to_owned() } else { format!("All {lines} lines are true.") };
    let solved = play.current.as_ref().zip(play.snapshot());
    let key_sentence = solved.and_then(|(current, snapshot)| current.puzzle.key_sentence(&snapshot.attempt.entries));
    html! {
        <div class="help cheer">
            <h2>{ Icon::Tick.view() }{ "Solved!" }</h2>
            <p class="text">{ verdict }</p>
            if let Some(sentence) = key_sentence {
                <p class="text key-word">{ crate::ui::state::language::said(&sentence) }</p>
            }
            if play.lesson.is_none() {
                <div class="row">
                    { primary("Another one", play.on(|_| Action::Another(fresh_seed()))) }
                    { button("Walkthrough", play.sends(Action::Walkthrough)) }
                </div>
            }
        </div>
    }
}
