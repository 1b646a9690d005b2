//! One node of the tree: equations, inequalities, and the values found so far.

use std::rc::Rc;

use itertools::Itertools;

use super::ranking::Ranking;
use crate::algebra::{Poly, Var};
use crate::differential::expression::{Atom, Calculator, Derivative, Done, Expr, Function, FunctionId, Table, grouped};
use crate::solver::CaseId;

/// A system to solve. Its polynomials are in the atoms of its table.
#[derive(Clone)]
pub struct Problem {
    pub table: Rc<Table>,
    pub unknowns: Vec<FunctionId>,
    pub equations: Vec<Poly>,
    /// None of these is identically 0.
    pub nonzero: Vec<Poly>,
}

/// An integrability condition: that of two equations, or that of one by a variable.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Pair {
    Equations(Rc<Poly>, Rc<Poly>),
    Variable(Rc<Poly>, Var),
}

#[derive(Clone)]
pub struct Case {
    pub id: CaseId,
    pub table: Rc<Table>,
    /// The shortest first.
    pub equations: Vec<Rc<Poly>>,
    /// Irreducible, and not identically 0.
    pub nonzero: Vec<Poly>,
    /// The same for given functions and constants, which are taken to be general.
    pub assumed: Vec<Poly>,
    /// Of the problem's unknowns that are gone, in those that are left.
    pub values: Vec<(FunctionId, Expr)>,
    /// The unknowns that are left, old and new.
    pub free: Vec<FunctionId>,
    /// What would have to be 0 and is not, or the reverse.
    pub contradiction: Option<Poly>,
    pub(super) originals: Rc<[FunctionId]>,
    pub(super) ranking: Ranking,
    /// The integrability conditions that have been formed.
    pub(super) paired: rustc_hash::FxHashSet<Pair>,
    pub(super) changes_of_variables: u8,
    /// What the latest step has solved for.
    pub(super) solved: Vec<(FunctionId, Expr)>,
}

impl Case {
    /// As the problem was given.
    pub(super) fn root(problem: &Problem) -> Self {
        Self {
            id: CaseId::root(),
            table: problem.table.clone(),
            equations: problem.equations.iter().cloned().map(Rc::new).collect(),
            nonzero: problem.nonzero.clone(),
            assumed: Vec::new(),
            values: Vec::new(),
            free: problem.unknowns.clone(),
            contradiction: None,
            originals: problem.unknowns.as_slice().into(),
            ranking: Ranking::default(),
            paired: Default::default(),
            changes_of_variables: 0,
            solved: Vec::new(),
        }
    }

    pub(super) fn jets(&self, calc: &Calculator, poly: &Poly) -> Vec<(Var, Derivative)> {
        self.ranking.jets(calc, poly)
    }

    /// A new unknown function of these variables, as an expression.
    pub(super) fn new_function(&mut self, calc: &Calculator, variables: Vec<Var>) -> Done<Expr> {
        let function = self.declare(calc, variables);
        Ok(Poly::var(calc.plain(function)?).into())
    }

    pub(super) fn declare(&mut self, calc: &Calculator, variables: Vec<Var>) -> FunctionId {
        let function = calc.declare(Function { name: calc.unused_name("c"), variables, is_given: false });
        self.free.push(function);
        function
    }

    /// Whether `poly` is known not to be 0. What that takes for granted of given functions is noted.
    pub(super) fn relies_on(&mut self, calc: &Calculator, poly: &Poly) -> Done<bool> {
        if poly.is_zero() {
            return Ok(false);
        }
        let mut rest = poly.clone();
        for factor in &self.nonzero {
            rest.remove_powers_of(factor, calc.budget)?;
        }
        if !calc.is_known(&rest) {
            return Ok(calc.has_fixed_term(&rest));
        }
        let Some(assumed) = calc.nonzero_given(&rest)? else { return Ok(false) };
        for factor in assumed {
            if !self.assumed.contains(&factor) {
                self.assumed.push(factor);
            }
        }
        Ok(true)
    }

    /// The same for all that a new expression divides by, also within its atoms.
    pub(super) fn may_use(&mut self, calc: &Calculator, expr: &Expr) -> Done<bool> {
        let mut is_defined = self.relies_on(calc, expr.denominator())?;
        for var in calc.atoms_of(expr) {
            if let Atom::Exp(inner) | Atom::Sin(inner) | Atom::Cos(inner) | Atom::Atan(inner) = &calc.entry(var).atom {
                is_defined &= self.may_use(calc, inner)?;
            }
        }
        Ok(is_defined)
    }

