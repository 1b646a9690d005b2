//! The frame around all pages.

use yew::prelude::*;

use super::components::Notices;
use super::platform::browser;
use super::platform::hooks::use_listener;
use super::platform::leaving::use_leaving_guard;
use super::platform::offline::Updates;
use super::platform::persistence::{offer_backup_if_due, withdraw_backup_offer};
use super::state::route::{Route, Source};

/// Draws the frame, with `page` for each route and the number of the visit.
pub fn mount(page: fn((Route, u32)) -> Html) -> AppHandle<Frame> {
    let document = browser::document();
    // Yew marks its root, so each module takes a new one.
    let root = document.create_element("div").expect("a div can be made");
    root.set_id("root");
    if let Some(old) = document.get_element_by_id("root") {
        old.replace_with_with_node_1(&root).ok();
    }
    let handle = yew::Renderer::<Frame>::with_root_and_props(root, Props { page: page.into() }).render();
    // Yew sets a hook of its own when it starts, so this one comes after.
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        if let Some(notice) = browser::document().get_element_by_id("broken") {
            notice.remove_attribute("hidden").ok();
        }
    }));
    handle
}

#[derive(Properties, PartialEq)]
pub struct Props {
    page: Callback<(Route, u32), Html>,
}

#[component]
pub fn Frame(Props { page }: &Props) -> Html {
    use_memo((), |()| Updates::watch());
    use_leaving_guard();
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
    let title = sections.iter().find(|(_, section)| is_here(section)).map_or("", |(title, _)| *title);
    use_effect_with(title, |title| browser::document().set_title(&format!("{title} · Calcrostic Studio")));
    // A student's screen is for the board.
    let is_playing = matches!(route, Route::Play(_));
    use_effect_with(visit, move |_| if is_playing { withdraw_backup_offer() } else { offer_backup_if_due() });
    let links = sections.iter().map(|(title, section)| {
        html! { <a href={section.to_string()} aria-current={is_here(section).then_some("page")}>{ *title }</a> }
    });
    html! {
        <>
            <header class="masthead">
                <a class="wordmark" href="#/">{ "Calcrostic" }<span>{ " Studio" }</span></a>
                <nav aria-label="Sections">{ for links }</nav>
            </header>
            <Notices />
            <main>{ page.emit((route.clone(), visit)) }</main>
            <footer>
                { "Calcrostics come from Caribou Contests, \
                   and the solver’s method from Thomas Wolf and Chimaobi Amadi. " }
                { "This site is not affiliated with them. Everything is computed and kept on your device." }
            </footer>
        </>
    }
}
