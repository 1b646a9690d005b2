//! The play page, driven by actions, with the worker's part done on the spot.

use super::{Action, Date, Help, Play, TUTORIAL, Truth, stock};
use crate::deduce::Hint;
use crate::format::{Format, export, read_puzzle};
use crate::generate::Request;
use crate::language::{Catalogue, Language};
use crate::puzzle::{Position, Solution};
use crate::ui::state::library::Library;
use crate::ui::state::library::tests::{Browser, papers_puzzle, work};
use crate::ui::state::route::{Route, Source};
use crate::ui::state::{Reducer, language};

pub(super) const TODAY: Date = Date { year: 2027, month: 1, day: 4 };

pub(super) struct Tab {
    pub play: Play,
    pub library: Library,
}

impl Tab {
    pub fn open(browser: &Browser, source: Source) -> Self {
        let mut tab = Self { play: Play::default(), library: browser.tab() };
        tab.act(Action::Open { source, today: TODAY });
        tab
    }

    pub fn reload(&mut self, source: Source) -> &mut Self {
        self.play.bookmark(&mut self.library);
        self.play = Play::default();
        self.act(Action::Open { source, today: TODAY })
    }

    fn on_papers_puzzle(browser: &Browser) -> Self {
        Self::open(browser, Source::Stored(browser.tab().add_saved_puzzle(papers_puzzle(), String::new())))
    }

    pub fn act(&mut self, action: Action) -> &mut Self {
        self.play.apply(action, &mut self.library);
        while let Some(task) = self.play.tasks().pop() {
            self.play.deliver(&task, work(&task), &mut self.library);
        }
        self
    }

    pub fn enter(&mut self, letter: char, digit: u8) -> &mut Self {
        self.act(Action::Select(letter)).act(Action::Digit(digit))
    }

    pub fn entries(&self) -> Solution {
        self.play.snapshot().unwrap().attempt.entries.clone()
    }
}

#[test]
fn lines_are_judged_and_announced() {
    let mut tab = Tab::on_papers_puzzle(&Browser::default());
    tab.enter('c', 2).enter('d', 7).enter('h', 9).enter('k', 4);
    assert_eq!(tab.play.announcement, "K is 4. Column 2: 27 divided by 9 equals 4. False: the left side comes to 3.");
    assert_eq!(tab.enter('k', 3).play.progress.as_ref().unwrap().truths[4], Truth::True);
    assert_eq!(tab.enter('a', 3).play.progress.as_ref().unwrap().clashes, ['a', 'k']);
    assert_eq!(tab.enter('a', 0).play.progress.as_ref().unwrap().truths[0], Truth::StartsWithZero);
}

#[test]
fn restart_and_a_new_puzzle_can_be_undone() {
    let browser = Browser::default();
    let mut tab = Tab::on_papers_puzzle(&browser);
    tab.enter('e', 1).act(Action::Restart).act(Action::New { request: Request::default(), seed: 1 });
    assert_eq!(tab.play.current.as_ref().unwrap().puzzle.as_board().unwrap().board().frame().size(), 7);
    assert_eq!(tab.act(Action::Undo).play.current.as_ref().unwrap().puzzle, papers_puzzle().puzzle);
    assert_eq!(tab.act(Action::Undo).entries(), [('e', 1)].into());
    assert_eq!(Tab::open(&browser, Source::Latest).entries(), [('e', 1)].into());
    assert_eq!(
        tab.act(Action::Redo)
            .act(Action::Redo)
            .play
            .current
            .as_ref()
            .unwrap()
            .puzzle
            .as_board()
            .unwrap()
            .board()
            .frame()
            .size(),
        7
    );
}

#[test]
fn two_tabs_add_to_each_other() {
    let browser = Browser::default();
    let (mut first, mut second) = (Tab::on_papers_puzzle(&browser), Tab::on_papers_puzzle(&browser));
    first.enter('e', 1);
    second.enter('g', 0);
    assert_eq!(first.enter('h', 9).entries(), [('e', 1), ('g', 0), ('h', 9)].into());
}

