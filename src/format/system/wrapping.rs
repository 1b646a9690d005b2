//! Which lines of a system belong together.
//!
//! Open brackets and an operator at the end of a line leave no doubt. A line that starts with `+` or `-` does: it may
//! go on from the line before, or be an equation of its own.

use std::ops::Range;

use crate::format::equation_list::{is_operator, is_relation};
use crate::format::error::Place;
use crate::format::source::{Span, is_blank};
use crate::format::warning::Warnings;
use crate::puzzle::Operator;

fn is_sign(c: char) -> bool {
    matches!(Operator::from_char(c), Some(Operator::Plus | Operator::Minus))
}

fn has_relation(line: &str) -> bool {
    line.contains(is_relation) || line.contains("Eq(") || line.contains(" neq ")
}

fn is_closed(line: &str) -> bool {
    line.ends_with([';', '$', ',', ':', '.']) || line.ends_with("&&") || line.ends_with(" and")
}

fn is_open(line: &str) -> bool {
    let is_joint = |c| (is_operator(c) && c != ':') || is_relation(c) || matches!(c, '^' | '|' | '∨');
    // In `x + or`, it is a name.
    let ends_in_word = |word: &&str| line.strip_suffix(*word).is_some_and(|rest| !rest.trim_end().ends_with(is_joint));
    line.ends_with(is_joint) || [" or", " neq"].iter().any(ends_in_word)
}

fn is_inequality(line: &str) -> bool {
    ["!=", "≠", "<>", "/=", "~=", " neq "].iter().any(|sign| line.contains(sign))
}

/// Whether the line starts with a minus that has room after it.
fn has_dash(line: &str) -> bool {
    line.strip_prefix(|c| c != '+' && is_sign(c)).is_some_and(|rest| rest.starts_with(is_blank))
}

#[derive(Clone, Copy)]
enum Choice {
    Joined,
    Apart,
    LikelyJoined,
    LikelyApart,
}

/// How the text as a whole is written.
struct Habits {
    /// Some equation is an expression without `=`.
    has_bare_expression: bool,
    /// Some line is an equation with `=`.
    has_equals: bool,
    /// Several lines start without a sign.
    is_list: bool,
    /// A minus between two terms has room round it, or the very first line starts with one.
    tells_signs_apart: bool,
}

