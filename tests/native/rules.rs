//! The search and the hints under a puzzle's own rules, against trying every choice of digits.

use calcrostic::algebra::Random;
use calcrostic::deduce::{Attempt, Hint, Technique, explain, grade, hint};
use calcrostic::engine::export_with;
use calcrostic::format::{ExportOptions, Format, read_any_puzzle, read_cryptarithm, write_any_puzzle};
use itertools::Itertools;

/// `a + b = c` or `a × b = c`, with a property of the first word.
struct Sample {
    /// Letters, digits, and `_` for a hidden digit.
    words: [String; 3],
    is_product: bool,
    base: u64,
    lowest: u64,
    allows_zeros: bool,
    property: &'static str,
    best: &'static str,
}

impl Sample {
    fn new(random: &mut Random) -> Self {
        let mut pick = |all: &[&'static str]| all[random.index(all.len())];
        let (property, best) =
            (pick(&["", "", "", "prime", "square", "even", "odd", "mod"]), pick(&["", "", "largest", "smallest"]));
        let (base, is_product) = ([10, 10, 3, 8, 12][random.index(5)], random.coin());
        let [first, second] =
            [base * base, if is_product { base } else { base * base }].map(|limit| 1 + random.below(limit - 1));
        let words = [first, second, if is_product { first * second } else { first + second }].map(|number| {
            let digits = (0..=number.ilog(base)).rev().map(|place| number / base.pow(place) % base).collect_vec();
            let symbol = |digit: u64| {
                let letter = char::from(b'A' + digit as u8);
                let symbol = if random.below(4) == 0 { '_' } else { letter };
                if digit < 10 && random.below(4) == 0 { char::from(b'0' + digit as u8) } else { symbol }
            };
            digits.into_iter().map(symbol).collect::<String>()
        });
        let has_blank = words[0].contains('_');
        let [property, best] = [property, best].map(|rule| if has_blank { "" } else { rule });
        Self {
            words,
            is_product,
            base,
            lowest: u64::from(random.below(4) == 0),
            allows_zeros: random.below(4) == 0,
            property,
            best,
        }
    }

    fn text(&self) -> String {
        let Self { words: [first, second, result], base, lowest, .. } = self;
        let property = match self.property {
            "" => String::new(),
            "mod" => format!("{first} mod 2 = 1"),
            name => format!("{name}({first})"),
        };
        format!(
            "base: {base}\ndigits: {lowest}-{}\nleading-zeros: {}\n{}\n{first} {} {second} = {result}\n{property}",
            base - 1,
            if self.allows_zeros { "yes" } else { "no" },
            if self.best.is_empty() { String::new() } else { format!("{}: {first}", self.best) },
            if self.is_product { '×' } else { '+' },
        )
    }

    /// Each as the digits of the letters in their order, and then the hidden digits.
    fn solutions(&self) -> Vec<Vec<u8>> {
        let all = self.words.concat();
        let letters = all.chars().filter(char::is_ascii_uppercase).sorted().dedup().collect_vec();
        let blanks = all.matches('_').count();
        let ranges = letters.iter().map(|_| self.lowest..self.base).chain((0..blanks).map(|_| 0..self.base));
        let mut found = Vec::new();
        for digits in ranges.multi_cartesian_product().filter(|digits| digits[..letters.len()].iter().all_unique()) {
            let mut hidden = digits[letters.len()..].iter().copied();
            let mut digit = |symbol: char| match symbol {
                '_' => hidden.next().unwrap(),
                _ => symbol.to_digit(10).map_or_else(|| digits[letters.binary_search(&symbol).unwrap()], u64::from),
            };
            let words = self.words.each_ref().map(|word| word.chars().map(&mut digit).collect_vec());
            let [first, second, result] =
                words.each_ref().map(|word| word.iter().fold(0, |value, digit| value * self.base + digit));
            let has_property = match self.property {
                "prime" => first > 1 && (2..first).all(|divisor| first % divisor != 0),
                "square" => (0..=first).any(|root| root * root == first),
                "even" => first % 2 == 0,
                "odd" | "mod" => first % 2 == 1,
                _ => true,
            };
            let are_words = self.allows_zeros || words.iter().all(|word| word.len() == 1 || word[0] != 0);
            if are_words && has_property && result == if self.is_product { first * second } else { first + second } {
                found.push((first, digits.iter().map(|&digit| digit as u8).collect_vec()));
            }
        }
        let best = match self.best {
            "largest" => found.iter().map(|one| one.0).max(),
            "smallest" => found.iter().map(|one| one.0).min(),
            _ => None,
        };
        found.into_iter().filter(|one| best.is_none_or(|best| one.0 == best)).map(|one| one.1).collect()
    }
}

fn samples() -> impl Iterator<Item = Sample> {
    let mut random = Random::new(25);
    let open = |sample: &Sample| {
        let all = sample.words.concat();
        all.chars().filter(char::is_ascii_uppercase).unique().count() + all.matches('_').count()
    };
    let count = if cfg!(target_arch = "wasm32") { 40 } else { 600 };
    std::iter::repeat_with(move || Sample::new(&mut random))
        .filter(move |sample| (1..=4).contains(&open(sample)))
        .take(count)
}

#[test]
fn the_search_finds_what_trying_all_digits_finds() {
    for sample in samples() {
        let found = read_cryptarithm(&sample.text()).unwrap().some_solutions(usize::MAX);
        let found = found.into_iter().map(|solution| solution.into_values().collect_vec()).sorted().collect_vec();
        assert_eq!(found, sample.solutions(), "{}", sample.text());
    }
}

#[test]
fn no_step_rules_out_the_solution_and_hints_come_to_an_end() {
    let mut reasoned = 0;
    for sample in samples().filter(|sample| sample.solutions().len() == 1) {
        let (text, puzzle) = (sample.text(), read_cryptarithm(&sample.text()).unwrap());
        let (solution, steps) = (puzzle.some_solutions(1).remove(0), explain(&puzzle).unwrap());
        let keeps = |step: &calcrostic::deduce::Deduction| {
            solution.iter().all(|(letter, digit)| step.candidates[letter].contains(digit))
        };
        assert!(steps.iter().all(keeps) && grade(&puzzle).is_ok(), "{text}");
        reasoned += usize::from(steps.iter().all(|step| step.technique != Technique::Search));
        let mut attempt = Attempt::default();
        for _ in 0..100 {
            if let Hint::Step(step) = hint(&puzzle, &attempt).unwrap() {
                attempt.take(&step);
            } else {
                break;
            }
        }
        assert_eq!(attempt.entries, solution, "{text}");
    }
    assert!(reasoned >= 5, "{reasoned}");
}

#[test]
fn rules_survive_every_format() {
    let others = [
        SKELETON,
        DIVISION,
        "A.BB × B = CA.DB\nask: A + B",
        "base: 16\nSEND + MORE = MONEY; D = 11",
        "AB ≡ C (mod 4); cube(AB)",
    ];
    for text in samples().take(30).map(|sample| sample.text()).chain(others.map(str::to_owned)) {
        let puzzle = read_any_puzzle(&text).unwrap().value;
        for format in [Format::Text, Format::Json, Format::Link, Format::Set, Format::SetLink, Format::Latex] {
            let written = export_with(vec![puzzle.clone()], format, &ExportOptions::default()).unwrap();
            assert_eq!(read_any_puzzle(&written).map(|read| read.value), Ok(puzzle.clone()), "{written}");
        }
    }
}

const SKELETON: &str = "  *1*\n× 3*2\n-----\n  *3*\n3*2*\n*2*5\n-----\n1*8*30";
/// Berwick's "seven sevens" of 1906.
const DIVISION: &str = "            **7**
****7*)**7*******
       ******
       *****7*
       *******
         *7****
         *7****
         *******
         ****7**
           ******
           ******";

