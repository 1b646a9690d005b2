//! Why a puzzle has no solution: which lines clash, and which single symbol may have been mistyped.
//!
//! Each change is made in the text as it was typed, which is then read again. So it works for every layout, and
//! it can point at a line and a column.

use itertools::Itertools;

use crate::format::{ADVICE_ON_LINES, read_any_puzzle, read_each_line, write_any_puzzle};
use crate::puzzle::{
    AnyPuzzle, Cryptarithm, Expression, MAX_LETTERS, Operator, is_hidden, is_picture, is_symbol, lower_case,
};

/// The work for one puzzle, in tries of a digit. That is about a second.
pub const DIAGNOSIS_WORK: u64 = 30_000_000;
/// What reading a byte again costs, in the same unit.
const WORK_FOR_A_BYTE: u64 = 6;
/// In bytes. A longer text is not what was typed, but a document round it.
const LONGEST_TYPED: usize = 4000;
const MOST_NAMED: usize = 5;

/// Sentences on a puzzle that has no solution. `text` is what it was read from, or empty.
pub fn diagnose(text: &str, puzzle: &AnyPuzzle, work: u64) -> Vec<String> {
    let conditions = puzzle.cryptarithm();
    let clash = clashing(&conditions, &mut (work / 4));
    let written = write_any_puzzle(&puzzle.clone().credited("", ""));
    let is_typed = (1..=LONGEST_TYPED).contains(&text.len()) && !text.contains("#/p/");
    let mut search = Search { puzzle, conditions: &conditions, clash: &clash, work: work / 2, found: Vec::new() };
    search.try_changes(if is_typed { text } else { &written });
    let of_lines = (conditions.condition_count() > 1).then(|| describe_clash(puzzle, &conditions, &clash));
    let causes = [separate_lines(text, &mut (work / 4)), other_kind(&conditions), of_lines];
    causes.into_iter().flatten().chain([search.describe(is_typed)]).collect()
}

/// Puzzles that look like ours, but are meant otherwise.
fn other_kind(puzzle: &Cryptarithm) -> Option<String> {
    let mut words =
        puzzle.conditions().iter().flat_map(Expression::words).filter(|word| word.letters().next().is_some());
    if !puzzle.letters().is_empty() && words.all(|word| word.length() == 1 && word.letters().all(is_picture)) {
        return Some("Each picture is read as one digit, and different pictures as different digits. If they stand for any whole numbers, use “solve”, or the page “Solver”.".to_owned());
    }
    // As in ABB × CD = CABB + EBBB = ECABB.
    let ([product, partials], [again, _]) = puzzle.conditions().iter().map_while(Expression::sides).next_tuple()?;
    let is_product = product.has(&|part| matches!(part, Expression::Product(..)));
    let has_row_for_each_digit =
        matches!(product.words()[..], [_, multiplier] if multiplier.length() == partials.parts().count());
    (is_product && partials == again && has_row_for_each_digit && partials.parts().count() > 1).then(|| {
        "The sum in the middle is added as it stands. If those are partial products, write the multiplication in columns.".to_owned()
    })
}

fn separate_lines(text: &str, work: &mut u64) -> Option<String> {
    let mut count = 0;
    for puzzle in read_each_line(text).ok()?.filter_map(|line| line.puzzle.ok()) {
        let conditions = puzzle.value.cryptarithm();
        let is_whole_puzzle = conditions.letters().len() > 2 && conditions.conditions()[0].sides().is_some();
        conditions.solutions_within(1, work)?.first().filter(|_| is_whole_puzzle)?;
        count += 1;
    }
    let is_board = || read_any_puzzle(text).is_ok_and(|puzzle| puzzle.value.as_board().is_some());
    (count > 1 && !is_board()).then(|| {
        format!(
            "The {count} lines were read as one puzzle, and each has a solution by itself. \
             If each is a puzzle of its own, {ADVICE_ON_LINES}."
        )
    })
}

/// Conditions that are proven to have no solution together. Each is dropped in turn if the rest still has none.
fn clashing(conditions: &Cryptarithm, work: &mut u64) -> Vec<usize> {
    let mut clash = (0..conditions.condition_count()).collect_vec();
    for index in (0..clash.len()).rev() {
        if *work == 0 {
            break;
        }
        let rest = clash.iter().copied().filter(|&other| other != index).collect_vec();
        *work = work.saturating_sub(100 * rest.len() as u64);
        if conditions.only(&rest).solutions_within(1, work).is_some_and(|solutions| solutions.is_empty()) {
            clash = rest;
        }
    }
    clash
}

fn describe_clash(puzzle: &AnyPuzzle, conditions: &Cryptarithm, clash: &[usize]) -> String {
    const LONGEST_SHOWN: usize = 60;
    let name = |&index: &usize| match conditions.written(index) {
        written if puzzle.as_board().is_none() && written.chars().count() <= LONGEST_SHOWN => {
            format!("{} ({written})", conditions.names()[index])
        }
        _ => conditions.names()[index].to_string(),
    };
    let more = if clash.len() > 4 * MOST_NAMED { ", …" } else { "" };
    match clash {
        [only] => format!("No digits make this line true, even by itself: {}.", name(only)),
        _ => format!("These lines clash: {}{more}.", clash.iter().take(4 * MOST_NAMED).map(name).join(", ")),
    }
}

