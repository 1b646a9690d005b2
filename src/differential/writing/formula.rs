//! An expression as it is to be shown. It needs no table, so it can leave the engine.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Formula {
    /// Digits.
    Number(String),
    Name(String),
    Function {
        name: String,
        /// Each with how often it is differentiated by.
        variables: Vec<(String, u16)>,
        at: Option<Vec<Formula>>,
    },
    /// Each term with whether it is subtracted.
    Sum(Vec<(bool, Formula)>),
    /// The factors above and below the line.
    Product(Vec<Formula>, Vec<Formula>),
    Power(Box<Formula>, Box<Formula>),
    /// exp, log, sqrt, sin, cos or atan.
    Call(String, Box<Formula>),
    Integral(Box<Formula>, String),
    /// The operator that differentiates by this name.
    Partial(String),
    Pi,
}

impl Formula {
    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Number(digits) if digits == "0")
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Self::Number(digits) if digits == "1")
    }

    /// Whether it needs brackets as the base of a power.
    pub fn is_compound(&self) -> bool {
        matches!(self, Self::Sum(_) | Self::Product(..) | Self::Power(..))
    }

    /// Adds every name in it, with whether that is a function's.
    pub fn collect_names(&self, names: &mut Vec<(String, bool)>) {
        let inner: Vec<&Self> = match self {
            Self::Number(_) | Self::Pi => Vec::new(),
            Self::Name(name) | Self::Partial(name) => return names.push((name.clone(), false)),
            Self::Function { name, variables, at } => {
                names.push((name.clone(), true));
                names.extend(variables.iter().map(|(variable, _)| (variable.clone(), false)));
                at.iter().flatten().collect()
            }
            Self::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
            Self::Product(above, below) => above.iter().chain(below).collect(),
            Self::Power(base, exponent) => vec![base, exponent],
            Self::Call(_, argument) => vec![argument],
            Self::Integral(integrand, variable) => {
                names.push((variable.clone(), false));
                vec![integrand]
            }
        };
        inner.into_iter().for_each(|part| part.collect_names(names));
    }
}
