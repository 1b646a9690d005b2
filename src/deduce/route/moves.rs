//! One move of a route.

use std::rc::Rc;

use crate::deduce::clues::{Clues, Knowledge, Var, Vars};
use crate::deduce::methods::Finding;
use crate::deduce::table::Table;
use crate::deduce::technique::Level;

#[derive(Clone)]
pub enum Move {
    /// Of what the finding tells, only that about `kept` is concluded.
    Apply { finding: Rc<Finding>, kept: Vars },
    /// It leaves one case.
    Table(Rc<Table>),
    /// The chain leads from this digit to a contradiction.
    Suppose { letter: Var, digit: u8, chain: Vec<Move> },
}

impl Move {
    pub(super) fn whole(finding: Finding) -> Self {
        Self::Apply { finding: Rc::new(finding), kept: Vars::MAX }
    }

    /// With its conclusion, but not yet what follows from that.
    pub fn concluding(&self, before: &Knowledge) -> Knowledge {
        match self {
            Self::Apply { finding, kept } => before.learning(&finding.after, *kept & before.wider_than(&finding.after)),
            Self::Table(table) => table.conclusion(before),
            Self::Suppose { letter, digit, .. } => before.within(*letter, !(1 << digit)),
        }
    }

    pub fn after(&self, clues: &Clues, before: &Knowledge) -> Knowledge {
        clues.settled(self.concluding(before))
    }

    pub fn level(&self) -> Level {
        match self {
            Self::Apply { finding, .. } => finding.level,
            Self::Table(table) => table.level(),
            Self::Suppose { .. } => Level::Hard,
        }
    }
}
