//! Sums, products, powers and roots of words.

use super::Parser;
use crate::format::cursor::{Cursor, Gap};
use crate::format::error::{Place, ReadError};
use crate::format::limits::{MAX_EXPONENT, MAX_LIST_FACTORS, MAX_NESTING, MAX_WORD};
use crate::format::source::Span;
use crate::puzzle::{Expression, Operator, ROOTS, Word, is_symbol, write_pieces};

const QUOTES: [&str; 6] = ["'", "\"", "‘", "’", "“", "”"];
/// So often in one product, `a ÷ b × c` keeps its order by nesting. After that the divisors go last.
const MOST_TURNS: usize = 4;
/// Exponents that make a root, each with its degree.
const ROOTS_AS_POWERS: [(&str, u8); 5] = [("1 ÷ 2", 2), ("0.5", 2), ("1 ÷ 3", 3), ("1 ÷ 4", 4), ("0.25", 4)];

fn is_in_word(symbol: char) -> bool {
    is_symbol(symbol) || symbol == '_'
}

impl Parser<'_, '_> {
    /// A sum, or the remainder of a product.
    pub(super) fn sum(&mut self) -> Result<Expression, ReadError> {
        let terms = self.terms()?;
        let Some(sign) = self.take_mod() else { return Ok(terms) };
        let divisor = self.primary()?;
        let has_more = self.cursor.peek().is_some_and(super::is_operator);
        match terms {
            Expression::Sum(mut terms) if terms.len() == 1 && !has_more => Ok(remainder(terms.remove(0), divisor)),
            _ => Err(sign.error("this could be the remainder of one term or of the whole; write the brackets")),
        }
    }

    pub(super) fn take_mod(&mut self) -> Option<Place> {
        self.cursor.take(&["%"]).or_else(|| self.cursor.take_word(&["mod", "modulo"]))
    }

    fn terms(&mut self) -> Result<Expression, ReadError> {
        let (mut terms, mut is_subtracted) = (Vec::new(), false);
        loop {
            let (is_negative, term) = self.product()?;
            terms.push(term.negated_if(is_subtracted != is_negative));
            match self.cursor.take_operator([Operator::Plus, Operator::Minus]) {
                Some((is_minus, _)) => is_subtracted = is_minus,
                None => break,
            }
        }
        terms.shrink_to_fit();
        Ok(Expression::Sum(terms))
    }

    /// A product, with the signs of all its factors gathered in front.
    fn product(&mut self) -> Result<(bool, Expression), ReadError> {
        let (mut is_negative, mut divides, mut turns) = (false, false, 0);
        let (mut factors, mut divisors) = (Vec::new(), Vec::new());
        loop {
            is_negative ^= self.cursor.take_operator([Operator::Plus, Operator::Minus]).is_some_and(|sign| sign.0);
            if !divides && !divisors.is_empty() && turns < MOST_TURNS {
                factors = vec![Expression::Product(factors, std::mem::take(&mut divisors))];
                turns += 1;
            }
            if divides { &mut divisors } else { &mut factors }.push(self.factor()?);
            let operator = self.cursor.take_operator([Operator::Times, Operator::Divide]);
            match operator.or_else(|| self.cursor.take_word(&["x"]).map(|place| (false, place))) {
                Some((is_division, _)) => divides = is_division,
                None => return Ok((is_negative, Expression::product(factors, divisors))),
            }
        }
    }

    fn factor(&mut self) -> Result<Expression, ReadError> {
        let by_sign = ROOTS.iter().zip(2..).find(|(sign, _)| self.cursor.peek() == Some(**sign));
        let start = self.cursor.rest.text.get(..5).unwrap_or_default();
        let by_name = ["sqrt(", "cbrt("].iter().zip(2..).find(|(name, _)| name.eq_ignore_ascii_case(start));
        let (length, degree) = match (by_sign, by_name) {
            (Some((sign, degree)), _) => (sign.len_utf8(), degree),
            (_, Some((name, degree))) => (name.len() - 1, degree),
            _ => return self.power(),
        };
        let place = self.cursor.advance(length).place;
        Ok(Expression::Root(Box::new(self.nested(place, Self::factor)?), degree))
    }

