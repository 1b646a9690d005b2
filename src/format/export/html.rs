//! A worksheet to print from a browser.

use itertools::Itertools;

use super::document::{AnyEntry, Contents, Facts, digits, heading, is_small, key_heading, pages, rules, task_of};
use super::drawing::escape;
use super::list_drawing::draw_puzzle;
use crate::puzzle::AnyPuzzle;

pub(super) const FACTS: Facts =
    Facts { title: "Worksheet (HTML)", extension: "html", media_type: "text/html", shows_levels: true };

/// In the units of a drawing. In the answer key, a wider board has a row to itself.
const WIDEST_HALF: usize = 560;

pub(super) fn write(&Contents { entries, levels, .. }: &Contents) -> String {
    let title = if entries.len() == 1 { escape(&heading(entries, 0)) } else { "Calcrostics".to_owned() };
    let rules = rules(entries);
    let top = format!("<header><p class=\"name\"><span>Name</span><span>Date</span></p><p>{rules}</p></header>\n");
    let sheets = pages(entries).into_iter().enumerate().map(|(number, page)| {
        format!(
            "<div class=\"page\">\n{}{}</div>\n",
            if number == 0 { &top } else { "" },
            page.map(|index| puzzle(entries, index)).join("")
        )
    });
    let answers = (0..entries.len()).filter_map(|index| answer(entries, levels, index)).join("");
    let key = if answers.is_empty() {
        answers
    } else {
        format!("<div class=\"key\">\n<h1>Answer key</h1>\n{answers}</div>\n")
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{title}</title>\n<style>\n{}</style>\n</head>\n<body>\n{}{key}</body>\n</html>\n",
        include_str!("worksheet.css"),
        sheets.collect::<String>()
    )
}

fn picture(puzzle: &AnyPuzzle, label: &str) -> (String, usize) {
    let drawing = draw_puzzle(puzzle);
    let (width, height) = (drawing.width, drawing.height);
    (
        format!(
            "<svg width=\"{}\" viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{label}\">{}</svg>",
            width * 5 / 4,
            drawing.elements
        ),
        width,
    )
}

fn puzzle(entries: &[AnyEntry], index: usize) -> String {
    let puzzle = &entries[index].0;
    let letters = puzzle.letters();
    format!(
        "<section class=\"puzzle{}\">\n<h2>{}<small>{}</small></h2>\n<p>{}</p>\n{}\n\
         <table><tr>{}</tr><tr>{}</tr></table>\n<div class=\"working\">Working</div>\n</section>\n",
        if entries.len() > 1 && is_small(puzzle) { " small" } else { "" },
        escape(&heading(entries, index)),
        escape(puzzle.author()),
        task_of(puzzle),
        picture(puzzle, "The puzzle").0,
        letters.iter().map(|&letter| format!("<th>{}</th>", puzzle.spelling(letter))).join(""),
        "<td></td>".repeat(letters.len()),
    )
}

fn answer(entries: &[AnyEntry], levels: &[&str], index: usize) -> Option<String> {
    let (puzzle, solution) = (&entries[index].0, entries[index].1.as_ref()?);
    let (picture, width) = picture(&puzzle.with_givens(solution), "The solved puzzle");
    Some(format!(
        "<section class=\"answer{}\">\n<h2>{}</h2>\n<p>{}</p>\n{}{picture}\n</section>\n",
        if width > WIDEST_HALF { " wide" } else { "" },
        escape(&key_heading(entries, levels, index)),
        digits(&puzzle.spelled(solution), "&nbsp;=&nbsp;", ", "),
        puzzle.key_sentence(solution).map(|sentence| format!("<p>{sentence}</p>\n")).unwrap_or_default(),
    ))
}
