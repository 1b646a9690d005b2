//! Saying what follows, in the fewest words: "c is at most 5" or "c is not 7" rather than a list.

use itertools::Itertools;

use super::Teller;
use super::step::Step;
use crate::deduce::clues::{DigitSet, EVEN, Knowledge, LETTERS, Var, Vars, between, highest, lowest, members};
use crate::deduce::notation::Notation;
use crate::language::{Sentence, Value};

const LONGEST_LIST: u32 = 3;

/// The kind of claim, as the catalogue calls it, and the digits that it names.
fn shortest_claim(before: DigitSet, after: DigitSet) -> (&'static str, DigitSet) {
    let lost = before & !after;
    let is_all_in = |set: DigitSet| after == before & set;
    match after.count_ones() {
        ..=2 => ("among", after),
        _ if is_all_in(EVEN) && lost.count_ones() > 1 => ("even", 0),
        _ if is_all_in(!EVEN) && lost.count_ones() > 1 => ("odd", 0),
        count if count <= LONGEST_LIST => ("among", after),
        _ if lost.is_power_of_two() => ("not", lost),
        _ if is_all_in(between(0, highest(after).into())) => ("most", 1 << highest(after)),
        _ if is_all_in(between(lowest(after).into(), 9)) => ("least", 1 << lowest(after)),
        count if count <= lost.count_ones() => ("among", after),
        _ => ("not", lost),
    }
}

/// The column that a carry comes out of. `at_hand` is the line whose name goes without saying.
pub fn place_of(carry: Var, at_hand: Option<usize>, notation: Notation) -> Sentence {
    let (line, place) = notation.clues.place_of(carry);
    let place = Sentence::new("place").with("place", place).with("ordinal", place + 1);
    if at_hand == Some(line) || notation.clues.lines.len() == 1 {
        return place;
    }
    Sentence::new("place-in-line").with("place", place).with("line", notation.clues.lines[line].name.phrase())
}

pub fn carry_claim(carry: Var, values: DigitSet, at_hand: Option<usize>, notation: Notation) -> Sentence {
    let (low, high) = (lowest(values), highest(values));
    let claim = match values.count_ones() {
        1 => Sentence::new("claim-carry").with("values", low),
        3.. if values == between(low.into(), high.into()) => {
            Sentence::new("claim-carry-range").with("low", low).with("high", high)
        }
        _ => Sentence::new("claim-carry").with("values", notation.digits(values)),
    };
    claim.with("place", place_of(carry, at_hand, notation))
}

impl Teller<'_> {
    /// Ends an argument with what it concludes of `said`, and with what follows from that.
    pub(super) fn conclude(&mut self, step: &mut Step, concluded: &Knowledge, said: Vars) {
        let before = self.knowledge;
        let vars = before.wider_than(concluded);
        let emptied = members(vars & LETTERS).find(|&letter| concluded.count(letter) == 0);
        let at_hand = step.lines.iter().copied().exactly_one().ok();
        step.conclude(match emptied {
            Some(letter) => Sentence::new("no-digit-left").with("letter", self.notation.name(letter)),
            None if concluded.is_impossible() => Sentence::new("impossible"),
            None => self.claims("so", vars & said, &before, concluded, at_hand),
        });
        self.knock_on(concluded).into_iter().for_each(|sentence| step.conclude(sentence));
        self.knowledge = self.clues.settled(*concluded);
        step.after = self.knowledge;
        step.gained |= (vars & said) | (before.open() & !self.knowledge.open() & LETTERS);
        step.letters |= vars & LETTERS;
        let rules_out_zero = |&letter: &Var| {
            matches!(shortest_claim(before.of(letter), concluded.of(letter)).0, "among" | "least" | "odd")
        };
        self.reminded |= members(vars & LETTERS).filter(rules_out_zero).map(|letter| 1 << letter).sum::<Vars>();
    }

    pub(super) fn claims(
        &self,
        message: &'static str,
        vars: Vars,
        before: &Knowledge,
        after: &Knowledge,
        at_hand: Option<usize>,
    ) -> Sentence {
        let notation = self.notation;
        let (known, open): (Vec<Var>, Vec<Var>) =
            notation.sorted(vars & LETTERS).into_iter().partition(|&letter| after.count(letter) == 1);
        let settled = known.iter().map(|&letter| {
            Sentence::new("claim-is").with("letter", notation.name(letter)).with("digit", lowest(after.of(letter)))
        });
        let claims = open.iter().map(|&letter| (shortest_claim(before.of(letter), after.of(letter)), letter));
        let alike = claims.into_group_map().into_iter().sorted_by_key(|(_, letters)| self.clues.letters[letters[0]]);
        let narrowed = alike.map(|((kind, digits), letters)| {
            Sentence::new("claim")
                .with("count", letters.len())
                .with("letters", Value::all_of(letters.into_iter().map(|letter| notation.name(letter))))
                .with("kind", kind)
                .with("digits", notation.digits(digits))
        });
        let carries = members(vars & !LETTERS).map(|carry| carry_claim(carry, after.of(carry), at_hand, notation));
        let all = settled.chain(narrowed).chain(carries).map(Value::from).collect();
        let has_lists = members(vars).any(|var| after.count(var) > 1);
        Sentence::new(message).with("claims", if has_lists { Value::Clauses(all) } else { Value::AllOf(all) })
    }

    /// What follows from no two letters sharing a digit.
    pub(super) fn knock_on(&self, knowledge: &Knowledge) -> Vec<Sentence> {
        let (mut rounds, mut emptied, mut knowledge) = (Vec::new(), None, *knowledge);
        while !knowledge.is_impossible() {
            let struck = knowledge.struck();
            let changed = self.notation.sorted(knowledge.wider_than(&struck));
            let with = |count: u32| changed.iter().copied().filter(move |&letter| struck.count(letter) == count);
            let digit_for = |letter: Var| {
                let digit = lowest(struck.of(letter));
                Sentence::new("digit-for").with("digit", digit).with("letter", self.notation.name(letter))
            };
            emptied = with(0).next();
            if emptied.is_some() || with(1).next().is_none() {
                break;
            }
            rounds.push(Value::all_of(with(1).map(digit_for)));
            knowledge = struck;
        }
        let left = (!rounds.is_empty()).then(|| Sentence::new("leaves-only").with("claims", Value::InTurn(rounds)));
        let none = emptied.map(|letter| Sentence::new("no-digit-left").with("letter", self.notation.name(letter)));
        left.into_iter().chain(none).collect()
    }
}
