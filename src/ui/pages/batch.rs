//! Many puzzles at once.

use std::rc::Rc;

use yew::prelude::*;

use crate::generate::{Made, Request};
use crate::puzzle::{Diagonals, Form};
use crate::ui::components::cell::plain_cells;
use crate::ui::components::controls::{button, number_field, primary};
use crate::ui::components::{BoardView, Export, make_set, request};
use crate::ui::platform::browser::{cores, fresh_seed};
use crate::ui::platform::hooks::changing;
use crate::ui::platform::storage::with_library;
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::batch::{Action, BatchMaker, BatchSettings, MOST_PUZZLES, Started};
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::words::{capitalised, counted};

/// The rest are in the downloads.
const MOST_SHOWN: usize = 12;

#[component]
pub fn BatchPage() -> Html {
    let maker = use_store(|| with_library(|library| BatchMaker::open(cores(), library)));
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ "A batch of puzzles" }</h1>
                    <p class="aside">{ "All different, each proven unique and graded." }</p>
                </div>
            </div>
            <SettingsForm settings={maker.settings.clone()} dispatch={&maker.dispatch} />
            if let Some(started) = &maker.started {
                { progress(&maker, started) }
                { gallery(&started.made) }
            }
        </>
    }
}

fn progress(maker: &Store<BatchMaker>, started: &Started) -> Html {
    let Started { count, seed, made, .. } = started;
    let puzzles = || made.iter().map(|made| made.puzzle.clone().into()).collect::<Rc<[_]>>();
    let all = made.clone();
    let graded = move || {
        all.iter().map(|one| GradedPuzzle { puzzle: one.puzzle.clone().into(), level: Some(one.level) }).collect()
    };
    html! {
        <section aria-label="Progress">
            <p class="progress">
                <progress max={count.to_string()} value={made.len().to_string()} aria-label="Puzzles made" />
                <span role="status">{ format!("{} of {count} made, with seed {seed}.", made.len()) }</span>
                if maker.is_working() {
                    { button("Stop", maker.sends(Action::Stop)) }
                } else if started.can_go_on() {
                    { button("Go on", maker.sends(Action::GoOn)) }
                }
                if !maker.is_working() && !maker.earlier.is_empty() {
                    { button("Back to the earlier batch", maker.sends(Action::ShowEarlier)) }
                }
            </p>
            if !maker.is_working() && !made.is_empty() {
                <Export puzzles={puzzles()} offers_answers=true />
                <div class="row">{ button("Keep them in the library", maker.sends(Action::Keep)) }{ make_set(String::new(), false, graded) }</div>
            }
            <div role="status">{ maker.message.as_ref().map(|text| html! { <p class="callout">{ text }</p> }) }</div>
        </section>
    }
}

fn gallery(made: &[Rc<Made>]) -> Html {
    let shown = made.iter().take(MOST_SHOWN).zip(1_usize..);
    let figures = shown.map(|(made, number)| html! { <Figure key={number} {made} {number} /> });
    html! {
        <>
            <div class="gallery">{ for figures }</div>
            if made.len() > MOST_SHOWN {
                <p class="aside">{ format!("And {}.", counted(made.len() - MOST_SHOWN, "more", "more")) }</p>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FigureProps {
    made: Rc<Made>,
    number: usize,
}

#[component]
fn Figure(FigureProps { made, number }: &FigureProps) -> Html {
    html! {
        <figure>
            <figcaption>
                <b>{ format!("{number}. {}", capitalised(made.level.name())) }</b>
                <small>
                    // An earlier release stored no effort.
                    if made.effort > 0 {
                        { format!("effort {} · ", made.effort) }
                    }
                    { format!("seed {}", made.seed) }
                </small>
            </figcaption>
            <BoardView class="small" label={format!("Puzzle {number}")} board={plain_cells(made.puzzle.board())} />
        </figure>
    }
}

#[derive(Properties, PartialEq)]
struct FormProps {
    settings: BatchSettings,
    dispatch: Callback<Action>,
}

impl FormProps {
    fn change<T: 'static>(&self, set: fn(&mut BatchSettings, T)) -> Callback<T> {
        changing(&self.settings, self.dispatch.reform(Action::Settings), set)
    }
}

#[component]
fn SettingsForm(props: &FormProps) -> Html {
    let BatchSettings { request: wanted, count, seed } = &props.settings;
    let (size, diagonals) = wanted.frame().map_or((3, Diagonals::Main), |frame| (frame.size(), frame.diagonals()));
    let set_form = props.change(|settings, form: Form| {
        settings.request = Request { form, size: None, diagonals: None, nonlinear: None, ..settings.request.clone() }
    });
    let set_size = props.change(|settings, size| settings.request.size = Some(size));
    let set_diagonals = props.change(|settings, mode| settings.request.diagonals = Some(mode));
    let set_nonlinear = props.change(|settings, count| settings.request.nonlinear = count);
    let set_signs = props.change(|settings, signs| settings.request.signs = signs);
    let set_spelling = props.change(|settings, spelling| (settings.request.key, settings.request.symbols) = spelling);
    let set_numbers = props.change(|settings, kind| settings.request.numbers = kind);
    let set_digits = props.change(|settings, digits| settings.request.max_digits = digits);
    let set_dull = props.change(|settings, is_allowed| settings.request.allow_dull = is_allowed);
    let set_level = props.change(|settings, level| (settings.request.level, settings.request.starter) = level);
    let set_seed = props.change(|settings, seed| settings.seed = seed);
    let set_count = props.change(|settings, count: Option<u32>| settings.count = count.unwrap_or(1));
    html! {
        <section aria-label="Settings">
            if !wanted.starter {
                <div class="fields">
                    { request::form(wanted.form, set_form) }
                    { request::size(size, set_size) }
                    { request::diagonals(wanted.form, diagonals, set_diagonals) }
                    { request::nonlinear(wanted.nonlinear, set_nonlinear) }
                    { request::numbers(wanted.numbers, set_numbers) }
                    { request::signs(wanted.signs, set_signs) }
                    { request::digits(wanted.max_digits, set_digits) }
                    { request::dull(wanted.allow_dull, set_dull) }
                </div>
            } else {
                <p class="aside">{ request::STARTER }</p>
            }
            <div class="fields">
                { request::level_or_starter(wanted.level, wanted.starter, set_level) }
                { request::spelling(&(wanted.key.clone(), wanted.symbols), !wanted.starter, set_spelling) }
                { number_field("Seed", *seed, 0..=u32::MAX, "Any", set_seed) }
                { number_field("How many", Some(*count), 1..=MOST_PUZZLES, "1", set_count) }
                { primary("Make the puzzles", props.dispatch.reform(|_| Action::Start { seed: fresh_seed() })) }
            </div>
        </section>
    }
}
