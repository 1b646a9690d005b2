//! Putting one relation into another, so that a letter drops out.

use std::rc::Rc;

use itertools::Itertools;
use num_integer::Integer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Clues;
use super::equation::Equation;
use super::knowledge::{Var, members};
use super::view::{Origin, View};

const LARGEST_MULTIPLIER: i64 = 11;
/// Of all combinations, this many of the shortest are looked at.
const MOST_KEPT: usize = 40;
/// A letter that stays counts as much as this many numbers and signs to read.
const READING_PER_LETTER: u32 = 14;

/// Whether only last digits agree, and the equation without its sign.
type Key = (bool, Equation);

struct Combination<'a> {
    main: &'a Rc<View>,
    helper: &'a Rc<View>,
    letter: Var,
    /// What the main view is multiplied by.
    factor: i64,
    equation: Equation,
}

impl<'a> Combination<'a> {
    fn new(main: &'a Rc<View>, helper: &'a Rc<View>, letter: Var) -> Option<Self> {
        let (outer, inner) = (main.equation.as_ref().filter(|_| is_main(main))?, helper.helping()?);
        let (own, other) = (outer.weight(letter)?, inner.weight(letter)?);
        let divisor = own.gcd(&other) * other.signum();
        let (factor, other_factor) = (other / divisor, -own / divisor);
        if factor.max(other_factor.abs()) > LARGEST_MULTIPLIER {
            return None;
        }
        let mut equation = outer.combined(factor, inner, other_factor);
        if main.is_ending || helper.is_ending {
            // Last digits are put only into last digits, and are not multiplied up.
            let is_about_last_digits = !matches!(main.origin, Origin::Line(_)) && other.abs() == 1;
            equation = is_about_last_digits.then(|| equation.last_digits())?;
        }
        Some(Self { main, helper, letter, factor, equation })
    }

    /// The terms that change sides when the helper is solved for the letter.
    fn subtracted(&self) -> u32 {
        let Some(helper) = &self.helper.equation else { return 0 };
        let sign = helper.weight(self.letter).map_or(0, i64::signum);
        let coefficients = helper.terms.iter().map(|term| term.1).chain([helper.constant]);
        coefficients.filter(|coefficient| coefficient.signum() == sign).count() as u32 - 1
    }

    fn view(&self) -> Option<View> {
        let (main, helper) = (self.main.clone(), self.helper.clone());
        View::of_combination(
            Origin::Combined { main, helper, letter: self.letter, factor: self.factor },
            &self.equation,
        )
    }
}

fn is_main(view: &View) -> bool {
    view.gathered.is_some() || view.is_ending
}

pub(super) fn combined(main: &Rc<View>, helper: &Rc<View>, letter: Var) -> Option<View> {
    Combination::new(main, helper, letter)?.view()
}

/// The shortest new equations, with at most this many unknowns, that putting a helper into a main view gives.
pub(super) fn combinations(clues: &Clues, mains: &[Rc<View>], helpers: &[Rc<View>], most_vars: u32) -> Vec<Rc<View>> {
    let usable = mains.iter().filter(|view| is_main(view)).map(|view| (view, view.gathered_reading(clues)));
    let relations =
        helpers.iter().filter(|view| view.helping().is_some()).map(|view| (view, view.gathered_reading(clues)));
    let key_of = |view: &Rc<View>| Some((view.is_ending, view.equation.as_ref()?.unsigned()));
    let known: FxHashSet<Key> = mains.iter().chain(helpers).filter_map(key_of).collect();

    let mut shortest: FxHashMap<Key, ((u32, usize), Combination)> = FxHashMap::default();
    let pairs = usable.cartesian_product(relations.collect_vec());
    let pairs = pairs.filter(|(main, helper)| (main.0.vars ^ helper.0.vars).count_ones() <= most_vars);
    for (order, ((main, main_reading), (helper, helper_reading))) in pairs.enumerate() {
        clues.spend(1);
        for combination in members(main.vars & helper.vars).filter_map(|letter| Combination::new(main, helper, letter))
        {
            let var_count = combination.equation.vars().count_ones();
            let is_ending = main.is_ending || helper.is_ending;
            // A last digit says little unless letters drop out.
            if var_count + u32::from(is_ending) > most_vars.min(main.vars.count_ones()) || (is_ending && var_count == 0)
            {
                continue;
            }
            // Of two ways round, it is more natural to put the shorter into the longer.
            let awkwardness = helper.letter_count() + combination.subtracted() + 4 * u32::from(combination.factor > 1);
            let effort = main_reading + helper_reading + awkwardness + READING_PER_LETTER * var_count;
            let rank = (effort, 16 * order + combination.letter);
            let equation = combination.equation.clone();
            let key = (is_ending, if is_ending { equation } else { equation.reduced().0 }.unsigned());
            if !known.contains(&key) && shortest.get(&key).is_none_or(|(best, _)| rank < *best) {
                shortest.insert(key, (rank, combination));
            }
        }
    }
    let ranked = shortest.into_values().sorted_unstable_by_key(|(rank, _)| *rank);
    let views = ranked.filter_map(|(_, combination)| combination.view()).take(MOST_KEPT).map(Rc::new).collect_vec();
    clues.spend(2 * views.len());
    views
}
