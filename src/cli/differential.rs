//! `differential` and `symmetries`.

use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, Instant};

use clap::Args;
use itertools::Itertools;

use super::flag_values::{one_of, seconds};
use super::io::{Failure, Output, input_name, read, say, write};
use super::replace_file::FileKind;
use crate::differential::{
    Findings, Goal, Line, Program, Refusal, Report, SavedRun, Session, Step, StepView, budget_until, export, plain,
    usual_budget,
};
use crate::format::{Move, Warned};

const SAVED_RUN: FileKind = FileKind {
    name: "a differential run that this release reads",
    matches: |text| matches!(SavedRun::read(text), Ok(Some(_))),
};

#[derive(Args)]
pub(super) struct Differential {
    /// A system, or a saved run to go on with
    file: PathBuf,
    /// The priority list, by numbers or names [default: all steps, which --help shows]
    #[arg(long, value_parser = steps, long_help = steps_help())]
    steps: Option<PriorityList>,
    /// Take one step before the list is followed; may be repeated
    #[arg(long, value_name = "CASE,STEP[,EQUATION]", value_parser = pick)]
    pick: Vec<Move>,
    /// Leave the cases open after this many steps of the list
    #[arg(long, value_name = "N")]
    stop_after: Option<usize>,
    /// Give up the open cases after this long; replaces the budget
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Show every step on standard error
    #[arg(long)]
    trace: bool,
    /// Save the run, to go on with it here or in the page
    #[arg(long, value_name = "RUN")]
    save: Option<PathBuf>,
    /// Print the result for another program
    #[arg(long, value_name = "FOR", conflicts_with = "json")]
    #[arg(value_parser = one_of::<Program>(&["sympy", "reduce", "latex"]))]
    export: Option<Program>,
}

#[derive(Clone)]
struct PriorityList(Vec<u16>);

fn step_number(word: &str) -> Result<u16, String> {
    word.parse().map(Step::number).map_err(|error| error.to_string())
}

fn steps(text: &str) -> Result<PriorityList, String> {
    text.split([' ', ',']).filter(|word| !word.is_empty()).map(step_number).try_collect().map(PriorityList)
}

fn steps_help() -> String {
    let mut rows = Step::ALL.iter().map(|step| format!("{:>4}  {:<21} {}", step.number(), step.name(), step.title()));
    format!("The priority list, by numbers or names [default: all of these]\n\n{}", rows.join("\n"))
}

fn pick(text: &str) -> Result<Move, String> {
    let parts = text.split(',').map(str::trim).collect_vec();
    let ([case, step, equation @ ..], ..=3) = (&parts[..], parts.len()) else {
        return Err("write it like 1.2,integrate,1".to_owned());
    };
    let equation = equation.first().map(|number| number.parse()).transpose();
    let equation = equation.map_err(|_| "an equation is named by its number")?;
    Ok(Move { equation, ..Move::new((*case).to_owned(), Some(step_number(step)?)) })
}

pub(super) fn run(arguments: &Differential, goal: Goal, output: Output) -> Result<(), Failure> {
    at_save_path(arguments, |path| SAVED_RUN.check(path))?;
    let refusal = |cause: String| Failure::BadInput(format!("{}: {cause}", input_name(&arguments.file)));
    let (saved, problem) = read(&arguments.file, |text| Ok((SavedRun::read(text)?, text.to_owned())))?;
    let within = if saved.is_some() { "in the run’s problem, " } else { "" };
    let mut saved = saved.unwrap_or_else(|| SavedRun::new(goal, &problem));
    if saved.goal != goal {
        let other = if goal == Goal::Solutions { "symmetries" } else { "differential" };
        return Err(refusal(format!("this is a run of the command “{other}”")));
    }
    if let Some(steps) = &arguments.steps {
        saved.steps.clone_from(&steps.0);
    }
    let start = Instant::now();
    let budget =
        arguments.time_limit.map_or_else(usual_budget, |limit| budget_until(Rc::new(move || start.elapsed() >= limit)));
    // The run may have been made under a time limit, so with one its replay is not cut short.
    let for_replay = if arguments.time_limit.is_some() { budget_until(Rc::new(|| false)) } else { usual_budget() };
    let Warned { value: mut session, warnings } = Session::new(&saved, &for_replay).map_err(|error| match error {
        Refusal::Unreadable(error) => refusal(format!("{within}{error}")),
        other => refusal(other.to_string()),
    })?;
    let output = output.warn(&warnings);
    for next in &arguments.pick {
        session.make(next, &budget).map_err(|cause| Failure::BadInput(format!("--pick: {cause}")))?;
    }
    session.go_on(arguments.stop_after.unwrap_or(usize::MAX), &budget);

    // The results are printed even if the run cannot be saved.
    let is_saved = at_save_path(arguments, |path| SAVED_RUN.write(path, &session.saved.write()));
    if arguments.trace {
        session.steps().map_err(Failure::negative)?.iter().for_each(|step| say(&describe(step)));
    }
    let findings = session.findings().map_err(Failure::negative)?;
    match arguments.export {
        Some(program) => write(&export(&findings, program))?,
        None => output.print(&Report(&findings), || Report(&findings).to_string())?,
    }
    is_saved.and(Failure::unless(match &findings {
        Findings::Solutions { is_complete, solutions } => *is_complete && !solutions.is_empty(),
        Findings::Symmetries(found) => found.is_complete,
    }))
}

fn at_save_path(arguments: &Differential, act: impl FnOnce(&Path) -> io::Result<()>) -> Result<(), Failure> {
    let Some(path) = &arguments.save else { return Ok(()) };
    act(path).map_err(|error| Failure::BadInput(format!("cannot save the run as {}: {error}", input_name(path))))
}

fn describe(step: &StepView) -> String {
    let text = |line: &Line| match line {
        Line::Zero(formula) => format!("{} = 0", plain(formula)),
        Line::NonZero(formula) => format!("{} != 0", plain(formula)),
        Line::Value(function, value) => format!("{} = {}", plain(function), plain(value)),
        Line::New(functions) => format!("with new {}", functions.iter().map(plain).join(", ")),
        Line::Case(case) => format!("Case {case}:"),
        Line::Note(note) => note.clone(),
    };
    let from = step.from.iter().map(|line| format!("\n  from {}", text(line)));
    let results = step.results.iter().map(|line| format!("\n  {}", text(line)));
    format!("Case {}: {}{}\n", step.case, step.title, from.chain(results).format(""))
}
