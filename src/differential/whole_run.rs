//! A run from its text to its report, in one call.

use super::reading::Goal;
use super::report::Report;
use super::saved_run::{SavedRun, Setup};
use super::session::{Refusal, Session, budget_until, usual_budget};
use crate::algebra::Interrupt;
use crate::format::{Place, Warned};

/// Solves a system, or goes on with a saved run. An `interrupt` takes the place of the usual limit on work.
pub fn solve(text: &str, interrupt: Option<Interrupt>) -> Result<Warned<Report>, Refusal> {
    run_to_end(&open(text, Goal::Solutions)?, interrupt)
}

/// The same for the system's point symmetries.
pub fn symmetries(text: &str, interrupt: Option<Interrupt>) -> Result<Warned<Report>, Refusal> {
    run_to_end(&open(text, Goal::Symmetries)?, interrupt)
}

fn open(text: &str, goal: Goal) -> Result<SavedRun, Refusal> {
    let saved = SavedRun::read(text)?.unwrap_or_else(|| SavedRun::new(Setup::new(goal, text)));
    if saved.setup.goal != goal {
        return Err(Place::START.error("this saved run has the other goal: solutions, or symmetries").into());
    }
    Ok(saved)
}

pub fn run_to_end(saved: &SavedRun, interrupt: Option<Interrupt>) -> Result<Warned<Report>, Refusal> {
    let (budget, for_replay) = (interrupt.map_or_else(usual_budget, budget_until), usual_budget());
    let Warned { value: mut session, warnings } = Session::within(saved, &budget, &for_replay)?;
    session.go_on(usize::MAX, &budget);
    Ok(Warned { value: session.report()?, warnings })
}
