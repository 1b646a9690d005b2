//! Boards typeset as a LaTeX array.

use std::iter::Peekable;

use crate::format::document::Document;
use crate::format::error::{Place, ReadError, quoted};
use crate::format::header::{self, Header};
use crate::format::limits::{MAX_NESTING, MAX_WORD};
use crate::format::matrix::{self, Row, TOO_MANY_ROWS, TOO_MANY_TOKENS};
use crate::format::source::{Span, Token, is_blank};
use crate::puzzle::is_symbol;

/// In our own documents, the arrays after this comment are filled in.
pub(in crate::format) const ANSWER_KEY: &str = "% answer key";

/// In our own documents, this comment holds a puzzle without a board. The next array only shows it.
pub(in crate::format) const EQUATIONS: &str = "% equations:";

/// Each with whether a column specification follows.
const OPENINGS: [(&str, bool); 3] = [(r"\begin{array}", true), (r"\begin{tabular}", true), (r"\begin{matrix}", false)];
/// Twice what a fraction of the longest words takes.
const LONGEST_CELL: usize = 4 * MAX_WORD;
const FONTS_AND_SPACES: [&str; 21] = [
    "downright",
    "downleft",
    "crossing",
    "mathit",
    "mathrm",
    "mathsf",
    "mathtt",
    "mathbf",
    "text",
    "textit",
    "textrm",
    "displaystyle",
    "textstyle",
    "hline",
    "quad",
    "qquad",
    ",",
    ";",
    ":",
    "!",
    " ",
];

