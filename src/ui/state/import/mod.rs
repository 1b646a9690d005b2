//! A puzzle that is brought in: pasted, opened, or from a link.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Reducer;
use super::draft::{Draft, Lettered};
use super::examination::{Examination, Finding};
use super::history::History;
use super::library::{Library, Page, SeriesName};
use super::route::{Route, Source};
use super::task::{Outcome, Task};
use crate::algebra::Random;
use crate::format::{
    PuzzleSet, ReadError, Warned, read_any_puzzles, read_each_line, read_grid_with_warnings, read_set, write_any_puzzle,
};
use crate::jobs::checking::{Diagnose, FewestGivens};
use crate::puzzle::editing::Design;
use crate::puzzle::{AnyPuzzle, Cryptarithm, Givens, Grid, ListPuzzle, Puzzle, Solution};

/// Of the files that have been replaced, only the last few and small ones are bookmarked: they are on the disk.
const MOST_EARLIER_FILES: usize = 10;
const LONGEST_EARLIER_FILE: usize = 50_000;
/// A text of more lines is not tried line by line at each key.
const MOST_SEPARATED: usize = 2000;
/// An edit that removes more symbols at once is no correction, and the text before it is kept.
const MOST_CORRECTED: usize = 6;

#[derive(Clone, Default)]
pub enum Reading {
    #[default]
    Nothing,
    Refused(ReadError),
    Grid(Grid),
    Puzzles(Rc<[AnyPuzzle]>),
}

#[derive(Clone)]
pub enum Action {
    Text(String),
    File(String),
    /// To the text before this one.
    Undo,
    ForgetEarlier,
    /// Makes each line a puzzle of its own.
    Separate,
    /// A file could not be read at all.
    Unreadable(String),
    Show(usize),
    /// Turns a board of digits into a letter puzzle, with this seed.
    Letter(u64),
    GiveDigits,
    /// From the editor.
    Design(Rc<Design>),
    /// The same equations under other rules.
    Rules(Cryptarithm),
    /// To the puzzle as the text has it.
    Revert,
    Play,
    Edit,
    /// The puzzle shown has been exported or printed.
    Keep,
    KeepAll,
    PlaySet,
    Replied(Outcome<Reply>),
}

#[derive(Clone)]
pub enum Reply {
    Finding(Finding),
    Givens(Option<Givens>),
    Diagnosis(Vec<String>),
}

/// A text that another has replaced.
#[derive(Clone)]
pub struct Earlier {
    pub text: Rc<str>,
    is_file: bool,
}

#[derive(Clone, Default)]
pub struct Import {
    /// Stays as it is, whatever is wrong with it.
    pub text: String,
    /// The texts that files and links have replaced, the latest last.
    pub earlier: Vec<Earlier>,
    /// Whether the text is a link that was followed, and so nobody's work.
    pub is_link: bool,
    /// Whether the text is a file's, untouched.
    is_file: bool,
    pub reading: Reading,
    /// If the text is a set's file or link.
    pub set: Option<Rc<PuzzleSet>>,
    /// On how the text was read.
    pub warnings: Vec<String>,
    /// What may be mistyped, if the puzzle has no solution.
    pub diagnosis: Vec<String>,
    /// Whether the text gives no puzzle with a solution, but each of its lines is a puzzle.
    pub is_separable: bool,
    pub shown: usize,
    /// The puzzle shown, perhaps lettered or with givens by now.
    pub puzzle: Option<AnyPuzzle>,
    /// The puzzles that are no longer as the text has them, by their indices.
    edited: BTreeMap<usize, AnyPuzzle>,
    /// The solution that the editor's changes have kept.
    intended: Option<Solution>,
    pub examination: Examination,
    pub givens: Option<Givens>,
    pub task: Option<Task<Action>>,
    pub message: Option<String>,
    /// Where to go now.
    pub destination: Option<Route>,
    /// Whether there is anything that the bookmark lacks.
    is_changed: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Bookmark {
    text: String,
    earlier: Vec<Rc<str>>,
    shown: usize,
    puzzle: Option<AnyPuzzle>,
    #[serde(default)]
    edited: Vec<(usize, AnyPuzzle)>,
}

impl Import {
    /// With a share link that could not just be played, or else as the page was left.
    pub fn open(link: Option<String>, library: &Library) -> Self {
        let mut import = Self::default();
        let Bookmark { text, earlier, shown, puzzle, edited } = library.bookmarks.read(Page::Open).unwrap_or_default();
        import.earlier = earlier.into_iter().map(|text| Earlier { text, is_file: false }).collect();
        import.read(text, false);
        import.edited = edited.into_iter().collect();
        import.shown = shown;
        if let Some(puzzle) = puzzle {
            import.change(puzzle);
        }
        if let Some(link) = link {
            import.set_aside();
            import.read(link, true);
        }
        import
    }

