//! The row over every page: the sections, and the switch of language.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::components::Icon;
use super::components::controls::select;
use super::platform::language::{languages, switch_language};
use super::platform::notices::notify;
use super::state::language::{chosen, chosen_words};
use super::state::route::{Route, Source};

/// Each with the message that names it.
const SECTIONS: [(&str, Route); 8] = [
    ("nav-play", Route::Play(Source::Latest)),
    ("nav-learn", Route::Learn),
    ("nav-sets", Route::Sets(None)),
    ("nav-studio", Route::Studio(None)),
    ("nav-batch", Route::Batch),
    ("nav-solver", Route::Workbench(None)),
    ("nav-open", Route::Open(None)),
    ("nav-library", Route::Library),
];

fn is_within(route: &Route, section: &Route) -> bool {
    std::mem::discriminant(route) == std::mem::discriminant(section)
        || matches!((route, section), (Route::Differential(_), Route::Workbench(_)))
}

pub fn section_title(route: &Route) -> String {
    let section = SECTIONS.into_iter().find(|(_, section)| is_within(route, section));
    section.map(|(message, _)| chosen_words().plain(message)).unwrap_or_default()
}

/// `on_switch` follows once another language has loaded.
pub fn masthead(route: &Route, on_switch: Callback<()>) -> Html {
    let words = chosen_words();
    let links = SECTIONS.map(|(message, section)| {
        let current = is_within(route, &section).then_some("page");
        html! { <a href={section.to_string()} aria-current={current}>{ words.plain(message) }</a> }
    });
    let switch = Callback::from(move |tag: String| {
        let on_switch = on_switch.clone();
        spawn_local(async move {
            if let Err(cause) = switch_language(&tag).await {
                notify(cause);
            }
            on_switch.emit(());
        });
    });
    html! {
        <header class="masthead">
            <a class="wordmark" href="#/">{ "Calcrostic" }<span>{ " Studio" }</span></a>
            <nav aria-label={words.plain("nav-sections")}>{ for links }</nav>
            <div class="language">
                { Icon::Globe.view() }
                { select(&words.plain("language"), languages(), &chosen().tag().to_owned(), switch) }
            </div>
        </header>
    }
}
