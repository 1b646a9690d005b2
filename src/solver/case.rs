//! One node of the tree: equations, inequalities, and the substitutions made so far.

use std::collections::VecDeque;
use std::rc::Rc;

use super::event::{Assumption, CaseId, Contradiction, Size};
use super::inequalities::{Halt, Inequalities};
use super::substitution::Substitution;
use crate::algebra::{Budget, Poly, Var};

/// A primitive, non-constant polynomial that must be zero, and what is known of its factors.
#[derive(Clone)]
pub(super) struct Equation {
    pub poly: Rc<Poly>,
    /// Its distinct irreducible factors, once they have been looked for.
    pub factors: Option<Rc<[Poly]>>,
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

#[derive(Clone)]
pub(super) struct Case {
    pub id: CaseId,
    /// The shortest first.
    equations: Vec<Equation>,
    pub inequalities: Inequalities,
    pub chain: Vec<Rc<Substitution>>,
    pub to_do: VecDeque<Task>,
    /// The unknowns to eliminate last, because the system is linear in the others.
    pub parameters: Rc<[Var]>,
}

impl Case {
    pub fn root(parameters: Vec<Var>) -> Self {
        Self {
            id: CaseId::root(),
            equations: Vec::new(),
            inequalities: Inequalities::default(),
            chain: Vec::new(),
            to_do: VecDeque::new(),
            parameters: parameters.into(),
        }
    }

    pub fn equations(&self) -> &[Equation] {
        &self.equations
    }

    pub fn find(&self, poly: &Poly) -> Option<Equation> {
        self.equations.iter().find(|equation| *equation.poly == *poly).cloned()
    }

    pub fn size(&self, all_unknowns: usize) -> Size {
        Size {
            equations: self.equations.len(),
            unknowns: all_unknowns - self.chain.len(),
            terms: self.equations.iter().map(|equation| equation.poly.term_count()).sum(),
        }
    }

    pub fn remove(&mut self, poly: &Poly) {
        self.equations.retain(|equation| *equation.poly != *poly);
    }

    pub fn assume(&mut self, assumption: &Assumption, budget: &Budget) -> Result<(), Halt> {
        match assumption {
            Assumption::Zero(poly) => self.add(poly, None, budget),
            Assumption::NonZero(poly) => {
                self.inequalities.assume(poly, budget)?;
                self.simplify(budget)
            }
        }
    }

    /// Adds the equation 0 = `poly` without its non-zero factors. `factors` are all of its own, if known.
    pub fn add(&mut self, poly: &Poly, factors: Option<&[Poly]>, budget: &Budget) -> Result<(), Halt> {
        let rest = self.inequalities.strip(poly, budget)?;
        if rest.is_one() {
            return Err(Halt::Contradiction(Contradiction::CannotVanish(poly.clone())));
        }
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
        self.equations.insert(place, Equation { poly: Rc::new(rest), factors: remaining.map(Rc::from) });
        Ok(())
    }

    /// Eliminates an unknown everywhere. The denominator must be known not to be zero.
    pub fn substitute(&mut self, substitution: &Rc<Substitution>, budget: &Budget) -> Result<(), Halt> {
        self.inequalities.substitute(substitution, budget)?;
        let affected: Vec<Equation> =
            self.equations.extract_if(.., |equation| equation.poly.degree(substitution.var) > 0).collect();
        self.simplify(budget)?;
        for equation in affected {
            self.add(&substitution.apply(&equation.poly, budget)?, None, budget)?;
        }
        self.chain.push(substitution.clone());
        Ok(())
    }

    /// Divides newly known non-zero factors out of the equations.
    fn simplify(&mut self, budget: &Budget) -> Result<(), Halt> {
        for equation in self.equations.clone() {
            if self.inequalities.strip(&equation.poly, budget)? != *equation.poly {
                self.remove(&equation.poly);
                self.add(&equation.poly, equation.factors.as_deref(), budget)?;
            }
        }
        Ok(())
    }
}
