//! Cuts the text into statements, and those into tokens.

use crate::algebra::{Int, Rational};
use crate::format::{Place, ReadError, Warnings, quoted};

const LONGEST_WORD: usize = 200;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Name(String),
    Number(Rational),
    /// One of `+ - * / ^ ( ) , : = ≠ '`.
    Sign(char),
}

pub(super) type Statement = Vec<(Token, Place)>;

/// A statement ends at `;` or with its line, unless a bracket is open or an operator stands at the break.
pub(super) fn statements(text: &str, warnings: &mut Warnings) -> Result<Vec<Statement>, ReadError> {
    let mut found: Vec<Statement> = Vec::new();
    let mut is_ended = true;
    for (line, number) in text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r')).zip(1..) {
        let mut place = Place { line: number, column: 1 };
        for (index, part) in line.split(['#', '%']).next().unwrap_or_default().split([';', '$']).enumerate() {
            let tokens = tokens(part, place)?;
            place = place.right(part.chars().count() + 1);
            is_ended |= index > 0;
            if tokens.is_empty() {
                continue;
            }
            match found.last_mut() {
                Some(last) if !is_ended && goes_on(last, &tokens, warnings) => last.extend(tokens),
                _ => found.push(tokens),
            }
            is_ended = false;
        }
    }
    Ok(found)
}

fn goes_on(before: &Statement, next: &Statement, warnings: &mut Warnings) -> bool {
    let count = |sign: char| before.iter().filter(|(token, _)| *token == Token::Sign(sign)).count();
    let is_open = matches!(before.last(), Some((Token::Sign(sign), _)) if !matches!(sign, ')' | '\'' | ',' | ':'));
    let is_list = count(':') > 0 && matches!(before.last(), Some((Token::Sign(','), _)));
    if is_open || is_list || count('(') > count(')') {
        return true;
    }
    match next[0] {
        (Token::Sign('-'), place) if count(':') + count('=') + count('≠') == 0 => {
            let is_indented = place.column > before[0].1.column;
            let reading = if is_indented {
                "goes on from the one before; put “;” between two equations"
            } else {
                "is an equation of its own; indent it if it goes on from the one before"
            };
            warnings.add(place, format!("this line starts with a minus, and {reading}"));
            is_indented
        }
        (Token::Sign(sign), _) => matches!(sign, '+' | '*' | '/' | '^' | '='),
        _ => false,
    }
}

fn is_in_name(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

fn tokens(mut text: &str, mut place: Place) -> Result<Statement, ReadError> {
    let mut found = Vec::new();
    while let Some(first) = text.chars().next() {
        let run = |belongs: &dyn Fn(char) -> bool| &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())];
        let (word, tokens) = if first.is_alphabetic() {
            let mut word = run(&is_in_name);
            // LaTeX writes `f_{xx}`.
            if let Some(index) = text[word.len()..].strip_prefix('{').filter(|_| word.ends_with('_'))
                && let Some(end) = index.find(|c| !is_in_name(c)).filter(|&end| index[end..].starts_with('}'))
            {
                word = &text[..word.len() + end + 2];
            }
            (word, vec![Token::Name(word.replace(['{', '}'], ""))])
        } else if first.is_ascii_digit() || (first == '.' && text[1..].starts_with(|c: char| c.is_ascii_digit())) {
            let word = run(&|c| c.is_ascii_digit() || c == '.');
            (word, vec![Token::Number(decimal(word, &text[word.len()..], place)?)])
        } else if SUPERSCRIPTS.contains(first) {
            let word = run(&|c| SUPERSCRIPTS.contains(c));
            let digits = word.chars().filter_map(|c| SUPERSCRIPTS.chars().position(|own| own == c));
            (
                word,
                vec![
                    Token::Sign('^'),
                    Token::Number(decimal(&digits.map(|digit| digit.to_string()).collect::<String>(), "", place)?),
                ],
            )
        } else {
            sign(text, first, place)?
        };
        if word.len() > LONGEST_WORD {
            return Err(place.error(format!("a name may have {LONGEST_WORD} characters, no more")));
        }
        found.extend(tokens.into_iter().map(|token| (token, place)));
        place = place.right(word.chars().count());
        text = &text[word.len()..];
    }
    Ok(found)
}

fn decimal(word: &str, after: &str, place: Place) -> Result<Rational, ReadError> {
    let exponent = after.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix('-').unwrap_or(rest));
    if exponent.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
        return Err(place.error("write a power of ten as in 2*10^3"));
    }
    let (whole, fraction) = word.split_once('.').unwrap_or((word, ""));
    let digits = (word.len() <= LONGEST_WORD).then(|| format!("{whole}{fraction}").parse().ok()).flatten();
    let digits =
        digits.ok_or_else(|| place.error(format!("{} is no number of up to {LONGEST_WORD} digits", quoted(word))))?;
    Ok(Rational::new(digits, Int::from(10).pow(fraction.len() as u32)))
}

fn sign(text: &str, first: char, place: Place) -> Result<(&str, Vec<Token>), ReadError> {
    for (pair, sign) in [("**", '^'), ("==", '='), ("!=", '≠'), ("<>", '≠')] {
        if text.starts_with(pair) {
            return Ok((&text[..2], vec![Token::Sign(sign)]));
        }
    }
    let (sign, count) = match first {
        '+' | '-' | '*' | '/' | '^' | '(' | ')' | ',' | ':' | '=' | '≠' | '\'' => (first, 1),
        '−' | '–' => ('-', 1),
        '·' | '⋅' | '×' => ('*', 1),
        '÷' => ('/', 1),
        '[' | '{' => ('(', 1),
        ']' | '}' => (')', 1),
        '′' | '’' => ('\'', 1),
        '″' | '"' | '”' => ('\'', 2),
        '‴' => ('\'', 3),
        '\u{feff}' | '\u{200b}' | '\u{ad}' => (' ', 0),
        _ if first.is_whitespace() => (' ', 0),
        '∂' => return Err(place.error("write a derivative as df(f,x) or f_x")),
        '<' | '>' | '≤' | '≥' => {
            return Err(place.error("the only inequality is “!=”, for “not identically equal”"));
        }
        _ => return Err(place.error(format!("{} has no meaning here", quoted(&first.to_string())))),
    };
    Ok((&text[..first.len_utf8()], vec![Token::Sign(sign); count]))
}
