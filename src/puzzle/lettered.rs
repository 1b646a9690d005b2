//! Letter puzzles on a board.

use itertools::Itertools;

use super::board::{Board, Numbers};
use super::cryptarithm::{Cryptarithm, MAX_LETTERS, Solution};
use super::expression::Expression;
use super::line::Line;
use super::operator::Operator;
use super::word::{Numeral, Word};
use crate::algebra::Random;

/// A board of numbers written in at most ten letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    board: Board<Numeral>,
    /// Empty if it has none.
    pub title: String,
    /// Empty if it has none.
    pub author: String,
}

impl Puzzle {
    /// `None` if the board has more than ten letters.
    pub fn new(board: Board<Numeral>) -> Option<Self> {
        let puzzle = Self { board, title: String::new(), author: String::new() };
        (puzzle.letters().len() <= MAX_LETTERS).then_some(puzzle)
    }

    /// Writes the numbers in the first letters of the alphabet, shuffled. Also gives the solution that was hidden.
    pub fn encode(numbers: &Numbers, random: &mut Random) -> (Self, Solution) {
        let in_digits = numbers.map(|number| Numeral::from(number));
        let words = in_digits.cells().iter().flat_map(Numeral::words);
        let mut digits = words.flat_map(|word| word.as_str().bytes()).sorted().dedup().collect_vec();
        random.shuffle(&mut digits);
        let solution: Solution = ('a'..).zip(digits.iter().map(|digit| digit - b'0')).collect();
        let letter_of = |symbol| {
            ('a'..).zip(&digits).find(|&(_, &digit)| char::from(digit) == symbol).map_or(symbol, |pair| pair.0)
        };
        let board = in_digits.map(|numeral| numeral.replace(letter_of));
        (Self { board, title: String::new(), author: String::new() }, solution)
    }

    /// Another board, with no more than ten letters, under this title and author.
    pub(crate) fn with_board(&self, board: Board<Numeral>) -> Self {
        Self { board, title: self.title.clone(), author: self.author.clone() }
    }

    /// The numbers, if the board is written in digits alone.
    pub fn numbers(&self) -> Option<Numbers> {
        self.board.try_map(|cell| cell.value().ok_or(())).ok()
    }

    /// The board.
    pub fn board(&self) -> &Board<Numeral> {
        &self.board
    }

    /// The letters, in alphabetical order.
    pub fn letters(&self) -> Vec<char> {
        self.board.cells().iter().flat_map(Numeral::words).flat_map(Word::letters).sorted().dedup().collect()
    }

    /// The board with these digits in place of their letters.
    pub fn filled(&self, digits: &Solution) -> Board<Numeral> {
        let digit_of =
            |symbol| digits.get(&symbol).and_then(|&digit| char::from_digit(digit.into(), 10)).unwrap_or(symbol);
        self.board.map(|numeral| numeral.replace(digit_of))
    }

    /// The conditions, in the order of the board's lines.
    pub fn cryptarithm(&self) -> Cryptarithm {
        let lines = self.board.frame().lines();
        Cryptarithm::new(lines.iter().map(|line| (line.line_name(), self.expression(line))))
            .quoted(lines.iter().map(|line| self.quote(line)).collect())
    }

    /// With brackets round a negative number after any operator, and round a fraction after `÷`.
    pub(crate) fn quote(&self, line: &Line) -> String {
        let cell = |cell: usize| self.board.cells()[cell].to_string().replace('-', "−");
        let later = line.operators.iter().zip(&line.cells[1..]).map(|(&operator, &index)| {
            let Numeral { is_negative, denominator, .. } = &self.board.cells()[index];
            let has_brackets = *is_negative || (operator == Operator::Divide && denominator.is_some());
            let (open, close) = if has_brackets { ("(", ")") } else { ("", "") };
            format!(" {} {open}{}{close}", operator.glyph(), cell(index))
        });
        let end = if line.operators.contains(&Operator::Equals) { "" } else { " = 0" };
        format!("{}{}{end}", cell(line.cells[0]), later.collect::<String>())
    }

    fn expression(&self, line: &Line) -> Expression {
        let cells = |cells: &[usize]| cells.iter().map(|&cell| Expression::from(&self.board.cells()[cell])).collect();
        let terms = line.terms().into_iter();
        Expression::Sum(
            terms
                .map(|term| {
                    Expression::product(cells(&term.factors), cells(&term.divisors)).negated_if(term.is_negative)
                })
                .collect(),
        )
    }
}
