//! The ways to take a puzzle away.

use yew::prelude::*;

use crate::puzzle::{Puzzle, Solution};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzles: Vec<(Puzzle, Option<Solution>)>,
}

#[component]
pub fn Export(props: &Props) -> Html {
    html! { props.puzzles.len() }
}
