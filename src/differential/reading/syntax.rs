//! The shape of statements, before any name has a meaning.

use super::tokens::{Statement, Token};
use crate::algebra::Rational;
use crate::format::{Place, ReadError, Warnings, quoted};

const DEEPEST: usize = 40;

pub(super) struct Node {
    pub place: Place,
    pub kind: Kind,
}

pub(super) enum Kind {
    Number(Rational),
    /// With its primes, and what follows it in brackets.
    Name(String, u16, Option<Vec<Node>>),
    /// Each with whether it is subtracted.
    Sum(Vec<(bool, Node)>),
    /// Each with whether it is divided by.
    Product(Vec<(bool, Node)>),
    Power(Box<Node>, Box<Node>),
}

impl Node {
    pub fn as_name(&self) -> Option<&str> {
        if let Kind::Name(name, 0, None) = &self.kind { Some(name) } else { None }
    }

    /// Itself and all within it.
    pub fn all(&self) -> Vec<&Self> {
        let inner: Vec<&Self> = match &self.kind {
            Kind::Number(_) => Vec::new(),
            Kind::Name(_, _, arguments) => arguments.iter().flatten().collect(),
            Kind::Sum(parts) | Kind::Product(parts) => parts.iter().map(|(_, part)| part).collect(),
            Kind::Power(base, exponent) => vec![base, exponent],
        };
        std::iter::once(self).chain(inner.into_iter().flat_map(Self::all)).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Unknown,
    Given,
    Variable,
}

#[derive(Clone)]
pub(super) struct Declaration {
    pub role: Role,
    pub name: String,
    pub variables: Vec<String>,
    pub place: Place,
}

/// The difference of its sides is 0, or is not.
pub(super) struct Relation {
    pub difference: Node,
    pub is_zero: bool,
}

#[derive(Default)]
pub(super) struct Statements {
    pub declarations: Vec<Declaration>,
    pub relations: Vec<Relation>,
}

pub(super) fn parse(statements: &[Statement], warnings: &mut Warnings) -> Result<Statements, ReadError> {
    let mut found = Statements::default();
    for tokens in statements {
        let mut parser = Parser { tokens, at: 0, depth: 0, warnings };
        let role = parser.heading()?;
        while parser.at < tokens.len() {
            match role {
                Some(role) => found.declarations.push(parser.declaration(role)?),
                None => found.relations.push(parser.relation()?),
            }
            if !parser.take(',') && parser.at < tokens.len() {
                return Err(parser.missing(if role.is_some() { "a comma" } else { "an operator" }));
            }
        }
    }
    Ok(found)
}

struct Parser<'a> {
    tokens: &'a Statement,
    at: usize,
    depth: usize,
    warnings: &'a mut Warnings,
}

