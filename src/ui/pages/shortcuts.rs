//! What the keyboard shortcuts of all pages share.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The key press, unless it belongs to a field or something has dealt with it.
pub fn free_key(event: &Event) -> Option<&KeyboardEvent> {
    let fields = "textarea, select, input:not([type=checkbox], [type=range])";
    let is_in_field = event.target_dyn_into::<Element>().is_some_and(|target| target.matches(fields).unwrap_or(false));
    event.dyn_ref().filter(|_| !is_in_field && !event.default_prevented())
}

/// `undo` for Ctrl+Z, `redo` for Ctrl+Y or Ctrl+Shift+Z; ⌘ does as well as Ctrl.
pub fn undo_or_redo<Action>(event: &KeyboardEvent, undo: Action, redo: Action) -> Option<Action> {
    match event.key().to_ascii_lowercase().as_str() {
        _ if !(event.ctrl_key() || event.meta_key()) || event.alt_key() => None,
        "z" if !event.shift_key() => Some(undo),
        "z" | "y" => Some(redo),
        _ => None,
    }
}
