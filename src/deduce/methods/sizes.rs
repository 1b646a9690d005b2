//! One side would be too large for the other. For a product, that gives its length and its first digits.

use std::rc::Rc;

use super::finding::{Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{
    ALL_DIGITS, Balance, DigitSet, End, Extreme, Knowledge, LETTERS, MOST_VARS, Side, Var, View, Word, members,
};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::SizesAndSigns, level: Level::Easy, find, argue };

const LONGEST_EASY: u32 = 7;
/// With more to spare, it is not plain what that leaves to the letters of a word.
const MOST_TO_SPARE: i64 = 9;

/// Which comparison a finding makes.
#[derive(Clone, Copy)]
struct Focus {
    is_gathered: bool,
    /// The end towards which the left side is pushed. The right side is pushed the other way.
    left_end: End,
    /// Without one, it is about all variables at once. With a product, each needs a calculation of its own.
    letter: Option<Var>,
}

impl Focus {
    fn packed(self) -> usize {
        let letter = self.letter.unwrap_or(MOST_VARS);
        4 * letter + 2 * usize::from(self.is_gathered) + usize::from(self.left_end == End::Most)
    }

    fn unpacked(focus: usize) -> Self {
        let left_end = if focus & 1 == 1 { End::Most } else { End::Least };
        Self { is_gathered: focus & 2 != 0, left_end, letter: Some(focus / 4).filter(|&letter| letter < MOST_VARS) }
    }
}

/// A side at one of its ends. The other side has to be able to meet it there.
struct Pushed<'a> {
    side: &'a Side,
    end: End,
    extreme: Extreme,
}

impl<'a> Pushed<'a> {
    fn both(balance: &'a Balance, left_end: End, knowledge: &Knowledge) -> [Self; 2] {
        let pushed = |side: &'a Side, end| Self { side, end, extreme: side.extreme(end, knowledge) };
        [pushed(&balance.left, left_end), pushed(&balance.right, left_end.opposite())]
    }

    fn overshoots(&self, value: i64, other: &Self) -> bool {
        self.end.opposite().is_beyond(value, other.extreme.value)
    }

    /// The values of a variable that keep this side from ever meeting the other, and the nearest it then comes.
    fn lost(&self, var: Var, other: &Self, knowledge: &Knowledge) -> Option<(DigitSet, Extreme)> {
        let mut lost = None;
        let mut left = knowledge.of(var);
        while left != 0 {
            left &= !(1 << self.end.opposite().of(left));
            let extreme = self.side.extreme(self.end, &knowledge.within(var, !left));
            if !self.overshoots(extreme.value, other) {
                break;
            }
            lost = Some((knowledge.of(var) & !left, extreme));
        }
        lost
    }

    /// A quick test that spares most variables the exact one: its worst value, with the others as they are.
    fn may_lose(&self, var: Var, other: &Self, knowledge: &Knowledge) -> bool {
        let mut values = self.extreme.values;
        values[var] = self.end.opposite().of(knowledge.of(var));
        self.overshoots(self.side.value(&values), other)
    }

    fn describe(&self, message: &'static str, extreme: &Extreme, brief: &Brief) -> Sentence {
        Sentence::new(message)
            .with("side", brief.notation.side(self.side))
            .with("end", name_of_end(self.end))
            .with("calculation", brief.notation.calculation(self.side, &extreme.values))
    }

    fn is_lone_carry(&self) -> bool {
        self.side.length() == 1 && self.side.vars() & LETTERS == 0
    }

    fn bound_effort(&self) -> u32 {
        if self.side.vars() == 0 { 0 } else { 5 + 2 * self.side.length() }
    }

    /// Whether this side is a word whose first open letter loses these digits whatever follows it.
    fn shows_at_once(&self, var: Var, lost: DigitSet, other: &Self) -> bool {
        let first_open = self.side.lone_word().and_then(|word| word.0.iter().find(|symbol| symbol.vars() != 0));
        let mut values = [self.end.of(ALL_DIGITS); MOST_VARS];
        values[var] = self.end.of(lost);
        first_open.is_some_and(|symbol| symbol.vars() == 1 << var) && self.overshoots(self.side.value(&values), other)
    }
}

pub(super) fn name_of_end(end: End) -> &'static str {
    if end == End::Most { "most" } else { "least" }
}

fn form(view: &View, is_gathered: bool) -> Option<&Balance> {
    if is_gathered { view.gathered.as_ref() } else { view.balance.as_ref() }
}

fn find(scene: &mut Scene) {
    for view in scene.views.iter().filter(|view| !view.is_ending && view.vars.count_ones() > 1) {
        for is_gathered in [false, true] {
            if is_gathered && !view.gathering_differs() {
                continue;
            }
            for left_end in [End::Least, End::Most] {
                compare(scene, view, Focus { is_gathered, left_end, letter: None });
            }
        }
    }
}

