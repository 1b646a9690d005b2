//! What the library page is asked to show.

use serde::{Deserialize, Serialize};

use crate::deduce::Level;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    Puzzle,
    Draft,
    Run,
    Set,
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

/// The words of a search, in lower case. A number belongs to the word before it, so that "batch 7" does not find
/// every batch of 7 × 7.
pub(super) fn terms(search: &str) -> Vec<String> {
    let mut terms: Vec<String> = Vec::new();
    for word in search.to_lowercase().split_whitespace() {
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        match terms.last_mut().filter(|last| is_number && !last.ends_with(is_digit)) {
            Some(last) => *last = format!("{last} {word}"),
            None => terms.push(word.to_owned()),
        }
    }
    terms
}

/// Whether a text in lower case has the term.
pub(super) fn has_term(text: &str, term: &str) -> bool {
    has_whole_numbers(text, term) || has_typed_signs(text, term)
}

fn is_digit(symbol: char) -> bool {
    symbol.is_ascii_digit()
}

/// A number must stand whole, so that "no. 12" does not find number 120.
fn has_whole_numbers(text: &str, term: &str) -> bool {
    let are_joined = |left: &str, right: &str| left.ends_with(is_digit) && right.starts_with(is_digit);
    let mut places = text.match_indices(term);
    places.any(|(at, _)| !are_joined(&text[..at], term) && !are_joined(term, &text[at + term.len()..]))
}

/// Keyboards have no × or −, so "7x7" finds "7 × 7".
fn has_typed_signs(text: &str, term: &str) -> bool {
    let typeset = || term.replace(' ', "").replace(['x', '*'], "×").replace('-', "−").replace('/', "÷");
    term.contains(['x', '*', '-', '/', '×']) && text.replace(' ', "").contains(&typeset())
}
