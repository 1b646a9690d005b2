//! Finds the equations of a cryptarithm among lines of text, and within a sentence.

use itertools::Itertools;

use super::prose::{is_rule, is_sentence};
use super::row::items;
use crate::format::equation_list::{goes_on, is_operator, is_relation};
use crate::format::source::{Span, is_blank};
use crate::puzzle::is_symbol;

/// In bytes. No longer line is searched for text.
const LONGEST_SENTENCE: usize = 1000;

/// The equations, and the text round them. Where there is no equation, all is left for the parser to refuse.
pub(super) fn without_text<'a>(lines: &[Span<'a>], has_puzzle: bool) -> (Vec<Span<'a>>, Vec<Span<'a>>) {
    let has_capitals = lines.iter().any(|line| line.text.contains(char::is_uppercase));
    // Two words of the puzzle side by side are a slip, and "or" changes what the equations mean.
    let is_text = |line: Span<'_>| {
        has_capitals && line.text.contains(is_small) && is_sentence(line) && !is_alternative(line.text)
    };
    let is_equation = |line: Span<'_>| line.text.contains(is_relation) && !is_text(after_label(line).1);
    let has_puzzle = has_puzzle || lines.iter().copied().any(is_equation);
    let (mut equations, mut text) = (Vec::<Span<'a>>::new(), Vec::new());
    for (index, &line) in lines.iter().enumerate() {
        let is_joined = equations.last().is_some_and(|last| joins(*last, line))
            || lines.get(index + 1).is_some_and(|next| joins(line, *next));
        if is_equation(line) {
            let (label, equation) = after_label(line);
            text.extend(label);
            equations.push(equation);
        } else if let Some([before, equation, after]) = within_sentence(line).filter(|_| !has_puzzle) {
            text.extend([before, after].into_iter().filter(|part| part.text.contains(is_symbol)));
            equations.push(equation);
        } else if (is_joined || has_operator(line.text)) && !is_sentence(line) {
            equations.push(line);
        } else {
            text.push(line);
        }
    }
    if equations.is_empty() && !has_puzzle { (lines.to_vec(), Vec::new()) } else { (equations, text) }
}

fn is_small(letter: char) -> bool {
    letter.is_lowercase() && letter != 'x'
}

fn is_alternative(line: &str) -> bool {
    line.split_once(" or ").is_some_and(|(before, after)| before.contains(is_relation) && after.contains(is_relation))
}

/// One that is no punctuation.
fn has_operator(line: &str) -> bool {
    line.contains(|c| is_operator(c) && !matches!(c, ':' | '-' | '/' | '–' | '—')) || line.contains(" - ")
}

/// A colon ends a sentence more often than it leaves a division open, and a dash or a star starts an item of a list.
fn joins(line: Span<'_>, next: Span<'_>) -> bool {
    let starts_list = !has_operator(line.text) && next.text.starts_with(['-', '*']) && line.text.contains(is_small);
    goes_on(line.text, next.text) && !line.text.ends_with(':') && !starts_list
}

/// Such as `Q1:`, `P12.` or `Q3)`.
pub(super) fn is_numbered_label(token: &str) -> bool {
    let number = token.strip_suffix([':', '.', ')']).and_then(|label| label.strip_prefix(['Q', 'q', 'P', 'p']));
    number.is_some_and(|number| (1..=3).contains(&number.len()) && number.bytes().all(|byte| byte.is_ascii_digit()))
}

/// An equation and the text after it, as in `AB + C = DE in base 7` or `AB × C = DE, where C is odd`.
pub(super) fn with_text_after(line: Span<'_>) -> Option<[Span<'_>; 2]> {
    const STARTS: [&str; 11] = [", ", ". ", "; ", "? ", " (", " in ", " base ", " where ", " with ", " and ", " if "];
    let sign = line.text.find(is_relation).filter(|_| line.text.len() <= LONGEST_SENTENCE)?;
    let starts = STARTS.iter().flat_map(|start| line.text[sign..].match_indices(start)).map(|(at, _)| sign + at);
    starts.sorted().find_map(|at| {
        let (equation, text) = line.split_at(at + usize::from(line.text[at..].starts_with('?')));
        let text = text.split_at(usize::from(text.text.starts_with([',', '.', ';']))).1.trimmed();
        let clause = Span { text: text.text.split([',', ';']).next().unwrap_or_default(), ..text };
        let is_text = is_sentence(clause) && clause.text.contains(is_small) && !is_alternative(line.text);
        // Two words of a puzzle in small letters side by side are a slip.
        let is_slip = clause.text.contains(is_relation) && !equation.text.contains(char::is_uppercase);
        (is_text && !is_slip && !is_sentence(after_label(equation).1)).then(|| [equation.trimmed(), text])
    })
}

