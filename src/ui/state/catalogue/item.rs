//! A record as the library page lists it.

use itertools::Itertools;

use super::filter::{Kind, Status};
use crate::deduce::{Attempt, Level};
use crate::puzzle::AnyPuzzle;
use crate::ui::state::library::{Content, Record, SavedPuzzle, SeriesName};
use crate::ui::state::play::Progress;
use crate::ui::state::route::{Route, Source};
use crate::ui::state::words::{clock, counted, kind, set_title, shape};

#[derive(PartialEq, Eq)]
pub struct Item {
    pub key: String,
    pub name: String,
    pub updated: u64,
    pub route: Route,
    pub kind: Kind,
    pub level: Option<Level>,
    /// Only a puzzle has one.
    pub status: Option<Status>,
    pub facts: String,
    /// The first row of the board, which tells puzzles of one name apart.
    pub excerpt: String,
    /// The puzzle, also that of a finished draft.
    pub puzzle: Option<AnyPuzzle>,
    pub is_unsaved: bool,
    /// All that a search looks at, in lower case.
    pub(super) searched: String,
}

impl Item {
    pub(super) fn new(key: String, Record { mut name, updated, content }: Record<Content>, is_unsaved: bool) -> Self {
        let (mut level, mut status) = (None, None);
        let (kind, route, facts, puzzle, other_text) = match content {
            Content::Draft(draft) => {
                let stage = draft.furthest_stage();
                let facts = format!("Draft · {} · at step “{}”", shape(draft.frame()), stage.title());
                let credits = format!("{} {}", draft.title, draft.author);
                (Kind::Draft, Route::studio(key.clone(), stage), facts, draft.puzzle().map(AnyPuzzle::Board), credits)
            }
            Content::Run(run) => {
                let facts = format!("Solver run · {}", counted(run.moves.len(), "step", "steps"));
                (Kind::Run, Route::Workbench(Some(key.clone())), facts, None, run.setup.problem.to_string())
            }
            Content::Differential(run) => {
                let facts =
                    format!("Solver run · differential equations · {}", counted(run.moves.len(), "step", "steps"));
                (Kind::Run, Route::Differential(Some(key.clone())), facts, None, run.setup.problem.to_string())
            }
            Content::Set(set) => {
                name = set_title(&name);
                let route = if set.is_received {
                    Route::Play(Source::Series(SeriesName::Set(key.clone()), None))
                } else {
                    Route::Sets(Some(key.clone()))
                };
                (
                    Kind::Set,
                    route,
                    format!("Set · {}", counted(set.puzzles.len(), "puzzle", "puzzles")),
                    None,
                    String::new(),
                )
            }
            Content::Puzzle(saved) => {
                let (progress, in_words) = progress(&saved);
                level = saved.level;
                status = Some(progress);
                let shape = kind(&saved.puzzle);
                let facts =
                    ["Puzzle", &shape].into_iter().chain(level.map(Level::name)).chain([&*in_words]).join(" · ");
                let text = format!("{} {} {}", saved.puzzle.title(), saved.puzzle.author(), saved.notes);
                (Kind::Puzzle, Route::Play(Source::Stored(key.clone())), facts, Some(saved.puzzle), text)
            }
        };
        let excerpt = puzzle.as_ref().map(first_row).unwrap_or_default();
        let searched = format!("{name}\n{facts}\n{excerpt}\n{other_text}").to_lowercase();
        Self { key, name, updated, route, kind, level, status, facts, excerpt, puzzle, is_unsaved, searched }
    }
}

fn progress(saved: &SavedPuzzle) -> (Status, String) {
    let entries = &saved.attempt.entries;
    if saved.attempt == Attempt::default() && saved.notes.is_empty() {
        return (Status::NotStarted, "not started".to_owned());
    }
    let letters = saved.puzzle.letters().len();
    let is_solved = |now: Progress| now.is_solved || now.needs_comparing && saved.was_solved;
    if entries.len() == letters && is_solved(Progress::new(&saved.puzzle, entries)) {
        (Status::Solved, format!("solved in {}", clock(saved.seconds)))
    } else {
        (Status::Begun, format!("{} of {letters} letters", entries.len()))
    }
}

fn first_row(puzzle: &AnyPuzzle) -> String {
    let (board, frame) = match puzzle {
        AnyPuzzle::Board(puzzle) => (puzzle.board(), puzzle.board().frame()),
        AnyPuzzle::List(list) => return list.equations.written(0),
    };
    let token = |position| match frame.cell_at(position) {
        Some(cell) => Some(board.cells()[cell].to_string().replace('-', "−")),
        None => frame.operator(position).map(|operator| operator.glyph().to_string()),
    };
    frame.positions().take(frame.width()).filter_map(token).join(" ")
}
