//! The library on a backend in memory, which several "tabs" can share.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Backend, Content, Fault, Library, Restored, SavedPuzzle, Slot, Unreadable};
use crate::engine::job::{Reply, run};
use crate::format::read_puzzle;
use crate::ui::state::task::Task;

#[derive(Clone, Default)]
pub struct Memory {
    pub items: Rc<RefCell<BTreeMap<String, String>>>,
    pub is_full: Rc<Cell<bool>>,
    clock: Rc<Cell<u64>>,
}

impl Memory {
    pub fn tab(&self) -> Library {
        Library::new(Box::new(self.clone()))
    }
}

impl Backend for Memory {
    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Fault> {
        if self.is_full.get() {
            return Err(Fault::Full);
        }
        self.items.borrow_mut().insert(key.to_owned(), value.to_owned());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }

    fn now(&self) -> u64 {
        self.clock.replace(self.clock.get() + 1)
    }
}

/// What a worker would reply.
pub fn replies(task: &Task) -> Vec<Reply> {
    let mut replies = Vec::new();
    let last = run((*task.job).clone(), || 0, &mut |event| replies.push(Reply::Event(Box::new(event))));
    replies.push(last);
    replies
}

pub fn papers_puzzle() -> SavedPuzzle {
    SavedPuzzle::new(read_puzzle(include_str!("../../../../puzzles/paper-3x3.puzzle")).unwrap(), None)
}

#[test]
fn the_same_board_resumes_whatever_its_title() {
    let mut library = Memory::default().tab();
    let key = library.add_saved_puzzle(papers_puzzle(), "First".to_owned());
    library.update_puzzle(&key, |saved| saved.notes = "e = 1".to_owned());
    let mut retitled = papers_puzzle();
    retitled.puzzle.title = "Other".to_owned();
    assert_eq!(library.add_saved_puzzle(retitled, "Other".to_owned()), key);
    assert_eq!((library.list().len(), library.puzzle(&key).unwrap().notes.as_str()), (1, "e = 1"));
}

#[test]
fn damaged_and_newer_records_are_kept_aside_and_backed_up() {
    for (text, why) in
        [("{\"version\":1,\"da", Unreadable::Damaged), ("{\"version\":2,\"other\":[]}", Unreadable::Newer)]
    {
        let memory = Memory::default();
        let mut library = memory.tab();
        let key = library.add_saved_puzzle(papers_puzzle(), String::new());
        memory.set(&key, text).unwrap();
        assert!(!library.update(&key, |record| record.name.clear()));
        assert_ne!(library.add_saved_puzzle(papers_puzzle(), String::new()), key);
        assert_eq!((library.read(&key), memory.get(&key).as_deref()), (Slot::Unreadable(why), Some(text)));

        let mut elsewhere = Memory::default().tab();
        elsewhere.restore(&library.backup()).unwrap();
        assert_eq!(elsewhere.list(), library.list());
    }
}

#[test]
fn work_goes_on_while_storage_is_full_and_is_saved_afterwards() {
    let memory = Memory::default();
    let mut library = memory.tab();
    memory.is_full.set(true);
    let key = library.add_saved_puzzle(papers_puzzle(), String::new());
    assert_eq!(
        (library.fault(), library.puzzle(&key), memory.keys().len()),
        (Some(Fault::Full), Some(papers_puzzle()), 0)
    );
    assert!(library.backup().contains(&key));
    memory.is_full.set(false);
    library.set_settings(library.settings());
    assert_eq!((library.fault(), memory.tab().puzzle(&key)), (None, Some(papers_puzzle())));
}

#[test]
fn restoring_overwrites_nothing() {
    let mut library = Memory::default().tab();
    let key = library.add_saved_puzzle(papers_puzzle(), String::new());
    let backup = library.backup();
    library.update_puzzle(&key, |saved| saved.seconds = 9);
    assert_eq!(library.restore(&backup), Ok(Restored { added: 1, already_there: 0 }));
    assert_eq!(library.restore(&backup), Ok(Restored { added: 0, already_there: 1 }));
    assert_eq!((library.list().len(), library.puzzle(&key).unwrap().seconds), (2, 9));
    assert!(library.restore(&backup[..backup.len() / 2]).unwrap_err().contains("not a whole"));
    assert!(
        library.restore(&backup.replacen("\"version\": 1", "\"version\": 2", 1)).unwrap_err().contains("version 2")
    );
}

#[test]
fn a_backup_of_version_1_opens_whole() {
    let mut library = Memory::default().tab();
    library.restore(include_str!("../../../../tests/fixtures/backup-v1.json")).unwrap();
    let records: Vec<_> =
        library.list().into_iter().map(|(key, slot)| (key, slot.as_ref().unwrap().content.clone())).collect();
    let [(_, Content::Draft(draft)), (key, Content::Puzzle(stored))] = &records[..] else { panic!("{records:?}") };
    assert_eq!(
        (stored.attempt.entries[&'e'], stored.attempt.is_struck('a', 0), stored.notes.as_str(), stored.seconds),
        (1, true, "e is a carry", 75)
    );
    assert_eq!(&library.add_saved_puzzle(papers_puzzle(), String::new()), key);
    assert!(library.settings().hide_timer);

    let family = draft.family.as_ref().unwrap().read(draft.frame()).unwrap();
    let numbers = crate::ui::state::studio::CellValues::new(draft, Some(&family)).numbers(draft.frame());
    let lettered = draft.lettered.as_ref().unwrap();
    assert_eq!(numbers, lettered.puzzle.with_givens(&lettered.solution).numbers());
    assert_eq!((draft.title.as_str(), draft.grid.cells()[0].is_some()), ("Round 1", true));
}
