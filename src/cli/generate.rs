//! `generate`, on all cores.

use std::num::NonZeroUsize;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};
use std::thread;

use indicatif::ProgressBar;
use itertools::Itertools;

use super::arguments::{Generate, MOST_THREADS};
use super::io::{Failure, Output, Reader, fresh_seed, read, say};
use crate::format::{Format, Warned, export, read_grid_with_warnings, write_grid};
use crate::generate::{Batch, Made, Request, Shortfall, generate, mend};
use crate::puzzle::Form;
use crate::words::{changes_in_words, counted};

/// A job's number and its seed.
type Job = (usize, u64);
/// A job's number and its result.
type Finished = (usize, Result<Made, Shortfall>);

pub(super) fn run(arguments: &Generate, output: Output) -> Result<(), Failure> {
    let Warned { value: request, warnings } = request(arguments)?;
    let output = output.warn(&warnings);
    let seed = arguments.seed.unwrap_or_else(fresh_seed);
    let threads =
        arguments.jobs.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get).min(MOST_THREADS);
    let wanted = arguments.count.get();
    let progress = if wanted > 1 { ProgressBar::new(wanted as u64) } else { ProgressBar::hidden() };
    let mut batch = Batch::new(seed, wanted);
    let (jobs, results) = start_workers(threads.min(wanted), &request);
    let mut running = 0;
    let mut reader = Reader::Present;
    while !batch.is_over() && reader == Reader::Present {
        // With a job in reserve, no worker waits for this thread to wake.
        while running < 2 * threads
            && let Some(job) = batch.next_job()
        {
            jobs.send(job).ok();
            running += 1;
        }
        let Ok((job, result)) = results.recv() else { break };
        running -= 1;
        for made in batch.finish_job(job, result) {
            reader = progress.suspend(|| output.print_next(&made, || describe(&made, arguments.answers)))?;
            progress.inc(1);
            // Without a terminal there is no bar, so a log gets a line for each tenth.
            if progress.is_hidden() && wanted >= 10 && progress.position().is_multiple_of(wanted as u64 / 10) {
                say(&format!("{} of {wanted} puzzles", progress.position()));
            }
        }
    }
    progress.finish_and_clear();
    match batch.shortfall() {
        None => Ok(()),
        Some(Shortfall::BadRequest(cause)) => Err(Failure::BadInput(cause.clone())),
        Some(shortfall) if progress.position() > 0 => {
            Err(Failure::negative(format!("made {} of {wanted} puzzles. {shortfall}", progress.position())))
        }
        Some(shortfall) => Err(Failure::negative(format!("{shortfall}{}", offer(&request, seed).unwrap_or_default()))),
    }
}

/// The request's grid with few operators changed, and a puzzle for it, if its operators are all placed.
fn offer(request: &Request, seed: u64) -> Option<String> {
    let grid = request.grid.as_ref()?;
    let made = mend(request, seed).ok()?;
    let frame = made.puzzle.board().frame();
    let changes = changes_in_words(grid.frame(), frame);
    let listed = changes.iter().map(|change| format!("  {change}\n")).join("");
    let (count, mended) =
        (counted(changes.len(), "operator", "operators"), write_grid(&grid.with_frame(frame.clone())));
    Some(format!(
        "\nWith {count} changed, the grid has a puzzle:\n{listed}\n{mended}\n{}",
        describe(&made, false).trim_end()
    ))
}

fn start_workers(count: usize, request: &Request) -> (Sender<Job>, Receiver<Finished>) {
    let ((jobs, queue), (sender, results)) = (mpsc::channel(), mpsc::channel());
    let queue = Arc::new(Mutex::new(queue));
    for _ in 0..count {
        let (queue, sender, request) = (queue.clone(), sender.clone(), request.clone());
        thread::spawn(move || {
            let mut jobs = std::iter::from_fn(|| queue.lock().ok()?.recv().ok());
            jobs.try_for_each(|(job, seed)| sender.send((job, generate(&request, seed))).ok())
        });
    }
    (jobs, results)
}

fn request(arguments: &Generate) -> Result<Warned<Request>, Failure> {
    let read = arguments.grid.as_ref().map(|file| read(file, read_grid_with_warnings)).transpose()?;
    let (grid, warnings) = read.map_or((None, Vec::new()), |read| (Some(read.value), read.warnings));
    if arguments.nonlinear.is_some() && grid.as_ref().is_some_and(|grid| grid.frame().undecided().is_empty()) {
        return Err(Failure::BadInput("--nonlinear needs a grid with a “?” among its operators".to_owned()));
    }
    let value = Request {
        grid,
        form: arguments.form.unwrap_or(Form::Zero),
        size: arguments.size,
        diagonals: arguments.diagonals,
        nonlinear: arguments.nonlinear,
        numbers: arguments.numbers,
        signs: arguments.signs,
        max_digits: arguments.max_digits,
        level: arguments.level,
        allow_dull: arguments.allow_dull,
        strategy: arguments.strategy,
        key: arguments.spelling.key.clone(),
        symbols: arguments.spelling.symbols,
        starter: arguments.starter,
    };
    Ok(Warned { value, warnings })
}

fn describe(made: &Made, with_answer: bool) -> String {
    let entry = (made.puzzle.clone(), with_answer.then(|| made.solution.clone()));
    format!("# level: {}, seed: {}\n{}", made.level, made.seed, export(&[entry], Format::Text, ""))
}
