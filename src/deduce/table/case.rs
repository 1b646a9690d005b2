//! One row of a table of cases.

use crate::deduce::clues::{DigitSet, Knowledge, LETTERS, Values, Var, Vars, is_letter, members};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Case {
    pub values: Values,
    /// The open letters and carries that have a value in this case.
    pub chosen: Vars,
    /// The digits of those letters.
    used: DigitSet,
}

impl Case {
    /// The one case that there is before anything is tried.
    pub fn blank(knowledge: &Knowledge) -> Self {
        Self { values: knowledge.lowest_values(), chosen: 0, used: 0 }
    }

    pub fn has(&self, vars: Vars) -> bool {
        vars & !self.chosen == 0
    }

    pub fn with(mut self, var: Var, value: u8) -> Self {
        self.values[var] = value;
        self.choosing(1 << var)
    }

    /// With these chosen too. Their values are in already.
    pub(super) fn choosing(mut self, vars: Vars) -> Self {
        members(vars & LETTERS).for_each(|letter| self.used |= 1 << self.values[letter]);
        Self { chosen: self.chosen | vars, ..self }
    }

    pub fn left_for(&self, var: Var, knowledge: &Knowledge) -> DigitSet {
        match () {
            () if self.has(1 << var) => 1 << self.values[var],
            () if is_letter(var) => knowledge.of(var) & !self.used,
            () => knowledge.of(var),
        }
    }

    /// A case for each way to give these variables values that are left.
    pub(super) fn split(self, vars: &[Var], knowledge: &Knowledge) -> Vec<Self> {
        let by =
            |var: Var, case: Self| members(case.left_for(var, knowledge)).map(move |own| case.with(var, own as u8));
        vars.iter().fold(vec![self], |cases, &var| cases.into_iter().flat_map(|case| by(var, case)).collect())
    }

    /// What is known if this is the true case.
    pub fn added_to(&self, knowledge: &Knowledge) -> Knowledge {
        members(self.chosen).fold(*knowledge, |known, var| known.within(var, 1 << self.values[var]))
    }
}
