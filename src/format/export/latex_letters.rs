//! Letters beyond a to z, for pdflatex. It sets accented ones by itself, and Greek ones and shapes by commands.

use crate::puzzle::{digit_of, hidden_number, lower_case};

/// `\letter{ä}{q}` is the first if pdflatex knows that character, and else the second.
pub(super) const PREAMBLE: &str = r"\usepackage{amssymb}
% A letter that pdflatex cannot set has a stand-in.
\DeclareRobustCommand{\letter}[2]{\ifcsname u8:\detokenize{#1}\endcsname\textit{#1}\else{#2}\fi}
";

/// Each letter is followed by its command.
const COMMANDS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi \
    ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ■blacksquare □square ▲blacktriangle △triangle \
    ▼blacktriangledown ▽triangledown ▶blacktriangleright ▷vartriangleright ◀blacktriangleleft ◁vartriangleleft \
    ◆blacklozenge ◇lozenge ○bigcirc ●bullet ◎circledcirc ★bigstar ☆star ♠spadesuit ♣clubsuit ♥heartsuit ♦diamondsuit \
    ✓checkmark ✠maltese ♭flat ♯sharp";

/// A hidden digit as a box with its number, or a digit beyond 9 underlined.
pub(super) fn digit_command(symbol: char) -> Option<String> {
    let boxed = |number| {
        format!(
            r"{{\fboxsep1pt\framebox[1em][l]{{\rule{{0pt}}{{.8em}}\raisebox{{.5em}}{{\scalebox{{.35}}{{{number}}}}}}}}}"
        )
    };
    let large = digit_of(symbol).filter(|&digit| digit > 9);
    hidden_number(symbol).map(boxed).or(large.map(|digit| format!(r"\underline{{\scriptstyle {digit}}}")))
}

/// The formula with the puzzle's `letters` so that pdflatex sets them, and so that they are read back.
pub(super) fn settable(formula: &str, letters: &[char]) -> String {
    let set = |symbol: char| {
        if let Some(command) = digit_command(symbol) {
            return command;
        }
        let Some(index) = letters.iter().position(|&letter| letter == symbol && !symbol.is_ascii()) else {
            return symbol.to_string();
        };
        let command = COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(lower_case(symbol)));
        let is_taken =
            |spare: char| "ilox".contains(spare) || letters.iter().any(|&letter| lower_case(letter) == spare);
        let spare = ('a'..='z').filter(|&spare| !is_taken(spare)).nth(index);
        let stand_in = command.map_or_else(|| spare.unwrap_or('?').to_string(), |command| format!("\\{command}"));
        format!("\\letter{{{symbol}}}{{{stand_in}}}")
    };
    formula.chars().map(set).collect()
}
