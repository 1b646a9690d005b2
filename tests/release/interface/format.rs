//! The items of `calcrostic::format`.

use std::convert::identity;
use std::error::Error;
use std::fmt::{Debug, Display};

use calcrostic::algebra::{Poly, Rational, RationalFunction};
use calcrostic::format::{
    Entry, Format, MAX_FILE_BYTES, Problem, ReadError, decode, export, read_cryptarithm, read_grid, read_number,
    read_polynomial, read_polynomials, read_problem, read_puzzle, read_puzzles, read_system, write_board, write_grid,
    write_polynomial, write_puzzle, write_rational_function,
};
use calcrostic::puzzle::{Board, Cryptarithm, Grid, Puzzle, Solution};
use calcrostic::solver::System;
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(Entry) -> (Puzzle, Option<Solution>) = identity;
const _: usize = MAX_FILE_BYTES;
const _: fn(&[u8]) -> Result<String, ReadError> = decode;
const _: fn(&[Entry], Format, &str) -> String = export;
const _: fn(&str) -> Result<Cryptarithm, ReadError> = read_cryptarithm;
const _: fn(&str) -> Result<Grid, ReadError> = read_grid;
const _: fn(&str) -> Result<Rational, ReadError> = read_number;
const _: fn(&str, &[String]) -> Result<Poly, ReadError> = read_polynomial;
const _: fn(&str) -> Result<Vec<(RationalFunction, Vec<String>)>, ReadError> = read_polynomials;
const _: fn(&str) -> Result<Problem, ReadError> = read_problem;
const _: fn(&str) -> Result<Puzzle, ReadError> = read_puzzle;
const _: fn(&str) -> Result<Vec<Puzzle>, ReadError> = read_puzzles;
const _: fn(&str) -> Result<System, ReadError> = read_system;
fn write_any_board(board: &Board<impl Display>) -> String {
    write_board(board)
}
const _: fn(&Grid) -> String = write_grid;
const _: fn(&Poly, &[String]) -> String = write_polynomial;
const _: fn(&Puzzle) -> String = write_puzzle;
const _: fn(&RationalFunction, &[String]) -> String = write_rational_function;

const _: &[Format] = &[Format::Text, Format::Json, Format::Svg, Format::Latex, Format::Html, Format::Link];
implements!(Format: Copy, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(Problem) = |(Problem::Grid(..) | Problem::System(..))| ();
const _: fn(Grid) -> Problem = Problem::Grid;
const _: fn(System) -> Problem = Problem::System;
implements!(Problem: Clone, Debug, Send, Sync);

fields!(ReadError { line: usize, column: usize, cause: String });
implements!(ReadError: Clone, Debug, DeserializeOwned, Display, Eq, Error, Send, Serialize, Sync);
