//! Taking the best next move again and again.

use super::Move;
use super::effort::Trail;
use super::tables::{self, Reach};
use crate::deduce::clues::{Clues, Knowledge, LETTERS, members};
use crate::deduce::methods::findings;
use crate::deduce::table::Table;
use crate::deduce::technique::Level;

/// One argument that takes more than this is no explanation.
const MOST_EFFORT_OF_MOVE: u32 = 220;

/// Where a route has to arrive.
#[derive(Clone, Copy)]
pub enum Goal {
    Solution,
    Contradiction,
    /// The letters that are known here.
    Letters(Knowledge),
}

impl Goal {
    pub fn is_reached(&self, knowledge: &Knowledge) -> bool {
        match self {
            Self::Solution => knowledge.is_solved(),
            Self::Contradiction => knowledge.is_impossible(),
            Self::Letters(end) => members(knowledge.open() & LETTERS).all(|letter| end.count(letter) > 1),
        }
    }
}

/// A move with what it costs and where it leads.
pub struct Choice {
    pub next: Move,
    pub effort: u32,
    pub after: Knowledge,
}

impl Choice {
    pub fn new(next: Move, clues: &Clues, knowledge: &Knowledge, trail: &Trail) -> Self {
        Self { effort: trail.effort(clues, &next, knowledge), after: next.after(clues, knowledge), next }
    }
}

/// The findings, and a small table if there is one.
pub fn choices(clues: &Clues, knowledge: &Knowledge, trail: &Trail, goal: Goal, ceiling: Level) -> Vec<Choice> {
    let table = || tables::smallest(Table::blank(knowledge), clues, knowledge, trail, ceiling, Reach::SMALL);
    let table = matches!(goal, Goal::Solution).then(table).flatten().map(Move::Table);
    let moves = findings(clues, knowledge, ceiling).into_iter().map(Move::whole).chain(table);
    let choices = moves.map(|next| Choice::new(next, clues, knowledge, trail));
    let choices: Vec<Choice> = choices.filter(|choice| choice.effort <= MOST_EFFORT_OF_MOVE).collect();
    clues.spend(choices.len() / 2);
    choices
}

/// At the lowest level that tells anything, takes what tells most for its effort. Gives the moves, where they end,
/// and the highest level that was needed.
pub fn simplest_first(
    clues: &Clues,
    mut knowledge: Knowledge,
    goal: Goal,
    ceiling: Level,
    most_moves: usize,
) -> (Vec<Move>, Knowledge, Level) {
    let (mut moves, mut trail, mut needs) = (Vec::new(), Trail::default(), Level::Easy);
    while !goal.is_reached(&knowledge) && !knowledge.is_impossible() && moves.len() < most_moves {
        let doubt = knowledge.doubt();
        let price = |choice: &Choice| match choice.after.is_impossible() {
            true => (false, choice.effort),
            false => (true, 256 * choice.effort / doubt.saturating_sub(choice.after.doubt()).max(1)),
        };
        let best_at =
            |level| Some((choices(clues, &knowledge, &trail, goal, level).into_iter().min_by_key(price)?, level));
        let Some((best, level)) = Level::EACH.into_iter().take_while(|&level| level <= ceiling).find_map(best_at)
        else {
            break;
        };
        needs = needs.max(level);
        knowledge = best.after;
        trail.push(clues, &best.next);
        moves.push(best.next);
    }
    (moves, knowledge, needs)
}
