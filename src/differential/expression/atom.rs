//! The atoms that expressions are made of, and the table that numbers them.

use std::rc::Rc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::algebra::{Overrun, Poly, RationalFunction, Var};

const MOST_ATOMS: usize = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(usize);

/// A constant is a function of no variables.
#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    pub variables: Vec<Var>,
    /// A given function is never solved for.
    pub is_given: bool,
}

/// A function itself is its derivative of order 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Derivative {
    pub function: FunctionId,
    /// For each of the function's variables.
    pub orders: Vec<u16>,
    /// Where it is taken, if not at those variables themselves.
    pub at: Option<Vec<RationalFunction>>,
}

impl Derivative {
    pub fn order(&self) -> u32 {
        self.orders.iter().copied().map(u32::from).sum()
    }

    /// Whether this is `other`, or comes of differentiating it.
    pub fn is_above(&self, other: &Self) -> bool {
        self.function == other.function && self.orders.iter().zip(&other.orders).all(|(own, other)| own >= other)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Variable(String),
    Derivative(Derivative),
    Exp(RationalFunction),
    /// Of a prime number or an irreducible polynomial.
    Log(Poly),
    /// Of the same, with its degree.
    Root(Poly, u16),
    Sin(RationalFunction),
    Cos(RationalFunction),
    Atan(RationalFunction),
    Pi,
    /// One that has no closed form, or none that was found.
    Integral(RationalFunction, Var),
}

impl Atom {
    pub fn inner_atoms(&self) -> Vec<Var> {
        let of = |expr: &RationalFunction| Poly::vars_of([expr.numerator(), expr.denominator()]);
        match self {
            Self::Variable(_) | Self::Pi => Vec::new(),
            Self::Derivative(derivative) => derivative.at.iter().flatten().flat_map(of).collect(),
            Self::Exp(inner) | Self::Sin(inner) | Self::Cos(inner) | Self::Atan(inner) => of(inner),
            Self::Log(inner) | Self::Root(inner, _) => inner.vars().to_vec(),
            Self::Integral(integrand, variable) => [of(integrand), vec![*variable]].concat(),
        }
    }
}

/// An atom and what is known of it.
#[derive(Clone)]
pub struct Entry {
    pub atom: Atom,
    /// The variables that it depends on, in ascending order.
    pub variables: Vec<Var>,
    pub has_unknown: bool,
    /// Whether it holds a given function or an integral, whose values are not known.
    pub has_given: bool,
    /// This power of the atom is to be written as this polynomial.
    pub relation: Option<(u16, Poly)>,
}

#[derive(Clone, Default)]
pub struct Table {
    entries: Vec<Rc<Entry>>,
    numbers: FxHashMap<Rc<Atom>, Var>,
    functions: Vec<Rc<Function>>,
}

impl Table {
    pub(super) fn entry(&self, var: Var) -> &Rc<Entry> {
        &self.entries[var.index()]
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (Var, &Rc<Entry>)> {
        (0..=u16::MAX).map(Var).zip(&self.entries)
    }

    pub(super) fn find(&self, atom: &Atom) -> Option<Var> {
        self.numbers.get(atom).copied()
    }

    pub(super) fn function(&self, id: FunctionId) -> &Rc<Function> {
        &self.functions[id.0]
    }

    pub fn unknowns(&self) -> impl Iterator<Item = FunctionId> {
        self.functions.iter().positions(|function| !function.is_given).map(FunctionId)
    }

    pub(super) fn has_name(&self, name: &str) -> bool {
        self.functions.iter().any(|function| function.name == name)
            || self.find(&Atom::Variable(name.to_owned())).is_some()
    }

    pub(super) fn declare(&mut self, function: Function) -> FunctionId {
        self.functions.push(function.into());
        FunctionId(self.functions.len() - 1)
    }

    pub(super) fn rename(&mut self, id: FunctionId, name: String) {
        Rc::make_mut(&mut self.functions[id.0]).name = name;
    }

    pub(super) fn relate(&mut self, var: Var, power: u16, value: Poly) {
        Rc::make_mut(&mut self.entries[var.index()]).relation = Some((power, value));
    }

    pub(super) fn add(&mut self, atom: Atom) -> Result<Var, Overrun> {
        if self.entries.len() == MOST_ATOMS {
            return Err(Overrun::Memory);
        }
        let var = Var(self.entries.len() as u16);
        let inner = atom.inner_atoms().into_iter().map(|inner| self.entry(inner)).collect_vec();
        let mut variables = inner.iter().flat_map(|entry| entry.variables.iter().copied()).collect_vec();
        let mut has_unknown = inner.iter().any(|entry| entry.has_unknown);
        let mut has_given = inner.iter().any(|entry| entry.has_given);
        match &atom {
            Atom::Variable(_) => variables.push(var),
            Atom::Derivative(derivative) => {
                let function = self.function(derivative.function);
                variables.extend(function.variables.iter().filter(|_| derivative.at.is_none()));
                has_unknown |= !function.is_given;
                has_given |= function.is_given;
            }
            Atom::Integral(..) => has_given = true,
            _ => {}
        }
        variables.sort_unstable();
        variables.dedup();
        self.numbers.insert(atom.clone().into(), var);
        self.entries.push(Entry { atom, variables, has_unknown, has_given, relation: None }.into());
        Ok(var)
    }
}
