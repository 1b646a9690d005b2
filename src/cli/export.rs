//! `export` and `letter`.

use super::arguments::{Export, Letter, Spelling};
use super::io::{Failure, Output, fresh_seed, read, say, write};
use crate::algebra::Random;
use crate::engine::export_any;
use crate::engine::verify::false_lines;
use crate::format::{Warned, read_any_puzzle, read_any_puzzles, write_puzzle};
use crate::puzzle::Lettering;

pub(super) fn export(arguments: &Export, output: Output) -> Result<(), Failure> {
    let mut puzzles = Vec::new();
    for file in &arguments.files {
        let Warned { value, warnings } = read(file, read_any_puzzles)?;
        output.warn(&warnings);
        puzzles.extend(value);
    }
    write(&export_any(puzzles, arguments.format, arguments.answers, &arguments.site).map_err(Failure::negative)?)
}

pub(super) fn letter(arguments: &Letter, output: Output) -> Result<(), Failure> {
    let Spelling { key, symbols } = &arguments.spelling;
    let lettering = Lettering::new(key.as_deref(), *symbols).map_err(Failure::BadInput)?;
    let Warned { value, warnings } = read(&arguments.file, read_any_puzzle)?;
    let output = output.warn(&warnings);
    let digits = value.as_board().ok_or_else(|| Failure::BadInput("only a board can be lettered".to_owned()))?;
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
