//! The grammar of cryptarithms such as `SEND + MORE = MONEY`.

mod expression;
mod rule;

use std::ops::RangeInclusive;

use super::cell::Words;
use super::cursor::{Cursor, Gap};
use super::error::{Place, ReadError, quoted};
use super::limits::MAX_DIGITS;
use super::source::Span;
use crate::puzzle::{
    Best, Comparison, Cryptarithm, Expression, Numerals, Operator, Rules, Word, digit_symbol, is_symbol,
};
use expression::remainder;
pub(super) use rule::is_rule_statement;

/// `None` is for equality. Of two spellings that start alike, the longer comes first.
const RELATIONS: [(&[&str], Option<Comparison>); 6] = [
    (&["!=", "≠", "<>"], Some(Comparison::Unequal)),
    (&["<=", "=<", "≤"], Some(Comparison::AtMost)),
    (&[">=", "≥"], Some(Comparison::AtLeast)),
    (&["<"], Some(Comparison::Less)),
    (&[">"], Some(Comparison::Greater)),
    (&["==", "=", "≡"], None),
];

pub(in crate::format) fn is_relation(sign: char) -> bool {
    matches!(sign, '=' | '<' | '>' | '≤' | '≥' | '≠' | '≡')
}

/// An operator that cannot be a letter.
pub(in crate::format) fn is_operator(sign: char) -> bool {
    !sign.is_ascii_alphabetic() && sign != '=' && Operator::from_char(sign).is_some()
}

/// Whether an equation goes on from one line to the next.
pub(in crate::format) fn goes_on(line: &str, next: &str) -> bool {
    let is_sign = |sign| matches!(Operator::from_char(sign), Some(Operator::Plus | Operator::Minus));
    let is_joint = |sign| is_operator(sign) || is_relation(sign);
    if next.starts_with(is_sign) && line.contains(is_relation) && next.contains(is_relation) {
        return line.ends_with(is_joint);
    }
    line.ends_with(is_joint) || next.starts_with(is_joint)
}

/// The rules that the text has stated, each with its place.
#[derive(Default)]
struct Stated {
    base: Option<(u8, Place)>,
    digits: Option<(RangeInclusive<u8>, Place)>,
    allows_leading_zeros: Option<(bool, Place)>,
    best: Option<((Best, Expression), Place)>,
    ask: Option<(Expression, Place)>,
}

/// The conditions and rules of one puzzle, so far.
pub(super) struct List {
    pub words: Words,
    pub conditions: Vec<Expression>,
    /// The first decimal point.
    pub first_point: Option<Place>,
    stated: Stated,
    /// The words and the pairs of brackets.
    factors: usize,
}

impl Default for List {
    fn default() -> Self {
        Self {
            words: Words::of_list(),
            conditions: Vec::new(),
            first_point: None,
            stated: Stated::default(),
            factors: 0,
        }
    }
}

