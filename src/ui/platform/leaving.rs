//! What happens before the document goes: the page writes its bookmark, and the user is asked if work would be lost.

use std::cell::{Cell, RefCell};

use wasm_bindgen::JsCast;
use web_sys::{BeforeUnloadEvent, HtmlElement};
use yew::prelude::*;

use super::browser::{document, window};
use super::hooks::use_listener;
use super::storage::with_library;

thread_local! {
    /// Asks the open page for its bookmark.
    static BOOKMARK: RefCell<Callback<()>> = RefCell::default();
    static IS_RELOADING: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn set_bookmark_writer(writer: Callback<()>) {
    BOOKMARK.set(writer);
}

pub(super) fn write_bookmark() {
    BOOKMARK.with_borrow(Clone::clone).emit(());
}

#[hook]
pub fn use_leaving_guard() {
    // A phone may end a hidden tab without another word.
    use_listener(document().into(), "visibilitychange", Callback::from(|_| write_bookmark()));
    use_listener(window().into(), "pagehide", Callback::from(|_| write_bookmark()));
    use_listener(window().into(), "beforeunload", Callback::from(ask_if_unsaved));
}

fn ask_if_unsaved(event: Event) {
    // A number field reports what was typed only when it is left.
    if let Ok(Some(field)) = document().query_selector("input[type=number]:focus") {
        field.unchecked_ref::<HtmlElement>().blur().ok();
    }
    write_bookmark();
    if !IS_RELOADING.get() && !with_library(|library| library.survives_closing()) {
        event.prevent_default();
        // Chrome before 119 asks only if this is set.
        event.unchecked_ref::<BeforeUnloadEvent>().set_return_value("unsaved");
    }
}

/// Reloads the page unless that would lose work. Returns whether it did.
pub(super) fn reload_if_safe() -> bool {
    write_bookmark();
    let is_safe = with_library(|library| library.survives_reload());
    if is_safe {
        IS_RELOADING.set(true);
        window().location().reload().ok();
    }
    is_safe
}
