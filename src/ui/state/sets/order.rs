//! Puzzles that are being made for a set, each different from the others and from those that it has.

use crate::engine::job::{Job, Reply};
use crate::generate::{Request, up_to_renaming};
use crate::puzzle::AnyPuzzle;
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::task::{Task, Ticket};

/// A repeat costs one of a puzzle's tries. A search in vain costs more, as it takes long.
const TRIES: u32 = 30;
const COST_OF_FAILURE: u32 = 15;

#[derive(Clone)]
pub struct Order {
    slots: Vec<Slot>,
    next_seed: u64,
    /// The puzzle whose place the new one takes.
    pub(super) replaces: Option<AnyPuzzle>,
    /// Why a puzzle is missing.
    pub(super) shortfall: Option<String>,
}

#[derive(Clone)]
struct Slot {
    request: Request,
    tries: u32,
    task: Option<Task>,
    made: Option<GradedPuzzle>,
}

impl Slot {
    fn is_over(&self) -> bool {
        self.made.is_some() || self.tries == 0
    }
}

impl Order {
    pub(super) fn new(requests: impl Iterator<Item = Request>, seed: u64, replaces: Option<AnyPuzzle>) -> Self {
        let slots = requests.map(|request| Slot { request, tries: TRIES, task: None, made: None }).collect();
        Self { slots, next_seed: seed, replaces, shortfall: None }
    }

    pub fn wanted(&self) -> usize {
        self.slots.len()
    }

    pub fn made(&self) -> impl Iterator<Item = &GradedPuzzle> {
        self.slots.iter().filter_map(|slot| slot.made.as_ref())
    }

    pub(super) fn is_over(&self) -> bool {
        self.slots.iter().all(Slot::is_over)
    }

    pub(super) fn tasks(&self) -> Vec<Task> {
        self.slots.iter().filter_map(|slot| slot.task.clone()).collect()
    }

    pub(super) fn keep_busy(&mut self, workers: usize) {
        let idle = workers.saturating_sub(self.tasks().len());
        for slot in self.slots.iter_mut().filter(|slot| !slot.is_over() && slot.task.is_none()).take(idle) {
            slot.task = Some(Task::new(Job::Generate { request: slot.request.clone(), seed: self.next_seed }));
            self.next_seed += 1;
        }
    }

    pub(super) fn receive(&mut self, ticket: Ticket, reply: Reply, others: &[GradedPuzzle]) {
        let has_ticket = |slot: &Slot| slot.task.as_ref().is_some_and(|task| task.ticket == ticket);
        let Some(index) = self.slots.iter().position(has_ticket) else { return };
        let result = match reply {
            Reply::Generated(Ok(made)) => {
                let mut boards = self.made().chain(others).filter_map(|one| one.puzzle.as_board());
                if boards.any(|other| up_to_renaming(other) == up_to_renaming(&made.puzzle)) {
                    Err((1, "there are no more different puzzles of that kind".to_owned()))
                } else {
                    Ok(GradedPuzzle { puzzle: made.puzzle.into(), level: Some(made.level) })
                }
            }
            Reply::Generated(Err(shortfall)) => Err((COST_OF_FAILURE, shortfall.to_string())),
            Reply::Failed(cause) => Err((TRIES, cause)),
            _ => return,
        };
        let slot = &mut self.slots[index];
        slot.task = None;
        match result {
            Ok(made) => slot.made = Some(made),
            Err((cost, cause)) => {
                slot.tries = slot.tries.saturating_sub(cost);
                self.shortfall = (slot.tries == 0).then_some(cause).or(self.shortfall.take());
            }
        }
    }
}
