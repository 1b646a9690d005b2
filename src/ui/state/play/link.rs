//! A share link is played at once, while the engine loads and examines its puzzle.

use std::rc::Rc;

use super::Play;
use crate::deduce::Attempt;
use crate::engine::job::Reply;
use crate::format::read_link;
use crate::puzzle::AnyPuzzle;
use crate::ui::state::examination::Examination;
use crate::ui::state::library::Library;
use crate::ui::state::route::Route;
use crate::ui::state::task::{Task, Ticket};

/// A link whose puzzle is not yet proven unique and graded.
#[derive(Clone)]
pub struct LinkCheck {
    link: String,
    puzzle: Rc<AnyPuzzle>,
    pub key: String,
    /// Whether following the link added the record.
    is_new: bool,
    examination: Examination,
    pub task: Option<Task>,
}

impl Play {
    /// Returns the puzzle's key. A link that holds no letter puzzle goes to the Open page, which says why.
    pub(super) fn follow(&mut self, link: String, library: &mut Library) -> Option<String> {
        let Some(puzzle) = read_link(&link).filter(|puzzle| !puzzle.letters().is_empty()) else {
            self.destination = Some(Route::Open(Some(link)));
            return None;
        };
        let known = library.puzzle(&library.key_for(&puzzle));
        let key = library.add_puzzle(puzzle.clone(), None);
        // Only a puzzle that was proven unique has a level.
        if known.as_ref().is_none_or(|known| known.level.is_none()) {
            let examination = Examination::default();
            let task = examination.next_job(&puzzle).map(Task::new);
            let (puzzle, is_new) = (Rc::new(puzzle), known.is_none());
            self.link_check = Some(LinkCheck { link, puzzle, key: key.clone(), is_new, examination, task });
        }
        Some(key)
    }

    pub(super) fn is_link_check(&self, ticket: Ticket) -> bool {
        self.link_check.as_ref().and_then(|check| check.task.as_ref()).is_some_and(|task| task.ticket == ticket)
    }

    pub(super) fn go_on_with_link(&mut self, reply: Reply, library: &mut Library) {
        let Some(mut check) = self.link_check.take() else { return };
        if let Reply::Failed(message) = reply {
            self.message = Some(message);
            return;
        }
        check.examination.take(reply);
        if !check.examination.is_unique() {
            return self.refuse(check, library);
        }
        check.task = check.examination.next_job(&check.puzzle).map(Task::new);
        match check.examination.level() {
            Some(level) => _ = library.update_puzzle(&check.key, |saved| saved.level = Some(level)),
            None => self.link_check = Some(check),
        }
    }

    /// The record stays if the student has written on it meanwhile.
    fn refuse(&mut self, check: LinkCheck, library: &mut Library) {
        let saved = library.puzzle(&check.key);
        let is_untouched = saved.is_some_and(|saved| saved.attempt == Attempt::default() && saved.notes.is_empty());
        if check.is_new && is_untouched {
            library.delete(&check.key);
        }
        if self.snapshot().is_some_and(|snapshot| snapshot.key == check.key) {
            self.destination = Some(Route::Open(Some(check.link)));
        }
    }
}
