//! Putting a view before the reader: the line as it stands, then each stage of simplifying it.

use std::rc::Rc;

use itertools::Itertools;

use super::Teller;
use super::step::{Shown, Step};
use crate::deduce::clues::{
    Balance, LETTERS, Origin, Side, Source, Substitution, Term, Tidied, View, Word, is_letter, members,
};
use crate::deduce::methods::Reading;
use crate::language::{Sentence, Value};

/// Up to this length, as in `ab ÷ c = d`, a line is turned round at a glance.
pub const SHORT_LINE: u32 = 5;

/// One sentence on the way from a line to a view.
pub struct Stage {
    pub shown: Shown,
    pub sentence: Sentence,
}

impl Stage {
    pub fn new(source: &Source, sentence: Sentence, text: String) -> Self {
        let shown = Shown { source: source.clone(), message: sentence.message.clone(), text: text.clone() };
        Self { shown, sentence: sentence.with("equation", text) }
    }
}

/// Whether it reads like `e = 5`, which the conclusion is about to say.
pub fn is_answer(balance: &Balance) -> bool {
    let is_letter = |side: &Side| side.lone_word().is_some_and(|word| word.length() == 1) && side.vars() & LETTERS != 0;
    let is_number = |side: &Side| side.vars() == 0 && side.length() == 1;
    (is_letter(&balance.left) && is_number(&balance.right)) || (is_letter(&balance.right) && is_number(&balance.left))
}

