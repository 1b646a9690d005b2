//! A puzzle without a board as a LaTeX array, in columns or on lines.

use itertools::Itertools;

use super::latex_letters::digit_command;
use crate::puzzle::written::SheetRow;
use crate::puzzle::{Cryptarithm, Piece};

/// A longer equation is broken.
const MOST_PIECES_ON_A_LINE: usize = 16;

pub(super) fn array(list: &Cryptarithm) -> String {
    let (columns, rows) = match list.sheet() {
        Some(sheet) => ("c".repeat(sheet.width), sheet.rows.iter().map(|row| in_columns(row, list)).collect_vec()),
        None => {
            let lines =
                |pieces: Vec<Piece>| pieces.chunks(MOST_PIECES_ON_A_LINE).map(|line| formula(line, list)).collect_vec();
            (
                "l".to_owned(),
                list.drawn().into_iter().flat_map(|index| lines(list.conditions()[index].pieces())).collect(),
            )
        }
    };
    format!("\\begin{{array}}{{{columns}}}\n{}\n\\end{{array}}", rows.join(" \\\\\n"))
}

fn in_columns(SheetRow { symbols, rule_above }: &SheetRow, list: &Cryptarithm) -> String {
    let rule = (!rule_above.is_empty()).then(|| format!("\\cline{{{}-{}}} ", rule_above.start + 1, rule_above.end));
    rule.unwrap_or_default() + &symbols.iter().map(|&symbol| command(list.spelling(symbol))).join(" & ")
}

fn formula(pieces: &[Piece], list: &Cryptarithm) -> String {
    let text = |piece: &Piece| match piece {
        Piece::Word(word) => word.as_str().chars().map(|symbol| command(list.spelling(symbol))).collect(),
        Piece::Sign(sign) | Piece::Mark(sign) => command(*sign),
        Piece::Name(name) => format!(r"\mathbin{{\mathrm{{{name}}}}}"),
        Piece::Exponent(inner) => format!("{{}}^{{{}}}", formula(inner, list)),
    };
    pieces.iter().map(text).join(" ")
}

fn command(symbol: char) -> String {
    match symbol {
        '−' => "-",
        '×' => r"\times",
        '÷' => r"\div",
        '≤' => r"\le",
        '≥' => r"\ge",
        '≠' => r"\ne",
        '√' => r"\surd",
        '∛' => r"{}^3\!\surd",
        '∜' => r"{}^4\!\surd",
        _ => return digit_command(symbol).unwrap_or_else(|| symbol.into()),
    }
    .to_owned()
}
