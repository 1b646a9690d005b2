//! A board as a LaTeX array.

use itertools::Itertools;

use crate::puzzle::{Board, Frame, Numeral, Operator, Position, Word};

/// The operator of a diagonal stands in a ring, with strokes towards the cells that it joins.
pub(super) const PREAMBLE: &str = r"% The operators of diagonals.
\newcommand{\ringed}[2]{\mbox{\unitlength=1em\begin{picture}(1,.7)(-.5,-.25)%
  \put(0,0){\circle{.86}}\put(0,0){\makebox(0,0){$\scriptstyle#1$}}#2\end{picture}}}
\newcommand{\spoke}[2]{\qbezier[14](#1.31,#2.31)(#1.5,#2.5)(#1.7,#2.7)}
\newcommand{\downright}[1]{\ringed{#1}{\spoke-+\spoke+-}}
\newcommand{\downleft}[1]{\ringed{#1}{\spoke++\spoke--}}
\newcommand{\crossing}[1]{\ringed{#1}{\spoke-+\spoke+-\spoke++\spoke--}}
";

pub(super) fn array(board: &Board<Numeral>) -> String {
    let frame = board.frame();
    let entry = |position| match frame.cell_at(position) {
        Some(cell) => numeral(&board.cells()[cell]),
        None => operator(frame, position),
    };
    let entries = frame.positions().map(entry).collect_vec();
    let rows = entries.chunks(frame.width()).map(|row| row.join(" & ")).join(" \\\\[2pt]\n");
    format!("\\begin{{array}}{{{}}}\n{rows}\n\\end{{array}}", "c".repeat(frame.width()))
}

fn operator(frame: &Frame, position: Position) -> String {
    let sign = match frame.operator(position) {
        Some(Operator::Times) => r"\times".to_owned(),
        Some(Operator::Divide) => r"\div".to_owned(),
        other => other.map(|operator| operator.to_string()).unwrap_or_default(),
    };
    match frame.diagonals_through(position) {
        [true, true] => format!("\\crossing{{{sign}}}"),
        [true, false] => format!("\\downright{{{sign}}}"),
        [false, true] => format!("\\downleft{{{sign}}}"),
        [false, false] => sign,
    }
}

fn numeral(numeral: &Numeral) -> String {
    let (sign, above) = (if numeral.is_negative { "-" } else { "" }, numeral.numerator.as_str());
    numeral
        .denominator
        .as_ref()
        .map(Word::as_str)
        .map_or_else(|| format!("{sign}{above}"), |below| format!("\\displaystyle{sign}\\frac{{{above}}}{{{below}}}"))
}
