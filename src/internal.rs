//! No part of the library's interface: all this may change in any release.
//!
//! It is what this repository's own programs, tests, benchmarks and fuzzer need beyond the reference.

// The programs in src/bin.
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
pub use crate::cli::main as command_line;
#[cfg(feature = "worker")]
pub use crate::jobs::worker;
#[cfg(feature = "web")]
pub use crate::ui::{app, player};

// The workers' jobs, and the pages' states.
pub use crate::jobs::{
    Assigned, Context, Failure, Job, Module, Parcel, Post, designing, making, pack, steering, tutoring, unpack,
};
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub use crate::ui::state;

// Runs that are steered by hand.
pub use crate::differential::export::{Program, export as export_findings};
pub use crate::differential::reading::Goal;
pub use crate::differential::saved_run::{SavedRun as DifferentialRun, Setup as DifferentialSetup};
pub use crate::differential::session::{Session, usual_budget};
pub use crate::differential::solver::Step as DifferentialStep;
pub use crate::format::polynomial_run::SavedRun;
pub use crate::solver::step_table::NumberedStep;

// What the pages and the command line say about their input.
pub use crate::deduce::lessons::{LESSONS, Practice, named_by_hints, practised_by};
pub use crate::engine::clash::clash_in;
pub use crate::engine::diagnosis::{DIAGNOSIS_WORK, diagnose};
pub use crate::engine::verify::{Verifier, false_lines};
pub use crate::format::export::{digits, file_stem};
pub use crate::format::puzzle_reader::read_each_line;
pub use crate::format::qr_code::QrPicture;
pub use crate::format::system::{Notation, read_unknowns};
pub use crate::generate::equations::cell_names;
pub use crate::generate::families::{parameters_of, roll_until_unique};

// Families of whole numbers.
pub use crate::engine::whole::{WholeReport, solve_whole};
pub use crate::generate::whole::{NoMember, Reach, WholeFamily, family_through, whole_families};

// The Studio's advice on signs.
pub use crate::generate::mending::mend_signs;
pub use crate::generate::objections::lines_without_minus;

// The editor.
pub use crate::generate::adjusting::{Adjustment, Difference, easier, harder};
pub use crate::puzzle::editing::{Change, Design};
