//! What the workbench asks of a worker. A command names a case by the moves that lead there, so any worker
//! can execute it. The last path is remembered, which makes the next command near it quick.

use std::cell::RefCell;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::tree::{Tree, find, is_pause};
use super::views::{FamilyView, Inspection};
use crate::engine::events::{EventKind, EventReport};
use crate::engine::findings::{Findings, WRITING_WORK};
use crate::format::{Dialect, FamilyText, Listing, Move, Setup, write_listings};
use crate::solver::{Happening, Limits, OpenCase, Outcome, Solver, Step, Unfinished};

/// Families that take more work than this are shown as chains. An export tries harder.
const SHOWING_WORK: u64 = WRITING_WORK / 20;
/// Moves that were made once are made again under no limit but what a worker can hold.
const REPLAY_MEGABYTES: u32 = 2000;

/// The budgets that the user sets.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Budgets {
    pub seconds: u32,
    pub terms: u32,
    pub megabytes: u32,
    /// For one case, in millions.
    pub work: u32,
}

/// An open case.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CasePath {
    pub case: String,
    /// The moves that lead to it.
    pub path: Vec<Move>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FoundFamily {
    pub case: String,
    /// With the new parameters that its case had.
    pub unknowns: usize,
    pub chain: FamilyText,
}

