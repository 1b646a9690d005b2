//! The grammar of cryptarithms such as `SEND + MORE = MONEY`.

use super::cell::Words;
use super::cursor::Cursor;
use super::error::{Place, ReadError, quoted};
use super::limits::{MAX_DIGITS, MAX_EXPONENT, MAX_LIST_FACTORS, MAX_NESTING};
use super::source::Span;
use crate::puzzle::{Comparison, Cryptarithm, Expression, Operator, ROOTS, Word, is_symbol};

/// `None` is for equality. Of two spellings that start alike, the longer comes first.
const RELATIONS: [(&[&str], Option<Comparison>); 6] = [
    (&["!=", "≠", "<>"], Some(Comparison::Unequal)),
    (&["<=", "=<", "≤"], Some(Comparison::AtMost)),
    (&[">=", "≥"], Some(Comparison::AtLeast)),
    (&["<"], Some(Comparison::Less)),
    (&[">"], Some(Comparison::Greater)),
    (&["==", "="], None),
];
const QUOTES: [&str; 6] = ["'", "\"", "‘", "’", "“", "”"];
/// So often in one product, `a ÷ b × c` keeps its order by nesting. After that the divisors go last.
const MOST_TURNS: usize = 4;

pub(super) fn is_relation(sign: char) -> bool {
    matches!(sign, '=' | '<' | '>' | '≤' | '≥' | '≠')
}

/// An operator that cannot be a letter.
pub(super) fn is_operator(sign: char) -> bool {
    !sign.is_ascii_alphabetic() && sign != '=' && Operator::from_char(sign).is_some()
}

/// Whether an equation goes on from one line to the next.
pub(super) fn goes_on(line: &str, next: &str) -> bool {
    let is_sign = |sign| matches!(Operator::from_char(sign), Some(Operator::Plus | Operator::Minus));
    let is_joint = |sign| is_operator(sign) || is_relation(sign);
    if next.starts_with(is_sign) && line.contains(is_relation) && next.contains(is_relation) {
        return line.ends_with(is_joint);
    }
    line.ends_with(is_joint) || next.starts_with(is_joint)
}

/// The conditions of one puzzle, so far.
#[derive(Default)]
pub(super) struct List {
    pub words: Words,
    pub conditions: Vec<Expression>,
    /// The words and the pairs of brackets.
    factors: usize,
}