fn compare(scene: &mut Scene, view: &Rc<View>, focus: Focus) {
    let Some(balance) = form(view, focus.is_gathered) else { return };
    let level = if balance.length() <= LONGEST_EASY { Level::Easy } else { Level::Medium };
    if level > scene.ceiling {
        return;
    }
    let knowledge = scene.knowledge;
    let has_product = balance.has_product();
    let multiplies = has_product || (balance.length() == 5 && balance.left.0.len() == 1 && balance.has_long_word());
    let reading = if focus.is_gathered { Reading::Gathered } else { Reading::Balance };
    let mut report = |letter, after, effort| {
        let technique = multiplies.then_some(Technique::ProductSize);
        let report =
            Report { focus: Focus { letter, ..focus }.packed(), level, technique, ..Report::new(after, effort) };
        scene.report(&[(view, reading)], report);
    };
    let [left, right] = Pushed::both(balance, focus.left_end, knowledge);
    let both_bounds = left.bound_effort() + right.bound_effort();
    if left.overshoots(left.extreme.value, &right) {
        return report(None, knowledge.refuted(), both_bounds);
    }
    let (mut all, mut count) = (*knowledge, 0);
    for (own, other) in [(&left, &right), (&right, &left)] {
        for var in members(own.side.vars()).filter(|&var| own.may_lose(var, other, knowledge)) {
            let Some((lost, _)) = own.lost(var, other, knowledge) else { continue };
            let trial = if own.shows_at_once(var, lost, other) { 0 } else { own.bound_effort() + 6 };
            report(Some(var), knowledge.within(var, !lost), other.bound_effort() + trial);
            (all, count) = (all.within(var, !lost), count + 1);
        }
    }
    let is_plain = !balance.has_long_word() || (left.extreme.value - right.extreme.value).abs() <= MOST_TO_SPARE;
    if count > 1 && !has_product && is_plain {
        report(None, all, both_bounds + 5);
    }
}

/// The bounds of the sides in one sentence. A number needs none.
fn bounds(sides: &[&Pushed], ending: Value, brief: &Brief) -> Option<Sentence> {
    let mut open = sides.iter().filter(|pushed| pushed.side.vars() != 0);
    let (first, second) = (open.next()?, open.next());
    // The word for a carry cannot start a sentence.
    let (first, second) = match second {
        None if first.is_lone_carry() => return Some(first.describe("carry-bound", &first.extreme, brief)),
        Some(second) if first.is_lone_carry() => (second, Some(first)),
        _ => (first, second),
    };
    let rest = match second {
        Some(second) => second.describe("bound-too", &second.extreme, brief).with("rest", ending).into(),
        None => ending,
    };
    Some(first.describe("bound", &first.extreme, brief).with("rest", rest))
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let focus = Focus::unpacked(brief.finding.focus);
    let Some(balance) = form(brief.view(), focus.is_gathered) else { return Vec::new() };
    let [left, right] = Pushed::both(balance, focus.left_end, brief.before);
    if brief.finding.after.is_refuted() {
        return bounds(&[&left, &right], "".into(), brief).into_iter().collect();
    }
    if brief.concluded.count_ones() > 1 {
        let spare = Sentence::new("bound-spare").with("spare", (left.extreme.value - right.extreme.value).abs());
        return bounds(&[&left, &right], spare.into(), brief).into_iter().collect();
    }
    let var = brief.concluded.trailing_zeros() as usize;
    let sentences = |(own, other): (&Pushed, &Pushed)| {
        let (lost, extreme) = (own.side.vars() >> var & 1 == 1).then(|| own.lost(var, other, brief.before))??;
        // In fhf, the last f counts too, which a reader has to be shown.
        let symbols = own.side.lone_word().into_iter().flat_map(|word| &word.0);
        let is_repeated = symbols.filter(|symbol| symbol.vars() == 1 << var).count() > 1;
        let by_first_digit = |word: &Word| {
            let unit = 10_i64.pow(word.length() as u32 - 1);
            extreme.value / unit != other.extreme.value / unit
        };
        let is_plain =
            own.shows_at_once(var, lost, other) && (!is_repeated || own.side.lone_word().is_some_and(by_first_digit));
        let trial = (!is_plain).then(|| {
            let digit = own.end.of(lost);
            own.describe("bound-if", &extreme, brief)
                .with("letter", brief.notation.name(var))
                .with("digit", digit)
                .with("beyond", if lost.is_power_of_two() { "none" } else { name_of_end(own.end.opposite()) })
        });
        Some(bounds(&[other], "".into(), brief).into_iter().chain(trial))
    };
    [(&left, &right), (&right, &left)].into_iter().filter_map(sentences).flatten().collect()
}
