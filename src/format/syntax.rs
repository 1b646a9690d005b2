//! The grammar that equation lists, systems and polynomials share.
//!
//! No syntax tree is kept, as it would be over a hundred times the size of its text. The parser hands each part to a
//! [`Builder`] as soon as it is complete, and a reader that needs two looks at the text parses it twice.

use itertools::Itertools;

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

/// Makes values of the parts of an expression, from left to right and from the inside out.
pub(super) trait Builder<'a> {
    type Value;
    /// The factors of a product so far.
    type Product: Default;
    /// The terms of a sum so far.
    type Sum: Default;

    fn max_exponent(&self) -> u16 {
        MAX_EXPONENT
    }

    fn start_statement(&mut self, _place: Place) {}

    /// A run of letters, digits and underscores.
    fn atom(&mut self, atom: Span<'a>) -> Result<Self::Value, ReadError>;

    fn power(&mut self, base: Self::Value, exponent: u16) -> Result<Self::Value, ReadError>;

    /// A divisor comes with the place of its sign.
    fn multiply(
        &mut self,
        product: &mut Self::Product,
        factor: Self::Value,
        division: Option<Place>,
    ) -> Result<(), ReadError>;

    fn add(&mut self, sum: &mut Self::Sum, term: Self::Product, is_negative: bool) -> Result<(), ReadError>;

    fn total(&mut self, sum: Self::Sum) -> Result<Self::Value, ReadError>;

    /// The two sides of a relation.
    fn difference(&mut self, left: Self::Value, right: Self::Value) -> Result<Self::Value, ReadError>;
}

/// Builds nothing, and only shows each atom to a function.
pub(super) struct Atoms<Visit>(pub Visit);

/// For checking the grammar alone.
pub(super) fn no_values<'a>() -> impl Builder<'a, Value = ()> {
    Atoms(|_| Ok(()))
}

impl<'a, Visit: FnMut(Span<'a>) -> Result<(), ReadError>> Builder<'a> for Atoms<Visit> {
    type Value = ();
    type Product = ();
    type Sum = ();

    fn atom(&mut self, atom: Span<'a>) -> Result<(), ReadError> {
        self.0(atom)
    }

    fn power(&mut self, (): (), _: u16) -> Result<(), ReadError> {
        Ok(())
    }

    fn multiply(&mut self, (): &mut (), (): (), _: Option<Place>) -> Result<(), ReadError> {
        Ok(())
    }

    fn add(&mut self, (): &mut (), (): (), _: bool) -> Result<(), ReadError> {
        Ok(())
    }

    fn total(&mut self, (): ()) -> Result<(), ReadError> {
        Ok(())
    }

    fn difference(&mut self, (): (), (): ()) -> Result<(), ReadError> {
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Relation {
    Equal,
    Unequal,
}

/// An expression, or a relation between two, held as the left side minus the right.
pub(super) struct Statement<Value> {
    pub place: Place,
    pub value: Value,
    pub relation: Option<(Relation, Place)>,
    /// The place of the “or” that follows it.
    pub or: Option<Place>,
}

/// The statements of one line, which `;`, `&&` or “or” may separate. They end with the first error.
pub(super) fn statements<'a, B: Builder<'a>>(
    line: Span<'a>,
    builder: &mut B,
) -> impl Iterator<Item = Result<Statement<B::Value>, ReadError>> {
    let mut parser = Parser { rest: line.without_comment(), depth: 0, builder };
    let statements = std::iter::from_fn(move || (!parser.rest.text.is_empty()).then(|| parser.separated_statement()));
    statements.take_while_inclusive(Result::is_ok)
}

struct Parser<'a, 'b, B> {
    /// Never starts with white space.
    rest: Span<'a>,
    depth: usize,
    builder: &'b mut B,
}

impl<'a, B: Builder<'a>> Parser<'a, '_, B> {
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

    /// A statement, and what separates it from the next.
    fn separated_statement(&mut self) -> Result<Statement<B::Value>, ReadError> {
        let statement = self.statement()?;
        match (statement.or, self.rest.text.is_empty()) {
            (Some(_), true) => Err(self.unexpected("an inequality")),
            (None, false) if self.take(&[";", "&&"]).is_none() => Err(self.unexpected("an operator")),
            _ => Ok(statement),
        }
    }

    fn statement(&mut self) -> Result<Statement<B::Value>, ReadError> {
        let place = self.rest.place;
        self.builder.start_statement(place);
        let mut value = self.sum()?;
        let unequal = self.take(&["!=", "≠", "<>"]).map(|place| (Relation::Unequal, place));
        let relation = unequal.or_else(|| self.take(&["==", "="]).map(|place| (Relation::Equal, place)));
        if relation.is_some() {
            let right = self.sum()?;
            value = self.builder.difference(value, right)?;
        }
        let may_go_on = matches!(relation, Some((Relation::Unequal, _)));
        let is_word = self.rest.text.strip_prefix("or").is_some_and(|rest| !rest.starts_with(is_part_of_name));
        match self.take(if is_word { &["or"] } else { &["||", "∨"] }) {
            Some(or) if !may_go_on => Err(or.error(ONLY_INEQUALITIES)),
            or => Ok(Statement { place, value, relation, or }),
        }
    }

    fn sum(&mut self) -> Result<B::Value, ReadError> {
        let (mut sum, mut is_subtracted) = (B::Sum::default(), false);
        loop {
            let (is_negative, term) = self.product()?;
            self.builder.add(&mut sum, term, is_subtracted != is_negative)?;
            match self.take_operator([Operator::Plus, Operator::Minus]) {
                Some((is_minus, _)) => is_subtracted = is_minus,
                None => return self.builder.total(sum),
            }
        }
    }

    /// A product, with the signs of all its factors gathered in front.
    fn product(&mut self) -> Result<(bool, B::Product), ReadError> {
        let (mut is_negative, mut division, mut product) = (false, None, B::Product::default());
        loop {
            if let Some((is_minus, _)) = self.take_operator([Operator::Plus, Operator::Minus]) {
                is_negative ^= is_minus;
            }
            let factor = self.power()?;
            self.builder.multiply(&mut product, factor, division)?;
            match self.take_operator([Operator::Times, Operator::Divide]) {
                Some((divides, place)) => division = divides.then_some(place),
                None => return Ok((is_negative, product)),
            }
        }
    }

    fn power(&mut self) -> Result<B::Value, ReadError> {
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
        let most = self.builder.max_exponent();
        let exponent = digits.and_then(|digits| digits.parse().ok()).filter(|&exponent| exponent <= most);
        let exponent =
            exponent.ok_or_else(|| place.error(format!("an exponent is a whole number from 0 to {most}")))?;
        self.builder.power(base, exponent)
    }

    fn primary(&mut self) -> Result<B::Value, ReadError> {
        let Some(opening) = self.take(&["("]) else {
            let atom = self.atom().ok_or_else(|| self.unexpected("a number, a word or “(”"))?;
            return self.builder.atom(atom);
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
