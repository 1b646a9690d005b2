//! What the two kinds of worksheet share: their pages, their rules and their QR codes.

use std::ops::Range;

use super::document::{Contents, Item};
use super::options::PerPage;
use crate::format::link::write_link;
use crate::format::qr_code::QrPicture;
use crate::language::{Sentence, Words};
use crate::puzzle::{AnyPuzzle, Diagonals};

pub(super) struct Page {
    /// The indices of its puzzles.
    pub puzzles: Range<usize>,
    /// How many it has room for.
    pub room: PerPage,
}

/// Whether half a page is enough.
fn is_small(entry: &Item) -> bool {
    match &entry.puzzle {
        AnyPuzzle::Board(puzzle) => puzzle.board().frame().size() <= 4,
        AnyPuzzle::List(list) => {
            list.equations.sheet().map_or(list.equations.condition_count(), |sheet| sheet.rows.len()) <= 7
        }
    }
}

impl Contents<'_> {
    pub fn pages(&self) -> Vec<Page> {
        let mut pages = Vec::new();
        let mut start = 0;
        while start < self.entries.len() {
            let rest = &self.entries[start..];
            let (room, count) = match self.options.per_page {
                Some(room) => (room, rest.len().min(room.into())),
                None if is_small(&rest[0]) => {
                    (PerPage::Two, rest.iter().take(2).take_while(|&entry| is_small(entry)).count())
                }
                None => (PerPage::One, 1),
            };
            pages.push(Page { puzzles: start..start + count, room });
            start += count;
        }
        pages
    }

    /// Only those that these puzzles need.
    pub fn rules(&self) -> String {
        let frames = || self.entries.iter().filter_map(|entry| Some(entry.puzzle.as_board()?.board().frame()));
        let rules = [
            Some("rule-letters"),
            frames().next().map(|_| "rule-reading"),
            frames().any(|frame| frame.diagonals() != Diagonals::None).then_some("rule-diagonals"),
        ];
        self.words.paragraph(&rules.into_iter().flatten().map(Sentence::new).collect::<Vec<_>>())
    }

    /// The puzzle's heading, with its level.
    pub fn key_heading(&self, index: usize) -> String {
        let level = self.entries[index].level.map(|level| format!(" ({})", self.words.plain(&level.message())));
        self.heading(index) + &level.unwrap_or_default()
    }

    /// `None` if none is wanted, or if the link is too long. Only a set's link can turn hints off.
    pub fn code(&self, index: usize) -> Option<QrPicture> {
        let options = Some(self.options).filter(|options| options.with_codes)?;
        QrPicture::new(&if options.hides_hints {
            self.set(&self.entries[index..=index]).write_link(&options.site)
        } else {
            write_link(&self.entries[index].puzzle, &options.site)
        })
    }
}
