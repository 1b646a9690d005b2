//! Whether the browser has agreed to keep the library.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::ui::platform::notices::notify;
use crate::ui::platform::persistence::{is_granted, offer_backup_if_due, request};

#[component]
pub fn Persistence() -> Html {
    let granted = use_state(|| None);
    let setter = granted.setter();
    use_effect_with((), |()| spawn_local(async move { setter.set(Some(is_granted().await)) }));
    let setter = granted.setter();
    let onclick = move |_| spawn_local(ask(setter.clone()));
    html! {
        <p class="aside persistence" role="status">
            if *granted == Some(true) {
                { "The browser has agreed never to clear it by itself." }
            } else if granted.is_some() {
                { "The browser may clear it by itself; Safari does so after seven days without a visit. " }
                <button type="button" {onclick}>{ "Ask it not to" }</button>
            }
        </p>
    }
}

async fn ask(granted: UseStateSetter<Option<bool>>) {
    let is_granted = request().await;
    granted.set(Some(is_granted));
    offer_backup_if_due();
    if !is_granted {
        notify("The browser has not agreed. It may once this site is installed, or added to the home screen.");
    }
}
