//! The web worker's side: does one job at a time and posts the replies.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::engine::job::{Reply, run};

/// What a worker posts.
#[derive(Serialize, Deserialize)]
pub enum Post {
    /// A job that is sent before this would be lost.
    Ready,
    /// An answer to the job at hand.
    Reply(Reply),
    /// The worker is about to die.
    Crashed(String),
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(post: &Post) {
    if let Err(error) =
        serde_wasm_bindgen::to_value(post).map_err(JsValue::from).and_then(|value| scope().post_message(&value))
    {
        wasm_bindgen::throw_val(error);
    }
}

/// Waits for jobs.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| post(&Post::Crashed(panic.to_string()))));
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(|message: MessageEvent| {
        let reply = match serde_wasm_bindgen::from_value(message.data()) {
            Ok(job) => run(job, &mut |event| post(&Post::Reply(Reply::Event(Box::new(event))))),
            Err(error) => Reply::Failed(format!("This cannot be worked on: {error}")),
        };
        post(&Post::Reply(reply));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    post(&Post::Ready);
}
