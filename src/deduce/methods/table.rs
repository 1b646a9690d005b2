//! A table of at most six cases. Each row works out a few more letters, until it fails or fits.
//!
//! The cases are the digits of one letter, or what fits one equation. Each further column is a view in which only
//! one letter or word is still open. Columns are added greedily, those first that end most rows.

use std::rc::Rc;

use itertools::Itertools;

use super::finding::{Argument, Brief, CaseRow, CaseTable, Method, Report, Scene};
use super::fit::{MOST_CASES, Trials, allowed_by, reading_for, trial_effort};
use crate::deduce::clues::{Clash, Clues, Knowledge, LETTERS, Target, Values, Vars, View, Word, Worked, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};
use crate::puzzle::MAX_LETTERS;

pub static METHOD: Method = Method { technique: Technique::Cases, level: Level::Medium, find, argue };

const MOST_COLUMNS: usize = 4;
/// Up to this many cells that have to be worked out, a table is of medium level.
const MOST_MEDIUM_CELLS: usize = 6;
/// The focus of a table whose cases come from its first view. Any other focus is the letter that is tried.
const FROM_VIEW: usize = MAX_LETTERS;

#[derive(Clone, Copy)]
struct Row {
    values: Values,
    /// What each column came to. They stop where the case fails.
    cells: [Option<Worked>; MOST_COLUMNS],
    clash: Option<Clash>,
}

#[derive(Clone, Copy)]
struct Column<'a> {
    view: &'a Rc<View>,
    /// If its letters all have values, it is worked out for comparison.
    target: &'a Target,
    /// The variables that it gives.
    gives: Vars,
    ended_rows: usize,
}

#[derive(Clone)]
struct Table<'a> {
    /// The variables that have a value in each row.
    chosen: Vars,
    rows: Vec<Row>,
    columns: Vec<Column<'a>>,
}

impl<'a> Table<'a> {
    fn new(chosen: Vars, cases: Vec<Values>) -> Self {
        let rows = cases.into_iter().map(|values| Row { values, cells: [None; MOST_COLUMNS], clash: None }).collect();
        Self { chosen, rows, columns: Vec::new() }
    }

    fn of_letter(letter: usize, knowledge: &Knowledge) -> Self {
        let case = |digit: usize| knowledge.within(letter, 1 << digit).lowest_values();
        Self::new(1 << letter, members(knowledge.of(letter)).map(case).collect())
    }

    fn of_view(view: &View, trials: &Trials, clues: &Clues, knowledge: &Knowledge) -> Self {
        Self::new(view.all_vars(), view.cases(clues, trials.target, knowledge))
    }

    fn fitting(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.clash.is_none())
    }

    /// The word of the column in which the row ends, with the digits that the row had before it.
    fn expected(&self, row: &Row, knowledge: &Knowledge) -> Option<Word> {
        let last = row.cells.iter().flatten().count().checked_sub(1)?;
        let chosen = self.columns[last..].iter().fold(self.chosen, |chosen, column| chosen & !column.gives);
        let known = members(chosen).fold(*knowledge, |known, var| known.within(var, 1 << row.values[var]));
        Some(self.columns[last].target.word.filled(&known))
    }

    fn cell_count(&self) -> usize {
        self.rows.iter().flat_map(|row| row.cells.iter().flatten()).count()
    }

    /// With a column for this view, if all its open letters follow from the table.
    fn extended(&self, view: &'a Rc<View>, clues: &Clues, knowledge: &Knowledge) -> Option<Self> {
        let open = view.vars & !self.chosen;
        if open == view.vars {
            return None;
        }
        let covering = view.targets.iter().filter(|target| open & !target.vars == 0 && target.vars & LETTERS != 0);
        // The result of a calculation is the most natural thing to work out.
        let is_result = |target: &&Target| view.balance.as_ref().is_some_and(|own| own.right.vars() & target.vars != 0);
        let target = covering.rev().max_by_key(|target| (target.word.length(), is_result(target)))?;
        clues.spend(1);
        let mut table = self.clone();
        let gives = view.all_vars() & !self.chosen;
        let mut column = Column { view, target, gives, ended_rows: 0 };
        for row in table.rows.iter_mut().filter(|row| row.clash.is_none()) {
            let (worked, clash) = column.work_out(&mut row.values, self.chosen, clues, knowledge)?;
            (row.cells[self.columns.len()], row.clash) = (Some(worked), clash);
            column.ended_rows += usize::from(clash.is_some());
        }
        table.chosen |= gives;
        table.columns.push(column);
        (gives != 0 || column.ended_rows > 0).then_some(table)
    }

    /// The views of the columns that end a row, and of those that these rest on.
    fn needed_views(&self) -> Vec<&'a Rc<View>> {
        let mut wanted = 0;
        let mut is_needed = |column: &&Column| {
            let is_needed = column.ended_rows > 0 || column.gives & wanted != 0;
            wanted |= if is_needed { column.view.all_vars() } else { 0 };
            is_needed
        };
        let mut views =
            self.columns.iter().rev().filter(|column| is_needed(column)).map(|column| column.view).collect_vec();
        views.reverse();
        views
    }

    fn with_views(
        &self,
        views: impl IntoIterator<Item = &'a Rc<View>>,
        clues: &Clues,
        knowledge: &Knowledge,
    ) -> Option<Self> {
        views.into_iter().try_fold(self.clone(), |table, view| table.extended(view, clues, knowledge))
    }
}

