//! A batch of puzzles in the making, on a pool of workers.

use super::Reducer;
use super::library::Library;
use super::play::shelve;
use super::task::{Task, Ticket};
use super::words::shelved;
use crate::engine::job::{Job, Reply};
use crate::generate::{Batch, Made, Request, Shortfall};

pub const MOST_PUZZLES: u32 = 1000;

#[derive(Clone, PartialEq)]
pub struct Order {
    pub request: Request,
    pub count: u32,
    pub seed: Option<u32>,
}

#[derive(Clone)]
pub enum Action {
    Order(Order),
    /// With a seed in case the order has none, and the number of workers.
    Start(u64, usize),
    Cancel,
    Keep,
    Replies(Ticket, Vec<Reply>),
}

#[derive(Clone)]
pub struct Workshop {
    pub order: Order,
    /// The order under way or last made, with its seed filled in.
    pub started: Option<(Order, u64)>,
    batch: Option<Batch>,
    workers: usize,
    /// Each with its job's number.
    pub tasks: Vec<(usize, Task)>,
    pub made: Vec<std::rc::Rc<Made>>,
    pub message: Option<String>,
}

impl Default for Workshop {
    fn default() -> Self {
        let order = Order { request: Request::default(), count: 10, seed: None };
        Self { order, started: None, batch: None, workers: 1, tasks: Vec::new(), made: Vec::new(), message: None }
    }
}

impl Workshop {
    fn finish_job(&mut self, ticket: Ticket, reply: Option<Reply>) {
        let Some(((job, _), batch)) =
            self.tasks.extract_if(.., |task| task.1.ticket == ticket).next().zip(self.batch.as_mut())
        else {
            return;
        };
        let result = match reply {
            Some(Reply::Generated(result)) => result,
            Some(Reply::Failed(message)) => Err(Shortfall::NotFound(message)),
            _ => return,
        };
        self.made.extend(batch.finish_job(job, result).into_iter().map(Into::into));
        self.message = batch.shortfall().map(ToString::to_string);
    }

    fn keep_workers_busy(&mut self) {
        self.batch.take_if(|batch| batch.is_over());
        let Some((batch, (order, _))) = self.batch.as_mut().zip(self.started.as_ref()) else {
            return self.tasks.clear();
        };
        while self.tasks.len() < self.workers
            && let Some((job, seed)) = batch.next_job()
        {
            self.tasks.push((job, Task::new(Job::Generate { request: order.request.clone(), seed })));
        }
    }
}

impl Reducer for Workshop {
    type Action = Action;

    fn apply(&mut self, action: Action, library: &mut Library) {
        match action {
            Action::Order(order) => self.order = order,
            Action::Start(seed, workers) => {
                let seed = self.order.seed.map_or(seed, u64::from);
                let batch = Some(Batch::new(seed, self.order.count as usize));
                *self = Self {
                    order: self.order.clone(),
                    started: Some((self.order.clone(), seed)),
                    batch,
                    workers,
                    ..Self::default()
                };
            }
            Action::Cancel => self.batch = None,
            Action::Keep => {
                self.made.iter().for_each(|made| drop(shelve(made.puzzle.clone(), Some(made.level), library)));
                self.message = Some(shelved(self.made.len()));
            }
            Action::Replies(ticket, mut replies) => self.finish_job(ticket, replies.pop()),
        }
        self.keep_workers_busy();
    }
}
