//! Reduced Gröbner bases over ℚ in the order grevlex, beside Singular's `std`. The two bases are compared too.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use calcrostic::algebra::{Budget, Poly, Term, TermOrder, Var, groebner_basis};
use itertools::Itertools;

fn sum(polys: impl Iterator<Item = Poly>) -> Poly {
    polys.fold(Poly::zero(), |sum, poly| &sum + &poly)
}

fn product(polys: impl IntoIterator<Item = Poly>) -> Poly {
    polys.into_iter().fold(Poly::one(), |product, poly| product.times(&poly, &Budget::unlimited()).unwrap())
}

/// In n + 1 unknowns.
fn katsura(n: i32) -> Vec<Poly> {
    let u = |index: i32| if index.abs() <= n { Poly::var(Var(index.unsigned_abs() as u16)) } else { Poly::zero() };
    let quadrics = (0..n).map(|m| &sum((-n..=n).map(|l| product([u(l), u(m - l)]))) - &u(m));
    quadrics.chain([&sum((-n..=n).map(u)) - &Poly::one()]).collect()
}

fn cyclic(n: u16) -> Vec<Poly> {
    let run = |start: u16, length: u16| product((start..start + length).map(|index| Poly::var(Var(index % n))));
    let sums = (1..n).map(|length| sum((0..n).map(|start| run(start, length))));
    sums.chain([&run(0, n) - &Poly::one()]).collect()
}

fn written(polys: &[Poly]) -> String {
    let term = |term: Term<'_>| {
        format!("({}){}", term.coefficient, term.powers().map(|(var, power)| format!("*x{}^{power}", var.0)).join(""))
    };
    polys.iter().map(|poly| poly.terms().map(term).join("+")).join(",\n")
}

/// Its mean time in microseconds, after checking that it finds our basis.
fn singular(system: &[Poly], ours: &[Poly], rounds: u32) -> u128 {
    let names = (0..system.len()).map(|index| format!("x{index}")).join(",");
    let script = format!(
        "system(\"--ticks-per-sec\", 1000000); ring r = 0, ({names}), dp; option(redSB); ideal given = {}; ideal ours = {};
         ideal found; int start = rtimer; for (int i = 0; i < {rounds}; i++) {{ found = std(given); }} rtimer - start;
         matrix(simplify(found, 1)) == matrix(simplify(ours, 1)); quit;",
        written(system),
        written(ours),
    );
    let mut child = Command::new("Singular").arg("-q").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    let Some((time, "1")) = output.split_whitespace().collect_tuple() else { panic!("the bases differ: {output}") };
    time.parse::<u128>().unwrap() / u128::from(rounds)
}

fn main() {
    println!("| system | members | ours, µs | Singular, µs |");
    let katsuras = (4..=7).map(|n| (format!("katsura-{n}"), katsura(n)));
    for (name, system) in katsuras.chain((5..=6).map(|n| (format!("cyclic-{n}"), cyclic(n)))) {
        let (start, mut rounds, mut basis) = (Instant::now(), 0, Vec::new());
        while start.elapsed() < Duration::from_millis(500) {
            basis = groebner_basis(&system, &TermOrder::Grevlex, &Budget::unlimited()).unwrap();
            rounds += 1;
        }
        let ours = (start.elapsed() / rounds).as_micros();
        println!("| {name} | {} | {ours} | {} |", basis.len(), singular(&system, &basis, rounds));
    }
}
