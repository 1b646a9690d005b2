//! The card beside the board, in which hints, the coach and the walkthrough speak.

use yew::prelude::*;

use crate::ui::components::Icon;
use crate::ui::components::controls::icon_button;
use crate::ui::state::language::say;
use crate::ui::state::route::Route;
use crate::ui::state::words::unbroken;

#[derive(Default)]
pub struct Card {
    pub class: &'static str,
    pub title: String,
    pub text: Html,
    /// It stands below the text, and stays in sight while that scrolls.
    pub conclusion: Option<String>,
    pub buttons: Html,
    pub on_close: Option<Callback<MouseEvent>>,
}

impl Card {
    pub fn saying(title: &str, text: &str) -> Self {
        Self { title: say!(title), text: paragraph(text), ..Self::default() }
    }

    pub fn view(self) -> Html {
        html! {
            <div class={classes!("help", self.class)}>
                <h2>{ self.title }</h2>
                <div class="text" tabindex="0" role="group" aria-label={say!("hint-text")}>{ self.text }</div>
                <div class="conclusion">{ self.conclusion.as_deref().map(paragraph) }</div>
                <div class="row">{ self.buttons }</div>
                { self.on_close.map(|close| icon_button(Icon::Close, &say!("close"), true, close)) }
            </div>
        }
    }
}

pub fn paragraph(text: &str) -> Html {
    html! { <p>{ unbroken(text) }</p> }
}

pub fn link(class: &'static str, message: &str, route: &Route) -> Html {
    html! { <a {class} href={route.to_string()}>{ say!(message) }</a> }
}