    /// Without the factors that are known not to be 0.
    pub(super) fn stripped(&mut self, calc: &Calculator, poly: &Poly) -> Done<Poly> {
        let mut rest = calc.reduced(poly)?;
        if rest.is_zero() {
            return Ok(rest);
        }
        let mut coefficients = grouped(&rest, |var| calc.has_unknown(var)).into_values().collect_vec();
        coefficients.sort_by_key(Poly::term_count);
        let mut common = coefficients[0].clone();
        for coefficient in &coefficients[1..] {
            if !common.is_constant() {
                common = common.gcd(coefficient, calc.budget)?;
            }
        }
        if !common.is_constant() && self.relies_on(calc, &common)? {
            rest = rest.without_factor(&common, calc.budget)?;
        }
        for factor in &self.nonzero {
            rest.remove_powers_of(factor, calc.budget)?;
        }
        Ok(rest.primitive())
    }

    pub(super) fn add(&mut self, calc: &Calculator, poly: &Poly) -> Done<()> {
        let mut rest = self.stripped(calc, poly)?;
        // Common factors such as 1 + √2 are not seen by a gcd, and would pile up.
        let is_surd = |var: Var| matches!(&calc.entry(var).atom, Atom::Root(base, 2) if base.is_constant());
        if let Some(lead) = grouped(&rest, |var| !is_surd(var)).into_values().next_back()
            && calc.nonzero_given(&lead)?.is_some()
        {
            rest = calc.quotient(&rest, &lead)?.numerator().primitive();
        }
        if rest.is_one() {
            self.contradiction.get_or_insert_with(|| poly.clone());
        } else if !rest.is_zero() && !self.equations.iter().any(|other| **other == rest) {
            let place = self.equations.partition_point(|other| other.term_count() <= rest.term_count());
            self.equations.insert(place, rest.into());
        }
        Ok(())
    }

    pub(super) fn remove(&mut self, equation: &Poly) {
        self.equations.retain(|other| **other != *equation);
    }

    pub(super) fn replace(&mut self, calc: &Calculator, equation: &Poly, new: &[Poly]) -> Done<()> {
        self.remove(equation);
        new.iter().try_for_each(|poly| self.add(calc, poly))
    }

    pub(super) fn assume_nonzero(&mut self, calc: &Calculator, poly: &Poly) -> Done<()> {
        self.note_nonzero(calc, poly)?;
        std::mem::take(&mut self.equations).iter().try_for_each(|equation| self.add(calc, equation))
    }

    fn note_nonzero(&mut self, calc: &Calculator, poly: &Poly) -> Done<()> {
        if poly.is_zero() {
            self.contradiction.get_or_insert_default();
            return Ok(());
        }
        for factor in calc.factors(poly)? {
            let is_plain = calc.is_known(&factor) && calc.nonzero_given(&factor)?.is_some_and(|more| more.is_empty());
            if !is_plain && !calc.has_fixed_term(&factor) && !self.nonzero.contains(&factor) {
                self.nonzero.push(factor);
            }
        }
        Ok(())
    }

    /// Eliminates a function everywhere. The value's denominator must be known not to be 0.
    pub(super) fn substitute(&mut self, calc: &Calculator, function: FunctionId, value: &Expr) -> Done<()> {
        let put_in = |poly: &Poly| Done::Ok(calc.put_in(&poly.clone().into(), function, value)?.into_numerator());
        let has_function = |poly: &Poly| calc.unknowns_of(&poly.clone().into()).contains(&function);
        let inequalities = self.nonzero.extract_if(.., |factor| has_function(factor)).collect_vec();
        for factor in &inequalities {
            self.note_nonzero(calc, &put_in(factor)?)?;
        }
        self.solved.push((function, value.clone()));
        if self.contradiction.is_some() {
            return Ok(());
        }
        let is_touched = |equation: &mut Rc<Poly>| !inequalities.is_empty() || has_function(equation);
        for equation in self.equations.extract_if(.., is_touched).collect_vec() {
            self.add(calc, &put_in(&equation)?)?;
        }
        for (_, own) in &mut self.values {
            *own = calc.put_in(own, function, value)?;
        }
        if self.originals.contains(&function) {
            self.values.push((function, value.clone()));
            self.values.sort_by_key(|(function, _)| *function);
        }
        self.free.retain(|&other| other != function);
        Ok(())
    }

    /// The values, equations and inequalities.
    pub(super) fn expressions(&self) -> Vec<Expr> {
        let polys = self.equations.iter().map(Rc::as_ref).chain(&self.nonzero).map(|poly| poly.clone().into());
        self.values.iter().map(|(_, value)| value.clone()).chain(polys).collect()
    }

    /// Whether an equation other than `equation` has the function.
    pub(super) fn occurs_elsewhere(&self, calc: &Calculator, function: FunctionId, equation: &Poly) -> bool {
        let others = self.equations.iter().filter(|other| ***other != *equation);
        others.flat_map(|other| self.jets(calc, other)).any(|(_, jet)| jet.function == function)
    }
}
