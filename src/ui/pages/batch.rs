//! Many puzzles at once.

use yew::prelude::*;

use crate::generate::Request;
use crate::puzzle::{Diagonals, Form};
use crate::ui::components::controls::{button, number_field, primary};
use crate::ui::components::numeral::Ink;
use crate::ui::components::{BoardView, Export, request};
use crate::ui::platform::browser::{cores, fresh_seed};
use crate::ui::platform::hooks::{Store, use_store, use_tasks};
use crate::ui::state::batch::{Action, MOST_PUZZLES, Order, Workshop};
use crate::ui::state::words::{capitalised, counted};

/// The rest are in the downloads.
const MOST_SHOWN: usize = 12;

#[component]
pub fn BatchPage() -> Html {
    let shop = use_store(Workshop::default);
    use_tasks(
        shop.tasks.iter().map(|task| task.1.clone()).collect(),
        shop.on(|(ticket, replies)| Action::Replies(ticket, replies)),
    );
    let figures = shop
        .made
        .iter()
        .take(MOST_SHOWN)
        .zip(1..)
        .map(|(made, number): (_, usize)| html! { <Figure made={made.clone()} {number} /> });
    let is_working = !shop.tasks.is_empty();
    html! {
        <>
            <div class="heading"><div><h1>{ "A batch of puzzles" }</h1><p class="aside">{ "All different, each proven unique and graded." }</p></div></div>
            <section aria-label="Order">{ order_form(&shop) }</section>
            if let Some((order, seed)) = &shop.started {
                <section aria-label="Progress">
                    <p class="progress">
                        <progress max={order.count.to_string()} value={shop.made.len().to_string()} aria-label="Puzzles made" />
                        <span role="status">{ format!("{} of {} made, with seed {seed}.", shop.made.len(), order.count) }</span>
                        if is_working { { button("Stop", shop.sends(Action::Cancel)) } }
                    </p>
                    <div role="status">{ shop.message.as_ref().map(|text| html! { <p class="callout">{ text }</p> }) }</div>
                    if !is_working && !shop.made.is_empty() {
                        <Export puzzles={shop.made.iter().map(|made| (made.puzzle.clone(), Some(made.solution.clone()))).collect::<std::rc::Rc<[_]>>()}
                            levels={shop.made.iter().map(|made| made.level).collect::<Vec<_>>()} />
                        <div class="row">{ button("Keep them in the library", shop.sends(Action::Keep)) }</div>
                    }
                </section>
            }
            <div class="gallery">{ for figures }</div>
            if shop.made.len() > MOST_SHOWN { <p class="aside">{ format!("And {}.", counted(shop.made.len() - MOST_SHOWN, "more", "more")) }</p> }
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
            <BoardView class="small" label={format!("Puzzle {number}")} board={Ink::default().spots(made.puzzle.board())} />
        </figure>
    }
}

fn change<T: 'static>(shop: &Store<Workshop>, set: fn(&mut Order, T)) -> Callback<T> {
    let order = shop.order.clone();
    shop.on(move |value| {
        let mut order = order.clone();
        set(&mut order, value);
        Action::Order(order)
    })
}

fn order_form(shop: &Store<Workshop>) -> Html {
    let Order { request: wanted, count, seed } = &shop.order;
    let (size, diagonals) = wanted.frame().map_or((3, Diagonals::Main), |frame| (frame.size(), frame.diagonals()));
    let set_form = |order: &mut Order, form: Form| {
        order.request = Request { form, size: None, diagonals: None, nonlinear: None, ..order.request.clone() }
    };
    html! {
        <div class="fields">
            { request::form(wanted.form, change(shop, set_form)) }
            { request::size(wanted.form, size, change(shop, |order, size| order.request.size = Some(size))) }
            { request::diagonals(wanted.form, diagonals, change(shop, |order, mode| order.request.diagonals = Some(mode))) }
            { number_field("× and ÷", wanted.nonlinear.map(|count| count as u32), 0..=99, "Usual", change(shop, |order, count: Option<u32>| order.request.nonlinear = count.map(|count| count as usize))) }
            { request::numbers(wanted.numbers, change(shop, |order, kind| order.request.numbers = kind)) }
            { request::digits(wanted.max_digits, change(shop, |order, digits| order.request.max_digits = digits)) }
            { request::level(wanted.level, change(shop, |order, level| order.request.level = level)) }
            { number_field("Seed", *seed, 0..=u32::MAX, "Any", change(shop, |order, seed| order.seed = seed)) }
            { number_field("How many", Some(*count), 1..=MOST_PUZZLES, "1", change(shop, |order, count: Option<u32>| order.count = count.unwrap_or(1))) }
            { primary("Make the puzzles", shop.on(|_| Action::Start(fresh_seed(), cores()))) }
        </div>
    }
}
