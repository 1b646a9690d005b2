//! A solution, step by step.

use std::rc::Rc;

use yew::prelude::*;

use super::step::{reason, working, written_sum};
use crate::deduce::Deduction;
use crate::ui::platform::browser::focus;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub steps: Rc<[Deduction]>,
    /// The letters in alphabetical order, as the puzzle has them.
    pub spellings: Vec<char>,
}

#[component]
pub fn Walkthrough(props: &Props) -> Html {
    // It opens below everything else, so bring the reader there.
    use_effect_with((), |()| focus("#walkthrough"));
    let steps = props.steps.iter().map(|step| {
        html! {
            <li>
                <h3>{ step.technique.title() }<small>{ small_print(step) }</small></h3>
                { written_sum(step, true) }
                { reason(step) }
                { working(step) }
            </li>
        }
    });
    let digits = props.spellings.iter().zip(props.steps.last().into_iter().flat_map(|last| last.candidates.values()));
    let digits = digits.map(|(letter, digits)| html! { <span><var>{ letter }</var>{ " = " }{ digits.first() }</span> });
    html! {
        <section class="prose">
            <h2 id="walkthrough" tabindex="-1">{ "Walkthrough" }</h2>
            <ol class="walkthrough">{ for steps }</ol>
            <p class="digits">{ for digits }</p>
        </section>
    }
}

/// "medium · uses steps 1 and 3".
fn small_print(step: &Deduction) -> String {
    let numbers: Vec<String> = step.uses.iter().map(|index| (index + 1).to_string()).collect();
    let uses = match &numbers[..] {
        [] => String::new(),
        [only] => format!(" · uses step {only}"),
        [others @ .., last] => format!(" · uses steps {} and {last}", others.join(", ")),
    };
    format!("{}{uses}", step.level)
}