    /// All puzzles of the text, with the changes made here.
    pub fn puzzles(&self) -> Vec<AnyPuzzle> {
        let Reading::Puzzles(puzzles) = &self.reading else { return Vec::new() };
        puzzles.iter().enumerate().map(|(index, puzzle)| self.edited.get(&index).unwrap_or(puzzle).clone()).collect()
    }

    pub fn is_edited(&self) -> bool {
        self.edited.contains_key(&self.shown)
    }

    /// The puzzle shown, once a solution is known.
    pub fn design(&self) -> Option<Design> {
        let found = self.examination.verdict.as_ref().and_then(|verdict| verdict.solutions.first());
        Some(Design::new(self.puzzle.clone()?, self.intended.as_ref().or(found)?.clone()))
    }

    fn change(&mut self, puzzle: AnyPuzzle) {
        if matches!(&self.reading, Reading::Puzzles(all) if all.get(self.shown) == Some(&puzzle)) {
            self.edited.remove(&self.shown);
        } else {
            self.edited.insert(self.shown, puzzle.clone());
        }
        self.examine(puzzle);
    }

    /// The changes made here stay for as long as the text means the same puzzles, and are then kept as a text.
    fn retype(&mut self, text: String) {
        let is_same = |old: &[AnyPuzzle]| read_any_puzzles(&text).is_ok_and(|new| new.value == old);
        if matches!(&self.reading, Reading::Puzzles(old) if is_same(old)) {
            let (edited, shown) = (std::mem::take(&mut self.edited), self.shown);
            self.read(text, false);
            self.edited = edited;
            return self.show(shown);
        }
        if removed_symbols(&self.text, &text) > MOST_CORRECTED {
            self.set_aside();
        }
        let was_edited = !self.edited.is_empty();
        self.read(text, false);
        self.message = was_edited.then(|| "The puzzle with your changes is kept as an earlier text.".to_owned());
    }

    fn set_edited_aside(&mut self) {
        if !self.edited.is_empty() {
            let text = self.puzzles().iter().map(write_any_puzzle).join("\n").into();
            self.earlier.push(Earlier { text, is_file: false });
        }
    }

    fn own_text(&self) -> Option<Earlier> {
        let is_work = !self.is_link && !self.text.trim().is_empty();
        is_work.then(|| Earlier { text: self.text.as_str().into(), is_file: self.is_file })
    }

    fn set_aside(&mut self) {
        if let Some(own) = self.own_text() {
            self.earlier.retain(|other| other.text != own.text || (own.is_file && !other.is_file));
            self.earlier.push(own);
        }
    }

    /// All that was typed or pasted is in it. If it is too large to be stored, the user is asked before leaving.
    fn to_bookmark(&self) -> Bookmark {
        let mut files = 0..MOST_EARLIER_FILES;
        let is_kept = |earlier: &&Earlier| {
            !earlier.is_file || (earlier.text.len() <= LONGEST_EARLIER_FILE && files.next().is_some())
        };
        let mut earlier = self.earlier.iter().rev().filter(is_kept).map(|earlier| earlier.text.clone()).collect_vec();
        earlier.reverse();
        Bookmark {
            text: self.text.clone(),
            earlier,
            shown: self.shown,
            puzzle: self.puzzle.clone(),
            edited: self.edited.clone().into_iter().collect(),
        }
    }

