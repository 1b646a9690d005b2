//! The sets that a student was given, and the way in for one that comes as a file.

use yew::prelude::*;

use crate::format::read_set;
use crate::ui::components::controls::{file_button, message};
use crate::ui::platform::browser::{file_reader, go};
use crate::ui::platform::storage::with_library;
use crate::ui::state::language::say;
use crate::ui::state::library::SeriesName;
use crate::ui::state::route::{Route, Source};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Sets(Props { children }: &Props) -> Html {
    let refusal = use_state(|| None);
    let setter = refusal.setter();
    let on_read = Callback::from(move |text: Result<String, String>| {
        match text.and_then(|text| read_set(&text).map_err(|error| error.to_string())) {
            Ok(Some(set)) => {
                let key = with_library(|library| library.receive_set(set));
                go(&Route::Play(Source::Series(SeriesName::Set(key), None)));
            }
            Ok(None) => setter.set(Some(say!("learn-no-set"))),
            Err(cause) => setter.set(Some(say!("learn-bad-set", cause = cause))),
        }
    });
    html! {
        <section>
            <h2>{ say!("learn-sets") }</h2>
            { children.clone() }
            <p class="aside">{ say!("learn-sets-note") }</p>
            { file_button(&say!("learn-open-set"), file_reader(on_read)) }
            { message(refusal.as_ref()) }
        </section>
    }
}
