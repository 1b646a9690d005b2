//! The library: puzzles, drafts, solver runs, and what is kept aside.

mod filters;
mod persistence;
mod row;
mod selection;

use std::cmp::Ordering;

use yew::prelude::*;

use crate::ui::components::controls::{button, file_button};
use crate::ui::platform::browser::{self, download, file_reader};
use crate::ui::platform::hooks::use_listener;
use crate::ui::platform::persistence::download_backup;
use crate::ui::platform::storage::{self, with_library};
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::catalogue::{Action, Catalogue, Deletion};
use crate::ui::state::library::Unreadable;
use crate::ui::state::route::Route;
use crate::ui::state::stage::Stage;
use crate::ui::state::words::counted;

#[component]
pub fn LibraryPage() -> Html {
    let catalogue = use_store(|| with_library(|library| Catalogue::open(library)));
    use_listener(browser::window().into(), "storage", catalogue.sends(Action::Refresh));
    let restore = file_reader(catalogue.on(Action::Restore));
    // Deleting and undoing take away the button that was pressed.
    let deletions = catalogue.deletions.len();
    let deletions_before = use_mut_ref(|| deletions);
    use_effect_with(deletions, move |&deletions| match deletions.cmp(&deletions_before.replace(deletions)) {
        Ordering::Greater => browser::focus_if_lost(".deletion button"),
        Ordering::Less => browser::focus_if_lost(".selection input"),
        Ordering::Equal => {}
    });
    let new_draft = Route::studio(Route::NEW_DRAFT.to_owned(), Stage::Operators);
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ "Library" }</h1>
                    <p class="aside">{ "Kept in this browser only. A backup takes it elsewhere." }</p>
                    if storage::fault().is_none() {
                        <persistence::Persistence />
                    }
                </div>
                <div class="row">
                    <a class="button" href={new_draft.to_string()}>{ "New draft" }</a>
                    { button("Download a backup", Callback::from(|_| download_backup())) }
                    { file_button("Restore a backup", restore) }
                </div>
            </div>
            <div role="status">
                if let Some(message) = &catalogue.message {
                    <p class="callout">{ message }</p>
                }
            </div>
            if catalogue.items.is_empty() {
                <p class="prose">{ "The library is empty. Each puzzle you play and each draft you change is kept here." }</p>
            } else {
                { list(&catalogue) }
            }
            if !catalogue.unreadable.is_empty() {
                { kept_aside(&catalogue.unreadable) }
            }
            <div class="deletion" role="status">
                if let Some(deletion) = catalogue.deletions.last() {
                    <p class="callout summary">
                        { deleted(deletion) }
                        { button("Undo", catalogue.sends(Action::UndoDelete)) }
                    </p>
                }
            </div>
        </>
    }
}

fn deleted(deletion: &Deletion) -> String {
    match deletion.records.len() {
        1 => format!("Deleted “{}”.", deletion.name),
        count => format!("Deleted {}.", counted(count, "record", "records")),
    }
}

fn list(catalogue: &Store<Catalogue>) -> Html {
    let rows = catalogue.matching.iter().take(catalogue.shown).map(|item| {
        let is_selected = catalogue.selected.contains(&item.key);
        html! { <row::Row key={item.key.as_str()} {item} {is_selected} dispatch={&catalogue.dispatch} /> }
    });
    html! {
        <>
            { filters::view(catalogue) }
            { selection::view(catalogue) }
            <ul class="shelf records">{ for rows }</ul>
            if catalogue.matching.len() > catalogue.shown {
                <div class="row">{ button("Show more", catalogue.sends(Action::ShowMore)) }</div>
            }
        </>
    }
}

fn kept_aside(records: &[(String, Unreadable)]) -> Html {
    let rows = records.iter().map(|(key, why)| {
        let cause = match why {
            Unreadable::Newer => "From a newer release; update the app to open it.",
            Unreadable::Damaged => "Damaged.",
        };
        let to_save = key.clone();
        let save = Callback::from(move |_| {
            let text = with_library(|library| library.text(&to_save)).unwrap_or_default();
            download(&format!("{to_save}.json"), "application/json", &text);
        });
        html! {
            <li>
                <div><b>{ key }</b><p class="aside">{ cause }</p></div>
                <div class="row">{ button("Download", save) }</div>
            </li>
        }
    });
    html! {
        <section class="prose">
            <h2>{ "Kept aside" }</h2>
            <p>{ "These cannot be opened. They stay as they are, and go into every backup." }</p>
            <ul class="shelf">{ for rows }</ul>
        </section>
    }
}
