//! The seeded inputs: generated puzzles, and polynomials that real runs of the solver have met.

use std::collections::BTreeMap;
use std::rc::Rc;

use calcrostic::algebra::{Budget, Poly, Random, Var};
use calcrostic::format::{read_puzzle, write_polynomial, write_puzzle};
use calcrostic::generate::{Request, ZeroCells, draw_operators, generate, grid_system, paper_grid};
use calcrostic::puzzle::{Grid, Puzzle};
use calcrostic::solver::{Happening, Limits, Solver, Step, Strategy};
use itertools::Itertools;
use serde_json::json;

use super::{Case, names};

const PUZZLES: u64 = 21;
const GRIDS: u64 = 16;
/// Cases in each group of polynomials, each from another grid.
const SAMPLES: usize = 5;
const PAPER_PUZZLE: &str = include_str!("../../puzzles/paper-7x7.puzzle");

pub fn groups() -> BTreeMap<String, Vec<Case>> {
    let mut groups =
        BTreeMap::from([("count-fractions".to_owned(), vec![counting(&read_puzzle(PAPER_PUZZLE).unwrap())])]);
    for (name, fields) in [("classic", json!({"form": "classic"})), ("5x5", json!({"size": 5})), ("7x7", json!({}))] {
        let request: Request = serde_json::from_value(fields).unwrap();
        let puzzles = (0..PUZZLES).map(|seed| counting(&generate(&request, seed).unwrap().puzzle));
        groups.insert(format!("count-{name}"), puzzles.collect());
    }
    (0..GRIDS).for_each(|seed| collect_polynomials(seed, &mut groups));
    groups
}

fn counting(puzzle: &Puzzle) -> Case {
    let board = puzzle.board();
    let lines = board.frame().lines().into_iter().map(|line| {
        let cells = line.cells.iter().map(|&cell| board.cells()[cell].to_string());
        cells.interleave(line.operators.iter().map(ToString::to_string)).collect()
    });
    Case { operation: "count".to_owned(), puzzle: write_puzzle(puzzle), lines: lines.collect(), ..Case::default() }
}

/// The nearest power of ten from 10² to 10⁵, if it is within a factor of three.
fn magnitude(terms: usize) -> Option<u32> {
    (2..=5).find(|&power| (10_usize.pow(power) / 3..10_usize.pow(power) * 3).contains(&terms))
}

/// An equation P that was factorised, and the next substitution u = A/B that it had, give the factorisation of P,
/// the substitution, the product P·A, the gcd of P·A with P·(B + u) or with A·(B + u), and the factorisation of P·A.
fn collect_polynomials(seed: u64, groups: &mut BTreeMap<String, Vec<Case>>) {
    let frame = draw_operators(paper_grid().frame(), 3 + seed as usize % 2, 3, &mut Random::new(seed)).unwrap();
    let system = grid_system(&Grid::open(frame), ZeroCells::Forbidden);
    let limits = Limits::default().with_tree_work(200_000_000);
    let budget = || Budget::unlimited().with_work(50_000_000).with_terms(300_000);
    let mut served = Vec::new();
    let mut offer = |operation: &str, label: &str, terms: usize, polys: &[&Poly], variable: Var| {
        let Some(group) = magnitude(terms).map(|power| format!("{label}-1e{power}")) else { return };
        if !served.contains(&group) && groups.get(&group).is_none_or(|cases| cases.len() < SAMPLES) {
            groups.entry(group.clone()).or_default().push(renamed(operation, polys, variable));
            served.push(group);
        }
    };
    let mut equations: Vec<Rc<Poly>> = Vec::new();
    for event in Solver::new(&system, Strategy::Paper, Step::PAPER, limits) {
        match event.happening {
            Happening::Factorised(poly, _) => {
                offer("factor", "factor-equation", poly.term_count(), &[&poly], Var(0));
                equations.push(poly);
            }
            Happening::Substituted(link) if link.numerator.term_count() > 2 => {
                let (above, below) = (link.numerator.primitive(), link.denominator.primitive());
                for poly in equations.drain(..).filter(|poly| {
                    poly.degree(link.var) > 0 && poly.term_count() > above.term_count() + below.term_count()
                }) {
                    if let Ok(result) = poly.substitute(link.var, &above, &below, &budget()) {
                        offer("substitute", "substitute", result.term_count(), &[&poly, &above, &below], link.var);
                    }
                    let Ok(product) = poly.times(&above, &budget()) else { continue };
                    let terms = product.term_count();
                    offer("multiply", "multiply", terms, &[&poly, &above], link.var);
                    offer("factor", "factor-product", terms, &[&product], link.var);
                    if let Ok(other) = if seed.is_multiple_of(2) { &poly } else { &above }
                        .times(&(&below + &Poly::var(link.var)), &budget())
                    {
                        offer("gcd", "gcd", terms, &[&product, &other], link.var);
                    }
                }
            }
            _ => {}
        }
    }
}

/// The peers get only the unknowns that occur.
fn renamed(operation: &str, polys: &[&Poly], variable: Var) -> Case {
    let vars = polys.iter().flat_map(|poly| poly.vars()).copied().sorted().dedup().collect_vec();
    let place = |var: Var| vars.partition_point(|&other| other < var);
    let renamed = (0..49).map(|index| names(50)[place(Var(index))].clone()).collect_vec();
    Case {
        operation: operation.to_owned(),
        polys: polys.iter().map(|poly| write_polynomial(poly, &renamed)).collect(),
        unknowns: vars.len(),
        variable: place(variable) as u16,
        ..Case::default()
    }
}
