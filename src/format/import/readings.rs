//! Chooses how the lines of one puzzle are read: as a board or a list, and which marks are hidden digits.

use itertools::Itertools;

use super::marks::{BOXES, Marked};
use super::prose::is_sentence;
use super::{number_square, pasted_board, pasted_list, phrases, subscripts};
use crate::format::document::{Body, Document};
use crate::format::equation_list::{List, is_relation, is_rule_statement};
use crate::format::error::ReadError;
use crate::format::header::{self, Header};
use crate::format::source::{Span, Token};
use crate::format::warning::Warnings;
use crate::puzzle::is_symbol;

/// For telling whether a reading has a solution. That is about a tenth of a second.
const TRIES: u64 = 3_000_000;
/// Of more lines, only the first reading is tried.
const MOST_LINES: usize = 200;

fn spans(lines: &[Token]) -> Vec<Span<'_>> {
    lines.iter().map(Token::span).collect()
}

/// One way to read the lines, and what is to be said about it.
struct Reading {
    documents: Result<Vec<Document>, ReadError>,
    warnings: Warnings,
}

impl Reading {
    fn new(marked: &Marked<'_>, hidden: &[char]) -> Self {
        let mut warnings = Warnings::default();
        for (&mark, place) in
            hidden.iter().filter(|&&mark| mark != '_').filter_map(|mark| Some((mark, marked.places(*mark).next()?)))
        {
            warnings.add(place, format_args!("each “{mark}” is read as a hidden digit; write _ to say so"));
        }
        let documents = marked.with_hidden(hidden).and_then(|lines| board_or_list(&spans(&lines), &mut warnings));
        Self { documents, warnings }
    }

    /// 0, 1, or 2 for more. `None` for a board, an error, or a search that takes too long.
    fn solutions(&self) -> Option<usize> {
        let [Document { body: Body::List(list, _), .. }] = self.documents.as_deref().ok()? else { return None };
        Some(list.solutions_within(2, &mut { TRIES })?.len())
    }
}

pub(super) fn read(lines: &[Span<'_>], warnings: &mut Warnings) -> Result<Vec<Document>, ReadError> {
    // What this program has written is never taken otherwise.
    let has_version = lines.iter().any(|line| header::field(*line).is_some_and(|field| field.0 == "version"));
    if let Some(written) = has_version.then(|| Document::of_plain_lines(lines).ok()).flatten() {
        return Ok(vec![written]);
    }
    let rewritten = subscripts::as_rule(lines, warnings)?.or_else(|| number_square::as_equations(lines, warnings));
    let lines = rewritten.as_deref().map_or_else(|| lines.to_vec(), spans);
    let marked = Marked::new(&lines);
    let sure = marked.sure();
    let mut reading = Reading::new(&marked, &sure);
    for mark in marked.doubtful().into_iter().filter(|_| lines.len() <= MOST_LINES && !has_version) {
        let is_box = BOXES.contains(&mark);
        let has_failed = reading.documents.is_err();
        // Without a given digit, a star or a dot is seldom a hidden one.
        if !has_failed && !is_box && !marked.has_digits {
            continue;
        }
        let place = marked.places(mark).next().unwrap_or(lines[0].place);
        if !has_failed && reading.solutions() != Some(0) {
            let is_in_number = |line: &Span<'_>| {
                line.text.split(|c| !is_symbol(c)).any(|word| word.contains(mark) && word.chars().count() > 1)
            };
            if is_box && marked.places(mark).count() > 1 && lines.iter().any(is_in_number) {
                let doubt = format_args!(
                    "“{mark}” is read as a shape, which is one digit throughout; for a hidden digit, write _"
                );
                reading.warnings.add(place, doubt);
            }
            continue;
        }
        let other = Reading::new(&marked, &[&sure[..], &[mark]].concat());
        let is_likely = is_box || !marked.has_letters;
        match other.solutions() {
            Some(1) => reading = other,
            Some(2) if is_likely => reading = other,
            Some(2) if !has_failed => {
                reading
                    .warnings
                    .add(place, format_args!("if “{mark}” stands for a hidden digit, write _ in its place"));
            }
            _ if has_failed && is_likely && other.documents.is_ok() => reading = other,
            _ => {}
        }
    }
    warnings.append(reading.warnings);
    reading.documents
}

/// Whether the line may state a rule, if it stands beside a board.
pub(in crate::format) fn is_like_rule(line: Span<'_>) -> bool {
    let is_text = || !line.text.contains(['+', '×', '÷']) || is_sentence(line);
    let is_prose =
        line.text.contains(|c: char| c.is_lowercase()) && (!line.text.contains(is_relation) || is_sentence(line));
    is_rule_statement(line.text)
        || (is_prose && header::field(line).is_none() && is_text() && phrases::may_set_rule(line))
}

fn board_or_list(lines: &[Span<'_>], warnings: &mut Warnings) -> Result<Vec<Document>, ReadError> {
    if lines.is_empty() {
        return Ok(Vec::new());
    }
    let (rules, board): (Vec<Span<'_>>, Vec<Span<'_>>) = lines.iter().partition(|line| is_like_rule(**line));
    if !pasted_board::is_board(&board) {
        return Ok(vec![pasted_list::read(lines, warnings)?]);
    }
    let mut boards = pasted_board::read(&board, warnings)?;
    if let (Some(first), 1) = (rules.first(), boards.len()) {
        let (board, place) = (boards.remove(0), first.place);
        let (start, puzzle) = (board.place(), board.into_board_puzzle()?);
        let conditions = puzzle.cryptarithm();
        let spelling = |text: String| {
            if lines.iter().any(|line| line.place.line == start.line && line.text.contains(char::is_uppercase)) {
                text.to_uppercase()
            } else {
                text
            }
        };
        let equations = (0..conditions.condition_count())
            .map(|index| Token { text: spelling(conditions.quote(index)), place: start });
        let mut list = List::default();
        list.read(&spans(&equations.collect_vec()))?;
        if !rules.iter().any(|line| is_rule_statement(line.text) || phrases::sets_rule(*line, &list)) {
            return pasted_board::read(lines, &mut Warnings::default())
                .inspect(|_| rules.iter().for_each(|line| phrases::skip(*line, warnings)));
        }
        warnings.add(place, "a board has only the usual rules, so its lines are taken as a list of equations");
        pasted_list::read_rules(&rules, &mut list, warnings)?;
        let header = Header { title: puzzle.title, author: puzzle.author, ..Header::default() };
        return Ok(vec![Document { header, body: Body::List(list.finish()?, start) }]);
    }
    rules.iter().for_each(|line| phrases::skip(*line, warnings));
    Ok(boards)
}
