//! The light module, which has the play page alone. On any other page it makes way for [`super::app`].

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::components::controls::{button, message};
use super::frame::{self, Frame};
use super::pages::PlayPage;
use super::platform::loader::{self, App};
use super::platform::{storage, workers};
use super::state::route::Route;
use crate::ui::state::language::say;

thread_local! {
    static MOUNTED: Cell<Option<AppHandle<Frame>>> = const { Cell::new(None) };
}

/// Draws the page.
pub fn start() {
    MOUNTED.set(Some(frame::mount(page)));
}

fn page((route, visit): (Route, u32)) -> Html {
    match route {
        Route::Play(source) => html! { <PlayPage {source} {visit} /> },
        _ => html! { <LoadingApp key={visit} /> },
    }
}

#[component]
fn LoadingApp() -> Html {
    let failure = use_state(|| None::<String>);
    let setter = failure.setter();
    use_effect_with(failure.is_none(), move |&should_load| {
        let is_wanted = Rc::new(Cell::new(should_load));
        if should_load {
            spawn_local(load(is_wanted.clone(), setter));
        }
        // The visitor may go back to the puzzle before the module is there.
        move || is_wanted.set(false)
    });
    let setter = failure.setter();
    html! {
        if failure.is_some() {
            { message(failure.as_ref()) }
            { button(&say!("try-again"), Callback::from(move |_| setter.set(None))) }
        } else {
            <p class="callout working" role="status"><span class="spinner" />{ say!("loading-page") }</p>
        }
    }
}

async fn load(is_wanted: Rc<Cell<bool>>, failure: UseStateSetter<Option<String>>) {
    match loader::app().await {
        Ok(app) if is_wanted.get() => make_way_for(&app),
        Ok(_) => {}
        Err(cause) => failure.set(Some(cause)),
    }
}

fn make_way_for(app: &App) {
    workers::end_idle_workers();
    app.start(&storage::hand_over());
    if let Some(mounted) = MOUNTED.take() {
        mounted.destroy();
    }
}
