//! The card of a supposition that the student is following up.

use itertools::Itertools;
use yew::prelude::*;

use super::card::{Card, paragraph};
use crate::ui::components::controls::{button, primary};
use crate::ui::platform::hooks::once;
use crate::ui::platform::store::Store;
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, Play};

pub fn card(play: &Store<Play>) -> Option<Card> {
    if play.is_supposing {
        let on_close = Some(play.sends(Action::ToggleSuppose));
        return Some(Card { class: "trial", on_close, ..Card::saying("trial-start", &say!("trial-pick")) });
    }
    let (puzzle, trials) = (&play.current.as_ref()?.puzzle, &play.snapshot()?.attempt.trials);
    if trials.is_empty() || play.is_solved() {
        return None;
    }
    let supposed = trials.iter().map(|trial| format!("{} = {}", puzzle.spelling(trial.letter), trial.digit)).join(", ");
    let take_back = once(play.sends(Action::TakeBackTrial));
    let (text, buttons) = match play.refutation().filter(|_| play.shows_errors()) {
        Some(reason) => (reason, primary(&say!("trial-strike"), take_back)),
        None => {
            let keep = button(&say!("trial-keep"), once(play.sends(Action::KeepTrial)));
            (say!("trial-go-on"), html! { <>{ keep }{ button(&say!("trial-take-back"), take_back) }</> })
        }
    };
    let title = say!("trial-heading", digits = supposed);
    Some(Card { class: "trial", title, text: paragraph(&text), buttons, ..Card::default() })
}