    fn power(&mut self) -> Result<Expression, ReadError> {
        let base = self.primary()?;
        let has_sign = self.cursor.take(&["^", "**"]).is_some();
        let place = self.cursor.place();
        let mut exponent = match self.cursor.take_superscript() {
            Some(digits) => Expression::Word(Word::of(digits)),
            None if has_sign => self.primary()?,
            None => return Ok(base),
        };
        while let Expression::Sum(terms) = &mut exponent
            && let [Expression::Word(_) | Expression::Sum(_)] = terms[..]
        {
            exponent = terms.remove(0);
        }
        if exponent.largest_exponent().is_none() {
            let written = write_pieces(&exponent.pieces_of_value(), &|letter| letter);
            if let Some(&(_, degree)) = ROOTS_AS_POWERS.iter().find(|root| root.0 == written.trim_matches(['(', ')'])) {
                return Ok(Expression::Root(Box::new(base), degree));
            }
        }
        match (exponent.largest_exponent().map(u16::try_from), &exponent) {
            (None, _) => Err(place.error("an exponent may have only + − and ×; for a root, write √ or ∛")),
            (Some(Ok(number @ ..=MAX_EXPONENT)), Expression::Word(word)) if word.letters().next().is_none() => {
                Ok(Expression::Power(Box::new(base), number))
            }
            (Some(Ok(..=MAX_EXPONENT)), _) => Ok(Expression::Raised(Box::new([base, exponent]))),
            _ => Err(place.error(format!("an exponent may be {MAX_EXPONENT} at most, and this one could be more"))),
        }
    }

    pub(super) fn primary(&mut self) -> Result<Expression, ReadError> {
        self.list.factors += 1;
        if self.list.factors > MAX_LIST_FACTORS {
            let cause = format!("an equation list may have {MAX_LIST_FACTORS} words and pairs of brackets, no more");
            return Err(self.place.error(cause));
        }
        for (opening, closing) in [("(", ")"), ("[", "]"), ("{", "}")] {
            if let Some(place) = self.cursor.take(&[opening]) {
                let inner = self.nested(place, Self::sum)?;
                let unclosed = |cursor: Cursor<'_>| cursor.unexpected(&format!("an operator or “{closing}”"));
                return self.cursor.take(&[closing]).map(|_| inner).ok_or_else(|| unclosed(self.cursor));
            }
        }
        if let Some(place) = self.cursor.take(&[r"\frac", r"\dfrac", r"\tfrac"]) {
            let (above, below) = (self.nested(place, Self::primary)?, self.nested(place, Self::primary)?);
            return Ok(Expression::Sum(vec![Expression::Product(vec![above], vec![below])]));
        }
        if self.is_at_point() {
            return self.decimal(Word::of(0));
        }
        let is_quoted = self.cursor.take(&QUOTES).is_some();
        let length = self.cursor.run(|c| if is_quoted { c.is_ascii_digit() } else { is_in_word(c) }).len();
        if length == 0 {
            return Err(self.cursor.unexpected(if is_quoted { "a number" } else { "a number, a word or “(”" }));
        }
        let word = self.list.words.word(self.cursor.advance(length))?;
        if is_quoted && self.cursor.take(&QUOTES).is_none() {
            return Err(self.cursor.unexpected("a closing quote"));
        }
        if self.cursor.gap == Gap::None && self.is_at_point() { self.decimal(word) } else { Ok(Expression::Word(word)) }
    }

    fn is_at_point(&self) -> bool {
        self.cursor.rest.text.strip_prefix('.').is_some_and(|rest| rest.starts_with(is_in_word))
    }

    fn decimal(&mut self, whole: Word) -> Result<Expression, ReadError> {
        self.list.first_point.get_or_insert(self.cursor.advance(1).place);
        let Span { text, place } = self.cursor.advance(self.cursor.run(is_in_word).len());
        let mut parts = vec![Expression::Word(whole)];
        for (offset, digit) in text.split_inclusive(|_| true).enumerate() {
            parts.push(Expression::Word(self.list.words.word(Span { text: digit, place: place.right(offset) })?));
        }
        if parts.len() > MAX_WORD {
            Err(place.error(format!("a word may have {MAX_WORD} letters, no more")))
        } else {
            Ok(Expression::Decimal(parts))
        }
    }

    fn nested(
        &mut self,
        place: Place,
        read: fn(&mut Self) -> Result<Expression, ReadError>,
    ) -> Result<Expression, ReadError> {
        if self.depth == MAX_NESTING {
            return Err(place.error(format!("brackets may be nested {MAX_NESTING} deep, no more")));
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }
}

/// In the shape that it has when it is written and read again.
pub(super) fn remainder(value: Expression, divisor: Expression) -> Expression {
    let bracketed = match value {
        Expression::Negative(_) | Expression::Product(..) => Expression::Sum(vec![value]),
        Expression::Sum(mut terms) if matches!(terms[..], [Expression::Word(_)]) => terms.remove(0),
        _ => value,
    };
    Expression::Sum(vec![Expression::Remainder(Box::new([bracketed, divisor]))])
}
