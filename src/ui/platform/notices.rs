//! Messages that show on whichever page is open.
//!
//! A notice tells of something that has happened, and goes by itself; a new one takes the place of the last.
//! An offer waits for an answer. It stands in the page, so it covers nothing.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use yew::Callback;

/// Time to see a notice, and then to read each of its characters.
const SEEING_MILLISECONDS: u32 = 2500;
const READING_MILLISECONDS: u32 = 80;

#[derive(Clone, PartialEq)]
pub struct Offer {
    pub text: String,
    pub label: String,
    pub accept: Callback<()>,
    /// Follows either answer.
    pub on_answer: Callback<()>,
}

impl Offer {
    pub fn new(text: String, label: String, accept: impl Fn() + 'static) -> Self {
        Self { text, label, accept: Callback::from(move |()| accept()), on_answer: Callback::noop() }
    }
}

thread_local! {
    static NOTICE: RefCell<Option<(String, Timeout)>> = RefCell::default();
    static OFFERS: RefCell<Vec<Offer>> = RefCell::default();
    static REDRAW: RefCell<Callback<()>> = RefCell::default();
}

pub fn notice() -> Option<String> {
    NOTICE.with_borrow(|notice| notice.as_ref().map(|(text, _)| text.clone()))
}

pub fn offers() -> Vec<Offer> {
    OFFERS.with_borrow(Clone::clone)
}

pub fn on_change(redraw: Callback<()>) {
    REDRAW.set(redraw);
}

pub fn redraw() {
    REDRAW.with_borrow(Clone::clone).emit(());
}

pub fn notify(text: impl Into<String>) {
    let text = text.into();
    let end = Timeout::new(SEEING_MILLISECONDS + READING_MILLISECONDS * text.len() as u32, dismiss_notice);
    NOTICE.set(Some((text, end)));
    redraw();
}

pub fn dismiss_notice() {
    NOTICE.take();
    redraw();
}

pub fn offer(offer: Offer) {
    withdraw(&offer.text);
    OFFERS.with_borrow_mut(|offers| offers.push(offer));
    redraw();
}

pub fn withdraw(text: &str) {
    OFFERS.with_borrow_mut(|offers| offers.retain(|offer| offer.text != text));
    redraw();
}
