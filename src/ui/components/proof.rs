//! A warning that stands beside every way to hand out puzzles which came from elsewhere.

use std::rc::Rc;

use itertools::Itertools;
use yew::prelude::*;

use super::warnings::warnings;
use crate::jobs::checking::NotUnique;
use crate::puzzle::AnyPuzzle;
use crate::ui::platform::workers::use_reply;
use crate::ui::state::words::listed;

const MOST_NAMED: usize = 12;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzles: Rc<[AnyPuzzle]>,
}

/// Shows nothing once all are proven unique.
#[component]
pub fn ProofWarning(Props { puzzles }: &Props) -> Html {
    let faults = match use_reply(NotUnique(puzzles.to_vec())) {
        None => return html! { <p class="aside">{ "Not proven yet: each puzzle is being searched." }</p> },
        Some(Err(cause)) => return warnings(&[format!("These puzzles are not proven unique. {cause}")]),
        Some(Ok(faults)) => faults,
    };
    let sentence = |has_solutions: Option<bool>, what: &str| {
        let numbers = faults.iter().filter(|fault| fault.1 == has_solutions).map(|fault| (fault.0 + 1).to_string());
        let mut numbers = numbers.collect_vec();
        if numbers.len() > MOST_NAMED {
            let rest = numbers.split_off(MOST_NAMED).len();
            numbers.push(format!("{rest} more"));
        }
        match numbers.len() {
            0 => None,
            1 => Some(format!("Puzzle {} has {what}.", numbers[0])),
            _ => Some(format!("Puzzles {} have {what}.", listed(&numbers))),
        }
    };
    let sentences = [
        sentence(Some(false), "no solution"),
        sentence(Some(true), "more than one solution"),
        sentence(None, "no proof, as the search was cut short"),
    ];
    warnings(sentences.iter().flatten())
}
