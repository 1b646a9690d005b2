//! The on-screen keypad. An entry draws only the keys that it changes.

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::puzzle::{is_hidden, legible};
use crate::ui::components::controls::icon_button;
use crate::ui::components::{Icon, memo};
use crate::ui::platform::hooks::once;
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress};
use crate::ui::state::words::spoken_letter;

const MOST_KEYS: usize = 10;

pub fn view(play: &Store<Play>, current: &OpenPuzzle, attempt: &Attempt, progress: &Progress) -> Html {
    // Many hidden digits are picked in the puzzle itself.
    let has_key =
        |&&letter: &&char| current.letters.len() <= MOST_KEYS || !is_hidden(letter) || play.selected == Some(letter);
    let letters = current.letters.iter().filter(has_key).map(|&letter| {
        letter_key(play, current, letter, attempt.entries.get(&letter).copied(), progress.clashes.contains(&letter))
    });
    let open_letter = play.selected.filter(|letter| !attempt.entries.contains_key(letter));
    let is_allowed = |&digit: &u8| current.letters.iter().any(|&letter| current.puzzle.allows(letter, digit));
    let digits = (0..current.puzzle.base()).filter(is_allowed).map(|digit| {
        let owner = attempt.owner(digit).filter(|_| !play.selected.is_some_and(is_hidden));
        digit_key(play, digit, owner, open_letter.is_some_and(|letter| attempt.is_struck(letter, digit)))
    });
    html! {
        <div class={classes!("keypad", play.is_pencil.then_some("pencil"))} role="group" aria-label={say!("keypad")}>
            <div class="letters">{ for letters }</div>
            <div class="figures">{ for digits }</div>
            { tools(play) }
        </div>
    }
}

fn letter_key(play: &Store<Play>, current: &OpenPuzzle, letter: char, digit: Option<u8>, clashes: bool) -> Html {
    let (spelling, is_selected) = (current.puzzle.spelling(letter), play.selected == Some(letter));
    let is_supposed = play.supposed().contains(&letter);
    let shown = digit.map_or("·".to_owned(), |digit| digit.to_string());
    let onclick = play.sends(Action::Select(letter));
    memo(format!("{spelling}{shown}{clashes}{is_selected}{is_supposed}"), move || {
        let label = match digit {
            Some(digit) if clashes => say!("letter-clashes", letter = spoken_letter(letter), digit = digit),
            Some(digit) if is_supposed => say!("letter-supposed", letter = spoken_letter(letter), digit = digit),
            Some(digit) => say!("letter-is", letter = spoken_letter(letter), digit = digit),
            None => say!("letter-open", letter = spoken_letter(letter)),
        };
        html! {
            <button
                type="button"
                class={clashes.then_some("clash")}
                aria-label={label}
                aria-pressed={is_selected.to_string()}
                onclick={onclick.clone()}
            >
                <var>{ legible(&spelling.to_string()) }</var>
                <span class={is_supposed.then_some("supposed")}>{ &shown }</span>
            </button>
        }
    })
}

fn digit_key(play: &Store<Play>, digit: u8, owner: Option<char>, is_struck: bool) -> Html {
    let onclick = play.sends(Action::Digit(digit));
    memo(format!("{digit}{}{is_struck}", owner.unwrap_or(' ')), move || {
        let label = match owner {
            Some(letter) => say!("digit-given", digit = digit, letter = spoken_letter(letter)),
            None => say!("digit-free", digit = digit),
        };
        html! {
            <button
                type="button"
                class={classes!(owner.map(|_| "taken"), is_struck.then_some("struck"))}
                aria-label={if is_struck { say!("digit-struck", label = label) } else { label }}
                onclick={onclick.clone()}
            >
                { digit }
            </button>
        }
    })
}

fn tools(play: &Store<Play>) -> Html {
    let (can_undo, can_redo, allows_help) = (play.can_undo(), play.can_redo(), play.allows_help());
    let (is_pencil, is_supposing) = (play.is_pencil, play.is_supposing);
    let dispatch = play.dispatch.clone();
    memo(format!("{can_undo}{can_redo}{is_pencil}{is_supposing}{allows_help}"), move || {
        let sends = |action: Action| dispatch.reform(move |_| action.clone());
        html! {
            <div class="tools">
                { icon_button(Icon::Undo, &say!("undo"), can_undo, sends(Action::Undo)) }
                { icon_button(Icon::Redo, &say!("redo"), can_redo, sends(Action::Redo)) }
                { icon_button(Icon::Erase, &say!("erase"), true, sends(Action::Erase)) }
                <button
                    type="button"
                    class="icon-button"
                    title={say!("pencil-tip")}
                    aria-label={say!("pencil")}
                    aria-pressed={is_pencil.to_string()}
                    onclick={sends(Action::TogglePencil)}
                >
                    { Icon::Pencil.view() }
                </button>
                <button type="button" aria-pressed={is_supposing.to_string()} onclick={once(sends(Action::ToggleSuppose))}>
                    { say!("trial-start") }
                </button>
                if allows_help {
                    <button type="button" aria-label={say!("check-label")} onclick={sends(Action::Check)}>
                        { say!("check") }
                    </button>
                    <button type="button" onclick={once(sends(Action::Hint))}>{ Icon::Hint.view() }{ say!("hint") }</button>
                }
            </div>
        }
    })
}
