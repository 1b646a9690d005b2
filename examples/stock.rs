//! Makes the puzzles that the site has built in.
//!
//! ```text
//! cargo run --release --example stock daily > puzzles/daily.txt
//! cargo run --release --example stock practice > puzzles/practice.txt
//! ```

use std::collections::{BTreeMap, BTreeSet};

use calcrostic::algebra::Random;
use calcrostic::deduce::Level::{self, Easy, Expert, Hard, Medium};
use calcrostic::deduce::{Technique, explain};
use calcrostic::format::{read_any_puzzle, write_any_puzzle};
use calcrostic::generate::{Batch, Request, generate};
use calcrostic::internal::{LESSONS, Practice, named_by_hints, practised_by};
use calcrostic::puzzle::{AnyPuzzle, Diagonals, Form, Solution};
use itertools::Itertools;

/// From Sunday on.
const WEEK: [Level; 7] = [Easy, Easy, Medium, Medium, Hard, Hard, Expert];
const WEEKS: usize = 52;
const PUZZLES_A_LESSON: usize = 5;
/// Of those, as many are sums of real words, where there are any.
const WORD_SUMS_A_LESSON: usize = 2;
const ROUNDS: u64 = 1200;
/// Looked at for the technique "only one place", which is rare.
const MORE_BOARDS: u64 = 600;
const SUMS_A_ROUND: usize = 40;
/// In characters of explanation: a symbol of the puzzle, and that it is a sum and no board.
const SYMBOL_WEIGHT: usize = 30;
const SUM_WEIGHT: usize = 400;
/// A longer explanation is no lesson.
const HEAVIEST_WORD_SUM: usize = 2200;
/// Those of a board with small numbers. A sum gains nothing by having fewer.
const FEWEST_SYMBOLS: usize = 14;

const WORDS: &str = "ADD AIR ALL AND ANT APE ARM ART BAD BAG BAT BED BEE BIG BOX BOY BUS CAR CAT COW CUP DAD DAY DOG EAR EAT EEL \
                     EGG ELF END EYE FOX FUN GO HAT HEN ICE INK JAM KEY MAP ME MOM NET NO NUT OAK ODD OIL ONE OUT OWL PEA PEN \
                     PET PIE POT RAT RED RUN SEA SEE SET SKY SO SON SUN TEA TEN TO TOE TOO TOP TOY TWO UP US WE YES YOU ZOO \
                     BALL BASE BEAR BELL BOAT BOOK COOK COOL DEER DOLL DOOR EAST EVEN FOOD FOOT FOUR GOOD HILL IDEA LESS MILK \
                     MOON MORE NEST NINE NOON NOSE NOTE POOL READ ROOF ROOM ROOT ROSE SAND SEAL SEED SNOW SOON STAR TENT TEST \
                     TOOL TREE WALL WEEK WEST WOOD WOOL APPLE DRESS EAGLE GAMES GEESE GOOSE GRASS GREEN HAPPY HELLO LEMON \
                     MOOSE OTTER PAPER SEVEN SHEEP SLEEP SPOON STARS SWEET TEETH THREE TOAST TOOTH TOTAL TREES WATER";

fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("daily") => daily(),
        Some("practice") => practice(),
        _ => eprintln!("Say which: daily or practice."),
    }
}

fn on_one_line(puzzle: &AnyPuzzle) -> String {
    let text = write_any_puzzle(puzzle);
    let mut lines =
        text.lines().filter(|line| !line.starts_with("diagonals")).map(|line| line.split_whitespace().join(" "));
    lines.join("|")
}

fn classic(level: Option<Level>) -> Request {
    let mut request = Request::default();
    (request.form, request.level) = (Form::Classic, level);
    request
}

fn daily() {
    let different = |level: Level| {
        let request = classic(Some(level));
        let mut batch = Batch::new(level as u64, WEEKS * WEEK.iter().filter(|&&other| other == level).count());
        let mut puzzles = Vec::new();
        while let Some((job, seed)) = batch.next_job() {
            puzzles.extend(batch.finish_job(job, generate(&request, seed)));
        }
        puzzles.into_iter()
    };
    let mut by_level = Level::EACH.map(different);
    for level in WEEK.repeat(WEEKS) {
        let made = by_level[level as usize].next().expect("there are enough classic boards");
        println!("{}", on_one_line(&made.puzzle.into()));
    }
}

/// A puzzle that may serve a lesson. The lesser is the better.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    is_short_cut: bool,
    /// The length of its explanation and of its numbers.
    weight: usize,
    /// Its numbers sorted, which are the same whatever the letters and the digits given.
    source: Vec<String>,
    text: String,
}

impl Candidate {
    fn is_word_sum(&self) -> bool {
        self.text.contains(|symbol: char| symbol.is_ascii_uppercase())
    }
}

