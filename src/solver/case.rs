//! One node of the tree: equations, inequalities, and the substitutions made so far.

use std::collections::VecDeque;
use std::rc::Rc;

use super::event::{Assumption, CaseId, Contradiction, Origin, Size, Unfinished};
use super::inequalities::{Halt, Inequalities};
use super::step::Step;
use super::substitution::Substitution;
use crate::algebra::{Budget, Overrun, Poly, Var};

/// Looking for an equation among this many is a unit of work, so that a long system stops when its time is up.
const COMPARISONS_IN_A_UNIT: u64 = 64;

/// A primitive, non-constant polynomial that must be zero, and what has been checked on it.
#[derive(Clone)]
pub(super) struct Equation {
    pub poly: Rc<Poly>,
    /// Its distinct irreducible factors, once they have been looked for.
    pub factors: Option<Rc<[Poly]>>,
    /// It is quadratic, with a number too hard to factorise.
    pub is_undecided: bool,
    pub origin: Option<Origin>,
}

impl Equation {
    pub fn is_known_product(&self) -> bool {
        self.factors.as_ref().is_some_and(|factors| factors.len() > 1)
    }
}

/// An entry of the to-do list.
#[derive(Clone)]
pub(super) enum Task {
    Factorise(Rc<Poly>),
    DistinguishFactors(Rc<Poly>),
    /// Solve the equation for this unknown, whose coefficient is known not to be zero.
    Substitute(Rc<Poly>, Var),
}

/// What became of the search for a Gröbner basis since the case last gained or lost a solution or an unknown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Basis {
    Untried,
    Found,
    TooLarge,
}

/// What has been learnt about the equations as they stand. Any change to them wipes it.
#[derive(Clone, Default)]
pub(super) struct Notes {
    /// The searching steps that have had their turn.
    pub tried: Vec<Step>,
    /// That of a curve among them, which is 1 or more.
    pub genus: Option<u32>,
}

#[derive(Clone)]
pub(crate) struct Case {
    pub id: CaseId,
    /// The shortest first.
    pub(super) equations: Vec<Equation>,
    pub inequalities: Inequalities,
    pub chain: Vec<Rc<Substitution>>,
    pub(super) to_do: VecDeque<Task>,
    /// The unknowns to eliminate last, because the system is linear in the others.
    pub(super) parameters: Rc<[Var]>,
    /// The system's unknowns and the new parameters, eliminated or not.
    pub unknowns: usize,
    pub(super) basis: Basis,
    /// The S-polynomials that were added. Other steps may remove one, and adding it again would never end.
    pub(super) derived: Vec<Rc<Poly>>,
    /// That of the equation last removed. Equations that are added take its place, and inherit it.
    pub(super) origin: Option<Origin>,
    /// The system's parameters, which are never solved for.
    pub(super) fixed: Rc<[Var]>,
    pub(super) notes: Notes,
    /// Equations that a geometric step has worked on and has had to leave here. Doing it again would never end.
    pub(super) treated: Vec<Rc<Poly>>,
    /// What new unknowns stand for, in earlier ones, where that is known.
    pub(super) meanings: Vec<Rc<Substitution>>,
    /// The unknowns that step 96 has made scales.
    pub(super) scales: Vec<Var>,
    /// Whether a step other than 93 has brought in unknowns.
    pub(super) has_changed_variables: bool,
}

impl Case {
    pub(super) fn root(unknowns: usize, parameters: Vec<Var>, fixed: &[Var]) -> Self {
        Self {
            id: CaseId::root(),
            equations: Vec::new(),
            inequalities: Inequalities::default(),
            chain: Vec::new(),
            to_do: VecDeque::new(),
            parameters: parameters.into(),
            unknowns,
            basis: Basis::Untried,
            derived: Vec::new(),
            origin: None,
            fixed: fixed.into(),
            notes: Notes::default(),
            treated: Vec::new(),
            meanings: Vec::new(),
            scales: Vec::new(),
            has_changed_variables: false,
        }
    }

    pub(super) fn with_new_unknowns(&self, count: usize) -> Self {
        Self { unknowns: self.unknowns + count, has_changed_variables: true, ..self.clone() }
    }

    /// Whether it has none of the system's parameters.
    pub(super) fn may_solve_for_all(&self, poly: &Poly) -> bool {
        !poly.vars().iter().any(|var| self.fixed.contains(var))
    }

    /// The equations, the shortest first.
    pub fn polys(&self) -> Vec<&Poly> {
        self.equations.iter().map(|equation| equation.poly.as_ref()).collect()
    }

    pub(super) fn find(&self, poly: &Poly) -> Option<Equation> {
        self.equations.iter().find(|equation| *equation.poly == *poly).cloned()
    }

    pub fn size(&self) -> Size {
        Size {
            equations: self.equations.len(),
            unknowns: self.unknowns - self.chain.len(),
            terms: self.equations.iter().map(|equation| equation.poly.term_count()).sum(),
        }
    }

