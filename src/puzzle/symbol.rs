//! What may stand for a digit. All of it is called a letter, be it `a`, `ж`, `▲` or `🐸`.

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

/// A letter or a given digit.
pub(crate) fn is_symbol(symbol: char) -> bool {
    symbol.is_ascii_digit() || is_letter(symbol)
}

pub(super) fn is_picture(symbol: char) -> bool {
    matches!(symbol, '⌚' | '⌛' | '⏰'..='⏳' | '■'..='➿' | '⬀'..='⯿' | '\u{1f000}'..='\u{1faff}')
}

/// Whether it is about twice as wide as a digit, as pictures and East Asian letters are.
pub(crate) fn is_wide(symbol: char) -> bool {
    symbol >= '⌚'
}

/// The letter as words and solutions hold it. `İ` stays, as its lower case is two characters.
pub(crate) fn lower_case(letter: char) -> char {
    match letter {
        _ if letter.is_ascii() => letter.to_ascii_lowercase(),
        'ς' => 'σ',
        _ => letter.to_lowercase().exactly_one().unwrap_or(letter),
    }
}
