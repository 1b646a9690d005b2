//! What a move costs the reader, in about words. It depends on what was said before.

use std::rc::Rc;

use super::Move;
use crate::deduce::clues::{Balance, Clues, Equation, Knowledge, LETTERS, Origin, Source, View};
use crate::deduce::methods::{Finding, Reading};

/// Turning to another line.
const NEW_STEP: u32 = 6;
const CONCLUSION: u32 = 4;
const SUPPOSITION: u32 = 20;
/// A step of more arguments than this is hard to hold in mind.
const MOST_MOVES_IN_STEP: usize = 3;

/// What the reader has seen.
#[derive(Clone, Default)]
pub struct Trail {
    /// The finding before, and how many came before it in its step.
    last: Option<(Rc<Finding>, usize)>,
    shown: Vec<Source>,
    /// The relations that the student has written down.
    pub noted: Vec<Equation>,
}

/// Whether the finding is told in one step with the one before, which had this many before it.
pub fn continues_step(clues: &Clues, before: &Finding, earlier: usize, finding: &Finding) -> bool {
    let main = |finding: &Finding| finding.uses.first().cloned();
    // An order or a parity is stated in a step before, which cannot stand in the middle of this one.
    // And what one step leaves to the reader must not add up.
    if finding.uses.len() > 1 || before.unlisted > 0 {
        return false;
    }
    let Some((before, now)) = main(before).zip(main(finding)) else { return false };
    // A lone sum takes a step for each column.
    let is_same_part = clues.lines.len() > 1 || before.view.root().source == now.view.root().source;
    before.view.line == now.view.line && is_same_part && earlier + 1 < MOST_MOVES_IN_STEP
}

impl Trail {
    /// The effort of the moves, which are then part of the trail.
    pub fn follow(&mut self, clues: &Clues, moves: &[Move], mut knowledge: Knowledge) -> u32 {
        let mut effort = 0;
        for next in moves {
            effort += self.effort(clues, next, &knowledge);
            self.push(clues, next);
            knowledge = next.after(clues, &knowledge);
        }
        effort
    }

    pub fn push(&mut self, clues: &Clues, next: &Move) {
        let Move::Apply { finding, .. } = next else { return self.last = None };
        let earlier = self.step_so_far(clues, finding).map_or(0, |(_, earlier)| earlier + 1);
        for used in &finding.uses {
            self.shown.push(used.view.source.clone());
            if let Origin::Combined { helper, .. } = &used.view.origin {
                self.shown.push(helper.source.clone());
            }
        }
        self.last = Some((finding.clone(), earlier));
    }

    pub fn reading_of_column(&self, clues: &Clues, view: &View) -> u32 {
        self.reading(clues, view, Reading::Any, None)
    }

    fn step_so_far(&self, clues: &Clues, finding: &Finding) -> Option<&(Rc<Finding>, usize)> {
        self.last.as_ref().filter(|(before, earlier)| continues_step(clues, before, *earlier, finding))
    }

    pub fn effort(&self, clues: &Clues, next: &Move, before: &Knowledge) -> u32 {
        match next {
            Move::Apply { finding, .. } => self.effort_of(clues, finding, before, &next.concluding(before)),
            Move::Table(table) => {
                let reading = table.readings().map(|(view, reading)| self.reading(clues, view, reading, None));
                let letters = before.wider_than(&table.conclusion(before)) & LETTERS;
                reading.sum::<u32>() + table.effort + CONCLUSION * letters.count_ones()
            }
            Move::Suppose { letter, digit, chain } => {
                let mut inner = Self { last: None, ..self.clone() };
                SUPPOSITION + inner.follow(clues, chain, clues.supposing(before, *letter, *digit))
            }
        }
    }

    fn effort_of(&self, clues: &Clues, finding: &Finding, before: &Knowledge, concluded: &Knowledge) -> u32 {
        let in_sight = self.step_so_far(clues, finding).map(|(before, _)| &before.uses[0]);
        let reading = finding.uses.iter().enumerate().map(|(index, used)| {
            let in_sight = in_sight.filter(|_| index == 0).map(|before| (&*before.view, before.reading));
            self.reading(clues, &used.view, used.reading, in_sight)
        });
        let conclusions = before.wider_than(concluded).count_ones().max(1);
        reading.sum::<u32>() + finding.effort + CONCLUSION * conclusions + if in_sight.is_some() { 1 } else { NEW_STEP }
    }

    /// `in_sight` is the view that the step is about so far.
    fn reading(&self, clues: &Clues, view: &View, reading: Reading, in_sight: Option<(&View, Reading)>) -> u32 {
        let length = view.balance.as_ref().map_or(0, Balance::length);
        let gathering = if reading == Reading::Gathered { view.gathering_effort() } else { 0 };
        let afresh = match (&view.origin, reading, in_sight) {
            (_, Reading::Order(..) | Reading::Parity(..), _) => return NEW_STEP + 28 + view.gathered_reading(clues),
            (_, _, Some((seen, how))) if seen.source == view.source => match seen.vars == view.vars {
                true if how == reading => 0,
                true => gathering.max(view.reading(clues).saturating_sub(view.least_reading(clues))),
                false => 2 + length + gathering,
            },
            (Origin::Combined { main, helper, factor, .. }, ..) => {
                let relation = helper.gathered.as_ref().or(helper.balance.as_ref()).map_or(0, Balance::length);
                let lemma = if self.knows(helper) { 0 } else { NEW_STEP + helper.gathered_reading(clues) };
                let putting_in = 6 + relation + length + if *factor == 1 { 0 } else { 8 };
                self.reading(clues, main, Reading::tidiest(main), in_sight) + lemma + putting_in
            }
            (Origin::Column { written, .. }, _, Some(_)) => 4 + written.length() + gathering,
            (_, Reading::Any | Reading::Words, _) => view.least_reading(clues),
            _ => view.reading(clues) + gathering,
        };
        let can_recall = matches!(reading, Reading::Any | Reading::Gathered) && self.knows(view);
        let recalling = view.gathered.as_ref().filter(|_| can_recall).map(|gathered| 5 + gathered.length());
        recalling.map_or(afresh, |recalling| recalling.min(afresh))
    }

    fn knows(&self, view: &View) -> bool {
        let is_noted = |relation: &Equation| !self.noted.is_empty() && self.noted.contains(&relation.unsigned());
        view.relation().is_some_and(|relation| self.shown.contains(&view.source) || is_noted(relation))
    }
}
