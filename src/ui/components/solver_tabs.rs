//! The links between the solver's two pages.

use yew::prelude::*;

use crate::ui::state::route::Route;

pub fn solver_tabs(current: &Route) -> Html {
    let tab = |title: &str, route: Route| {
        let is_current = (route == *current).then_some("true");
        html! { <a href={route.to_string()} aria-current={is_current}>{ title }</a> }
    };
    html! {
        <nav class="solver-tabs" aria-label="Kinds of equations">
            { tab("Polynomial equations", Route::Workbench(None)) }
            { tab("Differential equations", Route::Differential(None)) }
        </nav>
    }
}
