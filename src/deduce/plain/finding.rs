//! The few arguments that hold under any rules. None leaves more to try than the digits of one symbol.

use itertools::Itertools;

use super::Reasoner;
use crate::puzzle::search::{Choices, LineTest};
use crate::puzzle::{DigitSet, Word, is_hidden};

/// No longer word is worked out from a line.
const MOST_WORKED_OUT: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// All that is open in the line is in one word.
    WorkOut,
    /// The same, once the symbol has a digit.
    Try,
    /// Only the symbol is open in so many last places.
    Ending(usize),
    /// One more is open there, and follows from it.
    EndingPair(usize),
    /// With some digits for the symbol, one side is too large.
    Size,
}

#[derive(Clone, Copy, Debug)]
pub struct Argument {
    pub line: usize,
    pub symbol: usize,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub argument: Argument,
    /// The symbols that lose digits, each with those that it keeps.
    pub left: Vec<(usize, DigitSet)>,
    /// The symbols that follow from the one that is tried.
    pub followers: Vec<usize>,
    /// How many digits the reader tries.
    pub tries: u32,
}

impl Finding {
    pub fn effort(&self) -> u32 {
        let for_each = match self.argument.kind {
            Kind::WorkOut | Kind::Ending(1) => 1,
            Kind::Ending(_) => 2,
            Kind::Size => 3,
            Kind::EndingPair(_) | Kind::Try => 5,
        };
        30 + for_each * self.tries
    }

    pub fn settles(&self) -> bool {
        self.left.iter().any(|(_, digits)| digits.is_power_of_two())
    }

    /// What it gains for its effort. Settling a symbol comes before all else, and there the least effort wins.
    pub fn merit(&self, before: &Choices) -> (bool, u32) {
        let gain = |&(symbol, digits): &(usize, DigitSet)| {
            1000 - 1000 * digits.count_ones() / before.sets()[symbol].count_ones()
        };
        let gain = if self.settles() { 1000 } else { self.left.iter().map(gain).sum() };
        (self.settles(), 100 * gain / self.effort())
    }
}

impl Reasoner<'_> {
    pub(super) fn findings(&self, known: &Choices) -> Vec<Finding> {
        let of_line = |(line, test): (usize, &LineTest)| {
            let places = test.open(known).map(|(_, place)| place).sorted().collect_vec();
            let kinds = |place: usize| {
                let endings =
                    (place + 1..=test.places()).map(|count| (count, places.partition_point(|&own| own < count)));
                let endings = endings.filter_map(|(count, open)| match open {
                    1 => Some(Kind::Ending(count)),
                    2 => Some(Kind::EndingPair(count)),
                    _ => None,
                });
                // Of findings that are as good, the last is taken.
                [Kind::Size, Kind::Try, Kind::WorkOut].into_iter().chain(endings.rev()).collect_vec()
            };
            let of_symbol = |(symbol, place)| kinds(place).into_iter().map(move |kind| Argument { line, symbol, kind });
            test.open(known).flat_map(of_symbol).collect_vec()
        };
        self.tests
            .iter()
            .enumerate()
            .rev()
            .flat_map(of_line)
            .filter_map(|argument| self.apply(argument, known))
            .collect()
    }

    /// `None` if it does not apply, or gains nothing.
    pub(super) fn apply(&self, argument: Argument, known: &Choices) -> Option<Finding> {
        let Argument { line, symbol, kind } = argument;
        let test = &self.tests[line];
        let others = |places: usize| test.open(known).filter(move |&(other, place)| other != symbol && place < places);
        let followers = match kind {
            _ if !known.is_open(symbol) => return None,
            Kind::Size => Vec::new(),
            Kind::WorkOut | Kind::Try => others(usize::MAX).map(|(other, _)| other).collect(),
            Kind::Ending(places) | Kind::EndingPair(places) => others(places).map(|(other, _)| other).collect(),
        };
        let applies = match kind {
            Kind::Size => others(usize::MAX).next().is_some(),
            Kind::WorkOut => self.word_of(line, &[&followers[..], &[symbol]].concat()).is_some(),
            Kind::Try => followers.is_empty() || self.word_of(line, &followers).is_some(),
            Kind::Ending(_) => followers.is_empty(),
            Kind::EndingPair(_) => followers.len() == 1,
        };
        let passes = |tried: &Choices| match kind {
            Kind::Size => test.sizes_agree(tried),
            Kind::WorkOut | Kind::Try => test.may_hold(tried),
            Kind::Ending(places) | Kind::EndingPair(places) => {
                followers.iter().any(|&other| tried.is_open(other)) || test.ends_alike(tried, places)
            }
        };
        let symbols = applies.then(|| [&[symbol], &followers[..]].concat())?;
        let mut fitting = vec![0; symbols.len()];
        self.try_each(&symbols, 0, &mut known.clone(), &passes, &mut fitting);
        let left = symbols.into_iter().zip(fitting).filter(|&(own, digits)| digits != known.sets()[own]).collect_vec();
        let tries = if kind == Kind::WorkOut { 0 } else { known.sets()[symbol].count_ones() };
        (!left.is_empty()).then_some(Finding { argument, left, followers, tries })
    }

    /// Notes the digits of each way to give these symbols digits that passes the test.
    fn try_each(
        &self,
        symbols: &[usize],
        depth: usize,
        known: &mut Choices,
        passes: &dyn Fn(&Choices) -> bool,
        fitting: &mut [DigitSet],
    ) {
        let Some(&next) = symbols.get(depth) else {
            return fitting.iter_mut().zip(symbols).for_each(|(digits, &symbol)| *digits |= known.sets()[symbol]);
        };
        let (all, is_letter) = (known.sets()[next], |symbol: usize| !is_hidden(self.puzzle.letters()[symbol]));
        for digit in known.each(next) {
            let is_taken = is_letter(next)
                && symbols[..depth].iter().any(|&other| is_letter(other) && known.digits()[other] == digit);
            known.set(next, 1 << digit);
            if !is_taken && passes(known) {
                self.try_each(symbols, depth + 1, known, passes, fitting);
            }
        }
        known.set(next, all);
    }

    /// The one word of an equation that has these symbols, if no other has any of them and it can be solved for.
    pub(super) fn word_of(&self, line: usize, symbols: &[usize]) -> Option<&Word> {
        let condition = &self.puzzle.conditions()[line];
        let has_one =
            |word: &&Word| symbols.iter().any(|&symbol| word.as_str().contains(self.puzzle.letters()[symbol]));
        let word = condition.words().into_iter().filter(has_one).exactly_one().ok()?;
        (word.length() <= MOST_WORKED_OUT && self.tests[line].has_bounds()).then_some(word)
    }
}
