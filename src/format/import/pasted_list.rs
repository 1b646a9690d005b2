//! Cryptarithms as they stand in books and posts: in columns, in bulleted lists, and among text.

use crate::format::error::ADVICE_ON_LINES;
use itertools::Itertools;

use super::prose::{closed_up, is_rule, is_sentence};
use super::sentences::{is_numbered_label, with_label_before, with_text_after, with_text_beside, without_text};
use super::{columns, long_division, phrases};
use crate::format::document::{Body, Document};
use crate::format::equation_list::{List, is_operator, is_relation, is_rule_statement, read_plain};
use crate::format::error::{Place, ReadError, quoted};
use crate::format::header::{self, Header};
use crate::format::source::{Span, Token, is_blank};
use crate::format::warning::Warnings;
use crate::puzzle::{Cryptarithm, Expression, Operator, is_hidden, is_letter, is_symbol};

/// In characters. A longer line above the puzzle is text.
const LONGEST_TITLE: usize = 60;

pub(super) fn read(lines: &[Span<'_>], warnings: &mut Warnings) -> Result<Document, ReadError> {
    let (fields, body): (Vec<Span<'_>>, Vec<Span<'_>>) = lines.iter().partition(|line| header::field(**line).is_some());
    let mut header = Header::read(fields.iter().copied().map(Token::from))?;
    let mut body = body.into_iter().map(Span::without_comment).filter(|line| !line.text.is_empty()).collect_vec();
    let Some(first) = body.first().copied() else { return Err(lines[0].place.error("the puzzle is missing")) };
    let (mut beside, questions) = take_asides(&mut body)?;
    beside.extend(questions.iter().map(Token::span));

    let mut list = List::default();
    let written = match long_division::read(&body, &mut list)? {
        None => columns::read(&body, &mut list, warnings)?,
        taken => taken,
    };
    if let Some(taken) = &written
        && let Ok(Some(second)) = columns::read(&body[taken.end..], &mut List::default(), &mut Warnings::default())
    {
        let cause = "a second calculation starts here; to keep several in one file, start each with a “title:” line";
        return Err(body[taken.end + second.start].place.error(cause));
    }
    let is_written = written.is_some();
    let start_of_written = written.and_then(|taken| body.drain(taken).next()).map(|line| line.place);
    body.retain(|line| !is_rule(line.text) || line.text == "=");
    let spelled_out = body.iter().map(|&line| long_division::with_remainder_spelled_out(line)).collect_vec();
    let body = body.iter().zip(&spelled_out).map(|(line, own)| own.as_ref().map_or(*line, Token::span)).collect_vec();
    let (equations, mut text) = without_text(&body, is_written);
    let start =
        start_of_written.into_iter().chain(equations.first().map(|line| line.place)).min_by_key(|place| place.line);
    let start = start.unwrap_or(first.place);
    let is_sole_above = text.iter().filter(|line| line.place.line <= start.line).count() == 1;
    let may_be_title =
        header.title.is_empty() && is_sole_above && text[0].text == first.text && is_like_title(first.text);

    let are_dashes_bullets = equations.iter().all(|line| has_dash(line) && line.text.contains(is_relation))
        && (is_written || !is_unique_with_minus(&equations));
    let equations = respelled(&equations, are_dashes_bullets, warnings);
    let equations = equations.iter().map(Token::span).collect_vec();
    list.read(&equations).map_err(|error| with_advice_on_lines(error, &equations))?;
    if list.conditions.is_empty() {
        return Err(first.place.error("the puzzle is missing: no line has an equation"));
    }
    if may_be_title && !phrases::sets_rule(first, &list) {
        (header.title, header.bare_title) = (text.remove(0).text.to_owned(), Some(first.place));
    }
    text.extend(beside);
    text.sort_by_key(|line| (line.place.line, line.place.column));
    read_rules(&text, &mut list, warnings)?;
    if let Some(point) = list.first_point {
        warnings.add(point, "“.” is read as a decimal point; write × for times, or _ for a hidden digit");
    }
    let puzzle = list.finish().map_err(|error| with_advice_on_lines(error, &equations))?;
    warn_of_rules(&puzzle, start, warnings);
    Ok(Document { header, body: Body::List(puzzle, start) })
}

/// Takes out what is no part of the calculation: rules and text on lines of their own or at the side, and questions
/// such as `A + B = ?`.
fn take_asides<'a>(body: &mut Vec<Span<'a>>) -> Result<(Vec<Span<'a>>, Vec<Token>), ReadError> {
    let is_in_columns = body.iter().any(|line| is_rule(line.text));
    let is_double_rule = |line: &&Span<'_>| {
        is_rule(line.text) && line.text.split("   ").filter(|part| part.trim().chars().count() > 1).count() > 1
    };
    if let Some(rule) =
        body.iter().find(is_double_rule).filter(|_| body.iter().filter(|line| line.text.contains("   ")).count() > 3)
    {
        return Err(rule
            .place
            .error("two calculations stand side by side here; write one below the other, each on a line"));
    }
    let (mut beside, mut questions) = (Vec::new(), Vec::new());
    let has_several = body.len() > 1;
    body.retain_mut(|line| {
        if let Some([rest, label]) = is_in_columns.then(|| with_label_before(*line)).flatten() {
            *line = rest;
            beside.push(label);
        }
        let parts = if line.text.contains(is_relation) {
            with_text_after(*line)
        } else {
            with_text_beside(*line).filter(|_| is_in_columns)
        };
        if let Some([calculation, text]) = parts.filter(|_| !is_rule_statement(line.text)) {
            *line = calculation;
            beside.push(text);
        }
        let value = line.text.strip_suffix('?').and_then(|rest| rest.trim_end().strip_suffix('='));
        match value.filter(|value| has_several && !value.contains(is_relation) && !is_sentence(*line)) {
            Some(value) => questions.push(Token { text: format!("ask: {value}"), place: line.place }),
            None if is_rule_statement(line.text) && !line.text.contains('=') => beside.push(*line),
            None if is_base_as_equation(line.text) => beside.push(*line),
            None => return true,
        }
        false
    });
    Ok((beside, questions))
}

