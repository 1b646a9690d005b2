//! Step 93: decides an equation f of total degree 2, and parametrises it from a smooth rational point p.
//!
//! A line p + s·d that leaves the tangent plane meets the quadric once more, at s = −(∇f·d)/q(d), where q is
//! the part of degree 2. So the directions give each point off that plane exactly once; those on it are a
//! second case, with one unknown less.

use std::rc::Rc;

use num_integer::Integer;
use num_traits::{One, Zero};

use super::context::Context;
use super::progress::{Progress, StepResult, Subcase, rewrite};
use crate::algebra::{Budget, Int, Overrun, Poly, Quadric, Rational, Var};
use crate::solver::case::Case;
use crate::solver::event::{Assumption, Contradiction, Happening};
use crate::solver::inequalities::Halt;
use crate::solver::substitution::Substitution;

pub(super) fn apply(case: &mut Case, context: &Context<'_>) -> StepResult {
    let system = context.system;
    let most_unknowns =
        if case.has_changed_variables { system.most_unknowns() } else { system.most_unknowns_of_quadrics() };
    for equation in context.equations(case) {
        let poly = equation.poly;
        let has_room = case.unknowns + poly.vars().len() <= most_unknowns;
        if equation.is_undecided || !has_room || poly.total_degree() != 2 || !case.may_solve_for_all(&poly) {
            continue;
        }
        match context.budget.within(Quadric::WORK, |budget| Quadric::of(&poly, budget))? {
            None => {
                for other in &mut case.equations {
                    other.is_undecided |= other.poly == poly;
                }
            }
            Some(Quadric::Empty(_)) => return Err(Halt::Contradiction(Contradiction::NoPoint(Poly::clone(&poly)))),
            Some(Quadric::Flat(linear)) => return rewrite(case, vec![poly], linear, context.budget),
            Some(Quadric::Smooth(point)) => return Ok(Some(parametrise(case, poly, point, context.budget)?)),
        }
    }
    Ok(None)
}

pub(super) fn parametrise(
    case: &Case,
    equation: Rc<Poly>,
    point: Vec<Rational>,
    budget: &Budget,
) -> Result<Progress, Overrun> {
    let vars = equation.vars();
    let place = |var: Var| vars.partition_point(|&other| other < var);
    // Point and gradient are scaled by a common denominator.
    let scale = point.iter().fold(Int::one(), |scale, value| scale.lcm(value.denom()));
    let scaled = |value: &Rational| &scale / value.denom() * value.numer();
    let slope = |&var: &Var| scaled(&equation.derivative(var).evaluate(|other| point[place(other)].clone()));
    budget.spend_loops(&[vars.len(), equation.term_count(), 4])?;
    let gradient: Vec<Int> = vars.iter().map(slope).collect();
    let offset = |index: usize| &Poly::var(vars[index]).scaled(&scale) - &Poly::constant(scaled(&point[index]));
    let tangent = (0..vars.len()).fold(Poly::zero(), |sum, index| &sum + &offset(index).scaled(&gradient[index]));

    let pivot = gradient.iter().position(|slope| !slope.is_zero()).expect("the point is smooth");
    let direction = directions(&gradient, pivot, case.unknowns);
    let mut curvature = Poly::zero();
    for term in equation.terms().filter(|term| term.degree() == 2) {
        let mut product = Poly::constant(term.coefficient.clone());
        for (var, power) in term.powers() {
            for _ in 0..power {
                product = product.times(&direction[place(var)], budget)?;
            }
        }
        curvature = &curvature + &product;
    }
    let formula = |index: usize| {
        let numerator = &curvature.scaled(&scaled(&point[index])) - &direction[index].scaled(&gradient[pivot]);
        Rc::new(Substitution::new(vars[index], &numerator, &curvature.scaled(&scale)))
    };

    let mut off_plane = case.clone();
    off_plane.remove(&equation);
    off_plane.unknowns += vars.len() - 1;
    // The direction of a point is its offset, scaled to the product with the gradient that all directions have.
    let common = gradient.iter().fold(Int::zero(), |common, slope| common.gcd(slope));
    for (index, new) in (0..vars.len()).filter(|&index| index != pivot).zip(case.unknowns..) {
        off_plane.meanings.push(Rc::new(Substitution::new(Var(new as u16), &offset(index).scaled(&common), &tangent)));
    }
    let formulas = (0..vars.len()).map(formula).collect();
    let tangent = tangent.primitive();
    let onto_plane = Rc::new(Substitution::solving(&tangent, vars[pivot]));
    let subcases = vec![
        Subcase { case: off_plane, assumptions: vec![Assumption::NonZero(tangent.clone())], substitutions: formulas },
        Subcase { case: case.clone(), assumptions: vec![Assumption::Zero(tangent)], substitutions: vec![onto_plane] },
    ];
    let point = vars.iter().copied().zip(point).collect();
    Ok(Progress::Divided(subcases, Happening::Parametrised { equation, point, subcases: Vec::new() }))
}

/// All d with gradient·d = gradient[pivot], in new parameters from the index `first_new` on.
fn directions(gradient: &[Int], pivot: usize, first_new: usize) -> Vec<Poly> {
    let common = gradient.iter().fold(Int::zero(), |common, slope| common.gcd(slope));
    let mut direction = vec![Poly::one(); gradient.len()];
    for (index, new) in (0..gradient.len()).filter(|&index| index != pivot).zip(first_new..) {
        let parameter = Poly::var(Var(new as u16));
        direction[index] = parameter.scaled(&(&gradient[pivot] / &common));
        direction[pivot] = &direction[pivot] - &parameter.scaled(&(&gradient[index] / &common));
    }
    direction
}
