//! One equation to reason about, with the known digits put in, and where it comes from.

use std::rc::Rc;

use super::Clues;
use super::balance::{Balance, Side, Symbol, Term, Word};
use super::equation::Equation;
use super::knowledge::{Knowledge, LETTERS, Var, Vars};
use super::target::Target;
use super::tidy::Tidied;
use crate::deduce::technique::Level;

/// Longer than this, a simplified line is harder to use than the line itself.
const LONGEST_BALANCE: u32 = 41;
const MOST_LETTERS_IN_ENDING: u32 = 3;
const MOST_LETTERS_IN_RELATION: u32 = 5;

/// The name of a view. It stays the same as digits become known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    Line(usize),
    /// A line, and the place of a column, counted from the units.
    Column(usize, usize),
    /// The last digits of a line's words.
    Ending(usize),
    /// The first with the second put in, so that this letter drops out.
    Combined(Rc<(Source, Source)>, Var),
    /// The first with a whole side of the second replaced by its other side. It is the left one, or else the right.
    Substituted(Rc<(Source, Source)>, bool),
}

/// How a view was arrived at.
#[derive(Debug)]
pub enum Origin {
    /// `None` for a line that can only be tested.
    Line(Option<Tidied>),
    /// The column as written, and the letter that stood both above and below the rule.
    Column {
        place: usize,
        written: Balance,
        cancelled: Option<Var>,
    },
    Ending(Rc<View>),
    /// `main` was multiplied by `factor` before `helper` was put in for `letter`.
    Combined {
        main: Rc<View>,
        helper: Rc<View>,
        letter: Var,
        factor: i64,
    },
    Substituted(Box<Substitution>),
}

/// How one view was put into another.
#[derive(Debug)]
pub struct Substitution {
    pub main: Rc<View>,
    pub helper: Rc<View>,
    /// The helper, with what is replaced on the left.
    pub rule: Balance,
    /// The main view right after that.
    pub put: Balance,
    pub tidied: Tidied,
}

#[derive(Debug)]
pub struct View {
    pub source: Source,
    pub origin: Origin,
    /// For lines put into each other, the main one.
    pub line: usize,
    /// The open letters, and the carry that comes in.
    pub vars: Vars,
    /// In words.
    pub balance: Option<Balance>,
    /// In single letters, in lowest terms.
    pub equation: Option<Equation>,
    /// What `equation` was divided by.
    pub divisor: i64,
    /// The same as two sides, if it is short enough to be written down.
    pub gathered: Option<Balance>,
    /// Whether the sides are only known to end in the same digit.
    pub is_ending: bool,
    /// Of a column, if it is open. The sides then differ by ten times this.
    pub carry_out: Option<Var>,
    /// What can be worked out from the rest.
    pub targets: Vec<Target>,
}

impl View {
    /// `None` if it is true whatever the open letters are.
    pub(super) fn new(source: Source, origin: Origin, line: usize, balance: Balance, is_ending: bool) -> Option<Self> {
        let (equation, divisor) = match Equation::by_place_value(&balance) {
            Some(equation) if is_ending => (Some(equation), 1),
            Some(equation) => Some(equation.reduced()).map(|(equation, divisor)| (Some(equation), divisor))?,
            None => (None, 1),
        };
        let vars = equation.as_ref().map_or(balance.vars(), Equation::vars);
        if vars == 0 && !is_ending && equation.as_ref()?.constant == 0 {
            return None;
        }
        let is_whole_truth = |equation: &&Equation| !is_ending && equation.is_worth_writing();
        let gathered = equation.as_ref().filter(is_whole_truth).map(Equation::balance);
        let targets = Target::all(&balance, equation.as_ref(), vars);
        let balance = Some(balance);
        Some(Self {
            source,
            origin,
            line,
            vars,
            balance,
            equation,
            divisor,
            gathered,
            is_ending,
            carry_out: None,
            targets,
        })
    }

    pub(super) fn of_line(clues: &Clues, index: usize, knowledge: &Knowledge) -> Option<Self> {
        let line = &clues.lines[index];
        let tidied = line.parts.as_ref().and_then(|parts| Tidied::new(parts, knowledge, clues.nonzero));
        if let Some(tidied) = tidied.filter(|tidied| tidied.balance.length() <= LONGEST_BALANCE) {
            let balance = tidied.balance.clone();
            return Self::new(Source::Line(index), Origin::Line(Some(tidied)), index, balance, false);
        }
        Some(Self {
            source: Source::Line(index),
            origin: Origin::Line(None),
            line: index,
            vars: line.letters & knowledge.open(),
            balance: None,
            equation: None,
            divisor: 1,
            gathered: None,
            is_ending: false,
            carry_out: None,
            targets: Vec::new(),
        })
    }