impl List {
    /// The lines have no comments.
    pub fn read(&mut self, lines: &[Span<'_>]) -> Result<(), ReadError> {
        for lines in lines.chunk_by(|line, next| goes_on(line.text, next.text)) {
            // A line that is no equation should be called that, and not be blamed for its letters.
            if !lines.iter().any(|line| line.text.contains(is_relation)) {
                let advice = if lines[0].text.contains(',') {
                    "; a comma separates equations, or the cells of a whole board"
                } else {
                    ""
                };
                return Err(lines[0]
                    .place
                    .error(format!("this is neither a row of a board nor an equation: it has no “=”{advice}")));
            }
            let mut parser = Parser { cursor: Cursor::new(lines), list: self, place: lines[0].place, depth: 0 };
            while !parser.cursor.is_at_end() {
                parser.statement()?;
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Cryptarithm, ReadError> {
        match self.words.lone_x() {
            Some(place) => Err(place.error("among capitals, this “x” could be a letter or times; write X, * or ×")),
            None => Ok(Cryptarithm::listed(self.conditions).spelled(self.words.letters())),
        }
    }
}

/// Conditions as this program writes them.
pub(super) fn read_plain(lines: &[Span<'_>], end: Place) -> Result<Cryptarithm, ReadError> {
    let mut list = List::default();
    list.read(lines)?;
    if list.conditions.is_empty() { Err(end.error("the equations are missing")) } else { list.finish() }
}

struct Parser<'a, 'b> {
    cursor: Cursor<'a>,
    list: &'b mut List,
    /// Where the statement at hand starts.
    place: Place,
    depth: usize,
}

impl Parser<'_, '_> {
    /// Sides with relations between them, and what separates them from the next statement.
    fn statement(&mut self) -> Result<(), ReadError> {
        self.place = self.cursor.place();
        let before = self.list.conditions.len();
        let mut left = self.sum()?;
        while let Some((_, relation)) = RELATIONS.iter().find(|(spellings, _)| self.cursor.take(spellings).is_some()) {
            let right = self.sum()?;
            let sides = [std::mem::replace(&mut left, right.clone()), right];
            if sides.iter().any(|side| digits(side) > MAX_DIGITS) {
                return Err(self.place.error(format!("the numbers in this equation could exceed {MAX_DIGITS} digits")));
            }
            self.list.conditions.push(match (relation, sides) {
                (Some(comparison), sides) => Expression::Comparison(*comparison, Box::new(sides)),
                (None, [left, right]) => Expression::equation(left, right),
            });
        }
        if let Some(or) = self.cursor.take(&["||", "∨"]).or_else(|| self.cursor.take_word(&["or"])) {
            return Err(or.error("all conditions of a puzzle hold together, so “or” is not read"));
        }
        let has_separator = self.cursor.take(&[";", "&&", "&", "|", ",", "∧"]).is_some();
        if !(self.cursor.take_word(&["and", "where", "with"]).is_some() || has_separator || self.cursor.is_at_end()) {
            return Err(self.missing_operator());
        }
        if self.list.conditions.len() == before {
            return Err(self.place.error("this has no “=”; a comma, “;”, “|” or “and” separates equations"));
        }
        Ok(())
    }

    fn missing_operator(&self) -> ReadError {
        let next = self.cursor.run(is_symbol);
        self.cursor.place().error(match self.cursor.peek() {
            Some('(') => "an operator belongs here; write * or × for times".to_owned(),
            Some('!') => "factorials are not read".to_owned(),
            Some('.') => "decimal points are not read; write a fraction such as AB/10".to_owned(),
            _ if next.is_empty() => return self.cursor.unexpected("an operator"),
            _ => format!("an operator is missing before {}; if this line is text, start it with #", quoted(next)),
        })
    }

    fn sum(&mut self) -> Result<Expression, ReadError> {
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
        match (largest(&exponent).map(u16::try_from), &exponent) {
            (None, _) => Err(place.error("an exponent may have only + − and ×; for a root, write √ or ∛")),
            (Some(Ok(number @ ..=MAX_EXPONENT)), Expression::Word(word)) if word.letters().next().is_none() => {
                Ok(Expression::Power(Box::new(base), number))
            }
            (Some(Ok(..=MAX_EXPONENT)), _) => Ok(Expression::Raised(Box::new([base, exponent]))),
            _ => Err(place.error(format!("an exponent may be {MAX_EXPONENT} at most, and this one could be more"))),
        }
    }

    fn primary(&mut self) -> Result<Expression, ReadError> {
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
        let is_quoted = self.cursor.take(&QUOTES).is_some();
        let length = self.cursor.run(|c| if is_quoted { c.is_ascii_digit() } else { is_symbol(c) }).len();
        if length == 0 {
            return Err(self.cursor.unexpected(if is_quoted { "a number" } else { "a number, a word or “(”" }));
        }
        let word = self.list.words.word(self.cursor.advance(length))?;
        if is_quoted && self.cursor.take(&QUOTES).is_none() {
            return Err(self.cursor.unexpected("a closing quote"));
        }
        Ok(Expression::Word(word))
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

/// A bound on the size of an exponent. `None` if it might not be whole.
fn largest(exponent: &Expression) -> Option<u32> {
    let mut parts = exponent.parts().map(largest);
    match exponent {
        Expression::Word(word) => {
            let digits = word.as_str().chars().map(|symbol| symbol.to_digit(10).unwrap_or(9));
            Some(digits.fold(0, |value: u32, digit| value.saturating_mul(10).saturating_add(digit)))
        }
        Expression::Negative(_) | Expression::Sum(_) => {
            parts.try_fold(0, |sum: u32, part| Some(sum.saturating_add(part?)))
        }
        Expression::Product(_, divisors) if divisors.is_empty() => {
            parts.try_fold(1, |product: u32, part| Some(product.saturating_mul(part?.max(1))))
        }
        _ => None,
    }
}

/// About how long the largest number in the calculation can be.
fn digits(expression: &Expression) -> usize {
    let raised = |base, exponent: u32| digits(base).saturating_mul(exponent.max(1) as usize);
    match expression {
        Expression::Word(word) => word.length(),
        Expression::Product(..) => expression.parts().map(digits).fold(0, usize::saturating_add),
        Expression::Power(base, exponent) => raised(base, (*exponent).into()),
        Expression::Raised(pair) => raised(&pair[0], largest(&pair[1]).unwrap_or(u32::MAX)),
        _ => expression.parts().map(digits).max().unwrap_or(0),
    }
}
