//! One letter or one word is open, so it can simply be worked out: `2 + 3 = e`, `14 × 6 = cd`.

use super::finding::{Argument, Brief, Method, Reading, Report, Scene};
use super::fit::{allowed_by, trial_effort};
use crate::deduce::clues::{ALL_DIGITS, Clash, LETTERS, Target, Var, View, Worked, lowest, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::FewOpenLetters, level: Level::Easy, find, argue };

/// The word that has all the open letters, if there are several.
fn open_word(view: &View) -> Option<&Target> {
    view.targets.iter().find(|target| target.vars == view.vars && view.letter_count() > 1)
}

fn find(scene: &mut Scene) {
    for view in scene.views {
        let word = open_word(view);
        if word.is_none() && view.letter_count() > 1 {
            continue;
        }
        let cases = view.cases(scene.clues, word, scene.knowledge);
        let after = allowed_by(&cases, view.all_vars(), scene.knowledge);
        // An equation that cannot be solved for its letter has to be tried.
        let is_direct = view.is_linear() || word.is_some();
        let tried = || members(view.vars).map(|var| scene.knowledge.count(var)).product::<u32>();
        let effort = match () {
            () if !is_direct => tried() * trial_effort(view, scene.clues),
            () if view.vars.count_ones() > 1 => 6,
            () => trial_effort(view, scene.clues),
        };
        let reading = if word.is_some() { Reading::Words } else { Reading::Any };
        scene.report(&[(view, reading)], Report::new(after, effort));
    }
}

fn argue(brief: &Brief) -> Argument {
    let view = brief.view();
    let is_solvable = |target: &&Target| target.vars == view.vars && brief.finding.after.is_impossible();
    let failing = view.targets.iter().rfind(is_solvable);
    match (open_word(view).or(failing), members(view.vars & LETTERS).next()) {
        (Some(target), _) => value_of(brief, target).into(),
        (None, Some(letter)) => hopeless_carries(brief, letter).into_iter().chain(digits_for(brief, letter)).into(),
        (None, None) => Argument::default(),
    }
}

fn value_of(brief: &Brief, target: &Target) -> Option<Sentence> {
    let mut values = brief.before.lowest_values();
    let (value, clash): (Value, _) = match brief.view().work_out(brief.clues, target, &values) {
        Worked::Whole(value) => (value.into(), target.word.place(value, &mut values, 0, brief.before).err()),
        Worked::Fraction(above, below) => (super::table::quotient(above, below), Some(Clash::NotWhole)),
        Worked::Nothing | Worked::Open => return digits_for(brief, members(target.vars & LETTERS).next()?),
    };
    let sentence = match clash {
        Some(clash) => Sentence::new("makes-but").with("objection", brief.notation.objection(clash)),
        None => Sentence::new("makes"),
    };
    Some(sentence.with("word", brief.notation.word(&target.word)).with("value", value))
}

/// Names the values of the incoming carry with which the letter could be nothing at all.
fn hopeless_carries(brief: &Brief, letter: Var) -> Option<Sentence> {
    let carry = members(brief.view().vars & !LETTERS).next()?;
    let mut unbound = *brief.before;
    unbound.set(letter, ALL_DIGITS);
    let cases = brief.view().cases(brief.clues, None, &unbound);
    let lost = unbound.of(carry) & !allowed_by(&cases, 1 << carry, &unbound).of(carry);
    (lost != 0).then(|| Sentence::new("carry-fits-nothing").with("values", brief.notation.digits(lost)))
}

/// Names the digits that would do for the equation, where some of them are no longer free.
fn digits_for(brief: &Brief, letter: Var) -> Option<Sentence> {
    let (view, name) = (brief.view(), brief.notation.name(letter));
    let mut unbound = *brief.before;
    unbound.set(letter, ALL_DIGITS);
    let cases = view.cases(brief.clues, None, &unbound);
    if cases.is_empty() {
        return Some(Sentence::new("no-digit-fits").with("letter", name));
    }
    let allowed = allowed_by(&cases, view.all_vars(), &unbound);
    let (fitting, left) = (allowed.of(letter), brief.before.of(letter));
    let follows_anyway = allowed.wider_than(&brief.finding.after) & brief.concluded & !(1 << letter) == 0;
    let lost = fitting & !left;
    if lost == 0 || (follows_anyway && brief.concluded >> letter & 1 == 0 && !brief.finding.after.is_impossible()) {
        return None;
    }
    let sentence = match brief.before.owner(lowest(lost)).filter(|_| lost.is_power_of_two()) {
        Some(owner) => {
            Sentence::new("could-be").with("objection", brief.notation.objection(Clash::Taken(lowest(lost), owner)))
        }
        None if lost == fitting => Sentence::new("none-left-fits"),
        None => Sentence::new("could-be-others").with("lost", brief.notation.digits(lost)),
    };
    Some(sentence.with("letter", name).with("digits", brief.notation.digits(fitting)))
}
