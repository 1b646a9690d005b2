//! A worksheet for pdflatex, with each board as an array that can be copied into another document.

use itertools::Itertools;

use super::document::{AnyEntry, Contents, Facts, digits, heading, is_small, key_heading, pages, rules, task_of};
use super::latex_letters::{self, settable};
use super::latex_list;
use crate::format::header;
use crate::format::import::latex::{ANSWER_KEY, EQUATIONS};
use crate::format::list_writer::write_conditions;
use crate::puzzle::{AnyPuzzle, Board, Numeral, Operator, Word};

pub(super) const FACTS: Facts =
    Facts { title: "LaTeX", extension: "tex", media_type: "application/x-tex", shows_levels: true };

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
% Shrinks a board to the width of the text and to the given height.
\newsavebox{\board}
\newcommand{\fitted}[2]{\sbox{\board}{#2}%
  \ifdim\wd\board>\linewidth\sbox{\board}{\resizebox{\linewidth}{!}{\usebox{\board}}}\fi
  \ifdim\dimexpr\ht\board+\dp\board>#1\sbox{\board}{\resizebox*{!}{#1}{\usebox{\board}}}\fi
  \par\medskip\centerline{\usebox{\board}}\medskip}
";

pub(super) fn write(&Contents { entries, levels, .. }: &Contents) -> String {
    let rules = rules(entries).replace('×', r"$\times$").replace('÷', r"$\div$").replace('−', "$-$");
    let pages =
        pages(entries).into_iter().map(|page| page.map(|index| puzzle(entries, index)).join("")).join("\\newpage\n");
    let answers = (0..entries.len()).filter_map(|index| answer(entries, levels, index)).join("");
    let key = if answers.is_empty() {
        answers
    } else {
        format!("\\newpage\n{ANSWER_KEY}\n{{\\Large\\bfseries Answer key\\par}}\\bigskip\n{answers}")
    };
    let is_plain = entries.iter().all(|entry| entry.0.letters().iter().all(char::is_ascii));
    let letters = if is_plain { "" } else { latex_letters::PREAMBLE };
    format!(
        "{PREAMBLE}{letters}\\begin{{document}}\n\
         Name \\hrulefill\\hrulefill\\quad Date \\hrulefill\\par\\medskip\n{rules}\\par\\bigskip\n\
         {pages}{key}\\end{{document}}\n"
    )
}

fn puzzle(entries: &[AnyEntry], index: usize) -> String {
    let puzzle = &entries[index].0;
    let comment = |name: &str, value: &str| {
        if value.is_empty() { String::new() } else { format!("% {name}: {}\n", header::escape(value)) }
    };
    let contents = match puzzle {
        AnyPuzzle::Board(puzzle) => comment("diagonals", puzzle.board().frame().diagonals().name()),
        AnyPuzzle::List(list) => format!("{EQUATIONS} {}\n", write_conditions(&list.equations).join("; ")),
    };
    let letters = shown_letters(puzzle);
    let boxes = letters
        .iter()
        .map(|letter| format!("${letter}$\\,\\framebox[8mm]{{\\rule{{0pt}}{{5mm}}}}"))
        .join("\\hspace{3mm}");
    let boxes = settable(&boxes, &letters);
    format!(
        "{}{}{}{{\\raggedright{{\\large\\bfseries {}}}\\quad {}\\par}}\n{}\n\\fitted{{{}}}{{\\Large${}$}}\n\
         \\centerline{{{boxes}}}\\medskip\n\
         {{\\small Working}} \\dotfill\\par\\vspace*{{\\fill}}\n",
        comment("title", puzzle.title()),
        comment("author", puzzle.author()),
        contents,
        escape(&heading(entries, index)),
        escape(puzzle.author()),
        task_of(puzzle),
        if entries.len() > 1 && is_small(puzzle) { "50mm" } else { "140mm" },
        settable(&any_array(puzzle), &letters),
    )
}

fn answer(entries: &[AnyEntry], levels: &[&str], index: usize) -> Option<String> {
    let (puzzle, solution) = (&entries[index].0, entries[index].1.as_ref()?);
    Some(format!(
        "\\begin{{minipage}}{{\\linewidth}}\\raggedright\n\\textbf{{{}}}\\par ${}${}\n\\fitted{{95mm}}{{${}$}}\n\
         \\end{{minipage}}\\par\\bigskip\n",
        escape(&key_heading(entries, levels, index)),
        settable(&digits(&puzzle.spelled(solution), "=", ",\\ "), &shown_letters(puzzle)),
        puzzle.key_sentence(solution).map(|sentence| format!("\\par {}", escape(&sentence))).unwrap_or_default(),
        any_array(&puzzle.with_givens(solution)),
    ))
}

fn shown_letters(puzzle: &AnyPuzzle) -> Vec<char> {
    puzzle.letters().into_iter().map(|letter| puzzle.spelling(letter)).collect()
}

fn any_array(puzzle: &AnyPuzzle) -> String {
    match puzzle {
        AnyPuzzle::Board(puzzle) => array(puzzle.board()),
        AnyPuzzle::List(list) => latex_list::array(&list.equations),
    }
}

fn array(board: &Board<Numeral>) -> String {
    let frame = board.frame();
    let entry = |position| match (frame.cell_at(position), frame.operator(position)) {
        (Some(cell), _) => numeral(&board.cells()[cell]),
        (_, Some(Operator::Times)) => r"\times".to_owned(),
        (_, Some(Operator::Divide)) => r"\div".to_owned(),
        (_, operator) => operator.map(|operator| operator.to_string()).unwrap_or_default(),
    };
    let rows = frame
        .positions()
        .map(entry)
        .collect_vec()
        .chunks(frame.width())
        .map(|row| row.join(" & "))
        .join(" \\\\[2pt]\n");
    format!("\\begin{{array}}{{{}}}\n{rows}\n\\end{{array}}", "c".repeat(frame.width()))
}

fn numeral(numeral: &Numeral) -> String {
    let (sign, above) = (if numeral.is_negative { "-" } else { "" }, numeral.numerator.as_str());
    numeral
        .denominator
        .as_ref()
        .map(Word::as_str)
        .map_or_else(|| format!("{sign}{above}"), |below| format!("\\displaystyle{sign}\\frac{{{above}}}{{{below}}}"))
}

/// Text that stays text. Each sign is a group of its own, which also keeps `--` and `<<` from joining.
fn escape(text: &str) -> String {
    let escaped = |c: char| match c {
        _ if c.is_ascii_alphanumeric() || matches!(c, ' ' | '.') => c.to_string(),
        _ if c.is_control() => " ".to_owned(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        _ if c.is_ascii() => format!("{{{c}}}\\kern0pt{{}}"),
        _ => format!("\\symbolor{{{c}}}{{{:04X}}}", u32::from(c)),
    };
    text.chars().map(escaped).collect()
}
