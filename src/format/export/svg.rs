//! Puzzles one below the other in a picture.

use super::document::{Contents, Facts, Item, digits};
use super::drawing::{Drawing, FONT, escape};
use super::list_drawing::draw_puzzle;
use crate::language::{Sentence, Words};
use crate::puzzle::legible;

pub(super) const FACTS: Facts = Facts { extension: "svg", media_type: "image/svg+xml", is_worksheet: false };

const MARGIN: usize = 20;
const NARROWEST: usize = 300;

struct Picture {
    width: usize,
    bottom: usize,
    body: String,
}

impl Picture {
    /// SVG does not wrap text, so lines are broken by a generous guess at their width.
    fn text(&mut self, text: &str, size: usize) {
        let fits = |line: &str| {
            line.chars().map(|c| if c < '\u{2e80}' { 6 } else { 11 }).sum::<usize>() * size / 10 <= self.width
        };
        let mut lines = vec![String::new()];
        for c in text.chars() {
            let last = lines.len() - 1;
            lines[last].push(c);
            if !fits(&lines[last]) {
                let start = lines[last].rfind(' ').map_or(lines[last].len() - c.len_utf8(), |space| space + 1);
                let rest = lines[last].split_off(start);
                lines.push(rest);
            }
        }
        for line in lines.iter().filter(|line| !line.is_empty()) {
            self.bottom += size * 13 / 10;
            self.body += &format!(
                "<text x=\"{MARGIN}\" y=\"{}\" font-size=\"{size}\">{}</text>\n",
                self.bottom - size / 3,
                escape(line)
            );
        }
    }

    fn board(&mut self, drawing: &Drawing) {
        self.body += &format!(
            "<g transform=\"translate({} {})\">{}</g>\n",
            MARGIN + self.width.saturating_sub(drawing.width) / 2,
            self.bottom + 8,
            drawing.elements
        );
        self.bottom += drawing.height + 8 + MARGIN;
    }
}

pub(super) fn write(contents: &Contents) -> String {
    let entries = contents.entries;
    let drawings: Vec<Drawing> = entries.iter().map(|entry| draw_puzzle(&entry.puzzle)).collect();
    let width = drawings.iter().map(|drawing| drawing.width).max().unwrap_or(0).max(NARROWEST);
    let mut picture = Picture { width, bottom: MARGIN - 8, body: String::new() };
    picture.text(&contents.options.title, 26);
    for (index, (entry, drawing)) in entries.iter().zip(&drawings).enumerate() {
        let Item { puzzle, solution, .. } = entry;
        if entries.len() > 1 || !puzzle.title().is_empty() {
            picture.text(&contents.heading(index), 22);
        }
        picture.text(puzzle.author(), 15);
        picture.board(drawing);
        if contents.options.with_rules {
            picture.text(&contents.task(puzzle), 15);
            picture.text(&contents.rules(), 12);
            picture.bottom += MARGIN;
        } else if let own @ [_, ..] = &puzzle.rules_in_words()[..] {
            picture.text(&legible(&contents.words.paragraph(own)), 15);
            picture.bottom += MARGIN;
        }
        if let Some(solution) = solution {
            let digits = legible(&digits(&puzzle.spelled(solution), "\u{a0}=\u{a0}", ", "));
            picture.text(&contents.words.say(&Sentence::new("solution").with("digits", digits)), 15);
            picture.text(&contents.key_sentence(entry), 15);
            picture.board(&draw_puzzle(&puzzle.with_givens(solution)));
        }
    }
    let (width, height) = (width + 2 * MARGIN, picture.bottom);
    let title = escape(&contents.title());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{FONT}\" role=\"img\">\n\
         <title>{title}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{}</svg>\n",
        picture.body
    )
}