    fn read(&mut self, text: String, is_link: bool) {
        self.set_edited_aside();
        let refused = |error| Warned { value: Reading::Refused(error), warnings: Vec::new() };
        let Warned { value: reading, warnings } = match (read_any_puzzles(&text), read_grid_with_warnings(&text)) {
            _ if text.trim().is_empty() => Warned { value: Reading::Nothing, warnings: Vec::new() },
            // Cells named u1, u2, … read as words too, but no puzzle looks like that.
            (Ok(_), Ok(grid)) if grid.value.cells().contains(&None) => grid.map(Reading::Grid),
            (Ok(puzzles), _) => puzzles.map(|puzzles| Reading::Puzzles(puzzles.into())),
            (Err(_), Ok(grid)) => grid.map(Reading::Grid),
            (Err(error), Err(of_grid)) => {
                refused(if error.cause.contains("operator grid") && !is_link { of_grid } else { error })
            }
        };
        let is_separable = matches!(reading, Reading::Refused(_)) && separated(&text).is_some();
        let earlier = std::mem::take(&mut self.earlier);
        let set = read_set(&text).ok().flatten().map(Rc::new);
        *self = Self { text, reading, set, warnings, is_separable, is_link, earlier, ..Self::default() };
        self.show(0);
    }

    fn show(&mut self, index: usize) {
        if let Reading::Puzzles(puzzles) = self.reading.clone() {
            self.shown = index;
            if let Some(puzzle) = self.edited.get(&index).or(puzzles.get(index)) {
                self.examine(puzzle.clone());
            }
        }
    }

    fn examine(&mut self, puzzle: AnyPuzzle) {
        self.examination = Examination::default();
        self.intended = None;
        self.givens = None;
        self.diagnosis.clear();
        self.task = self.next_examination(&puzzle).filter(|_| !is_board_of_digits(&puzzle));
        self.puzzle = Some(puzzle);
    }

    fn next_examination(&self, puzzle: &AnyPuzzle) -> Option<Task<Action>> {
        self.examination.next_task(puzzle, |finding| Action::Replied(finding.map(Reply::Finding)))
    }

    fn receive(&mut self, reply: Outcome<Reply>, puzzle: AnyPuzzle) {
        self.task = None;
        match reply {
            Ok(Reply::Finding(finding)) => self.take_finding(finding, puzzle),
            Ok(Reply::Givens(givens)) => self.givens = givens,
            Ok(Reply::Diagnosis(diagnosis)) => self.diagnosis = diagnosis,
            Err(message) => self.message = Some(message),
        }
    }

    fn take_finding(&mut self, finding: Finding, puzzle: AnyPuzzle) {
        self.examination.take(finding);
        let is_sole = matches!(&self.reading, Reading::Puzzles(all) if all[..] == [puzzle.clone()]);
        self.task =
            match self.examination.verdict.as_ref().filter(|verdict| verdict.is_decided()).map(|verdict| verdict.count)
            {
                Some(0) => {
                    self.is_separable = is_sole && separated(&self.text).is_some();
                    let job = Diagnose { puzzle, text: if is_sole { self.text.clone() } else { String::new() } };
                    Some(Task::new(&job, |diagnosis| Action::Replied(diagnosis.map(Reply::Diagnosis))))
                }
                // Where even counting was cut short, the search for givens would keep a core busy for nothing.
                Some(2..) if self.examination.verdict.as_ref().is_some_and(|verdict| verdict.complete) => {
                    Some(Task::new(&FewestGivens(puzzle), |givens| Action::Replied(givens.map(Reply::Givens))))
                }
                _ => self.next_examination(&puzzle),
            };
    }

    fn draft(&self) -> Option<Draft> {
        if let Reading::Grid(grid) = &self.reading {
            return Some(Draft::of_grid(grid));
        }
        let design = self.design()?;
        let puzzle = design.puzzle.as_board()?;
        Some(Draft {
            found: design.numbers(),
            lettered: Some(Lettered { puzzle: puzzle.clone(), solution: design.solution.clone(), seed: None }),
            title: puzzle.title.clone(),
            author: puzzle.author.clone(),
            ..Draft::of_grid(&Grid::open(puzzle.board().frame().clone()))
        })
    }
}

/// How many symbols, other than spaces, an edit in one place has taken out.
fn removed_symbols(old: &str, new: &str) -> usize {
    let [old, new] = [old, new].map(|text| text.chars().filter(|symbol| !symbol.is_whitespace()).collect_vec());
    let before = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
    let after = old[before..].iter().rev().zip(new[before..].iter().rev()).take_while(|(old, new)| old == new).count();
    old.len() - before - after
}

pub fn is_board_of_digits(puzzle: &AnyPuzzle) -> bool {
    puzzle.as_board().is_some() && puzzle.letters().is_empty()
}

/// The text with each of its lines as a puzzle of its own, if there are several and each is one.
fn separated(text: &str) -> Option<String> {
    let lines = read_each_line(text).ok()?.take(MOST_SEPARATED + 1);
    let puzzles: Vec<_> = lines.map(|line| line.puzzle.ok()).collect::<Option<_>>()?;
    let mut texts = puzzles.iter().map(|puzzle| write_any_puzzle(&puzzle.value));
    (2..=MOST_SEPARATED).contains(&puzzles.len()).then(|| texts.join("\n"))
}

impl Reducer for Import {
    type Action = Action;
    type Step = ();
    type Bookmark = Bookmark;

