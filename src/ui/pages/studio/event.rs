//! One event of the solver, typeset.

use std::rc::Rc;

use yew::prelude::*;

use crate::engine::{EventReport, Excerpt, SplittingDetails, SubcaseReport, What};
use crate::solver::Step;
use crate::ui::components::{Formula, unknown};
use crate::ui::state::words::counted;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub event: Rc<EventReport>,
}

#[component]
pub fn EventCard(Props { event }: &Props) -> Html {
    let step = event.step.and_then(Step::from_number);
    let (title, body) = match &event.what {
        What::Opened => {
            ("Open a case", html! { <p>{ "Factors that are known not to be 0 are divided out of each equation." }</p> })
        }
        What::Queued { step, equation } => {
            let task = Step::from_number(*step).map_or("", Step::title);
            (
                "Test for rational roots",
                html! { <><p>{ format!("This has one unknown only. To do: {}.", task.to_ascii_lowercase()) }</p>{ zero(equation) }</> },
            )
        }
        What::Substituted { unknown: name, numerator, denominator } => {
            ("Substitute", substitution(name, numerator, denominator))
        }
        What::Factorised { equation, factors } if factors.len() == 1 && factors[0] == *equation => {
            ("Factorise", html! { <><p>{ "This equation has no smaller factors." }</p>{ zero(equation) }</> })
        }
        What::Factorised { equation, factors } => (
            "Factorise",
            html! {
                <>{ zero(equation) }<p>{ "has the factors" }</p>{ for factors.iter().map(|factor| display(html! { <Formula of={factor.clone()} /> })) }</>
            },
        ),
        What::Branched(subcases) => (step.map_or("Make cases", Step::title), subcases.iter().map(subcase).collect()),
        What::Split(splitting) => ("Split an equation", split(splitting)),
        What::Closed { reason, polynomial } => (
            "No solution in this case",
            html! { <><p>{ reason }</p>{ display(html! { <Formula of={polynomial.clone()} /> }) }</> },
        ),
        What::Solved { free, .. } => (
            "A family of solutions",
            html! {
                <>
                    <p>{ format!("No equation is left. Every other cell follows from {}:", counted(free.len(), "free parameter", "free parameters")) }</p>
                    <p class="digits">{ for free.iter().map(|name| unknown(name)) }</p>
                </>
            },
        ),
        What::Unfinished { reason } => (
            "Unfinished",
            html! { <p>{ format!("This case is given up, because {reason}. It may hold solutions.") }</p> },
        ),
    };
    let size = event.size;
    html! {
        <section class="event" aria-label="Current step">
            <h2>{ title }<small>{ format!("case {}", event.case) }{ step.map(|step| format!(" · module {}", step.number())) }</small></h2>
            { body }
            if !matches!(event.what, What::Closed { .. } | What::Solved { .. }) {
                <p class="aside">
                    { format!("Left: {} with {}, in {}.", counted(size.equations, "equation", "equations"), counted(size.terms, "term", "terms"), counted(size.unknowns, "unknown", "unknowns")) }
                </p>
            }
        </section>
    }
}

fn display(content: Html) -> Html {
    html! { <p class="display">{ content }</p> }
}

fn equals(left: Html, right: &Excerpt) -> Html {
    html! { <p class="display equation"><span>{ left }<span class="operator">{ "=" }</span></span><Formula of={right.clone()} /></p> }
}

fn zero(equation: &Excerpt) -> Html {
    equals(html! { "0" }, equation)
}

fn substitution(name: &str, numerator: &Excerpt, denominator: &Excerpt) -> Html {
    if denominator.text == "1" {
        return equals(unknown(name), numerator);
    }
    html! {
        <p class="display equation">
            <span class="centred">{ unknown(name) }<span class="operator">{ "=" }</span></span>
            <span class="quotient"><Formula of={numerator.clone()} /><Formula of={denominator.clone()} /></span>
        </p>
    }
}

fn subcase(subcase: &SubcaseReport) -> Html {
    let assumptions = subcase.assumptions.iter().map(|assumption| {
        html! {
            <p class="display equation">
                <span>{ "0" }<span class="operator">{ if assumption.is_zero { "=" } else { "≠" } }</span></span>
                <Formula of={assumption.polynomial.clone()} folded_to=4 />
            </p>
        }
    });
    html! { <><h3>{ format!("Case {}", subcase.case) }</h3>{ for assumptions }</> }
}

fn split(splitting: &SplittingDetails) -> Html {
    let SplittingDetails { equation, variable, coefficients, equations, method } = splitting;
    let powers = (0..coefficients.len()).map(|n| match n {
        0 => "A0".to_owned(),
        1 => format!("A1*{variable}"),
        _ => format!("A{n}*{variable}^{n}"),
    });
    let schema = Excerpt { text: powers.collect::<Vec<_>>().join(" + "), terms: coefficients.len(), unknowns: 1 };
    html! {
        <>
            <p>
                { format!("This equation has {} in {}, and is linear in none of them.", counted(equation.terms, "term", "terms"), counted(equation.unknowns, "unknown", "unknowns")) }
            </p>
            { zero(equation) }
            <h3>{ "By powers of " }{ unknown(variable) }</h3>
            { zero(&schema) }
            { for coefficients.iter().enumerate().map(|(n, coefficient)| equals(unknown(&format!("A{n}")), coefficient)) }
            <h3>{ "New equations" }<small>{ format!("method {method}") }</small></h3>
            <p>{ "The higher coefficients are set to 0 by themselves, which leaves an equation that is linear. Solutions may be lost, but none is gained." }</p>
            { for equations.iter().map(zero) }
        </>
    }
}
