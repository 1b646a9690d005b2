//! What `solve` prints for people.

use itertools::Itertools;

use crate::engine::steering::Inspection;
use crate::engine::{FamilyReport, SolveReport};
use crate::format::SavedRun;
use crate::solver::{Conclusion, Step, Strategy};
use crate::words::{counted, unknowns};

/// Longer formulas are left to `--json`.
const LONGEST_SHOWN: usize = 300;
const CANDIDATES_SHOWN: usize = 12;

pub(super) fn describe(report: &SolveReport, remarks: &[String]) -> String {
    let splittings = report.splittings.iter().map(|splitting| {
        let terms = counted(splitting.terms, "term", "terms");
        format!(
            "Case {}: split an equation of {terms} by {} (method {}).",
            splitting.case, splitting.variable, splitting.method
        )
    });
    let unfinished = report.unfinished.iter().map(|case| format!("Case {} is unfinished: {}.", case.case, case.reason));
    let families = report.families.iter().map(|family| describe_family(family, ""));
    let chains = report.chains.iter().map(|family| describe_family(family, " (each value may use those before it)"));
    let results = families.chain(chains).chain(splittings).chain(unfinished);
    results.chain(remarks.iter().cloned()).chain([summary(report)]).join("\n")
}

/// A line, as a misread name shows there first.
pub(super) fn describe_unknowns(report: &SolveReport) -> String {
    format!("{}\n", unknowns(&report.unknowns))
}

pub(super) fn summary(report: &SolveReport) -> String {
    let found = counted(report.families.len() + report.chains.len(), "family", "families");
    match report.conclusion {
        Conclusion::NoRationalSolution => "No rational solution: every case ends in a contradiction.".to_owned(),
        Conclusion::NoneFound => {
            "None found. There may still be solutions, which a splitting lost or an unfinished case holds.".to_owned()
        }
        Conclusion::Found if report.complete => format!("Found {found}, and there is no other rational solution."),
        Conclusion::Found => format!("Found {found}. There may be more solutions."),
    }
}

pub(super) fn advice_at_stop(is_saved: bool) -> String {
    let first = if is_saved { "" } else { "add --save RUN, then " };
    format!("To go on by hand, {first}call: calcrostic solve RUN --pick CASE,STEP,EQUATION,UNKNOWN")
}

/// What has not been tried yet on a case in which no step applied.
pub(super) fn advice_when_stuck(run: &SavedRun) -> String {
    let lacking = [Step::Quadratic, Step::Groebner].into_iter().find(|step| !run.steps.contains(&step.number()));
    let ways = [
        lacking.map(|step| format!("more --steps, such as {}", step.name())),
        (run.setup.strategy == Strategy::General).then(|| "--strategy paper".to_owned()),
        Some("cases of your own (--distinguish)".to_owned()),
    ];
    format!("You might get further with: {}.", ways.into_iter().flatten().join("; or "))
}

fn describe_family(family: &FamilyReport, note: &str) -> String {
    let shown = |formula: &str| {
        if formula.len() <= LONGEST_SHOWN {
            formula.to_owned()
        } else {
            format!("[{} characters; see --json]", formula.len())
        }
    };
    let values = family.values.iter().map(|(name, value)| format!("  {name} = {}\n", shown(value)));
    let nonzero = family.nonzero.iter().map(|poly| format!("  {} != 0\n", shown(poly)));
    let cases = std::iter::once(&family.case).chain(&family.merged).join(" and ");
    let free = counted(family.free.len(), "free parameter", "free parameters");
    let names = if family.free.is_empty() { String::new() } else { format!(": {}", family.free.join(", ")) };
    format!("Case {cases}, with {free}{names}{note}\n{}", values.chain(nonzero).join(""))
}

/// The best pairs of equation and unknown in a case that step 38 has stopped.
pub(super) fn describe_stop(case: &str, inspection: &Inspection) -> String {
    let row = |cells: Vec<String>| cells.iter().map(|cell| format!("{cell:>12}")).join("");
    let header = ["equation", "unknown", "unknowns", "terms", "degree", "terms of A1", "terms of A0"];
    let rows = inspection.candidates.iter().take(CANDIDATES_SHOWN).map(|candidate| {
        let figures = candidate.figures().map(|figure| figure.to_string());
        row([candidate.equation.to_string(), candidate.unknown.clone()].into_iter().chain(figures).collect())
    });
    format!(
        "\nCandidates in case {case}, the best first:\n{}\n{}\n",
        row(header.map(str::to_owned).into()),
        rows.format("\n")
    )
}
