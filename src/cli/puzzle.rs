//! `grade` and `explain`.

use std::path::Path;

use itertools::Itertools;

use super::arguments::Explain;
use super::io::{Failure, Output, read};
use crate::deduce::inoue::Invariant;
use crate::deduce::{self, Deduction, Grade};
use crate::engine::{DIAGNOSIS_WORK, Explanation, diagnose};
use crate::format::{Warned, read_any_puzzle};
use crate::language::{Catalogue, Sentence, Words};
use crate::puzzle::Cryptarithm;

/// The puzzle's conditions. Where they have no solution, the warnings say what may be mistyped.
fn read_conditions(file: &Path) -> Result<Warned<Cryptarithm>, Failure> {
    read(file, |text| {
        let Warned { value: puzzle, mut warnings } = read_any_puzzle(text)?;
        let conditions = puzzle.cryptarithm();
        if conditions.up_to_two_solutions().is_some_and(|solutions| solutions.is_empty()) {
            warnings.extend(diagnose(text, &puzzle, DIAGNOSIS_WORK));
        }
        Ok(Warned { value: conditions, warnings })
    })
}

pub(super) fn grade(file: &Path, output: Output) -> Result<(), Failure> {
    let Warned { value: puzzle, warnings } = read_conditions(file)?;
    let output = output.warn(&warnings);
    let grade = deduce::grade(&puzzle).map_err(Failure::negative)?;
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
        "Level: {}\nEffort: {}\nTechniques: {}\nComputable Inoue invariant: {}\nVirtual Inoue invariant: {}\n{rank}",
        grade.level,
        grade.effort,
        grade.techniques.iter().map(|technique| technique.name()).join(", "),
        invariant(grade.inoue),
        invariant(grade.virtual_inoue)
    )
}

pub(super) fn explain(Explain { file, language }: &Explain, output: Output) -> Result<(), Failure> {
    let Warned { value: puzzle, warnings } = read_conditions(file)?;
    let output = output.warn(&warnings);
    let explanation = Explanation { steps: deduce::explain_in(&puzzle, language).map_err(Failure::negative)? };
    output.print(&explanation, || {
        let words = Catalogue::of(language);
        let numbered = |(step, number): (&Deduction, usize)| {
            format!("{number}. {}\n{}", words.plain(&step.technique.message()), indented(step, 1))
        };
        let solution = explanation.steps.last().map(|step| {
            let letters = step.candidates.iter().map(|(&letter, digits)| (puzzle.spelling(letter), digits));
            letters.map(|(letter, digits)| format!("{letter}={}", digits.iter().join("|"))).join(" ")
        });
        let solution = Sentence::new("solution").with("digits", solution.unwrap_or_else(|| words.plain("no-letters")));
        explanation.steps.iter().zip(1..).map(numbered).chain([words.say(&solution)]).join("\n\n")
    })
}

/// The steps of a supposition stand one level further in.
fn indented(step: &Deduction, depth: usize) -> String {
    let indent = |text: &str| text.lines().map(|line| format!("{}{line}", "   ".repeat(depth))).join("\n");
    if step.chain.is_empty() {
        return indent(&step.text);
    }
    let chain = step.chain.iter().map(|inner| indented(inner, depth + 1));
    [indent(&step.reason)].into_iter().chain(chain).chain([indent(&step.conclusion)]).join("\n")
}
