//! The student's record: what to learn next, the daily puzzles, and the sets that were handed out.

mod calendar;
mod sets;

use yew::prelude::*;

use crate::deduce::Level;
use crate::ui::components::series_links;
use crate::ui::platform::browser::window;
use crate::ui::platform::hooks::use_listener;
use crate::ui::platform::storage::with_library;
use crate::ui::state::language::say;
use crate::ui::state::learn::StudentRecord;
use crate::ui::state::play::Series;
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::{capitalised, unbroken};

#[component]
pub fn LearnPage() -> Html {
    let redraw = use_force_update();
    use_listener(window().into(), "storage", Callback::from(move |_| redraw.force_update()));
    let record = with_library(|library| StudentRecord::read(library));
    let levels = Level::EACH.iter().zip(record.solved).map(|(level, count)| {
        html! { <div><dt>{ capitalised(&say!(&level.message())) }</dt><dd>{ count }</dd></div> }
    });
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ say!("nav-learn") }</h1>
                    <p class="aside">{ say!("learn-note") }</p>
                </div>
            </div>
            <div class="learn">
                { next(&record) }
                <div class="panel">
                    <calendar::Calendar days={record.days.clone()} />
                    <section>
                        <h2>{ say!("learn-levels") }</h2>
                        <dl class="levels">{ for levels }</dl>
                    </section>
                    <sets::Sets>{ shelf(&record.sets) }</sets::Sets>
                </div>
                <section>
                    <h2>{ say!("learn-techniques") }</h2>
                    { shelf(&record.lessons) }
                </section>
            </div>
        </>
    }
}

fn next(record: &StudentRecord) -> Html {
    let lesson = record.next_lesson().and_then(|lesson| Some((lesson, lesson.technique()?)));
    let is_new = record.solved == [0; 4] && record.lessons.iter().all(|lesson| lesson.solved() == 0);
    html! {
        <section class="next-lesson">
            <h2>{ say!("learn-next") }</h2>
            if is_new {
                <p>{ say!("learn-rules") }</p>
            } else if let Some((lesson, technique)) = lesson {
                <h3>{ lesson.title() }</h3>
                <p>{ unbroken(&say!(&format!("lesson-{}", technique.name()))) }</p>
            } else {
                <p>{ say!("learn-all-done") }</p>
            }
            <div class="row">
                if let Some((lesson, _)) = lesson.filter(|_| !is_new) {
                    <a class="button primary" href={lesson.route(None).to_string()}>{ say!("learn-practise") }</a>
                }
                <a class={classes!("button", is_new.then_some("primary"))} href={Route::Play(Source::Tutorial).to_string()}>
                    { say!("how-to-play") }
                </a>
            </div>
        </section>
    }
}

fn shelf(all: &[Series]) -> Html {
    let rows = all.iter().map(|series| {
        html! {
            <li>
                <div><a href={series.route(None).to_string()}>{ series.title() }</a><small>{ series.tally() }</small></div>
                { series_links(series, None) }
            </li>
        }
    });
    html! { <ul class="shelf series-shelf">{ for rows }</ul> }
}
