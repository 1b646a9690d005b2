//! The choice of a new puzzle.

use yew::prelude::*;

use crate::deduce::Level;
use crate::generate::Request;
use crate::puzzle::Symbols;
use crate::ui::components::controls::primary;
use crate::ui::components::puzzle_kind::{level_field, shape_field};
use crate::ui::components::request::{Spelling, written_in};
use crate::ui::platform::browser::{focus, fresh_seed};
use crate::ui::platform::hooks::changing;
use crate::ui::state::language::say;
use crate::ui::state::play::Action;
use crate::ui::state::puzzle_kind::Shape;
use crate::ui::state::route::{Route, Source};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Whether it waits behind a button.
    pub is_folded: bool,
    pub dispatch: Callback<Action>,
}

#[derive(Clone)]
struct Choice {
    shape: Shape,
    level: Level,
    spelling: Spelling,
    is_open: bool,
}

#[component]
pub fn Chooser(&Props { is_folded, ref dispatch }: &Props) -> Html {
    let state = use_state(|| Choice {
        shape: Shape::Classic(3),
        level: Level::Easy,
        spelling: (None, Symbols::Letters),
        is_open: false,
    });
    let choice = Choice::clone(&state);
    let set = Callback::from(move |choice| state.set(choice));
    let set_open = changing(&choice, set.clone(), |choice, is_open| {
        choice.is_open = is_open;
        focus(".new-puzzle > button");
    });
    let Choice { shape, level, spelling: (key, symbols), is_open } = choice.clone();
    let offers_key = shape != Shape::Starter;
    let request = Request { key: key.filter(|_| offers_key), ..shape.request(Some(level), symbols) };
    let close = set_open.clone();
    let start = dispatch.reform(move |_| {
        close.emit(false);
        Action::New { request: request.clone(), seed: fresh_seed() }
    });
    let close = set_open.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close.emit(false);
        }
    };
    let link = |route: Route, message: &str| {
        html! { <a href={route.to_string()} onclick={set_open.reform(|_| false)}>{ say!(message) }</a> }
    };
    html! {
        <div class={is_folded.then_some("new-puzzle")} {onkeydown}>
            if is_folded {
                <button type="button" aria-expanded={is_open.to_string()} onclick={set_open.reform(move |_| !is_open)}>
                    { say!("new-puzzle") }
                </button>
            } else {
                <h2>{ say!("new-puzzle") }</h2>
            }
            if is_open || !is_folded {
                <div class="chooser">
                    { shape_field(shape, changing(&choice, set.clone(), |choice, shape| choice.shape = shape)) }
                    { level_field(shape, level, changing(&choice, set.clone(), |choice, level| choice.level = level)) }
                    { written_in(&choice.spelling, offers_key, changing(&choice, set, |choice, to| choice.spelling = to)) }
                    { primary(&say!("start-puzzle"), start) }
                    { link(Route::Play(Source::Daily), "todays-puzzle") }
                    { link(Route::Studio(None), "make-a-puzzle") }
                </div>
            }
        </div>
    }
}
