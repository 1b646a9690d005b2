//! A puzzle's level: the lowest whose techniques solve it within that level's effort.

use serde::{Deserialize, Serialize};

use super::attempt::Attempt;
use super::clues::Clues;
use super::plain::{self, Reasoner};
use super::route::{Planner, Route};
use super::technique::Level;
use crate::puzzle::Cryptarithm;

/// The most effort of an easy, a medium and a hard puzzle. A longer one is for experts, whatever its techniques.
const MOST_EFFORT: [u32; 3] = [300, 400, 520];
/// For a puzzle for which not even a large table was found. It is that of the largest that is looked for.
const EFFORT_OF_SEARCH: u32 = 100_000;
/// A flat charge for a route of [`plain`], which does not count its work.
const PLAIN_WORK: u64 = 20_000;

/// A level, and a finer mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rating {
    pub level: Level,
    /// Below 100 for easy puzzles, below 200 for medium and below 300 for hard ones. Experts' have no bound.
    pub effort: u32,
}

/// The rating of a unique puzzle.
pub fn rate(puzzle: &Cryptarithm) -> Rating {
    let (level, effort) = if plain::is_needed(puzzle) { plain_level(puzzle) } else { level_and_effort(puzzle) };
    // Within each level, the mark is the share of that level's most effort. Beyond hard, it counts what is above that.
    let within = match MOST_EFFORT.get(level as usize) {
        Some(&most) => 99 * effort.min(most) / most,
        None => effort.saturating_sub(MOST_EFFORT[Level::Hard as usize]) / 10,
    };
    Rating { level, effort: 100 * level as u32 + within }
}

fn level_and_effort(puzzle: &Cryptarithm) -> (Level, u32) {
    let clues = Clues::new(puzzle);
    let planner = Planner::new(&clues);
    let route = graded_route(&planner);
    let route = if route.end.is_solved() { planner.quick(&route) } else { planner.measured(&route) };
    let rest = route.too_large.as_ref().map_or(EFFORT_OF_SEARCH, |table| table.effort);
    (route.level, planner.effort(&route.moves) + if route.end.is_solved() { 0 } else { rest })
}

/// With the few techniques of [`plain`], only the effort tells.
fn plain_level(puzzle: &Cryptarithm) -> (Level, u32) {
    let route = Reasoner::new(puzzle).route(&Attempt::default());
    let effort = route.filter(plain::Route::is_solved).map_or(EFFORT_OF_SEARCH, |route| route.effort());
    (Level::EACH[MOST_EFFORT.partition_point(|&most| most < effort)], effort)
}

/// What the generator needs to know of a unique puzzle.
pub(crate) struct Demand {
    /// Exact if no level was wanted. Otherwise it only lies on the right side of that one.
    pub level: Level,
    /// Whether the techniques that were asked about are not enough.
    pub needs_search: bool,
    /// About the words of a quick explanation, up to where the techniques that were asked about stop.
    pub effort: u32,
    /// The work that this took, in about microseconds.
    pub work: u64,
    /// The lowest digit among the first that the route settles.
    pub first_digit: Option<u8>,
}

/// Where a level is wanted, a puzzle that plainly misses it is not graded to the end.
pub(crate) fn demand(puzzle: &Cryptarithm, wanted: Option<Level>) -> Demand {
    if plain::is_needed(puzzle) {
        let (level, effort) = plain_level(puzzle);
        return Demand { level, needs_search: effort == EFFORT_OF_SEARCH, effort, work: PLAIN_WORK, first_digit: None };
    }
    let clues = Clues::new(puzzle);
    let planner = Planner::new(&clues);
    let hardest = wanted.unwrap_or(Level::Hard);
    let first = planner.first(hardest);
    let below = wanted.filter(|&wanted| first.level < wanted).map(|wanted| MOST_EFFORT[wanted as usize - 1]);
    let is_too_easy = below.is_some_and(|most| planner.effort(&first.moves) <= most);
    let route = if is_too_easy { first } else { graded(&planner, first, hardest) };
    let effort = planner.effort(&route.moves);
    let first_digit = first_digit(&planner, &route);
    Demand { level: route.level, needs_search: !route.end.is_solved(), effort, work: clues.work(), first_digit }
}

fn first_digit(planner: &Planner, route: &Route) -> Option<u8> {
    let mut knowledge = planner.start;
    route.moves.iter().find_map(|next| {
        knowledge = next.after(planner.clues, &knowledge);
        (0..planner.clues.letters.len()).filter_map(|letter| knowledge.value(letter)).min()
    })
}

/// A route that has the puzzle's level.
pub(super) fn graded_route(planner: &Planner) -> Route {
    graded(planner, planner.first(Level::Hard), Level::Hard)
}

/// The route, shortened where it is too long for its level, or else with a higher one: at most that above `hardest`.
fn graded(planner: &Planner, mut route: Route, hardest: Level) -> Route {
    let is_too_long =
        |route: &Route| MOST_EFFORT.get(route.level as usize).is_some_and(|&most| planner.effort(&route.moves) > most);
    while route.end.is_solved() && route.level <= hardest && is_too_long(&route) {
        route = planner.quick(&route);
        if is_too_long(&route) {
            route.level = Level::EACH[route.level as usize + 1];
        }
    }
    route
}
