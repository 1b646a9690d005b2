//! The Inoue measures for Sudoku, on the same trait that grades Calcrostics.
//!
//! `cargo run --release --example sudoku [GRID…]`, where a grid is 81 digits with 0 for an empty cell.
//! Without arguments it measures Arto Inkala's two grids, for which Nakano et al. report the
//! computable invariants (40, 20, 7) and (80, 40, 12).

use std::process::ExitCode;

use calcrostic::deduce::inoue::{BasicStep, Invariant, Measures, Ranks};

const INKALA: [&str; 2] = [
    "005300000800000020070010500400005300010070006003200080060500009004000030000009700",
    "800000000003600000070090200050007000000045700000100030001000068008500010090000400",
];
const MOST_STATES: usize = 1_000_000;

/// One bit for each cell.
type Cells = u128;

/// For each digit, the ways to place it once in every row, column and box that agree with the clues.
struct Sudoku {
    placements: Vec<Vec<Cells>>,
}

impl Sudoku {
    fn new(clues: &[u16]) -> Self {
        let mut all = Vec::new();
        place(0, 0, 0, 0, &mut all);
        Self { placements: (0..9).map(|digit| fitting(&all, digit, clues).collect()).collect() }
    }
}

fn place(row: usize, cells: Cells, columns: u16, boxes: u16, all: &mut Vec<Cells>) {
    if row == 9 {
        return all.push(cells);
    }
    for column in 0..9 {
        let (column_bit, box_bit) = (1 << column, 1 << (row / 3 * 3 + column / 3));
        if columns & column_bit == 0 && boxes & box_bit == 0 {
            place(row + 1, cells | 1 << (9 * row + column), columns | column_bit, boxes | box_bit, all);
        }
    }
}

fn fitting<'a>(placements: &'a [Cells], digit: usize, possible: &[u16]) -> impl Iterator<Item = Cells> + use<'a> {
    let cells_where =
        |test: &dyn Fn(u16) -> bool| (0..81).filter(|&cell| test(possible[cell])).map(|cell| 1 << cell).sum();
    let (allowed, decided): (Cells, Cells) =
        (cells_where(&|set| set >> digit & 1 == 1), cells_where(&|set| set == 1 << digit));
    placements.iter().copied().filter(move |cells| cells & !allowed == 0 && cells & decided == decided)
}

impl BasicStep for Sudoku {
    /// A cell is decided when all placements of one digit cover it, or only those of one digit do.
    fn narrow(&self, possible: &[u16]) -> Option<Vec<u16>> {
        let (mut some, mut all) = (vec![0_u16; 81], vec![0_u16; 81]);
        for (digit, placements) in self.placements.iter().enumerate() {
            let covers = fitting(placements, digit, possible).map(|cells| (cells, cells));
            let (union, intersection) = covers.reduce(|left, right| (left.0 | right.0, left.1 & right.1))?;
            for cell in 0..81 {
                some[cell] |= u16::from(union >> cell & 1 == 1) << digit;
                all[cell] |= u16::from(intersection >> cell & 1 == 1) << digit;
            }
        }
        let values =
            |(some, all): (u16, u16)| (some != 0 && all.count_ones() <= 1).then_some(if all == 0 { some } else { all });
        some.into_iter().zip(all).map(values).collect()
    }
}

fn measure(grid: &str) -> Result<(Invariant, Ranks), String> {
    let values = |c: char| c.to_digit(10).map(|digit| if digit == 0 { 0b1_1111_1111 } else { 1 << (digit - 1) });
    let clues = grid.chars().map(values).collect::<Option<Vec<u16>>>().filter(|clues| clues.len() == 81);
    let clues = clues.ok_or("a grid is 81 digits")?;
    let sudoku = Sudoku::new(&clues);
    let mut measures = Measures::new(&sudoku, &clues);
    measures
        .computable(MOST_STATES)
        .zip(measures.ranks(MOST_STATES))
        .ok_or_else(|| "the search was cut short".to_owned())
}

fn main() -> ExitCode {
    let given: Vec<String> = std::env::args().skip(1).collect();
    for grid in if given.is_empty() { INKALA.map(str::to_owned).to_vec() } else { given } {
        match measure(&grid) {
            Ok((Invariant(nodes, leaves, depth), ranks)) => println!("{grid} {nodes},{leaves},{depth} {ranks:?}"),
            Err(cause) => {
                eprintln!("{grid}: {cause}");
                return ExitCode::from(2);
            }
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn inkalas_grids_have_the_published_measures() {
    assert_eq!(measure(INKALA[0]), Ok((Invariant(40, 20, 7), Ranks::Infinite)));
    assert_eq!(measure(INKALA[1]), Ok((Invariant(80, 40, 12), Ranks::Infinite)));
}
