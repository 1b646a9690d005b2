//! The solver: its families against the board, and what it claims when it finds none.

use std::rc::Rc;

use calcrostic::algebra::{Int, Random, Rational};
use calcrostic::engine::solve;
use calcrostic::format::{FamilyText, read_grid, read_system, write_grid};
use calcrostic::generate::{ZeroCells, draw_operators, grid_system, paper_grid, roll};
use calcrostic::puzzle::{Diagonals, Form, Frame, Grid};
use calcrostic::solver::{Conclusion, Excluded, Family, Happening, Limits, Solver, Step, Strategy, System, Unfinished};
use num_traits::Zero;

use crate::oracle::PlainBoard;
use crate::support::{PAPER_GRID, unlimited};

#[derive(Default)]
struct Run {
    families: Vec<Rc<Family>>,
    splittings: usize,
    unfinished: Vec<Unfinished>,
    steps: Vec<u16>,
}

fn run(system: &System, strategy: Strategy, limits: Limits) -> (Run, Conclusion) {
    let mut solver = Solver::new(system, strategy, Step::PAPER, limits);
    let mut run = Run::default();
    for event in &mut solver {
        run.steps.extend(event.step.map(Step::number));
        match event.happening {
            Happening::Solved(family) => run.families.push(family),
            Happening::Split(_) => run.splittings += 1,
            Happening::Unfinished(reason) => run.unfinished.push(reason),
            _ => {}
        }
    }
    (run, solver.conclusion())
}

fn run_text(text: &str) -> (Run, Conclusion) {
    run(&read_system(text).unwrap(), Strategy::Paper, Limits::default())
}

/// Solves the grid, and checks each family at random points against the board itself.
fn run_checked(grid: &Grid, strategy: Strategy, limits: Limits) -> Run {
    let (run, _) = run(&grid_system(grid, ZeroCells::Forbidden), strategy, limits);
    let board = PlainBoard::new(&write_grid(grid));
    let mut random = Random::new(0);
    for family in run.families.iter().flat_map(|family| [family; 3]) {
        let numbers = roll(family, grid, &mut random).unwrap();
        assert!(board.holds(numbers.cells()) && !numbers.cells().iter().any(Zero::is_zero), "{}", write_grid(grid));
    }
    run
}

fn most_free(run: &Run) -> usize {
    run.families.iter().map(|family| family.free().len()).max().unwrap_or(0)
}

#[test]
fn the_papers_strategy_closes_the_papers_grid() {
    assert_eq!(PlainBoard::new(PAPER_GRID).lines.len(), 36);
    let run = run_checked(&paper_grid(), Strategy::Paper, Limits::default());
    assert!(run.splittings >= 1 && most_free(&run) >= 11);
    assert_eq!(run.unfinished, []);
}

#[test]
fn the_general_strategy_needs_no_splitting_there() {
    let run = run_checked(&paper_grid(), Strategy::General, Limits::default());
    assert_eq!((most_free(&run), run.splittings, run.unfinished.len()), (13, 0, 0));
}

#[test]
fn families_of_random_grids_satisfy_their_boards() {
    let mut found_by_paper = 0;
    for (seed, nonlinear) in (0..).zip([0, 1, 2, 3, 4, 4, 5, 5, 5, 5]) {
        let frame =
            draw_operators(paper_grid().frame(), nonlinear - nonlinear / 2, nonlinear / 2, &mut Random::new(seed))
                .unwrap();
        for strategy in [Strategy::Paper, Strategy::General] {
            let run = run_checked(
                &Grid::open(frame.clone()),
                strategy,
                Limits::default().with_case_work(15_000_000).with_tree_work(30_000_000),
            );
            // Splitting may lose every solution, so only the general strategy must always find some.
            assert!(strategy == Strategy::Paper || !run.families.is_empty(), "seed {seed}");
            found_by_paper += usize::from(strategy == Strategy::Paper && !run.families.is_empty());
        }
    }
    assert!(found_by_paper >= 8, "{found_by_paper}");
}

