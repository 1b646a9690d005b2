//! Long multiplication.
//!
//! ```text
//!     ABA      ABA × D = FAEA
//! ×    CD      ABA × C = BFGG
//! -------      ABA × CD = BBAEA
//!    FAEA
//!   BFGG
//! -------
//!   BBAEA
//! ```

use super::sheet::Sheet;
use super::{Plain, is_zero, product, sum_is};
use crate::puzzle::expression::Expression;
use crate::puzzle::word::Word;

pub(crate) struct LongMultiplication {
    pub multiplicand: Word,
    pub multiplier: Word,
    /// For each digit of the multiplier, from the right. A digit without one is 0.
    pub partials: Vec<Option<Partial>>,
    pub result: Word,
}

pub(crate) struct Partial {
    pub word: Word,
    /// Whether its zeros on the right are written out.
    pub is_padded: bool,
}

impl LongMultiplication {
    pub fn equations(&self) -> Vec<Expression> {
        let digits = self.multiplier.symbols().into_iter().rev();
        let of_digit = |(shift, (digit, partial)): (usize, (Word, &Option<Partial>))| match partial {
            None => is_zero(&digit),
            Some(Partial { word, is_padded }) => {
                let unit = Word::of(format!("1{}", "0".repeat(shift)));
                let factors = [&self.multiplicand, &digit, &unit];
                sum_is(vec![product(&factors[..2 + usize::from(*is_padded)])], word)
            }
        };
        let whole = sum_is(vec![product(&[&self.multiplicand, &self.multiplier])], &self.result);
        digits.zip(&self.partials).enumerate().map(of_digit).chain([whole]).collect()
    }

    /// The only one that these lines can be the equations of.
    pub(super) fn guess(lines: &[Plain]) -> Option<Self> {
        let (whole, rows) = lines.split_last()?;
        let ("×=", [multiplicand, multiplier, result]) = whole.parts() else { return None };
        let partial = |row: &Plain| match row.parts() {
            ("×=" | "××=", [factors @ .., word]) => {
                Some(Partial { word: word.clone(), is_padded: factors.len() == 3 })
            }
            _ => None,
        };
        (rows.len() == multiplier.length()).then(|| Self {
            multiplicand: multiplicand.clone(),
            multiplier: multiplier.clone(),
            partials: rows.iter().map(partial).collect(),
            result: result.clone(),
        })
    }

    pub(super) fn sheet(&self) -> Sheet {
        let rows = self.partials.iter().enumerate().filter_map(|(shift, partial)| {
            partial.as_ref().map(|partial| (&partial.word, if partial.is_padded { 0 } else { shift }))
        });
        let rows: Vec<_> = [(&self.multiplicand, 0), (&self.multiplier, 0)].into_iter().chain(rows).collect();
        let width = 2 + rows.iter().map(|(word, shift)| word.length() + shift).fold(self.result.length(), usize::max);
        let mut sheet = Sheet::new(width);
        for (word, shift) in rows {
            sheet.push(word, shift);
        }
        sheet.push(&self.result, 0).rule_above = 0..width;
        sheet.rows[1].symbols[0] = '×';
        sheet.rows[2].rule_above = 0..width;
        sheet
    }
}
