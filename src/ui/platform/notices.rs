//! Messages that show above whichever page is open.

use std::cell::RefCell;

use yew::Callback;

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub text: String,
    /// Whether it goes away by itself.
    pub is_brief: bool,
    /// A button's label and what it does.
    pub action: Option<(&'static str, Callback<()>)>,
}

impl Notice {
    pub fn brief(text: impl Into<String>) -> Self {
        Self { is_brief: true, ..Self::lasting(text) }
    }

    pub fn lasting(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_brief: false, action: None }
    }

    pub fn with_action(self, label: &'static str, action: impl Fn() + 'static) -> Self {
        Self { action: Some((label, Callback::from(move |()| action()))), ..self }
    }
}

thread_local! {
    static SHOWN: RefCell<Vec<Notice>> = RefCell::default();
    static REDRAW: RefCell<Callback<()>> = RefCell::default();
}

pub fn shown() -> Vec<Notice> {
    SHOWN.with_borrow(Clone::clone)
}

pub fn on_change(redraw: Callback<()>) {
    REDRAW.set(redraw);
}

pub fn redraw() {
    REDRAW.with_borrow(Clone::clone).emit(());
}

pub fn notify(notice: Notice) {
    const BRIEF_MILLISECONDS: u32 = 3000;
    if notice.is_brief {
        let notice = notice.clone();
        gloo_timers::callback::Timeout::new(BRIEF_MILLISECONDS, move || dismiss(&notice)).forget();
    }
    SHOWN.with_borrow_mut(|shown| {
        shown.retain(|other| *other != notice);
        shown.push(notice);
    });
    redraw();
}

pub fn dismiss(notice: &Notice) {
    SHOWN.with_borrow_mut(|shown| shown.retain(|other| other != notice));
    redraw();
}
