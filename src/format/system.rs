//! Systems of polynomial and rational equations and inequalities.

use itertools::Itertools;

use super::error::ReadError;
use super::polynomial_reader::{Expander, names_in};
use super::source::lines;
use super::syntax::{Relation, Statement, statements};
use crate::solver::System;

/// An equation or an inequality a line. Whatever is divided by is taken not to be zero.
pub fn read_system(text: &str) -> Result<System, ReadError> {
    let statements: Vec<Statement<'_>> = lines(text)?.into_iter().map(statements).flatten_ok().try_collect()?;
    let names = names_in(&statements)?;
    let mut system = System::new(names.clone());
    let mut expander = Expander::new(&names);
    for statement in &statements {
        let numerator = expander.statement(statement)?.numerator().clone();
        match statement.relation {
            Some((Relation::Unequal, _)) => system.nonzero.push(numerator),
            _ => system.equations.push(numerator),
        }
    }
    system.nonzero.extend(expander.divisors.into_iter().filter(|divisor| !divisor.is_constant()).unique());
    Ok(system)
}
