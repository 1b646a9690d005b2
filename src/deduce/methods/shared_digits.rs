//! Two or three letters that have only as many digits between them leave none of these to the others.

use itertools::Itertools;

use super::finding::{Brief, Method, Report, Scene};
use crate::deduce::clues::{DigitSet, Knowledge, LETTERS, Vars, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub static METHOD: Method = Method { technique: Technique::SharedDigits, level: Level::Medium, find, argue };

fn digits(letters: Vars, knowledge: &Knowledge) -> DigitSet {
    members(letters).fold(0, |digits, letter| digits | knowledge.of(letter))
}

fn find(scene: &mut Scene) {
    let knowledge = scene.knowledge;
    let open = knowledge.open() & LETTERS;
    for size in 2..=3 {
        for group in members(open).filter(|&letter| knowledge.count(letter) <= size).combinations(size as usize) {
            let letters: Vars = group.iter().map(|letter| 1 << letter).sum();
            let digits = digits(letters, knowledge);
            let after = match digits.count_ones() {
                count if count > size => continue,
                count if count < size => knowledge.refuted(),
                _ => members(open & !letters).fold(*knowledge, |after, other| after.within(other, !digits)),
            };
            scene.report(&[], Report { focus: letters as usize, ..Report::new(after, 12 + 2 * size) });
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let letters = brief.finding.focus as Vars;
    let sentence = Sentence::new(if brief.finding.after.is_refuted() { "too-few-digits" } else { "shared-digits" })
        .with("letters", brief.notation.names(letters))
        .with("digits", brief.notation.digits(digits(letters, brief.before)));
    [sentence].into()
}
