//! Letters, words and equations as they appear inside a sentence. A product always has its `×`, since `3a` is a word.

use itertools::Itertools;
use num_traits::{One, Signed};

use crate::deduce::clues::{
    Balance, Clash, Clues, DigitSet, Equation, Knowledge, Part, Side, Symbol, Term, Values, Var, Vars, Word, is_letter,
    members,
};
use crate::language::{Sentence, Value};

const SHORTEST_RANGE: usize = 4;

#[derive(Clone, Copy)]
pub struct Notation<'a> {
    pub clues: &'a Clues<'a>,
    /// What the carry into a column is called.
    pub carry: &'a str,
}

impl Notation<'_> {
    pub fn name(&self, var: Var) -> String {
        if is_letter(var) { self.clues.spelling(var).to_string() } else { self.carry.to_owned() }
    }

    /// In alphabetical order, and a carry last.
    pub fn sorted(&self, vars: Vars) -> Vec<Var> {
        members(vars).sorted_by_key(|&var| (!is_letter(var), self.clues.letters.get(var), var)).collect()
    }

    pub fn names(&self, vars: Vars) -> Value {
        Value::all_of(self.sorted(vars).into_iter().map(|var| self.name(var)))
    }

    pub fn digits(&self, set: DigitSet) -> Value {
        Self::digits_in(set)
    }

    /// With a longer run as "1 to 8".
    pub fn digits_in(set: DigitSet) -> Value {
        let runs = members(set).map(|digit| (digit, digit));
        let runs = runs.coalesce(|run, next| if run.1 + 1 == next.0 { Ok((run.0, next.1)) } else { Err((run, next)) });
        Value::any_of(runs.flat_map(|(low, high)| match high - low + 1 {
            SHORTEST_RANGE.. => vec![Sentence::new("list-range").with("low", low).with("high", high).into()],
            _ => (low..=high).map(Value::from).collect(),
        }))
    }

    pub fn word(&self, word: &Word) -> String {
        let symbol = |symbol: &Symbol| match *symbol {
            Symbol::Digit(digit) => digit.to_string(),
            Symbol::Open(var) => self.name(var),
        };
        word.0.iter().map(symbol).collect()
    }

    pub fn term(&self, term: &Term) -> String {
        product(term, |word| self.word(word))
    }

    pub fn side(&self, side: &Side) -> String {
        sum(side, |word| self.word(word))
    }

    pub fn balance(&self, balance: &Balance) -> String {
        format!("{} = {}", self.side(&balance.left), self.side(&balance.right))
    }

    /// With the lone letter first, as in `n = e + 1`.
    pub fn relation(&self, balance: &Balance) -> String {
        let is_turned = balance.right.lone_word().is_some() && balance.left.lone_word().is_none();
        let (first, second) = if is_turned { (&balance.right, &balance.left) } else { (&balance.left, &balance.right) };
        let (first, second) = if first.vars() == 0 { (second, first) } else { (first, second) };
        format!("{} = {}", self.side(first), self.side(second))
    }

    /// The two sides with one letter's term alone on the left, as in `g = 11 − d`.
    pub fn solved_for(&self, equation: &Equation, letter: Var) -> (String, String) {
        let sign = equation.weight(letter).map_or(1, i64::signum);
        let Balance { left, right } = equation.combined(sign, equation, 0).balance();
        let (own, others): (Vec<_>, Vec<_>) = left.0.into_iter().partition(|term| term.vars() == 1 << letter);
        let subtracted: String = others.iter().map(|term| format!(" − {}", self.term(term))).collect();
        (self.side(&Side(own)), self.side(&right) + &subtracted)
    }

    /// A side with digits put in.
    pub fn filled_side(&self, side: &Side, values: &Values) -> String {
        sum(side, |word| word.value(values).to_string())
    }

    /// The same with its value, as in `9 + 8 = 17`.
    pub fn calculation(&self, side: &Side, values: &Values) -> String {
        let (filled, value) = (self.filled_side(side, values), side.value(values));
        if side.length() == 1 { filled } else { format!("{filled} = {value}") }
    }

    /// A line that still has its divisions.
    pub fn parts(&self, parts: &[Part]) -> String {
        let part = |part: &Part| {
            let above = self.term(&Term { coefficient: part.number.numer().abs(), words: part.factors.clone() });
            let number = (!part.number.denom().is_one()).then(|| part.number.denom().to_string());
            [above].into_iter().chain(number).chain(part.divisors.iter().map(|word| self.word(word))).join(" ÷ ")
        };
        let side = |is_left: bool| {
            let side = parts.iter().filter(|part| part.number.is_positive() == is_left).map(part).join(" + ");
            if side.is_empty() { "0".to_owned() } else { side }
        };
        format!("{} = {}", side(true), side(false))
    }

    /// A line as it stands in the puzzle, with the digits that are known.
    pub fn line(&self, line: usize, knowledge: &Knowledge) -> String {
        let symbol = |symbol: char| {
            let letter = (0..self.clues.letters.len()).find(|&letter| self.clues.spelling(letter) == symbol);
            letter.and_then(|letter| knowledge.value(letter)).map_or(symbol, |digit| char::from(b'0' + digit))
        };
        self.clues.lines[line].written.chars().map(symbol).collect()
    }

    /// The end of a sentence that gives a value.
    pub fn objection(&self, clash: Clash) -> Sentence {
        let clash = self.clash(clash);
        Sentence::new("objection").with("kind", &*clash.message).with("clash", clash)
    }

    pub fn clash(&self, clash: Clash) -> Sentence {
        match clash {
            Clash::False => Sentence::new("clash-false"),
            Clash::NotWhole => Sentence::new("clash-not-whole"),
            Clash::TooSmall => Sentence::new("clash-too-small"),
            Clash::TooLarge => Sentence::new("clash-too-large"),
            Clash::Mismatch => Sentence::new("clash-mismatch"),
            Clash::Taken(digit, owner) => {
                Sentence::new("clash-taken").with("digit", digit).with("owner", self.name(owner))
            }
            Clash::RuledOut(var, digit) => {
                let message = if is_letter(var) { "clash-ruled-out" } else { "clash-carry" };
                Sentence::new(message).with("letter", self.name(var)).with("digit", digit)
            }
        }
    }
}

fn product(term: &Term, word: impl Fn(&Word) -> String) -> String {
    let number = (term.factor_count() > term.words.len()).then(|| term.coefficient.to_string());
    number.into_iter().chain(term.words.iter().map(word)).join(" × ")
}

fn sum(side: &Side, word: impl Fn(&Word) -> String) -> String {
    if side.0.is_empty() { "0".to_owned() } else { side.0.iter().map(|term| product(term, &word)).join(" + ") }
}

/// A division that leaves a remainder.
pub fn quotient(above: i64, below: i64) -> Value {
    format!("{above}/{below}").replace('-', "−").into()
}
