//! The workbench, with the worker's side done on the spot.

use super::{Action, Workbench};
use crate::engine::EventKind;
use crate::engine::steering::Answer;
use crate::format::{Move, Setup};
use crate::ui::state::Reducer;
use crate::ui::state::draft::Draft;
use crate::ui::state::library::Library;
use crate::ui::state::library::tests::{Browser, replies};
use crate::ui::state::studio::Studio;

const RUN: Action = Action::Run(usize::MAX);

struct Tab {
    workbench: Workbench,
    library: Library,
}

impl Tab {
    fn open(key: Option<String>, browser: &Browser) -> Self {
        let mut tab = Self { workbench: Workbench::open(key, &browser.tab()), library: browser.tab() };
        tab.wait();
        tab
    }

    fn wait(&mut self) {
        while let Some(task) = self.workbench.tasks().first() {
            self.workbench.apply(Action::Replies(task.ticket, replies(task)), &mut self.library);
        }
    }

    fn act(&mut self, actions: impl IntoIterator<Item = Action>) {
        for action in actions {
            self.workbench.apply(action, &mut self.library);
            self.wait();
        }
    }

    fn methods(&self) -> Vec<u8> {
        let events = self.workbench.work().log.events.iter();
        events
            .filter_map(
                |event| if let EventKind::Split(splitting) = &event.kind { Some(splitting.method) } else { None },
            )
            .collect()
    }
}

fn split(step: u16) -> Action {
    Action::Make(Move { equation: Some(1), unknown: Some("x".to_owned()), ..Move::new(String::new(), Some(step)) })
}

#[test]
fn another_way_replaces_what_followed_and_undo_brings_it_back() {
    let mut tab = Tab::open(None, &Browser::default());
    tab.act([RUN]);
    assert!(tab.workbench.pause.as_ref().unwrap().starts_with("Stopped in case 1."));
    let stop = tab.workbench.focus().unwrap();
    let Some(Answer::Inspected(case)) = tab.workbench.inspection.answer.as_deref() else { panic!("not inspected") };
    assert_eq!((case.candidates.len(), &case.equations[0].degrees[..]), (3, &[2, 2, 3][..]));

    tab.act([split(90), RUN]);
    let first_way = tab.workbench.work().clone();
    assert!(tab.methods() == [2] && tab.workbench.families.answer.is_some() && first_way.log.open().count() == 0);
    tab.act([Action::Select(stop), Action::Make(Move::new(String::new(), Some(20)))]);
    assert!(tab.workbench.message.as_ref().unwrap().contains("does not apply") && *tab.workbench.work() == first_way);
    tab.act([split(91)]);
    assert_eq!((tab.methods(), tab.workbench.work().log.open().count()), (vec![3], 2));
    tab.act([Action::Undo]);
    assert!(*tab.workbench.work() == first_way);
    tab.act([Action::Select(stop), Action::GoBack]);
    assert_eq!(tab.workbench.work().log.events.len(), stop + 1);
}

#[test]
fn a_run_is_kept_and_replayed_and_two_tabs_lose_nothing() {
    let browser = Browser::default();
    let mut first = Tab::open(None, &browser);
    assert!(browser.records.items.borrow().is_empty());
    first.act([RUN, split(91), Action::OpenCase("1.2".to_owned()), RUN]);
    let mut second = Tab::open(None, &browser);
    assert_eq!(second.workbench.work().log.events, first.workbench.work().log.events);

    first.act([Action::Make(Move::giving_up(String::new(), "no time".to_owned())), RUN]);
    second.act([Action::Select(0), Action::GoBack]);
    assert_eq!(first.library.list().len(), 2);
    let reopened = Tab::open(first.workbench.kept.clone().map(|kept| kept.0), &browser);
    assert_eq!(reopened.workbench.saved_run(), first.workbench.saved_run());

    let setup = Setup { problem: "x +".into(), ..first.workbench.work().setup.clone() };
    first.act([Action::Setup(setup)]);
    assert!(first.workbench.message.as_ref().unwrap().starts_with("line 1, column 4"));
    assert_eq!(first.library.list().len(), 3);
}

#[test]
fn a_cancelled_run_keeps_its_events_and_goes_on() {
    let mut whole = Tab::open(None, &Browser::default());
    whole.act([Action::Example(3), RUN]);
    let mut tab = Tab::open(None, &Browser::default());
    tab.act([Action::Example(3)]);
    tab.workbench.apply(RUN, &mut tab.library);
    let task = tab.workbench.tasks().remove(0);
    let mut early = replies(&task);
    let late = early.split_off(9);
    tab.workbench.apply(Action::Replies(task.ticket, early), &mut tab.library);
    tab.act([Action::Cancel, Action::Replies(task.ticket, late)]);
    assert_eq!(tab.workbench.work().log.events.len(), 10);
    tab.act([RUN]);
    assert_eq!(tab.workbench.work().log.events, whole.workbench.work().log.events);
    assert!(tab.workbench.work().is_exhaustive());
}

#[test]
fn a_drafts_grid_comes_in_and_a_family_goes_back() {
    let browser = Browser::default();
    let draft = Draft { strategy: crate::solver::Strategy::General, ..Draft::default() };
    let mut tab = Tab::open(Some(browser.tab().add_draft(&draft)), &browser);
    tab.act([RUN]);
    let case = tab.workbench.work().finds().next().unwrap().case.clone();
    tab.act([Action::ToStudio(case)]);
    let Some(crate::ui::state::route::Route::Studio(place)) = tab.workbench.destination else {
        panic!("it went nowhere")
    };
    assert_eq!(Studio::open(place, 0, &mut browser.tab()).family().unwrap().free().len(), 13);
}

#[test]
fn a_backup_with_a_run_of_the_first_version_opens() {
    let browser = Browser::default();
    browser.tab().restore(include_str!("../../../../tests/fixtures/backup-run-v1.json")).unwrap();
    let tab = Tab::open(None, &browser);
    assert_eq!((&tab.workbench.message, tab.methods()), (&None, vec![2]));
}
