//! A square of letters whose rows and columns each come to a given number.
//!
//! ```text
//! A × B = 6
//! +   −
//! C + D = 5
//! =   =
//! 6   2
//! ```

use itertools::Itertools;

use crate::format::source::{Span, Token};
use crate::format::warning::Warnings;
use crate::puzzle::{Operator, is_symbol};

/// The lines with an equation for each row and each column in place of the square. `None` if there is none.
pub(super) fn as_equations(lines: &[Span<'_>], warnings: &mut Warnings) -> Option<Vec<Token>> {
    const LARGEST: usize = 9;
    let tokens = |line: &Span<'_>| line.tokens().take(2 * LARGEST + 2).map(|token| token.text.to_owned()).collect_vec();
    let equals = lines.iter().position(|line| line.text.len() > 2 && line.tokens().all(|token| token.text == "="))?;
    let size = tokens(&lines[equals]).len();
    let first = equals.checked_sub(2 * size - 1)?;
    let (rows, results) = (lines[first..equals].iter().map(tokens).collect_vec(), tokens(lines.get(equals + 1)?));
    let is_sign = |token: &String| token.chars().exactly_one().is_ok_and(|sign| Operator::from_char(sign).is_some());
    let is_fitting = |(index, row): (usize, &Vec<String>)| match index % 2 {
        0 => row.len() == 2 * size + 1 && row[2 * size - 1] == "=",
        _ => row.len() == size && row.iter().all(is_sign),
    };
    let are_numbers = results.len() == size && results.iter().all(|result| result.contains(is_symbol));
    (are_numbers && rows.iter().enumerate().all(is_fitting)).then_some(())?;

    let column = |column: usize| {
        let parts = rows.iter().enumerate().map(|(index, row)| &row[if index % 2 == 0 { 2 * column } else { column }]);
        Token { text: format!("{} = {}", { parts }.join(" "), results[column]), place: lines[equals + 1].place }
    };
    let doubt = "this number square is read as an equation for each row and each column, with × and ÷ before + and −";
    warnings.add(lines[first].place, doubt);
    let others = lines[..first].iter().chain(lines[first..equals].iter().step_by(2)).map(|&line| Token::from(line));
    Some(others.chain((0..size).map(column)).chain(lines[equals + 2..].iter().map(|&line| line.into())).collect())
}
