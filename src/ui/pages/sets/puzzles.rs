//! The puzzles of a set, to reorder, swap and remove.

use yew::prelude::*;

use crate::format::write_any_puzzle;
use crate::ui::components::controls::icon_button;
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::{Icon, memo, puzzle_view};
use crate::ui::platform::browser::{focus, fresh_seed};
use crate::ui::platform::store::Store;
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::sets::{Action, SetMaker};
use crate::ui::state::words::kind;

pub fn view(maker: &Store<SetMaker>) -> Html {
    let items = maker.set().puzzles.iter().enumerate().map(|(index, puzzle)| item(maker, index, puzzle));
    html! { <ol class="set-puzzles">{ for items }</ol> }
}

fn item(maker: &Store<SetMaker>, index: usize, GradedPuzzle { puzzle, level }: &GradedPuzzle) -> Html {
    let (number, count) = (index + 1, maker.set().puzzles.len());
    let name = if puzzle.title().is_empty() { kind(puzzle) } else { puzzle.title().to_owned() };
    // The focus goes along with the puzzle, so that the same key moves it on.
    let mover = |upper: usize, new_number: usize, button: usize| {
        maker.on(move |_| {
            focus(&format!(".set-puzzles > :nth-child({new_number}) .row > :nth-child({button})"));
            Action::MoveDown(upper)
        })
    };
    let swap = maker.on(move |_| Action::Swap { index, seed: fresh_seed() });
    let (shown, puzzle) = (format!("{number} {}", write_any_puzzle(puzzle)), puzzle.clone());
    html! {
        <li key={index}>
            <p><b>{ format!("{number}. {name}") }</b><small>{ level.map(|level| level.name()) }</small></p>
            { memo(shown, move || puzzle_view(&puzzle, LetterStyle::default(), "small", &format!("Puzzle {number}"))) }
            <div class="row">
                { icon_button(Icon::Back, &format!("Move puzzle {number} earlier"), index > 0, mover(index.saturating_sub(1), index, 1)) }
                { icon_button(Icon::Forward, &format!("Move puzzle {number} later"), number < count, mover(index, number + 1, 2)) }
                <button type="button" aria-label={format!("Swap puzzle {number} for a new one")} onclick={swap}>{ "Swap" }</button>
                { icon_button(Icon::Close, &format!("Remove puzzle {number}"), true, maker.sends(Action::Remove(index))) }
            </div>
        </li>
    }
}
