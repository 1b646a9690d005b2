//! Few digits are left to try in one equation, and few of them fit: `g × d = 24` is 3 × 8 or 4 × 6.

use itertools::Itertools;

use super::finding::{Brief, Method, Report, Scene};
use super::trying::{LONGEST_SHOWN, MOST_UNLISTED, allowed_by, case_effort, level_of_sum, reading_for};
use crate::deduce::clues::{Knowledge, LETTERS, Source, Target, Vars, View, members};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

pub static METHOD: Method = Method { technique: Technique::FewOpenLetters, level: Level::Easy, find, argue };

const MOST_EASY_TRIALS: u32 = 3;
const MOST_CASES: usize = 6;
/// The times table is known by heart, so a longer list of its last digits can be checked.
const MOST_CASES_OF_ENDING: usize = 8;
/// A word that is multiplied by 0 can be anything, and all its values are then listed.
const MOST_LETTERS_WORKED_OUT: u32 = 4;

/// The shortest way to find all cases of a view.
struct Trials<'a> {
    target: Option<&'a Target>,
    /// The one variable that is tried. The target follows from it.
    tried: Vars,
    count: u32,
}

impl<'a> Trials<'a> {
    /// `None` unless one variable is enough to try.
    fn new(view: &'a View, knowledge: &Knowledge) -> Option<Self> {
        let with = |target: Option<&'a Target>| {
            let tried = view.vars & !target.map_or(0, |target| target.vars);
            Self { target, tried, count: knowledge.choices(tried) }
        };
        let is_short = |target: &&Target| (1..=MOST_LETTERS_WORKED_OUT).contains(&(target.vars & LETTERS).count_ones());
        let ways = view.targets.iter().filter(is_short).map(Some).chain([None]).map(with);
        let fewest = ways.filter(|trials| trials.tried.count_ones() <= 1).min_by_key(|trials| trials.count)?;
        (view.letter_count() > 1 && fewest.tried != 0 && fewest.count <= MOST_UNLISTED).then_some(fewest)
    }

    fn level(&self, view: &View) -> Level {
        if self.count <= MOST_EASY_TRIALS && view.is_linear() { Level::Easy } else { Level::Medium }
    }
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
            let effort = 4 + listing + carry + trials.count * case_effort(view, trials.target, scene.clues);
            let tried = trials.tried.trailing_zeros() as usize;
            let report = Report {
                level: trials.level(view).max(level_of_sum(view, scene.clues)),
                unlisted: trials.count - cases.iter().map(|case| case[tried]).unique().count() as u32,
                ..Report::new(allowed_by(&cases, view.all_vars(), scene.knowledge), effort)
            };
            scene.report(&[(view, reading_for(trials.target))], report);
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let (view, notation) = (brief.view(), brief.notation);
    let Some(trials) = Trials::new(view, brief.before) else { return Vec::new() };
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
