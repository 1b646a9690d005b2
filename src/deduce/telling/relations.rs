//! Relations between letters: stating one where a later step needs it, and recalling it there.
//!
//! The route only says which views each move uses. A view that is put into another is stated first: at the end of
//! the step that last had it in sight, or else in a step of its own.

use std::rc::Rc;

use super::quote::{SHORT_LINE, Stage, is_answer};
use super::step::{Reference, Relation, Step};
use super::{Audience, Teller, finish};
use crate::deduce::clues::{Clues, Equation, Knowledge, LETTERS, Origin, Product, Source, Var, View};
use crate::deduce::deduction::Fact;
use crate::deduce::methods::{Reading, parity_of_pair, reason_for_order, reason_for_parity, technique_of};
use crate::deduce::technique::{Level, Technique};
use crate::language::{Sentence, Value};

/// Recalling a relation has to save this much reading to be worth stating it.
const LEAST_SAVING: u32 = 6;

#[derive(Clone)]
pub struct Stated {
    source: Source,
    relation: Relation,
    /// `None` for what the student has written down.
    step: Option<Reference>,
}

/// A written-down equation in the letters that are still open.
pub fn equation_of(fact: &Fact, clues: &Clues, knowledge: &Knowledge) -> Option<Equation> {
    let Fact::Equation { weights, total } = fact else { return None };
    let (mut terms, mut constant) = (Vec::new(), -i64::from(*total));
    for (&letter, &weight) in weights {
        let var = clues.var_of(letter)?;
        match knowledge.value(var) {
            Some(digit) => constant += i64::from(weight) * i64::from(digit),
            None => terms.push((Product::of(var), weight.into())),
        }
    }
    Some(Equation::new(terms, constant).reduced().0.unsigned())
}