pub(in crate::format) fn is_latex(lines: &[Span<'_>]) -> bool {
    lines.iter().any(|line| header::field(*line).is_none() && array_start(line.without_comment().text).is_some())
}

/// The offset just after `\begin{array}`, and whether a column specification follows.
fn array_start(text: &str) -> Option<(usize, bool)> {
    if !text.contains('\\') {
        return None;
    }
    OPENINGS.iter().find_map(|&(opening, has_columns)| Some((text.find(opening)? + opening.len(), has_columns)))
}

/// A command with its backslash, or any other character.
type Lexeme<'a> = Span<'a>;

fn lexemes(mut rest: Span<'_>) -> impl Iterator<Item = Lexeme<'_>> {
    std::iter::from_fn(move || {
        let mut chars = rest.text.chars();
        let first = chars.next().filter(|&first| first != '%')?;
        let name = if first == '\\' {
            chars.clone().take_while(char::is_ascii_alphabetic).count().max(chars.next().map_or(0, char::len_utf8))
        } else {
            0
        };
        let lexeme;
        (lexeme, rest) = rest.split_at(first.len_utf8() + name);
        Some(lexeme)
    })
    .filter(|lexeme| !lexeme.text.chars().all(|c| is_blank(c) || matches!(c, '$' | '~')))
}

/// Each array, with the `% name: value` comments before it.
pub(in crate::format) fn read(lines: &[Span<'_>]) -> Result<Vec<Document>, ReadError> {
    let mut boards = Vec::new();
    let mut fields = Vec::new();
    let end = lines.last().map_or(Place::START, |last| last.end());
    let mut lines = lines.iter().take_while(|line| line.text != ANSWER_KEY);
    while let Some(&line) = lines.next() {
        let (code, comment) = line.split_at(line.text.find('%').unwrap_or(line.text.len()));
        if line.text.starts_with(EQUATIONS) {
            matrix::check_room(boards.len(), line.place)?;
            let header = Header::read(fields.drain(..).map(Token::from))?;
            boards.push(Document::of_list(header, &[line.split_at(EQUATIONS.len()).1.trimmed()], line.place)?);
            lines.find(|line| line.text.starts_with(r"\end{array}"));
        } else if let Some((offset, has_columns)) = array_start(code.text) {
            matrix::check_room(boards.len(), line.place)?;
            let header = Header::read(fields.drain(..).map(Token::from))?;
            let source = std::iter::once(line.split_at(offset).1).chain(lines.by_ref().copied()).flat_map(lexemes);
            let rows = Array { source: source.peekable(), end }.rows(has_columns)?;
            let tokens = matrix::read(rows, header.diagonals, line.place)?;
            boards.push(Document::of_board(header, tokens));
        } else if code.text.is_empty() {
            let said = comment.split_at(1).1.trimmed();
            fields.extend(header::field(said).map(|_| said));
        }
    }
    if boards.is_empty() { Err(end.error("there is no array with a board")) } else { Ok(boards) }
}

struct Array<I: Iterator> {
    source: Peekable<I>,
    end: Place,
}

impl<'a, I: Iterator<Item = Lexeme<'a>>> Array<I> {
    fn next(&mut self) -> Result<Lexeme<'a>, ReadError> {
        self.source.next().ok_or_else(|| self.end.error("the array has no \\end"))
    }

    /// Skips a group with these brackets, if one comes next.
    fn skip(&mut self, opening: &str, closing: &str) -> Result<(), ReadError> {
        let mut depth = usize::from(self.source.next_if(|next| next.text == opening).is_some());
        while depth > 0 {
            let text = self.next()?.text;
            depth = depth + usize::from(text == opening) - usize::from(text == closing);
        }
        Ok(())
    }

    fn rows(mut self, has_columns: bool) -> Result<Vec<Row>, ReadError> {
        if has_columns {
            self.skip("[", "]")?;
            self.skip("{", "}")?;
        }
        let (mut rows, mut row) = (Vec::new(), Row::new());
        loop {
            let place = self.source.peek().map_or(self.end, |next| next.place);
            let text = self.sequence(&["&", "\\\\", "\\end"], 0)?;
            row.push(Token { text, place });
            if row.len() == TOO_MANY_TOKENS {
                return Err(
                    place.error(format!("this row has {TOO_MANY_TOKENS} or more entries, but a board has at most 17"))
                );
            }
            let separator = self.next()?.text;
            if separator != "&" {
                rows.extend(
                    Some(std::mem::take(&mut row)).filter(|row| row.iter().any(|token| !token.text.is_empty())),
                );
            }
            match separator {
                _ if rows.len() == TOO_MANY_ROWS => return Ok(rows),
                "\\end" => return Ok(rows),
                "\\\\" => self.skip("[", "]")?,
                _ => {}
            }
        }
    }

    /// The text up to one of the stops, in the text format's spelling.
    fn sequence(&mut self, stops: &[&str], depth: usize) -> Result<String, ReadError> {
        let mut text = String::new();
        while let Some(place) = self.source.peek().filter(|next| !stops.contains(&next.text)).map(|next| next.place) {
            let item = self.item(depth)?;
            // "2\frac{1}{3}" must not turn into "21/3".
            let is_fraction = |text: &str| text.contains('/') && text.len() > 1;
            if !item.is_empty()
                && ((is_fraction(&item) && text.contains(is_symbol)) || (is_fraction(&text) && text.ends_with(' ')))
            {
                return Err(place.error("a fraction must fill its cell"));
            }
            text += &item;
            if text.chars().nth(LONGEST_CELL).is_some() {
                return Err(place.error(format!("this cell is too long; a word may have {MAX_WORD} letters")));
            }
        }
        Ok(if depth == 0 { text.trim_end().to_owned() } else { text })
    }

    /// A finished fraction ends in a space, so that nothing can be appended to its denominator.
    fn item(&mut self, depth: usize) -> Result<String, ReadError> {
        let lexeme = self.next()?;
        if depth > MAX_NESTING {
            return Err(lexeme.place.error(format!("braces may be nested {MAX_NESTING} deep, no more")));
        }
        Ok(match (lexeme.text, lexeme.text.strip_prefix('\\')) {
            ("{", _) => {
                let inner = self.sequence(&["}"], depth + 1)?;
                self.next().map(|_| inner)?
            }
            (_, Some("frac" | "dfrac" | "tfrac")) => format!("{}/{} ", self.item(depth + 1)?, self.item(depth + 1)?),
            (_, Some("letter")) => {
                let letter = self.item(depth + 1)?;
                self.skip("{", "}").map(|()| letter)?
            }
            (_, Some("times" | "cdot" | "ast")) => "×".to_owned(),
            (_, Some("div")) => "÷".to_owned(),
            (_, Some(name)) if FONTS_AND_SPACES.contains(&name) => String::new(),
            ("}" | "&", _) | (_, Some("\\" | "end")) => return Err(lexeme.place.error("the braces do not match here")),
            (command, Some(_)) => {
                return Err(lexeme.place.error(format!("{} has no meaning on a board", quoted(command))));
            }
            (character, None) => character.to_owned(),
        })
    }
}
