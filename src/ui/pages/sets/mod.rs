//! Sets of puzzles, for a lesson or a contest.

mod handing_out;
mod puzzles;
mod recipe;

use yew::prelude::*;

use super::undo::undo_buttons;
use crate::ui::components::controls::{button, message, text_field};
use crate::ui::platform::browser::{self, cores};
use crate::ui::platform::hooks::use_listener;
use crate::ui::platform::storage::with_library;
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::library::{Record, SavedSet, SeriesName};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::sets::{Action, Order, SetMaker};
use crate::ui::state::words::{counted, set_title};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub record: Option<String>,
}

#[component]
pub fn SetsPage(props: &Props) -> Html {
    let record = props.record.clone();
    let maker = use_store(|| with_library(|library| SetMaker::open(record, cores(), library)));
    use_listener(browser::window().into(), "storage", maker.sends(Action::Refresh));
    use_effect_with(maker.key.clone(), |key| {
        if key.is_some() {
            browser::show_address(&Route::Sets(key.clone()));
            browser::focus_if_lost("h1");
        }
    });
    let status = html! {
        <>
            <div class="making">{ maker.order.as_ref().map(|order| progress(&maker, order)) }</div>
            { message(maker.message.as_ref()) }
        </>
    };
    match &maker.key {
        Some(key) => editor(&maker, key, status),
        None => start(&maker, status),
    }
}

fn progress(maker: &Store<SetMaker>, order: &Order) -> Html {
    html! {
        <p class="callout working" role="status">
            <span class="spinner" />
            <span>{ format!("{} of {} made…", order.made().count(), order.wanted()) }</span>
            { button("Stop", maker.sends(Action::Stop)) }
        </p>
    }
}

fn start(maker: &Store<SetMaker>, status: Html) -> Html {
    let sets: Vec<_> =
        with_library(|library| library.all::<SavedSet>().filter(|(_, set)| !set.content.is_received).collect());
    let rows = sets.iter().map(|(key, Record { name, content: set, .. })| {
        html! {
            <li>
                <a href={Route::Sets(Some(key.clone())).to_string()}>{ set_title(name) }</a>
                <small>{ counted(set.puzzles.len(), "puzzle", "puzzles") }</small>
            </li>
        }
    });
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ "Sets" }</h1>
                    <p class="aside">{ "Puzzles for a lesson or a contest: one link for the class, or sheets to print." }</p>
                </div>
            </div>
            { status }
            <div class="columns">
                <section>
                    <h2>{ "A new set" }</h2>
                    <recipe::Recipe label="Make the set" dispatch={&maker.dispatch} />
                    <p class="aside">
                        { "Or select puzzles in the " }<a href={Route::Library.to_string()}>{ "library" }</a>
                        { ", or make a " }<a href={Route::Batch.to_string()}>{ "batch" }</a>
                        { ", and press “Make a set” there." }
                    </p>
                </section>
                if !sets.is_empty() {
                    <section>
                        <h2>{ "Your sets" }</h2>
                        <ul class="shelf">{ for rows }</ul>
                    </section>
                }
            </div>
        </>
    }
}

fn editor(maker: &Store<SetMaker>, key: &str, status: Html) -> Html {
    let has_puzzles = !maker.set().puzzles.is_empty();
    let as_student = Route::Play(Source::Series(SeriesName::Set(key.to_owned()), None));
    html! {
        <>
            <h1 class="unseen" tabindex="-1">{ set_title(&maker.title) }</h1>
            <div class="heading set-heading">
                { text_field("Title of the set", &maker.title, maker.on(Action::Rename)) }
                <div class="row">
                    { undo_buttons(maker) }
                    if has_puzzles {
                        <a class="button" href={as_student.to_string()}>{ "Try it as a student" }</a>
                    }
                </div>
            </div>
            { status }
            <div class="columns set">
                <section aria-label="Puzzles">
                    <puzzles::Puzzles puzzles={maker.set().puzzles.clone()} dispatch={&maker.dispatch} />
                    <details>
                        <summary>{ "Add puzzles" }</summary>
                        <recipe::Recipe label="Add them" dispatch={&maker.dispatch} />
                    </details>
                </section>
                <div class="panel">
                    if has_puzzles {
                        { handing_out::view(maker) }
                    }
                </div>
            </div>
        </>
    }
}
