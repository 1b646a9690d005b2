//! A line as it would be worked on paper: words under each other, column by column, with carries.

use super::balance::{Balance, Side, Symbol, Term, Word};
use super::knowledge::{Knowledge, MOST_VARS, Var, between};
use super::tidy::Tidied;

/// With more addends a carry could have two digits.
const MOST_ADDENDS: i64 = 10;

#[derive(Debug)]
pub struct Columns {
    /// The line with nothing known, of which this is the written form.
    pub tidied: Tidied,
    /// Each is a word, or a word times a number.
    pub addends: Vec<(i64, Word)>,
    /// A letter by which the only addend is multiplied.
    pub multiplier: Option<Symbol>,
    pub result: Word,
    /// The carry out of the units. Those out of the later columns follow; the last column has none.
    first_carry: Var,
}

impl Columns {
    /// `None` unless the line is a sum of words or a word times a digit, and gives a word.
    pub fn new(tidied: Tidied, first_carry: Var) -> Option<Self> {
        let as_word = |term: &Term| match &term.words[..] {
            [] => Some((1, Word::of_number(term.coefficient))),
            [word] => Some((term.coefficient, word.clone())),
            _ => None,
        };
        let Balance { left, right } = &tidied.balance;
        let [result] = &right.0[..] else { return None };
        let (1, result) = as_word(result)? else { return None };
        let (addends, multiplier) = match &left.0[..] {
            [Term { coefficient: 1, words }] if words.len() == 2 => {
                let short = words.iter().rposition(|word| word.length() == 1)?;
                (vec![(1, words[1 - short].clone())], Some(words[short].0[0]))
            }
            terms => (terms.iter().map(as_word).collect::<Option<Vec<_>>>()?, None),
        };
        let count: i64 = addends.iter().map(|addend| addend.0).sum();
        let longest = addends.iter().map(|addend| addend.1.length()).max()?;
        let is_calculation = (2..=MOST_ADDENDS).contains(&count) || multiplier.is_some();
        let has_columns = result.length() >= longest.max(2) && first_carry + result.length() - 1 <= MOST_VARS;
        (is_calculation && has_columns).then_some(Self { tidied, addends, multiplier, result, first_carry })
    }

    pub fn count(&self) -> usize {
        self.result.length()
    }

    pub fn carry_out(&self, place: usize) -> Option<Var> {
        (place < self.count() - 1).then(|| self.first_carry + place)
    }

    pub fn carry_in(&self, place: usize) -> Option<Var> {
        self.carry_out(place.checked_sub(1)?)
    }

    /// What is added up in this column, with the carry that comes in.
    pub fn sum(&self, place: usize, knowledge: &Knowledge) -> Side {
        let term = |(count, word): &(i64, Word)| {
            let symbols = [word.at(place)?].into_iter().chain(self.multiplier);
            Some(Term {
                coefficient: *count,
                words: symbols.map(|symbol| Word::of(symbol.filled(knowledge))).collect(),
            })
        };
        let carry = self.carry_in(place).map(|carry| Symbol::Open(carry).filled(knowledge));
        let carry = carry.filter(|&carry| carry != Symbol::Digit(0)).map(|carry| Term::of(Word::of(carry)));
        Side(self.addends.iter().filter_map(term).chain(carry).collect())
    }

    /// Allows each carry all that any digits could give.
    pub fn open_carries(&self, knowledge: &mut Knowledge) {
        let mut largest = [9; MOST_VARS];
        for place in 0..self.count() - 1 {
            let most = self.sum(place, knowledge).value(&largest) / 10;
            largest[self.first_carry + place] = most as u8;
            knowledge.set(self.first_carry + place, between(0, most));
        }
    }

    /// Fills in the carry out of each column whose addends are all known. Nobody needs a step for that.
    pub fn fill_in_carries(&self, knowledge: &mut Knowledge) {
        for place in 0..self.count() - 1 {
            let carry = self.first_carry + place;
            if let Some(total) = (knowledge.count(carry) > 1).then(|| self.total(place, knowledge)).flatten()
                && knowledge.allows(carry, total / 10)
            {
                knowledge.set(carry, 1 << (total / 10));
            }
        }
    }

    fn total(&self, place: usize, knowledge: &Knowledge) -> Option<i64> {
        let known = |symbol: Option<Symbol>, otherwise: i64| match symbol.map(|symbol| symbol.filled(knowledge)) {
            Some(Symbol::Digit(digit)) => Some(i64::from(digit)),
            Some(Symbol::Open(_)) => None,
            None => Some(otherwise),
        };
        let mut total = known(self.carry_in(place).map(Symbol::Open), 0)?;
        for (count, word) in &self.addends {
            if word.length() > place {
                total += count * known(word.at(place), 0)? * known(self.multiplier, 1)?;
            }
        }
        Some(total)
    }
}
