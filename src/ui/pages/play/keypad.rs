//! The on-screen keypad.

use yew::prelude::*;

use crate::ui::components::Icon;
use crate::ui::components::controls::icon_button;
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress};

pub fn view(play: &Store<Play>, current: &OpenPuzzle, progress: &Progress) -> Html {
    let attempt = play.snapshot().map(|snapshot| snapshot.attempt.clone()).unwrap_or_default();
    let letters = current.letters.iter().map(|&letter| {
        let (digit, clashes) = (attempt.entries.get(&letter), progress.clashes.contains(&letter));
        let state =
            digit.map_or_else(String::new, |digit| format!(", is {digit}{}", if clashes { ", clashes" } else { "" }));
        html! {
            <button type="button" class={clashes.then_some("clash")} aria-label={format!("Letter {letter}{state}")}
                aria-pressed={(play.selected == Some(letter)).to_string()} onclick={play.sends(Action::Select(letter))}>
                <var>{ letter }</var><span>{ digit.map_or_else(|| "·".to_owned(), ToString::to_string) }</span>
            </button>
        }
    });
    let digits = (0..10).map(|digit| {
        let owner = attempt.entries.iter().find(|entry| *entry.1 == digit).map(|entry| *entry.0);
        let is_struck = play.selected.is_some_and(|letter| attempt.is_struck(letter, digit) && !attempt.entries.contains_key(&letter));
        let state = owner.map(|letter| format!(", given to {letter}")).into_iter().chain(is_struck.then(|| ", struck out".to_owned()));
        html! {
            <button type="button" class={classes!(owner.map(|_| "taken"), is_struck.then_some("struck"))}
                aria-label={format!("Digit {digit}{}", state.collect::<String>())} onclick={play.sends(Action::Digit(digit))}>
                { digit }
            </button>
        }
    });
    html! {
        <div class={classes!("keypad", play.is_pencil.then_some("pencil"))} role="group" aria-label="Keypad">
            <div class="letters">{ for letters }</div>
            <div class="figures">{ for digits }</div>
            <div class="tools">
                { icon_button(Icon::Undo, "Undo", play.can_undo(), play.sends(Action::Undo)) }
                { icon_button(Icon::Redo, "Redo", play.can_redo(), play.sends(Action::Redo)) }
                { icon_button(Icon::Erase, "Erase", true, play.sends(Action::Erase)) }
                <button type="button" class="icon-button" title="Pencil: digits are struck out, not entered" aria-label="Pencil"
                    aria-pressed={play.is_pencil.to_string()} onclick={play.sends(Action::TogglePencil)}>{ Icon::Pencil.view() }</button>
                <button type="button" title="Am I right so far?" aria-label="Check: am I right so far?" onclick={play.sends(Action::Check)}>{ "Check" }</button>
                <button type="button" onclick={play.sends(Action::Hint)}>{ Icon::Hint.view() }{ "Hint" }</button>
            </div>
        </div>
    }
}
