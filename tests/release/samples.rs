//! Inputs of this folder's own, so that a change to `puzzles/` cannot change the contract.

use serde_json::{Value, json};

pub const CLASSIC: &str = "ab × cd = ebaf\n+ ÷ -\negf × h = hdc\n= = =\nejc × k = bfj\n";
/// The numbers that `CLASSIC` stands for.
pub const DIGITS: &str = "54 × 27 = 1458\n+ ÷ -\n108 × 9 = 972\n= = =\n162 × 3 = 486\n";
/// The operators of `CLASSIC`, with one cell pinned.
pub const GRID: &str = "54 × ? = ?\n+ ÷ -\n? × ? = ?\n= = =\n? × ? = ?\n";
/// Its pins make the first row false.
pub const HOPELESS_GRID: &str = "2 × 3 = 7\n+ ÷ -\n? × ? = ?\n= = =\n? × ? = ?\n";
/// It has 12 solutions.
pub const AMBIGUOUS: &str = "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de\n";
pub const MONEY: &str = "SEND + MORE = MONEY";
/// Linear in no unknown, and irreducible, so the paper's method has to split it.
pub const SURFACE: &str = "(y - z)*x^2 + y^2*x + z^3";

pub fn classic_solution() -> Value {
    json!({"a": 5, "b": 4, "c": 2, "d": 7, "e": 1, "f": 8, "g": 0, "h": 9, "j": 6, "k": 3})
}

pub const LEVELS: [&str; 4] = ["easy", "medium", "hard", "expert"];

/// The number and the name of each step.
pub const STEPS: [(u16, &str); 17] = [
    (1, "to-do"),
    (89, "rationality"),
    (20, "substitute"),
    (77, "factorise"),
    (47, "factor-cases"),
    (21, "case-substitute"),
    (90, "split-2"),
    (91, "split-3"),
    (92, "split-1"),
    (93, "quadratic"),
    (94, "specialise"),
    (38, "stop"),
    (44, "distinguish"),
    (11, "shorten"),
    (27, "reduce"),
    (30, "s-polynomial"),
    (59, "groebner"),
];
