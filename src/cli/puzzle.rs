//! `verify`, `grade` and `explain`.

use std::path::Path;

use itertools::Itertools;
use num_traits::Zero;
use serde::Serialize;

use super::io::{Failure, Output, read};
use crate::deduce::inoue::Invariant;
use crate::deduce::{self, Deduction, Grade};
use crate::engine::Explanation;
use crate::format::{digits, read_conditions, read_cryptarithm};
use crate::puzzle::{Givens, Line, Numbers, Puzzle, Verdict};
use crate::words::{advice_on, counted};

#[derive(Serialize)]
struct Verified {
    #[serde(flatten)]
    verdict: Verdict,
    /// For a board of digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    false_lines: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    givens: Option<Givens>,
}

pub(super) fn verify(file: &Path, wants_givens: bool, output: Output) -> Result<(), Failure> {
    let (conditions, puzzle) = read(file, read_conditions)?;
    let verdict = conditions.verify();
    let false_lines = puzzle.as_ref().and_then(Puzzle::numbers).as_ref().map(false_lines);
    let givens = puzzle.filter(|_| wants_givens && verdict.count > 1).and_then(|puzzle| puzzle.fewest_givens());
    let verified = Verified { verdict, false_lines, givens };
    output.print(&verified, || describe_verdict(&verified))?;
    Failure::unless(verified.verdict.is_unique())
}

/// Each line that is not true, and how so.
pub(super) fn false_lines(numbers: &Numbers) -> Vec<String> {
    let complaint = |line: &Line| match numbers.value(line) {
        None => Some(format!("{} divides by 0", line.name())),
        Some(value) => (!value.is_zero()).then(|| format!("{} is off by {value}", line.name())),
    };
    numbers.frame().lines().iter().filter_map(complaint).collect()
}

fn describe_verdict(Verified { verdict, false_lines, givens }: &Verified) -> String {
    if let Some(lines) = false_lines {
        let headline = format!(
            "A board of digits: {} of its {} lines are true.",
            verdict.conditions - lines.len(),
            verdict.conditions
        );
        return [&headline].into_iter().chain(lines).join("\n");
    }
    let conditions = counted(verdict.conditions, "condition", "conditions");
    let headline = match verdict.count {
        0 => format!("No solution meets the {conditions}."),
        1 => format!("Unique: exactly one solution meets the {conditions}."),
        count if count as usize > verdict.solutions.len() => {
            format!("Not unique: {count} solutions meet the {conditions}. The first ten:")
        }
        count => format!("Not unique: {count} solutions meet the {conditions}."),
    };
    let advice = givens.iter().map(|givens| advice_on(givens, "=", " "));
    [headline]
        .into_iter()
        .chain(verdict.solutions.iter().map(|solution| digits(solution, "=", " ")))
        .chain(advice)
        .join("\n")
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
