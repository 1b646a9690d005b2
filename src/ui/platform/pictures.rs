//! PNG files, which only a browser can draw.

use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

use super::browser::{document, download_blob, text_blob};
use super::notices::notify;
use crate::ui::state::canvas::canvas_size;
use crate::ui::state::language::say;

pub fn download_png(name: String, svg: &str) {
    let source = text_blob(svg, "image/svg+xml");
    spawn_local(async move {
        if rasterise(name, source).await.is_err() {
            notify(say!("png-too-large"));
        }
    });
}

async fn rasterise(name: String, svg: Result<Blob, JsValue>) -> Result<(), JsValue> {
    let (image, url) = (HtmlImageElement::new()?, Url::create_object_url_with_blob(&svg?)?);
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let (width, height) = canvas_size(image.width(), image.height()).ok_or(JsValue::NULL)?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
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
