//! Work that a state wants a worker to do.

use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use crate::engine::job::Job;

/// Tells the replies to one task from those to any other.
pub type Ticket = u32;

/// The page runs a task for as long as the state holds it. So dropping it cancels it, and a late reply
/// finds no task with its ticket and changes nothing.
#[derive(Clone)]
pub struct Task {
    pub ticket: Ticket,
    pub job: Rc<Job>,
}

impl Task {
    pub fn new(job: Job) -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self { ticket: NEXT.fetch_add(1, Ordering::Relaxed), job: Rc::new(job) }
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.ticket == other.ticket
    }
}
