//! Term orders, and a table that gives each monomial a number.

use std::cmp::Ordering;
use std::ops::Range;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::algebra::{Int, Overrun, Poly, Var};

/// Which term of a polynomial is its first. An unknown with a lower index counts as greater.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TermOrder {
    /// By total degree, and then against the last unknown. Its bases are the quickest to find.
    Grevlex,
    /// As in a dictionary. A basis eliminates the unknowns one after the other.
    Lex,
    /// Grevlex in these unknowns, and then in the others. The members of a basis that lack these unknowns are a basis
    /// of all that follows without them.
    Eliminating(Vec<Var>),
}

/// The number of a monomial in its [`Ring`].
pub(super) type Monomial = u32;

/// A polynomial with its terms in descending order.
#[derive(Clone)]
pub(super) struct Member {
    pub monomials: Vec<Monomial>,
    pub coefficients: Vec<Int>,
}

pub(super) struct Ring {
    /// The greatest first.
    pub vars: Vec<Var>,
    /// Monomials are compared by grevlex in each of these in turn.
    blocks: Vec<Range<usize>>,
    exponents: Vec<u16>,
    /// A divisor's bits are among those of its multiples.
    masks: Vec<u64>,
    numbers: FxHashMap<Box<[u16]>, Monomial>,
    scratch: Vec<u16>,
}

impl Ring {
    pub const ONE: Monomial = 0;

    pub fn new(mut vars: Vec<Var>, order: &TermOrder) -> Self {
        let cuts = match order {
            TermOrder::Grevlex => Vec::new(),
            TermOrder::Lex => (1..vars.len()).collect(),
            TermOrder::Eliminating(first) => {
                vars.sort_by_key(|var| !first.contains(var));
                vec![vars.partition_point(|var| first.contains(var))]
            }
        };
        let blocks =
            [0].into_iter().chain(cuts).chain([vars.len()]).tuple_windows().map(|(from, to)| from..to).collect();
        let scratch = vec![0; vars.len()];
        let mut ring =
            Self { vars, blocks, exponents: Vec::new(), masks: Vec::new(), numbers: FxHashMap::default(), scratch };
        ring.number_of_scratch();
        ring
    }

    /// How many monomials have a number.
    pub fn len(&self) -> usize {
        self.masks.len()
    }

    pub fn exponents(&self, monomial: Monomial) -> &[u16] {
        &self.exponents[monomial as usize * self.vars.len()..][..self.vars.len()]
    }

    pub fn degree(&self, monomial: Monomial) -> u32 {
        degree(self.exponents(monomial))
    }

    pub fn monomial(&mut self, exponent: impl Fn(Var) -> u16) -> Monomial {
        self.scratch = self.vars.iter().map(|&var| exponent(var)).collect();
        self.number_of_scratch()
    }

    fn number_of_scratch(&mut self) -> Monomial {
        if let Some(&number) = self.numbers.get(&self.scratch[..]) {
            return number;
        }
        let bits = |(place, &exponent): (usize, &u16)| ((1_u64 << exponent.min(4)) - 1) << (place % 16 * 4);
        let number = self.masks.len() as Monomial;
        self.masks.push(self.scratch.iter().enumerate().map(bits).fold(0, |mask, bits| mask | bits));
        self.exponents.extend(&self.scratch);
        self.numbers.insert(self.scratch[..].into(), number);
        number
    }

    fn combined(&mut self, left: Monomial, right: Monomial, combine: impl Fn(u16, u16) -> u16) -> Monomial {
        let width = self.vars.len();
        let [left, right] = [left, right].map(|monomial| &self.exponents[monomial as usize * width..][..width]);
        for (result, (&left, &right)) in self.scratch.iter_mut().zip(left.iter().zip(right)) {
            *result = combine(left, right);
        }
        self.number_of_scratch()
    }

    pub fn times(&mut self, left: Monomial, right: Monomial) -> Result<Monomial, Overrun> {
        let product = self.combined(left, right, u16::saturating_add);
        if self.scratch.contains(&u16::MAX) { Err(Overrun::Degree) } else { Ok(product) }
    }

    pub fn over(&mut self, multiple: Monomial, divisor: Monomial) -> Monomial {
        self.combined(multiple, divisor, |above, below| above - below)
    }

    pub fn lcm(&mut self, left: Monomial, right: Monomial) -> Monomial {
        self.combined(left, right, u16::max)
    }

    pub fn divides(&self, divisor: Monomial, multiple: Monomial) -> bool {
        self.masks[divisor as usize] & !self.masks[multiple as usize] == 0
            && self.exponents(divisor).iter().zip(self.exponents(multiple)).all(|(below, above)| below <= above)
    }

    pub fn compare(&self, left: Monomial, right: Monomial) -> Ordering {
        let in_block = |block: &Range<usize>| {
            let [left, right] = [left, right].map(|monomial| &self.exponents(monomial)[block.clone()]);
            degree(left).cmp(&degree(right)).then_with(|| right.iter().rev().cmp(left.iter().rev()))
        };
        self.blocks.iter().map(in_block).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    pub fn member(&mut self, poly: &Poly) -> Member {
        let mut terms = poly.terms().map(|term| (self.monomial(|var| term.exponent(var)), term)).collect_vec();
        terms.sort_by(|left, right| self.compare(right.0, left.0));
        let (monomials, coefficients) =
            terms.iter().map(|(monomial, term)| (monomial, term.coefficient.clone())).unzip();
        Member { monomials, coefficients }
    }

    pub fn poly(&self, member: &Member) -> Poly {
        let powers = |monomial| self.vars.iter().copied().zip(self.exponents(monomial).iter().copied()).collect();
        Poly::from_terms(member.coefficients.iter().cloned().zip(member.monomials.iter().copied().map(powers)))
    }
}

fn degree(exponents: &[u16]) -> u32 {
    exponents.iter().map(|&exponent| u32::from(exponent)).sum()
}