#[test]
fn every_size_and_diagonal_mode_has_its_equations() {
    let mut families = 0;
    for (size, diagonals) in itertools::iproduct!(Frame::SIZES, Diagonals::EACH) {
        let frame =
            draw_operators(&Frame::new(size, Form::Zero, diagonals).unwrap(), 1, 1, &mut Random::new(5)).unwrap();
        let grid = Grid::open(frame);
        assert_eq!(
            grid_system(&grid, ZeroCells::Forbidden).equations.len(),
            PlainBoard::new(&write_grid(&grid)).lines.len()
        );
        families += usize::from(!run_checked(&grid, Strategy::General, Limits::default()).families.is_empty());
    }
    assert!(families >= 17);
}

#[test]
fn written_out_families_agree_with_their_chains() {
    let system = grid_system(&paper_grid(), ZeroCells::Forbidden);
    for family in run(&system, Strategy::Paper, Limits::default()).0.families {
        let numbers = roll(&family, &paper_grid(), &mut Random::new(1)).unwrap();
        let parameter = |var| {
            assert!(family.free().contains(&var));
            numbers.cells()[calcrostic::algebra::Var::index(var)].clone()
        };
        let expanded = family.expand(&unlimited()).unwrap();
        assert_eq!(expanded.values.len() + family.free().len(), 49);
        for (var, value) in &expanded.values {
            assert_eq!(
                value.numerator().evaluate(parameter) / value.denominator().evaluate(parameter),
                numbers.cells()[var.index()]
            );
        }
        assert!(!expanded.nonzero.iter().any(|poly| poly.evaluate(parameter).is_zero()));
        assert_eq!(FamilyText::new(&family, &system.names).read(&system.names).as_ref(), Some(family.as_ref()));
    }
}

#[test]
fn no_solution_is_claimed_only_when_proven() {
    for proven in [
        "x^2 = 2",
        "x + y = 1\nx + y = 2",
        "x*y\nx != 0\ny != 0",
        "1/x = 0",
        "(x^2 + 1)*(x^3 - 2)",
        "x = y\nx - y != 0",
        "3",
    ] {
        assert_eq!(run_text(proven).1, Conclusion::NoRationalSolution, "{proven}");
    }
    // x = y = 1 is a solution, but the splitting loses it.
    let (split, conclusion) = run_text("(y - 2)*x^2 + y^2");
    assert_eq!((split.splittings, split.unfinished.len(), conclusion), (1, 0, Conclusion::NoneFound));
    let (stuck, conclusion) = run_text("x^2 + y^2 = 3");
    assert_eq!((stuck.unfinished, conclusion), (vec![Unfinished::Stuck], Conclusion::NoneFound));
}

#[test]
fn the_rationality_test_works_through_the_to_do_list() {
    let (run, _) = run_text("x^3 - 2*x^2 - 2*x + 4");
    assert_eq!(run.steps, [89, 1, 89, 1, 20, 89, 1, 89]);
    assert_eq!(
        run.families.iter().map(|family| family.member(&[]).unwrap()).collect::<Vec<_>>(),
        [[Rational::from(Int::from(2))]]
    );
}

#[test]
fn a_splitting_gives_the_equations_of_method_2() {
    let system = read_system("(y - z)*x^2 + y^2*x + z^3").unwrap();
    let split =
        Solver::new(&system, Strategy::Paper, Step::PAPER, Limits::default()).find_map(|event| match event.happening {
            Happening::Split(splitting) => Some(splitting),
            _ => None,
        });
    let split = split.unwrap();
    let written = |polys: &[_]| {
        polys.iter().map(|poly| calcrostic::format::write_polynomial(poly, &system.names)).collect::<Vec<_>>()
    };
    assert_eq!(system.names[split.var.index()], "x");
    assert_eq!(written(&split.coefficients), ["z^3", "y^2", "y - z"]);
    assert_eq!(written(&split.equations), ["y - z", "x*y^2 + z^3"]);
}

