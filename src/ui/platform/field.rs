//! What is typed in a small field that is no part of a page's state.

use serde::Serialize;
use serde::de::DeserializeOwned;
use yew::prelude::*;

use super::storage::with_library;
use crate::ui::state::library::Page;

/// The field's value, which is kept for the tab under this name, and the way to set it.
#[hook]
pub fn use_field<T, Init>(name: String, init: Init) -> (T, Callback<T>)
where
    T: Clone + Serialize + DeserializeOwned + 'static,
    Init: FnOnce() -> T,
{
    let value = use_state(|| with_library(|library| library.bookmarks.read(Page::Field(&name))).unwrap_or_else(init));
    let setter = value.setter();
    let set = Callback::from(move |value: T| {
        with_library(|library| library.bookmarks.write(Page::Field(&name), &value));
        setter.set(value);
    });
    (T::clone(&value), set)
}
