//! The lines of a system without what other programs and books put round the formulas.

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::format::error::{Place, quoted};
use crate::format::header;
use crate::format::import::{characters, is_fence};
use crate::format::limits::MAX_UNKNOWNS;
use crate::format::plain_latex::plain_latex;
use crate::format::source::{Span, is_blank};
use crate::format::syntax::{is_greek, is_part_of_name};
use crate::format::warning::Warnings;

/// Lines that start so only set a program up.
const SETTING_UP: [&str; 7] = ["from ", "import ", "with(", "load_package ", "on ", "off ", "Clear["];
const DECLARING: [&str; 5] = ["symbols(", "Symbol(", "Function(", "var(", "syms "];
const ENDING: [&str; 4] = ["restart", "restart:", "end", "end$"];

/// In bytes. The names before the call of a declaration take no more.
const LONGEST_DECLARATION: usize = 10_000;

pub(in crate::format) struct Line<'a> {
    text: Cow<'a, str>,
    place: Place,
}

impl Line<'_> {
    pub fn span(&self) -> Span<'_> {
        Span { text: &self.text, place: self.place }.trimmed()
    }
}

/// A text without all that is no formula.
#[derive(Default)]
pub(in crate::format) struct Formulas<'a> {
    pub lines: Vec<Line<'a>>,
    /// The names that the text declares, which are not to be taken apart.
    pub declared: BTreeSet<&'a str>,
    /// The names in lines `unknowns: …`, if there is such a line.
    pub listed: Option<BTreeSet<&'a str>>,
    /// The names in lines `linear: …`, each with the place of its line.
    pub linear: Vec<(&'a str, Place)>,
    /// Statements such as `functions: f(x), g(x)`, each as its heading and the lines after that.
    pub listings: Vec<(Span<'a>, Vec<Line<'a>>)>,
    pub is_latex: bool,
    has_listings: bool,
}

