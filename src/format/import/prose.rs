//! Telling text from arithmetic.

use itertools::Itertools;

use crate::format::source::{Span, Token, is_blank};
use crate::puzzle::is_symbol;

/// A line that is drawn under or between numbers, in one piece or in several.
pub(super) fn is_rule(line: &str) -> bool {
    let is_stroke = |c: char| matches!(c, '-' | '_' | '=' | '−' | '–' | '—' | '─' | '━' | '═' | '‾' | '¯' | '~');
    line.chars().all(|c| is_stroke(c) || is_blank(c)) && line.contains(is_stroke)
}

/// Whether two words stand side by side, as they do in no calculation. Spaced letters are no such words.
pub(super) fn is_sentence(line: Span<'_>) -> bool {
    let is_joint = |token: &str| {
        ["x", "and", "where", "with", "mod", "modulo"].iter().any(|joint| joint.eq_ignore_ascii_case(token))
    };
    let is_long = |token: &str| token.chars().filter(|&c| is_symbol(c)).nth(1).is_some();
    line.tokens().map(|token| token.text).tuple_windows().any(|(left, right)| {
        let are_adjacent = left.ends_with(is_symbol) && right.starts_with(is_symbol);
        let (left, right) = (left.rsplit(|c| !is_symbol(c)).next(), right.split(|c| !is_symbol(c)).next());
        let words = [left, right].map(Option::unwrap_or_default);
        are_adjacent && words.into_iter().any(is_long) && !words.into_iter().any(is_joint)
    })
}

/// `S E N D + M O R E` with its letters closed up. In `a x b`, the x is left to be an operator.
pub(super) fn closed_up(line: Span<'_>) -> Token {
    let is_spaced = !line.text.chars().tuple_windows().any(|(left, right)| is_symbol(left) && is_symbol(right));
    let shown = || line.text.chars().filter(|&c| !is_blank(c));
    let is_surely_letter = |c: char| is_symbol(c) && !matches!(c, 'x' | 'X');
    if !is_spaced || !shown().tuple_windows().any(|(left, right)| is_surely_letter(left) && is_surely_letter(right)) {
        return line.into();
    }
    let has_capitals = line.text.contains(char::is_uppercase);
    let is_letter = |c: char| is_symbol(c) && !(c == 'x' && has_capitals);
    let mut text = String::new();
    for token in line.tokens() {
        let goes_on = text.is_empty() || (text.ends_with(is_letter) && token.text.starts_with(is_letter));
        text.extend([if goes_on { "" } else { " " }, token.text]);
    }
    Token { text, place: line.place }
}
