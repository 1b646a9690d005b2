//! Buttons and fields.

use std::ops::RangeInclusive;

use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::icon::Icon;
use crate::ui::platform::hooks::When;
use crate::ui::state::language::say;

pub fn button(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label }</button> }
}

pub fn primary(label: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" class="primary" {onclick}>{ label }</button> }
}

/// It stays focusable while it has nothing to do, so that the keyboard does not lose its place.
pub fn icon_button(icon: Icon, label: &str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button
            type="button"
            class="icon-button"
            title={label.to_owned()}
            aria-label={label.to_owned()}
            aria-disabled={(!is_enabled).then_some("true")}
            onclick={is_enabled.then_some(onclick)}
        >
            { icon.view() }
        </button>
    }
}

pub fn typed(event: &InputEvent) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub fn text_field(label: &str, value: &str, on_input: Callback<String>) -> Html {
    html! {
        <label class="field wide">
            <span>{ label }</span>
            <input
                type="text"
                maxlength="200"
                value={value.to_owned()}
                oninput={on_input.reform(|event| typed(&event))}
            />
        </label>
    }
}

pub fn checkbox(label: &str, checked: bool, on_change: Callback<bool>) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" {checked} onchange={on_change.reform(move |_| !checked)} />
            { label }
        </label>
    }
}

pub fn select<T: Clone + PartialEq + 'static>(
    label: &str,
    options: Vec<(T, String)>,
    value: &T,
    on_change: Callback<T>,
) -> Html {
    let chosen = options.iter().position(|(option, _)| option == value);
    let (values, labels): (Vec<T>, Vec<String>) = options.into_iter().unzip();
    let on_change = on_change.when(move |index: usize| values.get(index).cloned());
    html! { <Select label={label.to_owned()} {labels} {chosen} {on_change} /> }
}

/// A list of things to do, which springs back once one is picked.
pub fn menu(label: &str, mut labels: Vec<String>, on_pick: Callback<usize>) -> Html {
    labels.insert(0, "Choose…".to_owned());
    let on_change = on_pick.when(|index: usize| index.checked_sub(1));
    html! { <Select label={label.to_owned()} {labels} chosen={Some(0)} {on_change} /> }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    label: String,
    labels: Vec<String>,
    chosen: Option<usize>,
    on_change: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once a person has picked an option, the `selected` attribute no longer moves the choice.
    let (element, chosen) = (node.clone(), props.chosen.map_or(-1, |index| index as i32));
    use_effect(move || {
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    let onchange = props
        .on_change
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    let options = props.labels.iter().map(|label| html! { <option>{ label }</option> });
    html! {
        <label class="field">
            <span>{ &props.label }</span>
            <select ref={node} {onchange} disabled={props.labels.len() < 2}>{ for options }</select>
        </label>
    }
}

pub fn number_field(
    label: &'static str,
    value: Option<u32>,
    range: RangeInclusive<u32>,
    placeholder: &'static str,
    on_change: Callback<Option<u32>>,
) -> Html {
    html! { <NumberField {label} {value} {range} {placeholder} {on_change} /> }
}

#[derive(Properties, PartialEq)]
struct NumberProps {
    label: &'static str,
    value: Option<u32>,
    range: RangeInclusive<u32>,
    placeholder: &'static str,
    on_change: Callback<Option<u32>>,
}

/// A whole number, or nothing. Anything else is brought into the range when the field is left.
#[component]
fn NumberField(props: &NumberProps) -> Html {
    let (min, max) = props.range.clone().into_inner();
    let show = |input: &HtmlInputElement, number: Option<u32>| {
        input.set_value(&number.map(|number| number.to_string()).unwrap_or_default())
    };
    let node = use_node_ref();
    let element = node.clone();
    // Set only when it changes, so that a redraw does not wipe what is being typed.
    use_effect_with(props.value, move |&value| {
        if let Some(input) = element.cast() {
            show(&input, value);
        }
    });
    let onchange = props.on_change.reform(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let number = Some(input.value_as_number())
            .filter(|number| !number.is_nan())
            .map(|number| (number as u32).clamp(min, max));
        show(&input, number);
        number
    });
    html! {
        <label class="field">
            <span>{ props.label }</span>
            <input
                ref={node}
                type="number"
                inputmode="numeric"
                min={min.to_string()}
                max={max.to_string()}
                placeholder={props.placeholder}
                {onchange}
            />
        </label>
    }
}

pub fn message(text: Option<&String>) -> Html {
    html! { <div role="alert">{ text.map(|text| html! { <p class="callout bad">{ text }</p> }) }</div> }
}

pub fn working(text: &str, on_cancel: Callback<MouseEvent>) -> Html {
    html! {
        <p class="callout working" role="status">
            <span class="spinner" />
            <span>{ text }</span>
            { button(&say!("cancel"), on_cancel) }
        </p>
    }
}

pub fn file_button(label: &str, on_file: Callback<File>) -> Html {
    let onchange = on_file.when(|event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let file = input.files()?.get(0);
        // Otherwise choosing the same file again would do nothing.
        input.set_value("");
        file
    });
    html! { <label class="button">{ label }<input type="file" class="unseen" {onchange} /></label> }
}
