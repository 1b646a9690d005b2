//! The play page: the puzzle at hand, the student's moves, and hints.

mod help;
mod link;
mod progress;
mod saving;
mod series;
#[cfg(test)]
mod series_tests;
mod speech;
pub mod stock;
#[cfg(test)]
mod tests;
mod trial;
#[cfg(test)]
mod trial_tests;
mod tutorial;
mod walkthrough;

use std::collections::BTreeSet;
use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Reducer;
use super::date::Date;
use super::examination::Finding;
use super::history::{History, UndoStep};
use super::library::{Library, Page, Settings};
use super::puzzle_kind::request_like;
use super::route::{Route, Source};
use super::task::{Outcome, Task};
use crate::deduce::{Attempt, Level};
use crate::generate::Request;
use crate::jobs::tutoring::FindBetter;
use crate::puzzle::{AnyPuzzle, Position, Puzzle};
pub use help::{Detail, Help, Purpose, Reply};
pub use progress::{Progress, Truth};
pub use series::{Series, Standing};
use speech::Moment;
pub use tutorial::TUTORIAL;
pub use walkthrough::Walkthrough;

/// One step of undo: which puzzle, and what is written on it.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub key: String,
    pub attempt: Attempt,
}

impl UndoStep for Snapshot {
    type Stored = Self;
    type Shared = ();

    fn store(&self, _: &mut Vec<()>) -> Self {
        self.clone()
    }

    fn restore(stored: Self, _: &[()]) -> Option<Self> {
        Some(stored)
    }
}

/// The puzzle at hand.
#[derive(PartialEq, Eq)]
pub struct OpenPuzzle {
    pub name: String,
    pub puzzle: AnyPuzzle,
    pub level: Option<Level>,
    pub letters: Vec<char>,
    /// If it is a daily puzzle.
    pub day: Option<Date>,
}

#[derive(Clone)]
pub enum Action {
    Open {
        source: Source,
        today: Date,
    },
    New {
        request: Request,
        seed: u64,
    },
    /// A new puzzle like the one at hand.
    Another(u64),
    /// Another tab may have changed something.
    Refresh,
    Select(char),
    /// Goes this many letters further on, or steps in the walkthrough.
    Advance(isize),
    /// Selects a line through this place, and the next letter in it.
    Tap(Position),
    ShowLine(usize),
    ToggleZoom,
    Digit(u8),
    Erase,
    Strike(char, u8),
    /// Strikes the row with this index out of the table of cases, or puts it back.
    StrikeCase(usize),
    TogglePencil,
    /// The next digit starts a trial, or no longer does.
    ToggleSuppose,
    KeepTrial,
    TakeBackTrial,
    Undo,
    Redo,
    Restart,
    /// Asks for a hint, or for more of it.
    Hint,
    Check,
    DismissHelp,
    Walkthrough,
    NextInTutorial,
    CloseLesson,
    Settings(Settings),
    Cancel,
    Replied(Outcome<Reply>),
    /// Whether there is a better value than that of the digits.
    Compared(Outcome<bool>),
    /// On the puzzle of a link.
    Examined(Outcome<Finding>),
}

#[derive(Clone, Default)]
pub struct Play {
    history: Option<History<Snapshot>>,
    pub current: Option<Rc<OpenPuzzle>>,
    pub progress: Option<Rc<Progress>>,
    pub settings: Settings,
    pub selected: Option<char>,
    pub line: Option<usize>,
    pub is_pencil: bool,
    pub is_supposing: bool,
    pub pending: Option<(Purpose, Task<Action>)>,
    link_check: Option<link::LinkCheck>,
    comparison: Option<Task<Action>>,
    /// Where to go in place of this page.
    pub destination: Option<Route>,
    pub help: Option<Help>,
    pub walkthrough: Option<Walkthrough>,
    /// The index of the coach's step.
    pub tutorial: Option<usize>,
    /// With the index of the puzzle at hand.
    pub series: Option<(Rc<Series>, usize)>,
    pub is_lesson_closed: bool,
    pub is_zoomed: bool,
    pub message: Option<String>,
    /// What a screen reader should say about the last move.
    pub announcement: String,
}

impl Play {
    pub fn snapshot(&self) -> Option<&Snapshot> {
        self.history.as_ref().map(|history| history.present().as_ref())
    }

    pub fn is_making_a_puzzle(&self) -> bool {
        matches!(self.pending, Some((Purpose::Puzzle, _)))
    }

    /// The address that a reload should come back to, if it is not the one that was opened.
    pub fn address(&self) -> Option<Route> {
        let key = &self.snapshot()?.key;
        let is_unproven = self.link_check.as_ref().is_some_and(|check| check.key == *key);
        let is_settled = self.current.is_some() && self.destination.is_none() && !self.is_making_a_puzzle();
        let route = match &self.series {
            Some((series, index)) => Some(series.route(Some(*index))),
            None => (!is_unproven).then(|| Route::Play(Source::Stored(key.clone()))),
        };
        route.filter(|_| is_settled && self.tutorial.is_none())
    }

