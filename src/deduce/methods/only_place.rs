//! With ten letters every digit is used, so a digit that only one letter can have is that letter's.

use itertools::Itertools;

use super::finding::{Brief, Method, Report, Scene};
use crate::deduce::clues::{Knowledge, Var};
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;
use crate::puzzle::MAX_LETTERS;

pub static METHOD: Method = Method { technique: Technique::OnlyPlace, level: Level::Easy, find, argue };

fn places(knowledge: &Knowledge, digit: usize) -> impl Iterator<Item = Var> {
    (0..MAX_LETTERS).filter(move |&letter| knowledge.allows(letter, digit as i64))
}

fn find(scene: &mut Scene) {
    for digit in (0..10).filter(|_| scene.clues.letters.len() == MAX_LETTERS) {
        let after = match places(scene.knowledge, digit).at_most_one() {
            Ok(Some(letter)) => scene.knowledge.within(letter, 1 << digit),
            Ok(None) => scene.knowledge.refuted(),
            Err(_) => continue,
        };
        scene.report(&[], Report { focus: digit, ..Report::new(after, 18) });
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let digit = brief.finding.focus;
    let is_by_the_rules = places(&brief.clues.start, digit).count() == 1;
    let sentence = match places(brief.before, digit).next() {
        Some(letter) => Sentence::new(if is_by_the_rules { "only-place-of-zero" } else { "only-place" })
            .with("letter", brief.notation.name(letter)),
        None => Sentence::new("no-place"),
    };
    [sentence.with("digit", digit)].into()
}
