//! The scratch pad. It is saved with the puzzle, but is no part of undo.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::ui::platform::browser::window;
use crate::ui::platform::hooks::use_listener;
use crate::ui::platform::storage::with_library;
use crate::ui::state::language::say;

#[derive(Properties, PartialEq)]
pub struct NotesProps {
    pub record: String,
}

#[component]
pub fn Notes(NotesProps { record }: &NotesProps) -> Html {
    let redraw = use_force_update();
    let on_other_tab = redraw.clone();
    use_listener(window().into(), "storage", Callback::from(move |_| on_other_tab.force_update()));
    let key = record.clone();
    let oninput = move |event: InputEvent| {
        let notes = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        with_library(|library| library.update_puzzle(&key, |saved| saved.notes = notes));
        redraw.force_update();
    };
    let value = with_library(|library| library.puzzle(record)).map(|saved| saved.notes).unwrap_or_default();
    html! {
        <section class="notes">
            <h2 id="scratch">{ say!("scratch-pad") }</h2>
            <textarea
                aria-labelledby="scratch"
                rows="2"
                maxlength="20000"
                spellcheck="false"
                autocapitalize="off"
                {value}
                {oninput}
            />
        </section>
    }
}
