//! A run from its text to its findings.

use std::cell::OnceCell;

use super::expression::{Calculator, Done, Fault};
use super::findings::{self, Findings};
use super::reading::{Goal, read};
use super::report::Report;
use super::saved_run::{SavedRun, Setup};
use super::solver::{Ending, Event, Happening, Problem, Run, Step};
use super::story::{self, CaseView, StepView};
use super::symmetries::conditions;
use crate::algebra::{Budget, Interrupt, Overrun};
use crate::format::{Move, Notation, Place, ReadError, Warned};
use crate::solver::{Limits, NumberedStep, Trail};

/// For a whole run, which is left unfinished beyond it. A round bound: the tests need about 10⁷.
const WORK: u64 = 1_000_000_000;
/// For writing out what it has found, which fails beyond it. The tests need about 10⁵.
const WRITING_WORK: u64 = 500_000_000;

/// What is done before the clock is looked at.
const QUICK_WORK: u64 = 2_000_000;

pub fn usual_budget() -> Budget {
    Limits::default().budget(WORK)
}

/// With a clock in place of the limit on work.
pub fn budget_until(interrupt: Interrupt) -> Budget {
    Limits::until(interrupt).budget(u64::MAX)
}

/// Why a run has no report.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The text is no system that can be worked on.
    #[error(transparent)]
    Unreadable(#[from] ReadError),
    /// A move of a saved run cannot be made. With its number, from 1, and the cause.
    #[error("move {0}: {1}")]
    Move(usize, String),
    /// The time was up before there was a first case.
    #[error("the time limit was reached while the conditions for symmetries were being formed")]
    OutOfTime,
    /// What was found is too large to write out.
    #[error("{0}")]
    Unwritten(String),
}

pub struct Session {
    pub setup: Setup,
    priority_list: Vec<u16>,
    problem: Problem,
    /// For symmetries: what the unknowns are the components of.
    directions: Vec<String>,
    /// After the root has been opened.
    start: Stand,
    trail: Trail<Move, Stand>,
}

/// The run after an event.
struct Stand {
    run: Run,
    event: Event,
    view: OnceCell<StepView>,
}

impl Stand {
    fn new(run: Run, event: Event) -> Self {
        Self { run, event, view: OnceCell::new() }
    }

    fn after(&self, next: &Move, budget: &Budget) -> Result<Self, String> {
        let step = next.step.map(Step::numbered).transpose().map_err(|error| error.to_string())?;
        let mut run = self.run.fork();
        let event = match &next.gave_up {
            Some(reason) => run.give_up(&next.case, reason.replace(char::is_control, " "))?,
            None => run.take(&next.case, step, next.equation.map(|number| number.wrapping_sub(1)), budget)?,
        };
        Ok(Self::new(run, event))
    }

    fn view(&self, budget: &Budget) -> Done<StepView> {
        if let Some(view) = self.view.get() {
            return Ok(view.clone());
        }
        let view = story::step(&self.event, budget)?;
        Ok(self.view.get_or_init(|| view).clone())
    }
}

fn cause_of(event: &Event) -> Move {
    let case = event.before.id.to_string();
    match &event.happening {
        Happening::Stepped { step, equation, .. } => {
            Move { equation: equation.map(|place| place + 1), ..Move::new(case, Some(step.number())) }
        }
        Happening::Ended(leaf) => match &leaf.ending {
            Ending::GivenUp(reason) => Move::giving_up(case, reason.clone()),
            _ => Move::new(case, None),
        },
        _ => Move::new(case, None),
    }
}

impl Session {
    /// Reads the problem, and replays the moves.
    pub fn new(saved: &SavedRun, budget: &Budget) -> Result<Warned<Self>, Refusal> {
        Self::within(saved, budget, budget)
    }

