//! A beam search for routes of little effort.
//!
//! Moves differ widely in size, so routes are not compared after the same number of moves, but at the same distance
//! from the solution. The distance is the doubt that is left, cut into stages. Each stage keeps the few routes that
//! reached it most cheaply, and hands their continuations on to later stages.

use std::collections::BTreeMap;
use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::greedy::{Choice, Goal, choices};
use super::{Move, Planner};
use crate::deduce::clues::Knowledge;
use crate::deduce::technique::Level;

/// Within a stage, this much effort is worth one of doubt.
const EFFORT_PER_DOUBT: u32 = 2;
/// After this much work, each stage keeps one route.
const PATIENCE: u64 = 30_000;

/// How much is searched.
#[derive(Clone, Copy)]
pub struct Breadth {
    /// The doubt of one stage. Halving the digits of one letter takes away 16.
    stage: u32,
    routes_per_stage: usize,
    routes_given: usize,
}

impl Breadth {
    /// For levels, of which the generator asks for many.
    pub const NARROW: Self = Self { stage: 32, routes_per_stage: 1, routes_given: 1 };
    /// For what a person reads.
    pub const WIDE: Self = Self { stage: 12, routes_per_stage: 3, routes_given: 5 };
}

struct Node {
    /// The node before, and the move from there.
    from: Option<(Rc<Node>, Move)>,
    knowledge: Knowledge,
    effort: u32,
}

impl Node {
    fn moves(&self) -> Vec<Move> {
        let links = std::iter::successors(self.from.as_ref(), |(node, _)| node.from.as_ref());
        let mut moves = links.map(|(_, last)| last.clone()).collect_vec();
        moves.reverse();
        moves
    }
}

/// Some routes to the goal, the cheapest first. At each turn a route may also go through the equations of `table`.
pub fn routes(planner: &Planner, goal: Goal, ceiling: Level, breadth: Breadth, table: Option<&Move>) -> Vec<Vec<Move>> {
    let &Planner { clues, start, ref trail } = planner;
    let deadline = clues.work() + PATIENCE;
    let mut stages = BTreeMap::from([(0, vec![Node { from: None, knowledge: start, effort: 0 }])]);
    let mut seen = FxHashSet::default();
    let mut finished: Vec<Node> = Vec::new();
    while let Some((stage, mut nodes)) = stages.pop_first() {
        nodes.sort_by_cached_key(|node| node.effort + EFFORT_PER_DOUBT * node.knowledge.doubt());
        let width = if clues.work() < deadline { breadth.routes_per_stage } else { 1 };
        let best = finished.iter().map(|node| node.effort).min().unwrap_or(u32::MAX);
        let hopeful = nodes.into_iter().filter(|node| node.effort < best && seen.insert(node.knowledge));
        for node in hopeful.take(width).map(Rc::new) {
            let mut trail = trail.clone();
            node.moves().iter().for_each(|earlier| trail.push(clues, earlier));
            let table = table.and_then(|table| table.repeated(clues, &node.knowledge, ceiling));
            let table = table.map(|table| Choice::new(table, clues, &node.knowledge, &trail));
            for choice in choices(clues, &node.knowledge, &trail, goal, ceiling).into_iter().chain(table) {
                let from = Some((node.clone(), choice.next));
                let next = Node { from, knowledge: choice.after, effort: node.effort + choice.effort };
                let reached = (start.doubt().saturating_sub(next.knowledge.doubt()) / breadth.stage).max(stage + 1);
                if goal.is_reached(&next.knowledge) { &mut finished } else { stages.entry(reached).or_default() }
                    .push(next);
            }
        }
    }
    finished.iter().sorted_by_key(|node| node.effort).take(breadth.routes_given).map(Node::moves).collect()
}