impl<'a> Formulas<'a> {
    /// The lines as they are, but for comments.
    pub fn literal(lines: &[Span<'a>], warnings: &mut Warnings) -> Self {
        let line = |line: &Span<'a>| Line { text: without_comment(*line, warnings).text.into(), place: line.place };
        Self { lines: lines.iter().map(line).collect(), ..Self::default() }
    }

    pub fn new(lines: &[Span<'a>], warnings: &mut Warnings) -> Self {
        Self::read(lines, false, warnings)
    }

    /// Every heading starts a listing, and so does REDUCE's `depend`.
    pub fn with_listings(lines: &[Span<'a>], warnings: &mut Warnings) -> Self {
        Self::read(lines, true, warnings)
    }

    fn read(lines: &[Span<'a>], has_listings: bool, warnings: &mut Warnings) -> Self {
        let is_latex = |line: &Span<'_>| {
            let text = line.text.split(['#', '%']).next().unwrap_or_default();
            text.trim_end_matches('\\').contains('\\')
                || text.ends_with(r"\\")
                || text.starts_with('$')
                || text.contains("^{")
                || text.contains("_{")
        };
        let mut formulas = Self { is_latex: lines.iter().any(is_latex), has_listings, ..Self::default() };
        for line in lines
            .iter()
            .filter(|line| header::field(**line).is_none() && !is_fence(line.text) && !line.text.starts_with("//"))
        {
            let line = without_comment(*line, warnings);
            // Only a line with a statement that is no formula is taken apart, as the others may go on in the next.
            if statements(line).nth(1).is_some() && statements(line).any(|part| formulas.is_aside(part.text)) {
                statements(line).for_each(|part| formulas.add(part, warnings));
            } else {
                formulas.add(line, warnings);
            }
        }
        formulas
    }

    fn is_aside(&self, statement: &str) -> bool {
        self.heading(statement).is_some() || declared_names(statement).is_some() || is_setting_up(statement)
    }

    /// The heading of a statement that lists names.
    fn heading<'t>(&self, statement: &'t str) -> Option<&'t str> {
        if self.has_listings && statement.starts_with("depend ") {
            return Some("depend");
        }
        let length = statement.find(|c: char| !c.is_ascii_alphabetic())?;
        let (name, list) = (&statement[..length], statement[length..].trim_start().strip_prefix(':')?);
        let is_known =
            name == "linear" || ["unknowns", "variables", "vars"].iter().any(|known| known.eq_ignore_ascii_case(name));
        let is_other =
            self.has_listings && name.len() > 3 && !list.contains(['+', '-', '*', '\'']) && !list.trim().is_empty();
        ((is_known || is_other) && !list.contains('=')).then_some(name)
    }

    fn add(&mut self, line: Span<'a>, warnings: &mut Warnings) {
        let names_in = |list: &'a str| list.split(|c| !is_part_of_name(c)).filter(|name| !name.is_empty());
        let heading = self.heading(line.text).map(|heading| line.split_at(heading.len()));
        let is_listing_open = |(_, lines): &&mut (Span<'_>, Vec<Line<'_>>)| {
            lines.last().is_some_and(|last| {
                last.text.ends_with(',') && !line.text.contains('=') && last.place.line + 1 == line.place.line
            })
        };
        let entries = |list: Span<'a>| Line {
            text: plain_latex(&characters::plain(list.text.trim_end_matches([';', '$']))).into(),
            place: list.place,
        };
        if let Some((heading, rest)) = heading {
            let list = rest.split_at(rest.text.len() - rest.text.trim_start_matches([' ', ':']).len()).1;
            if self.has_listings {
                return self.listings.push((heading, vec![entries(list)]));
            }
            if list.text.contains(|c| !is_part_of_name(c) && !is_blank(c) && !",;$.[]{}()\\'\"".contains(c)) {
                warnings.add(list.place, format_args!("only the names in {} are read", quoted(list.text)));
            }
            if heading.text == "linear" {
                let room = MAX_UNKNOWNS.saturating_sub(self.linear.len());
                return self.linear.extend(names_in(list.text).take(room).map(|name| (name, line.place)));
            }
            self.listed.get_or_insert_default().extend(names_in(list.text).take(2 * MAX_UNKNOWNS));
            self.declare(names_in(list.text));
        } else if let Some((_, lines)) = self.listings.last_mut().filter(is_listing_open) {
            lines.push(entries(line));
        } else if let Some(list) = declared_names(line.text) {
            if list.contains("=True") || list.contains("= True") {
                warnings.add(
                    line.place,
                    "what a declaration assumes of its symbols is not read; the result holds without it",
                );
            }
            self.declare(names_in(list));
        } else if is_setting_up(line.text) {
        } else if line
            .text
            .strip_suffix('?')
            .is_some_and(|rest| rest.trim_end().ends_with('=') && rest.matches('=').count() == 1)
        {
            warnings.add(
                line.place,
                format_args!("{} is a question, and no equation; it is not answered", quoted(line.text)),
            );
        } else if is_text(line.text) {
            warnings
                .add(line.place, format_args!("{} is taken for text, and is no part of the system", quoted(line.text)));
        } else if self.is_latex {
            let mut place = line.place;
            for part in plain_latex(&characters::plain(line.text)).split('\n') {
                self.push(part.to_owned().into(), place);
                place = place.right(part.chars().count() + 1);
            }
        } else {
            self.push(characters::plain(line.text), line.place);
        }
    }

    fn declare(&mut self, names: impl Iterator<Item = &'a str>) {
        self.declared.extend(names.take((2 * MAX_UNKNOWNS).saturating_sub(self.declared.len())));
    }

    fn push(&mut self, text: Cow<'a, str>, place: Place) {
        if text.contains(|c| !is_blank(c)) && text.trim() != "." {
            self.lines.push(Line { text, place });
        }
    }
}

