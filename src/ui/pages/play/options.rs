//! What can be done with the puzzle at hand, besides solving it.

use std::rc::Rc;

use yew::prelude::*;

use super::keys;
use crate::ui::components::Export;
use crate::ui::components::controls::{button, checkbox};
use crate::ui::platform::browser::window;
use crate::ui::state::language::say;
use crate::ui::state::library::Settings;
use crate::ui::state::play::{Action, OpenPuzzle};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub current: Rc<OpenPuzzle>,
    pub settings: Settings,
    pub can_give_up: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Options(&Props { ref current, settings, can_give_up, ref dispatch }: &Props) -> Html {
    let set_errors = dispatch.reform(move |hide_errors| Action::Settings(Settings { hide_errors, ..settings }));
    let set_timer = dispatch.reform(move |hide_timer| Action::Settings(Settings { hide_timer, ..settings }));
    let on_board = |action: Action| {
        dispatch.reform(move |_| {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            action.clone()
        })
    };
    html! {
        <section class="more" aria-label={say!("this-puzzle")}>
            <div>
                <div class="row">
                    { button(&say!("restart"), on_board(Action::Restart)) }
                    if can_give_up {
                        { button(&say!("give-up"), on_board(Action::Walkthrough)) }
                    }
                </div>
                { checkbox(&say!("hide-errors"), settings.hide_errors, set_errors) }
                { checkbox(&say!("hide-timer"), settings.hide_timer, set_timer) }
            </div>
            <details>
                <summary>{ say!("share-or-print") }</summary>
                <Export puzzles={Rc::from([current.puzzle.clone()])} offers_answers=false />
            </details>
            { keys::legend() }
        </section>
    }
}
