//! The timer. It is saved with the puzzle, but is no part of undo.

use std::cell::Cell;

use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use yew::prelude::*;

use crate::ui::platform::browser::{document, window};
use crate::ui::platform::storage::with_library;
use crate::ui::state::language::say;
use crate::ui::state::words::clock;

/// The time is stored when the student acts in this tab or leaves it, and never by the clock. A record is
/// written whole, and a tab learns of another's writes late, so a tick could undo a digit entered elsewhere.
const SAVING_EVENTS: [&str; 5] = ["keyup", "pointerup", "blur", "visibilitychange", "pagehide"];

#[derive(Properties, PartialEq)]
pub struct TimerProps {
    pub record: String,
    pub is_running: bool,
    pub is_hidden: bool,
}

#[component]
pub fn Timer(props: &TimerProps) -> Html {
    let redraw = use_force_update();
    let unsaved = use_memo(props.record.clone(), |_| Cell::new(0_u32));
    let (counted, stored) = (unsaved.clone(), unsaved.clone());
    use_effect_with((props.record.clone(), props.is_running), move |(key, is_running)| {
        let key = key.clone();
        let save = move || {
            let seconds = stored.take();
            if seconds > 0 {
                with_library(|library| {
                    library.update_puzzle(&key, |saved| saved.seconds = saved.seconds.saturating_add(seconds))
                });
            }
        };
        let listeners = SAVING_EVENTS.map(|name| {
            let save = save.clone();
            EventListener::new(&window(), name, move |_| save())
        });
        let tick = move || {
            // Only the tab in use counts.
            if !document().hidden() && document().has_focus().unwrap_or(true) {
                counted.set(counted.get() + 1);
                redraw.force_update();
            }
        };
        let interval = is_running.then(|| Interval::new(1000, tick));
        move || {
            drop((interval, listeners));
            save();
        }
    });
    let saved = with_library(|library| library.puzzle(&props.record)).map_or(0, |saved| saved.seconds);
    html! {
        if !props.is_hidden {
            { " · " }
            <span class="timer" role="timer" aria-label={say!("time")}>{ clock(saved.saturating_add(unsaved.get())) }</span>
        }
    }
}
