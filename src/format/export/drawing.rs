//! A board drawn in SVG elements, in black and white. The type is 20 units high.

use crate::puzzle::{Board, Numeral, Word, digit_of, hidden_number, is_letter, is_wide};

pub(super) const FONT: &str = "'STIX Two Text', 'Times New Roman', Times, serif";
const SYMBOL: usize = 11;
const GAP: usize = 24;
const RIM: usize = 2;

pub(super) struct Drawing {
    pub width: usize,
    pub height: usize,
    pub elements: String,
}

/// Text for XML and HTML. Characters that XML forbids become spaces.
pub(super) fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(c)),
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escaped).collect()
}

/// The room for each symbol of the word.
pub(super) fn pitch(word: &Word) -> usize {
    match () {
        () if word.is_wide() => 2 * SYMBOL + 2,
        () if word.as_str().is_ascii() => SYMBOL,
        () => SYMBOL + 4,
    }
}

fn word_width(numeral: &Numeral) -> usize {
    numeral.words().map(|word| pitch(word) * word.length()).max().unwrap_or(SYMBOL)
}

fn sign_width(numeral: &Numeral) -> usize {
    if numeral.is_negative { SYMBOL + 3 } else { 0 }
}

pub(super) fn draw(board: &Board<Numeral>) -> Drawing {
    let frame = board.frame();
    let cell_width =
        board.cells().iter().map(|cell| word_width(cell) + sign_width(cell) + 14).max().unwrap_or(0).max(40);
    let cell_height = if board.cells().iter().any(|cell| cell.denominator.is_some()) { 56 } else { 40 };
    let centre = |index: usize, cell: usize| RIM + cell / 2 + index * (cell + GAP) / 2;
    let mut elements = String::new();
    for position in frame.positions() {
        let (x, y) = (centre(position.column, cell_width), centre(position.row, cell_height));
        if let Some(cell) = frame.cell_at(position) {
            let (left, top) = (x - cell_width / 2, y - cell_height / 2);
            elements += &format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{cell_width}\" height=\"{cell_height}\" rx=\"5\" \
                 fill=\"none\" stroke=\"#000\" stroke-width=\".6\"/>"
            );
            elements += &numeral(&board.cells()[cell], x, y);
        } else if let Some(operator) = frame.operator(position) {
            let weight = if operator.is_nonlinear() { r#" font-weight="bold""# } else { "" };
            let (size, baseline) = if position.is_crossing() { (15, y + 5) } else { (20, y + 6) };
            elements += &diagonals(frame.diagonals_through(position), x, y);
            elements +=
                &format!(r#"<text x="{x}" y="{baseline}" font-size="{size}"{weight}>{}</text>"#, operator.glyph());
        }
        elements.push('\n');
    }
    let extent = |cell: usize| 2 * RIM + frame.size() * (cell + GAP) - GAP;
    Drawing { width: extent(cell_width), height: extent(cell_height), elements: in_type(&elements) }
}

/// The operator of a diagonal stands in a ring, on a line that joins the corners of its cells.
fn diagonals([down_right, down_left]: [bool; 2], x: usize, y: usize) -> String {
    const REACH: usize = GAP / 2 + 1;
    let (top, length) = (y.saturating_sub(REACH), 2 * REACH);
    let lines = [
        down_right.then(|| format!("M{} {top}l{length} {length}", x - REACH)),
        down_left.then(|| format!("M{} {top}l-{length} {length}", x + REACH)),
    ];
    let path: String = lines.into_iter().flatten().collect();
    let ring = format!(r##"<circle cx="{x}" cy="{y}" r="8" fill="#fff"/>"##);
    if path.is_empty() { path } else { format!(r##"<g stroke="#000" stroke-width=".6"><path d="{path}"/>{ring}</g>"##) }
}

pub(super) fn in_type(elements: &str) -> String {
    format!("<g font-family=\"{FONT}\" font-size=\"20\" text-anchor=\"middle\">\n{elements}</g>\n")
}

/// A letter, a digit or a sign, centred at `x`.
pub(super) fn glyph(symbol: char, x: usize, baseline: usize) -> String {
    if let Some(number) = hidden_number(symbol) {
        let (left, top) = (x as i64 - 9, baseline as i64 - 17);
        let frame = format!(r##"<rect x="{left}" y="{top}" width="18" height="21" fill="none" stroke="#000"/>"##);
        return format!(r#"{frame}<text x="{}" y="{}" font-size="6">{number}</text>"#, left + 5, top + 6);
    }
    if let Some(digit @ 10..) = digit_of(symbol) {
        return format!(r#"<text x="{x}" y="{baseline}" font-size="13" text-decoration="underline">{digit}</text>"#);
    }
    let style = if is_letter(symbol) && !is_wide(symbol) { r#" font-style="italic""# } else { "" };
    format!(r#"<text x="{x}" y="{baseline}"{style}>{}</text>"#, escape(symbol.encode_utf8(&mut [0; 4])))
}

fn numeral(numeral: &Numeral, x: usize, y: usize) -> String {
    let (width, sign) = (word_width(numeral), sign_width(numeral));
    let middle = x + sign / 2;
    let minus = if numeral.is_negative {
        format!(r#"<text x="{}" y="{}">−</text>"#, middle - (width + sign) / 2 - 1, y + 6)
    } else {
        String::new()
    };
    let words = match &numeral.denominator {
        None => word(&numeral.numerator, middle, y + 6),
        Some(below) => {
            let bar = format!(r##"<path d="M{} {y}h{width}" stroke="#000"/>"##, middle - width / 2);
            word(&numeral.numerator, middle, y - 7) + &bar + &word(below, middle, y + 19)
        }
    };
    minus + &words
}

/// Each symbol has its own place, so that the layout does not depend on the font.
fn word(word: &Word, middle: usize, baseline: usize) -> String {
    let pitch = pitch(word);
    let left = middle + pitch / 2 - word.length() * pitch / 2;
    word.as_str().chars().enumerate().map(|(index, symbol)| glyph(symbol, left + index * pitch, baseline)).collect()
}
