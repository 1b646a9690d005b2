//! All views of a puzzle at some moment. They change only when a value becomes known, so they are cached.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Clues;
use super::combine::{combinations, combined};
use super::knowledge::{Knowledge, Values, Vars, members};
use super::substitute::{substituted, substitutions};
use super::view::{Source, View};
use crate::deduce::technique::Level;

/// The most unknowns after one relation was put in, and after two.
const MOST_VARS_BY_DEPTH: [u32; 2] = [4, 2];
/// A long search forgets what it has seen rather than fill the memory.
const MOST_CACHED: usize = 2000;

type Views = Rc<[Rc<View>]>;

#[derive(Default)]
pub(super) struct Cache {
    /// By the values that are known of the source's own variables.
    single: FxHashMap<(Source, u64), Option<Rc<View>>>,
    /// By all values that are known, and the depth.
    lists: FxHashMap<(Values, usize), Views>,
}

impl Clues<'_> {
    /// `None` if the source says nothing now, or cannot be formed.
    pub fn view(&self, source: &Source, knowledge: &Knowledge) -> Option<Rc<View>> {
        let vars = match *source {
            Source::Line(line) | Source::Ending(line) => self.lines[line].letters,
            Source::Column(line, place) => self.column_vars(line, place),
            Source::Combined(ref parts, letter) => {
                self.spend(3);
                let (main, helper) = (self.view(&parts.0, knowledge)?, self.view(&parts.1, knowledge)?);
                return combined(&main, &helper, letter).map(Rc::new);
            }
            Source::Substituted(ref parts, is_left) => {
                let (main, helper) = (self.view(&parts.0, knowledge)?, self.view(&parts.1, knowledge)?);
                return substituted(self, &main, &helper, is_left).map(Rc::new);
            }
        };
        let known = members(vars).fold(0, |key, var| key << 4 | knowledge.value(var).map_or(15, u64::from));
        let key = (source.clone(), known);
        if let Some(view) = self.cache.borrow().single.get(&key) {
            return view.clone();
        }
        self.spend(4);
        let view = match *source {
            Source::Column(line, place) => View::of_column(self, line, place, knowledge),
            Source::Ending(line) => self.view(&Source::Line(line), knowledge).as_ref().and_then(View::of_ending),
            Source::Line(line) => View::of_line(self, line, knowledge),
            Source::Combined(..) | Source::Substituted(..) => None,
        };
        self.cache.borrow_mut().single.entry(key).or_insert(view.map(Rc::new)).clone()
    }

    fn column_vars(&self, line: usize, place: usize) -> Vars {
        let Some(columns) = &self.lines[line].columns else { return 0 };
        let words = columns.addends.iter().map(|addend| &addend.1).chain([&columns.result]);
        let symbols = words.filter_map(|word| word.at(place)).chain(columns.multiplier);
        let carries = columns.carry_in(place).into_iter().chain(columns.carry_out(place));
        symbols.map(|symbol| symbol.vars()).chain(carries.map(|carry| 1 << carry)).fold(0, |all, vars| all | vars)
    }

    /// Each level allows one more relation to be put in.
    pub fn views_up_to(&self, ceiling: Level, knowledge: &Knowledge) -> Vec<Rc<View>> {
        let views = self.views(knowledge, ceiling.min(Level::Hard) as usize);
        views.iter().filter(|view| view.level() <= ceiling).cloned().collect()
    }

    /// With up to `depth` relations put into each other.
    fn views(&self, knowledge: &Knowledge, depth: usize) -> Views {
        let key = (std::array::from_fn(|var| knowledge.value(var).unwrap_or(u8::MAX)), depth);
        if let Some(views) = self.cache.borrow().lists.get(&key) {
            return views.clone();
        }
        let views: Views = match depth.checked_sub(1) {
            None => self.sources().filter_map(|source| self.view(&source, knowledge)).collect(),
            Some(less) => {
                let (mains, earlier) = (self.views(knowledge, 0), self.views(knowledge, less));
                let helpers = if less == 0 { &earlier } else { &earlier[mains.len()..] };
                let combined = combinations(self, &mains, helpers, MOST_VARS_BY_DEPTH[less]);
                let substituted = if less == 0 { Vec::new() } else { substitutions(self, &mains) };
                earlier.iter().cloned().chain(combined).chain(substituted).collect()
            }
        };
        let mut cache = self.cache.borrow_mut();
        if cache.lists.len() >= MOST_CACHED {
            *cache = Cache::default();
        }
        cache.lists.insert(key, views.clone());
        views
    }

    fn sources(&self) -> impl Iterator<Item = Source> {
        self.lines_in_use().flat_map(|(index, line)| {
            let places = 0..line.columns.as_ref().map_or(0, |columns| columns.count());
            let ending = line.columns.is_none().then_some(Source::Ending(index));
            [Source::Line(index)].into_iter().chain(places.map(move |place| Source::Column(index, place))).chain(ending)
        })
    }
}
