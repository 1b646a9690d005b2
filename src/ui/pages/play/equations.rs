//! The conditions of a puzzle without a board, each written out with its state.

use yew::prelude::*;

use crate::puzzle::Cryptarithm;
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{Icon, ListView};
use crate::ui::state::play::{Play, Progress, Truth};
use crate::ui::state::words::spoken_condition;

pub fn list(play: &Play, list: &Cryptarithm, progress: &Progress) -> Html {
    let digits = play.snapshot().map(|snapshot| &snapshot.attempt.entries);
    let view = ListView::new(list, LetterStyle { digits, ..LetterStyle::default() });
    let filled = progress.filled.cryptarithm();
    let items = progress.truths.iter().enumerate().map(|(index, truth)| {
        let (class, icon, verdict) = match truth {
            Truth::Open => ("open", Icon::Circle, progress.verdict(index)),
            _ if !play.shows_errors() => ("open", Icon::Dot, "Filled in.".to_owned()),
            Truth::True => ("true", Icon::Tick, progress.verdict(index)),
            _ => ("false", Icon::Close, progress.verdict(index)),
        };
        let name = progress.heading(index);
        html! {
            <li class={classes!(class, play.is_in_hint(index).then_some("hinted"))}>
                { icon.view() }
                <span aria-hidden="true">{ view.condition(index) }</span>
                <small>
                    { name }{ ". " }
                    <span class="unseen">{ spoken_condition(&filled, index) }{ ". " }</span>
                    { verdict }
                </small>
            </li>
        }
    });
    html! {
        <section>
            <h2>{ "Lines" }</h2>
            <ul class="equations">{ for items }</ul>
        </section>
    }
}