    fn page(&self) -> Page<'_> {
        Page::Open
    }

    fn history(&self) -> Option<&History<()>> {
        None
    }

    fn new_bookmark(&mut self, _: &mut Library) -> Option<Bookmark> {
        // A tab that has only looked must not overwrite what another has stored since.
        std::mem::take(&mut self.is_changed).then(|| self.to_bookmark())
    }

    fn tasks(&self) -> Vec<Task<Action>> {
        self.task.iter().cloned().collect()
    }

    fn apply(&mut self, action: Action, library: &mut Library) {
        let is_change = !matches!(
            action,
            Action::Replied(_)
                | Action::Unreadable(_)
                | Action::Play
                | Action::Edit
                | Action::Keep
                | Action::KeepAll
                | Action::PlaySet
        );
        match (action, self.puzzle.clone()) {
            (Action::Text(text), _) => self.retype(text),
            (Action::File(text), _) => {
                self.set_aside();
                self.read(text, false);
                self.is_file = true;
            }
            (Action::ForgetEarlier, _) => self.earlier.clear(),
            (Action::Separate, _) => {
                if let Some(text) = separated(&self.text) {
                    self.set_aside();
                    self.read(text, false);
                }
            }
            (Action::Undo, _) => {
                if let Some(Earlier { text, is_file }) = self.earlier.pop() {
                    // The present text becomes the earliest, so going on comes round to it again.
                    self.earlier.splice(..0, self.own_text());
                    self.read(text.to_string(), false);
                    self.is_file = is_file;
                }
            }
            (Action::Unreadable(cause), _) => self.message = Some(cause),
            (Action::Show(index), _) => self.show(index),
            (Action::Letter(seed), Some(AnyPuzzle::Board(digits))) => {
                if let Some(numbers) = digits.numbers() {
                    let (lettered, _) = Puzzle::encode(&numbers, &mut Random::new(seed));
                    self.change(digits.with_board(lettered.board().clone()).into());
                }
            }
            (Action::GiveDigits, Some(puzzle)) => {
                if let Some(givens) = self.givens.take() {
                    self.change(puzzle.giving(&givens.digits));
                }
            }
            (Action::Design(design), _) => {
                self.change(design.puzzle.clone());
                self.intended = Some(design.solution.clone());
            }
            (Action::Rules(equations), Some(AnyPuzzle::List(list))) => {
                self.change(AnyPuzzle::List(ListPuzzle { equations: equations.into(), ..list }));
            }
            (Action::Revert, _) => {
                self.set_edited_aside();
                self.edited.remove(&self.shown);
                self.show(self.shown);
            }
            (Action::Play, Some(puzzle)) => {
                let level = self.examination.level();
                self.destination = Some(Route::Play(Source::Stored(library.add_puzzle(puzzle, level))));
            }
            (Action::Edit, _) => {
                self.destination = self
                    .draft()
                    .map(|draft| Route::studio(library.add(draft.name(), draft.clone()), draft.furthest_stage()))
            }
            (Action::PlaySet, _) => {
                let key = self.set.as_deref().map(|set| library.receive_set(set.clone()));
                self.destination = key.map(|key| Route::Play(Source::Series(SeriesName::Set(key), None)));
            }
            // A puzzle that is as it came is in its file, or in the text.
            (Action::Keep, Some(puzzle)) if self.is_edited() => {
                _ = library.add_puzzle(puzzle, self.examination.level())
            }
            (Action::KeepAll, _) => {
                let puzzles = self.puzzles().into_iter().map(|puzzle| (puzzle, None));
                self.message = Some(library.add_puzzles(puzzles, "Opened").to_string());
            }
            (Action::Replied(reply), Some(puzzle)) => self.receive(reply, puzzle),
            _ => {}
        }
        // A link's puzzle that is edited has become someone's work.
        self.is_link &= self.edited.is_empty();
        self.is_changed = is_change && !self.is_link;
        self.bookmark(library);
    }
}
