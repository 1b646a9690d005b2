//! From steps to what is handed out: their text, their facts and their drawings.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::conclusion::carry_claim;
use super::step::{CaseTable, Relation, Step};
use super::uses::uses;
use crate::deduce::clues::{Clues, DigitSet, Equation, Knowledge, LETTERS, Symbol, Var, Word, is_letter, members};
use crate::deduce::deduction::{Cases, Deduction, Fact, Table, TableRow, WrittenSum};
use crate::deduce::notation::Notation;
use crate::deduce::table::Case;
use crate::language::{Catalogue, Sentence, Value, Words};

pub fn deductions(steps: &[Step], start: Knowledge, notation: Notation, catalogue: &Catalogue) -> Vec<Deduction> {
    Finisher { clues: notation.clues, notation, catalogue }.all(steps, &start, false)
}

pub fn claim(relation: &Relation, notation: Notation) -> Value {
    match *relation {
        Relation::Equation(ref balance) => notation.relation(balance).into(),
        Relation::Less(smaller, larger) => Sentence::new("claim-less")
            .with("smaller", notation.name(smaller))
            .with("larger", notation.name(larger))
            .into(),
        Relation::Parity(first, second, parity) => Sentence::new("claim-parity")
            .with("letters", notation.names(1 << first | 1 << second))
            .with("parity", parity)
            .into(),
    }
}

pub fn fact(relation: &Relation, clues: &Clues) -> Fact {
    let letter = |var: Var| clues.letters[var];
    match *relation {
        Relation::Equation(ref balance) => {
            let equation = Equation::by_place_value(balance).expect("a relation is a short sum of letters");
            let weights = equation.terms.iter().filter_map(|term| Some((letter(term.0.single()?), term.1 as i32)));
            Fact::Equation { weights: weights.collect(), total: -equation.constant as i32 }
        }
        Relation::Less(smaller, larger) => Fact::Less { smaller: letter(smaller), larger: letter(larger) },
        Relation::Parity(first, second, parity) => {
            Fact::Parity { letters: [letter(first), letter(second)], is_sum_even: parity == 0 }
        }
    }
}

fn listed(set: DigitSet) -> Vec<u8> {
    members(set).map(|value| value as u8).collect()
}

struct Finisher<'a> {
    clues: &'a Clues<'a>,
    notation: Notation<'a>,
    catalogue: &'a Catalogue,
}

