//! Systems of polynomial and rational equations and inequalities.

mod lines;
mod wrapping;

use std::ops::Range;

use itertools::Itertools;

use super::error::{ReadError, quoted};
use super::expander::Expander;
use super::limits::MAX_CONDITIONS;
use super::source::{Span, lines};
use super::syntax::{Atoms, Context, ONLY_INEQUALITIES, Relation, Statement, parse};
use super::unknowns::Unknowns;
use super::warning::Warned;
use crate::algebra::Var;
use crate::solver::System;
pub(super) use lines::Formulas;
pub(super) use wrapping::groups;

/// A system, and the line on which each of its equations starts.
pub(super) struct PlacedSystem {
    pub system: System,
    pub lines: Vec<usize>,
}

/// Equations, inequalities, and inequalities joined by “or”. Whatever is divided by is taken not to be zero.
pub fn read_system(text: &str) -> Result<System, ReadError> {
    Ok(read(text, Notation::Lenient)?.value.system)
}

/// How much is left to the reader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Notation {
    /// Each name is one unknown, and a line that starts with a sign is an equation. Runs of version 1 are read so.
    #[default]
    Literal,
    /// As people and other programs write it.
    Lenient,
}

/// The unknowns alone, which needs nothing multiplied out.
pub fn read_unknowns(text: &str, notation: Notation) -> Result<Warned<Vec<String>>, ReadError> {
    with_survey(text, notation, |survey| {
        let named = (0..).map(Var).zip(survey.names).filter(|(var, _)| !survey.parameters.contains(var));
        Ok(named.map(|(_, name)| name).collect())
    })
}

pub(super) fn read(text: &str, notation: Notation) -> Result<Warned<PlacedSystem>, ReadError> {
    with_survey(text, notation, expand)
}

/// What a first look at the text has found.
struct Survey<'a> {
    lines: &'a [Span<'a>],
    groups: Vec<Range<usize>>,
    names: Vec<String>,
    /// The names that a line `unknowns: …` leaves out.
    parameters: Vec<Var>,
    linear: Vec<Var>,
    /// For the second look, whose warnings would be the same again.
    context: Context,
}

/// Checks the grammar of all lines first, so that a slip at the end does not wait for the start to be multiplied out.
fn with_survey<T>(
    text: &str,
    notation: Notation,
    go_on: impl FnOnce(Survey<'_>) -> Result<T, ReadError>,
) -> Result<Warned<T>, ReadError> {
    let is_literal = notation == Notation::Literal;
    let mut context = Context { is_literal, ..Context::default() };
    let read = if is_literal { Formulas::literal } else { Formulas::new };
    let formulas = read(&lines(text)?, &mut context.warnings);
    let mut lines = formulas.lines.iter().map(|line| line.span()).collect_vec();
    let groups = wrapping::groups(&mut lines, is_literal, &mut context.warnings);
    let mut unknowns = Unknowns::default();
    let mut count = 0;
    for group in &groups {
        parse(
            &lines[group.clone()],
            &mut Atoms(|atom: Span<'_>| unknowns.note(atom)),
            &mut context,
            &mut |_, statement| {
                count += 1;
                let cause = || format!("a system may have {MAX_CONDITIONS} equations and inequalities, no more");
                if count > MAX_CONDITIONS { Err(statement.place.error(cause())) } else { Ok(()) }
            },
        )?;
    }
    if count == 0 {
        return Err(super::error::Place::START.error("there is no equation"));
    }
    let names = unknowns.settle(&formulas.declared, formulas.is_latex, &mut context)?;
    let is_parameter = |name: &String| formulas.listed.as_ref().is_some_and(|listed| !listed.contains(name.as_str()));
    let parameters = (0..).map(Var).zip(&names).filter(|(_, name)| is_parameter(name)).map(|(var, _)| var).collect();
    let mut linear = Vec::new();
    for &(name, place) in &formulas.linear {
        let found = (0..).map(Var).zip(&names).find(|(_, other)| *other == name && !is_parameter(other));
        linear.push(found.ok_or_else(|| place.error(format!("{} is no unknown of the system", quoted(name))))?.0);
    }
    let second = Context { is_literal, products: context.products, ..Context::default() };
    go_on(Survey { lines: &lines, groups, names, parameters, linear, context: second })
        .map(|value| context.warnings.on(value))
}

fn expand(
    Survey { lines, groups, names, parameters, linear, mut context }: Survey<'_>,
) -> Result<PlacedSystem, ReadError> {
    let mut system = System { parameters, linear, ..System::new(names.clone()) };
    let mut expander = Expander::new(&names);
    let (mut alternatives, mut starts) = (Vec::new(), Vec::new());
    for group in groups {
        parse(&lines[group], &mut expander, &mut context, &mut |expander, statement| {
            let Statement { place, value, relation, or } = statement;
            let poly = expander.function(value)?.into_numerator();
            match (relation, or, alternatives.is_empty()) {
                (_, Some(_), _) => alternatives.push(poly),
                (Some((Relation::Unequal, _)), None, true) => system.nonzero.push(poly),
                (Some((Relation::Unequal, _)), None, false) => {
                    alternatives.push(poly);
                    system.one_nonzero.push(std::mem::take(&mut alternatives));
                }
                (_, None, true) => {
                    system.equations.push(poly);
                    starts.push(place.line);
                }
                (_, None, false) => return Err(place.error(ONLY_INEQUALITIES)),
            }
            Ok(())
        })?;
    }
    system.nonzero.extend(expander.divisors);
    Ok(PlacedSystem { system, lines: starts })
}
