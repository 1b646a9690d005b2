//! Numbers such as `12`, `0.5`, `1e-3` and `2½`. All are exact.

use unicode_normalization::UnicodeNormalization;

use super::{Builder, Last, Parser};
use crate::format::error::{Place, ReadError};
use crate::format::limits::MAX_EXPONENT;
use crate::format::source::Span;

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|byte| !byte.is_ascii_digit()).unwrap_or(text.len()))
}

/// The power of ten as it is written, such as `-3`, and what follows it.
fn split_power(text: &str) -> Option<(&str, &str)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let (digits, rest) = split_digits(signed.strip_prefix(['+', '-']).unwrap_or(signed));
    (!digits.is_empty()).then(|| (&signed[..signed.len() - rest.len()], rest))
}

/// The numerator and the denominator of a sign such as `¾`.
fn vulgar_fraction(sign: char) -> Option<(u32, u32)> {
    let parts: String = matches!(sign, '¼'..='¾' | '⅐'..='⅞').then(|| sign.nfkd().collect())?;
    let (above, below) = parts.split_once('⁄')?;
    Some((above.parse().ok()?, below.parse().ok()?))
}

impl<B: Builder> Parser<'_, '_, B> {
    /// `None` if no number comes next.
    pub(super) fn number(&mut self) -> Result<Option<B::Value>, ReadError> {
        let (text, place) = (self.cursor.rest.text, self.cursor.place());
        let (whole, rest) = split_digits(text);
        self.last = Last::Number;
        if let Some(sign) = rest.chars().next()
            && let Some((above, below)) = vulgar_fraction(sign)
        {
            let whole_part = if whole.is_empty() { Ok(0) } else { whole.parse::<u32>() };
            let whole_part = whole_part.map_err(|_| place.error("this mixed number is too long; write it with +"))?;
            self.cursor.advance(whole.len() + sign.len_utf8());
            let above = u64::from(whole_part) * u64::from(below) + u64::from(above);
            return self.ratio(&above.to_string(), &below.to_string(), place).map(Some);
        }
        let (decimals, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        if whole.is_empty() && decimals.is_empty() {
            return Ok(None);
        }
        let (power, rest) = split_power(rest).unwrap_or(("0", rest));
        let written = self.cursor.advance(text.len() - rest.len());
        if written.text.len() == whole.len() {
            return self.builder.atom(written).map(Some);
        }
        if written.text.contains(['e', 'E']) {
            self.context.scientific.get_or_insert(place);
        }
        let power = power.parse::<i16>().ok().filter(|power| power.unsigned_abs() <= MAX_EXPONENT);
        let power = power.ok_or_else(|| place.error(format!("the power of ten may be {MAX_EXPONENT} at most")))?;
        let zeros = |count: i16| "0".repeat(usize::try_from(count).unwrap_or(0));
        let above = format!("{whole}{decimals}{}", zeros(power));
        self.ratio(&above, &format!("1{}{}", "0".repeat(decimals.len()), zeros(-power)), place).map(Some)
    }

    fn ratio(&mut self, above: &str, below: &str, place: Place) -> Result<B::Value, ReadError> {
        let above = self.builder.atom(Span { text: above, place })?;
        let below = self.builder.atom(Span { text: below, place })?;
        self.quotient(above, below, place)
    }
}
