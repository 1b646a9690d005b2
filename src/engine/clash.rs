//! Which equations of a system without a solution are to blame.

use itertools::Itertools;

use crate::solver::{Conclusion, Limits, Solver, Step, Strategy, System};

/// The work for all trials together.
const WORK: u64 = 40_000_000;
const MOST_EQUATIONS: usize = 200;

/// A sentence on a system that is proven to have no solution. `lines` has the line of each equation.
///
/// Each equation is dropped in turn if the rest is still proven to have none. `None` if it is all on one line.
pub fn clash_in(system: &System, lines: &[usize]) -> Option<String> {
    if lines.iter().all_equal() || lines.len() > MOST_EQUATIONS {
        return None;
    }
    let work = WORK / lines.len() as u64;
    let is_impossible = |equations: &[usize]| {
        let equations = equations.iter().map(|&index| system.equations[index].clone()).collect();
        let part = System { equations, distinctions: Vec::new(), ..system.clone() };
        let limits = Limits::default().with_case_work(work).with_tree_work(work);
        let mut solver = Solver::new(&part, Strategy::General, Step::USUAL, limits);
        solver.by_ref().for_each(drop);
        solver.conclusion() == Conclusion::NoRationalSolution
    };
    let mut clash = (0..lines.len()).collect_vec();
    for index in (0..lines.len()).rev() {
        let rest = clash.iter().copied().filter(|&other| other != index).collect_vec();
        if is_impossible(&rest) {
            clash = rest;
        }
    }
    let has_inequalities = !system.nonzero.is_empty() || !system.one_nonzero.is_empty();
    let given = if has_inequalities { ", given what must not be 0" } else { "" };
    Some(match &clash.iter().map(|&index| lines[index]).dedup().collect_vec()[..] {
        [] => "The inequalities cannot all hold.".to_owned(),
        [only] => format!("Line {only} has no rational solution even by itself{given}."),
        several => format!("These lines clash{given}: {}.", several.iter().join(", ")),
    })
}
