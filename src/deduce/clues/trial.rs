//! Trying digits in a view: choose some letters, and work out the rest.

use itertools::Itertools;
use num_rational::Rational64;

use super::Clues;
use super::balance::{Balance, Symbol, Word};
use super::knowledge::{DigitSet, Knowledge, LETTERS, Values, Var, Vars, is_letter, members};
use super::target::Target;
use super::view::View;

/// What a target comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Worked {
    Whole(i64),
    /// A numerator, and a positive denominator that does not divide it.
    Fraction(i64, i64),
    /// No value makes the equation true.
    Nothing,
    /// Several values do.
    Open,
}

/// Why a value cannot be that of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clash {
    False,
    NotWhole,
    TooSmall,
    TooLarge,
    /// A digit of it differs from one that is already there.
    Mismatch,
    /// This digit belongs to that letter.
    Taken(u8, Var),
    /// This letter or carry cannot have that value.
    RuledOut(Var, u8),
}

impl View {
    /// The left side less the right.
    fn difference(&self, values: &Values) -> Option<i64> {
        match &self.equation {
            Some(equation) => Some(equation.value(values)),
            None => self.balance.as_ref().map(|balance| balance.difference(values)),
        }
    }

    /// Whether it is true for these values. For a column, this writes the carry that goes out.
    pub fn holds(&self, clues: &Clues, values: &mut Values) -> bool {
        let Some(difference) = self.difference(values) else { return clues.holds(self.line, values) };
        if let Some(carry) = self.carry_out {
            values[carry] = (difference / 10).clamp(0, 15) as u8;
        }
        if self.is_ending { difference % 10 == 0 } else { difference == 0 }
    }

    /// The target's value, given all that it does not cover.
    pub fn work_out(&self, target: &Target, values: &Values) -> Worked {
        let with = |var: Var, value: u8| {
            let mut values = *values;
            values[var] = value;
            values
        };
        // The difference of the sides is `slope × target + rest`.
        let (slope, rest) = match (&target.word.0[..], &self.balance) {
            (&[Symbol::Open(var)], _) if self.is_ending => {
                let [at_0, at_1] = [0, 1].map(|value| self.difference(&with(var, value)).unwrap_or(0));
                let fitting = (0..10).filter(|digit| (at_0 + digit * (at_1 - at_0)) % 10 == 0).at_most_one();
                return fitting.map_or(Worked::Open, |digit| digit.map_or(Worked::Nothing, Worked::Whole));
            }
            (&[Symbol::Open(var)], _) => {
                let [at_0, at_1] = [0, 1].map(|value| self.difference(&with(var, value)).unwrap_or(0));
                (at_1 - at_0, at_0)
            }
            (_, Some(balance)) => slope_and_rest(balance, &target.word, values),
            (_, None) => return Worked::Open,
        };
        match (slope, rest) {
            (0, 0) => Worked::Open,
            (0, _) => Worked::Nothing,
            _ if rest % slope == 0 => Worked::Whole(-rest / slope),
            _ => {
                let value = Rational64::new(-rest, slope);
                Worked::Fraction(*value.numer(), *value.denom())
            }
        }
    }

    /// All ways to give its variables values that are left. Only those outside the target are tried one by one.
    pub fn cases(&self, clues: &Clues, target: Option<&Target>, knowledge: &Knowledge) -> Vec<Values> {
        let target = target.filter(|target| target.word.length() > 1);
        let tried = self.vars & !target.map_or(0, |target| target.vars);
        let mut cases = Vec::new();
        let mut keep = |mut values: Values| {
            let is_true = self.holds(clues, &mut values);
            if is_true && self.carry_out.is_none_or(|carry| knowledge.allows(carry, values[carry].into())) {
                cases.push(values);
            }
        };
        each_choice(knowledge, tried, 0, &mut knowledge.lowest_values(), &mut |values, used| {
            let Some(target) = target else { return keep(*values) };
            match self.work_out(target, values) {
                Worked::Whole(value) => {
                    let mut values = *values;
                    if target.word.place(value, &mut values, tried, knowledge).is_ok() {
                        keep(values);
                    }
                }
                Worked::Open => each_choice(knowledge, target.vars, used, &mut { *values }, &mut |all, _| keep(*all)),
                Worked::Fraction(..) | Worked::Nothing => {}
            }
        });
        cases
    }
}

fn slope_and_rest(balance: &Balance, word: &Word, values: &Values) -> (i64, i64) {
    let (mut slope, mut rest) = (0, 0);
    for (sign, term) in balance.terms() {
        let others = term.words.iter().filter(|other| *other != word);
        let value = others.fold(sign * term.coefficient, |value, other| value * other.value(values));
        *if term.words.contains(word) { &mut slope } else { &mut rest } += value;
    }
    (slope, rest)
}

/// Visits each way to give these variables values, with the digits that the letters then use.
fn each_choice(
    knowledge: &Knowledge,
    vars: Vars,
    used: DigitSet,
    values: &mut Values,
    visit: &mut dyn FnMut(&Values, DigitSet),
) {
    let Some(var) = members(vars).next() else { return visit(values, used) };
    let taken = if is_letter(var) { used } else { 0 };
    for value in members(knowledge.of(var) & !taken) {
        values[var] = value as u8;
        each_choice(knowledge, vars & (vars - 1), used | DigitSet::from(is_letter(var)) << value, values, visit);
    }
}

impl Word {
    /// Writes the digits of a value to the word's letters. Those in `chosen` have their values already.
    pub fn place(&self, value: i64, values: &mut Values, mut chosen: Vars, knowledge: &Knowledge) -> Result<(), Clash> {
        let unit = 10_i64.pow(self.length() as u32 - 1);
        if value < if self.length() > 1 { unit } else { 0 } {
            return Err(Clash::TooSmall);
        }
        if value / 10 >= unit {
            return Err(Clash::TooLarge);
        }
        let digits =
            self.0.iter().enumerate().map(|(index, &symbol)| (symbol, value / (unit / 10_i64.pow(index as u32)) % 10));
        let is_set = |symbol: Symbol, chosen: Vars| symbol.vars() & !chosen == 0;
        if digits.clone().any(|(symbol, digit)| is_set(symbol, chosen) && symbol.value(values) != digit) {
            return Err(Clash::Mismatch);
        }
        for (symbol, digit) in digits {
            match symbol {
                Symbol::Open(var) if !is_set(symbol, chosen) => {
                    admit(var, digit as u8, values, chosen, knowledge)?;
                    values[var] = digit as u8;
                    chosen |= 1 << var;
                }
                _ if symbol.value(values) != digit => return Err(Clash::Mismatch),
                _ => {}
            }
        }
        Ok(())
    }
}

fn admit(var: Var, digit: u8, values: &Values, chosen: Vars, knowledge: &Knowledge) -> Result<(), Clash> {
    let owner = members(chosen & LETTERS).find(|&other| values[other] == digit).or_else(|| knowledge.owner(digit));
    match owner.filter(|_| is_letter(var)) {
        Some(owner) => Err(Clash::Taken(digit, owner)),
        None if knowledge.allows(var, digit.into()) => Ok(()),
        None => Err(Clash::RuledOut(var, digit)),
    }
}
