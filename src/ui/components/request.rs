//! The choices that describe a puzzle.

use yew::prelude::*;

use super::controls::select;
use crate::deduce::Level;
use crate::generate::NumberKind;
use crate::puzzle::{Diagonals, Form, Frame};
use crate::ui::state::words::capitalised;

pub fn form(value: Form, on_change: Callback<Form>) -> Html {
    select(
        "Form",
        vec![(Form::Zero, "Lines come to 0".to_owned()), (Form::Classic, "Classic, with =".to_owned())],
        &value,
        on_change,
    )
}

pub fn size(value: usize, on_change: Callback<usize>) -> Html {
    select("Size", Frame::SIZES.map(|size| (size, format!("{size} × {size}"))).collect(), &value, on_change)
}

pub fn diagonals(form: Form, value: Diagonals, on_change: Callback<Diagonals>) -> Html {
    let modes = Diagonals::EACH.into_iter().filter(|&mode| form == Form::Zero || mode != Diagonals::All);
    select("Diagonals", modes.map(|mode| (mode, capitalised(mode.name()))).collect(), &value, on_change)
}

pub fn numbers(value: NumberKind, on_change: Callback<NumberKind>) -> Html {
    select(
        "Numbers",
        vec![(NumberKind::Integer, "Whole".to_owned()), (NumberKind::Rational, "Fractions".to_owned())],
        &value,
        on_change,
    )
}

pub fn digits(value: Option<u32>, on_change: Callback<Option<u32>>) -> Html {
    let bounds = (1..=6).map(|digits| (Some(digits), format!("Up to {digits}")));
    select("Digits", std::iter::once((None, "Few".to_owned())).chain(bounds).collect(), &value, on_change)
}

pub fn level(value: Option<Level>, on_change: Callback<Option<Level>>) -> Html {
    let levels = Level::EACH.map(|level| (Some(level), capitalised(level.name())));
    select("Level", std::iter::once((None, "Any".to_owned())).chain(levels).collect(), &value, on_change)
}
