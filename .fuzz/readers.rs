//! Feeds one reader, named by `READER`. None may panic or hang, and what is read must survive being written.

#![no_main]

use std::sync::LazyLock;

use calcrostic::engine::{ExportError, export_with};
use calcrostic::format::{
    ExportOptions, Format, decode, export, read_any_puzzles, read_cryptarithm, read_grid, read_polynomial,
    read_polynomials, read_problem, read_puzzles, read_set, write_grid, write_polynomial,
};
use calcrostic::internal::state::differential::Differential;
use calcrostic::internal::state::library::{Bookmarks, Content, Library, Memory, SeriesName};
use calcrostic::internal::state::play::{Progress, Series};
use calcrostic::internal::state::route::StudioPlace;
use calcrostic::internal::state::stage::Stage;
use calcrostic::internal::state::studio::Studio;
use calcrostic::internal::state::workbench::Workbench;
use calcrostic::internal::steering::{Budgets, Make, Steer};
use calcrostic::internal::{
    Context, DifferentialRun, DifferentialSetup, Goal, Job, Program, SavedRun, Session, export_findings,
    read_each_line, usual_budget,
};

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").expect("READER names the reader"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes) else { return };
    match READER.as_str() {
        "board" => board(&text),
        "cryptarithm" => cryptarithm(&text),
        "system" => system(&text),
        "differential" => differential(&text),
        "json" => {
            board(&text);
            run(&text);
            set(&text);
        }
        // Mutation rarely finds a valid compressed stream, so the text is also tried packed as a link.
        "link" => {
            board(&text);
            board(&format!("#/p/1.{}", stored_block(bytes)));
            set(&format!("#/s/1.{}", stored_block(bytes)));
        }
        "backup" => backup(&text),
        other => panic!("there is no reader {other}"),
    }
});

fn board(text: &str) {
    if let Ok(grid) = read_grid(text) {
        assert_eq!(read_grid(&write_grid(&grid)), Ok(grid));
    }
    drop(read_cryptarithm(text));
    for puzzle in read_puzzles(text).unwrap_or_default().into_iter().take(2) {
        for format in [Format::Text, Format::Json, Format::Link, Format::Latex] {
            let written = export(&[(puzzle.clone(), None)], format, "https://school.example/");
            assert_eq!(read_puzzles(&written), Ok(vec![puzzle.clone()]), "{written}");
        }
    }
}

fn cryptarithm(text: &str) {
    read_each_line(text).into_iter().flatten().for_each(drop);
    for puzzle in read_any_puzzles(text).map(|read| read.value).unwrap_or_default().into_iter().take(2) {
        drop(Progress::new(&puzzle, &puzzle.letters().into_iter().zip((0..10).rev()).collect()));
        for &format in Format::ALL {
            let written = match export_with(vec![puzzle.clone()], format, &ExportOptions::default()) {
                Err(ExportError::TooLong) => continue,
                written => written.unwrap(),
            };
            if !matches!(format, Format::Svg | Format::Html) {
                assert_eq!(read_any_puzzles(&written).map(|read| read.value), Ok(vec![puzzle.clone()]), "{written}");
            }
        }
    }
}

/// A step's fault shows as a solution that fails its check.
fn differential(text: &str) {
    let saved = DifferentialRun::read(text).ok().flatten();
    let goal = if text.len().is_multiple_of(4) { Goal::Symmetries } else { Goal::Solutions };
    let budget = usual_budget().with_work(10_000_000);
    let Ok(read) =
        Session::new(&saved.unwrap_or_else(|| DifferentialRun::new(DifferentialSetup::new(goal, text))), &budget)
    else {
        return;
    };
    let mut session = read.value;
    session.go_on(usize::MAX, &budget);
    assert!(!session.has_failed_a_check());
    if let Ok(findings) = session.findings() {
        drop([Program::Sympy, Program::Reduce, Program::Latex].map(|program| export_findings(&findings, program)));
    }
}

fn set(text: &str) {
    let Ok(Some(set)) = read_set(text) else { return };
    let mut options = ExportOptions::default();
    (options.title, options.hides_hints) = (set.title.clone(), !set.allows_hints);
    for format in [Format::Set, Format::SetLink] {
        let written = export_with(set.puzzles.clone(), format, &options).unwrap();
        assert_eq!(read_set(&written), Ok(Some(set.clone())), "{written}");
    }
}

fn system(text: &str) {
    drop(read_problem(text));
    for (value, names) in read_polynomials(text).unwrap_or_default() {
        // Multiplying out can pass the limits on exponents and digits; any other refusal is a fault.
        match read_polynomial(&write_polynomial(value.numerator(), &names), &names) {
            Ok(again) => assert_eq!(&again, value.numerator()),
            Err(error) => assert!(
                ["an exponent", "a number may", "the input is"].iter().any(|start| error.cause.starts_with(start)),
                "{error}"
            ),
        }
    }
}

fn run(text: &str) {
    if let Ok(Some(run)) = SavedRun::read(text) {
        assert_eq!(SavedRun::read(&run.write()), Ok(Some(run.clone())));
        // A replay may rightly take as long as its problem does, so only small ones are followed.
        if run.setup.problem.len() < 120
            && !run.setup.problem.split('^').skip(1).any(|rest| rest.chars().nth(1).is_some_and(|c| c.is_ascii_digit()))
        {
            let command = Make { path: Vec::new(), moves: run.moves };
            let job = Steer { setup: run.setup, budgets: Budgets::default(), command };
            drop(job.run(&mut Context { milliseconds: || 0, report: &mut drop }));
        }
    }
}

/// The bytes as one uncompressed block of zlib, in base64url.
fn stored_block(bytes: &[u8]) -> String {
    const DIGITS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    let length = bytes.len() as u16;
    let (low, high) = bytes
        .iter()
        .fold((1, 0), |(low, high), &byte| ((low + u32::from(byte)) % 65521, (high + low + u32::from(byte)) % 65521));
    let block =
        [&[0x78, 1, 1], &length.to_le_bytes()[..], &(!length).to_le_bytes(), bytes, &(high << 16 | low).to_be_bytes()]
            .concat();
    let digits = |chunk: &[u8]| {
        let word = chunk.iter().zip([16, 8, 0]).fold(0, |word, (&byte, shift)| word | usize::from(byte) << shift);
        [18, 12, 6, 0].map(|shift| char::from(DIGITS[word >> shift & 63])).into_iter().take(chunk.len() + 1)
    };
    block.chunks(3).flat_map(digits).collect()
}

/// Restores it, and opens each record as its page would.
fn backup(text: &str) {
    let memory = Box::<Memory>::default;
    let mut library = Library::new(memory(), Bookmarks::new(memory(), memory()));
    if library.restore(text).is_err() {
        return assert!(library.list().is_empty());
    }
    assert_eq!(library.restore(&library.backup()).map(|restored| restored.added), Ok(0));
    for (key, slot) in library.list() {
        match slot.as_ref().map(|record| &record.content) {
            Some(Content::Puzzle(sheet)) => drop(Progress::new(&sheet.puzzle, &sheet.attempt.entries)),
            Some(Content::Draft(_)) => drop(Studio::open(Some(StudioPlace { key, stage: Stage::Puzzle }), 0, &library)),
            Some(Content::Run(_)) => drop(Workbench::open(Some(key), &library)),
            Some(Content::Set(_)) => drop(Series::load(&SeriesName::Set(key), &library)),
            Some(Content::Differential(_)) => drop(Differential::open(Some(key), &library)),
            None => {}
        }
    }
}
