//! Which levels the generator gives unasked, and how long it takes to give each when asked.

use std::time::{Duration, Instant};

use calcrostic::deduce::Level;
use calcrostic::generate::{Request, generate};
use itertools::Itertools;

const SEEDS_UNASKED: u64 = 100;
const SEEDS_ASKED: u64 = 11;

/// The median time, or the first seed that fails.
fn asked(request: &Request) -> String {
    let mut times: Vec<Duration> = Vec::new();
    for seed in 0..SEEDS_ASKED {
        let start = Instant::now();
        if generate(request, seed).is_err() {
            return format!("seed {seed} failed after {:.1?}", start.elapsed());
        }
        times.push(start.elapsed());
    }
    times.sort();
    format!("{:.0?}", times[times.len() / 2])
}

fn main() {
    println!("| request | easy / medium / hard / expert of {SEEDS_UNASKED} | easy | medium | hard | expert |");
    for fields in [
        r#"{"form": "classic", "diagonals": "main"}"#,
        r#"{"form": "classic", "diagonals": "none"}"#,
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
            asked(&request)
        });
        println!("| {fields} | {spread} | {} |", times.join(" | "));
    }
}
