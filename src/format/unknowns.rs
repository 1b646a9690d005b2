//! The names of the unknowns, which must be known before anything is multiplied out.
//!
//! `xy` may be one unknown or the product of two. The rest of the text decides which is likely, and a warning says
//! how it was read.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::error::{Place, ReadError, quoted};
use super::limits::{MAX_UNKNOWNS, MAX_WORD};
use super::source::Span;
use super::syntax::{Context, is_greek, pieces, starts_name};
use crate::puzzle::{MAX_LETTERS, lower_case};

/// Letters that are often multiplied with each other, and seldom make a name.
const NEIGHBOURS: [&str; 4] = ["abcxyz", "abcd", "pqr", "uvw"];

/// Whether a name is meant as a product.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Product {
    Unlikely,
    Possible,
    Likely,
}

/// Each name with the place where it first occurs.
#[derive(Default)]
pub(super) struct Unknowns(BTreeMap<String, Place>);

impl Unknowns {
    /// Notes the atom if it is a name.
    pub fn note(&mut self, atom: Span<'_>) -> Result<(), ReadError> {
        if !atom.text.starts_with(starts_name) || self.0.contains_key(atom.text) {
            return Ok(());
        }
        if self.0.len() == MAX_UNKNOWNS {
            return Err(atom.place.error(format!("there are more than {MAX_UNKNOWNS} unknowns")));
        }
        if atom.text.chars().nth(MAX_WORD).is_some() {
            return Err(atom.place.error(format!("a name may have {MAX_WORD} characters, no more")));
        }
        self.0.insert(atom.text.to_owned(), atom.place);
        Ok(())
    }

    /// Decides which names are products, and gives the unknowns, with `u2` before `u10`.
    /// Names that the text has `declared` are never taken apart.
    pub fn settle(
        mut self,
        declared: &BTreeSet<&str>,
        is_latex: bool,
        context: &mut Context,
    ) -> Result<Vec<String>, ReadError> {
        let is_doubtful = |name: &str| pieces(name).len() > 1 && !is_greek(name) && !declared.contains(name);
        let words = self.0.iter().filter(|(name, _)| is_doubtful(name)).collect_vec();
        let likelihood = |name: &str| match pieces(name).iter().all(|piece| declared.contains(piece)) {
            _ if context.is_literal => self.likelihood(name, context).min(Product::Possible),
            true => Product::Likely,
            false if is_latex => Product::Likely,
            false => self.likelihood(name, context),
        };
        let judged = words.iter().map(|&(name, &place)| (name.clone(), place, likelihood(name)));
        let mut judged = judged.collect_vec();
        let is_capitals = judged.iter().all(|(name, ..)| !name.contains(char::is_lowercase));
        let are_all_products = !is_capitals && judged.iter().all(|judged| judged.2 == Product::Likely);
        let has_words = if is_capitals { words.len() > 1 } else { words.len() > 2 && !context.has_power };
        if has_words && !are_all_products && self.is_like_cryptarithm(context) {
            let doubt = "each word is read as one unknown; if each letter stands for a digit, use “verify” and \
                         “explain”, or the page “Open”";
            context.warnings.add(*words[0].1, doubt);
            judged.clear();
        }
        for (name, place, likelihood) in judged {
            let (shown, product) = (quoted(&name), pieces(&name).join("*"));
            match likelihood {
                Product::Unlikely => {}
                Product::Possible => {
                    context
                        .warnings
                        .add(place, format_args!("{shown} is read as one unknown; for a product, write {product}"));
                }
                Product::Likely => {
                    let advice = "for one unknown, list it in a line “unknowns: …”";
                    context.warnings.add(place, format_args!("{shown} is read as the product {product}; {advice}"));
                    self.0.remove(&name);
                    pieces(&name).into_iter().try_for_each(|text| self.note(Span { text, place }))?;
                    context.products.insert(name);
                }
            }
        }
        self.warn_of_other_meanings(context);
        let stem_and_length =
            |name: &String| (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned(), name.len());
        Ok(self.0.into_keys().sorted_by_key(stem_and_length).collect())
    }

    /// A product is likely if the name's pieces are unknowns by themselves, or are letters that go together.
    fn likelihood(&self, name: &str, context: &Context) -> Product {
        let pieces = pieces(name);
        let strangers = pieces.iter().filter(|piece| !self.0.contains_key(**piece)).count();
        let letters = || pieces.iter().filter_map(|piece| piece.chars().next());
        let are_neighbours = NEIGHBOURS.iter().any(|run| letters().all(|letter| run.contains(letter)));
        let is_one_letter_indexed = letters().all_equal() && pieces.iter().all(|piece| piece.chars().count() > 1);
        // Nobody writes xx for x².
        let is_short = pieces.len() <= 4 && pieces.iter().all_unique();
        let has_hint = are_neighbours || is_one_letter_indexed || (pieces.len() == 2 && context.has_unsigned_product);
        let is_numbered = !pieces[0].contains(char::is_numeric) && name.ends_with(char::is_numeric);
        // Whoever writes x*y elsewhere would have done so here.
        let writes_signs = context.has_sign_between_names && !context.has_unsigned_product;
        match strangers == 0 || (is_short && !is_numbered && has_hint) {
            true if writes_signs => Product::Possible,
            true => Product::Likely,
            false if !is_short || is_numbered => Product::Unlikely,
            false if strangers == 1 || (pieces.len() == 2 && !writes_signs) => Product::Possible,
            false => Product::Unlikely,
        }
    }

    fn is_like_cryptarithm(&self, context: &Context) -> bool {
        let letters = self.0.keys().flat_map(|name| name.chars()).map(lower_case).unique().collect_vec();
        let are_letters = letters.len() <= MAX_LETTERS && letters.iter().all(|letter| letter.is_alphabetic());
        are_letters && !context.has_unsigned_product
    }

    fn warn_of_other_meanings(&self, context: &mut Context) {
        let warnings = &mut context.warnings;
        for (name, &place) in &self.0 {
            if matches!(name.as_str(), "pi" | "Pi" | "π") {
                warnings.add(place, format_args!("{} is read as an unknown, and not as the number", quoted(name)));
            }
        }
        let is_e = |name: &String| name.trim_end_matches(char::is_numeric).eq_ignore_ascii_case("e");
        if let Some(place) = context.scientific.filter(|_| self.0.keys().any(is_e)) {
            warnings
                .add(place, "as in 2e-3, the “e” after a number is read as a power of ten; for the unknown, write 2*e");
        }
        // Copying from a typeset page loses the raising.
        let numbered = || self.0.iter().filter(|(name, _)| name.ends_with(char::is_numeric));
        let is_lowered = |name: &str| name.chars().count() == 2 && name.ends_with(['2', '3']);
        if let Some((name, &place)) =
            numbered().next().filter(|_| !context.has_power && numbered().all(|(name, _)| is_lowered(name)))
        {
            warnings.add(place, format_args!("{} is read as one unknown; for a power, write ^", quoted(name)));
        }
        if let Some((place, asked)) =
            context.asked_for.as_ref().filter(|(_, asked)| asked.iter().any(|name| self.0.contains_key(name)))
            && let Some(other) = self.0.keys().find(|name| !asked.contains(*name))
        {
            warnings.add(*place, format_args!("every name is solved for, also {}", quoted(other)));
        }
    }
}
