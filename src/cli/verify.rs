//! `verify`.

use std::time::Instant;

use indicatif::ProgressBar;
use itertools::Itertools;

use super::arguments::Verify;
use super::io::{Failure, Output, Reader, input_name, read};
use super::run::deadline;
use crate::engine::verify::{Asked, Outcome, Verified, VerifiedLine, Verifier};
use crate::format::{digits, read_any_puzzle, read_each_line};
use crate::puzzle::Solution;
use crate::words::{WITHOUT_UNREAD_TEXT, advice_on, counted};

pub(super) fn run(arguments: &Verify, output: Output) -> Result<(), Failure> {
    let verifier = |progress| Verifier {
        wants_givens: arguments.givens,
        deadline: arguments.time_limit.map(|limit| deadline(Instant::now(), limit)),
        progress,
        ..Verifier::default()
    };
    if arguments.each {
        return read(&arguments.file, |text| {
            let mut verifier = verifier(None);
            Ok(print_each(read_each_line(text)?.map(|line| verifier.verify_line(line)), arguments, output))
        })?;
    }
    let spinner = ProgressBar::new_spinner();
    let progress =
        |count: u32| spinner.set_message(format!("{} so far", counted(count as usize, "solution", "solutions")));
    let verified = read(&arguments.file, |text| Ok(verifier(Some(&progress)).verify(text, read_any_puzzle(text)?)));
    spinner.finish_and_clear();
    let verified = verified?;
    output.warn(&verified.warnings).print(&verified.value, || describe(&verified.value))?;
    Failure::unless(verified.value.is_unique)
}

fn print_each(lines: impl Iterator<Item = VerifiedLine>, arguments: &Verify, output: Output) -> Result<(), Failure> {
    let (mut refused, mut are_unique) = (0, true);
    for line in lines {
        match &line.outcome {
            Outcome::Verified(verified) => {
                are_unique &= verified.value.is_unique;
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

/// Each solution that is listed, with its hidden digits.
fn solutions(Verified { solutions, hidden, .. }: &Verified) -> Vec<String> {
    let written = |(index, solution): (usize, &Solution)| {
        let hidden = hidden.as_ref().map(|all| all[index].iter().join(" "));
        let parts = [Some(digits(solution, "=", " ")), hidden.map(|digits| format!("hidden: {digits}"))];
        parts.into_iter().flatten().filter(|part| !part.is_empty()).join("; ")
    };
    solutions.iter().enumerate().map(written).collect()
}

/// What the verdict rests on.
fn provisos(Verified { rules, has_unread_text, .. }: &Verified) -> impl Iterator<Item = String> {
    let rules = (!rules.is_empty()).then(|| format!("Rules: {}.", rules.join("; ")));
    has_unread_text.then(|| WITHOUT_UNREAD_TEXT.to_owned()).into_iter().chain(rules)
}

/// The value that was asked for, and the digits to give away.
fn answers(Verified { asked, givens, count, .. }: &Verified) -> impl Iterator<Item = String> {
    let asked = asked.as_ref().map(|asked| match asked {
        Asked::Number(number) => number.to_string(),
        Asked::Text(text) => text.clone(),
    });
    let asked = asked
        .map(|value| format!("The value asked for is {value}{}.", if *count > 1 { " in every solution" } else { "" }));
    asked.into_iter().chain(givens.as_ref().map(|givens| advice_on(givens, "=", " ")))
}

fn describe_line(VerifiedLine { line, outcome }: &VerifiedLine) -> String {
    let verified = match outcome {
        Outcome::Verified(verified) => &verified.value,
        Outcome::Refused { error, column } => return format!("Line {line}, column {column}: {error}."),
    };
    let result = match (verified.count, verified.complete) {
        (0, true) => "no solution.".to_owned(),
        (1, true) => format!("unique. {}", solutions(verified).concat()),
        (count, true) => format!("not unique: {count} solutions."),
        (0 | 1, false) => "not decided: the search was cut short.".to_owned(),
        (count, false) => format!("not unique: at least {count} solutions; the count was cut short."),
    };
    [format!("Line {line}: {result}")].into_iter().chain(provisos(verified)).chain(answers(verified)).join(" ")
}

fn describe(verified: &Verified) -> String {
    let total = verified.conditions;
    if let Some(lines) = &verified.false_lines {
        let headline = format!("A board of digits: {} of its {total} lines are true.", total - lines.len());
        return [headline].into_iter().chain(provisos(verified)).chain(lines.clone()).join("\n");
    }
    let conditions = counted(total, "condition", "conditions");
    let headline = match (verified.count as usize, verified.complete) {
        (0, true) => format!("No solution meets the {conditions}."),
        (1, true) => format!("Unique: exactly one solution meets the {conditions}."),
        (count, true) if count > verified.solutions.len() => {
            format!("Not unique: {count} solutions meet the {conditions}. The first ten:")
        }
        (count, true) => format!("Not unique: {count} solutions meet the {conditions}."),
        (count @ (0 | 1), false) => {
            let found = counted(count, "solution", "solutions");
            format!("Not decided: the search was cut short after {found}. --time-limit gives it longer.")
        }
        (count, false) => format!(
            "Not unique: at least {count} solutions meet the {conditions}. The count was cut short. Some of them:"
        ),
    };
    let lines = [headline].into_iter().chain(solutions(verified)).chain(answers(verified));
    lines.chain(provisos(verified)).join("\n")
}
