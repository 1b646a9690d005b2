//! Characters that word processors, web pages and East Asian keyboards put in place of the plain ones.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_compatible;

use crate::puzzle::is_wide;

/// Without invisible marks, with the plain form of each sign and letter, and with accents joined to their letters.
pub(in crate::format) fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            // This joins emoji into one picture, which must not pass for several letters.
            '\u{200d}' if plain.ends_with(is_wide) => plain.push(c),
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' => {}
            '\u{20e3}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => {}
            '\u{fb00}'..='\u{fb06}'
            | '\u{fe50}'..='\u{fe6b}'
            | '\u{ff01}'..='\u{ff5e}'
            | 'ℎ'
            | '\u{1d400}'..='\u{1d7ff}' => {
                decompose_compatible(c, |part| plain.push(part));
            }
            _ => plain.push(plain_sign(c)),
        }
    }
    plain.nfc().collect::<String>().into()
}

fn plain_sign(sign: char) -> char {
    match sign {
        '➕' => '+',
        '‐' | '‑' | '‒' | '―' | '➖' => '-',
        '✖' | '⨯' | '⨉' | '∙' | '・' | '\u{2062}' => '×',
        '➗' | '∶' => '÷',
        '∕' | '⁄' => '/',
        '🟰' => '=',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        'ˆ' => '^',
        '。' => '.',
        '、' => ',',
        '❓' => '?',
        _ => sign,
    }
}
