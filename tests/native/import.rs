//! Each way of typing or saving a board reads the same as the clean file.

use calcrostic::format::{Format, decode, read_cryptarithm, read_grid, read_puzzle, read_puzzles, write_puzzle};
use calcrostic::generate::generate;
use itertools::Itertools;
use serde_json::json;

use crate::export::document;
use crate::oracle::PlainBoard;
use crate::reading::assert_refused;
use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, PAPER_GRID, request};

/// Boards of each diagonal mode, without comments or header.
fn boards() -> Vec<String> {
    let five = write_puzzle(&generate(&request(json!({"size": 5})), 1).unwrap().puzzle);
    [PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, &five]
        .map(|text| text.lines().skip(1).join("\n").replace('−', "-"))
        .into()
}

#[track_caller]
fn assert_same<Bytes: AsRef<[u8]>>(vary: impl Fn(&str) -> Bytes) {
    for clean in boards() {
        let text = decode(vary(&clean).as_ref()).unwrap();
        let expected = read_puzzle(&clean).unwrap();
        assert_eq!(
            read_puzzle(&text).unwrap_or_else(|error| panic!("{error}\n{text}")).board(),
            expected.board(),
            "{text}"
        );
        assert_eq!(read_cryptarithm(&text).unwrap(), expected.cryptarithm(), "{text}");
    }
}

/// The board as a full table, with empty fields at unused crossings.
fn table(text: &str, field: impl Fn(&str) -> String, separator: &str) -> String {
    let width = text.lines().count();
    let row = |line: &str| {
        let tokens = line.split_whitespace().map(|token| if token == "." { "" } else { token }).collect_vec();
        let padded =
            if tokens.len() < width { Itertools::intersperse(tokens.into_iter(), "").collect() } else { tokens };
        padded.into_iter().map(&field).join(separator)
    };
    text.lines().map(row).join("\n")
}

