//! Printing a worksheet.
//!
//! Some iOS browsers print the page around a frame, and a new window needs a click that has just happened. So the
//! worksheet goes into this very page, unseen, and on paper takes the page's place.

use std::cell::RefCell;

use gloo_events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DomParser, Element, SupportedType};

use super::browser::{document, window};
use super::notices::notify;
use crate::ui::state::language::say;

thread_local! {
    static PRINTING: RefCell<Option<Printing>> = RefCell::default();
}

/// Dropping it gives the page back as it was.
struct Printing {
    worksheet: Element,
    page_styles: Vec<Element>,
    page_title: String,
    _listeners: [EventListener; 3],
}

impl Drop for Printing {
    fn drop(&mut self) {
        self.worksheet.remove();
        for style in &self.page_styles {
            style.remove_attribute("media").ok();
        }
        document().set_title(&self.page_title);
    }
}

/// `html` is a whole document with one style sheet.
pub fn print(html: &str) {
    PRINTING.take();
    let printed = prepare(html).and_then(|printing| {
        PRINTING.set(Some(printing));
        window().print()
    });
    if printed.is_err() {
        notify(say!("print-refused"));
    }
}

fn prepare(html: &str) -> Result<Printing, JsValue> {
    let page = document();
    let parsed = DomParser::new()?.parse_from_string(html, SupportedType::TextHtml)?;
    let style = parsed.query_selector("style")?.ok_or(JsValue::NULL)?;
    style.set_attribute("media", "print")?;
    style.append_with_str_1("body > :not(#worksheet) { display: none; } :root { color-scheme: light; }")?;
    let worksheet = page.create_element("div")?;
    worksheet.set_id("worksheet");
    worksheet.set_inner_html(&parsed.body().ok_or(JsValue::NULL)?.inner_html());
    worksheet.prepend_with_node_1(&style)?;

    let styles = page.query_selector_all("head style")?;
    let page_styles: Vec<Element> = styles.values().into_iter().flatten().map(JsCast::unchecked_into).collect();
    for style in &page_styles {
        style.set_attribute("media", "screen")?;
    }
    page.body().ok_or(JsValue::NULL)?.append_child(&worksheet)?;
    let page_title = page.title();
    page.set_title(&parsed.title());

    // On phones "afterprint" may come while the preview is still being made, so wait for the user to be back.
    let end_on = |name| EventListener::new(&window(), name, |_| PRINTING.set(None));
    Ok(Printing { worksheet, page_styles, page_title, _listeners: ["pointerdown", "keydown", "popstate"].map(end_on) })
}
