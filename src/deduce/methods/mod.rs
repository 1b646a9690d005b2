//! The ways to learn something from the clues. Each is a file that finds its uses and argues for one.

mod carry_size;
mod divisibility;
mod finding;
mod fit;
mod naming;
mod only_place;
mod order;
mod parity;
mod partner;
mod same_digit;
mod shared_digits;
mod sizes;
mod trying;
mod work_out;

use super::clues::{Clues, Knowledge};
use super::technique::Level;
pub use finding::{Brief, Finding, Reading};
use finding::{Method, Scene};
pub use naming::{name_of, technique_of};
pub use order::reason as reason_for_order;
pub use parity::{of_pair as parity_of_pair, reason as reason_for_parity};
pub use trying::{MOST_UNLISTED, case_effort, reading_for};

/// Of two findings that are equally good, the earlier is taken.
static METHODS: &[&Method] = &[
    &work_out::METHOD,
    &only_place::METHOD,
    &same_digit::METHOD,
    &carry_size::METHOD,
    &sizes::METHOD,
    &divisibility::METHOD,
    &partner::METHOD,
    &fit::METHOD,
    &order::METHOD,
    &parity::METHOD,
    &shared_digits::METHOD,
];

/// All that any method up to this level can tell.
pub fn findings(clues: &Clues, knowledge: &Knowledge, ceiling: Level) -> Vec<Finding> {
    let views = clues.views_up_to(ceiling, knowledge);
    clues.spend(2 * views.len());
    let mut scene = Scene::new(clues, knowledge, &views, ceiling);
    METHODS.iter().for_each(|method| scene.search(method));
    let mut findings = scene.into_findings();
    findings.retain(|finding| clues.withheld.is_empty() || !clues.withheld.contains(&name_of(clues, finding)));
    findings
}
