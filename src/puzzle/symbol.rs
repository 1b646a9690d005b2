//! What may stand for a digit. All of it is called a letter, be it `a`, `ж`, `▲` or `🐸`.

use std::ops::RangeInclusive;

use itertools::Itertools;

/// A letter of any alphabet, a shape or an emoji.
pub(crate) fn is_letter(symbol: char) -> bool {
    match symbol {
        _ if symbol.is_ascii() => symbol.is_ascii_alphabetic(),
        // Raised letters and combining accents.
        'ª' | 'º' | '\u{2b0}'..='\u{36f}' | '\u{1d2c}'..='\u{1dff}' | '\u{2070}'..='\u{209f}' => false,
        // Full-width and mathematical forms of other letters.
        '\u{ff00}'..='\u{ff5e}' | '\u{1d400}'..='\u{1d7ff}' | 'ℎ' => false,
        // Signs of arithmetic, punctuation and numbers among the pictures.
        '✕' | '✖' | '➕' | '➖' | '➗' | '🟰' | '❓'..='❗' | '❶'..='➓' => false,
        // Halves of flags, and skin tones.
        '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f3fb}'..='\u{1f3ff}' => false,
        _ => is_picture(symbol) || symbol.is_alphabetic(),
    }
}

/// A letter, a given digit or a hidden one.
pub(crate) fn is_symbol(symbol: char) -> bool {
    symbol.is_ascii_digit() || is_letter(symbol) || is_hidden(symbol) || digit_of(symbol).is_some()
}

/// The digits of every base. Those from ten to fifteen cannot be A to F, which are letters.
const DIGITS: [char; 16] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '❿', '⓫', '⓬', '⓭', '⓮', '⓯'];

pub(crate) fn digit_of(symbol: char) -> Option<u8> {
    if symbol.is_ascii() {
        return symbol.to_digit(10).map(|digit| digit as u8);
    }
    DIGITS.iter().position(|&digit| digit == symbol).map(|digit| digit as u8)
}

pub(crate) fn digit_symbol(digit: u8) -> Option<char> {
    DIGITS.get(usize::from(digit)).copied()
}

/// Hidden digits are named in reading order: by the numbers in circles up to 50, and then by the kana in circles.
const HIDDEN: [RangeInclusive<char>; 4] = ['①'..='⑳', '㉑'..='㉟', '㊱'..='㊿', '㋐'..='㋾'];

/// Their names, in order.
pub(crate) fn hidden_symbols() -> impl Iterator<Item = char> {
    HIDDEN.into_iter().flatten()
}

/// Whether it stands for any digit, whatever the other symbols have.
pub(crate) fn is_hidden(symbol: char) -> bool {
    !symbol.is_ascii() && HIDDEN.iter().any(|names| names.contains(&symbol))
}

/// Which hidden digit it is, counted from 1.
pub(crate) fn hidden_number(symbol: char) -> Option<usize> {
    Some(1 + is_hidden(symbol).then(hidden_symbols)?.position(|name| name == symbol)?)
}

pub(crate) fn is_picture(symbol: char) -> bool {
    matches!(symbol, '⌚' | '⌛' | '⏰'..='⏳' | '■'..='➿' | '⬀'..='⯿' | '\u{1f000}'..='\u{1faff}')
}

/// Whether it is about twice as wide as a digit, as pictures and East Asian letters are.
pub(crate) fn is_wide(symbol: char) -> bool {
    symbol >= '⌚' && !is_hidden(symbol) && digit_of(symbol).is_none()
}

/// The letter as words and solutions hold it. `İ` stays, as its lower case is two characters.
pub(crate) fn lower_case(letter: char) -> char {
    match letter {
        _ if letter.is_ascii() => letter.to_ascii_lowercase(),
        'ς' => 'σ',
        _ => letter.to_lowercase().exactly_one().unwrap_or(letter),
    }
}

/// With `[11]` for a hidden digit and `(11)` for a given one, where many fonts lack their symbols.
pub(crate) fn legible(text: &str) -> String {
    let spelled = |symbol: char| match (hidden_number(symbol), digit_of(symbol)) {
        (Some(number @ 11..), _) => format!("[{number}]"),
        (_, Some(digit @ 10..)) => format!("({digit})"),
        _ => symbol.to_string(),
    };
    if text.is_ascii() { text.to_owned() } else { text.chars().map(spelled).collect() }
}
