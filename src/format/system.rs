//! Systems of polynomial and rational equations and inequalities.

use itertools::Itertools;

use super::error::ReadError;
use super::polynomial_reader::{Expander, names_in};
use super::source::lines;
use super::syntax::{ONLY_INEQUALITIES, Relation, Statement, statements};
use crate::solver::System;

/// An equation, an inequality, or inequalities joined by “or”, to a line. Whatever is divided by is taken not to be zero.
pub fn read_system(text: &str) -> Result<System, ReadError> {
    let statements: Vec<Statement<'_>> = lines(text)?.into_iter().map(statements).flatten_ok().try_collect()?;
    let names = names_in(&statements)?;
    let mut system = System::new(names.clone());
    let mut expander = Expander::new(&names);
    for joined in statements.split_inclusive(|statement| statement.or.is_none()) {
        let numerator = |statement| expander.statement(statement).map(|value| value.numerator().clone());
        let numerators: Vec<_> = joined.iter().map(numerator).try_collect()?;
        let last = &joined[joined.len() - 1];
        match (last.relation, joined.len()) {
            (Some((Relation::Unequal, _)), 1) => system.nonzero.extend(numerators),
            (Some((Relation::Unequal, _)), _) => system.one_nonzero.push(numerators),
            (_, 1) => system.equations.extend(numerators),
            _ => return Err(last.place.error(ONLY_INEQUALITIES)),
        }
    }
    system.nonzero.extend(expander.divisors.into_iter().filter(|divisor| !divisor.is_constant()).sorted().dedup());
    Ok(system)
}
