//! The choice of a board and a level, in the page's language.

use yew::prelude::*;

use super::controls::select;
use crate::deduce::Level;
use crate::ui::state::language::say;
use crate::ui::state::puzzle_kind::Shape;
use crate::ui::state::words::capitalised;

pub fn shape_field(shape: Shape, on_change: Callback<Shape>) -> Html {
    select(&say!("board"), Shape::each().map(|shape| (shape, shape.said())).collect(), &shape, on_change)
}

pub fn level_field(shape: Shape, level: Level, on_change: Callback<Level>) -> Html {
    let (levels, level) =
        if shape == Shape::Starter { (&[Level::Easy][..], Level::Easy) } else { (&Level::EACH[..], level) };
    let options = levels.iter().map(|&level| (level, capitalised(&say!(&level.message()))));
    select(&say!("level"), options.collect(), &level, on_change)
}
