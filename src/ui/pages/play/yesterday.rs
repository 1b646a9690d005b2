//! Yesterday's daily puzzle with its solution.

use yew::prelude::*;

use crate::engine::job::Reply;
use crate::puzzle::AnyPuzzle;
use crate::ui::components::Solutions;
use crate::ui::platform::browser::date;
use crate::ui::platform::workers::use_reply;
use crate::ui::state::play::daily;

#[component]
pub fn Yesterday() -> Html {
    let is_wanted = use_state_eq(|| false);
    let setter = is_wanted.setter();
    html! {
        <details>
            <summary onclick={move |_| setter.set(true)}>{ "Yesterday’s solution" }</summary>
            if *is_wanted {
                <Solution />
            }
        </details>
    }
}

#[component]
fn Solution() -> Html {
    match use_reply(date(1), |&day| daily::job(day)) {
        None => html! { <p>{ "Working it out…" }</p> },
        Some(Reply::Generated(Ok(made))) => html! {
            <>
                <p class="aside">{ daily::title(date(1)) }</p>
                <Solutions puzzle={AnyPuzzle::from(made.puzzle)} solutions={vec![made.solution]} />
            </>
        },
        Some(_) => html! { <p>{ "It could not be worked out. Reloading the page may help." }</p> },
    }
}
