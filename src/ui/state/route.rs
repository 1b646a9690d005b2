//! The addresses within the page. They live in the fragment, so the site works under any path.

use std::fmt;

use super::date::Date;
use super::library::SeriesName;
use super::stage::Stage;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Route {
    Play(Source),
    /// The student's record, and the lessons.
    Learn,
    /// With the key of the set to edit.
    Sets(Option<String>),
    /// Without a place, the latest draft.
    Studio(Option<StudioPlace>),
    /// A run, or a draft whose grid is to be solved; without either, the latest run.
    Workbench(Option<String>),
    /// A run on differential equations; without one, the latest.
    Differential(Option<String>),
    Batch,
    /// With a share link that cannot just be played, to say why.
    Open(Option<String>),
    Library,
}

/// A draft and a step of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StudioPlace {
    pub key: String,
    pub stage: Stage,
}

/// Which puzzle to play.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// The one last played, or else the daily one.
    Latest,
    Daily,
    /// The daily puzzle of this day.
    Day(Date),
    Tutorial,
    /// With the puzzle's number, from 1; without, the first that is unsolved.
    Series(SeriesName, Option<usize>),
    Stored(String),
    /// A share link, from its `#/p/` or `#/s/` on.
    Link(String),
}

impl Route {
    /// Stands for a draft that has not been changed, and so has no key yet.
    pub const NEW_DRAFT: &str = "new";
    /// Stands for the same in the workbench.
    pub const PAPER_GRID: &str = "paper";

    pub fn studio(key: String, stage: Stage) -> Self {
        Self::Studio(Some(StudioPlace { key, stage }))
    }

    /// Whether its page is translated, and kept free of what is meant for authors.
    pub fn is_for_students(&self) -> bool {
        matches!(self, Self::Play(_) | Self::Learn)
    }

    pub fn parse(fragment: &str) -> Self {
        let parts: Vec<&str> = fragment.trim_start_matches(['#', '/']).split('/').collect();
        let link = |parts: &[&str]| format!("#/{}", parts.join("/"));
        let series = |name, rest: &[&str]| Self::Play(Source::Series(name, rest.first().and_then(|n| n.parse().ok())));
        match parts[..] {
            ["daily"] => Self::Play(Source::Daily),
            ["daily", date] => Self::Play(Date::parse(date).map_or(Source::Daily, Source::Day)),
            ["learn"] => Self::Play(Source::Tutorial),
            ["learn", technique, ref rest @ ..] => series(SeriesName::Lesson(technique.to_owned()), rest),
            ["set", key, ref rest @ ..] => series(SeriesName::Set(key.to_owned()), rest),
            ["progress"] => Self::Learn,
            ["sets"] => Self::Sets(None),
            ["sets", key] => Self::Sets(Some(key.to_owned())),
            ["play", key] => Self::Play(Source::Stored(key.to_owned())),
            ["studio", key, stage] => {
                let stage = Stage::EACH.into_iter().find(|known| known.key().eq_ignore_ascii_case(stage));
                Self::studio(key.to_owned(), stage.unwrap_or(Stage::Operators))
            }
            ["studio", ..] => Self::Studio(None),
            ["solver"] => Self::Workbench(None),
            ["solver", "differential", ref key @ ..] => Self::Differential(key.first().map(|&key| key.to_owned())),
            ["solver", key] => Self::Workbench(Some(key.to_owned())),
            ["open"] => Self::Open(None),
            ["open", "p" | "s", ..] => Self::Open(Some(link(&parts[1..]))),
            ["p" | "s", ..] => Self::Play(Source::Link(link(&parts))),
            ["batch"] => Self::Batch,
            ["library"] => Self::Library,
            _ => Self::Play(Source::Latest),
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Play(Source::Latest) => write!(f, "#/"),
            Self::Play(Source::Daily) => write!(f, "#/daily"),
            Self::Play(Source::Tutorial) => write!(f, "#/learn"),
            Self::Play(Source::Day(date)) => write!(f, "#/daily/{date}"),
            Self::Play(Source::Series(name, number)) => {
                match name {
                    SeriesName::Set(key) => write!(f, "#/set/{key}")?,
                    SeriesName::Lesson(technique) => write!(f, "#/learn/{technique}")?,
                }
                number.map_or(Ok(()), |number| write!(f, "/{number}"))
            }
            Self::Learn => write!(f, "#/progress"),
            Self::Sets(None) => write!(f, "#/sets"),
            Self::Sets(Some(key)) => write!(f, "#/sets/{key}"),
            Self::Play(Source::Stored(key)) => write!(f, "#/play/{key}"),
            Self::Play(Source::Link(link)) => write!(f, "{link}"),
            Self::Studio(None) => write!(f, "#/studio"),
            Self::Studio(Some(StudioPlace { key, stage })) => write!(f, "#/studio/{key}/{}", stage.key()),
            Self::Open(None) => write!(f, "#/open"),
            Self::Open(Some(link)) => write!(f, "#/open{}", link.trim_start_matches('#')),
            Self::Workbench(None) => write!(f, "#/solver"),
            Self::Workbench(Some(key)) => write!(f, "#/solver/{key}"),
            Self::Differential(None) => write!(f, "#/solver/differential"),
            Self::Differential(Some(key)) => write!(f, "#/solver/differential/{key}"),
            Self::Batch => write!(f, "#/batch"),
            Self::Library => write!(f, "#/library"),
        }
    }
}
