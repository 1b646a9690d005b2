//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use itertools::Itertools;

use super::differential::Differential;
use super::flag_values::{one_of, seconds};
use super::run::{self, PriorityList, steps, steps_help};
use crate::algebra::{Int, Recursion};
use crate::deduce::Level;
use crate::engine::LOCAL_SITE;
use crate::format::{Dialect, Format, Move, PerPage};
use crate::generate::{NumberKind, Signs};
use crate::language::Language;
use crate::puzzle::{Diagonals, Form, Symbols};
use crate::solver::{Limits, Step, Strategy};

pub(super) const MOST_THREADS: usize = 256;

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
    Verify(Verify),
    /// Find families of rational solutions of an operator grid or a polynomial system
    Solve(Solve),
    /// Solve an overdetermined system of differential equations
    Differential(Differential),
    /// Find the point symmetries of differential equations
    Symmetries(Differential),
    /// Make puzzles that are proven unique
    Generate(Generate),
    /// Say how hard a puzzle is
    Grade { file: PathBuf },
    /// Solve a puzzle step by step, as a person would
    Explain(Explain),
    /// Write puzzles as a document
    Export(Export),
    /// Turn a board of digits into a letter puzzle; succeeds if that is unique
    Letter(Letter),
    /// Factorise polynomials over the rationals, one to a line
    Factor { file: PathBuf },
    /// Find all x with x·A ≡ B (mod C)
    #[command(allow_negative_numbers = true)]
    Congruence { a: Int, b: Int, c: Int },
    /// Find the binary recursions of the same degree whose every WIDTH-th bit obeys the given one
    #[command(allow_negative_numbers = true)]
    Undecimate {
        /// Such as 0,2,3,7,11
        taps: Recursion,
        width: Int,
    },
}

#[derive(Args)]
pub(super) struct Verify {
    pub file: PathBuf,
    /// For a puzzle with several solutions, also find the fewest digits to give away
    #[arg(long)]
    pub givens: bool,
    /// Take each line as a puzzle of its own, and print one result a line
    #[arg(long)]
    pub each: bool,
    /// Stop searching after this long, and say what is known; replaces the budget
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
}

/// Those that steer the tree of cases, which `--whole` does not grow.
const SOLVER_FLAGS: [&str; 11] = [
    "strategy",
    "steps",
    "distinguish",
    "pick",
    "time_limit",
    "max_terms",
    "max_memory",
    "case_work",
    "jobs",
    "allow_zero",
    "save",
];

#[derive(Args)]
pub(super) struct Solve {
    /// A grid, a system, or a saved run to replay
    pub file: PathBuf,
    /// For a grid: families in which any whole parameters give whole cells
    #[arg(long, conflicts_with_all = SOLVER_FLAGS)]
    pub whole: bool,
    /// With --whole, the same seed gives the same families [default: 0]
    #[arg(long, value_name = "S", requires = "whole")]
    pub seed: Option<u64>,
    /// Which unknowns to eliminate first [default: general]
    #[arg(long, value_parser = one_of::<Strategy>(&["paper", "general"]))]
    pub strategy: Option<Strategy>,
    /// The priority list, by numbers or names [default: the usual list, which --help shows]
    #[arg(long, value_parser = steps::<Step>, long_help = steps_help::<Step>())]
    pub steps: Option<PriorityList>,
    /// Make two cases of this polynomial, 0 and not 0 (step 44); may be repeated
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    pub distinguish: Vec<String>,
    /// Take one step in a saved run, then go on automatically; may be repeated
    #[arg(long, value_name = "CASE,STEP[,EQUATION[,UNKNOWN[,EXPRESSION]]]", value_parser = pick)]
    pub pick: Vec<Move>,
    /// Give up the open cases after this long; replaces the budget for the whole tree
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time_limit: Option<Duration>,
    /// The most terms of one polynomial
    #[arg(long, value_name = "N", default_value_t = Limits::TERMS)]
    pub max_terms: usize,
    /// The most memory for the open cases and the operation at hand
    #[arg(long, value_name = "MB", default_value_t = Limits::MEGABYTES)]
    pub max_memory: u32,
    /// The most work for one case, in millions of products of two terms
    #[arg(long, value_name = "MILLIONS", default_value_t = (Limits::CASE_WORK / 1_000_000) as u32)]
    pub case_work: u32,
    /// Threads that work on cases; the result is the same for any number
    #[arg(long, value_name = "N", default_value_t = NonZeroUsize::MIN)]
    pub jobs: NonZeroUsize,
    /// Let a grid's cells be 0, unless they are divisors
    #[arg(long)]
    pub allow_zero: bool,
    /// Save the run, to replay it or to go on with it, here or in the workbench
    #[arg(long, value_name = "RUN")]
    pub save: Option<PathBuf>,
    /// Print the families for another program
    #[arg(long, value_name = "FOR", conflicts_with = "json")]
    #[arg(value_parser = one_of::<Dialect>(&["reduce", "singular", "sympy", "latex"]))]
    pub export: Option<Dialect>,
}

