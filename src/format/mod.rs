//! Reading and writing boards, equation lists, systems and polynomials.
//!
//! Every reader answers bad input with a [`ReadError`] that gives line, column and cause.
//!
//! ```
//! use calcrostic::format::{Format, export, read_puzzle};
//!
//! let puzzle = read_puzzle("ab×cd=ebaf\n+÷-\negf×h=hdc\n===\nejc×k=bfj")?;
//! let link = export(&[(puzzle.clone(), None)], Format::Link, "https://school.example/");
//! assert_eq!(read_puzzle(&link)?, puzzle);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod as_text;
mod board_writer;
mod cell;
mod cursor;
mod detect;
mod document;
mod equation_list;
mod error;
mod expander;
pub(crate) mod export;
mod family;
mod header;
mod import;
mod json;
mod limits;
mod link;
#[cfg(any(feature = "web", feature = "fuzz", test))]
mod link_reader;
mod list_writer;
mod listing;
mod matrix;
mod plain_latex;
mod polynomial_reader;
pub(crate) mod polynomial_run;
mod polynomial_writer;
pub(crate) mod puzzle_reader;
pub(crate) mod qr_code;
mod run;
mod set;
mod source;
pub(crate) mod statements;
pub(crate) mod syntax;
pub(crate) mod system;
mod unknowns;
mod warning;

pub use board_writer::{write_board, write_grid, write_puzzle};
pub use cell::read_number;
pub(crate) use detect::read_placed_problem;
pub use detect::{Problem, read_problem, read_problem_with_warnings};
pub(crate) use error::ADVICE_ON_LINES;
pub use error::ReadError;
#[cfg(any(feature = "web", feature = "fuzz", test, all(feature = "cli", not(target_arch = "wasm32"))))]
pub(crate) use export::digits;
pub use export::{Entry, ExportOptions, Format, PerPage, export};
pub(crate) use export::{Item, export_items, has_room};
pub use family::FamilyText;
pub use limits::MAX_FILE_BYTES;
pub(crate) use limits::MAX_SET_PUZZLES;
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use link_reader::{read_link, read_plain_puzzle};
#[cfg(feature = "web")]
pub(crate) use list_writer::restated;
pub use list_writer::write_any_puzzle;
pub(crate) use polynomial_reader::read_polynomials_with_warnings;
pub use polynomial_reader::{read_polynomial, read_polynomials};
pub use polynomial_writer::{write_polynomial, write_rational_function};
pub(crate) use polynomial_writer::{write_quotient, write_terms};
pub(crate) use puzzle_reader::{OwnLine, read_each_line};
pub use puzzle_reader::{
    read_any_puzzle, read_any_puzzles, read_cryptarithm, read_cryptarithm_with_warnings, read_grid,
    read_grid_with_warnings, read_puzzle, read_puzzles,
};
pub(crate) use qr_code::QrPicture;
#[cfg(any(feature = "web", all(feature = "cli", not(target_arch = "wasm32"))))]
pub(crate) use set::LONGEST_SAFE_LINK;
pub use set::{PuzzleSet, read_set};
pub use source::decode;
pub(crate) use system::Notation;
pub use system::read_system;
pub use warning::Warned;
pub(crate) use warning::is_of_unread_text;
#[cfg(feature = "web")]
pub(crate) use {export::file_stem, system::read_unknowns};

// For the command line and the workbench.
pub(crate) use {
    error::quoted,
    listing::{Limit, Listing, write_listings},
    polynomial_reader::PolynomialReader,
};
// For differential equations, which have an evaluator and writers of their own.
pub(crate) use {
    error::Place,
    listing::{LATEX_PREAMBLE, SafeNames, latex_symbol},
    warning::Warnings,
};
// For runs that are steered by hand.
pub(crate) use {
    listing::Dialect,
    polynomial_run::{SavedRun, Setup},
    run::{Move, RunSetup, SavedRunOf},
};
