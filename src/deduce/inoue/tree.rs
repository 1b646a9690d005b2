//! The Inoue invariants: the smallest tree of trial and error (Definitions 14 to 18).

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{BasicStep, CutShort, Measures, State, branches, undecided};

/// A tree's nodes, leaves and depth, compared in that order. (2, 1, 1) needs no trial at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Invariant(pub u32, pub u32, pub u32);

#[derive(Clone, Copy)]
enum Branching {
    Standard,
    Any,
}

impl<Puzzle: BasicStep> Measures<'_, Puzzle> {
    /// The computable invariant, which branches on the variables that the standard strategy allows.
    pub fn computable(&mut self, most_states: usize) -> Option<Invariant> {
        self.invariant(Branching::Standard, most_states)
    }

    /// The virtual invariant, which may branch on any variable.
    pub fn virtual_invariant(&mut self, most_states: usize) -> Option<Invariant> {
        self.invariant(Branching::Any, most_states)
    }

    fn invariant(&mut self, branching: Branching, most_states: usize) -> Option<Invariant> {
        let start = self.allow(most_states);
        // The root stands above the first closure.
        let Invariant(nodes, leaves, depth) = self.smallest_tree(start, branching, &mut FxHashMap::default()).ok()?;
        Some(Invariant(nodes + 1, leaves, depth))
    }

    fn smallest_tree(
        &mut self,
        state: State,
        branching: Branching,
        seen: &mut FxHashMap<State, Invariant>,
    ) -> Result<Invariant, CutShort> {
        const LEAF: Invariant = Invariant(1, 1, 1);
        let Some(state) = self.close(state)?.0 else { return Ok(LEAF) };
        if let Some(&tree) = seen.get(&state) {
            return Ok(tree);
        }
        let variables = match branching {
            Branching::Standard => self.standard_choice(&state)?,
            Branching::Any => undecided(&state).sorted_by_key(|&variable| state[variable].count_ones()).collect(),
        };
        let mut best: Option<Invariant> = None;
        'variables: for variable in variables {
            // Each branch counts as a leaf until it has been explored, which gives a lower bound to stop on.
            let width = state[variable].count_ones();
            let mut tree = Invariant(1 + width, width, 2);
            for branch in branches(&state, variable) {
                if best.is_some_and(|best| best <= tree) {
                    continue 'variables;
                }
                let below = self.smallest_tree(branch, branching, seen)?;
                tree = Invariant(tree.0 + below.0 - 1, tree.1 + below.1 - 1, tree.2.max(below.2 + 1));
            }
            best = Some(best.map_or(tree, |best| best.min(tree)));
        }
        Ok(*seen.entry(state).or_insert(best.unwrap_or(LEAF)))
    }

    /// Definition 17: fewest values; then most variables decided by one round in each branch; then most
    /// values ruled out for the rest.
    fn standard_choice(&mut self, state: &State) -> Result<Vec<usize>, CutShort> {
        let value_count = self.start.iter().fold(0, |all, values| all | values).count_ones();
        let mut scored = Vec::new();
        for variable in undecided(state).min_set_by_key(|&variable| state[variable].count_ones()) {
            let (mut decided, mut ruled_out) = (0, 0);
            for branch in branches(state, variable) {
                // A contradictory branch has no minimal polynomials, so it adds nothing.
                let Some(narrowed) = self.narrow(&branch)? else { continue };
                decided += narrowed.len() - undecided(&narrowed).count();
                ruled_out += undecided(&narrowed).map(|other| value_count - narrowed[other].count_ones()).sum::<u32>();
            }
            scored.push((variable, (decided, ruled_out)));
        }
        Ok(scored.into_iter().max_set_by_key(|score| score.1).into_iter().map(|score| score.0).collect())
    }
}
