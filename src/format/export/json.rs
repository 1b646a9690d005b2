//! A JSON object for one puzzle, and a list of them for several.

use itertools::Itertools;

use super::document::{Contents, Facts, Item};
use crate::format::json::write_json;

pub(super) const FACTS: Facts = Facts { extension: "json", media_type: "application/json", is_worksheet: false };

pub(super) fn write(contents: &Contents) -> String {
    let object = |entry: &Item| write_json(&entry.puzzle, entry.solution.as_ref());
    if let [only] = contents.entries {
        return object(only);
    }
    let objects = contents.entries.iter().map(|entry| object(entry).trim_end().to_owned()).join(",\n");
    format!("[\n{objects}\n]\n")
}
