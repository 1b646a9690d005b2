//! The tree of cases.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::Props;
use crate::engine::What;
use crate::ui::components::{Formula, Icon};
use crate::ui::state::studio::{Action, Node, Run, Transport};
use crate::ui::state::words::counted;

/// Of a larger tree, only the part around the case at hand is drawn.
const MOST_ROWS: usize = 160;

#[component]
pub(super) fn Tree(Props { studio }: &Props) -> Html {
    let list = use_node_ref();
    let current = studio.run.as_ref().and_then(|run| Some(run.events[run.focus()?].case.clone()));
    let element = list.clone();
    use_effect_with(current.clone(), move |_| element.cast().into_iter().for_each(|list| keep_current_in_view(&list)));
    let Some(run) = &studio.run else { return Html::default() };

    let nodes = run.tree();
    let middle = nodes.iter().position(|node| Some(node.case) == current.as_deref()).unwrap_or(0);
    let start = middle.saturating_sub(MOST_ROWS / 2).min(nodes.len().saturating_sub(MOST_ROWS));
    let rows = nodes.iter().skip(start).take(MOST_ROWS).map(|node| {
        let splitting = node.events.iter().copied().find(|&index| matches!(run.events[index].what, What::Split(_)));
        let onclick = splitting.or(node.events.last().copied()).map(|index| studio.sends(Action::Steer(Transport::Inspect(index))));
        let assumption = node.assumptions.iter().find(|assumption| assumption.is_zero).or(node.assumptions.first());
        html! {
            <li key={node.case} style={format!("--depth:{}", node.case.matches('.').count().min(12))}>
                <button type="button" disabled={onclick.is_none()} {onclick} aria-current={(Some(node.case) == current.as_deref()).then_some("true")}>
                    <span class="case">{ node.case }</span>
                    <span class="assumed">
                        if let Some(assumption) = assumption {
                            <Formula of={assumption.polynomial.clone()} folded_to=2 can_unfold=false />{ if assumption.is_zero { " = 0" } else { " ≠ 0" } }
                        } else {
                            { "All conditions" }
                        }
                    </span>
                    if splitting.is_some() { <span class="tag split">{ "split" }</span> }
                    { outcome(run, node) }
                </button>
            </li>
        }
    });
    let note = if nodes.len() > MOST_ROWS {
        format!("{} to {} of {}", start + 1, start + MOST_ROWS, nodes.len())
    } else {
        nodes.len().to_string()
    };
    html! {
        <section>
            <h2>{ "Cases" }<small>{ note }</small></h2>
            <ol class="tree" ref={list}>{ for rows }</ol>
        </section>
    }
}

fn outcome(run: &Run, node: &Node<'_>) -> Html {
    match node.events.last().map(|&index| &run.events[index].what) {
        None => html! { <span class="tag">{ "waiting" }</span> },
        Some(What::Solved { free, .. }) => {
            html! { <span class="tag good">{ Icon::Tick.view() }{ counted(free.len(), "parameter", "parameters") }</span> }
        }
        Some(What::Closed { .. }) => html! { <span class="tag">{ Icon::Close.view() }{ "none" }</span> },
        Some(What::Unfinished { .. }) => html! { <span class="tag bad">{ "unfinished" }</span> },
        Some(What::Branched(_)) => Html::default(),
        Some(_) => html! { <span class="tag">{ "open" }</span> },
    }
}

/// Scrolls the list alone. `scrollIntoView` would move the page as well.
fn keep_current_in_view(list: &HtmlElement) {
    use wasm_bindgen::JsCast;
    let Ok(Some(row)) = list.query_selector("[aria-current]") else { return };
    let row: HtmlElement = row.unchecked_into();
    let lowest = row.offset_top() + row.offset_height() - list.client_height();
    list.set_scroll_top(list.scroll_top().max(lowest).min(row.offset_top()));
}
