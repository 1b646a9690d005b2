//! Text for pdflatex.

/// pdflatex sets Chinese only between these, with a package that not every installation has.
pub(super) const CHINESE: [&str; 3] =
    ["\\usepackage{CJKutf8}\n", "\\begin{CJK}{UTF8}{gbsn}\n", "\\clearpage\\end{CJK}\n"];

pub(super) fn is_chinese(symbol: char) -> bool {
    matches!(symbol, '\u{3000}'..='\u{303f}' | '\u{4e00}'..='\u{9fff}' | '\u{ff01}'..='\u{ff5e}')
}

/// Text that stays text. Each sign is a group of its own, which also keeps `--` and `<<` from joining.
pub(super) fn escape(text: &str, sets_chinese: bool) -> String {
    let escaped = |c: char| match c {
        _ if c.is_ascii_alphanumeric() || matches!(c, ' ' | '.') || (sets_chinese && is_chinese(c)) => c.to_string(),
        _ if c.is_control() => " ".to_owned(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '×' => r"$\times$".to_owned(),
        '÷' => r"$\div$".to_owned(),
        '−' => "$-$".to_owned(),
        '\u{a0}' | '\u{202f}' => "~".to_owned(),
        _ if c.is_ascii() => format!("{{{c}}}\\kern0pt{{}}"),
        _ => format!("\\symbolor{{{c}}}{{{:04X}}}", u32::from(c)),
    };
    text.chars().map(escaped).collect()
}
