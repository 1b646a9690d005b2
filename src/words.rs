//! Small pieces of wording that the command line and the page share.

use itertools::Itertools;

use crate::format::digits;
use crate::puzzle::Givens;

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
