//! The fields for what the searches should aim at.

use yew::prelude::*;

use crate::ui::components::request;
use crate::ui::platform::hooks::Store;
use crate::ui::state::studio::{Action, Edit, Studio, Wishes};

/// A callback that changes one wish.
pub fn wish<T: 'static>(studio: &Store<Studio>, set: fn(&mut Wishes, T)) -> Callback<T> {
    let wishes = studio.draft().wishes.clone();
    studio.on(move |value| {
        let mut wishes = wishes.clone();
        set(&mut wishes, value);
        Action::Edit(Edit::Wishes(wishes))
    })
}

pub fn number_fields(studio: &Store<Studio>) -> Html {
    let wishes = &studio.draft().wishes;
    html! {
        <>
            { request::numbers(wishes.numbers, wish(studio, |wishes, kind| wishes.numbers = kind)) }
            { request::digits(wishes.max_digits, wish(studio, |wishes, digits| wishes.max_digits = digits)) }
        </>
    }
}
