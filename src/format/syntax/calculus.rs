//! Factors with functions, primes, indices and any exponent.

use unicode_normalization::UnicodeNormalization;

use super::expression::FRACTIONS;
use super::name::{is_function, is_greek, is_part_of_name, starts_name};
use super::tree::{Kind, Name, Node, Tree};
use super::{Builder, Last, Parser};
use crate::format::cursor::Gap;
use crate::format::error::{Place, ReadError};
use crate::format::limits::MAX_NESTING;
use crate::format::source::Span;
use crate::puzzle::Operator;

const PRIMES: [(&str, u16); 7] = [("'", 1), ("′", 1), ("’", 1), ("″", 2), ("\"", 2), ("”", 2), ("‴", 3)];
const DOTS: [(&str, u16); 3] = [(r"\dot", 1), (r"\ddot", 2), (r"\dddot", 3)];

type Read = Result<Node, ReadError>;

fn bracketed(inner: Node) -> Node {
    Node { place: inner.place, kind: Kind::Sum(vec![(false, inner)]) }
}

fn power(base: Node, exponent: Node) -> Node {
    Node { place: base.place, kind: Kind::Power(Box::new([base, exponent])) }
}

impl Parser<'_, '_, Tree> {
    /// A factor with its exponent, if it has one.
    pub(super) fn raised(&mut self) -> Read {
        self.deeper(|parser| {
            let operand = parser.operand(false)?;
            parser.with_exponent(operand)
        })
    }

