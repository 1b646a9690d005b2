//! `verify`, `grade` and `explain`.

use std::path::Path;

use itertools::Itertools;
use serde::Serialize;

use super::io::{Failure, Output, counted, read};
use crate::deduce::inoue::Invariant;
use crate::deduce::{self, Deduction, Grade};
use crate::format::read_cryptarithm;
use crate::puzzle::Solution;

pub(super) fn digits(solution: &Solution) -> String {
    solution.iter().map(|(letter, digit)| format!("{letter}={digit}")).join(" ")
}

pub(super) fn verify(file: &Path, output: Output) -> Result<(), Failure> {
    let verdict = read(file, read_cryptarithm)?.verify();
    output.print(&verdict, || {
        let conditions = counted(verdict.conditions, "condition", "conditions");
        let headline = match verdict.count {
            0 => format!("No solution meets the {conditions}."),
            1 => format!("Unique: exactly one solution meets the {conditions}."),
            count if count as usize > verdict.solutions.len() => {
                format!("Not unique: {count} solutions meet the {conditions}. The first ten:")
            }
            count => format!("Not unique: {count} solutions meet the {conditions}."),
        };
        [headline].into_iter().chain(verdict.solutions.iter().map(digits)).join("\n")
    })?;
    Failure::unless(verdict.is_unique())
}

pub(super) fn grade(file: &Path, output: Output) -> Result<(), Failure> {
    let grade = deduce::grade(&read(file, read_cryptarithm)?).map_err(Failure::negative)?;
    output.print(&grade, || describe_grade(&grade))
}

fn describe_grade(grade: &Grade) -> String {
    const CUT_SHORT: &str = "not known; the search was cut short";
    let invariant = |value: Option<Invariant>| {
        value.map_or(CUT_SHORT.to_owned(), |Invariant(nodes, leaves, depth)| format!("({nodes}, {leaves}, {depth})"))
    };
    let rank = match (grade.basic_rank, grade.strategy_rank.zip(grade.strategy_rounds)) {
        (Some(rank), _) => format!("Basic rank: {rank}"),
        (_, Some((s, t))) => format!("(s, t)-rank: ({s}, {t})"),
        _ if grade.cut_short.iter().any(|measure| measure == "strategy_rank") => format!("(s, t)-rank: {CUT_SHORT}"),
        _ => "(s, t)-rank: infinite; suppositions have to be nested".to_owned(),
    };
    format!(
        "Level: {}\nComputable Inoue invariant: {}\nVirtual Inoue invariant: {}\n{rank}",
        grade.level,
        invariant(grade.inoue),
        invariant(grade.virtual_inoue)
    )
}

pub(super) fn explain(file: &Path, output: Output) -> Result<(), Failure> {
    #[derive(Serialize)]
    struct Explanation {
        steps: Vec<Deduction>,
    }
    let explanation =
        Explanation { steps: deduce::explain(&read(file, read_cryptarithm)?).map_err(Failure::negative)? };
    output.print(&explanation, || {
        let numbered = explanation
            .steps
            .iter()
            .zip(1..)
            .map(|(step, number)| format!("{number}. {}\n{}", step.technique.title(), indented(step, 1)));
        let solution = explanation.steps.last().map(|step| {
            step.candidates.iter().map(|(letter, digits)| format!("{letter}={}", digits.iter().join("|"))).join(" ")
        });
        numbered
            .chain([format!("Solution: {}", solution.unwrap_or_else(|| "there are no letters to find".to_owned()))])
            .join("\n\n")
    })
}

fn indented(step: &Deduction, depth: usize) -> String {
    let margin = "   ".repeat(depth);
    if step.chain.is_empty() {
        return format!("{margin}{}", step.text);
    }
    let chain = step.chain.iter().map(|inner| indented(inner, depth + 1)).join("\n");
    format!("{margin}{}\n{chain}\n{margin}{}", step.reason, step.conclusion)
}
