//! Many puzzles at once.

use yew::prelude::*;

use crate::generate::Request;
use crate::puzzle::{Diagonals, Form};
use crate::ui::components::cell::plain_cells;
use crate::ui::components::controls::{button, number_field, primary};
use crate::ui::components::{BoardView, Export, request};
use crate::ui::platform::browser::{cores, fresh_seed};
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::batch::{Action, BatchMaker, BatchSettings, MOST_PUZZLES};
use crate::ui::state::words::{capitalised, counted};

/// The rest are in the downloads.
const MOST_SHOWN: usize = 12;

#[component]
pub fn BatchPage() -> Html {
    let maker = use_store(BatchMaker::default);
    let figures = maker
        .made
        .iter()
        .take(MOST_SHOWN)
        .zip(1..)
        .map(|(made, number): (_, usize)| html! { <Figure made={made.clone()} {number} /> });
    let is_working = maker.is_working();
    html! {
        <>
            <div class="heading"><div><h1>{ "A batch of puzzles" }</h1><p class="aside">{ "All different, each proven unique and graded." }</p></div></div>
            <section aria-label="Order">{ settings_form(&maker) }</section>
            if let Some((settings, seed)) = &maker.started {
                <section aria-label="Progress">
                    <p class="progress">
                        <progress max={settings.count.to_string()} value={maker.made.len().to_string()} aria-label="Puzzles made" />
                        <span role="status">{ format!("{} of {} made, with seed {seed}.", maker.made.len(), settings.count) }</span>
                        if is_working { { button("Stop", maker.sends(Action::Cancel)) } }
                    </p>
                    <div role="status">{ maker.message.as_ref().map(|text| html! { <p class="callout">{ text }</p> }) }</div>
                    if !is_working && !maker.made.is_empty() {
                        <Export puzzles={maker.made.iter().map(|made| made.puzzle.clone()).collect::<std::rc::Rc<[_]>>()} offers_answers=true />
                        <div class="row">{ button("Keep them in the library", maker.sends(Action::Keep)) }</div>
                    }
                </section>
            }
            <div class="gallery">{ for figures }</div>
            if maker.made.len() > MOST_SHOWN { <p class="aside">{ format!("And {}.", counted(maker.made.len() - MOST_SHOWN, "more", "more")) }</p> }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FigureProps {
    made: std::rc::Rc<crate::generate::Made>,
    number: usize,
}

#[component]
fn Figure(FigureProps { made, number }: &FigureProps) -> Html {
    html! {
        <figure>
            <figcaption><b>{ format!("{number}. {}", capitalised(made.level.name())) }</b><small>{ format!("seed {}", made.seed) }</small></figcaption>
            <BoardView class="small" label={format!("Puzzle {number}")} board={plain_cells(made.puzzle.board())} />
        </figure>
    }
}

fn change<T: 'static>(maker: &Store<BatchMaker>, set: fn(&mut BatchSettings, T)) -> Callback<T> {
    let settings = maker.settings.clone();
    maker.on(move |value| {
        let mut settings = settings.clone();
        set(&mut settings, value);
        Action::Settings(settings)
    })
}

fn settings_form(maker: &Store<BatchMaker>) -> Html {
    let BatchSettings { request: wanted, count, seed } = &maker.settings;
    let (size, diagonals) = wanted.frame().map_or((3, Diagonals::Main), |frame| (frame.size(), frame.diagonals()));
    let set_form = |settings: &mut BatchSettings, form: Form| {
        settings.request = Request { form, size: None, diagonals: None, nonlinear: None, ..settings.request.clone() }
    };
    html! {
        <div class="fields">
            { request::form(wanted.form, change(maker, set_form)) }
            { request::size(wanted.form, size, change(maker, |settings, size| settings.request.size = Some(size))) }
            { request::diagonals(wanted.form, diagonals, change(maker, |settings, mode| settings.request.diagonals = Some(mode))) }
            { number_field("× and ÷", wanted.nonlinear.map(|count| count as u32), 0..=99, "Usual", change(maker, |settings, count: Option<u32>| settings.request.nonlinear = count.map(|count| count as usize))) }
            { request::numbers(wanted.numbers, change(maker, |settings, kind| settings.request.numbers = kind)) }
            { request::digits(wanted.max_digits, change(maker, |settings, digits| settings.request.max_digits = digits)) }
            { request::level(wanted.level, change(maker, |settings, level| settings.request.level = level)) }
            { number_field("Seed", *seed, 0..=u32::MAX, "Any", change(maker, |settings, seed| settings.seed = seed)) }
            { number_field("How many", Some(*count), 1..=MOST_PUZZLES, "1", change(maker, |settings, count: Option<u32>| settings.count = count.unwrap_or(1))) }
            { primary("Make the puzzles", maker.on(|_| Action::Start { seed: fresh_seed(), workers: cores() })) }
        </div>
    }
}
