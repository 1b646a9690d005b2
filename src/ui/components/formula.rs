//! Polynomials, typeset, with long ones folded.

use yew::prelude::*;

use crate::engine::Excerpt;
use crate::ui::state::words::counted;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub of: Excerpt,
    /// The terms shown while folded.
    #[prop_or(6)]
    pub folded_to: usize,
    /// False inside a button, where there is no room for another.
    #[prop_or(true)]
    pub can_unfold: bool,
}

#[component]
pub fn Formula(props: &Props) -> Html {
    // The fold belongs to this polynomial, not to the place where it is drawn.
    let unfolded = use_state(|| None::<Excerpt>);
    let is_unfolded = unfolded.as_ref() == Some(&props.of);
    let is_long = props.of.terms > props.folded_to + 1;
    let spaced = props.of.text.replace(" - ", " -").replace(" + ", " +");
    let terms: Vec<Html> = spaced
        .split(' ')
        .take(if is_long && !is_unfolded { props.folded_to } else { usize::MAX })
        .enumerate()
        .map(term)
        .collect();
    let hidden = props.of.terms.saturating_sub(terms.len());
    let excerpt = props.of.clone();
    let onclick = Callback::from(move |_| unfolded.set((!is_unfolded).then(|| excerpt.clone())));
    html! {
        <span class="formula">
            <>{ for terms }</>
            if hidden > 0 {
                <span class="term"><span class="operator">{ "+" }</span>{ "…" }</span>
            }
            if is_long && props.can_unfold {
                if is_unfolded && hidden > 0 {
                    <span class="aside">{ format!(" and {} ", counted(hidden, "more term", "more terms")) }</span>
                }
                <button type="button" class="fold" aria-expanded={is_unfolded.to_string()} {onclick}>
                    { if is_unfolded { "Fold".to_owned() } else { counted(props.of.terms, "term", "terms") } }
                </button>
            }
        </span>
    }
}

fn term((index, text): (usize, &str)) -> Html {
    let sign = match text.chars().next() {
        Some('-') if index == 0 => html! { "−" },
        Some('-') => html! { <span class="operator">{ "−" }</span> },
        Some('+') => html! { <span class="operator">{ "+" }</span> },
        _ => Html::default(),
    };
    let factors = text.trim_start_matches(['+', '-']).split('*').map(|factor| match factor.split_once('^') {
        _ if factor.starts_with(|c: char| c.is_ascii_digit()) => html! { <span class="number">{ factor }</span> },
        Some((name, exponent)) => power(name, exponent),
        None => unknown(factor),
    });
    html! { <span class="term">{ sign }{ for factors }</span> }
}

/// A name with its trailing digits as an index.
pub fn unknown(name: &str) -> Html {
    power(name, "")
}

fn power(name: &str, exponent: &str) -> Html {
    let (stem, index) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    html! {
        <span class="unknown">
            <var>{ stem.trim_end_matches('_') }</var>
            <span class="scripts"><span>{ exponent }</span><span>{ index }</span></span>
        </span>
    }
}
