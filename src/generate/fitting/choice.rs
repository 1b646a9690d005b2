//! The last step: a setting for each loose line, such that the tallies add up.

use itertools::Itertools;

use super::arithmetic::LONGEST;
use super::filling::Filling;
use super::settings::Enumerator;
use crate::algebra::Random;
use crate::puzzle::{Frame, Operator};

/// The operators for a filling whose lines can all be true. `None` if their tallies skip those that are wanted.
///
/// Going forwards, this lists the sums that the lines so far can reach. Going backwards, each line takes a setting
/// that leaves a reachable sum to those before it.
pub(super) fn choose_operators(filling: &Filling, enumerator: &mut Enumerator, random: &mut Random) -> Option<Frame> {
    let layout = &filling.layout;
    let mut lines = layout.loose.clone();
    random.shuffle(&mut lines);
    let mut sums = vec![filling.shared_tally];
    let mut sums_before = Vec::new();
    for &line in &lines {
        let tallies = (0..LONGEST).filter(|tally| filling.standings[line].tallies >> tally & 1 == 1);
        let next = tallies.cartesian_product(&sums).map(|(tally, sum)| tally + sum).sorted_unstable().dedup().collect();
        sums_before.push(std::mem::replace(&mut sums, next));
    }
    sums.retain(|sum| filling.aim.tallies.contains(sum));
    let mut left = *sums.get(random.index(sums.len().max(1)))?;

    let mut frame = layout.frame.clone();
    for (slot, &operator) in layout.slots.iter().zip(&filling.operators) {
        frame.set(slot.position, operator);
    }
    for (&line, before) in lines.iter().zip(&sums_before).rev() {
        let mut settings = Vec::new();
        filling.each_setting(line, enumerator, |operators, tally| {
            if before.iter().any(|sum| sum + tally as usize == left) {
                settings.push((operators.to_vec(), tally as usize));
            }
        });
        random.shuffle(&mut settings);
        // Left to chance, there would be three × for every ÷.
        let (operators, tally) = settings.into_iter().max_by_key(|setting| setting.0.contains(&Operator::Divide))?;
        left -= tally;
        for (&slot, operator) in layout.lines[line].slots.iter().zip(operators) {
            frame.set(layout.slots[slot].position, operator);
        }
    }
    Some(frame)
}
