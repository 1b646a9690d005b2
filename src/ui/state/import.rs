//! A puzzle that is brought in: pasted, opened, or from a link.

use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Reducer;
use super::draft::{Draft, Lettered};
use super::examination::Examination;
use super::library::{Library, Page};
use super::route::{Route, Source};
use super::task::{Task, Ticket};
use crate::algebra::Random;
use crate::engine::job::{Job, Reply};
use crate::format::{ReadError, read_grid, read_puzzles};
use crate::puzzle::{Givens, Grid, Puzzle};

const MOST_EARLIER: usize = 10;
const LONGEST_EARLIER: usize = 50_000;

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
    File(String),
    /// To the text before this one.
    Undo,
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
    /// The texts that files and links have replaced, the latest last.
    pub earlier: Vec<Rc<str>>,
    /// Whether the text is a link that was followed, and so nobody's work.
    pub is_link: bool,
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

#[derive(Default, Serialize, Deserialize)]
struct Bookmark {
    text: String,
    earlier: Vec<Rc<str>>,
    shown: usize,
    puzzle: Option<Puzzle>,
}

impl Import {
    /// With a share link that could not just be played, or else as the page was left.
    pub fn open(link: Option<String>, library: &Library) -> Self {
        let mut import = Self::default();
        let Bookmark { text, earlier, shown, puzzle } = library.bookmarks.read(Page::Open).unwrap_or_default();
        import.earlier = earlier;
        if let Some(link) = link {
            import.text = text;
            import.set_aside();
            import.read(link, true);
        } else {
            import.read(text, false);
            import.shown = shown;
            if let Some(puzzle) = puzzle {
                import.examine(puzzle);
            }
        }
        import
    }

    fn own_text(&self) -> Option<Rc<str>> {
        (!self.is_link && !self.text.trim().is_empty()).then(|| self.text.as_str().into())
    }

    fn set_aside(&mut self) {
        self.earlier.extend(self.own_text());
    }

    /// Of the earlier texts, those of large files are left out: they are on the disk.
    fn write_bookmark(&self, library: &mut Library) {
        let earlier = self.earlier.iter().filter(|text| text.len() <= LONGEST_EARLIER);
        let earlier = earlier.tail(MOST_EARLIER).cloned().collect();
        let bookmark = Bookmark { text: self.text.clone(), earlier, shown: self.shown, puzzle: self.puzzle.clone() };
        library.bookmarks.write(Page::Open, &bookmark);
    }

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
        *self = Self { text, reading, is_link, earlier: std::mem::take(&mut self.earlier), ..Self::default() };
        self.show(0);
    }

    fn show(&mut self, index: usize) {
        if let Reading::Puzzles(puzzles) = self.reading.clone() {
            self.shown = index;
            if let Some(puzzle) = puzzles.get(index) {
                self.examine(puzzle.clone());
            }
        }
    }

    fn examine(&mut self, puzzle: Puzzle) {
        self.examination = Examination::default();
        self.givens = None;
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
            return Some(Draft::of_grid(grid));
        }
        let puzzle = self.puzzle.as_ref()?;
        let solution = self.examination.verdict.as_ref().and_then(|verdict| verdict.solutions.first());
        let filled = solution.map_or_else(|| puzzle.clone(), |solution| puzzle.with_givens(solution));
        Some(Draft {
            found: filled.numbers().filter(|numbers| numbers.is_true()),
            lettered: solution.map(|solution| Lettered {
                puzzle: puzzle.clone(),
                solution: solution.clone(),
                seed: None,
            }),
            title: puzzle.title.clone(),
            author: puzzle.author.clone(),
            ..Draft::of_grid(&Grid::open(puzzle.board().frame().clone()))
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
        let is_change = !matches!(
            action,
            Action::Replies(..) | Action::Unreadable(_) | Action::Play | Action::Edit | Action::KeepAll
        );
        match (action, self.puzzle.clone()) {
            (Action::Text(text), _) => self.read(text, false),
            (Action::File(text), _) => {
                self.set_aside();
                self.read(text, false);
            }
            (Action::Undo, _) => {
                if let Some(text) = self.earlier.pop() {
                    // The present text becomes the earliest, so going on comes round to it again.
                    self.earlier.splice(..0, self.own_text());
                    self.read(text.to_string(), false);
                }
            }
            (Action::Unreadable(cause), _) => self.message = Some(cause),
            (Action::Show(index), _) => self.show(index),
            (Action::Letter(seed), Some(digits)) => {
                if let Some(numbers) = digits.numbers() {
                    let (lettered, _) = Puzzle::encode(&numbers, &mut Random::new(seed));
                    self.examine(digits.with_board(lettered.board().clone()));
                }
            }
            (Action::GiveDigits, Some(puzzle)) => {
                if let Some(givens) = self.givens.take() {
                    self.examine(puzzle.with_givens(&givens.digits));
                }
            }
            (Action::Play, Some(puzzle)) => {
                let level = self.examination.level();
                self.destination = Some(Route::Play(Source::Stored(library.add_puzzle(puzzle, level))));
            }
            (Action::Edit, _) => {
                self.destination =
                    self.draft().map(|draft| Route::studio(library.add_draft(&draft), draft.furthest_stage()))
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
        if is_change && !self.is_link {
            self.write_bookmark(library);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Action, Import, Reducer};
    use crate::ui::state::library::tests::Browser;

    #[test]
    fn typed_text_outlives_a_reload_a_link_and_a_file() {
        let mut library = Browser::default().tab();
        Import::open(None, &library).apply(Action::Text("ab + c".to_owned()), &mut library);
        assert_eq!(Import::open(Some("#/p/1.eJ".to_owned()), &library).text, "#/p/1.eJ");
        let mut import = Import::open(None, &library);
        assert_eq!(import.text, "ab + c");
        import.apply(Action::File("a file".to_owned()), &mut library);
        let mut import = Import::open(None, &library);
        assert_eq!(import.text, "a file");
        import.apply(Action::Undo, &mut library);
        assert_eq!(import.text, "ab + c");
        import.apply(Action::Undo, &mut library);
        assert_eq!(import.text, "a file");
    }

    #[test]
    fn the_letters_that_a_board_of_digits_was_given_are_kept() {
        let mut library = Browser::default().tab();
        let mut import = Import::open(None, &library);
        let digits = "54 × 27 = 1458\n+ ÷ -\n108 × 9 = 972\n= = =\n162 × 3 = 486";
        import.apply(Action::Text(digits.to_owned()), &mut library);
        import.apply(Action::Letter(7), &mut library);
        assert_eq!(import.puzzle.as_ref().unwrap().letters().len(), 10);
        assert_eq!(Import::open(None, &library).puzzle, import.puzzle);
    }
}
