//! What a puzzle gives to reason with: its lines, their columns and last digits, and lines put into each other.

mod balance;
mod columns;
mod combine;
mod equation;
mod extremes;
mod knowledge;
mod line;
mod substitute;
mod target;
mod tidy;
mod trial;
mod view;
mod views;

use std::cell::{Cell, RefCell};

use itertools::Itertools;

use super::technique::Technique;
use crate::puzzle::{Cryptarithm, Expression, MAX_LETTERS, Solution, Word as WrittenWord};
pub use balance::{Balance, Side, Symbol, Term, Word};
pub use columns::Columns;
pub use equation::{Equation, Product};
pub use extremes::{End, Extreme};
pub use knowledge::*;
pub use line::Line;
pub use target::Target;
pub use tidy::{Part, Tidied};
pub use trial::{Clash, Worked};
pub use view::{Origin, Source, Substitution, View};

/// More than any board has. Of a longer list of equations, only the shortest are reasoned with.
const MOST_LINES_IN_USE: usize = 64;

pub struct Clues<'a> {
    puzzle: &'a Cryptarithm,
    /// In the order in which they first occur, so that renaming them changes nothing.
    pub letters: Vec<char>,
    pub lines: Vec<Line>,
    /// The indices of the lines that are looked at.
    in_use: Vec<usize>,
    /// What the rules say before any line is looked at: no number starts with 0, and none is divided by it.
    pub start: Knowledge,
    /// The letters that those rules keep from being 0.
    pub nonzero: Vars,
    /// The techniques that a route must do without.
    pub withheld: &'static [Technique],
    cache: RefCell<views::Cache>,
    work: Cell<u64>,
}

impl<'a> Clues<'a> {
    pub fn new(puzzle: &'a Cryptarithm) -> Self {
        let words = puzzle.conditions().iter().flat_map(Expression::words);
        let letters = words.flat_map(WrittenWord::letters).unique().collect_vec();
        let line =
            |index: usize| Line::new(puzzle.names()[index], puzzle.quote(index), &puzzle.conditions()[index], &letters);
        let mut lines = (0..puzzle.condition_count()).map(line).collect_vec();
        let nonzero = lines.iter().fold(0, |letters, line| letters | line.leading | line.divisors);
        let allowed = |letter: Var| puzzle.rules().digits_of_letters() & !DigitSet::from(nonzero >> letter & 1 == 1);
        let mut start = (0..letters.len())
            .fold(Knowledge::new(letters.len()), |start, letter| start.within(letter, allowed(letter)));
        let mut next_carry = MAX_LETTERS;
        let shortest = (0..lines.len()).sorted_by_key(|&index| lines[index].length).take(MOST_LINES_IN_USE);
        let in_use = shortest.sorted().collect_vec();
        for &index in &in_use {
            let line = &mut lines[index];
            let tidied = line.parts.as_ref().and_then(|parts| Tidied::new(parts, &start, nonzero));
            line.columns = tidied.and_then(|tidied| Columns::new(tidied, next_carry));
            if let Some(columns) = &line.columns {
                columns.open_carries(&mut start);
                next_carry += columns.count() - 1;
            }
        }
        Self {
            puzzle,
            letters,
            lines,
            in_use,
            start,
            nonzero,
            withheld: &[],
            cache: RefCell::default(),
            work: Cell::default(),
        }
    }

    pub fn without(self, withheld: &'static [Technique]) -> Self {
        Self { withheld, ..self }
    }

    /// The letter as the puzzle has it.
    pub fn spelling(&self, letter: Var) -> char {
        self.puzzle.spelling(self.letters[letter])
    }

    pub fn var_of(&self, letter: char) -> Option<Var> {
        self.letters.iter().position(|&other| other == letter)
    }

    fn lines_in_use(&self) -> impl Iterator<Item = (usize, &Line)> {
        self.in_use.iter().map(|&index| (index, &self.lines[index]))
    }

    /// The line and the column that a carry comes out of.
    pub fn place_of(&self, carry: Var) -> (usize, usize) {
        let find = |(index, line): (usize, &Line)| {
            let columns = line.columns.as_ref()?;
            Some((index, (0..columns.count()).find(|&place| columns.carry_out(place) == Some(carry))?))
        };
        self.lines_in_use().find_map(find).expect("every carry belongs to a column")
    }

    /// With all that goes without saying: a digit belongs to one letter, and known addends give their carry.
    pub fn settled(&self, knowledge: Knowledge) -> Knowledge {
        let mut settled = knowledge.fully_struck();
        for columns in self.lines_in_use().filter_map(|(_, line)| line.columns.as_ref()) {
            columns.fill_in_carries(&mut settled);
        }
        settled
    }

    /// With this digit for the letter, and all that then goes without saying.
    pub fn supposing(&self, knowledge: &Knowledge, letter: Var, digit: u8) -> Knowledge {
        self.settled(knowledge.within(letter, 1 << digit))
    }

    /// With every letter and carry known.
    pub fn solved_by(&self, solution: &Solution) -> Knowledge {
        let letters = self.letters.iter().enumerate();
        self.settled(letters.fold(self.start, |known, (var, letter)| known.within(var, 1 << solution[letter])))
    }

    /// Whether the line is true, by the puzzle's own exact arithmetic.
    fn holds(&self, line: usize, values: &Values) -> bool {
        self.spend(2);
        self.puzzle.holds(line, &|letter| self.var_of(letter).map_or(0, |var| values[var]))
    }

    /// Counts work, in about microseconds, but the same on every machine.
    pub fn spend(&self, work: usize) {
        self.work.set(self.work.get() + work as u64);
    }

    /// For digits that are tried in an equation.
    pub fn spend_on_tries(&self, count: usize) {
        self.spend(count.div_ceil(4));
    }

    pub fn work(&self) -> u64 {
        self.work.get()
    }
}
