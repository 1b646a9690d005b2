//! Derivatives as quotients: `dy/dx`, `d²y/dx²`, `d/dx (…)`, `\frac{∂^2 u}{∂x ∂t}`, and `∂_x u`.

use super::Parser;
use super::calculus::variables_of;
use super::expression::FRACTIONS;
use super::name::{is_greek, is_part_of_name};
use super::tree::{Node, Tree};
use crate::format::cursor::{Cursor, Gap};
use crate::format::error::ReadError;

const SIGNS: [&str; 2] = ["d", "∂"];
/// In bytes. What is differentiated is not looked through any further.
const LONGEST_OPERAND: usize = 1000;

/// `^2`, `^{2}` or `²`, and a bare `2` where copying has lost the raising.
fn take_order(cursor: &mut Cursor<'_>) -> Option<u16> {
    let mut ahead = *cursor;
    let is_raised = ahead.take(&["^", "**"]).is_some();
    let has_braces = is_raised && ahead.take(&["{"]).is_some();
    let length = if is_raised || ahead.gap == Gap::None { ahead.run(|c| c.is_ascii_digit()).len() } else { 0 };
    let digits = ahead.take_superscript().unwrap_or_else(|| ahead.advance(length).text.to_owned());
    let order = digits.parse().ok().filter(|_| !has_braces || ahead.take(&["}"]).is_some())?;
    *cursor = ahead;
    Some(order)
}

/// The length of the letter that comes next, be it spelled out in Greek.
fn letter(cursor: &Cursor<'_>) -> Option<usize> {
    let word = cursor.run(|c| c.is_alphabetic() && is_part_of_name(c));
    if is_greek(word) { Some(word.len()) } else { word.chars().next().map(char::len_utf8) }
}

/// Passes over a bracket, if one comes next and closes soon.
fn skip_bracket(cursor: &mut Cursor<'_>) -> Option<()> {
    let mut depth = 0;
    for (at, byte) in cursor.rest.text.bytes().enumerate().take(LONGEST_OPERAND) {
        depth = depth + i32::from(b"([".contains(&byte)) - i32::from(b")]".contains(&byte));
        if depth <= 0 {
            return (at > 0).then(|| _ = cursor.advance(at + 1));
        }
    }
    None
}

/// Whether a quotient of this kind comes next.
fn is_next(mut ahead: Cursor<'_>) -> Option<()> {
    let is_fraction = ahead.take(&FRACTIONS).and_then(|_| ahead.take(&["{"])).is_some();
    ahead.take(&SIGNS)?;
    take_order(&mut ahead);
    if let Some(length) = letter(&ahead) {
        ahead.advance(length);
        ahead.advance(ahead.run(|c| c.is_ascii_digit() || c == '_').len());
    }
    skip_bracket(&mut ahead);
    if is_fraction {
        ahead.take(&["}"]).and(ahead.take(&["{"]))?;
    } else {
        ahead.take(&["/"])?;
        ahead.take(&["("]);
    }
    ahead.take(&SIGNS)?;
    ahead.advance(letter(&ahead)?);
    (ahead.gap != Gap::None || ahead.peek().is_none_or(|next| !next.is_ascii_alphabetic() || next == 'd')).then_some(())
}

impl Parser<'_, '_, Tree> {
    /// `None` if no such derivative comes next.
    pub(super) fn leibniz(&mut self) -> Result<Option<Node>, ReadError> {
        let place = self.cursor.place();
        let (function, by) = if is_next(self.cursor).is_some() {
            self.quotient_of_differentials()?
        } else if self.cursor.take(&["∂"]).is_some() {
            self.cursor.take(&["_"]);
            let has_braces = self.cursor.take(&["{"]).is_some();
            let length =
                if has_braces { self.cursor.run(is_part_of_name).len() } else { letter(&self.cursor).unwrap_or(0) };
            let mut by = variables_of(self.cursor.advance(length).text, place);
            if by.is_empty() || (has_braces && self.cursor.take(&["}"]).is_none()) {
                return Err(place.error("write a derivative as ∂u/∂x, ∂_x u, u_x or df(u,x)"));
            }
            by.extend(take_order(&mut self.cursor).map(|order| Node::number(place, order)));
            (None, by)
        } else {
            return Ok(None);
        };
        let function = function.map_or_else(|| self.operand_of_operator(), Ok)?;
        Ok(Some(Node::call(place, "df", [vec![function], by].concat())))
    }

    /// What is differentiated, unless that comes after it, and the further arguments of `df`.
    fn quotient_of_differentials(&mut self) -> Result<(Option<Node>, Vec<Node>), ReadError> {
        let place = self.cursor.place();
        let is_fraction = self.cursor.take(&FRACTIONS).and_then(|_| self.cursor.take(&["{"])).is_some();
        self.cursor.take(&SIGNS);
        let order = take_order(&mut self.cursor).unwrap_or(1);
        let function = (!matches!(self.cursor.peek(), Some('/' | '}'))).then(|| self.raised()).transpose()?;
        self.cursor.take(&["}", "/"]);
        let closing = self.cursor.take(&["{", "("]).map(|_| if is_fraction { "}" } else { ")" });
        let (mut by, mut left) = (Vec::new(), i32::from(order));
        while left > 0 && self.cursor.take(&SIGNS).is_some() {
            let length = letter(&self.cursor).ok_or_else(|| self.cursor.unexpected("a variable"))?;
            // In a first derivative, a number is part of the variable's name.
            let rest = &self.cursor.rest.text[length..];
            let index = if order == 1 {
                rest.len() - rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_').len()
            } else {
                0
            };
            let variable = self.cursor.advance(length + index);
            let count = take_order(&mut self.cursor).unwrap_or(1);
            by.extend([Node::name(variable.place, variable.text), Node::number(place, count)]);
            left -= i32::from(count);
        }
        if left != 0 || closing.is_some_and(|closing| self.cursor.take(&[closing]).is_none()) {
            return Err(place.error("the orders above and below the line differ; for a power, write (dy/dx)^2"));
        }
        Ok((function, by))
    }

    /// The factor after `d/dx`.
    fn operand_of_operator(&mut self) -> Result<Node, ReadError> {
        self.cursor.take(&["*"]);
        let (place, has_brackets) = (self.cursor.place(), matches!(self.cursor.peek(), Some('(' | '[' | '{')));
        let operand = self.raised()?;
        if !has_brackets && (self.has_unsigned_factor()? || matches!(self.cursor.peek(), Some('*' | '/'))) {
            return Err(
                place.error("the derivative could be of this factor or of the whole product; write the brackets")
            );
        }
        Ok(operand)
    }
}
