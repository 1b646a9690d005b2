//! The workbench: the solver, steered by hand.

mod candidates;
mod case;
mod clash;
mod families;
mod plot;
mod settings;
mod steering;

use yew::prelude::*;

use crate::solver::Conclusion;
use crate::ui::components::controls::{button, file_button, icon_button, message};
use crate::ui::components::text::{aside, block};
use crate::ui::components::{Icon, Pickable, PickedCase, event_card, memo, solver_tabs, tree};
use crate::ui::platform::browser::{self, download, file_reader};
use crate::ui::platform::storage::with_library;
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::route::Route;
use crate::ui::state::workbench::{Action, Workbench};

type WorkbenchStore = Store<Workbench>;

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub record: Option<String>,
}

#[component]
pub fn WorkbenchPage(PageProps { record }: &PageProps) -> Html {
    let record = record.clone();
    let workbench = use_store(|| with_library(|library| Workbench::open(record, library)));
    let address = workbench.record_key().map(|key| Route::Workbench(Some(key.clone())));
    use_effect_with((address, workbench.destination.clone()), |(address, destination)| {
        if let Some(route) = address {
            browser::show_address(route);
        }
        if let Some(route) = destination {
            browser::go(route);
        }
    });
    let on_pick = use_memo((), |()| {
        workbench.on(|PickedCase { case, event }| event.map_or(Action::OpenCase(case), Action::Select))
    });
    let tab = use_state(|| case::Tab::Split);
    let unfolded = use_state(|| None);
    families::use_delivery(&workbench);

    let open = file_reader(workbench.on(Action::Open));
    let to_save = workbench.clone();
    let save =
        Callback::from(move |_| download("calcrostic-run.json", "application/json", &to_save.saved_run().write()));
    let buttons = vec![
        icon_button(Icon::Undo, "Undo", workbench.history.can_undo(), workbench.sends(Action::Undo)),
        icon_button(Icon::Redo, "Redo", workbench.history.can_redo(), workbench.sends(Action::Redo)),
        file_button("Open a file", open),
        button("Save the run", save),
    ];
    let log = &workbench.run().log;
    let watched = workbench.focus().map(|focus| {
        let event = &log.events[focus];
        let plots = html! { <plot::Plots run={workbench.history.present().clone()} {focus} /> };
        let pickable = if workbench.active.is_none() { Pickable::All } else { Pickable::Begun };
        let left = vec![tree(log, log.events.len(), &event.case, pickable, &on_pick), plots];
        let by_hand = html! { <steering::ByHand workbench={workbench.clone()} /> };
        let shown = event.clone();
        let card = memo(event.clone(), move || event_card(&shown));
        let right = vec![card, by_hand, case::view(&workbench, &tab)];
        block("watch", vec![block("panel", left), block("stack", right)])
    });
    // Moving through the steps changes none of these.
    let run = workbench.history.present();
    let is_active = workbench.active.is_some();
    let settings_shown = (run.clone(), workbench.steps.clone(), workbench.budgets);
    let found = (families::count(&workbench), families::are_written(&workbench));
    let summary_shown = (run.clone(), is_active, workbench.pause.clone(), found);
    let families_shown =
        (run.clone(), is_active, workbench.families.task.clone(), workbench.export.task.clone(), *unfolded);
    let summary = part(&workbench, summary_shown, |workbench| steering::summary(workbench).unwrap_or_default());
    html! {
        <div class="workbench">
            <div class="heading">
                <div>
                    <h1>{ "Solver workbench" }</h1>
                    { aside("Rational solutions of any polynomial system, by Wolf and Amadi’s method.") }
                </div>
                { block("row", buttons) }
            </div>
            { solver_tabs(&Route::Workbench(None)) }
            { part(&workbench, settings_shown, settings::view) }
            { steering::playback(&workbench) }
            { message(workbench.message.as_ref()) }
            <div role="status">{ summary }</div>
            if !is_active && run.conclusion() == Conclusion::NoRationalSolution {
                <clash::Clash setup={run.setup.clone()} />
            }
            { watched.unwrap_or_default() }
            { part(&workbench, families_shown, move |workbench| families::view(workbench, &unfolded)) }
        </div>
    }
}

fn part<Shown: PartialEq + 'static>(
    workbench: &WorkbenchStore,
    shown: Shown,
    draw: impl Fn(&WorkbenchStore) -> Html + 'static,
) -> Html {
    let workbench = workbench.clone();
    memo(shown, move || draw(&workbench))
}
