//! The on-screen keypad.

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::ui::components::Icon;
use crate::ui::components::controls::icon_button;
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress};
use crate::ui::state::words::spoken_letter;

pub fn view(play: &Store<Play>, current: &OpenPuzzle, attempt: &Attempt, progress: &Progress) -> Html {
    let letters = current.letters.iter().map(|&letter| {
        html! {
            <LetterKey
                {letter}
                spelling={current.puzzle.spelling(letter)}
                digit={attempt.entries.get(&letter).copied()}
                clashes={progress.clashes.contains(&letter)}
                is_selected={play.selected == Some(letter)}
                dispatch={&play.dispatch}
            />
        }
    });
    let open_letter = play.selected.filter(|letter| !attempt.entries.contains_key(letter));
    let digits = (0..10).map(|digit: u8| {
        let owner = attempt.entries.iter().find(|(_, given)| **given == digit).map(|(letter, _)| *letter);
        let is_struck = open_letter.is_some_and(|letter| attempt.is_struck(letter, digit));
        html! { <DigitKey {digit} {owner} {is_struck} dispatch={&play.dispatch} /> }
    });
    html! {
        <div class={classes!("keypad", play.is_pencil.then_some("pencil"))} role="group" aria-label="Keypad">
            <div class="letters">{ for letters }</div>
            <div class="figures">{ for digits }</div>
            <Tools
                can_undo={play.can_undo()}
                can_redo={play.can_redo()}
                is_pencil={play.is_pencil}
                dispatch={&play.dispatch}
            />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct LetterProps {
    letter: char,
    spelling: char,
    digit: Option<u8>,
    clashes: bool,
    is_selected: bool,
    dispatch: Callback<Action>,
}

#[component]
fn LetterKey(&LetterProps { letter, spelling, digit, clashes, is_selected, ref dispatch }: &LetterProps) -> Html {
    let state = match digit {
        Some(digit) if clashes => format!(", is {digit}, clashes"),
        Some(digit) => format!(", is {digit}"),
        None => String::new(),
    };
    html! {
        <button
            type="button"
            class={clashes.then_some("clash")}
            aria-label={format!("Letter {}{state}", spoken_letter(letter))}
            aria-pressed={is_selected.to_string()}
            onclick={dispatch.reform(move |_| Action::Select(letter))}
        >
            <var>{ spelling }</var>
            <span>{ digit.map_or_else(|| "·".to_owned(), |digit| digit.to_string()) }</span>
        </button>
    }
}

#[derive(Properties, PartialEq)]
struct DigitProps {
    digit: u8,
    owner: Option<char>,
    is_struck: bool,
    dispatch: Callback<Action>,
}

#[component]
fn DigitKey(&DigitProps { digit, owner, is_struck, ref dispatch }: &DigitProps) -> Html {
    let given = owner.map(|letter| format!(", given to {}", spoken_letter(letter))).unwrap_or_default();
    let struck = if is_struck { ", struck out" } else { "" };
    html! {
        <button
            type="button"
            class={classes!(owner.map(|_| "taken"), is_struck.then_some("struck"))}
            aria-label={format!("Digit {digit}{given}{struck}")}
            onclick={dispatch.reform(move |_| Action::Digit(digit))}
        >
            { digit }
        </button>
    }
}

#[derive(Properties, PartialEq)]
struct ToolsProps {
    can_undo: bool,
    can_redo: bool,
    is_pencil: bool,
    dispatch: Callback<Action>,
}

#[component]
fn Tools(props: &ToolsProps) -> Html {
    let sends = |action: Action| props.dispatch.reform(move |_| action.clone());
    html! {
        <div class="tools">
            { icon_button(Icon::Undo, "Undo", props.can_undo, sends(Action::Undo)) }
            { icon_button(Icon::Redo, "Redo", props.can_redo, sends(Action::Redo)) }
            { icon_button(Icon::Erase, "Erase", true, sends(Action::Erase)) }
            <button
                type="button"
                class="icon-button"
                title="Pencil: digits are struck out, not entered"
                aria-label="Pencil"
                aria-pressed={props.is_pencil.to_string()}
                onclick={sends(Action::TogglePencil)}
            >
                { Icon::Pencil.view() }
            </button>
            <button
                type="button"
                title="Am I right so far?"
                aria-label="Check: am I right so far?"
                onclick={sends(Action::Check)}
            >
                { "Check" }
            </button>
            <button type="button" onclick={sends(Action::Hint)}>{ Icon::Hint.view() }{ "Hint" }</button>
        </div>
    }
}
