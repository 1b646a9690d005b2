//! What the page asks of a worker. The page holds only the saved run, so each request replays that first.

use serde::{Deserialize, Serialize};

use super::export::{Program, export};
use super::findings::Findings;
use super::saved_run::SavedRun;
use super::session::{Session, usual_budget};
use super::story::{CaseView, StepView};
use crate::format::{Move, Warned};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Command {
    /// Follows the priority list for at most this many steps.
    GoOn(u32),
    Make(Move),
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Request {
    pub run: SavedRun,
    pub command: Command,
}

/// A run as it stands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub moves: Vec<Move>,
    pub warnings: Vec<String>,
    pub steps: Vec<StepView>,
    /// `None` once every case has ended.
    pub next_case: Option<CaseView>,
    pub findings: Findings,
    pub exports: Vec<(Program, String)>,
}

pub fn answer(Request { run, command }: &Request) -> Result<Answer, String> {
    let Warned { value: mut session, warnings } =
        Session::new(run, &usual_budget()).map_err(|error| error.to_string())?;
    match command {
        Command::GoOn(most) => session.go_on(*most as usize, &usual_budget()),
        Command::Make(next) => session.make(next, &usual_budget())?,
    }
    let findings = session.findings()?;
    let exports =
        [Program::Sympy, Program::Reduce, Program::Latex].map(|program| (program, export(&findings, program)));
    let (steps, next_case) = (session.steps()?, session.next_case()?);
    Ok(Answer { moves: session.saved.moves, warnings, steps, next_case, findings, exports: exports.into() })
}

/// Both are JSON. So the modules that only pass them on need no code for them.
pub fn answer_text(request: &str) -> Result<String, String> {
    let request = serde_json::from_str(request).map_err(|error| error.to_string())?;
    serde_json::to_string(&answer(&request)?).map_err(|error| error.to_string())
}
