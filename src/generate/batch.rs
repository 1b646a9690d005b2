//! Many different puzzles, made by any number of workers with the same result.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::candidate::Made;
use super::shortfall::Shortfall;
use crate::algebra::Random;
use crate::puzzle::{Frame, Numeral, Puzzle, Word};

/// After this many repeats in a row, the request is taken to have no more puzzles to give.
const MOST_REPEATS: usize = 200;
/// A search may be cut short by bad luck, but not this often in a row.
const MOST_FAILURES: usize = 3;

/// Hands out seeds, and takes the results back in the order of the seeds, however they arrive.
#[derive(Clone, Debug)]
pub struct Batch {
    wanted: usize,
    seeds: Random,
    next_seed: u64,
    handed_out: usize,
    taken: usize,
    /// The results that wait for their turn, by job.
    arrived: BTreeMap<usize, Result<Made, Shortfall>>,
    /// The boards so far, as text.
    seen: FxHashSet<(Frame, Vec<Numeral>)>,
    repeats: usize,
    failures: usize,
    shortfall: Option<Shortfall>,
}

impl Batch {
    /// A batch of `wanted` puzzles. The first is the one that `seed` gives alone.
    pub fn new(seed: u64, wanted: usize) -> Self {
        Self {
            wanted,
            seeds: Random::new(seed),
            next_seed: seed,
            handed_out: 0,
            taken: 0,
            arrived: BTreeMap::new(),
            seen: FxHashSet::default(),
            repeats: 0,
            failures: 0,
            shortfall: None,
        }
    }

    /// The number and the seed of the next job; `None` while the jobs under way may be enough.
    pub fn next_job(&mut self) -> Option<(usize, u64)> {
        let under_way = self.handed_out.saturating_sub(self.taken);
        if self.is_over() || self.seen.len() + under_way >= self.wanted {
            return None;
        }
        let job = (self.handed_out, self.next_seed);
        self.handed_out += 1;
        self.next_seed = self.seeds.below(Random::FRESH_SEEDS);
        Some(job)
    }

    /// Takes a job's result, and returns the puzzles whose turn has come.
    pub fn finish_job(&mut self, job: usize, result: Result<Made, Shortfall>) -> Vec<Made> {
        self.arrived.entry(job).or_insert(result);
        let mut ready = Vec::new();
        while !self.is_over()
            && let Some(result) = self.arrived.remove(&self.taken)
        {
            self.taken += 1;
            ready.extend(self.take(result));
        }
        ready
    }

    fn take(&mut self, result: Result<Made, Shortfall>) -> Option<Made> {
        match result {
            Ok(made) if self.seen.insert(up_to_renaming(&made.puzzle)) => {
                self.repeats = 0;
                self.failures = 0;
                return Some(made);
            }
            Ok(_) => {
                self.repeats += 1;
                let advice = || {
                    format!(
                        "The last {MOST_REPEATS} puzzles were all repeats. What may help: ask for fewer, \
                         or allow more digits or other operators."
                    )
                };
                self.shortfall = (self.repeats == MOST_REPEATS).then(|| Shortfall::NotFound(advice()));
            }
            Err(shortfall) => {
                self.failures += 1;
                self.shortfall = (self.seen.is_empty() || self.failures == MOST_FAILURES).then_some(shortfall);
            }
        }
        None
    }

    /// Whether the batch is complete or has given up.
    pub fn is_over(&self) -> bool {
        self.seen.len() >= self.wanted || self.shortfall.is_some()
    }

    /// Why it gave up, if it did.
    pub fn shortfall(&self) -> Option<&Shortfall> {
        self.shortfall.as_ref()
    }
}

/// The board with its letters named in the order in which they first occur.
pub(crate) fn up_to_renaming(puzzle: &Puzzle) -> (Frame, Vec<Numeral>) {
    let board = puzzle.board();
    let mut order = Vec::new();
    for letter in board.cells().iter().flat_map(Numeral::words).flat_map(Word::letters) {
        if !order.contains(&letter) {
            order.push(letter);
        }
    }
    let renamed = |symbol| {
        order.iter().position(|&letter| letter == symbol).map_or(symbol, |index| char::from(b'a' + index as u8))
    };
    (board.frame().clone(), board.cells().iter().map(|cell| cell.replace(renamed)).collect())
}
