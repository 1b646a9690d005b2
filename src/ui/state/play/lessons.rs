//! The first puzzle, and what the coach says along the way.

use crate::format::read_plain_puzzle;
use crate::puzzle::Direction::{self, Column, DownLeft, DownRight, Row};
use crate::puzzle::{AnyPuzzle, Line, Solution};

pub struct Lesson {
    pub title: &'static str,
    pub text: &'static str,
    /// The lines to draw, each with its number.
    pub lines: &'static [(Direction, usize)],
    pub goal: Goal,
}

impl Lesson {
    pub fn is_about(&self, line: &Line) -> bool {
        line.number.is_some_and(|number| self.lines.contains(&(line.direction, number)))
    }
}

pub enum Goal {
    Read,
    Enter(&'static [(char, u8)]),
}

pub const LESSONS: [Lesson; 8] = [
    Lesson {
        title: "Letters are digits",
        text: "Each letter stands for one digit, and different letters for different digits. \
               So “ab” is a two-digit number, and it does not start with 0. \
               Every row and column, like the two marked here, must come to 0.",
        lines: &[(Row, 1), (Column, 1)],
        goal: Goal::Read,
    },
    Lesson {
        title: "Diagonals count too",
        text: "They are read from top to bottom. This one says ad − ec − (−ad) = 0. So ec is twice ad, \
               which makes ec even.",
        lines: &[(DownLeft, 2)],
        goal: Goal::Read,
    },
    Lesson {
        title: "× and ÷ go first",
        text: "This row says c − ec ÷ c = 0, so c × c = ec. Only 5 × 5 = 25 and 6 × 6 = 36 end in their own digit, \
               and ec is even. Pick the letter c, then the digit 6.",
        lines: &[(Row, 2)],
        goal: Goal::Enter(&[('c', 6)]),
    },
    Lesson {
        title: "It fills in everywhere",
        text: "Every c is now a 6, and the four short diagonals are true already. As 6 × 6 = 36, you know e. \
               Put it in.",
        lines: &[(Row, 2)],
        goal: Goal::Enter(&[('e', 3)]),
    },
    Lesson {
        title: "Crossing diagonals share an operator",
        text: "The − in the middle of four cells belongs to both diagonals that cross there: to the short one, \
               6\u{a0}−\u{a0}6, and to the long one, ab − 36 − (−bf).",
        lines: &[(DownLeft, 1), (DownRight, 2)],
        goal: Goal::Read,
    },
    Lesson {
        title: "Two letters at once",
        text: "Remember that 36 is twice ad. What are a and d?",
        lines: &[(DownLeft, 2)],
        goal: Goal::Enter(&[('a', 1), ('d', 8)]),
    },
    Lesson {
        title: "Now you",
        text: "Two letters are left, and the marked rows give them. If you get stuck, ask for a hint.",
        lines: &[(Row, 1), (Row, 3)],
        goal: Goal::Enter(&[('b', 2), ('f', 4)]),
    },
    Lesson {
        title: "That is all there is to it",
        text: "Larger boards follow the same rules. Classic ones have “=” in each line instead of coming to 0. \
               Try today’s.",
        lines: &[],
        goal: Goal::Read,
    },
];

pub(super) fn puzzle() -> AnyPuzzle {
    read_plain_puzzle(include_str!("../../../../puzzles/first.puzzle")).expect("the built-in puzzle is well-formed")
}

/// Skips the lessons whose digits are in already.
pub(super) fn first_unmet(from: usize, entries: &Solution) -> usize {
    let is_met = |lesson: &Lesson| match lesson.goal {
        Goal::Read => false,
        Goal::Enter(wanted) => wanted.iter().all(|(letter, digit)| entries.get(letter) == Some(digit)),
    };
    from + LESSONS[from..].iter().take_while(|lesson| is_met(lesson)).count()
}
