//! Statements that are no equation: `base: 8`, `ask: A + B`, `prime(AB)`.

use super::Parser;
use crate::format::cursor::Cursor;
use crate::format::error::{Place, ReadError};
use crate::format::source::Span;
use crate::puzzle::{BASES, Best, Expression, Property};

const NAMES: [&str; 6] = ["base", "digits", "leading-zeros", "largest", "smallest", "ask"];
/// In digits of any base. Up to 81 bits the test for primes is a proof.
const LONGEST_PRIME: usize = 15;

/// Takes the name of a rule with its colon.
fn take_name(cursor: &mut Cursor<'_>) -> Option<&'static str> {
    let written = cursor.run(|c| c.is_ascii_alphabetic() || c == '-');
    // In capitals it is a word of the puzzle, which the colon divides.
    let name = NAMES.into_iter().find(|name| name.eq_ignore_ascii_case(written) && name[1..] == written[1..])?;
    cursor.rest.text[name.len()..].starts_with(':').then(|| cursor.advance(name.len() + 1)).map(|_| name)
}

/// Takes the name of a property, if a bracket follows.
fn take_property(cursor: &mut Cursor<'_>) -> Option<Property> {
    let written = cursor.run(|c| c.is_ascii_alphabetic());
    let property = Property::EACH.into_iter().find(|property| property.name().eq_ignore_ascii_case(written))?;
    cursor.rest.text[written.len()..].starts_with('(').then(|| cursor.advance(written.len())).map(|_| property)
}

/// Whether the line starts with such a statement.
pub(in crate::format) fn is_rule_statement(line: &str) -> bool {
    let lines = [Span::whole(line)];
    let cursor = &mut Cursor::new(&lines);
    take_name(cursor).is_some() || take_property(cursor).is_some()
}

/// A rule may be repeated, but not changed.
fn set<T: PartialEq>(rule: &mut Option<(T, Place)>, value: T, place: Place) -> Result<(), ReadError> {
    match rule.replace((value, place)) {
        Some((earlier, first)) if rule.as_ref().is_some_and(|now| now.0 != earlier) => {
            Err(place.error(format!("this rule contradicts the one in line {}", first.line)))
        }
        _ => Ok(()),
    }
}

impl Parser<'_, '_> {
    /// False if no such statement comes next.
    pub(super) fn rule(&mut self) -> Result<bool, ReadError> {
        let place = self.cursor.place();
        if let Some(property) = take_property(&mut self.cursor) {
            self.cursor.advance(1);
            let value = self.bounded_sum()?;
            self.cursor.take(&[")"]).ok_or_else(|| self.cursor.unexpected("an operator or “)”"))?;
            if property == Property::Prime && value.longest_number() > LONGEST_PRIME {
                return Err(place.error(format!("a prime may have {LONGEST_PRIME} digits, no more")));
            }
            self.list.conditions.push(Expression::Property(property, Box::new(value)));
            return Ok(true);
        }
        let Some(name) = take_name(&mut self.cursor) else { return Ok(false) };
        match name {
            "base" => {
                let base = self.small_number().filter(|base| BASES.contains(base));
                let refusal = || place.error(format!("a base is a number from {} to {}", BASES.start(), BASES.end()));
                set(&mut self.list.stated.base, base.ok_or_else(refusal)?, place)?;
            }
            "digits" => {
                let low = self.small_number();
                let high = self.cursor.take(&["-", "–", "−", "..", "to"]).and_then(|_| self.small_number());
                let digits = low.zip(high).map(|(low, high)| low..=high).filter(|digits| !digits.is_empty());
                let refusal = || place.error("write the digits as a range, as in “digits: 1-9”");
                set(&mut self.list.stated.digits, digits.ok_or_else(refusal)?, place)?;
            }
            "leading-zeros" => {
                let is_yes = self.cursor.take_word(&["yes", "true"]).is_some();
                if !is_yes && self.cursor.take_word(&["no", "false"]).is_none() {
                    return Err(self.cursor.unexpected("“yes” or “no”"));
                }
                set(&mut self.list.stated.allows_leading_zeros, is_yes, place)?;
            }
            "ask" => {
                let value = self.bounded_sum()?;
                set(&mut self.list.stated.ask, value, place)?;
            }
            _ => {
                let best = (if name == "largest" { Best::Largest } else { Best::Smallest }, self.bounded_sum()?);
                set(&mut self.list.stated.best, best, place)?;
            }
        }
        Ok(true)
    }

    fn small_number(&mut self) -> Option<u8> {
        self.cursor.advance(self.cursor.run(|c| c.is_ascii_digit()).len()).text.parse().ok()
    }
}
