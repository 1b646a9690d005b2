//! Headings and paragraphs. They are functions, so that a page can put them into a list of parts.

use yew::prelude::*;

pub fn heading(title: &str, note: &str) -> Html {
    html! { <h2>{ title }{ small(note) }</h2> }
}

pub fn subheading(title: &str, note: &str) -> Html {
    html! { <h3>{ title }{ small(note) }</h3> }
}

pub fn small(note: &str) -> Html {
    if note.is_empty() {
        Html::default()
    } else {
        html! { <small>{ note }</small> }
    }
}

pub fn paragraph(text: &str) -> Html {
    html! { <p>{ text }</p> }
}

pub fn aside(text: &str) -> Html {
    html! { <p class="aside">{ text }</p> }
}

/// Yew pairs children without keys from the last one, so one more at the end would rebuild all before it.
pub fn block(class: &'static str, children: Vec<Html>) -> Html {
    let keyed = children.into_iter().zip(0_u32..).map(|(child, place)| html! { <key={place}>{ child }</> });
    html! { <div {class}>{ for keyed }</div> }
}
