//! Written arithmetic: sums in columns, long multiplication and long division.
//!
//! Each is held as ordinary equations, so the search and the explanations need to know nothing of it. Equations of
//! just that shape are drawn in columns again, however they were typed.

mod division;
mod multiplication;
mod sheet;

use super::cryptarithm::Cryptarithm;
use super::expression::Expression;
use super::piece::Piece;
use super::word::Word;
pub(crate) use division::{DivisionStep, LongDivision};
pub(crate) use multiplication::{LongMultiplication, Partial};
pub(crate) use sheet::{Sheet, SheetRow};

/// Larger sums do not fit a page in columns, and are written on a line.
const MOST_ROWS: usize = 24;
const MOST_COLUMNS: usize = 24;

/// That the sum of these terms is this word.
pub(crate) fn sum_is(terms: Vec<Expression>, result: &Word) -> Expression {
    Expression::equation(Expression::Sum(terms), Expression::Sum(vec![result.into()]))
}

fn product(factors: &[&Word]) -> Expression {
    Expression::product(factors.iter().map(|&factor| factor.into()).collect(), Vec::new())
}

/// That this digit of a multiplier or a quotient is 0, which is why it has no row.
fn is_zero(digit: &Word) -> Expression {
    sum_is(vec![digit.into()], &Word::of(0))
}

/// An equation of plain words: its signs in a string, and its words.
struct Plain {
    signs: String,
    words: Vec<Word>,
}

impl Plain {
    fn new(condition: &Expression) -> Option<Self> {
        let mut plain = Self { signs: String::new(), words: Vec::new() };
        for piece in condition.pieces() {
            match piece {
                Piece::Word(word) => plain.words.push(word),
                Piece::Sign(sign) => plain.signs.push(sign),
                _ => return None,
            }
        }
        Some(plain)
    }

    fn parts(&self) -> (&str, &[Word]) {
        (&self.signs, &self.words)
    }

    /// A sum, a difference, or a product of two.
    fn in_columns(&self) -> Option<Sheet> {
        let signs = self.signs.strip_suffix('=').filter(|signs| !signs.is_empty())?;
        let (result, terms) = self.words.split_last()?;
        if signs != "×" && !signs.chars().all(|sign| matches!(sign, '+' | '−')) {
            return None;
        }
        let mut sheet = Sheet::new(2 + self.words.iter().map(Word::length).max()?);
        for (sign, term) in std::iter::once(' ').chain(signs.chars()).zip(terms) {
            sheet.push(term, 0).symbols[0] = sign;
        }
        sheet.push(result, 0).rule_above = 0..sheet.width;
        Some(sheet)
    }
}

impl Cryptarithm {
    /// The conditions in columns, if together they are one written calculation.
    pub(crate) fn sheet(&self) -> Option<Sheet> {
        let conditions = self.conditions();
        let lines: Vec<Plain> = conditions.iter().map(Plain::new).collect::<Option<_>>()?;
        let sheet = match &lines[..] {
            [only] => only.in_columns(),
            _ => {
                let multiplication = LongMultiplication::guess(&lines).filter(|guess| guess.equations() == conditions);
                let division = || LongDivision::guess(&lines).filter(|guess| guess.equations() == conditions);
                multiplication.map(|found| found.sheet()).or_else(|| division().map(|found| found.sheet()))
            }
        };
        sheet.filter(|sheet| sheet.rows.len() <= MOST_ROWS && sheet.width <= MOST_COLUMNS)
    }
}
