//! The table of pencil marks: a row for each letter, a column for each digit.

use std::rc::Rc;

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::puzzle::Position;
use crate::ui::components::{Roving, use_roving};
use crate::ui::platform::hooks::When;
use crate::ui::state::play::{Action, OpenPuzzle};
use crate::ui::state::words::spoken_letter;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub current: Rc<OpenPuzzle>,
    pub attempt: Attempt,
    pub selected: Option<char>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Marks(Props { current, attempt, selected, dispatch }: &Props) -> Html {
    let letters = &current.letters;
    let roving = use_roving(letters.len(), 10);
    let rows = letters.iter().enumerate().map(|(row, &letter)| {
        let marks = std::array::from_fn(|column| {
            let place = Position { row, column };
            let (class, state) = look(attempt, letter, column as u8);
            let is_struck = attempt.is_struck(letter, column as u8);
            MarkProps { letter, place, class, state, is_struck, tabindex: roving.tabindex(place) }
        });
        html! { <Row letter={current.puzzle.spelling(letter)} is_selected={*selected == Some(letter)} {marks} /> }
    });
    let letters = letters.clone();
    let onclick = dispatch.when(move |event: MouseEvent| {
        let Position { row, column } = Roving::position_of(&event)?;
        Some(Action::Strike(*letters.get(row)?, column as u8))
    });
    html! {
        <section>
            <h2>{ "Pencil marks" }<small>{ "strike out what a letter cannot be" }</small></h2>
            <table
                class="marks"
                aria-label="Pencil marks"
                ref={roving.node.clone()}
                onkeydown={roving.onkeydown.clone()}
                onfocusin={roving.onfocusin.clone()}
                {onclick}
            >
                <tbody>{ for rows }</tbody>
            </table>
        </section>
    }
}

/// A mark's class, and what a screen reader says of it.
fn look(attempt: &Attempt, letter: char, digit: u8) -> (&'static str, &'static str) {
    let owners = attempt.entries.values().filter(|&&other| other == digit).count();
    match attempt.entries.get(&letter) {
        Some(&own) if own == digit && owners > 1 => ("entered clash", ", entered, clashes"),
        Some(&own) if own == digit => ("entered", ", entered"),
        _ if attempt.is_struck(letter, digit) => ("struck", ""),
        Some(_) => ("taken", ""),
        None if owners > 0 => ("taken", ", taken"),
        None => ("", ""),
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    letter: char,
    is_selected: bool,
    marks: [MarkProps; 10],
}

#[component]
fn Row(RowProps { letter, is_selected, marks }: &RowProps) -> Html {
    html! {
        <tr class={is_selected.then_some("selected")}>
            <th scope="row"><var>{ letter }</var></th>
            { for marks.iter().map(|mark| html! { <Mark ..*mark /> }) }
        </tr>
    }
}

#[derive(Clone, Copy, Properties, PartialEq)]
struct MarkProps {
    letter: char,
    /// Its column is its digit.
    place: Position,
    class: &'static str,
    state: &'static str,
    is_struck: bool,
    tabindex: &'static str,
}

#[component]
fn Mark(&MarkProps { letter, place, class, state, is_struck, tabindex }: &MarkProps) -> Html {
    html! {
        <td>
            <button
                type="button"
                {class}
                aria-label={format!("Strike out {} for {}{state}", place.column, spoken_letter(letter))}
                aria-pressed={is_struck.to_string()}
                {tabindex}
                data-place={Roving::place(place)}
            >
                { place.column }
            </button>
        </td>
    }
}
