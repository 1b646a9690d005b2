//! Rows typed without spaces, such as `ab×cd=ebaf` and `+×÷÷−`.

use itertools::Itertools;

use crate::format::error::{Place, ReadError, quoted};
use crate::format::limits::MAX_WORD;
use crate::format::matrix::Row;
use crate::format::source::Token;
use crate::puzzle::{Frame, Operator, is_letter};

/// Each character as a token. An empty field stays one.
pub(super) fn signs(token: &Token) -> Vec<Token> {
    let split = token
        .text
        .chars()
        .enumerate()
        .map(|(offset, sign)| Token { text: sign.to_string(), place: token.place.right(offset) });
    if token.text.is_empty() { vec![token.clone()] } else { split.collect() }
}

/// A row of `size` cells. One that cannot be split into that many is returned as it is, for the message.
pub(super) fn cells(tokens: Row, size: usize) -> Result<Row, ReadError> {
    let length: usize = tokens.iter().map(|token| token.text.chars().count()).sum();
    if tokens.len() + 1 >= 2 * size || !Frame::SIZES.contains(&size) || length > size * (2 * MAX_WORD + 8) {
        return Ok(tokens);
    }
    let symbols: Vec<Symbol> = tokens.iter().flat_map(symbols).collect();
    let mut search = Readings {
        symbols: &symbols,
        is_unspaced: tokens.len() == 1,
        sure_operators: symbols.iter().positions(|symbol| is_surely_operator(symbol.value)).collect(),
        cuts: Vec::new(),
        found: Vec::new(),
        dead_ends: vec![0; symbols.len() + 1],
    };
    search.extend(0, size);
    let spelled = |cuts: &[usize]| {
        let bounds: Vec<usize> =
            [0].into_iter().chain(cuts.iter().flat_map(|&cut| [cut, cut + 1])).chain([symbols.len()]).collect();
        let token = |bounds: &[usize]| Token {
            text: symbols[bounds[0]..bounds[1]].iter().map(|symbol| symbol.value).collect(),
            place: symbols[bounds[0]].place,
        };
        bounds.windows(2).map(token).collect::<Row>()
    };
    match &search.found[..] {
        [] => Ok(tokens),
        [only] => Ok(spelled(only)),
        [first, second, ..] => {
            let differing =
                first.iter().zip(second).find(|cuts| cuts.0 != cuts.1).map_or(0, |cuts| *cuts.0.min(cuts.1));
            let sign = quoted(&symbols[differing].value.to_string());
            Err(symbols[differing].place.error(format!(
                "this {sign} could be an operator or a part of a cell; put spaces around the operators"
            )))
        }
    }
}

struct Symbol {
    value: char,
    place: Place,
    starts_token: bool,
    stands_alone: bool,
}

fn symbols(token: &Token) -> impl Iterator<Item = Symbol> + '_ {
    let stands_alone = token.text.chars().nth(1).is_none();
    token.text.chars().enumerate().map(move |(offset, value)| Symbol {
        value,
        place: token.place.right(offset),
        starts_token: offset == 0,
        stands_alone,
    })
}

/// Finds up to two ways of choosing the operators among the symbols.
struct Readings<'a> {
    symbols: &'a [Symbol],
    is_unspaced: bool,
    /// The places of the symbols that no cell can hold.
    sure_operators: Vec<usize>,
    cuts: Vec<usize>,
    found: Vec<Vec<usize>>,
    /// For each start, a bit for each number of cells that cannot follow.
    dead_ends: Vec<u16>,
}

impl Readings<'_> {
    fn extend(&mut self, start: usize, cells_left: usize) {
        if self.found.len() > 1 || self.dead_ends[start] >> cells_left & 1 == 1 {
            return;
        }
        // Without this, a row of long words would be tried at every "x" in them.
        let operators_ahead = self.sure_operators.len() - self.sure_operators.partition_point(|&place| place < start);
        if operators_ahead >= cells_left {
            return;
        }
        let found_before = self.found.len();
        for end in self.cell_ends(start) {
            if end == self.symbols.len() && cells_left == 1 {
                self.found.push(self.cuts.clone());
            } else if cells_left > 1 && self.symbols.get(end).is_some_and(|symbol| self.may_be_operator(symbol)) {
                self.cuts.push(end);
                self.extend(end + 1, cells_left - 1);
                self.cuts.pop();
            }
        }
        if self.found.len() == found_before {
            self.dead_ends[start] |= 1 << cells_left;
        }
    }

    /// In a row that has spaces, `a/b`, `axb` and ` -b` are cells. Splitting them would hide a missing token.
    fn may_be_operator(&self, symbol: &Symbol) -> bool {
        let is_doubtful = matches!(symbol.value, '/' | 'x' | 'X') || (is_minus(symbol.value) && symbol.starts_token);
        Operator::from_char(symbol.value).is_some() && (self.is_unspaced || symbol.stands_alone || !is_doubtful)
    }

    /// Where a cell that begins at `start` can end.
    fn cell_ends(&self, start: usize) -> Vec<usize> {
        let (mut ends, mut has_bar) = (Vec::new(), false);
        for (index, symbol) in self.symbols.iter().enumerate().skip(start) {
            match symbol.value {
                _ if symbol.starts_token && index > start => break,
                value if value.is_alphanumeric() || is_letter(value) || matches!(value, '?' | '_') => {
                    ends.push(index + 1)
                }
                value if is_minus(value) && index == start => {}
                '/' if !has_bar && ends.last() == Some(&index) => has_bar = true,
                _ => break,
            }
        }
        ends
    }
}

fn is_surely_operator(sign: char) -> bool {
    Operator::from_char(sign).is_some() && !is_minus(sign) && !matches!(sign, '/' | 'x' | 'X')
}

fn is_minus(sign: char) -> bool {
    Operator::from_char(sign) == Some(Operator::Minus)
}
