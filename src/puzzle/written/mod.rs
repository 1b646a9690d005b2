//! Written arithmetic: sums in columns, long multiplication and long division.
//!
//! Each is held as ordinary equations, so the search and the explanations need to know nothing of it. Equations of
//! just that shape are drawn in columns again, however they were typed.

mod division;
mod multiplication;
mod sheet;

use itertools::Itertools;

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

/// A comparison, a property, a remainder, or one symbol that equals another. These may stand beside a calculation.
fn is_aside(condition: &Expression) -> bool {
    let is_about_one_symbol =
        || condition.sides().is_some_and(|sides| sides.iter().all(|side| side.lone_symbol().is_some()));
    condition.sides().is_none()
        || condition.has(&|part| matches!(part, Expression::Remainder(_)))
        || is_about_one_symbol()
}

impl Cryptarithm {
    /// The conditions in columns, if they are one written calculation with no more than asides after it.
    pub(crate) fn sheet(&self) -> Option<Sheet> {
        Some(self.calculation()?.0)
    }

    /// That sheet, and how many of the conditions it shows.
    fn calculation(&self) -> Option<(Sheet, usize)> {
        let conditions = &self.conditions()[..=self.conditions().iter().rposition(|condition| !is_aside(condition))?];
        let lines: Vec<Plain> = conditions.iter().map(Plain::new).collect::<Option<_>>()?;
        let (sheet, shown) = match &lines[..] {
            [only] => (only.in_columns()?, 1),
            _ => {
                let multiplication = LongMultiplication::guess(&lines).filter(|guess| guess.equations() == conditions);
                let division = || {
                    let found = LongDivision::guess(&lines)?;
                    let equations = found.equations();
                    self.conditions().starts_with(&equations).then(|| (found.sheet(), equations.len()))
                };
                multiplication.map(|found| (found.sheet(), lines.len())).or_else(division)?
            }
        };
        (sheet.rows.len() <= MOST_ROWS && sheet.width <= MOST_COLUMNS).then_some((sheet, shown))
    }

    /// The indices of the conditions that are drawn, in columns or on lines.
    pub(crate) fn drawn(&self) -> Vec<usize> {
        let is_formula = |&index: &usize| !matches!(self.conditions()[index], Expression::Property(..));
        let formulas = match self.calculation() {
            Some((_, shown)) => (0..shown).collect_vec(),
            None => (0..self.condition_count()).filter(is_formula).collect(),
        };
        if formulas.is_empty() { (0..self.condition_count()).collect() } else { formulas }
    }

    pub(crate) fn drawn_count(&self) -> usize {
        self.drawn().len()
    }

    /// The others, which are told among the rules.
    pub(crate) fn told(&self) -> Vec<usize> {
        let drawn = self.drawn();
        (0..self.condition_count()).filter(|index| drawn.binary_search(index).is_err()).collect()
    }
}