impl Column<'_> {
    /// `None` if the row does not decide the target.
    fn work_out(
        &self,
        values: &mut Values,
        chosen: Vars,
        clues: &Clues,
        knowledge: &Knowledge,
    ) -> Option<(Worked, Option<Clash>)> {
        let worked = self.view.work_out(clues, self.target, values);
        let placed = match worked {
            Worked::Open => return None,
            Worked::Whole(value) => self.target.word.place(value, values, chosen, knowledge),
            Worked::Fraction(..) => Err(Clash::NotWhole),
            Worked::Nothing => Err(Clash::False),
        };
        let before = *values;
        let clash = placed.err().or_else(|| (!self.view.holds(clues, values)).then_some(Clash::False));
        let is_wrong = |&carry: &usize| {
            (chosen >> carry & 1 == 1 && values[carry] != before[carry])
                || !knowledge.allows(carry, values[carry].into())
        };
        let wrong_carry = self.view.carry_out.filter(is_wrong).map(|carry| Clash::RuledOut(carry, values[carry]));
        Some((worked, clash.or(wrong_carry)))
    }
}

fn find(scene: &mut Scene) {
    let (clues, knowledge) = (scene.clues, scene.knowledge);
    for letter in members(knowledge.open() & LETTERS) {
        if scene.wants(letter) && knowledge.count(letter) as usize <= MOST_CASES {
            grow(scene, &Table::of_letter(letter, knowledge), letter, None);
        }
    }
    for view in scene.views.iter().filter(|view| view.depth() == 0) {
        let Some(trials) = Trials::new(view, knowledge).filter(|_| scene.wants(FROM_VIEW)) else { continue };
        let table = Table::of_view(view, &trials, clues, knowledge);
        // Otherwise trying one of its letters gives the same table.
        let is_new = trials.count as usize > MOST_CASES || trials.tried.count_ones() > 1;
        if is_new && (2..=MOST_CASES).contains(&table.rows.len()) {
            grow(scene, &table, FROM_VIEW, Some((view, &trials)));
        }
    }
}

fn grow<'a>(scene: &mut Scene<'a>, start: &Table<'a>, focus: usize, opener: Option<(&'a Rc<View>, &Trials)>) {
    let (clues, knowledge) = (scene.clues, scene.knowledge);
    let mut table = start.clone();
    while table.columns.len() < MOST_COLUMNS && table.fitting().count() > 1 {
        let longer = scene.views.iter().filter_map(|view| table.extended(view, clues, knowledge));
        let price = |longer: &Table| {
            let Column { view, gives, ended_rows, .. } = longer.columns[table.columns.len()];
            let worth = 1 + 2 * ended_rows as u32 + 2 * (gives & LETTERS).count_ones();
            16 * view.reading(clues) / worth
        };
        let Some(longer) = longer.min_by_key(price) else { return };
        table = longer;
        let has_ended_rows = table.columns.last().is_some_and(|column| column.ended_rows > 0);
        if let Some(needed) = has_ended_rows.then(|| start.with_views(table.needed_views(), clues, knowledge)).flatten()
        {
            report(scene, &needed, focus, opener);
        }
    }
}

