//! The short way where each line is a + b = c or a × b = c in some arrangement, as on a classic board: digit by
//! digit from the right, as in written arithmetic. It may only reject, as every true solution passes it.
//!
//! Column k of a sum or a product depends only on the columns 0 to k of its two words. So each column of each line is
//! a test on a few letters, and is made as soon as those have digits.
//!
//! A letter that stands in column k, but not to the right of it in a or b, has no part in the carry. Unless it is
//! multiplied by itself, the test is then slope·x + rest ≡ 0 (mod 10) in its digit x. Trying 0 and 1 gives the rest
//! and the slope, and a table gives the digits that fit. For pq × r = st with q = 4 and t = 2, column 0 says
//! 4r + 8 ≡ 0, so only 3 and 8 are tried for r.

use super::formula::{Digits, Letters};
use crate::puzzle::cryptarithm::{Cryptarithm, MAX_LETTERS};
use crate::puzzle::expression::Expression;

/// The most digits of a word. A product of two then fits 64 bits.
const WIDTH: usize = 8;

/// The letters' digits, and after them the digits that stand for themselves.
type Values = [u8; 32];

/// For each column from the right, a place in [`Values`].
type Spelling = [u8; WIDTH];

/// For a slope and a rest, one bit for each digit x with slope · x + rest ≡ 0 (mod 10).
const ROOTS: [[u16; 10]; 10] = {
    let (mut roots, mut pair) = ([[0; 10]; 10], 0);
    while pair < 100 {
        let (slope, digit) = (pair / 10, pair % 10);
        roots[slope][(100 - slope * digit) % 10] |= 1 << digit;
        pair += 1;
    }
    roots
};

/// That one digit of a + b or a × b is that of c.
#[derive(Clone, Copy)]
struct Test {
    words: [Spelling; 3],
    is_product: bool,
    column: u8,
    /// Those that it depends on.
    letters: Letters,
    /// Those on which it depends linearly.
    linear: Letters,
}

impl Test {
    /// By how much it is off, modulo 10.
    #[inline]
    fn error(&self, values: &Values) -> usize {
        let digit = |word: usize, column: usize| u64::from(values[usize::from(self.words[word][column % WIDTH] % 32)]);
        let (mut left, mut right, mut unit) = (digit(0, 0), digit(1, 0), 1);
        for column in 1..usize::from(self.column) + 1 {
            unit *= 10;
            left += unit * digit(0, column);
            right += unit * digit(1, column);
        }
        let result = if self.is_product { left * right } else { left + right };
        let shifted = if unit == 1 { result } else { result / unit };
        ((shifted + 10 - digit(2, self.column.into())) % 10) as usize
    }
}

/// A letter, and the end of the tests that its digit completes.
#[derive(Clone, Copy, Default)]
struct Stage {
    letter: usize,
    end: usize,
}

pub(super) struct Columns {
    tests: Vec<Test>,
    stages: [Stage; MAX_LETTERS],
    letter_count: usize,
    leading: Letters,
}

impl Columns {
    pub fn new(puzzle: &Cryptarithm) -> Option<Self> {
        let lines = puzzle.conditions().iter().map(three_words).collect::<Option<Vec<_>>>()?;
        let mut places = [0; 128];
        for digit in 0..10 {
            places[usize::from(b'0' + digit)] = MAX_LETTERS as u8 + digit;
        }
        for (&letter, place) in puzzle.letters().iter().zip(0..) {
            places[letter as usize] = place;
        }
        // The set with the letter at this place; empty for a digit.
        let bit = |place: u8| (1_u32 << place) as Letters & ((1 << MAX_LETTERS) - 1);
        let mut tests = Vec::with_capacity(4 * lines.len());
        let mut leading = 0;
        for (is_product, symbols) in lines {
            // Short words are filled up with the digit 0.
            let mut words = [[MAX_LETTERS as u8; WIDTH]; 3];
            let mut width = 0;
            for (word, symbols) in words.iter_mut().zip(symbols) {
                for (place, &symbol) in word.iter_mut().zip(symbols.iter().rev()) {
                    *place = places[usize::from(symbol)];
                }
                if symbols.len() > 1 {
                    leading |= bit(word[symbols.len() - 1]);
                }
                width = width.max(symbols.len());
            }
            let mut carrying = 0;
            for column in 0..width {
                let [a, b, c] = words.map(|word| bit(word[column]));
                let squared = if is_product && column == 0 { a & b } else { 0 };
                let letters = carrying | a | b | c;
                let linear = (a | b | c) & !carrying & !squared;
                tests.push(Test { words, is_product, column: column as u8, letters, linear });
                carrying |= a | b;
            }
        }
        Some(Self { stages: schedule(&mut tests), tests, letter_count: puzzle.letters().len(), leading })
    }

