//! What kind of puzzle is wanted.

use serde::{Deserialize, Serialize};

use super::shortfall::Shortfall;
use crate::deduce::Level;
use crate::puzzle::{Diagonals, Form, Frame, Grid, Symbols};
use crate::solver::Strategy;

/// What may stand in a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NumberKind {
    /// Whole numbers.
    Integer,
    /// Fractions too, and at least one.
    Rational,
}

/// Whether cells may be negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Signs {
    /// No, unless they are pinned.
    Positive,
    /// Yes.
    Any,
}

/// A description of puzzles. The default is a 7 × 7 of positive whole numbers with all diagonals.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Request {
    /// Operators and pinned cells to keep. With a grid, the next three fields are not used.
    pub grid: Option<Grid>,
    /// Zero or classic.
    pub form: Form,
    /// Cells a side: by default 7, or 3 for the classic form.
    pub size: Option<usize>,
    /// By default `all` from size 6 on, and `main` for smaller boards, for the classic form, and for hard and expert puzzles.
    pub diagonals: Option<Diagonals>,
    /// The number of `×` and `÷`: by default a fifth to a third of all operators. It is not used for a grid that
    /// leaves no operator [undecided](Frame::undecided).
    pub nonlinear: Option<usize>,
    /// Whole numbers or fractions.
    pub numbers: NumberKind,
    /// By default the cells are positive, unless a grid's operators or [`Strategy::Paper`] call for negative ones.
    pub signs: Option<Signs>,
    /// The most digits of any word. Without it the search starts small and allows more when it has to.
    pub max_digits: Option<u32>,
    /// Without it, any level, but rather one that can be explained to the end.
    pub level: Option<Level>,
    /// Allows zero cells, `×` or `÷` by ±1, operators that undo each other, a calculation that
    /// is stated twice, and fewer than five letters.
    pub allow_dull: bool,
    /// With [`Strategy::Paper`] the numbers always come from a family that the paper's solver found.
    pub strategy: Strategy,
    /// Ten different letters for 0 to 9, all of which then occur; or `any`, for one of the built-in words.
    pub key: Option<String>,
    /// What stands for the digits, if there is no key word.
    pub symbols: Symbols,
    /// For about age eight: a classic 3 × 3 with `+` and `−` only, numbers below 30, and a digit or two given away.
    pub starter: bool,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            grid: None,
            form: Form::Zero,
            size: None,
            diagonals: None,
            nonlinear: None,
            numbers: NumberKind::Integer,
            signs: None,
            max_digits: None,
            level: None,
            allow_dull: false,
            strategy: Strategy::General,
            key: None,
            symbols: Symbols::Letters,
            starter: false,
        }
    }
}

impl Request {
    /// A starter, and nothing else.
    #[cfg(any(feature = "web", feature = "fuzz", test))]
    pub(crate) fn starter(symbols: Symbols) -> Self {
        Self { starter: true, symbols, ..Self::default() }
    }

    /// The fewest different digits of a board.
    pub(super) fn fewest_digits(&self) -> usize {
        match self {
            Self { key: Some(_), .. } => 10,
            Self { allow_dull: true, .. } => 0,
            Self { .. } => 5,
        }
    }

    /// Whether no open cell may be negative, whatever the operators.
    pub(super) fn needs_positive(&self, grid: &Grid) -> bool {
        self.signs.map_or(grid.frame().form() == Form::Classic, |signs| signs == Signs::Positive)
    }

    /// The grid, or one of the right shape that leaves everything to the generator.
    pub(super) fn grid_to_fill(&self) -> Result<Grid, Shortfall> {
        if let Some(grid) = &self.grid {
            return Ok(grid.clone());
        }
        let mut frame = self.frame()?;
        for position in frame.positions() {
            frame.leave_undecided(position);
        }
        Ok(Grid::open(frame))
    }

    /// The number of `×` and `÷` with which a random grid of this shape is likely to have solutions.
    pub(crate) fn usual_nonlinear(frame: &Frame) -> usize {
        match (frame.size(), frame.diagonals()) {
            _ if frame.form() == Form::Classic => 3,
            (3, _) | (4, Diagonals::All) => 2,
            (4, _) | (5, Diagonals::All) => 3,
            _ => 5,
        }
    }

    /// The grid's frame, or one of the right shape whose operators are yet to be drawn.
    pub(crate) fn frame(&self) -> Result<Frame, Shortfall> {
        if let Some(grid) = &self.grid {
            return Ok(grid.frame().clone());
        }
        let size = self.size.unwrap_or(if self.form == Form::Classic { 3 } else { 7 });
        // With all diagonals, the short ones nearly always give an easy way in.
        let suits_all = self.form == Form::Zero && size >= 6 && self.level < Some(Level::Hard);
        let diagonals = self.diagonals.unwrap_or(if suits_all { Diagonals::All } else { Diagonals::Main });
        Frame::new(size, self.form, diagonals).map_err(|error| Shortfall::BadRequest(error.to_string()))
    }
}
