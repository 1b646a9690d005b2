//! From the general solution of the conditions to a basis.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use crate::algebra::{Poly, Var};
use crate::differential::expression::{Calculator, Done, Expr, FunctionId, Monomial, grouped, monomial, number};
use crate::differential::solver::Case;

/// A vector field, by its components.
pub type Field = Vec<Expr>;

pub struct Algebra {
    /// They are linearly independent.
    pub generators: Vec<Field>,
    pub families: Vec<Family>,
}

/// The symmetries that have free functions, or constants under conditions.
pub struct Family {
    pub generator: Field,
    pub free: Vec<FunctionId>,
    pub conditions: Vec<Poly>,
}

/// The case is linear and homogeneous, so functions that share no condition give symmetries of their own.
pub fn algebra(calc: &Calculator, case: &Case, components: &[FunctionId]) -> Done<Algebra> {
    let value = |&component: &FunctionId| match case.values.iter().find(|(own, _)| *own == component) {
        Some((_, value)) => Ok(value.clone()),
        None => calc.plain(component).map(|var| Poly::var(var).into()),
    };
    let general: Field = components.iter().map(value).try_collect()?;
    let functions_of = |poly: &Poly| calc.unknowns_of(&poly.clone().into());
    let mut groups = case.free.iter().map(|&function| BTreeSet::from([function])).collect_vec();
    for tied in case.equations.iter().map(|equation| functions_of(equation)).filter(|tied| !tied.is_empty()) {
        let joined = groups.extract_if(.., |group| !group.is_disjoint(&tied)).flatten().collect();
        groups.push(joined);
    }
    let (mut generators, mut families) = (Vec::new(), Vec::new());
    for group in groups {
        let is_tied = |equation: &Poly| !functions_of(equation).is_disjoint(&group);
        let conditions = case.equations.iter().map(|equation| Poly::clone(equation)).filter(is_tied).collect_vec();
        let is_constant = conditions.is_empty() && group.iter().all(|&own| calc.function(own).variables.is_empty());
        let rule = |var: Var| {
            let jet = calc.derivative_of(var).filter(|_| calc.has_unknown(var));
            Ok(jet.and_then(|jet| {
                if group.contains(&jet.function) { is_constant.then(|| number(1)) } else { Some(number(0)) }
            }))
        };
        let generator: Field = general.iter().map(|component| calc.replace(component, &rule)).try_collect()?;
        if is_constant {
            generators.push(generator);
        } else if generator.iter().any(|component| !component.numerator().is_zero()) {
            families.push(Family { generator, free: group.into_iter().collect(), conditions });
        }
    }
    Ok(Algebra { generators: plainest_basis(calc, generators)?, families })
}

/// The terms of a field: its components by the functions of the variables, over one denominator for all fields.
type Terms = BTreeMap<(usize, Monomial), Expr>;

/// Drops what depends on the others, and shortens each by the others.
fn plainest_basis(calc: &Calculator, fields: Vec<Field>) -> Done<Vec<Field>> {
    let width = fields.first().map_or(1, Vec::len);
    let is_varying = |var: Var| !calc.entry(var).variables.is_empty();
    let (numerators, below) = calc.over_one_line(&fields.concat())?;
    let as_terms = |field: &[Poly]| -> Terms {
        let parts = field
            .iter()
            .enumerate()
            .flat_map(|(place, poly)| grouped(poly, is_varying).into_iter().map(move |part| (place, part)));
        parts.map(|(place, (powers, weight))| ((place, powers), weight.into())).collect()
    };
    // Gaussian elimination: each has a term that no later one has.
    let mut basis: Vec<Terms> = Vec::new();
    let mut pivots = Vec::new();
    for mut terms in numerators.chunks(width).map(as_terms).sorted_by_key(Terms::len) {
        for (other, pivot) in basis.iter().zip(&pivots) {
            terms = without_term(calc, &terms, other, pivot)?;
        }
        let Some((pivot, _)) = terms.iter().min_by_key(|(_, weight)| calc.has_given(weight.numerator())) else {
            continue;
        };
        pivots.push(pivot.clone());
        basis.push(terms);
    }
    while let Some((place, shorter)) = shortening(calc, &basis)? {
        basis[place] = shorter;
    }
    let fields: Vec<Field> = basis.iter().map(|terms| as_field(calc, terms, width, &below)).try_collect()?;
    let size = |field: &Field| {
        field.iter().map(|own| own.numerator().term_count() as u32 + own.numerator().total_degree()).sum::<u32>()
    };
    Ok(fields
        .into_iter()
        .sorted_by_key(|field| (size(field), field.iter().position(|own| !own.numerator().is_zero())))
        .collect())
}

fn shortening(calc: &Calculator, basis: &[Terms]) -> Done<Option<(usize, Terms)>> {
    for ((place, terms), (_, other)) in
        basis.iter().enumerate().cartesian_product(basis.iter().enumerate()).filter(|(a, b)| a.0 != b.0)
    {
        for (key, _) in
            other.iter().filter(|(key, weight)| terms.contains_key(key) && !calc.has_given(weight.numerator()))
        {
            let shorter = without_term(calc, terms, other, key)?;
            if shorter.len() < terms.len() {
                return Ok(Some((place, shorter)));
            }
        }
    }
    Ok(None)
}

fn without_term(calc: &Calculator, terms: &Terms, other: &Terms, key: &(usize, Monomial)) -> Done<Terms> {
    let mut rest = terms.clone();
    if let Some(own) = terms.get(key) {
        calc.add_multiple(&mut rest, &calc.divide(own, &other[key])?.negated(), other)?;
    }
    Ok(rest)
}

/// Scaled so that its weights have no denominator and no common factor, and the first is positive.
fn as_field(calc: &Calculator, terms: &Terms, width: usize, below: &Poly) -> Done<Field> {
    let weights = calc.over_one_line(&terms.values().cloned().collect_vec())?.0;
    let common = weights.iter().try_fold(Poly::zero(), |gcd, weight| gcd.gcd(weight, calc.budget))?;
    let steady = grouped(below, |var| !calc.entry(var).variables.is_empty()).into_values();
    let below = below.without_factor(
        &steady.into_iter().try_fold(Poly::zero(), |gcd, own| gcd.gcd(&own, calc.budget))?,
        calc.budget,
    )?;
    let mut above = vec![Poly::zero(); width];
    for ((place, powers), weight) in terms.keys().zip(&weights) {
        let term = monomial(powers).times(&weight.without_factor(&common, calc.budget)?, calc.budget)?;
        above[*place] = &above[*place] + &term;
    }
    let field: Field = above.iter().map(|own| calc.quotient(own, &below)).try_collect()?;
    let is_negative = field.iter().map(Expr::numerator).find(|own| !own.is_zero()).is_some_and(Poly::starts_negative);
    Ok(if is_negative { field.iter().map(Expr::negated).collect() } else { field })
}
