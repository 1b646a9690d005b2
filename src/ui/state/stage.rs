//! The four steps of the studio.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Operators,
    Solve,
    Numbers,
    Puzzle,
}

impl Stage {
    pub const EACH: [Self; 4] = [Self::Operators, Self::Solve, Self::Numbers, Self::Puzzle];

    /// Its part of an address. These are released, and stay whatever the titles become.
    pub fn key(self) -> &'static str {
        match self {
            Self::Operators => "operators",
            Self::Solve => "solve",
            Self::Numbers => "numbers",
            Self::Puzzle => "puzzle",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Operators => "Operators",
            Self::Solve => "Solve",
            Self::Numbers => "Numbers",
            Self::Puzzle => "Puzzle",
        }
    }
}
