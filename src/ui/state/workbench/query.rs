//! An answer that follows its question.

use std::rc::Rc;

use crate::engine::job::{Job, Reply};
use crate::engine::steering::Answer;
use crate::ui::state::task::{Task, Ticket};

/// What a worker has said, or is about to say, about `subject`.
#[derive(Clone)]
pub struct Query<Subject> {
    subject: Option<Subject>,
    pub task: Option<Task>,
    /// The last one stays until the next is there, so that the page does not jump.
    pub answer: Option<Rc<Answer>>,
}

impl<Subject> Default for Query<Subject> {
    fn default() -> Self {
        Self { subject: None, task: None, answer: None }
    }
}

impl<Subject: PartialEq> Query<Subject> {
    /// Asks anew if the subject has changed.
    pub fn follow(&mut self, subject: Option<Subject>, job: impl FnOnce() -> Job) {
        if subject != self.subject {
            self.task = subject.is_some().then(|| Task::new(job()));
            self.answer.take_if(|_| subject.is_none());
            self.subject = subject;
        }
    }

    /// Takes the last reply to its own task. Returns the message of a failure.
    pub fn receive(&mut self, ticket: Ticket, replies: &mut Vec<Reply>) -> Option<String> {
        self.task.take_if(|task| task.ticket == ticket)?;
        self.answer = None;
        match replies.pop()? {
            Reply::Steered(answer) => self.answer = Some(Rc::new(answer)),
            Reply::Failed(message) => return Some(message),
            _ => {}
        }
        None
    }
}