#[test]
fn a_puzzle_deleted_elsewhere_comes_back_with_the_next_move() {
    let browser = Browser::default();
    let mut tab = Tab::on_papers_puzzle(&browser);
    tab.enter('e', 1);
    browser.records.items.borrow_mut().clear();
    tab.enter('g', 0);
    assert_eq!(Tab::open(&browser, Source::Latest).entries().len(), 2);
}

#[test]
fn hints_name_a_mistake_first_and_then_lead_to_the_end() {
    let mut tab = Tab::on_papers_puzzle(&Browser::default());
    tab.enter('e', 7).act(Action::Hint);
    assert!(matches!(&tab.play.help, Some(Help::Hint { hint: Hint::WrongEntries(letters), .. }) if letters == &['e']));
    for _ in 0..400 {
        tab.act(Action::Hint);
    }
    assert!(tab.play.is_solved());
}

#[test]
fn the_daily_puzzle_is_the_same_for_everyone_and_resumes() {
    let browser = Browser::default();
    let mut tab = Tab::open(&browser, Source::Latest);
    let puzzle = tab.enter('a', 1).play.current.as_ref().unwrap().puzzle.clone();
    assert_eq!(puzzle.title(), "Daily puzzle, 4 January 2027");
    assert_eq!(Tab::open(&Browser::default(), Source::Daily).play.current.unwrap().puzzle, puzzle);
    assert_eq!(Tab::open(&browser, Source::Daily).entries(), [('a', 1)].into());
}

#[test]
fn the_daily_puzzle_is_found_by_its_date_and_not_by_its_title() {
    let browser = Browser::default();
    let mut namesake = papers_puzzle().puzzle;
    namesake = namesake.credited(&stock::daily_title(TODAY), "");
    browser.tab().add_puzzle(namesake.clone(), None);
    let mut tab = Tab::open(&browser, Source::Daily);
    assert_ne!(tab.play.current.as_ref().unwrap().puzzle, namesake);

    let key = tab.enter('a', 1).play.snapshot().unwrap().key.clone();
    tab.library.update_puzzle(&key, |saved| saved.puzzle = saved.puzzle.clone().credited("Grille du jour", ""));
    assert_eq!(Tab::open(&browser, Source::Daily).entries(), [('a', 1)].into());
}

#[test]
fn daily_puzzles_resume_with_and_without_a_stored_origin() {
    let browser = Browser::default();
    browser.tab().restore(include_str!("../../../../tests/fixtures/backup-daily-v1.json")).unwrap();
    let mut tab = Tab::open(&browser, Source::Daily);
    assert_eq!(tab.entries(), [('e', 1)].into());
    assert_eq!(
        tab.act(Action::Open { source: Source::Daily, today: Date { day: 5, ..TODAY } }).entries(),
        [('g', 0)].into()
    );
}

#[test]
fn following_the_coach_solves_the_first_puzzle() {
    let mut tab = Tab::open(&Browser::default(), Source::Tutorial);
    for (number, step) in TUTORIAL.iter().enumerate() {
        assert_eq!((tab.play.tutorial, tab.play.lines_at_hand()), (Some(number), step.lines));
        for &(letter, digit) in step.digits {
            tab.enter(letter, digit);
        }
        if step.digits.is_empty() {
            tab.act(Action::NextInTutorial);
        }
    }
    assert!(tab.play.is_solved() && tab.play.current.unwrap().puzzle.cryptarithm().verify().is_unique());
}

fn link_to(text: &str) -> String {
    export(&[(read_puzzle(text).unwrap(), None)], Format::Link, "").trim_end().to_owned()
}

const AMBIGUOUS: &str = "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de";

#[test]
fn a_link_is_playable_before_the_engine_answers_and_is_graded_afterwards() {
    let mut tab = Tab { play: Play::default(), library: Browser::default().tab() };
    let link = link_to(include_str!("../../../../puzzles/paper-3x3.puzzle"));
    for action in [Action::Open { source: Source::Link(link), today: TODAY }, Action::Select('e'), Action::Digit(1)] {
        tab.play.apply(action, &mut tab.library);
    }
    assert_eq!((tab.entries(), tab.play.address()), ([('e', 1)].into(), None));
    tab.act(Action::Refresh);
    assert!(tab.play.current.as_ref().unwrap().level.is_some() && tab.play.address().is_some());
    assert_eq!(tab.entries(), [('e', 1)].into());
}

