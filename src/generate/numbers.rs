//! An endless supply of filled boards for a request, by whichever method suits it.

use std::rc::Rc;

use itertools::Itertools;

use super::equations::{ZeroCells, grid_system};
use super::obstacle::Obstacle;
use super::operators::draw_operators;
use super::request::{NumberKind, Request};
use super::requirements::{Requirements, lengths, word_lengths};
use super::shortfall::Shortfall;
use super::small_numbers::LatticeSearch;
use super::{classic, families, pins, small_numbers};
use crate::algebra::Random;
use crate::deduce::Level;
use crate::puzzle::{Form, Frame, Grid, Numbers};
use crate::solver::{Conclusion, Family, Happening, Limits, Solver, Step, Strategy};

/// Without a bound on digits, one more is allowed each time this much work has brought nothing.
const WORK_PER_DIGIT: u64 = 10_000_000;
/// When the lattice has given nothing for a given grid after this much work, the solver is asked too.
const WORK_BEFORE_SOLVING: u64 = 30_000_000;
const SOLVER_WORK: u64 = 150_000_000;

pub(super) struct BoardSupply<'a> {
    request: &'a Request,
    frame: Frame,
    pub random: Random,
    /// In units of a [`Budget`](crate::algebra::Budget).
    pub work: u64,
    /// Aims at the smallest numbers, not at variety.
    pub wants_smallest: bool,
    has_lattice_succeeded: bool,
    classic_boards: Vec<Numbers>,
    /// The grid last given to the solver, with its families.
    solved: Option<(Grid, Vec<Rc<Family>>)>,
}

impl<'a> BoardSupply<'a> {
    pub fn new(request: &'a Request, seed: u64) -> Result<Self, Shortfall> {
        if request.max_digits == Some(0) {
            return Err(Shortfall::BadRequest("a number has at least one digit".to_owned()));
        }
        let supply = Self {
            request,
            frame: request.frame()?,
            random: Random::new(seed),
            work: 0,
            wants_smallest: false,
            has_lattice_succeeded: false,
            classic_boards: Vec::new(),
            solved: None,
        };
        match &request.grid {
            Some(grid) => {
                if let Some(reason) = supply.objection_to(grid) {
                    return Err(Shortfall::Impossible(reason));
                }
            }
            None => {
                let drawn = draw_operators(&supply.frame, request.nonlinear.unwrap_or(0), 0, &mut Random::new(seed));
                drawn.map_err(|error| Shortfall::BadRequest(error.to_string()))?;
            }
        }
        Ok(supply)
    }

    /// Why the grid is seen at once to have no puzzle, as sentences.
    fn objection_to(&self, grid: &Grid) -> Option<String> {
        if !self.request.allow_dull
            && let Some(flaw) = grid.flaws().into_iter().next()
        {
            return Some(flaw.reason);
        }
        let pins =
            || grid.cells().iter().enumerate().filter_map(|(cell, pin)| Some((Grid::cell_name(cell), pin.as_ref()?)));
        if self.request.numbers == NumberKind::Integer
            && let Some((name, pin)) = pins().find(|(_, pin)| !pin.is_integer())
        {
            return Some(format!(
                "Cell {name} is pinned to {pin}, which is not whole. Allow fractions, or change the pin."
            ));
        }
        if let Some(most) = self.request.max_digits
            && let Some((name, pin)) = pins().find(|(_, pin)| word_lengths(pin).any(|length| length > most))
        {
            return Some(format!(
                "Cell {name} is pinned to {pin}, which has too many digits. Allow more, or change the pin."
            ));
        }
        pins::conflict(grid, self.request.numbers)
    }

    /// The outer error ends the search; the inner one only this attempt.
    pub fn next(&mut self) -> Result<Result<Numbers, Obstacle>, Shortfall> {
        self.work += 2000;
        let request = self.request;
        let is_classic =
            request.grid.is_none() && request.form == Form::Classic && request.numbers == NumberKind::Integer;
        if is_classic && request.strategy == Strategy::General {
            return Ok(self.classic());
        }
        let grid = match &request.grid {
            Some(grid) => grid.clone(),
            None => match self.draw() {
                Some(frame) => Grid::open(frame),
                None => return Ok(Err(Obstacle::NoSolution)),
            },
        };
        let lattice_has_failed =
            request.grid.is_some() && !self.has_lattice_succeeded && self.work > WORK_BEFORE_SOLVING;
        // A climb costs as much as hundreds of lattice searches, so those keep most of the turns.
        let is_family_turn = lattice_has_failed && (self.solved.is_none() || self.random.below(300) == 0);
        if request.strategy == Strategy::Paper || is_family_turn {
            self.member_of_family(grid)
        } else {
            Ok(self.lattice_point(&grid))
        }
    }