    /// Visits each choice of different `allowed` digits that passes the tests, for as long as `visit` returns true.
    pub fn search(&self, allowed: u16, visit: &mut impl FnMut(&Digits) -> bool) {
        let values = &mut std::array::from_fn(|place| place.saturating_sub(MAX_LETTERS) as u8);
        self.extend(0, 0, values, allowed, visit);
    }

    fn extend(
        &self,
        depth: usize,
        start: usize,
        values: &mut Values,
        unused: u16,
        visit: &mut impl FnMut(&Digits) -> bool,
    ) -> bool {
        if depth == self.letter_count {
            return visit(&std::array::from_fn(|letter| values[letter]));
        }
        let Stage { letter, end } = self.stages[depth];
        let zero_if_leading = self.leading >> letter & 1;
        let mut choices = unused & !zero_if_leading;
        let mut tests = &self.tests[start..end];
        if let [first, rest @ ..] = tests
            && first.linear >> letter & 1 == 1
        {
            values[letter] = 0;
            let at_zero = first.error(values);
            values[letter] = 1;
            choices &= ROOTS[(first.error(values) + 10 - at_zero) % 10][at_zero];
            tests = rest;
        }
        while choices != 0 {
            let digit = choices.trailing_zeros();
            choices &= choices - 1;
            values[letter] = digit as u8;
            let passes = tests.iter().all(|test| test.error(values) == 0);
            if passes && !self.extend(depth + 1, end, values, unused & !(1 << digit), visit) {
                return false;
            }
        }
        true
    }
}

/// Takes next the letter that brings the tests nearest to their end, and puts the tests in the order of their ends.
fn schedule(tests: &mut [Test]) -> [Stage; MAX_LETTERS] {
    let mut stages = [Stage::default(); MAX_LETTERS];
    let mut assigned: Letters = 0;
    let mut end = 0;
    for stage in &mut stages {
        let mut scores = [0_u32; MAX_LETTERS];
        for test in &tests[end..] {
            let mut open = test.letters & !assigned;
            let score = 1 + (4096 >> (3 * open.count_ones()));
            while open != 0 {
                scores[open.trailing_zeros() as usize] += score;
                open &= open - 1;
            }
        }
        let letter = (0..MAX_LETTERS).max_by_key(|&letter| scores[letter]).unwrap_or(0);
        assigned |= 1 << letter;
        let waiting = end..tests.len();
        for index in waiting {
            if tests[index].letters & !assigned == 0 {
                tests.swap(index, end);
                end += 1;
            }
        }
        *stage = Stage { letter, end };
    }
    stages
}

/// Whether the condition says a × b = c rather than a + b = c, and those words. `None` if it says neither.
fn three_words(condition: &Expression) -> Option<(bool, [&[u8]; 3])> {
    use Expression::{Negative, Product, Sum, Word};
    let Sum(terms) = condition else { return None };
    let (is_product, parts) = match &terms[..] {
        [a, Negative(b), Negative(c)] => (false, [&**b, c, a]),
        [a, b, Negative(c)] => (false, [a, b, c]),
        [Product(factors, divisors), Negative(c)] => match (&factors[..], &divisors[..]) {
            ([a, b], []) => (true, [a, b, c]),
            ([a], [b]) => (true, [b, c, a]),
            _ => return None,
        },
        _ => return None,
    };
    let [a, b, c] = parts.map(|part| match part {
        Word(word) if word.as_str().len() <= WIDTH => Some(word.as_str().as_bytes()),
        _ => None,
    });
    Some((is_product, [a?, b?, c?]))
}
