//! A new puzzle in one tap.

use yew::prelude::*;

use super::yesterday::Yesterday;
use crate::deduce::Level;
use crate::generate::Request;
use crate::puzzle::{Form, Frame, Symbols};
use crate::ui::components::controls::{button, select};
use crate::ui::components::request::written_in;
use crate::ui::platform::browser::{fresh_seed, window};
use crate::ui::state::play::Action;
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::capitalised;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Chooser(Props { dispatch }: &Props) -> Html {
    let other_shape = use_state(|| (Form::Zero, 4));
    let spelling = use_state(|| (None, Symbols::Letters));
    let make = |request: Request| {
        dispatch.reform(move |_: MouseEvent| {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            Action::New { request: request.clone(), seed: fresh_seed() }
        })
    };
    let row = |heading: Html, name: String, (form, size): (Form, usize)| {
        let buttons = Level::EACH.map(|level| {
            let (key, symbols) = (*spelling).clone();
            let request = Request { form, size: Some(size), level: Some(level), key, symbols, ..Request::default() };
            html! {
                <button type="button" aria-label={format!("{} {name}", capitalised(level.name()))} onclick={make(request)}>
                    { capitalised(level.name()) }
                </button>
            }
        });
        html! { <>{ heading }{ for buttons }</> }
    };
    let named = |name: &str, form, size| row(html! { <span>{ name }</span> }, name.to_owned(), (form, size));
    let zero = Frame::SIZES.filter(|size| ![5, 7].contains(size)).map(|size| (Form::Zero, size));
    let classic = Frame::SIZES.skip(1).map(|size| (Form::Classic, size));
    let shapes = zero.chain(classic).map(|shape| (shape, name_of(shape))).collect();
    let (set_shape, set_spelling) = (other_shape.setter(), spelling.setter());
    let size_field = select("Other size", shapes, &*other_shape, Callback::from(move |shape| set_shape.set(shape)));
    html! {
        <section>
            <h2>{ "New puzzle" }</h2>
            <div class="chooser">
                { named("Classic", Form::Classic, 3) }
                { named("5 × 5", Form::Zero, 5) }
                { named("7 × 7", Form::Zero, 7) }
                { row(size_field, name_of(*other_shape), *other_shape) }
            </div>
            <div class="fields chooser-more">
                { written_in(&spelling, true, Callback::from(move |spelling| set_spelling.set(spelling))) }
                { button("Starter, age 8", make(Request::starter(spelling.1))) }
                <a class="button" href={Route::Play(Source::Daily).to_string()}>{ "Today’s puzzle" }</a>
            </div>
            <Yesterday />
        </section>
    }
}

fn name_of((form, size): (Form, usize)) -> String {
    format!("{}{size} × {size}", if form == Form::Classic { "Classic " } else { "" })
}