#[test]
fn written_calculations_with_hidden_digits_are_solved_and_drawn_in_columns() {
    for (text, calculation) in [(SKELETON, "415 × 382 = 158530"), (DIVISION, "125473 × 58781 = 7375428413")] {
        let puzzle = read_any_puzzle(text).unwrap().value;
        let verdict = puzzle.cryptarithm().verify();
        assert!(
            verdict.is_unique() && write_any_puzzle(&puzzle.with_givens(&verdict.solutions[0])).contains(calculation)
        );
        let sheet = export_with(vec![puzzle], Format::Latex, &ExportOptions::default()).unwrap();
        assert!(sheet.contains(r"\cline") && sheet.contains("Each box hides a digit."), "{sheet}");
    }
}

#[test]
fn a_worksheet_states_the_rules_and_its_key_the_value_asked_for() {
    let puzzle = read_any_puzzle("AB × C = DDD; prime(AB); digits: 1-9; ask: A + B").unwrap().value;
    let mut options = ExportOptions::default();
    options.with_answers = true;
    for format in [Format::Html, Format::Svg, Format::Latex] {
        let sheet = export_with(vec![puzzle.clone()], format, &options).unwrap();
        let sheet = sheet.replace(r"\kern0pt", "").replace(['{', '}'], "");
        assert!(["1 to 9", "prime", "What is", "A + B = 10"].iter().all(|part| sheet.contains(part)), "{sheet}");
    }
}

#[test]
fn the_first_files_with_rules_are_read() {
    let wanted =
        read_any_puzzle("title: Rules\nbase: 8\nleading-zeros: yes\nlargest: AB\nask: A + B\nAB × C = D_D\nodd(AB)")
            .unwrap()
            .value;
    for file in [
        include_str!("../fixtures/rules-v3.txt"),
        include_str!("../fixtures/rules-v2.json"),
        include_str!("../fixtures/rules-link-v1.txt"),
    ] {
        assert_eq!(read_any_puzzle(file).map(|read| read.value), Ok(wanted.clone()));
    }
}

#[test]
fn a_link_that_could_not_be_read_is_not_written() {
    let puzzle = read_any_puzzle("SEND + MORE = MONEY").unwrap().value.credited(&"long ".repeat(19_000), "");
    assert!(export_with(vec![puzzle.clone()], Format::Link, &ExportOptions::default()).is_err());
    assert!(export_with(vec![puzzle], Format::Text, &ExportOptions::default()).is_ok());
}
