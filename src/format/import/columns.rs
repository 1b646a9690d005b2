//! Sums, differences and products in columns over a rule, and long multiplication.

use std::ops::Range;

use itertools::Itertools;

use super::prose::is_rule;
use super::row::{Item, Placed, items};
use crate::format::equation_list::List;
use crate::format::error::{Place, ReadError, quoted};
use crate::format::source::Span;
use crate::format::warning::Warnings;
use crate::puzzle::written::{LongMultiplication, Partial, sum_is};
use crate::puzzle::{Expression, Operator, is_symbol};

/// A longer run of lines is not taken for one calculation.
const MOST_LINES: usize = 2000;

struct Term {
    sign: Option<Operator>,
    word: Placed,
}

/// The terms between two rules.
type Block = Vec<Term>;

/// Reads the first calculation in columns, if there is one, and says which lines it took.
pub(super) fn read(
    lines: &[Span<'_>],
    list: &mut List,
    warnings: &mut Warnings,
) -> Result<Option<Range<usize>>, ReadError> {
    let mut start = 0;
    while start < lines.len() {
        let mut rows = lines[start..].iter().map_while(|line| items(*line)).take(MOST_LINES).collect_vec();
        let whole_run = start..start + rows.len();
        let run = between_blank_lines(&lines[whole_run.clone()], &rows);
        rows = rows.drain(run.clone()).collect();
        let run = start + run.start..start + run.end;
        if let Some(range) = extent(&lines[run.clone()], &rows).filter(|_| rows.len() < MOST_LINES) {
            let mut blocks = blocks(rows.into_iter().take(range.end).skip(range.start).flatten())?;
            take_x_as_times(&mut blocks, warnings);
            read_blocks(&blocks, list, warnings)?;
            return Ok(Some(run.start + range.start..run.start + range.end));
        }
        start = whole_run.end + 1;
    }
    let is_decimal = |line: &&Span<'_>| {
        line.text.contains('.') && items(Span { text: &line.text.replace('.', ""), ..**line }).is_some()
    };
    match lines.iter().filter(is_decimal).nth(1) {
        Some(line)
            if lines.iter().any(|line| is_rule(line.text)) && !lines.iter().any(|line| line.text.contains('=')) =>
        {
            Err(line.place.error("decimal points are not read in columns; write the calculation on a line"))
        }
        _ => Ok(None),
    }
}

