//! A guess at how hard a board will be, cheap enough for every move of a walk.
//!
//! A solver starts with a line that has few different letters, and goes on to lines that bring few new ones. So a board
//! tends to be easy if its lines make a ladder of such rungs, and hard if every line has many letters.

/// What is asked of the different digits in the lines.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::generate) enum Slope {
    Any,
    /// In some order, the first line has at most `first` different digits, and each other brings at most `next`.
    Gentle {
        first: u32,
        next: u32,
    },
    /// Every line of three or more cells has at least this many.
    Steep {
        fewest: u32,
    },
}

impl Slope {
    /// Nearer to [`Self::Any`] by this many digits.
    pub fn eased(self, digits: u32) -> Self {
        match self {
            Self::Any => Self::Any,
            Self::Gentle { first, next } => Self::Gentle { first: first + digits, next: next + digits / 2 },
            Self::Steep { fewest } => Self::Steep { fewest: fewest.saturating_sub(digits) },
        }
    }

    /// By how many digits the lines miss it. Each comes as its number of cells, and a bit for each of its digits.
    pub(super) fn excess(self, lines: impl Iterator<Item = (usize, u16)>) -> u32 {
        match self {
            Self::Any => 0,
            Self::Steep { fewest } => {
                // A cell is good for about one and a half different digits.
                let fewest = |cells: usize| fewest.min(3 * cells as u32 / 2);
                lines
                    .filter(|line| line.0 > 2)
                    .map(|(cells, digits)| fewest(cells).saturating_sub(digits.count_ones()))
                    .sum()
            }
            Self::Gentle { first, next } => {
                let lines: Vec<u16> = lines.filter(|line| line.0 > 2).map(|line| line.1).collect();
                let (mut known, mut excess, mut allowed) = (0, 0, first);
                while let Some(new) = lines
                    .iter()
                    .map(|digits| digits & !known)
                    .filter(|&new| new != 0)
                    .min_by_key(|new| new.count_ones())
                {
                    excess += new.count_ones().saturating_sub(allowed);
                    (known, allowed) = (known | new, next);
                }
                excess
            }
        }
    }
}
