//! The timer. It is saved with the puzzle, but is no part of undo.

use gloo_timers::callback::Interval;
use yew::prelude::*;

use crate::ui::platform::browser::document;
use crate::ui::platform::storage::with_library;
use crate::ui::state::words::clock;

#[derive(Properties, PartialEq)]
pub struct TimerProps {
    pub record: String,
    pub is_running: bool,
    pub is_hidden: bool,
}

#[component]
pub fn Timer(props: &TimerProps) -> Html {
    let redraw = use_force_update();
    use_effect_with((props.record.clone(), props.is_running), move |(key, is_running)| {
        let key = key.clone();
        let tick = move || {
            // Only the tab in use counts, and writes.
            if !document().hidden() && document().has_focus().unwrap_or(true) {
                with_library(|library| {
                    library.update_puzzle(&key, |saved| saved.seconds = saved.seconds.saturating_add(1))
                });
                redraw.force_update();
            }
        };
        let interval = is_running.then(|| Interval::new(1000, tick));
        || drop(interval)
    });
    let seconds = with_library(|library| library.puzzle(&props.record)).map_or(0, |saved| saved.seconds);
    html! {
        if !props.is_hidden {
            { " · " }<span class="timer" role="timer" aria-label="Time">{ clock(seconds) }</span>
        }
    }
}
