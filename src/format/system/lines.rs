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
const SETTING_UP: [&str; 9] = ["from ", "import ", "with(", "load_package ", "on ", "off ", "print(", "//", "Clear["];
const DECLARING: [&str; 4] = ["symbols(", "Symbol(", "var(", "syms "];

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
    pub is_latex: bool,
}

impl<'a> Formulas<'a> {
    /// The lines as they are, but for comments.
    pub fn literal(lines: &[Span<'a>], warnings: &mut Warnings) -> Self {
        let line = |line: &Span<'a>| Line { text: without_comment(*line, warnings).text.into(), place: line.place };
        Self { lines: lines.iter().map(line).collect(), ..Self::default() }
    }

    pub fn new(lines: &[Span<'a>], warnings: &mut Warnings) -> Self {
        let is_latex = |line: &Span<'_>| {
            let text = line.text.split(['#', '%']).next().unwrap_or_default();
            text.trim_end_matches('\\').contains('\\')
                || text.ends_with(r"\\")
                || text.starts_with('$')
                || text.contains("^{")
                || text.contains("_{")
        };
        let mut formulas = Self { is_latex: lines.iter().any(is_latex), ..Self::default() };
        for line in lines.iter().filter(|line| header::field(**line).is_none() && !is_fence(line.text)) {
            formulas.add(without_comment(*line, warnings), warnings);
        }
        formulas
    }

    fn add(&mut self, line: Span<'a>, warnings: &mut Warnings) {
        let listed = line.text.split_once(':').filter(|(name, _)| {
            ["unknowns", "variables", "vars"].iter().any(|known| known.eq_ignore_ascii_case(name.trim_end()))
        });
        let is_command = |start: &&str| {
            line.text
                .strip_prefix(*start)
                .is_some_and(|rest| !start.ends_with(' ') || rest.starts_with(char::is_alphabetic))
        };
        let declaration = DECLARING.iter().find_map(|call| Some(line.text.find(call)? + call.len()));
        if let Some((_, list)) =
            line.text.split_once(':').filter(|(name, list)| name.trim_end() == "linear" && !list.contains('='))
        {
            let names = list.split(|c| !is_part_of_name(c)).filter(|name| !name.is_empty());
            self.linear
                .extend(names.take(MAX_UNKNOWNS.saturating_sub(self.linear.len())).map(|name| (name, line.place)));
        } else if let Some(start) = listed.map(|(name, _)| name.len() + 1).or(declaration) {
            let names = line.text[start..].split(|c| !is_part_of_name(c)).filter(|name| !name.is_empty());
            let names: Vec<&str> = names.take((2 * MAX_UNKNOWNS).saturating_sub(self.declared.len())).collect();
            if listed.is_some() {
                self.listed.get_or_insert_default().extend(&names);
            }
            self.declared.extend(names);
        } else if SETTING_UP.iter().any(is_command)
            || matches!(line.text, "restart;" | "restart:" | "end;" | "end$" | ";end;")
        {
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

    fn push(&mut self, text: Cow<'a, str>, place: Place) {
        if text.contains(|c| !is_blank(c)) && text.trim() != "." {
            self.lines.push(Line { text, place });
        }
    }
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
