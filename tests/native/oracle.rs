//! The rules once more, as plainly as possible and straight from the text, to check the engine against.

use std::collections::{BTreeMap, BTreeSet};

use calcrostic::algebra::{Int, Rational};
use num_traits::Zero;

type Fraction = (Int, Int);

/// The lines of a board, each as its tokens with their places.
pub struct PlainBoard {
    pub lines: Vec<Vec<(String, usize)>>,
}

impl PlainBoard {
    pub fn new(text: &str) -> Self {
        let content = text.lines().map(|line| line.split('#').next().unwrap()).filter(|line| !line.trim().is_empty());
        let (header, rows): (Vec<&str>, Vec<&str>) = content.partition(|line| line.contains(": "));
        let mut rows: Vec<Vec<&str>> = rows.iter().map(|row| row.split_whitespace().collect()).collect();
        let (width, size) = (rows.len() as isize, rows.len().div_ceil(2));
        let implied = match () {
            () if rows[1].len() == size => "none",
            () if text.contains(" = ") || text.contains(" . ") => "main",
            () => "all",
        };
        let mode = header.iter().find_map(|line| line.strip_prefix("diagonals: ")).unwrap_or(implied);
        for row in rows.iter_mut().filter(|row| row.len() == size) {
            *row = row.iter().flat_map(|&token| [token, "."]).collect();
        }
        let inside = |row: isize, column: isize| (0..width).contains(&row) && (0..width).contains(&column);
        let mut lines = Vec::new();
        for (down, across) in [(0, 1), (1, 0), (1, 1), (1, -1)] {
            for (row, column) in itertools::iproduct!((0..width).step_by(2), (0..width).step_by(2)) {
                let places =
                    (0..).map(|step| (row + step * down, column + step * across)).take_while(|&(r, c)| inside(r, c));
                let line: Vec<_> = places
                    .map(|(r, c)| (rows[r as usize][c as usize].to_owned(), r as usize / 2 * size + c as usize / 2))
                    .collect();
                let counts = down * across == 0
                    || (mode == "all" && line.len() > 1)
                    || (mode == "main" && line.len() == width as usize);
                if counts && !inside(row - down, column - across) {
                    lines.push(line);
                }
            }
        }
        Self { lines }
    }

    /// Whether all lines are true with these numbers in the cells.
    pub fn holds(&self, numbers: &[Rational]) -> bool {
        self.lines.iter().all(|line| {
            is_true(line, &|(_, cell)| Some((numbers[*cell].numer().clone(), numbers[*cell].denom().clone())))
        })
    }

    /// Tries every digit for every letter, and looks at a line once it is complete.
    pub fn solutions(&self) -> BTreeSet<BTreeMap<char, u8>> {
        let letters_of = |line: &Vec<(String, usize)>| -> BTreeSet<char> {
            line.iter().flat_map(|token| token.0.chars()).filter(char::is_ascii_lowercase).collect()
        };
        let mut lines: Vec<_> = self.lines.iter().collect();
        lines.sort_by_key(|line| letters_of(line).len());
        let order: Vec<char> = itertools::Itertools::unique(lines.iter().flat_map(|line| letters_of(line))).collect();
        let mut due = vec![Vec::new(); order.len() + 1];
        for line in lines {
            due[order.iter().rposition(|letter| letters_of(line).contains(letter)).map_or(0, |last| last + 1)]
                .push(&line[..]);
        }
        let mut found = BTreeSet::new();
        assign(&order, &due, &mut Vec::new(), &mut found);
        found
    }
}

fn assign(
    order: &[char],
    due: &[Vec<&[(String, usize)]>],
    digits: &mut Vec<u8>,
    found: &mut BTreeSet<BTreeMap<char, u8>>,
) {
    let digit = |symbol: u8| {
        order.iter().position(|&letter| letter as u8 == symbol).map_or_else(|| symbol - b'0', |index| digits[index])
    };
    let word = |word: &str| {
        let value = word.bytes().fold(Int::zero(), |value, symbol| value * Int::from(10) + Int::from(digit(symbol)));
        (word.len() == 1 || digit(word.as_bytes()[0]) != 0).then_some(value)
    };
    let cell = |(token, _): &(String, usize)| {
        let unsigned = token.trim_start_matches('-');
        let (above, below) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
        let sign = Int::from(if token.starts_with('-') { -1 } else { 1 });
        Some((word(above)? * sign, word(below).filter(|below| !below.is_zero())?))
    };
    if !due[digits.len()].iter().all(|line| is_true(line, &cell)) {
        return;
    }
    if digits.len() == order.len() {
        found.insert(order.iter().copied().zip(digits.iter().copied()).collect());
        return;
    }
    for next in 0..10 {
        if !digits.contains(&next) {
            digits.push(next);
            assign(order, due, digits, found);
            digits.pop();
        }
    }
}

fn is_true(line: &[(String, usize)], cell: &dyn Fn(&(String, usize)) -> Option<Fraction>) -> bool {
    let add = |sum: Fraction, term: Fraction| (sum.0 * &term.1 + term.0 * &sum.1, sum.1 * term.1);
    let value = || {
        let (mut sum, mut term) = ((Int::zero(), Int::from(1)), cell(&line[0])?);
        for pair in line[1..].chunks(2) {
            let (above, below) = cell(&pair[1])?;
            match pair[0].0.as_str() {
                "×" => term = (term.0 * above, term.1 * below),
                "÷" if above.is_zero() => return None,
                "÷" => term = (term.0 * below, term.1 * above),
                "+" => (sum, term) = (add(sum, term), (above, below)),
                "-" | "−" | "=" => (sum, term) = (add(sum, term), (-above, below)),
                other => panic!("no operator: {other}"),
            }
        }
        Some(add(sum, term).0)
    };
    value().is_some_and(|value| value.is_zero())
}
