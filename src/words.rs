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

/// "× becomes − between u1 and u2", for each operator that differs. One on a crossing is in two lines.
pub fn changes_in_words(old: &Frame, new: &Frame) -> Vec<String> {
    let in_words = |place: Position| {
        let (down, across) = (place.row % 2, place.column % 2);
        let name = |row, column| old.cell_at(Position { row, column }).map(Grid::cell_name);
        let pair =
            |above, below| Some(format!("{} and {}", name(place.row - down, above)?, name(place.row + down, below)?));
        let (left, right) = (place.column - across, place.column + across);
        let [down_right, down_left] = if place.is_crossing() { old.diagonals_through(place) } else { [true, false] };
        let pairs = [pair(left, right).filter(|_| down_right), pair(right, left).filter(|_| down_left)];
        let (from, to) = (old.operator(place)?.glyph(), new.operator(place)?.glyph());
        Some(format!("{from} becomes {to} between {}", pairs.into_iter().flatten().join(", and between ")))
    };
    old.differences(new).into_iter().filter_map(in_words).collect()
}

/// "Unknowns: x, y."
pub fn unknowns(names: &[String]) -> String {
    if names.is_empty() { "There are no unknowns.".to_owned() } else { format!("Unknowns: {}.", names.join(", ")) }
}

/// Stands beside a verdict on input with text that might be a rule.
pub const WITHOUT_UNREAD_TEXT: &str = "This holds without the text that was not read, which may be a rule.";
