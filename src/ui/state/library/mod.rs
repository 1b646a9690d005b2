//! What the user keeps: puzzles with their progress, sets, drafts and settings.
//!
//! Each record has a key of its own and is read afresh before it is changed, so that tabs do not
//! overwrite each other. A record that cannot be read is never written to.

mod backend;
mod backup;
mod bookmarks;
mod merge;
mod puzzles;
mod record;
mod sets;
#[cfg(test)]
pub mod tests;

use std::cell::Cell;
use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::draft::Draft;
pub use backend::{Backend, Fault, Memory};
pub use backup::Restored;
pub use bookmarks::{Bookmarks, Page};
pub use record::{
    Content, GradedPuzzle, Origin, Playable, Record, SavedPuzzle, SavedSet, SeriesName, Settings, Slot, Unreadable,
};

const SETTINGS: &str = "settings";

pub struct Library {
    backend: Box<dyn Backend>,
    /// What the backend refused. It stays usable here, and is offered again after each success.
    unsaved: BTreeMap<String, (String, Fault)>,
    pub bookmarks: Bookmarks,
    last_time: Cell<u64>,
    /// How often this tab has stored a record.
    pub writes: usize,
}

impl Library {
    pub fn new(backend: Box<dyn Backend>, bookmarks: Bookmarks) -> Self {
        Self { backend, unsaved: BTreeMap::new(), bookmarks, last_time: Cell::default(), writes: 0 }
    }

    /// Why the browser is not storing some of the work.
    pub fn fault(&self) -> Option<Fault> {
        self.unsaved.values().map(|(_, fault)| *fault).find(|&fault| fault != Fault::TooLarge)
    }

    pub fn is_unsaved(&self, key: &str) -> bool {
        self.unsaved.contains_key(key)
    }

    /// Whether a reload loses no work.
    pub fn survives_reload(&self) -> bool {
        self.unsaved.is_empty() && self.bookmarks.survive_reload()
    }

    /// Whether closing the tab loses no work.
    pub fn survives_closing(&self) -> bool {
        self.unsaved.is_empty() && self.bookmarks.survive_closing()
    }

    /// The unsaved records as text, which [`Library::adopt_unsaved`] reads.
    pub fn unsaved(&self) -> String {
        let texts: BTreeMap<&String, &String> = self.unsaved.iter().map(|(key, (text, _))| (key, text)).collect();
        serde_json::to_string(&texts).expect("strings can be written")
    }

    pub fn adopt_unsaved(&mut self, unsaved: &str) {
        for (key, text) in serde_json::from_str::<BTreeMap<String, String>>(unsaved).unwrap_or_default() {
            self.put_text(&key, text);
        }
    }

    /// Never the same twice, so that records which are stored together keep their order.
    pub fn now(&self) -> u64 {
        self.last_time.set(self.backend.now().max(self.last_time.get() + 1));
        self.last_time.get()
    }

    pub fn text(&self, key: &str) -> Option<String> {
        self.unsaved.get(key).map(|(text, _)| text.clone()).or_else(|| self.backend.get(key))
    }

    fn keys(&self) -> Vec<String> {
        self.backend.keys().into_iter().chain(self.unsaved.keys().cloned()).sorted().dedup().collect()
    }

    fn put_text(&mut self, key: &str, text: String) {
        self.writes += 1;
        self.unsaved.remove(key);
        match self.backend.set(key, &text) {
            Ok(()) => self.retry(),
            Err(fault) => {
                self.unsaved.insert(key.to_owned(), (text, fault));
            }
        }
    }

    /// Stops at the first refusal, since there may be hundreds.
    fn retry(&mut self) {
        let mut has_room = true;
        self.unsaved.retain(|key, (text, fault)| {
            if *fault == Fault::TooLarge {
                return true;
            }
            has_room = has_room && self.backend.set(key, text).is_ok();
            !has_room
        });
    }