    pub(super) fn of_column(clues: &Clues, line: usize, place: usize, knowledge: &Knowledge) -> Option<Self> {
        let columns = clues.lines[line].columns.as_ref()?;
        let carry_out = columns.carry_out(place).filter(|&carry| knowledge.count(carry) > 1);
        let tens = 10 * i64::from(columns.carry_out(place).and_then(|carry| knowledge.value(carry)).unwrap_or(0));
        let result = columns.result.at(place)?.filled(knowledge);
        let below = |symbol: Symbol| match symbol {
            Symbol::Digit(digit) => Side(vec![Term::number(tens + i64::from(digit))]),
            Symbol::Open(_) if tens == 0 => Side(vec![Term::of(Word::of(symbol))]),
            Symbol::Open(_) => Side(vec![Term::number(tens), Term::of(Word::of(symbol))]),
        };
        let written = Balance { left: columns.sum(place, knowledge), right: below(result) };
        let mut balance = written.clone();
        let mut cancelled = None;
        if let Symbol::Open(letter) = result
            && let Some(term) = balance.left.0.iter_mut().find(|term| term.words == [Word::of(result)])
        {
            term.coefficient -= 1;
            balance.left.0.retain(|term| term.coefficient > 0);
            balance.right = below(Symbol::Digit(0));
            cancelled = Some(letter);
        }
        let origin = Origin::Column { place, written, cancelled };
        let view = Self::new(Source::Column(line, place), origin, line, balance, carry_out.is_some())?;
        Some(Self { carry_out, ..view })
    }

    /// The last digits of a line that has no columns, where they involve fewer letters than the line.
    pub(super) fn of_ending(whole: &Rc<Self>) -> Option<Self> {
        let last_digits = |side: &Side| {
            let words = |term: &Term| term.words.iter().filter_map(|word| word.at(0)).map(Word::of).collect();
            let terms = side.0.iter().map(|term| Term { coefficient: term.coefficient % 10, words: words(term) });
            Side(terms.filter(|term| term.coefficient != 0).collect())
        };
        let balance = whole.balance.as_ref()?;
        let ending = Balance { left: last_digits(&balance.left), right: last_digits(&balance.right) };
        let letter_count = ending.vars().count_ones();
        if letter_count > MOST_LETTERS_IN_ENDING || letter_count >= whole.vars.count_ones() {
            return None;
        }
        Self::new(Source::Ending(whole.line), Origin::Ending(whole.clone()), whole.line, ending, true)
    }

    pub(super) fn of_combination(origin: Origin, equation: &Equation) -> Option<Self> {
        let Origin::Combined { main, helper, letter, .. } = &origin else { return None };
        let source = Source::Combined(Rc::new((main.source.clone(), helper.source.clone())), *letter);
        let (line, is_ending) = (main.line, main.is_ending || helper.is_ending);
        let view = Self::new(source, origin, line, equation.balance(), is_ending)?;
        Some(if is_ending { view } else { Self { balance: Some(view.gathered.clone()?), ..view } })
    }

    pub fn letter_count(&self) -> u32 {
        (self.vars & LETTERS).count_ones()
    }

    /// Its variables and the carry that goes out.
    pub fn all_vars(&self) -> Vars {
        self.vars | self.carry_out.map_or(0, |carry| 1 << carry)
    }

    /// Whether it is a column that has nothing but the carry above the rule.
    pub fn is_only_the_carry(&self) -> bool {
        let Origin::Column { written, .. } = &self.origin else { return false };
        written.left.length() == 1 && written.left.vars() & !LETTERS != 0
    }

    pub fn is_linear(&self) -> bool {
        self.equation.as_ref().is_some_and(Equation::is_linear)
    }

    /// The equation, if it is a short sum of letters that is worth remembering.
    pub fn relation(&self) -> Option<&Equation> {
        let is_short = (2..=MOST_LETTERS_IN_RELATION).contains(&self.letter_count());
        let is_relation = is_short && self.vars & !LETTERS == 0 && self.gathered.is_some() && self.is_linear();
        self.equation.as_ref().filter(|_| is_relation)
    }

    /// The equation, if it can be put into another. One between last digits can.
    pub fn helping(&self) -> Option<&Equation> {
        let is_short_ending =
            self.is_ending && self.vars & !LETTERS == 0 && self.letter_count() > 1 && self.is_linear();
        self.relation().or(self.equation.as_ref().filter(|_| is_short_ending))
    }

    /// Whether a letter drops out only once the words are taken apart by place value.
    pub fn hides_cancelling(&self) -> bool {
        self.balance.as_ref().is_some_and(|balance| balance.vars() != self.vars)
    }

