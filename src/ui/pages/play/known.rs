//! What the student has written down besides digits: relations, carries, refuted trials and a table of cases.

use itertools::Itertools;
use yew::prelude::*;

use crate::deduce::{Attempt, Cases, Fact};
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, OpenPuzzle, Play};
use crate::ui::state::words::unbroken;

pub fn view(play: &Store<Play>, current: &OpenPuzzle, attempt: &Attempt) -> Html {
    let items = attempt.known.iter().map(|known| html! { <li>{ unbroken(&known.text) }</li> });
    let cases = attempt.cases.as_ref().filter(|_| !play.is_solved() || play.walkthrough.is_some());
    html! {
        <div class="known-slot">
            if !attempt.known.is_empty() || cases.is_some() {
                <h2 id="known">{ say!("known") }</h2>
            }
            if !attempt.known.is_empty() {
                <ul class="known" aria-labelledby="known">{ for items }</ul>
            }
            { for cases.map(|cases| table(play, current, cases)) }
        </div>
    }
}

fn table(play: &Store<Play>, current: &OpenPuzzle, cases: &Cases) -> Html {
    // Carries follow from the letters, and are shown only where two rows have the same letters.
    let letters = cases.columns.iter().take_while(|column| matches!(column, Fact::Digits { .. })).count();
    let needs_carries = !cases.rows.iter().map(|row| row.get(..letters)).all_unique();
    let shown = if needs_carries { cases.columns.len() } else { letters };
    let headings = cases.columns[..shown].iter().map(|column| match column {
        Fact::Digits { letter, .. } => html! { <th scope="col">{ current.puzzle.spelling(*letter) }</th> },
        _ => html! { <th scope="col">{ say!("carry") }</th> },
    });
    let rows = cases.rows.iter().enumerate().map(|(index, row)| {
        let is_struck = cases.struck.contains(&index);
        html! {
            <tr class={is_struck.then_some("struck")}>
                { for row.iter().take(shown).map(|value| html! { <td>{ *value }</td> }) }
                <td>
                    <input
                        type="checkbox"
                        aria-label={say!("cases-strike", number = index + 1)}
                        checked={is_struck}
                        disabled={play.walkthrough.is_some()}
                        onchange={play.sends(Action::StrikeCase(index))}
                    />
                </td>
            </tr>
        }
    });
    html! {
        <table class="cases kept" aria-label={say!("technique-cases")}>
            <thead><tr>{ for headings }<th scope="col">{ say!("cases-out") }</th></tr></thead>
            <tbody>{ for rows }</tbody>
        </table>
    }
}
