//! What the play page asks of a worker, and what it does with the answers.

use super::{LESSONS, Play, daily};
use crate::deduce::Hint;
use crate::engine::job::{Job, Reply};
use crate::puzzle::Line;
use crate::ui::state::date::Date;
use crate::ui::state::language;
use crate::ui::state::library::{Library, Origin};
use crate::ui::state::task::Task;

/// What a worker is asked for.
#[derive(Clone, PartialEq)]
pub enum Purpose {
    /// A new puzzle, perhaps that of a day.
    Puzzle {
        daily: Option<Date>,
    },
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
    /// Whether the hint is about the condition with this index.
    pub fn is_in_hint(&self, index: usize) -> bool {
        matches!(&self.help, Some(Help::Hint { hint: Hint::Step(step), .. }) if step.line_indices.contains(&index))
    }

    pub fn hinted_letters(&self) -> &[char] {
        if let Some(Help::Hint { hint: Hint::Step(step), .. }) = &self.help { &step.letters } else { &[] }
    }

    /// Whether the hint or the lesson is about this line, which has this index among the board's.
    pub fn is_hinted(&self, index: usize, line: &Line) -> bool {
        self.is_in_hint(index) || self.lesson.is_some_and(|lesson| LESSONS[lesson].is_about(line))
    }

    pub(super) fn ask(&mut self, purpose: Purpose) {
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
            (Reply::Generated(Ok(mut made)), Purpose::Puzzle { daily: date }) => {
                made.puzzle.title = date.map(daily::title).unwrap_or_default();
                let key = library.add_puzzle(made.puzzle.into(), Some(made.level));
                if let Some(date) = date {
                    library.update_puzzle(&key, |saved| saved.origin = Origin::Daily(date));
                }
                self.switch(&key, library);
            }
            (Reply::Generated(Err(shortfall)), _) => self.message = Some(shortfall.to_string()),
            (Reply::Hinted(hint), Purpose::Check) => self.help = Some(Help::Check(hint)),
            (Reply::Hinted(hint), _) => self.help = Some(Help::Hint { hint, shown: Detail::Where }),
            (Reply::Explained(steps), _) => self.walkthrough = Some(steps.into()),
            (Reply::Failed(message), _) => self.message = Some(message),
            _ => {}
        }
    }
}
