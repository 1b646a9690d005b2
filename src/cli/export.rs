//! `export` and `letter`.

use itertools::Itertools;

use super::arguments::{Export, Letter, Spelling};
use super::io::{Failure, Output, fresh_seed, read, say, write};
use super::puzzle::false_lines;
use crate::algebra::Random;
use crate::engine;
use crate::format::{read_puzzle, read_puzzles, write_puzzle};
use crate::puzzle::Lettering;

pub(super) fn export(arguments: &Export) -> Result<(), Failure> {
    let puzzles = arguments.files.iter().map(|file| read(file, read_puzzles)).flatten_ok().try_collect()?;
    write(&engine::export(puzzles, arguments.format, arguments.answers, &arguments.site).map_err(Failure::negative)?)
}

pub(super) fn letter(arguments: &Letter, output: Output) -> Result<(), Failure> {
    let Spelling { key, symbols } = &arguments.spelling;
    let lettering = Lettering::new(key.as_deref(), *symbols).map_err(Failure::BadInput)?;
    let digits = read(&arguments.file, read_puzzle)?;
    let numbers = digits
        .numbers()
        .ok_or_else(|| Failure::BadInput("this board has letters already; it must be all digits".to_owned()))?;
    if !numbers.is_true() {
        return Err(Failure::negative(format!("not every line is true:\n{}", false_lines(&numbers).join("\n"))));
    }
    let random = &mut Random::new(arguments.seed.unwrap_or_else(fresh_seed));
    let (puzzle, solution) = lettering.encode(&numbers, random);
    if key.is_some() && solution.len() < 10 {
        say(&format!("The board has only {} different digits, so the key word will have gaps.", solution.len()));
    }
    let puzzle = digits.with_board(puzzle.board().clone());
    let count = puzzle.cryptarithm().verify().count;
    output.print(&serde_json::json!({"puzzle": puzzle, "solution": solution, "count": count}), || {
        write_puzzle(&puzzle).trim_end().to_owned()
    })?;
    if count > 1 {
        say(&format!("In letters it has {count} solutions. “verify --givens” finds digits to give away."));
    }
    Failure::unless(count == 1)
}
