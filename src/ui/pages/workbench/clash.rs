//! What may be mistyped in a system without a solution.

use yew::prelude::*;

use crate::engine::job::{Job, Reply};
use crate::format::Setup;
use crate::ui::components::warnings;
use crate::ui::platform::workers::use_reply;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub setup: Setup,
}

#[component]
pub fn Clash(Props { setup }: &Props) -> Html {
    match use_reply(setup.clone(), |setup| Job::Clash(setup.clone())) {
        Some(Reply::Diagnosed(sentences)) => warnings(&sentences),
        _ => Html::default(),
    }
}