impl List {
    /// The lines have no comments.
    pub fn read(&mut self, lines: &[Span<'_>]) -> Result<(), ReadError> {
        for lines in lines.chunk_by(|line, next| goes_on(line.text, next.text) && !is_rule_statement(line.text)) {
            // A line that is no equation should be called that, and not be blamed for its letters.
            if !lines.iter().any(|line| line.text.contains(is_relation)) && !is_rule_statement(lines[0].text) {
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
        let Stated { base, digits, allows_leading_zeros, best, ask } = self.stated;
        let base = base.map_or(10, |stated| stated.0);
        let numerals = Numerals { base, allows_leading_zeros: allows_leading_zeros.is_some_and(|stated| stated.0) };
        self.words.check(numerals)?;
        if let Some(place) = self.words.lone_x() {
            return Err(place.error("among capitals, this “x” could be a letter or times; write X, * or ×"));
        }
        if let Some((digits, place)) = digits.as_ref().filter(|(digits, _)| *digits.end() >= base) {
            return Err(place.error(format!("base {base} has no digit {}", digits.end())));
        }
        let conditions = self.conditions.into_iter().map(|condition| with_large_digit(condition, base)).collect();
        let puzzle = Cryptarithm::listed(conditions).spelled(&self.words.letters());
        let values = best
            .iter()
            .map(|((_, value), place)| (value, place))
            .chain(ask.iter().map(|(value, place)| (value, place)));
        for (value, place) in values {
            if let Some(stranger) =
                value.words().into_iter().flat_map(Word::letters).find(|own| !puzzle.letters().contains(own))
            {
                return Err(place.error(format!("this rule has the letter “{stranger}”, which no equation has")));
            }
        }
        let digits = digits.map(|stated| stated.0).filter(|digits| *digits != (0..=base - 1));
        Ok(puzzle.under(Rules { numerals, digits, best: best.map(|stated| stated.0), ask: ask.map(|stated| stated.0) }))
    }
}

/// In base 12, `A = 11` cannot be thirteen, so it gives the digit eleven.
fn with_large_digit(condition: Expression, base: u8) -> Expression {
    let digit = || {
        let [letter, Expression::Sum(terms)] = condition.sides().filter(|_| base > 10)? else { return None };
        let ([Expression::Word(number)], Some(_)) = (&terms[..], letter.lone_symbol()) else { return None };
        let digit = digit_symbol(number.as_str().parse().ok().filter(|digit| (10..base).contains(digit))?)?;
        Some(Expression::equation(letter.clone(), Expression::Sum(vec![Expression::Word(Word::of(digit))])))
    };
    digit().unwrap_or(condition)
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
    /// A rule, or sides with relations between them, and what separates it from the next statement.
    fn statement(&mut self) -> Result<(), ReadError> {
        self.place = self.cursor.place();
        let is_whole = self.rule()? || self.chain()?;
        if let Some(or) = self.cursor.take(&["||", "∨"]).or_else(|| self.cursor.take_word(&["or"])) {
            return Err(or.error("all conditions of a puzzle hold together, so “or” is not read"));
        }
        let has_separator = self.cursor.take(&[";", "&&", "&", "|", ",", "∧"]).is_some();
        if !(self.cursor.take_word(&["and", "where", "with"]).is_some() || has_separator || self.cursor.is_at_end()) {
            return Err(self.missing_operator());
        }
        if !is_whole {
            return Err(self.place.error("this has no “=”; a comma, “;”, “|” or “and” separates equations"));
        }
        Ok(())
    }

    fn bounded_sum(&mut self) -> Result<Expression, ReadError> {
        let sum = self.sum()?;
        if sum.longest_number() > MAX_DIGITS {
            return Err(self.place.error(format!("the numbers in this equation could exceed {MAX_DIGITS} digits")));
        }
        Ok(sum)
    }

    /// False if there is only one side.
    fn chain(&mut self) -> Result<bool, ReadError> {
        let before = self.list.conditions.len();
        let mut left = self.bounded_sum()?;
        loop {
            let (sign, is_attached) = (self.cursor.rest, self.cursor.gap == Gap::None);
            let Some((_, relation)) = RELATIONS.iter().find(|(spellings, _)| self.cursor.take(spellings).is_some())
            else {
                return Ok(self.list.conditions.len() > before);
            };
            let right = self.bounded_sum()?;
            let sides = [std::mem::replace(&mut left, right.clone()), right];
            if is_attached && sign.text.starts_with("!=") && is_like_factorial(&sides) {
                return Err(sign
                    .place
                    .error("this could be a factorial, which is not read, or “not equal”; for that write ≠"));
            }
            let condition = match (relation, sides) {
                (Some(comparison), sides) => Expression::Comparison(*comparison, Box::new(sides)),
                (None, sides) => self.equation(sides, sign)?,
            };
            self.list.conditions.push(condition);
        }
    }

    /// `AB ≡ 1 (mod 4)` and `AB = 1 mod 4` say that both sides leave the same remainder.
    fn equation(&mut self, [left, right]: [Expression; 2], sign: Span<'_>) -> Result<Expression, ReadError> {
        let is_congruence = sign.text.starts_with('≡');
        let first_term = right.parts().next().cloned();
        let (value, divisor) = match (self.bracketed_divisor()?, first_term) {
            (Some(divisor), _) => (right, divisor),
            (None, Some(Expression::Remainder(pair)))
                if is_congruence
                    || (is_number(&pair[0]) && !left.has(&|part| matches!(part, Expression::Remainder(_)))) =>
            {
                (pair[0].clone(), pair[1].clone())
            }
            _ if is_congruence => return Err(sign.place.error("“≡” needs its “mod”, as in AB ≡ 1 (mod 4)")),
            _ => return Ok(Expression::equation(left, right)),
        };
        Ok(Expression::equation(remainder(left, divisor.clone()), remainder(value, divisor)))
    }

    /// That of `(mod 4)`, if it comes next.
    fn bracketed_divisor(&mut self) -> Result<Option<Expression>, ReadError> {
        let start = self.cursor;
        if self.cursor.take(&["("]).and_then(|_| self.take_mod()).is_none() {
            self.cursor = start;
            return Ok(None);
        }
        let divisor = self.primary()?;
        self.cursor.take(&[")"]).map(|_| Some(divisor)).ok_or_else(|| self.cursor.unexpected("“)”"))
    }

    fn missing_operator(&self) -> ReadError {
        let next = self.cursor.run(is_symbol);
        self.cursor.place().error(match self.cursor.peek() {
            Some('(') => "an operator belongs here; write * or × for times".to_owned(),
            Some('!') => "factorials are not read".to_owned(),
            Some('.') => "a decimal point has a digit right after it, and digits that repeat are not read".to_owned(),
            _ if next.is_empty() => return self.cursor.unexpected("an operator"),
            _ => format!("an operator is missing before {}; if this line is text, start it with #", quoted(next)),
        })
    }
}

fn is_number(value: &Expression) -> bool {
    value.words().iter().all(|word| word.letters().next().is_none())
}

/// As an inequality, `A!=BCD` would go without saying.
fn is_like_factorial([left, right]: &[Expression; 2]) -> bool {
    matches!((&left.words()[..], &right.words()[..]), ([short], [long]) if short.length() < long.length())
}
