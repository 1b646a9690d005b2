//! The play page.

mod chooser;
mod coach;
mod equations;
mod heading;
mod help;
mod keypad;
mod keys;
mod known;
mod lines;
mod marks;
mod notes;
mod options;
mod timer;
mod yesterday;

use std::rc::Rc;

use yew::prelude::*;

use crate::puzzle::AnyPuzzle;
use crate::ui::components::cell::styled_cells;
use crate::ui::components::controls::{message, working};
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{BoardView, ListView, Stroke, Tone, Walkthrough};
use crate::ui::platform::browser;
use crate::ui::platform::hooks::{When, use_listener};
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::play::{Action, OpenPuzzle, Play, Progress, Snapshot};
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

    let content = match (&play.current, play.snapshot(), &play.progress) {
        (Some(current), Some(snapshot), Some(progress)) => puzzle_view(&play, current, snapshot, progress),
        _ => html! {
            <>
                <h1 class="unseen">{ "Play" }</h1>
                if !is_making {
                    <chooser::Chooser dispatch={&play.dispatch} />
                }
            </>
        },
    };
    html! {
        <div class={classes!("play", play.is_solved().then_some("solved"))}>
            <p class="unseen" aria-live="polite">{ &play.announcement }</p>
            <div>{ is_making.then(|| working("Making a puzzle…", play.sends(Action::Cancel))) }</div>
            { message(play.message.as_ref()) }
            { content }
        </div>
    }
}

/// Each part takes just what it shows, so an entry draws few of them again.
fn puzzle_view(play: &Store<Play>, current: &Rc<OpenPuzzle>, snapshot: &Snapshot, progress: &Rc<Progress>) -> Html {
    let Snapshot { key, attempt } = snapshot;
    let is_solved = progress.is_solved;
    let style = LetterStyle {
        digits: Some(&attempt.entries),
        selected: play.selected.filter(|_| !is_solved),
        marked: &progress.clashes,
        hinted: play.hinted_letters(),
    };
    let (stage, conditions) = match &current.puzzle {
        AnyPuzzle::Board(puzzle) => {
            let board = styled_cells(puzzle.board(), style);
            let frame = board.frame().clone();
            let on_activate = play.on(Action::SelectIn).when(move |position| frame.cell_at(position));
            let strokes = strokes(play, progress);
            let stage = html! { <BoardView class="pickable" label="The puzzle" {board} {strokes} {on_activate} /> };
            (stage, lines::list(play, current, progress))
        }
        AnyPuzzle::List(list) => {
            let view = ListView { list: &list.equations, style, on_pick: Some(&play.on(Action::Select)) };
            (view.view("pickable", "The puzzle"), equations::list(play, &list.equations, progress))
        }
    };
    let dispatch = &play.dispatch;
    html! {
        <>
            <heading::Heading {current} record={key.clone()} {is_solved} hides_timer={play.settings.hide_timer} />
            <div class="columns">
                <section class="stage" aria-label="Board">
                    { stage }
                    { lines::caption(current) }
                </section>
                <div class="panel">
                    <div class="dock">
                        { coach::view(play) }
                        <help::HelpCard play={play.clone()} />
                        { keypad::view(play, current, attempt, progress) }
                    </div>
                    { known::list(attempt) }
                    { conditions }
                    <marks::Marks
                        {current}
                        attempt={attempt.clone()}
                        selected={play.selected}
                        {dispatch}
                    />
                    <notes::Notes key={key.clone()} record={key.clone()} />
                </div>
            </div>
            <div class="more">
                <chooser::Chooser {dispatch} />
                <options::Options
                    {current}
                    settings={play.settings}
                    {is_solved}
                    shows_walkthrough={play.walkthrough.is_some()}
                    {dispatch}
                />
            </div>
            if let Some(steps) = play.walkthrough.clone() {
                <Walkthrough {steps} spellings={spellings(current)} />
            }
        </>
    }
}

fn spellings(current: &OpenPuzzle) -> Vec<char> {
    current.letters.iter().map(|&letter| current.puzzle.spelling(letter)).collect()
}

fn strokes(play: &Play, progress: &Progress) -> Vec<Stroke> {
    let cheered = progress.judged_lines().filter(|_| progress.is_solved);
    let cheers = cheered.map(|(line, _)| Stroke { line: line.clone(), tone: Tone::Cheer });
    let marked = progress.judged_lines().enumerate().filter_map(|(index, (line, truth))| {
        let tone = match () {
            () if play.is_hinted(index, line) => Tone::Hinted,
            () if play.line == Some(index) => Tone::Chosen,
            () if truth.is_false() && play.shows_errors() => Tone::Bad,
            () => return None,
        };
        Some(Stroke { line: line.clone(), tone })
    });
    cheers.chain(marked).collect()
}
