//! A puzzle that is brought in: pasted, opened, or from a link.

use std::rc::Rc;

use super::Reducer;
use super::draft::{Draft, Lettered};
use super::examination::Examination;
use super::library::Library;
use super::route::{Route, Source};
use super::task::{Task, Ticket};
use crate::algebra::Random;
use crate::engine::job::{Job, Reply};
use crate::format::{ReadError, read_grid, read_puzzles};
use crate::puzzle::{Givens, Grid, Puzzle};

#[derive(Clone, Default)]
pub enum Reading {
    #[default]
    Nothing,
    Refused(ReadError),
    Grid(Grid),
    Puzzles(Rc<[Puzzle]>),
}

#[derive(Clone)]
pub enum Action {
    Text(String),
    /// A share link that could not just be played.
    Follow(String),
    /// A file could not be read at all.
    Unreadable(String),
    Show(usize),
    /// Turns a board of digits into a letter puzzle, with this seed.
    Letter(u64),
    GiveDigits,
    Play,
    Edit,
    KeepAll,
    Replies(Ticket, Vec<Reply>),
}

#[derive(Clone, Default)]
pub struct Import {
    /// Stays as it is, whatever is wrong with it.
    pub text: String,
    pub reading: Reading,
    pub shown: usize,
    /// The puzzle shown, perhaps lettered or with givens by now.
    pub puzzle: Option<Puzzle>,
    pub examination: Examination,
    pub givens: Option<Givens>,
    pub task: Option<Task>,
    pub message: Option<String>,
    /// Where to go now.
    pub destination: Option<Route>,
}

impl Import {
    fn read(&mut self, text: String, is_link: bool) {
        let reading = match read_puzzles(&text) {
            _ if text.trim().is_empty() => Reading::Nothing,
            Ok(puzzles) => match read_grid(&text) {
                // Cells named u1, u2, … read as words too, but no puzzle looks like that.
                Ok(grid) if grid.cells().contains(&None) => Reading::Grid(grid),
                _ => Reading::Puzzles(puzzles.into()),
            },
            Err(error) => read_grid(&text).map_or_else(
                |other| Reading::Refused(if text.contains('?') && !is_link { other } else { error }),
                Reading::Grid,
            ),
        };
        *self = Self { text, reading, ..Self::default() };
        self.show(0);
    }

    fn show(&mut self, index: usize) {
        if let Reading::Puzzles(puzzles) = self.reading.clone() {
            self.shown = index;
            puzzles.get(index).cloned().into_iter().for_each(|puzzle| self.examine(puzzle));
        }
    }

    fn examine(&mut self, puzzle: Puzzle) {
        (self.examination, self.givens) = (Examination::default(), None);
        self.task = self.examination.next_job(&puzzle).filter(|_| !puzzle.letters().is_empty()).map(Task::new);
        self.puzzle = Some(puzzle);
    }

    fn receive(&mut self, reply: Reply, puzzle: Puzzle) {
        match reply {
            Reply::Givens(givens) => self.givens = givens,
            Reply::Failed(message) => self.message = Some(message),
            finding => {
                self.examination.take(finding);
                let has_several = self.examination.verdict.as_ref().is_some_and(|verdict| verdict.count > 1);
                self.task =
                    self.examination.next_job(&puzzle).or(has_several.then_some(Job::Givens(puzzle))).map(Task::new);
            }
        }
    }

    fn draft(&self) -> Option<Draft> {
        if let Reading::Grid(grid) = &self.reading {
            return Some(Draft { grid: grid.clone(), ..Draft::default() });
        }
        let puzzle = self.puzzle.as_ref()?;
        let solution = self.examination.verdict.as_ref().and_then(|verdict| verdict.solutions.first());
        let filled = solution.map_or_else(|| puzzle.clone(), |solution| puzzle.with_givens(solution));
        Some(Draft {
            grid: Grid::open(puzzle.board().frame().clone()),
            found: filled.numbers().filter(|numbers| numbers.is_true()),
            lettered: solution.map(|solution| Lettered {
                puzzle: puzzle.clone(),
                solution: solution.clone(),
                seed: None,
            }),
            title: puzzle.title.clone(),
            author: puzzle.author.clone(),
            ..Draft::default()
        })
    }
}

impl Reducer for Import {
    type Action = Action;

    fn tasks(&self) -> Vec<Task> {
        self.task.iter().cloned().collect()
    }

    fn replies(ticket: Ticket, replies: Vec<Reply>) -> Action {
        Action::Replies(ticket, replies)
    }

    fn apply(&mut self, action: Action, library: &mut Library) {
        match (action, self.puzzle.clone()) {
            (Action::Text(text), _) => self.read(text, false),
            (Action::Follow(link), _) => self.read(link, true),
            (Action::Unreadable(cause), _) => self.message = Some(cause),
            (Action::Show(index), _) => self.show(index),
            (Action::Letter(seed), Some(digits)) => {
                let lettered = digits.numbers().map(|numbers| Puzzle::encode(&numbers, &mut Random::new(seed)).0);
                lettered.into_iter().for_each(|lettered| self.examine(digits.with_board(lettered.board().clone())));
            }
            (Action::GiveDigits, Some(puzzle)) => {
                self.givens.take().into_iter().for_each(|givens| self.examine(puzzle.with_givens(&givens.digits)))
            }
            (Action::Play, Some(puzzle)) => {
                let level = self.examination.level();
                self.destination = Some(Route::Play(Source::Stored(library.add_puzzle(puzzle, level))));
            }
            (Action::Edit, _) => {
                self.destination =
                    self.draft().map(|draft| Route::Studio(Some((library.add_draft(&draft), draft.furthest_stage()))))
            }
            (Action::KeepAll, _) => {
                if let Reading::Puzzles(puzzles) = &self.reading {
                    let puzzles = puzzles.iter().map(|puzzle| (puzzle.clone(), None));
                    self.message = Some(library.add_puzzles(puzzles, "Opened").to_string());
                }
            }
            (Action::Replies(ticket, mut replies), Some(puzzle)) => {
                if let Some(reply) = self.task.take_if(|task| task.ticket == ticket).and(replies.pop()) {
                    self.receive(reply, puzzle);
                }
            }
            (_, None) => {}
        }
    }
}
