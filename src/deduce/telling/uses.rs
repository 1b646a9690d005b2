//! Which earlier steps a step needs: each in turn is left out, and the step's arguments are made again.

use itertools::Itertools;

use super::step::Step;
use crate::deduce::clues::{Clues, Knowledge};
use crate::deduce::route::Move;
use crate::deduce::table::Column;
use crate::deduce::technique::Level;

/// The indices of the earlier steps that the last of these needs. `start` is what was known before the first.
pub fn uses(clues: &Clues, steps: &[Step], start: &Knowledge, is_in_chain: bool) -> Vec<usize> {
    let Some((step, earlier)) = steps.split_last() else { return Vec::new() };
    let mut needed = (0..earlier.len()).filter(|&index| earlier[index].gained != 0).collect_vec();
    // The earliest go first, since later steps often include what they found.
    for left_out in needed.clone() {
        let others = needed.iter().filter(|&&index| index != left_out).map(|&index| &earlier[index]);
        let knowledge = others.fold(*start, |knowledge, other| knowledge.learning(&other.after, other.gained));
        if still_follows(clues, step, clues.settled(knowledge)) {
            needed.retain(|&index| index != left_out);
        }
    }
    let recalled = step.recalled.iter().filter(|recalled| recalled.is_in_chain == is_in_chain);
    needed.into_iter().chain(recalled.map(|recalled| recalled.index)).sorted().dedup().collect()
}

/// Whether the step would quote the same equations and reach the same conclusions.
fn still_follows(clues: &Clues, step: &Step, mut knowledge: Knowledge) -> bool {
    for old in &step.moves {
        let Some(new) = old.repeated(clues, &knowledge, Level::Hard).filter(|new| has_same_views(old, new)) else {
            return false;
        };
        knowledge = new.after(clues, &knowledge);
    }
    if step.after.is_impossible() {
        return knowledge.is_impossible();
    }
    let equation =
        |source, knowledge| clues.view(source, knowledge).map(|view| (view.equation.clone(), view.all_vars()));
    let has_relations =
        step.relations.iter().all(|(source, _)| equation(source, &knowledge) == equation(source, &step.after));
    has_relations && knowledge.wider_than(&step.after) & step.gained == 0
}

fn has_same_views(old: &Move, new: &Move) -> bool {
    match (old, new) {
        (Move::Apply { finding: old, .. }, Move::Apply { finding: new, .. }) => {
            old.uses.len() == new.uses.len()
                && old.uses.iter().zip(&new.uses).all(|(old, new)| old.view.is_same_as(&new.view))
        }
        (Move::Suppose { chain: old, .. }, Move::Suppose { chain: new, .. }) => {
            old.len() == new.len() && old.iter().zip(new).all(|(old, new)| has_same_views(old, new))
        }
        (Move::Table(old), Move::Table(new)) => {
            let is_same = |(old, new): (&Column, &Column)| old.view.is_same_as(&new.view);
            let has_same_size = (old.effort, old.columns.len()) == (new.effort, new.columns.len());
            has_same_size && old.columns.iter().zip(&new.columns).all(is_same)
        }
        _ => false,
    }
}
