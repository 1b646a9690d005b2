//! `differential` and `symmetries`.

use std::path::PathBuf;
use std::rc::Rc;
use std::time::{Duration, Instant};

use clap::Args;
use itertools::Itertools;

use super::flag_values::{one_of, seconds};
use super::io::{Failure, Output, say, write};
use super::run::{self, OpenRun, PriorityList, deadline, steps, steps_help};
use crate::differential::{
    Findings, Goal, Line, Program, Refusal, Session, Setup, Step, StepView, budget_until, export, plain, usual_budget,
};
use crate::format::{Move, Warned};

#[derive(Args)]
pub(super) struct Differential {
    /// A system, or a saved run to go on with
    file: PathBuf,
    /// The priority list, by numbers or names [default: all steps, which --help shows]
    #[arg(long, value_parser = steps::<Step>, long_help = steps_help::<Step>())]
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

fn pick(text: &str) -> Result<Move, String> {
    run::pick::<Step>(text, 3, "1.2,integrate,1")
}

pub(super) fn run(arguments: &Differential, goal: Goal, output: Output) -> Result<(), Failure> {
    let setup = |problem: &str| Setup::new(goal, problem);
    let mut opened = OpenRun::open(&arguments.file, arguments.save.as_deref(), arguments.steps.as_ref(), setup)?;
    if opened.run.setup.goal != goal {
        let other = if goal == Goal::Solutions { "symmetries" } else { "differential" };
        return Err(opened.refusal(format!("this is a run of the command “{other}”")));
    }
    let budget = arguments.time_limit.map_or_else(usual_budget, |limit| budget_until(deadline(Instant::now(), limit)));
    // The run may have been made under a time limit, so with one its replay is not cut short.
    let for_replay = if arguments.time_limit.is_some() { budget_until(Rc::new(|| false)) } else { usual_budget() };
    let Warned { value: mut session, warnings } =
        Session::within(&opened.run, &budget, &for_replay).map_err(|error| match error {
            Refusal::Unreadable(error) => opened.refusal_of_problem(error),
            Refusal::OutOfTime => Failure::negative(error),
            other => opened.refusal(other),
        })?;
    let output = output.warn(&warnings);
    for next in &arguments.pick {
        session.make(next, &budget).map_err(|cause| Failure::BadInput(format!("--pick: {cause}")))?;
    }
    session.go_on(arguments.stop_after.unwrap_or(usize::MAX), &budget);

    opened.run = session.saved();
    // The results are printed even if the run cannot be saved.
    let is_saved = opened.save();
    if arguments.trace {
        session.steps().map_err(Failure::negative)?.iter().for_each(|step| say(&describe(step)));
    }
    let report = session.report().map_err(Failure::negative)?;
    match arguments.export {
        Some(program) => write(&export(&report.0, program))?,
        None => output.print(&report, || report.to_string())?,
    }
    let has_none = matches!(&report.0, Findings::Solutions { solutions, .. } if solutions.is_empty());
    is_saved.and(Failure::unless(report.is_complete() && !has_none))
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
