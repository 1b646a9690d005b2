//! The tables of extensions keep what was released, and agree with the places that cannot be derived from them.

use calcrostic::format::Format;
use itertools::Itertools;
use serde_json::json;

#[test]
fn released_formats_keep_their_names_and_files() {
    let released = [
        (Format::Text, "text", "txt", "text/plain"),
        (Format::Json, "json", "json", "application/json"),
        (Format::Svg, "svg", "svg", "image/svg+xml"),
        (Format::Latex, "latex", "tex", "application/x-tex"),
        (Format::Html, "html", "html", "text/html"),
        (Format::Link, "link", "txt", "text/plain"),
    ];
    let now = Format::ALL.iter().map(|&format| (format, format.name(), format.extension(), format.media_type()));
    assert_eq!(now.take(released.len()).collect_vec(), released);
}

#[test]
fn each_format_has_a_name_and_a_title_of_its_own() {
    assert!(Format::ALL.iter().map(|format| format.title()).all_unique());
    for &format in Format::ALL {
        assert_eq!(serde_json::from_value::<Format>(json!(format.name())).unwrap(), format);
    }
}

#[test]
fn the_typescript_declarations_list_every_format() {
    let names = Format::ALL.iter().map(|format| format!("\"{}\"", format.name())).join(" | ");
    let line = format!("export type Format = {names};");
    assert!(include_str!("../../src/engine/types.d.ts").contains(&line), "src/engine/types.d.ts needs: {line}");
}
