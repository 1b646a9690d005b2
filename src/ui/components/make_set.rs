//! The button that turns the puzzles of another page into a set.

use yew::prelude::*;

use super::controls::button;
use crate::ui::platform::browser::go;
use crate::ui::platform::notices::notify;
use crate::ui::platform::storage::with_library;
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::route::Route;
use crate::ui::state::sets::set_of;

pub fn make_set(title: String, hides_hints: bool, puzzles: impl Fn() -> Vec<GradedPuzzle> + 'static) -> Html {
    let onclick = move |_| match with_library(|library| set_of(&title, puzzles(), hides_hints, library)) {
        Ok(key) => go(&Route::Sets(Some(key))),
        Err(cause) => notify(cause),
    };
    button("Make a set", onclick.into())
}
