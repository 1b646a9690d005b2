//! A base that is written below each word: `AAB₆ + ACC₆ = BAD₆`, or with `_6` or `_{6}`.

use itertools::Itertools;

use crate::format::error::{Place, ReadError};
use crate::format::header;
use crate::format::source::{Span, Token};
use crate::format::warning::Warnings;
use crate::puzzle::{BASES, is_letter, is_symbol};

/// The base at the start of the text, and its length in bytes.
fn subscript(text: &str) -> Option<(u8, usize)> {
    let lowered = text.chars().map_while(|c| ('₀'..='₉').position(|digit| digit == c)).take(3).collect_vec();
    if !lowered.is_empty() {
        return Some((lowered.iter().join("").parse().ok()?, lowered.len() * '₀'.len_utf8()));
    }
    let rest = text.strip_prefix('_')?;
    let digits = rest.strip_prefix('{').unwrap_or(rest);
    let length = digits.find(is_no_digit).unwrap_or(digits.len());
    let closing = usize::from(digits.len() < rest.len());
    let is_closed = digits[length..].starts_with('}') == (closing == 1) && !digits[length..].starts_with(is_in_word);
    is_closed.then_some((digits[..length].parse().ok()?, 1 + length + 2 * closing))
}

fn is_no_digit(c: char) -> bool {
    !c.is_ascii_digit()
}

fn is_in_word(c: char) -> bool {
    is_symbol(c) || c == '_'
}

/// The lines with a line `base: …` in place of the subscripts. `None` if they have none.
pub(super) fn as_rule(lines: &[Span<'_>], warnings: &mut Warnings) -> Result<Option<Vec<Token>>, ReadError> {
    let mut found: Vec<(u8, Place)> = Vec::new();
    let (mut bare, mut is_sure, mut has_other_blank) = (Vec::new(), false, false);
    if !lines.iter().any(|line| line.text.contains(|c| c == '_' || ('₀'..='₉').contains(&c))) {
        return Ok(None);
    }
    for &line in lines {
        let (mut text, mut rest) =
            (String::new(), if header::field(line).is_some() { "" } else { line.without_comment().text });
        let kept = &line.text[rest.len()..];
        while let Some(next) = rest.chars().next() {
            match subscript(rest).filter(|_| text.ends_with(|c| is_symbol(c) || c == ')')) {
                Some((base, length)) => {
                    found.push((base, line.place));
                    is_sure |= next != '_' || rest[1..].starts_with('{');
                    text.extend(rest[..length].chars().map(|_| ' '));
                    rest = &rest[length..];
                }
                None => {
                    has_other_blank |= next == '_';
                    text.push(next);
                    rest = &rest[next.len_utf8()..];
                }
            }
        }
        bare.push(Token::from(Span { text: &(text + kept), ..line }.trimmed()));
    }
    let Some(&(base, place)) = found.first() else { return Ok(None) };
    let other = found.iter().find(|(other, _)| *other != base);
    let has_letters = bare.iter().any(|line| line.text.contains(is_letter));
    match other {
        Some((_, place)) if is_sure => {
            return Err(place.error("the words have different bases, and a puzzle has only one"));
        }
        _ if is_sure => warnings.add(place, format_args!("the subscript is read as “base: {base}”")),
        None if found.len() > 2 && has_letters && !has_other_blank && BASES.contains(&base) => {
            let doubt =
                format_args!("“_{base}” is read as “base: {base}”; for a hidden digit and a {base}, write ?{base}");
            warnings.add(place, doubt);
        }
        _ => return Ok(None),
    }
    bare.push(Token { text: format!("base: {base}"), place });
    Ok(Some(bare))
}
