//! A part of a page that is drawn again only when what it shows has changed.

use yew::prelude::*;

/// `shown` must hold everything that `draw` depends on.
pub fn memo<Shown: PartialEq + 'static>(shown: Shown, draw: impl Fn() -> Html + 'static) -> Html {
    html! { <Memo<Shown> {shown} draw={Callback::from(move |()| draw())} /> }
}

#[derive(Properties)]
struct Props<Shown: PartialEq> {
    shown: Shown,
    draw: Callback<(), Html>,
}

impl<Shown: PartialEq> PartialEq for Props<Shown> {
    fn eq(&self, other: &Self) -> bool {
        self.shown == other.shown
    }
}

#[component]
fn Memo<Shown: PartialEq + 'static>(props: &Props<Shown>) -> Html {
    props.draw.emit(())
}
