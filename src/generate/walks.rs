//! One walk after another, each steered by how good its boards turn out.

use super::fitting::{Aim, Walk};
use crate::algebra::Random;
use crate::puzzle::{Grid, Numbers};

/// The work for each cell that the first walk may spend without a board. Later walks get more.
const WORK_PER_CELL: u64 = 200_000;
/// After this many boards that are no better, a fresh start is more promising.
const MOST_STALE_BOARDS: usize = 40;

#[derive(Default)]
pub(super) struct Walks {
    current: Option<Walk>,
    /// The work that the current walk may still spend on its next board.
    patience: u64,
    /// The walk as it stood at its best board, and how far that was from the goal.
    best: Option<(u64, Walk)>,
    stale_boards: usize,
    /// The walks that ended without any board.
    setbacks: usize,
    /// The work of all of them.
    pub work: u64,
}

impl Walks {
    /// The next board, if there is one within this much work. `aim` is given the number of setbacks.
    pub fn next(
        &mut self,
        grid: &Grid,
        aim: impl FnOnce(usize, &mut Random) -> Option<Aim>,
        work: u64,
        random: &mut Random,
    ) -> Option<Numbers> {
        let start = self.work;
        if self.current.is_none() {
            self.current = aim(self.setbacks, random).and_then(|aim| Walk::new(grid, aim, random));
            (self.patience, self.best, self.stale_boards) = (self.full_patience(grid), None, 0);
        }
        let Some(walk) = &mut self.current else {
            self.work += work;
            return None;
        };
        let numbers = walk.next(&mut self.work, start + work, random);
        self.patience = self.patience.saturating_sub(self.work - start);
        if numbers.is_some() {
            self.patience = self.full_patience(grid) / 4;
        } else if self.patience == 0 {
            self.setbacks += usize::from(self.best.is_none());
            self.current = None;
        }
        numbers
    }

    fn full_patience(&self, grid: &Grid) -> u64 {
        WORK_PER_CELL * grid.cells().len() as u64 * (1 + self.setbacks as u64)
    }

    /// Says how far the last board was from the goal. Unless it was the nearest yet, the walk goes back to that one.
    pub fn steer(&mut self, distance: u64) {
        let Some(walk) = &mut self.current else { return };
        self.stale_boards += 1;
        match &self.best {
            Some((least, best)) if *least < distance => *walk = best.clone(),
            best => {
                if best.as_ref().is_none_or(|(least, _)| distance < *least) {
                    self.stale_boards = 0;
                }
                self.best = Some((distance, walk.clone()));
            }
        }
        if self.stale_boards > MOST_STALE_BOARDS {
            self.current = None;
        }
    }
}