    /// The same, where a new run has one budget, and one with moves has another to get back to where it was.
    pub fn within(saved: &SavedRun, for_new: &Budget, for_replay: &Budget) -> Result<Warned<Self>, Refusal> {
        let budget = if saved.moves.is_empty() { for_new } else { for_replay };
        let Warned { value: mut problem, mut warnings } = read(&saved.setup.problem, saved.setup.goal)?;
        let mut directions = Vec::new();
        if saved.setup.goal == Goal::Symmetries {
            let formed =
                |budget| conditions(&Calculator::new(&problem.table, budget), &problem.unknowns, &problem.equations);
            // Most are formed at once. Then even a run whose time is up has its first case to show.
            let at_once = Limits::default().budget(QUICK_WORK);
            let found = formed(&at_once).or_else(|_| formed(budget));
            if let Err(Fault::Overrun(Overrun::Interrupted)) = found {
                return Err(Refusal::OutOfTime);
            }
            let refusal =
                |cause: &str| Place::START.error(format!("the conditions for symmetries cannot be formed: {cause}"));
            let found = found.map_err(|fault| refusal(&fault.to_string()))?.ok_or_else(|| {
                refusal(
                    "each equation must have one factor with derivatives, linear or quadratic in a highest one, \
                     and they must not contradict each other",
                )
            })?;
            (problem, directions) = (found.problem, found.directions);
        }
        let (run, opening) = Run::new(&problem, budget);
        let (setup, start) = (saved.setup.clone(), Stand::new(run, opening));
        let mut session =
            Self { setup, priority_list: Vec::new(), problem, directions, start, trail: Trail::default() };
        match session.take_up(saved, budget) {
            Err(Refusal::Move(number, _)) if saved.setup.notation == Notation::Literal => warnings.push(format!(
                "This run was saved by an earlier release, which read its equations otherwise. Its steps from number {number} on no longer apply."
            )),
            taken_up => taken_up?,
        }
        Ok(Warned { value: session, warnings })
    }

    /// Goes to where a run of the same setup stands. Only moves that are new are made.
    pub fn take_up(&mut self, saved: &SavedRun, budget: &Budget) -> Result<(), Refusal> {
        self.priority_list.clone_from(&saved.steps);
        let followed = self.trail.follow(&saved.moves, |last, next| last.unwrap_or(&self.start).after(next, budget));
        followed.map_err(|cause| Refusal::Move(self.trail.made().len() + 1, cause))
    }

    /// With all moves so far.
    pub fn saved(&self) -> SavedRun {
        let moves = self.trail.made().iter().map(|(made, _)| made.clone()).collect();
        SavedRun { setup: self.setup.clone(), steps: self.priority_list.clone(), moves }
    }

    fn now(&self) -> &Stand {
        self.trail.end().unwrap_or(&self.start)
    }

    pub fn make(&mut self, next: &Move, budget: &Budget) -> Result<(), String> {
        let stand = self.now().after(next, budget)?;
        self.trail.push(cause_of(&stand.event), stand);
        Ok(())
    }

    /// Follows the priority list for at most this many events.
    pub fn go_on(&mut self, most: usize, budget: &Budget) {
        let (steps, mut run) = (Step::known(&self.priority_list), self.now().run.fork());
        for _ in 0..most {
            let Some(event) = run.advance(&steps, budget) else { return };
            self.trail.push(cause_of(&event), Stand::new(run.fork(), event));
        }
    }

    /// Whether a solution has failed its check, which would be a fault of this program.
    pub fn has_failed_a_check(&self) -> bool {
        self.now().run.leaves.iter().any(|leaf| leaf.ending == Ending::Unconfirmed)
    }

    pub fn findings(&self) -> Result<Findings, String> {
        self.written(|budget| match self.setup.goal {
            Goal::Solutions => findings::solutions(&self.now().run, budget),
            Goal::Symmetries => findings::symmetries(&self.now().run, &self.problem.unknowns, &self.directions, budget),
        })
    }

    pub fn report(&self) -> Result<Report, Refusal> {
        self.findings().map(Report).map_err(Refusal::Unwritten)
    }

    /// One for the opening, and one for each move.
    pub fn steps(&self) -> Result<Vec<StepView>, String> {
        let stands = [&self.start].into_iter().chain(self.trail.made().iter().map(|(_, stand)| stand));
        self.written(|budget| stands.map(|stand| stand.view(budget)).collect())
    }

    /// The case that the next step of the list would work on.
    pub fn next_case(&self) -> Result<Option<CaseView>, String> {
        self.written(|budget| self.now().run.open().next().map(|case| story::case(case, budget)).transpose())
    }

    fn written<T>(&self, write: impl FnOnce(&Budget) -> Done<T>) -> Result<T, String> {
        write(&Limits::default().budget(WRITING_WORK))
            .map_err(|fault| format!("the result cannot be written out: {fault}"))
    }
}