/// The rows without a heading or another calculation that a blank line parts from them.
fn between_blank_lines(lines: &[Span<'_>], rows: &[Vec<Item>]) -> Range<usize> {
    let is_after_gap = |index: &usize| lines[*index].place.line > lines[index - 1].place.line + 1;
    let has_heading =
        lines.len() > 4 && matches!(rows[0][..], [Item::Word(_)]) && is_after_gap(&1) && !is_after_gap(&2);
    let start = usize::from(has_heading && matches!(rows[1][..], [Item::Word(_), ..]));
    let bounds = [start].into_iter().chain((start + 1..lines.len()).filter(is_after_gap)).chain([lines.len()]);
    let is_whole = |&(from, to): &(usize, usize)| extent(&lines[from..to], &rows[from..to]).is_some();
    let second = bounds.tuple_windows().filter(is_whole).nth(1);
    start..second.map_or(lines.len(), |(from, _)| from)
}

/// Among spaced letters, `X C D` is a word. It is times if that X is the only one, and there is no other operator.
fn take_x_as_times(blocks: &mut [Block], warnings: &mut Warnings) {
    let count: usize = blocks.iter().flatten().map(|term| term.word.text.matches(['x', 'X']).count()).sum();
    if let Some([Term { sign: None, .. }, Term { sign: sign @ None, word }]) =
        blocks.first_mut().map(|block| &mut block[..])
        && count == 1
        && word.length() > 1
        && word.text.starts_with(['x', 'X'])
    {
        warnings.add(word.place, "the “x” in front is read as times and not as a letter; write × to say so");
        *sign = Some(Operator::Times);
        word.text.remove(0);
        word.columns.remove(0);
    }
}

/// Which of these rows make up the calculation. A word of text above or below looks like a row too.
fn extent(lines: &[Span<'_>], rows: &[Vec<Item>]) -> Option<Range<usize>> {
    let words_in = |row: &Vec<Item>| row.iter().filter(|item| matches!(item, Item::Word(_))).count();
    let is_small = |line: &Span<'_>| line.text.contains(|c: char| c.is_lowercase() && c != 'x');
    let is_title_case = |line: &Span<'_>| is_small(line) && line.text.contains(|c: char| c.is_uppercase());
    let are_small =
        2 * lines.iter().filter(|line| is_small(line)).count() > rows.iter().filter(|row| words_in(row) > 0).count();
    let are_titles = lines.iter().filter(|line| is_title_case(line)).count() > 2;
    let is_outside = |index: usize| {
        let is_text = (is_small(&lines[index]) && !are_small) || (is_title_case(&lines[index]) && !are_titles);
        is_text || !lines[index].text.contains(is_symbol)
    };
    let start = (0..rows.len()).find(|&index| !is_outside(index))?;
    let end = (0..rows.len()).rfind(|&index| !is_outside(index))? + 1;
    let rows = &rows[start..end];
    let has_rule = lines[start..end].iter().any(|line| is_rule(line.text) || line.text.contains('_'));
    let has_sign = rows.iter().flatten().any(|item| matches!(item, Item::Sign(..)));
    let has_words = rows.iter().map(words_in).sum::<usize>() >= 3;
    (has_words && (has_rule || (has_sign && rows.iter().all(|row| words_in(row) <= 1)))).then_some(start..end)
}

/// A sign belongs to the word after it, or, at the end of a block, to the word before it.
fn blocks(items: impl Iterator<Item = Item>) -> Result<Vec<Block>, ReadError> {
    let mut blocks = vec![Block::new()];
    let mut waiting: Option<(Operator, Place)> = None;
    for item in items.chain([Item::Rule]) {
        let last = blocks.len() - 1;
        match item {
            Item::Word(word) => blocks[last].push(Term { sign: waiting.take().map(|sign| sign.0), word }),
            Item::Sign(_, place) if waiting.is_some() => {
                return Err(place.error("two operators follow each other here"));
            }
            Item::Sign(operator, place) => waiting = Some((operator, place)),
            Item::Rule => {
                if let Some(term) = blocks[last].last_mut() {
                    term.sign = term.sign.or(waiting.take().map(|sign| sign.0));
                    blocks.push(Block::new());
                }
            }
        }
    }
    blocks.pop();
    // The last rule is often lost in copying.
    let last = blocks.len() - 1;
    if let Some(result) = blocks[last].pop() {
        blocks.retain(|block| !block.is_empty());
        blocks.push(vec![result]);
    }
    Ok(blocks)
}

fn read_blocks(blocks: &[Block], list: &mut List, warnings: &mut Warnings) -> Result<(), ReadError> {
    if let [factors, partials, result] = blocks
        && let [multiplicand, multiplier] = &factors[..]
        && matches!(multiplier.sign.or(multiplicand.sign), None | Some(Operator::Times))
        && multiplier.word.length() > 1
        && partials.iter().all(|term| matches!(term.sign, None | Some(Operator::Plus)))
    {
        let multiplication =
            multiplication([multiplicand, multiplier, &result[0]].map(|term| &term.word), partials, list)?;
        list.conditions.extend(multiplication.equations());
        return Ok(());
    }
    for (block, next) in blocks.iter().tuple_windows() {
        let terms = terms(block, list, warnings)?;
        let Term { sign, word } = &next[0];
        if sign.is_some() {
            return Err(word.place.error("the result is missing: below the rule, this has an operator in front"));
        }
        let result = word.word(&mut list.words)?;
        list.conditions.push(sum_is(terms, &result));
    }
    Ok(())
}

fn terms(block: &Block, list: &mut List, warnings: &mut Warnings) -> Result<Vec<Expression>, ReadError> {
    let words: Vec<Expression> =
        block.iter().map(|term| term.word.word(&mut list.words).map(Expression::Word)).try_collect()?;
    let (first, place) = (&block[0], block[block.len() - 1].word.place);
    let mut signs = block.iter().map(|term| term.sign).collect_vec();
    // With one sign for all, it may stand anywhere.
    if block.len() > 1 && signs[1..].iter().all(Option::is_none) {
        signs.swap(0, 1);
    }
    let written = signs.iter().flatten().copied().unique().collect_vec();
    let has_gaps = signs[1..].contains(&None);
    match written[..] {
        _ if block.len() == 1 => {
            let cause = format!("only {} stands above this rule; for a fraction, write /", quoted(&first.word.text));
            return Err(place.error(cause));
        }
        [] => warnings.add(place, "there is no operator, so the rows are added; write − or × if that is meant"),
        [Operator::Times] => return Ok(vec![Expression::Product(words, Vec::new())]),
        [Operator::Divide] => {
            let (dividend, divisors) = words.split_at(1);
            return Ok(vec![Expression::Product(dividend.to_vec(), divisors.to_vec())]);
        }
        _ if written.iter().any(|sign| sign.is_nonlinear()) => {
            return Err(
                place.error("× or ÷ could be done first or in reading order; write this on a line, with brackets")
            );
        }
        [Operator::Minus] if has_gaps => {
            return Err(place.error("a row without a sign could be added or subtracted; give each row its + or −"));
        }
        _ => {}
    }
    Ok(words.into_iter().zip(signs).map(|(word, sign)| word.negated_if(sign == Some(Operator::Minus))).collect())
}

fn multiplication(
    [multiplicand, multiplier, result]: [&Placed; 3],
    rows: &Block,
    list: &mut List,
) -> Result<LongMultiplication, ReadError> {
    let rows = rows.iter().map(|term| &term.word).collect_vec();
    let mut long = LongMultiplication {
        multiplicand: multiplicand.word(&mut list.words)?,
        multiplier: multiplier.word(&mut list.words)?,
        partials: (0..multiplier.length()).map(|_| None).collect(),
        result: result.word(&mut list.words)?,
    };
    // Where all rows start in one column, their indentation has been lost.
    let is_aligned = !rows.iter().chain([&multiplicand, &result]).map(|row| row.place.column).all_equal();
    let is_flush = rows.iter().all(|row| row.shift_under(result) == Some(0));
    let shifts = match rows.get(multiplier.length()) {
        Some(extra) => return Err(extra.place.error("there are more partial products than the multiplier has digits")),
        None if rows.len() < multiplier.length() && is_flush && rows.len() > 1 => shifts_by_zeros(&rows, multiplier),
        None if rows.len() < multiplier.length() => {
            rows.iter().map(|row| row.shift_under(result).filter(|_| is_aligned)).collect()
        }
        // Some start with the first digit of the multiplier.
        None if is_aligned && rows.iter().tuple_windows().all(|(row, next)| row.end() < next.end()) => {
            (0..rows.len()).rev().map(Some).collect()
        }
        None => (0..rows.len()).map(Some).collect(),
    };
    for (row, shift) in rows.iter().zip(shifts) {
        let Some(shift) = shift.filter(|&shift| long.partials.get(shift).is_some_and(Option::is_none)) else {
            let cause = "which digit this partial product is of cannot be told; line it up with the result";
            return Err(row.place.error(cause));
        };
        // Without its zeros, it is at most one digit longer than the multiplicand.
        let excess = row.length().saturating_sub(multiplicand.length());
        let is_padded = (1..=last_run(row)).contains(&shift) && (excess > 1 || (excess == shift && is_flush));
        long.partials[shift] = Some(Partial { word: row.word(&mut list.words)?, is_padded });
    }
    Ok(long)
}

/// How often the last symbol stands at the end.
fn last_run(row: &Placed) -> usize {
    row.text.chars().rev().dedup_with_count().next().map_or(0, |run| run.0)
}

/// For rows that are filled up with zeros. The last row shows the symbol for 0, and such a digit has no row.
fn shifts_by_zeros(rows: &[&Placed], multiplier: &Placed) -> Vec<Option<usize>> {
    let zero = rows[rows.len() - 1].text.chars().last();
    let shifts = multiplier.text.chars().rev().positions(|digit| Some(digit) != zero).map(Some).collect_vec();
    let by_given_zeros = |row: &&Placed| Some(row.text.chars().rev().take_while(|&symbol| symbol == '0').count());
    if shifts.len() == rows.len() { shifts } else { rows.iter().map(by_given_zeros).collect() }
}
