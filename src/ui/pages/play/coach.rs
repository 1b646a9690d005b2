//! The coach of the first puzzle, and the lesson that goes with a practice puzzle.

use yew::prelude::*;

use super::card::{Card, link, paragraph};
use crate::ui::components::controls::primary;
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, Play, TUTORIAL};
use crate::ui::state::route::{Route, Source};

pub fn tutorial(play: &Store<Play>) -> Option<Card> {
    let index = play.tutorial?;
    let step = &TUTORIAL[index];
    let buttons = html! {
        if index + 1 == TUTORIAL.len() {
            { link("button primary", "todays-puzzle", &Route::Play(Source::Daily)) }
            { link("button", "series-more", &Route::Learn) }
        } else {
            if step.digits.is_empty() {
                { primary(&say!("next"), play.sends(Action::NextInTutorial)) }
            }
            <small>{ say!("page-of", number = index + 1, total = TUTORIAL.len()) }</small>
        }
    };
    Some(Card { class: "coach", buttons, ..Card::saying(&format!("{}-title", step.message), &say!(step.message)) })
}

pub fn lesson(play: &Store<Play>) -> Option<Card> {
    let technique = play.series.as_ref().filter(|_| !play.is_lesson_closed)?.0.technique()?;
    let part = |stem: &str| paragraph(&say!(&format!("{stem}-{}", technique.name())));
    Some(Card {
        class: "coach",
        title: say!(&technique.message()),
        text: html! { <>{ part("lesson") }<div class="example">{ part("example") }</div></> },
        on_close: Some(play.sends(Action::CloseLesson)),
        ..Card::default()
    })
}
