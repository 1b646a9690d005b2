//! The frame around all pages.

use yew::prelude::*;

use super::components::Notices;
use super::pages::{BatchPage, ImportPage, LibraryPage, PlayPage, StudioPage, WorkbenchPage};
use super::platform::hooks::use_listener;
use super::platform::{browser, offline};
use super::state::route::{Route, Source};

/// Draws the page.
pub fn start() {
    if let Some(loading) = browser::document().get_element_by_id("loading") {
        loading.remove();
    }
    offline::install();
    yew::Renderer::<App>::new().render();
    // Yew sets a hook of its own when it starts, so this one comes after.
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::document().get_element_by_id("broken").map(|notice| notice.remove_attribute("hidden"));
    }));
}

#[component]
fn App() -> Html {
    // Visits are counted, since following a link to the address shown must open it anew.
    let place = use_state(|| (browser::route(), 0_u32));
    let visits = use_mut_ref(|| 0);
    let setter = place.setter();
    use_listener(
        browser::window().into(),
        "hashchange",
        Callback::from(move |_| {
            *visits.borrow_mut() += 1;
            setter.set((browser::route(), *visits.borrow()));
            browser::window().scroll_to_with_x_and_y(0.0, 0.0);
        }),
    );
    let (route, visit) = (*place).clone();
    let sections = [
        ("Play", Route::Play(Source::Latest)),
        ("Studio", Route::Studio(None)),
        ("Batch", Route::Batch),
        ("Solver", Route::Workbench(None)),
        ("Open", Route::Open(None)),
        ("Library", Route::Library),
    ];
    let is_here = |section: &Route| std::mem::discriminant(section) == std::mem::discriminant(&route);
    let title = sections.iter().find(|section| is_here(&section.1)).map_or("", |section| section.0);
    use_effect_with(title, |title| browser::document().set_title(&format!("{title} · Calcrostic Studio")));
    let links = sections.iter().map(|(title, section)| {
        html! {
            <a href={section.to_string()} aria-current={is_here(section).then_some("page")}>{ *title }</a>
        }
    });
    let page = match route.clone() {
        Route::Play(source) => html! { <PlayPage {source} {visit} /> },
        Route::Studio(place) => html! { <StudioPage key={visit} {place} /> },
        Route::Workbench(record) => html! { <WorkbenchPage key={visit} {record} /> },
        Route::Batch => html! { <BatchPage /> },
        Route::Open(link) => html! { <ImportPage key={visit} {link} /> },
        Route::Library => html! { <LibraryPage /> },
    };
    html! {
        <>
            <header class="masthead">
                <a class="wordmark" href="#/">{ "Calcrostic" }<span>{ " Studio" }</span></a>
                <nav aria-label="Sections">{ for links }</nav>
            </header>
            <Notices />
            <main>{ page }</main>
            <footer>
                { "Calcrostics come from Caribou Contests, and the solver’s method from Thomas Wolf and Chimaobi Amadi. " }
                { "This site is not affiliated with them. Everything is computed and kept on your device." }
            </footer>
        </>
    }
}
