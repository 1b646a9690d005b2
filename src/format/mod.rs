//! Reading and writing boards, equation lists, systems and polynomials.
//!
//! Every reader answers bad input with a [`ReadError`] that gives line, column and cause.

mod as_text;
mod board_reader;
mod board_writer;
mod cell;
mod detect;
mod equation_list;
mod error;
mod family;
mod header;
mod json;
mod limits;
mod matrix;
mod polynomial_reader;
mod polynomial_writer;
mod source;
mod syntax;
mod system;

pub use board_reader::{read_grid, read_puzzle};
pub use board_writer::{write_board, write_grid, write_puzzle};
pub use cell::read_number;
pub use detect::{Problem, read_cryptarithm, read_problem};
pub use error::ReadError;
pub use family::FamilyText;
pub use json::write_json;
pub use limits::MAX_FILE_BYTES;
pub use polynomial_reader::{read_polynomial, read_polynomials};
pub use polynomial_writer::{write_polynomial, write_rational_function, write_terms};
pub use source::decode;
pub use system::read_system;
