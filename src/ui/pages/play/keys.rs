//! Playing by keyboard.

use yew::prelude::*;

use crate::puzzle::{is_letter, lower_case};
use crate::ui::pages::shortcuts::{free_key, undo_or_redo};
use crate::ui::state::language::say;
use crate::ui::state::play::Action;

pub fn action(event: &Event) -> Option<Action> {
    let key = free_key(event)?;
    let is_plain = !key.ctrl_key() && !key.meta_key() && !key.alt_key();
    let action = if is_plain { plain(&key.key(), &key.code()) } else { undo_or_redo(key, Action::Undo, Action::Redo) };
    if action.is_some() {
        event.prevent_default();
    }
    // A key that is held down must not run through a hint.
    action.filter(|action| !key.repeat() || !matches!(action, Action::Hint))
}

fn plain(key: &str, code: &str) -> Option<Action> {
    // Going by the key's place as well serves layouts whose digits need Shift, and the number pad without Num Lock.
    let by_place = code.strip_prefix("Digit").or(code.strip_prefix("Numpad")).and_then(|digit| digit.parse().ok());
    let letter = key.parse::<char>().ok().filter(|&key| is_letter(key));
    Some(match (key, letter, key.parse().ok().or(by_place)) {
        // Some layouts have it on the key of a digit.
        ("=", ..) => Action::ToggleSuppose,
        (_, _, Some(digit)) => Action::Digit(digit),
        (_, Some(letter), _) => Action::Select(lower_case(letter)),
        ("Backspace" | "Delete", ..) => Action::Erase,
        ("ArrowLeft", ..) => Action::Advance(-1),
        ("ArrowRight", ..) => Action::Advance(1),
        ("?", ..) => Action::Hint,
        ("." | ",", ..) => Action::TogglePencil,
        ("Escape", ..) => Action::DismissHelp,
        _ => return None,
    })
}

pub fn legend() -> Html {
    let keys = [
        ("a – z, ← →", "keys-letter"),
        ("0 – 9", "keys-digit"),
        ("⌫", "keys-erase"),
        (".", "keys-pencil"),
        ("=", "keys-suppose"),
        ("?", "keys-hint"),
        ("Ctrl+Z, Ctrl+Y", "keys-undo"),
    ];
    let entries = keys.map(|(key, meaning)| html! { <><dt><kbd>{ key }</kbd></dt><dd>{ say!(meaning) }</dd></> });
    html! {
        <details>
            <summary>{ say!("keyboard") }</summary>
            <dl class="legend">{ for entries }</dl>
        </details>
    }
}
