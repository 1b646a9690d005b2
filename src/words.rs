//! Small pieces of wording that the command line and the page share.

use itertools::Itertools;

use crate::format::digits;
use crate::puzzle::{Frame, Givens, Grid, Position};

/// "2,048".
pub fn grouped(count: usize) -> String {
    count.to_string().as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).join(",")
}

/// "1 family", "2,048 families".
pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{} {}", grouped(count), if count == 1 { one } else { many })
}

/// "Giving away a=1 makes it unique. …", with these joints.
pub fn advice_on(givens: &Givens, equals: &str, separator: &str) -> String {
    let proof = if givens.is_fewest { "No fewer will do." } else { "The search for fewer was cut short." };
    format!("Giving away {} makes it unique. {proof}", digits(&givens.digits, equals, separator))
}

/// "× becomes − between u1 and u2", for each operator that differs.
pub fn changes_in_words(old: &Frame, new: &Frame) -> Vec<String> {
    let in_words = |place: Position| {
        let (down, across) = (place.row % 2, place.column % 2);
        let before = old.cell_at(Position { row: place.row - down, column: place.column - across })?;
        let after = old.cell_at(Position { row: place.row + down, column: place.column + across })?;
        let (from, to) = (old.operator(place)?.glyph(), new.operator(place)?.glyph());
        Some(format!("{from} becomes {to} between {} and {}", Grid::cell_name(before), Grid::cell_name(after)))
    };
    old.differences(new).into_iter().filter_map(in_words).collect()
}

/// "Unknowns: x, y."
pub fn unknowns(names: &[String]) -> String {
    if names.is_empty() { "There are no unknowns.".to_owned() } else { format!("Unknowns: {}.", names.join(", ")) }
}
