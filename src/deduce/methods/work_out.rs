//! One letter or one word is open, so it can simply be worked out: `2 + 3 = e`, `14 × 6 = cd`.

use super::finding::{Brief, Method, Reading, Report, Scene};
use super::trying::{allowed_by, case_effort, level_of_sum, sum_effort};
use crate::deduce::clues::{ALL_DIGITS, Clash, LETTERS, Target, Var, View, Worked, lowest, members};
use crate::deduce::notation::quotient;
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
        let tried = view.vars & if is_direct { !LETTERS } else { LETTERS };
        let tries = if view.vars == 0 { 1 } else { scene.knowledge.choices(tried) };
        let effort = match () {
            () if !is_direct => tries * case_effort(view, None, scene.clues),
            () if view.vars.count_ones() > 1 => 4 + tries,
            () => sum_effort(view, scene.clues),
        };
        let unlisted =
            if tried == 0 || tried == view.vars && is_direct { 0 } else { tries.saturating_sub(cases.len() as u32) };
        let reading = if word.is_some() { Reading::Words } else { Reading::Any };
        let report = Report { level: level_of_sum(view, scene.clues), unlisted, ..Report::new(after, effort) };
        scene.report(&[(view, reading)], report);
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let view = brief.view();
    let is_solvable = |target: &&Target| target.vars == view.vars && brief.finding.after.is_impossible();
    let failing = view.targets.iter().rfind(is_solvable);
    match (open_word(view).or(failing), members(view.vars & LETTERS).next()) {
        (Some(target), _) => Vec::from_iter(value_of(brief, target)),
        (None, Some(letter)) => hopeless_carries(brief, letter).into_iter().chain(digits_for(brief, letter)).collect(),
        (None, None) => Vec::new(),
    }
}

fn value_of(brief: &Brief, target: &Target) -> Option<Sentence> {
    let mut values = brief.before.lowest_values();
    let (value, clash): (Value, _) = match brief.view().work_out(target, &values) {
        Worked::Whole(value) => (value.into(), target.word.place(value, &mut values, 0, brief.before).err()),
        Worked::Fraction(above, below) => (quotient(above, below), Some(Clash::NotWhole)),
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
    let is_leading = brief.clues.lines[view.line].leading >> letter & 1 == 1;
    if fitting == 0b11 && is_leading && view.is_only_the_carry() {
        return Some(Sentence::new("not-leading-zero"));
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
