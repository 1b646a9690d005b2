//! Families that lie within others.
//!
//! A case distinction leaves an inequality on one family, and what that excludes as another. But a family's
//! formulas solve the equations wherever their denominators are not zero. If they also give the whole of
//! another family, the two are one, under the denominators and the system's own inequalities alone.

use std::cmp::Reverse;
use std::rc::Rc;

use super::family::Family;
use super::inequalities::sum_of_squares;
use super::system::System;
use crate::algebra::{Budget, Overrun, Poly};

/// A family that is left after merging.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Merged {
    /// Its place in the list that was given.
    pub index: usize,
    /// With fewer inequalities if it has taken in others.
    pub family: Rc<Family>,
    /// The places of those.
    pub absorbed: Vec<usize>,
}

/// The same solutions in as few families as can be proven within the budget, those with most parameters first.
///
/// # Panics
/// The families must be those of `system`. If they have fewer unknowns, [`Family::member`] of a merged one may panic.
pub fn merge(system: &System, families: &[Rc<Family>], budget: &Budget) -> Vec<Merged> {
    let mut order: Vec<usize> = (0..families.len()).collect();
    order.sort_by_key(|&index| Reverse(families[index].free().len()));
    let mut kept: Vec<Merged> = Vec::new();
    for index in order {
        let family = &families[index];
        match host(system, &kept, family, budget).ok().flatten() {
            Some((place, widened)) => {
                kept[place].family = Rc::new(widened);
                kept[place].absorbed.push(index);
            }
            None => kept.push(Merged { index, family: family.clone(), absorbed: Vec::new() }),
        }
    }
    kept
}

fn host(system: &System, kept: &[Merged], guest: &Family, budget: &Budget) -> Result<Option<(usize, Family)>, Overrun> {
    let Ok(member) = guest.witness(budget)? else { return Ok(None) };
    for (place, Merged { family, .. }) in kept.iter().enumerate() {
        if family.unknowns() > guest.unknowns() {
            continue;
        }
        let denominators: Vec<Poly> = family.chain().iter().map(|link| link.denominator.clone()).collect();
        let parameters: Vec<_> = family.free().iter().map(|var| member[var.index()].clone()).collect();
        budget.spend(family.evaluation_work())?;
        // One member rules out nearly every pair at once.
        if !family.with_nonzero(Vec::new()).member(&parameters).is_ok_and(|own| member.starts_with(&own))
            || !meets_chain(guest, family, budget)?
            || !guest.follow(&denominators, budget)?.is_subset(&guest.follow(guest.nonzero(), budget)?)
        {
            continue;
        }
        let alternatives = system.one_nonzero.iter().map(|members| sum_of_squares(members, budget));
        let nonzero = system.nonzero.iter().cloned().chain(denominators).map(Ok).chain(alternatives);
        return Ok(Some((place, family.with_nonzero(nonzero.collect::<Result<_, _>>()?))));
    }
    Ok(None)
}

/// Whether each substitution of `host` holds on all of `guest`.
fn meets_chain(guest: &Family, host: &Family, budget: &Budget) -> Result<bool, Overrun> {
    for link in host.chain().iter().filter(|link| !guest.chain().contains(link)) {
        if !guest.chain().iter().try_fold(link.equation(budget)?, |poly, later| later.apply(&poly, budget))?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}
