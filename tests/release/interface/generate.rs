//! The items of `calcrostic::generate`.

use std::error::Error;
use std::fmt::{Debug, Display};

use calcrostic::algebra::Random;
use calcrostic::deduce::Level;
use calcrostic::generate::{
    Batch, Made, NumberKind, Request, Shortfall, TooManyOperators, ZeroCells, draw_operators, generate, grid_system,
    paper_grid, roll, small_numbers,
};
use calcrostic::puzzle::{Diagonals, Form, Frame, Grid, Numbers, Puzzle, Solution};
use calcrostic::solver::{Family, Strategy, System};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&Frame, usize, usize, &mut Random) -> Result<Frame, TooManyOperators> = draw_operators;
const _: fn(&Request, u64) -> Result<Made, Shortfall> = generate;
const _: fn(&Grid, ZeroCells) -> System = grid_system;
const _: fn() -> Grid = paper_grid;
const _: fn(&Family, &Grid, &mut Random) -> Option<Numbers> = roll;
const _: fn(&Request, u64) -> Result<Numbers, Shortfall> = small_numbers;

const _: fn(u64, usize) -> Batch = Batch::new;
const _: fn(&mut Batch) -> Option<(usize, u64)> = Batch::next_job;
const _: fn(&mut Batch, usize, Result<Made, Shortfall>) -> Vec<Made> = Batch::finish_job;
const _: fn(&Batch) -> bool = Batch::is_over;
const _: fn(&Batch) -> Option<&Shortfall> = Batch::shortfall;
implements!(Batch: Clone, Send, Sync);

fields!(Made { puzzle: Puzzle, solution: Solution, seed: u64, level: Level });
implements!(Made: Clone, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(NumberKind) = |(NumberKind::Integer | NumberKind::Rational)| ();
implements!(NumberKind: Copy, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

fields!(Request {
    grid: Option<Grid>,
    form: Form,
    size: Option<usize>,
    diagonals: Option<Diagonals>,
    nonlinear: Option<usize>,
    numbers: NumberKind,
    max_digits: Option<u32>,
    level: Option<Level>,
    allow_dull: bool,
    strategy: Strategy,
});
implements!(Request: Clone, Debug, Default, Eq, Send, Serialize, Sync);

const _: fn(String) -> Shortfall = Shortfall::BadRequest;
const _: fn(String) -> Shortfall = Shortfall::Impossible;
const _: fn(String) -> Shortfall = Shortfall::NotFound;
implements!(Shortfall: Clone, Debug, DeserializeOwned, Display, Eq, Error, Send, Serialize, Sync);

implements!(TooManyOperators: Copy, Debug, Display, Eq, Error, Send, Sync);

const _: fn(ZeroCells) = |(ZeroCells::Forbidden | ZeroCells::Allowed)| ();
implements!(ZeroCells: Copy, Debug, Default, Eq, Send, Sync);
