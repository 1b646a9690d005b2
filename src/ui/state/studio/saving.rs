//! Drafts in the library.

use super::Studio;
use crate::ui::state::draft::Draft;
use crate::ui::state::library::{Content, Library, Slot};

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
                self.key = Some(library.add_draft(&draft));
            }
        }
        // The student's view may have been opened before the title was corrected.
        if let Some(puzzle) =
            draft.puzzle().filter(|_| (&draft.title, &draft.author) != (&self.saved.title, &self.saved.author))
        {
            library.retitle(&puzzle.into());
        }
        self.saved = draft;
    }
}
