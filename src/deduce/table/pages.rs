//! A table as it is shown: in pages, of which each is one step.
//!
//! A part of the table starts where rows split or are tested, and has the columns that then simply follow. A part
//! takes as many pages as keep each short, and within the tries that may be left to the reader.

use itertools::Itertools;

use super::{Case, Column, Table};
use crate::deduce::clues::{Clash, Clues, Knowledge, LETTERS, Var, Vars, Word, Worked, is_letter, members};
use crate::deduce::methods::MOST_UNLISTED;

/// Up to this many tries, those that fail are listed too.
const MOST_LISTED_WHOLE: usize = 6;
/// A phone shows about as many.
const MOST_ROWS: usize = 12;

pub struct Page<'a> {
    pub columns: &'a [Column],
    /// The variables that the rows have from earlier pages, in the order in which the table took them up.
    pub given: Vec<Var>,
    pub rows: Vec<Row>,
    /// Whether the tries that fail at once are among the rows.
    pub is_whole: bool,
    pub unlisted: u32,
    /// Whether the page before has the same columns, and whether the next one has.
    pub is_sequel: bool,
    pub goes_on: bool,
    /// All cases of the table that are left after it.
    pub cases: Vec<Case>,
}

pub struct Row {
    pub case: Case,
    /// Whether it differs from the row above only from the last letter tried on.
    pub is_sibling: bool,
    /// What each column came to. They stop where the case fails.
    pub cells: Vec<Option<Worked>>,
    pub verdict: Verdict,
}

pub enum Verdict {
    Open,
    /// No value of the letters tried fits.
    NothingFits,
    /// What was worked out should have been this.
    MustBe(Word),
    /// A word would give these letters this one digit.
    Shared(Vars, u8),
    /// A column would carry this, but is known not to.
    Carries(Var, u8),
    Clash(Clash),
}

/// What becomes of one row of the pages before.
struct Group {
    parent: Case,
    rows: Vec<Row>,
    unlisted: u32,
    left: Vec<Case>,
}

impl Table {
    pub fn pages(&self, clues: &Clues, knowledge: &Knowledge) -> Vec<Page<'_>> {
        let (mut pages, mut cases) = (Vec::new(), self.start.to_vec());
        let taken_up = self.columns.iter().filter(|column| !column.is_test);
        let taken_up = taken_up.flat_map(|own| own.tried.iter().copied().chain(members(own.view.all_vars())));
        let order = members(self.start.iter().fold(0, |vars, case| vars | case.chosen)).chain(taken_up).unique();
        let order = order.sorted_by_key(|&var| !is_letter(var)).collect_vec();
        for columns in self.columns.chunk_by(|before, next| !before.is_test && !next.is_test && next.tried.is_empty()) {
            pages.extend(Part { columns, order: &order, clues, knowledge }.pages(&cases));
            cases = pages.last().map_or(cases, |page| page.cases.clone());
        }
        pages
    }
}

struct Part<'a, 'b> {
    columns: &'a [Column],
    order: &'b [Var],
    clues: &'b Clues<'b>,
    knowledge: &'b Knowledge,
}

