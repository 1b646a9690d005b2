//! The native tests, in one binary so that they link once.

mod algebra;
mod cli;
mod deduce;
mod export;
mod factor;
mod generate;
mod import;
mod oracle;
mod reading;
mod search;
mod solver;
mod support;
