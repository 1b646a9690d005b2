//! What the play page asks of a worker, and what it does with the answers.

use super::{Play, shelve};
use crate::deduce::Hint;
use crate::engine::job::{Job, Reply};
use crate::ui::state::library::Library;
use crate::ui::state::task::Task;

/// What a worker is asked for.
#[derive(Clone, PartialEq)]
pub enum Errand {
    /// With the title to give it.
    Puzzle(String),
    Hint,
    Check,
    Walkthrough,
}

#[derive(Clone)]
pub enum Help {
    /// With how much of it is shown: 1 where, 2 why, 3 the step.
    Hint(Hint, u8),
    Check(Hint),
}

impl Play {
    pub(super) fn ask(&mut self, errand: Errand) {
        let Some((table, position)) = self.table.as_ref().zip(self.position()) else { return };
        let puzzle = table.puzzle.clone();
        let job = if errand == Errand::Walkthrough {
            Job::Explain(puzzle)
        } else {
            Job::Hint { puzzle, attempt: position.attempt.clone() }
        };
        self.errand = Some((errand, Task::new(job)));
    }

    pub(super) fn hint(&mut self) {
        match self.help.take() {
            Some(Help::Hint(hint @ Hint::Step(_), shown @ ..3)) => self.help = Some(Help::Hint(hint, shown + 1)),
            Some(Help::Hint(Hint::Step(step), _)) => self.write(|attempt| attempt.take(&step)),
            Some(Help::Hint(Hint::WrongEntries(letters), _)) => {
                self.write(|attempt| attempt.entries.retain(|letter, _| !letters.contains(letter)))
            }
            Some(Help::Hint(Hint::WrongMark(letter, _), _)) => {
                self.write(|attempt| drop(attempt.struck.remove(&letter)))
            }
            _ => self.ask(Errand::Hint),
        }
    }

    pub(super) fn receive(&mut self, errand: Errand, reply: Reply, library: &mut Library) {
        match (reply, errand) {
            (Reply::Generated(Ok(mut made)), Errand::Puzzle(title)) => {
                made.puzzle.title = title;
                let key = shelve(made.puzzle, Some(made.level), library);
                self.switch(&key, library);
            }
            (Reply::Generated(Err(shortfall)), _) => self.message = Some(shortfall.to_string()),
            (Reply::Hinted(hint), Errand::Check) => self.help = Some(Help::Check(hint)),
            (Reply::Hinted(hint), _) => self.help = Some(Help::Hint(hint, 1)),
            (Reply::Explained(steps), _) => self.walkthrough = Some(steps.into()),
            (Reply::Failed(message), _) => self.message = Some(message),
            _ => {}
        }
    }
}
