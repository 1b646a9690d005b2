//! A puzzle whose letters can be clicked: to rename one, give its digit away, or show a whole cell.

use std::rc::Rc;

use itertools::Itertools;
use yew::prelude::*;

use super::board::BoardView;
use super::cell::styled_cells;
use super::controls::{button, typed};
use super::list::ListView;
use super::numeral::LetterStyle;
use crate::puzzle::editing::{Change, Design};
use crate::puzzle::{AnyPuzzle, Numeral, Position, Puzzle, Word, legible};
use crate::ui::platform::hooks::When;
use crate::ui::state::words::signed;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub design: Rc<Design>,
    pub on_edit: Callback<Rc<Design>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Picked {
    cell: Option<usize>,
    letter: Option<char>,
}

fn letters_in(numeral: &Numeral) -> Vec<char> {
    numeral.words().flat_map(Word::letters).unique().collect()
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let Design { puzzle, solution } = &*props.design;
    let state = use_state_eq(Picked::default);
    let cells = puzzle.as_board().map_or(&[][..], |puzzle| puzzle.board().cells());
    let picked = Picked {
        cell: state.cell.filter(|&cell| cell < cells.len()),
        letter: state.letter.filter(|letter| solution.contains_key(letter)),
    };
    let pick = Callback::from(move |picked: Picked| state.set(picked));
    let pick_letter = pick.reform(|letter| Picked { cell: None, letter: Some(letter) });
    let style = LetterStyle { selected: picked.letter, ..LetterStyle::default() };
    let view = match puzzle {
        AnyPuzzle::Board(puzzle) => board(puzzle, picked, style, &pick),
        AnyPuzzle::List(list) => {
            ListView { list: &list.equations, style, on_pick: Some(&pick_letter) }.view("pickable", "The puzzle")
        }
    };
    let letters = solution.keys().map(|&letter| {
        let (is_picked, onclick) = (picked.letter == Some(letter), pick_letter.reform(move |_| letter));
        html! {
            <button type="button" class="chip" aria-pressed={is_picked.to_string()} {onclick}>
                <var>{ legible(&puzzle.spelling(letter).to_string()) }</var>
            </button>
        }
    });
    let hiding =
        props.design.given_digits().into_iter().map(|digit| does(props, &format!("Hide {digit}"), Change::Hide(digit)));
    let rename = |letter: char| html! { <Rename key={letter.to_string()} design={&props.design} {letter} on_edit={&props.on_edit} /> };
    html! {
        <>
            { view }
            <div class="editing" role="group" aria-label="Editor">
                <div class="row symbols">{ for letters }</div>
                <div class="row">
                    if let Some(letter) = picked.letter {
                        { for [rename(letter)] }
                        { giving(props, letter) }
                    }
                    { for picked.cell.map(|cell| showing(props, cell, &cells[cell])) }
                    if picked == Picked::default() {
                        <p class="aside">
                            { "Click a letter to rename it or give its digit away" }
                            { if cells.is_empty() { "." } else { ", or a cell to show its number." } }
                        </p>
                    }
                </div>
                <div class="row">{ for hiding }</div>
            </div>
        </>
    }
}

/// More clicks on a cell go through its letters.
fn board(puzzle: &Puzzle, picked: Picked, style: LetterStyle, pick: &Callback<Picked>) -> Html {
    let board = puzzle.board().clone();
    let marks = picked.cell.map(|cell| (board.frame().position_of(cell), "picked")).into_iter().collect_vec();
    let cells = styled_cells(&board, style);
    let on_activate = pick.when(move |position: Position| {
        let cell = board.frame().cell_at(position)?;
        let letters = letters_in(&board.cells()[cell]);
        let last = letters.iter().position(|&letter| picked == Picked { cell: Some(cell), letter: Some(letter) });
        let letter = letters.iter().cycle().nth(last.map_or(0, |last| last + 1)).copied();
        Some(Picked { cell: Some(cell), letter })
    });
    html! { <BoardView class="pickable" label="The puzzle" board={cells} {marks} {on_activate} /> }
}

fn does(Props { design, on_edit }: &Props, label: &str, change: Change) -> Html {
    let design = design.clone();
    // The second click of a double click would fall on whichever button has taken this one's place.
    button(label, on_edit.when(move |click: MouseEvent| (click.detail() < 2).then(|| design.changed(change).into())))
}

fn giving(props: &Props, letter: char) -> Html {
    let Design { puzzle, solution } = &*props.design;
    if props.design.changed(Change::Give(letter)) == *props.design {
        return Html::default();
    }
    does(props, &format!("Give {} = {} away", puzzle.spelling(letter), solution[&letter]), Change::Give(letter))
}

fn showing(props: &Props, cell: usize, numeral: &Numeral) -> Html {
    let number = props.design.numbers().map(|numbers| signed(&numbers.cells()[cell])).unwrap_or_default();
    if letters_in(numeral).is_empty() {
        does(props, "Write this cell in letters", Change::HideCell(cell))
    } else {
        does(props, &format!("Show {number} in this cell"), Change::ShowCell(cell))
    }
}

#[derive(Properties, PartialEq)]
struct RenameProps {
    design: Rc<Design>,
    letter: char,
    on_edit: Callback<Rc<Design>>,
}

#[component]
fn Rename(RenameProps { design, letter, on_edit }: &RenameProps) -> Html {
    let text = use_state(String::new);
    let renamed = design.renamed(*letter, &text);
    let refusal = renamed.as_ref().err().filter(|_| !text.is_empty()).cloned();
    let (setter, clear) = (text.setter(), text.setter());
    let onsubmit = on_edit.when(move |event: SubmitEvent| {
        event.prevent_default();
        renamed.clone().ok().map(Rc::new).inspect(|_| clear.set(String::new()))
    });
    html! {
        <form class="row" {onsubmit}>
            <input
                type="text"
                class="symbol"
                maxlength="4"
                autocomplete="off"
                autocapitalize="off"
                aria-label={format!("New name for {}", design.puzzle.spelling(*letter))}
                aria-invalid={refusal.is_some().to_string()}
                placeholder={design.puzzle.spelling(*letter).to_string()}
                value={(*text).clone()}
                oninput={move |event| setter.set(typed(&event))}
            />
            <button type="submit" disabled={text.is_empty() || refusal.is_some()}>{ "Rename" }</button>
            <span class="aside" role="status">{ refusal }</span>
        </form>
    }
}
