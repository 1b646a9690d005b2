//! The engine's main jobs, natively.

use std::hint::black_box;

use calcrostic::algebra::Budget;
use calcrostic::deduce::{explain, grade};
use calcrostic::format::{read_cryptarithm, read_polynomials};
use calcrostic::generate::{Request, ZeroCells, generate, grid_system, paper_grid};
use calcrostic::solver::{Limits, Solver, Step, Strategy};
use criterion::Criterion;

/// Two factors in 15 unknowns, none of them linear.
const PRODUCT: &str = "((a + b + c + d + e + f + g + h + 1)^2 + (i*j + k*l + m*n + o + 2)^2) * ((a*o - b*n + c*m - d*l + e*k + 3)^2 + (f + g - h + i - j + 5)^3)";

fn main() {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    let system = grid_system(&paper_grid(), ZeroCells::Forbidden);
    for strategy in [Strategy::Paper, Strategy::General] {
        criterion.bench_function(&format!("solve the paper's grid, {strategy:?}"), |bencher| {
            bencher.iter(|| Solver::new(&system, strategy, Step::PAPER, Limits::default()).count());
        });
    }
    let puzzle = read_cryptarithm(include_str!("../puzzles/paper-7x7.puzzle")).unwrap();
    criterion.bench_function("verify the paper's puzzle", |bencher| bencher.iter(|| puzzle.verify()));
    criterion.bench_function("explain the paper's puzzle", |bencher| bencher.iter(|| explain(&puzzle)));

    let mut seeds = 0..;
    criterion.bench_function("make and grade a default 7 × 7", |bencher| {
        bencher.iter(|| grade(&generate(&Request::default(), seeds.next().unwrap()).unwrap().puzzle.cryptarithm()));
    });
    let product = read_polynomials(PRODUCT).unwrap().remove(0).0;
    criterion.bench_function(&format!("factor {} terms in 15 unknowns", product.numerator().term_count()), |bencher| {
        bencher.iter(|| black_box(product.numerator()).factor(&Budget::unlimited()));
    });
    criterion.final_summary();
}
