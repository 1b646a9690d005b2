//! How hard a puzzle is.

use serde::{Deserialize, Serialize};

use super::candidates::Candidates;
use super::explain::{Unexplained, sole_solution};
use super::inoue::{BasicStep, Invariant, Measures, Ranks};
use super::reasoner::Reasoner;
use super::supposition::{suppose, wrong_digits};
use super::technique::Level;
use crate::puzzle::Cryptarithm;

/// The states that each measure may look at. The virtual invariant is meant for small searches only.
const MOST_STATES: usize = 20_000;
const MOST_STATES_FOR_VIRTUAL: usize = 1000;

/// A puzzle's level, and the measures of Nakano et al. with all techniques short of suppositions
/// as the basic closure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grade {
    /// By the hardest technique needed.
    pub level: Level,
    /// The computable Inoue invariant.
    pub inoue: Option<Invariant>,
    /// The virtual Inoue invariant.
    pub virtual_inoue: Option<Invariant>,
    /// The rounds of the basic closure, if that solves the puzzle.
    pub basic_rank: Option<u32>,
    /// The s of the (s, t)-rank: 0 without suppositions, `None` if they have to be nested.
    pub strategy_rank: Option<u32>,
    /// The t of the (s, t)-rank.
    pub strategy_rounds: Option<u32>,
    /// The measures that are `None` because their search was cut short.
    pub cut_short: Vec<String>,
}

/// Grades a puzzle that has exactly one solution. Renaming its letters changes nothing.
pub fn grade(puzzle: &Cryptarithm) -> Result<Grade, Unexplained> {
    let reasoner = Reasoner::new(puzzle);
    sole_solution(puzzle, &reasoner)?;
    let start = reasoner.start();
    let mut measures = Measures::new(&reasoner, start.sets());
    let inoue = measures.computable(MOST_STATES);
    let ranks = measures.ranks(MOST_STATES);
    let virtual_inoue = measures.virtual_invariant(MOST_STATES_FOR_VIRTUAL);
    let (basic_rank, strategy_rank, strategy_rounds) = match ranks {
        Some(Ranks::Basic(rounds)) => (Some(rounds), Some(0), None),
        Some(Ranks::Strategy { s, t }) => (None, Some(s), Some(t)),
        Some(Ranks::Infinite) | None => (None, None, None),
    };
    let searches =
        [("inoue", inoue.is_none()), ("strategy_rank", ranks.is_none()), ("virtual_inoue", virtual_inoue.is_none())];
    let cut_short = searches.into_iter().filter(|search| search.1).map(|search| search.0.to_owned()).collect();
    Ok(Grade {
        level: level(&reasoner, Level::Hard).0,
        inoue,
        virtual_inoue,
        basic_rank,
        strategy_rank,
        strategy_rounds,
        cut_short,
    })
}

/// The level, or the one above `hardest` if that is not enough; and how far the techniques got.
fn level(reasoner: &Reasoner, hardest: Level) -> (Level, Candidates) {
    let mut level = Level::Easy;
    let end = reasoner.propagate(reasoner.start(), hardest, |_, used| level = level.max(used));
    (if end.is_solved() { level } else { Level::EACH[hardest as usize + 1] }, end)
}

/// What the generator needs to know of a unique puzzle.
pub(crate) struct Demand {
    /// At most one above the level that was asked about.
    pub level: Level,
    /// Whether suppositions are needed inside suppositions. Only looked into when asked about experts.
    pub needs_nesting: bool,
    pub rules_tried: u64,
}

pub(crate) fn demand(puzzle: &Cryptarithm, hardest: Level) -> Demand {
    let reasoner = Reasoner::new(puzzle);
    let (level, mut candidates) = level(&reasoner, hardest.min(Level::Hard));
    if let (Level::Expert, Level::Expert, Ok(solution)) = (level, hardest, sole_solution(puzzle, &reasoner)) {
        let close = |candidates| reasoner.propagate(candidates, Level::Hard, |_, _| {});
        let refuted = |state: Candidates| {
            wrong_digits(&state, &solution)
                .find(|&(letter, digit)| close(suppose(&state, letter, digit)).is_impossible())
        };
        while let Some((letter, digit)) = refuted(candidates) {
            candidates = close(candidates.within(letter, !(1 << digit)).settled());
        }
    }
    Demand { level, needs_nesting: !candidates.is_solved(), rules_tried: reasoner.rules_tried() }
}

impl BasicStep for Reasoner {
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>> {
        let narrowed = self.sweep(&Candidates::new(possible).settled()).settled();
        (!narrowed.is_impossible()).then(|| narrowed.sets().to_vec())
    }
}
