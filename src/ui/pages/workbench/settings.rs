//! The problem, the priority list and the budgets.

use yew::prelude::*;

use super::WorkbenchStore;
use crate::engine::steering::Budgets;
use crate::format::{Setup, read_unknowns};
use crate::solver::{Step, Strategy};
use crate::ui::components::controls::{button, checkbox, icon_button, menu, number_field, select, typed};
use crate::ui::components::text::{aside, block, small};
use crate::ui::components::{Icon, warnings};
use crate::ui::platform::hooks::changing;
use crate::ui::state::words::{counted, unknowns};
use crate::ui::state::workbench::{Action, EXAMPLES};

/// A text area of megabytes would make the whole page slow.
const LONGEST_SHOWN: usize = 50_000;

pub(super) fn view(workbench: &WorkbenchStore) -> Html {
    let numbers: Vec<String> = workbench.steps.iter().map(|step| step.number().to_string()).collect();
    let details = html! {
        <details>
            <summary>{ "Priority list and budgets " }{ small(&numbers.join(" ")) }</summary>
            { priority_list(workbench) }
            { budgets(workbench) }
        </details>
    };
    block("watch", vec![problem(workbench), block("", vec![options(workbench), details])])
}

fn change<Input: 'static>(workbench: &WorkbenchStore, set: fn(&mut Setup, Input)) -> Callback<Input> {
    changing(&workbench.run().setup, workbench.on(Action::Setup), set)
}

fn problem(workbench: &WorkbenchStore) -> Html {
    let text = &workbench.run().setup.problem;
    let editor = if text.len() > LONGEST_SHOWN {
        let size = counted(text.len(), "byte", "bytes");
        let clear = button("Clear", change(workbench, |setup, _| setup.problem = "".into()));
        block("row", vec![aside(&format!("A problem of {size}, too long to edit here.")), clear])
    } else {
        html! {
            <label class="field">
                <span>{ "Equations and inequalities, or a grid" }</span>
                <textarea
                    class="source"
                    spellcheck="false"
                    autocapitalize="off"
                    value={AttrValue::Rc(text.clone())}
                    rows={text.lines().count().clamp(4, 14).to_string()}
                    oninput={change(workbench, |setup, event| setup.problem = typed(&event).into())}
                />
            </label>
        }
    };
    let note = workbench
        .is_too_large_to_store()
        .then(|| aside("This run is too large to be stored, so it goes when the tab closes. Save it as a file."));
    block("", vec![editor, reading(workbench), note.unwrap_or_default()])
}

/// How a system is read. What cannot be read at all is reported when it is run, and not at each key.
fn reading(workbench: &WorkbenchStore) -> Html {
    let Setup { problem, notation, .. } = &workbench.run().setup;
    let read = workbench.grid.is_none().then(|| read_unknowns(problem, *notation).ok()).flatten();
    let names = read.as_ref().map(|read| aside(&unknowns(&read.value)));
    block("", vec![names.unwrap_or_default(), warnings(read.iter().flat_map(|read| &read.warnings))])
}

fn options(workbench: &WorkbenchStore) -> Html {
    let setup = &workbench.run().setup;
    let strategies = vec![(Strategy::Paper, "The paper’s".to_owned()), (Strategy::General, "General".to_owned())];
    let fields = vec![
        menu(
            "Example",
            EXAMPLES.iter().map(|example| example.title.to_owned()).collect(),
            workbench.on(Action::Example),
        ),
        select("Strategy", strategies, &setup.strategy, change(workbench, |setup, strategy| setup.strategy = strategy)),
    ];
    let zeros =
        checkbox("Cells may be 0", setup.allow_zero, change(workbench, |setup, allow| setup.allow_zero = allow));
    block("", std::iter::once(block("fields", fields)).chain(workbench.grid.is_some().then_some(zeros)).collect())
}

pub(super) fn titled(step: Step) -> String {
    format!("{} ({})", step.title(), step.number())
}

fn priority_list(workbench: &WorkbenchStore) -> Html {
    let rows = workbench.steps.iter().enumerate().map(|(place, step)| {
        let edit = |icon, label, is_enabled, edit: fn(&mut Vec<Step>, usize)| {
            let onclick = changing(&workbench.steps, workbench.on(Action::Steps), move |steps, _| edit(steps, place));
            icon_button(icon, label, is_enabled, onclick)
        };
        let has_later = place + 1 < workbench.steps.len();
        html! {
            <li key={step.number()}>
                <div role="group" aria-label={step.title()}>
                    <span>{ step.title() }{ " " }{ small(&format!("module {}", step.number())) }</span>
                    { edit(Icon::Up, "Earlier", place > 0, |steps, place| steps.swap(place, place - 1)) }
                    { edit(Icon::Down, "Later", has_later, |steps, place| steps.swap(place, place + 1)) }
                    { edit(Icon::Close, "Remove", true, |steps, place| _ = steps.remove(place)) }
                </div>
            </li>
        }
    });
    let others: Vec<Step> = Step::ALL.iter().copied().filter(|step| !workbench.steps.contains(step)).collect();
    let (labels, steps) = (others.iter().copied().map(titled).collect(), workbench.steps.clone());
    // Nothing after a stop is ever reached.
    let end = steps.iter().position(|&step| step == Step::Stop).unwrap_or(steps.len());
    let add = workbench
        .on(move |index: usize| Action::Steps([&steps[..end], &others[index..=index], &steps[end..]].concat()));
    html! {
        <>
            { aside("In each case the first step that applies is taken, and the list starts again.") }
            <ol class="priorities" aria-label="Priority list">{ for rows }</ol>
            { block("fields", vec![menu("Add a step", labels, add)]) }
        </>
    }
}

fn budgets(workbench: &WorkbenchStore) -> Html {
    let field = |label, most, part: fn(&mut Budgets) -> &mut u32| {
        let mut budgets = workbench.budgets;
        let on_change = changing(&budgets, workbench.on(Action::Budgets), move |budgets, value: Option<u32>| {
            *part(budgets) = value.unwrap_or(*part(&mut Budgets::default()));
        });
        number_field(label, Some(*part(&mut budgets)), 1..=most, "", on_change)
    };
    let fields = vec![
        field("Seconds a run", 86_400, |budgets| &mut budgets.seconds),
        field("Terms", 20_000_000, |budgets| &mut budgets.terms),
        field("Memory, MB", 2000, |budgets| &mut budgets.megabytes),
        field("Work a case, 10⁶", 1_000_000, |budgets| &mut budgets.work),
    ];
    block("fields budgets", fields)
}