#[derive(Args)]
pub(super) struct Generate {
    /// Lines that come to 0, or lines that end in "=" and a result [default: zero]
    #[arg(long, value_parser = one_of::<Form>(&["zero", "classic"]))]
    pub form: Option<Form>,
    /// Cells a side, 3 to 9 [default: 7; classic: 3]
    #[arg(long)]
    pub size: Option<usize>,
    /// Which diagonals count [default: all from size 6 on; main below that, and for classic, hard and expert]
    #[arg(long, value_parser = one_of::<Diagonals>(&["all", "main", "none"]))]
    pub diagonals: Option<Diagonals>,
    /// The number of × and ÷ [default: a fifth to a third of the operators]
    #[arg(long, value_name = "N")]
    pub nonlinear: Option<usize>,
    /// Keep the operators and pinned cells of this grid; a "?" is left to the generator
    #[arg(long, value_name = "FILE", conflicts_with_all = ["form", "size", "diagonals"])]
    pub grid: Option<PathBuf>,
    /// Whole numbers or fractions
    #[arg(long, default_value = "integer", value_parser = one_of::<NumberKind>(&["integer", "rational"]))]
    pub numbers: NumberKind,
    /// Whether cells may be negative [default: positive, unless a grid's operators call for negative ones]
    #[arg(long, value_parser = one_of::<Signs>(&["positive", "any"]))]
    pub signs: Option<Signs>,
    /// The most digits of any number, numerator or denominator [default: as few as will do]
    #[arg(long, value_name = "N")]
    pub max_digits: Option<u32>,
    /// How hard to make it [default: any]
    #[arg(long, value_parser = one_of::<Level>(&["easy", "medium", "hard", "expert"]))]
    pub level: Option<Level>,
    /// For about age eight: a classic 3 × 3 with + and − only, numbers below 30, a digit or two given
    #[arg(long, conflicts_with = "form")]
    pub starter: bool,
    #[command(flatten)]
    pub spelling: Spelling,
    /// The same seed and flags give the same puzzles [default: a new one]
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// How many different puzzles
    #[arg(long, value_name = "N", default_value = "1")]
    pub count: NonZeroUsize,
    /// With "paper", take the numbers from a family found by the paper's solver
    #[arg(long, default_value = "general", value_parser = one_of::<Strategy>(&["paper", "general"]))]
    pub strategy: Strategy,
    /// Allow zero cells, × or ÷ by ±1, operators that undo each other, and fewer than five letters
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
pub(super) struct Explain {
    pub file: PathBuf,
    /// The language of the text
    #[arg(long, default_value = "en", value_parser = language())]
    pub language: Language,
}

#[derive(Args)]
pub(super) struct Export {
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// "latex" and "html" are worksheets; "set" is a file, and "set-link" one link, for students to work through
    #[arg(long, value_parser = one_of::<Format>(&Format::ALL.iter().map(|format| format.name()).collect_vec()))]
    pub format: Format,
    /// Add the solutions; a link never has them
    #[arg(long)]
    pub answers: bool,
    /// Add an answer key with worked solutions to a worksheet
    #[arg(long)]
    pub worked: bool,
    /// The title of the whole set [default: that of the first set among the files]
    #[arg(long)]
    pub title: Option<String>,
    /// Puzzles on each page of a worksheet: 1, 2, 4 or 6 [default: two small ones, or one large one]
    #[arg(long, value_name = "N", value_parser = per_page)]
    pub per_page: Option<PerPage>,
    /// Print a QR code beside each puzzle of a worksheet
    #[arg(long)]
    pub qr: bool,
    /// Turn hints off in a set and behind QR codes; this is a courtesy, not security
    #[arg(long)]
    pub no_hints: bool,
    /// The language of the text
    #[arg(long, default_value = "en", value_parser = language())]
    pub language: Language,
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
    #[command(flatten)]
    pub spelling: Spelling,
}

#[derive(Args)]
pub(super) struct Spelling {
    /// Ten different letters that stand for 0 to 9, or "any" for a built-in word
    #[arg(long, value_name = "WORD")]
    pub key: Option<String>,
    /// What stands for the digits
    #[arg(long, default_value = "letters", value_parser = one_of::<Symbols>(&["letters", "shapes", "animals"]))]
    pub symbols: Symbols,
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::tags()).try_map(|tag| Language::named(&tag).ok_or("there is no such language"))
}

fn per_page(text: &str) -> Result<PerPage, &'static str> {
    text.parse().unwrap_or(0).try_into()
}

fn pick(text: &str) -> Result<Move, String> {
    run::pick::<Step>(text, 5, "1.2,split-2,1,u7")
}
