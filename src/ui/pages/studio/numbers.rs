//! Step 3: numbers for the free parameters.

use yew::prelude::*;

use super::Props;
use super::search_options::{number_fields, set_option};
use crate::format::read_number;
use crate::puzzle::Grid;
use crate::ui::components::cell::grid_cells;
use crate::ui::components::controls::{button, checkbox, select, typed};
use crate::ui::components::{BoardView, Formula, unknown};
use crate::ui::platform::field::use_field;
use crate::ui::platform::hooks::When;
use crate::ui::platform::store::Store;
use crate::ui::state::stage::Stage;
use crate::ui::state::studio::{Action, Edit, Objection, Search, Studio};
use crate::ui::state::words::{capitalised, counted};

#[component]
pub(super) fn NumbersStep(Props { studio }: &Props) -> Html {
    let (draft, cell_values) = (studio.draft(), &studio.cell_values);
    let frame = draft.frame();
    let picked = use_state(|| None::<usize>);
    let cell = picked.filter(|&cell| cell < cell_values.values.len());
    let board = grid_cells(&Grid::new(frame.clone(), |cell| cell_values.values[cell].clone()));
    let free = studio
        .family()
        .filter(|_| draft.found.is_none())
        .into_iter()
        .flat_map(|family| family.free())
        .map(|var| (var.index(), "free"));
    let pinned =
        (0..cell_values.values.len()).filter(|&cell| draft.grid.cells()[cell].is_some()).map(|cell| (cell, "pinned"));
    let blamed = cell_values.objection.iter().flat_map(|objection| &objection.cells).map(|&cell| (cell, "flawed"));
    let marks: Vec<_> = free
        .chain(pinned)
        .chain(blamed)
        .chain(cell.map(|cell| (cell, "picked")))
        .map(|(cell, class)| (frame.position_of(cell), class))
        .collect();
    let (for_pick, setter) = (frame.clone(), picked.setter());
    let set_stay = set_option(studio, |options, stay| options.stay_in_family = stay);
    let on_activate = move |position| setter.set(for_pick.cell_at(position));
    html! {
        <div class="columns">
            <section class="stage" aria-label="Board">
                <BoardView class="pickable" label="Numbers" {board} {marks} {on_activate} />
                <div role="alert">{ cell_values.objection.as_ref().map(objection) }</div>
                if let Some(cell) = cell {
                    <Pin key={cell} studio={studio.clone()} {cell} />
                } else {
                    <p class="caption">{ "Free parameters are framed. Pick any cell to pin it to a value." }</p>
                }
            </section>
            <div class="panel">
                { family(studio) }
                <section>
                    <h2>{ "Small numbers" }</h2>
                    <div class="fields">
                        { number_fields(studio) }
                        { button("Find small numbers", studio.sends(Action::Search(Search::FindSmall))) }
                    </div>
                    if draft.family.is_some() {
                        { checkbox("Stay within this family", draft.options.stay_in_family, set_stay) }
                    }
                </section>
                if cell_values.numbers(frame).is_some() {
                    <div class="row">
                        { button("Next: write it in letters", studio.sends(Action::Go(Stage::Puzzle))) }
                    </div>
                }
            </div>
        </div>
    }
}

pub(super) fn objection(objection: &Objection) -> Html {
    let formula = objection.polynomial.clone().map(|of| html! { <Formula {of} /> });
    html! { <p class="callout bad">{ &objection.sentence }{ " " }{ formula }</p> }
}

fn family(studio: &Store<Studio>) -> Html {
    let draft = studio.draft();
    let Some(chosen) = draft.family.as_ref() else {
        return html! {
            <section>
                <h2>{ "Family" }</h2>
                <p>
                    { "There is no family to put numbers into yet. The solver finds families; \
                       “Find small numbers” works without one." }
                </p>
                <div class="row">{ button("Solve the equations", studio.sends(Action::Solve)) }</div>
            </section>
        };
    };
    let mut families = studio.run.as_ref().map(|run| run.families.clone()).unwrap_or_default();
    if !families.contains(chosen) {
        families.insert(0, chosen.clone());
    }
    let options = families.into_iter().map(|family| {
        (
            family.clone(),
            format!("{}, from case {}", counted(family.free.len(), "parameter", "parameters"), family.case),
        )
    });
    let fields = chosen.free.iter().zip(&draft.parameters).enumerate().map(|(index, (name, text))| {
        let is_bad = studio.cell_values.typing_errors.get(index).is_some_and(Option::is_some);
        let oninput = studio.on(move |event| Action::Edit(Edit::Parameter { index, text: typed(&event) }));
        html! {
            <label class="parameter">
                { unknown(name) }
                <input
                    type="text"
                    autocomplete="off"
                    maxlength="40"
                    aria-label={name.clone()}
                    aria-invalid={is_bad.to_string()}
                    value={text.clone()}
                    {oninput}
                />
            </label>
        }
    });
    let typing_error = studio.cell_values.typing_errors.iter().flatten().next();
    let set_family = studio.on(|family| Action::Edit(Edit::Family(family)));
    html! {
        <section>
            <h2>{ "Free parameters" }</h2>
            <div class="fields">
                { select("Family", options.collect(), chosen, set_family) }
                { button("Roll", studio.sends(Action::Edit(Edit::Roll))) }
            </div>
            <div class="parameters">{ for fields }</div>
            <p class="aside" role="status">
                { typing_error.map(|cause| format!("{}.", capitalised(cause))).unwrap_or_default() }
                if draft.found.is_some() {
                    { "The numbers on the board were found outside this family. Typing or rolling goes back into it." }
                }
            </p>
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct PinProps {
    pub studio: Store<Studio>,
    pub cell: usize,
}

#[component]
pub(super) fn Pin(PinProps { studio, cell }: &PinProps) -> Html {
    let cell = *cell;
    let pin = &studio.draft().grid.cells()[cell];
    let shown = pin.as_ref().or(studio.cell_values.values[cell].as_ref()).map(ToString::to_string).unwrap_or_default();
    // What was typed belongs to this cell for as long as that has this value.
    let name = format!("pin/{}/{cell}/{shown}", studio.key.as_deref().unwrap_or_default());
    let (text, set_text) = use_field(name, || shown);
    let value = read_number(&text);
    let to_pin = value.clone().ok();
    let onsubmit =
        studio.on(move |value| Action::Edit(Edit::Pin { cell, value: Some(value) })).when(move |event: SubmitEvent| {
            event.prevent_default();
            to_pin.clone()
        });
    html! {
        <form class="pin" {onsubmit}>
            <label class="parameter">
                { unknown(&Grid::cell_name(cell)) }
                <input
                    type="text"
                    maxlength="40"
                    aria-label={format!("Value to pin {} to", Grid::cell_name(cell))}
                    value={text.clone()}
                    oninput={set_text.reform(|event| typed(&event))}
                />
            </label>
            <button type="submit" disabled={value.is_err()}>{ "Pin" }</button>
            if pin.is_some() {
                { button("Unpin", studio.sends(Action::Edit(Edit::Pin { cell, value: None }))) }
            }
            <span class="aside" role="status">
                { value.err().filter(|_| !text.is_empty()).map(|error| error.cause) }
            </span>
        </form>
    }
}
