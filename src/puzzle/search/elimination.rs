//! The short way for large boards, most of whose lines have no product: Gaussian elimination modulo a prime
//! leaves a few letters free and gives the others. It may only reject, as every true solution passes it.
//!
//! By place value, a line without products is linear in its letters: ab + ba = cc is 11a + 11b − 11c = 0. Each such
//! row is reduced by the earlier ones from its last letter down, and then gives its last remaining letter in terms of
//! those before it: c = a + b. The search takes the letters in order. It tries every digit for a free one. For any
//! other it works out the row, and goes on only if that is an unused digit.
//!
//! What holds over the integers holds modulo the prime, so no solution is lost, and no number grows.

use super::formula::Digits;
use crate::algebra::Field;
use crate::puzzle::cryptarithm::{Cryptarithm, MAX_LETTERS};
use crate::puzzle::expression::Expression;

const FIELD: Field = Field::LARGEST;
/// With more free letters than this, a search that uses the products as well is quicker.
const MOST_FREE: usize = 4;

/// A weight for each letter, then a constant. Their sum must be 0.
type Row = [u32; MAX_LETTERS + 1];

/// For each byte of a word, its place in a row.
type Places = [u8; 256];

/// For each letter, the row in which it comes last, with the weight −1; or `None` if it is free.
pub(super) struct Echelon([Option<Row>; MAX_LETTERS]);

impl Echelon {
    pub fn new(puzzle: &Cryptarithm) -> Option<Self> {
        let letters = puzzle.letters();
        let mut rows = [None::<Row>; MAX_LETTERS];
        let mut free = letters.len();
        let mut places: Places = [MAX_LETTERS as u8; 256];
        for (&letter, place) in letters.iter().zip(0..) {
            places[letter as usize] = place;
        }
        for condition in puzzle.conditions() {
            let mut row = Row::default();
            // One free letter is tried sooner than more rows are reduced.
            if free <= 1 || !add_linear(condition, 1, &places, &mut row) {
                continue;
            }
            for letter in (0..letters.len()).rev() {
                match (row[letter], &rows[letter]) {
                    (0, _) => {}
                    (weight, Some(pivot)) => {
                        row = std::array::from_fn(|place| FIELD.mul_add(weight, pivot[place], row[place]))
                    }
                    (weight, None) => {
                        let scale = FIELD.sub(0, FIELD.inverse(weight));
                        rows[letter] = Some(row.map(|value| FIELD.mul(value, scale)));
                        free -= 1;
                        break;
                    }
                }
            }
        }
        (free <= MOST_FREE).then_some(Self(rows))
    }

    /// Visits each choice of different digits that meets the rows, for as long as `visit` returns true.
    pub fn extend(
        &self,
        letter: usize,
        count: usize,
        digits: &mut Digits,
        unused: u16,
        visit: &mut impl FnMut(&Digits) -> bool,
    ) -> bool {
        if letter == count {
            return visit(digits);
        }
        let mut choices = self.0[letter].as_ref().map_or(unused, |row| {
            let sum = (0..letter)
                .fold(u64::from(row[MAX_LETTERS]), |sum, other| sum + u64::from(row[other]) * u64::from(digits[other]));
            unused & 1 << (sum % u64::from(FIELD.prime())).min(10)
        });
        while choices != 0 {
            let digit = choices.trailing_zeros();
            choices &= choices - 1;
            digits[letter] = digit as u8;
            if !self.extend(letter + 1, count, digits, unused & !(1 << digit), visit) {
                return false;
            }
        }
        true
    }
}

/// False, with the row spoilt, if the expression is not linear.
fn add_linear(expression: &Expression, scale: u32, places: &Places, row: &mut Row) -> bool {
    match expression {
        Expression::Word(word) => {
            let mut place_value = scale;
            for symbol in word.as_str().bytes().rev() {
                let place = usize::from(places[usize::from(symbol)]);
                let times = if place == MAX_LETTERS { u32::from(symbol - b'0') } else { 1 };
                row[place] = FIELD.mul_add(place_value, times, row[place]);
                place_value = FIELD.mul(place_value, 10);
            }
            true
        }
        Expression::Negative(inner) => add_linear(inner, FIELD.sub(0, scale), places, row),
        Expression::Sum(terms) => terms.iter().all(|term| add_linear(term, scale, places, row)),
        _ => false,
    }
}
