//! Adding 0 or multiplying by 1 changes nothing, and different letters have different digits.

use itertools::Itertools;

use super::finding::{Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{Knowledge, LETTERS, MOST_VARS, Var, Vars, View, is_letter, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub static METHOD: Method = Method { technique: Technique::ZeroAndOne, level: Level::Easy, find, argue };

/// The two letters that this value would make equal, in a view of three variables.
fn made_equal(view: &View, var: Var, value: u8) -> Option<Vars> {
    let equation = view.equation.as_ref()?;
    let others = view.vars & !(1 << var);
    let (first, second) = members(others).collect_tuple().filter(|_| others & !LETTERS == 0)?;
    let at = |first_value: u8, second_value: u8| {
        let mut values = [0; MOST_VARS];
        (values[var], values[first], values[second]) = (value, first_value, second_value);
        equation.value(&values)
    };
    // What is left is `constant + x × first + y × second + xy × first × second`, so four values tell all.
    let constant = at(0, 0);
    let (x, y) = (at(1, 0) - constant, at(0, 1) - constant);
    let is_linear = at(1, 1) == constant + x + y && equation.is_linear_in(first) && equation.is_linear_in(second);
    if !is_linear || (if view.is_ending { constant % 10 } else { constant }) != 0 {
        return None;
    }
    match (x.abs(), y.abs()) {
        (1, 1) if x == -y => Some(others),
        // Times 0, the product is 0 as well.
        (1, 0) if value == 0 && is_letter(var) => Some(1 << var | 1 << first),
        (0, 1) if value == 0 && is_letter(var) => Some(1 << var | 1 << second),
        _ => None,
    }
}

fn objections(view: &View, var: Var, knowledge: &Knowledge) -> impl Iterator<Item = (u8, Vars)> {
    let values = members(knowledge.of(var) & 0b11).map(|value| value as u8);
    values.filter_map(move |value| Some((value, made_equal(view, var, value)?)))
}

fn find(scene: &mut Scene) {
    for view in scene.views.iter().filter(|view| view.vars.count_ones() == 3) {
        for var in members(view.vars) {
            let lost: u16 = objections(view, var, scene.knowledge).map(|objection| 1 << objection.0).sum();
            let report = Report::new(scene.knowledge.within(var, !lost), 9 * lost.count_ones());
            scene.report(&[(view, Reading::Any)], Report { focus: var, ..report });
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let var = brief.finding.focus;
    let sentence = |(value, letters): (u8, Vars)| {
        Sentence::new(if is_letter(var) { "same-digit" } else { "same-digit-carry" })
            .with("letter", brief.notation.name(var))
            .with("digit", value)
            .with("letters", brief.notation.names(letters))
    };
    objections(brief.view(), var, brief.before).map(sentence).collect()
}
