//! PNG files and printing, which only a browser can do.

use gloo_events::EventListener;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlIFrameElement, HtmlImageElement, Url};

use super::browser::{document, download_blob, text_blob};
use super::notices::notify;

/// Pixels for each unit of the drawing, unless a side would then be too long for a canvas.
const SCALE: u32 = 3;
const LONGEST_SIDE: u32 = 16_000;

pub fn download_png(name: String, svg: &str) {
    let source = text_blob(svg, "image/svg+xml");
    spawn_local(async move {
        if rasterise(name, source).await.is_err() {
            notify("This is too large for one PNG picture. Take SVG, or fewer puzzles.");
        }
    });
}

async fn rasterise(name: String, svg: Result<Blob, JsValue>) -> Result<(), JsValue> {
    let (image, url) = (HtmlImageElement::new()?, Url::create_object_url_with_blob(&svg?)?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let scale = Some(SCALE.min(LONGEST_SIDE / image.width().max(image.height()).max(1)))
        .filter(|&scale| scale > 0)
        .ok_or(JsValue::NULL)?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(scale * image.width());
    canvas.set_height(scale * image.height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    canvas.to_blob(Closure::once_into_js(move |png: JsValue| download_blob(&name, png.dyn_into())).unchecked_ref())
}

/// Prints a document from a frame, which needs no pop-up window and no network.
pub fn print(page: &str) {
    const ID: &str = "printer";
    let shown = document().create_element("iframe").and_then(|frame| {
        document().get_element_by_id(ID).inspect(|old| old.remove());
        let frame: HtmlIFrameElement = frame.unchecked_into();
        for (name, value) in [("id", ID), ("class", "unseen"), ("title", "Worksheet"), ("inert", ""), ("srcdoc", page)]
        {
            frame.set_attribute(name, value)?;
        }
        let loaded = frame.clone();
        EventListener::once(&frame, "load", move |_| drop(loaded.content_window().map(|window| window.print())))
            .forget();
        document().body().ok_or(JsValue::NULL)?.append_child(&frame)
    });
    if shown.is_err() {
        notify("The browser would not print. Download the worksheet instead.");
    }
}
