//! The problem, the priority list and the budgets.

use yew::prelude::*;

use super::Bench;
use crate::engine::steering::Budgets;
use crate::format::Setup;
use crate::solver::{Step, Strategy};
use crate::ui::components::Icon;
use crate::ui::components::controls::{button, checkbox, icon_button, menu, number_field, select, typed};
use crate::ui::components::text::{aside, block, small};
use crate::ui::state::words::counted;
use crate::ui::state::workbench::{Action, EXAMPLES};

/// A text area of megabytes would make the whole page slow.
const LONGEST_SHOWN: usize = 50_000;

pub(super) fn view(bench: &Bench) -> Html {
    let numbers: Vec<String> = bench.steps.iter().map(|step| step.number().to_string()).collect();
    let details = html! {
        <details>
            <summary>{ "Priority list and budgets " }{ small(&numbers.join(" ")) }</summary>
            { priority_list(bench) }
            { budgets(bench) }
        </details>
    };
    block("watch", vec![problem(bench), block("", vec![options(bench), details])])
}

fn change<Input: 'static>(bench: &Bench, change: fn(&mut Setup, Input)) -> Callback<Input> {
    let setup = bench.work().setup.clone();
    bench.on(move |input| {
        let mut setup = setup.clone();
        change(&mut setup, input);
        Action::Setup(setup)
    })
}

fn problem(bench: &Bench) -> Html {
    let text = &bench.work().setup.problem;
    let editor = if text.len() > LONGEST_SHOWN {
        let size = counted(text.len(), "byte", "bytes");
        let clear = button("Clear", change(bench, |setup, _| setup.problem = "".into()));
        block("row", vec![aside(&format!("A problem of {size}, too long to edit here.")), clear])
    } else {
        html! {
            <label class="field">
                <span>{ "Equations and inequalities, or a grid" }</span>
                <textarea class="source" spellcheck="false" autocapitalize="off" value={AttrValue::Rc(text.clone())}
                    rows={text.lines().count().clamp(4, 14).to_string()} oninput={change(bench, |setup, event| setup.problem = typed(&event).into())} />
            </label>
        }
    };
    let note = bench.is_too_large_to_keep().then(|| aside("This run is too large for the library. Save it as a file."));
    block("", std::iter::once(editor).chain(note).collect())
}

fn options(bench: &Bench) -> Html {
    let setup = &bench.work().setup;
    let strategies = vec![(Strategy::Paper, "The paper’s".to_owned()), (Strategy::General, "General".to_owned())];
    let fields = vec![
        menu("Example", EXAMPLES.iter().map(|example| example.0.to_owned()).collect(), bench.on(Action::Example)),
        select("Strategy", strategies, &setup.strategy, change(bench, |setup, strategy| setup.strategy = strategy)),
    ];
    let zeros = checkbox("Cells may be 0", setup.allow_zero, change(bench, |setup, allow| setup.allow_zero = allow));
    block("", std::iter::once(block("fields", fields)).chain(bench.grid.is_some().then_some(zeros)).collect())
}

pub(super) fn titled(step: Step) -> String {
    format!("{} ({})", step.title(), step.number())
}

fn priority_list(bench: &Bench) -> Html {
    let rows = bench.steps.iter().enumerate().map(|(place, step)| {
        let edit = |icon, label, is_enabled, edit: fn(&mut Vec<Step>, usize)| {
            let steps = bench.steps.clone();
            let onclick = bench.on(move |_| {
                let mut steps = steps.clone();
                edit(&mut steps, place);
                Action::Steps(steps)
            });
            icon_button(icon, label, is_enabled, onclick)
        };
        html! {
            <li key={step.number()}>
                <div role="group" aria-label={step.title()}>
                    <span>{ step.title() }{ " " }{ small(&format!("module {}", step.number())) }</span>
                    { edit(Icon::Up, "Earlier", place > 0, |steps, place| steps.swap(place, place - 1)) }
                    { edit(Icon::Down, "Later", place + 1 < bench.steps.len(), |steps, place| steps.swap(place, place + 1)) }
                    { edit(Icon::Close, "Remove", true, |steps, place| _ = steps.remove(place)) }
                </div>
            </li>
        }
    });
    let others: Vec<Step> = Step::ALL.iter().copied().filter(|step| !bench.steps.contains(step)).collect();
    let (labels, steps) = (others.iter().copied().map(titled).collect(), bench.steps.clone());
    // Nothing after a stop is ever reached.
    let end = steps.iter().position(|&step| step == Step::Stop).unwrap_or(steps.len());
    let add =
        bench.on(move |index: usize| Action::Steps([&steps[..end], &others[index..=index], &steps[end..]].concat()));
    html! {
        <>
            { aside("In each case the first step that applies is taken, and the list starts again.") }
            <ol class="priorities" aria-label="Priority list">{ for rows }</ol>
            { block("fields", vec![menu("Add a step", labels, add)]) }
        </>
    }
}

fn budgets(bench: &Bench) -> Html {
    let field = |label, most, part: fn(&mut Budgets) -> &mut u32| {
        let budgets = bench.budgets;
        let on_change = bench.on(move |value: Option<u32>| {
            let mut budgets = budgets;
            *part(&mut budgets) = value.unwrap_or(*part(&mut Budgets::default()));
            Action::Budgets(budgets)
        });
        number_field(label, Some(*part(&mut { budgets })), 1..=most, "", on_change)
    };
    let fields = vec![
        field("Seconds a run", 86_400, |budgets| &mut budgets.seconds),
        field("Terms", 20_000_000, |budgets| &mut budgets.terms),
        field("Memory, MB", 2000, |budgets| &mut budgets.megabytes),
        field("Work a case, 10⁶", 1_000_000, |budgets| &mut budgets.work),
    ];
    block("fields budgets", fields)
}
