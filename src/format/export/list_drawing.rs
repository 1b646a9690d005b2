//! A puzzle without a board, drawn in columns or on lines. The type is 20 units high.

use super::drawing::{Drawing, draw, glyph, in_type, pitch};
use crate::puzzle::written::Sheet;
use crate::puzzle::{AnyPuzzle, Cryptarithm, Piece};

const SQUARE: usize = 26;
const LINE: usize = 34;
const SIGN: usize = 26;
/// A longer equation is broken before a sign.
const WIDEST: usize = 520;

/// A puzzle of either kind.
pub(super) fn draw_puzzle(puzzle: &AnyPuzzle) -> Drawing {
    let list = match puzzle {
        AnyPuzzle::Board(puzzle) => return draw(puzzle.board()),
        AnyPuzzle::List(list) => &list.equations,
    };
    list.sheet().map_or_else(|| on_lines(list), |sheet| in_columns(&sheet, list))
}

fn in_columns(sheet: &Sheet, list: &Cryptarithm) -> Drawing {
    let mut elements = String::new();
    for (index, row) in sheet.rows.iter().enumerate() {
        let top = index * (SQUARE + 4);
        if !row.rule_above.is_empty() {
            let (left, length) = (row.rule_above.start * SQUARE, row.rule_above.len() * SQUARE);
            elements += &format!(r##"<path d="M{left} {top}h{length}" stroke="#000"/>"##);
        }
        for (column, &symbol) in row.symbols.iter().enumerate().filter(|(_, symbol)| **symbol != ' ') {
            elements += &glyph(list.spelling(symbol), column * SQUARE + SQUARE / 2, top + 22);
        }
        elements.push('\n');
    }
    Drawing { width: sheet.width * SQUARE, height: sheet.rows.len() * (SQUARE + 4), elements: in_type(&elements) }
}

fn on_lines(list: &Cryptarithm) -> Drawing {
    let mut pen = Pen { list, x: 0, baseline: 0, widest: 0, elements: String::new() };
    for condition in list.drawn() {
        (pen.x, pen.baseline) = (0, pen.baseline + LINE);
        for piece in list.conditions()[condition].pieces() {
            if matches!(piece, Piece::Sign(_)) && pen.x > WIDEST {
                (pen.x, pen.baseline) = (SIGN, pen.baseline + LINE);
            }
            pen.write(&piece);
        }
        pen.elements.push('\n');
    }
    Drawing { width: pen.widest + 2, height: pen.baseline + LINE / 3, elements: in_type(&pen.elements) }
}

struct Pen<'a> {
    list: &'a Cryptarithm,
    x: usize,
    baseline: usize,
    widest: usize,
    elements: String,
}

impl Pen<'_> {
    fn write(&mut self, piece: &Piece) {
        match piece {
            // Capitals need more room than the small letters of a board.
            Piece::Word(word) => word.as_str().chars().for_each(|symbol| self.put(symbol, pitch(word) + 4)),
            Piece::Sign(sign) => self.put(*sign, SIGN),
            Piece::Mark(mark) => self.put(*mark, SIGN / 2),
            Piece::Name(name) => {
                let width = SIGN * (name.len() + 1) / 2;
                self.elements += &format!(r#"<text x="{}" y="{}">{name}</text>"#, self.x + width / 2, self.baseline);
                self.advance(width);
            }
            Piece::Exponent(pieces) => {
                let mut small = Pen { x: 0, baseline: 0, widest: 0, elements: String::new(), ..*self };
                pieces.iter().for_each(|piece| small.write(piece));
                let place = format!("translate({} {}) scale(.7)", self.x, self.baseline - 8);
                self.elements += &format!(r#"<g transform="{place}">{}</g>"#, small.elements);
                self.advance(small.x * 7 / 10);
            }
        }
    }

    fn put(&mut self, symbol: char, width: usize) {
        self.elements += &glyph(self.list.spelling(symbol), self.x + width / 2, self.baseline);
        self.advance(width);
    }

    fn advance(&mut self, width: usize) {
        self.x += width;
        self.widest = self.widest.max(self.x);
    }
}
