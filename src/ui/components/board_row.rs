//! A row of a board. Rows and places are components, so that only those that change are drawn again.

use yew::prelude::*;

use super::cell::CellView;
use super::numeral::operator;
use super::roving::Roving;
use crate::puzzle::{Operator, Position};
use crate::ui::state::language::say;
use crate::ui::state::words::spoken_operator;

#[derive(Clone, PartialEq)]
pub enum Content {
    Cell(CellView),
    Operator(Operator),
    Undecided,
    Unused,
}

#[derive(Clone, Properties, PartialEq)]
pub struct PlaceProps {
    pub position: Position,
    pub content: Content,
    pub marks: Vec<&'static str>,
    /// Whether a down-right diagonal has its operator here, and whether a down-left one.
    pub diagonals: [bool; 2],
    pub tabindex: &'static str,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub places: Vec<PlaceProps>,
}

#[component]
pub fn BoardRow(Props { places }: &Props) -> Html {
    html! { <div role="row">{ for places.iter().map(|place| html! { <BoardPlace ..place.clone() /> }) }</div> }
}

#[component]
fn BoardPlace(PlaceProps { position, content, marks, diagonals, tabindex }: &PlaceProps) -> Html {
    let (kind, view, label) = match content {
        Content::Cell(cell) => ("cell", cell.view(), cell.label()),
        Content::Operator(sign) => ("between", operator(*sign), spoken_operator(*sign)),
        Content::Undecided => ("between", html! { <span class="operator">{ "?" }</span> }, "undecided".to_owned()),
        Content::Unused => ("between unused", Html::default(), say!("spoken-unused")),
    };
    let states =
        marks.iter().copied().filter(|mark| ["locked", "changed", "pinned", "solved", "fixed", "free"].contains(mark));
    let states = Some(states.collect::<Vec<_>>().join(", ")).filter(|states| !states.is_empty());
    html! {
        <div
            role="gridcell"
            class={classes!(kind, diagonals[0].then_some("down-right"), diagonals[1].then_some("down-left"), marks.clone())}
            aria-label={label}
            aria-description={states}
            tabindex={*tabindex}
            data-place={Roving::place(*position)}
        >
            { view }
        </div>
    }
}
