//! Numbers first, operators last.
//!
//! A row shares no operator with any other line. Given seven small numbers, some of its 4⁶ settings usually make it
//! true, and `settings` lists them in microseconds. Such a line is *loose*: it asks only that its numbers have a
//! setting. A line is *rigid* if it has no operator of its own to choose, because each is locked or lies on a crossing.
//!
//! So only the cells and the crossings are searched, by a `walk`:
//!
//! 1. A kick changes a cell or a crossing, which makes a few rigid lines false.
//! 2. A chain solves a false rigid line for one of its cells. That passes the error to the other diagonal through the
//!    cell. It goes on until two errors cancel, or one is lost in a corner or in a change of operator.
//! 3. The loose lines that have changed are listed again. The whole is kept or taken back by Metropolis's rule.
//!
//! Each loose line also knows with how many `×` and `÷` it can be true. The walk is charged for the distance between
//! their sum and the number wanted, and in the end `choice` takes settings that add up to it exactly.

mod aim;
mod arithmetic;
mod choice;
mod filling;
mod layout;
mod moves;
mod settings;
mod slope;
mod walk;

pub(super) use aim::{Aim, Tally, digit_set};
pub(super) use arithmetic::Arithmetic;
pub(super) use slope::Slope;
pub(super) use walk::Walk;
