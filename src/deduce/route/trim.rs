//! Taking out of a route what its end does not need. Each cut is tried by making all later arguments again.

use std::rc::Rc;

use super::greedy::Goal;
use super::{Move, Planner};
use crate::deduce::clues::{Clues, Knowledge, is_letter, members};
use crate::deduce::technique::Level;

/// The moves made anew from this start, up to the goal. `None` if one fails or the goal is missed.
pub fn replay(
    clues: &Clues,
    moves: &[Move],
    mut knowledge: Knowledge,
    goal: Goal,
    ceiling: Level,
) -> Option<Vec<Move>> {
    let mut replayed = Vec::new();
    for old in moves {
        if goal.is_reached(&knowledge) || knowledge.is_impossible() {
            break;
        }
        if old.concluding(&knowledge) != knowledge {
            let new = old.repeated(clues, &knowledge, ceiling)?;
            knowledge = new.after(clues, &knowledge);
            replayed.push(new);
        }
    }
    goal.is_reached(&knowledge).then_some(replayed)
}

/// A route that is being improved.
struct Draft<'a> {
    planner: &'a Planner<'a>,
    goal: Goal,
    ceiling: Level,
    moves: Vec<Move>,
    effort: u32,
}

impl<'a> Draft<'a> {
    fn new(planner: &'a Planner, moves: Vec<Move>, goal: Goal, ceiling: Level) -> Self {
        Self { effort: planner.effort(&moves), planner, goal, ceiling, moves }
    }

    fn before(&self, index: usize) -> Knowledge {
        self.planner.end_of(&self.moves[..index])
    }

    /// Puts other moves in place of those from `index` on, if they get there for less effort.
    fn offer(&mut self, index: usize, tail: &[Move]) {
        let Some(tail) = replay(self.planner.clues, tail, self.before(index), self.goal, self.ceiling) else { return };
        let moves = [&self.moves[..index], &tail].concat();
        let effort = self.planner.effort(&moves);
        if effort < self.effort {
            (self.moves, self.effort) = (moves, effort);
        }
    }

    fn offer_in_place(&mut self, index: usize, other: Move) {
        self.offer(index, &[&[other], &self.moves[index + 1..]].concat());
    }

    /// From the end, since a move is needed only for later ones.
    fn drop_moves(&mut self) {
        for index in (0..self.moves.len()).rev() {
            if let Some(tail) = self.moves.get(index + 1..).map(<[Move]>::to_vec) {
                self.offer(index, &tail);
            }
        }
    }

    fn drop_conclusions(&mut self) {
        for index in (0..self.moves.len()).rev() {
            let before = self.before(index.min(self.moves.len()));
            let Some(concluded) = self.moves.get(index).map(|own| before.wider_than(&own.concluding(&before))) else {
                continue;
            };
            if let Move::Suppose { letter, digit, chain } = self.moves[index].clone() {
                let inner = self.planner.from(self.planner.clues.supposing(&before, letter, digit));
                let chain = inner.shortest_chain(chain);
                self.offer_in_place(index, Move::Suppose { letter, digit, chain });
            }
            // A digit that is found is always said.
            let after = self.moves[index].concluding(&before);
            let is_optional = |&var: &usize| concluded.count_ones() > 1 && (!is_letter(var) || after.count(var) > 1);
            for var in members(concluded).filter(is_optional) {
                if let Some(Move::Apply { finding, kept }) = self.moves.get(index).cloned() {
                    self.offer_in_place(index, Move::Apply { finding, kept: kept & concluded & !(1 << var) });
                }
            }
        }
    }

    /// Moves on one line are cheaper side by side, where they make one step.
    fn bring_together(&mut self) {
        let line = |next: &Move| match next {
            Move::Apply { finding, .. } => finding.uses.first().map(|used| used.view.line),
            _ => None,
        };
        let mut later = 2;
        while later < self.moves.len() {
            let own = line(&self.moves[later]).filter(|&own| line(&self.moves[later - 1]) != Some(own));
            if let Some(earlier) = own.and_then(|own| self.moves[..later].iter().rposition(|m| line(m) == Some(own))) {
                let (mut delayed, mut advanced) = (self.moves.clone(), self.moves.clone());
                delayed[earlier..later].rotate_left(1);
                advanced[earlier + 1..=later].rotate_right(1);
                self.offer(earlier, &delayed[earlier..]);
                self.offer(earlier, &advanced[earlier..]);
            }
            later += 1;
        }
    }
}

pub fn without_detours(planner: &Planner, moves: Vec<Move>, goal: Goal, ceiling: Level) -> Vec<Move> {
    let mut draft = Draft::new(planner, moves, goal, ceiling);
    draft.drop_moves();
    draft.moves
}

/// With only the conclusions that are used, and with moves on one line together.
pub fn polished(planner: &Planner, moves: Vec<Move>, goal: Goal, ceiling: Level) -> Vec<Move> {
    let mut draft = Draft::new(planner, moves, goal, ceiling);
    draft.bring_together();
    draft.drop_moves();
    draft.drop_conclusions();
    draft.moves
}

impl Move {
    /// The same argument where other things are known, if it still tells something.
    pub fn repeated(&self, clues: &Clues, knowledge: &Knowledge, ceiling: Level) -> Option<Self> {
        let repeated = match *self {
            Self::Apply { ref finding, kept } => {
                Self::Apply { finding: Rc::new(finding.repeated(clues, knowledge, ceiling)?), kept }
            }
            Self::Table(ref table) => {
                Self::Table(Rc::new(table.repeated(clues, knowledge).filter(|table| table.level() <= ceiling)?))
            }
            Self::Suppose { letter, digit, ref chain } => {
                let start = clues.supposing(knowledge, letter, digit);
                Self::Suppose { letter, digit, chain: replay(clues, chain, start, Goal::Contradiction, Level::Hard)? }
            }
        };
        (repeated.concluding(knowledge) != *knowledge).then_some(repeated)
    }
}
