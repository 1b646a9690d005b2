//! What the play page asks of a worker, and what it does with the answers.

use super::{Play, TUTORIAL, Walkthrough};
use crate::deduce::{Deduction, Hint};
use crate::engine::job::{Job, Reply};
use crate::ui::state::language::{self, say};
use crate::ui::state::library::Library;
use crate::ui::state::task::Task;

/// What a worker is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Puzzle,
    Hint,
    Check,
    Walkthrough,
}

#[derive(Clone)]
pub enum Help {
    Hint { hint: Hint, shown: Detail },
    Check(Hint),
}

/// How much of a hint is shown.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Where,
    Why,
    Step,
}

impl Play {
    /// That of the hint, or of the walkthrough.
    pub fn step(&self) -> Option<&Deduction> {
        match (&self.help, &self.walkthrough) {
            (Some(Help::Hint { hint: Hint::Step(step), .. }), _) => Some(step),
            (_, Some(walkthrough)) => Some(&walkthrough.steps[walkthrough.at]),
            _ => None,
        }
    }

    /// The indices of the conditions that the step or the coach is about.
    pub fn hinted_lines(&self) -> &[usize] {
        let coached = self.tutorial.map(|step| TUTORIAL[step].lines);
        self.step().map(|step| &step.line_indices[..]).or(coached).unwrap_or_default()
    }

    /// Hints, "Check" and giving up. A solved puzzle has its walkthrough in any case.
    pub fn allows_help(&self) -> bool {
        self.is_solved() || !self.series.as_ref().is_some_and(|(series, _)| series.hides_hints)
    }

    pub(super) fn walk(&mut self, by: isize) {
        let Some((walkthrough, current)) = self.walkthrough.as_mut().zip(self.current.as_ref()) else { return };
        if let Some(moved) = walkthrough.moved(&current.puzzle, by) {
            *walkthrough = moved;
        }
    }

    pub(super) fn ask(&mut self, purpose: Purpose) {
        if !self.allows_help() {
            self.announcement = say!("hints-off");
            return;
        }
        self.walkthrough = None;
        let Some((current, snapshot)) = self.current.as_ref().zip(self.snapshot()) else { return };
        let puzzle = current.puzzle.clone();
        let job = if purpose == Purpose::Walkthrough {
            Job::Explain(puzzle, language::chosen())
        } else {
            Job::Hint { puzzle, attempt: snapshot.attempt.clone(), language: language::chosen() }
        };
        self.pending = Some((purpose, Task::new(job)));
    }

    pub(super) fn hint(&mut self) {
        let Some(Help::Hint { hint, shown }) = self.help.take() else { return self.ask(Purpose::Hint) };
        match (hint, shown) {
            (hint @ Hint::Step(_), Detail::Where) => self.help = Some(Help::Hint { hint, shown: Detail::Why }),
            (hint @ Hint::Step(_), Detail::Why) => self.help = Some(Help::Hint { hint, shown: Detail::Step }),
            (Hint::Step(step), Detail::Step) => self.write(|attempt| attempt.take(&step)),
            (Hint::WrongEntries(letters), _) => {
                self.write(|attempt| attempt.entries.retain(|letter, _| !letters.contains(letter)))
            }
            (Hint::WrongMark(letter, _), _) => self.write(|attempt| _ = attempt.struck.remove(&letter)),
            (Hint::Done, _) => self.ask(Purpose::Hint),
        }
    }

    pub(super) fn receive(&mut self, purpose: Purpose, reply: Reply, library: &mut Library) {
        match (reply, purpose) {
            (Reply::Generated(Ok(made)), _) => {
                let key = library.add_puzzle(made.puzzle.into(), Some(made.level));
                self.switch(&key, library);
            }
            (Reply::Generated(Err(_)), _) => self.message = Some(say!("no-puzzle-found")),
            (Reply::Hinted(hint), Purpose::Check) => self.help = Some(Help::Check(hint)),
            (Reply::Hinted(hint), _) => self.help = Some(Help::Hint { hint, shown: Detail::Where }),
            (Reply::Explained(steps), _) => {
                self.help = None;
                self.walkthrough = self.current.as_ref().and_then(|one| Walkthrough::new(&one.puzzle, steps.into(), 0));
            }
            (Reply::Failed(message), _) => self.message = Some(message),
            _ => {}
        }
    }
}
