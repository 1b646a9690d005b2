//! Samples and shorthands.

use calcrostic::algebra::{Budget, Poly};
use calcrostic::format::read_polynomial;
use calcrostic::generate::Request;
use proptest::test_runner::{Config, RngSeed};

pub const PAPER_3X3: &str = include_str!("../../puzzles/paper-3x3.puzzle");
pub const PAPER_3X3_DIAGONALS: &str = include_str!("../../puzzles/paper-3x3-diagonals.puzzle");
pub const PAPER_7X7: &str = include_str!("../../puzzles/paper-7x7.puzzle");
pub const PAPER_GRID: &str = include_str!("../../puzzles/paper-7x7.grid");

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2016), failure_persistence: None, ..Config::default() }
}

pub fn unlimited() -> Budget {
    Budget::unlimited()
}

/// The unknowns `a` to `z`.
pub fn names() -> Vec<String> {
    ('a'..='z').map(String::from).collect()
}

pub fn poly(text: &str) -> Poly {
    read_polynomial(text, &names()).unwrap()
}

/// A request from its JSON fields.
pub fn request(fields: serde_json::Value) -> Request {
    serde_json::from_value(fields).unwrap()
}
