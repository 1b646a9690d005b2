//! Why a request was not met.

use serde::{Deserialize, Serialize};

/// No puzzle was made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Shortfall {
    /// The request contradicts the rules.
    #[error("{0}")]
    BadRequest(String),
    /// Proven: no puzzle meets the request.
    #[error("No such puzzle exists. {0}")]
    Impossible(String),
    /// The search used up its budget.
    #[error("The search was cut short without a puzzle. {0}")]
    NotFound(String),
}
