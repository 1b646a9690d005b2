//! The coach of the first puzzle.

use yew::prelude::*;

use crate::ui::components::controls::primary;
use crate::ui::platform::store::Store;
use crate::ui::state::play::{Action, Goal, LESSONS, Play};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::unbroken;

pub fn view(play: &Store<Play>) -> Html {
    let card = play.lesson.filter(|_| play.help.is_none()).map(|number| {
        let lesson = &LESSONS[number];
        let next = match lesson.goal {
            _ if number + 1 == LESSONS.len() => html! {
                <a class="button primary" href={Route::Play(Source::Daily).to_string()}>{ "Today’s puzzle" }</a>
            },
            Goal::Read => primary("Next", play.sends(Action::NextLesson)),
            Goal::Enter(_) => Html::default(),
        };
        html! {
            <div class="help coach">
                <h2>{ lesson.title }</h2>
                <small>{ format!("{} of {}", number + 1, LESSONS.len()) }</small>
                <p class="text" tabindex="0">{ unbroken(lesson.text) }</p>
                { next }
            </div>
        }
    });
    html! { <div class="help-slot" role="status">{ card }</div> }
}
