//! Supposing a digit: what is written after it can be kept or taken back as a whole.

use itertools::Itertools;

use super::Play;
use super::progress::Progress;
use crate::deduce::{Attempt, Fact, Known, Trial};
use crate::language::Value;
use crate::ui::state::language::say;

impl Attempt {
    pub(super) fn suppose(&mut self, letter: char, digit: u8) {
        self.erase(letter);
        let before = Self { trials: Vec::new(), ..self.clone() };
        self.trials.push(Trial { letter, digit, before });
        self.entries.insert(letter, digit);
    }

    /// Another digit for a supposed letter is another supposition.
    pub(super) fn enter(&mut self, letter: char, digit: u8) {
        match self.trials.iter().find(|trial| trial.letter == letter) {
            Some(trial) if trial.digit != digit => self.suppose(letter, digit),
            _ => _ = self.entries.insert(letter, digit),
        }
    }

    /// A supposed digit takes along all that was written after it.
    pub(super) fn erase(&mut self, letter: char) {
        while self.trials.iter().any(|trial| trial.letter == letter) {
            self.take_back();
        }
        self.entries.remove(&letter);
    }

    fn take_back(&mut self) {
        if let Some(Trial { before, .. }) = self.trials.pop() {
            *self = Self { trials: std::mem::take(&mut self.trials), ..before };
        }
    }

    /// The letters whose digits hold only under a supposition.
    pub fn supposed(&self) -> Vec<char> {
        let Some(outermost) = self.trials.first() else { return Vec::new() };
        let is_new = |(letter, digit): &(&char, &u8)| outermost.before.entries.get(letter) != Some(digit);
        self.entries.iter().filter(is_new).map(|(&letter, _)| letter).collect()
    }

    /// Drops the reasons for marks that are no longer there.
    pub(super) fn forget_stale_reasons(&mut self) {
        let has_marks = |known: &Known| match &known.fact {
            // A trial rules out one digit, and these are all the others.
            Fact::Digits { letter, digits } => {
                (0..=digits.len() as u8).all(|own| digits.contains(&own) || self.is_struck(*letter, own))
            }
            _ => true,
        };
        self.known = self.known.iter().filter(|known| has_marks(known)).cloned().collect();
    }
}

impl Play {
    /// Why the innermost supposition is wrong: a line that it has made false, or a digit that it has given twice.
    pub fn refutation(&self) -> Option<String> {
        let (puzzle, now) = (&self.current.as_ref()?.puzzle, self.progress.as_ref()?);
        let Trial { letter, digit, before } = self.snapshot()?.attempt.trials.last()?;
        let (earlier, letter) = (Progress::new(puzzle, &before.entries), puzzle.spelling(*letter).to_string());
        let is_newly_false = |&line: &usize| now.truths[line].is_false() && !earlier.truths[line].is_false();
        if let Some(line) = (0..now.truths.len()).find(is_newly_false) {
            let (name, calculation) = (now.heading(line), now.written(line));
            return Some(say!("trial-false", letter = letter, digit = *digit, line = name, calculation = calculation));
        }
        let clashes = now.clashes.iter().filter(|own| !earlier.clashes.contains(own));
        let clashes = clashes.map(|&own| Value::from(puzzle.spelling(own).to_string())).collect_vec();
        (clashes.len() > 1)
            .then(|| say!("trial-clash", letter = letter, digit = *digit, letters = Value::AllOf(clashes)))
    }

    /// A supposition that has been refuted leaves a pencil mark, and its reason.
    pub(super) fn take_back_trial(&mut self) {
        let (refutation, base) = (self.refutation(), self.current.as_ref().map_or(10, |one| one.puzzle.base()));
        self.write(|attempt| {
            let supposed = attempt.trials.last().map(|trial| (trial.letter, trial.digit));
            attempt.take_back();
            if let Some(((letter, digit), text)) = supposed.zip(refutation) {
                attempt.struck.entry(letter).or_default().insert(digit);
                let digits = (0..base).filter(|&other| other != digit).collect();
                attempt.known.push(Known { fact: Fact::Digits { letter, digits }, text });
            }
        });
    }
}
