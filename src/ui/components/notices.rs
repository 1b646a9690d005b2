//! The notices, and the warning about work that could not be saved.

use yew::prelude::*;

use super::controls::{button, icon_button};
use super::icon::Icon;
use crate::ui::platform::notices::{self, Notice};
use crate::ui::platform::storage;
use crate::ui::state::library::Fault;
use crate::ui::state::route::Route;

#[component]
pub fn Notices() -> Html {
    let redraw = use_force_update();
    use_memo((), move |()| notices::on_change(Callback::from(move |()| redraw.force_update())));
    let warning = storage::fault().map(|fault| {
        let cause = match fault {
            Fault::Full | Fault::TooLarge => "This browser’s storage is full, so your latest work is not saved. You can go on, but it will be gone when the tab closes. ",
            Fault::Blocked => "This browser blocks storage, so your work is not saved. You can go on, but it will be gone when the tab closes. ",
        };
        html! { <p class="callout bad">{ cause }<a href={Route::Library.to_string()}>{ "Download a backup in the library." }</a></p> }
    });
    html! {
        <aside aria-label="Notices">
            <div class="warning" role="alert">{ warning }</div>
            <div class="notices" role="status">{ for notices::shown().into_iter().map(view) }</div>
        </aside>
    }
}

fn view(notice: Notice) -> Html {
    let closing = |action: Callback<()>| {
        let notice = notice.clone();
        action.reform(move |_| notices::dismiss(&notice))
    };
    html! {
        <p class="notice">
            <span>{ &notice.text }</span>
            { notice.action.clone().map(|(label, action)| button(label, closing(action))) }
            { (!notice.is_brief).then(|| icon_button(Icon::Close, "Dismiss", true, closing(Callback::noop()))) }
        </p>
    }
}
