//! The tables of extensions keep what was released, and agree with the places that cannot be derived from them.

use calcrostic::format::Format;
use calcrostic::solver::Step;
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
fn each_format_has_a_name_of_its_own() {
    assert!(Format::ALL.iter().map(|format| format.name()).all_unique());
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

#[test]
fn released_steps_keep_their_numbers_and_names() {
    let released = [
        (Step::ToDo, 1, "to-do"),
        (Step::Rationality, 89, "rationality"),
        (Step::Substitution, 20, "substitute"),
        (Step::Factorise, 77, "factorise"),
        (Step::FactorCases, 47, "factor-cases"),
        (Step::CaseSubstitution, 21, "case-substitute"),
        (Step::PartialSplitting, 90, "split-2"),
        (Step::SingleSplitting, 91, "split-3"),
        (Step::CompleteSplitting, 92, "split-1"),
        (Step::Quadratic, 93, "quadratic"),
        (Step::Specialise, 94, "specialise"),
        (Step::Stop, 38, "stop"),
        (Step::Distinguish, 44, "distinguish"),
        (Step::Shorten, 11, "shorten"),
        (Step::Reduce, 27, "reduce"),
        (Step::SPolynomial, 30, "s-polynomial"),
        (Step::Groebner, 59, "groebner"),
        (Step::Finite, 95, "finite"),
        (Step::Scale, 96, "scale"),
        (Step::QuadricPair, 97, "quadric-pair"),
        (Step::ReducedQuadratic, 98, "reduced-quadratic"),
        (Step::Signs, 99, "signs"),
        (Step::Primes, 100, "primes"),
        (Step::MultiplePoint, 101, "multiple-point"),
        (Step::PartlyQuadratic, 102, "partly-quadratic"),
        (Step::Curve, 103, "curve"),
        (Step::SkewLines, 104, "skew-lines"),
        (Step::Eliminate, 105, "eliminate"),
        (Step::CubicTangents, 106, "cubic-tangents"),
        (Step::Sections, 107, "sections"),
        (Step::Search, 108, "search"),
        (Step::Slices, 109, "slices"),
        (Step::NewUnknown, 110, "new-unknown"),
        (Step::SubSystem, 49, "sub-system"),
        (Step::OwnEquation, 111, "own-equation"),
    ];
    let now = Step::ALL.iter().map(|&step| (step, step.number(), step.name()));
    assert_eq!(now.take(released.len()).collect_vec(), released);
    let lossy = released.iter().filter(|(step, ..)| step.is_lossy()).map(|&(_, number, _)| number);
    assert_eq!(lossy.collect_vec(), [90, 92, 94]);
}

#[test]
fn each_step_has_a_number_a_name_of_its_own() {
    assert!(Step::ALL.iter().map(|step| step.title()).all_unique());
    for &step in Step::ALL {
        assert_eq!(Step::from_number(step.number()), Some(step));
        assert_eq!(step.number().to_string().parse(), Ok(step));
        assert_eq!(step.name().parse(), Ok(step));
    }
}

#[test]
fn the_docs_list_every_step() {
    for step in Step::ALL {
        let start = format!("| {} | `{}` |", step.number(), step.name());
        let row = include_str!("../../docs/solver.md").lines().find(|line| line.starts_with(&start));
        let row = row.unwrap_or_else(|| panic!("docs/solver.md needs a row that starts: {start}"));
        assert_eq!(row.contains("May lose solutions"), step.is_lossy(), "{row}");
    }
}

#[test]
fn the_docs_list_every_format() {
    for format in Format::ALL {
        let start = format!("| `{}` |", format.name());
        assert!(include_str!("../../docs/formats.md").contains(&start), "docs/formats.md needs a row: {start}");
    }
}
