//! Daily puzzles, lessons and sets, and the student's record of them.

use itertools::Itertools;

use super::tests::{TODAY, Tab};
use super::{Action, Date, Help, Standing, stock};
use crate::deduce::lessons::named_by_hints;
use crate::deduce::{Hint, LESSONS, demand};
use crate::engine::export_with;
use crate::format::{ExportOptions, Format, read_any_puzzle};
use crate::generate::up_to_renaming;
use crate::language::{Catalogue, Language};
use crate::puzzle::AnyPuzzle;
use crate::ui::state::language::choose;
use crate::ui::state::learn::StudentRecord;
use crate::ui::state::library::tests::Browser;
use crate::ui::state::library::{Origin, SeriesName};
use crate::ui::state::route::{Route, Source};

impl Tab {
    fn puzzle(&self) -> AnyPuzzle {
        self.play.current.as_ref().unwrap().puzzle.clone()
    }

    fn solve(&mut self) -> &mut Self {
        for (letter, digit) in self.puzzle().cryptarithm().verify().solutions.remove(0) {
            self.enter(letter, digit);
        }
        self
    }

    fn go(&mut self, source: Source) -> &mut Self {
        self.act(Action::Open { source, today: TODAY })
    }

    fn standings(&self) -> Vec<Standing> {
        self.play.series.as_ref().unwrap().0.standings.clone()
    }
}

fn days(year: u32) -> impl Iterator<Item = Date> {
    let months = (1..=12).map(move |month| Date { year, month, day: 1 });
    months.flat_map(|first| (1..=first.days_in_month()).map(move |day| Date { day, ..first }))
}

fn set_link(texts: &[&str], hides_hints: bool) -> Source {
    let puzzles = texts.iter().map(|text| read_any_puzzle(text).unwrap().value).collect();
    let options = ExportOptions { title: "Round 1".to_owned(), hides_hints, ..ExportOptions::default() };
    Source::Link(export_with(puzzles, Format::SetLink, &options).unwrap().trim().to_owned())
}

const TWO_SUMS: [&str; 2] = ["SEND + MORE = MONEY", "BASE + BALL = GAMES"];

#[test]
fn a_year_of_daily_puzzles_is_unique_and_different_and_has_its_levels() {
    let year = days(2027).take(364).map(stock::daily).collect_vec();
    assert!(year.iter().map(|one| up_to_renaming(one.puzzle.as_board().unwrap())).all_unique());
    for (one, day) in year.iter().zip(days(2027)) {
        let (conditions, level) = (one.puzzle.cryptarithm(), one.level.unwrap());
        assert!(conditions.verify().is_unique(), "{day}");
        assert_eq!(demand(&conditions, Some(level)).level, level, "{day}");
    }
    // Or else the work on a puzzle would come back with it a year later.
    let boards = (2026..2032).flat_map(days).map(|day| stock::daily(day).puzzle.credited("", ""));
    assert!(boards.map(|puzzle| crate::format::write_any_puzzle(&puzzle)).all_unique());
}

#[test]
fn the_hints_of_each_practice_puzzle_name_its_technique_and_no_later_one() {
    for technique in LESSONS {
        let puzzles = stock::practice(technique.name());
        assert!(puzzles.len() >= 2, "{technique:?}");
        for one in puzzles {
            assert_eq!(named_by_hints(&one.puzzle.cryptarithm()), Some(technique));
        }
    }
}

#[test]
fn the_lesson_on_tables_has_sums_of_words() {
    assert!(stock::practice("cases").iter().any(|one| one.puzzle.as_board().is_none()));
}

#[test]
fn practice_of_an_earlier_stock_still_counts() {
    let (lesson, mut tab) =
        (SeriesName::Lesson("carries".to_owned()), Tab::open(&Browser::default(), Source::Tutorial));
    let key = tab.solve().play.snapshot().unwrap().key.clone();
    tab.library.update_puzzle(&key, |saved| saved.series = Some(lesson.clone()));
    let standings = tab.go(Source::Series(lesson, None)).standings();
    assert_eq!(standings[stock::practice("carries").len()..], [Standing::Solved]);
}

#[test]
fn past_days_are_played_and_recorded_and_days_to_come_are_not() {
    let (past, coming) = (Date { day: 2, ..TODAY }, Date { day: 5, ..TODAY });
    let mut tab = Tab::open(&Browser::default(), Source::Day(coming));
    assert_eq!((tab.play.message.as_deref(), tab.library.list().len()), (Some("That day has not come yet."), 0));
    tab.go(Source::Day(past)).solve().act(Action::Restart).go(Source::Daily).enter('a', 1);
    let record = StudentRecord::read(&tab.library);
    assert_eq!(record.days, [(past, Standing::Solved), (TODAY, Standing::Begun)].into());
    assert_eq!(record.solved, [0, 0, 0, 1]);
}

