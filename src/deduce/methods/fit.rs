//! Few digits are left to try in one equation, and few of them fit: `g × d = 24` is 3 × 8 or 4 × 6.

use itertools::Itertools;

use super::finding::{Argument, Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{Clues, Knowledge, LETTERS, Source, Target, Values, Vars, View, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::FewOpenLetters, level: Level::Easy, find, argue };

const MOST_TRIALS: u32 = 12;
const MOST_EASY_TRIALS: u32 = 3;
pub(super) const MOST_CASES: usize = 6;
/// The times table is known by heart, so a longer list of its last digits can be checked.
const MOST_CASES_OF_ENDING: usize = 8;
/// A word that is multiplied by 0 can be anything, and all its values are then listed.
const MOST_LETTERS_WORKED_OUT: u32 = 4;
const LONGEST_SHOWN: u32 = 7;

/// The shortest way to find all cases of a view.
pub(super) struct Trials<'a> {
    pub target: Option<&'a Target>,
    /// The variables that are tried. The target follows from them.
    pub tried: Vars,
    pub count: u32,
}

impl<'a> Trials<'a> {
    /// `None` if there would be too many, or nothing to try.
    pub fn new(view: &'a View, knowledge: &Knowledge) -> Option<Self> {
        let with = |target: Option<&'a Target>| {
            let tried = view.vars & !target.map_or(0, |target| target.vars);
            Self { target, tried, count: members(tried).map(|var| knowledge.count(var)).fold(1, u32::saturating_mul) }
        };
        let is_short = |target: &&Target| (1..=MOST_LETTERS_WORKED_OUT).contains(&(target.vars & LETTERS).count_ones());
        let of_letters = view.targets.iter().filter(is_short);
        let fewest = of_letters.map(Some).chain([None]).map(with).min_by_key(|trials| trials.count)?;
        (view.letter_count() > 1 && fewest.tried != 0 && fewest.count <= MOST_TRIALS).then_some(fewest)
    }

    pub fn reading(&self) -> Reading {
        reading_for(self.target)
    }

    pub fn level(&self, view: &View) -> Level {
        match (self.tried & LETTERS).count_ones() {
            ..=1 if self.count <= MOST_EASY_TRIALS && view.is_linear() => Level::Easy,
            ..=1 => Level::Medium,
            _ => Level::Hard,
        }
    }
}

/// A word can be worked out only from a form that has it.
pub(super) fn reading_for(target: Option<&Target>) -> Reading {
    if target.is_some_and(|target| target.word.length() > 1) { Reading::Words } else { Reading::Any }
}

/// What it takes to work the view through once.
pub(super) fn trial_effort(view: &View, clues: &Clues) -> u32 {
    let Some(balance) = &view.balance else { return clues.lines[view.line].length };
    let is_long_product = balance.terms().any(|(_, term)| {
        let length = |digits: usize| u32::from(digits > 1);
        term.words.iter().map(|word| length(word.length())).sum::<u32>() + u32::from(term.coefficient > 12) > 1
    });
    let has_to_be_rearranged = balance.has_product() && balance.length() > LONGEST_SHOWN;
    let hardships = u32::from(is_long_product) + u32::from(has_to_be_rearranged);
    1 + balance.length() / 6 + u32::from(balance.has_long_word()) + 3 * hardships
}

/// With these variables held to the values that they have in some case.
pub(super) fn allowed_by(cases: &[Values], vars: Vars, knowledge: &Knowledge) -> Knowledge {
    if cases.is_empty() {
        return knowledge.refuted();
    }
    members(vars)
        .fold(*knowledge, |after, var| after.within(var, cases.iter().fold(0, |set, case| set | 1 << case[var])))
}

fn find(scene: &mut Scene) {
    for view in scene.views {
        let Some(trials) = Trials::new(view, scene.knowledge).filter(|trials| trials.level(view) <= scene.ceiling)
        else {
            continue;
        };
        scene.clues.spend(1);
        let cases = view.cases(scene.clues, trials.target, scene.knowledge);
        if cases.len() <= if view.is_ending { MOST_CASES_OF_ENDING } else { MOST_CASES } {
            let listing = (cases.len() as u32 + 1) * view.vars.count_ones();
            let carry = if view.vars & !LETTERS == 0 { 0 } else { 14 };
            let effort = 6 + listing + carry + trials.count * trial_effort(view, scene.clues);
            let after = allowed_by(&cases, view.all_vars(), scene.knowledge);
            scene.report(
                &[(view, trials.reading())],
                Report { level: trials.level(view), ..Report::new(after, effort) },
            );
        }
    }
}

fn argue(brief: &Brief) -> Argument {
    let (view, notation) = (brief.view(), brief.notation);
    let Some(trials) = Trials::new(view, brief.before) else { return Argument::default() };
    let vars = notation.sorted(view.vars);
    let short = view.balance.as_ref().filter(|balance| balance.length() <= LONGEST_SHOWN && !view.hides_cancelling());
    let is_as_written = view.source == Source::Line(view.line)
        && !view.is_worth_simplifying(brief.clues)
        && brief.clues.lines[view.line].length <= LONGEST_SHOWN;
    let found = match (&view.cases(brief.clues, trials.target, brief.before)[..], short) {
        ([], _) => Sentence::new("fits-nothing"),
        ([case], Some(_)) if is_as_written => {
            let filled = members(view.vars).fold(*brief.before, |known, var| known.within(var, 1 << case[var]));
            Sentence::new("fits-only").with("calculation", notation.line(view.line, &filled))
        }
        ([case], Some(balance)) => {
            let right = if view.is_ending { &balance.left } else { &balance.right };
            let right = if view.is_ending { right.value(case).to_string() } else { notation.filled_side(right, case) };
            let calculation = format!("{} = {right}", notation.filled_side(&balance.left, case));
            Sentence::new("fits-only").with("calculation", calculation)
        }
        ([_], None) => Sentence::new("fits-once"),
        (cases, _) => {
            let tuples = cases.iter().map(|case| vars.iter().map(|&var| case[var]).collect_vec()).sorted();
            Sentence::new("fits-cases")
                .with("letters", format!("({})", vars.iter().map(|&var| notation.name(var)).join(", ")))
                .with("cases", Value::any_of(tuples.map(|tuple| format!("({})", tuple.iter().join(", ")))))
        }
    };
    [Sentence::new("trying").with("letters", notation.names(trials.tried)).with("found", found)].into()
}
