//! Long division.
//!
//! ```text
//!      BA      AA × B = DBA
//! AA)DEDF      DED − DBA = FE
//!    DBA       AA × A = FGB
//!     FEF      FEF − FGB = C
//!     FGB      AA × BA + C = DEDF
//!       C
//! ```
//!
//! If the last remainder is less than the divisor, the quotient is the right one, and so are all earlier remainders.

use itertools::Itertools;

use super::sheet::Sheet;
use super::{Plain, is_zero, product, sum_is};
use crate::puzzle::expression::{Comparison, Expression};
use crate::puzzle::word::Word;

pub(crate) struct LongDivision {
    pub dividend: Word,
    pub divisor: Word,
    pub quotient: Word,
    /// For each digit of the quotient, from the left. A digit without one is 0.
    pub steps: Vec<Option<DivisionStep>>,
    pub remainder: Option<Word>,
}

pub(crate) struct DivisionStep {
    /// What is divided: the start of the dividend, or a remainder and the digits brought down.
    pub part: Word,
    pub product: Word,
}

impl LongDivision {
    pub fn equations(&self) -> Vec<Expression> {
        let mut equations = Vec::new();
        for (place, (digit, step)) in self.quotient.symbols().iter().zip(&self.steps).enumerate() {
            let Some(step) = step else {
                equations.push(is_zero(digit));
                continue;
            };
            equations.push(sum_is(vec![product(&[&self.divisor, digit])], &step.product));
            let difference = vec![(&step.part).into(), Expression::from(&step.product).negated_if(true)];
            match self.remainder_at(place) {
                Some(remainder) => equations.push(sum_is(difference, &remainder)),
                None if step.part == step.product => {}
                None => equations.push(sum_is(vec![(&step.part).into()], &step.product)),
            }
        }
        if let Some(remainder) = self.remainder.as_ref().filter(|word| word.length() >= self.divisor.length()) {
            let sides = [remainder, &self.divisor].map(|word| Expression::Sum(vec![word.into()]));
            equations.push(Expression::Comparison(Comparison::Less, Box::new(sides)));
        }
        let terms =
            [product(&[&self.divisor, &self.quotient])].into_iter().chain(self.remainder.iter().map(Into::into));
        equations.push(sum_is(terms.collect(), &self.dividend));
        equations.extend(self.brought_down());
        equations
    }

    /// That a digit which is brought down is the dividend's, where one of the two is hidden.
    fn brought_down(&self) -> Vec<Expression> {
        let (dividend, last) = (self.dividend.symbols(), self.steps.len() - 1);
        let rows = self.steps.iter().enumerate().filter_map(|(place, step)| Some((place, &step.as_ref()?.part)));
        let rows = rows.chain(self.remainder.iter().map(|remainder| (last, remainder)));
        let mut equations = Vec::new();
        for ((before, _), (place, row)) in rows.tuple_windows() {
            let pairs = row.symbols().into_iter().rev().zip(dividend.iter().rev().skip(last - place));
            let differing = pairs.take(place - before).filter(|(below, above)| below != *above);
            equations.extend(differing.map(|(below, above)| sum_is(vec![(&below).into()], above)));
        }
        equations
    }

    /// The row below this step's product, without the digits brought down. `None` if nothing is left of it.
    fn remainder_at(&self, place: usize) -> Option<Word> {
        let later = &self.steps[place + 1..];
        let next = later.iter().zip(1..).find_map(|(step, brought_down)| Some((&step.as_ref()?.part, brought_down)));
        let (row, brought_down) = next.or(self.remainder.as_ref().map(|remainder| (remainder, later.len())))?;
        row.without_last(brought_down)
    }

    /// The only one that these lines can be the equations of.
    pub(super) fn guess(lines: &[Plain]) -> Option<Self> {
        let (whole, rows) = lines.split_last()?;
        let ("×=" | "×+=", [divisor, quotient, remainder @ .., dividend]) = whole.parts() else { return None };
        let mut steps = Vec::new();
        let mut rows = rows.iter().peekable();
        while let Some(row) = rows.next() {
            match row.parts() {
                ("×=", [_, _, product]) => {
                    let subtraction =
                        rows.next_if(|next| next.words[1] == *product && !next.signs.starts_with(['×', '<']));
                    let part = subtraction.map_or(product, |next| &next.words[0]);
                    steps.push(Some(DivisionStep { part: part.clone(), product: product.clone() }));
                }
                ("=", _) => steps.push(None),
                _ => {}
            }
        }
        let start = dividend.without_last(quotient.length() - 1)?;
        (steps.len() == quotient.length() && steps[0].as_ref()?.part == start).then(|| Self {
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            quotient: quotient.clone(),
            steps,
            remainder: remainder.first().cloned(),
        })
    }

    pub(super) fn sheet(&self) -> Sheet {
        let shifted = self.steps.iter().rev().enumerate().rev();
        let steps: Vec<_> = shifted.filter_map(|(shift, step)| Some((shift, step.as_ref()?))).collect();
        let lengths = steps.iter().map(|(shift, step)| shift + step.part.length().max(step.product.length()));
        let head = self.divisor.length() + 1 + self.dividend.length();
        let width = lengths.chain(self.remainder.iter().map(Word::length)).fold(head, usize::max);
        let mut sheet = Sheet::new(width);
        sheet.push(&self.quotient, 0);
        let row = sheet.push(&self.dividend, 0);
        for (square, symbol) in row.symbols[width - head..].iter_mut().zip(self.divisor.as_str().chars().chain([')'])) {
            *square = symbol;
        }
        row.rule_above = width - self.dividend.length() - 1..width;
        let mut rule = None;
        for (shift, step) in steps {
            if let Some(rule) = rule {
                sheet.push(&step.part, shift).rule_above = rule;
            }
            sheet.push(&step.product, shift);
            rule = Some(width - shift - step.part.length().max(step.product.length())..width - shift);
        }
        sheet.push(self.remainder.as_ref().unwrap_or(&Word::of(0)), 0).rule_above = rule.unwrap_or(0..0);
        sheet
    }
}
