//! Reads a system of differential equations.
//!
//! ```text
//! functions: f(x,y), g(x)
//! given: h(z)
//! df(f,x,2,y) + z*g' = h
//! ```

mod declarations;
mod elementary;
mod evaluator;
mod spelling;

use std::rc::Rc;

use crate::algebra::Budget;
use crate::differential::expression::Calculator;
use crate::differential::solver::Problem;
use crate::format::{Place, ReadError, Warned, Warnings, statements};
use evaluator::Evaluator;

const MOST_BYTES: usize = 200_000;
/// For making expressions of one text, which is refused beyond it. A round bound: the tests need about 10⁵.
const WORK: u64 = 100_000_000;
const MOST_TERMS: usize = 100_000;

/// What is to be done with a system.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    #[default]
    Solutions,
    /// The unknowns may then stand anywhere, also within other functions.
    Symmetries,
}

pub fn read(text: &str, goal: Goal) -> Result<Warned<Problem>, ReadError> {
    if text.len() > MOST_BYTES {
        return Err(Place::START.error(format!("a differential system may have {MOST_BYTES} bytes, no more")));
    }
    if text.contains("\"format\"") {
        return Err(Place::START
            .error("this is a file of another kind; a differential system or a saved run of one belongs here"));
    }
    let mut warnings = Warnings::default();
    let mut statements = statements::read(text, &mut warnings)?;
    if statements.conditions.is_empty() {
        return Err(Place::START.error("there is no equation"));
    }
    let listed = declarations::listed(&statements)?;
    spelling::settle(&mut statements, &listed, &mut warnings)?;
    let declarations = declarations::complete(listed, &statements, goal, &mut warnings)?;
    let budget = Budget::unlimited().with_work(WORK).with_terms(MOST_TERMS);
    let calc = Calculator::new(&Rc::default(), &budget);
    let problem = Evaluator::new(&calc, &declarations, goal, &mut warnings)?.problem(&statements.conditions)?;
    Ok(warnings.on(problem))
}
