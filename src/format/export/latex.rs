//! A worksheet for pdflatex, with each board as an array.

use itertools::Itertools;

use super::document::{Contents, Facts, digits};
use super::latex_letters::{self, digit_command, settable};
use super::latex_text::{CHINESE, escape, is_chinese};
use super::options::PerPage;
use super::worksheet::Page;
use super::{latex_board, latex_list};
use crate::deduce::{Deduction, Table};
use crate::format::header;
use crate::format::import::latex::{ANSWER_KEY, EQUATIONS};
use crate::format::list_writer::write_statements;
use crate::format::qr_code::QrPicture;
use crate::language::Words;
use crate::puzzle::{AnyPuzzle, is_hidden};

pub(super) const FACTS: Facts = Facts { extension: "tex", media_type: "application/x-tex", is_worksheet: true };

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{graphicx}
% The text block fits both A4 and Letter.
\usepackage[textwidth=178mm,textheight=245mm,top=16mm]{geometry}
\pagestyle{empty}
\setlength{\parindent}{0pt}
\setlength{\arraycolsep}{3pt}
% A character that pdflatex cannot set appears as its code.
\DeclareRobustCommand{\symbolor}[2]{\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi}
% Shrinks something to the width of the text and to the given height.
\newsavebox{\board}
\newcommand{\fitted}[2]{\sbox{\board}{#2}%
  \ifdim\wd\board>\linewidth\sbox{\board}{\resizebox{\linewidth}{!}{\usebox{\board}}}\fi
  \ifdim\dimexpr\ht\board+\dp\board>#1\sbox{\board}{\resizebox*{!}{#1}{\usebox{\board}}}\fi
  \par\smallskip\makebox[\linewidth]{\usebox{\board}}\par\smallskip}
% A stretch of a QR code: column, row and length.
\newcommand{\dark}[3]{\put(#1,-#2){\rule{#3\unitlength}{\unitlength}}}
";

pub(super) fn write(contents: &Contents) -> String {
    let sheet = Sheet { contents, sets_chinese: contents.rules().contains(is_chinese) };
    let pages = contents.pages().into_iter().map(|page| sheet.page(page)).join("\\newpage\n");
    let answers = (0..contents.entries.len()).filter_map(|index| sheet.answer(index)).join("");
    let key = if answers.is_empty() {
        answers
    } else {
        format!("\\newpage\n{ANSWER_KEY}\n{{\\Large\\bfseries {}\\par}}\\bigskip\n{answers}", sheet.said("sheet-key"))
    };
    let is_plain = contents.entries.iter().all(|entry| entry.puzzle.letters().iter().all(char::is_ascii));
    let letters = if is_plain { "" } else { latex_letters::PREAMBLE };
    let [package, begin, end] = if sheet.sets_chinese { CHINESE } else { [""; 3] };
    let (diagonals, header) = (latex_board::PREAMBLE, sheet.header());
    format!(
        "{PREAMBLE}{diagonals}{letters}{package}\\begin{{document}}\n{begin}{header}{pages}{key}{end}\\end{{document}}\n"
    )
}

struct Sheet<'a> {
    contents: &'a Contents<'a>,
    sets_chinese: bool,
}

impl Sheet<'_> {
    fn text(&self, text: &str) -> String {
        escape(text, self.sets_chinese)
    }

    fn said(&self, message: &str) -> String {
        self.text(&self.contents.words.plain(message))
    }

    fn header(&self) -> String {
        let title = Some(&self.contents.options.title).filter(|title| !title.is_empty());
        format!(
            "{}{} \\hrulefill\\hrulefill\\quad {} \\hrulefill\\par\\smallskip\n{{\\small {}\\par}}\\medskip\n",
            title
                .map(|title| format!("{{\\Large\\bfseries {}\\par}}\\medskip\n", self.text(title)))
                .unwrap_or_default(),
            self.said("sheet-name"),
            self.said("sheet-date"),
            self.text(&self.contents.rules()),
        )
    }

    fn page(&self, Page { puzzles, room }: Page) -> String {
        let width = if room.across() == 1 { r"\linewidth" } else { r".48\linewidth" };
        let boxed = |index| format!("\\begin{{minipage}}[t]{{{width}}}\n{}\\end{{minipage}}", self.puzzle(index, room));
        let rows = puzzles.map(boxed).collect_vec();
        rows.chunks(room.across()).map(|row| row.join("\\hfill\n") + "\\par\\vspace*{\\fill}\n").collect()
    }

    fn puzzle(&self, index: usize, room: PerPage) -> String {
        let puzzle = &self.contents.entries[index].puzzle;
        let letters = shown_letters(puzzle);
        let boxes = letters
            .iter()
            .filter(|&&letter| !is_hidden(letter))
            .map(|letter| format!("${letter}$\\,\\framebox[8mm]{{\\rule{{0pt}}{{5mm}}}}"));
        let height = match room {
            PerPage::One => 140,
            PerPage::Two => 68,
            PerPage::Four => 62,
            PerPage::Six => 40,
        };
        let board = format!("\\fitted{{{height}mm}}{{\\Large${}$}}", settable(&array(puzzle), &letters));
        let figure = match self.contents.code(index) {
            Some(picture) => beside_code(&board, &picture),
            None => board,
        };
        format!(
            "{}{{\\raggedright{{\\large\\bfseries {}}}\\quad {}\\par\n{{\\small {}\\par}}}}\n{figure}\n\\fitted{{9mm}}{{{}}}\n{}",
            comments(puzzle),
            self.text(&self.contents.heading(index)),
            self.text(puzzle.author()),
            self.with_letters(&self.contents.task(puzzle), &letters),
            settable(&{ boxes }.join("\\hspace{3mm}"), &letters),
            if room == PerPage::Six {
                String::new()
            } else {
                format!("{{\\small {}}} \\dotfill\n", self.said("sheet-working"))
            },
        )
    }

    fn answer(&self, index: usize) -> Option<String> {
        let entry = &self.contents.entries[index];
        let (puzzle, solution) = (&entry.puzzle, entry.solution.as_ref()?);
        let letters = shown_letters(puzzle);
        let worked = |step: &Deduction| {
            format!("\\textbf{{{}}}\\quad {}", self.said(&step.technique.message()), self.argument(step, &letters))
        };
        Some(format!(
            "\\begin{{minipage}}{{\\linewidth}}\\raggedright\n\\textbf{{{}}}\\par ${}$\\par {}\n\\fitted{{95mm}}{{${}$}}\n\
             \\end{{minipage}}\\par\n{}\\bigskip\n",
            self.text(&self.contents.key_heading(index)),
            settable(&digits(&puzzle.spelled(solution), "=", ",\\ "), &letters),
            self.with_letters(&self.contents.key_sentence(entry), &letters),
            array(&puzzle.with_givens(solution)),
            numbered(entry.steps.iter().map(worked)),
        ))
    }

    /// Text in which the puzzle's letters look as they do on its board.
    fn with_letters(&self, text: &str, letters: &[char]) -> String {
        let set =
            |symbol: char| match (letters.contains(&symbol) && !symbol.is_ascii()) || digit_command(symbol).is_some() {
                true => format!("${}$", settable(&symbol.to_string(), letters)),
                false => self.text(&symbol.to_string()),
            };
        text.chars().map(set).collect()
    }

    fn argument(&self, step: &Deduction, letters: &[char]) -> String {
        format!(
            "{} {}{}{}",
            self.with_letters(step.opening(), letters),
            step.table.as_ref().map(|table| self.cases(table, letters)).unwrap_or_default(),
            numbered(step.chain.iter().map(|link| self.argument(link, letters))),
            self.with_letters(&step.conclusion, letters),
        )
    }

    fn cases(&self, table: &Table, letters: &[char]) -> String {
        let row = |cells: Vec<&str>| cells.into_iter().map(|cell| self.with_letters(cell, letters)).join(" & ");
        let rows = table.grid().into_iter().map(row).collect_vec();
        let columns = "r".repeat(table.headings.len()) + "l";
        let body = rows[1..].join(" \\\\\n");
        format!("\\par\\begin{{tabular}}{{{columns}}}\n{} \\\\\\hline\n{body}\n\\end{{tabular}}\\par\n", rows[0])
    }
}

/// What a reader of this document needs, to read the puzzle back.
fn comments(puzzle: &AnyPuzzle) -> String {
    let comment = |name: &str, value: &str| {
        if value.is_empty() { String::new() } else { format!("% {name}: {}\n", header::escape(value)) }
    };
    let contents = match puzzle {
        AnyPuzzle::Board(puzzle) => comment("diagonals", puzzle.board().frame().diagonals().name()),
        AnyPuzzle::List(list) => format!("{EQUATIONS} {}\n", write_statements(&list.equations).join("; ")),
    };
    comment("title", puzzle.title()) + &comment("author", puzzle.author()) + &contents
}

fn numbered(items: impl Iterator<Item = String>) -> String {
    let items = items.map(|item| format!("\\item {item}\n")).join("");
    if items.is_empty() { items } else { format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}\n") }
}

fn beside_code(board: &str, picture: &QrPicture) -> String {
    let (side, millimetres) = (picture.side, picture.millimetres());
    let stretches =
        picture.stretches.iter().map(|[column, row, length]| format!("\\dark{{{column}}}{{{row}}}{{{length}}}"));
    let lines = stretches.collect_vec().chunks(6).map(|line| line.concat()).join("%\n");
    format!(
        "\\begin{{minipage}}{{\\dimexpr\\linewidth-{millimetres}mm}}\n{board}\\end{{minipage}}%\n\
         \\begin{{minipage}}{{{millimetres}mm}}\\unitlength=\\dimexpr\\linewidth/{side}\\relax\n\
         \\begin{{picture}}({side},{side})(0,-{})\n{lines}\\end{{picture}}\\end{{minipage}}",
        side - 1
    )
}

fn shown_letters(puzzle: &AnyPuzzle) -> Vec<char> {
    puzzle.letters().into_iter().map(|letter| puzzle.spelling(letter)).collect()
}

fn array(puzzle: &AnyPuzzle) -> String {
    match puzzle {
        AnyPuzzle::Board(puzzle) => latex_board::array(puzzle.board()),
        AnyPuzzle::List(list) => latex_list::array(&list.equations),
    }
}
