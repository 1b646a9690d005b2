//! One equation, taken through each case of a table.

use std::rc::Rc;

use itertools::Itertools;
use num_integer::Integer;

use super::case::Case;
use crate::deduce::clues::{Clash, Clues, Knowledge, LETTERS, Target, Var, Vars, View, Worked, is_letter, members};

const MOST_TRIED: u32 = 3;

#[derive(Clone)]
pub struct Column {
    pub view: Rc<View>,
    /// The variables whose values are gone through. The last is the one with most of them.
    pub tried: Vec<Var>,
    /// Among the view's targets, the one that then follows. Without one, the equation is only checked.
    pub(super) target: Option<usize>,
    /// Whether it only strikes the cases that nothing fits, and leaves the others as they are.
    pub is_test: bool,
}

/// What an equation makes of a case in which all that is tried has a value.
#[derive(Clone, Copy)]
pub struct Outcome {
    pub case: Case,
    pub worked: Option<Worked>,
    pub clash: Option<Clash>,
}

impl Column {
    /// With the fewest tries, where the cases have values for `chosen`. `None` if too much of the view is open.
    pub fn new(view: &Rc<View>, chosen: Vars, knowledge: &Knowledge) -> Option<Self> {
        let open = view.vars & !chosen;
        let tried_for = |target: Option<usize>| open & !target.map_or(0, |index| view.targets[index].vars);
        // The result of a calculation is the most natural thing to work out.
        let rank = |target: &Option<usize>| {
            let own = target.map(|index| &view.targets[index]);
            let is_result = own.zip(view.balance.as_ref()).is_some_and(|(own, all)| all.right.vars() & own.vars != 0);
            let length = own.map_or(0, |own| own.word.length());
            (knowledge.choices(tried_for(*target)), own.is_none(), !is_result, usize::MAX - length)
        };
        let is_usable = |target: &Target| {
            let is_wanted = if open == 0 { target.vars & LETTERS != 0 } else { target.vars & open != 0 };
            is_wanted && has_one_value(view, target)
        };
        let target = view.targets.iter().positions(is_usable).map(Some).chain([None]).min_by_key(rank)?;
        let tried = members(tried_for(target)).sorted_by_key(|&var| (is_letter(var), knowledge.count(var)));
        let is_short = tried_for(target).count_ones() <= MOST_TRIED;
        is_short.then(|| Self { view: view.clone(), tried: tried.collect(), target, is_test: false })
    }

    pub fn target(&self) -> Option<&Target> {
        self.target.map(|index| &self.view.targets[index])
    }

    /// The variables that are tried first, so that each of their values is a row, and the one that is tried in each row.
    pub fn split(&self) -> (&[Var], &[Var]) {
        self.tried.split_at(self.tried.len().saturating_sub(1))
    }

    /// `None` if several values fit the target.
    pub fn work(&self, mut case: Case, clues: &Clues, knowledge: &Knowledge) -> Option<Outcome> {
        let (view, before) = (&self.view, case);
        let worked = self.target().map(|target| view.work_out(target, &case.values));
        let placed = match worked.zip(self.target()) {
            None => Ok(()),
            Some((Worked::Open, _)) => return None,
            Some((Worked::Whole(value), target)) => target.word.place(value, &mut case.values, case.chosen, knowledge),
            Some((Worked::Fraction(..), _)) => Err(Clash::NotWhole),
            Some((Worked::Nothing, _)) => Err(Clash::False),
        };
        if let Some(clash) = placed.err().or_else(|| (!view.holds(clues, &mut case.values)).then_some(Clash::False)) {
            return Some(Outcome { case: before, worked, clash: Some(clash) });
        }
        let is_wrong = |&carry: &Var| before.left_for(carry, knowledge) >> case.values[carry] & 1 == 0;
        let wrong_carry = view.carry_out.filter(is_wrong).map(|carry| Clash::RuledOut(carry, case.values[carry]));
        Some(Outcome { case: case.choosing(view.all_vars()), worked, clash: wrong_carry })
    }
}

/// A last digit tells a letter only if that is multiplied by 1, 3, 7 or 9.
fn has_one_value(view: &View, target: &Target) -> bool {
    let weight = || view.equation.as_ref()?.weight(target.vars.trailing_zeros() as usize);
    !view.is_ending || weight().is_some_and(|weight| weight.gcd(&10) == 1)
}
