//! A batch of puzzles in the making, on a pool of workers.

use std::rc::Rc;

use super::Reducer;
use super::library::Library;
use super::task::{Task, Ticket};
use crate::engine::job::{Job, Reply};
use crate::generate::{Batch, Made, Request, Shortfall};

pub const MOST_PUZZLES: u32 = 1000;

#[derive(Clone, PartialEq)]
pub struct BatchSettings {
    pub request: Request,
    pub count: u32,
    pub seed: Option<u32>,
}

#[derive(Clone)]
pub enum Action {
    Settings(BatchSettings),
    /// The seed is used if the settings have none.
    Start {
        seed: u64,
        workers: usize,
    },
    Cancel,
    Keep,
    Replies(Ticket, Vec<Reply>),
}

#[derive(Clone)]
pub struct BatchMaker {
    pub settings: BatchSettings,
    /// The batch under way or last made, with its seed filled in.
    pub started: Option<(BatchSettings, u64)>,
    batch: Option<Batch>,
    workers: usize,
    jobs: Vec<RunningJob>,
    pub made: Vec<Rc<Made>>,
    pub message: Option<String>,
}

#[derive(Clone)]
struct RunningJob {
    /// Its place in the batch.
    number: usize,
    task: Task,
}

impl Default for BatchMaker {
    fn default() -> Self {
        let settings = BatchSettings { request: Request::default(), count: 10, seed: None };
        Self { settings, started: None, batch: None, workers: 1, jobs: Vec::new(), made: Vec::new(), message: None }
    }
}

impl BatchMaker {
    pub fn is_working(&self) -> bool {
        !self.jobs.is_empty()
    }

    fn finish_job(&mut self, ticket: Ticket, reply: Option<Reply>) {
        let Some(job) = self.jobs.extract_if(.., |job| job.task.ticket == ticket).next() else { return };
        let Some(batch) = &mut self.batch else { return };
        let result = match reply {
            Some(Reply::Generated(result)) => result,
            Some(Reply::Failed(message)) => Err(Shortfall::NotFound(message)),
            _ => return,
        };
        self.made.extend(batch.finish_job(job.number, result).into_iter().map(Into::into));
        self.message = batch.shortfall().map(ToString::to_string);
    }

    fn keep_workers_busy(&mut self) {
        self.batch.take_if(|batch| batch.is_over());
        let Some((batch, (settings, _))) = self.batch.as_mut().zip(self.started.as_ref()) else {
            return self.jobs.clear();
        };
        while self.jobs.len() < self.workers
            && let Some((number, seed)) = batch.next_job()
        {
            let task = Task::new(Job::Generate { request: settings.request.clone(), seed });
            self.jobs.push(RunningJob { number, task });
        }
    }
}

impl Reducer for BatchMaker {
    type Action = Action;

    fn tasks(&self) -> Vec<Task> {
        self.jobs.iter().map(|job| job.task.clone()).collect()
    }

    fn replies(ticket: Ticket, replies: Vec<Reply>) -> Action {
        Action::Replies(ticket, replies)
    }

    fn apply(&mut self, action: Action, library: &mut Library) {
        match action {
            Action::Settings(settings) => self.settings = settings,
            Action::Start { seed, workers } => {
                let seed = self.settings.seed.map_or(seed, u64::from);
                let batch = Some(Batch::new(seed, self.settings.count as usize));
                *self = Self {
                    settings: self.settings.clone(),
                    started: Some((self.settings.clone(), seed)),
                    batch,
                    workers,
                    ..Self::default()
                };
            }
            Action::Cancel => self.batch = None,
            Action::Keep => {
                let seed = self.started.as_ref().map_or(0, |started| started.1);
                let puzzles = self.made.iter().map(|made| (made.puzzle.clone(), Some(made.level)));
                self.message = Some(library.add_puzzles(puzzles, &format!("Batch {seed}")).to_string());
            }
            Action::Replies(ticket, mut replies) => self.finish_job(ticket, replies.pop()),
        }
        self.keep_workers_busy();
    }
}
