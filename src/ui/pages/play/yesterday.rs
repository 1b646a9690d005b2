//! Yesterday's daily puzzle with its solution.

use yew::prelude::*;

use crate::engine::job::Reply;
use crate::ui::components::Solutions;
use crate::ui::platform::browser::date;
use crate::ui::platform::hooks::use_tasks;
use crate::ui::state::play::daily;
use crate::ui::state::task::Task;

#[component]
pub fn Yesterday() -> Html {
    let task = use_state(|| None::<Task>);
    let answer = use_state(|| html! { <p>{ "Working it out…" }</p> });
    let setter = answer.setter();
    use_tasks(
        task.iter().cloned().collect(),
        Callback::from(move |(_, mut replies): (_, Vec<Reply>)| {
            setter.set(match replies.pop() {
            Some(Reply::Generated(Ok(made))) => html! {
                <><p class="aside">{ daily::title(date(1)) }</p><Solutions puzzle={made.puzzle} solutions={vec![made.solution]} /></>
            },
            _ => html! { <p>{ "It could not be worked out. Reloading the page may help." }</p> },
        });
        }),
    );
    let onclick = move |_| task.set((*task).clone().or_else(|| Some(Task::new(daily::job(date(1))))));
    html! { <details><summary {onclick}>{ "Yesterday’s solution" }</summary>{ (*answer).clone() }</details> }
}
