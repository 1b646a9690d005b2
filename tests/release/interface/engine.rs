//! The items of `calcrostic::engine`.

use std::error::Error;
use std::fmt::{Debug, Display};

use calcrostic::engine::{
    FactorError, FactorReport, FamilyReport, LOCAL_SITE, NoAnswer, SolveReport, SplittingReport, UnfinishedReport,
    export, factor, solve, system_of,
};
use calcrostic::format::{Format, Problem, ReadError};
use calcrostic::generate::ZeroCells;
use calcrostic::puzzle::Puzzle;
use calcrostic::solver::{Conclusion, Limits, Step, Strategy, System};
use serde::Serialize;

const _: &str = LOCAL_SITE;
const _: fn(Vec<Puzzle>, Format, bool, &str) -> Result<String, NoAnswer> = export;
fn factorise(text: &str) -> Result<impl Iterator<Item = Result<FactorReport, FactorError>> + use<>, ReadError> {
    factor(text)
}
const _: fn(&System, Strategy, &[Step], &Limits) -> SolveReport = solve;
const _: fn(Problem, ZeroCells) -> System = system_of;

implements!(FactorError: Copy, Debug, Display, Eq, Error, Send, Sync);

fields!(FactorReport { content: String, factors: Vec<(String, u32)> });
implements!(FactorReport: Clone, Debug, Eq, Send, Serialize, Sync);

fields!(FamilyReport {
    case: String,
    merged: Vec<String>,
    free: Vec<String>,
    values: Vec<(String, String)>,
    nonzero: Vec<String>,
});
implements!(FamilyReport: Clone, Debug, Eq, Send, Serialize, Sync);

implements!(NoAnswer: Copy, Debug, Display, Eq, Error, Send, Sync);

fields!(SolveReport {
    conclusion: Conclusion,
    complete: bool,
    families: Vec<FamilyReport>,
    chains: Vec<FamilyReport>,
    splittings: Vec<SplittingReport>,
    unfinished: Vec<UnfinishedReport>,
});
implements!(SolveReport: Clone, Debug, Eq, Send, Serialize, Sync);

fields!(SplittingReport { case: String, method: u8, variable: String, terms: usize });
implements!(SplittingReport: Clone, Debug, Eq, Send, Serialize, Sync);

fields!(UnfinishedReport { case: String, reason: String });
implements!(UnfinishedReport: Clone, Debug, Eq, Send, Serialize, Sync);
