//! Terms, equations and unknowns over the steps.

use std::fmt::Write;
use std::rc::Rc;

use yew::prelude::*;

use crate::solver::Size;
use crate::ui::components::text::{heading, small};
use crate::ui::state::event_log::EventLog;
use crate::ui::state::workbench::SteeredRun;
use crate::words::grouped;

const WIDTH: usize = 240;
const HEIGHT: u64 = 40;

type Measure = fn(&Size) -> usize;
const MEASURES: [(&str, Measure); 3] =
    [("Terms", |size| size.terms), ("Equations", |size| size.equations), ("Unknowns", |size| size.unknowns)];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub run: Rc<SteeredRun>,
    pub focus: usize,
}

#[component]
pub fn Plots(Props { run, focus }: &Props) -> Html {
    let outlines = use_memo(run.clone(), |run| MEASURES.map(|(_, measure)| outline(&run.log, measure)));
    let events = &run.log.events;
    let plots = MEASURES.iter().zip(&*outlines).map(|((title, measure), (outline, most))| {
        let note = format!("{} here, {} at most", grouped(measure(&events[*focus].size)), grouped(*most));
        html! {
            <figure class="plot">
                <figcaption><b>{ *title }</b>{ small(&note) }</figcaption>
                <svg viewBox="0 -1 240 42" preserveAspectRatio="none" aria-hidden="true">
                    <path d={outline.clone()} />
                    <path class="marker" d={format!("M{} -1v42", (2 * focus + 1) * WIDTH / (2 * events.len()))} />
                </svg>
            </figure>
        }
    });
    html! { <section aria-label="Size over the steps">{ heading("Size", "over all steps") }{ for plots }</section> }
}

/// The path, and the value at its top.
fn outline(log: &EventLog, measure: Measure) -> (String, usize) {
    let count = log.events.len();
    // In a long run a column shows the largest of its steps, so that no peak is lost.
    let mut columns = [0; WIDTH];
    for (column, height) in columns.iter_mut().enumerate() {
        let first = column * count / WIDTH;
        for event in &log.events[first..((column + 1) * count / WIDTH).max(first + 1)] {
            *height = measure(&event.size).max(*height);
        }
    }
    let most = columns.into_iter().max().unwrap_or(0);
    let mut path = format!("M0 {HEIGHT}");
    for height in columns {
        write!(path, "V{}h1", HEIGHT - HEIGHT * height as u64 / most.max(1) as u64).ok();
    }
    (format!("{path}V{HEIGHT}z"), most)
}
