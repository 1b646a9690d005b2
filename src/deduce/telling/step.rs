//! A step as data, before it is put into words.

use crate::deduce::clues::{Balance, Knowledge, Source, Var, Vars};
use crate::deduce::route::Move;
use crate::deduce::table::Case;
use crate::deduce::technique::{Level, Technique};
use crate::language::{Name, Sentence, Value};

/// Something about two or more letters.
#[derive(Clone, PartialEq)]
pub enum Relation {
    Equation(Balance),
    /// The smaller and the larger.
    Less(Var, Var),
    /// Two letters, and the remainder of their sum on division by 2.
    Parity(Var, Var, i64),
}

/// A step that stated a relation.
#[derive(Clone, Copy)]
pub struct Reference {
    pub index: usize,
    /// Whether the index counts within the supposition at hand.
    pub is_in_chain: bool,
}

/// An equation that a step has put before the reader.
#[derive(Clone, PartialEq)]
pub struct Shown {
    pub source: Source,
    pub message: Name,
    pub text: String,
}

pub struct CaseTable {
    pub headings: Vec<Value>,
    pub rows: Vec<CaseRow>,
}

pub struct CaseRow {
    /// They stop where the case fails.
    pub cells: Vec<Value>,
    pub verdict: Value,
    pub fits: bool,
}

pub struct Step {
    pub technique: Technique,
    pub level: Level,
    pub lines: Vec<usize>,
    /// The columns that it looks at, each as a line and a place.
    pub columns: Vec<(usize, usize)>,
    /// The open letters that it looks at.
    pub letters: Vars,
    pub moves: Vec<Move>,
    pub recalled: Vec<Reference>,
    pub shown: Vec<Shown>,
    /// Up to the first conclusion.
    pub reason: Vec<Sentence>,
    pub table: Option<CaseTable>,
    /// Those that the table still has, if they are several.
    pub cases: Vec<Case>,
    pub unlisted: u32,
    pub chain: Vec<Step>,
    /// From the first conclusion on.
    pub conclusion: Vec<Sentence>,
    pub before: Knowledge,
    pub after: Knowledge,
    /// The letters and carries of which it says something.
    pub gained: Vars,
    /// Each with the view that it comes from.
    pub relations: Vec<(Source, Relation)>,
}

impl Step {
    pub fn new(technique: Technique, level: Level, before: Knowledge) -> Self {
        Self {
            technique,
            level,
            lines: Vec::new(),
            columns: Vec::new(),
            letters: 0,
            moves: Vec::new(),
            recalled: Vec::new(),
            shown: Vec::new(),
            reason: Vec::new(),
            table: None,
            cases: Vec::new(),
            unlisted: 0,
            chain: Vec::new(),
            conclusion: Vec::new(),
            before,
            after: before,
            gained: 0,
            relations: Vec::new(),
        }
    }

    pub fn say(&mut self, sentence: Sentence) {
        if self.conclusion.is_empty() { &mut self.reason } else { &mut self.conclusion }.push(sentence);
    }

    pub fn conclude(&mut self, sentence: Sentence) {
        self.conclusion.push(sentence);
    }

    /// Looks at the same equations as that step, without quoting them.
    pub fn goes_on_from(&mut self, before: &Self) {
        (self.lines, self.columns, self.letters) = (before.lines.clone(), before.columns.clone(), before.letters);
        self.recalled.clone_from(&before.recalled);
    }

    pub fn cite(&mut self, line: usize) {
        if !self.lines.contains(&line) {
            self.lines.push(line);
        }
    }
}
