//! Rules and hidden digits as people write them, and that no text is passed over in silence.

use std::rc::Rc;

use calcrostic::format::{Warned, read_any_puzzle, write_any_puzzle};
use calcrostic::internal::{Verifier, read_each_line};
use serde_json::{Value, json};

fn verified(text: &str) -> Value {
    json!(Verifier::default().verify(text, read_any_puzzle(text).unwrap_or_else(|error| panic!("{text}\n{error}"))))
}

/// The statements of the text format, on one line.
fn reading(text: &str) -> String {
    let puzzle = read_any_puzzle(text).unwrap_or_else(|error| panic!("{text}\n{error}")).value;
    write_any_puzzle(&puzzle).lines().filter(|line| !line.starts_with("version")).collect::<Vec<_>>().join("; ")
}

const SUM: &str = "AB × C = DDD";

const PHRASES: [(&str, &str, &str); 22] = [
    ("Base 8", "base: 8; ", ""),
    ("All numbers are written in base twelve.", "base: 12; ", ""),
    ("Only the digits 1 to 9 are used.", "digits: 1-9; ", ""),
    ("Each letter stands for a different digit from 2 to 7.", "digits: 2-7; ", ""),
    ("None of the letters is 0.", "digits: 1-9; ", ""),
    ("Use each of the digits 3-6 exactly once.", "digits: 3-6; ", ""),
    ("A word may begin with 0.", "leading-zeros: yes; ", ""),
    ("Leading zeros are allowed", "leading-zeros: yes; ", ""),
    ("Make DDD as large as possible.", "largest: DDD; ", ""),
    ("What is the smallest possible value of AB?", "smallest: AB; ask: AB; ", ""),
    ("Find A + B.", "ask: A + B; ", ""),
    ("A × B = ?", "ask: A × B; ", ""),
    ("AB is prime", "", "; prime(AB)"),
    ("A and B are odd, and C is even.", "", "; odd(A); odd(B); even(C)"),
    ("AB is a perfect square.", "", "; square(AB)"),
    ("AB is a multiple of 37.", "", "; AB mod 37 = 0"),
    ("AB leaves a remainder of 1 when divided by 4.", "", "; AB mod 4 = 1"),
    ("Suppose that B = 7.", "", "; B = 7"),
    ("You are given that B = 7.", "", "; B = 7"),
    ("base = 8", "base: 8; ", ""),
    ("Hint: C is 6", "", "; C = 6"),
    ("C is not 3.", "", "; C ≠ 3"),
];

#[test]
fn a_phrase_sets_its_rule_above_or_below_the_puzzle() {
    for (phrase, rules, conditions) in PHRASES {
        for text in [format!("{SUM}\n{phrase}"), format!("{phrase}\n{SUM}")] {
            assert_eq!(reading(&text), format!("{rules}{SUM}{conditions}"), "{text}");
            assert_eq!(verified(&text)["has_unread_text"], false, "{text}");
        }
    }
    assert_eq!(verified(&format!("Base 8\n{SUM}"))["warnings"][0], "Line 1: “Base 8” is read as “base: 8”.");
}

#[test]
fn what_is_not_understood_sets_no_rule_and_the_verdict_says_so() {
    let sentences = [
        "AB is not prime",
        "If A is odd, B is even.",
        "A is odd or B is even.",
        "The digits of AB are odd.",
        "Different letters may stand for the same digit.",
        "Each of the digits 1 to 9 is used exactly once.",
        "E is odd.",
        "No carries",
    ];
    for sentence in sentences {
        for text in [format!("{SUM}\n{sentence}"), format!("{sentence}\n{SUM}")] {
            assert!(reading(&text).ends_with(SUM) && verified(&text)["rules"] == json!([]), "{text}");
            assert_eq!(verified(&text)["has_unread_text"], true, "{text}");
        }
    }
    assert_eq!(verified(&format!("Puzzle 3\n{SUM}\nEach letter is a different digit."))["has_unread_text"], false);
}

