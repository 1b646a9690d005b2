//! The web worker's side: does one job at a time and posts the replies.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::events::EventReport;
use super::job::{Job, Reply};

/// What a worker posts.
#[derive(Debug, Serialize, Deserialize)]
pub enum Post {
    /// A job that is sent before this would be lost.
    Ready,
    /// An answer to the job at hand.
    Reply(Reply),
    /// The worker is about to die.
    Crashed(String),
}

/// Messages are bytes, which cross to another thread in one copy.
pub fn pack(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

pub fn unpack<T: DeserializeOwned>(message: &JsValue) -> postcard::Result<T> {
    postcard::from_bytes(&Uint8Array::new(message).to_vec())
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(post: &Post) {
    if let Err(error) = scope().post_message(&pack(post)) {
        wasm_bindgen::throw_val(error);
    }
}

/// Does a job with a clock in milliseconds, reports its events, and gives its last reply.
pub type Runner = fn(Job, fn() -> u64, &mut dyn FnMut(EventReport)) -> Reply;

/// Waits for jobs.
pub fn serve(run: Runner) {
    std::panic::set_hook(Box::new(|panic| post(&Post::Crashed(panic.to_string()))));
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |message: MessageEvent| {
        let reply = match unpack(&message.data()) {
            Ok(job) => {
                run(job, || js_sys::Date::now() as u64, &mut |event| post(&Post::Reply(Reply::Event(Box::new(event)))))
            }
            Err(error) => Reply::Failed(format!("This cannot be worked on: {error}")),
        };
        post(&Post::Reply(reply));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&Post::Ready);
}
