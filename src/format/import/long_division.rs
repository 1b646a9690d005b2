//! Long division, as `divisor ) dividend` under its quotient, or as `dividend : divisor = quotient`.

use std::ops::Range;

use itertools::Itertools;

use super::prose::is_rule;
use super::row::Placed;
use crate::format::equation_list::List;
use crate::format::error::{Place, ReadError, quoted};
use crate::format::limits::MAX_WORD;
use crate::format::source::{Span, Token, is_blank};
use crate::puzzle::written::{DivisionStep, LongDivision};
use crate::puzzle::{Word, is_hidden};

const BRACKETS: [char; 6] = [')', '⟌', '|', '│', '/', '\\'];

struct Head {
    dividend: Placed,
    divisor: Placed,
    quotient: Placed,
    /// If it is named beside the quotient.
    remainder: Option<Placed>,
    /// The index of its first line.
    start: usize,
}

/// Reads the first long division, if there is one, and says which lines it took.
pub(super) fn read(lines: &[Span<'_>], list: &mut List) -> Result<Option<Range<usize>>, ReadError> {
    for index in 0..lines.len() {
        let Some(head) = on_one_line(lines[index], index).or_else(|| under_quotient(lines, index)) else { continue };
        let has_capitals = !head.dividend.text.contains(char::is_lowercase);
        let is_text = |row: &Placed| has_capitals && row.text.contains(char::is_lowercase);
        let row = |line: &Span<'_>| {
            if is_rule(line.text) { Some(None) } else { row(*line).filter(|row| !is_text(row)).map(Some) }
        };
        let below = lines[index + 1..].iter().map_while(row).take(4 * MAX_WORD).collect_vec();
        let end = index + 1 + below.len();
        let rows = below.into_iter().flatten().collect_vec();
        if !rows.is_empty() {
            let division = division(&head, &rows, list)?;
            list.conditions.extend(division.equations());
            return Ok(Some(head.start..end));
        }
    }
    Ok(None)
}

fn around<'a>(line: Span<'a>, signs: &[char]) -> Option<(Span<'a>, Span<'a>)> {
    let (offset, sign) = line.text.match_indices(signs).next()?;
    let (before, rest) = line.split_at(offset);
    Some((before, rest.split_at(sign.len()).1))
}

fn on_one_line(line: Span<'_>, start: usize) -> Option<Head> {
    let (division, quotient) = around(line, &['=', '('])?;
    let swapped = || around(division, &[')']).map(|(divisor, dividend)| (dividend, divisor));
    let (dividend, divisor) = around(division, &[':', '÷', '/']).or_else(swapped)?;
    let (quotient, remainder) = with_remainder(quotient)?;
    Some(Head { dividend: Placed::new(dividend)?, divisor: Placed::new(divisor)?, quotient, remainder, start })
}

