//! Explanations never lose a true digit, and grades do not depend on the letters' names.

use std::collections::BTreeSet;

use calcrostic::algebra::Random;
use calcrostic::deduce::inoue::Invariant;
use calcrostic::deduce::{Attempt, Deduction, Hint, Level, Technique, Unexplained, explain, grade, hint};
use calcrostic::format::{read_cryptarithm, read_puzzle, write_puzzle};
use calcrostic::generate::generate;
use itertools::Itertools;
use serde_json::json;

use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, request};

fn samples() -> Vec<String> {
    let requests = [
        json!({}),
        json!({"size": 5}),
        json!({"size": 5, "level": "hard"}),
        json!({"size": 4, "diagonals": "none", "level": "expert"}),
        json!({"size": 5, "numbers": "rational"}),
        json!({"numbers": "rational"}),
        json!({"form": "classic", "diagonals": "none", "level": "hard"}),
        json!({"form": "classic", "diagonals": "none", "level": "expert"}),
    ];
    let made = itertools::iproduct!(requests, 0..5)
        .map(|(fields, seed)| write_puzzle(&generate(&request(fields), seed).unwrap().puzzle));
    let given = [
        PAPER_3X3,
        PAPER_3X3_DIAGONALS,
        PAPER_7X7,
        "send + more = money",
        "forty + ten + ten = sixty",
        "ab / (b - 1) = 8; a * a = 4 * b + 1 - 17 + 4",
    ];
    for text in given {
        assert!(read_cryptarithm(text).unwrap().verify().is_unique(), "{text}");
    }
    given.into_iter().map(str::to_owned).chain(made).collect()
}

fn check_wording(step: &Deduction, seen: &mut BTreeSet<Technique>) {
    seen.insert(step.technique);
    assert!(step.reason.lines().next().unwrap().ends_with('.') && step.conclusion.ends_with('.'), "{step:?}");
    assert!(step.text.starts_with(&step.reason) && step.text.ends_with(&step.conclusion), "{step:?}");
    assert_eq!(step.technique == Technique::Supposition, step.reason.starts_with("Suppose"));
    if step.technique == Technique::Supposition {
        assert!(step.chain.last().map_or(&step.reason, |last| &last.conclusion).ends_with("impossible."), "{step:?}");
    }
    step.chain.iter().for_each(|inner| check_wording(inner, seen));
}

#[test]
fn no_step_removes_a_true_digit_and_the_last_leaves_only_the_solution() {
    let mut seen = BTreeSet::new();
    for text in samples() {
        let puzzle = read_cryptarithm(&text).unwrap();
        let solution = puzzle.verify().solutions.remove(0);
        let steps = explain(&puzzle).unwrap();
        let mut left = 10 * solution.len();
        for step in &steps {
            assert!(solution.iter().all(|(letter, digit)| step.candidates[letter].contains(digit)), "{text}\n{step:?}");
            let now = step.candidates.values().map(Vec::len).sum();
            assert!(now < std::mem::replace(&mut left, now) || !step.facts.is_empty(), "{text}\n{step:?}");
            check_wording(step, &mut seen);
        }
        assert_eq!(left, solution.len(), "{text}");
        assert!(steps.iter().map(|step| step.level).max() <= Some(grade(&puzzle).unwrap().level), "{text}");
    }
    assert!(seen.len() >= 12, "{seen:?}");
}

#[test]
fn every_relation_and_carry_is_used_later() {
    for text in samples() {
        let steps = explain(&read_cryptarithm(&text).unwrap()).unwrap();
        for (index, step) in steps.iter().enumerate().skip(1) {
            let has_only_facts = step.candidates == steps[index - 1].candidates;
            assert!(!has_only_facts || steps.iter().any(|later| later.uses.contains(&index)), "{text}\n{step:?}");
        }
    }
}

#[test]
fn a_step_gives_the_index_of_each_line_that_it_names() {
    let expert = generate(&request(json!({"size": 4, "diagonals": "none", "level": "expert"})), 0).unwrap().puzzle;
    for puzzle in [read_puzzle(PAPER_3X3_DIAGONALS).unwrap(), expert] {
        let lines = puzzle.board().frame().lines();
        let steps = explain(&puzzle.cryptarithm()).unwrap();
        assert!(steps.iter().any(|step| !step.line_indices.is_empty()));
        for step in steps.iter().chain(steps.iter().flat_map(|step| &step.chain)) {
            let names: Vec<String> = step.line_indices.iter().map(|&index| lines[index].name()).collect();
            assert_eq!(names, step.lines);
        }
    }
}

