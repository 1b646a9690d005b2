//! Lines that say less than they seem to: with operators that undo each other, or with what another line says.

use std::collections::BTreeMap;
use std::ops::Range;

use itertools::Itertools;

use crate::algebra::Rational;
use crate::puzzle::{Line, Numbers, Operator};

pub(super) fn lines_that_undo_themselves(numbers: &Numbers) -> usize {
    let values = |line: &Line| line.cells.iter().map(|&cell| &numbers.cells()[cell]).collect_vec();
    numbers.frame().lines().iter().filter(|line| undoes_itself(&values(line), &line.operators)).count()
}

/// How many lines state what an earlier one does, as `c ÷ b = a` does after `a × b = c`. Lines of two cells are exempt.
pub(super) fn repeated_calculations(numbers: &Numbers) -> usize {
    let lines = numbers.frame().lines();
    let long = lines.iter().filter(|line| line.cells.len() > 2);
    long.clone().count() - long.map(|line| calculation(line, numbers.cells())).sorted().dedup().count()
}

/// A line with its divisions cleared: the sorted products on either side, the lesser side first.
fn calculation<'a>(line: &Line, cells: &'a [Rational]) -> [Vec<Vec<&'a Rational>>; 2] {
    let terms = line.terms();
    let mut multiplier: BTreeMap<&Rational, usize> = BTreeMap::new();
    for term in &terms {
        for (count, divisor) in term.divisors.iter().map(|&cell| &cells[cell]).sorted().dedup_with_count() {
            multiplier.entry(divisor).and_modify(|most| *most = count.max(*most)).or_insert(count);
        }
    }
    let mut sides = [Vec::new(), Vec::new()];
    for term in &terms {
        let mut left = multiplier.clone();
        term.divisors.iter().for_each(|&cell| _ = left.entry(&cells[cell]).and_modify(|count| *count -= 1));
        let cleared = left.into_iter().flat_map(|(divisor, count)| std::iter::repeat_n(divisor, count));
        let product = term.factors.iter().map(|&cell| &cells[cell]).chain(cleared).sorted().collect_vec();
        sides[usize::from(term.is_negative)].push(product);
    }
    sides.iter_mut().for_each(|side| side.sort());
    sides.sort();
    sides
}

/// Whether a number is both a factor and a divisor of one term, as in `7 × 2 ÷ 2`, or a term is both added and
/// subtracted, as in `5 + 2 × 3 − 3 × 2`. A line of two cells has no other way to be true, and is exempt.
pub(super) fn undoes_itself<T: PartialEq>(values: &[T], operators: &[Operator]) -> bool {
    let follows = |cell: usize, signs: &[Operator]| cell > 0 && signs.contains(&operators[cell - 1]);
    let is_divisor = |cell: usize| follows(cell, &[Operator::Divide]);
    let is_subtracted = |term: &Range<usize>| follows(term.start, &[Operator::Minus, Operator::Equals]);
    let starts_term = |cell: &usize| !follows(*cell, &[Operator::Times, Operator::Divide]);
    let term_of = |cell: usize| {
        let start = (0..=cell).rfind(starts_term).unwrap_or(0);
        start..(cell + 1..values.len()).find(starts_term).unwrap_or(values.len())
    };
    let lies_within = |one: &Range<usize>, other: &Range<usize>| {
        let has_twin =
            |cell| other.clone().any(|twin| values[twin] == values[cell] && is_divisor(twin) == is_divisor(cell));
        one.clone().all(has_twin)
    };
    let cancel = |first: usize, second: usize| {
        let (one, other) = (term_of(first), term_of(second));
        if one == other {
            return is_divisor(first) != is_divisor(second);
        }
        let is_same = one.len() == other.len() && lies_within(&one, &other) && lies_within(&other, &one);
        is_same && is_subtracted(&one) != is_subtracted(&other)
    };
    let has_opponent =
        |second: usize| (0..second).any(|first| values[first] == values[second] && cancel(first, second));
    values.len() > 2 && (1..values.len()).any(has_opponent)
}