fn under_quotient(lines: &[Span<'_>], index: usize) -> Option<Head> {
    let (divisor, dividend) = around(lines[index], &BRACKETS)?;
    let (divisor, dividend) = (Placed::new(divisor)?, Placed::new(dividend)?);
    let start = (index.saturating_sub(2)..index).rfind(|&above| !is_rule(lines[above].text))?;
    let (quotient, remainder) = with_remainder(lines[start])?;
    Some(Head { dividend, divisor, quotient, remainder, start })
}

/// The quotient of `BA r C`, and its remainder if it has one.
fn with_remainder(result: Span<'_>) -> Option<(Placed, Option<Placed>)> {
    if let Some(quotient) = row(result) {
        return Some((quotient, None));
    }
    let tokens = result.tokens().take(2 * MAX_WORD).collect_vec();
    let is_among = |token: &Span<'_>, words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(token.text));
    let word = 1 + tokens.iter().skip(1).position(|token| is_among(token, "r r. rem rem. remainder rest … ..."))?;
    let is_filler = |token: &&Span<'_>| ["with", "a", "and", "of", ","].contains(&token.text);
    let between = |first: &Span<'_>, last: &Span<'_>| {
        let offset = |place: Place| {
            result.text.char_indices().nth(place.column - result.place.column).map_or(result.text.len(), |at| at.0)
        };
        let span = result.split_at(offset(last.end())).0.split_at(offset(first.place)).1;
        row(Span { text: span.text.trim_end_matches([',', '.']), ..span })
    };
    let quotient = between(&tokens[0], tokens[1..word].iter().rfind(|token| !is_filler(token)).unwrap_or(&tokens[0]))?;
    let first = tokens[word + 1..].iter().find(|token| token.text != "of")?;
    Some((quotient, Some(between(first, tokens.last()?)?)))
}

/// `ABC ÷ D = EF remainder G` as the two conditions that it stands for.
pub(super) fn with_remainder_spelled_out(line: Span<'_>) -> Option<Token> {
    let Head { dividend, divisor, quotient, remainder, .. } = on_one_line(line, 0)?;
    let [dividend, divisor, quotient, remainder] = [dividend, divisor, quotient, remainder?].map(|word| word.text);
    Some(Token {
        text: format!("{divisor} × {quotient} + {remainder} = {dividend}; {remainder} < {divisor}"),
        place: line.place,
    })
}

/// A word, perhaps with a minus, brackets or underlining.
fn row(line: Span<'_>) -> Option<Placed> {
    let is_adornment = |c: char| is_blank(c) || matches!(c, '-' | '−' | '–' | '(' | ')' | '_');
    let line = line.split_at(line.text.len() - line.text.trim_start_matches(is_adornment).len()).1;
    Placed::new(Span { text: line.text.trim_end_matches(is_adornment), ..line })
}

/// The rows are products and what is left, in turn.
fn division(head: &Head, rows: &[Placed], list: &mut List) -> Result<LongDivision, ReadError> {
    let Head { dividend, divisor, quotient, .. } = head;
    let mut long = LongDivision {
        quotient: quotient.word(&mut list.words)?,
        divisor: divisor.word(&mut list.words)?,
        dividend: dividend.word(&mut list.words)?,
        steps: (0..quotient.length()).map(|_| None).collect(),
        remainder: None,
    };
    let mut shift = quotient.length() - 1;
    let mut part = long.dividend.without_last(shift);
    let shifts = shifts(head, rows)?;
    for (step, rows) in rows.chunks(2).enumerate() {
        let too_long = || quotient.place.error("the quotient is longer than the dividend");
        let product = rows[0].word(&mut list.words)?;
        long.steps[quotient.length() - 1 - shift] = Some(DivisionStep { part: part.ok_or_else(too_long)?, product });
        let next_shift = shifts.get(step + 1).copied().unwrap_or(0);
        let left = rows.get(1).filter(|row| step + 1 < shifts.len() || row.text.contains(|c| c != '0'));
        part = left.map(|row| row.word(&mut list.words)).transpose()?;
        if let Some(row) = left {
            let count = (shift - next_shift).min(row.length());
            let brought_down: String = dividend.text.chars().dropping_back(next_shift).tail(count).collect();
            let differs = |(below, above): (char, char)| below != above && !is_hidden(below) && !is_hidden(above);
            if row.text.chars().rev().zip(brought_down.chars().rev()).any(differs) {
                let cause = format!("this row should end in {}, brought down from the dividend", quoted(&brought_down));
                return Err(row.place.error(cause));
            }
        }
        shift = next_shift;
    }
    long.remainder = part;
    let last = long.remainder.as_ref().map_or("0", |word| word.as_str());
    if let Some(named) = head.remainder.as_ref().filter(|named| Word::of_symbols(&named.text).as_str() != last) {
        return Err(named.place.error("this remainder is not the one in the last row; name it in one place only"));
    }
    Ok(long)
}

/// For each product, how many digits of the quotient follow its own. Where some have no product, the columns tell.
fn shifts(Head { dividend, quotient, .. }: &Head, rows: &[Placed]) -> Result<Vec<usize>, ReadError> {
    let products = rows.iter().step_by(2).collect_vec();
    if let Some(extra) = products.get(quotient.length()) {
        return Err(extra.place.error("there are more products than the quotient has digits"));
    }
    if products.len() == quotient.length() {
        return Ok((0..products.len()).rev().collect());
    }
    let mut shifts = vec![quotient.length() - 1];
    for product in &products[1..] {
        let shift = product.shift_under(dividend).filter(|shift| Some(shift) < shifts.last());
        let cause = "which digit of the quotient this product is of cannot be told; line it up with the dividend";
        shifts.push(shift.ok_or_else(|| product.place.error(cause))?);
    }
    Ok(shifts)
}
