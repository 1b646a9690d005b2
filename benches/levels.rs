//! Which levels the generator gives unasked, and how long it takes to give each when asked.

mod timing;

use calcrostic::deduce::Level;
use calcrostic::generate::{Request, generate};
use itertools::Itertools;

const SEEDS_UNASKED: u64 = 100;
const SEEDS_ASKED: u64 = 9;

fn main() {
    println!("| request | easy / medium / hard / expert of {SEEDS_UNASKED} | easy | medium | hard | expert |");
    for fields in [
        r#"{"form": "classic", "diagonals": "main"}"#,
        r#"{"form": "classic", "diagonals": "none"}"#,
        r#"{"form": "classic", "size": 5, "diagonals": "main"}"#,
        r#"{"size": 5, "diagonals": "main"}"#,
        r#"{"size": 7, "diagonals": "all"}"#,
        r#"{"size": 7, "diagonals": "main"}"#,
        r#"{"size": 7, "diagonals": "all", "numbers": "rational"}"#,
    ] {
        let mut request: Request = serde_json::from_str(fields).unwrap();
        let counts = (0..SEEDS_UNASKED).map(|seed| generate(&request, seed).unwrap().level).counts();
        let spread = Level::EACH.map(|level| counts.get(&level).copied().unwrap_or(0)).iter().join(" / ");
        let times = Level::EACH.map(|level| {
            request.level = Some(level);
            timing::summary(&request, SEEDS_ASKED)
        });
        println!("| {fields} | {spread} | {} |", times.join(" | "));
    }
}
