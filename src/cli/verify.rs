//! `verify`.

use itertools::Itertools;

use super::arguments::Verify;
use super::io::{Failure, Output, Reader, input_name, read};
use crate::engine::verify::{Outcome, Verified, VerifiedLine, verify, verify_line};
use crate::format::{digits, read_any_puzzle, read_each_line};
use crate::words::{advice_on, counted};

pub(super) fn run(arguments: &Verify, output: Output) -> Result<(), Failure> {
    if arguments.each {
        return read(&arguments.file, |text| {
            let lines = read_each_line(text)?.map(|line| verify_line(line, arguments.givens));
            Ok(print_each(lines, arguments, output))
        })?;
    }
    let verified = read(&arguments.file, |text| Ok(verify(text, read_any_puzzle(text)?, arguments.givens)))?;
    output.warn(&verified.warnings).print(&verified.value, || describe(&verified.value))?;
    Failure::unless(verified.value.verdict.is_unique())
}

fn print_each(lines: impl Iterator<Item = VerifiedLine>, arguments: &Verify, output: Output) -> Result<(), Failure> {
    let (mut refused, mut are_unique) = (0, true);
    for line in lines {
        match &line.outcome {
            Outcome::Verified(verified) => {
                are_unique &= verified.value.verdict.is_unique();
                // The line's JSON has its warnings already.
                output.warn(&verified.warnings);
            }
            Outcome::Refused { .. } => refused += 1,
        }
        if output.print_next(&line, || describe_line(&line))? == Reader::Left {
            break;
        }
    }
    if refused > 0 {
        let lines = counted(refused, "line", "lines");
        return Err(Failure::BadInput(format!("{}: {lines} could not be read", input_name(&arguments.file))));
    }
    Failure::unless(are_unique)
}

fn describe_line(VerifiedLine { line, outcome }: &VerifiedLine) -> String {
    let Verified { verdict, givens, .. } = match outcome {
        Outcome::Verified(verified) => &verified.value,
        Outcome::Refused { error, column } => return format!("Line {line}, column {column}: {error}."),
    };
    let result = match &verdict.solutions[..] {
        [] => "no solution.".to_owned(),
        [only] => format!("unique. {}", digits(only, "=", " ")),
        _ => format!("not unique: {} solutions.", verdict.count),
    };
    let advice = givens.iter().map(|givens| advice_on(givens, "=", " "));
    [format!("Line {line}: {result}")].into_iter().chain(advice).join(" ")
}

fn describe(Verified { verdict, false_lines, givens }: &Verified) -> String {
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
