//! Systems of polynomial and rational equations and inequalities.

use super::error::ReadError;
use super::expander::Expander;
use super::limits::MAX_CONDITIONS;
use super::source::{Span, lines};
use super::syntax::{Atoms, ONLY_INEQUALITIES, Relation, Statement, statements};
use super::unknowns::Unknowns;
use crate::solver::System;

/// An equation, an inequality, or inequalities joined by “or”, to a line.
/// Whatever is divided by is taken not to be zero.
pub fn read_system(text: &str) -> Result<System, ReadError> {
    let lines = lines(text)?;
    let names = names_in(&lines)?;
    let mut system = System::new(names.clone());
    let mut expander = Expander::new(&names);
    for &line in &lines {
        let mut alternatives = Vec::new();
        let line: Vec<_> = statements(line, &mut expander).collect::<Result<_, _>>()?;
        for Statement { place, value, relation, or } in line {
            let poly = expander.function(value)?.into_numerator();
            match (relation, or, alternatives.is_empty()) {
                (_, Some(_), _) => alternatives.push(poly),
                (Some((Relation::Unequal, _)), None, true) => system.nonzero.push(poly),
                (Some((Relation::Unequal, _)), None, false) => {
                    alternatives.push(poly);
                    system.one_nonzero.push(std::mem::take(&mut alternatives));
                }
                (_, None, true) => system.equations.push(poly),
                (_, None, false) => return Err(place.error(ONLY_INEQUALITIES)),
            }
        }
    }
    system.nonzero.extend(expander.divisors);
    Ok(system)
}

/// Also checks the grammar of all lines, so that a slip at the end does not wait for the start to be multiplied out.
fn names_in(lines: &[Span<'_>]) -> Result<Vec<String>, ReadError> {
    let mut unknowns = Unknowns::default();
    let mut count = 0;
    for &line in lines {
        for statement in statements(line, &mut Atoms(|atom| unknowns.note(atom))) {
            let place = statement?.place;
            count += 1;
            if count > MAX_CONDITIONS {
                return Err(
                    place.error(format!("a system may have {MAX_CONDITIONS} equations and inequalities, no more"))
                );
            }
        }
    }
    Ok(unknowns.names())
}
