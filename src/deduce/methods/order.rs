//! One line shows which of two letters is less. A column that starts from one and ends in the other then carries,
//! or does not.

use itertools::Itertools;

use super::finding::{Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{Equation, LETTERS, Product, Var, View, is_letter, members};
use crate::deduce::notation::Notation;
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub static METHOD: Method = Method { technique: Technique::Order, level: Level::Medium, find, argue };

/// The equation as `start + rest = end + tens`, if the rest cannot be negative. Gives the rest's constant less the
/// tens, and the weights of its variables.
fn rest(equation: &Equation, start: Var, end: Var) -> Option<(i64, Vec<(Var, i64)>)> {
    let sign = equation.weight(start).filter(|weight| weight.abs() == 1 && equation.weight(end) == Some(-weight))?;
    let others = equation.terms.iter().filter(|term| term.0 != Product::of(start) && term.0 != Product::of(end));
    let weights = others.map(|term| Some((term.0.single()?, sign * term.1)).filter(|weight| weight.1 > 0));
    Some((sign * equation.constant, weights.collect::<Option<_>>()?))
}

/// Why the first letter is less than the second.
#[derive(Clone, Copy)]
enum Cause {
    /// Something is added to the smaller to make the larger.
    Adding,
    /// One digit is added to the larger to make ten more than the smaller.
    Wrapping,
}

fn cause(view: &View, smaller: Var, larger: Var) -> Option<Cause> {
    let equation = view.equation.as_ref().filter(|_| view.gathered.is_some())?;
    if rest(equation, smaller, larger).is_some_and(|(constant, _)| constant >= 0) {
        return Some(Cause::Adding);
    }
    let (constant, weights) = rest(equation, larger, smaller)?;
    (constant == -10 && matches!(weights[..], [(var, 1)] if is_letter(var))).then_some(Cause::Wrapping)
}

pub fn reason(view: &View, smaller: Var, larger: Var, notation: Notation) -> Option<Sentence> {
    let message = match cause(view, smaller, larger)? {
        Cause::Adding => "order-by-adding",
        Cause::Wrapping => "order-by-wrapping",
    };
    Some(Sentence::new(message).with("smaller", notation.name(smaller)).with("larger", notation.name(larger)))
}

/// Whether the column adds at most 10 to `start` and ends in `end`.
fn is_short_step(column: &View, start: Var, end: Var, scene: &Scene) -> bool {
    let Some(equation) = column.equation.as_ref().filter(|equation| equation.weight(start) == Some(1)) else {
        return false;
    };
    let most = |(var, weight): &(Var, i64)| weight * i64::from(scene.knowledge.of(*var).ilog2());
    rest(equation, start, end)
        .is_some_and(|(constant, weights)| constant >= 0 && constant + weights.iter().map(most).sum::<i64>() <= 10)
}

fn find(scene: &mut Scene) {
    for column in scene.views {
        let Some(carry) = column.carry_out else { continue };
        let letters = members(column.vars & LETTERS);
        for (start, end) in letters.clone().cartesian_product(letters) {
            if start == end || !is_short_step(column, start, end, scene) {
                continue;
            }
            let helpers = scene.views.iter().filter(|view| view.vars >> start & view.vars >> end & 1 == 1);
            for (helper, carried) in helpers.filter(|helper| helper.depth() == 0).cartesian_product([0, 1]) {
                let (smaller, larger) = if carried == 1 { (end, start) } else { (start, end) };
                if cause(helper, smaller, larger).is_some() {
                    let report = Report::new(scene.knowledge.within(carry, 1 << carried), 11);
                    let uses = [(column, Reading::Balance), (helper, Reading::Order(smaller, larger))];
                    scene.report(&uses, Report { focus: carried, ..report });
                }
            }
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    [Sentence::new("order-carries").with("carries", brief.finding.focus)].into()
}
