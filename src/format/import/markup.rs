//! Takes away what Markdown, HTML and drawn frames put round a puzzle.

use itertools::Itertools;

use super::table::table_row;
use super::{characters, html};
use crate::format::header;
use crate::format::plain_latex::plain_latex;
use crate::format::source::{Span, Token, is_blank};
use crate::puzzle::Frame;

/// The largest board's row of operators and crossings, typed without spaces. A line such as `+---+---+` that is no
/// longer may be such a row, so it is not taken for a frame.
const LONGEST_ROW_OF_SIGNS: usize = 2 * *Frame::SIZES.end() - 1;
const BARS: [char; 4] = ['|', '│', '┃', '║'];
const WRAPPERS: [(&str, &str); 11] = [
    ("\"", "\""),
    ("```", "```"),
    ("`", "`"),
    ("**", "**"),
    ("$$", "$$"),
    ("$", "$"),
    (r"\[", r"\]"),
    (r"\(", r"\)"),
    ("“", "”"),
    ("«", "»"),
    ("„", "“"),
];
const ESCAPES: [(&str, &str); 8] = [
    (r"\times", "×"),
    (r"\cdot", "×"),
    (r"\div", "÷"),
    (r"\sqrt", "√"),
    (r"\*", "*"),
    (r"\+", "+"),
    (r"\-", "-"),
    (r"\=", "="),
];

/// What these mean in a puzzle. A bar over letters says that they are the digits of one number.
const LATEX_OF_PUZZLES: [(&str, &str); 8] = [
    (r"\square ", "□"),
    (r"\square", "□"),
    (r"\Box ", "□"),
    (r"\Box", "□"),
    (r"\_", "_"),
    (r"\overline", r"\text"),
    (r"\pmod", "mod "),
    (r"\sqrt", "√"),
];

/// The first or last line of a block of code.
pub(in crate::format) fn is_fence(line: &str) -> bool {
    let language = line.trim_start_matches(['`', '~']);
    line.len() >= language.len() + 3 && language.trim_start().chars().all(char::is_alphanumeric)
}

/// The lines that are left. Those of the header stay as they are.
pub(super) fn without_markup(lines: &[Span<'_>]) -> Vec<Token> {
    let from_html = html::is_html(lines).then(|| html::text_lines(lines));
    let from_html = from_html.as_ref().map(|lines| lines.iter().map(Token::span).collect_vec());
    let lines = from_html.as_deref().unwrap_or(lines);
    let has_table = lines.iter().any(|line| is_frame(line.text) && line.text.contains(BARS));
    let bare = |line: &Span<'_>| {
        if header::field(*line).is_some() {
            return Some(Token::from(*line));
        }
        let text = characters::plain(line.text);
        let line = Span { text: &text, ..*line };
        let line = line.split_at(text.len() - text.trim_start_matches(['>', ' ']).len()).1;
        if is_fence(line.text) || is_frame(line.text) {
            return None;
        }
        let is_row = line.text.starts_with(BARS) || (has_table && line.text.contains(BARS));
        let cell = |text| unwrapped(Span::whole(text)).text;
        let bare = if is_row {
            Token { text: table_row(line.text.split(BARS).map(cell)), place: line.place }
        } else {
            unwrapped(line)
        };
        Some(Token::from(bare.span().trimmed())).filter(|line| !line.text.is_empty())
    };
    without_latex(lines.iter().filter_map(bare).collect())
}

/// The lines as they are typeset, if any has a command or a formula between dollars.
pub(super) fn without_latex(lines: Vec<Token>) -> Vec<Token> {
    let is_header = |line: &Token| header::field(line.span()).is_some();
    let is_latex = |line: &Token| {
        let text = line.span().without_comment().text;
        let is_command = |after: &str| after.chars().take_while(char::is_ascii_lowercase).count() > 1;
        !is_header(line)
            && (text.split('\\').skip(1).any(is_command) || text.ends_with(r"\\") || text.matches('$').count() > 1)
    };
    if !lines.iter().any(is_latex) {
        return lines;
    }
    let rows = |line: Token| {
        if is_header(&line) {
            return vec![line];
        }
        let text = LATEX_OF_PUZZLES.iter().fold(line.text, |text, (command, plain)| text.replace(command, plain));
        plain_latex(&text).lines().map(|text| Span { text, place: line.place }.trimmed().into()).collect()
    };
    lines.into_iter().flat_map(rows).filter(|row: &Token| !row.text.is_empty()).collect()
}

/// Such as `|---|:-:|`, `+----+----+` or `├──┼──┤`.
fn is_frame(line: &str) -> bool {
    let is_corner = |c: char| BARS.contains(&c) || matches!(c, '┌'..='╋' | '╒'..='╰');
    let is_part = |c: char| is_corner(c) || is_blank(c) || matches!(c, '-' | '=' | ':' | '+' | '─' | '━' | '═');
    let has_run = ["--", "==", ":-", "-:", "─", "━", "═"].iter().any(|run| line.contains(run));
    let is_boxed =
        line.starts_with("+--") && line.ends_with("--+") && line.contains("---") && line.len() > LONGEST_ROW_OF_SIGNS;
    has_run && line.chars().all(is_part) && (is_boxed || line.contains(is_corner))
}

/// `**5**` is a row of hidden digits, and not bold.
fn are_stars_digits(opening: &str, inner: &str) -> bool {
    opening == "**" && inner.chars().all(|c| c.is_ascii_digit() || c == '*')
}

fn unwrapped(line: Span<'_>) -> Token {
    let mut line = line.trimmed();
    for (opening, closing) in WRAPPERS {
        let inner = line.text.strip_prefix(opening).and_then(|rest| rest.strip_suffix(closing));
        if let Some(inner) = inner.filter(|inner| !inner.contains(closing) && !are_stars_digits(opening, inner)) {
            line = Span { text: inner, place: line.place.right(opening.chars().count()) }.trimmed();
        }
    }
    let escapes = ESCAPES.iter().filter(|_| line.text.contains('\\'));
    let text = escapes.fold(line.text.to_owned(), |text, (escape, sign)| text.replace(escape, sign));
    Token { text, place: line.place }
}