#[test]
fn notations() {
    let all = [
        ("TO + GO = OUT in base 8", "base: 8; TO + GO = OUT"),
        ("to + go = out (base 8)", "base: 8; to + go = out"),
        ("In base 8, solve TO + GO = OUT.", "base: 8; TO + GO = OUT"),
        ("TO₈ + GO₈ = OUT₈", "base: 8; TO + GO = OUT"),
        ("TO_8 + GO_8 = OUT_8", "base: 8; TO + GO = OUT"),
        ("  TO     in base 8\n+ GO\n----\n OUT", "base: 8; TO + GO = OUT"),
        ("If AB × 4 = CA, find A + B + C.", "ask: A + B + C; AB × 4 = CA"),
        ("ABC ÷ D = EF remainder A", "D × EF + A = ABC; A < D"),
        ("AA × B = CC; AA % 4 = 1", "AA × B = CC; AA mod 4 = 1"),
        ("AB = 1 (mod 4)", "AB mod 4 = 1 mod 4"),
        ("ABC^(1/2) = DC", "√ABC = DC"),
        ("Q1: TO + GO = OUT", "TO + GO = OUT"),
        ("1.  TO     Exercise 4\n  + GO\n  ----\n   OUT", "TO + GO = OUT"),
        (r"Solve $\overline{AB} \times C = \text{DDD}$.", SUM),
        (r"\begin{align} AB + BA &= CC \\ A &= 2 \cdot B \end{align}", "AB + BA = CC; A = 2 × B"),
        (r"\begin{array}{r} TO \\ + GO \\ \cline{1-1} OUT \end{array}", "TO + GO = OUT"),
        ("A + B = 3\n+ ×\nC - D = 1\n= =\n6 8", "A + B = 3; C - D = 1; A + C = 6; B × D = 8"),
        ("□7 × □ = 3□2", "_7 × _ = 3_2"),
        ("5*3 + 274 = 797", "5_3 + 274 = 797"),
        ("?8 × 3? = 6?2", "_8 × 3_ = 6_2"),
        ("12 + 34 = 4?", "12 + 34 = 4_"),
        ("#5 + 12 = 4#", "_5 + 12 = 4_"),
        ("  #4\n+ 3#\n----\n  91", "_4 + 3_ = 91"),
        ("  x4\n+ 3x\n----\n  91", "_4 + 3_ = 91"),
        ("  . A A\n×     9\n-------\n. 9 . A", "_AA × 9 = _9_A"),
        // The same marks with their other meanings.
        ("□ + □ = 8", "□ + □ = 8"),
        ("version: 2\n□7 × □ = 3□2", "□7 × □ = 3□2"),
        ("AB*4 = CA", "AB × 4 = CA"),
        ("TO + GO = OUT?", "TO + GO = OUT"),
        ("#A + B = C\nTO + GO = OUT#easy", "TO + GO = OUT"),
    ];
    for (text, wanted) in all {
        assert_eq!(reading(text), wanted, "{text}");
    }
}

#[test]
fn a_board_under_a_rule_is_solved_under_it() {
    let verdict = verified("Base 8\na + a = b\n+ + +\na + c = d\n= = =\nb + d = ef");
    assert!(verdict["solutions"].as_array().unwrap().iter().all(|one| {
        let digit = |letter: &str| one[letter].as_u64().unwrap();
        digit("b") + digit("d") == 8 * digit("e") + digit("f")
    }));
    assert!(verdict["count"].as_u64() > Some(0) && verdict["rules"] == json!(["base: 8"]));
}