#[test]
fn a_link_that_cannot_be_played_goes_to_the_open_page_and_leaves_no_record() {
    let digits = link_to("1 + 2 = 3\n+ + +\n2 + 1 = 3\n= = =\n3 + 3 = 6");
    for link in [link_to(AMBIGUOUS), digits, "#/p/1.eJ".to_owned(), "#/p/2.eJ".to_owned()] {
        let tab = Tab::open(&Browser::default(), Source::Link(link.clone()));
        let destination = tab.play.destination.unwrap();
        assert_eq!(Route::parse(&destination.to_string()), Route::Open(Some(link)));
        assert!(tab.library.list().is_empty());
    }
}

#[test]
fn digits_entered_before_a_link_is_refused_are_kept() {
    let mut tab = Tab { play: Play::default(), library: Browser::default().tab() };
    tab.play.apply(Action::Open { source: Source::Link(link_to(AMBIGUOUS)), today: TODAY }, &mut tab.library);
    tab.act(Action::Digit(4));
    assert!(tab.play.destination.is_some());
    assert_eq!(tab.library.puzzle(&tab.library.list()[0].0).unwrap().attempt.entries, [('a', 4)].into());
}

#[test]
fn undo_and_redo_reach_across_a_reload() {
    let mut tab = Tab::on_papers_puzzle(&Browser::default());
    tab.enter('e', 1).enter('g', 0).enter('h', 9).act(Action::Undo).reload(Source::Latest);
    assert_eq!(tab.act(Action::Undo).entries(), [('e', 1)].into());
    assert_eq!(tab.act(Action::Redo).act(Action::Redo).entries().len(), 3);
}

#[test]
fn the_tutorial_keeps_its_place_until_it_is_asked_for_anew() {
    let browser = Browser::default();
    let mut tab = Tab::open(&browser, Source::Tutorial);
    tab.act(Action::NextInTutorial).enter('c', 1).reload(Source::Tutorial);
    assert_eq!((tab.play.tutorial, tab.entries()), (Some(2), [('c', 1)].into()));
    assert_eq!(Tab::open(&browser, Source::Tutorial).play.tutorial, Some(2));

    tab.enter('f', 2).enter('e', 4).act(Action::NextInTutorial).enter('a', 0).enter('d', 6).enter('b', 8);
    assert_eq!(tab.reload(Source::Tutorial).play.tutorial, Some(TUTORIAL.len() - 1));
    tab.act(Action::Open { source: Source::Tutorial, today: TODAY });
    assert_eq!((tab.play.tutorial, tab.entries().len()), (Some(0), 0));
}

#[test]
fn the_walkthrough_goes_both_ways_on_the_board_and_leaves_the_work_alone() {
    let mut tab = Tab::on_papers_puzzle(&Browser::default());
    tab.enter('a', 9).act(Action::Walkthrough).act(Action::Advance(-1));
    let shown = |tab: &Tab| tab.play.shown().map(|(attempt, progress)| (attempt.clone(), progress.is_solved)).unwrap();
    let (first, count) = (shown(&tab), tab.play.walkthrough.as_ref().unwrap().steps.len());
    (0..count + 2).for_each(|_| _ = tab.act(Action::Advance(1)));
    assert!(shown(&tab).1 && !first.1 && !tab.play.is_solved());
    (1..count).for_each(|_| _ = tab.act(Action::Advance(-1)));
    assert_eq!(shown(&tab), first);
    assert_eq!(shown(tab.act(Action::DismissHelp)).0.entries, [('a', 9)].into());
}

#[test]
fn a_tap_picks_a_line_and_a_second_tap_the_diagonal_that_crosses_it() {
    let mut tab = Tab::open(&Browser::default(), Source::Daily);
    let mut tap = |row, column| tab.act(Action::Tap(Position { row, column })).play.line.unwrap();
    assert_eq!([tap(2, 0), tap(1, 0), tap(2, 0), tap(1, 1), tap(1, 3)], [1, 3, 3, 6, 7]);
    let seven = Request { size: Some(7), ..Request::default() };
    tab.act(Action::New { request: seven, seed: 1 });
    let lines = [0, 1, 2].map(|_| tab.act(Action::Tap(Position { row: 1, column: 1 })).play.line);
    assert!(lines[0] != lines[1] && lines[0] == lines[2]);
}

