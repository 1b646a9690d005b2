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
mod board_reader;
mod board_writer;
mod cell;
mod detect;
mod equation_list;
mod error;
mod expander;
mod export;
mod family;
mod header;
mod import;
mod json;
mod limits;
mod link;
#[cfg(any(feature = "web", feature = "fuzz", test))]
mod link_reader;
mod listing;
mod matrix;
mod polynomial_reader;
mod polynomial_writer;
mod run;
mod source;
mod syntax;
mod system;
mod unknowns;

pub use board_reader::{read_grid, read_puzzle, read_puzzles};
pub use board_writer::{write_board, write_grid, write_puzzle};
pub use cell::read_number;
#[cfg(all(feature = "cli", not(target_arch = "wasm32")))]
pub(crate) use detect::read_conditions;
pub use detect::{Problem, read_cryptarithm, read_problem};
pub use error::ReadError;
pub(crate) use export::export_graded;
pub use export::{Entry, Format, digits, export, file_stem, task};
#[doc(hidden)]
pub use family::FamilyText;
pub use limits::MAX_FILE_BYTES;
pub use polynomial_reader::{read_polynomial, read_polynomials};
pub use polynomial_writer::{write_polynomial, write_rational_function};
pub(crate) use polynomial_writer::{write_quotient, write_terms};
pub use source::decode;
pub use system::read_system;
#[cfg(any(feature = "web", feature = "fuzz", test))]
pub(crate) use {board_reader::read_plain_puzzle, link_reader::read_link};

// For the command line and the workbench.
pub(crate) use {
    error::quoted,
    listing::{Listing, write_listings},
    polynomial_reader::PolynomialReader,
};
#[doc(hidden)]
pub use {
    listing::Dialect,
    run::{Move, SavedRun, Setup},
};
