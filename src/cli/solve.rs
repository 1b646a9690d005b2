//! `solve`.

use std::rc::Rc;
use std::time::Instant;

use itertools::Itertools;

use super::arguments::Solve;
use super::io::{Failure, Output, counted, read};
use crate::engine::{FamilyReport, SolveReport, solve, system_of};
use crate::format::read_problem;
use crate::generate::ZeroCells;
use crate::solver::{Conclusion, Limits};

/// Longer formulas are left to `--json`.
const LONGEST_SHOWN: usize = 300;

pub(super) fn run(arguments: &Solve, output: Output) -> Result<(), Failure> {
    let zero_cells = if arguments.allow_zero { ZeroCells::Allowed } else { ZeroCells::Forbidden };
    let system = system_of(read(&arguments.file, read_problem)?, zero_cells);
    let start = Instant::now();
    let limits = arguments
        .time_limit
        .map_or_else(Limits::default, |limit| Limits::until(Rc::new(move || start.elapsed() >= limit)));
    let report = solve(&system, arguments.strategy, &arguments.steps.0, &limits);
    output.print(&report, || describe(&report))?;
    Failure::unless(!report.families.is_empty())
}

fn describe(report: &SolveReport) -> String {
    let splittings = report.splittings.iter().map(|splitting| {
        let terms = counted(splitting.terms, "term", "terms");
        format!(
            "Case {}: split an equation of {terms} by {} (method {}).",
            splitting.case, splitting.variable, splitting.method
        )
    });
    let unfinished = report.unfinished.iter().map(|case| format!("Case {} is unfinished: {}.", case.case, case.reason));
    let summary = match report.conclusion {
        Conclusion::NoRationalSolution => "No rational solution: every case ends in a contradiction.".to_owned(),
        Conclusion::NoneFound => {
            "None found. There may still be solutions, which a splitting lost or an unfinished case holds.".to_owned()
        }
        Conclusion::Found if report.splittings.is_empty() && report.unfinished.is_empty() => {
            format!(
                "Found {}, and there is no other rational solution.",
                counted(report.families.len(), "family", "families")
            )
        }
        Conclusion::Found => {
            format!("Found {}. There may be more solutions.", counted(report.families.len(), "family", "families"))
        }
    };
    report.families.iter().map(describe_family).chain(splittings).chain(unfinished).chain([summary]).join("\n")
}

fn describe_family(family: &FamilyReport) -> String {
    let shown = |formula: &str| {
        if formula.len() <= LONGEST_SHOWN {
            formula.to_owned()
        } else {
            format!("[{} characters; see --json]", formula.len())
        }
    };
    let values = family.values.iter().map(|(name, value)| format!("  {name} = {}\n", shown(value)));
    let nonzero = family.nonzero.iter().map(|poly| format!("  {} != 0\n", shown(poly)));
    let free = counted(family.free.len(), "free parameter", "free parameters");
    let names = if family.free.is_empty() { String::new() } else { format!(": {}", family.free.join(", ")) };
    format!("Case {}, with {free}{names}\n{}", family.case, values.chain(nonzero).join(""))
}
