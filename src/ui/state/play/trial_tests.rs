//! The student's own suppositions, and the table that hints begin.

use super::tests::Tab;
use super::{Action, Help};
use crate::deduce::{Attempt, Hint};
use crate::format::read_any_puzzle;
use crate::ui::state::library::tests::Browser;
use crate::ui::state::route::Source;

const SQUARES: &str = "a * a = bc; b + c = d; d + a = bb";

impl Tab {
    fn on(browser: &Browser, text: &str) -> Self {
        Self::open(browser, Source::Stored(browser.tab().add_puzzle(read_any_puzzle(text).unwrap().value, None)))
    }

    fn suppose(&mut self, letter: char, digit: u8) -> &mut Self {
        self.act(Action::ToggleSuppose).enter(letter, digit)
    }

    fn attempt(&self) -> &Attempt {
        &self.play.snapshot().unwrap().attempt
    }

    fn take_hint(&mut self) -> &mut Self {
        (0..4).fold(self, |tab, _| tab.act(Action::Hint))
    }
}

#[test]
fn trials_nest_and_are_kept_or_taken_back() {
    let mut tab = Tab::on(&Browser::default(), SQUARES);
    tab.enter('b', 1).suppose('a', 4).act(Action::Strike('d', 0)).suppose('c', 6).enter('d', 7);
    assert!(tab.play.is_solved() && tab.play.supposed().is_empty());
    assert_eq!(tab.act(Action::Undo).play.supposed(), ['a', 'c']);
    assert_eq!(tab.act(Action::TakeBackTrial).entries(), [('a', 4), ('b', 1)].into());
    assert!(tab.attempt().is_struck('d', 0) && tab.attempt().known.is_empty());
    assert_eq!(tab.act(Action::Undo).act(Action::KeepTrial).play.supposed(), ['a', 'c']);
    assert_eq!((tab.act(Action::KeepTrial).play.supposed(), tab.entries().len()), (Vec::new(), 3));
}

#[test]
fn a_refuted_digit_is_struck_with_its_reason_until_the_mark_is_removed() {
    let browser = Browser::default();
    Tab::on(&browser, SQUARES).suppose('a', 7).enter('b', 4).enter('c', 9).enter('d', 3);
    let mut tab = Tab::open(&browser, Source::Latest);
    assert!(tab.act(Action::TakeBackTrial).entries().is_empty() && tab.attempt().is_struck('a', 7));
    assert_eq!(tab.attempt().known[0].text, "a is not 7: that made a line false. Equation 2: 4 + 9 = 3.");
    tab.suppose('a', 5).enter('c', 5).act(Action::TakeBackTrial);
    assert_eq!(tab.attempt().known[1].text, "a is not 5: that gave a and c the same digit.");
    assert_eq!(tab.act(Action::Strike('a', 7)).attempt().known.len(), 1);
}

#[test]
fn a_line_that_was_false_before_refutes_nothing() {
    let mut tab = Tab::on(&Browser::default(), SQUARES);
    tab.enter('b', 1).enter('c', 2).enter('d', 5).suppose('a', 6);
    assert!(tab.play.refutation().unwrap().contains("Equation 1"));
    let mut tab = Tab::on(&Browser::default(), "a + a = b; c * c = d; b + d = ca");
    assert_eq!(tab.enter('a', 1).enter('b', 3).suppose('c', 2).play.refutation(), None);
}

#[test]
fn changing_a_supposed_digit_takes_back_what_followed() {
    let mut tab = Tab::on(&Browser::default(), SQUARES);
    assert_eq!(tab.suppose('a', 7).suppose('b', 4).enter('c', 9).enter('a', 8).entries(), [('a', 8)].into());
    assert_eq!(tab.enter('b', 6).act(Action::Select('a')).act(Action::Erase).attempt(), &Attempt::default());
}

#[test]
fn a_hints_table_stays_and_hints_go_on_from_the_rows_that_are_left() {
    let mut tab = Tab::on(&Browser::default(), "CROSS + ROADS = DANGER");
    while tab.attempt().cases.is_none() {
        tab.take_hint();
    }
    let rows = tab.attempt().cases.as_ref().unwrap().rows.len();
    (0..rows).for_each(|row| _ = tab.act(Action::StrikeCase(row)));
    assert!(matches!(tab.act(Action::Hint).play.help, Some(Help::Hint { hint: Hint::WrongCase(_), .. })));
    assert_eq!(tab.act(Action::Hint).attempt().cases.as_ref().unwrap().struck.len(), rows - 1);
    tab.take_hint();
    assert_eq!((&tab.attempt().cases, tab.entries()[&'s']), (&None, 3));
}

#[test]
fn a_stored_trial_and_a_stored_table_open() {
    let browser = Browser::default();
    browser.tab().restore(include_str!("../../../../tests/fixtures/backup-trial-v1.json")).unwrap();
    let mut tab = Tab::open(&browser, Source::Stored("with-trial".to_owned()));
    assert_eq!(tab.play.supposed(), ['r', 's']);
    let cases = tab.act(Action::TakeBackTrial).attempt().cases.clone().unwrap();
    assert_eq!((tab.entries(), cases.rows.len(), cases.struck.len()), ([('d', 1)].into(), 3, 1));
}