impl Finisher<'_> {
    fn all(&self, steps: &[Step], start: &Knowledge, is_in_chain: bool) -> Vec<Deduction> {
        let one = |index: usize| self.one(&steps[index], uses(self.clues, &steps[..=index], start, is_in_chain));
        (0..steps.len()).map(one).collect()
    }

    fn one(&self, step: &Step, uses: Vec<usize>) -> Deduction {
        let clues = self.clues;
        let table = step.table.as_ref().map(|table| self.table(table));
        let chain = step.chain.first().map_or_else(Vec::new, |first| self.all(&step.chain, &first.before, true));
        let reason =
            [self.catalogue.paragraph(&step.reason)].into_iter().chain(table.as_ref().map(Table::text)).join("\n");
        let conclusion = self.catalogue.paragraph(&step.conclusion);
        let is_one_paragraph = table.is_none() && chain.is_empty();
        let joint = if is_one_paragraph { &self.catalogue.plain("sentence-gap") } else { "\n" };
        let text = [&reason].into_iter().chain(chain.iter().map(|link| &link.text)).chain([&conclusion]).join(joint);
        let (gained, facts) = self.gains(step);
        let sets = clues.letters.iter().copied().zip(step.after.letter_sets());
        Deduction {
            technique: step.technique,
            level: step.level,
            lines: step.lines.iter().map(|&line| self.catalogue.say(&clues.lines[line].name.phrase())).collect(),
            line_indices: step.lines.clone(),
            text,
            reason,
            chain,
            conclusion,
            candidates: sets.map(|(letter, &set)| (letter, listed(set))).collect::<BTreeMap<_, _>>(),
            facts,
            uses,
            unlisted: step.unlisted,
            base: 10,
            gained,
            places: step.columns.clone(),
            letters: members(step.letters & LETTERS).map(|var| clues.letters[var]).sorted().collect(),
            table,
            sum: self.written_sum(step),
        }
    }

    /// All that the step establishes, with the relations and carries first. And those in words.
    fn gains(&self, step: &Step) -> (Vec<Fact>, Vec<String>) {
        if step.after.is_impossible() {
            return Default::default();
        }
        let relations = step.relations.iter().map(|(_, own)| (fact(own, self.clues), claim(own, self.notation)));
        let (letters, carries): (Vec<Var>, Vec<Var>) = members(step.gained).partition(|&var| is_letter(var));
        let carries = carries.into_iter().map(|carry| {
            let values = step.after.of(carry);
            (self.carry_fact(carry, values), carry_claim(carry, values, None, self.notation).into())
        });
        let cases = (!step.cases.is_empty()).then(|| {
            (Fact::Cases(self.cases(&step.cases)), Sentence::new("claim-cases").with("count", step.cases.len()).into())
        });
        let (mut gained, claims): (Vec<Fact>, Vec<Value>) = relations.chain(carries).chain(cases).unzip();
        gained.extend(letters.into_iter().map(|letter| self.digits_fact(letter, step.after.of(letter))));
        (gained, claims.iter().map(|claim| self.catalogue.text(claim)).collect())
    }

    fn digits_fact(&self, letter: Var, digits: DigitSet) -> Fact {
        Fact::Digits { letter: self.clues.letters[letter], digits: listed(digits) }
    }

    fn cases(&self, cases: &[Case]) -> Cases {
        let vars = self.notation.sorted(cases.iter().fold(0, |vars, case| vars | case.chosen));
        let column = |&var: &Var| {
            let all = self.clues.start.of(var);
            if is_letter(var) { self.digits_fact(var, all) } else { self.carry_fact(var, all) }
        };
        let row = |case: &Case| vars.iter().map(|&var| case.has(1 << var).then_some(case.values[var])).collect();
        Cases {
            columns: vars.iter().map(column).collect(),
            rows: cases.iter().map(row).collect(),
            struck: Default::default(),
        }
    }

    fn carry_fact(&self, carry: Var, values: DigitSet) -> Fact {
        let (line, place) = self.clues.place_of(carry);
        let columns = self.clues.lines[line].columns.as_ref();
        let symbol = |symbol: Symbol| match symbol {
            Symbol::Digit(digit) => char::from(b'0' + digit),
            Symbol::Open(var) => self.clues.letters[var],
        };
        let repeated =
            |(count, word): &(i64, Word)| vec![word.0.iter().copied().map(symbol).collect(); *count as usize];
        let addends = columns.iter().flat_map(|columns| &columns.addends).flat_map(repeated).collect();
        let factor = columns.and_then(|columns| columns.multiplier).map(symbol);
        Fact::Carry { line, place, values: listed(values), addends, factor }
    }

    fn table(&self, table: &CaseTable) -> Table {
        let rows = table.rows.iter().map(|row| TableRow {
            cells: row.cells.iter().map(|cell| self.catalogue.text(cell)).collect(),
            verdict: self.catalogue.text(&row.verdict),
            fits: row.fits,
        });
        Table {
            headings: table.headings.iter().map(|heading| self.catalogue.text(heading)).collect(),
            rows: rows.collect(),
        }
    }

    fn written_sum(&self, step: &Step) -> Option<WrittenSum> {
        let &(line, _) = step.columns.first().filter(|_| step.table.is_none())?;
        let columns = self.clues.lines[line].columns.as_ref()?;
        let written = |word: &Word| self.notation.word(&word.filled(&step.before));
        let (rows, is_product) = match (&columns.addends[..], columns.multiplier) {
            ([(_, word)], Some(multiplier)) => (vec![written(word), written(&Word::of(multiplier))], true),
            ([(count, word)], None) if *count > 2 => (vec![written(word), count.to_string()], true),
            (addends, _) => {
                (addends.iter().flat_map(|(count, word)| vec![written(word); *count as usize]).collect(), false)
            }
        };
        Some(WrittenSum {
            line,
            rows,
            is_product,
            result: written(&columns.result),
            carries: (0..columns.count() - 1).map(|place| step.before.value(columns.carry_out(place)?)).collect(),
            places: step.columns.iter().filter(|column| column.0 == line).map(|column| column.1).collect(),
        })
    }
}
