//! The uniqueness search against the plain enumeration.

use calcrostic::algebra::Random;
use calcrostic::format::{read_cryptarithm, write_puzzle};
use calcrostic::generate::generate;
use calcrostic::puzzle::{Solution, Verdict};
use serde_json::json;

use crate::oracle::PlainBoard;
use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, request};

fn verify(text: &str) -> Verdict {
    read_cryptarithm(text).unwrap().verify()
}

fn solution(letters: &str, digits: &str) -> Solution {
    letters.chars().zip(digits.bytes().map(|digit| digit - b'0')).collect()
}

fn assert_agrees_with_enumeration(text: &str) -> u32 {
    let (verdict, plain) = (verify(text), PlainBoard::new(text));
    let solutions = plain.solutions();
    assert_eq!((verdict.conditions, verdict.count as usize), (plain.lines.len(), solutions.len()), "{text}");
    assert_eq!(verdict.solutions, solutions.into_iter().take(10).collect::<Vec<_>>(), "{text}");
    verdict.count
}

#[test]
fn the_papers_puzzles_have_their_stated_solutions() {
    let classic = solution("abcdefghjk", "5427180963");
    for (text, conditions, stated) in [
        (PAPER_3X3, 6, classic.clone()),
        (PAPER_3X3_DIAGONALS, 8, classic),
        (PAPER_7X7, 36, solution("abcdefghij", "1746250389")),
    ] {
        let verdict = verify(text);
        assert_eq!((verdict.conditions, verdict.count, verdict.solutions), (conditions, 1, vec![stated]));
    }
}

/// Replaces one letter by another or by a digit, or one operator by another.
fn edited(text: &str, random: &mut Random) -> String {
    let mut chars: Vec<char> =
        text.lines().filter(|line| !line.starts_with('#')).flat_map(|line| line.chars().chain(['\n'])).collect();
    loop {
        let at = random.index(chars.len());
        let choices: Vec<char> = match chars[at] {
            'a'..='k' => "abcdefgh123456789".chars().collect(),
            '+' | '×' | '÷' => "+-×÷".chars().collect(),
            _ => continue,
        };
        chars[at] = choices[random.index(choices.len())];
        return chars.into_iter().collect();
    }
}

#[test]
fn edited_puzzles_count_as_the_enumeration_does() {
    let mut random = Random::new(3);
    for (text, edits) in [(PAPER_3X3, 60), (PAPER_3X3_DIAGONALS, 60), (PAPER_7X7, 30)] {
        let counts: Vec<u32> = (0..edits).map(|_| assert_agrees_with_enumeration(&edited(text, &mut random))).collect();
        assert!(counts.contains(&0) && counts.contains(&1));
    }
}

/// Few letters, and many zeros and products, so that lines often hold whatever the letters are.
fn loosened(board: &str, random: &mut Random) -> String {
    let board = board.replace(|letter| ('e'..='z').contains(&letter), "b");
    let mut token = |token: &str| match (token, random.index(20)) {
        ("." | "=", _) | (_, 0) => token.to_owned(),
        ("+" | "-" | "×" | "÷", _) => "×".to_owned(),
        (_, ..=15) => "0".to_owned(),
        _ => token.to_owned(),
    };
    board.lines().map(|line| line.split_whitespace().map(&mut token).collect::<Vec<_>>().join(" ") + "\n").collect()
}

fn letter_count(board: &str) -> usize {
    ('a'..='z').filter(|&letter| board.contains(letter)).count()
}

/// Generated boards of four shapes, each damaged in ten ways. Returns how many had no, one and more solutions.
fn compare_damaged(boards: u64) -> [usize; 3] {
    let shapes = [json!({"form": "classic"}), json!({"size": 4, "diagonals": "none"}), json!({"size": 5}), json!({})];
    let (mut random, mut outcomes) = (Random::new(4), [0; 3]);
    for (seed, shape) in (0..boards).zip(shapes.iter().cycle()) {
        let text = write_puzzle(&generate(&request(shape.clone()), seed).unwrap().puzzle);
        let (header, board) = text.split_once('\n').unwrap();
        for round in 0..10 {
            let damaged = (0..=round % 3).fold(board.to_owned(), |board, _| edited(&board, &mut random));
            let damaged = if round > 6 { loosened(board, &mut random) } else { damaged };
            let damaged = format!("{header}\n{damaged}");
            match read_cryptarithm(&damaged) {
                Ok(_) => outcomes[assert_agrees_with_enumeration(&damaged).min(2) as usize] += 1,
                // An edit can bring in an eleventh letter. Nothing else may keep a board from the comparison.
                Err(error) => assert!(letter_count(&damaged[header.len()..]) > 10, "{error}\n{damaged}"),
            }
        }
    }
    outcomes
}

#[test]
fn damaged_puzzles_count_as_the_enumeration_does() {
    assert!(compare_damaged(8).iter().sum::<usize>() > 70);
}

#[test]
#[ignore = "takes minutes; scripts/bench agree runs it"]
fn thousands_of_damaged_puzzles_count_as_the_enumeration_does() {
    let outcomes = compare_damaged(300);
    println!("with no, one and more solutions: {outcomes:?}");
    assert!(outcomes.iter().all(|&count| count > 0));
}

#[test]
fn loose_boards_count_as_the_enumeration_does() {
    let boards = [
        "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de",
        "a/b + c - d\n- - -\na/b + c - d\n× × ÷\n1 + e - f",
        "a ÷ b/c - d\n+ - -\n-a ÷ b/c + d\n+ + +\n0 + 0 × 0",
        "a × b = b\n- - -\na × b = b\n= = =\nb + b = b",
        "a × a = ba\n- - -\na × a = ba\n= = =\n0 × 0 = 0",
        "cab ÷ ab = ab\n- - -\ncab ÷ ab = ab\n= = =\nd + d = d",
        "a1b + c = a2d\n× × ×\n1 × 1 = 1\n= = =\na1b + c = a2d",
    ];
    let counts = boards.map(assert_agrees_with_enumeration);
    assert!(counts[0] > 10 && counts[2] > 10, "{counts:?}");
    // 5 × 5 and 6 × 6; 25 × 25; and 8 pairs b, c that make 10 and 32 that make more, times the digits left for a.
    assert_eq!(counts[4..], [2, 1, 8 * 7 + 32 * 6]);
}

#[test]
fn equation_lists() {
    let cases = [
        ("SEND + MORE = MONEY", 1),
        ("A == B", 0),
        ("a = a", 10),
        ("ab = ab", 81),
        ("a / b * b = a", 81),
        ("a / (b - 1) = a / (b - 1)", 81),
        ("a5 + 5 = 60; a * 2 = b0", 1),
        ("a^2 + b^2 = c^2 && c = 5", 2),
        ("1 + 1 = 2", 1),
        ("1 + 1 = 3", 0),
    ];
    for (text, count) in cases {
        assert_eq!(verify(text).count, count, "{text}");
    }
}

#[test]
fn modular_tests_only_reject() {
    // A difference of 2⁶⁴ passes every residue test and must still be refused.
    assert_eq!(verify("a * 18446744073709551616 = 0; a = 5").count, 0);
    // So does one of 2³¹ − 1 in the elimination.
    assert_eq!(verify("a = 2147483652").count, 0);
    // Denominators that are 0 modulo 2⁶⁴ and modulo 10 lose no solution.
    assert_eq!(verify("a / 18446744073709551616 = 7 / 18446744073709551616").solutions, [solution("a", "7")]);
    assert_eq!(verify("ab / 10 = 37 / 10").solutions, [solution("ab", "37")]);
}
