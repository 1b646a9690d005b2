//! A relation between two letters takes a digit from one where the other cannot follow: with `n = e + 1` and 8
//! taken, e is not 7.

use super::finding::{Brief, Method, Reading, Report, Scene};
use super::trying::case_effort;
use crate::deduce::clues::{Clash, Knowledge, Target, Var, View, Worked, members};
use crate::deduce::notation::quotient;
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::FewOpenLetters, level: Level::Easy, find, argue };

const MOST_LOST: usize = 2;

fn other(view: &View, letter: Var) -> Option<&Target> {
    view.targets.iter().find(|target| target.word.length() == 1 && target.vars == view.vars & !(1 << letter))
}

/// The letter's digits that have no partner, each with what the other letter would be, and why it cannot.
fn lost(view: &View, letter: Var, knowledge: &Knowledge) -> Vec<(u8, Option<(Value, Clash)>)> {
    let Some(target) = other(view, letter) else { return Vec::new() };
    let objection = |digit: usize| {
        let mut values = knowledge.lowest_values();
        values[letter] = digit as u8;
        let objection = match view.work_out(target, &values) {
            Worked::Whole(value) => {
                Some((value.into(), target.word.place(value, &mut values, 1 << letter, knowledge).err()?))
            }
            Worked::Fraction(above, below) => Some((quotient(above, below), Clash::NotWhole)),
            Worked::Nothing => None,
            Worked::Open => return None,
        };
        Some((digit as u8, objection))
    };
    members(knowledge.of(letter)).filter_map(objection).take(MOST_LOST + 1).collect()
}

fn find(scene: &mut Scene) {
    for view in scene.views.iter().filter(|view| view.vars.count_ones() == 2 && view.letter_count() == 2) {
        for letter in members(view.vars).filter(|_| view.is_linear()) {
            let lost = lost(view, letter, scene.knowledge);
            if lost.len() <= MOST_LOST {
                let after = lost.iter().fold(*scene.knowledge, |after, lost| after.within(letter, !(1 << lost.0)));
                let effort_each = 8 + case_effort(view, other(view, letter), scene.clues);
                let report = Report { focus: letter, ..Report::new(after, effort_each * lost.len() as u32) };
                scene.report(&[(view, Reading::Any)], report);
            }
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let (view, letter, notation) = (brief.view(), brief.finding.focus, brief.notation);
    let sentence = |(digit, objection): (u8, Option<(Value, Clash)>)| {
        let sentence = match objection {
            Some((_, Clash::Taken(_, owner))) if owner == letter => Sentence::new("partner-same"),
            Some((value, clash)) => {
                Sentence::new("partner").with("value", value).with("objection", notation.objection(clash))
            }
            None => Sentence::new("partner-none"),
        };
        let other = notation.names(view.vars & !(1 << letter));
        sentence.with("letter", notation.name(letter)).with("digit", digit).with("other", other)
    };
    lost(view, letter, brief.before).into_iter().map(sentence).collect()
}
