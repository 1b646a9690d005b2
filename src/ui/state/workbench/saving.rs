//! Runs in the library, and families on their way to the studio.

use std::rc::Rc;

use super::Workbench;
use super::examples::{example, stopping};
use crate::engine::EventKind;
use crate::format::{SavedRun, read_grid, write_grid};
use crate::puzzle::Grid;
use crate::ui::state::draft::{ChosenFamily, Draft};
use crate::ui::state::library::{Content, Library, Record, Slot};
use crate::ui::state::route::Route;
use crate::ui::state::stage::Stage;
use crate::ui::state::words::shape;

/// A browser has room for some megabytes, which the puzzles need too.
const LONGEST_STORED_PROBLEM: usize = 100_000;
const LONGEST_GRID: usize = 10_000;
const MOST_STORED_MOVES: usize = 5000;

/// A record, and what this tab last stored there.
#[derive(Clone)]
pub(super) struct Stored {
    pub key: String,
    pub run: Rc<SavedRun>,
}

/// The run with this key, or a new one on the draft with this key. With no key it is the latest run.
pub(super) fn load(key: Option<String>, library: &Library) -> (Option<String>, SavedRun) {
    let is_run = |slot: &Slot<_>| matches!(slot.as_ref(), Some(Record { content: Content::Run(_), .. }));
    let latest = || library.list().into_iter().find(|(_, slot)| is_run(slot)).map(|(key, _)| key);
    let key = key.or_else(latest);
    match key.as_ref().and_then(|key| Some(library.read(key).as_ref()?.content.clone())) {
        Some(Content::Run(run)) => (key, *run),
        Some(Content::Draft(draft)) => {
            (None, stopping(&write_grid(&Grid::open(draft.frame().clone())), draft.strategy))
        }
        _ => (None, example((key.as_deref() == Some(Route::PAPER_GRID)).into())),
    }
}

impl Workbench {
    pub fn saved_run(&self) -> SavedRun {
        let steps = self.steps.iter().map(|step| step.number()).collect();
        SavedRun { setup: self.run().setup.clone(), steps, moves: self.run().moves() }
    }

    pub fn is_too_large_to_store(&self) -> bool {
        self.run().setup.problem.len() > LONGEST_STORED_PROBLEM || self.run().move_count() > MOST_STORED_MOVES
    }

    pub(super) fn read_grid(&self) -> Option<Rc<Grid>> {
        Some(&self.run().setup.problem)
            .filter(|text| text.len() <= LONGEST_GRID)
            .and_then(|text| read_grid(text).ok())
            .map(Rc::new)
    }

    /// The key of the present run's record, if it has one.
    pub fn record_key(&self) -> Option<&String> {
        self.records.get(&self.run().lineage).map(|stored| &stored.key)
    }

    /// Overwrites only what this tab has stored for the same run.
    pub(super) fn save_changes(&mut self, library: &mut Library) {
        if !std::mem::take(&mut self.is_changed) {
            return;
        }
        let run = self.saved_run();
        let lineage = self.run().lineage;
        let own = self.records.remove(&lineage).and_then(|stored| {
            let Slot::Holds(Record { name, content: Content::Run(now), .. }) = library.read(&stored.key) else {
                return None;
            };
            (*now == *stored.run).then_some((stored, name))
        });
        let (key, name) = match own {
            Some((stored, name)) if stored.run.setup == run.setup => (stored.key, name),
            Some((stored, _)) => (stored.key, self.name()),
            None => (library.vacant_key(&format!("run-{:x}", library.now())), self.name()),
        };
        let record = Record { name, updated: library.now(), content: Content::Run(Box::new(run.clone())) };
        if self.is_too_large_to_store() {
            library.hold(&key, &record)
        } else {
            library.store(&key, &record)
        }
        self.records.insert(lineage, Stored { key, run: Rc::new(run) });
    }

    fn name(&self) -> String {
        let mut lines = self.run().setup.problem.lines().map(str::trim);
        let first = lines.find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or("Empty run");
        self.grid
            .as_ref()
            .map_or_else(|| first.chars().take(60).collect(), |grid| format!("Grid, {}", shape(grid.frame())))
    }

    /// Stores a draft of the grid with the family of this case, and returns its address.
    pub(super) fn draft_with(&self, case: String, library: &mut Library) -> Option<Route> {
        let EventKind::Solved { free, family, .. } = &self.run().finds().find(|event| event.case == case)?.kind else {
            return None;
        };
        let mut draft = Draft { grid: Grid::clone(self.grid.as_ref()?), ..Draft::default() };
        draft.choose(Rc::new(ChosenFamily { case, free: free.clone(), text: family.clone() }));
        Some(Route::studio(library.add_draft(&draft), Stage::Numbers))
    }
}