    /// Signs, powers and functions nest without brackets, and count as brackets do.
    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Read) -> Read {
        if self.builder.depth > MAX_NESTING {
            return Err(self
                .cursor
                .place()
                .error(format!("brackets and powers may be nested {MAX_NESTING} deep, no more")));
        }
        self.builder.depth += 1;
        let node = read(self);
        self.builder.depth -= 1;
        node
    }

    fn with_exponent(&mut self, base: Node) -> Read {
        let Some(exponent) = self.exponent_of(base.as_name() == Some("e"))? else { return Ok(base) };
        self.last = Last::Other;
        Ok(power(base, exponent))
    }

    /// The exponent, if one comes next.
    fn exponent_of(&mut self, is_of_e: bool) -> Result<Option<Node>, ReadError> {
        let (place, has_sign) = (self.cursor.place(), self.cursor.take(&["^", "**"]).is_some());
        let is_negative = match has_sign {
            true => self.cursor.take_operator([Operator::Plus, Operator::Minus]).is_some_and(|sign| sign.0),
            false => self.cursor.take(&["⁻"]).is_some(),
        };
        let size = match self.cursor.take_superscript() {
            Some(digits) => self.builder.atom(Span { text: &digits, place })?,
            None if !has_sign && !is_negative => return Ok(None),
            None => self.deeper(|parser| {
                let operand = parser.operand(true)?;
                if is_of_e
                    && parser.last == Last::Number
                    && parser.cursor.gap == Gap::None
                    && parser.cursor.peek().is_some_and(starts_name)
                {
                    return Err(
                        place.error("as in e^2x, this could mean e^(2*x) or e^2*x; write the brackets or the “*”")
                    );
                }
                parser.with_exponent(operand)
            })?,
        };
        Ok(Some(if is_negative { Node { place, kind: Kind::Sum(vec![(true, size)]) } } else { size }))
    }

    fn operand(&mut self, is_exponent: bool) -> Read {
        let place = self.cursor.place();
        if let Some(derivative) = self.leibniz()? {
            self.last = Last::Other;
            return Ok(derivative);
        }
        let node = match self.cursor.peek() {
            // In y^{4} the braces are not seen, so it must not pass for y^(4).
            Some('{') if is_exponent => bracketed(bracketed(self.bracketed()?)),
            Some('(' | '[' | '{') => bracketed(self.bracketed()?),
            Some('√') => {
                self.cursor.advance('√'.len_utf8());
                Node::call(place, "sqrt", vec![self.raised()?])
            }
            Some('\\') if self.cursor.take(&FRACTIONS).is_some() => {
                let (above, below) = (self.group()?, self.group()?);
                bracketed(self.quotient(above, below, place)?)
            }
            Some('\\') => self.dotted()?,
            Some(first) if starts_name(first) => self.named(is_exponent)?,
            _ => return self.number()?.ok_or_else(|| self.unexpected("a number, a name or “(”")),
        };
        self.last = Last::Other;
        if is_exponent { Ok(node) } else { self.with_derivatives(node) }
    }

    /// An argument of a LaTeX command: in braces, or one character.
    fn group(&mut self) -> Read {
        match self.cursor.peek() {
            Some(only) if only.is_alphanumeric() => {
                let name = self.cursor.run(char::is_alphabetic);
                self.builder.atom(self.cursor.advance(if is_greek(name) { name.len() } else { only.len_utf8() }))
            }
            _ => self.bracketed(),
        }
    }

    fn dotted(&mut self) -> Read {
        let dots = DOTS.into_iter().find(|(command, _)| self.cursor.take(&[command]).is_some());
        let (_, count) = dots.ok_or_else(|| self.unexpected("a number, a name or “(”"))?;
        self.builder.has_dots = true;
        let function = self.group()?;
        let mut node = primed(function, count);
        if let Kind::Name(name) = &mut node.kind {
            self.take_arguments(name, false)?;
        }
        Ok(node)
    }

    /// A name with its index, its primes and its arguments.
    pub(super) fn named(&mut self, is_exponent: bool) -> Read {
        self.skip_module()?;
        let Span { text: stem, place } = self.cursor.advance(self.cursor.run(is_part_of_name).len());
        if matches!(stem, "Rational" | "Integer") && self.cursor.peek() == Some('(') {
            return self.rational().map(bracketed);
        }
        let mut name = Name { text: stem.to_owned(), ..Name::default() };
        if stem.ends_with('_') && self.cursor.gap == Gap::None {
            name.text += &self.take_index()?;
        }
        if let [letter @ ('x' | 'y' | 'z' | 'r'), dots @ ('\u{307}' | '\u{308}')] =
            stem.nfd().take(3).collect::<Vec<_>>()[..]
        {
            (name.text, name.primes, self.builder.has_dots) = (letter.into(), 1 + u16::from(dots == '\u{308}'), true);
        }
        self.builder.atom(Span { text: &name.text, place })?;
        if is_function(stem) {
            return self.function(stem, place);
        }
        if !is_exponent || self.builder.functions.contains(stem) {
            name.primes = name.primes.saturating_add(self.take_primes());
        }
        self.take_arguments(&mut name, is_exponent)?;
        Ok(Node { place, kind: Kind::Name(name) })
    }

    /// What follows `_`. Commas and spaces in braces become `_`.
    fn take_index(&mut self) -> Result<String, ReadError> {
        if self.cursor.take(&["{"]).is_none() {
            return Ok(self.cursor.advance(self.cursor.run(is_part_of_name).len()).text.to_owned());
        }
        let inner = self.cursor.advance(self.cursor.run(|c| is_part_of_name(c) || matches!(c, ',' | ' ')).len()).text;
        self.cursor.take(&["}"]).ok_or_else(|| self.cursor.unexpected("a variable or “}”"))?;
        Ok(inner.split([',', ' ']).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("_"))
    }

    /// Also `^{''}`, `^{(4)}` and `⁽⁴⁾`, and `^(4)` before the arguments.
    fn take_primes(&mut self) -> u16 {
        let mut ahead = self.cursor;
        let is_raised = ahead.take(&["^"]).is_some();
        let has_braces = is_raised && ahead.take(&["{"]).is_some();
        let mut count = 0_u16;
        while let Some((_, more)) = PRIMES.into_iter().find(|(prime, _)| ahead.take(&[prime]).is_some()) {
            count = count.saturating_add(more);
        }
        if count == 0 && ahead.take(if is_raised { &["("] } else { &["⁽"] }).is_some() {
            let digits = ahead
                .take_superscript()
                .unwrap_or_else(|| ahead.advance(ahead.run(|c| c.is_ascii_digit()).len()).text.to_owned());
            let is_order =
                ahead.take(&[")", "⁾"]).is_some() && (has_braces || !is_raised || has_only_names(ahead.rest.text));
            count = digits.parse().ok().filter(|_| is_order).unwrap_or(0);
        }
        if count > 0 && (!has_braces || ahead.take(&["}"]).is_some()) {
            self.cursor = ahead;
            return count;
        }
        0
    }

    /// In `e^x(x + 1)` the bracket is a factor, but in `e^y(x)` it has the arguments.
    fn take_arguments(&mut self, name: &mut Name, is_exponent: bool) -> Result<(), ReadError> {
        let is_call =
            !is_exponent || self.builder.functions.contains(&name.text) || has_only_names(self.cursor.rest.text);
        if is_call && self.cursor.gap != Gap::LineBreak && matches!(self.cursor.peek(), Some('(' | '[')) {
            name.has_square_brackets = self.cursor.peek() == Some('[');
            name.arguments = Some(self.arguments()?);
        }
        // Maple writes y′(x) as D(y)(x).
        if let ("D", Some([function])) = (name.text.as_str(), name.arguments.as_deref())
            && let Some(function) = function.as_name().filter(|_| has_only_names(self.cursor.rest.text))
        {
            *name =
                Name { text: function.to_owned(), primes: 1, arguments: Some(self.arguments()?), ..Name::default() };
        }
        Ok(())
    }

    /// A list such as `(x, 2)` or `{x, 2}` among them, and Maple's `x$2`, count as two.
    fn arguments(&mut self) -> Result<Vec<Node>, ReadError> {
        let closing = self.must_open()?;
        let mut arguments = Vec::new();
        loop {
            if self.has_several_items() {
                arguments.extend(self.arguments()?)
            } else {
                arguments.push(self.sum()?)
            }
            if self.cursor.take(&[",", "$"]).is_none() {
                return self.close(closing).map(|()| arguments);
            }
        }
    }

    /// `sin(x)`, `sin x`, `sin 2x` or `sin^2 x`.
    fn function(&mut self, name: &str, place: Place) -> Read {
        let exponent = self.exponent_of_function(place)?;
        let arguments = if matches!(self.cursor.peek(), Some('(' | '[' | '{')) {
            let is_index = name == "sqrt" && self.cursor.peek() == Some('[');
            let arguments = self.arguments()?;
            if is_index && self.cursor.peek() == Some('{') {
                let exponent = self.quotient(Node::number(place, 1), arguments[0].clone(), place)?;
                return Ok(bracketed(power(bracketed(self.bracketed()?), bracketed(exponent))));
            }
            arguments
        } else {
            vec![self.bare_argument(place)?]
        };
        let call = Node::call(place, name, arguments);
        Ok(if let Some(exponent) = exponent { bracketed(power(call, exponent)) } else { call })
    }

    fn exponent_of_function(&mut self, place: Place) -> Result<Option<Node>, ReadError> {
        let exponent = self.exponent_of(false)?;
        if exponent.iter().flat_map(Node::all).any(|node| matches!(&node.kind, Kind::Sum(terms) if terms[0].0)) {
            return Err(
                place.error("as in sin^-1, this could be the inverse or the reciprocal; write asin(x) or 1/sin(x)")
            );
        }
        Ok(exponent)
    }

    /// A number and a name, or either.
    fn bare_argument(&mut self, place: Place) -> Read {
        let mut factors = vec![(false, self.raised()?)];
        let is_at_name =
            |parser: &Self| parser.cursor.gap != Gap::LineBreak && parser.cursor.peek().is_some_and(starts_name);
        if self.last == Last::Number && is_at_name(self) {
            factors.push((false, self.raised()?));
        }
        if (is_at_name(self) && !is_function(self.cursor.run(char::is_alphabetic)))
            || matches!(self.cursor.peek(), Some('/' | '*'))
        {
            let doubt = "without brackets, a function takes only the name after it; write them, as in sin(x*y)";
            self.context.warnings.add(place, doubt);
        }
        Ok(Node { place, kind: Kind::Product(factors) })
    }

    /// The primes, the index or the `.diff(…)` after a bracket or a call.
    fn with_derivatives(&mut self, mut node: Node) -> Read {
        for _ in 0..MAX_NESTING / 8 {
            let place = self.cursor.place();
            node = if self.cursor.gap == Gap::LineBreak {
                break;
            } else if self.cursor.take(&[".diff"]).is_some() {
                Node::call(place, "df", [vec![node], self.arguments()?].concat())
            } else if self.cursor.take(&["_"]).is_some() {
                let index = self.take_index()?;
                Node::call(place, "df", [node].into_iter().chain(variables_of(&index, place)).collect())
            } else if self.cursor.rest.text.starts_with(|c| PRIMES.iter().any(|(prime, _)| prime.starts_with(c))) {
                primed(node, self.take_primes())
            } else {
                break;
            };
        }
        Ok(node)
    }
}