    /// About how much memory it holds. What it shares with other cases is counted again.
    pub(super) fn bytes(&self) -> u64 {
        let chain = self.chain.iter().flat_map(|link| [&link.numerator, &link.denominator]);
        self.polys().into_iter().chain(chain).map(Poly::bytes).sum()
    }

    /// Why it is given up when no step applies.
    pub(super) fn obstacle(&self) -> Unfinished {
        if self.equations.iter().any(|equation| equation.is_undecided) {
            Unfinished::Undecided
        } else if self.basis == Basis::TooLarge {
            Unfinished::NoBasis
        } else if Poly::vars_of(self.polys()).iter().all(|var| self.fixed.contains(var)) {
            Unfinished::Conditions
        } else if let (Some(genus), [_]) = (self.notes.genus, &self.equations[..]) {
            Unfinished::Curve(genus)
        } else {
            Unfinished::Stuck
        }
    }

    pub(super) fn remove(&mut self, poly: &Poly) {
        self.origin = self.find(poly).and_then(|equation| equation.origin);
        self.equations.retain(|equation| *equation.poly != *poly);
    }

    pub(super) fn assume(&mut self, assumption: &Assumption, budget: &Budget) -> Result<(), Halt> {
        self.basis = Basis::Untried;
        self.notes = Notes::default();
        match assumption {
            Assumption::Zero(poly) => self.add(poly, None, budget),
            Assumption::NonZero(poly) => {
                self.inequalities.assume(poly, budget)?;
                self.simplify(budget)
            }
        }
    }

    /// Adds the equation 0 = `poly` without its non-zero factors. `factors` are all of its own, if known.
    pub(super) fn add(&mut self, poly: &Poly, factors: Option<&[Poly]>, budget: &Budget) -> Result<(), Halt> {
        let rest = self.inequalities.strip(poly, budget)?;
        if rest.is_one() {
            return Err(Halt::Contradiction(Contradiction::CannotVanish(poly.clone())));
        }
        budget.spend(self.equations.len() as u64 / COMPARISONS_IN_A_UNIT)?;
        if rest.is_zero() || self.find(&rest).is_some() {
            return Ok(());
        }
        let mut remaining = factors.map(|_| Vec::new());
        for factor in factors.unwrap_or_default() {
            if !self.inequalities.prove_nonzero(factor, budget)? {
                remaining.get_or_insert_default().push(factor.clone());
            }
        }
        let place = self.equations.partition_point(|other| other.poly.term_count() <= rest.term_count());
        let factors = remaining.map(Rc::from);
        let equation = Equation { poly: Rc::new(rest), factors, is_undecided: false, origin: self.origin };
        self.equations.insert(place, equation);
        self.notes = Notes::default();
        Ok(())
    }

    /// Eliminates an unknown everywhere. The denominator must be known not to be zero.
    pub(super) fn substitute(&mut self, substitution: &Rc<Substitution>, budget: &Budget) -> Result<(), Halt> {
        self.inequalities.substitute(substitution, budget)?;
        let affected: Vec<Equation> =
            self.equations.extract_if(.., |equation| equation.poly.degree(substitution.var) > 0).collect();
        self.simplify(budget)?;
        let origin = self.origin;
        for equation in affected {
            self.origin = equation.origin;
            self.add(&substitution.apply(&equation.poly, budget)?, None, budget)?;
            budget.admit_bytes(self.polys().into_iter().map(Poly::bytes).sum())?;
        }
        self.origin = origin;
        self.chain.push(substitution.clone());
        self.basis = Basis::Untried;
        self.notes = Notes::default();
        Ok(())
    }

    /// Whether an OR-inequality forbids that all of these are zero as well as the equations.
    pub(super) fn rules_out(&self, zeros: &[&Poly], budget: &Budget) -> Result<bool, Overrun> {
        Ok(self.inequalities.broken_by(&[zeros, &self.polys()].concat(), budget)?.is_some())
    }

    /// Draws what follows from a step: settles OR-inequalities, and drops tasks that have become needless.
    pub(super) fn tidy(&mut self, budget: &Budget) -> Result<(), Halt> {
        loop {
            let zeros: Vec<&Poly> = self.equations.iter().map(|equation| &*equation.poly).collect();
            if !self.inequalities.settle(&zeros, budget)? {
                break;
            }
            self.simplify(budget)?;
        }
        let mut to_do = std::mem::take(&mut self.to_do);
        to_do.retain(|task| match task {
            Task::Factorise(poly) => self.find(poly).is_some_and(|equation| equation.factors.is_none()),
            Task::DistinguishFactors(poly) => self.find(poly).is_some_and(|equation| equation.is_known_product()),
            Task::Substitute(poly, _) => self.find(poly).is_some(),
        });
        self.to_do = to_do;
        Ok(())
    }

    /// Divides newly known non-zero factors out of the equations.
    fn simplify(&mut self, budget: &Budget) -> Result<(), Halt> {
        let origin = self.origin;
        for equation in self.equations.clone() {
            if self.inequalities.strip(&equation.poly, budget)? != *equation.poly {
                self.remove(&equation.poly);
                self.add(&equation.poly, equation.factors.as_deref(), budget)?;
            }
        }
        self.origin = origin;
        Ok(())
    }
}
