//! The bar that moves through the solver's steps, in the studio and in the workbench.

use yew::prelude::*;

use super::controls::{button, icon_button, typed};
use super::icon::Icon;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The step at hand, from 1.
    pub at: usize,
    pub count: usize,
    /// Takes a step's number.
    pub on_seek: Callback<usize>,
    pub on_end: Callback<MouseEvent>,
    /// Given while the solver is still adding steps.
    pub on_cancel: Option<Callback<MouseEvent>>,
    /// The page's own buttons, which come first.
    pub children: Html,
}

#[component]
pub fn PlaybackBar(&Props { at, count, ref on_seek, ref on_end, ref on_cancel, ref children }: &Props) -> Html {
    let is_growing = on_cancel.is_some();
    html! {
        <div class="playback" role="group" aria-label="Playback">
            <div class="row">{ children.clone() }</div>
            { icon_button(Icon::Back, "Earlier step", at > 1, on_seek.reform(move |_| at - 1)) }
            { icon_button(Icon::Forward, "Later step", at < count, on_seek.reform(move |_| at + 1)) }
            { icon_button(Icon::End, "Skip to the end", at < count || is_growing, on_end.clone()) }
            <input
                type="range"
                aria-label="Step"
                min="1"
                max={count.max(1).to_string()}
                value={at.to_string()}
                oninput={on_seek.reform(|event| typed(&event).parse().unwrap_or(1))}
            />
            <span class="position">{ format!("Step {at} of {count}{}", if is_growing { " so far" } else { "" }) }</span>
            if let Some(on_cancel) = on_cancel {
                <span class="row"><span class="spinner" />{ button("Cancel", on_cancel.clone()) }</span>
            }
        </div>
    }
}
