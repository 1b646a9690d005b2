//! What the solver has made of each cell, on the way to one of its events.

use crate::engine::EventKind;
use crate::puzzle::{Frame, Grid};
use crate::ui::state::event_log::EventLog;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellState {
    Open,
    /// It has a formula, from the equation of a line.
    Solved,
    /// It has a formula, from an equation that a splitting has added.
    Fixed,
    /// It is a parameter of the family that was found.
    Free,
}

pub fn cell_named(frame: &Frame, name: &str) -> Option<usize> {
    (0..frame.size() * frame.size()).find(|&cell| Grid::cell_name(cell) == name)
}

/// One for each cell.
pub fn cell_states(frame: &Frame, log: &EventLog, event: Option<usize>) -> Vec<CellState> {
    let mut states = vec![CellState::Open; frame.size() * frame.size()];
    for event in log.path(event).into_iter().map(|index| &log.events[index]) {
        let (names, state) = match &event.kind {
            EventKind::Substituted(link) | EventKind::Specialised(link) => {
                let is_split = event.origin.is_some_and(|origin| origin.is_split);
                (std::slice::from_ref(&link.unknown), if is_split { CellState::Fixed } else { CellState::Solved })
            }
            EventKind::Solved { free, .. } => (&free[..], CellState::Free),
            _ => continue,
        };
        for cell in names.iter().filter_map(|name| cell_named(frame, name)) {
            states[cell] = state;
        }
    }
    states
}
