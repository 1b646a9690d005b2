//! Doubts about what was typed.

use yew::prelude::*;

/// Always there, so that a screen reader notices when it fills.
pub fn warnings<'a>(sentences: impl IntoIterator<Item = &'a String>) -> Html {
    let items = sentences.into_iter().map(|text| html! { <p class="callout doubt"><b>{ "Check: " }</b>{ text }</p> });
    html! { <div class="warnings" aria-live="polite">{ for items }</div> }
}
