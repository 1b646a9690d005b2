//! Unlimited undo and redo.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// A bookmark holds no more steps than this in each direction.
const MOST_STORED: usize = 500;

/// A history as a bookmark holds it.
#[derive(Serialize, Deserialize)]
pub struct StoredHistory<Step> {
    /// The earliest first.
    steps: Vec<Step>,
    present: usize,
}

#[derive(Clone)]
pub struct History<T> {
    past: Vec<Rc<T>>,
    present: Rc<T>,
    future: Vec<Rc<T>>,
}

impl<T: Clone + PartialEq> History<T> {
    pub fn new(present: T) -> Self {
        Self { past: Vec::new(), present: Rc::new(present), future: Vec::new() }
    }

    pub fn stored<Step>(&self, store: impl FnMut(&T) -> Step) -> StoredHistory<Step> {
        let past = &self.past[self.past.len().saturating_sub(MOST_STORED)..];
        let steps = past.iter().chain([&self.present]).chain(self.future.iter().rev().take(MOST_STORED));
        StoredHistory { steps: steps.map(Rc::as_ref).map(store).collect(), present: past.len() }
    }

    /// `None` if it is damaged.
    pub fn restored<Step>(stored: StoredHistory<Step>, restore: impl FnMut(Step) -> Option<T>) -> Option<Self> {
        let mut past: Vec<Rc<T>> =
            stored.steps.into_iter().map(restore).map(|step| step.map(Rc::new)).collect::<Option<_>>()?;
        let mut future = (stored.present < past.len()).then(|| past.split_off(stored.present))?;
        future.reverse();
        Some(Self { past, present: future.pop()?, future })
    }

    pub fn steps(&self) -> impl Iterator<Item = &T> {
        self.past.iter().chain([&self.present]).chain(self.future.iter().rev()).map(Rc::as_ref)
    }

    pub fn present(&self) -> &Rc<T> {
        &self.present
    }

    /// Makes a new step, unless nothing changes.
    pub fn push(&mut self, next: T) {
        if next != *self.present {
            self.branch(next);
        }
    }

    /// Makes a new step.
    pub fn branch(&mut self, next: T) {
        self.past.push(std::mem::replace(&mut self.present, Rc::new(next)));
        self.future.clear();
    }

    /// Changes the present step in place.
    pub fn amend(&mut self) -> &mut T {
        Rc::make_mut(&mut self.present)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}

/// The index of a large part among those that the steps of a stored history share. A new one is added.
pub fn share<Part: ?Sized + PartialEq>(parts: &mut Vec<Rc<Part>>, part: &Rc<Part>) -> usize {
    parts.iter().position(|other| Rc::ptr_eq(other, part) || other == part).unwrap_or_else(|| {
        parts.push(part.clone());
        parts.len() - 1
    })
}
