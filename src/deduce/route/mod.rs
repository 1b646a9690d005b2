//! Choosing the whole way to the solution, for the least effort to read and check it.

mod beam;
mod effort;
mod greedy;
mod moves;
mod suppose;
mod tables;
mod trim;

use std::rc::Rc;

use super::clues::{Clues, Knowledge};
use super::table::Table;
use super::technique::Level;
use beam::Breadth;
pub use effort::{Trail, continues_step};
use greedy::Goal;
pub use moves::Move;
use tables::Reach;

/// A table with more open rows than this is no explanation.
const MOST_ROWS: usize = 50;

/// Moves from a start. They end short of the solution where only a search would help.
#[derive(Clone)]
pub struct Route {
    pub moves: Vec<Move>,
    pub end: Knowledge,
    /// The level whose techniques it may use. A route that stops short has the level above those it tried.
    pub level: Level,
    /// The smallest table that would go on from where it stops, if that was looked for and found.
    pub too_large: Option<Rc<Table>>,
}

/// What routes are sought for: a puzzle, and what the reader knows at first.
pub struct Planner<'a> {
    pub clues: &'a Clues<'a>,
    pub start: Knowledge,
    pub trail: Trail,
}

impl<'a> Planner<'a> {
    pub fn new(clues: &'a Clues) -> Self {
        Self { clues, start: clues.settled(clues.start), trail: Trail::default() }
    }

    /// A quick route. It takes a harder technique only where no easier one helps, and a large table last.
    pub fn first(&self, ceiling: Level) -> Route {
        let ceiling = ceiling.min(Level::Hard);
        let (mut moves, mut end, mut level) =
            greedy::simplest_first(self.clues, self.start, Goal::Solution, ceiling, usize::MAX);
        if !end.is_solved() && ceiling == Level::Hard {
            let table = |reach| self.from(end).table(reach).filter(|table| table.most_rows <= MOST_ROWS);
            if let Some(table) = table(Reach::QUICK).or_else(|| table(Reach::THOROUGH)) {
                moves = self.finished([moves, vec![Move::Table(table)]].concat());
                (end, level) = (self.end_of(&moves), Level::Hard);
            }
        }
        let level = if end.is_solved() { level } else { Level::EACH[ceiling as usize + 1] };
        Route { moves, end, level, too_large: None }
    }

    /// The moves, and a quick route on from there.
    fn finished(&self, moves: Vec<Move>) -> Vec<Move> {
        let rest = self.from(self.end_of(&moves)).first(Level::Hard).moves;
        [moves, rest].concat()
    }

    fn table(&self, reach: Reach) -> Option<Rc<Table>> {
        tables::smallest(Table::blank(&self.start), self.clues, &self.start, &self.trail, Level::Hard, reach)
    }

    /// For a route that stops short: with the table that it would need, and only the moves that keep that small.
    pub fn measured(&self, route: &Route) -> Route {
        let stuck = self.from(route.end);
        let Some(table) = stuck.table(Reach::THOROUGH).or_else(|| stuck.table(Reach::ANY_SIZE)) else {
            let moves = trim::polished(self, route.moves.clone(), Goal::Letters(route.end), Level::Hard);
            return self.route(moves, route.level);
        };
        let whole = [&route.moves[..], &[Move::Table(table)]].concat();
        let mut moves = trim::polished(self, whole.clone(), Goal::Letters(self.end_of(&whole)), Level::Hard);
        let largest = tables::largest(&moves).map(|(index, table)| (index, table.clone()));
        moves.truncate(largest.as_ref().map_or(moves.len(), |(index, _)| *index));
        Route { too_large: largest.map(|(_, table)| table), ..self.route(moves, route.level) }
    }

    fn route(&self, moves: Vec<Move>, level: Level) -> Route {
        Route { end: self.end_of(&moves), moves, level, too_large: None }
    }

    /// The route that goes on with cases that a student has written down.
    pub fn through(&self, cases: Table) -> Option<Route> {
        let table = tables::smallest(cases, self.clues, &self.start, &self.trail, Level::Hard, Reach::THOROUGH)?;
        Some(self.route(self.finished(vec![Move::Table(table)]), Level::Hard))
    }

    /// The least effort that a bounded search finds with the techniques of the route's level.
    ///
    /// A table and the arguments before it depend on each other, so each is chosen anew for the other in turn.
    pub fn shortest(&self, route: &Route, solution: &Knowledge) -> Route {
        let ceiling = route.level.min(Level::Hard);
        if !route.end.is_solved() {
            return self.measured(route);
        }
        let mut moves = self.trimmed(&route.moves, Goal::Solution, ceiling);
        if ceiling == Level::Hard {
            moves = self.with_better_table(moves, Reach::THOROUGH);
        }
        moves = self.searched(moves, Goal::Solution, ceiling, Breadth::WIDE);
        if ceiling == Level::Hard {
            moves = self.with_table_sooner(self.with_better_table(moves, Reach::THOROUGH));
            moves = self.with_supposition(moves, solution);
        }
        self.route(trim::polished(self, moves, Goal::Solution, ceiling), route.level)
    }

