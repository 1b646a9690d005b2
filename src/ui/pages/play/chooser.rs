//! A new puzzle in one tap.

use yew::prelude::*;

use super::yesterday::Yesterday;
use crate::deduce::Level;
use crate::generate::Request;
use crate::puzzle::{Form, Frame};
use crate::ui::components::controls::select;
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
    let other_size = use_state(|| 4);
    let row = |heading: Html, name: String, form: Form, size: usize| {
        let buttons = Level::EACH.map(|level| {
            let onclick = dispatch.reform(move |_| {
                window().scroll_to_with_x_and_y(0.0, 0.0);
                let request = Request { form, size: Some(size), level: Some(level), ..Request::default() };
                Action::New { request, seed: fresh_seed() }
            });
            html! {
                <button type="button" aria-label={format!("{} {name}", capitalised(level.name()))} {onclick}>
                    { capitalised(level.name()) }
                </button>
            }
        });
        html! { <>{ heading }{ for buttons }</> }
    };
    let named = |name: &str, form, size| row(html! { <span>{ name }</span> }, name.to_owned(), form, size);
    let sizes =
        Frame::SIZES.filter(|size| ![5, 7].contains(size)).map(|size| (size, format!("{size} × {size}"))).collect();
    let setter = other_size.setter();
    let size_field = select("Other size", sizes, &*other_size, Callback::from(move |size| setter.set(size)));
    html! {
        <section>
            <h2>{ "New puzzle" }</h2>
            <div class="chooser">
                { named("Classic", Form::Classic, 3) }
                { named("5 × 5", Form::Zero, 5) }
                { named("7 × 7", Form::Zero, 7) }
                { row(size_field, format!("{0} × {0}", *other_size), Form::Zero, *other_size) }
            </div>
            <div class="row">
                <a class="button" href={Route::Play(Source::Daily).to_string()}>{ "Today’s puzzle" }</a>
            </div>
            <Yesterday />
        </section>
    }
}
