//! Inside JSON, puzzles and boards travel as their text format.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::board_writer::{write_board, write_grid, write_puzzle};
use super::document::Document;
use super::list_writer::write_any_puzzle;
use crate::puzzle::{AnyPuzzle, Grid, Numbers, Puzzle};

macro_rules! as_text {
    ($type:ty, $write:expr, $read:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&$write(self))
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $read(&String::deserialize(deserializer)?).map_err(D::Error::custom)
            }
        }
    };
}

as_text!(Grid, write_grid, |text| Document::plain(text)?.into_grid());
as_text!(Puzzle, write_puzzle, |text| Document::plain(text)?.into_board_puzzle());
as_text!(AnyPuzzle, write_any_puzzle, |text| Document::plain(text)?.into_puzzle());
as_text!(Numbers, write_board, read_numbers);

fn read_numbers(text: &str) -> Result<Numbers, String> {
    Document::plain(text)
        .and_then(Document::into_grid)
        .map_err(|error| error.to_string())?
        .try_map(|cell| cell.clone().ok_or_else(|| "a cell has no number".to_owned()))
}
