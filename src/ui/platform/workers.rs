//! The pool of web workers. A job is cancelled by ending its worker, since a busy one hears nothing.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};
use yew::platform::pinned::oneshot;
use yew::prelude::*;

use super::loader::{self, Engine, Module};
use super::notices::notify;
use crate::engine::job::{Job, Reply};
use crate::engine::worker::{Post, pack, unpack};
use crate::ui::state::language::say;

/// Events are passed on in bunches, so that thousands of them cost a few redraws.
const BUNCH_MILLISECONDS: u32 = 40;

thread_local! {
    static IDLE: RefCell<Vec<(Module, Worker)>> = RefCell::default();
}

/// A job under way. Dropping it cancels the job.
pub struct Running(#[expect(dead_code, reason = "held for its drop")] Rc<RefCell<State>>);

struct State {
    job: Rc<Job>,
    on_replies: Callback<Vec<Reply>>,
    worker: Option<Worker>,
    listeners: Vec<EventListener>,
    bunch: Vec<Reply>,
    flush: Option<Timeout>,
    has_crashed: bool,
    /// A restarted job repeats its events; those that were passed on before are skipped.
    events_passed: usize,
    events_seen: usize,
}

impl State {
    fn module(&self) -> Module {
        if matches!(*self.job, Job::Differential(_)) { Module::Differential } else { Module::Engine }
    }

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

pub fn run(job: Rc<Job>, on_replies: Callback<Vec<Reply>>) -> Running {
    let state = State {
        job,
        on_replies,
        worker: None,
        listeners: Vec::new(),
        bunch: Vec::new(),
        flush: None,
        has_crashed: false,
        events_passed: 0,
        events_seen: 0,
    };
    let state = Rc::new(RefCell::new(state));
    start(&state);
    Running(state)
}

/// The reply to a job that has no events. Dropping the future cancels the job.
pub async fn ask(job: Job) -> Option<Reply> {
    let (sender, receiver) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let on_replies = move |mut replies: Vec<Reply>| {
        if let Some(sender) = sender.take() {
            sender.send(replies.pop()).ok();
        }
    };
    let _running = run(Rc::new(job), on_replies.into());
    receiver.await.ok().flatten()
}

/// The last reply to the job that `job` makes of `subject`, once it is there.
#[hook]
pub fn use_reply<Subject: PartialEq + 'static>(subject: Subject, job: fn(&Subject) -> Job) -> Option<Reply> {
    let reply = use_state(|| None);
    let setter = reply.setter();
    use_effect_with(subject, move |subject| {
        setter.set(None);
        let running = run(Rc::new(job(subject)), Callback::from(move |mut replies: Vec<_>| setter.set(replies.pop())));
        || drop(running)
    });
    (*reply).clone()
}

fn start(state: &Rc<RefCell<State>>) {
    let module = state.borrow().module();
    let idle = IDLE.with_borrow_mut(|idle| Some(idle.remove(idle.iter().rposition(|(own, _)| *own == module)?)));
    if let Some((_, worker)) = idle {
        attach(state, worker);
        return send(state);
    }
    let state = Rc::downgrade(state);
    spawn_local(async move {
        let engine = loader::engine(module).await;
        let Some(state) = state.upgrade() else { return };
        match engine.and_then(|engine| spawn(&engine)) {
            Ok(worker) => attach(&state, worker),
            Err(message) => pass_on(&state, Reply::Failed(message)),
        }
    });
}

/// The worker says when it is ready for a job.
fn spawn(engine: &Engine) -> Result<Worker, String> {
    let refusal = |_| say!("worker-refused");
    let worker = Worker::new(&engine.script()).map_err(refusal)?;
    worker.post_message(&engine.module()).map_err(refusal)?;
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
    let is_sent = inner.worker.as_ref().is_some_and(|worker| worker.post_message(&pack(&*inner.job)).is_ok());
    drop(inner);
    if !is_sent {
        crash(state, "unsent");
    }
}

fn receive(state: &Rc<RefCell<State>>, event: &web_sys::Event) {
    match unpack(&event.unchecked_ref::<MessageEvent>().data()) {
        Ok(Post::Ready) => send(state),
        Ok(Post::Reply(reply)) => pass_on(state, reply),
        Ok(Post::Crashed(panic)) => {
            web_sys::console::error_1(&panic.into());
            crash(state, "fault");
        }
        Err(error) => pass_on(state, Reply::Failed(format!("The result cannot be used: {error}"))),
    }
}

fn pass_on(state: &Rc<RefCell<State>>, reply: Reply) {
    let mut inner = state.borrow_mut();
    let is_last = !matches!(reply, Reply::Event(_));
    inner.events_seen += usize::from(!is_last);
    if is_last {
        inner.listeners.clear();
        let module = inner.module();
        IDLE.with_borrow_mut(|idle| idle.extend(inner.worker.take().map(|worker| (module, worker))));
    } else if inner.events_seen <= inner.events_passed {
        return;
    }
    inner.events_passed = inner.events_seen;
    inner.bunch.push(reply);
    let state = Rc::downgrade(state);
    if is_last {
        // At once, so that the worker does not idle until its next job.
        drop(inner);
        flush(&state);
    } else if inner.flush.is_none() {
        inner.flush = Some(Timeout::new(BUNCH_MILLISECONDS, move || flush(&state)));
    }
}

fn flush(state: &Weak<RefCell<State>>) {
    let Some(state) = state.upgrade() else { return };
    let mut inner = state.borrow_mut();
    let bunch = std::mem::take(&mut inner.bunch);
    let on_replies = inner.on_replies.clone();
    let _timer = inner.flush.take();
    drop(inner);
    on_replies.emit(bunch);
}

/// Runs the job once more on a new worker. Jobs depend on nothing but their input, so nothing is lost.
fn crash(state: &Rc<RefCell<State>>, cause: &str) {
    let mut inner = state.borrow_mut();
    inner.end_worker();
    inner.listeners.clear();
    let is_second = std::mem::replace(&mut inner.has_crashed, true);
    drop(inner);
    if is_second {
        pass_on(state, Reply::Failed(say!("worker-failed", cause = cause)));
    } else {
        notify(say!("worker-restarted"));
        start(state);
    }
}
