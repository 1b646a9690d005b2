//! The difficulty measures of Nakano et al., for any puzzle whose variables each take one of a few values.
//!
//! The paper states them for ideals of Boolean polynomials. Such ideals are radical, so a variable's
//! minimal polynomial says no more than which values it can take, and sets of values are all that is
//! needed here. A puzzle supplies the [`BasicStep`]; `examples/sudoku.rs` does so for Sudoku.

mod ranks;
mod tree;

use std::fmt;
use std::rc::Rc;

use rustc_hash::FxHashMap;

pub use ranks::Ranks;
pub use tree::Invariant;

/// One round of a puzzle's basic reasoning: the paper's Ψ₀.
pub trait BasicStep {
    /// Takes for each variable a set of values, one bit each, and returns the subsets that one round leaves.
    /// `None` on a contradiction.
    ///
    /// # Panics
    /// [`Measures`] may panic unless the result has one set for each variable, and each is a subset of the one given.
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>>;
}

type State = Rc<[u16]>;

/// The search looked at as many states as it may.
struct CutShort;

/// Computes the measures of one puzzle, sharing work between them. Each takes the number of further
/// states that it may look at, and gives `None` if those were not enough.
pub struct Measures<'a, Puzzle> {
    puzzle: &'a Puzzle,
    start: State,
    narrowed: FxHashMap<State, Option<State>>,
    most_states: usize,
}

impl<'a, Puzzle: BasicStep> Measures<'a, Puzzle> {
    /// `start` has the values that each variable may take before any reasoning.
    pub fn new(puzzle: &'a Puzzle, start: &[u16]) -> Self {
        Self { puzzle, start: start.into(), narrowed: FxHashMap::default(), most_states: 0 }
    }

    fn allow(&mut self, further_states: usize) -> State {
        self.most_states = self.narrowed.len().saturating_add(further_states);
        self.start.clone()
    }

    fn narrow(&mut self, state: &State) -> Result<Option<State>, CutShort> {
        if let Some(known) = self.narrowed.get(state) {
            return Ok(known.clone());
        }
        if self.narrowed.len() >= self.most_states {
            return Err(CutShort);
        }
        let narrowed: Option<State> = self.puzzle.narrow(state).map(Rc::from);
        self.narrowed.insert(state.clone(), narrowed.clone());
        Ok(narrowed)
    }

    /// The basic closure, `None` for a contradiction, and the rounds it took to get there.
    fn close(&mut self, mut state: State) -> Result<(Option<State>, u32), CutShort> {
        let mut rounds = 0;
        loop {
            match self.narrow(&state)? {
                None => return Ok((None, rounds + 1)),
                Some(next) if next == state => return Ok((Some(state), rounds)),
                Some(next) => (state, rounds) = (next, rounds + 1),
            }
        }
    }
}

fn is_solved(state: &[u16]) -> bool {
    state.iter().all(|values| values.is_power_of_two())
}

/// The state with the variable at each of its values in turn.
fn branches(state: &State, variable: usize) -> impl Iterator<Item = State> + use<> {
    let state = state.clone();
    let values = state[variable];
    (0..u16::BITS).map(|bit| 1 << bit).filter(move |value| values & value != 0).map(move |value| {
        let mut branch = state.to_vec();
        branch[variable] = value;
        branch.into()
    })
}

fn undecided(state: &[u16]) -> impl Iterator<Item = usize> + '_ {
    (0..state.len()).filter(|&variable| state[variable].count_ones() > 1)
}

impl<Puzzle> fmt::Debug for Measures<'_, Puzzle> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Measures")
            .field("start", &self.start)
            .field("states", &self.narrowed.len())
            .finish_non_exhaustive()
    }
}