    /// Whether the gathered form says more than the form in words.
    pub fn gathering_differs(&self) -> bool {
        let Some((balance, gathered)) = self.balance.as_ref().zip(self.gathered.as_ref()) else { return false };
        !matches!(self.origin, Origin::Combined { .. })
            && (balance.has_long_word() || self.divisor > 1 || balance.length() != gathered.length())
    }

    /// Whether it comes from the same place, with the same values known.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let has_same_parts = match (&self.origin, &other.origin) {
            (
                Origin::Combined { main, helper, .. },
                Origin::Combined { main: their_main, helper: their_helper, .. },
            ) => main.is_same_as(their_main) && helper.is_same_as(their_helper),
            (Origin::Substituted(own), Origin::Substituted(theirs)) => {
                own.main.is_same_as(&theirs.main) && own.helper.is_same_as(&theirs.helper)
            }
            _ => true,
        };
        self.source == other.source
            && self.all_vars() == other.all_vars()
            && self.balance == other.balance
            && has_same_parts
    }

    /// How many relations were put in, one into the other.
    pub fn depth(&self) -> u32 {
        match &self.origin {
            Origin::Combined { helper, .. } => 1 + helper.depth(),
            Origin::Substituted(substitution) => 1 + substitution.main.depth(),
            _ => 0,
        }
    }

    /// How hard it is to think of.
    pub fn level(&self) -> Level {
        match &self.origin {
            Origin::Combined { helper, factor: 1, .. } if helper.depth() == 0 && helper.letter_count() <= 3 => {
                Level::Medium
            }
            Origin::Combined { .. } | Origin::Substituted(_) => Level::Hard,
            _ => Level::Easy,
        }
    }

    /// The line, column or ending that it started from.
    pub fn root(&self) -> &Self {
        match &self.origin {
            Origin::Combined { main, .. } => main,
            Origin::Substituted(substitution) => substitution.main.root(),
            _ => self,
        }
    }

    /// The numbers and signs that a reader goes through to arrive at the form in words.
    pub fn reading(&self, clues: &Clues) -> u32 {
        let line = &clues.lines[self.line];
        let own = self.balance.as_ref().map_or(0, Balance::length);
        match &self.origin {
            Origin::Line(None) => 2 + line.length,
            Origin::Line(Some(tidied)) => {
                let is_as_written = line.is_plain && !tidied.is_shortened && !tidied.has_arithmetic;
                2 + line.length + if is_as_written { 0 } else { 3 + own }
            }
            Origin::Column { written, cancelled, .. } => {
                let quote = if clues.lines.len() == 1 { 0 } else { 2 + line.length };
                let rearranged = if line.is_plain || clues.lines.len() == 1 { 0 } else { 2 + line.length };
                quote + rearranged + 2 + written.length() + cancelled.map_or(0, |_| 3 + own)
            }
            Origin::Ending(whole) => whole.reading(clues) + 3 + own,
            Origin::Combined { main, helper, factor, .. } => {
                let helper_length = helper.gathered.as_ref().or(helper.balance.as_ref()).map_or(0, Balance::length);
                let scaling = if *factor == 1 { 0 } else { 8 };
                main.gathered_reading(clues) + helper.gathered_reading(clues) + helper_length + scaling + 6 + own
            }
            Origin::Substituted(substitution) => {
                let Substitution { main, helper, put, .. } = &**substitution;
                let tidying = if put.length() == own { 0 } else { 4 + own };
                main.reading(clues) + helper.reading(clues) + 4 + put.length() + tidying
            }
        }
    }

    /// Whether a reader who has to try digits in this line would rather simplify it first.
    pub fn is_worth_simplifying(&self, clues: &Clues) -> bool {
        let Origin::Line(Some(tidied)) = &self.origin else { return false };
        let is_shorter = tidied.balance.length() < clues.lines[self.line].length;
        tidied.is_shortened || tidied.common.is_some() || (is_shorter && tidied.balance.words().count() > 1)
    }

    /// The same where any form will do.
    pub fn least_reading(&self, clues: &Clues) -> u32 {
        match &self.origin {
            _ if self.hides_cancelling() => self.gathered_reading(clues),
            Origin::Line(_) if !self.is_worth_simplifying(clues) => 2 + clues.lines[self.line].length,
            _ => self.reading(clues),
        }
    }

    /// The same for the form in single letters.
    pub fn gathered_reading(&self, clues: &Clues) -> u32 {
        self.reading(clues) + self.gathering_effort()
    }

    /// Large coefficients count extra, as nobody likes to write them.
    pub fn gathering_effort(&self) -> u32 {
        let Some(gathered) = self.gathered.as_ref().filter(|_| self.gathering_differs()) else { return 0 };
        let is_large = |(_, term): &(i64, &Term)| term.coefficient > 11 && !term.words.is_empty();
        4 + gathered.length() + 3 * gathered.terms().filter(is_large).count() as u32
    }
}
