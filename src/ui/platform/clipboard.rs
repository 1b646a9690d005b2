//! Copying text that is still being written.

use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{Blob, BlobPropertyBag, ClipboardItem};

use super::browser::window;
use super::notices::notify;
use crate::ui::state::language::say;

const PLAIN_TEXT: &str = "text/plain";

/// Must be called in answer to a click. Nothing is copied if `text` comes to nothing.
pub fn copy(text: impl Future<Output = Option<String>> + 'static) {
    let text = future_to_promise(async { text.await.map(JsValue::from).ok_or(JsValue::NULL) });
    let copied = start_copying(text.clone());
    spawn_local(async move {
        let has_text = JsFuture::from(text).await.is_ok();
        let is_copied = match copied {
            Ok(copied) => JsFuture::from(copied).await.is_ok(),
            Err(_) => false,
        };
        if is_copied {
            notify(say!("copied"));
        } else if has_text {
            notify(say!("copy-refused"));
        }
    });
}

/// Safari copies only during the click, so the clipboard is given a promise of the text.
fn start_copying(text: Promise) -> Result<Promise, JsValue> {
    let clipboard = window().navigator().clipboard();
    // Pages served over plain HTTP have no clipboard.
    if clipboard.is_undefined() {
        return Err(JsValue::NULL);
    }
    // Firefox before 127 takes no promise, but it waits.
    if !Reflect::has(&window(), &"ClipboardItem".into())? {
        return Ok(future_to_promise(async move {
            let text = JsFuture::from(text).await?.as_string().unwrap_or_default();
            JsFuture::from(clipboard.write_text(&text)).await
        }));
    }
    let blob = future_to_promise(async {
        let options = BlobPropertyBag::new();
        options.set_type(PLAIN_TEXT);
        let parts = Array::of1(&JsFuture::from(text).await?);
        Blob::new_with_str_sequence_and_options(&parts, &options).map(JsValue::from)
    });
    let contents = Object::new();
    Reflect::set(&contents, &PLAIN_TEXT.into(), &blob)?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(contents.unchecked_ref())?;
    Ok(clipboard.write(&Array::of1(&item)))
}