/// No word of four letters is 8.
fn is_base_as_equation(line: &str) -> bool {
    line.split_once(" = ").is_some_and(|(name, number)| matches!(name, "base" | "Base") && number.parse::<u8>().is_ok())
}

/// Lines that state rules, or are text. The list has all its equations.
pub(super) fn read_rules(lines: &[Span<'_>], list: &mut List, warnings: &mut Warnings) -> Result<(), ReadError> {
    for &line in lines {
        if is_rule_statement(line.text) { list.read(&[line])? } else { phrases::read(line, list, warnings)? }
    }
    Ok(())
}

/// Where a rule does something that its author may not expect.
fn warn_of_rules(puzzle: &Cryptarithm, place: Place, warnings: &mut Warnings) {
    let (rules, base) = (puzzle.rules(), puzzle.rules().numerals.base);
    let mut words = puzzle.conditions().iter().flat_map(Expression::words);
    if let Some(number) =
        (base != 10).then(|| words.find(|word| word.length() > 1 && word.letters().next().is_none())).flatten()
    {
        warnings.add(place, format_args!("a number such as {} is read in base {base} too", quoted(number.as_str())));
    }
    if rules.digits.is_some() && puzzle.has_hidden_digits() {
        warnings.add(place, "“digits:” is about letters, and a hidden digit may still be any digit");
    }
}

fn is_like_title(line: &str) -> bool {
    let is_word_of_puzzle = line.chars().all(char::is_uppercase) || line.chars().all(char::is_lowercase);
    !is_word_of_puzzle
        && !line.ends_with([':', '.'])
        && !line.contains(is_relation)
        && line.chars().count() <= LONGEST_TITLE
}

fn has_dash(line: &Span<'_>) -> bool {
    let mut chars = line.text.chars();
    chars.next().and_then(Operator::from_char) == Some(Operator::Minus) && chars.next().is_some_and(is_blank)
}

/// Dashes that make a proper puzzle as minus signs were meant so.
fn is_unique_with_minus(lines: &[Span<'_>]) -> bool {
    let equations = respelled(lines, false, &mut Warnings::default());
    let mut list = List::default();
    let is_read = !lines.is_empty() && list.read(&equations.iter().map(Token::span).collect_vec()).is_ok();
    is_read && list.finish().is_ok_and(|puzzle| puzzle.some_solutions(2).len() == 1)
}

/// Each line as the grammar has it.
fn respelled(lines: &[Span<'_>], are_dashes_bullets: bool, warnings: &mut Warnings) -> Vec<Token> {
    let letters = || {
        lines
            .iter()
            .flat_map(|line| line.text.split_whitespace())
            .filter(|token| !["and", "where", "with", "mod", "(mod"].contains(token))
            .flat_map(str::chars)
    };
    let has_capitals = letters().any(char::is_uppercase) && letters().all(|c| !c.is_lowercase() || c == 'x');
    let mut respelled = Vec::new();
    for (index, &line) in lines.iter().enumerate() {
        let starts_equation =
            line.text.contains(is_relation) && (index == 0 || lines[index - 1].text.contains(is_relation));
        let mut line = if starts_equation { without_number(line) } else { line };
        if are_dashes_bullets {
            if index == 0 {
                warnings.add(
                    line.place,
                    "the dash in front is read as a list bullet; for a minus, leave no space after it",
                );
            }
            line = line.split_at(line.text.find(is_blank).unwrap_or(0)).1.trimmed();
        } else if starts_equation && has_dash(&line) {
            warnings.add(line.place, "the dash in front is read as a minus; if it is a list bullet, take it away");
        }
        if line.text.ends_with('!') {
            warnings.add(line.place, "the “!” at the end is read as punctuation, and not as a factorial");
        }
        let line = closed_up(Span { text: line.text.trim_end_matches(['.', '?', '!', '…']), ..line }.trimmed());
        respelled.push(with_times(line, has_capitals, warnings));
    }
    respelled
}

/// Without a bullet, or a number such as `1.`, `2)` or `(c)`.
fn without_number(line: Span<'_>) -> Span<'_> {
    let Some(first) = line.tokens().next() else { return line };
    let rest = line.split_at(first.text.len()).1.trimmed();
    let count = first.text.strip_suffix(['.', ')']).map(|count| count.strip_prefix('(').unwrap_or(count));
    let is_number = count.is_some_and(|count| {
        (1..=4).contains(&count.len()) && (count.len() == 1 || count.bytes().all(|byte| byte.is_ascii_digit()))
    });
    let is_bullet = matches!(first.text, "*" | "•" | "·" | "‣" | "⁃");
    let is_number = is_number
        || is_numbered_label(first.text)
        || first.text.chars().all(is_hidden) && rest.text.starts_with(is_letter);
    let goes_on = rest.text.starts_with(|c| is_operator(c) || is_relation(c)) || rest.text.starts_with("x ");
    if (is_number && !goes_on) || is_bullet { rest } else { line }
}

/// With × for an x inside a word, if it is the one small letter, or if the equation would have no operator.
fn with_times(line: Token, has_capitals: bool, warnings: &mut Warnings) -> Token {
    let text = &line.text;
    let is_between = |at: usize| {
        text[..at].trim_end_matches(is_blank).ends_with(|c| is_symbol(c) || c == ')')
            && text[at + 1..].trim_start_matches(is_blank).starts_with(|c| is_symbol(c) || "('".contains(c))
    };
    let has_no_operator = text.split_once('=').is_some_and(|(left, right)| {
        let are_words = [left, right].iter().all(|side| side.trim().chars().all(is_letter));
        are_words && left.trim() != right.trim() && text.matches(['x', 'X']).count() == 1
    });
    let is_times = |at: usize, c: char| {
        ((c == 'x' && has_capitals) || (matches!(c, 'x' | 'X') && has_no_operator)) && is_between(at)
    };
    let is_inside_word = |at: usize| text[..at].ends_with(is_letter) || text[at + 1..].starts_with(is_letter);
    if let Some((_, x)) = text.char_indices().find(|&(at, c)| is_times(at, c) && is_inside_word(at)) {
        let doubt =
            format_args!("in {}, “{x}” is read as times and not as a letter; write * or × to say so", quoted(text));
        warnings.add(line.place, doubt);
    }
    Token {
        text: text.char_indices().map(|(at, c)| if is_times(at, c) { '×' } else { c }).collect(),
        place: line.place,
    }
}

/// Lines that cannot be read together, although each can, are likely to be a collection of puzzles.
fn with_advice_on_lines(error: ReadError, lines: &[Span<'_>]) -> ReadError {
    let mut up_to_error = lines.iter().take_while(|line| line.place.line <= error.line);
    if lines.len() < 2 || up_to_error.any(|line| read_plain(&[*line], line.place).is_err()) {
        return error;
    }
    let advice = format!("the lines are read as one puzzle; if each is one of its own, {ADVICE_ON_LINES}");
    Place { line: error.line, column: error.column }.error(format!("{}; {advice}", error.cause))
}