    fn shortest_chain(&self, chain: Vec<Move>) -> Vec<Move> {
        let chain = self.searched(chain, Goal::Contradiction, Level::Hard, Breadth::WIDE);
        trim::polished(self, chain, Goal::Contradiction, Level::Hard)
    }

    /// A shorter route with the techniques of its level, from a search that is quick rather than thorough.
    pub fn quick(&self, route: &Route) -> Route {
        let moves = match tables::largest(&route.moves).filter(|(_, table)| table.effort > Reach::SMALL.most_effort) {
            Some(_) => self.with_better_table(self.trimmed(&route.moves, Goal::Solution, Level::Hard), Reach::QUICK),
            None => self.searched(route.moves.clone(), Goal::Solution, route.level.min(Level::Hard), Breadth::NARROW),
        };
        self.route(moves, route.level)
    }

    /// The best of these moves and of those that a beam search finds.
    fn searched(&self, moves: Vec<Move>, goal: Goal, ceiling: Level, breadth: Breadth) -> Vec<Move> {
        let table = tables::largest(&moves).map(|(index, _)| &moves[index]);
        let found = beam::routes(self, goal, ceiling, breadth, table);
        self.best_of(moves, found.iter().map(|other| self.trimmed(other, goal, ceiling)))
    }

    fn best_of(&self, moves: Vec<Move>, others: impl IntoIterator<Item = Vec<Move>>) -> Vec<Move> {
        let reaches_as_far = |other: &Vec<Move>| self.end_of(other).is_solved() == self.end_of(&moves).is_solved();
        let best = others.into_iter().filter(reaches_as_far).min_by_key(|other| self.effort(other));
        best.filter(|best| self.effort(best) < self.effort(&moves)).unwrap_or(moves)
    }

    /// The first `count` moves and then a table, if that could take less effort than all the moves.
    fn with_table_after(&self, moves: &[Move], count: usize, reach: Reach) -> Option<Vec<Move>> {
        let head = &moves[..count];
        let mut trail = self.trail.clone();
        let most_effort = self.effort(moves).checked_sub(trail.follow(self.clues, head, self.start))?;
        let table = Self { trail, ..self.from(self.end_of(head)) }.table(Reach { most_effort, ..reach })?;
        let moves = (table.most_rows <= MOST_ROWS).then(|| self.finished([head, &[Move::Table(table)]].concat()))?;
        Some(self.trimmed(&moves, Goal::Solution, Level::Hard))
    }

    fn with_better_table(&self, moves: Vec<Move>, reach: Reach) -> Vec<Move> {
        let other = tables::largest(&moves).and_then(|(index, _)| self.with_table_after(&moves, index, reach));
        self.best_of(moves, other)
    }

    /// Many small arguments may take more effort than the table that does without them.
    fn with_table_sooner(&self, moves: Vec<Move>) -> Vec<Move> {
        let end = tables::largest(&moves).map_or(moves.len(), |(index, _)| index);
        let others = (0..end).rev().filter_map(|count| self.with_table_after(&moves, count, Reach::QUICK));
        self.best_of(moves.clone(), others)
    }

    /// One short supposition may spare a table, or most of it.
    fn with_supposition(&self, moves: Vec<Move>, solution: &Knowledge) -> Vec<Move> {
        let Some((index, _)) = tables::largest(&moves) else { return moves };
        let refutations = suppose::refutations(self.clues, &self.end_of(&moves[..index]), solution);
        let others = refutations.into_iter().map(|first| self.finished([&moves[..index], &[first]].concat()));
        self.best_of(moves.clone(), others.map(|other| self.trimmed(&other, Goal::Solution, Level::Hard)))
    }

    pub fn effort(&self, moves: &[Move]) -> u32 {
        self.trail.clone().follow(self.clues, moves, self.start)
    }

    fn trimmed(&self, moves: &[Move], goal: Goal, ceiling: Level) -> Vec<Move> {
        trim::without_detours(self, moves.to_vec(), goal, ceiling)
    }

    fn from(&self, start: Knowledge) -> Self {
        Self { clues: self.clues, start, trail: self.trail.clone() }
    }

    fn end_of(&self, moves: &[Move]) -> Knowledge {
        moves.iter().fold(self.start, |knowledge, next| next.after(self.clues, &knowledge))
    }
}
