//! What is known of a puzzle: first its verdict, which is quick, and then its grade.

use crate::deduce::{Grade, Level};
use crate::engine::job::{Job, Reply};
use crate::puzzle::{AnyPuzzle, Verdict};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Examination {
    pub verdict: Option<Verdict>,
    pub grade: Option<Grade>,
}

impl Examination {
    pub fn is_unique(&self) -> bool {
        self.verdict.as_ref().is_some_and(Verdict::is_unique)
    }

    pub fn level(&self) -> Option<Level> {
        self.grade.as_ref().map(|grade| grade.level)
    }

    /// What is still to be found out.
    pub fn next_job(&self, puzzle: &AnyPuzzle) -> Option<Job> {
        match self.verdict {
            None => Some(Job::Verify(puzzle.clone())),
            Some(_) => (self.is_unique() && self.grade.is_none()).then(|| Job::Grade(puzzle.clone())),
        }
    }

    pub fn take(&mut self, reply: Reply) {
        match reply {
            Reply::Verified(verdict) => self.verdict = Some(verdict),
            Reply::Graded(grade) => self.grade = Some(grade),
            _ => {}
        }
    }
}
