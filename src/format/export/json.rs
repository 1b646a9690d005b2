//! A JSON object for one puzzle, and a list of them for several.

use itertools::Itertools;

use super::document::{AnyEntry, Contents, Facts};
use crate::format::json::write_json;

pub(super) const FACTS: Facts =
    Facts { title: "JSON", extension: "json", media_type: "application/json", shows_levels: false };

pub(super) fn write(contents: &Contents) -> String {
    let object = |(puzzle, solution): &AnyEntry| write_json(puzzle, solution.as_ref());
    if let [only] = contents.entries {
        return object(only);
    }
    let objects = contents.entries.iter().map(|entry| object(entry).trim_end().to_owned()).join(",\n");
    format!("[\n{objects}\n]\n")
}
