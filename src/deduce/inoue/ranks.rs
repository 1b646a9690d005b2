//! The basic rank and the (s, t)-rank (Definitions 22 to 26).

use super::{BasicStep, CutShort, Measures, State, branches, is_solved, undecided};

/// How a puzzle with one solution ranks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ranks {
    /// The basic closure solves it in this many rounds. Its s-rank is 0.
    Basic(u32),
    /// Striking all values that `s` rounds refute, and closing, solves it when done `t` times.
    Strategy {
        /// The strategy rank.
        s: u32,
        /// The number of passes.
        t: u32,
    },
    /// Single suppositions do not solve it.
    Infinite,
}

impl<Puzzle: BasicStep> Measures<'_, Puzzle> {
    /// The basic rank or the (s, t)-rank.
    pub fn ranks(&mut self, most_states: usize) -> Option<Ranks> {
        let start = self.allow(most_states);
        self.find_ranks(start).ok()
    }

    fn find_ranks(&mut self, start: State) -> Result<Ranks, CutShort> {
        let (Some(closed), rounds) = self.close(start)? else { return Ok(Ranks::Infinite) };
        if is_solved(&closed) {
            return Ok(Ranks::Basic(rounds));
        }
        if self.passes_needed(closed.clone(), u32::MAX)?.is_none() {
            return Ok(Ranks::Infinite);
        }
        let mut s = 1;
        loop {
            match self.passes_needed(closed.clone(), s)? {
                Some(t) => return Ok(Ranks::Strategy { s, t }),
                None => s += 1,
            }
        }
    }

    /// How often the paper's Φ of this rank must be applied; `None` if it gets stuck.
    fn passes_needed(&mut self, mut state: State, rank: u32) -> Result<Option<u32>, CutShort> {
        let mut passes = 0;
        while !is_solved(&state) {
            let mut struck = state.to_vec();
            for variable in undecided(&state) {
                for branch in branches(&state, variable) {
                    if matches!(self.close(branch.clone())?, (None, rounds) if rounds <= rank) {
                        struck[variable] &= !branch[variable];
                    }
                }
            }
            match self.close(struck.into())?.0 {
                Some(next) if next != state => (state, passes) = (next, passes + 1),
                _ => return Ok(None),
            }
        }
        Ok(Some(passes))
    }
}
