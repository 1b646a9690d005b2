//! Small additions to Yew.

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Event, EventTarget};
use yew::prelude::*;

/// Listens for as long as the component lives. The handler is that of the first drawing.
#[hook]
pub fn use_listener(target: EventTarget, name: &'static str, handler: Callback<Event>) {
    use_effect_with((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&target, name, options, move |event| handler.emit(event.clone()));
        || drop(listener)
    });
}

/// A callback that sends a copy of `settings`, into which `set` has put its input.
pub fn changing<Settings: Clone + 'static, Input: 'static>(
    settings: &Settings,
    on_change: Callback<Settings>,
    set: impl Fn(&mut Settings, Input) + 'static,
) -> Callback<Input> {
    let settings = settings.clone();
    on_change.reform(move |input| {
        let mut settings = settings.clone();
        set(&mut settings, input);
        settings
    })
}

/// For a button that does something else when it is pressed again: the second click of a double click is passed over.
pub fn once(onclick: Callback<MouseEvent>) -> Callback<MouseEvent> {
    onclick.when(|click: MouseEvent| (click.detail() < 2).then_some(click))
}

pub trait When<Output> {
    /// A callback that passes on what `filter` makes of its input, if anything.
    fn when<Input: 'static>(&self, filter: impl Fn(Input) -> Option<Output> + 'static) -> Callback<Input>;
}

impl<Output: 'static> When<Output> for Callback<Output> {
    fn when<Input: 'static>(&self, filter: impl Fn(Input) -> Option<Output> + 'static) -> Callback<Input> {
        let callback = self.clone();
        Callback::from(move |input| {
            if let Some(output) = filter(input) {
                callback.emit(output);
            }
        })
    }
}
