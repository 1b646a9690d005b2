//! The items of `calcrostic::solver`.

use std::error::Error;
use std::fmt::{Debug, Display};
use std::rc::Rc;
use std::str::FromStr;

use calcrostic::algebra::{Budget, Interrupt, Overrun, Poly, Rational, RationalFunction, Var};
use calcrostic::solver::{
    Assumption, CaseId, Conclusion, Contradiction, Event, Excluded, ExpandedFamily, Family, Happening, Limits, Merged,
    Size, Solver, Splitting, Step, Strategy, Substitution, System, Unfinished, UnknownStep, merge,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&System, &[Rc<Family>], &Budget) -> Vec<Merged> = merge;

const _: fn(Assumption) = |(Assumption::Zero(..) | Assumption::NonZero(..))| ();
const _: fn(Poly) -> Assumption = Assumption::Zero;
const _: fn(Poly) -> Assumption = Assumption::NonZero;
implements!(Assumption: Clone, Debug, Eq, Send, Sync);

implements!(CaseId: Clone, Debug, Display, Eq, Ord, Send, Sync);

const _: fn(Conclusion) = |(Conclusion::Found | Conclusion::NoRationalSolution | Conclusion::NoneFound)| ();
implements!(Conclusion: Copy, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(Poly) -> Contradiction = Contradiction::CannotVanish;
const _: fn(Poly) -> Contradiction = Contradiction::Vanishes;
const _: fn(Poly) -> Contradiction = Contradiction::Irrational;
const _: fn(Poly) -> Contradiction = Contradiction::NoPoint;
implements!(Contradiction: Clone, Debug, Send, Sync);

fields!(Event { case: CaseId, step: Option<Step>, happening: Happening, size: Size });
implements!(Event: Clone, Debug);

const _: fn(Rc<Substitution>) -> Excluded = Excluded::Denominator;
const _: fn(Poly) -> Excluded = Excluded::Inequality;
implements!(Excluded: Clone, Debug, Eq);

fields!(ExpandedFamily { values: Vec<(Var, RationalFunction)>, nonzero: Vec<Poly> });
implements!(ExpandedFamily: Clone, Debug, Send, Sync);

const _: fn(&Family, &Budget) -> Result<ExpandedFamily, Overrun> = Family::expand;
const _: fn(&Family) -> &[Var] = Family::free;
const _: fn(&Family, &[Rational]) -> Result<Vec<Rational>, Excluded> = Family::member;
implements!(Family: Clone, Debug, Eq);

const _: &[Happening] = &[Happening::Opened];
const _: fn(Step, Rc<Poly>) -> Happening = Happening::Queued;
const _: fn(Rc<Substitution>) -> Happening = Happening::Substituted;
const _: fn(Rc<Poly>, Vec<Poly>) -> Happening = Happening::Factorised;
const _: fn(Vec<(CaseId, Vec<Assumption>)>) -> Happening = Happening::Branched;
const _: fn(Splitting) -> Happening = Happening::Split;
const _: fn(Rc<Substitution>) -> Happening = Happening::Specialised;
variant_fields!(Happening::Rewritten { removed: Vec<Rc<Poly>>, added: Vec<Poly> });
variant_fields!(Happening::Parametrised {
    equation: Rc<Poly>,
    point: Vec<(Var, Rational)>,
    subcases: Vec<(CaseId, Vec<Assumption>)>,
});
const _: fn(Contradiction) -> Happening = Happening::Closed;
const _: fn(Rc<Family>) -> Happening = Happening::Solved;
const _: fn(Unfinished) -> Happening = Happening::Unfinished;
const _: fn(&Happening) -> &[(CaseId, Vec<Assumption>)] = Happening::subcases;
const _: fn(&Happening) -> bool = Happening::may_lose_solutions;
implements!(Happening: Clone, Debug);

const _: fn(Interrupt) -> Limits = Limits::until;
const _: fn(Limits, u64) -> Limits = Limits::with_case_work;
const _: fn(Limits, u64) -> Limits = Limits::with_tree_work;
const _: fn(Limits, usize) -> Limits = Limits::with_terms;
const _: fn(Limits, u32) -> Limits = Limits::with_megabytes;
const _: fn(Limits, Option<Interrupt>) -> Limits = Limits::with_interrupt;
implements!(Limits: Clone, Default);

fields!(Merged { index: usize, family: Rc<Family>, absorbed: Vec<usize> });
implements!(Merged: Clone, Debug);

fields!(Size { equations: usize, unknowns: usize, terms: usize });
implements!(Size: Copy, Debug, Default, DeserializeOwned, Eq, Send, Serialize, Sync);

const _: fn(&System, Strategy, &[Step], Limits) -> Solver = Solver::new;
const _: fn(&Solver) -> Conclusion = Solver::conclusion;
const _: fn(&Solver) -> u64 = Solver::spent;
implements!(Solver: Iterator<Item = Event>);

fields!(Splitting {
    method: u8,
    equation: Rc<Poly>,
    var: Var,
    coefficients: Vec<Poly>,
    equations: Vec<Poly>,
    subcases: Vec<(CaseId, Vec<Assumption>)>,
});
implements!(Splitting: Clone, Debug);

const _: &[Step] = &[
    Step::ToDo,
    Step::Rationality,
    Step::Substitution,
    Step::Factorise,
    Step::FactorCases,
    Step::CaseSubstitution,
    Step::PartialSplitting,
    Step::SingleSplitting,
    Step::CompleteSplitting,
    Step::Quadratic,
    Step::Specialise,
    Step::Stop,
    Step::Distinguish,
    Step::Shorten,
    Step::Reduce,
    Step::SPolynomial,
    Step::Groebner,
];
const _: &[Step] = Step::PAPER;
const _: &[Step] = Step::USUAL;
const _: &[Step] = Step::ALL;
const _: fn(u16) -> Option<Step> = Step::from_number;
const _: fn(Step) -> u16 = Step::number;
const _: fn(Step) -> &'static str = Step::name;
const _: fn(Step) -> &'static str = Step::title;
const _: fn(Step) -> bool = Step::is_lossy;
implements!(Step: Copy, Debug, Eq, FromStr<Err = UnknownStep>, Send, Sync);

const _: &[Strategy] = &[Strategy::Paper, Strategy::General];
implements!(Strategy: Copy, Debug, DeserializeOwned, Eq, Send, Serialize, Sync);

fields!(Substitution { var: Var, numerator: Poly, denominator: Poly });
implements!(Substitution: Clone, Debug, Eq, Send, Sync);

fields!(System {
    names: Vec<String>,
    equations: Vec<Poly>,
    nonzero: Vec<Poly>,
    one_nonzero: Vec<Vec<Poly>>,
    distinctions: Vec<Poly>,
});
const _: fn(Vec<String>) -> System = System::new;
fn vars(system: &System) -> impl Iterator<Item = Var> + use<> {
    system.vars()
}
const _: fn(&System) -> Vec<String> = System::names_with_parameters;
implements!(System: Clone, Debug, Default, Eq, Send, Sync);

const _: &[Unfinished] = &[
    Unfinished::TreeBudget,
    Unfinished::Stuck,
    Unfinished::Stopped,
    Unfinished::Undecided,
    Unfinished::NoBasis,
    Unfinished::Unconfirmed,
];
const _: fn(Overrun) -> Unfinished = Unfinished::Overrun;
implements!(Unfinished: Copy, Debug, Display, Eq, Error, From<Overrun>, Send, Sync);

implements!(UnknownStep: Clone, Debug, Display, Eq, Error, Send, Sync);
