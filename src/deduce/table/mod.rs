//! A table of cases that is kept until one row is left.
//!
//! Each column takes one equation through the rows. If its letters follow from a row, the row grows or is struck.
//! If one more letter has to be tried, the row splits. Rows that an equation cannot meet may also be struck alone.

mod case;
mod column;
mod pages;
mod search;

use std::rc::Rc;

use super::clues::{Clues, Knowledge, LETTERS, Vars, View};
use super::methods::{MOST_UNLISTED, Reading, case_effort, reading_for};
use super::technique::Level;
pub use case::Case;
pub use column::Column;
pub use pages::{Page, Row, Verdict};
pub use search::Search;

/// Up to this many sums, a table is of medium level.
const MOST_MEDIUM_TRIES: u32 = 8;
/// The sentences and the headings of a page.
const PAGE_EFFORT: u32 = 12;
const OBJECTION_EFFORT: u32 = 2;

#[derive(Clone)]
pub struct Table {
    /// One blank case, or those that a student has written down.
    start: Rc<[Case]>,
    pub columns: Vec<Column>,
    /// Those that are left.
    pub cases: Vec<Case>,
    /// The sums that it takes, whether they are listed or not.
    tries: u32,
    /// The most cases that it has had at once.
    pub most_rows: usize,
    /// Without reading the equations.
    pub effort: u32,
}

impl Table {
    pub fn new(cases: Vec<Case>) -> Self {
        Self { start: cases.clone().into(), columns: Vec::new(), most_rows: cases.len(), cases, tries: 0, effort: 0 }
    }

    pub fn blank(knowledge: &Knowledge) -> Self {
        Self::new(vec![Case::blank(knowledge)])
    }

    /// Whether it goes on from cases that were there before.
    pub fn is_continued(&self) -> bool {
        self.start.iter().any(|case| case.chosen != 0)
    }

    pub fn level(&self) -> Level {
        let is_small = self.tries <= MOST_MEDIUM_TRIES && self.columns.iter().skip(1).all(|own| own.tried.is_empty());
        let own = if is_small { Level::Medium } else { Level::Hard };
        self.columns.iter().map(|column| column.view.level()).fold(own, Level::max)
    }

    /// The views in the form in which a reader needs them.
    pub fn readings(&self) -> impl Iterator<Item = (&Rc<View>, Reading)> {
        self.columns.iter().map(|column| (&column.view, reading_for(column.target())))
    }

    /// What is known once one case is left.
    pub fn conclusion(&self, knowledge: &Knowledge) -> Knowledge {
        self.cases.first().map_or(knowledge.refuted(), |case| case.added_to(knowledge))
    }

    /// The variables that have a value in every case.
    fn chosen(&self) -> Vars {
        self.cases.iter().fold(Vars::MAX, |chosen, case| chosen & case.chosen)
    }

    fn is_finished(&self) -> bool {
        self.cases.len() == 1 && !self.columns.is_empty()
    }

    /// A column for this view. One that only checks is a test, unless it can stand beside the columns before.
    fn column(&self, view: &Rc<View>, is_test: bool, knowledge: &Knowledge) -> Option<Column> {
        let column = Column::new(view, self.chosen(), knowledge)?;
        let is_check = view.all_vars() & !self.chosen() == 0;
        let is_test = if column.tried.is_empty() { is_check && !self.has_open_page() } else { is_test };
        (!is_test || column.tried.len() <= 1).then_some(Column { is_test, ..column })
    }

    fn has_open_page(&self) -> bool {
        self.columns.last().is_some_and(|last| !last.is_test)
    }

    /// `None` if the column changes nothing, or cannot be worked out.
    fn with(&self, column: Column, clues: &Clues, knowledge: &Knowledge) -> Option<Self> {
        let (listed, last) = column.split();
        let (mut cases, mut parents, mut tries, mut unfit, mut struck) = (Vec::new(), 0, 0, 0, 0);
        for parent in self.cases.iter().flat_map(|case| case.split(listed, knowledge)) {
            let (before, own) = (cases.len(), parent.split(last, knowledge));
            for &case in &own {
                let outcome = column.work(case, clues, knowledge)?;
                cases.extend(outcome.clash.is_none().then_some(outcome.case));
            }
            clues.spend_on_tries(own.len());
            let fitting = cases.len() - before;
            let is_done = parent.has(column.view.all_vars()) && parent.chosen != self.chosen();
            if fitting > 0 && (column.is_test || is_done) {
                // That a case stays needs no proof.
                cases.truncate(before);
                cases.push(parent);
                continue;
            }
            parents += 1;
            tries += own.len() as u32;
            unfit += (own.len() - fitting) as u32;
            struck += u32::from(fitting == 0);
        }
        if cases == self.cases || cases.is_empty() {
            return None;
        }
        let mut effort = 2 + tries * case_effort(&column.view, column.target(), clues) + OBJECTION_EFFORT * struck;
        if column.is_test || !column.tried.is_empty() || !self.has_open_page() {
            let width = (self.chosen() & LETTERS).count_ones() + listed.len() as u32;
            effort += parents * width + (PAGE_EFFORT + width) * unfit.div_ceil(MOST_UNLISTED).max(1);
        }
        Some(Self {
            start: self.start.clone(),
            columns: self.columns.iter().cloned().chain([column]).collect(),
            most_rows: self.most_rows.max(cases.len()),
            cases,
            tries: self.tries + tries,
            effort: self.effort + effort,
        })
    }

    /// The same equations where other things are known, if they still leave one case.
    pub fn repeated(&self, clues: &Clues, knowledge: &Knowledge) -> Option<Self> {
        let mut table = if self.is_continued() { Self::new(self.start.to_vec()) } else { Self::blank(knowledge) };
        for old in &self.columns {
            let Some(view) = clues.view(&old.view.source, knowledge) else { continue };
            let column = table.column(&view, old.is_test, knowledge)?;
            // A table that has lost what kept it small is not worked through.
            if table.tries_of(&column, knowledge) > 4 * self.tries + 100 {
                return None;
            }
            table = table.with(column, clues, knowledge).unwrap_or(table);
            if table.is_finished() {
                return Some(table);
            }
        }
        None
    }

    /// About how many tries the column takes.
    fn tries_of(&self, column: &Column, knowledge: &Knowledge) -> u32 {
        let of_first = column.tried.iter().map(|&var| self.cases[0].left_for(var, knowledge).count_ones().max(1));
        of_first.product::<u32>() * self.cases.len() as u32
    }
}
