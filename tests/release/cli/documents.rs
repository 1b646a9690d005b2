//! `export`.

use serde_json::json;

use super::program::{NEGATIVE, SUCCESS, json, text};
use crate::samples::{AMBIGUOUS, CLASSIC, classic_solution};
use crate::shape::assert_shape;

#[test]
fn each_format_is_written_with_and_without_answers() {
    for (format, sign) in
        [("text", "ebaf"), ("json", "\"rows\""), ("svg", "<svg"), ("latex", r"\begin{document}"), ("html", "<html")]
    {
        let export = |flags: &str| text(&format!("export - --format {format} {flags}"), CLASSIC, SUCCESS);
        assert!(export("").contains(sign) && export("--answers").contains(sign), "{format}");
        assert!(export("--answers").len() > export("").len(), "{format}");
        assert_eq!(export("--json"), export(""), "{format}");
        assert_eq!(text(&format!("export - --format {format} --answers"), AMBIGUOUS, NEGATIVE), "");
    }
}

#[test]
fn text_json_latex_and_links_read_back() {
    for format in ["text", "json", "latex", "link"] {
        let document = text(&format!("export - --format {format}"), CLASSIC, SUCCESS);
        assert_eq!(json("verify -", &document, SUCCESS)["solutions"], json!([classic_solution()]), "{format}");
    }
}

#[test]
fn json_has_its_fields_and_several_files_make_a_list() {
    let shape = json!({
        "format": "string",
        "version": "integer",
        "title": "string",
        "author": "string",
        "size": "integer",
        "form": "string",
        "diagonals": "string",
        "rows": [["string"]],
    });
    let one = json("export - --format json", CLASSIC, SUCCESS);
    assert_shape(&one, &shape);
    assert_eq!([&one["format"], &one["form"], &one["diagonals"]], ["calcrostic-puzzle", "classic", "none"]);
    assert_eq!((&one["rows"][0], one.get("solution")), (&json!(["ab", "×", "cd", "=", "ebaf"]), None));

    let both = json("export - tests/fixtures/puzzle-v1.txt --format json --answers", CLASSIC, SUCCESS);
    assert_shape(&both, &json!([shape]));
    assert_eq!((&both[1]["author"], &both[1]["solution"]), (&json!("Wolf & Amadi"), &classic_solution()));
}

#[test]
fn links_point_at_the_site_and_never_hold_answers() {
    let link = |flags: &str| text(&format!("export - --format link {flags}"), CLASSIC, SUCCESS);
    assert!(link("").starts_with("http://localhost:8080/#/p/"));
    assert!(link("--site https://school.example/").starts_with("https://school.example/#/p/"));
    assert_eq!(link("--answers"), link(""));
}
