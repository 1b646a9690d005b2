//! The one place where sentences are made. Reasoning names a message and gives it values; the catalogue has the words.

mod catalogue;
mod notation;
mod sentence;

pub use catalogue::{Catalogue, with_catalogue};
pub use notation::Notation;
pub use sentence::{Sentence, Value};