#[test]
fn a_case_over_budget_is_unfinished_and_the_others_go_on() {
    let (run, conclusion) =
        run(&grid_system(&paper_grid(), ZeroCells::Forbidden), Strategy::Paper, Limits::default().with_terms(1500));
    assert!(!run.unfinished.is_empty() && !run.families.is_empty());
    assert_eq!(conclusion, Conclusion::Found);
}

#[test]
fn an_interrupt_ends_the_run_without_a_claim() {
    let limits = Limits::default().with_interrupt(Some(Rc::new(|| true)));
    let report = solve(&read_system("x^2 = 2").unwrap(), Strategy::Paper, Step::PAPER, &limits);
    assert_eq!(
        (report.conclusion, report.unfinished[0].reason.as_str()),
        (Conclusion::NoneFound, "the time limit was reached")
    );
}

#[test]
fn any_order_of_the_papers_steps_ends_and_stays_sound() {
    let system = read_system("x*y + y*z + z*w = 1\nx^2*w = w*4\nx + y != 0").unwrap();
    let mut random = Random::new(9);
    let mut families_checked = 0;
    for _ in 0..200 {
        let mut steps = Step::PAPER.to_vec();
        random.shuffle(&mut steps);
        steps.truncate(1 + random.index(steps.len()));
        for event in Solver::new(&system, Strategy::Paper, &steps, Limits::default()) {
            let Happening::Solved(family) = event.happening else { continue };
            let point: Vec<Rational> =
                family.free().iter().map(|_| Int::from(random.nonzero(1_000_000)).into()).collect();
            let member = family.member(&point).unwrap();
            assert!(
                system.equations.iter().all(|poly| poly.evaluate(|var| member[var.index()].clone()).is_zero()),
                "{steps:?}"
            );
            families_checked += 1;
        }
    }
    assert!(families_checked >= 50, "{families_checked}");
}

#[test]
fn a_vanishing_denominator_is_named() {
    let (run, _) = run_text("x*(y^2 - 1) = 5");
    let Err(Excluded::Denominator(formula)) = run.families[0].member(&[Int::from(1).into()]) else {
        panic!("y = 1 was accepted")
    };
    assert_eq!((formula.var.index(), formula.denominator.term_count()), (0, 2));
}

#[test]
fn pins_and_zero_cells() {
    let grid = read_grid("? + 3/2 - ?\n- - -\n? + ? - ?\n+ + +\n? × ? - 0").unwrap();
    assert_eq!(
        run(&grid_system(&grid, ZeroCells::Forbidden), Strategy::General, Limits::default()).1,
        Conclusion::NoRationalSolution
    );
    let (run, _) = run(&grid_system(&grid, ZeroCells::Allowed), Strategy::General, Limits::default());
    let numbers = roll(&run.families[0], &grid, &mut Random::new(0)).unwrap();
    assert!(numbers.is_true() && numbers.cells()[1].to_string() == "3/2" && numbers.cells()[8].is_zero());
}

#[test]
fn a_product_on_a_two_cell_diagonal_is_a_flaw() {
    assert_eq!(paper_grid().flaws(), []);
    let flawed = read_grid(&PAPER_GRID.replacen("- - ÷", "- × ÷", 1)).unwrap();
    let flaws = flawed.flaws();
    assert_eq!(flaws.iter().map(|flaw| flaw.line.name()).collect::<Vec<_>>(), ["down-left diagonal 1"]);
    assert!(flaws[0].reason.contains("just two cells, joined by ×"));
    assert_eq!(
        run(&grid_system(&flawed, ZeroCells::Forbidden), Strategy::Paper, Limits::default()).1,
        Conclusion::NoRationalSolution
    );
}
