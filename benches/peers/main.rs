//! Our side of `compare.py`: makes the seeded inputs, and times the engine on them.
//!
//! `inputs FOLDER` writes a JSON list of cases for each group. `run FILE`, `loop FILE` and `check FILE` print a
//! line for each case, with its answer and, but for the last, its time.

mod inputs;
mod plain_loop;

use std::hint::black_box;
use std::time::{Duration, Instant};

use calcrostic::algebra::{Budget, Int, Poly, Var};
use calcrostic::engine::job::{Job, Reply, run};
use calcrostic::format::{read_cryptarithm, read_polynomial};
use itertools::Itertools;
use num_traits::Signed;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// Each case is repeated for this long, and its fastest repetition counts.
const PATIENCE: Duration = Duration::from_millis(100);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Case {
    operation: String,
    /// The polynomials are in `x0`, `x1`, …, and a substitution is for `x{variable}`.
    polys: Vec<String>,
    unknowns: usize,
    variable: u16,
    puzzle: String,
    /// Each line of the puzzle as cells and operators in turn.
    lines: Vec<Vec<String>>,
    /// What the page would send to its worker.
    job: Value,
}

fn names(count: usize) -> Vec<String> {
    (0..count).map(|index| format!("x{index}")).collect()
}

fn timed<T>(patience: Duration, work: impl Fn() -> T) -> (f64, T) {
    let (begun, mut best) = (Instant::now(), Duration::MAX);
    loop {
        let start = Instant::now();
        let result = black_box(work());
        best = best.min(start.elapsed());
        if begun.elapsed() >= patience {
            return (best.as_secs_f64(), result);
        }
    }
}

/// What the sides compare: the size of the value at x0 = 101, x1 = 138, …
fn fingerprint(poly: &Poly) -> String {
    poly.evaluate(|var| Int::from(101 + 37 * i64::from(var.0)).into()).abs().to_string()
}

/// Does what a worker does with a message, and counts the bytes of its replies.
fn answer(message: &[u8]) -> usize {
    let mut bytes = 0;
    // One byte more tells a reply from other posts.
    let mut post = |reply| bytes += 1 + postcard::to_allocvec(&reply).unwrap().len();
    let last = run(postcard::from_bytes(message).unwrap(), || 0, &mut |event| post(Reply::Event(Box::new(event))));
    post(last);
    bytes
}

fn measure(case: &Case, patience: Duration) -> (f64, Vec<String>) {
    let polys = case.polys.iter().map(|text| read_polynomial(text, &names(case.unknowns)).unwrap()).collect_vec();
    let budget = Budget::unlimited();
    let one = |(seconds, poly): (f64, Poly)| (seconds, vec![fingerprint(&poly)]);
    match (case.operation.as_str(), &polys[..]) {
        ("multiply", [left, right]) => one(timed(patience, || left.times(right, &budget).unwrap())),
        ("gcd", [left, right]) => one(timed(patience, || left.gcd(right, &budget).unwrap())),
        ("substitute", [poly, above, below]) => {
            one(timed(patience, || poly.substitute(Var(case.variable), above, below, &budget).unwrap()))
        }
        ("factor", [poly]) => {
            let (seconds, found) = timed(patience, || poly.factor(&budget).unwrap());
            (
                seconds,
                found.factors.iter().map(|(poly, power)| format!("{}^{power}", fingerprint(poly))).sorted().collect(),
            )
        }
        ("count", []) => {
            let puzzle = read_cryptarithm(&case.puzzle).unwrap();
            let (seconds, verdict) = timed(patience, || puzzle.verify());
            (seconds, vec![verdict.count.to_string()])
        }
        ("job", []) => {
            let message = postcard::to_allocvec(&serde_json::from_value::<Job>(case.job.clone()).unwrap()).unwrap();
            let (seconds, replies) = timed(10 * patience, || answer(&message));
            (seconds, vec![format!("{message:?}"), replies.to_string()])
        }
        (other, _) => panic!("no operation {other} on {} polynomials", polys.len()),
    }
}

fn main() {
    let arguments = std::env::args().skip(1).collect_vec();
    let [command, path] = &arguments[..] else { return println!("This is run by scripts/bench peers.") };
    if command == "inputs" {
        for (group, cases) in inputs::groups() {
            std::fs::write(format!("{path}/{group}.json"), serde_json::to_string(&cases).unwrap()).unwrap();
        }
        return;
    }
    for case in serde_json::from_str::<Vec<Case>>(&std::fs::read_to_string(path).unwrap()).unwrap() {
        let (seconds, answer) = match command.as_str() {
            "loop" => {
                let (seconds, count) = timed(10 * PATIENCE, || plain_loop::count(&case.lines));
                (seconds, vec![count.to_string()])
            }
            "check" => measure(&case, Duration::ZERO),
            _ => measure(&case, PATIENCE),
        };
        println!("{}", json!({"seconds": seconds, "answer": answer}));
    }
}
