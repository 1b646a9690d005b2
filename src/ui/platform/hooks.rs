//! Hooks that connect a state to the page.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Event, EventTarget};
use yew::prelude::*;

use super::storage::with_library;
use super::workers::{self, Running};
use crate::engine::job::Reply;
use crate::ui::state::Reducer;
use crate::ui::state::task::{Task, Ticket};

/// A state as it is now, and the way to change it.
pub struct Store<S: Reducer> {
    state: Rc<S>,
    dispatch: Callback<S::Action>,
}

impl<S: Reducer> Store<S> {
    /// A callback that makes an action of its input.
    pub fn on<Input: 'static>(&self, action: impl Fn(Input) -> S::Action + 'static) -> Callback<Input> {
        self.dispatch.reform(action)
    }

    /// A callback that always sends this action.
    pub fn sends<Input: 'static>(&self, action: S::Action) -> Callback<Input>
    where
        S::Action: Clone,
    {
        self.on(move |_| action.clone())
    }
}

impl<S: Reducer> Clone for Store<S> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), dispatch: self.dispatch.clone() }
    }
}

impl<S: Reducer> PartialEq for Store<S> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl<S: Reducer> Deref for Store<S> {
    type Target = S;

    fn deref(&self) -> &S {
        &self.state
    }
}

#[hook]
pub fn use_store<S: Reducer, Init: FnOnce() -> S>(init: Init) -> Store<S> {
    let current = use_mut_ref(|| Rc::new(init()));
    let redraw = use_force_update();
    let state = current.borrow().clone();
    let dispatch = use_callback((), move |action, ()| {
        let mut next = S::clone(&current.borrow());
        with_library(|library| next.apply(action, library));
        current.replace(Rc::new(next));
        redraw.force_update();
    });
    Store { state, dispatch }
}

/// Runs exactly these tasks: starts those that are new, and cancels those that are gone.
#[hook]
pub fn use_tasks(tasks: Vec<Task>, on_replies: Callback<(Ticket, Vec<Reply>)>) {
    let running: Rc<RefCell<Vec<(Ticket, Running)>>> = use_mut_ref(Vec::new);
    use_effect_with(tasks, move |tasks| {
        let mut running = running.borrow_mut();
        running.retain(|(ticket, _)| tasks.iter().any(|task| task.ticket == *ticket));
        for task in tasks {
            let ticket = task.ticket;
            if running.iter().all(|other| other.0 != ticket) {
                running.push((
                    ticket,
                    workers::run(task.job.clone(), on_replies.reform(move |replies| (ticket, replies))),
                ));
            }
        }
    });
}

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

pub trait When<Output> {
    /// A callback that passes on what `filter` makes of its input, if anything.
    fn when<Input: 'static>(&self, filter: impl Fn(Input) -> Option<Output> + 'static) -> Callback<Input>;
}

impl<Output: 'static> When<Output> for Callback<Output> {
    fn when<Input: 'static>(&self, filter: impl Fn(Input) -> Option<Output> + 'static) -> Callback<Input> {
        let callback = self.clone();
        Callback::from(move |input| filter(input).into_iter().for_each(|output| callback.emit(output)))
    }
}
