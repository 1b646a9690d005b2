//! Putting a whole word or product into another line: with `cg = b × i`, `b × cg = ad` is `b × b × i = ad`.
//!
//! Sums of letters are put into each other letter by letter, in `combine`. That cannot reach into a product.

use std::rc::Rc;

use itertools::Itertools;

use super::Clues;
use super::balance::{Balance, Side, Term};
use super::tidy::{Part, Tidied, without};
use super::view::{Origin, Source, Substitution, View};

const LONGEST_RESULT: u32 = 11;
const MOST_LETTERS: u32 = 4;
const MOST_KEPT: usize = 12;

/// `is_left` says which side of the helper is replaced by the other.
pub(super) fn substituted(clues: &Clues, main: &Rc<View>, helper: &Rc<View>, is_left: bool) -> Option<View> {
    let (outer, Balance { left, right }) = (main.balance.as_ref()?, helper.balance.as_ref()?);
    let (replaced, value) = if is_left { (left, right) } else { (right, left) };
    let [Term { coefficient: 1, words }] = &replaced.0[..] else { return None };
    let has_it = |term: &Term| !words.is_empty() && without(words, &term.words).is_empty();
    outer.terms().find(|(_, term)| has_it(term))?;

    let put_into = |term: &Term| {
        let times = |part: &Term| {
            let words = [without(&term.words, words), part.words.clone()].concat();
            Some(Term { coefficient: term.coefficient.checked_mul(part.coefficient)?, words })
        };
        if has_it(term) { value.0.iter().map(times).collect() } else { vec![Some(term.clone())] }
    };
    let side = |side: &Side| side.0.iter().flat_map(put_into).collect::<Option<_>>().map(Side);
    let put = Balance::new(side(&outer.left)?, side(&outer.right)?).filter(|put| put.length() <= LONGEST_RESULT)?;
    let part = |(sign, term): (i64, &Term)| Part {
        number: (sign * term.coefficient).into(),
        factors: term.words.clone(),
        divisors: Vec::new(),
    };
    clues.spend(4);
    // A product that makes a number of two or more digits has no factor 0.
    let is_long = |side: &Side| side.lone_word().is_some_and(|word| word.length() > 1);
    let factors = if value.0.len() == 1 && (is_long(replaced) || is_long(value)) { helper.vars } else { 0 };
    let tidied = Tidied::new(&put.terms().map(part).collect_vec(), &clues.start, clues.nonzero | factors)?;
    let source = Source::Substituted(Rc::new((main.source.clone(), helper.source.clone())), is_left);
    let (balance, rule) = (tidied.balance.clone(), Balance { left: replaced.clone(), right: value.clone() });
    let substitution = Substitution { main: main.clone(), helper: helper.clone(), rule, put, tidied };
    View::new(source, Origin::Substituted(Box::new(substitution)), main.line, balance, false)
}

/// The shortest equations that putting one or two lines into another gives, where letters drop out.
pub(super) fn substitutions(clues: &Clues, views: &[Rc<View>]) -> Vec<Rc<View>> {
    let is_short = |view: &&Rc<View>| view.balance.as_ref().is_some_and(|own| own.length() <= LONGEST_RESULT);
    let lines =
        views.iter().filter(|view| matches!(view.origin, Origin::Line(_))).filter(is_short).cloned().collect_vec();
    let has_product = |view: &View| view.balance.as_ref().is_some_and(Balance::has_product);
    let into = |mains: &[Rc<View>]| {
        let pairs = mains.iter().cartesian_product(&lines).filter(|(main, helper)| main.line != helper.line);
        let ways =
            pairs.filter(|(main, helper)| has_product(main) || has_product(helper)).cartesian_product([true, false]);
        let shorter = ways.filter_map(|((main, helper), is_left)| {
            substituted(clues, main, helper, is_left).filter(|view| view.letter_count() < main.letter_count())
        });
        shorter.map(Rc::new).collect_vec()
    };
    let once = into(&lines);
    let found = once.iter().cloned().chain(into(&once)).filter(|view| view.letter_count() <= MOST_LETTERS);
    let ranked = found.sorted_by_cached_key(|view| (view.letter_count(), view.reading(clues)));
    let key = |view: &Rc<View>| view.equation.as_ref().map(|equation| equation.unsigned());
    let known = lines.iter().map(key).collect_vec();
    ranked.unique_by(key).filter(|view| !known.contains(&key(view))).take(MOST_KEPT).collect()
}
