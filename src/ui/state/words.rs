//! Small pieces of wording that several pages share.

use itertools::Itertools;

use super::language::say;
use crate::deduce::Rating;
use crate::format::ADVICE_ON_LINES;
use crate::puzzle::{
    AnyPuzzle, Board, Cryptarithm, Form, Frame, Line, Numeral, Operator, Piece, Word, digit_of, hidden_number, legible,
    picture,
};
pub use crate::words::{WITHOUT_UNREAD_TEXT, advice_on, changes_in_words, counted, unknowns};

/// "Classic 3 × 3", "7 × 7".
pub fn shape(frame: &Frame) -> String {
    format!("{}{1} × {1}", if frame.form() == Form::Classic { "Classic " } else { "" }, frame.size())
}

/// The shape of a board, or "Cryptarithm".
pub fn kind(puzzle: &AnyPuzzle) -> String {
    puzzle.as_board().map_or_else(|| "Cryptarithm".to_owned(), |puzzle| shape(puzzle.board().frame()))
}

pub fn set_title(title: &str) -> String {
    if title.trim().is_empty() { say!("set-untitled") } else { title.to_owned() }
}

/// Keeps a sentence's products and equations from breaking at their signs.
pub fn unbroken(text: &str) -> String {
    legible(text).replace(" × ", "\u{a0}×\u{a0}").replace(" = ", "\u{a0}=\u{a0}").replace(" + ", "\u{a0}+ ")
}

/// A number with a real minus sign.
pub fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

/// "a, b and c".
pub fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

/// The engine's advice, with the page's button in place of the command line's flag.
pub fn for_the_page(advice: &str) -> String {
    advice.replace(ADVICE_ON_LINES, "take each line as a puzzle of its own")
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}

/// "2:05".
pub fn clock(seconds: u32) -> String {
    match seconds / 3600 {
        0 => format!("{}:{:02}", seconds / 60, seconds % 60),
        hours => format!("{hours}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
    }
}

pub fn spoken_operator(operator: Operator) -> String {
    say!(match operator {
        Operator::Plus => "spoken-plus",
        Operator::Minus => "spoken-minus",
        Operator::Times => "spoken-times",
        Operator::Divide => "spoken-divided",
        Operator::Equals => "spoken-equals",
    })
}

/// A shape or an animal goes by its name, as screen readers skip some and call others "black up-pointing triangle".
pub fn spoken_letter(letter: char) -> String {
    if let Some(number) = hidden_number(letter) {
        return say!("spoken-box", number = number);
    }
    if let Some(digit) = digit_of(letter) {
        return digit.to_string();
    }
    picture(letter).map_or_else(|| letter.to_string(), |(_, name)| say!(&format!("picture-{name}")))
}

/// A cause such as "the size is wrong", as a sentence.
pub fn sentence(cause: &str) -> String {
    format!("{}.", capitalised(cause.trim_end_matches('.')))
}

/// Words with letters are spelled out, so that a screen reader does not try to pronounce them.
fn spoken_word(word: &Word) -> String {
    if word.letters().next().is_some() || !word.as_str().is_ascii() {
        word.as_str().chars().map(|symbol| spoken_letter(symbol.to_ascii_uppercase())).join(" ")
    } else {
        word.as_str().to_owned()
    }
}

pub fn spoken_numeral(numeral: &Numeral) -> String {
    let above = spoken_word(&numeral.numerator);
    let size = match &numeral.denominator {
        Some(below) => say!("spoken-fraction", above = above, below = spoken_word(below)),
        None => above,
    };
    if numeral.is_negative { say!("spoken-negative", number = size) } else { size }
}

pub fn spoken_line(board: &Board<Numeral>, line: &Line) -> String {
    let cells = line.cells.iter().map(|&cell| spoken_numeral(&board.cells()[cell]));
    let ending = (board.frame().form() == Form::Zero).then(|| spoken_operator(Operator::Equals) + " 0");
    cells.interleave(line.operators.iter().map(|&operator| spoken_operator(operator))).chain(ending).join(" ")
}

/// Screen readers know the signs, but for those that they take for punctuation.
fn spoken_piece(piece: &Piece) -> String {
    match piece {
        Piece::Word(word) => spoken_word(word),
        Piece::Mark('(') => say!("spoken-open-bracket"),
        Piece::Mark(')') => say!("spoken-close-bracket"),
        Piece::Sign(sign) | Piece::Mark(sign) => {
            Operator::from_char(*sign).map_or_else(|| sign.to_string(), spoken_operator)
        }
        Piece::Name(name) => (*name).to_owned(),
        Piece::Exponent(inner) => say!("spoken-power", exponent = inner.iter().map(spoken_piece).join(" ")),
    }
}

pub fn spoken_condition(list: &Cryptarithm, index: usize) -> String {
    list.conditions()[index].pieces().iter().map(spoken_piece).join(" ")
}

pub fn spoken_conditions(list: &Cryptarithm) -> String {
    (0..list.condition_count()).map(|index| spoken_condition(list, index)).join("; ")
}

/// "hard · effort 274".
pub fn rating(Rating { level, effort }: Rating) -> String {
    format!("{level} · effort {effort}")
}
