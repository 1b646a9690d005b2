//! The library: puzzles, drafts, and what is kept aside.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::ui::components::controls::{button, file_button, typed};
use crate::ui::platform::browser::{self, download, local_time, read_file};
use crate::ui::platform::hooks::use_listener;
use crate::ui::platform::notices::{Notice, notify};
use crate::ui::platform::storage::with_library;
use crate::ui::state::library::{Content, Library, Record, Slot, Unreadable};
use crate::ui::state::play::Progress;
use crate::ui::state::route::{Route, Source};
use crate::ui::state::stage::Stage;
use crate::ui::state::words::{clock, counted, shape};

const PAGE: usize = 50;

#[component]
pub fn LibraryPage() -> Html {
    let redraw = use_force_update();
    let changed = Callback::from(move |()| redraw.force_update());
    use_listener(browser::window().into(), "storage", changed.reform(drop));
    let shown = use_state(|| PAGE);
    let slots = with_library(|library| library.list());
    let (readable, aside): (Vec<_>, Vec<_>) = slots.into_iter().partition(|slot| slot.1.as_ref().is_some());
    let entry = |(key, slot): &(String, Slot<Record>)| html! { <Entry key={key.clone()} record={key.clone()} slot={slot.clone()} changed={changed.clone()} /> };

    let after_restore = changed.clone();
    let restore = Callback::from(move |file| {
        let changed = after_restore.clone();
        spawn_local(async move {
            let restored = read_file(file).await.and_then(|text| with_library(|library| library.restore(&text)));
            notify(Notice::lasting(
                restored.map_or_else(|cause| format!("{cause} Nothing was changed."), |restored| restored.to_string()),
            ));
            changed.emit(());
        });
    });
    let backup = Callback::from(|_| {
        download("calcrostic-backup.json", "application/json", &with_library(|library| library.backup()))
    });
    let (more, count) = (shown.setter(), *shown);
    html! {
        <>
            <div class="heading">
                <div><h1>{ "Library" }</h1><p class="aside">{ "Kept in this browser only. A backup takes it elsewhere." }</p></div>
                <div class="row">
                    <a class="button" href={Route::Studio(Some((Route::NEW_DRAFT.to_owned(), Stage::Operators))).to_string()}>{ "New draft" }</a>
                    { button("Download a backup", backup) }
                    { file_button("Restore a backup", restore) }
                </div>
            </div>
            if readable.is_empty() { <p class="prose">{ "Nothing yet. Each puzzle you play and each draft you change is kept here." }</p> }
            <ul class="shelf">{ for readable.iter().take(count).map(entry) }</ul>
            if readable.len() > count { <div class="row">{ button("Show more", Callback::from(move |_| more.set(count + 4 * PAGE))) }</div> }
            if !aside.is_empty() {
                <section>
                    <h2>{ "Kept aside" }</h2>
                    <p>{ "These cannot be opened. They stay as they are, and go into every backup." }</p>
                    <ul class="shelf">{ for aside.iter().map(entry) }</ul>
                </section>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct EntryProps {
    record: String,
    slot: Slot<Record>,
    changed: Callback<()>,
}

#[component]
fn Entry(EntryProps { record: key, slot, changed }: &EntryProps) -> Html {
    let new_name = use_state(|| None::<String>);
    use_effect_with(new_name.is_some(), |&is_renaming| {
        if is_renaming {
            browser::focus(".shelf input");
        }
    });
    let act = |work: fn(&mut Library, &str)| {
        let key = key.clone();
        changed.reform(move |_| with_library(|library| work(library, &key)))
    };
    let Slot::Holds(record) = slot else {
        let cause = if *slot == Slot::Unreadable(Unreadable::Newer) {
            "From a newer release; update the app to open it."
        } else {
            "Damaged."
        };
        let save = act(|library, key| {
            download(&format!("{key}.json"), "application/json", &library.text(key).unwrap_or_default())
        });
        return html! { <li><div><b>{ key }</b><p class="aside">{ cause }</p></div><div class="row">{ button("Download", save) }</div></li> };
    };

    let (to_delete, name, after_undo) = (key.clone(), record.name.clone(), changed.clone());
    let delete = changed.reform(move |_| {
        let Some(text) = with_library(|library| library.delete(&to_delete)) else { return };
        let (key, changed) = (to_delete.clone(), after_undo.clone());
        notify(Notice::lasting(format!("Deleted “{name}”.")).with_action("Undo", move || {
            with_library(|library| library.put_back(&key, text.clone()));
            changed.emit(());
        }));
    });
    let (to_rename, typing, start, current) = (key.clone(), new_name.clone(), new_name.setter(), record.name.clone());
    let onsubmit = changed.reform(move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(name) = typing.as_deref().map(str::trim).filter(|name| !name.is_empty()) {
            with_library(|library| library.update(&to_rename, |record| name.clone_into(&mut record.name)));
        }
        typing.set(None);
    });
    let (route, facts) = describe(key, record);
    let setter = new_name.setter();
    html! {
        <li>
            <div>
                if let Some(value) = (*new_name).clone() {
                    <form class="row" {onsubmit}>
                        <input type="text" aria-label="Name" maxlength="200" {value} oninput={move |event| setter.set(Some(typed(&event)))} />
                        <button type="submit">{ "Save" }</button>
                    </form>
                } else {
                    <a href={route.to_string()}>{ &record.name }</a>
                }
                <p class="aside">{ facts }{ " · " }<time>{ local_time(record.updated) }</time></p>
            </div>
            <div class="row" role="group" aria-label={record.name.clone()}>
                { button("Rename", Callback::from(move |_| start.set(Some(current.clone())))) }
                { button("Duplicate", act(Library::duplicate)) }
                { button("Delete", delete) }
            </div>
        </li>
    }
}

fn describe(key: &str, record: &Record) -> (Route, String) {
    match &record.content {
        Content::Draft(draft) => {
            let stage = draft.furthest_stage();
            (
                Route::Studio(Some((key.to_owned(), stage))),
                format!("Draft · {} · at step “{}”", shape(draft.frame()), stage.title()),
            )
        }
        Content::Run(run) => (
            Route::Workbench(Some(key.to_owned())),
            format!("Solver run · {}", counted(run.moves.len(), "step", "steps")),
        ),
        Content::Puzzle(saved) => {
            let entries = &saved.attempt.entries;
            let state = match entries.len() {
                0 => "not started".to_owned(),
                _ if Progress::new(&saved.puzzle, entries).is_solved => format!("solved in {}", clock(saved.seconds)),
                count => format!("{count} of {} letters", saved.puzzle.letters().len()),
            };
            let level = saved.level.map(|level| format!(" · {level}")).unwrap_or_default();
            (
                Route::Play(Source::Stored(key.to_owned())),
                format!("Puzzle · {}{level} · {state}", shape(saved.puzzle.board().frame())),
            )
        }
    }
}