/// One changed symbol, after which there are solutions.
struct Mend {
    is_unique: bool,
    /// The word or sign as it is, and as it would be.
    change: [String; 2],
    line: usize,
    column: usize,
}

struct Search<'a> {
    puzzle: &'a AnyPuzzle,
    conditions: &'a Cryptarithm,
    clash: &'a [usize],
    work: u64,
    found: Vec<Mend>,
}

impl Search<'_> {
    fn try_changes(&mut self, text: &str) {
        if WORK_FOR_A_BYTE * text.len() as u64 >= self.work {
            self.work = 0;
            return;
        }
        let places = text.char_indices().filter(|&(_, old)| is_symbol(old) || Operator::from_char(old).is_some());
        // Signs are few, and an x that was meant as times is the likeliest slip of all.
        for (at, old) in places.sorted_by_key(|&(_, old)| Operator::from_char(old).is_none()) {
            let (before, after) = (&text[..at], &text[at + old.len_utf8()..]);
            for new in self.replacements(old) {
                self.work = self.work.saturating_sub(WORK_FOR_A_BYTE * text.len() as u64);
                if self.work == 0 {
                    return;
                }
                if let Some(count @ 1..) = self.count(&format!("{before}{new}{after}")) {
                    self.found.push(Mend::new(count == 1, before, [old, new], after));
                }
            }
        }
    }

    fn replacements(&self, old: char) -> Vec<char> {
        let operator = Operator::from_char(old);
        let is_other = |sign: &Operator| old.is_alphabetic() || Some(*sign) != operator;
        let signs = Operator::ARITHMETIC.into_iter().filter(is_other).map(Operator::glyph);
        let letters = self.conditions.letters();
        let unused =
            ('a'..='z').find(|letter| !letters.contains(letter)).filter(|_| (1..MAX_LETTERS).contains(&letters.len()));
        let has_capitals = old.is_uppercase() || letters.iter().any(|&letter| self.puzzle.spelling(letter) != letter);
        let cased =
            |letter: char| if has_capitals { letter.to_uppercase().exactly_one().unwrap_or(letter) } else { letter };
        let symbols = letters
            .iter()
            .copied()
            .chain(unused)
            .filter(|&letter| letter != lower_case(old) && !is_hidden(letter))
            .map(cased);
        match operator {
            Some(Operator::Equals) => Vec::new(),
            Some(_) if old.is_alphabetic() => ['×'].into_iter().chain(symbols).chain(signs).unique().collect(),
            Some(_) => signs.collect(),
            None if old.is_ascii_digit() => ('0'..='9').filter(|&digit| digit != old).chain(symbols).collect(),
            None => symbols.collect(),
        }
    }

    /// 0, 1, or 2 for more. A change that leaves the clash as it is cannot help.
    fn count(&mut self, text: &str) -> Option<usize> {
        let changed = read_any_puzzle(text).ok()?.value.cryptarithm();
        let is_as_before = |&index: &usize| changed.conditions()[index] == self.conditions.conditions()[index];
        if changed.condition_count() != self.conditions.condition_count() || self.clash.iter().all(is_as_before) {
            return None;
        }
        Some(changed.solutions_within(2, &mut self.work)?.len())
    }

    fn describe(self, is_typed: bool) -> String {
        let is_cut_short = self.work == 0;
        let has_unique = self.found.iter().any(|mend| mend.is_unique);
        let best = self.found.iter().filter(|mend| mend.is_unique == has_unique).collect_vec();
        let named = best.iter().take(MOST_NAMED).map(|Mend { change: [old, new], line, column, .. }| {
            let place = if is_typed { format!(" (line {line}, column {column})") } else { String::new() };
            format!("“{new}” for “{old}”{place}")
        });
        let outcome = if has_unique { "exactly one solution" } else { "several solutions" };
        let ending = match best.len().saturating_sub(MOST_NAMED) {
            0 => String::new(),
            more => format!("; or one of {more} more"),
        } + if is_cut_short { ". The search for such changes was cut short." } else { "." };
        match (best.is_empty(), is_cut_short) {
            (true, true) => "The search for a mistyped symbol was cut short, and found none.".to_owned(),
            (true, false) => "No single changed symbol gives it a solution.".to_owned(),
            _ => format!("One changed symbol gives it {outcome}: {}{ending}", named.format("; or ")),
        }
    }
}

impl Mend {
    fn new(is_unique: bool, before: &str, symbols: [char; 2], after: &str) -> Self {
        let in_word = |c: char| is_symbol(c) && is_symbol(symbols[0]);
        let start = &before[before.trim_end_matches(in_word).len()..];
        let end = &after[..after.len() - after.trim_start_matches(in_word).len()];
        Self {
            is_unique,
            change: symbols.map(|symbol| format!("{start}{symbol}{end}")),
            line: before.split("\r\n").map(|part| 1 + part.matches(['\n', '\r']).count()).sum(),
            column: before.rsplit(['\n', '\r']).next().map_or(0, |line| line.chars().count()) + 1,
        }
    }
}
