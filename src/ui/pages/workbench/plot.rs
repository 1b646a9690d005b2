//! Terms, equations and unknowns over the steps.

use std::fmt::Write;

use yew::prelude::*;

use crate::solver::Size;
use crate::ui::components::text::{heading, small};
use crate::ui::state::event_log::EventLog;
use crate::words::grouped;

const WIDTH: usize = 240;
const HEIGHT: u64 = 40;

type Measure = fn(&Size) -> usize;
const MEASURES: [(&str, Measure); 3] =
    [("Terms", |size| size.terms), ("Equations", |size| size.equations), ("Unknowns", |size| size.unknowns)];

pub(super) fn view(log: &EventLog, focus: usize) -> Html {
    let count = log.events.len();
    let plots = MEASURES.map(|(title, measure)| {
        // In a long run a column shows the largest of its steps, so that no peak is lost.
        let mut columns = [0; WIDTH];
        for (column, height) in columns.iter_mut().enumerate() {
            let first = column * count / WIDTH;
            for event in &log.events[first..((column + 1) * count / WIDTH).max(first + 1)] {
                *height = measure(&event.size).max(*height);
            }
        }
        let most = columns.into_iter().max().unwrap_or(0);
        let mut outline = format!("M0 {HEIGHT}");
        for height in columns {
            write!(outline, "V{}h1", HEIGHT - HEIGHT * height as u64 / most.max(1) as u64).ok();
        }
        let note = format!("{} here, {} at most", grouped(measure(&log.events[focus].size)), grouped(most));
        html! {
            <figure class="plot">
                <figcaption><b>{ title }</b>{ small(&note) }</figcaption>
                <svg viewBox="0 -1 240 42" preserveAspectRatio="none" aria-hidden="true">
                    <path d={format!("{outline}V{HEIGHT}z")} />
                    <path class="marker" d={format!("M{} -1v42", (2 * focus + 1) * WIDTH / (2 * count))} />
                </svg>
            </figure>
        }
    });
    html! { <section aria-label="Size over the steps">{ heading("Size", "over all steps") }{ for plots }</section> }
}