#[test]
fn a_daily_puzzle_that_was_begun_stays_whatever_the_stock_has() {
    let browser = Browser::default();
    let mut tab = Tab::open(&browser, Source::Tutorial);
    let key = tab.enter('c', 1).play.snapshot().unwrap().key.clone();
    tab.library.update_puzzle(&key, |saved| saved.origin = Origin::Daily(TODAY));
    assert_eq!(Tab::open(&browser, Source::Day(TODAY)).puzzle(), tab.puzzle());
}

#[test]
fn three_practice_puzzles_lead_to_the_next_lesson() {
    let lesson = |index: usize| SeriesName::Lesson(LESSONS[index].name().to_owned());
    let mut tab = Tab::open(&Browser::default(), Source::Tutorial);
    for number in 1..=3 {
        assert_eq!(StudentRecord::read(&tab.library).next_lesson().unwrap().name, lesson(0));
        let address = tab.go(Source::Series(lesson(0), None)).solve().play.address().unwrap();
        assert_eq!(address.to_string(), format!("#/learn/few-open-letters/{number}"));
    }
    assert_eq!(StudentRecord::read(&tab.library).next_lesson().unwrap().name, lesson(1));
}

#[test]
fn a_set_goes_on_at_its_first_unsolved_puzzle_however_it_is_reached() {
    let browser = Browser::default();
    let mut tab = Tab::open(&browser, set_link(&TWO_SUMS, false));
    assert_eq!(tab.solve().standings(), [Standing::Solved, Standing::New]);
    let mut again = Tab::open(&browser, set_link(&TWO_SUMS, false));
    assert_eq!(again.enter('g', 1).standings(), [Standing::Solved, Standing::Begun]);
    let address = again.play.address().unwrap();
    assert_eq!(Route::parse(&address.to_string()), address);
    assert_eq!(Tab::open(&browser, Source::Latest).play.address(), Some(address));
    assert_eq!(StudentRecord::read(&again.library).sets.len(), 1);
}

#[test]
fn a_set_without_hints_gives_none_until_its_puzzle_is_solved() {
    let mut tab = Tab::open(&Browser::default(), set_link(&TWO_SUMS, true));
    tab.reload(Source::Latest).act(Action::Hint).act(Action::Check).act(Action::Walkthrough);
    assert!(tab.play.help.is_none() && tab.play.walkthrough.is_none());
    assert!(tab.solve().act(Action::Walkthrough).play.walkthrough.is_some());
    assert!(tab.go(Source::Daily).act(Action::Hint).play.help.is_some());
}

#[test]
fn faults_of_a_set_are_named() {
    let tab = Tab::open(&Browser::default(), set_link(&["A + B = C"], false));
    assert!(tab.play.message.unwrap().contains("exactly one solution"));
    let tab = Tab::open(&Browser::default(), Source::Series(SeriesName::Set("gone".to_owned()), Some(2)));
    assert!(tab.play.message.unwrap().contains("not in this browser’s library"));
    let Source::Link(link) = set_link(&TWO_SUMS, false) else { unreachable!() };
    let cut = link[..link.len() - 5].to_owned();
    let destination = Tab::open(&Browser::default(), Source::Link(cut.clone())).play.destination.unwrap();
    assert_eq!(Route::parse(&destination.to_string()), Route::Open(Some(cut)));
}

#[test]
fn a_stored_set_of_version_1_opens_with_its_progress() {
    let browser = Browser::default();
    browser.tab().restore(include_str!("../../../../tests/fixtures/backup-set-v1.json")).unwrap();
    let tab = Tab::open(&browser, Source::Latest);
    assert_eq!((tab.standings(), tab.play.allows_help()), (vec![Standing::Solved, Standing::Begun], false));
    assert_eq!(tab.play.series.unwrap().0.title(), "Round 1");
}

#[test]
fn hints_and_announcements_are_in_the_chosen_language() {
    let french = Language::named("fr").unwrap();
    choose(french.clone(), Catalogue::of(&french), Catalogue::of(&Language::default()));
    let mut tab = Tab::open(&Browser::default(), set_link(&TWO_SUMS, false));
    tab.act(Action::Hint);
    assert!(
        matches!(&tab.play.help, Some(Help::Hint { hint: Hint::Step(step), .. }) if step.text.contains("Donc M = 1"))
    );
    assert!(tab.solve().play.announcement.contains("calcul"), "{}", tab.play.announcement);
}
