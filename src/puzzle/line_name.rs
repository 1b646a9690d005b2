//! What a condition is called.

use std::fmt;

use crate::language::Sentence;

/// As text it is English, as in `down-left diagonal 4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LineName {
    /// `row`, `column`, `down-right`, `down-left`, `equation`, `comparison` or `condition`.
    pub kind: &'static str,
    /// `None` if it is the only one of its kind.
    pub number: Option<usize>,
}

impl LineName {
    /// To stand within a sentence.
    pub fn phrase(self) -> Sentence {
        self.in_message("line")
    }

    /// To stand first, or alone.
    pub fn heading(self) -> Sentence {
        self.in_message("line-heading")
    }

    fn in_message(self, message: &'static str) -> Sentence {
        Sentence::new(message).with("kind", self.kind).with("number", self.number.unwrap_or(0))
    }
}

impl fmt::Display for LineName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.kind, if self.kind.starts_with("down") { " diagonal" } else { "" })?;
        self.number.map_or(Ok(()), |number| write!(f, " {number}"))
    }
}
