//! Step 1: the operators.

use yew::prelude::*;

use super::Props;
use super::search_options::{number_fields, set_option};
use crate::puzzle::{Frame, Grid, Operator, Position};
use crate::ui::components::cell::grid_cells;
use crate::ui::components::controls::{button, checkbox, number_field};
use crate::ui::components::numeral::written_out;
use crate::ui::components::{BoardView, Conditions, Mark, Stroke, Tone, request, unknown};
use crate::ui::platform::field::use_field;
use crate::ui::platform::hooks::When;
use crate::ui::state::stage::Stage;
use crate::ui::state::studio::{Action, Edit};
use crate::ui::state::words::{capitalised, counted};

#[component]
pub(super) fn Operators(Props { studio }: &Props) -> Html {
    let grid = &studio.draft().grid;
    let frame = grid.frame();
    let lines = frame.lines();
    let pointed = use_state_eq(|| None::<usize>);
    let line = pointed.and_then(|index| lines.get(index));
    let flaws = grid.flaws();

    let edit = studio.on(|(position, operator)| Action::Edit(Edit::Operator { position, operator }));
    let (for_click, for_key) = (frame.clone(), frame.clone());
    let on_activate = edit.when(move |position| Some((position, next_operator(&for_click, position)?)));
    let on_key = edit.when(move |(position, event): (Position, KeyboardEvent)| {
        let operator = Operator::from_char(event.key().parse().ok()?)?;
        if event.ctrl_key() || event.meta_key() || !for_key.is_open(position) {
            return None;
        }
        event.prevent_default();
        Some((position, operator))
    });
    let board = grid_cells(grid);
    let strokes: Vec<_> = flaws
        .iter()
        .map(|flaw| Stroke { line: flaw.line.clone(), tone: Tone::Bad })
        .chain(line.map(|line| Stroke { line: line.clone(), tone: Tone::Chosen }))
        .collect();
    let editable = frame.positions().filter(|&position| frame.is_open(position)).map(|position| (position, "editable"));
    let flawed = flaws.iter().flat_map(|flaw| &flaw.positions).map(|&position| (position, "flawed"));
    let marks: Vec<_> = flawed.chain(editable).collect();
    let marked_lines = lines.iter().map(|line| {
        let mark =
            if line.operators.iter().any(|operator| operator.is_nonlinear()) { Mark::Nonlinear } else { Mark::Plain };
        (line.clone(), if flaws.iter().any(|flaw| flaw.line == *line) { Mark::Flawed } else { mark })
    });
    let setter = pointed.setter();

    let reasons = flaws.iter().map(|flaw| html! { <p class="callout bad">{ &flaw.reason }</p> });
    let set_level = set_option(studio, |options, level| options.level = level);
    let set_seed = set_option(studio, |options, seed| options.seed = seed);
    let set_keep_operators = set_option(studio, |options, keep| options.keep_operators = keep);
    html! {
        <div class="columns">
            <section class="stage" aria-label="Board">
                <BoardView class="editor" label="Operators" {board} {strokes} {marks} {on_activate} {on_key} />
                <div role="alert">{ for reasons }</div>
                <p class="caption">
                    if let Some(line) = line {
                        <b>{ capitalised(&line.name()) }</b>
                        { written_out(line, frame.form(), |_, cell| unknown(&Grid::cell_name(cell))) }
                    } else {
                        { "Click or tap an operator to change it, or move with the arrow keys and type + − * or /." }
                    }
                </p>
            </section>
            <div class="panel">
                <Setting studio={studio.clone()} />
                <section>
                    <h2>
                        { counted(lines.len(), "condition", "conditions") }
                        <small>{ format!("on {} cells", grid.cells().len()) }</small>
                    </h2>
                    <Conditions
                        lines={marked_lines.collect::<Vec<_>>()}
                        selected={*pointed}
                        on_select={move |line| setter.set(line)}
                        follows_pointer=true
                    />
                </section>
                <section>
                    <h2>{ "For “Make a puzzle”" }</h2>
                    <div class="fields">
                        { number_fields(studio) }
                        { request::level(studio.draft().options.level, set_level) }
                        { number_field("Seed", studio.draft().options.seed, 0..=u32::MAX, "Any", set_seed) }
                    </div>
                    { checkbox("Keep these very operators", studio.draft().options.keep_operators, set_keep_operators) }
                </section>
                <div class="row">{ button("Next: solve the equations", studio.sends(Action::Go(Stage::Solve))) }</div>
            </div>
        </div>
    }
}

fn next_operator(frame: &Frame, position: Position) -> Option<Operator> {
    let current = frame.operator(position)?;
    let index = Operator::ARITHMETIC.iter().position(|&operator| operator == current)?;
    Some(Operator::ARITHMETIC[(index + 1) % Operator::ARITHMETIC.len()])
}

#[component]
fn Setting(Props { studio }: &Props) -> Html {
    let frame = studio.draft().frame();
    let (form, size, diagonals) = (frame.form(), frame.size(), frame.diagonals());
    let reshape = studio.on(|(form, size, diagonals)| Action::Edit(Edit::Reshape { form, size, diagonals }));
    let (times, set_times) = use_field("times".to_owned(), || 3);
    let (divides, set_divides) = use_field("divides".to_owned(), || 2);
    let count = |label, value, set: Callback<u32>| {
        number_field(label, Some(value), 0..=99, "0", set.reform(Option::unwrap_or_default))
    };
    let fill = studio.sends(Action::Edit(Edit::Fill { times: times as usize, divides: divides as usize }));
    html! {
        <section>
            <h2>{ "Board" }</h2>
            <div class="fields">
                { request::form(form, reshape.reform(move |form| (form, size, diagonals))) }
                { request::size(size, reshape.reform(move |size| (form, size, diagonals))) }
                { request::diagonals(form, diagonals, reshape.reform(move |diagonals| (form, size, diagonals))) }
            </div>
            <div class="fields">
                { count("How many ×", times, set_times) }
                { count("How many ÷", divides, set_divides) }
                { button("Fill at random", fill) }
            </div>
            <div class="row">{ button("The paper’s grid", studio.sends(Action::Edit(Edit::PaperGrid))) }</div>
        </section>
    }
}
