//! The play page.

mod card;
mod chooser;
mod coach;
mod heading;
mod help;
mod keypad;
mod keys;
mod known;
mod lines;
mod marks;
mod notes;
mod options;
mod stage;
mod timer;
mod trial;

use std::rc::Rc;

use yew::prelude::*;

use crate::deduce::Attempt;
use crate::ui::components::controls::{message, working};
use crate::ui::platform::browser;
use crate::ui::platform::hooks::{When, use_listener};
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::language::say;
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress};
use crate::ui::state::route::Source;

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub source: Source,
    pub visit: u32,
}

#[component]
pub fn PlayPage(props: &PageProps) -> Html {
    let play = use_store(Play::default);
    let open = play.on(|source| Action::Open { source, today: browser::date(0) });
    use_effect_with((props.source.clone(), props.visit), move |(source, _)| open.emit(source.clone()));
    use_listener(browser::window().into(), "storage", play.sends(Action::Refresh));
    use_listener(browser::window().into(), "keydown", play.dispatch.when(|event| keys::action(&event)));
    let is_making = play.is_making_a_puzzle();
    use_effect_with((play.address(), props.visit), |(address, _)| {
        if let Some(route) = address {
            browser::show_address(route);
        }
    });
    // A refused link leaves no entry in the history, or "Back" would follow it again.
    use_effect_with(play.destination.clone(), |destination| {
        if let Some(route) = destination {
            browser::go_instead(route);
        }
    });

    // A long text scrolls within its card, and a new one starts at the top.
    let walked = play.walkthrough.as_ref().map(|walkthrough| walkthrough.at);
    use_effect_with((play.help.is_some(), walked, play.tutorial), |_| {
        if let Ok(Some(text)) = browser::document().query_selector(".help .text") {
            text.set_scroll_top(0);
        }
    });
    use_effect_with(walked.is_some(), |_| browser::focus(".walkthrough .row > :last-child"));
    use_effect_with(play.series.as_ref().map(|series| series.1), |_| browser::reveal(".series [aria-current]"));

    let content = match (&play.current, play.snapshot(), play.shown()) {
        (Some(current), Some(snapshot), Some((attempt, progress))) => {
            puzzle_view(&play, current, &snapshot.key, attempt, progress)
        }
        _ => html! {
            <>
                <h1 class="unseen">{ say!("nav-play") }</h1>
                if !is_making {
                    <chooser::Chooser is_folded=false dispatch={&play.dispatch} />
                }
            </>
        },
    };
    html! {
        <div class={classes!("play", play.is_solved().then_some("solved"))}>
            <p class="unseen" aria-live="polite">{ &play.announcement }</p>
            <div class="making">{ is_making.then(|| working(&say!("making-puzzle"), play.sends(Action::Cancel))) }</div>
            { message(play.message.as_ref()) }
            { content }
        </div>
    }
}

/// Each part takes just what it shows, so an entry draws few of them again.
fn puzzle_view(
    play: &Store<Play>,
    current: &Rc<OpenPuzzle>,
    record: &str,
    attempt: &Attempt,
    progress: &Rc<Progress>,
) -> Html {
    let dispatch = &play.dispatch;
    let can_give_up = play.allows_help() && !play.is_solved();
    html! {
        <>
            <div class="table-top">
                <div class="screen">
                    { heading::view(play, current, record) }
                    { stage::view(play, current, attempt, progress) }
                    { lines::at_hand(play, current, attempt, progress) }
                    { help::view(play) }
                </div>
                { keypad::view(play, current, attempt, progress) }
                <div class="desk">
                    <marks::Marks {current} attempt={attempt.clone()} selected={play.selected} {dispatch} />
                    { known::view(play, current, attempt) }
                    <notes::Notes key={record} record={record.to_owned()} />
                </div>
                <lines::Lines {progress} shows_errors={play.shows_errors()} at_hand={play.lines_at_hand().to_vec()} {dispatch} />
            </div>
            <options::Options {current} settings={play.settings} {can_give_up} {dispatch} />
        </>
    }
}