#[test]
fn a_walkthrough_that_comes_after_its_puzzle_has_gone_is_not_shown() {
    let mut tab = Tab::on_papers_puzzle(&Browser::default());
    tab.act(Action::Open { source: Source::Tutorial, today: TODAY });
    tab.play.apply(Action::Walkthrough, &mut tab.library);
    assert!(tab.act(Action::Undo).play.walkthrough.is_none());
}

#[test]
fn digits_in_the_tutorial_stay_although_no_place_was_stored() {
    let browser = Browser::default();
    let mut library = browser.tab();
    let key = library.add_puzzle(super::tutorial::puzzle(), None);
    library.update_puzzle(&key, |saved| saved.attempt.entries = [('c', 6)].into());
    assert_eq!(Tab::open(&browser, Source::Tutorial).entries(), [('c', 6)].into());
}

#[test]
fn a_cryptarithm_is_played_from_a_link_to_the_end_by_hints() {
    let puzzle = crate::format::read_any_puzzle("BA\nAA)DEDF\nDBA\nFEF\nFGB\nC").unwrap().value;
    let link = crate::engine::export_with(vec![puzzle], Format::Link, &Default::default()).unwrap();
    let mut tab = Tab::open(&Browser::default(), Source::Link(link.trim().to_owned()));
    assert!(tab.play.current.as_ref().unwrap().level.is_some());
    assert_eq!(tab.enter('a', 0).play.progress.as_ref().unwrap().truths[0], Truth::StartsWithZero);
    assert_eq!(tab.enter('a', 4).enter('b', 6).enter('d', 3).play.progress.as_ref().unwrap().truths[0], Truth::Unmet);
    assert!((0..400).any(|_| tab.act(Action::Hint).play.is_solved()));
    assert_eq!(tab.entries().into_values().collect::<Vec<_>>(), [4, 6, 5, 2, 8, 1, 7]);
}

#[test]
fn only_the_best_value_solves_a_puzzle_that_asks_for_it() {
    let puzzle = crate::format::read_any_puzzle("AB + BA = CC\nMake AB as large as possible.").unwrap().value;
    let link = crate::engine::export_with(vec![puzzle], Format::Link, &Default::default()).unwrap();
    let mut tab = Tab::open(&Browser::default(), Source::Link(link.trim().to_owned()));
    tab.enter('a', 1).enter('b', 2).enter('c', 3);
    assert!(tab.play.progress.as_ref().unwrap().has_better && !tab.play.is_solved());
    assert!(tab.enter('a', 8).enter('b', 1).enter('c', 9).play.is_solved());
    assert!(tab.reload(Source::Latest).play.is_solved());
}

#[test]
fn stored_facts_are_read_whole_and_hints_go_on_from_them() {
    let browser = Browser::default();
    browser.tab().restore(include_str!("../../../../tests/fixtures/backup-known-v1.json")).unwrap();
    let mut tab = Tab::open(&browser, Source::Latest);
    let known = |tab: &Tab| tab.play.snapshot().unwrap().attempt.known.clone();
    assert_eq!((known(&tab).len(), known(&tab)[0].text.as_str()), (4, "b + f = c + 10"));
    tab.act(Action::Hint);
    assert!(matches!(&tab.play.help, Some(Help::Hint { hint: Hint::Step(_), .. })));
    assert_eq!(known(tab.act(Action::Restart)), []);
    assert_eq!(known(tab.act(Action::Undo)).len(), 4);
}

#[test]
fn a_workers_failure_is_told_in_the_students_language() {
    let french = Language::named("fr").unwrap();
    language::choose(french.clone(), Catalogue::of(&french), Catalogue::of(&Language::default()));
    let browser = Browser::default();
    let key = browser.tab().add_puzzle(read_puzzle(AMBIGUOUS).unwrap().into(), None);
    let message = Tab::open(&browser, Source::Stored(key)).act(Action::Hint).play.message.clone();
    assert_eq!(message.unwrap(), "Il n’y a pas d’indice, car l’énigme a plusieurs solutions.");
}