    fn load<T: DeserializeOwned>(&self, key: &str) -> Slot<T> {
        self.text(key).map_or(Slot::Vacant, |text| record::decode(&text))
    }

    pub(super) fn store(&mut self, key: &str, value: &impl Serialize) {
        self.put_text(key, record::encode(value));
    }

    pub fn read(&self, key: &str) -> Slot<Record> {
        self.text(key).map_or(Slot::Vacant, |text| record::decode_record(&text))
    }

    /// All records, the latest first, and then those that cannot be read.
    pub fn list(&self) -> Vec<(String, Slot<Record>)> {
        let keys = self.keys().into_iter().filter(|key| key != SETTINGS);
        let slots = keys.map(|key| (key.clone(), self.read(&key)));
        slots.sorted_by_cached_key(|(_, slot)| std::cmp::Reverse(slot.as_ref().map(|record| record.updated))).collect()
    }

    pub fn playable(&self, key: &str) -> Option<Record<Playable>> {
        record::decode_playable(&self.text(key)?)
    }

    /// All puzzles and sets, the latest first.
    pub fn playables(&self) -> impl Iterator<Item = (String, Record<Playable>)> + use<> {
        let records = self.keys().into_iter().filter_map(|key| Some((key.clone(), self.playable(&key)?)));
        records.sorted_by_cached_key(|(_, record)| std::cmp::Reverse(record.updated))
    }

    fn put_playable(&mut self, key: &str, name: String, content: Playable) {
        self.store(key, &Record { name, updated: self.now(), content });
    }

    /// The first of `stem`, `stem-2`, … that is vacant or that `is_same` accepts.
    fn key_after(&self, stem: &str, is_same: impl Fn(&str) -> bool) -> String {
        let keys = std::iter::once(stem.to_owned()).chain((2..).map(|number| format!("{stem}-{number}")));
        keys.into_iter().find(|key| self.text(key).is_none() || is_same(key)).unwrap_or_default()
    }

    /// Keeps a record in this tab alone, where it is listed and backed up like the others.
    pub fn hold(&mut self, key: &str, record: &Record) {
        self.unsaved.insert(key.to_owned(), (record::encode(record), Fault::TooLarge));
    }

    pub fn vacant_key(&self, stem: &str) -> String {
        self.key_after(stem, |_| false)
    }

    /// Stores a record under a new key, and returns that.
    pub fn add(&mut self, stem: &str, name: String, content: Content) -> String {
        let key = self.vacant_key(stem);
        self.store(&key, &Record { name, updated: self.now(), content });
        key
    }

    /// Changes a record as it is stored now. False if there is none that can be read.
    pub fn update(&mut self, key: &str, change: impl FnOnce(&mut Record)) -> bool {
        let Slot::Holds(mut record) = self.read(key) else { return false };
        change(&mut record);
        record.updated = self.now();
        self.store(key, &record);
        true
    }

    /// Adds the draft as a new record, and returns the key.
    pub fn add_draft(&mut self, draft: &Draft) -> String {
        self.add(&format!("draft-{:x}", self.now()), draft.name(), Content::Draft(Box::new(draft.clone())))
    }

    pub fn duplicate(&mut self, key: &str) {
        if let Slot::Holds(record) = self.read(key) {
            self.add(key, format!("{} (copy)", record.name), record.content);
        }
    }

    /// Returns the text that [`Library::undelete`] takes.
    pub fn delete(&mut self, key: &str) -> Option<String> {
        let text = self.text(key);
        self.unsaved.remove(key);
        self.backend.remove(key);
        self.retry();
        text
    }

    pub fn settings(&self) -> Settings {
        self.load::<Settings>(SETTINGS).as_ref().copied().unwrap_or_default()
    }

    pub fn set_settings(&mut self, settings: Settings) {
        if let (Slot::Unreadable(_), Some(text)) = (self.load::<Settings>(SETTINGS), self.text(SETTINGS)) {
            self.put_text(&self.vacant_key("old-settings"), text);
        }
        self.store(SETTINGS, &settings);
    }
}
