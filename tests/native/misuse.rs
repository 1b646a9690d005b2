//! Arguments that do not belong together get an answer, not a panic.

use calcrostic::algebra::{Int, Random};
use calcrostic::engine::solve;
use calcrostic::format::{read_puzzle, write_polynomial};
use calcrostic::generate::{Batch, ZeroCells, generate, grid_system, roll};
use calcrostic::puzzle::{Diagonals, Form, Frame, Grid, Position};
use calcrostic::solver::{Family, Happening, Limits, Solver, Step, Strategy, System};
use num_traits::Num;
use serde_json::json;

use crate::support::{names, poly, request};

fn open_grid(size: usize) -> Grid {
    Grid::open(Frame::new(size, Form::Zero, Diagonals::None).unwrap())
}

fn first_family(system: &System) -> Family {
    let mut solver = Solver::new(system, Strategy::General, Step::USUAL, Limits::default());
    let solved = |happening| if let Happening::Solved(family) = happening { Some(family) } else { None };
    Family::clone(&solver.find_map(|event| solved(event.happening)).unwrap())
}

#[test]
fn an_unknown_without_a_name_is_written_by_its_index() {
    assert_eq!(write_polynomial(&poly("a*c^2 - 3*b"), &names()[..1]), "a*_2^2 - 3*_1");
}

#[test]
fn an_unknown_without_a_name_is_solved_for() {
    let mut system = System::new(names()[..1].to_vec());
    system.equations = vec![poly("b - a^2")];
    let report = json!(solve(&system, Strategy::Paper, Step::USUAL, &Limits::default()));
    assert_eq!(report["families"][0]["values"], json!({"_1": "a^2"}));
}

#[test]
fn the_family_of_another_board_gives_no_roll() {
    for (own, other) in [(3, 4), (4, 3)] {
        let family = first_family(&grid_system(&open_grid(own), ZeroCells::Forbidden));
        assert!(roll(&family, &open_grid(own), &mut Random::new(1)).unwrap().is_true());
        assert_eq!(roll(&family, &open_grid(other), &mut Random::new(1)), None);
    }
}

#[test]
fn a_family_with_new_parameters_is_rolled() {
    let grid = open_grid(3);
    let mut system = grid_system(&grid, ZeroCells::Allowed);
    system.equations.push(poly("h^2 + i^2 - 25"));
    let family = first_family(&system);
    assert!(family.free().iter().any(|var| var.index() >= 9));
    let numbers = roll(&family, &grid, &mut Random::new(1)).unwrap();
    let [.., h, i] = numbers.cells() else { unreachable!() };
    assert!(numbers.is_true());
    assert_eq!(h * h + i * i, Int::from(25).into());
}

#[test]
fn what_lies_off_the_board_has_no_cell_and_no_value() {
    let numbers = read_puzzle("1 + 2 = 3\n+ + +\n2 + 1 = 3\n= = =\n3 + 3 = 6").unwrap().numbers().unwrap();
    assert_eq!(numbers.value(&open_grid(4).frame().lines()[3]), None);
    assert_eq!(numbers.frame().cell_at(Position { row: 4, column: 4 }), Some(8));
    assert_eq!(numbers.frame().cell_at(Position { row: 0, column: 6 }), None);
    assert_eq!(numbers.frame().cell_at(Position { row: usize::MAX - 1, column: 0 }), None);
}

#[test]
fn a_batch_takes_a_result_before_its_job_is_handed_out() {
    let made = generate(&request(json!({"size": 3})), 1).unwrap();
    let mut batch = Batch::new(1, 2);
    assert_eq!(batch.finish_job(0, Ok(made.clone())), [made]);
    assert_eq!(batch.next_job(), Some((0, 1)));
}

#[test]
fn a_radix_without_digits_is_an_error() {
    assert_eq!(Int::from_str_radix("z", 36), Ok(35.into()));
    assert!(Int::from_str_radix("0", 1).is_err() && Int::from_str_radix("0", 37).is_err());
}
