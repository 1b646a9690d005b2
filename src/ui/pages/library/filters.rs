//! The search field and the filters.

use yew::prelude::*;

use crate::ui::components::controls::{select, typed};
use crate::ui::components::request;
use crate::ui::platform::hooks::changing;
use crate::ui::platform::store::Store;
use crate::ui::state::catalogue::{Action, Catalogue, Filter, Kind, Status};

const KINDS: [(Option<Kind>, &str); 5] = [
    (None, "All"),
    (Some(Kind::Puzzle), "Puzzles"),
    (Some(Kind::Set), "Sets"),
    (Some(Kind::Draft), "Drafts"),
    (Some(Kind::Run), "Solver runs"),
];

const STATUSES: [(Option<Status>, &str); 4] = [
    (None, "Any"),
    (Some(Status::NotStarted), "Not started"),
    (Some(Status::Begun), "Begun"),
    (Some(Status::Solved), "Solved"),
];

fn change<T: 'static>(catalogue: &Store<Catalogue>, set: fn(&mut Filter, T)) -> Callback<T> {
    changing(&catalogue.filter, catalogue.on(Action::Filter), set)
}

pub fn view(catalogue: &Store<Catalogue>) -> Html {
    let filter = &catalogue.filter;
    let kinds = KINDS.map(|(kind, label)| (kind, label.to_owned())).into();
    let statuses = STATUSES.map(|(status, label)| (status, label.to_owned())).into();
    html! {
        <div class="fields filters" role="search">
            <label class="field search">
                <span>{ "Search" }</span>
                <input
                    type="search"
                    placeholder="Name, author, size, notes…"
                    autocapitalize="off"
                    value={filter.search.clone()}
                    oninput={change(catalogue, |filter, event| filter.search = typed(&event))}
                />
            </label>
            { select("Kind", kinds, &filter.kind, change(catalogue, |filter, kind| filter.kind = kind)) }
            { request::level(filter.level, change(catalogue, |filter, level| filter.level = level)) }
            { select("Progress", statuses, &filter.status, change(catalogue, |filter, status| filter.status = status)) }
        </div>
    }
}