impl Parser<'_> {
    fn next(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|(token, _)| token)
    }

    fn place(&self) -> Place {
        self.tokens[self.at.min(self.tokens.len() - 1)].1
    }

    fn take(&mut self, sign: char) -> bool {
        let is_there = self.next() == Some(&Token::Sign(sign));
        self.at += usize::from(is_there);
        is_there
    }

    fn missing(&self, what: &str) -> ReadError {
        self.place().error(match self.next() {
            None => format!("{what} is missing after this"),
            Some(Token::Sign('\'')) => {
                "a prime must follow a function’s name; write df(…,x) for anything else".to_owned()
            }
            Some(Token::Sign(sign)) => format!("{what} is missing before “{sign}”"),
            Some(_) => format!("{what} is missing here"),
        })
    }

    fn heading(&mut self) -> Result<Option<Role>, ReadError> {
        let [(Token::Name(word), place), (Token::Sign(':'), _), ..] = &self.tokens[..] else { return Ok(None) };
        self.at = 2;
        match word.to_lowercase().trim_end_matches('s') {
            "function" | "unknown" => Ok(Some(Role::Unknown)),
            "given" | "constant" | "parameter" => Ok(Some(Role::Given)),
            "variable" => Ok(Some(Role::Variable)),
            _ => Err(place
                .error(format!("{} is no heading; there are functions, given, constants and variables", quoted(word)))),
        }
    }

    fn declaration(&mut self, role: Role) -> Result<Declaration, ReadError> {
        let Node { place, kind } = self.operand()?;
        let refusal = || place.error("list names, with their variables in brackets, as in f(x,y), g(x)");
        let Kind::Name(name, 0, arguments) = kind else { return Err(refusal()) };
        let variables = arguments.iter().flatten().map(|node| node.as_name().map(str::to_owned));
        Ok(Declaration { role, name, variables: variables.collect::<Option<_>>().ok_or_else(refusal)?, place })
    }

    fn relation(&mut self) -> Result<Relation, ReadError> {
        let left = self.sum()?;
        let is_zero = self.next() != Some(&Token::Sign('≠'));
        if !self.take('=') && !self.take('≠') {
            return Ok(Relation { difference: left, is_zero });
        }
        let (place, kind) = (left.place, Kind::Sum(vec![(false, left), (true, self.sum()?)]));
        if self.next() == Some(&Token::Sign('=')) {
            return Err(self.place().error("an equation has one “=”; write two equations"));
        }
        Ok(Relation { difference: Node { place, kind }, is_zero })
    }

    fn sum(&mut self) -> Result<Node, ReadError> {
        let mut terms = vec![(false, self.product()?)];
        while let Some(&Token::Sign(sign @ ('+' | '-'))) = self.next() {
            self.at += 1;
            terms.push((sign == '-', self.product()?));
        }
        Ok(joined(terms, Kind::Sum))
    }

    fn product(&mut self) -> Result<Node, ReadError> {
        let mut factors = vec![(false, self.signed()?)];
        loop {
            let is_divisor = self.take('/');
            if !is_divisor && !self.take('*') {
                if !matches!(self.next(), Some(Token::Name(_) | Token::Sign('('))) {
                    return Ok(joined(factors, Kind::Product));
                } else if factors.last().is_some_and(|(is_divisor, _)| *is_divisor) {
                    self.warnings
                        .add(self.place(), "a/b c is read as (a/b)*c; put brackets round a longer denominator");
                }
            }
            factors.push((is_divisor, self.signed()?));
        }
    }

    fn signed(&mut self) -> Result<Node, ReadError> {
        let place = self.place();
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(place.error(format!("brackets, signs and powers may be nested {DEEPEST} deep, no more")));
        }
        let node = if self.take('-') {
            Node { place, kind: Kind::Sum(vec![(true, self.signed()?)]) }
        } else if self.take('+') {
            self.signed()?
        } else {
            self.power()?
        };
        self.depth -= 1;
        Ok(node)
    }

    fn power(&mut self) -> Result<Node, ReadError> {
        let base = self.operand()?;
        if !self.take('^') {
            return Ok(base);
        }
        if let [(Token::Sign('('), place), (Token::Number(_), _), (Token::Sign(')'), _), ..] = self.tokens[self.at..]
            && base.as_name().is_some()
        {
            self.warnings.add(place, "y^(4) is read as a power; a fourth derivative is df(y,x,4)");
        }
        Ok(Node { place: base.place, kind: Kind::Power(base.into(), self.signed()?.into()) })
    }

    fn operand(&mut self) -> Result<Node, ReadError> {
        let place = self.place();
        let Some(token) = self.next().cloned().filter(|token| !matches!(token, Token::Sign(sign) if *sign != '('))
        else {
            return Err(self.missing("a name, a number or a bracket"));
        };
        self.at += 1;
        let kind = match token {
            Token::Number(value) => Kind::Number(value),
            Token::Name(name) => {
                let mut primes: u16 = 0;
                while self.take('\'') {
                    primes = primes.saturating_add(1);
                }
                Kind::Name(name, primes, self.take('(').then(|| self.bracketed()).transpose()?)
            }
            Token::Sign(_) => match <[Node; 1]>::try_from(self.bracketed()?) {
                Ok([inner]) => Kind::Sum(vec![(false, inner)]),
                Err(_) => return Err(place.error("these brackets hold a list, and no function stands before them")),
            },
        };
        Ok(Node { place, kind })
    }

    /// Up to the closing bracket.
    fn bracketed(&mut self) -> Result<Vec<Node>, ReadError> {
        let mut items = vec![self.sum()?];
        while self.take(',') {
            items.push(self.sum()?);
        }
        if self.take(')') { Ok(items) } else { Err(self.missing("a closing bracket")) }
    }
}

fn joined(mut parts: Vec<(bool, Node)>, kind: fn(Vec<(bool, Node)>) -> Kind) -> Node {
    if parts.len() == 1 { parts.remove(0).1 } else { Node { place: parts[0].1.place, kind: kind(parts) } }
}
