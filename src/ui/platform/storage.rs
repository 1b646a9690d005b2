//! The library, on `localStorage`.

use std::cell::RefCell;

use web_sys::Storage;

use super::browser::window;
use super::notices;
use crate::ui::state::library::{Backend, Fault, Library};

/// Other sites may share the origin.
const PREFIX: &str = "calcrostic/";

struct Local;

fn local() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

impl Backend for Local {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = local() else { return Vec::new() };
        let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok().flatten());
        keys.filter_map(|key| key.strip_prefix(PREFIX).map(str::to_owned)).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        local()?.get_item(&format!("{PREFIX}{key}")).ok().flatten()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Fault> {
        local().ok_or(Fault::Blocked)?.set_item(&format!("{PREFIX}{key}"), value).map_err(|_| Fault::Full)
    }

    fn remove(&self, key: &str) {
        local().and_then(|storage| storage.remove_item(&format!("{PREFIX}{key}")).ok());
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new(Library::new(Box::new(Local)));
}

pub fn fault() -> Option<Fault> {
    LIBRARY.with_borrow(Library::fault).or(local().is_none().then_some(Fault::Blocked))
}

/// The work that exists only in this module's memory, for the module that takes its place.
pub fn hand_over() -> String {
    LIBRARY.with_borrow(Library::unsaved)
}

pub fn take_over(unsaved: &str) {
    with_library(|library| library.adopt_unsaved(unsaved));
}

/// Uses the library, and brings the warning about unsaved work up to date.
pub fn with_library<T>(work: impl FnOnce(&mut Library) -> T) -> T {
    let before = fault();
    let result = LIBRARY.with_borrow_mut(work);
    if fault() != before {
        notices::redraw();
    }
    result
}
