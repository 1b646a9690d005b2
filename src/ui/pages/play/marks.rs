//! The table of pencil marks: a row for each letter, a column for each digit.

use yew::prelude::*;

use super::Props;
use crate::puzzle::Position;
use crate::ui::components::{Roving, use_roving};
use crate::ui::state::play::Action;

#[component]
pub(super) fn Marks(Props { play }: &Props) -> Html {
    let letters = play.current.as_ref().map_or(&[][..], |current| &current.letters);
    let roving = use_roving(letters.len(), 10);
    let attempt = play.snapshot().map(|snapshot| snapshot.attempt.clone()).unwrap_or_default();
    let mark = |row: usize, letter: char, digit: u8| {
        let owners = attempt.entries.values().filter(|&&other| other == digit).count();
        let (entry, is_struck) = (attempt.entries.get(&letter), attempt.is_struck(letter, digit));
        let (class, state) = match entry {
            Some(&own) if own == digit && owners > 1 => ("entered clash", ", entered, clashes"),
            Some(&own) if own == digit => ("entered", ", entered"),
            _ if is_struck => ("struck", ""),
            Some(_) => ("taken", ""),
            None if owners > 0 => ("taken", ", taken"),
            None => ("", ""),
        };
        let place = Position { row, column: digit.into() };
        html! {
            <td>
                <button type="button" {class} aria-label={format!("Strike out {digit} for {letter}{state}")} aria-pressed={is_struck.to_string()}
                    tabindex={roving.tabindex(place)} data-place={Roving::place(place)} onclick={play.sends(Action::Strike(letter, digit))}>
                    { digit }
                </button>
            </td>
        }
    };
    let rows = letters.iter().enumerate().map(|(row, &letter)| {
        html! {
            <tr class={(play.selected == Some(letter)).then_some("selected")}>
                <th scope="row"><var>{ letter }</var></th>
                { for (0..10).map(|digit| mark(row, letter, digit)) }
            </tr>
        }
    });
    html! {
        <section>
            <h2>{ "Pencil marks" }<small>{ "strike out what a letter cannot be" }</small></h2>
            <table class="marks" aria-label="Pencil marks" ref={roving.node.clone()} onkeydown={roving.onkeydown.clone()} onfocusin={roving.onfocusin.clone()}>
                <tbody>{ for rows }</tbody>
            </table>
        </section>
    }
}
