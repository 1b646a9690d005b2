//! Filled 3 × 3 boards of the classic form.
//!
//! Three cells, or four without diagonals, and the operators fix the rest. So cells are drawn, and all
//! operator settings are tried on them at once. A few dull settings fit nearly any cells, which is why
//! the boards are sorted by setting and a setting is chosen first.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::fitting::digit_set;
use crate::algebra::{Int, Random};
use crate::puzzle::{Diagonals, Frame, Numbers, Operator, Position};

pub(super) const MOST_DIGITS: u32 = 9;
/// A flat charge for one [`sample`], in units of a [`Budget`](crate::algebra::Budget). It allows a puzzle 400 of them.
pub(super) const SAMPLE_WORK: u64 = 1_000_000;
const SETTINGS_KEPT: usize = 60;
const KEPT_PER_SETTING: usize = 6;

/// The first operators of the rows, the columns, and the two diagonals.
type Setting = [Operator; 8];
const PLACES: [(usize, usize); 8] = [(0, 1), (2, 1), (4, 1), (1, 0), (1, 2), (1, 4), (1, 1), (1, 3)];
const LINES: [[usize; 3]; 8] = [[0, 1, 2], [3, 4, 5], [6, 7, 8], [0, 3, 6], [1, 4, 7], [2, 5, 8], [0, 4, 8], [2, 4, 6]];

/// Boards with cells in `range` and a number of `×` and `÷` that `accepts` allows: a few for each of some
/// random settings, the best last.
pub(super) fn sample(
    frame: &Frame,
    range: RangeInclusive<u32>,
    accepts: impl Fn(usize) -> bool,
    allows_repeats: bool,
    random: &mut Random,
) -> Vec<Numbers> {
    let (smallest, largest) = range.into_inner();
    let mut found = BoardsBySetting { smallest, largest, allows_repeats, boards: BTreeMap::new() };
    let has_diagonals = frame.diagonals() == Diagonals::Main;
    // Small numbers divide each other more often, so each number of binary digits is about as likely.
    let mut draw = || {
        let limit = (8_u32 << random.below(7)).min(largest);
        smallest + random.below((limit - smallest + 1).into()) as u32
    };
    let draws = if has_diagonals { 30_000 } else { 8000 };
    for _ in 0..draws {
        let [a, b, d] = [draw(), draw(), draw()];
        found.complete([a, b, d], (!has_diagonals).then(&mut draw));
    }
    let board = |setting: &Setting, cells: &[u32; 9]| {
        let mut frame = frame.clone();
        for (&(row, column), &operator) in PLACES.iter().zip(setting) {
            frame.set(Position { row, column }, operator);
        }
        Numbers::new(frame, |cell| Int::from(cells[cell]).into())
    };
    let mut settings: Vec<_> = found.boards.into_iter().collect();
    settings.retain(|(setting, _)| accepts(setting.iter().filter(|operator| operator.is_nonlinear()).count()));
    random.shuffle(&mut settings);
    // Mostly start with the settings that have a board of many letters.
    let variety = 5 + random.below(4) as u32;
    settings.sort_by_key(|(_, boards)| boards[0].variety < variety);
    settings
        .iter()
        .take(SETTINGS_KEPT)
        .rev()
        .flat_map(|(setting, boards)| boards.iter().rev().map(|filling| board(setting, &filling.cells)))
        .collect()
}

struct BoardsBySetting {
    smallest: u32,
    largest: u32,
    allows_repeats: bool,
    /// Those with most different digits first.
    boards: BTreeMap<Setting, Vec<Filling>>,
}

struct Filling {
    cells: [u32; 9],
    /// The number of different digits.
    variety: u32,
}

impl BoardsBySetting {
    /// The results of `+`, `−`, `×` and `÷` that lie in range.
    fn results(&self, left: u32, right: u32) -> impl Iterator<Item = (Operator, u32)> + use<> {
        let values = [
            left.saturating_add(right),
            left.saturating_sub(right),
            left.saturating_mul(right),
            exact_quotient(left, right),
        ];
        let (smallest, largest) = (self.smallest, self.largest);
        let in_range = move |index: usize| {
            (smallest <= values[index] && values[index] <= largest)
                .then(|| (Operator::ARITHMETIC[index], values[index]))
        };
        (0..4).filter_map(in_range)
    }

    /// The cells are `a b c / d e f / g h i`. With diagonals, the centre follows from c and g.
    fn complete(&mut self, [a, b, d]: [u32; 3], centre: Option<u32>) {
        for (row_1, c) in self.results(a, b) {
            for (column_1, g) in self.results(a, d) {
                let centres = centre.map_or_else(|| [c.abs_diff(g), exact_quotient(c.max(g), c.min(g))], |e| [e, 0]);
                for e in centres {
                    if (self.smallest..=self.largest).contains(&e) {
                        self.close([row_1, column_1], [a, b, c, d, e, g], centre.is_none());
                    }
                }
            }
        }
    }

    fn close(&mut self, [row_1, column_1]: [Operator; 2], [a, b, c, d, e, g]: [u32; 6], has_diagonals: bool) {
        let diagonal = |left, result| if has_diagonals { operator(left, e, result) } else { Some(Operator::Plus) };
        for (row_2, f) in self.results(d, e) {
            for (column_3, i) in self.results(c, f) {
                let Some(down_right) = diagonal(a, i) else { continue };
                for (column_2, h) in self.results(b, e) {
                    if let Some((row_3, down_left)) = operator(g, h, i).zip(diagonal(c, g)) {
                        let setting = [row_1, row_2, row_3, column_1, column_2, column_3, down_right, down_left];
                        let cells = [a, b, c, d, e, f, g, h, i];
                        if self.allows_repeats || !has_repeat(&cells, has_diagonals) {
                            self.keep(setting, cells);
                        }
                    }
                }
            }
        }
    }

    /// Boards of small numbers are met most often, so those with more different digits push them out.
    fn keep(&mut self, setting: Setting, cells: [u32; 9]) {
        let boards = self.boards.entry(setting).or_default();
        let variety = different_digits(&cells);
        if !boards.iter().any(|board| board.cells == cells) {
            let place = boards.partition_point(|board| board.variety >= variety);
            boards.insert(place, Filling { cells, variety });
            boards.truncate(KEPT_PER_SETTING);
        }
    }
}

/// Whether two lines have the same three numbers. Such boards are so common that they would crowd out the others.
fn has_repeat(cells: &[u32; 9], has_diagonals: bool) -> bool {
    let lines = LINES.map(|line| {
        let mut numbers = line.map(|cell| cells[cell]);
        numbers.sort_unstable();
        numbers
    });
    let lines = &lines[..if has_diagonals { 8 } else { 6 }];
    (1..lines.len()).any(|later| lines[..later].contains(&lines[later]))
}

/// 0 if the division leaves a remainder.
fn exact_quotient(dividend: u32, divisor: u32) -> u32 {
    if dividend.is_multiple_of(divisor) { dividend / divisor } else { 0 }
}

fn operator(left: u32, right: u32, result: u32) -> Option<Operator> {
    let [left, right, result] = [left, right, result].map(u64::from);
    let holds = [left + right == result, left == result + right, left * right == result, left == result * right];
    holds.iter().position(|&holds| holds).map(|index| Operator::ARITHMETIC[index])
}

fn different_digits(cells: &[u32]) -> u32 {
    cells.iter().fold(0, |digits, &cell| digits | digit_set(cell.into())).count_ones()
}
