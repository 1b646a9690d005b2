//! A worksheet to print from a browser.

use itertools::Itertools;

use super::document::{Contents, Facts, digits};
use super::drawing::{Drawing, escape};
use super::list_drawing::draw_puzzle;
use super::worksheet::Page;
use crate::deduce::{Deduction, Table};
use crate::format::qr_code::QrPicture;
use crate::language::Words;
use crate::puzzle::{is_hidden, legible};

pub(super) const FACTS: Facts = Facts { extension: "html", media_type: "text/html", is_worksheet: true };

/// In the units of a drawing. In the answer key, a wider board has a row to itself.
const WIDEST_HALF: usize = 560;

pub(super) fn write(contents: &Contents) -> String {
    let sheets: String = contents.pages().into_iter().map(|one| page(contents, one)).collect();
    let answers = (0..contents.entries.len()).filter_map(|index| answer(contents, index)).join("");
    let key = if answers.is_empty() {
        answers
    } else {
        let (heading, title) = (said(contents, "sheet-key"), escape(&contents.options.title));
        format!("<div class=\"key\">\n<h1>{heading}<small>{title}</small></h1>\n{answers}</div>\n")
    };
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n{sheets}{key}</body>\n</html>\n",
        escape(contents.options.language.tag()),
        escape(&contents.title()),
        include_str!("worksheet.css"),
    )
}

fn said(contents: &Contents, message: &str) -> String {
    escape(&contents.words.plain(message))
}

fn page(contents: &Contents, Page { puzzles, room }: Page) -> String {
    let header = if puzzles.start == 0 { header(contents) } else { String::new() };
    let puzzles = puzzles.map(|index| puzzle(contents, index)).join("");
    format!("<div class=\"page\">\n{header}<div class=\"puzzles of-{}\">\n{puzzles}</div>\n</div>\n", usize::from(room))
}

fn header(contents: &Contents) -> String {
    let title = Some(&contents.options.title).filter(|title| !title.is_empty());
    format!(
        "<header>{}<p class=\"name\"><span>{}</span><span>{}</span></p><p>{}</p></header>\n",
        title.map(|title| format!("<h1>{}</h1>", escape(title))).unwrap_or_default(),
        said(contents, "sheet-name"),
        said(contents, "sheet-date"),
        escape(&contents.rules()),
    )
}

/// It shrinks to the room that it has, and grows by no more than a half.
fn picture(Drawing { width, height, elements }: &Drawing, label: &str) -> String {
    let size = format!("width=\"{}\" viewBox=\"0 0 {width} {height}\"", width * 3 / 2);
    format!("<svg {size} role=\"img\" aria-label=\"{label}\">{elements}</svg>")
}

fn code(picture: &QrPicture, label: &str) -> String {
    let (side, millimetres, path) = (picture.side, picture.millimetres(), picture.path());
    format!(
        "<svg class=\"code\" width=\"{millimetres}mm\" height=\"{millimetres}mm\" viewBox=\"0 0 {side} {side}\" \
         role=\"img\" aria-label=\"{label}\" shape-rendering=\"crispEdges\"><path d=\"{path}\"/></svg>\n"
    )
}

fn puzzle(contents: &Contents, index: usize) -> String {
    let puzzle = &contents.entries[index].puzzle;
    let letters = puzzle.letters().into_iter().filter(|&letter| !is_hidden(letter)).collect_vec();
    format!(
        "<section class=\"puzzle\">\n<h2>{}<small>{}</small></h2>\n<p>{}</p>\n<figure>{}</figure>\n\
         <table><tr>{}</tr><tr>{}</tr></table>\n<div class=\"working\">{}</div>\n{}</section>\n",
        escape(&contents.heading(index)),
        escape(puzzle.author()),
        escape(&contents.task(puzzle)),
        picture(&draw_puzzle(puzzle), &said(contents, "the-puzzle")),
        letters.iter().map(|&letter| format!("<th>{}</th>", puzzle.spelling(letter))).join(""),
        "<td></td>".repeat(letters.len()),
        said(contents, "sheet-working"),
        contents.code(index).map(|picture| code(&picture, &said(contents, "qr-code-of-link"))).unwrap_or_default(),
    )
}

fn answer(contents: &Contents, index: usize) -> Option<String> {
    let entry = &contents.entries[index];
    let (puzzle, solution) = (&entry.puzzle, entry.solution.as_ref()?);
    let drawing = draw_puzzle(&puzzle.with_givens(solution));
    let worked =
        |step: &Deduction| format!("<li><b>{}</b>{}</li>\n", said(contents, &step.technique.message()), argument(step));
    let (class, steps) = match &entry.steps[..] {
        [] => (if drawing.width > WIDEST_HALF { " wide" } else { "" }, String::new()),
        steps => (" worked", format!("<ol>\n{}</ol>\n", steps.iter().map(worked).join(""))),
    };
    let key_sentence = Some(contents.key_sentence(entry)).filter(|sentence| !sentence.is_empty());
    Some(format!(
        "<section class=\"answer{class}\">\n<h2>{}</h2>\n<p>{}</p>\n{}{}\n{steps}</section>\n",
        escape(&contents.key_heading(index)),
        legible(&digits(&puzzle.spelled(solution), "&nbsp;=&nbsp;", ", ")),
        key_sentence.map(|sentence| format!("<p>{}</p>\n", escape(&sentence))).unwrap_or_default(),
        picture(&drawing, &said(contents, "sheet-solved")),
    ))
}

fn argument(step: &Deduction) -> String {
    let chain = step.chain.iter().map(|link| format!("<li>{}</li>", argument(link))).join("");
    format!(
        "{}{}{} {}",
        escape(&legible(step.opening())),
        step.table.as_ref().map(cases).unwrap_or_default(),
        if chain.is_empty() { chain } else { format!("<ol>{chain}</ol>") },
        escape(&legible(&step.conclusion)),
    )
}

fn cases(table: &Table) -> String {
    let row = |tag: &str, cells: Vec<&str>| {
        format!("<tr>{}</tr>", cells.into_iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).join(""))
    };
    let rows =
        table.grid().into_iter().enumerate().map(|(index, cells)| row(if index == 0 { "th" } else { "td" }, cells));
    format!("<table class=\"cases\">{}</table>", rows.collect::<String>())
}
