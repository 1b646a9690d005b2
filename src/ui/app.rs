//! The module with all pages.

use yew::prelude::*;

use super::frame;
use super::pages::{
    BatchPage, DifferentialPage, ImportPage, LearnPage, LibraryPage, PlayPage, SetsPage, StudioPage, WorkbenchPage,
};
use super::platform::{browser, storage};
use super::state::route::Route;

/// `unsaved` comes from the player, if this takes its place.
pub fn start(unsaved: Option<String>) {
    if let Some(unsaved) = unsaved {
        storage::take_over(&unsaved);
    }
    let was_navigating = browser::document().query_selector(".masthead a:focus").is_ok_and(|link| link.is_some());
    frame::mount(page);
    if was_navigating {
        // The link that had the focus went with the player.
        gloo_timers::callback::Timeout::new(0, || browser::focus_if_lost(".masthead [aria-current]")).forget();
    }
}

fn page((route, visit): (Route, u32)) -> Html {
    match route {
        Route::Play(source) => html! { <PlayPage {source} {visit} /> },
        Route::Studio(place) => html! { <StudioPage key={visit} {place} /> },
        Route::Workbench(record) => html! { <WorkbenchPage key={visit} {record} /> },
        Route::Differential(record) => html! { <DifferentialPage key={visit} {record} /> },
        Route::Learn => html! { <LearnPage /> },
        Route::Sets(record) => html! { <SetsPage key={visit} {record} /> },
        Route::Batch => html! { <BatchPage /> },
        Route::Open(link) => html! { <ImportPage key={visit} {link} /> },
        Route::Library => html! { <LibraryPage /> },
    }
}
