//! The notice, the offers, and the warning about work that could not be saved.

use yew::prelude::*;

use super::controls::{button, icon_button};
use super::icon::Icon;
use crate::ui::platform::notices::{self, Offer};
use crate::ui::platform::storage;
use crate::ui::state::library::Fault;
use crate::ui::state::route::Route;

#[component]
pub fn Notices() -> Html {
    let redraw = use_force_update();
    use_memo((), move |()| notices::on_change(Callback::from(move |()| redraw.force_update())));
    html! {
        <aside aria-label="Notices">
            <div class="warning" role="alert">{ storage::fault().map(warning) }</div>
            <div role="status">{ for notices::offers().into_iter().map(offer) }</div>
            <div class="notices" role="status">
                if let Some(text) = notices::notice() {
                    <p class="notice">
                        <span>{ text }</span>
                        { icon_button(Icon::Close, "Dismiss", true, Callback::from(|_| notices::dismiss_notice())) }
                    </p>
                }
            </div>
        </aside>
    }
}

fn warning(fault: Fault) -> Html {
    let cause = match fault {
        Fault::Full | Fault::TooLarge => "This browser’s storage is full, so your latest work is not saved.",
        Fault::Blocked => "This browser blocks storage, so your work is not saved.",
    };
    html! {
        <p class="callout bad">
            { cause }
            { " You can go on, but it will be gone when the tab closes. " }
            <a href={Route::Library.to_string()}>{ "Download a backup in the library." }</a>
        </p>
    }
}

fn offer(Offer { text, label, accept, on_answer }: Offer) -> Html {
    let answer = |action: Callback<()>| {
        let on_answer = on_answer.clone();
        action.reform(move |_| {
            notices::withdraw(text);
            on_answer.emit(());
        })
    };
    html! {
        <p class="callout offer">
            <span>{ text }</span>
            { button(label, answer(accept)) }
            { icon_button(Icon::Close, "Not now", true, answer(Callback::noop())) }
        </p>
    }
}
