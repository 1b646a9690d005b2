//! A solution, step by step.

use std::rc::Rc;

use yew::prelude::*;

use crate::deduce::Deduction;
use crate::ui::platform::browser::focus;
use crate::ui::state::words::unbroken;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub steps: Rc<[Deduction]>,
}

#[component]
pub fn Walkthrough(props: &Props) -> Html {
    // It opens below everything else, so bring the reader there.
    use_effect_with((), |()| focus("#walkthrough"));
    let steps = props.steps.iter().map(|step| {
        html! {
            <li>
                <h3>{ step.technique.title() }<small>{ step.level.name() }</small></h3>
                <p>{ unbroken(&step.reason) }</p>
                { chain(step) }
                <p class="conclusion">{ unbroken(&step.conclusion) }</p>
            </li>
        }
    });
    let digits = props.steps.last().into_iter().flat_map(|last| &last.candidates);
    let digits = digits.map(|(letter, digits)| html! { <span><var>{ letter }</var>{ " = " }{ digits.first() }</span> });
    html! {
        <section class="prose">
            <h2 id="walkthrough" tabindex="-1">{ "Walkthrough" }</h2>
            <ol class="walkthrough">{ for steps }</ol>
            <p class="digits">{ for digits }</p>
        </section>
    }
}

/// The steps inside a supposition.
pub fn chain(step: &Deduction) -> Html {
    let links = step
        .chain
        .iter()
        .map(|link| html! { <li>{ unbroken(&link.reason) }{ chain(link) }{ " " }{ unbroken(&link.conclusion) }</li> });
    html! {
        if !step.chain.is_empty() {
            <ol class="chain">{ for links }</ol>
        }
    }
}