    /// What is on the board: the student's work, or how far the walkthrough has come.
    pub fn shown(&self) -> Option<(&Attempt, &Rc<Progress>)> {
        match &self.walkthrough {
            Some(walkthrough) => Some((&walkthrough.attempt, &walkthrough.progress)),
            None => self.snapshot().map(|snapshot| &snapshot.attempt).zip(self.progress.as_ref()),
        }
    }

    /// The indices of the conditions to write out.
    pub fn lines_at_hand(&self) -> &[usize] {
        let hinted = self.hinted_lines();
        if hinted.is_empty() || (self.step().is_none() && self.line.is_some()) { self.line.as_slice() } else { hinted }
    }

    /// The letters whose digits on the board are only supposed. A solved board has none.
    pub fn supposed(&self) -> Vec<char> {
        self.shown().filter(|_| !self.is_solved()).map(|(attempt, _)| attempt.supposed()).unwrap_or_default()
    }

    pub fn can_undo(&self) -> bool {
        self.history.as_ref().is_some_and(History::can_undo)
    }

    pub fn can_redo(&self) -> bool {
        self.history.as_ref().is_some_and(History::can_redo)
    }

    pub fn is_solved(&self) -> bool {
        self.progress.as_ref().is_some_and(|progress| progress.is_solved)
    }

    /// Whether lines show if they are true or false.
    pub fn shows_errors(&self) -> bool {
        !self.settings.hide_errors || self.is_solved() || matches!(self.help, Some(Help::Check(_)))
    }

    fn push(&mut self, snapshot: Snapshot) {
        match &mut self.history {
            Some(history) => history.push(snapshot),
            None => self.history = Some(History::new(snapshot)),
        }
    }

    fn write(&mut self, change: impl FnOnce(&mut Attempt)) {
        if let Some(mut snapshot) = self.snapshot().cloned() {
            change(&mut snapshot.attempt);
            snapshot.attempt.forget_stale_reasons();
            self.push(snapshot);
        }
    }

    fn restart(&mut self) {
        self.write(|attempt| *attempt = Attempt::default());
        self.tutorial = self.tutorial.and(Some(0));
    }

    fn strike(&mut self, letter: char, digit: u8) {
        self.write(|attempt| toggle(attempt.struck.entry(letter).or_default(), digit));
    }

    fn strike_case(&mut self, row: usize) {
        self.write(|attempt| attempt.cases.iter_mut().for_each(|cases| toggle(&mut cases.struck, row)));
    }

    /// Brings all that follows from the digits up to date.
    fn judge(&mut self, before: &Snapshot) {
        // Help was for the digits before.
        self.help = None;
        self.walkthrough = None;
        self.pending.take_if(|(purpose, _)| matches!(purpose, Purpose::Hint | Purpose::Check));
        let Some((current, now)) = self.current.clone().zip(self.snapshot().cloned()) else { return };
        let progress = Rc::new(Progress::new(&current.puzzle, &now.attempt.entries));
        let job = || FindBetter(current.puzzle.clone(), now.attempt.entries.clone());
        self.comparison = progress.needs_comparing.then(|| Task::new(&job(), Action::Compared));
        let earlier = self.progress.replace(progress.clone()).filter(|_| now.key == before.key);
        let announce = |earlier: Rc<Progress>| {
            let before = Moment { attempt: &before.attempt, progress: &earlier };
            let after = Moment { attempt: &now.attempt, progress: &progress };
            speech::announce(before, after, self.shows_errors())
        };
        self.announcement = earlier.map(announce).unwrap_or_default();
    }

    fn select_among(&mut self, letters: &[char], step: isize) {
        let place = letters.iter().position(|&letter| Some(letter) == self.selected);
        let next = place.map_or(0, |place| (place + letters.len()).saturating_add_signed(step) % letters.len());
        self.selected = letters.get(next).copied().or(self.selected);
    }

    fn tap(&mut self, position: Position) {
        let Some(progress) = self.progress.clone() else { return };
        let Some(board) = self.current.as_ref().and_then(|current| current.puzzle.as_board()).map(Puzzle::board) else {
            return;
        };
        let through = progress.lines.iter().positions(|line| line.positions.contains(&position)).collect_vec();
        let place = through.iter().position(|&index| Some(index) == self.line);
        let Some(cell) = board.frame().cell_at(position) else {
            // Two diagonals share an operator, so another tap gives the other.
            self.line = through.iter().cycle().nth(place.map_or(0, |place| place + 1)).copied();
            return;
        };
        let letters = board.cells()[cell].words().flat_map(|word| word.letters()).unique().collect_vec();
        // The coach keeps its own line in view.
        self.line = through.get(place.unwrap_or(0)).copied().filter(|_| self.tutorial.is_none());
        self.select_among(&letters, 1);
    }

