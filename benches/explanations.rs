//! How long explanations are at each level, and how well the levels agree with the Inoue measures.

use calcrostic::deduce::inoue::Invariant;
use calcrostic::deduce::{Deduction, Grade, Level, explain, grade};
use calcrostic::generate::{Request, generate};
use itertools::Itertools;

const SEEDS: u64 = 10;
const REQUESTS: [&str; 3] = [r#"{"form": "classic"}"#, r#"{"form": "classic", "diagonals": "none"}"#, r#"{"size": 5}"#];

fn median(values: impl Iterator<Item = usize>) -> usize {
    let sorted = values.sorted().collect_vec();
    sorted.get(sorted.len() / 2).copied().unwrap_or(0)
}

/// The steps after which more letters are known.
fn settling(steps: &[Deduction]) -> usize {
    let known = |step: &Deduction| step.candidates.values().filter(|digits| digits.len() == 1).count();
    [0].into_iter().chain(steps.iter().map(known)).tuple_windows().filter(|(before, after)| before < after).count()
}

fn puzzles(level: Level) -> Vec<(Vec<Deduction>, Grade)> {
    let made = REQUESTS.iter().cartesian_product(0..SEEDS).filter_map(|(fields, seed)| {
        let mut request: Request = serde_json::from_str(fields).unwrap();
        request.level = Some(level);
        generate(&request, seed).ok()
    });
    made.map(|made| made.puzzle.cryptarithm()).map(|one| (explain(&one).unwrap(), grade(&one).unwrap())).collect()
}

fn main() {
    println!("| level | puzzles | steps | words | steps that settle a letter | need no trial | basic rank |");
    for level in Level::EACH {
        let puzzles = puzzles(level);
        let routes = || puzzles.iter().map(|(steps, _)| steps);
        let grades = || puzzles.iter().map(|(_, grade)| grade);
        let words = |steps: &Vec<Deduction>| steps.iter().map(|step| step.text.split_whitespace().count()).sum();
        println!(
            "| {level} | {} | {} | {} | {}% | {} | {} |",
            puzzles.len(),
            median(routes().map(Vec::len)),
            median(routes().map(words)),
            100 * routes().map(|steps| settling(steps)).sum::<usize>() / routes().map(Vec::len).sum::<usize>().max(1),
            grades().filter(|grade| grade.inoue == Some(Invariant(2, 1, 1))).count(),
            median(grades().filter_map(|grade| Some(grade.basic_rank? as usize))),
        );
    }
}
