//! The syntax tree of formulas with functions and derivatives, before any name has a meaning.

use std::collections::BTreeSet;

use super::{Builder, Parser};
use crate::algebra::Int;
use crate::format::error::{Place, ReadError, quoted};
use crate::format::limits::{MAX_DIGITS, MAX_WORD};
use crate::format::source::Span;

#[derive(Clone)]
pub struct Node {
    pub place: Place,
    pub kind: Kind,
}

#[derive(Clone)]
pub enum Kind {
    Number(Int),
    Name(Name),
    /// Each with whether it is subtracted. Brackets make a sum of one term.
    Sum(Vec<(bool, Node)>),
    /// Each with whether it is divided by.
    Product(Vec<(bool, Node)>),
    Power(Box<[Node; 2]>),
    /// Names that were written as one, as in `xy^2`. Only the last is raised.
    Run(Vec<Node>),
    /// A bracket with so many primes.
    Primed(Box<Node>, u16),
    /// An operator such as `D^2 + 1`, and what it is applied to.
    Applied(Box<[Node; 2]>),
}

/// Every way to write a derivative by named variables becomes a call of `df`.
#[derive(Clone, Default)]
pub struct Name {
    /// With its index, as in `u_xx`.
    pub text: String,
    pub primes: u16,
    /// What follows it in brackets, which may turn out to be a factor.
    pub arguments: Option<Vec<Node>>,
    pub has_square_brackets: bool,
}

impl Node {
    pub fn name(place: Place, text: &str) -> Self {
        Self { place, kind: Kind::Name(Name { text: text.to_owned(), ..Name::default() }) }
    }

    pub fn call(place: Place, text: &str, arguments: Vec<Self>) -> Self {
        Self { place, kind: Kind::Name(Name { text: text.to_owned(), arguments: Some(arguments), ..Name::default() }) }
    }

    pub fn number(place: Place, number: impl Into<Int>) -> Self {
        Self { place, kind: Kind::Number(number.into()) }
    }

    /// The name, if it is no more than one.
    pub fn as_name(&self) -> Option<&str> {
        if let Kind::Name(Name { text, primes: 0, arguments: None, .. }) = &self.kind { Some(text) } else { None }
    }

    pub fn parts(&self) -> Vec<&Self> {
        match &self.kind {
            Kind::Number(_) => Vec::new(),
            Kind::Name(name) => name.arguments.iter().flatten().collect(),
            Kind::Sum(parts) | Kind::Product(parts) => parts.iter().map(|(_, part)| part).collect(),
            Kind::Power(pair) | Kind::Applied(pair) => pair.iter().collect(),
            Kind::Run(parts) => parts.iter().collect(),
            Kind::Primed(inner, _) => vec![inner],
        }
    }

    /// Changes all within it, and then itself.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Self) -> Result<(), ReadError>) -> Result<(), ReadError> {
        let parts: Vec<&mut Self> = match &mut self.kind {
            Kind::Number(_) => Vec::new(),
            Kind::Name(name) => name.arguments.iter_mut().flatten().collect(),
            Kind::Sum(parts) | Kind::Product(parts) => parts.iter_mut().map(|(_, part)| part).collect(),
            Kind::Power(pair) | Kind::Applied(pair) => pair.iter_mut().collect(),
            Kind::Run(parts) => parts.iter_mut().collect(),
            Kind::Primed(inner, _) => vec![inner],
        };
        parts.into_iter().try_for_each(|part| part.rewrite(change))?;
        change(self)
    }

    /// Itself and all within it.
    pub fn all(&self) -> Vec<&Self> {
        std::iter::once(self).chain(self.parts().into_iter().flat_map(Self::all)).collect()
    }
}

#[derive(Default)]
pub(in crate::format) struct Tree {
    /// Those that are listed with their variables.
    pub functions: BTreeSet<String>,
    /// Whether a derivative is written as a dot.
    pub has_dots: bool,
    /// How many factors the one at hand is within.
    pub(super) depth: usize,
}

fn joined(mut parts: Vec<(bool, Node)>, kind: fn(Vec<(bool, Node)>) -> Kind) -> Node {
    let place = parts.first().map_or(Place::START, |(_, first)| first.place);
    if matches!(parts[..], [(false, _)]) { parts.remove(0).1 } else { Node { place, kind: kind(parts) } }
}

impl Builder for Tree {
    type Value = Node;
    type Product = Vec<(bool, Node)>;
    type Sum = Vec<(bool, Node)>;

    fn factor(parser: &mut Parser<'_, '_, Self>) -> Option<Result<Node, ReadError>> {
        Some(parser.raised())
    }

    fn atom(&mut self, Span { text, place }: Span<'_>) -> Result<Node, ReadError> {
        if !text.starts_with(|c: char| c.is_ascii_digit()) {
            let is_short = text.chars().count() <= MAX_WORD;
            return is_short
                .then(|| Node::name(place, text))
                .ok_or_else(|| place.error(format!("a name may have {MAX_WORD} characters, no more")));
        }
        let number = (text.len() <= MAX_DIGITS).then(|| text.parse::<Int>().ok()).flatten();
        let refusal = || place.error(format!("{} is no number of up to {MAX_DIGITS} digits", quoted(text)));
        Ok(Node::number(place, number.ok_or_else(refusal)?))
    }

    fn power(&mut self, base: Node, exponent: u16) -> Result<Node, ReadError> {
        let place = base.place;
        Ok(Node { place, kind: Kind::Power(Box::new([base, Node::number(place, exponent)])) })
    }

    fn multiply(
        &mut self,
        product: &mut Self::Product,
        factor: Node,
        division: Option<Place>,
    ) -> Result<(), ReadError> {
        product.push((division.is_some(), factor));
        Ok(())
    }

    fn add(&mut self, sum: &mut Self::Sum, term: Self::Product, is_negative: bool) -> Result<(), ReadError> {
        sum.push((is_negative, joined(term, Kind::Product)));
        Ok(())
    }

    fn total(&mut self, sum: Self::Sum) -> Result<Node, ReadError> {
        Ok(joined(sum, Kind::Sum))
    }

    fn difference(&mut self, left: Node, right: Node) -> Result<Node, ReadError> {
        Ok(joined(vec![(false, left), (true, right)], Kind::Sum))
    }
}