    fn act(&mut self, action: Action, library: &mut Library) {
        let current = self.current.clone();
        let letters = current.as_ref().map_or(&[][..], |current| &current.letters);
        match (action, self.selected) {
            (Action::Open { source, today }, _) => self.open(source, today, library),
            (Action::New { request, seed }, _) => self.ask_for_puzzle(request, seed),
            (Action::Another(seed), _) => {
                let request = current.as_deref().map(|one| request_like(&one.puzzle, one.level)).unwrap_or_default();
                self.act(Action::New { request, seed }, library);
            }
            (Action::Select(letter), _) if letters.contains(&letter) => self.selected = Some(letter),
            (Action::Advance(by), _) if self.walkthrough.is_some() => self.walk(by),
            (Action::Advance(step), _) => self.select_among(letters, step),
            (Action::Tap(position), _) => self.tap(position),
            (Action::ShowLine(line), _) => self.line = Some(line),
            (Action::ToggleZoom, _) => self.is_zoomed = !self.is_zoomed,
            (Action::Digit(digit), Some(letter))
                if current.as_ref().is_some_and(|one| !one.puzzle.allows(letter, digit)) => {}
            (Action::Digit(digit), Some(letter)) if self.is_pencil => self.strike(letter, digit),
            (Action::Digit(digit), Some(letter)) if self.is_supposing => {
                self.is_supposing = false;
                self.write(|attempt| attempt.suppose(letter, digit));
            }
            (Action::Digit(digit), Some(letter)) => self.write(|attempt| attempt.enter(letter, digit)),
            (Action::Erase, Some(letter)) => self.write(|attempt| attempt.erase(letter)),
            (Action::Strike(letter, digit), _) => self.strike(letter, digit),
            (Action::StrikeCase(row), _) if self.walkthrough.is_none() => self.strike_case(row),
            (Action::TogglePencil, _) => (self.is_pencil, self.is_supposing) = (!self.is_pencil, false),
            (Action::ToggleSuppose, _) => {
                (self.is_supposing, self.is_pencil) = (!self.is_supposing, false);
                (self.help, self.walkthrough) = (None, None);
            }
            (Action::KeepTrial, _) => self.write(|attempt| _ = attempt.trials.pop()),
            (Action::TakeBackTrial, _) => self.take_back_trial(),
            (Action::Undo, _) => {
                if let Some(history) = &mut self.history {
                    history.undo();
                }
            }
            (Action::Redo, _) => {
                if let Some(history) = &mut self.history {
                    history.redo();
                }
            }
            (Action::Restart, _) => self.restart(),
            (Action::Hint, _) => self.hint(),
            (Action::Check, _) => self.ask(Purpose::Check),
            (Action::DismissHelp, _) => (self.help, self.walkthrough, self.is_supposing) = (None, None, false),
            (Action::Walkthrough, _) => self.ask(Purpose::Walkthrough),
            (Action::NextInTutorial, _) => {
                self.tutorial = self.tutorial.map(|step| (step + 1).min(TUTORIAL.len() - 1));
                self.line = None;
            }
            (Action::CloseLesson, _) => self.is_lesson_closed = true,
            (Action::Settings(settings), _) => library.set_settings(settings),
            (Action::Cancel, _) => self.pending = None,
            (Action::Refresh, _) => self.refresh_heading(library),
            (Action::Examined(finding), _) => {
                self.go_on_with_link(finding, library);
                self.refresh_heading(library);
            }
            (Action::Compared(has_better), _) => self.end_comparison(has_better, library),
            (Action::Replied(reply), _) => self.receive(reply, library),
            _ => {}
        }
    }
}

fn toggle<T: Ord>(set: &mut BTreeSet<T>, member: T) {
    if !set.remove(&member) {
        set.insert(member);
    }
}

impl Reducer for Play {
    type Action = Action;
    type Step = Snapshot;
    type Bookmark = ();

    fn page(&self) -> Page<'_> {
        Page::Play
    }

    fn history(&self) -> Option<&History<Snapshot>> {
        self.history.as_ref()
    }

    fn new_bookmark(&mut self, _: &mut Library) -> Option<()> {
        None
    }

    fn tasks(&self) -> Vec<Task<Action>> {
        let check = self.link_check.iter().flat_map(|check| &check.task);
        self.pending.iter().map(|(_, task)| task).chain(check).chain(&self.comparison).cloned().collect()
    }

    fn apply(&mut self, action: Action, library: &mut Library) {
        let before = self.snapshot().cloned().unwrap_or_default();
        self.catch_up(library);
        let caught_up = self.snapshot().cloned().unwrap_or_default();
        if caught_up != before {
            self.help = None;
        }
        let is_fresh = matches!(action, Action::Open { .. });
        if !matches!(action, Action::Refresh) {
            self.message = None;
        }
        self.act(action, library);
        self.settings = library.settings();
        if let Some(now) = self.snapshot().cloned().filter(|now| *now != before || is_fresh) {
            if now.key != before.key || self.current.is_none() {
                self.load_puzzle(is_fresh, library);
            }
            if now.key != before.key || is_fresh {
                self.load_series(library);
            }
            if now != caught_up {
                self.save(library);
            }
            self.judge(&before);
            self.keep_standing(library);
        }
        self.keep_tutorial(library);
    }
}
