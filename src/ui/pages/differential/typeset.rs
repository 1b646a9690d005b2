//! Formulas, typeset.

use yew::prelude::*;

use crate::differential::{Formula, Line};

const GREEK: [(&str, &str); 14] = [
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("eta", "η"),
    ("theta", "θ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("xi", "ξ"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("phi", "φ"),
    ("psi", "ψ"),
    ("omega", "ω"),
];
const PRIMES: [&str; 4] = ["", "′", "″", "‴"];

/// A line of its own.
pub(super) fn line(line: &Line) -> Html {
    match line {
        Line::Zero(left) => displayed(html! { <>{ formula(left) }{ sign("=") }{ "0" }</> }),
        Line::NonZero(left) => displayed(html! { <>{ formula(left) }{ sign("≠") }{ "0" }</> }),
        Line::Value(left, right) => displayed(html! { <>{ whole(left) }{ sign("=") }{ formula(right) }</> }),
        Line::New(new) => html! { <p>{ functions("with new", new) }</p> },
        Line::Case(case) => html! { <h3>{ format!("Case {case}") }</h3> },
        Line::Note(note) => html! { <p class="aside">{ note }</p> },
    }
}

pub(super) fn displayed(content: Html) -> Html {
    html! { <p class="display typeset">{ content }</p> }
}

pub(super) fn sign(sign: &str) -> Html {
    html! { <span class="sign">{ sign }</span> }
}

/// Each with its variables, after these words. Nothing if there are none.
pub(super) fn functions(words: &str, all: &[Formula]) -> Html {
    let each =
        all.iter().enumerate().map(|(index, own)| html! { <>{ if index > 0 { ", " } else { "" } }{ whole(own) }</> });
    html! {
        if !all.is_empty() {
            <span class="aside">{ format!(" {words} ") }</span>
            <span class="typeset">{ for each }</span>
        }
    }
}

/// A function with its variables.
fn whole(function: &Formula) -> Html {
    let Formula::Function { variables, .. } = function else { return formula(function) };
    html! { <>{ formula(function) }{ listed(variables.iter().map(|(own, _)| name(own))) }</> }
}

fn listed(items: impl Iterator<Item = Html>) -> Html {
    let items = items.enumerate().map(|(index, item)| html! { <>{ if index > 0 { ", " } else { "" } }{ item }</> });
    html! { <>{ "(" }{ for items }{ ")" }</> }
}

/// The letter and its index, as in `c1` and `u_xx`.
fn parts(name: &str) -> (&str, &str) {
    let (stem, index) = name
        .split_once('_')
        .unwrap_or_else(|| name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len()));
    (GREEK.iter().find(|(word, _)| *word == stem).map_or(stem, |(_, letter)| letter), index)
}

pub(super) fn name(name: &str) -> Html {
    let (stem, index) = parts(name);
    let is_number = index.starts_with(|c: char| c.is_ascii_digit());
    html! {
        <>
            <var>{ stem }</var>
            if !index.is_empty() {
                <sub>if is_number { { index } } else { <var>{ index }</var> }</sub>
            }
        </>
    }
}

fn function(own: &str, variables: &[(String, u16)], at: Option<&Vec<Formula>>) -> Html {
    let (stem, index) = parts(own);
    let primes = if let [(_, order)] = variables { PRIMES.get(usize::from(*order)) } else { None };
    let by = variables.iter().filter(|_| primes.is_none()).flat_map(|(own, order)| vec![name(own); (*order).into()]);
    let by: Vec<Html> = by.collect();
    let comma = if index.is_empty() || by.is_empty() { "" } else { "," };
    html! {
        <>
            <var>{ stem }</var>
            if !index.is_empty() || !by.is_empty() {
                <sub>{ index }{ comma }{ for by }</sub>
            }
            { primes.copied().unwrap_or_default() }
            { at.map(|at| listed(at.iter().map(formula))).unwrap_or_default() }
        </>
    }
}

fn bracketed(inner: &Formula, has_brackets: bool) -> Html {
    if has_brackets { listed([formula(inner)].into_iter()) } else { formula(inner) }
}

fn factors(all: &[Formula], may_be_bare: bool) -> Html {
    let needs_brackets =
        |own: &Formula| matches!(own, Formula::Sum(_) | Formula::Integral(..)) && !(may_be_bare && all.len() == 1);
    all.iter().map(|own| html! { <span class="factor">{ bracketed(own, needs_brackets(own)) }</span> }).collect()
}

/// The style sheet keeps a quotient in it on one line.
fn exponent(inner: &Formula) -> Html {
    html! { <sup>{ formula(inner) }</sup> }
}

pub(super) fn formula(formula: &Formula) -> Html {
    match formula {
        Formula::Number(digits) => html! { { digits } },
        Formula::Name(own) => name(own),
        Formula::Pi => html! { { "π" } },
        Formula::Partial(own) => html! { <span class="partial">{ "∂" }<sub>{ name(own) }</sub></span> },
        Formula::Function { name, variables, at } => function(name, variables, at.as_ref()),
        Formula::Sum(terms) => {
            let term = |(index, (is_subtracted, term)): (usize, &(bool, Formula))| {
                let before = match (index, is_subtracted) {
                    (0, false) => Html::default(),
                    (0, true) => html! { "−" },
                    _ => html! { <><wbr />{ sign(if *is_subtracted { "−" } else { "+" }) }</> },
                };
                html! { <>{ before }{ bracketed(term, matches!(term, Formula::Sum(_))) }</> }
            };
            terms.iter().enumerate().map(term).collect()
        }
        Formula::Product(above, below) if below.is_empty() => factors(above, false),
        Formula::Product(above, below) => html! {
            <span class="stacked">
                <span class={classes!(matches!(above[..], [Formula::Sum(_)]).then_some("several"))}>{ factors(above, true) }</span>
                <span class="slash">{ "/" }</span>
                <span class={classes!((below.len() > 1 || matches!(below[0], Formula::Sum(_))).then_some("several"))}>
                    { factors(below, true) }
                </span>
            </span>
        },
        Formula::Power(base, power) => html! { <>{ bracketed(base, base.is_compound()) }{ exponent(power) }</> },
        Formula::Call(own, inner) if own == "exp" => html! { <>{ "e" }{ exponent(inner) }</> },
        Formula::Call(own, inner) if own == "sqrt" => {
            html! { <>{ "√" }<span class="radicand">{ self::formula(inner) }</span></> }
        }
        Formula::Call(own, inner) => html! { <>{ own }{ bracketed(inner, true) }</> },
        Formula::Integral(inner, variable) => {
            html! { <>{ "∫\u{2009}" }{ bracketed(inner, matches!(**inner, Formula::Sum(_))) }{ "\u{2009}d" }{ name(variable) }</> }
        }
    }
}