#[test]
fn a_step_stored_without_indices_still_reads() {
    let step = explain(&read_cryptarithm(PAPER_3X3).unwrap()).unwrap().pop().unwrap();
    let mut stored = json!(step);
    stored.as_object_mut().unwrap().remove("line_indices").unwrap();
    assert_eq!(serde_json::from_value::<Deduction>(stored).unwrap().lines, step.lines);
}

#[test]
fn renaming_letters_changes_no_grade() {
    let mut random = Random::new(4);
    for text in samples() {
        let mut alphabet: Vec<char> = ('a'..='w').chain(['y', 'z', 'x']).collect();
        random.shuffle(&mut alphabet);
        let rename = |line: &str| -> String {
            line.chars().map(|c| if c.is_ascii_lowercase() { alphabet[c as usize - 'a' as usize] } else { c }).collect()
        };
        let renamed: Vec<String> = text
            .lines()
            .map(|line| if line.starts_with("diagonals:") { line.to_owned() } else { rename(line) })
            .collect();
        let original = grade(&read_cryptarithm(&text).unwrap()).unwrap();
        assert_eq!(grade(&read_cryptarithm(&renamed.join("\n")).unwrap()).unwrap(), original, "{text}");

        let is_basic = original.inoue == Some(Invariant(2, 1, 1));
        assert_eq!((original.basic_rank.is_some(), original.strategy_rank == Some(0)), (is_basic, is_basic), "{text}");
        assert!(original.virtual_inoue <= original.inoue, "{text}");
    }
}

#[test]
fn send_more_money_is_solved_by_relations_and_carries() {
    let steps = explain(&read_cryptarithm("SEND + MORE = MONEY").unwrap()).unwrap();
    assert!(steps.len() <= 7 && steps.iter().all(|step| step.chain.is_empty()));
    let stating = steps.iter().position(|step| step.facts.contains(&"N = E + 1".to_owned())).unwrap();
    let using = steps.iter().find(|step| step.text.contains(&format!("N = E + 1 (step {})", stating + 1))).unwrap();
    assert!(using.uses.contains(&stating));
    assert!(steps[0].text.contains("SEND + MORE = MONEY"));
}

#[test]
fn the_papers_large_puzzle_takes_a_dozen_steps_at_most() {
    let steps = explain(&read_cryptarithm(PAPER_7X7).unwrap()).unwrap();
    assert!(steps.len() <= 12 && steps.iter().all(|step| step.level < Level::Expert));
}

#[test]
fn a_line_is_quoted_as_it_stands_and_its_cancelling_is_shown() {
    let puzzle = read_cryptarithm("a + b - a + b = 8; a + b = 13").unwrap();
    assert_eq!(explain(&puzzle).unwrap()[0].text, "Equation 1: a + b − a + b = 8. a cancels: 2 × b = 8. So b = 4.");
}

#[test]
fn what_has_no_humane_explanation_is_said_to_need_a_search() {
    let long_sum = "SO+MANY+MORE+MEN+SEEM+TO+SAY+THAT+THEY+MAY+SOON+TRY+TO+STAY+AT+HOME+SO+AS+TO+SEE+OR+HEAR+THE+SAME\
                    +ONE+MAN+TRY+TO+MEET+THE+TEAM+ON+THE+MOON+AS+HE+HAS+AT+THE+OTHER+TEN=TESTS";
    let puzzle = read_cryptarithm(long_sum).unwrap();
    let steps = explain(&puzzle).unwrap();
    let last = steps.last().unwrap();
    assert_eq!(last.technique, Technique::Search);
    assert!(last.text.contains("needs a search") && last.candidates.values().all(|digits| digits.len() == 1));
    assert!(steps.iter().map(|step| step.text.len()).sum::<usize>() < 20_000);
    let Ok(Hint::Step(step)) = hint(&puzzle, &Attempt::default()) else { panic!("no step") };
    assert_eq!(step.candidates.values().filter(|digits| digits.len() == 1).count(), 1);
}

#[test]
fn a_table_that_is_too_large_is_measured_and_begun() {
    let last = explain(&read_cryptarithm("cjhdce + diggii = gieabc").unwrap()).unwrap().pop().unwrap();
    assert_eq!(last.technique, Technique::Search);
    assert!(last.reason.contains("the smallest table that was found grows to") && !last.lines.is_empty(), "{last:?}");
}

#[test]
fn a_product_is_put_into_another() {
    let board = "i - h = b\n× × × × ×\nb × i = cg\n= = = = =\ncg + fe = ad";
    let steps = explain(&read_cryptarithm(board).unwrap()).unwrap();
    assert!(steps[0].text.contains("b × b × i = i × i. i is not 0, so divide by it: b × b = i."), "{}", steps[0].text);
    assert!(steps.len() <= 4);
}

