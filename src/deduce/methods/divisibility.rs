//! All letters but one come in multiples of some number, so that one has to make up the remainder.

use itertools::Itertools;
use num_integer::Integer;

use super::finding::{Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{Balance, DigitSet, Equation, Var, Vars, View, is_letter, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::Remainders, level: Level::Medium, find, argue };

const LARGEST_MODULUS: i64 = 12;

/// `weight × var` is `remainder` more than a multiple of `modulus`.
struct Congruence {
    weight: i64,
    remainder: i64,
    modulus: i64,
}

impl Congruence {
    fn new(view: &View, var: Var) -> Option<Self> {
        let equation: &Equation = view.equation.as_ref().filter(|_| view.is_ending || view.gathered.is_some())?;
        let weight = equation.weight(var)?;
        let others = equation.terms.iter().filter(|term| term.0.single() != Some(var));
        let modulus = others.fold(if view.is_ending { 10 } else { 0 }, |divisor: i64, term| divisor.gcd(&term.1));
        let is_useful = (2..=LARGEST_MODULUS).contains(&modulus) && equation.terms.len() > 1;
        let remainder = || (-equation.constant * weight.signum()).rem_euclid(modulus);
        is_useful.then(|| Self { weight: weight.abs(), remainder: remainder(), modulus })
    }

    fn values(&self) -> DigitSet {
        (0..10).filter(|value| self.weight * value % self.modulus == self.remainder).map(|value| 1 << value).sum()
    }
}

fn find(scene: &mut Scene) {
    for view in scene.views {
        for var in members(view.vars) {
            let Some(congruence) = Congruence::new(view, var) else { continue };
            let after = scene.knowledge.within(var, congruence.values());
            let effort = if congruence.weight == 1 { 12 } else { 17 };
            scene.report(&[(view, Reading::tidiest(view))], Report { focus: var, ..Report::new(after, effort) });
        }
    }
}

/// Names the terms that have none of these variables, as multiples of the modulus.
pub(super) fn multiples(brief: &Brief, others: Vars, modulus: i64) -> Sentence {
    let balance = brief.view().equation.as_ref().map(Equation::balance);
    let terms = balance.iter().flat_map(Balance::terms).map(|(_, term)| term);
    let terms = terms.filter(|term| term.vars() & !others != 0).map(|term| brief.notation.term(term)).collect_vec();
    Sentence::new("multiples-of")
        .with("count", terms.len())
        .with("terms", Value::all_of(terms))
        .with("modulus", modulus)
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let var = brief.finding.focus;
    let sentence = Congruence::new(brief.view(), var).map(|Congruence { weight, remainder, modulus }| {
        let name = brief.notation.name(var);
        Sentence::new(if modulus == 2 && weight == 1 && is_letter(var) { "even-terms" } else { "multiples" })
            .with("multiples", multiples(brief, 1 << var, modulus))
            .with("part", if weight == 1 { name } else { format!("{weight} × {name}") })
            .with("modulus", modulus)
            .with("remainder", remainder)
    });
    Vec::from_iter(sentence)
}