/// The ranges of lines that are parsed together. Takes away bullets, numbers and Python's closing backslash.
pub(in crate::format) fn groups(
    lines: &mut [Span<'_>],
    is_literal: bool,
    warnings: &mut Warnings,
) -> Vec<Range<usize>> {
    if !is_literal {
        take_away_numbers(lines, warnings);
    }
    let habits = Habits {
        has_bare_expression: lines.iter().enumerate().any(|(index, line)| {
            let is_part = is_open(line.text) || (index > 0 && is_open(lines[index - 1].text));
            !has_relation(line.text) && !line.text.starts_with(is_sign) && !is_part
        }),
        has_equals: lines.iter().any(|line| has_relation(line.text) && !is_inequality(line.text)),
        is_list: lines.iter().filter(|line| !line.text.starts_with(is_sign)).count() > 1,
        tells_signs_apart: lines.iter().any(|line| line.text.contains(" - ") || line.text.contains(" + "))
            || lines.first().is_some_and(|first| first.text.starts_with(is_sign)),
    };
    // For each line, that of the first from there on which cannot be the middle of a wrapped expression.
    let mut endings: Vec<Ending> = lines.iter().map(Ending::new).collect();
    for index in (1..lines.len()).rev() {
        let before = lines[index - 1].text;
        if !has_relation(before) && !is_closed(before) && (is_open(before) || lines[index].text.starts_with(is_sign)) {
            endings[index - 1] = endings[index];
        }
    }
    let mut groups: Vec<Range<usize>> = Vec::new();
    let (mut depth, mut is_equation, mut has_backslash) = (0_usize, false, false);
    let (mut joined, mut apart) = (Doubt::default(), Doubt::default());
    for index in 0..lines.len() {
        let line = lines[index];
        let choice = match groups.last() {
            None => Choice::Apart,
            Some(_) if depth > 0 || has_backslash || is_open(lines[index - 1].text) => Choice::Joined,
            Some(_) if is_closed(lines[index - 1].text) => Choice::Apart,
            Some(_) if !line.text.starts_with(is_sign) => {
                let goes_on = line.text.starts_with(|c| is_operator(c) || is_relation(c) || "!^|&,".contains(c));
                if goes_on || line.text.starts_with("and ") && !is_literal { Choice::Joined } else { Choice::Apart }
            }
            Some(_) if is_literal => Choice::Apart,
            Some(group) => choose(lines[group.start], is_equation, line, &endings[index], &habits),
        };
        match choice {
            Choice::LikelyJoined => joined.note(line.place),
            Choice::LikelyApart => apart.note(line.place),
            _ => {}
        }
        match groups.last_mut() {
            Some(group) if matches!(choice, Choice::Joined | Choice::LikelyJoined) => group.end += 1,
            _ => {
                groups.push(index..index + 1);
                is_equation = false;
            }
        }
        let last_statement = line.text.rsplit([';', '$']).next().unwrap_or_default();
        is_equation = has_relation(last_statement) || (is_equation && last_statement.len() == line.text.len());
        depth = (depth + line.text.matches(['(', '[', '{']).count())
            .saturating_sub(line.text.matches([')', ']', '}']).count());
        has_backslash = line.text.ends_with('\\');
        lines[index].text = line.text.trim_end_matches('\\');
    }
    joined.tell(
        "is read as going on from the line before; if it is an equation of its own, end that one with “;”",
        warnings,
    );
    apart.tell(
        "is read as an equation of its own; if it goes on from the line before, end that one with the sign",
        warnings,
    );
    if lines.len() > 1 && lines.iter().all(|line| has_dash(line.text)) {
        warnings.add(
            lines[0].place,
            "the dash in front of each line is read as a minus; if it is a list bullet, take it away",
        );
    }
    groups
}

/// For a line that starts with a sign. `first` starts the statement before it, and `last` would end its own.
fn choose(first: Span<'_>, is_equation: bool, line: Span<'_>, last: &Ending, habits: &Habits) -> Choice {
    let after_sign = line.text.trim_start_matches(is_sign);
    let is_indented = line.place.column > first.place.column;
    let is_tight = !line.text.starts_with('+') && !has_dash(line.text) && after_sign.contains(char::is_alphabetic);
    let is_like_item = is_tight && !is_indented && habits.is_list;
    let is_one_term = !after_sign.contains(is_sign);
    let looks_wrapped =
        (is_one_term && !is_like_item) || line.text.starts_with('+') || (is_indented && has_dash(line.text));
    match (is_equation, last.has_relation) {
        (true, true) if has_relation(line.text) => Choice::Apart,
        (true, true) => Choice::LikelyApart,
        // Where statements end with a mark, a line break means nothing.
        _ if last.has_mark => Choice::Joined,
        (false, true) if !last.is_inequality => Choice::LikelyJoined,
        (true, false) if !habits.has_bare_expression && habits.has_equals => Choice::LikelyJoined,
        (_, false) if looks_wrapped => Choice::LikelyJoined,
        _ if habits.tells_signs_apart && is_tight && !is_indented && !is_one_term => Choice::Apart,
        _ => Choice::LikelyApart,
    }
}

/// What a line says of the statement that it ends.
#[derive(Clone, Copy)]
struct Ending {
    has_relation: bool,
    is_inequality: bool,
    has_mark: bool,
}

impl Ending {
    fn new(line: &Span<'_>) -> Self {
        let has_mark = is_closed(line.text) && !line.text.ends_with('.');
        Self { has_relation: has_relation(line.text), is_inequality: is_inequality(line.text), has_mark }
    }
}

/// The first line with one doubt, and how many have it.
#[derive(Default)]
struct Doubt(Option<Place>, usize);

impl Doubt {
    fn note(&mut self, place: Place) {
        *self = Self(self.0.or(Some(place)), self.1 + 1);
    }

    fn tell(self, reading: &str, warnings: &mut Warnings) {
        let more = if self.1 > 1 { format!(" (like {} more)", self.1 - 1) } else { String::new() };
        if let Some(place) = self.0 {
            warnings.add(place, format_args!("this line starts with a sign{more}, and {reading}"));
        }
    }
}

/// Bullets, and numbers such as `1.`, `1)` or `(1)` in front of or behind equations. They could pass for factors.
fn take_away_numbers(lines: &mut [Span<'_>], warnings: &mut Warnings) {
    let is_count = |text: &str| (1..=3).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_bracketed =
        |token: &str| token.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).is_some_and(is_count);
    let is_marker = |token: &str| {
        matches!(token, "*" | "•") || is_bracketed(token) || token.strip_suffix(['.', ')']).is_some_and(is_count)
    };
    let marked = |line: &Span<'_>| {
        line.text.split_once(is_blank).filter(|(first, _)| is_marker(first)).map(|(first, _)| first.len())
    };
    // In `(2) * x`, it is no marker.
    let starts_operand = |line: &Span<'_>, length: usize| {
        !line.text[length..].trim_start().starts_with(|c| is_operator(c) || "=^".contains(c))
    };
    let is_list = lines.first().is_some_and(|first| marked(first).is_some())
        && lines.iter().any(|line| marked(line).is_some_and(|length| starts_operand(line, length)));
    let mut trailing = None;
    for line in lines {
        if let Some(length) = marked(line).filter(|_| is_list) {
            *line = line.split_at(length).1.trimmed();
        }
        if let Some((formula, last)) = line.text.rsplit_once(is_blank)
            && is_bracketed(last)
            && !is_open(formula.trim_end())
            && !formula.trim_end().ends_with(':')
        {
            line.text = formula.trim_end_matches(is_blank);
            trailing = trailing.or(Some(line.place));
        }
    }
    if let Some(place) = trailing {
        warnings.add(
            place,
            "a number in brackets at the end of a line is read as the equation’s number, and not as a factor",
        );
    }
}