#[test]
fn encodings() {
    assert_same(|text| format!("\u{feff}{text}"));
    for mark in ["\u{feff}", ""] {
        assert_same(|text| format!("{mark}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect_vec());
        assert_same(|text| format!("{mark}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect_vec());
    }
    assert_same(|text| text.chars().map(|c| if c == '-' { 0x96 } else { c as u8 }).collect_vec());
    assert_eq!(decode(b"\x80 \x9f \xe9").unwrap(), "€ Ÿ é");
    assert_refused(decode(b"\xef\xbb\xbfa + \xff"), (1, 5), "encoding");
    assert_refused(decode(b"a \xc3\x97 \xe9"), (1, 5), "encoding");
}

#[test]
fn line_ends_spaces_and_case() {
    for end in ["\r\n", "\r", "\n\n  \n", "  \n    ", "\u{2028}", " # note\n"] {
        assert_same(|text| text.replace('\n', end));
    }
    for space in ["\t", "\u{a0}", "\u{202f}", " \t "] {
        assert_same(|text| text.replace(' ', space));
    }
    assert_same(|text| text.lines().map(|line| line.split_whitespace().join("\t")).join("\n"));
    assert_same(str::to_uppercase);
}

#[test]
fn a_title_line() {
    for title in ["Round 3", "Puzzle #3: a hard one, really", "A b c d e", "2027"] {
        assert_same(|text| format!("{title}\n\n{text}"));
        assert_eq!(read_puzzle(&format!("{title}\n{PAPER_3X3}")).unwrap().title, title);
        assert_eq!(read_puzzle(&format!("{title}\nauthor: Wolf\n{PAPER_3X3}")).unwrap().title, title);
    }
    assert_refused(read_puzzle(&format!("diagonal: main\n{PAPER_7X7}")), (1, 1), "spelt otherwise");
    assert_refused(read_puzzle(&format!("diagonals none\n{PAPER_7X7}")), (1, 1), "spelt otherwise");
    assert_refused(read_puzzle(&format!("{PAPER_3X3}diagonals: none")), (7, 1), "above the board");
    assert_refused(read_puzzle(&format!("title: Round 3\ntitle: Round 4\n{PAPER_3X3}")), (2, 1), "a second “title:”");
}

#[test]
fn rows_without_spaces() {
    assert_same(|text| text.replace(' ', ""));
    assert_same(|text| {
        text.lines()
            .enumerate()
            .map(|(row, line)| if row % 2 == 1 { line.replace(' ', "") } else { line.to_owned() })
            .join("\n")
    });
    let typed = "abxcd = ebaf".replace(" = ", "=") + "\n+*/:-\negf*h = hdc\n=====\nejc × k=bfj";
    assert_eq!(read_puzzle(&typed).unwrap(), read_puzzle(PAPER_3X3_DIAGONALS).unwrap());
    assert_eq!(read_grid(&PAPER_GRID.replace(' ', "")), read_grid(PAPER_GRID));
}

#[test]
fn a_row_with_two_readings_or_a_missing_token_is_refused() {
    let with_first_row = |row: &str| read_puzzle(&format!("{row}\n+ + +\na + b - c\n- - -\na + b - c"));
    assert_refused(with_first_row("a/b/c-d"), (1, 2), "could be an operator");
    assert_refused(with_first_row("axbxxc-d"), (1, 2), "could be an operator");
    assert_refused(with_first_row("a/b + c"), (1, 8), "has 3 tokens");
    assert_refused(with_first_row("a + b -c"), (1, 9), "has 4 tokens");
    assert_refused(read_puzzle("a + b - c\na + b - c\n- - -\na + b - c"), (2, 1), "a row of operators is missing");
    assert_refused(read_puzzle("+ ÷ -\negf × h = hdc\n= = =\nejc × k = bfj"), (1, 1), "a row of cells is missing");
    assert_refused(read_puzzle("ab × cd = ebaf\n+ ÷ -\n= = =\nejc × k = bfj"), (3, 1), "a row of cells is missing");
    assert_refused(read_puzzle("send + more = money"), (1, 1), "not a board");
}

#[test]
fn spreadsheets() {
    for separator in [",", ";", "\t", ", "] {
        assert_same(|text| table(text, str::to_owned, separator));
        assert_same(|text| table(text, |field| format!("\"{field}\""), separator));
    }
    assert_same(|text| {
        table(
            text,
            |field| if field.starts_with(['=', '+', '-']) { format!("'{field}") } else { field.to_owned() },
            ",",
        )
    });
    assert_same(|text| {
        format!(
            "sep=;\r\n;\"A; \"\"title\"\"\";;\r\n;;;\r\n;{};;",
            table(text, str::to_owned, ";").replace('\n', ";;\r\n;")
        )
    });
    let with_header =
        format!("title:,\"Round, 1\",,,\ndiagonals: none,,,,\n{}", table(&boards()[0], str::to_owned, ","));
    assert_eq!(read_puzzle(&with_header).unwrap().title, "Round, 1");
    assert_refused(
        read_puzzle(&table(&boards()[0], str::to_owned, ",").replace(",h,", ",,")),
        (3, 7),
        "a word is missing",
    );
}

#[test]
fn latex_arrays() {
    let entry = |field: &str| match field.split_once('/') {
        Some((above, below)) => format!("\\frac{{{above}}}{{{below}}}"),
        None => field.replace('×', "\\times").replace('÷', "\\div"),
    };
    assert_same(|text| {
        format!("$$\\begin{{array}}{{r|cccl}} {} \\end{{array}}$$", table(text, entry, " & ").replace('\n', " \\\\ "))
    });
    assert_same(|text| {
        format!(
            "\\begin{{tabular}}{{c}}\n{} \\\\\n\\end{{tabular}}",
            table(text, |field| format!("${}$", entry(field)), "&").replace('\n', "\\\\[2pt] % row\n")
        )
    });

    let with_cell = |cell: &str| {
        read_puzzle(&format!(
            "\\begin{{array}}{{c}}\n{cell}&+&b&-&c\\\\+&&+&&+\\\\a&+&b&-&c\\\\-&&-&&-\\\\a&+&b&-&c\\end{{array}}"
        ))
    };
    assert_eq!(with_cell("-\\dfrac{\\mathit{a b}}c").unwrap().board().cells()[0].to_string(), "-ab/c");
    assert_refused(with_cell("2\\frac{1}{3}"), (2, 2), "fill its cell");
    assert_refused(with_cell("\\frac{a}{b}c"), (2, 12), "fill its cell");
    assert_refused(with_cell("\\sqrt{a}"), (2, 1), "no meaning");
    assert_refused(with_cell(&"{".repeat(10_000)), (2, 66), "nested");
}

#[test]
fn several_puzzles_in_a_file() {
    let made = [1, 2].map(|seed| generate(&request(json!({"size": 4})), seed).unwrap());
    let text = made.iter().map(|made| write_puzzle(&made.puzzle)).join("\n");
    let lines = made.iter().map(|made| serde_json::to_string(made).unwrap()).join("\n");
    for file in [&text, &lines] {
        assert_eq!(read_puzzles(file).unwrap(), made.clone().map(|made| made.puzzle));
    }
    assert!(read_puzzle(&text).unwrap_err().cause.contains("a second puzzle"));
}

#[test]
fn the_fewest_givens_are_the_fewest_by_plain_enumeration() {
    for text in ["a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de", "a + b = c\n+ + +\na + b = c\n= = =\nd + e = f"] {
        let puzzle = read_puzzle(text).unwrap();
        let count = |digits| PlainBoard::new(&write_puzzle(&puzzle.with_givens(&digits))).solutions().len();
        let givens = puzzle.fewest_givens().unwrap();
        assert_eq!((count(givens.digits.clone()), givens.is_fewest), (1, true));
        for solution in PlainBoard::new(text).solutions() {
            assert!(
                solution
                    .into_iter()
                    .combinations(givens.digits.len() - 1)
                    .all(|fewer| count(fewer.into_iter().collect()) > 1),
                "{text}"
            );
        }
    }
}

#[test]
fn any_alphabet_shapes_and_emoji_stand_for_digits_in_every_format() {
    let clean = read_puzzle(PAPER_3X3_DIAGONALS).unwrap();
    let solution = clean.cryptarithm().verify().solutions.remove(0);
    for symbols in
        ["äbçdéfğhßñ", "жуклисадыю", "αβγδεζηθικ", "●○■□▲△◆◇★☆", "🐸🐶🐱🐭🦊🐻🐼🐨🐯⭐", "春夏秋冬东南西北中发"]
    {
        let symbol =
            |letter: char| clean.letters().iter().position(|&own| own == letter).and_then(|at| symbols.chars().nth(at));
        let text: String =
            PAPER_3X3_DIAGONALS.lines().skip(1).join("\n").chars().map(|c| symbol(c).unwrap_or(c)).collect();
        let puzzle = read_puzzle(&text).unwrap();
        let expected = solution.iter().map(|(&letter, &digit)| (symbol(letter).unwrap(), digit)).collect();
        assert_eq!(puzzle.cryptarithm().verify().solutions, [expected]);
        assert_eq!(read_puzzle(&text.replace(' ', "")).unwrap(), puzzle);
        for format in [Format::Text, Format::Json, Format::Latex, Format::Link] {
            assert_eq!(read_puzzle(&document(&puzzle, format)).unwrap(), puzzle, "{format:?}");
        }
        for format in [Format::Svg, Format::Html] {
            assert!(symbols.chars().all(|symbol| document(&puzzle, format).contains(symbol)), "{format:?}");
        }
    }
    assert_eq!(read_cryptarithm("ЖУКЖ + ЛКЖИ = УСЖСК").unwrap().verify().solutions[0][&'ж'], 7);
}