/// The parts of a line, each with its `;`, or with its `$` or `:` if a space follows that.
fn statements(line: Span<'_>) -> impl Iterator<Item = Span<'_>> {
    let mut rest = line;
    std::iter::from_fn(move || {
        let is_end = |&(at, mark): &(usize, &str)| match mark {
            ":" => rest.text[..at].ends_with(')') || &rest.text[..at] == "restart",
            "$" => rest.text[at + 1..].starts_with(' ') && !rest.text.starts_with('$'),
            _ => !rest.text[..at].ends_with('\\'),
        };
        let end = rest.text.match_indices([';', '$', ':']).find(is_end).map_or(rest.text.len(), |(at, _)| at + 1);
        let (statement, after) = rest.split_at(end);
        rest = after.trimmed();
        (!statement.text.is_empty()).then_some(statement)
    })
}

/// Whether the statement only sets a program up. No formula is one.
fn is_setting_up(statement: &str) -> bool {
    let is_command = |start: &&str| {
        statement
            .strip_prefix(*start)
            .is_some_and(|rest| !start.ends_with(' ') || rest.starts_with(char::is_alphabetic))
    };
    let is_like_formula =
        statement.trim_end_matches([';', '*']).contains(['=', '+', '-', '*', '^', '/']) && !statement.contains('"');
    (SETTING_UP.iter().any(is_command) && !is_like_formula) || ENDING.contains(&statement.trim_matches(';'))
}

/// What follows the call, if the statement is one such as `x, y = symbols('x y')` and no more.
fn declared_names(statement: &str) -> Option<&str> {
    let start = &statement[..statement.floor_char_boundary(LONGEST_DECLARATION)];
    let (at, call) = DECLARING.iter().find_map(|call| Some((start.find(call)?, call)))?;
    let (before, after) = (&statement[..at], statement[at + call.len()..].trim_end_matches([';', '$']));
    let is_assigned = before.chars().all(|c| is_part_of_name(c) || ", =.()[]".contains(c)) && !before.contains("==");
    let is_all = if call.ends_with('(') {
        after.ends_with(')') && !after.contains(['+', '*', '^'])
    } else {
        !after.contains('=')
    };
    (is_assigned && is_all && before.matches('(').count() == before.matches(')').count()).then_some(after)
}

/// A comment starts with `#` or `%`, or is Mathematica's `(* … *)` at the end of the line.
fn without_comment<'a>(line: Span<'a>, warnings: &mut Warnings) -> Span<'a> {
    let line = line.without_comment();
    let end = line.text.find('%').or_else(|| line.text.find("(*").filter(|_| line.text.ends_with("*)")));
    let (code, comment) = line.split_at(end.unwrap_or(line.text.len()));
    let goes_on = comment.text.strip_prefix('%').is_some_and(|rest| {
        code.text.ends_with(char::is_numeric) || (rest.trim_start().starts_with(char::is_numeric) && rest.contains('='))
    });
    if goes_on && !code.text.is_empty() {
        warnings.add(comment.place, "“%” is read as the start of a comment, and not as a remainder or a percentage");
    }
    code.trimmed()
}

/// Whether it has words, but nothing of a formula.
fn is_text(line: &str) -> bool {
    if line.contains(['=', '+', '*', '^', '/', '\\', '≠', '²', '(', '[', '{', '−']) || line.contains(" - ") {
        return false;
    }
    let is_word = |token: &str| {
        let word = token.trim_end_matches([':', ',', '.', '?']);
        word.chars().all(char::is_alphabetic) && word.chars().nth(3).is_some() && !is_greek(word)
    };
    let has_more = line.ends_with(':') || line.split_whitespace().nth(1).is_some();
    has_more
        && !line.contains(['<', '>', ';'])
        && !line.contains(" neq ")
        && !line.contains(" : ")
        && line.split_whitespace().any(is_word)
}
