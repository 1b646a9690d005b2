//! The problem to solve.

use num_traits::Zero;

use crate::algebra::{Budget, Overrun, Poly, Rational, Var};

/// Polynomial equations and inequalities in named unknowns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct System {
    /// The name of each unknown, by its index. One that occurs beyond the list is called `_7` or the like.
    pub names: Vec<String>,
    /// Each must be zero.
    pub equations: Vec<Poly>,
    /// None may be zero.
    pub nonzero: Vec<Poly>,
    /// OR-inequalities: in each list, at least one must not be zero.
    pub one_nonzero: Vec<Vec<Poly>>,
    /// What [`Step::Distinguish`](super::Step::Distinguish) makes two cases of, in this order.
    pub distinctions: Vec<Poly>,
    /// The names that are never solved for. They are free in every family.
    pub parameters: Vec<Var>,
    /// The unknowns to eliminate first, whatever the strategy. If there are none, the strategy chooses.
    pub linear: Vec<Var>,
}

impl System {
    /// A system in these unknowns, as yet without conditions.
    pub fn new(names: Vec<String>) -> Self {
        Self { names, ..Self::default() }
    }

    /// How many unknowns there are, with or without a name.
    pub(super) fn unknowns(&self) -> usize {
        let polys = [&self.equations, &self.nonzero, &self.distinctions].into_iter().chain(&self.one_nonzero).flatten();
        polys.filter_map(|poly| poly.vars().last()).map(|var| var.index() + 1).fold(self.names.len(), usize::max)
    }

    /// All unknowns.
    pub fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (0..=u16::MAX).take(self.unknowns()).map(Var)
    }

    /// The names, and after them one for each parameter that a step may
    /// bring in: `t1`, `t2`, … unless such names are taken.
    pub fn names_with_parameters(&self) -> Vec<String> {
        let is_taken = |stem: &str| {
            let is_index = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit() || c == '_');
            self.names.iter().any(|name| name.strip_prefix(stem).is_some_and(is_index))
        };
        let mut stems = ["t", "s", "p"].map(str::to_owned).into_iter().chain((2..).map(|length| "t".repeat(length)));
        let stem = stems.find(|stem| !is_taken(stem)).unwrap_or_default();
        let new = (1..).map(|number: usize| format!("{stem}{number}"));
        self.vars().map(|var| var.name(&self.names)).chain(new).take(self.most_unknowns()).collect()
    }

    pub(super) fn most_unknowns(&self) -> usize {
        (6 * self.unknowns() + 40).min(1 << 16)
    }

    /// The limit while only step 93 has brought in unknowns. Saved runs depend on it.
    pub(super) fn most_unknowns_of_quadrics(&self) -> usize {
        (3 * self.unknowns() + 8).min(1 << 16)
    }

    pub(super) fn is_solved_by(&self, values: &[Rational], budget: &Budget) -> Result<bool, Overrun> {
        let all = self.equations.iter().chain(&self.nonzero).chain(self.one_nonzero.iter().flatten());
        budget.spend_loops(&[all.map(Poly::term_count).sum(), 20])?;
        let is_zero = |poly: &Poly| poly.evaluate(|var| values[var.index()].clone()).is_zero();
        Ok(self.equations.iter().all(is_zero)
            && !self.nonzero.iter().any(is_zero)
            && !self.one_nonzero.iter().any(|members| members.iter().all(is_zero)))
    }
}
