//! Sums, products and powers.

use super::name::{is_part_of_name, starts_name};
use super::{Builder, Last, Parser};
use crate::format::cursor::Gap;
use crate::format::error::{Place, ReadError, quoted};
use crate::format::source::Span;
use crate::puzzle::Operator;

pub(super) const FRACTIONS: [&str; 3] = [r"\frac", r"\dfrac", r"\tfrac"];

impl<B: Builder> Parser<'_, '_, B> {
    pub(super) fn sum(&mut self) -> Result<B::Value, ReadError> {
        let (mut sum, mut is_subtracted) = (B::Sum::default(), false);
        loop {
            let (is_negative, term) = self.product()?;
            self.builder.add(&mut sum, term, is_subtracted != is_negative)?;
            match self.cursor.take_operator([Operator::Plus, Operator::Minus]) {
                Some((is_minus, _)) => is_subtracted = is_minus,
                None => return self.builder.total(sum),
            }
        }
    }

    /// A product, with the signs of all its factors gathered in front.
    fn product(&mut self) -> Result<(bool, B::Product), ReadError> {
        let (mut is_negative, mut division, mut product) = (false, None, B::Product::default());
        let (mut is_all_numbers, mut follows_name) = (true, false);
        loop {
            if self.pending.is_empty() {
                is_negative ^= self.cursor.take_operator([Operator::Plus, Operator::Minus]).is_some_and(|sign| sign.0);
            }
            let factor = B::factor(self).unwrap_or_else(|| self.power())?;
            self.builder.multiply(&mut product, factor, division)?;
            let is_name = matches!(self.last, Last::Name | Last::LongName);
            self.context.has_sign_between_names |= follows_name && is_name;
            is_all_numbers &= self.last == Last::Number;
            if let Some((divides, place)) = self.take_times_or_over() {
                (division, follows_name) = (divides.then_some(place), is_name && !divides);
            } else if self.has_unsigned_factor()? {
                if let Some(sign) = division {
                    self.check_factor_after_divisor(sign, is_all_numbers)?;
                }
                (division, follows_name) = (None, false);
            } else {
                return Ok((is_negative, product));
            }
        }
    }

    /// Not Maple's closing `:`, nor `/=`.
    fn take_times_or_over(&mut self) -> Option<(bool, Place)> {
        let text = self.cursor.rest.text;
        let is_other =
            !self.pending.is_empty() || self.is_closing_colon() || text.starts_with("/=") || text.starts_with(":=");
        if is_other { None } else { self.cursor.take_operator([Operator::Times, Operator::Divide]) }
    }

    /// A colon divides, unless it ends the line, or stands as it does in `x = 1: y = 2`.
    pub(super) fn is_closing_colon(&self) -> bool {
        let Some(rest) = self.cursor.rest.text.strip_prefix(':') else { return false };
        let has_next_equation = || self.cursor.first_of(b"=<;&|,").is_some_and(|next| b"=<".contains(&next));
        let is_punctuation = self.cursor.gap == Gap::None && rest.starts_with(' ') && !self.context.is_literal;
        rest.is_empty() || (is_punctuation && (rest.ends_with(':') || (self.is_right_side && has_next_equation())))
    }

    /// Whether a factor follows without a sign, as in `2x` or `(x + 1)(y - 1)`.
    pub(super) fn has_unsigned_factor(&mut self) -> Result<bool, ReadError> {
        let (mut ahead, place) = (self.cursor, self.cursor.place());
        match ahead.peek() {
            _ if !self.pending.is_empty() => return Ok(true),
            _ if ahead.gap == Gap::LineBreak => return Ok(false),
            Some('(' | '[' | '{') => {}
            Some('\\') if ahead.take(&FRACTIONS).is_some() => {
                if self.last == Last::Number {
                    let doubt = "a number before a fraction is read as a factor; for a mixed number, write +";
                    self.context.warnings.add(place, doubt);
                }
            }
            Some('∂' | '√' | '\\') if self.context.has_functions => {}
            Some(first) if starts_name(first) => {
                if ahead.take_word(&["and", "or", "neq"]).is_some() {
                    return Ok(false);
                }
                let next = ahead.run(is_part_of_name);
                if ahead.gap == Gap::Space
                    && !self.context.has_functions
                    && (self.last == Last::LongName || self.is_long_name(next))
                {
                    let advice = "write * for times, or start a line of text with #";
                    return Err(place.error(format!("an operator is missing before {}; {advice}", quoted(next))));
                }
            }
            _ => return Ok(false),
        }
        self.context.has_unsigned_product = true;
        Ok(true)
    }

