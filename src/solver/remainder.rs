//! What is left of a case that was given up: all that is needed to go on elsewhere.

use std::rc::Rc;

use super::family::Family;
use crate::algebra::Poly;

/// The solutions of the case are the members of `family` at which all `equations` are 0.
#[derive(Debug)]
pub(crate) struct Remainder {
    /// In the family's free parameters.
    pub equations: Vec<Rc<Poly>>,
    pub family: Family,
}
