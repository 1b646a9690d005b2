//! Congruences against trying every x, and undecimation against real bit streams.

use calcrostic::algebra::{Int, NoBases, NoSolution, Random, Recursion, solve_congruence};
use itertools::{Itertools, iproduct};

#[test]
fn congruences_have_exactly_the_solutions_that_trying_finds() {
    for (a, b, c) in iproduct!(-13..=13_i64, -13..=13_i64, 1..=24_i64) {
        let tried = (0..c).filter(|x| (x * a - b) % c == 0).collect_vec();
        let found = solve_congruence(&a.into(), &b.into(), &c.into()).map_or(Vec::new(), |found| {
            (found.x.to_i64().unwrap()..c).step_by(found.modulus.to_i64().unwrap() as usize).collect()
        });
        assert_eq!(found, tried, "{a} {b} {c}");
    }
    assert_eq!(solve_congruence(&6.into(), &5.into(), &9.into()), Err(NoSolution::CommonDivisor(3.into())));
    assert_eq!(solve_congruence(&6.into(), &5.into(), &0.into()), Err(NoSolution::Modulus));
    let (a, x, c) = (Int::from(3).pow(500), Int::from(7).pow(200), Int::from(10).pow(300));
    assert_eq!(solve_congruence(&a, &(&a * &x), &c).unwrap().x, x);
}

fn recursion(taps: &[usize]) -> Recursion {
    taps.iter().join(",").parse().unwrap()
}

/// The shortest recursion that the bits obey, by Berlekamp and Massey.
fn shortest_recursion(bits: &[u8]) -> Vec<usize> {
    let (mut current, mut earlier, mut length) = (1_u128, 1_u128, 0);
    for at in 0..bits.len() {
        earlier = earlier.unbounded_shl(1);
        if (0..=length).fold(0, |sum, back| sum ^ (current >> back) as u8 & bits[at - back]) & 1 == 1 {
            let before = current;
            current ^= earlier;
            if 2 * length <= at {
                (earlier, length) = (before, at + 1 - length);
            }
        }
    }
    (0..=length).filter(|tap| current >> (length - tap) & 1 == 1).collect()
}

/// Runs the register, takes every `width`-th bit, and returns what those obey. One stream may obey less than all
/// do, so this takes the longest answer among random fills.
fn decimated(taps: &[usize], width: usize) -> Vec<usize> {
    let (degree, mut random) = (taps[taps.len() - 1], Random::new(5));
    let mut longest = vec![0];
    for _ in 0..60 {
        let mut stream = (0..degree).map(|_| u8::from(random.coin())).collect_vec();
        for start in 0..2 * degree * width {
            stream.push(taps[..taps.len() - 1].iter().fold(0, |sum, tap| sum ^ stream[start + tap]));
        }
        let found = shortest_recursion(&stream.into_iter().step_by(width).take(2 * degree).collect_vec());
        longest = std::cmp::max_by_key(longest, found, |taps| taps[taps.len() - 1]);
        if longest[longest.len() - 1] == degree {
            break;
        }
    }
    longest
}

fn bases(taps: &[usize], width: usize) -> Vec<Vec<usize>> {
    recursion(taps).undecimate(&Int::from(width as u32)).unwrap_or_default().iter().map(Recursion::taps).collect()
}

#[test]
fn the_papers_examples() {
    assert_eq!(bases(&[0, 2, 3, 7, 11], 5), [[0, 2, 11]]);
    assert_eq!(bases(&[0, 7, 10], 40), [[0, 3, 7, 9, 10]]);
    assert!(bases(&[0, 2, 19], 100).contains(&vec![0, 1, 13, 14, 15, 18, 19]));
    let short_cycle = bases(&[0, 3, 6], 7);
    assert!(short_cycle.len() == 7 && short_cycle.contains(&vec![0, 1, 6]) && short_cycle.contains(&vec![0, 3, 6]));
    assert!(matches!(recursion(&[0, 1, 6]).undecimate(&7.into()), Err(NoBases::Cycle { .. })));
    assert!(matches!(recursion(&[0, 2, 4]).undecimate(&2.into()), Err(NoBases::Repeated(_))));
}

#[test]
fn small_recursions_have_exactly_the_bases_that_streams_show() {
    for (degree, width) in iproduct!(1..=7, [1, 2, 3, 5, 6, 7, 9, 15, 21]) {
        let all = (1..degree).powerset().map(|inner| [vec![0], inner, vec![degree]].concat()).sorted().collect_vec();
        let by_decimation = all.iter().cloned().into_group_map_by(|taps| decimated(taps, width));
        for taps in &all {
            assert_eq!(bases(taps, width), by_decimation.get(taps).cloned().unwrap_or_default(), "{taps:?} at {width}");
        }
    }
}

#[test]
fn long_recursions_are_found_again_from_their_streams() {
    let (mut random, mut checked) = (Random::new(8), 0);
    let drawn = (0..40)
        .map(|round| (0..=64 - round).filter(|&tap| tap == 0 || tap == 64 - round || random.coin()).collect_vec());
    for (taps, width) in
        std::iter::once(vec![0, 1, 3, 4, 64]).chain(drawn).zip([15, 7, 3, 11, 40, 23].into_iter().cycle())
    {
        let seen = decimated(&taps, width);
        if seen.last() == taps.last() {
            let found = bases(&seen, width);
            assert!(found.contains(&taps), "{taps:?} at {width}");
            assert!(found.iter().take(5).all(|base| decimated(base, width) == seen));
            checked += 1;
        }
    }
    assert!(checked > 20, "{checked}");
}

#[cfg(feature = "cli")]
#[test]
fn on_the_command_line() {
    let run = |line: &str| crate::cli::calcrostic(&line.split(' ').collect_vec(), "");
    assert_eq!(run("congruence 11 19 281 --json").json(), serde_json::json!({"x": "155", "modulus": "281"}));
    assert_eq!(run("congruence 701 44 1993").stdout, "x ≡ 1197 (mod 1993)\n");
    assert_eq!(run("congruence -3 -1 7").stdout, "x ≡ 5 (mod 7)\n");
    assert_eq!(run("undecimate 0,2,3,7,11 5 --json").json(), serde_json::json!({"bases": [[0, 2, 11]]}));
    for (line, status, words) in [
        ("congruence 2 3 4", 1, "2 divides both A and C"),
        ("undecimate 0,1,6 7", 1, "shares the factor 7"),
        ("congruence 2 3 0", 2, "must be positive"),
        ("congruence 2 x 5", 2, "not an integer"),
        ("undecimate 1,3 5", 2, "the first tap is 0"),
        ("undecimate 0,65 5", 2, "from 0 to 64"),
        ("undecimate 0,1,4 0", 2, "1 or more"),
        ("undecimate 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18 13797", 2, "there are 13797"),
    ] {
        let outcome = run(line);
        assert!(outcome.status == status && (outcome.stdout + &outcome.stderr).contains(words), "{line}");
    }
}
