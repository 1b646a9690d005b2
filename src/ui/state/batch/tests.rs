//! The batch page, with the workers' part done on the spot.

use super::{Action, BatchMaker, BatchSettings};
use crate::format::read_grid;
use crate::generate::{Made, Request};
use crate::jobs::Failure;
use crate::ui::state::Reducer;
use crate::ui::state::library::Library;
use crate::ui::state::library::tests::{Browser, work};
use crate::ui::state::task::Delivery;

const COUNT: usize = 9;

struct Tab {
    maker: BatchMaker,
    library: Library,
}

impl Tab {
    fn open(browser: &Browser) -> Self {
        let library = browser.reload();
        Self { maker: BatchMaker::open(3, &library), library }
    }

    fn start(browser: &Browser, request: Request) -> Self {
        let mut tab = Self::open(browser);
        tab.act(Action::Settings(BatchSettings { request, count: COUNT as u32, seed: Some(5) }));
        tab.act(Action::Start { seed: 0 });
        tab
    }

    fn act(&mut self, action: Action) -> &mut Self {
        self.maker.apply(action, &mut self.library);
        self
    }

    /// Returns the number of jobs that it took to have this many puzzles.
    fn work_until(&mut self, count: usize) -> usize {
        let mut jobs = 0;
        while self.made().len() < count {
            let task = self.maker.tasks().remove(0);
            self.maker.deliver(&task, work(&task), &mut self.library);
            jobs += 1;
        }
        jobs
    }

    fn made(&self) -> Vec<Made> {
        self.maker.started.iter().flat_map(|started| &started.made).map(|made| Made::clone(made)).collect()
    }
}

fn small() -> Request {
    Request { size: Some(4), ..Request::default() }
}

#[test]
fn a_finished_batch_is_there_after_a_reload_and_in_a_new_tab() {
    let browser = Browser::default();
    let mut tab = Tab::start(&browser, small());
    tab.work_until(COUNT);
    assert_eq!(Tab::open(&browser).made(), tab.made());
    assert_eq!(BatchMaker::open(1, &browser.tab()).started.unwrap().made.len(), COUNT);
}

#[test]
fn a_batch_that_was_left_goes_on_as_if_it_had_not_been() {
    // So few boards have these operators that some jobs repeat an earlier one.
    let grid = read_grid("4 × ? = ?\n× × ×\n? × ? = ?\n= = =\n? × ? = ?").unwrap();
    let request = Request { grid: Some(grid), max_digits: Some(2), ..Request::default() };
    let mut whole = Tab::start(&Browser::default(), request.clone());
    assert!(whole.work_until(COUNT - 1) > COUNT - 1);
    whole.work_until(COUNT);

    let browser = Browser::default();
    let mut tab = Tab::start(&browser, request);
    tab.work_until(COUNT - 1);
    tab.maker.bookmark(&mut tab.library);
    let mut reloaded = Tab::open(&browser);
    reloaded.work_until(COUNT);
    assert_eq!(reloaded.made(), whole.made());
}

#[test]
fn a_job_that_fails_stops_the_batch_and_is_never_skipped() {
    let mut whole = Tab::start(&Browser::default(), small());
    whole.work_until(COUNT);

    let mut tab = Tab::start(&Browser::default(), small());
    tab.work_until(2);
    let failure = Delivery { events: Vec::new(), end: Some(Err(Failure::verbatim("It failed."))) };
    tab.maker.deliver(&tab.maker.tasks()[1], failure, &mut tab.library);
    assert!(!tab.maker.is_working() && tab.maker.message.as_ref().unwrap().starts_with("It failed."));
    tab.act(Action::GoOn).work_until(COUNT);
    assert_eq!(tab.made(), whole.made());
}

#[test]
fn kept_puzzles_are_numbered_and_only_stored_ones_are_counted() {
    let browser = Browser::default();
    browser.records.room.set(Some(3));
    let mut tab = Tab::start(&browser, small());
    tab.work_until(COUNT);
    let message = tab.act(Action::Keep).maker.message.clone().unwrap();
    assert!(message.starts_with("Only 3 puzzles are stored.") && message.contains("other 6"), "{message}");
    assert_eq!(browser.tab().list()[0].1.as_ref().unwrap().name, "Batch 5, no. 3");
    assert!(!tab.library.survives_closing());
}

#[test]
fn a_batch_that_a_new_one_has_replaced_can_be_had_back() {
    let browser = Browser::default();
    let mut tab = Tab::start(&browser, small());
    tab.work_until(COUNT);
    let first = tab.made();
    tab.act(Action::Settings(BatchSettings { request: small(), count: 2, seed: Some(6) }));
    tab.act(Action::Start { seed: 0 }).work_until(2);
    let mut reloaded = Tab::open(&browser);
    assert_eq!(reloaded.act(Action::ShowEarlier).made(), first);
    assert_eq!(reloaded.act(Action::ShowEarlier).made(), tab.made());
}

#[test]
fn a_double_click_and_a_refused_request_lose_no_batch() {
    let browser = Browser::default();
    let small = |size| Request { size: Some(size), ..Request::default() };
    let mut batches = Vec::new();
    for size in [4, 5] {
        let mut tab = Tab::start(&browser, small(size));
        tab.work_until(1);
        tab.act(Action::Start { seed: 0 }).work_until(COUNT);
        batches.push(tab.made());
    }
    let mut tab = Tab::start(&browser, Request { max_digits: Some(0), ..small(4) });
    while let Some(task) = tab.maker.tasks().into_iter().next() {
        tab.maker.deliver(&task, work(&task), &mut tab.library);
    }
    let mut tab = Tab::open(&browser);
    for batch in batches.iter().rev() {
        assert_eq!(&tab.act(Action::ShowEarlier).made(), batch);
    }
}