    /// Programs read `1/2x` as x/2, and many books as 1/(2x).
    fn check_factor_after_divisor(&mut self, sign: Place, is_all_numbers: bool) -> Result<(), ReadError> {
        if !is_all_numbers && (self.cursor.gap == Gap::None || !self.pending.is_empty()) {
            return Err(sign.error("as in a/bc, this could mean a/(b*c) or (a/b)*c; write the brackets"));
        }
        let doubt = "as in 1/2 x, only the first factor after “/” is read as the divisor; write 1/(2*x) for the other";
        self.context.warnings.add(sign, doubt);
        Ok(())
    }

    fn power(&mut self) -> Result<B::Value, ReadError> {
        let base = self.primary()?;
        if !self.pending.is_empty() || !self.cursor.peek().is_some_and(|next| matches!(next, '^' | '*') || next > '~') {
            return Ok(base);
        }
        let has_sign = self.cursor.take(&["^", "**"]).is_some();
        let place = self.cursor.place();
        let (is_negative, digits) = if has_sign {
            self.exponent()?
        } else {
            match (self.cursor.take(&["⁻"]).is_some(), self.cursor.take_superscript()) {
                (false, None) => return Ok(base),
                raised => raised,
            }
        };
        let most = self.builder.max_exponent();
        let exponent = digits.and_then(|digits| digits.parse().ok()).filter(|&exponent| exponent <= most);
        let refusal = || place.error(format!("an exponent is a whole number from 0 to {most}, or its negative"));
        let power = self.builder.power(base, exponent.ok_or_else(refusal)?)?;
        self.context.has_power = true;
        if self.last == Last::Number {
            self.last = Last::Other;
        }
        if !is_negative {
            return Ok(power);
        }
        let one = self.builder.atom(Span { text: "1", place })?;
        self.quotient(one, power, place)
    }

    /// Whether it is negative, and its digits if it is a whole number.
    fn exponent(&mut self) -> Result<(bool, Option<String>), ReadError> {
        let last = self.last;
        let closing = self.open()?;
        let is_negative = self.cursor.take_operator([Operator::Plus, Operator::Minus]).is_some_and(|sign| sign.0);
        let digits = self.cursor.advance(self.cursor.run(|c| c.is_ascii_digit()).len()).text;
        let has_decimals =
            self.cursor.rest.text.strip_prefix('.').is_some_and(|rest| rest.starts_with(char::is_numeric));
        let is_whole = !has_decimals && closing.is_none_or(|closing| self.close(closing).is_ok());
        self.last = last;
        Ok((is_negative, is_whole.then(|| digits.to_owned())))
    }

    fn primary(&mut self) -> Result<B::Value, ReadError> {
        if let Some((piece, place)) = self.pending.pop() {
            return self.builder.atom(Span { text: &piece, place });
        }
        match self.cursor.peek() {
            Some(first) if is_part_of_name(first) && !first.is_ascii_digit() => self.name(),
            Some('(' | '[' | '{') => self.bracketed(),
            Some('\\') if FRACTIONS.iter().any(|name| self.cursor.rest.text.starts_with(name)) => self.fraction(),
            _ => self.number()?.ok_or_else(|| self.unexpected("a number, a name or “(”")),
        }
    }

    pub(super) fn bracketed(&mut self) -> Result<B::Value, ReadError> {
        let closing = self.open()?.ok_or_else(|| self.unexpected("“{”"))?;
        let inner = self.sum()?;
        self.close(closing).map(|()| inner)
    }

    /// Each part is in braces, or is one character.
    fn fraction(&mut self) -> Result<B::Value, ReadError> {
        let place = self.cursor.place();
        self.cursor.take(&FRACTIONS);
        let mut part = || match self.cursor.peek() {
            Some(only) if only.is_ascii_alphanumeric() => self.builder.atom(self.cursor.advance(1)),
            _ => self.bracketed(),
        };
        let (above, below) = (part()?, part()?);
        self.last = Last::Other;
        self.quotient(above, below, place)
    }

    pub(super) fn quotient(&mut self, above: B::Value, below: B::Value, sign: Place) -> Result<B::Value, ReadError> {
        let (mut product, mut sum) = (B::Product::default(), B::Sum::default());
        self.builder.multiply(&mut product, above, None)?;
        self.builder.multiply(&mut product, below, Some(sign))?;
        self.builder.add(&mut sum, product, false)?;
        self.builder.total(sum)
    }
}
