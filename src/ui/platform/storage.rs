//! The library and the bookmarks, on the browser's storage.

use std::cell::RefCell;

use web_sys::Storage;

use super::browser::window;
use super::notices;
use crate::ui::state::library::{Backend, Bookmarks, Fault, Library};

/// Other sites may share the origin, so all keys have a prefix.
struct Area {
    storage: fn() -> Option<Storage>,
    prefix: &'static str,
}

const RECORDS: Area = Area { storage: local, prefix: "calcrostic/" };
const BOOKMARKS_OF_ALL_TABS: Area = Area { storage: local, prefix: "calcrostic-page/" };
const BOOKMARKS_OF_THIS_TAB: Area = Area { storage: session, ..BOOKMARKS_OF_ALL_TABS };

fn local() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

fn session() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

impl Area {
    fn full_key(&self, key: &str) -> String {
        format!("{}{key}", self.prefix)
    }
}

impl Backend for Area {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = (self.storage)() else { return Vec::new() };
        let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok().flatten());
        keys.filter_map(|key| key.strip_prefix(self.prefix).map(str::to_owned)).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        (self.storage)()?.get_item(&self.full_key(key)).ok().flatten()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Fault> {
        let storage = (self.storage)().ok_or(Fault::Blocked)?;
        storage.set_item(&self.full_key(key), value).map_err(|_| Fault::Full)
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = (self.storage)() {
            storage.remove_item(&self.full_key(key)).ok();
        }
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }
}

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::new({
        let bookmarks = Bookmarks::new(Box::new(BOOKMARKS_OF_THIS_TAB), Box::new(BOOKMARKS_OF_ALL_TABS));
        Library::new(Box::new(RECORDS), bookmarks)
    });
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
