//! A table that scrolls within its own frame.

use yew::prelude::*;

/// The first cell of each row heads it.
pub fn table(label: &'static str, head: Vec<Html>, rows: Vec<Vec<Html>>) -> Html {
    let cell = |is_heading: bool, content: Html| html! { <@{if is_heading { "th" } else { "td" }}>{ content }</@> };
    let row = |is_head: bool, cells: Vec<Html>| {
        let cells = cells.into_iter().enumerate().map(|(column, content)| cell(is_head || column == 0, content));
        html! { <tr>{ for cells }</tr> }
    };
    html! {
        <div class="table" role="region" aria-label={label} tabindex="0">
            <table>
                <thead>{ row(true, head) }</thead>
                <tbody>{ for rows.into_iter().map(|cells| row(false, cells)) }</tbody>
            </table>
        </div>
    }
}
