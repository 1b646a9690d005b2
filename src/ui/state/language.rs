//! The language that the page speaks.
//!
//! The visitor chooses one. The authors' pages are in English whatever that is, also where they draw a part of a
//! student's page.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::language::{Language, Sentence, Words};

struct Voices {
    chosen: Language,
    in_chosen: Rc<dyn Words>,
    in_english: Rc<dyn Words>,
}

thread_local! {
    static VOICES: RefCell<Option<Voices>> = RefCell::new(built_in());
    static IS_ENGLISH_PAGE: Cell<bool> = const { Cell::new(false) };
}

/// The site's pages have no catalogue of their own, and [`choose`] before they draw.
#[cfg(feature = "web")]
fn built_in() -> Option<Voices> {
    None
}

#[cfg(not(feature = "web"))]
fn built_in() -> Option<Voices> {
    let english = crate::language::Catalogue::of(&Language::default());
    Some(Voices { chosen: Language::default(), in_chosen: english.clone(), in_english: english })
}

fn with_voices<T>(work: impl FnOnce(&Voices) -> T) -> T {
    VOICES.with_borrow(|voices| work(voices.as_ref().expect("a language is chosen before anything is said")))
}

#[cfg(any(feature = "web", test))]
pub(crate) fn choose(chosen: Language, in_chosen: Rc<dyn Words>, in_english: Rc<dyn Words>) {
    VOICES.set(Some(Voices { chosen, in_chosen, in_english }));
}

pub fn set_english_page(is_english: bool) {
    IS_ENGLISH_PAGE.set(is_english);
}

/// That of hints and worksheets.
pub fn chosen() -> Language {
    with_voices(|voices| voices.chosen.clone())
}

/// For what stands round every page.
pub(crate) fn chosen_words() -> Rc<dyn Words> {
    with_voices(|voices| voices.in_chosen.clone())
}

pub(crate) fn words() -> Rc<dyn Words> {
    if IS_ENGLISH_PAGE.get() { with_voices(|voices| voices.in_english.clone()) } else { chosen_words() }
}

pub(crate) fn said(sentence: &Sentence) -> String {
    words().say(sentence)
}

pub fn plain(message: &str) -> String {
    words().plain(message)
}

/// A message of the catalogue as text. Its values follow as `name = value`.
macro_rules! say {
    ($message:expr) => {
        $crate::ui::state::language::plain($message)
    };
    ($message:expr, $($name:ident = $value:expr),+ $(,)?) => {
        $crate::ui::state::language::said(
            &$crate::language::Sentence::new($message)$(.with(stringify!($name), $value))+,
        )
    };
}
pub(crate) use say;
