//! What the page asks of its workers. Page and worker are released together, so this is free to change.

use serde::{Deserialize, Serialize};

use super::clash::clash_in;
use super::diagnosis::{DIAGNOSIS_WORK, diagnose};
use super::events::EventReport;
use super::export::export_with;
use super::steering::{Answer, Budgets, Command, execute};
use crate::algebra::Random;
use crate::deduce::{Attempt, Deduction, Grade, Hint, explain_in, grade, hint_in};
use crate::format::{ExportOptions, FamilyText, Format, QrPicture, Setup};
use crate::generate::{
    Made, Request, Shortfall, ZeroCells, cell_names, generate, grid_system, mend, roll_until_unique, small_member,
    small_numbers,
};
use crate::language::Language;
use crate::puzzle::{AnyPuzzle, Givens, Grid, Lettering, Numbers, Puzzle, Solution, Symbols, Verdict};
use crate::solver::{Conclusion, Limits, Solver, Step, Strategy};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Job {
    /// Replies with each event, then with the conclusion. A quick run has a small budget.
    Solve {
        grid: Grid,
        strategy: Strategy,
        is_quick: bool,
    },
    /// Within the family if one is given, else among all solutions.
    SmallNumbers {
        request: Request,
        family: Option<FamilyText>,
        seed: u64,
    },
    RollUntilUnique {
        grid: Grid,
        family: FamilyText,
        seed: u64,
    },
    Letter {
        numbers: Numbers,
        key: Option<String>,
        symbols: Symbols,
        seed: u64,
    },
    Generate {
        request: Request,
        seed: u64,
    },
    Mend {
        request: Request,
        seed: u64,
    },
    GenerateEach {
        request: Request,
        seeds: Vec<u64>,
    },
    Verify(AnyPuzzle),
    Grade(AnyPuzzle),
    Givens(AnyPuzzle),
    /// For a puzzle without a solution, and the text that it was read from.
    Diagnose(AnyPuzzle, String),
    /// For a problem that is proven to have no solution.
    Clash(Setup),
    Explain(AnyPuzzle, Language),
    Hint {
        puzzle: AnyPuzzle,
        attempt: Attempt,
        language: Language,
    },
    Export(Document),
    /// For a document that is one link.
    QrCode(Document),
    /// May reply with events first.
    Steer {
        setup: Setup,
        budgets: Budgets,
        command: Command,
    },
    /// For the module of that name, in its own JSON.
    Differential(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub puzzles: Vec<AnyPuzzle>,
    pub format: Format,
    pub options: ExportOptions,
}

impl Document {
    fn write(self) -> Result<String, String> {
        export_with(self.puzzles, self.format, &self.options).map_err(|why| format!("Nothing was written, as {why}."))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The only reply that others follow.
    Event(Box<EventReport>),
    Concluded(Conclusion),
    Numbers(Numbers),
    Lettered {
        puzzle: Puzzle,
        solution: Solution,
    },
    Generated(Result<Made, Shortfall>),
    Mended(Result<Made, Shortfall>),
    GeneratedEach(Vec<Result<Made, Shortfall>>),
    Verified(Verdict),
    Graded(Grade),
    Givens(Option<Givens>),
    Diagnosed(Vec<String>),
    Explained(Vec<Deduction>),
    Hinted(Hint),
    Exported(String),
    QrCode {
        link: String,
        picture: Option<QrPicture>,
    },
    Steered(Answer),
    Differential(String),
    Failed(String),
}

/// Does the job, and returns its last reply.
pub fn run(job: Job, milliseconds: fn() -> u64, on_event: &mut dyn FnMut(EventReport)) -> Reply {
    let read = |family: &FamilyText, grid: &Grid| {
        family.read(&cell_names(grid.frame())).ok_or("the family is damaged; solve again")
    };
    let result = match job {
        Job::Solve { grid, strategy, is_quick } => Ok(Reply::Concluded(solve(&grid, strategy, is_quick, on_event))),
        Job::SmallNumbers { request, family, seed } => match family.as_ref().zip(request.grid.as_ref()) {
            Some((family, grid)) => read(family, grid)
                .map_err(str::to_owned)
                .and_then(|family| small_member(&family, grid, &request, seed).map_err(|why| why.to_string())),
            None => small_numbers(&request, seed).map_err(|why| why.to_string()),
        }
        .map(Reply::Numbers),
        Job::RollUntilUnique { grid, family, seed } => read(&family, &grid)
            .and_then(|family| {
                roll_until_unique(&family, &grid, &mut Random::new(seed))
                    .ok_or("No roll gave a unique puzzle. Try another family, more diagonals, or fewer pins.")
            })
            .map(Reply::Numbers)
            .map_err(str::to_owned),
        Job::Letter { numbers, key, symbols, seed } => Lettering::new(key.as_deref(), symbols)
            .map(|lettering| lettering.encode(&numbers, &mut Random::new(seed)))
            .map(|(puzzle, solution)| Reply::Lettered { puzzle, solution })
            .map_err(|why| format!("There are no letters yet, as {why}.")),
        Job::Generate { request, seed } => Ok(Reply::Generated(generate(&request, seed))),
        Job::Mend { request, seed } => Ok(Reply::Mended(mend(&request, seed))),
        Job::GenerateEach { request, seeds } => {
            Ok(Reply::GeneratedEach(seeds.into_iter().map(|seed| generate(&request, seed)).collect()))
        }
        Job::Steer { setup, budgets, command } => {
            execute(setup, budgets, command, milliseconds, on_event).map(Reply::Steered)
        }
        Job::Differential(_) => Err("This is work for another module.".to_owned()),
        Job::Export(document) => document.write().map(Reply::Exported),
        Job::QrCode(document) => document.write().map(|link| {
            let link = link.trim_end().to_owned();
            Reply::QrCode { picture: QrPicture::new(&link), link }
        }),
        Job::Verify(puzzle) => Ok(Reply::Verified(puzzle.cryptarithm().verify())),
        Job::Grade(puzzle) => {
            grade(&puzzle.cryptarithm()).map(Reply::Graded).map_err(|why| format!("There is no grade, because {why}."))
        }
        Job::Givens(puzzle) => Ok(Reply::Givens(puzzle.cryptarithm().fewest_givens())),
        Job::Diagnose(puzzle, text) => Ok(Reply::Diagnosed(diagnose(&text, &puzzle, DIAGNOSIS_WORK))),
        Job::Clash(setup) => Ok(Reply::Diagnosed(clash_in(&setup.problem, setup.notation))),
        Job::Hint { puzzle, attempt, language } => hint_in(&puzzle.cryptarithm(), &attempt, &language)
            .map(Reply::Hinted)
            .map_err(|why| format!("There is no hint, because {why}.")),
        Job::Explain(puzzle, language) => explain_in(&puzzle.cryptarithm(), &language)
            .map(Reply::Explained)
            .map_err(|why| format!("There is no walkthrough, because {why}.")),
    };
    result.unwrap_or_else(Reply::Failed)
}

fn solve(grid: &Grid, strategy: Strategy, is_quick: bool, on_event: &mut dyn FnMut(EventReport)) -> Conclusion {
    let system = grid_system(grid, ZeroCells::Forbidden);
    let limits = if is_quick {
        Limits::default().with_case_work(10_000_000).with_tree_work(20_000_000)
    } else {
        Limits::default()
    };
    let mut solver = Solver::new(&system, strategy, Step::PAPER, limits);
    solver.by_ref().for_each(|event| on_event(EventReport::new(&event, &system.names)));
    solver.conclusion()
}
