//! The frame around all pages.

use yew::prelude::*;

use super::components::Notices;
use super::masthead::{masthead, section_title};
use super::platform::browser;
use super::platform::hooks::use_listener;
use super::platform::language::adopt_language;
use super::platform::leaving::use_leaving_guard;
use super::platform::offline::Updates;
use super::platform::persistence::{offer_backup_if_due, withdraw_backup_offer};
use super::state::language::{chosen, chosen_words, set_english_page};
use super::state::route::Route;

/// Draws the frame, with `page` for each route and the number of the visit.
pub fn mount(page: fn((Route, u32)) -> Html) -> AppHandle<Frame> {
    adopt_language();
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
    // The page has kept the address up to date, and goes on from there.
    let setter = place.setter();
    let on_switch = Callback::from(move |()| setter.set((browser::route(), visit)));
    let is_for_students = route.is_for_students();
    set_english_page(!is_for_students);
    let (words, tag) = (chosen_words(), chosen().tag().to_owned());
    use_effect_with(section_title(&route), |title| {
        browser::document().set_title(&format!("{title} · Calcrostic Studio"));
        browser::reveal(".masthead [aria-current]");
    });
    // A student's screen is for the board.
    use_effect_with(visit, move |_| if is_for_students { withdraw_backup_offer() } else { offer_backup_if_due() });
    // Parts of a page keep their text until what they show changes, so another language needs a new page.
    let content = html! { <key={tag.clone()}>{ page.emit((route.clone(), visit)) }</> };
    html! {
        <>
            { masthead(&route, on_switch) }
            <div class="content" lang={(!is_for_students).then_some("en")}>
                <Notices language={if is_for_students { tag } else { String::new() }} />
                <main>{ for [content] }</main>
            </div>
            <footer>{ words.joined(&[words.plain("footer-credit"), words.plain("footer-translations")]) }</footer>
        </>
    }
}
