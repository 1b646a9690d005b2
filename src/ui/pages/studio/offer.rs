//! The few changes of operators with which a grid gives a puzzle.

use yew::prelude::*;

use crate::ui::components::controls::{button, primary};
use crate::ui::platform::store::Store;
use crate::ui::state::studio::{Action, Offer, Studio};
use crate::ui::state::words::{changes_in_words, counted};

pub(super) fn view(studio: &Store<Studio>, offer: &Offer) -> Html {
    let changes = changes_in_words(studio.draft().frame(), offer.made.puzzle.board().frame());
    let headline = format!("With {} changed, this grid has a puzzle.", counted(changes.len(), "operator", "operators"));
    html! {
        <div class="callout mending">
            <p><b>{ headline }</b>{ " The board shows the changes in dashed rings." }</p>
            <details>
                <summary>{ "What changes, and why" }</summary>
                <ul>{ for changes.iter().map(|change| html! { <li>{ change }</li> }) }</ul>
                <p>{ &offer.refusal }</p>
            </details>
            <div class="row">
                { primary("Take the changes", studio.sends(Action::TakeOffer)) }
                { button("Keep my operators", studio.sends(Action::DeclineOffer)) }
            </div>
        </div>
    }
}
