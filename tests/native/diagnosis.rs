//! What is said of a puzzle without a solution.

use calcrostic::format::read_any_puzzle;
use calcrostic::internal::Verifier;

use crate::support::PAPER_3X3;

#[track_caller]
fn assert_says(text: &str, parts: &[&str]) {
    let verified = Verifier::default().verify(text, read_any_puzzle(text).unwrap());
    let said = verified.warnings.join(" ");
    assert!(verified.value.count == 0 && parts.iter().all(|part| said.contains(part)), "{said}");
}

#[test]
fn a_mistyped_letter_or_operator_is_found_where_it_was_typed() {
    assert_says(&PAPER_3X3.replace("hdc", "hdk"), &["“hdc” for “hdk” (line 4, column 15)"]);
    assert_says(
        &PAPER_3X3.replace("egf ×", "egf +"),
        &["These lines clash: row 1, row 2.", "“×” for “+” (line 4, column 5)"],
    );
    assert_says("    ABA\nx    CD\n-------\n   FAEA\n  BFGG\n-------\n  BBAEC", &["“BBAEA” for “BBAEC” (line 7"]);
    assert_says("abxc + d = a", &["No single changed symbol"]);
    assert_says("abacxd + g = edbef", &["“abac×d” for “abacxd”"]);
}

#[test]
fn only_the_lines_that_clash_are_named() {
    assert_says("A + B = C; D = 9; A > C", &["These lines clash: equation 1 (A + B = C), comparison 3 (A > C)."]);
}

#[test]
fn lines_that_are_puzzles_of_their_own_are_recognised() {
    assert_says("ABCD+EEDF=ACCFG\nCCCA+BBCA=EADBF", &["read as one puzzle", "verify --each"]);
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    assert_says(&format!("{} = ab", ["abcdefghij"; 300].join(" + ")), &["cut short"]);
}