    fn digits(&self, usual: u32) -> u32 {
        let patience = if self.has_lattice_succeeded && self.frame.size() > 4 { 8 } else { 1 };
        self.request.max_digits.unwrap_or(usual + (self.work / (patience * WORK_PER_DIGIT)) as u32)
    }

    fn draw(&mut self) -> Option<Frame> {
        let nonlinear = self.request.nonlinear.unwrap_or_else(|| Request::usual_nonlinear(&self.frame));
        let divides = (0..nonlinear).filter(|_| self.random.below(5) < 2).count();
        draw_operators(&self.frame, nonlinear - divides, divides, &mut self.random).ok()
    }

    fn classic(&mut self) -> Result<Numbers, Obstacle> {
        if self.classic_boards.is_empty() {
            self.work += classic::SAMPLE_WORK;
            let largest = 10_u32.pow(self.request.max_digits.unwrap_or(4).min(classic::MOST_DIGITS)) - 1;
            let smallest = if self.request.allow_dull { 1 } else { 2 };
            let nonlinear = self.request.nonlinear;
            let accepts = |count: usize| nonlinear.map_or(count > 0, |wanted| count == wanted);
            self.classic_boards = classic::sample(&self.frame, smallest..=largest, accepts, &mut self.random);
        }
        self.classic_boards.pop().ok_or(Obstacle::NoSolution)
    }

    fn lattice_point(&mut self, grid: &Grid) -> Result<Numbers, Obstacle> {
        let lines = grid.frame().lines();
        let is_small = self.frame.size() <= 4;
        // Few cells need longer numbers to pin their letters down, and longer numbers make harder puzzles.
        let usual_digits = match self.request.level {
            Some(Level::Expert) => 4,
            Some(Level::Hard) => 3,
            _ => 2 + u32::from(is_small),
        };
        let longest_pin = lengths(&grid.cells().iter().flatten().cloned().collect_vec()).longest;
        let requirements = Requirements::new(grid, &lines, self.request, self.digits(longest_pin.max(usual_digits)));
        let spreads: &[u32] = match self.request.level {
            _ if self.wants_smallest => &[1, 3, 6],
            Some(Level::Expert) => &[90, 900, 9000],
            Some(Level::Hard) => &[40, 90, 300, 900],
            _ if is_small => &[15, 40, 100, 300],
            _ if self.request.max_digits.is_some_and(|digits| digits > 2) => &[6, 10, 15, 25, 40, 100],
            _ => &[6, 10, 15, 25, 40],
        };
        let largest = 10_u32.pow(requirements.digits.min(small_numbers::MOST_DIGITS)) - 1;
        let spread = spreads[self.random.index(spreads.len())].min(largest);
        let may_change_signs = self.request.grid.is_none();
        let search = LatticeSearch {
            grid,
            lines: &lines,
            requirements: &requirements,
            may_change_signs,
            spread,
            random: &mut self.random,
            work: &mut self.work,
        };
        let numbers = requirements.accept(search.run()?)?;
        self.has_lattice_succeeded = true;
        Ok(numbers)
    }

    fn member_of_family(&mut self, grid: Grid) -> Result<Result<Numbers, Obstacle>, Shortfall> {
        let families = match self.solved.take() {
            Some((solved, families)) if solved == grid => families,
            _ => self.solve(&grid)?,
        };
        let requirements = Requirements::new(
            &grid,
            &grid.frame().lines(),
            self.request,
            self.request.max_digits.unwrap_or(families::MOST_DIGITS),
        );
        let numbers = if families.is_empty() {
            Err(Obstacle::NoSolution)
        } else {
            let family = &families[self.random.index(families.len())];
            families::climb(family, &grid, &requirements, &mut self.random)
        };
        self.work += families::CLIMB_WORK;
        self.solved = Some((grid, families));
        Ok(numbers)
    }

    fn solve(&mut self, grid: &Grid) -> Result<Vec<Rc<Family>>, Shortfall> {
        let zero_cells = if self.request.allow_dull { ZeroCells::Allowed } else { ZeroCells::Forbidden };
        let limits = Limits::default().with_case_work(SOLVER_WORK / 5).with_tree_work(SOLVER_WORK);
        let mut solver = Solver::new(&grid_system(grid, zero_cells), self.request.strategy, Step::PAPER, limits);
        let solved = |happening| if let Happening::Solved(family) = happening { Some(family) } else { None };
        let families = solver.by_ref().filter_map(|event| solved(event.happening)).take(4).collect();
        self.work += solver.spent();
        if solver.conclusion() == Conclusion::NoRationalSolution && self.request.grid.is_some() {
            let (zeros, advice) =
                if self.request.allow_dull { ("", "") } else { (" without a zero cell", ", or allow dull puzzles") };
            return Err(Shortfall::Impossible(format!(
                "The lines have no rational solution{zeros}. Change an operator or a pin{advice}."
            )));
        }
        Ok(families)
    }
}
