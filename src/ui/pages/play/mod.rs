//! The play page.

mod chooser;
mod coach;
mod help;
mod keypad;
mod keys;
mod lines;
mod marks;
mod sheet;
mod yesterday;

use yew::prelude::*;

use crate::deduce::Hint;
use crate::ui::components::controls::{button, checkbox, message, working};
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{BoardView, Export, Stroke, Tone, Walkthrough};
use crate::ui::platform::browser;
use crate::ui::platform::hooks::{When, use_listener};
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::library::Settings;
use crate::ui::state::play::{Action, Help, LESSONS, OpenPuzzle, Play, Progress};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::{counted, shape};

#[derive(Properties, PartialEq)]
pub struct PageProps {
    pub source: Source,
    pub visit: u32,
}

#[derive(Properties, PartialEq)]
struct Props {
    play: Store<Play>,
}

#[component]
pub fn PlayPage(props: &PageProps) -> Html {
    let play = use_store(Play::default);
    let open = play.on(|source| Action::Open(source, browser::date(0)));
    use_effect_with((props.source.clone(), props.visit), move |(source, _)| open.emit(source.clone()));
    use_listener(browser::window().into(), "storage", play.sends(Action::Refresh));
    use_listener(browser::window().into(), "keydown", play.on(|action| action).when(|event| keys::action(&event)));
    let is_making = play.is_making_a_puzzle();
    use_effect_with((play.address(), props.visit), |(address, _)| address.iter().for_each(browser::show_address));
    // A refused link leaves no entry in the history, or "Back" would follow it again.
    use_effect_with(play.destination.clone(), |destination| destination.iter().for_each(browser::go_instead));

    let content = match (&play.current, &play.progress) {
        (Some(current), Some(progress)) => puzzle_view(&play, current, progress),
        _ => {
            html! { <><h1 class="unseen">{ "Play" }</h1>if !is_making { <chooser::Chooser play={play.clone()} /> }</> }
        }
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

fn puzzle_view(play: &Store<Play>, current: &OpenPuzzle, progress: &Progress) -> Html {
    let snapshot = play.snapshot().cloned().unwrap_or_default();
    let frame = current.puzzle.board().frame().clone();
    let letter_style = LetterStyle {
        digits: Some(&snapshot.attempt.entries),
        selected: play.selected.filter(|_| !progress.is_solved),
        marked: &progress.clashes,
    };
    let facts = [
        Some(shape(&frame)).filter(|shape| *shape != current.name),
        current.level.map(|level| level.name().to_owned()),
        Some(counted(progress.lines.len(), "line", "lines")),
    ];
    let author = Some(format!("by {}", current.puzzle.author)).filter(|_| !current.puzzle.author.is_empty());
    let on_activate = play.on(Action::SelectIn).when(move |position| frame.cell_at(position));
    let settings = play.settings;
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ &current.name }</h1>
                    <p class="aside">
                        { facts.into_iter().chain([author]).flatten().collect::<Vec<_>>().join(" · ") }
                        <sheet::Timer key={snapshot.key.clone()} record={snapshot.key.clone()} is_running={!progress.is_solved} is_hidden={settings.hide_timer} />
                    </p>
                </div>
                <div class="row">
                    <a class="button" href={Route::Play(Source::Tutorial).to_string()}>{ "How to play" }</a>
                    <a class="button" href={Route::Studio(None).to_string()}>{ "Make a puzzle" }</a>
                </div>
            </div>
            <div class="columns">
                <section class="stage" aria-label="Board">
                    <BoardView class="pickable" label="The puzzle" board={letter_style.spots(current.puzzle.board())} strokes={strokes(play, progress)} {on_activate} />
                    { lines::caption(current) }
                </section>
                <div class="panel">
                    <div class="dock">
                        { coach::view(play) }
                        <help::HelpCard play={play.clone()} />
                        { keypad::view(play, current, progress) }
                    </div>
                    { lines::list(play, progress) }
                    <marks::Marks play={play.clone()} />
                    <sheet::Notes key={snapshot.key.clone()} record={snapshot.key.clone()} />
                </div>
            </div>
            <div class="more">
                <chooser::Chooser play={play.clone()} />
                <section>
                    <h2>{ "This puzzle" }</h2>
                    <div class="row">
                        { button("Restart", play.sends(Action::Restart)) }
                        { button(if play.walkthrough.is_some() { "Hide the walkthrough" } else if progress.is_solved { "Show a walkthrough" } else { "Give up and see how" }, play.sends(Action::Walkthrough)) }
                    </div>
                    { checkbox("Hide errors until I ask", settings.hide_errors, play.on(move |hide_errors| Action::Settings(Settings { hide_errors, ..settings }))) }
                    { checkbox("Hide the timer", settings.hide_timer, play.on(move |hide_timer| Action::Settings(Settings { hide_timer, ..settings }))) }
                    <details><summary>{ "Share or print" }</summary><Export puzzles={std::rc::Rc::from([(current.puzzle.clone(), None)])} /></details>
                    { keys::legend() }
                </section>
            </div>
            { play.walkthrough.clone().map(|steps| html! { <Walkthrough {steps} /> }).unwrap_or_default() }
        </>
    }
}

fn strokes(play: &Play, progress: &Progress) -> Vec<Stroke> {
    let is_hinted = |name: &str| {
        matches!(&play.help, Some(Help::Hint { hint: Hint::Step(step), .. }) if step.lines.iter().any(|line| line == name))
            || play.lesson.is_some_and(|lesson| LESSONS[lesson].lines.contains(&name))
    };
    let cheers =
        progress.lines.iter().filter(|_| progress.is_solved).map(|(line, _)| Stroke(line.clone(), Tone::Cheer));
    let marked = progress.lines.iter().enumerate().filter_map(|(index, (line, truth))| {
        let tone = match () {
            () if is_hinted(&line.name()) => Tone::Hinted,
            () if play.line == Some(index) => Tone::Chosen,
            () if truth.is_false() && play.shows_errors() => Tone::Bad,
            () => return None,
        };
        Some(Stroke(line.clone(), tone))
    });
    cheers.chain(marked).collect()
}
