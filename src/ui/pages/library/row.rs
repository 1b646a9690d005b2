//! One record in the list.

use std::rc::Rc;

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::ui::components::controls::{button, typed};
use crate::ui::platform::browser::local_time;
use crate::ui::platform::hooks::When;
use crate::ui::state::catalogue::{Action, Item};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub item: Rc<Item>,
    pub is_selected: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Row(Props { item, is_selected, dispatch }: &Props) -> Html {
    let new_name = use_state(|| None::<String>);
    let old_name = use_state(String::new);
    let (field, link) = (use_node_ref(), use_node_ref());
    let (to_select, to_focus) = (field.clone(), link.clone());
    let was_renaming = use_mut_ref(|| false);
    use_effect_with(new_name.is_some(), move |&is_renaming| {
        let has_ended = was_renaming.replace(is_renaming) && !is_renaming;
        if let Some(field) = to_select.cast::<HtmlInputElement>() {
            field.focus().ok();
            field.select();
        } else if let Some(link) = to_focus.cast::<HtmlElement>().filter(|_| has_ended) {
            link.focus().ok();
        }
    });
    let (setter, set_old_name, name) = (new_name.setter(), old_name.setter(), item.name.clone());
    let start_renaming = Callback::from(move |_| {
        set_old_name.set(name.clone());
        setter.set(Some(name.clone()));
    });
    let (setter, key) = (new_name.setter(), item.key.clone());
    let onkeydown = dispatch.when(move |event: KeyboardEvent| {
        (event.key() == "Escape").then(|| {
            setter.set(None);
            Action::Rename { key: key.clone(), name: String::clone(&old_name) }
        })
    });
    // The name is stored as it is typed, so leaving the page loses nothing.
    let (setter, key) = (new_name.setter(), item.key.clone());
    let oninput = dispatch.reform(move |event| {
        setter.set(Some(typed(&event)));
        Action::Rename { key: key.clone(), name: typed(&event) }
    });
    let setter = new_name.setter();
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        setter.set(None);
    };
    html! {
        <li>
            <input
                type="checkbox"
                aria-label={format!("Select {}", item.name)}
                checked={*is_selected}
                onchange={with_key(dispatch, item, Action::Toggle)}
            />
            <div>
                if let Some(value) = (*new_name).clone() {
                    <form class="row" {onsubmit}>
                        <input ref={field} type="text" aria-label="Name" maxlength="200" {value} {oninput} {onkeydown} />
                        <button type="submit">{ "Done" }</button>
                    </form>
                } else {
                    <a ref={link} href={item.route.to_string()}>{ &item.name }</a>
                }
                <span class="excerpt" aria-hidden="true">{ &item.excerpt }</span>
                <p class="aside">
                    { &item.facts }{ " · " }<time>{ local_time(item.updated) }</time>
                    if item.is_unsaved {
                        { " · " }<b class="unsaved">{ "in this tab only" }</b>
                    }
                </p>
            </div>
            <div class="row" role="group" aria-label={item.name.clone()}>
                { button("Rename", start_renaming) }
                { button("Duplicate", with_key(dispatch, item, Action::Duplicate)) }
                { button("Delete", with_key(dispatch, item, Action::Delete)) }
            </div>
        </li>
    }
}

fn with_key<Input: 'static>(dispatch: &Callback<Action>, item: &Item, action: fn(String) -> Action) -> Callback<Input> {
    let key = item.key.clone();
    dispatch.reform(move |_| action(key.clone()))
}
