//! The puzzles of a set or a lesson, as links that show how far each has come.

use yew::prelude::*;

use super::icon::Icon;
use crate::ui::state::language::say;
use crate::ui::state::play::{Series, Standing};

pub fn series_links(series: &Series, at_hand: Option<usize>) -> Html {
    let links = series.standings.iter().enumerate().map(|(index, &standing)| {
        html! {
            <a
                class={standing.name()}
                href={series.route(Some(index)).to_string()}
                aria-label={say!("series-puzzle", number = index + 1, state = standing.name())}
                aria-current={(at_hand == Some(index)).then_some("step")}
            >
                if standing == Standing::Solved {
                    { Icon::Tick.view() }
                } else {
                    { index + 1 }
                }
            </a>
        }
    });
    html! { <div class="series-links">{ for links }</div> }
}
