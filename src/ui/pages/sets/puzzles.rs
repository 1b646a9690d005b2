//! The puzzles of a set, to reorder, swap and remove.

use yew::prelude::*;

use crate::deduce::Rating;
use crate::format::write_any_puzzle;
use crate::ui::components::controls::icon_button;
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::ratings::use_ratings;
use crate::ui::components::{Icon, memo, puzzle_view};
use crate::ui::platform::browser::{focus, fresh_seed};
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::sets::Action;
use crate::ui::state::words::{kind, rating};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzles: Vec<GradedPuzzle>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Puzzles(props: &Props) -> Html {
    let ratings = use_ratings(props.puzzles.iter().map(|one| one.puzzle.clone()).collect());
    let rating_of = |index: usize| ratings.as_ref().and_then(|ratings| ratings[index]);
    let items = (0..props.puzzles.len()).map(|index| item(props, index, rating_of(index)));
    // A puzzle that is not unique has no effort, and goes last.
    let efforts = (0..props.puzzles.len()).map(|index| rating_of(index).map_or(u32::MAX, |rating| rating.effort));
    let efforts: Vec<u32> = efforts.collect();
    let is_in_order = efforts.is_sorted();
    html! {
        <>
            <ol class="set-puzzles">{ for items }</ol>
            <p class="row">
                <button
                    type="button"
                    aria-disabled={is_in_order.then_some("true")}
                    onclick={props.dispatch.reform(move |_| Action::SortBy(efforts.clone()))}
                >
                    { "Put the easiest first" }
                </button>
            </p>
        </>
    }
}

fn item(Props { puzzles, dispatch }: &Props, index: usize, rated: Option<Rating>) -> Html {
    let (GradedPuzzle { puzzle, level }, number, count) = (&puzzles[index], index + 1, puzzles.len());
    let mark = rated.map(rating).or(level.map(|level| level.to_string()));
    let name = if puzzle.title().is_empty() { kind(puzzle) } else { puzzle.title().to_owned() };
    // The focus goes along with the puzzle, so that the same key moves it on.
    let mover = |upper: usize, new_number: usize, button: usize| {
        dispatch.reform(move |_| {
            focus(&format!(".set-puzzles > :nth-child({new_number}) .row > :nth-child({button})"));
            Action::MoveDown(upper)
        })
    };
    let swap = dispatch.reform(move |_| Action::Swap { index, seed: fresh_seed() });
    let (shown, puzzle) = (format!("{number} {}", write_any_puzzle(puzzle)), puzzle.clone());
    html! {
        <li key={index}>
            <p><b>{ format!("{number}. {name}") }</b><small>{ mark }</small></p>
            { memo(shown, move || puzzle_view(&puzzle, LetterStyle::default(), "small", &format!("Puzzle {number}"))) }
            <div class="row">
                { icon_button(Icon::Back, &format!("Move puzzle {number} earlier"), index > 0, mover(index.saturating_sub(1), index, 1)) }
                { icon_button(Icon::Forward, &format!("Move puzzle {number} later"), number < count, mover(index, number + 1, 2)) }
                <button type="button" aria-label={format!("Swap puzzle {number} for a new one")} onclick={swap}>{ "Swap" }</button>
                { icon_button(Icon::Close, &format!("Remove puzzle {number}"), true, dispatch.reform(move |_| Action::Remove(index))) }
            </div>
        </li>
    }
}
