//! What the pages show and how each action changes it. Nothing here touches the DOM.

#![allow(missing_docs)]

pub mod batch;
pub mod canvas;
pub mod catalogue;
pub mod date;
pub mod differential;
pub mod draft;
pub mod event_log;
pub mod examination;
pub mod history;
pub mod import;
pub mod language;
pub mod learn;
pub mod library;
pub mod play;
pub mod puzzle_kind;
pub mod route;
pub mod sets;
pub mod stage;
pub mod studio;
pub mod task;
#[cfg(test)]
mod tests;
pub mod words;
pub mod workbench;

use crate::engine::job::Reply;
use library::Library;
use task::{Task, Ticket};

/// A page's state. Every change is an action, and is saved before `apply` returns.
pub trait Reducer: Clone + 'static {
    type Action;

    fn apply(&mut self, action: Self::Action, library: &mut Library);

    /// Writes what is needed to go on from here, as the page may be about to go. It may also stay.
    fn bookmark(&mut self, _library: &mut Library) {}

    /// The jobs that should be under way now.
    fn tasks(&self) -> Vec<Task>;

    /// The action that delivers a worker's replies.
    fn replies(ticket: Ticket, replies: Vec<Reply>) -> Self::Action;
}
