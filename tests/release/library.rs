//! A program that goes through each module, to pin what the items of `interface` mean.

use std::rc::Rc;

use calcrostic::algebra::{Budget, Int, Overrun, Poly, Random, Rational, Recursion, Var, solve_congruence};
use calcrostic::deduce::{Attempt, Hint, Level, Unexplained, explain, grade, hint};
use calcrostic::engine;
use calcrostic::format::{
    Format, MAX_FILE_BYTES, Problem, decode, export, read_cryptarithm, read_grid, read_number, read_polynomial,
    read_problem, read_puzzle, read_puzzles, read_system, write_grid, write_polynomial, write_puzzle,
};
use calcrostic::generate::{
    Batch, Request, Shortfall, ZeroCells, draw_operators, generate, grid_system, paper_grid, roll, small_numbers,
};
use calcrostic::puzzle::{Diagonals, Form, Frame, FrameError, Grid, Operator, Position, Puzzle, Solution, Word};
use calcrostic::solver::{Conclusion, Family, Happening, Limits, Solver, Step, Strategy, System, merge};
use num_traits::Zero;

use crate::samples::{AMBIGUOUS, CLASSIC, DIGITS, GRID, HOPELESS_GRID, LEVELS, STEPS, SURFACE, classic_solution};

fn names() -> Vec<String> {
    vec!["x".to_owned(), "y".to_owned()]
}

fn poly(text: &str) -> Poly {
    read_polynomial(text, &names()).unwrap()
}

fn number(text: &str) -> Rational {
    read_number(text).unwrap()
}

fn solution() -> Solution {
    serde_json::from_value(classic_solution()).unwrap()
}

fn families(system: &System) -> Vec<Rc<Family>> {
    let events = Solver::new(system, Strategy::Paper, Step::PAPER, Limits::default());
    events
        .filter_map(|event| if let Happening::Solved(family) = event.happening { Some(family) } else { None })
        .collect()
}

#[test]
fn polynomials_are_exact() -> Result<(), Overrun> {
    let budget = Budget::unlimited();
    let (sum, difference) = (poly("x + y"), poly("x - y"));
    let product = sum.times(&difference, &budget)?;
    assert_eq!(product, poly("x^2 - y^2"));
    assert_eq!(product.divided_by(&sum, &budget)?, Some(difference.clone()));
    assert_eq!(product.gcd(&sum.pow(2, &budget)?, &budget)?, sum);
    assert_eq!(product.coefficients_of(Var(0)), [poly("-y^2"), Poly::zero(), Poly::one()]);
    assert_eq!(product.evaluate(|var| number(["1/2", "2"][var.index()])), number("-15/4"));
    assert_eq!(poly(&write_polynomial(&product, &names())), product);

    let found = product.scaled(&Int::from(3)).factor(&budget)?;
    assert_eq!((found.content, found.factors.len()), (Int::from(3), 2));
    assert!(found.factors.contains(&(sum.clone(), 1)) && found.factors.contains(&(difference, 1)));
    assert_eq!(sum.pow(900, &Budget::unlimited().with_work(10)), Err(Overrun::Work));
    Ok(())
}

#[test]
fn integers_congruences_and_recursions() {
    assert_eq!(Int::from(10).pow(30), format!("1{}", "0".repeat(30)).parse().unwrap());
    let found = solve_congruence(&11.into(), &19.into(), &281.into()).unwrap();
    assert_eq!((found.x.to_i64(), found.modulus.to_i64()), (Some(155), Some(281)));
    let bases = "0,2,3,7,11".parse::<Recursion>().unwrap().undecimate(&5.into()).unwrap();
    assert_eq!(bases.iter().map(Recursion::taps).collect::<Vec<_>>(), [[0, 2, 11]]);
}

#[test]
fn constants_keep_their_promises() {
    const { assert!(MAX_FILE_BYTES >= 32 << 20) };
    assert!(Frame::SIZES.contains(&3) && Frame::SIZES.contains(&9));
    assert_eq!(engine::LOCAL_SITE, "http://localhost:8080/");
    assert_eq!(Level::EACH.map(Level::name), LEVELS);
    assert!(Level::EACH.is_sorted());
    assert_eq!(Diagonals::EACH.map(Diagonals::name), ["all", "main", "none"]);
    assert_eq!(Diagonals::from_name("main"), Some(Diagonals::Main));
    assert_eq!(['+', '-', '×', '÷'].map(Operator::from_char), Operator::ARITHMETIC.map(Some));
    assert_eq!(ZeroCells::default(), ZeroCells::Forbidden);
}