#[test]
fn the_verdict_has_hidden_digits_and_the_value_asked_for() {
    let verdict = verified("AA × A = BA#");
    assert_eq!((&verdict["solutions"], &verdict["hidden"]), (&json!([{"a": 9, "b": 8}]), &json!([[1]])));
    assert_eq!(verified("▲ + ▲ = 8\n▲ + ● = 11\n● × ▲ = ?")["asked"], 28);
    assert_eq!(verified("AB + BA = 77; ask: A + B")["asked"], 7);
    assert_eq!(verified("AB + BA = 77; ask: A × B")["asked"], Value::Null);
    assert_eq!(verified("A + A = 6; ask: A / 2")["asked"], "3/2");
}

#[test]
fn what_is_not_read_gets_its_true_cause() {
    let refused = [
        ("A!=BCD", "factorial"),
        ("  AB     CB\n+ AC    × B\n----    ---\n  CD    DBA", "side by side"),
        (" A.B\n+B.A\n----\n C.C", "decimal points"),
        ("A + B mod 3 = 1", "write the brackets"),
        ("base: 8\nA + B = 9", "base 8 has no digit 9"),
        ("base: 3\nAB + C = DA", "one letter too many"),
        ("base: 17\nA = B", "from 2 to 16"),
        ("base: 8\nA + A = B in base 7", "contradicts"),
        ("ask: Z\nA + A = B", "no equation has"),
        ("AB₈ + C₈ = DA₉", "different bases"),
    ];
    for (text, cause) in refused {
        assert!(read_any_puzzle(text).is_err_and(|error| error.cause.contains(cause)), "{text}");
    }
    for (text, cause) in [("ABB*CD=CABB+EBBB=ECABB", "partial products"), ("🐟 + 🐟 + 🐟 = 36", "“solve”")] {
        assert!(verified(text)["warnings"][0].as_str().unwrap().contains(cause), "{text}");
    }
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    let stopped = Verifier { deadline: Some(Rc::new(|| true)), ..Verifier::default() };
    let verify = |text| stopped.verify(text, read_any_puzzle(text).unwrap()).value;
    let (many, none) = (verify("ABCDEFGHIJ^999 > JIHGFEDCBA^999"), verify("ABCDEFGHIJ^999 < 3"));
    assert!(!many.complete && many.count > 1 && !none.complete && !none.is_unique);
}

#[test]
fn of_a_collection_only_the_first_unsolvable_lines_are_looked_into() {
    let (text, mut verifier) = ("AB + AB = AB\n".repeat(30), Verifier::default());
    let lines = read_each_line(&text).unwrap().map(|line| json!(verifier.verify_line(line)));
    assert_eq!(lines.filter(|line| line["count"] == 0 && line["warnings"].is_array()).count(), 10);
}

/// Whatever is put in anywhere changes the puzzle, is refused, or is reported.
#[test]
fn no_text_is_passed_over() {
    let samples = [
        "TO + GO = OUT",
        "1. TO + GO = OUT, where O is odd.",
        "Round 3\n  TO\n+ GO\n----\n OUT\nBase 8",
        "base: 8\nask: T + G\nT_ + GO = OUT; odd(O)",
        "    BA r C\nAA)DEDF\n   DBA\n    FEF\n    FGB\n      C",
        "ABC ÷ D = EF remainder A",
        r"$\overline{AB} \times C = \text{DDD}$",
        "diagonals: none\na + a = b\n+ + +\na + c = d\n= = =\nb + d = e",
        "| a | + | a | = | b |\n|--|--|--|--|--|\n| + | | + | | + |\n| a | + | c | = | d |\n| = | | = | | = |\n| b | + | d | = | e |",
    ];
    for sample in samples {
        let before = read_any_puzzle(sample).unwrap();
        for at in sample.char_indices().map(|(at, _)| at).chain([sample.len()]) {
            for stray in ["7", " 7 ", "Z", " never ", "\nnever odd\n", "@"] {
                let text = [&sample[..at], stray, &sample[at..]].concat();
                let is_in_label = sample.starts_with("1.") && at < 2;
                let is_silent = |after: Warned<_>| after == before && !is_in_label;
                assert!(!read_any_puzzle(&text).is_ok_and(is_silent), "{text}");
            }
        }
    }
}
