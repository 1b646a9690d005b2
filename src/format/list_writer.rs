//! Puzzles without a board in the text format.

use itertools::Itertools;

use super::board_writer::write_puzzle;
use super::header::{LIST_VERSION, RULES_VERSION, credits};
use crate::puzzle::{AnyPuzzle, Cryptarithm, Expression, hidden_symbols, is_hidden};

/// A puzzle of either kind, with its title and author.
pub fn write_any_puzzle(puzzle: &AnyPuzzle) -> String {
    match puzzle {
        AnyPuzzle::Board(puzzle) => write_puzzle(puzzle),
        AnyPuzzle::List(list) => {
            let version = if has_rules(&list.equations) { RULES_VERSION } else { LIST_VERSION };
            let statements = write_statements(&list.equations).join("\n");
            format!("{}version: {version}\n{statements}\n", credits(&list.title, &list.author))
        }
    }
}

/// Whether it has anything that the formats did not have before they had rules.
pub(super) fn has_rules(list: &Cryptarithm) -> bool {
    let has_decimals = list.conditions().iter().any(|one| one.has(&|part| matches!(part, Expression::Decimal(_))));
    !list.rule_lines().is_empty() || !list.property_lines().is_empty() || list.has_hidden_digits() || has_decimals
}

/// Its rules, and then its conditions.
pub(super) fn write_statements(list: &Cryptarithm) -> Vec<String> {
    [list.rule_lines(), write_conditions(list)].concat()
}

/// With the minus that a keyboard has. Hidden digits keep their names only if one of them stands in two places.
pub(super) fn write_conditions(list: &Cryptarithm) -> Vec<String> {
    let lines = (0..list.condition_count()).map(|index| list.written(index).replace('−', "-")).collect_vec();
    let hidden = lines.iter().flat_map(|line| line.chars()).filter(|&symbol| is_hidden(symbol)).collect_vec();
    let are_names_needed =
        !hidden_symbols().take(hidden.len()).eq(hidden) || list.rule_lines().concat().contains(is_hidden);
    if are_names_needed { lines } else { lines.iter().map(|line| line.replace(is_hidden, "_")).collect() }
}

/// The puzzle without the statements that `is_dropped` picks, and with one more unless that is empty.
#[cfg(feature = "web")]
pub(crate) fn restated(
    list: &Cryptarithm,
    is_dropped: impl Fn(&str) -> bool,
    added: &str,
) -> Result<Cryptarithm, super::ReadError> {
    let conditions = (0..list.condition_count()).map(|index| list.written(index));
    let kept = list.rule_lines().into_iter().chain(conditions).filter(|line| !is_dropped(line));
    let text = kept.chain([added.to_owned()]).join(" ;\n");
    super::equation_list::read_plain(&super::source::lines(&text)?, super::Place::START)
}