#[test]
fn steps_keep_their_numbers_and_names() {
    use Step::*;
    let substituting = [ToDo, Rationality, Substitution, Factorise, FactorCases, CaseSubstitution];
    let splitting = [PartialSplitting, SingleSplitting, CompleteSplitting];
    let others = [Quadratic, Specialise, Stop, Distinguish, Shorten, Reduce, SPolynomial, Groebner];
    for (step, (number, name)) in [&substituting[..], &splitting, &others].concat().into_iter().zip(STEPS) {
        assert_eq!((step.number(), step.name()), (number, name));
        assert_eq!((Step::from_number(number), name.parse().ok()), (Some(step), Some(step)));
        assert_eq!(step.is_lossy(), [90, 92, 94].contains(&number));
        assert!(Step::ALL.contains(&step));
    }
    assert_eq!(Step::PAPER, [&substituting[..], &[PartialSplitting]].concat());
}

#[test]
fn frames_have_places_and_lines() {
    let mut frame = Frame::new(7, Form::Zero, Diagonals::All).unwrap();
    assert_eq!((frame.width(), frame.positions().count(), frame.lines().len()), (13, 169, 36));
    assert_eq!(frame.cell_at(Position { row: 2, column: 4 }), Some(9));
    assert!(frame.set(Position { row: 0, column: 1 }, Operator::Times));
    assert_eq!(frame.lines()[0].operators[0], Operator::Times);
    assert_eq!(Grid::cell_name(0), "u1");
    assert_eq!(Frame::new(2, Form::Zero, Diagonals::All), Err(FrameError::Size(2)));

    let drawn = draw_operators(&frame, 3, 2, &mut Random::new(1)).unwrap();
    assert_eq!((drawn.count(Operator::Times), drawn.count(Operator::Divide)), (3, 2));
    assert!(draw_operators(&frame, 500, 0, &mut Random::new(1)).is_err());
}

#[test]
fn puzzles_are_verified_filled_and_lettered() {
    let puzzle = read_puzzle(CLASSIC).unwrap();
    let verdict = puzzle.cryptarithm().verify();
    assert_eq!((verdict.conditions, verdict.count, verdict.solutions), (6, 1, vec![solution()]));
    assert_eq!(puzzle.board().cells()[0].numerator, Word::new("AB").unwrap());

    let numbers = Puzzle::new(puzzle.filled(&solution())).unwrap().numbers().unwrap();
    assert!(numbers.is_true());
    assert_eq!(read_puzzle(DIGITS).unwrap().numbers().unwrap(), numbers);
    let (lettered, hidden) = Puzzle::encode(&numbers, &mut Random::new(1));
    assert_eq!(lettered.with_givens(&hidden).numbers(), Some(numbers));

    let ambiguous = read_puzzle(AMBIGUOUS).unwrap();
    assert_eq!(ambiguous.cryptarithm().some_solutions(2).len(), 2);
    assert!(ambiguous.with_givens(&ambiguous.fewest_givens().unwrap().digits).cryptarithm().verify().is_unique());
}

#[test]
fn hints_and_explanations_lead_to_the_solution() {
    let puzzle = read_cryptarithm(CLASSIC).unwrap();
    let mut attempt = Attempt::default();
    explain(&puzzle).unwrap().iter().for_each(|step| attempt.take(step));
    assert_eq!(attempt.entries, solution());
    assert_eq!(hint(&puzzle, &attempt), Ok(Hint::Done));
    assert!(matches!(hint(&puzzle, &Attempt::default()), Ok(Hint::Step(_))));

    let mut wrong = Attempt::default();
    wrong.struck.insert('a', [5].into());
    assert_eq!(hint(&puzzle, &wrong), Ok(Hint::WrongMark('a', 5)));
    wrong.entries.insert('b', 9);
    assert_eq!(hint(&puzzle, &wrong), Ok(Hint::WrongEntries(vec!['b'])));

    assert_eq!(grade(&read_cryptarithm(AMBIGUOUS).unwrap()), Err(Unexplained::SeveralSolutions));
    assert_eq!(explain(&read_cryptarithm("a + a = aaa").unwrap()), Err(Unexplained::NoSolution));
}

