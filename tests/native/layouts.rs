//! Cryptarithms and boards as they stand in books, posts and web pages.

use calcrostic::engine::export_with;
use calcrostic::format::{
    ExportOptions, Format, read_any_puzzle, read_any_puzzles, read_cryptarithm, read_cryptarithm_with_warnings,
    read_puzzle, write_any_puzzle,
};
use calcrostic::puzzle::Solution;
use itertools::Itertools;
use proptest::prelude::*;

use crate::reading::assert_refused;
use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, seeded};

const MONEY: &str = "SEND + MORE = MONEY";

/// The conditions as this program writes them, and the warnings.
#[track_caller]
fn reading(text: &str) -> (String, String) {
    let read = read_any_puzzle(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    (write_any_puzzle(&read.value.credited("", "")).lines().skip(1).join("; "), read.warnings.join(" "))
}

#[track_caller]
fn assert_read(text: &str, expected: &str) {
    assert_eq!(reading(text), (expected.to_owned(), String::new()), "{text}");
}

#[track_caller]
fn assert_warned(text: &str, expected: &str, warning: &str) {
    let (conditions, warnings) = reading(text);
    assert!(conditions == expected && warnings.contains(warning), "{text}\n{conditions}\n{warnings}");
}

/// The digits of the only solution, by the letters in alphabetical order.
#[track_caller]
fn solved(text: &str) -> String {
    let verdict = read_cryptarithm(text).unwrap().verify();
    assert_eq!(verdict.count, 1, "{text}");
    verdict.solutions[0].values().join("")
}

#[test]
fn sums_in_columns() {
    for text in [
        "  SEND\n+ MORE\n------\n MONEY",
        "SEND\n+MORE\n=====\nMONEY",
        "  S E N D\n+ M O R E\n- - - - -\nM O N E Y",
        "SEND +\nMORE =\nMONEY",
        " SEND\n MORE +\n─────\nMONEY\n═════",
        " SEND\n+\n MORE\n_____\nMONEY",
        "SEND\n+ MORE\n= MONEY",
        "SEND\n+ MORE\nMONEY",
        "SEND\n+_MORE_\nMONEY",
        "SEND + MORE\n-----------\nMONEY",
        "```text\n  SEND\n+ MORE\n------\n MONEY\n```",
        ">   SEND\n> + MORE\n> ------\n>  MONEY",
        "Puzzle\n  SEND\n+ MORE\n------\n MONEY",
        "|   | S | E | N | D |\n|---|---|---|---|---|\n| + | M | O | R | E |\n| M | O | N | E | Y |",
        "  SEND\n+) MORE\n------\n MONEY",
        r"$$\begin{array}{ccccc} &S&E&N&D\\ +&M&O&R&E\\ \hline M&O&N&E&Y\end{array}$$",
        "<pre>  SEND\n+ MORE\n------\n MONEY</pre>",
    ] {
        assert_read(text, MONEY);
    }
    assert_read("FORTY\nTEN\n+ TEN\n-----\nSIXTY", "FORTY + TEN + TEN = SIXTY");
    assert_read("COUNT\n- COIN\n------\nSNUB", "COUNT - COIN = SNUB");
    assert_read("AB\n+ CD\n- E\n---\nFG", "AB + CD - E = FG");
    assert_read("AB\nx C\n---\nDE\n+ FG\n---\nHI", "AB × C = DE; DE + FG = HI");
    assert_read("AB\n+ BA\n---\nCC\nA > B", "AB + BA = CC; A > B");
    assert_warned("PUZZLE\n\n  SEND\n+ MORE\n------\n MONEY", MONEY, "“PUZZLE” is taken for text");
    assert_warned("  T W O\nX T W O\n-----\nT H R E E", "TWO × TWO = THREE", "read as times");
    assert_refused(read_cryptarithm("AB\n+ BA\n---\nCC\n\nAA\n+ B\n---\nBC"), (6, 1), "a second calculation");
    assert_warned("SEND\nMORE\n-----\nMONEY", MONEY, "the rows are added");
    assert_refused(read_cryptarithm("ABC\nDE\n- F\n---\nGH"), (3, 3), "added or subtracted");
    assert_warned("A*B\n+ **\n---\n**A", "A_B + __ = __A", "hidden digit");
}

#[test]
fn long_multiplication() {
    let expected = "ABA × D = FAEA; ABA × C = BFGG; ABA × CD = BBAEA";
    for text in [
        "    ABA\nx    CD\n-------\n   FAEA\n  BFGG\n-------\n  BBAEA",
        "ABA\n× CD\n---\nFAEA\nBFGG\n---\nBBAEA",
        "   ABA\n    CD\n------\n  FAEA\n+BFGG.\n------\n BBAEA",
        "    A B A\n  *   C D\n---------\n  F A E A\nB F G G\n---------\nB B A E A",
        "ABA · CD\n--------\n   BFGG\n    FAEA\n--------\n   BBAEA",
    ] {
        assert_read(text, expected);
    }
    assert_eq!(solved(expected), "5243710");
    assert_read("  ABA\n x CD\n-----\n FAEA\nBFGGG\n-----\nBBAEA", &expected.replace("C = BFGG", "C × 10 = BFGGG"));
    assert_refused(read_cryptarithm("AB\nx CD\n---\nEF\nGH\nIJ\n---\nABC"), (6, 1), "more partial products");
}

#[test]
fn long_division() {
    let expected = "AA × B = DBA; DED - DBA = FE; AA × A = FGB; FEF - FGB = C; AA × BA + C = DEDF";
    for text in [
        "     BA\nAA)DEDF\n   DBA\n    FEF\n    FGB\n      C",
        "       BA\n    _____\nAA ) DEDF\n    -DBA\n    ----\n      FEF\n     -FGB\n     ----\n        C",
        "     BA r C\nAA|DEDF\nDBA\nFEF\nFGB\nC",
        "AA ) DEDF ( BA\nDBA\nFEF\nFGB\nC",
        "DEDF : AA = BA\nDBA\n---\n FEF\n FGB\n ---\n   C",
    ] {
        assert_read(text, expected);
    }
    assert_eq!(solved(expected), "4652817");
    assert_refused(read_cryptarithm("BA\nAA)DEDF\nDBA\nFEE\nFGB\nC"), (4, 1), "should end in “F”");
}

#[test]
fn lists_with_their_joints_and_adornments() {
    for text in [
        "SEND + MORE = MONEY.",
        "SEND+MORE=MONEY?",
        "SE\u{ad}ND ＋ ＭＯＲＥ ＝ MO\u{200b}NEY。",
        "S E N D + M O R E = M O N E Y",
        "**SEND + MORE = MONEY**",
        "$SEND + MORE = MONEY$",
        "1. SEND + MORE = MONEY",
        "• SEND + MORE = MONEY",
        "title: Warm-up\nSEND + MORE\n= MONEY",
        "The classic one\nSEND + MORE = MONEY",
    ] {
        assert_read(text, MONEY);
    }
    for joint in [" and ", " AND ", ", ", " | ", " & ", ", and ", " where ", "\n"] {
        assert_read(&format!("AND * A = CDE{joint}CDE = AF + AND"), "AND × A = CDE; CDE = AF + AND");
    }
    assert_read("AB * C = BAC = DE + BFD", "AB × C = BAC; BAC = DE + BFD");
    assert_read("A < B <= C, A != 3", "A < B; B ≤ C; A ≠ 3");
    assert_read("AB x C = '18' * D / E * F", "AB × C = 18 × D ÷ E × F");
    assert_read("sqrt(AB) + C² = D^(E - 1)", "√(AB) + C^2 = D^(E - 1)");
    assert_read("BA\u{308}R + A\u{308} = B", "BÄR + Ä = B");
    assert_read("⭐\u{fe0f} ➕ 🍎 = 🍎⭐", "⭐ + 🍎 = 🍎⭐");
    assert_read("-AB + CD = E", "-AB + CD = E");
    assert_read("six + six = twelve", "six + six = twelve");
    assert_refused(read_cryptarithm("A = B or A = C"), (1, 7), "“or” is not read");
    assert_refused(read_cryptarithm("AB CD + EF = GH"), (1, 4), "an operator is missing");
    assert_refused(read_cryptarithm("A^BCDE = F"), (1, 3), "1000 at most");
    assert_refused(read_cryptarithm("👨\u{200d}👩 + A = B"), (1, 2), "an operator");
}

#[test]
fn what_may_be_meant_otherwise_is_read_with_a_warning() {
    assert_warned("- SEND + MORE = MONEY", MONEY, "list bullet");
    assert_warned("A + B = C\n- A + D = B", "A + B = C; -A + D = B", "read as a minus");
    assert_warned("abacxd=edbef", "abac × d = edbef", "“x” is read as times");
    assert_warned("ABxC + D = EF", "AB × C + D = EF", "“x” is read as times");
    assert_warned("Solve this:\nSEND + MORE = MONEY\nM is lucky.", MONEY, "Line 3: “M is lucky.” is taken for text");
    assert_warned("Puzzle 3: SEND + MORE = MONEY", MONEY, "“Puzzle 3:”");
    assert_warned("Solve SEND + MORE = MONEY, where letters are digits.", MONEY, "“Solve");
    assert_warned("SEND + MORE = MONEY. A classic!", MONEY, "A classic");
    assert_warned("SEND + MORE = MONEY\nEach letter = one digit", MONEY, "Line 2");
    assert_warned("ÆÓ + Ë = ÓÑ", "ÆÓ + Ë = ÓÑ", "save the file as UTF-8");
    assert_warned("AB + ВA = CC", "AB + ВA = CC", "look alike");
    assert_refused(read_cryptarithm("SEND + MORE = MONEY\nTWO + TWO = FOUR"), (2, 13), "verify --each");
}

#[test]
fn roots_powers_and_comparisons_count_as_plain_enumeration_does() {
    type Holds = fn([i64; 4]) -> bool;
    let cases: [(&str, Holds); 6] = [
        ("A^B = CD", |[a, b, c, d]| c > 0 && a.pow(b as u32) == 10 * c + d),
        ("√AB = C - D", |[a, b, c, d]| a > 0 && c > d && (c - d).pow(2) == 10 * a + b),
        ("∛(A - B) + C = D", |[a, b, c, d]| (d - c).pow(3) == a - b),
        ("√(A / B) * C = D", |[a, b, c, d]| b > 0 && (0..9).any(|root| root * root == a * b && root * c == d * b)),
        ("A^(B - C) * D = 1", |[a, b, c, d]| match b > c {
            true => a.pow((b - c) as u32) * d == 1,
            false => a > 0 && d == a.pow((c - b) as u32),
        }),
        ("A / (B - C) > D >= 2", |[a, b, c, d]| b > c && a > d * (b - c) && d >= 2),
    ];
    for (text, holds) in cases {
        let count = (0..10).permutations(4).filter(|digits| holds(digits[..].try_into().unwrap())).count();
        assert_eq!(read_cryptarithm(text).unwrap().verify().count as usize, count, "{text}");
        assert!(count > 0, "{text}");
    }
    assert_eq!(solved("√DECCBE = ABC"), "46921");
    assert_eq!(solved("AA^B = ACBADE"), "24356");
}

#[test]
fn boards_with_rules_tables_and_text() {
    let plain = PAPER_3X3.lines().skip(1).join("\n");
    let row = |line: &str, [start, joint, end]: [&str; 3]| {
        let joint = if line.split_whitespace().count() == 3 { joint.repeat(2) } else { joint.to_owned() };
        format!("{start}{}{end}", line.split_whitespace().join(&joint))
    };
    let table = |marks| plain.lines().map(|line| row(line, marks)).collect_vec();
    let with_fourth =
        |text: &str, line: &str| text.lines().enumerate().map(|(at, own)| if at == 3 { line } else { own }).join("\n");
    let markdown = table(["| ", " | ", " |"]);
    let html = table(["<TR>\n<td class=\"a\">", "</td><td>", "</td></tr>"]).join("\n").replace('×', "&times;");
    let spaced = plain.chars().map(|c| if c.is_alphabetic() { format!("{c} ") } else { c.to_string() }).join("");
    for text in [
        with_fourth(&plain, "----------------"),
        with_fourth(&plain, "---   --   ----"),
        with_fourth(&plain, "-----"),
        with_fourth(&plain, "═══════════════"),
        format!("==========\n{plain}\n=========="),
        format!("```\n{plain}\n```"),
        format!("{}\n|---|:-:|---|---|---|\n{}", markdown[0], markdown[1..].join("\n")),
        markdown.join("\n+-----+---+----+---+------+\n"),
        format!("<table border=1>{html}</table>"),
        plain.replace('+', "＋").replace("hdc", "h\u{ad}dc"),
        spaced,
    ] {
        let read = read_cryptarithm_with_warnings(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!((read.value, read.warnings), (read_cryptarithm(&plain).unwrap(), Vec::new()), "{text}");
    }
    let diagonals = PAPER_3X3_DIAGONALS.lines().skip(1).join("\n");
    assert_eq!(read_puzzle(&with_fourth(&diagonals, "-----------")), read_puzzle(&diagonals));
    let among_text =
        read_any_puzzle(&format!("Week 3\nFind a, b - and the rest!\n{plain}\nSend it in by Friday.")).unwrap();
    assert_eq!((among_text.value, among_text.warnings.len()), (read_puzzle(&plain).unwrap().into(), 3));
}

#[test]
fn a_cryptarithm_is_written_and_read_back_in_every_format() {
    let texts = [
        "title: A \\# sum\nauthor: Me\nSEND + MORE = MONEY",
        "√ΑΒ = Γ^Δ; Α < 7",
        "BA\nAA)DEDF\nDBA\nFEF\nFGB\nC",
        PAPER_3X3,
    ];
    let puzzles = texts.map(|text| read_any_puzzle(text).unwrap().value).to_vec();
    for format in [Format::Text, Format::Json, Format::Latex, Format::Link] {
        let document = export_with(puzzles.clone(), format, &ExportOptions::default()).unwrap();
        assert_eq!(read_any_puzzles(&document).unwrap().value, puzzles, "{document}");
    }
    let typed = format!("title: One\n{}\ntitle: Two\n{MONEY}", texts[2]);
    assert_eq!(read_any_puzzles(&typed).unwrap().value.len(), 2);
    for stored in [
        include_str!("../fixtures/cryptarithm-v2.txt"),
        include_str!("../fixtures/cryptarithm-v1.json"),
        include_str!("../fixtures/cryptarithm-link-v1.txt"),
    ] {
        assert_eq!(read_any_puzzle(stored).unwrap().value, puzzles[0]);
    }
    // The rules of a written calculation are its only paths.
    let rules = |index: usize| {
        export_with(vec![puzzles[index].clone()], Format::Svg, &ExportOptions::default())
            .unwrap()
            .matches("<path")
            .count()
    };
    assert_eq!([0, 1, 2].map(rules), [1, 0, 3]);
}

/// Whether the digits are among the solutions of the text in letters, which is drawn with this many rules.
fn check_written(digits: &str, rules: usize) -> Result<(), TestCaseError> {
    let letter = |digit: u32| char::from_digit(digit + 10, 36).unwrap();
    let text: String = digits.chars().map(|c| c.to_digit(10).map_or(c, letter)).collect();
    let planted: Solution =
        digits.chars().filter_map(|c| c.to_digit(10)).map(|digit| (letter(digit), digit as u8)).collect();
    let puzzle = read_any_puzzle(&text).map_err(|error| TestCaseError::fail(format!("{error}\n{digits}")))?.value;
    prop_assert_eq!(puzzle.with_givens(&planted).cryptarithm().verify().count, 1, "\n{}", digits);
    let picture = export_with(vec![puzzle], Format::Svg, &ExportOptions::default()).unwrap();
    prop_assert_eq!(picture.matches("<path").count(), rules, "\n{}", digits);
    Ok(())
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_long_multiplication_is_read(top in 11..9999_u32, by in 11..9999_u32, is_padded: bool) {
        let digits = by.to_string().chars().rev().filter_map(|c| c.to_digit(10)).collect_vec();
        prop_assume!(digits.iter().filter(|&&digit| digit > 0).count() > 1 && top % 10 != 0);
        let rows = digits.iter().enumerate().filter(|pair| *pair.1 > 0).map(|(shift, digit)| {
            format!("{:>10}", format!("{}{}", top * digit, if is_padded { "0" } else { " " }.repeat(shift)))
        });
        check_written(&format!("{top:>10}\n×{by:>9}\n----------\n{}\n----------\n{:>10}", rows.format("\n"), top * by), 2)?;
    }

    #[test]
    fn any_long_division_is_read(divisor in 2..400_u32, quotient in 11..9999_u32, rest in 0..400_u32) {
        let dividend = (divisor * quotient + rest % divisor).to_string();
        let (mut rows, mut part, mut steps) = (Vec::new(), 0, 0);
        for (column, digit) in dividend.chars().enumerate() {
            part = 10 * part + digit.to_digit(10).unwrap();
            if part >= divisor {
                let shown = [part, part / divisor * divisor].map(|row| format!("{row:>0$}", column + 5));
                rows.extend(shown.into_iter().skip(usize::from(steps == 0)));
                (part, steps) = (part % divisor, steps + 1);
            }
        }
        let width = dividend.len() + 4;
        check_written(&format!("{quotient:>width$}\n{divisor:>3}){dividend}\n{}\n{part:>width$}", rows.join("\n")), steps + 1)?;
    }
}

#[test]
fn a_dash_that_makes_a_proper_puzzle_stays_a_minus() {
    assert_eq!(solved("- A + 20 = 13"), solved("A = 7"));
    assert!(reading("- A + 20 = 13").1.contains("read as a minus"));
}

#[test]
fn a_rule_alone_is_no_puzzle() {
    for text in ["~", "---", "title: Empty\n____"] {
        assert!(calcrostic::format::read_any_puzzle(text).is_err(), "{text}");
    }
}
