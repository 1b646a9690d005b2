//! The items of `calcrostic::algebra`.

use std::convert::identity;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};
use std::rc::Rc;
use std::str::FromStr;

use calcrostic::algebra::{
    BadTaps, Budget, Congruence, Factorisation, Int, Interrupt, NoBases, NoSolution, Overrun, ParseIntError, Poly,
    Random, Rational, RationalFunction, Recursion, Term, Var, solve_congruence,
};
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{Num, One, Signed, Zero};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(Interrupt) -> Rc<dyn Fn() -> bool> = identity;
const _: fn(Rational) -> Ratio<Int> = identity;
const _: fn(&Int, &Int, &Int) -> Result<Congruence, NoSolution> = solve_congruence;

implements!(BadTaps: Copy, Debug, Display, Eq, Error, Send, Sync);

const _: fn() -> Budget = Budget::unlimited;
const _: fn(Budget, u64) -> Budget = Budget::with_work;
const _: fn(Budget, usize) -> Budget = Budget::with_terms;
const _: fn(Budget, u64) -> Budget = Budget::with_bytes;
const _: fn(Budget, Option<Interrupt>) -> Budget = Budget::with_interrupt;
const _: fn(&Budget) -> u64 = Budget::spent;
implements!(Budget: Clone);

fields!(Congruence { x: Int, modulus: Int });
implements!(Congruence: Clone, Debug, Eq, Send, Sync);

fields!(Factorisation { content: Int, factors: Vec<(Poly, u32)> });
implements!(Factorisation: Clone, Debug, Eq, Send, Sync);

