//! Puzzles as documents: to print, to put on a page, or to pass on.
//!
//! A format is a file with `FACTS` and `write`, and a row of the table below.

mod document;
mod drawing;
mod html;
mod json;
mod latex;
mod latex_letters;
mod latex_list;
mod link;
mod list_drawing;
mod svg;
mod text;

use serde::{Deserialize, Serialize};

use document::{AnyEntry, Contents, Facts};
pub use document::{Entry, digits, file_stem, task, task_of};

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
            #[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The word for it in flags and in JSON.
            #[doc(hidden)]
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
}

impl Format {
    /// Its label in a menu.
    #[doc(hidden)]
    pub fn title(self) -> &'static str {
        self.facts().title
    }

    /// The extension of its files, without the dot.
    #[doc(hidden)]
    pub fn extension(self) -> &'static str {
        self.facts().extension
    }

    /// The media type of its files.
    #[doc(hidden)]
    pub fn media_type(self) -> &'static str {
        self.facts().media_type
    }

    /// Whether its answer key gives each puzzle's level. Other formats are spared the grading.
    pub(crate) fn shows_levels(self) -> bool {
        self.facts().shows_levels
    }
}

/// The document. `site` is the address of a hosted studio, which only links use.
pub fn export(entries: &[Entry], format: Format, site: &str) -> String {
    let entries: Vec<AnyEntry> = entries.iter().map(|entry| (entry.0.clone().into(), entry.1.clone())).collect();
    export_graded(&entries, &[], format, site)
}

/// The same for puzzles of either kind, with a level for each puzzle in a worksheet's answer key.
pub(crate) fn export_graded(entries: &[AnyEntry], levels: &[&str], format: Format, site: &str) -> String {
    format.write(&Contents { entries, levels, site })
}
