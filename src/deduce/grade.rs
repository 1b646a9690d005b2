//! How hard a puzzle is.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::clues::{ALL_DIGITS, Clues};
use super::explain::explain;
use super::inoue::{BasicStep, Invariant, Measures, Ranks};
use super::level::{Rating, rate};
use super::methods::findings;
use super::plain::{self, Reasoner};
use super::sole_solution::Unexplained;
use super::technique::{Level, Technique};
use crate::puzzle::Cryptarithm;

/// The states that each measure may look at. The virtual invariant is meant for small searches only.
const MOST_STATES: usize = 20_000;
const MOST_STATES_FOR_VIRTUAL: usize = 1000;
/// Under other rules a state costs with the square of its symbols, so this is divided by that.
const PLAIN_STATES: usize = 20_000;

/// A puzzle's level, and the measures of Nakano et al. with the easy and medium techniques, short of
/// tables, as the basic closure.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Grade {
    /// By the hardest technique needed, and the effort of the whole route.
    pub level: Level,
    /// A finer mark, which orders puzzles within a level and across levels. Medium starts at 100, hard at 200 and expert
    /// at 300.
    #[serde(default)]
    pub effort: u32,
    /// Those that its explanation needs, in the order in which they first come up.
    #[serde(default)]
    pub techniques: Vec<Technique>,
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
    let techniques = explain(puzzle)?.iter().map(|step| step.technique).unique().collect();
    let Rating { level, effort } = rate(puzzle);
    let count = puzzle.letters().len();
    let (inoue, ranks, virtual_inoue) = if plain::is_needed(puzzle) {
        measure(&Reasoner::new(puzzle), &vec![puzzle.rules().all_digits(); count], PLAIN_STATES / count.pow(2).max(1))
    } else {
        measure(&Rounds(Clues::new(puzzle)), &vec![ALL_DIGITS; count], MOST_STATES)
    };
    let (basic_rank, strategy_rank, strategy_rounds) = match ranks {
        Some(Ranks::Basic(rounds)) => (Some(rounds), Some(0), None),
        Some(Ranks::Strategy { s, t }) => (None, Some(s), Some(t)),
        Some(Ranks::Infinite) | None => (None, None, None),
    };
    let searches =
        [("inoue", inoue.is_none()), ("strategy_rank", ranks.is_none()), ("virtual_inoue", virtual_inoue.is_none())];
    let cut_short = searches.into_iter().filter(|search| search.1).map(|search| search.0.to_owned()).collect();
    Ok(Grade { level, effort, techniques, inoue, virtual_inoue, basic_rank, strategy_rank, strategy_rounds, cut_short })
}

fn measure(
    step: &impl BasicStep,
    start: &[u16],
    most_states: usize,
) -> (Option<Invariant>, Option<Ranks>, Option<Invariant>) {
    let mut measures = Measures::new(step, start);
    (
        measures.computable(most_states),
        measures.ranks(most_states),
        measures.virtual_invariant(most_states.min(MOST_STATES_FOR_VIRTUAL)),
    )
}

/// The puzzle as the measures see it: sets of digits, which the easy and medium techniques narrow.
struct Rounds<'a>(Clues<'a>);

impl BasicStep for Rounds<'_> {
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>> {
        let Self(clues) = self;
        let given = possible.iter().enumerate().fold(clues.start, |known, (letter, &set)| known.within(letter, set));
        let mut knowledge = clues.settled(given);
        // The measures keep no carries, so these are found again until the letters learn something.
        while !knowledge.is_impossible() {
            let findings = findings(clues, &knowledge, Level::Medium);
            let all = findings.iter().fold(knowledge, |all, finding| all.learning(&finding.after, knowledge.open()));
            let before = std::mem::replace(&mut knowledge, clues.settled(all));
            if knowledge == before || knowledge.letter_sets() != before.letter_sets() {
                break;
            }
        }
        (!knowledge.is_impossible()).then(|| knowledge.letter_sets().to_vec())
    }
}
