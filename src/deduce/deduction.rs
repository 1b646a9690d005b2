//! A step as it is handed out: to be read, drawn and written down.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::technique::{Level, Technique};

/// One step of an explanation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Deduction {
    /// The kind of reasoning.
    pub technique: Technique,
    /// How hard this use of it is.
    pub level: Level,
    /// The names of the lines it uses.
    pub lines: Vec<String>,
    /// The same lines in the same order, as indices into the puzzle's conditions. For a board that is the order of
    /// [`Frame::lines`](crate::puzzle::Frame::lines).
    #[serde(default)]
    pub line_indices: Vec<usize>,
    /// The whole argument: the reason, the chain if there is one, and the conclusion.
    pub text: String,
    /// What to look at, or what is supposed. The rows of a table follow on lines of their own.
    pub reason: String,
    /// For a supposition, the steps that lead to a contradiction. Their candidates are supposed too.
    pub chain: Vec<Deduction>,
    /// What follows.
    pub conclusion: String,
    /// The digits that each letter can have afterwards.
    pub candidates: BTreeMap<char, Vec<u8>>,
    /// The relations, carries and cases that it establishes, such as `N = E + 1`.
    #[serde(default)]
    pub facts: Vec<String>,
    /// The earlier steps that it needs, as indices from 0 into the same list of steps.
    #[serde(default)]
    pub uses: Vec<usize>,
    /// How many cases it leaves to the reader without listing them. They are at most ten, and of one letter.
    #[serde(default)]
    pub unlisted: u32,
    /// That of the puzzle's numbers.
    #[serde(default = "ten")]
    pub(crate) base: u8,
    /// All that it establishes: first what `facts` says, in the same order, and then digits.
    #[serde(default)]
    pub(crate) gained: Vec<Fact>,
    /// The columns of sums that it looks at, each as a line and a place.
    #[serde(default)]
    pub(crate) places: Vec<(usize, usize)>,
    /// The open letters that it is about.
    #[serde(default)]
    pub(crate) letters: Vec<char>,
    #[serde(default)]
    pub(crate) table: Option<Table>,
    #[serde(default)]
    pub(crate) sum: Option<WrittenSum>,
}

fn ten() -> u8 {
    10
}

impl Deduction {
    /// The reason without the rows of a table.
    pub(crate) fn opening(&self) -> &str {
        self.reason.lines().next().unwrap_or_default()
    }
}

/// Something that is known of the solution.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Fact {
    Digits {
        letter: char,
        digits: Vec<u8>,
    },
    /// What comes out of a column when these words are added, each times the factor if there is one. The units are
    /// place 0.
    Carry {
        line: usize,
        place: usize,
        values: Vec<u8>,
        addends: Vec<String>,
        factor: Option<char>,
    },
    /// The letters, each times its weight, add up to the total.
    Equation {
        weights: BTreeMap<char, i32>,
        total: i32,
    },
    Less {
        smaller: char,
        larger: char,
    },
    Parity {
        letters: [char; 2],
        is_sum_even: bool,
    },
    Cases(Cases),
}

/// The solution is one of these cases.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cases {
    /// Each names a letter or a carry.
    pub columns: Vec<Fact>,
    /// A value for each column, where the case has one.
    pub rows: Vec<Vec<Option<u8>>>,
    /// The rows that a student has struck out.
    #[serde(default)]
    pub struck: BTreeSet<usize>,
}

/// The rows that one step works through.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Table {
    pub headings: Vec<String>,
    pub rows: Vec<TableRow>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TableRow {
    /// They stop where the case fails. One that is empty repeats the cell above.
    pub cells: Vec<String>,
    pub verdict: String,
    pub fits: bool,
}

impl Table {
    /// The headings and then the rows, all of one length, with the verdicts last.
    pub fn grid(&self) -> Vec<Vec<&str>> {
        let rows = self.rows.iter().map(|row| (&row.cells, row.verdict.as_str()));
        let filled = [(&self.headings, "")].into_iter().chain(rows).map(|(cells, verdict)| {
            cells.iter().map(String::as_str).pad_using(self.headings.len(), |_| "").chain([verdict]).collect()
        });
        filled.collect()
    }

    /// In plain text, with the columns lined up.
    pub(super) fn text(&self) -> String {
        let grid = self.grid();
        // Chinese characters and emoji take two columns of a terminal.
        let room = |text: &str| text.chars().map(|symbol| 1 + usize::from(symbol >= '\u{2e80}')).sum::<usize>();
        let padded = |(column, text): (usize, &&str)| {
            let widest = grid.iter().map(|row| room(row[column])).max().filter(|_| column < self.headings.len());
            format!("  {}{text}", " ".repeat(widest.map_or(0, |widest| widest - room(text))))
        };
        grid.iter().map(|row| row.iter().enumerate().map(padded).join("").trim_end().to_owned()).join("\n")
    }
}

/// A line as it is worked on paper, with what was known before the step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct WrittenSum {
    pub line: usize,
    /// The words above the rule. They are added, or for a product multiplied.
    pub rows: Vec<String>,
    pub is_product: bool,
    pub result: String,
    /// What comes out of each column but the last, from the units on.
    pub carries: Vec<Option<u8>>,
    /// The columns that the step looks at. The units are place 0.
    pub places: Vec<usize>,
}
