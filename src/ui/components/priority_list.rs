//! A solver's priority list, to be reordered.

use yew::prelude::*;

use super::controls::{icon_button, menu};
use super::icon::Icon;
use super::text::{aside, block, small};
use crate::ui::platform::hooks::changing;

/// A step's number and title.
pub type PriorityEntry = (u16, &'static str);

/// A step is added before `stop`, since nothing after that is ever reached.
pub fn priority_list(steps: &[u16], all: &[PriorityEntry], stop: Option<u16>, on_change: Callback<Vec<u16>>) -> Html {
    let steps = steps.to_vec();
    let rows = steps.iter().enumerate().map(|(place, number)| {
        let edit = |icon, label, is_enabled, edit: fn(&mut Vec<u16>, usize)| {
            icon_button(
                icon,
                label,
                is_enabled,
                changing(&steps, on_change.clone(), move |steps, _| edit(steps, place)),
            )
        };
        let title = all.iter().find(|(own, _)| own == number).map_or("A step of a later release", |(_, title)| title);
        // A file may list a step twice, and keys must differ.
        let repeats = steps[..place].iter().filter(|&own| own == number).count();
        html! {
            <li key={format!("{number} {repeats}")}>
                <div role="group" aria-label={title}>
                    <span>{ title }{ " " }{ small(&format!("module {number}")) }</span>
                    { edit(Icon::Up, "Earlier", place > 0, |steps, place| steps.swap(place, place - 1)) }
                    { edit(Icon::Down, "Later", place + 1 < steps.len(), |steps, place| steps.swap(place, place + 1)) }
                    { edit(Icon::Close, "Remove", true, |steps, place| _ = steps.remove(place)) }
                </div>
            </li>
        }
    });
    let others: Vec<PriorityEntry> = all.iter().copied().filter(|(number, _)| !steps.contains(number)).collect();
    let labels = others.iter().map(|(number, title)| format!("{title} ({number})")).collect();
    let end = steps.iter().position(|&step| Some(step) == stop).unwrap_or(steps.len());
    let add = changing(&steps, on_change.clone(), move |steps, index: usize| steps.insert(end, others[index].0));
    html! {
        <>
            { aside("In each case the first step that applies is taken, and the list starts again.") }
            <ol class="priorities" aria-label="Priority list">{ for rows }</ol>
            { block("fields", vec![menu("Add a step", labels, add)]) }
        </>
    }
}
