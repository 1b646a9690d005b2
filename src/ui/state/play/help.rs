//! What the play page asks of a worker, and what it does with the answers.

use super::{Action, Play, TUTORIAL, Walkthrough};
use crate::deduce::{Deduction, Hint};
use crate::generate::{Made, Request};
use crate::jobs::{Assigned, making, tutoring};
use crate::ui::state::language::{self, say};
use crate::ui::state::library::Library;
use crate::ui::state::task::{Outcome, Task};

/// What a worker is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Puzzle,
    Hint,
    Check,
    Walkthrough,
}

#[derive(Clone)]
pub enum Reply {
    /// `None` if the search found none.
    Puzzle(Option<Made>),
    Help(Help),
    Walkthrough(Vec<Deduction>),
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
        let (puzzle, attempt, language) = (current.puzzle.clone(), snapshot.attempt.clone(), language::chosen());
        if purpose == Purpose::Walkthrough {
            return self.start(purpose, &tutoring::Explain { puzzle, language }, Reply::Walkthrough);
        }
        let reply = match purpose {
            Purpose::Check => |hint| Reply::Help(Help::Check(hint)),
            _ => |hint| Reply::Help(Help::Hint { hint, shown: Detail::Where }),
        };
        self.start(purpose, &tutoring::Hint { puzzle, attempt, language }, reply);
    }

    pub(super) fn ask_for_puzzle(&mut self, request: Request, seed: u64) {
        self.start(Purpose::Puzzle, &making::Generate { request, seed }, |made| Reply::Puzzle(made.ok()));
    }

    fn start<J: Assigned>(&mut self, purpose: Purpose, job: &J, reply: fn(J::Reply) -> Reply) {
        self.pending = Some((purpose, Task::new(job, move |outcome| Action::Replied(outcome.map(reply)))));
    }

    pub(super) fn hint(&mut self) {
        let Some(Help::Hint { hint, shown }) = self.help.take() else { return self.ask(Purpose::Hint) };
        match (hint, shown) {
            (hint @ Hint::Step(_), Detail::Where) => self.help = Some(Help::Hint { hint, shown: Detail::Why }),
            (hint @ Hint::Step(_), Detail::Why) => self.help = Some(Help::Hint { hint, shown: Detail::Step }),
            (Hint::Step(step), Detail::Step) => self.write(|attempt| attempt.take(&step)),
            (Hint::WrongEntries(letters), _) => {
                self.write(|attempt| letters.iter().for_each(|&letter| attempt.erase(letter)))
            }
            (Hint::WrongMark(letter, _), _) => self.write(|attempt| _ = attempt.struck.remove(&letter)),
            (Hint::WrongCase(row), _) => {
                self.write(|attempt| attempt.cases.iter_mut().for_each(|own| _ = own.struck.remove(&row)))
            }
            (Hint::Done, _) => self.ask(Purpose::Hint),
        }
    }

    pub(super) fn end_comparison(&mut self, has_better: Outcome<bool>, library: &mut Library) {
        let Some((_, progress)) = self.comparison.take().zip(self.progress.as_mut()) else { return };
        match has_better {
            Ok(has_better) => {
                *progress = progress.compared(has_better).into();
                self.announcement = if has_better { say!("not-best") } else { say!("solved") };
                self.keep_standing(library);
            }
            Err(message) => self.message = Some(message),
        }
    }

    pub(super) fn receive(&mut self, reply: Outcome<Reply>, library: &mut Library) {
        self.pending = None;
        match reply {
            Ok(Reply::Puzzle(Some(made))) => {
                let key = library.add_puzzle(made.puzzle.into(), Some(made.level));
                self.switch(&key, library);
            }
            Ok(Reply::Puzzle(None)) => self.message = Some(say!("no-puzzle-found")),
            Ok(Reply::Help(help)) => self.help = Some(help),
            Ok(Reply::Walkthrough(steps)) => {
                self.help = None;
                self.walkthrough = self.current.as_ref().and_then(|one| Walkthrough::new(&one.puzzle, steps.into(), 0));
            }
            Err(message) => self.message = Some(message),
        }
    }
}
