//! A teacher's set: made from a recipe, named, reordered and added to.

mod order;
mod recipe;
#[cfg(test)]
mod tests;
mod undo;

use itertools::Itertools;

use super::history::History;
use super::library::{GradedPuzzle, Library, Page, SavedSet};
use super::puzzle_kind::request_like;
use super::task::{Outcome, Task};
use super::words::{counted, sentence};
use super::{Reducer, Undoable};
use crate::format::MAX_SET_PUZZLES;
use crate::generate::{Made, Shortfall};
pub use order::Order;
pub use recipe::{BY_GRADE, Portion, usual_recipe};

const USUAL_TITLE: &str = "Calcrostics";

#[derive(Clone)]
pub enum Action {
    /// Another tab may have changed something.
    Refresh,
    Make {
        recipe: Vec<Portion>,
        seed: u64,
    },
    /// Replaces the puzzle with this index by a new one of its kind.
    Swap {
        index: usize,
        seed: u64,
    },
    Stop,
    Rename(String),
    HideHints(bool),
    /// Lets the puzzle with this index change places with the next.
    MoveDown(usize),
    /// With a key for each puzzle.
    SortBy(Vec<u32>),
    Remove(usize),
    Undo,
    Redo,
    /// For the place with this index in the order.
    Made(usize, Outcome<Result<Made, Shortfall>>),
}

#[derive(Clone)]
pub struct SetMaker {
    /// `None` until the set has a puzzle.
    pub key: Option<String>,
    pub title: String,
    pub history: History<SavedSet>,
    pub order: Option<Order>,
    pub message: Option<String>,
    workers: usize,
}

/// Stores these puzzles as a new set, and returns its key. The error says why not.
pub fn set_of(
    title: &str,
    puzzles: Vec<GradedPuzzle>,
    hides_hints: bool,
    library: &mut Library,
) -> Result<String, String> {
    check_count(puzzles.len())?;
    let title = if title.is_empty() { USUAL_TITLE } else { title };
    Ok(library.add(title.to_owned(), SavedSet { puzzles, hides_hints, is_received: false }))
}

fn check_count(count: usize) -> Result<(), String> {
    (count <= MAX_SET_PUZZLES)
        .then_some(())
        .ok_or_else(|| format!("A set holds {MAX_SET_PUZZLES} puzzles at most, not {count}."))
}

fn page(key: Option<&String>) -> Page<'_> {
    Page::Sets(key.map_or("new", String::as_str))
}

impl SetMaker {
    /// Puzzles that were being made go on being made.
    pub fn open(key: Option<String>, workers: usize, library: &Library) -> Self {
        let stored = key.as_ref().and_then(|key| library.get(key)).map(|record| (record.name, record.content));
        let is_missing = key.is_some() && stored.is_none();
        let message = is_missing.then(|| "That set is not in this browser’s library, or cannot be read.".to_owned());
        let (title, set) = stored.unwrap_or_else(|| (USUAL_TITLE.to_owned(), SavedSet::default()));
        let key = key.filter(|_| !is_missing);
        let history = History::open(page(key.as_ref()), set, library);
        let mut order: Option<Order> = library.bookmarks.read(page(key.as_ref())).flatten();
        order.iter_mut().for_each(|order| order.keep_busy(workers));
        Self { key, title, history, order, message, workers }
    }

    pub fn set(&self) -> &SavedSet {
        self.history.present()
    }

    fn edit(&mut self, change: impl FnOnce(&mut SavedSet)) {
        let mut set = self.set().clone();
        change(&mut set);
        self.history.push(set);
    }

    /// Takes in what has been made, as one step of undo.
    fn take_order(&mut self) {
        let Some(order) = self.order.take() else { return };
        let missing = counted(order.wanted() - order.made().count(), "puzzle", "puzzles");
        self.message =
            order.shortfall.as_ref().map(|cause| format!("{missing} could not be made. {}", sentence(cause)));
        self.edit(|set| {
            let replaced = set.puzzles.iter().position(|one| Some(&one.puzzle) == order.replaces.as_ref());
            match replaced.zip(order.made().next()) {
                Some((index, made)) => set.puzzles[index] = made.clone(),
                None => set.puzzles.extend(order.made().cloned()),
            }
        });
    }

    fn act(&mut self, action: Action) {
        let count = self.set().puzzles.len();
        match action {
            Action::Make { recipe, seed } if self.order.is_none() => {
                self.message = check_count(count + recipe.iter().map(|one| one.count as usize).sum::<usize>()).err();
                self.order = self.message.is_none().then(|| Order::new(recipe::requests(&recipe), seed, None));
            }
            Action::Swap { index, seed } if index < count && self.order.is_none() => {
                let GradedPuzzle { puzzle, level } = self.set().puzzles[index].clone();
                self.order = Some(Order::new([request_like(&puzzle, level)].into_iter(), seed, Some(puzzle)));
            }
            Action::Stop => self.take_order(),
            Action::Rename(title) => self.title = title,
            Action::HideHints(hides_hints) => self.edit(|set| set.hides_hints = hides_hints),
            Action::MoveDown(index) if index + 1 < count => self.edit(|set| set.puzzles.swap(index, index + 1)),
            Action::SortBy(keys) if keys.len() == count => self.edit(|set| {
                let sorted = set.puzzles.drain(..).zip(keys).sorted_by_key(|(_, key)| *key);
                set.puzzles = sorted.map(|(puzzle, _)| puzzle).collect();
            }),
            Action::Remove(index) if index < count => self.edit(|set| _ = set.puzzles.remove(index)),
            Action::Undo => self.history.undo(),
            Action::Redo => self.history.redo(),
            Action::Made(index, outcome) => {
                if let Some(order) = &mut self.order {
                    order.receive(index, outcome, &self.history.present().puzzles);
                }
            }
            _ => {}
        }
    }
}

impl Undoable for SetMaker {
    const UNDO: Action = Action::Undo;
    const REDO: Action = Action::Redo;
}

impl Reducer for SetMaker {
    type Action = Action;
    type Step = SavedSet;
    type Bookmark = Option<Order>;

    fn page(&self) -> Page<'_> {
        page(self.key.as_ref())
    }

    fn history(&self) -> Option<&History<SavedSet>> {
        Some(&self.history)
    }

    fn new_bookmark(&mut self, _: &mut Library) -> Option<Option<Order>> {
        Some(self.order.clone())
    }

    fn tasks(&self) -> Vec<Task<Action>> {
        self.order.as_ref().map(Order::tasks).unwrap_or_default()
    }

    fn apply(&mut self, action: Action, library: &mut Library) {
        // What another tab has stored becomes a step, so that this change adds to it.
        if let Some(stored) = self.key.as_ref().and_then(|key| library.get(key)) {
            self.title = stored.name;
            self.history.push(stored.content);
        }
        let before = (self.title.clone(), self.history.present().clone());
        self.act(action);
        match &mut self.order {
            Some(order) if order.is_over() => self.take_order(),
            Some(order) => order.keep_busy(self.workers),
            None => {}
        }
        if (&self.title, self.history.present()) != (&before.0, &before.1) {
            let (title, set) = (self.title.clone(), self.set().clone());
            self.key = Some(match &self.key {
                Some(key) => library.put_set(key, title, set),
                None => library.add(title, set),
            });
        }
    }
}
