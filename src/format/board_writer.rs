//! Boards in the text format, with their columns lined up.

use std::fmt::Display;

use itertools::Itertools;

use super::header::credits;
use crate::puzzle::{Board, Diagonals, Grid, Puzzle};

/// The puzzle with its title and author.
pub fn write_puzzle(puzzle: &Puzzle) -> String {
    credits(&puzzle.title, &puzzle.author) + &write_board(puzzle.board())
}

/// The grid, with `?` in its open cells and for its undecided operators.
pub fn write_grid(grid: &Grid) -> String {
    write_board(&grid.map(|pin| pin.as_ref().map_or_else(|| "?".to_owned(), ToString::to_string)))
}

/// The `diagonals:` line and the matrix.
pub fn write_board(board: &Board<impl Display>) -> String {
    let diagonals = board.frame().diagonals();
    let rows = token_rows(board);
    let widths = (0..rows.len())
        .map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0))
        .collect_vec();
    let line = |row: &Vec<String>| {
        let shown = row.iter().map(|token| if token == "." && diagonals == Diagonals::None { "" } else { token });
        format!("{}\n", shown.zip(&widths).map(|(token, &width)| format!("{token:^width$}")).join(" ").trim_end())
    };
    format!("diagonals: {}\n{}", diagonals.name(), rows.iter().map(line).join(""))
}

/// The whole matrix, with `.` at unused crossings.
pub(super) fn token_rows(board: &Board<impl Display>) -> Vec<Vec<String>> {
    let frame = board.frame();
    let token = |position| match (frame.cell_at(position), frame.operator(position)) {
        (Some(cell), _) => board.cells()[cell].to_string(),
        _ if frame.undecided().contains(&position) => "?".to_owned(),
        (_, Some(operator)) => operator.to_string(),
        _ => ".".to_owned(),
    };
    frame.positions().map(token).collect_vec().chunks(frame.width()).map(<[String]>::to_vec).collect()
}