impl Teller<'_> {
    /// The stages that bring back a relation, if that is possible and shorter than quoting the line.
    pub(super) fn recall(&mut self, step: &mut Step, view: &Rc<View>, reading: Reading) -> Option<Vec<Stage>> {
        let gathered = view.gathered.as_ref().filter(|_| view.vars & !LETTERS == 0)?;
        let is_in_sight = step.shown.iter().any(|shown| shown.source == view.source && shown.message != "recalled");
        let needs_words = reading == Reading::Words || (reading == Reading::Balance && view.gathering_differs());
        let afresh =
            if reading == Reading::Any { view.least_reading(self.clues) } else { view.gathered_reading(self.clues) };
        if is_in_sight || needs_words || afresh < 3 + gathered.length() {
            return None;
        }
        let is_worth_stating = afresh >= 2 * gathered.length() + LEAST_SAVING;
        let stated = self.stated_equation(view).or_else(|| is_worth_stating.then(|| self.state_earlier(view))?)?;
        let Relation::Equation(balance) = &stated.relation else { return None };
        step.recalled.extend(stated.step);
        let (filled, tidy) =
            (self.notation.relation(&balance.filled(&self.knowledge)), self.notation.relation(gathered));
        let recalled = Sentence::new("recalled").with("step", self.number(&stated));
        let needs_tidying = reading != Reading::Any && balance.vars() != view.vars && !is_answer(gathered);
        let tidied = needs_tidying.then(|| Stage::new(&view.source, Sentence::new("rearranged"), tidy));
        Some([Stage::new(&view.source, recalled, filled)].into_iter().chain(tidied).collect())
    }

    /// The number that the reader can look up, or 0.
    fn number(&self, stated: &Stated) -> usize {
        let numbered = stated.step.filter(|step| !step.is_in_chain && !matches!(self.audience, Audience::Student(_)));
        numbered.map_or(0, |step| step.index + 1)
    }

    fn noted(&self) -> &[Fact] {
        if let Audience::Student(facts) = self.audience { facts } else { &[] }
    }

    fn stated_equation(&self, view: &View) -> Option<Stated> {
        let is_it = |stated: &&Stated| stated.source == view.source && matches!(stated.relation, Relation::Equation(_));
        if let Some(stated) = self.stated.iter().rfind(is_it) {
            return Some(stated.clone());
        }
        let relation = view.relation()?.unsigned();
        self.noted().iter().find(|fact| equation_of(fact, self.clues, &self.knowledge).as_ref() == Some(&relation))?;
        Some(Stated { source: view.source.clone(), relation: Relation::Equation(view.gathered.clone()?), step: None })
    }

    fn keep(&mut self, index: usize, source: &Source, relation: Relation) -> Stated {
        self.steps[index].relations.push((source.clone(), relation.clone()));
        let step = Some(Reference { index, is_in_chain: self.is_in_chain });
        let stated = Stated { source: source.clone(), relation, step };
        self.stated.push(stated.clone());
        stated
    }

    /// Has the step that last showed this view end with it.
    fn state_earlier(&mut self, view: &View) -> Option<Stated> {
        let ends_with_it =
            |step: &Step| step.table.is_none() && step.shown.last().is_some_and(|last| last.source == view.source);
        let index = self.steps.iter().rposition(ends_with_it)?;
        let step = &mut self.steps[index];
        let then = self.clues.view(&view.source, &step.after).filter(|then| then.relation().is_some())?;
        let balance = then.gathered.clone()?;
        let (last, text) = (step.shown.last()?, self.notation.relation(&balance));
        if last.text != text && last.text != self.notation.balance(&balance) {
            let has_words = then.balance.as_ref()?.has_long_word() && last.message != "gathered";
            step.conclude(
                Sentence::new(if has_words { "by-place-value-leaves" } else { "that-leaves" }).with("claims", text),
            );
        }
        Some(self.keep(index, &view.source, Relation::Equation(balance)))
    }

    /// A step that only simplifies a view, and what it has shown of it.
    fn lemma(&mut self, view: &Rc<View>, technique: Technique, level: Level) -> Step {
        let mut step = Step::new(technique, level, self.knowledge);
        self.introduce(&mut step, view, Reading::tidiest(view));
        step
    }

    fn state_in_own_step(&mut self, view: &Rc<View>) -> Option<Stated> {
        let level = if view.depth() > 0 { Level::Hard } else { Level::Easy };
        let mut step = self.lemma(view, technique_of(view).unwrap_or(Technique::Simplifying), level);
        let balance = view.gathered.clone()?;
        let claim = Sentence::new("so").with("claims", self.notation.relation(&balance));
        let conclusion =
            if step.reason.len() > 1 && step.shown.last()?.message != "column" { step.reason.pop()? } else { claim };
        step.conclude(conclusion);
        self.steps.push(step);
        Some(self.keep(self.steps.len() - 1, &view.source, Relation::Equation(balance)))
    }

    /// Where the reader finds a relation that is about to be put in. `None` if it has to be shown on the spot.
    fn source_of(&mut self, step: &mut Step, helper: &Rc<View>) -> Option<Sentence> {
        helper.relation()?;
        let line = &self.clues.lines[helper.line];
        let is_short_line = matches!(helper.origin, Origin::Line(_)) && line.length <= SHORT_LINE;
        let stated = self.stated_equation(helper);
        if stated.is_none() && is_short_line && !helper.gathering_differs() {
            step.cite(helper.line);
            return Some(Sentence::new("from-line").with("line", line.name.phrase()));
        }
        // A step of its own stands before this one, so it must not need what this one has found so far.
        let deserves_step = step.moves.is_empty() && !matches!(helper.origin, Origin::Column { .. });
        let stated = stated.or_else(|| self.state_earlier(helper));
        let stated = stated.or_else(|| deserves_step.then(|| self.state_in_own_step(helper))?)?;
        step.recalled.extend(stated.step);
        Some(Sentence::new("from-step").with("step", self.number(&stated)))
    }

    /// The stages in which the helper is put in for a letter, which gives the view.
    pub(super) fn put_in(
        &mut self,
        step: &mut Step,
        view: &View,
        helper: &Rc<View>,
        letter: Var,
        factor: i64,
    ) -> Vec<Stage> {
        step.letters |= helper.vars;
        let from = self.source_of(step, helper);
        let mut stages = if from.is_some() { Vec::new() } else { self.stages(step, helper, Reading::tidiest(helper)) };
        let (Some(relation), Some(equation), Some(balance)) = (&helper.equation, &view.equation, &view.balance) else {
            return stages;
        };
        let (replaced, value) = self.notation.solved_for(relation, letter);
        let undivided = equation.combined(view.divisor, equation, 0).balance();
        let (message, shown) = match (is_answer(balance), view.divisor > 1) {
            _ if view.is_ending => ("put-in-ending", balance),
            (true, false) if factor == 1 => ("put-in-only", balance),
            (true, true) => ("put-in", &undivided),
            (false, true) => ("put-in-divided", balance),
            (_, false) => ("put-in", balance),
        };
        let sentence = Sentence::new(message)
            .with("factor", factor)
            .with("replaced", replaced)
            .with("value", value)
            .with("into", if from.is_some() { "last" } else { "earlier" })
            .with("from", from.map_or("".into(), Value::from))
            .with("undivided", self.notation.relation(&undivided));
        stages.push(match view.is_ending {
            true => self.stage(view, sentence, shown),
            false => Stage::new(&view.source, sentence, self.notation.relation(shown)),
        });
        stages
    }

    /// Recalls the order or the parity of two letters, after a step for it if there was none.
    pub(super) fn recall_pair(&mut self, step: &mut Step, view: &Rc<View>, reading: Reading) {
        let (relation, technique, level, reason) = match reading {
            Reading::Order(smaller, larger) => {
                let reason = reason_for_order(view, smaller, larger, self.notation);
                (Relation::Less(smaller, larger), Technique::Order, Level::Medium, reason)
            }
            Reading::Parity(first, second) => {
                let relation = Relation::Parity(first, second, parity_of_pair(view));
                (relation, Technique::Parity, Level::Medium, reason_for_parity(view, self.notation))
            }
            _ => return,
        };
        let claim: Value = finish::claim(&relation, self.notation);
        let is_noted = self.noted().contains(&finish::fact(&relation, self.clues));
        let noted = is_noted.then(|| Stated { source: view.source.clone(), relation: relation.clone(), step: None });
        let stated = self.stated.iter().find(|stated| stated.relation == relation).cloned().or(noted);
        let stated = stated.unwrap_or_else(|| {
            let mut lemma = self.lemma(view, technique, level);
            reason.into_iter().for_each(|sentence| lemma.say(sentence));
            lemma.conclude(Sentence::new("so").with("claims", claim.clone()));
            self.steps.push(lemma);
            self.keep(self.steps.len() - 1, &view.source, relation)
        });
        step.recalled.extend(stated.step);
        step.say(Sentence::new("recalled").with("step", self.number(&stated)).with("equation", claim));
    }
}
