//! Puzzles as documents: to print, to put on a page, or to pass on.
//!
//! A format is a file with `FACTS` and `write`, and a row of the table below.

mod document;
mod drawing;
mod html;
mod json;
mod latex;
mod latex_board;
mod latex_letters;
mod latex_list;
mod latex_text;
mod link;
mod list_drawing;
mod options;
mod set;
mod set_link;
mod svg;
mod text;
mod worksheet;

use serde::{Deserialize, Serialize};

use super::json::compact;
use super::limits::{MAX_CREDITS, MAX_FILE_BYTES, MAX_LINK_TEXT, MAX_SET_TEXT};
use super::link::unpadded_text;
use crate::language::Catalogue;
use crate::puzzle::AnyPuzzle;
pub(crate) use document::Item;
use document::{Contents, Facts};
pub use document::{Entry, digits, file_stem};
pub use options::{ExportOptions, PerPage};

/// Facts and writers are reached by separate matches, so a program that only lists the formats links no writer.
macro_rules! formats {
    ($($(#[$doc:meta])* $variant:ident = $name:literal in $file:ident,)*) => {
        /// The kinds of document.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$doc])* #[serde(rename = $name)] $variant,)*
        }

        impl Format {
            /// Every format, in the order of the table.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The word for it in flags and in JSON.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            fn facts(self) -> Facts {
                match self {
                    $(Self::$variant => $file::FACTS,)*
                }
            }

            fn write(self, contents: &Contents) -> String {
                match self {
                    $(Self::$variant => $file::write(contents),)*
                }
            }
        }
    };
}

formats! {
    /// The text format.
    Text = "text" in text,
    /// An object, or a list of them for several puzzles.
    Json = "json" in json,
    /// One picture.
    Svg = "svg" in svg,
    /// A worksheet that compiles with pdflatex.
    Latex = "latex" in latex,
    /// A worksheet to print from a browser.
    Html = "html" in html,
    /// A share link for each puzzle. It never holds the solution.
    Link = "link" in link,
    /// All puzzles as one set for students to work through, in a file.
    Set = "set" in set,
    /// The same in one link.
    SetLink = "set-link" in set_link,
}

impl Format {
    /// Those that a menu of documents offers. Links and sets have buttons of their own.
    #[cfg(any(feature = "web", test))]
    pub(crate) fn documents() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|format| !matches!(format, Self::Link | Self::Set | Self::SetLink))
    }

    /// The extension of its files, without the dot.
    pub fn extension(self) -> &'static str {
        self.facts().extension
    }

    /// The media type of its files.
    pub fn media_type(self) -> &'static str {
        self.facts().media_type
    }

    /// Whether its answer key gives levels and worked solutions. Other formats are spared the reasoning.
    pub(crate) fn is_worksheet(self) -> bool {
        self.facts().is_worksheet
    }
}

/// The document. `site` is the address of a hosted studio, which only links use.
pub fn export(entries: &[Entry], format: Format, site: &str) -> String {
    let items: Vec<Item> = entries.iter().map(|entry| Item::new(entry.0.clone().into(), entry.1.clone())).collect();
    export_items(&items, format, &ExportOptions { site: site.to_owned(), ..ExportOptions::default() })
}

pub(crate) fn export_items(entries: &[Item], format: Format, options: &ExportOptions) -> String {
    format.write(&Contents { entries, options, words: &Catalogue::of(&options.language) })
}

/// Whether a document of these puzzles, with this title, stays within what is read back.
pub(crate) fn has_room(puzzles: &[AnyPuzzle], format: Format, title: &str) -> bool {
    let mut texts = puzzles.iter().map(unpadded_text);
    match format {
        Format::Link => texts.all(|text| text.len() <= MAX_LINK_TEXT),
        Format::Set | Format::SetLink => {
            // The rest of the JSON is short.
            let length = 200 + compact(title).len() + texts.map(|text| compact(&text).len() + 8).sum::<usize>();
            title.len() <= MAX_CREDITS && length <= if format == Format::Set { MAX_FILE_BYTES } else { MAX_SET_TEXT }
        }
        _ => true,
    }
}
