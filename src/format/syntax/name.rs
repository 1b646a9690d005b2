//! Names, with their indices, and the few functions that make numbers.

use std::borrow::Cow;

use itertools::Itertools;

use super::{Builder, Last, Parser};
use crate::format::cursor::Gap;
use crate::format::error::{ReadError, quoted};
use crate::format::source::Span;
use crate::puzzle::{is_letter, is_picture};

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda lamda mu nu \
    xi pi rho sigma tau upsilon phi varphi chi psi omega";
/// Others are known by their length.
const SHORT_FUNCTIONS: [&str; 6] = ["ln", "lg", "tg", "df", "re", "im"];
/// Those that differential equations know by name. Where one starts another, the longer comes first.
pub(crate) const FUNCTIONS: &str =
    "exp log ln sqrt sinh cosh tanh coth sech csch sin cos tan cot sec csc asin acos atan arcsin arccos arctan";
/// Those that no system takes for a name, even without a bracket.
const COMMON_FUNCTIONS: [&str; 8] = ["sqrt", "sin", "cos", "tan", "exp", "log", "abs", "ln"];
pub(super) const MODULES: [&str; 3] = ["sympy.", "sym.", "sp."];

/// Not `²`, `ⁿ` or `½`, although Unicode counts them as letters and digits.
pub(in crate::format) fn is_part_of_name(c: char) -> bool {
    (c.is_alphabetic() && !matches!(c, '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | 'ⁱ' | 'ⁿ'))
        || matches!(c, '0'..='9' | '₀'..='₉' | '_')
        || is_drawn(c)
}

/// A shape or an emoji, such as picture puzzles have for their unknowns.
fn is_drawn(c: char) -> bool {
    is_picture(c) && is_letter(c)
}

pub(in crate::format) fn starts_name(c: char) -> bool {
    (c.is_alphabetic() && is_part_of_name(c)) || is_drawn(c)
}

pub(crate) fn is_function(name: &str) -> bool {
    FUNCTIONS.split(' ').any(|known| known == name)
}

/// Whether it is the name of a Greek letter, perhaps with an index.
pub(crate) fn is_greek(name: &str) -> bool {
    let stem = name.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    GREEK.split(' ').any(|greek| greek.eq_ignore_ascii_case(stem))
}

/// Each letter with its index: `xy_1` has `x` and `y_1`, and `v_max` is one piece.
pub(crate) fn pieces(name: &str) -> Vec<&str> {
    let is_word_index = |at: &usize| name[at + 1..].starts_with(char::is_alphabetic);
    let end = name.match_indices('_').map(|found| found.0).find(is_word_index).unwrap_or(name.len());
    let starts = name[..end].match_indices(char::is_alphabetic).map(|found| found.0);
    starts.chain([name.len()]).tuple_windows().map(|(start, end)| &name[start..end]).collect()
}

impl<'a, B: Builder> Parser<'a, '_, B> {
    /// Three letters in a row, unless they are from the end or the start of the alphabet, as in `xyz`.
    pub(super) fn is_long_name(&self, name: &str) -> bool {
        let stem = name.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        stem.chars().nth(2).is_some() && !is_greek(name) && !stem.chars().all(|letter| "abcuvwxyz".contains(letter))
    }

    /// Passes over `sympy.` before a name.
    pub(super) fn skip_module(&mut self) -> Result<(), ReadError> {
        let has_module = self.cursor.peek() == Some('s') && self.cursor.take(&MODULES).is_some();
        if has_module && !self.cursor.rest.text.starts_with(char::is_alphabetic) {
            return Err(self.unexpected("a name"));
        }
        Ok(())
    }

    pub(super) fn name(&mut self) -> Result<B::Value, ReadError> {
        self.skip_module()?;
        let Span { text: stem, place } = self.cursor.advance(self.cursor.run(is_part_of_name).len());
        if stem.contains(is_drawn) && stem.chars().nth(1).is_some() {
            return Err(
                place.error("pictures side by side could be added, multiplied, or be digits; write the operator")
            );
        }
        let next = self.cursor.peek().filter(|_| self.cursor.gap != Gap::LineBreak);
        if matches!(next, Some('(' | '[')) && matches!(stem, "Rational" | "Fraction" | "Integer" | "S" | "QQ") {
            let is_number = self.cursor.rest.text[1..].trim_start_matches([' ', '-']).starts_with(char::is_numeric);
            if stem != "S" || is_number {
                return self.rational();
            }
        }
        let name = self.with_index(stem);
        self.last = if name.len() > 2 && self.is_long_name(&name) { Last::LongName } else { Last::Name };
        if next.is_some_and(|next| matches!(next, '(' | '[' | '{') || next.is_alphanumeric()) {
            self.refuse_function(Span { text: &name, place })?;
        }
        if self.context.labels.contains(&*name) {
            let cause = format!("{} is the name of an equation, and is not put in; write it out", quoted(&name));
            return Err(place.error(cause));
        }
        if !self.context.products.contains(&*name) {
            return self.builder.atom(Span { text: &name, place });
        }
        self.pending = pieces(&name).into_iter().rev().map(|piece| (piece.to_owned(), place)).collect();
        let (first, _) = self.pending.pop().unwrap_or((name.into_owned(), place));
        self.builder.atom(Span { text: &first, place })
    }

    /// `x[1]`, `x_{1}` and Singular's `x(1)` are all `x_1`.
    fn with_index(&mut self, stem: &'a str) -> Cow<'a, str> {
        let text = self.cursor.rest.text;
        let (closing, allows_letters) = match self.cursor.peek() {
            _ if self.cursor.gap != Gap::None => return stem.into(),
            Some('{') if stem.ends_with('_') => ('}', true),
            Some('[') => (']', false),
            Some('(') if pieces(stem).len() == 1 => (')', false),
            _ => return stem.into(),
        };
        let is_in_index =
            |c: char| c.is_ascii_digit() || matches!(c, ',' | ' ') || (allows_letters && c.is_alphabetic());
        let index = &text[1..text.len() - text[1..].trim_start_matches(is_in_index).len()];
        if !text[1 + index.len()..].starts_with(closing) || !index.contains(char::is_alphanumeric) {
            return stem.into();
        }
        let parts = index.split([',', ' ']).filter(|part| !part.is_empty());
        let name = format!("{}_{}", stem.trim_end_matches('_'), parts.format("_"));
        let written = self.cursor.advance(index.len() + 2);
        if closing == ')' {
            let doubt = format_args!(
                "{} is read as one unknown; for a product, write *",
                quoted(&format!("{stem}{}", written.text))
            );
            self.context.warnings.add(written.place, doubt);
        }
        name.into()
    }

    /// Before a bracket, a short name is a factor and a long one a function. `f(x)` could be either.
    fn refuse_function(&self, name: Span<'_>) -> Result<(), ReadError> {
        let text = self.cursor.rest.text;
        let is_one_of = |functions: &[&str]| functions.iter().any(|known| known.eq_ignore_ascii_case(name.text));
        let is_called = text.starts_with(['(', '[']) && self.cursor.gap == Gap::None;
        let inner = text.get(1..).filter(|inner| inner.starts_with(char::is_alphabetic)).unwrap_or_default();
        let has_one_name_next = is_called && inner.trim_start_matches(is_part_of_name).starts_with([')', ']', ',']);
        let is_keyword = { self.cursor }.take_word(&["and", "or", "neq"]).is_some();
        let cause = if (is_one_of(&COMMON_FUNCTIONS) && !is_keyword)
            || (is_called && (self.last == Last::LongName || is_one_of(&SHORT_FUNCTIONS)))
        {
            format!("there are no functions such as {}; for a product, write *", quoted(name.text))
        } else if is_called && ((name.text == "f" && !self.context.has_unsigned_product) || has_one_name_next) {
            format!("{} could be a function, which is not read, or a factor; for a product, write *", quoted(name.text))
        } else if self.cursor.gap == Gap::None && (text.starts_with('[') || name.text.ends_with('_')) {
            "an index is a number, or letters in braces; for a product, write *".to_owned()
        } else {
            return Ok(());
        };
        Err(self.cursor.place().error(cause))
    }

    /// The arguments of `Rational(15, 14)` or `S(1)`.
    pub(super) fn rational(&mut self) -> Result<B::Value, ReadError> {
        let closing = self.must_open()?;
        let mut value = self.sum()?;
        if let Some(comma) = self.cursor.take(&[","]) {
            let below = self.sum()?;
            value = self.quotient(value, below, comma)?;
        }
        self.close(closing).map(|()| value)
    }
}
