//! The grammar of formulas, as they are typed for SymPy, REDUCE, Maple, Mathematica or LaTeX.
//!
//! The parser hands each part to a [`Builder`] as soon as it is complete. For differential equations that builds a
//! [`tree`]. A system's tree would be over a hundred times the size of its text, so its reader parses it twice instead.

mod builder;
mod calculus;
mod expression;
mod leibniz;
mod name;
mod number;
mod statement;
pub(crate) mod tree;

use std::collections::BTreeSet;

use super::cursor::Cursor;
use super::error::{Place, ReadError};
use super::limits::MAX_NESTING;
use super::source::Span;
use super::warning::Warnings;
pub(super) use builder::{Atoms, Builder, no_values};
pub(crate) use name::{FUNCTIONS, is_function, is_greek, pieces};
pub(super) use name::{is_part_of_name, starts_name};
pub(super) use statement::{ONLY_INEQUALITIES, Relation, Statement};

/// What the parser is told about a text, and what it notices there.
#[derive(Default)]
pub(super) struct Context {
    /// Whether a name and a colon are a division, as in runs of version 1.
    pub is_literal: bool,
    /// Whether there are functions and derivatives. Then no name is taken for a word of a sentence.
    pub has_functions: bool,
    /// The names that are products of their [`pieces`].
    pub products: BTreeSet<String>,
    /// The names that were given to equations.
    pub labels: BTreeSet<String>,
    /// The names that a call of `solve` asks for.
    pub asked_for: Option<(Place, BTreeSet<String>)>,
    /// Whether two names are multiplied with a sign.
    pub has_sign_between_names: bool,
    /// Whether anything is multiplied without one.
    pub has_unsigned_product: bool,
    pub has_power: bool,
    /// The first number such as `2e-3`.
    pub scientific: Option<Place>,
    pub warnings: Warnings,
}

/// Takes each statement as soon as it is complete.
type Receiver<'r, B> = dyn FnMut(&mut B, Statement<<B as Builder>::Value>) -> Result<(), ReadError> + 'r;

/// Parses lines that belong together, and have no comments.
pub(super) fn parse<B: Builder>(
    lines: &[Span<'_>],
    builder: &mut B,
    context: &mut Context,
    receive: &mut Receiver<'_, B>,
) -> Result<(), ReadError> {
    let cursor = Cursor::new(lines);
    Parser { cursor, builder, context, depth: 0, last: Last::Other, is_right_side: false, pending: Vec::new() }
        .items(None, receive)
        .map(drop)
}

/// The kind of the factor that was read last.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Number,
    Name,
    /// A name that is more likely a word of a sentence.
    LongName,
    Other,
}

pub(super) struct Parser<'a, 'b, B> {
    cursor: Cursor<'a>,
    builder: &'b mut B,
    context: &'b mut Context,
    depth: usize,
    last: Last,
    /// Whether the statement at hand has had its `=`.
    is_right_side: bool,
    /// The further pieces of a name that is a product, the next one last.
    pending: Vec<(String, Place)>,
}

impl<B: Builder> Parser<'_, '_, B> {
    /// Takes an opening bracket, and gives the one that closes it.
    fn open(&mut self) -> Result<Option<&'static str>, ReadError> {
        let closing = match self.cursor.peek() {
            Some('(') => ")",
            Some('[') => "]",
            Some('{') => "}",
            _ => return Ok(None),
        };
        if self.depth == MAX_NESTING {
            return Err(self.cursor.place().error(format!("brackets may be nested {MAX_NESTING} deep, no more")));
        }
        self.depth += 1;
        self.cursor.advance(1);
        Ok(Some(closing))
    }

    fn must_open(&mut self) -> Result<&'static str, ReadError> {
        self.open()?.ok_or_else(|| self.unexpected("“(”"))
    }

    fn close(&mut self, closing: &str) -> Result<(), ReadError> {
        self.cursor.take(&[closing]).ok_or_else(|| self.unexpected(&format!("an operator or “{closing}”")))?;
        self.depth -= 1;
        self.last = Last::Other;
        Ok(())
    }

    fn unexpected(&self, expected: &str) -> ReadError {
        self.cursor.place().error(match self.cursor.peek() {
            Some('<' | '>' | '≤' | '≥') => "sizes cannot be compared; the only inequality is “!=”",
            Some('√' | '∛') => "roots are not read; give the root a name r, and add an equation such as r^2 = 2",
            Some('\'' | '′') if !self.context.has_functions => {
                "derivatives are for “differential”, or “Differential equations” on the page"
            }
            _ => return self.cursor.unexpected(expected),
        })
    }
}
