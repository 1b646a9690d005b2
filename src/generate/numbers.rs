//! An endless supply of filled boards for a request, by whichever method suits it.

use std::rc::Rc;

use itertools::Itertools;

use super::aims::aim;
use super::balance::positive_board;
use super::candidate::Miss;
use super::equations::{ZeroCells, grid_system};
use super::fitting::Aim;
use super::objections::{self, lines_without_minus};
use super::obstacle::Obstacle;
use super::operators::{decide_at_random, draw_operators};
use super::request::{NumberKind, Request, Signs};
use super::requirements::{Requirements, lengths};
use super::shortfall::Shortfall;
use super::small_numbers::LatticeSearch;
use super::walks::Walks;
use super::{classic, families, small_numbers, starter};
use crate::algebra::Random;
use crate::deduce::Level;
use crate::puzzle::{Diagonals, Form, Grid, Numbers};
use crate::solver::{Conclusion, Family, Happening, Limits, Solver, Step, Strategy};

/// Without a bound on digits, the lattice is allowed one more each time this much work has brought nothing. This and
/// the following are round shares of the 4·10⁸ that one puzzle may take.
const WORK_PER_DIGIT: u64 = 10_000_000;
/// When nothing has been found for a fully placed grid after this much work, the solver is asked too.
const WORK_BEFORE_SOLVING: u64 = 30_000_000;
/// For one run of the solver, and a fifth of it for a case. The families found by then are used.
const SOLVER_WORK: u64 = 150_000_000;
/// For how long only positive numbers are tried on a fully placed grid.
const WORK_FOR_POSITIVE: u64 = 20_000_000;
/// The same for a grid with undecided operators, or one that has had positive numbers.
const WORK_FOR_LIKELY_POSITIVE: u64 = 150_000_000;
/// When a grid has had no positive whole numbers after this much work, its lines are balanced too.
const WORK_BEFORE_BALANCING: u64 = 10_000_000;
/// The longest turn of a walk.
const WALK_TURN: u64 = 200_000;

enum Source {
    Sampling,
    Walk,
    Lattice,
    Balance,
    Families,
}

pub(super) struct BoardSupply<'a> {
    request: &'a Request,
    grid: Grid,
    pub random: Random,
    /// In units of a [`Budget`](crate::algebra::Budget).
    pub work: u64,
    /// Aims at the smallest numbers, not at variety.
    pub wants_smallest: bool,
    has_succeeded: bool,
    /// Until this much work is done, negative numbers are passed over.
    positive_until: u64,
    walks: Walks,
    /// The part of the work that has gone into balancing.
    balancing: u64,
    is_last_from_walk: bool,
    classic_boards: Vec<Numbers>,
    /// The grid last given to the solver, with its families.
    solved: Option<(Grid, Vec<Rc<Family>>)>,
}

impl<'a> BoardSupply<'a> {
    pub fn new(request: &'a Request, seed: u64) -> Result<Self, Shortfall> {
        let grid = request.grid_to_fill()?;
        objections::check(request, &grid)?;
        let positive_until = match () {
            () if request.needs_positive(&grid) => u64::MAX,
            () if request.signs.is_some() || request.strategy == Strategy::Paper => 0,
            () if request.grid.is_none() => u64::MAX,
            () if !lines_without_minus(&grid).is_empty() => 0,
            () if grid.frame().undecided().is_empty() => WORK_FOR_POSITIVE,
            () => WORK_FOR_LIKELY_POSITIVE,
        };
        Ok(Self {
            request,
            grid,
            random: Random::new(seed),
            work: 0,
            wants_smallest: false,
            has_succeeded: false,
            positive_until,
            walks: Walks::default(),
            balancing: 0,
            is_last_from_walk: false,
            classic_boards: Vec::new(),
            solved: None,
        })
    }

    /// The outer error ends the search; the inner one only this attempt.
    pub fn next(&mut self) -> Result<Result<Numbers, Obstacle>, Shortfall> {
        self.work += 2000;
        self.is_last_from_walk = false;
        let numbers = match self.source() {
            Source::Sampling => self.classic(),
            Source::Walk => self.walk(),
            Source::Lattice => self.decided_grid().and_then(|grid| self.lattice_point(&grid)),
            Source::Balance => self.decided_grid().and_then(|grid| self.balanced(&grid)),
            Source::Families => match self.decided_grid() {
                Ok(grid) => self.member_of_family(grid)?,
                Err(obstacle) => Err(obstacle),
            },
        };
        self.has_succeeded |= numbers.is_ok();
        if numbers.is_ok() && self.wants_positive() {
            self.positive_until = self.positive_until.max(WORK_FOR_LIKELY_POSITIVE);
        }
        Ok(numbers)
    }

    /// Says how far the last board was from what is wanted, so that the next may be nearer.
    pub fn steer(&mut self, miss: Miss) {
        if self.is_last_from_walk {
            self.walks.steer(miss);
        }
    }

    fn wants_positive(&self) -> bool {
        self.work < self.positive_until
    }

