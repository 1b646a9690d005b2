//! A table of cases in steps: a page for each, and one conclusion at the end.

use itertools::Itertools;

use super::conclusion::place_of;
use super::step::{CaseRow, CaseTable, Reference, Step};
use super::{Audience, Teller};
use crate::deduce::clues::{LETTERS, Origin, Target, Var, Vars, Worked, is_letter};
use crate::deduce::methods::reading_for;
use crate::deduce::notation::quotient;
use crate::deduce::route::Move;
use crate::deduce::table::{Column, Page, Row, Table, Verdict};
use crate::deduce::technique::Technique;
use crate::language::{Sentence, Value};

impl Teller<'_> {
    pub(super) fn tell_table(&mut self, table: &Table, whole: &Move) {
        let pages = table.pages(self.clues, &self.knowledge);
        let mut before: Option<usize> = None;
        for (number, page) in (1..).zip(&pages) {
            let mut step = Step::new(Technique::Cases, table.level(), self.knowledge);
            match before.filter(|_| page.is_sequel && matches!(self.audience, Audience::Reader)) {
                Some(index) => {
                    step.say(Sentence::new("table-likewise"));
                    step.goes_on_from(&self.steps[index]);
                }
                None => {
                    self.remind_of_zero(&mut step, whole, page.columns.iter().map(|column| &*column.view));
                    self.introduce_page(&mut step, page);
                }
            }
            step.recalled.extend(before.map(|index| Reference { index, is_in_chain: false }));
            step.table = Some(self.case_table(page));
            step.unlisted = page.unlisted;
            step.moves.push(whole.clone());
            if number == pages.len() {
                if !page.rows.iter().any(|row| matches!(row.verdict, Verdict::Open)) {
                    step.conclude(Sentence::new("one-case-left"));
                }
                // A carry that follows from the letters goes without saying.
                let concluded = whole.concluding(&self.knowledge);
                let implied = self.clues.settled(self.knowledge.learning(&concluded, LETTERS));
                self.conclude(&mut step, &concluded, LETTERS | implied.wider_than(&self.clues.settled(concluded)));
            } else {
                let open = page.rows.iter().filter(|row| matches!(row.verdict, Verdict::Open)).count();
                let (message, count) =
                    if page.goes_on { ("cases-so-far", open) } else { ("cases-left", page.cases.len()) };
                step.conclude(Sentence::new(message).with("count", count));
                step.cases = page.cases.clone();
            }
            before = Some(self.steps.len());
            self.steps.push(step);
        }
    }

    /// Says how large a table is, and how its first page comes about.
    pub(super) fn begin_table(&mut self, step: &mut Step, table: &Table) {
        step.say(Sentence::new("search-table").with("rows", table.most_rows));
        if let Some(page) = table.pages(self.clues, &self.knowledge).first() {
            self.introduce_page(step, page);
        }
        step.say(Sentence::new("search-go-on"));
    }

    fn introduce_page(&mut self, step: &mut Step, page: &Page) {
        let Some((first, rest)) = page.columns.split_first() else { return };
        self.introduce_column(step, first);
        let is_split = !page.is_whole && !first.is_test;
        if is_split {
            step.say(self.trying("table-split", page));
        }
        rest.iter().for_each(|column| self.introduce_column(step, column));
        let worked = if is_split { rest } else { page.columns };
        let targets = worked.iter().filter_map(Column::target).unique_by(|target| target.vars);
        let results = targets.map(|target| self.name_of_result(target)).collect_vec();
        let sentence = match () {
            () if first.is_test && !page.is_whole => self.trying("table-test", page),
            () if first.is_test || (results.is_empty() && !worked.is_empty() && first.tried.is_empty()) => {
                Sentence::new("table-check")
            }
            () if is_split && results.is_empty() => return,
            () if is_split || first.tried.is_empty() => Sentence::new("table-results"),
            () if results.is_empty() => self.trying("table-try", page),
            () => self.trying("table-of-digits", page),
        };
        step.say(sentence.with("results", Value::AllOf(results)));
    }

    fn introduce_column(&mut self, step: &mut Step, column: &Column) {
        self.introduce(step, &column.view, reading_for(column.target()));
    }

    /// A sentence that says which letters are tried.
    fn trying(&self, message: &'static str, page: &Page) -> Sentence {
        let tried = page.columns[0].tried.iter().map(|&var| self.notation.name(var));
        let start = if page.given.is_empty() { "new" } else { "cases" };
        Sentence::new(message).with("start", start).with("count", tried.len()).with("tried", Value::all_of(tried))
    }

    fn case_table(&self, page: &Page) -> CaseTable {
        let first = &page.columns[0];
        let (listed, last) = first.split();
        let leading = [&page.given, listed].concat();
        let tried = if first.is_test { &[] } else { last };
        let worked = if first.is_test && !page.is_whole { &[] } else { page.columns };

        let mut headings = leading.iter().chain(tried).map(|&var| self.heading(var, first)).collect_vec();
        for target in worked.iter().filter_map(Column::target) {
            let name = self.name_of_result(target);
            let again = headings.contains(&name).then(|| Sentence::new("table-again").with("heading", name.clone()));
            headings.push(again.map_or(name, Value::from));
        }
        let row = |row: &Row| {
            let value =
                |&var: &Var| if row.case.has(1 << var) { row.case.values[var].into() } else { Value::from("·") };
            let leading = leading.iter().map(|var| if row.is_sibling { "".into() } else { value(var) });
            let tried = tried.iter().filter(|_| !row.cells.is_empty()).map(value);
            CaseRow {
                cells: leading.chain(tried).chain(row.cells.iter().flatten().map(cell)).collect(),
                verdict: self.verdict(row, first, page.cases.len() == 1),
                fits: matches!(row.verdict, Verdict::Open),
            }
        };
        CaseTable { headings, rows: page.rows.iter().map(row).collect() }
    }

    /// A carry is named by its place, unless it is the one that the page's first equation speaks of.
    fn heading(&self, var: Var, first: &Column) -> Value {
        let is_at_hand = matches!(first.view.root().origin, Origin::Column { .. }) && first.view.vars >> var & 1 == 1;
        if is_letter(var) || is_at_hand {
            return self.notation.name(var).into();
        }
        self.name_of_carry(var)
    }

    fn name_of_result(&self, target: &Target) -> Value {
        match target.vars & LETTERS {
            0 => self.name_of_carry(target.vars.trailing_zeros() as usize),
            _ => self.notation.word(&target.word).into(),
        }
    }

    fn name_of_carry(&self, carry: Var) -> Value {
        Sentence::new("carry-from").with("place", place_of(carry, None, self.notation)).into()
    }

    fn verdict(&self, row: &Row, first: &Column, is_last: bool) -> Value {
        let untried = first.tried.iter().map(|var| 1 << var).sum::<Vars>() & !row.case.chosen;
        let sentence = match &row.verdict {
            Verdict::Open if is_last => Sentence::new("table-fits"),
            Verdict::Open => return "".into(),
            Verdict::NothingFits => Sentence::new("table-none-fits").with("tried", self.notation.names(untried)),
            Verdict::MustBe(word) => Sentence::new("table-must-be").with("word", self.notation.word(word)),
            Verdict::Shared(letters, digit) => {
                Sentence::new("table-shared").with("letters", self.notation.names(*letters)).with("digit", *digit)
            }
            Verdict::Carries(carry, value) => Sentence::new("table-carries")
                .with("place", place_of(*carry, None, self.notation))
                .with("digit", *value),
            Verdict::Clash(clash) => self.notation.clash(*clash),
        };
        sentence.into()
    }
}

fn cell(worked: &Worked) -> Value {
    match *worked {
        Worked::Whole(value) => value.into(),
        Worked::Fraction(above, below) => quotient(above, below),
        Worked::Nothing | Worked::Open => Sentence::new("table-no-digit").into(),
    }
}