fn practice() {
    let mut found: BTreeMap<Technique, Vec<Candidate>> = BTreeMap::new();
    let mut consider = |puzzle: AnyPuzzle, source: Vec<String>| {
        let Some(Practice { technique, is_needed }) = practised_by(&puzzle.cryptarithm()) else { return };
        let text = on_one_line(&puzzle);
        let explanation: usize = explain(&puzzle.cryptarithm()).iter().flatten().map(|step| step.text.len()).sum();
        let symbols = text.chars().filter(char::is_ascii_alphanumeric).count();
        let weight = explanation
            + SYMBOL_WEIGHT * symbols.max(FEWEST_SYMBOLS)
            + SUM_WEIGHT * usize::from(puzzle.as_board().is_none());
        found.entry(technique).or_default().push(Candidate { is_short_cut: !is_needed, weight, source, text });
    };
    word_sums().for_each(|sum| consider(sum.clone(), numbers_of(&sum)));
    for seed in 0..ROUNDS {
        let mut random = Random::new(seed);
        let sums = (0..SUMS_A_ROUND).filter_map(|_| sum(&mut random)).collect_vec();
        for whole in board(seed).into_iter().chain(sums) {
            with_digits_given(&whole).into_iter().for_each(|puzzle| consider(puzzle, numbers_of(&whole)));
        }
    }
    for whole in (ROUNDS..ROUNDS + MORE_BOARDS).filter_map(board_with_only_place) {
        consider(whole.clone(), numbers_of(&whole));
    }
    // The rarest techniques choose first, as no puzzle serves twice.
    let mut sources = BTreeSet::new();
    for (&technique, candidates) in found.iter_mut().sorted_by_key(|(_, candidates)| candidates.len()) {
        let mut serves = |one: &Candidate| {
            let puzzle = read_any_puzzle(&one.text.replace('|', "\n")).expect("it was just written").value;
            named_by_hints(&puzzle.cryptarithm()) == Some(technique) && sources.insert(one.source.clone())
        };
        let (words, others): (Vec<_>, Vec<_>) = candidates.drain(..).sorted().partition(Candidate::is_word_sum);
        let short = words.into_iter().filter(|one| one.weight <= HEAVIEST_WORD_SUM);
        candidates.extend(short.filter(&mut serves).take(WORD_SUMS_A_LESSON));
        candidates.extend(others.into_iter().filter(serves).take(PUZZLES_A_LESSON - candidates.len()));
        candidates.sort_by_key(|one| one.weight);
    }
    for technique in LESSONS {
        for Candidate { text, is_short_cut, .. } in found.remove(&technique).unwrap_or_default() {
            let name = serde_json::json!(technique);
            println!("{} {text}", name.as_str().unwrap_or_default());
            eprintln!("{name}: {}", if is_short_cut { "a short cut" } else { "needed" });
        }
    }
}

fn numbers_of(puzzle: &AnyPuzzle) -> Vec<String> {
    let solved = on_one_line(&puzzle.with_givens(&puzzle.cryptarithm().some_solutions(1)[0]));
    solved
        .split(|symbol: char| !symbol.is_ascii_digit())
        .filter(|part| !part.is_empty())
        .map(str::to_owned)
        .sorted()
        .collect()
}

fn board(seed: u64) -> Option<AnyPuzzle> {
    let mut request = classic([None, Some(Medium), None, Some(Hard)][seed as usize % 4]);
    request.diagonals = Some(if seed.is_multiple_of(3) { Diagonals::Main } else { Diagonals::None });
    request.size = seed.is_multiple_of(10).then_some(4);
    generate(&request, seed).ok().map(|made| made.puzzle.into())
}

/// Only boards of this size have ten letters and are still easy enough to show that technique.
fn board_with_only_place(seed: u64) -> Option<AnyPuzzle> {
    let mut request = classic(None);
    (request.diagonals, request.size) = (Some(Diagonals::None), Some(4));
    let puzzle = generate(&request, seed).ok()?.puzzle;
    let steps = explain(&puzzle.cryptarithm()).ok()?;
    steps.iter().any(|step| step.technique == Technique::OnlyPlace).then(|| puzzle.into())
}

/// A written addition. The rarer techniques come up where there is only one line to go by.
fn sum(random: &mut Random) -> Option<AnyPuzzle> {
    let (count, limit) = (2 + random.index(2), 10_u64.pow(3 + random.below(3) as u32));
    let addends = (0..count).map(|_| limit / 100 + random.below(limit)).collect_vec();
    let mut letters = ('a'..='j').collect_vec();
    random.shuffle(&mut letters);
    let in_digits = format!("{} = {}", addends.iter().join(" + "), addends.iter().sum::<u64>());
    let text: String = in_digits.chars().map(|c| c.to_digit(10).map_or(c, |digit| letters[digit as usize])).collect();
    let puzzle = read_any_puzzle(&text).ok()?.value;
    (puzzle.cryptarithm().some_solutions(2).len() == 1).then_some(puzzle)
}

/// The unique sums of two of the words.
fn word_sums() -> impl Iterator<Item = AnyPuzzle> {
    let pairs = WORDS.split_whitespace().combinations_with_replacement(2);
    pairs.cartesian_product(WORDS.split_whitespace()).filter_map(|(pair, result)| {
        let is_likely =
            result.len() >= pair[0].len().max(pair[1].len()) && result.len() <= pair[0].len().max(pair[1].len()) + 1;
        let text = is_likely.then(|| format!("{} + {} = {result}", pair[1], pair[0]))?;
        // With more letters a sum is too long for a lesson.
        let is_small = text.chars().filter(char::is_ascii_uppercase).unique().count() <= 8;
        let puzzle = is_small.then(|| read_any_puzzle(&text))?.ok()?.value;
        (puzzle.cryptarithm().some_solutions(2).len() == 1).then_some(puzzle)
    })
}

/// The puzzle as it stands after each step of its explanation, for as long as three letters are left.
fn with_digits_given(puzzle: &AnyPuzzle) -> Vec<AnyPuzzle> {
    let known = |step: &calcrostic::deduce::Deduction| -> Solution {
        step.candidates
            .iter()
            .filter_map(|(&letter, digits)| Some((letter, *digits.iter().exactly_one().ok()?)))
            .collect()
    };
    let steps = explain(&puzzle.cryptarithm()).unwrap_or_default();
    let stages = [Solution::new()].into_iter().chain(steps.iter().map(known)).dedup();
    stages.map(|digits| puzzle.with_givens(&digits)).filter(|one| one.letters().len() >= 3).collect()
}
