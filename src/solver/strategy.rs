//! Which unknowns to eliminate first.

use itertools::Itertools;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::system::System;
use crate::algebra::{Poly, Var};

/// How the substitution steps choose among the unknowns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Strategy {
    /// As in the paper: always the shortest equation. Degrees grow, and what is left has to be split.
    Paper,
    /// Keeps a few unknowns as parameters, such that the system is linear in all others. That gives the
    /// general solution if the others are enough to solve it; if not, the remaining equations are split.
    General,
}

impl Strategy {
    /// The unknowns that are eliminated last.
    pub(super) fn parameters(self, system: &System) -> Vec<Var> {
        if !system.linear.is_empty() {
            return system.vars().filter(|var| !system.linear.contains(var)).collect();
        }
        if self == Self::Paper {
            return Vec::new();
        }
        let mut parameters = nonlinear_cover(system);
        // Such an equation ties its unknowns, and only a substitution from another one can make it linear.
        let is_tie = |poly: &&Poly| poly.degrees().all(|(var, degree)| degree > 1 && parameters.contains(&var));
        let tied: Vec<Var> = system.equations.iter().filter(is_tie).flat_map(Poly::vars).copied().collect();
        parameters.retain(|&var| !tied.contains(&var) || system.equations.iter().all(|poly| poly.degree(var) != 1));
        parameters
    }
}

/// A small set of unknowns such that no term has degree 2 or more in the others, chosen greedily.
fn nonlinear_cover(system: &System) -> Vec<Var> {
    let terms = system.equations.iter().flat_map(|equation| equation.terms());
    let mut nonlinear = terms.map(|term| term.powers().collect_vec()).collect_vec();
    let unknowns = system.equations.iter().flat_map(Poly::vars).max().map_or(0, |var| var.index() + 1);
    let mut parameters = Vec::new();
    loop {
        nonlinear.retain(|powers| powers.len() > 1 || powers.iter().any(|power| power.1 > 1));
        let mut occurrences = vec![0_usize; unknowns];
        for powers in nonlinear.iter().map(Vec::as_slice).collect::<FxHashSet<_>>() {
            for (var, _) in powers {
                occurrences[var.index()] += 1;
            }
        }
        let counted = occurrences.into_iter().zip((0..=u16::MAX).map(Var));
        let Some((1.., most_frequent)) = counted.max() else { return parameters };
        parameters.push(most_frequent);
        for powers in &mut nonlinear {
            powers.retain(|&(var, _)| var != most_frequent);
        }
    }
}
