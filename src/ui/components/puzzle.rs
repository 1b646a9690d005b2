//! A puzzle of either kind, to look at.

use yew::prelude::*;

use super::board::BoardView;
use super::cell::styled_cells;
use super::list::ListView;
use super::numeral::LetterStyle;
use crate::puzzle::AnyPuzzle;

pub fn puzzle_view(puzzle: &AnyPuzzle, style: LetterStyle, class: &'static str, label: &str) -> Html {
    match puzzle {
        AnyPuzzle::Board(puzzle) => {
            html! { <BoardView {class} label={label.to_owned()} board={styled_cells(puzzle.board(), style)} /> }
        }
        AnyPuzzle::List(list) => ListView::new(&list.equations, style).view(class, label),
    }
}