fn report(scene: &mut Scene, table: &Table, focus: usize, opener: Option<(&Rc<View>, &Trials)>) {
    let columns = table.columns.iter().map(|column| (column.view, reading_for(Some(column.target))));
    let uses = opener.map(|(view, trials)| (view, trials.reading())).into_iter().chain(columns).collect_vec();
    let cells_of = |index: usize| table.rows.iter().filter(|row| row.cells[index].is_some()).count() as u32;
    let working = table.columns.iter().enumerate();
    let working: u32 =
        working.map(|(index, column)| 2 + cells_of(index) * trial_effort(column.view, scene.clues)).sum();
    let opening = opener.map_or(0, |(view, trials)| {
        8 + trials.count * trial_effort(view, scene.clues) + table.rows.len() as u32 * (view.vars.count_ones() - 1)
    });
    let cases = table.fitting().map(|row| row.values).collect_vec();
    let level = if table.cell_count() <= MOST_MEDIUM_CELLS && opener.is_none() { Level::Medium } else { Level::Hard };
    let effort = 10 + opening + working + 3 * table.rows.len() as u32;
    scene.report(
        &uses,
        Report { focus, level, ..Report::new(allowed_by(&cases, table.chosen, scene.knowledge), effort) },
    );
}

/// A division that leaves a remainder.
pub(super) fn quotient(above: i64, below: i64) -> Value {
    format!("{above}/{below}").replace('-', "−").into()
}

fn argue(brief: &Brief) -> Argument {
    let Brief { clues, notation, before, finding, .. } = *brief;
    let trials = Trials::new(brief.view(), before).filter(|_| finding.focus == FROM_VIEW);
    let (start, opening) = match &trials {
        Some(trials) => (Table::of_view(brief.view(), trials, clues, before), brief.view().vars),
        None => (Table::of_letter(finding.focus, before), 1 << finding.focus),
    };
    let views = finding.uses.iter().skip(usize::from(trials.is_some())).map(|used| &used.view);
    let Some(table) = start.with_views(views, clues, before) else { return Argument::default() };
    let opening = notation.sorted(opening);
    let heading = |column: &Column| notation.word(&column.target.word);
    let row = |row: &Row| {
        let cell = |worked: &Worked| match *worked {
            Worked::Whole(value) => value.into(),
            Worked::Fraction(above, below) => quotient(above, below),
            Worked::Nothing | Worked::Open => Sentence::new("table-no-digit").into(),
        };
        let worked = row.cells.iter().flatten().map(cell);
        let cells = opening.iter().map(|&var| row.values[var].into()).chain(worked).collect();
        let objection = row.clash.map(|clash| match table.expected(row, before).filter(|_| clash == Clash::Mismatch) {
            Some(word) => Sentence::new("table-must-be").with("word", notation.word(&word)),
            None => notation.clash(clash),
        });
        CaseRow { cells, objection }
    };
    let mut headings: Vec<Value> = Vec::new();
    for name in opening.iter().map(|&var| notation.name(var)).chain(table.columns.iter().map(heading)) {
        let name = Value::from(name);
        headings.push(if headings.contains(&name) {
            Sentence::new("table-again").with("heading", name).into()
        } else {
            name
        });
    }
    let results = Value::AllOf(headings[opening.len()..].to_vec());
    let lead =
        trials.as_ref().map(|trials| Sentence::new("table-of-cases").with("tried", notation.names(trials.tried)));
    let sentence = match lead {
        Some(_) => Sentence::new("table-results"),
        None => Sentence::new("table-of-digits").with("letter", notation.name(finding.focus)),
    };
    let rows = table.rows.iter().sorted_by_key(|row| opening.iter().map(|&var| row.values[var]).collect_vec());
    let table = CaseTable { headings, rows: rows.map(row).collect() };
    Argument { lead, sentences: vec![sentence.with("results", results)], table: Some(table) }
}
