//! A grid that is one stop for the Tab key, and in which the arrow keys move.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::puzzle::Position;

/// The grid's element takes `node` and the two callbacks; each place takes `tabindex` and `data-place`.
pub struct Roving {
    pub node: NodeRef,
    pub at: Position,
    pub onkeydown: Callback<KeyboardEvent>,
    pub onfocusin: Callback<FocusEvent>,
}

impl Roving {
    pub fn tabindex(&self, position: Position) -> &'static str {
        if position == self.at { "0" } else { "-1" }
    }

    pub fn place(position: Position) -> String {
        format!("{},{}", position.row, position.column)
    }

    /// The place that an event happened in.
    pub fn position_of(event: &Event) -> Option<Position> {
        let place = event.target_dyn_into::<Element>()?.closest("[data-place]").ok()??.get_attribute("data-place")?;
        let (row, column) = place.split_once(',')?;
        Some(Position { row: row.parse().ok()?, column: column.parse().ok()? })
    }
}

#[hook]
pub fn use_roving(rows: usize, columns: usize) -> Roving {
    let node = use_node_ref();
    let last_focus = use_state_eq(|| Position { row: 0, column: 0 });
    let within = move |row: usize, column: usize| Position {
        row: row.min(rows.saturating_sub(1)),
        column: column.min(columns.saturating_sub(1)),
    };
    let at = within(last_focus.row, last_focus.column);
    let grid = node.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let Some(Position { row, column }) =
            Roving::position_of(&event).filter(|_| !event.code().starts_with("Numpad"))
        else {
            return;
        };
        let next = match event.key().as_str() {
            "ArrowUp" => within(row.saturating_sub(1), column),
            "ArrowDown" => within(row + 1, column),
            "ArrowLeft" => within(row, column.saturating_sub(1)),
            "ArrowRight" => within(row, column + 1),
            "Home" => within(row, 0),
            "End" => within(row, columns),
            _ => return,
        };
        event.prevent_default();
        let target = grid
            .cast::<Element>()
            .and_then(|grid| grid.query_selector(&format!("[data-place='{}']", Roving::place(next))).ok()?);
        if let Some(target) = target {
            target.unchecked_into::<HtmlElement>().focus().ok();
        }
    });
    let onfocusin = Callback::from(move |event: FocusEvent| {
        if let Some(position) = Roving::position_of(&event) {
            last_focus.set(position);
        }
    });
    Roving { node, at, onkeydown, onfocusin }
}