fn primed(mut node: Node, count: u16) -> Node {
    match &mut node.kind {
        Kind::Name(name)
            if name.arguments.iter().flatten().all(|one| one.as_name().is_some()) && !is_function(&name.text) =>
        {
            name.primes = name.primes.saturating_add(count);
            node
        }
        _ => Node { place: node.place, kind: Kind::Primed(node.into(), count) },
    }
}

/// The arguments of `df` for an index such as `xxt` or `2x`.
pub(super) fn variables_of(index: &str, place: Place) -> Vec<Node> {
    let (mut arguments, mut count) = (Vec::new(), None);
    for part in index.split('_') {
        if is_greek(part) {
            arguments.push(Node::name(place, part));
            continue;
        }
        for symbol in part.chars() {
            match symbol.to_digit(10) {
                Some(digit) => count = Some(count.unwrap_or(0_u32).saturating_mul(10).saturating_add(digit)),
                None => arguments.extend(
                    [Node::name(place, &symbol.to_string())]
                        .into_iter()
                        .chain(count.take().map(|count| Node::number(place, count))),
                ),
            }
        }
    }
    // A number at the end belongs to the variable before it.
    arguments.extend(count.map(|count| Node::number(place, count)));
    arguments
}

/// Whether the text starts with a bracket such as `(x)` or `[t, x]`.
fn has_only_names(text: &str) -> bool {
    let Some(inner) = text.strip_prefix(['(', '[']) else { return false };
    let rest = inner.trim_start_matches(|c: char| c.is_alphabetic() || matches!(c, ',' | ' '));
    rest.starts_with([')', ']']) && inner.starts_with(char::is_alphabetic)
}
