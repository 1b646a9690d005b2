//! A draft's undo history, and the search that was under way, across a reload.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Search, Studio};
use crate::ui::state::draft::{ChosenFamily, Draft};
use crate::ui::state::history::{History, StoredHistory, share};
use crate::ui::state::library::{Library, Page};
use crate::ui::state::route::Route;

#[derive(Serialize, Deserialize)]
struct Bookmark {
    families: Vec<Rc<ChosenFamily>>,
    history: StoredHistory<StoredDraft>,
    search: Option<Search>,
}

#[derive(Serialize, Deserialize)]
struct StoredDraft {
    /// Without its family, which is large and which many steps share.
    draft: Draft,
    family: Option<usize>,
}

impl Studio {
    fn page(&self) -> Page<'_> {
        Page::Studio(self.key.as_deref().unwrap_or(Route::NEW_DRAFT))
    }

    pub(super) fn write_bookmark(&self, library: &mut Library) {
        let mut families = Vec::new();
        let history = self.history.stored(|draft| StoredDraft {
            draft: Draft { family: None, ..draft.clone() },
            family: draft.family.as_ref().map(|family| share(&mut families, family)),
        });
        library.bookmarks.write(self.page(), &Bookmark { families, history, search: self.search() });
    }

    /// If another tab has changed the draft meanwhile, its change is one more step.
    pub(super) fn resume(&mut self, library: &mut Library) {
        let Some(Bookmark { families, history, search }) = library.bookmarks.read(self.page()) else { return };
        let restore = |StoredDraft { draft, family }| {
            Some(Draft { family: family.and_then(|index| families.get(index)).cloned(), ..draft })
        };
        let Some(mut history) = History::restored(history, restore) else { return };
        history.push(self.draft().clone());
        self.saved = history.present().clone();
        self.history = history;
        if let Some(search) = search {
            // Without the search, or the next new draft would take it up again.
            self.write_bookmark(library);
            self.start_search(search);
        }
    }
}