#[test]
fn even_terms_are_named_and_runs_of_digits_are_ranges() {
    for text in samples() {
        let all = explain(&read_cryptarithm(&text).unwrap()).unwrap().into_iter().map(|step| step.text).join(" ");
        assert!(!all.contains("other letters add") && !all.contains("of 1, 2, 3"), "{all}");
    }
}

#[test]
fn effort_orders_puzzles_within_and_across_levels() {
    let grades = samples().into_iter().map(|text| grade(&read_cryptarithm(&text).unwrap()).unwrap());
    let grades = grades.sorted_by_key(|grade| grade.effort).collect_vec();
    assert!(grades.is_sorted_by_key(|grade| grade.level));
    assert!(grades.iter().map(|grade| grade.effort).dedup().count() > grades.len() / 2);
    let hard = grade(&read_cryptarithm("CROSS + ROADS = DANGER").unwrap()).unwrap();
    assert!(hard.techniques.contains(&Technique::Cases) && !hard.techniques.contains(&Technique::Supposition));
}

#[test]
fn long_multiplication_is_not_easy() {
    let level = |text: &str| grade(&read_cryptarithm(text).unwrap()).unwrap().level;
    assert_eq!((level("22 * 144 = abcd"), level("7 * 144 = abbc")), (Level::Medium, Level::Easy));
}

#[test]
fn a_hint_is_one_deduction() {
    let puzzle = read_cryptarithm("SEND + MORE = MONEY").unwrap();
    let mut attempt = Attempt::default();
    while let Hint::Step(step) = hint(&puzzle, &attempt).unwrap() {
        assert!(step.text.matches("So ").count() <= 1, "{}", step.text);
        attempt.take(&step);
    }
}

#[test]
fn a_hint_builds_on_the_relations_that_were_written_down() {
    let puzzle = read_cryptarithm("SEND + MORE = MONEY").unwrap();
    let (mut attempt, mut facts) = (Attempt::default(), Vec::new());
    while let Hint::Step(step) = hint(&puzzle, &attempt).unwrap() {
        assert!(!step.text.contains("step "), "{}", step.text);
        attempt.take(&step);
        facts.extend(step.facts);
    }
    assert!(facts.contains(&"the tens carry 1".to_owned()) && facts.iter().all_unique(), "{facts:?}");
}

#[test]
fn only_a_unique_puzzle_is_explained_or_graded() {
    for (text, why) in [("a + b = c", Unexplained::SeveralSolutions), ("a = b", Unexplained::NoSolution)] {
        let puzzle = read_cryptarithm(text).unwrap();
        assert_eq!((explain(&puzzle), grade(&puzzle)), (Err(why), Err(why)));
    }
}

#[test]
fn hints_alone_solve_a_puzzle() {
    for text in samples().iter().step_by(3) {
        let puzzle = read_cryptarithm(text).unwrap();
        let mut attempt = Attempt::default();
        while let Hint::Step(step) = hint(&puzzle, &attempt).unwrap() {
            let before = attempt.clone();
            attempt.take(&step);
            assert_ne!(attempt, before, "{text}");
        }
        assert_eq!(puzzle.verify().solutions, [attempt.entries], "{text}");
    }
}

#[test]
fn a_hint_starts_with_mistakes_and_else_from_what_is_there() {
    let puzzle = read_cryptarithm(PAPER_3X3).unwrap();
    let mut attempt = Attempt::default();
    attempt.entries.extend([('c', 2), ('d', 7), ('h', 8)]);
    attempt.struck.insert('k', [3].into());
    assert_eq!(hint(&puzzle, &attempt), Ok(Hint::WrongEntries(vec!['h'])));
    attempt.entries.insert('h', 9);
    assert_eq!(hint(&puzzle, &attempt), Ok(Hint::WrongMark('k', 3)));
    attempt.struck.clear();
    let Ok(Hint::Step(step)) = hint(&puzzle, &attempt) else { panic!("no step") };
    assert_eq!((&step.candidates[&'c'], &step.candidates[&'h']), (&vec![2], &vec![9]));
}

#[test]
fn extreme_puzzles_are_explained() {
    let many_lines =
        (1..2000).map(|number| format!("a + b + {number} = {}", number + 3)).join("; ") + "; a < b; a * b = 2";
    let texts = ["abcdefghij = 1234567890", "a * bcdefghij = a; bcdefghij = 123456789", "1 + 1 = 2", &many_lines];
    for text in texts {
        let puzzle = read_cryptarithm(text).unwrap();
        let mut attempt = Attempt::default();
        explain(&puzzle).unwrap().iter().for_each(|step| attempt.take(step));
        assert_eq!(puzzle.verify().solutions, [attempt.entries], "{text}");
    }
}
