//! One step of an explanation, drawn: the sum in columns with its carries, the table as a table.

use yew::prelude::*;

use crate::deduce::{Deduction, Fact, Table, WrittenSum};
use crate::ui::state::language::say;
use crate::ui::state::words::unbroken;

/// What to look at. The table, whose rows follow the first line of the reason, is left for [`working`].
pub fn reason(step: &Deduction) -> Html {
    html! { <p>{ unbroken(step.opening()) }</p> }
}

/// The cases or the chain.
pub fn working(step: &Deduction) -> Html {
    let links = step.chain.iter().map(|link| html! { <li>{ reason(link) }<p>{ unbroken(&link.conclusion) }</p></li> });
    html! {
        <>
            { for step.table.as_ref().map(cases) }
            if !step.chain.is_empty() {
                <ol class="chain">{ for links }</ol>
            }
        </>
    }
}

fn cases(table: &Table) -> Html {
    let rows = table.rows.iter().map(|row| {
        let cells = (0..table.headings.len()).map(|column| html! { <td>{ row.cells.get(column) }</td> });
        html! { <tr class={row.fits.then_some("fits")}>{ for cells }<td>{ &row.verdict }</td></tr> }
    });
    html! {
        <table class="cases">
            <thead>
                <tr>
                    { for table.headings.iter().map(|heading| html! { <th scope="col">{ heading }</th> }) }
                    <th scope="col"><span class="unseen">{ say!("cases-verdict") }</span></th>
                </tr>
            </thead>
            <tbody>{ for rows }</tbody>
        </table>
    }
}

/// The step's sum, if it has one. The carries that the step finds appear once it `is_concluded`.
pub fn written_sum(step: &Deduction, is_concluded: bool) -> Html {
    let Some(sum) = &step.sum else { return Html::default() };
    let found = |place: usize| {
        step.gained.iter().filter(|_| is_concluded).find_map(|fact| match fact {
            Fact::Carry { line, place: own, values, .. } if (*line, *own) == (sum.line, place) && values.len() == 1 => {
                values.first().copied()
            }
            _ => None,
        })
    };
    let carries = (0..sum.carries.len()).map(|place| sum.carries[place].or_else(|| found(place)));
    // A carry stands over the column that it goes into.
    let carries = carries.rev().map(|carry| carry.map_or(' ', |carry| char::from(b'0' + carry))).chain([' ']);
    let above = sum.rows.iter().enumerate().map(|(index, word)| {
        let sign = if sum.is_product { '×' } else { '+' };
        row(sum, "", (index > 0).then_some(sign), word)
    });
    // The sentences say all of it, so a screen reader is spared the single symbols.
    html! {
        <div class="written-sum" aria-hidden="true">
            { row(sum, "carries", None, &carries.collect::<String>()) }
            { for above }
            { row(sum, "result", None, &sum.result) }
        </div>
    }
}

fn row(sum: &WrittenSum, class: &'static str, sign: Option<char>, word: &str) -> Html {
    let square = |place: usize| {
        let symbol = word.chars().rev().nth(place);
        let is_letter = symbol.is_some_and(char::is_alphabetic);
        let class = classes!(sum.places.contains(&place).then_some("at-hand"), is_letter.then_some("letter"));
        html! { <span {class}>{ symbol }</span> }
    };
    html! { <div {class}><span>{ sign }</span>{ for (0..=sum.carries.len()).rev().map(square) }</div> }
}
