//! Points, and multiples of a point, that another family approaches as one parameter goes where it may not be.

use itertools::Itertools;

use crate::algebra::{Budget, Overrun, Poly, Rational, RationalFunction, Var};
use crate::format::{Limit, Listing};

type Values = Vec<RationalFunction>;

/// How one of `hosts` approaches `guest` in the first `given` unknowns, if that is seen.
pub(super) fn limit_among(
    guest: &Listing,
    hosts: &[Listing],
    given: usize,
    budget: &Budget,
) -> Result<Option<Limit>, Overrun> {
    if guest.is_chain || guest.free.len() > 1 {
        return Ok(None);
    }
    let own = values(guest, given, budget)?;
    for host in hosts.iter().filter(|host| !host.is_chain && host.free.len() > guest.free.len()) {
        let other = values(host, given, budget)?;
        let (target, moving) = if guest.free.is_empty() {
            (own.clone(), other)
        } else if is_cone(guest, &own)
            && is_cone(host, &other)
            && let Some(place) = own.iter().position(|value| !value.numerator().is_zero())
            && let (Some(target), Some(moving)) = (ratios(&own, place, budget)?, ratios(&other, place, budget)?)
        {
            (target, moving)
        } else {
            continue;
        };
        for (parameter, value) in excluded(host) {
            let limits: Option<Values> =
                moving.iter().map(|one| limit(one, parameter, value.as_ref(), budget)).try_collect()?;
            if limits.is_some_and(|limits| limits == target) {
                return Ok(Some(Limit { case: host.case.clone(), parameter, value }));
            }
        }
    }
    Ok(None)
}

fn values(listing: &Listing, given: usize, budget: &Budget) -> Result<Values, Overrun> {
    let value = |var: Var| match listing.values.iter().find(|value| value.0 == var) {
        Some((_, above, below)) => RationalFunction::new(above, below, budget),
        None => Ok(Poly::var(var).into()),
    };
    budget.spend(1000)?;
    (0..=u16::MAX).take(given).map(Var).map(value).collect()
}

/// Whether all values are proportional to one of the parameters.
fn is_cone(listing: &Listing, values: &Values) -> bool {
    let scales = |var, value: &RationalFunction| {
        value.denominator().degree(var) == 0 && value.numerator().terms().all(|term| term.exponent(var) == 1)
    };
    listing.free.iter().any(|&var| values.iter().all(|value| scales(var, value)))
}

fn ratios(values: &Values, place: usize, budget: &Budget) -> Result<Option<Values>, Overrun> {
    values.iter().map(|value| value.over(&values[place], budget)).try_collect()
}

/// Each parameter with infinity, which is `None`, and with the numbers that it must not be.
fn excluded(listing: &Listing) -> Vec<(Var, Option<Rational>)> {
    let root = |poly: &Poly| {
        let var = *poly.vars().iter().exactly_one().ok().filter(|&&var| poly.degree(var) == 1)?;
        Some((var, Some(Rational::new(-poly.coefficient_of(var, 0).content(), poly.coefficient_of(var, 1).content()))))
    };
    listing.nonzero.iter().filter_map(root).chain(listing.free.iter().map(|&var| (var, None))).collect()
}

/// `None` at a pole.
fn limit(
    function: &RationalFunction,
    var: Var,
    value: Option<&Rational>,
    budget: &Budget,
) -> Result<Option<RationalFunction>, Overrun> {
    let (above, below) = (function.numerator(), function.denominator());
    match value {
        None if above.degree(var) > below.degree(var) => Ok(None),
        None => RationalFunction::new(
            &above.coefficient_of(var, below.degree(var)),
            &below.leading_coefficient(var),
            budget,
        )
        .map(Some),
        Some(value) if below.at(var, value, budget)?.is_zero() => Ok(None),
        Some(value) => {
            let value = RationalFunction::from(value);
            function.substitute(var, value.numerator(), value.denominator(), budget).map(Some)
        }
    }
}
