//! What `solve` prints for people.

use itertools::Itertools;

use crate::engine::steering::Inspection;
use crate::engine::{FamilyReport, SolveReport};
use crate::solver::Conclusion;
use crate::words::counted;

/// Longer formulas are left to `--json`.
const LONGEST_SHOWN: usize = 300;
const CANDIDATES_SHOWN: usize = 12;

pub(super) fn describe(report: &SolveReport, stops: &[String]) -> String {
    let splittings = report.splittings.iter().map(|splitting| {
        let terms = counted(splitting.terms, "term", "terms");
        format!(
            "Case {}: split an equation of {terms} by {} (method {}).",
            splitting.case, splitting.variable, splitting.method
        )
    });
    let unfinished = report.unfinished.iter().map(|case| format!("Case {} is unfinished: {}.", case.case, case.reason));
    let found = counted(report.families.len() + report.chains.len(), "family", "families");
    let summary = match report.conclusion {
        Conclusion::NoRationalSolution => "No rational solution: every case ends in a contradiction.".to_owned(),
        Conclusion::NoneFound => {
            "None found. There may still be solutions, which a splitting lost or an unfinished case holds.".to_owned()
        }
        Conclusion::Found if report.complete => format!("Found {found}, and there is no other rational solution."),
        Conclusion::Found => format!("Found {found}. There may be more solutions."),
    };
    let advice = "To go on by hand, add --save RUN, then call: calcrostic solve RUN --pick CASE,STEP,EQUATION,UNKNOWN";
    let is_stuck = report.conclusion == Conclusion::NoneFound && !report.unfinished.is_empty() && stops.is_empty();
    let hint = is_stuck
        .then(|| "More --steps, such as groebner, or cases of your own (--distinguish) may get further.".to_owned());
    let families = report.families.iter().map(|family| describe_family(family, ""));
    let chains = report.chains.iter().map(|family| describe_family(family, " (each value may use those before it)"));
    let stops = stops.iter().cloned().chain((!stops.is_empty()).then(|| advice.to_owned()));
    families.chain(chains).chain(splittings).chain(unfinished).chain(hint).chain(stops).chain([summary]).join("\n")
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
        let figures = candidate.figures.iter().map(ToString::to_string);
        row([candidate.equation.to_string(), candidate.unknown.clone()].into_iter().chain(figures).collect())
    });
    format!(
        "\nCandidates in case {case}, the best first:\n{}\n{}\n",
        row(header.map(str::to_owned).into()),
        rows.format("\n")
    )
}
