//! Drafts in the library.

use super::{Draft, Stage, Studio};
use crate::ui::state::library::{Content, Library, Slot};
use crate::ui::state::words::shape;

impl Studio {
    /// Saves a copy if another tab has changed the stored draft since this one last did.
    pub(super) fn save(&mut self, library: &mut Library) {
        let draft = self.history.present().clone();
        let content = |draft: &Draft| Content::Draft(Box::new(draft.clone()));
        let stored = self.key.as_ref().map(|key| (key, library.read(key)));
        match stored {
            Some((key, Slot::Holds(record))) if record.content == content(&self.saved) => {
                library.update(key, |record| {
                    if record.name == self.saved.name() {
                        record.name = draft.name();
                    }
                    record.content = content(&draft);
                });
            }
            other => {
                self.has_forked |= matches!(other, Some((_, Slot::Holds(_))));
                self.key = Some(draft.store(library));
            }
        }
        self.saved = draft;
    }
}

impl Draft {
    /// Adds it to the library as a new record, and returns the key.
    pub fn store(&self, library: &mut Library) -> String {
        library.add(&format!("draft-{:x}", library.now()), self.name(), Content::Draft(Box::new(self.clone())))
    }

    fn name(&self) -> String {
        if self.title.trim().is_empty() {
            format!("Draft, {}", shape(self.frame()))
        } else {
            self.title.trim().to_owned()
        }
    }

    pub fn furthest_stage(&self) -> Stage {
        match self {
            Self { lettered: Some(_), .. } => Stage::Puzzle,
            Self { family: Some(_), .. } | Self { found: Some(_), .. } => Stage::Numbers,
            _ => Stage::Operators,
        }
    }
}
