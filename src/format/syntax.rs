//! The grammar that equation lists, systems and polynomials share.

use super::error::{Place, ReadError, quoted};
use super::limits::{MAX_EXPONENT, MAX_NESTING};
use super::source::{Span, is_blank};
use crate::puzzle::Operator;

pub(super) const ONLY_INEQUALITIES: &str =
    "“or” joins inequalities only; for one equation or another, write their product";
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Not `²`, `ⁿ` or `½`, although Unicode counts them as letters and digits.
fn is_part_of_name(c: char) -> bool {
    (c.is_alphabetic() && !matches!(c, '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | 'ⁱ' | 'ⁿ'))
        || matches!(c, '0'..='9' | '₀'..='₉' | '_')
}

pub(super) enum Node<'a> {
    /// A run of letters, digits and underscores.
    Atom(Span<'a>),
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Node<'a>)>),
    /// Factors; a divisor comes with the place of its sign.
    Product(Vec<(Option<Place>, Node<'a>)>),
    Power(Box<Node<'a>>, u16),
}

impl<'a> Node<'a> {
    pub fn visit_atoms(&self, visit: &mut impl FnMut(Span<'a>) -> Result<(), ReadError>) -> Result<(), ReadError> {
        match self {
            Self::Atom(span) => visit(*span),
            Self::Sum(terms) => terms.iter().try_for_each(|term| term.1.visit_atoms(visit)),
            Self::Product(factors) => factors.iter().try_for_each(|factor| factor.1.visit_atoms(visit)),
            Self::Power(base, _) => base.visit_atoms(visit),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    Equal,
    Unequal,
}

/// An expression, or a relation between two, held as the left side minus the right.
pub(super) struct Statement<'a> {
    pub place: Place,
    pub value: Node<'a>,
    pub relation: Option<(Relation, Place)>,
    /// The place of the “or” that follows it.
    pub or: Option<Place>,
}

/// The statements of one line, which `;`, `&&` or “or” may separate.
pub(super) fn statements(line: Span<'_>) -> Result<Vec<Statement<'_>>, ReadError> {
    statements_with_exponents(line, MAX_EXPONENT)
}

/// The same, with another limit on exponents.
pub(super) fn statements_with_exponents(line: Span<'_>, max_exponent: u16) -> Result<Vec<Statement<'_>>, ReadError> {
    let mut parser = Parser { rest: line.without_comment(), depth: 0, max_exponent };
    let mut statements = Vec::new();
    while !parser.rest.text.is_empty() {
        let statement = parser.statement()?;
        match (statement.or, parser.rest.text.is_empty()) {
            (Some(_), true) => return Err(parser.unexpected("an inequality")),
            (None, false) if parser.take(&[";", "&&"]).is_none() => return Err(parser.unexpected("an operator")),
            _ => statements.push(statement),
        }
    }
    Ok(statements)
}

struct Parser<'a> {
    /// Never starts with white space.
    rest: Span<'a>,
    depth: usize,
    max_exponent: u16,
}

impl<'a> Parser<'a> {
    fn advance(&mut self, bytes: usize) -> Span<'a> {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest.split_at(rest.text.find(|c| !is_blank(c)).unwrap_or(rest.text.len())).1;
        taken
    }

    fn take(&mut self, spellings: &[&str]) -> Option<Place> {
        let found = spellings.iter().find(|spelling| self.rest.text.starts_with(**spelling))?;
        Some(self.advance(found.len()).place)
    }

    /// Takes one of these two operators, and says whether it was the second. Here `x` is a letter.
    fn take_operator(&mut self, pair: [Operator; 2]) -> Option<(bool, Place)> {
        let sign = self.rest.text.chars().next().filter(|sign| !sign.is_alphabetic())?;
        let operator = Operator::from_char(sign).filter(|operator| pair.contains(operator))?;
        Some((operator == pair[1], self.advance(sign.len_utf8()).place))
    }

    fn unexpected(&self, expected: &str) -> ReadError {
        self.rest.place.error(match self.rest.tokens().next() {
            Some(token)
                if token.text.strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) =>
            {
                "decimals are not read; write a fraction such as 1/2".to_owned()
            }
            Some(token) if token.text.starts_with('=') && expected == "an operator" => {
                "an equation has only one “=”".to_owned()
            }
            Some(token) if token.text.starts_with(['<', '>', '≤', '≥']) => {
                "sizes cannot be compared; the only inequality is “!=”".to_owned()
            }
            Some(token) if token.text.starts_with(',') && expected == "an operator" => {
                "a comma is not read; put each equation on a line of its own, or “;” between them".to_owned()
            }
            Some(token) if token.text.starts_with('(') && expected == "an operator" => {
                "an operator belongs here; write * for times, and no functions such as sqrt".to_owned()
            }
            Some(token) if token.text.eq_ignore_ascii_case("x") => {
                format!("{expected} belongs here, and “x” is a letter; write * or × for times")
            }
            Some(token) => format!("{expected} belongs here, not {}", quoted(token.text)),
            None => format!("the line ends where {expected} belongs"),
        })
    }

    fn statement(&mut self) -> Result<Statement<'a>, ReadError> {
        let place = self.rest.place;
        let left = self.sum()?;
        let unequal = self.take(&["!=", "≠", "<>"]).map(|place| (Relation::Unequal, place));
        let relation = unequal.or_else(|| self.take(&["==", "="]).map(|place| (Relation::Equal, place)));
        let value = if relation.is_some() { Node::Sum(vec![(false, left), (true, self.sum()?)]) } else { left };
        let may_go_on = matches!(relation, Some((Relation::Unequal, _)));
        let is_word = self.rest.text.strip_prefix("or").is_some_and(|rest| !rest.starts_with(is_part_of_name));
        match self.take(if is_word { &["or"] } else { &["||", "∨"] }) {
            Some(or) if !may_go_on => Err(or.error(ONLY_INEQUALITIES)),
            or => Ok(Statement { place, value, relation, or }),
        }
    }

    fn sum(&mut self) -> Result<Node<'a>, ReadError> {
        let mut terms = vec![self.product()?];
        while let Some((is_minus, _)) = self.take_operator([Operator::Plus, Operator::Minus]) {
            let (is_negative, term) = self.product()?;
            terms.push((is_minus != is_negative, term));
        }
        Ok(Node::Sum(terms))
    }

    /// A product, with the signs of all its factors gathered in front.
    fn product(&mut self) -> Result<(bool, Node<'a>), ReadError> {
        let (mut is_negative, mut division, mut factors) = (false, None, Vec::new());
        loop {
            if let Some((is_minus, _)) = self.take_operator([Operator::Plus, Operator::Minus]) {
                is_negative ^= is_minus;
            }
            factors.push((division, self.power()?));
            match self.take_operator([Operator::Times, Operator::Divide]) {
                Some((divides, place)) => division = divides.then_some(place),
                None => return Ok((is_negative, Node::Product(factors))),
            }
        }
    }

    fn power(&mut self) -> Result<Node<'a>, ReadError> {
        let base = self.primary()?;
        let has_sign = self.take(&["^", "**"]).is_some();
        let place = self.rest.place;
        let digits = match self.rest.text.len() - self.rest.text.trim_start_matches(SUPERSCRIPTS).len() {
            _ if has_sign => self.atom().map(|atom| atom.text.to_owned()),
            0 => return Ok(base),
            raised => self
                .advance(raised)
                .text
                .chars()
                .map(|raised| SUPERSCRIPTS.iter().zip('0'..).find(|pair| *pair.0 == raised).map(|pair| pair.1))
                .collect(),
        };
        let most = self.max_exponent;
        let exponent = digits.and_then(|digits| digits.parse().ok()).filter(|&exponent| exponent <= most);
        let exponent =
            exponent.ok_or_else(|| place.error(format!("an exponent is a whole number from 0 to {most}")))?;
        Ok(Node::Power(Box::new(base), exponent))
    }

    fn primary(&mut self) -> Result<Node<'a>, ReadError> {
        let Some(opening) = self.take(&["("]) else {
            return self.atom().map(Node::Atom).ok_or_else(|| self.unexpected("a number, a word or “(”"));
        };
        if self.depth == MAX_NESTING {
            return Err(opening.error(format!("brackets may be nested {MAX_NESTING} deep, no more")));
        }
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        self.take(&[")"]).map(|_| inner).ok_or_else(|| self.unexpected("an operator or “)”"))
    }

    fn atom(&mut self) -> Option<Span<'a>> {
        let length = self.rest.text.find(|c: char| !is_part_of_name(c)).unwrap_or(self.rest.text.len());
        (length > 0).then(|| self.advance(length))
    }
}
