//! Families as a document for pdflatex. Long formulas are set as paragraphs, so that they break across lines.

use itertools::Itertools;

use super::formulas::{CHAIN_NOTE, Listing};
use crate::algebra::Poly;
use crate::format::write_polynomial;

pub const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=20mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\begin{document}
\raggedright
";
/// A fraction of up to this many terms fits a line.
const STACKED_TERMS: usize = 8;
/// TeX holds a paragraph in memory, and has room for some thousands of terms.
const PARAGRAPH_TERMS: usize = 400;
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho \
                     σsigma τtau υupsilon φphi χchi ψpsi ωomega";

pub(super) fn document(claim: &str, listings: &[Listing], names: &[String]) -> String {
    let names: Vec<String> = names.iter().map(|name| symbol(name)).collect();
    let family = |listing: &Listing| {
        let free = listing.free.iter().map(|var| format!("${}$", names[var.index()])).join(", ");
        let values = listing.values.iter().map(|(var, above, below)| {
            let (upper, lower) = (sum(above, &names), sum(below, &names));
            let value = if below.is_one() {
                upper
            } else if above.term_count().max(below.term_count()) <= STACKED_TERMS {
                format!("\\displaystyle\\frac{{{upper}}}{{{lower}}}")
            } else {
                format!("({upper}) \\mathbin{{/}} ({lower})")
            };
            format!("${} = {value}$\\par\n", names[var.index()])
        });
        let nonzero = listing.nonzero.iter().map(|poly| format!("${} \\neq 0$\\par\n", sum(poly, &names)));
        format!(
            "\\section*{{{}}}\nFree parameters: {}. {}\\par\n{}",
            listing.heading().trim_end_matches('.'),
            if free.is_empty() { "none" } else { &free },
            if listing.is_chain { CHAIN_NOTE } else { "" },
            values.chain(nonzero).collect::<String>(),
        )
    };
    let body: String = listings.iter().map(family).collect();
    format!("{PREAMBLE}{claim}\\par\n{body}\\end{{document}}\n")
}

fn sum(poly: &Poly, names: &[String]) -> String {
    let factor =
        |text: &str| text.split_once('^').map_or(text.to_owned(), |(base, power)| format!("{base}^{{{power}}}"));
    let mut text = String::new();
    for (word, count) in write_polynomial(poly, names).split(' ').zip(1..) {
        // Words are terms and signs in turn. TeX also limits the length of a line.
        text += match count % (2 * PARAGRAPH_TERMS) {
            0 => "$\\par\n${}",
            within if within % 16 == 0 => "\n",
            _ if count == 1 => "",
            _ => " ",
        };
        text += &word.split('*').map(factor).join(" ");
    }
    text
}

/// Trailing digits become an index. The result has no space, `*` or `^`.
pub fn symbol(name: &str) -> String {
    let (stem, index) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let letter = |c: char| match GREEK.split(' ').find_map(|entry| entry.strip_prefix(c)) {
        Some(command) => format!("{{\\{command}}}"),
        None if c == '_' => "\\_".to_owned(),
        None if c.is_ascii() => c.to_string(),
        None => format!("[U{:04X}]", u32::from(c)),
    };
    let letters: String = stem.chars().map(letter).collect();
    let stem = if stem.chars().count() > 1 { format!("\\mathit{{{letters}}}") } else { letters };
    if index.is_empty() { stem } else { format!("{stem}_{{{index}}}") }
}
