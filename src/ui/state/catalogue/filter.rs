//! What the library page is asked to show.

use serde::{Deserialize, Serialize};

use crate::deduce::Level;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Puzzle,
    Draft,
    Run,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    NotStarted,
    Begun,
    Solved,
}

/// `None` lets all through.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Filter {
    pub search: String,
    pub kind: Option<Kind>,
    pub level: Option<Level>,
    pub status: Option<Status>,
}

/// Whether a text in lower case has all the words of the search.
pub(super) fn has_words(text: &str, search: &str) -> bool {
    search.to_lowercase().split_whitespace().all(|word| has_word(text, word) || has_typed_signs(text, word))
}

/// A number must stand whole, so that "no. 12" does not find number 120.
fn has_word(text: &str, word: &str) -> bool {
    let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
    if is_number { text.split(|c: char| !c.is_ascii_digit()).any(|number| number == word) } else { text.contains(word) }
}

/// Keyboards have no × or −, so "7x7" finds "7 × 7".
fn has_typed_signs(text: &str, word: &str) -> bool {
    word.contains(['x', '*', '-', '/', '×'])
        && text.replace(' ', "").contains(&word.replace(['x', '*'], "×").replace('-', "−").replace('/', "÷"))
}