impl<'a> Part<'a, '_> {
    fn pages(&self, cases: &[Case]) -> Vec<Page<'a>> {
        let (first, common) = (&self.columns[0], cases.iter().fold(Vars::MAX, |all, case| all & case.chosen));
        let (listed, last) = first.split();
        // A case that has no digit left for a letter stays in the list, to be struck in plain sight.
        let split =
            |case: &Case| Some(case.split(listed, self.knowledge)).filter(|all| !all.is_empty()).unwrap_or(vec![*case]);
        let parents = cases.iter().flat_map(split).collect_vec();
        let tries: usize = parents.iter().map(|parent| parent.split(&first.tried, self.knowledge).len()).sum();
        let is_whole = last.is_empty() || (tries <= MOST_LISTED_WHOLE && !first.is_test);
        let groups = parents.iter().map(|&parent| self.group(parent, is_whole)).collect_vec();
        // Of the carries, a row repeats those that these columns meet. A student's rows may differ in length.
        let met = self.columns.iter().fold(0, |vars, column| vars | column.view.all_vars());
        let of_some = groups.iter().filter(|group| !group.rows.is_empty()).fold(0, |all, own| all | own.parent.chosen);
        let given = (common & met) | (of_some & LETTERS & !met);
        let given = self.order.iter().copied().filter(|var| given >> var & 1 == 1).collect_vec();

        let (mut pages, mut left, mut groups) = (Vec::new(), Vec::new(), groups.into_iter().peekable());
        while groups.peek().is_some() {
            let (mut rows, mut unlisted) = (Vec::new(), 0);
            while let Some(group) = groups.next_if(|group| {
                let has_room = rows.len() + group.rows.len() <= MOST_ROWS && unlisted + group.unlisted <= MOST_UNLISTED;
                has_room || rows.is_empty()
            }) {
                rows.extend(group.rows);
                left.extend(group.left);
                unlisted += group.unlisted;
            }
            let waiting = groups.collect_vec();
            let cases = left.iter().copied().chain(waiting.iter().map(|group| group.parent)).collect();
            let (columns, given, is_sequel, goes_on) =
                (self.columns, given.clone(), !pages.is_empty(), !waiting.is_empty());
            pages.push(Page { columns, given, rows, is_whole, unlisted, is_sequel, goes_on, cases });
            groups = waiting.into_iter().peekable();
        }
        pages
    }

    fn group(&self, parent: Case, is_whole: bool) -> Group {
        let first = &self.columns[0];
        let mut rows = parent.split(&first.tried, self.knowledge).into_iter().map(|case| self.row(case)).collect_vec();
        let is_open = |row: &Row| matches!(row.verdict, Verdict::Open);
        let is_done = self.columns.iter().all(|column| parent.has(column.view.all_vars()));
        if (first.is_test || is_done) && rows.iter().any(is_open) {
            return Group { parent, rows: Vec::new(), unlisted: 0, left: vec![parent] };
        }
        let tries = rows.len();
        rows.retain(|row| is_whole || is_open(row) || row.cells.len() > 1);
        let unlisted = (tries - rows.len()) as u32;
        rows.iter_mut().skip(1).for_each(|row| row.is_sibling = true);
        if rows.is_empty() {
            rows.push(Row { case: parent, is_sibling: false, cells: Vec::new(), verdict: Verdict::NothingFits });
        }
        let left = rows.iter().filter(|row| is_open(row)).map(|row| row.case).collect();
        Group { parent, rows, unlisted, left }
    }

    fn row(&self, case: Case) -> Row {
        let mut row = Row { case, is_sibling: false, cells: Vec::new(), verdict: Verdict::Open };
        for column in self.columns {
            let outcome = column.work(row.case, self.clues, self.knowledge).expect("the table has worked it out");
            row.cells.push(outcome.worked);
            row.verdict = match (outcome.clash, column.target()) {
                (None, _) => {
                    row.case = outcome.case;
                    continue;
                }
                (Some(Clash::Mismatch), Some(target)) => {
                    Verdict::MustBe(target.word.filled(&row.case.added_to(self.knowledge)))
                }
                (Some(Clash::Taken(digit, owner)), Some(target)) if target.word.length() > 1 => {
                    let has_it = |&place: &usize| matches!(outcome.worked, Some(Worked::Whole(value)) if value / 10_i64.pow(place as u32) % 10 == i64::from(digit));
                    let letters = (0..target.word.length()).filter(has_it).filter_map(|place| target.word.at(place));
                    Verdict::Shared(letters.fold(1 << owner, |vars, symbol| vars | symbol.vars()), digit)
                }
                (Some(Clash::RuledOut(carry, value)), _) if column.view.carry_out == Some(carry) => {
                    Verdict::Carries(carry, value)
                }
                (Some(clash), _) => Verdict::Clash(clash),
            };
            break;
        }
        row
    }
}
