//! The relations and carries that the student has written down from hints.

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::ui::state::language::say;
use crate::ui::state::words::unbroken;

pub fn list(attempt: &Attempt) -> Html {
    let items = attempt.known.iter().map(|known| html! { <li>{ unbroken(&known.text) }</li> });
    html! {
        <div class="known-slot">
            if !attempt.known.is_empty() {
                <h2 id="known">{ say!("known") }</h2>
                <ul class="known" aria-labelledby="known">{ for items }</ul>
            }
        </div>
    }
}
