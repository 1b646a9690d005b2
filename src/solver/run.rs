//! The walk through the tree of cases, depth first, one event at a time.

use std::rc::Rc;

use super::case::Case;
use super::event::{Assumption, CaseId, Contradiction, Event, Happening, Unfinished};
use super::family::Family;
use super::inequalities::Halt;
use super::steps::{Progress, Step, Subcase};
use super::strategy::Strategy;
use super::system::System;
use crate::algebra::{Budget, Interrupt, Overrun};

/// How much a run may use. Work is in the units of a [`Budget`], some 60 million a second.
#[derive(Clone)]
pub struct Limits {
    case_work: u64,
    tree_work: u64,
    terms: usize,
    interrupt: Option<Interrupt>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { case_work: 100_000_000, tree_work: 2_000_000_000, terms: 400_000, interrupt: None }
    }
}

impl Limits {
    /// The usual limits for each case, but for the whole tree a clock in place of a budget.
    pub fn until(interrupt: Interrupt) -> Self {
        Self::default().with_tree_work(u64::MAX).with_interrupt(Some(interrupt))
    }

    /// The work for one case, not counting its subcases.
    pub fn with_case_work(self, case_work: u64) -> Self {
        Self { case_work, ..self }
    }

    /// The work for all cases together.
    pub fn with_tree_work(self, tree_work: u64) -> Self {
        Self { tree_work, ..self }
    }

    /// The terms of one polynomial.
    pub fn with_terms(self, terms: usize) -> Self {
        Self { terms, ..self }
    }

    /// Gives up all open cases once `interrupt` returns true.
    pub fn with_interrupt(self, interrupt: Option<Interrupt>) -> Self {
        Self { interrupt, ..self }
    }

    /// A budget of this much work under the limits on size and time.
    pub(crate) fn budget(&self, work: u64) -> Budget {
        Budget::unlimited().with_work(work).with_terms(self.terms).with_interrupt(self.interrupt.clone())
    }
}

/// What a run has shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Conclusion {
    /// There is at least one family.
    Found,
    /// Proven: every case ended in a contradiction, and nothing was split.
    NoRationalSolution,
    /// Nothing was found, but a splitting or an unfinished case may hide solutions.
    NoneFound,
}

/// A run of the solver: an iterator over its events.
pub struct Solver {
    unknowns: usize,
    steps: Vec<Step>,
    limits: Limits,
    /// Cases yet to be opened; the last is next.
    waiting: Vec<Subcase>,
    current: Option<(Case, Budget)>,
    /// Work spent on the cases that have ended.
    spent: u64,
    has_family: bool,
    may_have_lost: bool,
}

impl Solver {
    /// Solves `system` with this priority list.
    pub fn new(system: &System, strategy: Strategy, steps: &[Step], limits: Limits) -> Self {
        let nonzero = system.nonzero.iter().cloned().map(Assumption::NonZero);
        let assumptions = nonzero.chain(system.equations.iter().cloned().map(Assumption::Zero)).collect();
        Self {
            unknowns: system.names.len(),
            steps: steps.to_vec(),
            limits,
            waiting: vec![Subcase { case: Case::root(strategy.parameters(system)), assumptions }],
            current: None,
            spent: 0,
            has_family: false,
            may_have_lost: false,
        }
    }

    /// What the events so far have shown.
    pub fn conclusion(&self) -> Conclusion {
        let is_exhaustive = !self.may_have_lost && self.waiting.is_empty() && self.current.is_none();
        match (self.has_family, is_exhaustive) {
            (true, _) => Conclusion::Found,
            (false, true) => Conclusion::NoRationalSolution,
            (false, false) => Conclusion::NoneFound,
        }
    }

    /// The work spent on the cases that have ended.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    fn open(case: &mut Case, assumptions: &[Assumption], budget: &Budget) -> Result<Happening, Halt> {
        // However small, a case costs something, so that the tree's budget bounds their number.
        budget.spend(20_000)?;
        assumptions.iter().try_for_each(|assumption| case.assume(assumption, budget))?;
        Ok(Happening::Opened)
    }

    fn work(&mut self, case: &mut Case, budget: &Budget) -> (Option<Step>, Result<Happening, Halt>) {
        if case.equations().is_empty() {
            return (None, self.finish(case, budget));
        }
        for step in self.steps.clone() {
            match step.apply(case, budget) {
                Ok(None) => {}
                Ok(Some(Progress::Made(happening))) => return (Some(step), Ok(happening)),
                Ok(Some(Progress::Divided(subcases))) => return (Some(step), Ok(self.branch(&case.id, subcases))),
                Err(halt) => return (Some(step), Err(halt)),
            }
        }
        (None, Ok(Happening::Unfinished(Unfinished::Stuck)))
    }

    fn finish(&self, case: &Case, budget: &Budget) -> Result<Happening, Halt> {
        let family = Family::new(self.unknowns, case.chain.clone(), case.inequalities.assumed().cloned().collect())
            .expect("a system has a name for each unknown");
        match family.impossible_inequality(budget)? {
            Some(poly) => Err(Halt::Contradiction(Contradiction::Vanishes(poly.clone()))),
            None => Ok(Happening::Solved(Rc::new(family))),
        }
    }

    fn branch(&mut self, parent: &CaseId, mut subcases: Vec<Subcase>) -> Happening {
        for (subcase, number) in subcases.iter_mut().zip(1..) {
            subcase.case.id = parent.child(number);
        }
        let listed = subcases.iter().map(|subcase| (subcase.case.id.clone(), subcase.assumptions.clone())).collect();
        self.waiting.extend(subcases.into_iter().rev());
        Happening::Branched(listed)
    }

    fn halted(&self, halt: Halt, budget: &Budget) -> Happening {
        match halt {
            Halt::Contradiction(contradiction) => Happening::Closed(contradiction),
            Halt::Overrun(Overrun::Work) if self.spent + budget.spent() >= self.limits.tree_work => {
                Happening::Unfinished(Unfinished::TreeBudget)
            }
            Halt::Overrun(overrun) => Happening::Unfinished(overrun.into()),
        }
    }
}

impl Iterator for Solver {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let (case, budget, step, result) = match self.current.take() {
            Some((mut case, budget)) => {
                let (step, result) = self.work(&mut case, &budget);
                (case, budget, step, result)
            }
            None => {
                let Subcase { mut case, assumptions } = self.waiting.pop()?;
                let budget = self.limits.budget(self.limits.case_work.min(self.limits.tree_work - self.spent));
                let result = Self::open(&mut case, &assumptions, &budget);
                (case, budget, None, result)
            }
        };
        let happening = result.unwrap_or_else(|halt| self.halted(halt, &budget));
        self.has_family |= matches!(happening, Happening::Solved(_));
        self.may_have_lost |= matches!(happening, Happening::Split(_) | Happening::Unfinished(_));
        let event = Event { case: case.id.clone(), step, size: case.size(self.unknowns), happening };
        match event.happening {
            Happening::Branched(_) | Happening::Closed(_) | Happening::Solved(_) | Happening::Unfinished(_) => {
                self.spent += budget.spent();
            }
            _ => self.current = Some((case, budget)),
        }
        Some(event)
    }
}
