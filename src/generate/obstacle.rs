//! Where the attempts at a puzzle failed, and what to relax.

use itertools::Itertools;

use super::request::{NumberKind, Request};
use super::shortfall::Shortfall;
use crate::deduce::Level;
use crate::puzzle::{Form, Grid};

/// Where one attempt failed, from the earliest stage to the latest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Obstacle {
    NoSolution,
    /// This cell came out 0, or ±1 next to a `×` or `÷`, or too small for the classic form.
    DullCell(usize),
    NotWhole,
    TooManyDigits,
    NoFraction,
    /// Two lines state the same calculation.
    Repeats,
    FewLetters,
    NotUnique,
    Level(Level),
}

impl Obstacle {
    /// The stage, without the details.
    fn stage(self) -> Self {
        match self {
            Self::DullCell(_) => Self::DullCell(0),
            Self::Level(_) => Self::Level(Level::Easy),
            other => other,
        }
    }
}

/// Explains by the latest stage that any attempt reached.
pub(super) fn diagnose(obstacles: &[Obstacle], request: &Request) -> Shortfall {
    let latest = obstacles.iter().map(|obstacle| obstacle.stage()).max().unwrap_or(Obstacle::NoSolution);
    let counted =
        obstacles.iter().filter(|obstacle| obstacle.stage() == latest).sorted().dedup_with_count().collect_vec();
    let commonest = counted.iter().max().map_or(latest, |pair| *pair.1);
    let has_pins = request.grid.as_ref().is_some_and(|grid| grid.cells().iter().any(Option::is_some));
    let loosen = match &request.grid {
        Some(_) if has_pins => "pin fewer cells, or change the operators",
        Some(_) => "leave more operators to the generator, or change them to fewer × and ÷",
        None if request.form == Form::Classic => "ask for another number of × and ÷, or allow dull puzzles",
        None => "ask for another number of × and ÷, fewer diagonals or a larger board",
    };
    let more_digits = if request.max_digits.is_some() { "allow more digits, or " } else { "" };
    let fractions = if request.numbers == NumberKind::Integer { "allow fractions, or " } else { "" };
    let (cause, advice) = match commonest {
        Obstacle::NoSolution => ("no numbers made all lines true".to_owned(), loosen.to_owned()),
        Obstacle::DullCell(cell) if request.grid.is_some() => (
            format!("the lines kept forcing a dull value such as 0 or 1, most often on {}", Grid::cell_name(cell)),
            format!("allow dull puzzles, or {loosen}"),
        ),
        Obstacle::DullCell(_) => (
            "the lines kept forcing a dull value such as 0 or 1".to_owned(),
            format!("allow dull puzzles, or {loosen}"),
        ),
        Obstacle::NotWhole => ("the lines came true only with fractions".to_owned(), format!("{fractions}{loosen}")),
        Obstacle::TooManyDigits => {
            ("the numbers always had too many digits".to_owned(), format!("{more_digits}{fractions}{loosen}"))
        }
        Obstacle::NoFraction => ("the numbers were always whole".to_owned(), "ask for whole numbers".to_owned()),
        Obstacle::Repeats => {
            ("two lines always stated the same calculation".to_owned(), format!("{more_digits}allow dull puzzles"))
        }
        Obstacle::FewLetters if request.key.is_some() => {
            ("the numbers never used all ten digits".to_owned(), format!("{more_digits}do without a key word"))
        }
        Obstacle::FewLetters => {
            ("the numbers used fewer than five different digits".to_owned(), format!("{more_digits}allow dull puzzles"))
        }
        Obstacle::NotUnique => {
            ("every puzzle had a second solution".to_owned(), format!("{more_digits}add diagonals, or {loosen}"))
        }
        Obstacle::Level(level) => {
            let missed = request.level.map_or_else(String::new, |wanted| format!(", and none {wanted}"));
            let (found, advice) = if request.level.is_some_and(|wanted| level > wanted) {
                ("harder", "add diagonals, or ask for a higher level".to_owned())
            } else {
                ("easier", format!("{more_digits}use fewer diagonals, or ask for a lower level"))
            };
            (format!("the unique puzzles were mostly {found}{missed}"), advice)
        }
    };
    Shortfall::NotFound(format!("In {} tries, {cause}. What may help: {advice}.", obstacles.len()))
}
