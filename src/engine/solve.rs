//! A whole run of the solver, with its families written out.

use serde::{Serialize, Serializer};

use crate::algebra::{Budget, Overrun};
use crate::format::{Problem, write_polynomial, write_rational_function};
use crate::generate::{ZeroCells, grid_system};
use crate::order::Order;
use crate::solver::{Conclusion, Family, Happening, Limits, Solver, Step, Strategy, System};

/// The work for writing out one family, and for all of them.
const FAMILY_WORK: u64 = 400_000_000;
const ALL_FAMILIES_WORK: u64 = 1_500_000_000;

/// What a run found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SolveReport {
    /// Whether there are solutions, provably none, or none found.
    pub conclusion: Conclusion,
    /// Those with most free parameters first.
    pub families: Vec<FamilyReport>,
    /// In the order in which they were made.
    pub splittings: Vec<SplittingReport>,
    /// The cases that were given up.
    pub unfinished: Vec<UnfinishedReport>,
}

/// A family in its free parameters alone.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FamilyReport {
    /// The case it came from.
    pub case: String,
    /// The free parameters.
    pub free: Vec<String>,
    /// Each other unknown with its formula.
    #[serde(serialize_with = "as_map")]
    pub values: Vec<(String, String)>,
    /// The parameters must keep each of these from being zero.
    pub nonzero: Vec<String>,
}

/// A splitting in short.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SplittingReport {
    /// The case it was made in.
    pub case: String,
    /// The method's number in the paper.
    pub method: u8,
    /// The unknown that the equation was split by.
    pub variable: String,
    /// The equation's terms.
    pub terms: usize,
}

/// A case that was given up.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct UnfinishedReport {
    /// The case.
    pub case: String,
    /// Why.
    pub reason: String,
}

fn as_map<S: Serializer>(pairs: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(name, value)| (name, value)))
}

/// The equations of a grid, or the system itself.
pub fn system_of(problem: Problem, zero_cells: ZeroCells) -> System {
    match problem {
        Problem::Grid(grid) => grid_system(&grid, zero_cells),
        Problem::System(system) => system,
    }
}

/// Runs the solver to its end.
pub fn solve(system: &System, strategy: Strategy, steps: &[Step], limits: &Limits) -> SolveReport {
    let mut solver = Solver::new(system, strategy, steps, limits.clone());
    let (mut families, mut splittings, mut unfinished) = (Vec::new(), Vec::new(), Vec::new());
    let mut work_left = ALL_FAMILIES_WORK;
    for event in &mut solver {
        let case = event.case.to_string();
        match event.happening {
            Happening::Split(splitting) => {
                let variable = system.names[splitting.var.index()].clone();
                splittings.push(SplittingReport {
                    case,
                    method: splitting.method,
                    variable,
                    terms: splitting.equation.term_count(),
                });
            }
            Happening::Unfinished(reason) => unfinished.push(UnfinishedReport { case, reason: reason.to_string() }),
            Happening::Solved(family) => {
                let budget = limits.budget(FAMILY_WORK.min(work_left));
                match write_out(&case, &family, &system.names, &budget) {
                    Ok(report) => families.push(report),
                    Err(overrun) => {
                        let reason = format!(
                            "a family with {} free parameters was found but not written out: {overrun}",
                            family.free().len()
                        );
                        unfinished.push(UnfinishedReport { case, reason });
                    }
                }
                work_left -= budget.spent();
            }
            _ => {}
        }
    }
    families.order_by_key(|family| std::cmp::Reverse(family.free.len()));
    SolveReport { conclusion: solver.conclusion(), families, splittings, unfinished }
}

fn write_out(case: &str, family: &Family, names: &[String], budget: &Budget) -> Result<FamilyReport, Overrun> {
    let expanded = family.expand(budget)?;
    Ok(FamilyReport {
        case: case.to_owned(),
        free: family.free().iter().map(|var| names[var.index()].clone()).collect(),
        values: expanded
            .values
            .iter()
            .map(|(var, value)| (names[var.index()].clone(), write_rational_function(value, names)))
            .collect(),
        nonzero: expanded.nonzero.iter().map(|poly| write_polynomial(poly, names)).collect(),
    })
}
