//! The pool of web workers. A job is cancelled by ending its worker, since a busy one hears nothing.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};
use yew::platform::pinned::oneshot;
use yew::prelude::*;

use super::loader::{self, WorkerModule};
use super::notices::notify;
use crate::jobs::{Assigned, Failure, Parcel, Post, unpack};
use crate::language::Sentence;
use crate::ui::state::language::say;
use crate::ui::state::task::{Delivery, Outcome, Task};

/// Events are passed on in bunches, so that thousands of them cost a few redraws.
const BUNCH_MILLISECONDS: u32 = 40;

thread_local! {
    /// Each with the name of its module.
    static IDLE: RefCell<Vec<(&'static str, Worker)>> = RefCell::default();
}

/// A job under way. Dropping it cancels the job.
pub struct Running(#[expect(dead_code, reason = "held for its drop")] Rc<RefCell<State>>);

struct State {
    parcel: Rc<Parcel>,
    on_delivery: Callback<Delivery>,
    worker: Option<Worker>,
    listeners: Vec<EventListener>,
    bunch: Delivery,
    flush: Option<Timeout>,
    has_crashed: bool,
    /// A restarted job repeats its events; those that were passed on before are skipped.
    events_passed: usize,
    events_seen: usize,
}

impl State {
    fn end_worker(&mut self) {
        if let Some(worker) = self.worker.take() {
            worker.terminate();
        }
    }
}

impl Drop for State {
    fn drop(&mut self) {
        self.end_worker();
    }
}

pub fn run(parcel: Rc<Parcel>, on_delivery: Callback<Delivery>) -> Running {
    let state = State {
        parcel,
        on_delivery,
        worker: None,
        listeners: Vec::new(),
        bunch: Delivery::default(),
        flush: None,
        has_crashed: false,
        events_passed: 0,
        events_seen: 0,
    };
    let state = Rc::new(RefCell::new(state));
    start(&state);
    Running(state)
}

fn run_alone<J: Assigned>(job: &J, on_reply: impl Fn(Outcome<J::Reply>) + 'static) -> Running {
    let task = Task::new(job, |reply| reply);
    run(task.parcel.clone(), Callback::from(move |delivery| task.actions(delivery).for_each(&on_reply)))
}

/// Dropping the future cancels the job.
pub async fn ask<J: Assigned>(job: J) -> Outcome<J::Reply> {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let _running = run_alone(&job, move |reply| _ = sender.take().map(|sender| sender.send(reply)));
    receiver.await.expect("the sender lives as long as the job")
}

/// The reply to the job, once it is there.
#[hook]
pub fn use_reply<J>(job: J) -> Option<Outcome<J::Reply>>
where
    J: Assigned<Reply: Clone> + PartialEq,
{
    let (job, reply) = (Rc::new(job), use_state(|| None));
    let setter = reply.setter();
    use_effect_with(job.clone(), move |job| {
        let asked = job.clone();
        let running = run_alone(&**job, move |reply| setter.set(Some((asked.clone(), reply))));
        || drop(running)
    });
    // The reply to an earlier job is never shown beside this one.
    reply.as_ref().filter(|(asked, _)| *asked == job).map(|(_, reply)| reply.clone())
}

fn start(state: &Rc<RefCell<State>>) {
    let module = state.borrow().parcel.module;
    let idle = IDLE.with_borrow_mut(|idle| Some(idle.remove(idle.iter().rposition(|(own, _)| *own == module)?)));
    if let Some((_, worker)) = idle {
        attach(state, worker);
        return send(state);
    }
    let state = Rc::downgrade(state);
    spawn_local(async move {
        let loaded = loader::worker(module).await;
        let Some(state) = state.upgrade() else { return };
        match loaded.and_then(|loaded| spawn(&loaded)) {
            Ok(worker) => attach(&state, worker),
            Err(message) => end(&state, Err(Failure::verbatim(message))),
        }
    });
}

/// The worker says when it is ready for a job.
fn spawn(loaded: &WorkerModule) -> Result<Worker, String> {
    let refusal = |_| say!("worker-refused");
    let worker = Worker::new(&loaded.script()).map_err(refusal)?;
    worker.post_message(&loaded.module()).map_err(refusal)?;
    Ok(worker)
}

fn attach(state: &Rc<RefCell<State>>, worker: Worker) {
    let listen = |name, handle: fn(&Rc<RefCell<State>>, &web_sys::Event)| {
        let state = Rc::downgrade(state);
        EventListener::new(&worker, name, move |event| {
            if let Some(state) = state.upgrade() {
                handle(&state, event);
            }
        })
    };
    let listeners = vec![listen("message", receive), listen("error", |state, _| crash(state, "stopped"))];
    let mut inner = state.borrow_mut();
    inner.worker = Some(worker);
    inner.listeners = listeners;
    inner.events_seen = 0;
}

/// For when the page is about to be replaced.
pub fn end_idle_workers() {
    IDLE.take().iter().for_each(|(_, worker)| worker.terminate());
}

fn send(state: &Rc<RefCell<State>>) {
    let inner = state.borrow();
    let message = Uint8Array::from(&inner.parcel.message[..]);
    let is_sent = inner.worker.as_ref().is_some_and(|worker| worker.post_message(&message).is_ok());
    drop(inner);
    if !is_sent {
        crash(state, "unsent");
    }
}

fn receive(state: &Rc<RefCell<State>>, event: &web_sys::Event) {
    match unpack(&Uint8Array::new(&event.unchecked_ref::<MessageEvent>().data()).to_vec()) {
        Ok(Post::Ready) => send(state),
        Ok(Post::Event(event)) => pass_on(state, event),
        Ok(Post::End(reply)) => end(state, reply),
        Ok(Post::Crashed(panic)) => {
            web_sys::console::error_1(&panic.into());
            crash(state, "fault");
        }
        Err(failure) => end(state, Err(failure)),
    }
}

fn pass_on(state: &Rc<RefCell<State>>, event: Vec<u8>) {
    let mut inner = state.borrow_mut();
    inner.events_seen += 1;
    if inner.events_seen <= inner.events_passed {
        return;
    }
    inner.events_passed = inner.events_seen;
    inner.bunch.events.push(event);
    let state = Rc::downgrade(state);
    inner.flush.get_or_insert_with(|| Timeout::new(BUNCH_MILLISECONDS, move || flush(&state)));
}

fn end(state: &Rc<RefCell<State>>, reply: Result<Vec<u8>, Failure>) {
    let mut inner = state.borrow_mut();
    inner.listeners.clear();
    let module = inner.parcel.module;
    IDLE.with_borrow_mut(|idle| idle.extend(inner.worker.take().map(|worker| (module, worker))));
    inner.bunch.end = Some(reply);
    drop(inner);
    // At once, so that the worker does not idle until its next job.
    flush(&Rc::downgrade(state));
}

fn flush(state: &Weak<RefCell<State>>) {
    let Some(state) = state.upgrade() else { return };
    let mut inner = state.borrow_mut();
    let bunch = std::mem::take(&mut inner.bunch);
    let on_delivery = inner.on_delivery.clone();
    let _timer = inner.flush.take();
    drop(inner);
    on_delivery.emit(bunch);
}

/// Runs the job once more on a new worker. Jobs depend on nothing but their input, so nothing is lost.
fn crash(state: &Rc<RefCell<State>>, cause: &str) {
    let mut inner = state.borrow_mut();
    inner.end_worker();
    inner.listeners.clear();
    let is_second = std::mem::replace(&mut inner.has_crashed, true);
    drop(inner);
    if is_second {
        end(state, Err(Failure(Sentence::new("worker-failed").with("cause", cause))));
    } else {
        notify(say!("worker-restarted"));
        start(state);
    }
}
