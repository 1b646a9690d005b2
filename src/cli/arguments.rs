//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use itertools::Itertools;
use serde::de::DeserializeOwned;
use serde::de::value::{Error, StringDeserializer};

use crate::deduce::Level;
use crate::engine::LOCAL_SITE;
use crate::format::Format;
use crate::generate::NumberKind;
use crate::puzzle::{Diagonals, Form};
use crate::solver::{Step, Strategy};

/// Make, check and explain Calcrostics: letter puzzles in which every row, column and diagonal is a true calculation.
#[derive(Parser)]
#[command(
    name = "calcrostic",
    version,
    after_help = "FILE may be - for standard input.\nExit status: 0 success, 1 a negative answer, 2 bad input or usage."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print JSON instead of text for people
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Count the solutions of a puzzle or an equation list; succeeds if there is exactly one
    Verify {
        file: PathBuf,
        /// For a board with several solutions, also find the fewest digits to give away
        #[arg(long)]
        givens: bool,
    },
    /// Find families of rational solutions of an operator grid or a polynomial system
    Solve(Solve),
    /// Make puzzles that are proven unique
    Generate(Generate),
    /// Say how hard a puzzle is
    Grade { file: PathBuf },
    /// Solve a puzzle step by step, as a person would
    Explain { file: PathBuf },
    /// Write puzzles as a document
    Export(Export),
    /// Turn a board of digits into a letter puzzle; succeeds if that is unique
    Letter(Letter),
    /// Factorise polynomials over the rationals, one to a line
    Factor { file: PathBuf },
}

#[derive(Args)]
pub(super) struct Solve {
    pub file: PathBuf,
    /// Which unknowns to eliminate first
    #[arg(long, default_value = "general", value_parser = one_of::<Strategy>(&["paper", "general"]))]
    pub strategy: Strategy,
    /// The priority list, as step numbers
    #[arg(long, default_value = "1 89 20 77 47 21 90", value_parser = steps)]
    pub steps: PriorityList,
    /// Give up the open cases after this long; replaces the budget for the whole tree
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// Let a grid's cells be 0, unless they are divisors
    #[arg(long)]
    pub allow_zero: bool,
}

#[derive(Args)]
pub(super) struct Generate {
    /// Lines that come to 0, or the 3 × 3 with "=" [default: zero]
    #[arg(long, value_parser = one_of::<Form>(&["zero", "classic"]))]
    pub form: Option<Form>,
    /// Cells a side, 3 to 9 [default: 7; classic: 3]
    #[arg(long)]
    pub size: Option<usize>,
    /// Which diagonals count [default: all from size 6 on; main below that, and for hard and expert]
    #[arg(long, value_parser = one_of::<Diagonals>(&["all", "main", "none"]))]
    pub diagonals: Option<Diagonals>,
    /// The number of × and ÷ [default: 5; fewer on small boards; classic: any]
    #[arg(long, value_name = "N")]
    pub nonlinear: Option<usize>,
    /// Keep the operators and pinned cells of this grid
    #[arg(long, value_name = "FILE", conflicts_with_all = ["form", "size", "diagonals", "nonlinear"])]
    pub grid: Option<PathBuf>,
    /// Whole numbers or fractions
    #[arg(long, default_value = "integer", value_parser = one_of::<NumberKind>(&["integer", "rational"]))]
    pub numbers: NumberKind,
    /// The most digits of any number, numerator or denominator [default: as few as will do]
    #[arg(long, value_name = "N")]
    pub max_digits: Option<u32>,
    /// How hard to make it [default: any]
    #[arg(long, value_parser = one_of::<Level>(&["easy", "medium", "hard", "expert"]))]
    pub level: Option<Level>,
    /// The same seed and flags give the same puzzles [default: a new one]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// How many different puzzles
    #[arg(long, value_name = "N", default_value = "1")]
    pub count: NonZeroUsize,
    /// With "paper", take the numbers from a family found by the paper's solver
    #[arg(long, default_value = "general", value_parser = one_of::<Strategy>(&["paper", "general"]))]
    pub strategy: Strategy,
    /// Allow zero cells, × or ÷ by ±1, and fewer than five letters
    #[arg(long)]
    pub allow_dull: bool,
    /// Print each solution as a comment
    #[arg(long)]
    pub answers: bool,
    /// Threads to use; the puzzles are the same for any number [default: all cores]
    #[arg(long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Args)]
pub(super) struct Export {
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// "latex" and "html" are worksheets
    #[arg(long, value_parser = one_of::<Format>(&["text", "json", "svg", "latex", "html", "link"]))]
    pub format: Format,
    /// Add the solutions; a link never has them
    #[arg(long)]
    pub answers: bool,
    /// The address of the hosted studio that links open in
    #[arg(long, value_name = "URL", default_value = LOCAL_SITE)]
    pub site: String,
}

#[derive(Args)]
pub(super) struct Letter {
    pub file: PathBuf,
    /// The same seed shuffles the letters the same way [default: a new one]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
}

/// A value by the name that it has in JSON.
fn one_of<T: DeserializeOwned + Clone + Send + Sync + 'static>(
    names: &'static [&'static str],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(|name| T::deserialize(StringDeserializer::<Error>::new(name)))
}

#[derive(Clone)]
pub(super) struct PriorityList(pub Vec<Step>);

fn steps(text: &str) -> Result<PriorityList, String> {
    let known =
        || Step::ALL.iter().map(|step| format!("{} ({})", step.number(), step.title().to_lowercase())).join(", ");
    let step = |word: &str| {
        word.parse()
            .ok()
            .and_then(Step::from_number)
            .ok_or_else(|| format!("there is no step {word}; the steps are {}", known()))
    };
    let steps: Vec<Step> = text.split([' ', ',', '(', ')']).filter(|word| !word.is_empty()).map(step).try_collect()?;
    if steps.is_empty() {
        Err(format!("the list is empty; the steps are {}", known()))
    } else {
        Ok(PriorityList(steps))
    }
}

fn seconds(text: &str) -> Result<Duration, String> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "it must be a number of seconds, 0 or more".to_owned())
}