const _: fn(&Int) -> Option<i64> = Int::to_i64;
const _: fn(&Int) -> u64 = Int::bits;
const _: fn(&Int, u32) -> Int = Int::pow;
implements!(Int: Add<&'static Int, Output = Int>, Add<Output = Int>, AddAssign, AddAssign<&'static Int>, Clone, Debug);
implements!(Int: Default, Display, Div<&'static Int, Output = Int>, Div<Output = Int>, DivAssign);
implements!(Int: DivAssign<&'static Int>, Eq, From<i32>, From<i64>, From<u16>, From<u32>, From<u8>);
implements!(Int: FromStr<Err = ParseIntError>, Hash, Integer, Mul<&'static Int, Output = Int>, Mul<Output = Int>);
implements!(Int: MulAssign, MulAssign<&'static Int>, Neg<Output = Int>, Num<FromStrRadixErr = ParseIntError>, One, Ord);
implements!(Int: Product, Rem<&'static Int, Output = Int>, Rem<Output = Int>, RemAssign, RemAssign<&'static Int>, Send);
implements!(Int: Signed, Sub<&'static Int, Output = Int>, Sub<Output = Int>, SubAssign, SubAssign<&'static Int>, Sum);
implements!(Int: Sync, Zero);
implements!(&'static Int: Add<&'static Int, Output = Int>, Div<&'static Int, Output = Int>);
implements!(&'static Int: Mul<&'static Int, Output = Int>, Neg<Output = Int>, Rem<&'static Int, Output = Int>);
implements!(&'static Int: Sub<&'static Int, Output = Int>);

const _: &[NoBases] = &[NoBases::Width];
variant_fields!(NoBases::Cycle { factor: Recursion, shared: Int, longest: Int });
const _: fn(Recursion) -> NoBases = NoBases::Repeated;
const _: fn(Int) -> NoBases = NoBases::TooMany;
implements!(NoBases: Clone, Debug, Display, Eq, Error, Send, Sync);

const _: &[NoSolution] = &[NoSolution::Modulus];
const _: fn(Int) -> NoSolution = NoSolution::CommonDivisor;
implements!(NoSolution: Clone, Debug, Display, Eq, Error, Send, Sync);

const _: &[Overrun] = &[Overrun::Work, Overrun::Memory, Overrun::Degree, Overrun::Interrupted];
const _: fn(usize) -> Overrun = Overrun::Terms;
implements!(Overrun: Copy, Debug, Display, Eq, Error, Send, Sync);

const _: ParseIntError = ParseIntError;
implements!(ParseIntError: Copy, Debug, Display, Eq, Error, Send, Sync);

const _: fn(&Poly, &Budget) -> Result<Factorisation, Overrun> = Poly::factor;
const _: fn(&Poly, &Poly, &Budget) -> Result<Poly, Overrun> = Poly::gcd;
const _: fn(&Poly, &Int) -> Poly = Poly::scaled;
const _: fn(&Poly, Var) -> Vec<Poly> = Poly::coefficients_of;
const _: fn(&Poly) -> Int = Poly::content;
const _: fn(&Poly) -> Poly = Poly::primitive;
const _: fn(&Poly, &Poly, &Budget) -> Result<Option<Poly>, Overrun> = Poly::divided_by;
fn evaluate(poly: &Poly, value_of: impl Fn(Var) -> Rational) -> Rational {
    poly.evaluate(value_of)
}
const _: fn(&Poly, &Poly, &Budget) -> Result<Poly, Overrun> = Poly::times;
const _: fn(&Poly, u16, &Budget) -> Result<Poly, Overrun> = Poly::pow;
const _: fn(&Poly, Var, &Poly, &Poly, &Budget) -> Result<Poly, Overrun> = Poly::substitute;
const _: fn() -> Poly = Poly::zero;
const _: fn() -> Poly = Poly::one;
fn constant(value: impl Into<Int>) -> Poly {
    Poly::constant(value)
}
const _: fn(Var) -> Poly = Poly::var;
fn from_terms(terms: impl IntoIterator<Item = (Int, Vec<(Var, u16)>)>) -> Poly {
    Poly::from_terms(terms)
}
const _: fn(&Poly) -> bool = Poly::is_zero;
const _: fn(&Poly) -> bool = Poly::is_one;
const _: fn(&Poly) -> bool = Poly::is_constant;
const _: fn(&Poly) -> usize = Poly::term_count;
fn terms(poly: &Poly) -> impl ExactSizeIterator<Item = Term<'_>> {
    poly.terms()
}
const _: fn(&Poly) -> &[Var] = Poly::vars;
const _: fn(&Poly, Var) -> u16 = Poly::degree;
implements!(Poly: Clone, Debug, Default, Eq, Hash, Ord, Send, Sync);
implements!(&'static Poly: Add<Output = Poly>, Neg<Output = Poly>, Sub<Output = Poly>);

const _: fn(u64) -> Random = Random::new;
const _: fn(&mut Random, u64) -> u64 = Random::below;
const _: fn(&mut Random, usize) -> usize = Random::index;
const _: fn(&mut Random) -> bool = Random::coin;
const _: fn(&mut Random, u32) -> i64 = Random::nonzero;
fn shuffle<T>(random: &mut Random, items: &mut [T]) {
    random.shuffle(items)
}
implements!(Random: Clone, Debug, Send, Sync);

const _: fn(&RationalFunction) -> &Poly = RationalFunction::numerator;
const _: fn(&RationalFunction) -> &Poly = RationalFunction::denominator;
implements!(RationalFunction: Clone, Debug, Eq, From<&'static Rational>, From<Poly>, Send, Sync);

const _: fn(&Recursion) -> Vec<usize> = Recursion::taps;
const _: fn(&Recursion, &Int) -> Result<Vec<Recursion>, NoBases> = Recursion::undecimate;
implements!(Recursion: Clone, Debug, Display, Eq, FromStr<Err = BadTaps>, Send, Sync);

fields!(Term<'static> { coefficient: &'static Int });
fn powers<'a>(term: &Term<'a>) -> impl Iterator<Item = (Var, u16)> + use<'a> {
    term.powers()
}
implements!(Term<'static>: Copy, Send, Sync);

const _: fn(u16) -> Var = Var;
const _: fn(Var) -> usize = Var::index;
implements!(Var: Copy, Debug, DeserializeOwned, Eq, Hash, Ord, Send, Serialize, Sync);
