//! What the cells of a board show.

use yew::prelude::*;

use super::formula::unknown;
use super::numeral::{LetterStyle, StyledNumeral};
use crate::puzzle::{Board, Grid, Numeral};
use crate::ui::state::words::spoken_numeral;

#[derive(Clone, PartialEq)]
pub enum CellView {
    Numeral(StyledNumeral),
    /// The name of a cell that has no number yet.
    Unknown(String),
}

impl CellView {
    pub fn view(&self) -> Html {
        match self {
            Self::Numeral(styled) => styled.view(),
            Self::Unknown(name) => unknown(name),
        }
    }

    /// For screen readers.
    pub fn label(&self) -> String {
        match self {
            Self::Numeral(styled) => spoken_numeral(&styled.with_digits()),
            Self::Unknown(name) => name.clone(),
        }
    }

    /// In characters.
    pub fn width(&self) -> usize {
        let Self::Numeral(StyledNumeral { numeral, .. }) = self else { return 2 };
        let longest = numeral.words().map(|word| word.length() * (1 + usize::from(word.is_wide()))).max().unwrap_or(1);
        longest + usize::from(numeral.is_negative)
    }

    pub fn is_fraction(&self) -> bool {
        matches!(self, Self::Numeral(styled) if styled.numeral.denominator.is_some())
    }
}

pub fn styled_cells(board: &Board<Numeral>, style: LetterStyle) -> Board<CellView> {
    board.map(|numeral| CellView::Numeral(style.apply(numeral)))
}

pub fn plain_cells(board: &Board<Numeral>) -> Board<CellView> {
    styled_cells(board, LetterStyle::default())
}

/// Numbers where there are any, and else the cells' names.
pub fn grid_cells(grid: &Grid) -> Board<CellView> {
    Board::new(grid.frame().clone(), |cell| match &grid.cells()[cell] {
        Some(value) => CellView::Numeral(LetterStyle::default().apply(&value.into())),
        None => CellView::Unknown(Grid::cell_name(cell)),
    })
}