/// The label before a row of a calculation in columns, and the rest of the line.
pub(super) fn with_label_before(line: Span<'_>) -> Option<[Span<'_>; 2]> {
    let first = line.tokens().next().filter(|_| line.text.len() <= LONGEST_SENTENCE)?;
    let is_count = |count: &str| (1..=2).contains(&count.len()) && count.chars().all(|c| c.is_ascii_alphanumeric());
    let is_label = is_numbered_label(first.text)
        || first.text.strip_suffix('.').is_some_and(|count| count.parse::<u8>().is_ok())
        || first.text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).is_some_and(is_count);
    let rest = line.split_at(first.text.len()).1.trimmed();
    // In `1. . 2`, the dots are hidden digits.
    (is_label && !rest.text.starts_with('.') && (is_row(rest) || with_text_beside(rest).is_some()))
        .then_some([rest, first])
}

/// Such a row, and the text beside it.
pub(super) fn with_text_beside(line: Span<'_>) -> Option<[Span<'_>; 2]> {
    let gaps = line.text.match_indices("  ").filter(|_| line.text.len() <= LONGEST_SENTENCE);
    gaps.map(|(at, _)| line.split_at(at)).find_map(|(left, right)| {
        let (left, right) = (left.trimmed(), right.trimmed());
        let is_text = |text: Span<'_>| is_sentence(text) && text.text.contains(is_small) || is_word_of_text(text.text);
        let is_calculation = |part: Span<'_>| (is_row(part) && !part.text.ends_with('.')) || is_rule(part.text);
        [[left, right], [right, left]].into_iter().find(|&[row, text]| is_calculation(row) && is_text(text))
    })
}

fn is_row(part: Span<'_>) -> bool {
    part.text.contains(is_symbol) && items(part).is_some() && !is_word_of_text(part.text)
}

/// Whether it has both cases, as no row has.
fn is_word_of_text(text: &str) -> bool {
    text.contains(is_small) && text.contains(|c: char| c.is_uppercase() && c != 'X')
}

/// A label such as "Puzzle 3:", and the rest of the line. In `AB: C = D` the colon divides.
fn after_label(line: Span<'_>) -> (Option<Span<'_>>, Span<'_>) {
    let left_side = &line.text[..line.text.find(is_relation).unwrap_or(0)];
    if let Some((label, rest)) = left_side.find(':').map(|colon| line.split_at(colon + 1))
        && is_numbered_label(label.text)
        && has_operator(&left_side[label.text.len()..])
    {
        return (Some(label), rest.trimmed());
    }
    let colon = left_side.find(": ").filter(|&colon| left_side[..colon].ends_with(|c| !is_blank(c)));
    let Some((label, rest)) = colon.map(|colon| line.split_at(colon + 1)) else { return (None, line) };
    let has_both_cases = label.text.contains(is_small) && line.text.contains(char::is_uppercase);
    let is_label = is_sentence(label) || (has_both_cases && !has_operator(label.text));
    if is_label { (Some(label), rest.trimmed()) } else { (None, line) }
}

/// What is before an equation in capitals, the equation, and what is after it.
fn within_sentence(line: Span<'_>) -> Option<[Span<'_>; 3]> {
    let (left, right) = line.text.split_at(line.text.find(is_relation)?);
    let start = left.rfind(is_small).map_or(Some(0), |last| Some(last + left[last..].find(is_blank)?))?;
    let end = left.len() + right.find(is_small).map_or(Some(right.len()), |first| right[..first].rfind(is_blank))?;
    // A sentence that follows may start with "A" or "I".
    let stop = [", ", ". "].into_iter().filter_map(|stop| line.text[left.len()..end].rfind(stop)).max();
    let end =
        stop.map(|stop| left.len() + stop).filter(|&stop| !line.text[stop..end].contains(is_relation)).unwrap_or(end);
    let (head, after) = line.split_at(end);
    let (before, equation) = head.split_at(start);
    let equation = equation.trimmed();
    let equation = Span { text: equation.text.trim_end_matches([',', '.', ':', '?', ' ']), ..equation };
    let is_whole = equation.text.starts_with(is_symbol) && equation.text.ends_with(is_symbol);
    (is_whole && !is_sentence(equation)).then(|| [before, equation, after.trimmed()])
}
