//! Text in a small field that is no part of a page's state.

use yew::prelude::*;

use super::storage::with_library;
use crate::ui::state::library::Page;

/// The field's text, which is kept for the tab under this name, and the way to set it.
#[hook]
pub fn use_field<Init: FnOnce() -> String>(name: String, init: Init) -> (String, Callback<String>) {
    let text = use_state(|| with_library(|library| library.bookmarks.read(Page::Field(&name))).unwrap_or_else(init));
    let setter = text.setter();
    let set = Callback::from(move |text: String| {
        with_library(|library| library.bookmarks.write(Page::Field(&name), &text));
        setter.set(text);
    });
    ((*text).clone(), set)
}
