//! The tree of cases.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::formula::Formula;
use super::icon::Icon;
use crate::engine::{EventKind, EventReport};
use crate::ui::state::event_log::{EventLog, Node};
use crate::ui::state::words::counted;

/// Of a larger tree, only the part around the case at hand is drawn. That part moves in strides, so that
/// most steps redraw two rows.
const MOST_ROWS: usize = 60;
const STRIDE: usize = 10;

/// The tree as the first `shown` events have made it.
pub fn tree(log: &EventLog, shown: usize, current: &str, pickable: Pickable, on_pick: &Callback<PickedCase>) -> Html {
    let nodes: Vec<&Rc<Node>> =
        log.nodes.iter().filter(|node| node.origin.is_none_or(|origin| origin < shown)).collect();
    let middle = nodes.iter().position(|node| node.case == current).unwrap_or(0);
    let start = (middle / STRIDE * STRIDE).saturating_sub(MOST_ROWS / 2).min(nodes.len().saturating_sub(MOST_ROWS));
    let rows = nodes.iter().skip(start).take(MOST_ROWS).map(|&node| {
        let events = &node.events[..node.events.partition_point(|&index| index < shown)];
        let splitting = events.iter().copied().find(|&index| matches!(log.events[index].kind, EventKind::Split(_)));
        let last = events.last().map(|&index| log.events[index].clone());
        let can_pick = pickable == Pickable::All || !events.is_empty();
        html! {
            <Row
                key={node.case.as_str()}
                node={node.clone()}
                {last}
                is_split={splitting.is_some()}
                is_current={node.case == current}
                target={splitting.or(events.last().copied())}
                on_pick={can_pick.then(|| on_pick.clone())}
            />
        }
    });
    let note = if nodes.len() > MOST_ROWS {
        format!("{} to {} of {}", start + 1, start + MOST_ROWS, nodes.len())
    } else {
        nodes.len().to_string()
    };
    html! { <section><h2>{ "Cases" }<small>{ note }</small></h2><ol class="tree">{ for rows }</ol></section> }
}

/// A case that was clicked.
#[derive(Clone)]
pub struct PickedCase {
    pub case: String,
    /// Its most telling event, if it has any.
    pub event: Option<usize>,
}

/// Which cases answer a click.
#[derive(Clone, Copy, PartialEq)]
pub enum Pickable {
    All,
    /// Not those that are waiting.
    Begun,
}

#[derive(Properties, PartialEq)]
struct RowProps {
    node: Rc<Node>,
    last: Option<Rc<EventReport>>,
    is_split: bool,
    is_current: bool,
    target: Option<usize>,
    on_pick: Option<Callback<PickedCase>>,
}

#[component]
fn Row(props: &RowProps) -> Html {
    let row = use_node_ref();
    let element = row.clone();
    use_effect_with(props.is_current, move |&is_current| {
        if is_current && let Some(row) = element.cast() {
            keep_in_view(&row);
        }
    });
    let node = &props.node;
    let pick = PickedCase { case: node.case.clone(), event: props.target };
    let onclick = props.on_pick.as_ref().map(|on_pick| on_pick.reform(move |_| pick.clone()));
    html! {
        <li ref={row} style={format!("--depth:{}", node.case.matches('.').count().min(12))}>
            <button
                type="button"
                disabled={onclick.is_none()}
                {onclick}
                aria-current={props.is_current.then_some("true")}
            >
                <span class="case">{ &node.case }</span>
                <span class="assumed">
                    if let Some(assumption) = &node.assumption {
                        <Formula of={assumption.polynomial.clone()} folded_to=2 can_unfold=false />
                        <span>{ if assumption.is_zero { " = 0" } else { " ≠ 0" } }</span>
                    } else {
                        { "All conditions" }
                    }
                </span>
                { props.is_split.then(|| tag("split", None, "split")) }
                { outcome(props.last.as_deref()) }
            </button>
        </li>
    }
}

fn tag(tone: &'static str, icon: Option<Icon>, text: &str) -> Html {
    html! { <span class={classes!("tag", tone)}>{ icon.map(Icon::view) }{ text }</span> }
}

fn outcome(last: Option<&EventReport>) -> Html {
    match last.map(|event| &event.kind) {
        None => tag("", None, "waiting"),
        Some(EventKind::Solved { free, .. }) => {
            tag("good", Some(Icon::Tick), &counted(free.len(), "parameter", "parameters"))
        }
        Some(EventKind::Closed { .. }) => tag("", Some(Icon::Close), "none"),
        Some(EventKind::Unfinished { .. }) => tag("bad", None, "unfinished"),
        Some(kind) if kind.ends_case() => Html::default(),
        Some(_) => tag("", None, "open"),
    }
}

/// Scrolls the list alone. `scrollIntoView` would move the page as well.
fn keep_in_view(row: &HtmlElement) {
    let Some(list) = row.parent_element() else { return };
    let lowest = row.offset_top() + row.offset_height() - list.client_height();
    list.set_scroll_top(list.scroll_top().max(lowest).min(row.offset_top()));
}
