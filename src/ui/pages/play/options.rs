//! What can be done with the puzzle at hand, besides solving it.

use std::rc::Rc;

use yew::prelude::*;

use super::keys;
use crate::ui::components::Export;
use crate::ui::components::controls::{button, checkbox};
use crate::ui::state::library::Settings;
use crate::ui::state::play::{Action, OpenPuzzle};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub current: Rc<OpenPuzzle>,
    pub settings: Settings,
    pub is_solved: bool,
    pub shows_walkthrough: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Options(&Props { ref current, settings, is_solved, shows_walkthrough, ref dispatch }: &Props) -> Html {
    let walkthrough = match (shows_walkthrough, is_solved) {
        (true, _) => "Hide the walkthrough",
        (false, true) => "Show a walkthrough",
        (false, false) => "Give up and see how",
    };
    let set_errors = dispatch.reform(move |hide_errors| Action::Settings(Settings { hide_errors, ..settings }));
    let set_timer = dispatch.reform(move |hide_timer| Action::Settings(Settings { hide_timer, ..settings }));
    html! {
        <section>
            <h2>{ "This puzzle" }</h2>
            <div class="row">
                { button("Restart", dispatch.reform(|_| Action::Restart)) }
                { button(walkthrough, dispatch.reform(|_| Action::Walkthrough)) }
            </div>
            { checkbox("Hide errors until I ask", settings.hide_errors, set_errors) }
            { checkbox("Hide the timer", settings.hide_timer, set_timer) }
            <details>
                <summary>{ "Share or print" }</summary>
                <Export puzzles={Rc::from([current.puzzle.clone()])} offers_answers=false />
            </details>
            { keys::legend() }
        </section>
    }
}
