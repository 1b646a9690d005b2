//! The table of pencil marks: a row for each letter, a column for each digit.

use std::rc::Rc;

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::puzzle::{Position, is_hidden, legible};
use crate::ui::components::{Roving, memo, use_roving};
use crate::ui::platform::hooks::When;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, OpenPuzzle};
use crate::ui::state::words::{capitalised, spoken_letter};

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
    let roving = use_roving(letters.len(), current.puzzle.base().into());
    let rows = letters.iter().enumerate().map(|(row, &letter)| {
        let marks = (0..current.puzzle.base()).map(|digit| {
            let place = Position { row, column: digit.into() };
            let state = if current.puzzle.allows(letter, digit) { look(attempt, letter, digit) } else { "idle" };
            mark(letter, place, state, attempt.is_struck(letter, digit), roving.tabindex(place))
        });
        html! {
            <tr class={(*selected == Some(letter)).then_some("selected")}>
                <th scope="row"><var>{ legible(&current.puzzle.spelling(letter).to_string()) }</var></th>
                { for marks }
            </tr>
        }
    });
    let letters = letters.clone();
    let onclick = dispatch.when(move |event: MouseEvent| {
        let Position { row, column } = Roving::position_of(&event)?;
        Some(Action::Strike(*letters.get(row)?, column as u8))
    });
    html! {
        <section>
            <h2>{ say!("marks") }</h2>
            <p class="aside">{ capitalised(&say!("marks-note")) }</p>
            <table
                class="marks"
                aria-label={say!("marks")}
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

/// The name of a mark's state, for its class and its message.
fn look(attempt: &Attempt, letter: char, digit: u8) -> &'static str {
    let is_owner = |&(&other, &own): &(&char, &u8)| own == digit && !is_hidden(other) && !is_hidden(letter);
    let owners = attempt.entries.iter().filter(is_owner).count();
    match attempt.entries.get(&letter) {
        Some(&own) if own == digit && owners > 1 => "clash",
        Some(&own) if own == digit => "entered",
        _ if attempt.is_struck(letter, digit) => "struck",
        Some(_) => "idle",
        None if owners > 0 => "taken",
        None => "free",
    }
}

/// Its column is its digit.
fn mark(letter: char, place: Position, state: &'static str, is_struck: bool, tabindex: &'static str) -> Html {
    memo(format!("{letter}{}{state}{is_struck}{tabindex}", place.row), move || {
        html! {
            <td>
                <button
                    type="button"
                    class={state}
                    aria-label={say!("mark", digit = place.column, letter = spoken_letter(letter), state = state)}
                    aria-pressed={is_struck.to_string()}
                    {tabindex}
                    data-place={Roving::place(place)}
                >
                    { place.column }
                </button>
            </td>
        }
    })
}