#[test]
fn what_is_written_reads_back() {
    let puzzle = read_puzzle(&format!("title: Round 3\nauthor: Ada\n{CLASSIC}")).unwrap();
    assert_eq!((puzzle.title.as_str(), puzzle.author.as_str()), ("Round 3", "Ada"));
    assert_eq!(read_puzzle(&write_puzzle(&puzzle)).unwrap(), puzzle);
    for format in [Format::Text, Format::Json, Format::Latex, Format::Link] {
        let plain = export(&[(puzzle.clone(), None)], format, "https://school.example/");
        let by_engine = engine::export(vec![puzzle.clone()], format, false, "https://school.example/").unwrap();
        for document in [plain, by_engine] {
            assert_eq!(read_puzzles(&document).unwrap(), std::slice::from_ref(&puzzle), "{format:?}");
        }
    }
    assert!(engine::export(vec![read_puzzle(AMBIGUOUS).unwrap()], Format::Text, true, "").is_err());
    assert_eq!(read_grid(&write_grid(&paper_grid())).unwrap(), paper_grid());
    assert_eq!(decode(b"a \xd7 b").unwrap(), "a × b");

    let error = read_cryptarithm("a + b = c\nc + = d").unwrap_err();
    assert_eq!((error.line, error.column), (2, 5));
}

#[test]
fn the_members_of_a_family_are_solutions() {
    let system = read_system(SURFACE).unwrap();
    let found = families(&system);
    assert!(!merge(&system, &found, &Budget::unlimited()).is_empty());
    for family in found {
        let parameters: Vec<_> = ["5", "7", "11"].map(number).into_iter().take(family.free().len()).collect();
        let member = family.member(&parameters).unwrap();
        assert!(system.equations[0].evaluate(|var| member[var.index()].clone()).is_zero());
    }
}

#[test]
fn the_engine_concludes() {
    let conclusion = |text: &str| {
        let system = engine::system_of(read_problem(text).unwrap(), ZeroCells::Forbidden);
        engine::solve(&system, Strategy::General, Step::USUAL, &Limits::default()).conclusion
    };
    assert!(matches!(read_problem(GRID), Ok(Problem::Grid(_))));
    assert_eq!(conclusion(GRID), Conclusion::Found);
    assert_eq!(conclusion("x^2 + y^2 = 2"), Conclusion::Found);
    assert_eq!(conclusion("x^2 = 2"), Conclusion::NoRationalSolution);
}

#[test]
fn numbers_are_found_for_a_grid() {
    let grid = read_grid(GRID).unwrap();
    let family = families(&grid_system(&grid, ZeroCells::Forbidden)).into_iter().max_by_key(|found| found.free().len());
    let rolled = roll(&family.unwrap(), &grid, &mut Random::new(1)).unwrap();

    let mut request = Request::default();
    request.grid = Some(grid);
    for numbers in [rolled, small_numbers(&request, 1).unwrap()] {
        assert!(numbers.is_true());
        assert_eq!(numbers.cells()[0], number("54"));
    }
    request.grid = read_grid(HOPELESS_GRID).ok();
    assert!(matches!(generate(&request, 1), Err(Shortfall::Impossible(_))));
}

#[test]
fn a_batch_makes_unique_puzzles() {
    let mut request = Request::default();
    request.size = Some(5);
    let mut batch = Batch::new(1, 3);
    let mut made = Vec::new();
    while !batch.is_over() {
        let (job, seed) = batch.next_job().unwrap();
        made.extend(batch.finish_job(job, generate(&request, seed)));
    }
    assert_eq!((made.len(), batch.shortfall()), (3, None));
    for made in made {
        assert_eq!(generate(&request, made.seed).unwrap(), made);
        assert_eq!(grade(&made.puzzle.cryptarithm()).unwrap().level, made.level);
        assert_eq!(made.puzzle.cryptarithm().verify().solutions, [made.solution]);
    }
    request.size = Some(1);
    assert!(matches!(generate(&request, 1), Err(Shortfall::BadRequest(_))));
}
