//! One line in machine integers, as a person would work it out.

use crate::puzzle::Operator;

/// The most cells of a line.
pub(super) const LONGEST: usize = 9;

/// What counts as a calculation for pencil and paper.
///
/// Values are counted in parts of 1, so with 4 parts the value 6 is 3/2. Every partial result must be a whole number
/// of parts. With one part, that says that every division is exact in reading order.
#[derive(Clone, Copy)]
pub(in crate::generate) struct Arithmetic {
    pub parts: i64,
    /// In parts. It bounds every partial result of a term.
    pub largest_product: i64,
    /// Whether the running total may dip below 0.
    pub allows_debt: bool,
}

/// How far a line is from being true.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    /// Rounded, if there are faults.
    pub total: i64,
    /// The steps that are inexact, too large or in debt.
    pub faults: u32,
}

impl Arithmetic {
    /// `term × value` or `term ÷ value`. If that is no step for pencil and paper, the error is a value near to it.
    pub(super) fn extend(&self, term: i64, operator: Operator, value: i64) -> Result<i64, i64> {
        let (above, below) =
            if operator == Operator::Times { (term * value, self.parts) } else { (term * self.parts, value) };
        let result = match below {
            0 => return Err(0),
            1 => above,
            _ if above % below != 0 => return Err((above / below).clamp(-self.largest_product, self.largest_product)),
            _ => above / below,
        };
        if result.abs() <= self.largest_product { Ok(result) } else { Err(result.signum() * self.largest_product) }
    }

    /// The line's value, or its left side minus its right.
    pub(super) fn read(&self, values: &[i64], operators: &[Operator]) -> Reading {
        let (mut total, mut term, mut faults) = (0, values[0], 0);
        for (&operator, &value) in operators.iter().zip(&values[1..]) {
            if operator.is_nonlinear() {
                let extended = self.extend(term, operator, value);
                faults += u32::from(extended.is_err());
                term = extended.unwrap_or_else(|near| near);
            } else {
                total += term;
                faults += u32::from(total < 0 && !self.allows_debt);
                term = if operator == Operator::Plus { value } else { -value };
            }
        }
        Reading { total: total + term, faults }
    }

    /// The value of one cell that brings the line to 0, if there is a whole number of parts that does.
    ///
    /// The cell's term is `above ÷ below` times or over the cell, and has to make up for all other terms.
    pub(super) fn solve(&self, values: &[i64], operators: &[Operator], cell: usize) -> Option<i64> {
        let start = (1..=cell).rfind(|&next| !operators[next - 1].is_nonlinear()).unwrap_or(0);
        let end = (cell..operators.len()).find(|&gap| !operators[gap].is_nonlinear()).unwrap_or(operators.len()) + 1;
        let is_divisor = |other: usize| other > start && operators[other - 1] == Operator::Divide;
        let is_subtracted = start > 0 && operators[start - 1] != Operator::Plus;

        let mut without = [0; LONGEST];
        without[..values.len()].copy_from_slice(values);
        without[start] = 0;
        let others = self.read(&without[..values.len()], operators).total;
        let wanted = if is_subtracted { others } else { -others };

        let (mut above, mut below) = (self.parts, 1_i64);
        for other in (start..end).filter(|&other| other != cell) {
            let (up, down) = if is_divisor(other) { (self.parts, values[other]) } else { (values[other], self.parts) };
            (above, below) = (above.checked_mul(up)?, below.checked_mul(down)?);
        }
        let scaled = wanted.checked_mul(below)?;
        let (dividend, divisor) = if is_divisor(cell) { (above, scaled) } else { (scaled, above) };
        let dividend = dividend.checked_mul(self.parts)?;
        (dividend.checked_rem(divisor)? == 0).then(|| dividend / divisor)
    }
}