/// A `path` is the moves that lead to where the command starts.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Command {
    /// Works through the cases with this priority list, up to a stop or `most_events`.
    Run {
        cases: Vec<CasePath>,
        steps: Vec<u16>,
        most_events: usize,
    },
    /// Makes the moves one after the other.
    Make {
        path: Vec<Move>,
        moves: Vec<Move>,
    },
    /// Tries each of the moves by itself.
    Preview {
        path: Vec<Move>,
        moves: Vec<Move>,
    },
    Inspect {
        path: Vec<Move>,
    },
    Show {
        found: Vec<FoundFamily>,
    },
    Export {
        found: Vec<FoundFamily>,
        is_complete: bool,
        dialect: Dialect,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Answer {
    Done,
    /// `is_stop` tells step 38 from the clock.
    Paused {
        case: String,
        is_stop: bool,
    },
    Previews(Vec<Result<EventReport, String>>),
    Inspected(Inspection),
    Families(Vec<FamilyView>),
    Exported(String),
}

impl Default for Budgets {
    fn default() -> Self {
        let work = (Limits::CASE_WORK / 1_000_000) as u32;
        Self { seconds: 30, terms: Limits::TERMS as u32, megabytes: Limits::MEGABYTES, work }
    }
}

impl Budgets {
    /// The clock starts now.
    fn limits(self, milliseconds: fn() -> u64) -> Limits {
        let end = milliseconds() + 1000 * u64::from(self.seconds);
        let timed = Limits::until(Rc::new(move || milliseconds() >= end));
        timed.with_terms(self.terms as usize).with_megabytes(self.megabytes).with_case_work(self.case_work())
    }

    fn case_work(self) -> u64 {
        1_000_000 * u64::from(self.work)
    }
}

/// A problem, and the last path that was followed in its tree.
struct Replay {
    setup: Setup,
    tree: Tree,
    path: Vec<(Move, Outcome)>,
}

thread_local! {
    static LAST: RefCell<Option<Replay>> = const { RefCell::new(None) };
}

pub fn execute(
    setup: Setup,
    budgets: Budgets,
    command: Command,
    milliseconds: fn() -> u64,
    on_event: &mut dyn FnMut(EventReport),
) -> Result<Answer, String> {
    let mut replay = match LAST.take().filter(|last| last.setup == setup) {
        Some(replay) => replay,
        None => Replay { tree: Tree::new(&setup)?, setup, path: Vec::new() },
    };
    let answer = replay.execute(command, budgets, milliseconds, on_event);
    LAST.set(Some(replay));
    answer
}

fn replay_limits() -> Limits {
    Limits::default().with_terms(usize::MAX).with_megabytes(REPLAY_MEGABYTES)
}

impl Replay {
    /// The cases that the last of these moves leaves open.
    fn reach(&mut self, moves: &[Move]) -> Result<Vec<OpenCase>, String> {
        let shared = self.path.iter().zip(moves).take_while(|(known, wanted)| known.0 == **wanted).count();
        if shared < moves.len() {
            self.path.truncate(shared);
        }
        let mut open = self.path[..shared].last().map_or(vec![self.tree.root.clone()], |last| last.1.open.clone());
        for next in &moves[shared..] {
            let outcome = self.tree.make(&open, next, &replay_limits().budget(u64::MAX))?;
            open = outcome.open.clone();
            self.path.push((next.clone(), outcome));
        }
        Ok(open)
    }

    fn execute(
        &mut self,
        command: Command,
        budgets: Budgets,
        milliseconds: fn() -> u64,
        on_event: &mut dyn FnMut(EventReport),
    ) -> Result<Answer, String> {
        let budget = || budgets.limits(milliseconds).budget(budgets.case_work());
        match command {
            Command::Run { cases, steps, most_events } => {
                let mut open = Vec::new();
                for CasePath { case, path } in &cases {
                    open.push(find(&self.reach(path)?, case)?.clone());
                }
                let steps: Vec<Step> = steps.into_iter().filter_map(Step::from_number).collect();
                let solver = Solver::resume(&self.tree.system, open, &steps, budgets.limits(milliseconds));
                for event in solver.take(most_events) {
                    if is_pause(&event) {
                        let is_stop = matches!(event.happening, Happening::Unfinished(Unfinished::Stopped));
                        return Ok(Answer::Paused { case: event.case.to_string(), is_stop });
                    }
                    on_event(EventReport::new(&event, &self.tree.names));
                }
                Ok(Answer::Done)
            }
            Command::Make { path, moves } => {
                let mut open = self.reach(&path)?;
                let report = |event: &_, made: &Move| {
                    let mut report = EventReport::new(event, &self.tree.names);
                    if let Some(reason) = made.gave_up.clone() {
                        report.kind = EventKind::Unfinished { reason };
                    }
                    report
                };
                if let ([_, ..], [next]) = (&path[..], &moves[..]) {
                    on_event(report(&self.tree.make(&open, next, &budget())?.event, next));
                } else {
                    let budget = replay_limits().budget(u64::MAX);
                    self.tree.replay(&mut open, &moves, &budget, &mut |event, made| on_event(report(&event, made)))?;
                }
                Ok(Answer::Done)
            }
            Command::Preview { path, moves } => {
                let open = self.reach(&path)?;
                let preview =
                    |next| Ok(EventReport::new(&self.tree.make(&open, next, &budget())?.event, &self.tree.names));
                Ok(Answer::Previews(moves.iter().map(preview).collect()))
            }
            Command::Inspect { path } => {
                self.reach(&path)?;
                let (_, last) = self.path[..path.len()].last().ok_or("there is no case to look into")?;
                let inspection =
                    Inspection::new(&last.case, &self.tree.system, &self.tree.names, &replay_limits().budget(u64::MAX));
                inspection.map(Answer::Inspected).map_err(|overrun| overrun.to_string())
            }
            Command::Show { found } => {
                let listings = self.listings(found, &budgets.limits(milliseconds), SHOWING_WORK)?;
                Ok(Answer::Families(listings.into_iter().map(|one| FamilyView::new(one, &self.tree.names)).collect()))
            }
            Command::Export { found, is_complete, dialect } => {
                let listings = self.listings(found, &budgets.limits(milliseconds), WRITING_WORK)?;
                let Tree { names, system, .. } = &self.tree;
                Ok(Answer::Exported(write_listings(&listings, is_complete, names, system.names.len(), dialect)))
            }
        }
    }

    fn listings(&self, found: Vec<FoundFamily>, limits: &Limits, work: u64) -> Result<Vec<Listing>, String> {
        let mut findings = Findings::new(limits, work);
        for FoundFamily { case, unknowns, chain } in found {
            let family = self.tree.names.get(..unknowns).and_then(|names| chain.read(names));
            findings.add(case, Rc::new(family.ok_or("a family is damaged; replay the run")?));
        }
        Ok(findings.merged(&self.tree.system))
    }
}