    fn source(&mut self) -> Source {
        let (request, frame) = (self.request, self.grid.frame());
        let is_plain_classic = (frame.form(), frame.size(), request.numbers) == (Form::Classic, 3, NumberKind::Integer);
        let is_placed = frame.undecided().is_empty();
        let wants_long_numbers = frame.diagonals() == Diagonals::All && request.level >= Some(Level::Hard);
        let is_stuck = is_placed && !self.has_succeeded && self.work > WORK_BEFORE_SOLVING;
        let may_balance = self.wants_positive() && request.numbers == NumberKind::Integer;
        let needs_balance = self.balancing > 0 || (!self.has_succeeded && self.work > WORK_BEFORE_BALANCING);
        match request.grid {
            _ if request.strategy == Strategy::Paper => Source::Families,
            None if is_plain_classic && request.signs != Some(Signs::Any) && request.key.is_none() => Source::Sampling,
            // Only the lattice finds long numbers for all diagonals, and some of those are negative.
            None if wants_long_numbers && !self.wants_positive() && 2 * self.walks.work > self.work => Source::Lattice,
            None => Source::Walk,
            Some(_) if may_balance && needs_balance && 2 * self.balancing < self.work => Source::Balance,
            // A climb costs as much as hundreds of lattice searches, so those keep most of the turns.
            Some(_) if is_stuck && (self.solved.is_none() || self.random.below(300) == 0) => Source::Families,
            // The more operators are placed, the better the lattice does, unless the numbers must be positive.
            Some(_) if is_placed && self.wants_positive() && 2 * self.walks.work < self.work => Source::Walk,
            Some(_) if !is_placed && (self.walks.work < WORK_FOR_POSITIVE || 3 * self.walks.work < 2 * self.work) => {
                Source::Walk
            }
            Some(_) => Source::Lattice,
        }
    }

    fn digits(&self, usual: u32) -> u32 {
        let patience = if self.has_succeeded && self.grid.frame().size() > 4 { 8 } else { 1 };
        let work = self.work - self.walks.work - self.balancing;
        self.request.max_digits.unwrap_or(usual + (work / (patience * WORK_PER_DIGIT)) as u32)
    }

    /// The grid with random operators in its undecided places.
    fn decided_grid(&mut self) -> Result<Grid, Obstacle> {
        let frame = self.grid.frame();
        let nonlinear = self.request.nonlinear.unwrap_or_else(|| Request::usual_nonlinear(frame));
        let frame = if self.request.grid.is_some() {
            let left = nonlinear.saturating_sub(frame.nonlinear_count());
            let left = if self.request.nonlinear.is_some() { left } else { self.random.index(left + 1) };
            decide_at_random(frame, left, &mut self.random)
        } else {
            let divides = (0..nonlinear).filter(|_| self.random.below(5) < 2).count();
            draw_operators(frame, nonlinear - divides, divides, &mut self.random).map_err(|_| Obstacle::NoSolution)?
        };
        Ok(self.grid.with_frame(frame))
    }

    fn walk(&mut self) -> Result<Numbers, Obstacle> {
        let (grid, request, before) = (&self.grid, self.request, self.walks.work);
        let (allows_negative, wants_smallest) = (!self.wants_positive(), self.wants_smallest);
        let aim = |record, random: &mut Random| {
            let usual = aim(grid, request, allows_negative, record, random)?;
            let fewest_long = if wants_smallest { 0 } else { usual.fewest_long };
            Some(Aim { fewest_long, ..usual })
        };
        let numbers = self.walks.next(grid, aim, WALK_TURN, &mut self.random);
        self.work += self.walks.work - before;
        self.is_last_from_walk = numbers.is_some();
        numbers.ok_or(Obstacle::NoSolution)
    }

    /// The signs that were left undecided are the ones that may change.
    fn balanced(&mut self, grid: &Grid) -> Result<Numbers, Obstacle> {
        let mut work = 2000;
        let numbers = positive_board(grid, self.grid.frame().undecided(), self.request, &mut self.random, &mut work);
        self.balancing += work;
        self.work += work;
        numbers
    }

    fn classic(&mut self) -> Result<Numbers, Obstacle> {
        if self.classic_boards.is_empty() {
            self.work += classic::SAMPLE_WORK;
            let largest = 10_u32.pow(self.request.max_digits.unwrap_or(4).min(classic::MOST_DIGITS)) - 1;
            let largest = if self.request.starter { starter::LARGEST } else { largest };
            let smallest = if self.request.allow_dull { 1 } else { 2 };
            let nonlinear = self.request.nonlinear;
            let accepts = |count: usize| nonlinear.map_or(count > 0, |wanted| count == wanted);
            let allows_repeats = self.request.allow_dull || self.request.starter;
            self.classic_boards =
                classic::sample(self.grid.frame(), smallest..=largest, accepts, allows_repeats, &mut self.random);
        }
        self.classic_boards.pop().ok_or(Obstacle::NoSolution)
    }

    fn lattice_point(&mut self, grid: &Grid) -> Result<Numbers, Obstacle> {
        let lines = grid.frame().lines();
        let is_small = grid.frame().size() <= 4;
        // Few cells need longer numbers to pin their letters down, and longer numbers make harder puzzles.
        let usual_digits = match self.request.level {
            Some(Level::Expert) => 4,
            Some(Level::Hard) => 3,
            _ => 2 + u32::from(is_small),
        };
        let longest_pin = lengths(&grid.cells().iter().flatten().cloned().collect_vec()).longest;
        let digits = self.digits(longest_pin.max(usual_digits));
        let requirements = Requirements::new(grid, &lines, self.request, digits, self.wants_positive());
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
        let search = LatticeSearch {
            grid,
            lines: &lines,
            requirements: &requirements,
            spread,
            random: &mut self.random,
            work: &mut self.work,
        };
        requirements.accept(search.run()?)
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
            self.wants_positive(),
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
        if solver.conclusion() == Conclusion::NoRationalSolution && self.grid.frame().undecided().is_empty() {
            let (zeros, advice) =
                if self.request.allow_dull { ("", "") } else { (" without a zero cell", ", or allow dull puzzles") };
            return Err(Shortfall::Impossible(format!(
                "The lines have no rational solution{zeros}. Change an operator or a pin{advice}."
            )));
        }
        Ok(families)
    }
}