impl Teller<'_> {
    /// Says as much as the reader needs to have this view in sight.
    pub(super) fn introduce(&mut self, step: &mut Step, view: &Rc<View>, reading: Reading) {
        if matches!(reading, Reading::Order(..) | Reading::Parity(..)) {
            return self.recall_pair(step, view, reading);
        }
        step.letters |= view.vars & LETTERS;
        let mut stages = self.stages(step, view, reading);
        let Some(last) = stages.pop() else { return };
        if step.shown.last().is_some_and(|shown| shown.text == last.shown.text) {
            return;
        }
        let has_said = |stage: &Stage| {
            step.shown.iter().any(|shown| shown.source == stage.shown.source && shown.message == stage.shown.message)
        };
        // What was shown with other digits need not be shown again, but the last stage has to be in sight.
        let goes_on = step.shown.last().is_some_and(|shown| shown.source == last.shown.source);
        let is_update = has_said(&last) && (goes_on || last.shown.message != "column");
        let stands_alone = last.shown.message.starts_with("put-in") && !goes_on;
        stages.retain(|stage| !has_said(stage) && (!is_update || stands_alone));
        let stages = stages.into_iter().unique_by(|stage| stage.shown.text.clone());
        let last = match is_update && !stands_alone {
            true => Stage { sentence: Sentence { message: "now".into(), ..last.sentence }, ..last },
            false => last,
        };
        for stage in stages.chain([last]).collect_vec() {
            step.say(stage.sentence);
            step.shown.push(stage.shown);
        }
    }

    pub(super) fn stages(&mut self, step: &mut Step, view: &Rc<View>, reading: Reading) -> Vec<Stage> {
        if let Some(stages) = self.recall(step, view, reading) {
            return stages;
        }
        let mut stages = match &view.origin {
            Origin::Line(tidied) => {
                step.cite(view.line);
                let simplified = tidied.iter().flat_map(|tidied| self.simplified(view, tidied, reading));
                [self.quote(view.line)].into_iter().chain(simplified).collect()
            }
            Origin::Column { place, written, cancelled } => {
                let mut stages = self.written_sum(step, view.line, *place);
                stages.push(self.column(view, *place, written));
                let remaining = cancelled.zip(view.balance.as_ref());
                stages.extend(
                    remaining.map(|(letter, balance)| self.cancelled(view, vec![self.notation.name(letter)], balance)),
                );
                stages
            }
            Origin::Ending(whole) => {
                let mut stages = self.stages(step, whole, Reading::Balance);
                let ending = view.balance.iter().map(|balance| self.stage(view, Sentence::new("last-digits"), balance));
                stages.extend(ending);
                stages
            }
            Origin::Combined { main, helper, letter, factor } => {
                let mut stages = self.stages(step, main, Reading::tidiest(main));
                stages.extend(self.put_in(step, view, helper, *letter, *factor));
                stages
            }
            Origin::Substituted(substitution) => {
                let mut stages = self.stages(step, &substitution.main, Reading::Balance);
                stages.extend(self.substituted(step, view, substitution));
                stages
            }
        };
        if reading == Reading::Gathered || view.hides_cancelling() && reading == Reading::Any {
            stages.extend(self.gathered(view));
        }
        stages
    }

    /// The stages in which a word or a product is replaced, and what then cancels.
    fn substituted(&mut self, step: &mut Step, view: &View, substitution: &Substitution) -> Vec<Stage> {
        let Substitution { helper, rule, put, tidied, .. } = substitution;
        let line = &self.clues.lines[helper.line];
        step.cite(helper.line);
        step.letters |= helper.vars;
        let is_short = line.length <= SHORT_LINE;
        let mut stages = if is_short { Vec::new() } else { self.stages(step, helper, Reading::Balance) };
        let from = is_short.then(|| Sentence::new("from-line").with("line", line.name.phrase()));
        let sentence = Sentence::new("put-in")
            .with("factor", 1_u8)
            .with("replaced", self.notation.side(&rule.left))
            .with("value", self.notation.side(&rule.right))
            .with("into", if is_short { "last" } else { "earlier" })
            .with("from", from.map_or("".into(), Value::from));
        stages.push(self.stage(view, sentence, put));
        let tidying = match &tidied.common {
            Some(word) => Sentence::new("divided-by-factor").with("divisor", self.notation.word(word)),
            None => Sentence::new("rearranged"),
        };
        stages.extend((put.length() != tidied.balance.length()).then(|| self.stage(view, tidying, &tidied.balance)));
        stages
    }

    fn quote(&self, line: usize) -> Stage {
        let message = if self.clues.lines.len() == 1 { "quote-alone" } else { "quote" };
        let sentence = Sentence::new(message).with("line", self.clues.lines[line].name.heading());
        Stage::new(&Source::Line(line), sentence, self.notation.line(line, &self.knowledge))
    }

    /// Shows a balance as the view means it: as an equation, or as two sides that end alike.
    pub(super) fn stage(&self, view: &View, sentence: Sentence, balance: &Balance) -> Stage {
        let mut stage = Stage::new(&view.source, sentence, self.notation.balance(balance));
        let is_only_carry = balance.left.length() == 1 && members(balance.left.vars()).any(|var| !is_letter(var));
        let message = match () {
            () if view.is_ending && balance.right.length() == 1 => "ends-in",
            () if view.is_ending => "end-alike",
            () if is_only_carry && balance.right.lone_word().is_some() => "only-the-carry",
            () => return stage,
        };
        let phrase = Sentence::new(message)
            .with("left", self.notation.side(&balance.left))
            .with("right", self.notation.side(&balance.right));
        stage.sentence.values.retain(|value| value.0 != "equation");
        stage.sentence.values.push(("equation".into(), phrase.into()));
        stage.shown.text += message;
        stage
    }

    fn cancelled(&self, view: &View, words: Vec<String>, balance: &Balance) -> Stage {
        let message = if is_answer(balance) && !view.is_ending { "cancelled-only" } else { "cancelled" };
        self.stage(view, Sentence::new(message).with("count", words.len()).with("words", Value::all_of(words)), balance)
    }

    fn simplified(&self, view: &View, tidied: &Tidied, reading: Reading) -> Vec<Stage> {
        let line = &self.clues.lines[view.line];
        let needs_balance = matches!(reading, Reading::Balance | Reading::Gathered) || view.hides_cancelling();
        let is_as_written = line.is_plain && !tidied.is_shortened && !tidied.has_arithmetic && tidied.common.is_none();
        if is_as_written || !(needs_balance || view.is_worth_simplifying(self.clues)) {
            return Vec::new();
        }
        let words = |words: &[Word]| words.iter().map(|word| self.notation.word(word)).collect::<Vec<_>>();
        let cancelled = words(&tidied.cancelled);
        let tidying = match cancelled.len() {
            0 => Sentence::new("rearranged"),
            count => Sentence::new("cancelled").with("count", count).with("words", Value::all_of(cancelled.clone())),
        };
        let is_multiplied = tidied.has_division() && line.length > SHORT_LINE;
        if !is_multiplied && tidied.common.is_none() {
            return match cancelled.is_empty() {
                true if is_answer(&tidied.balance) => Vec::new(),
                true => vec![self.stage(view, tidying, &tidied.balance)],
                false => vec![self.cancelled(view, cancelled, &tidied.balance)],
            };
        }
        let mut stages = Vec::new();
        if tidied.is_shortened || (tidied.has_arithmetic && !tidied.multiplier.words.is_empty()) {
            stages.push(Stage::new(&view.source, tidying, self.notation.parts(&tidied.parts)));
        }
        let multiplier = self.notation.term(&tidied.multiplier);
        let sentence = match &tidied.common {
            Some(word) if tidied.multiplier == Term::number(1) => {
                Sentence::new("divided").with("divisor", self.notation.word(word))
            }
            Some(word) => {
                Sentence::new("multiplied").with("multiplier", format!("{multiplier} ÷ {}", self.notation.word(word)))
            }
            None if needs_balance || tidied.multiplier.words.is_empty() => {
                Sentence::new("multiplied").with("multiplier", multiplier)
            }
            None => return stages,
        };
        stages.push(self.stage(view, sentence, &tidied.balance));
        stages
    }

    /// The line, and the sum or product that it is worked as. A lone sum is quoted only once.
    fn written_sum(&self, step: &mut Step, line: usize, place: usize) -> Vec<Stage> {
        step.cite(line);
        if !step.columns.contains(&(line, place)) {
            step.columns.push((line, place));
        }
        let Some(columns) = &self.clues.lines[line].columns else { return Vec::new() };
        let is_as_written =
            self.clues.lines[line].is_plain && !columns.tidied.is_shortened && !columns.tidied.has_arithmetic;
        let was_quoted = self.is_in_chain || self.steps.iter().any(|earlier| earlier.lines.contains(&line));
        if self.clues.lines.len() == 1 && was_quoted {
            return Vec::new();
        }
        let text = self.notation.balance(&columns.tidied.balance.filled(&self.knowledge));
        let rearranged = (!is_as_written).then(|| Stage::new(&Source::Line(line), Sentence::new("rearranged"), text));
        [self.quote(line)].into_iter().chain(rearranged).collect()
    }

    fn column(&self, view: &View, place: usize, written: &Balance) -> Stage {
        let carry = self.clues.lines[view.line].columns.as_ref().and_then(|columns| columns.carry_in(place));
        let carried = carry.and_then(|carry| self.knowledge.value(carry)).map_or("unknown".into(), Value::from);
        let heading = Sentence::new("place-heading").with("place", place).with("ordinal", place + 1);
        self.stage(view, Sentence::new("column").with("place", heading).with("carried", carried), written)
    }

    fn gathered(&self, view: &View) -> Option<Stage> {
        let gathered = view.gathered.as_ref().filter(|gathered| view.gathering_differs() && !is_answer(gathered))?;
        let how = match (view.balance.as_ref()?.has_long_word(), view.divisor > 1) {
            (true, true) => "both",
            (true, false) => "places",
            (false, true) => "divided",
            (false, false) => "sorted",
        };
        let sentence = Sentence::new("gathered").with("how", how).with("divisor", view.divisor);
        Some(Stage::new(&view.source, sentence, self.notation.relation(gathered)))
    }
}
