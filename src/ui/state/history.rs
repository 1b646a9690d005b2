//! Unlimited undo and redo.

use std::rc::Rc;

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
