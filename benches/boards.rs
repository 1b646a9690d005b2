//! Time and success of the generator, by size and by the number of × and ÷.

mod timing;

use calcrostic::puzzle::Frame;
use itertools::Itertools;
use serde_json::{Value, json};

const SEEDS: u64 = 9;

fn cell(fields: Value) -> String {
    timing::summary(&serde_json::from_value(fields).unwrap(), SEEDS)
}

fn main() {
    println!("| form | diagonals | {} |", Frame::SIZES.map(|size| format!("{size} × {size}")).join(" | "));
    for (form, mode) in [("zero", "all"), ("zero", "main"), ("zero", "none"), ("classic", "main"), ("classic", "none")]
    {
        let mut cells = Frame::SIZES.map(|size| cell(json!({"form": form, "size": size, "diagonals": mode})));
        println!("| {form} | `{mode}` | {} |", cells.join(" | "));
    }

    let counts = [0, 5, 20, 30, 40, 50, 60];
    println!("\n| 7 × 7, diagonals | {} |", counts.iter().join(" | "));
    for mode in ["all", "main"] {
        let cells = counts.map(|count| cell(json!({"diagonals": mode, "nonlinear": count, "max_digits": 3})));
        println!("| `{mode}` | {} |", cells.join(" | "));
    }
}
