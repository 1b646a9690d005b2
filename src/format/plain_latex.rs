//! LaTeX as plain formulas. Only `\frac` is left for the parser.

use super::syntax::{is_function, is_greek};

const SPELLINGS: [(&str, &str); 13] = [
    ("cdot times ast", "*"),
    ("div", "/"),
    ("neq ne", "!="),
    ("land wedge", "&&"),
    ("lor vee", "||"),
    ("le leq", "≤"),
    ("ge geq", "≥"),
    ("lt", "<"),
    ("gt", ">"),
    ("equiv", "≡"),
    ("bmod mod", "mod"),
    ("partial", "∂"),
    ("prime", "'"),
];
const UNSEEN: &str = "left right big Big bigl bigr Bigl Bigr quad qquad displaystyle textstyle nonumber notag";
/// Their argument is kept, without its braces.
const FONTS: &str = "text textrm mbox mathrm mathit mathbf mathsf mathtt textbf textit texttt underline operatorname";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The content of the group that the text starts with, and what follows it.
fn group(text: &str) -> Option<(&str, &str)> {
    let inner = text.trim_start().strip_prefix('{')?;
    let end = inner.find(['{', '}', '\\']).filter(|&end| inner[end..].starts_with('}'))?;
    Some((&inner[..end], &inner[end + 1..]))
}

/// What is taken out is filled up with spaces, so that the columns stay. A line break becomes `\n`.
pub(super) fn plain_latex(line: &str) -> String {
    let mut plain = String::with_capacity(line.len());
    let mut rest = line;
    while let Some(start) = rest.find(['\\', '&', '$']) {
        plain += &rest[..start];
        let (shown, after) = command(&rest[start..]);
        let length = rest[start..rest.len() - after.len()].chars().count();
        plain.extend(std::iter::repeat_n(' ', length.saturating_sub(shown.chars().count())));
        plain += shown;
        rest = after;
    }
    plain + rest
}

/// What the command at the start stands for, and what follows it.
fn command(text: &str) -> (&str, &str) {
    let Some(after) = text.strip_prefix('\\') else {
        return if text.starts_with("&&") { text.split_at(2) } else { ("", &text[1..]) };
    };
    let length = after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len());
    let (name, rest) = after.split_at(length.max(after.chars().next().map_or(0, char::len_utf8)));
    let without_group = |text| group(text).map_or(text, |group| group.1);
    match name {
        "\\" => ("\n", rest),
        "hline" => ("\n----\n", rest),
        "cline" => ("\n----\n", without_group(rest)),
        "phantom" => ("", without_group(rest)),
        "" | "," | ";" | ":" | "!" | " " | "[" | "]" | "(" | ")" => ("", rest),
        // The brace in front of a system has no partner.
        "{" if rest.trim().is_empty() || rest.trim_start().starts_with(r"\begin") => ("", rest),
        "{" | "}" => (name, rest),
        "left" | "right" if rest.starts_with('.') => ("", &rest[1..]),
        "begin" if rest.starts_with("{array}") => ("", without_group(without_group(rest))),
        "begin" | "end" | "label" | "tag" | "hspace" => ("", without_group(rest)),
        _ if is_among(UNSEEN, name) => ("", rest),
        _ if is_among(FONTS, name) => group(rest).unwrap_or(("", rest)),
        _ if is_greek(name) || is_function(name) => (name, rest),
        _ => {
            (SPELLINGS.iter().find(|known| is_among(known.0, name)).map_or(&text[..=name.len()], |known| known.1), rest)
        }
    }
}
