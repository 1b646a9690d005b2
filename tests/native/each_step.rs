//! Each step follows from just the lines and the facts that it cites.
//!
//! The checker shares nothing with the explainer. It reads a step's JSON, and tries all digits in plain fractions.

use std::collections::{BTreeMap, BTreeSet};

use calcrostic::algebra::Random;
use calcrostic::deduce::explain;
use calcrostic::format::{read_cryptarithm, read_puzzle, write_puzzle};
use calcrostic::generate::generate;
use calcrostic::puzzle::Operator;
use itertools::Itertools;
use serde_json::{Value, json};

use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, request};

/// The digit of each ASCII letter and digit.
type Digits = [i128; 128];

/// A line, or a fact: its letters, and whether it is true for some digits.
struct Condition {
    letters: BTreeSet<u8>,
    holds: Box<dyn Fn(&Digits) -> bool>,
}

fn value(word: &[u8], digits: &Digits) -> i128 {
    word.iter().fold(0, |value, &symbol| 10 * value + digits[usize::from(symbol)])
}

fn letters_in(text: &str) -> BTreeSet<u8> {
    text.bytes().filter(u8::is_ascii_lowercase).collect()
}

/// A line as signs and numbers in turn. A number may be negative, and may be a fraction.
#[derive(Clone)]
struct Line(Vec<(Operator, String)>);

impl Line {
    fn of_text(text: &str) -> Self {
        let tokens = ["+"].into_iter().chain(text.split_whitespace()).tuples();
        let part = |(sign, word): (&str, &str)| (Operator::from_char(sign.parse().unwrap()).unwrap(), word.to_owned());
        Self(tokens.map(part).collect())
    }

    fn condition(&self) -> Condition {
        let numbers = self.0.iter().map(|(sign, number)| {
            let (above, below) = number.split_once('/').unwrap_or((number, "1"));
            let polarity = if above.starts_with('-') { -1 } else { 1 };
            (*sign, polarity, above.trim_start_matches('-').as_bytes().to_vec(), below.as_bytes().to_vec())
        });
        let numbers = numbers.collect_vec();
        let holds = move |digits: &Digits| {
            let add = |(a, b): (i128, i128), (c, d): (i128, i128)| (a * d + c * b, b * d);
            let (mut sum, mut term, mut side) = ((0, 1), (0, 1), 1);
            for (sign, polarity, above, below) in &numbers {
                let (above, below) = (polarity * value(above, digits), value(below, digits));
                side = if *sign == Operator::Equals { -1 } else { side };
                (sum, term) = match sign {
                    Operator::Times => (sum, (term.0 * above, term.1 * below)),
                    Operator::Divide => (sum, (term.0 * below, term.1 * above)),
                    Operator::Minus => (add(sum, term), (-side * above, below)),
                    Operator::Plus | Operator::Equals => (add(sum, term), (side * above, below)),
                };
            }
            let (above, below) = add(sum, term);
            above == 0 && below != 0
        };
        Condition { letters: self.0.iter().flat_map(|part| letters_in(&part.1)).collect(), holds: Box::new(holds) }
    }

    /// The letters that start a longer word, or that are a divisor all by themselves.
    fn nonzero(&self) -> impl Iterator<Item = u8> {
        let words = self.0.iter().flat_map(|(sign, number)| {
            let words = number.trim_start_matches('-').split('/').enumerate();
            words.filter(move |(index, word)| word.len() > 1 || *index == 1 || *sign == Operator::Divide)
        });
        words.map(|(_, word)| word.as_bytes()[0])
    }
}

fn lines_of(text: &str) -> Vec<Line> {
    let Ok(puzzle) = read_puzzle(text) else { return text.split(';').map(Line::of_text).collect() };
    let line = |line: &calcrostic::puzzle::Line| {
        let signs = [Operator::Plus].into_iter().chain(line.operators.iter().copied());
        Line(signs.zip(line.cells.iter().map(|&cell| puzzle.board().cells()[cell].to_string())).collect())
    };
    puzzle.board().frame().lines().iter().map(line).collect()
}

fn fact(json: &Value) -> Condition {
    let (kind, fields) = json.as_object().unwrap().iter().next().unwrap();
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let number = |value: &Value| i128::from(value.as_i64().unwrap());
    let list = |name: &str| fields[name].as_array().unwrap().iter();
    let index = |letter: &str| usize::from(letter.as_bytes()[0]);
    let condition = |words: String, holds| Condition { letters: letters_in(&words), holds };
    match kind.as_str() {
        "digits" => {
            let (letter, allowed) = (text(&fields["letter"]), list("digits").map(number).collect_vec());
            condition(letter.clone(), Box::new(move |digits| allowed.contains(&digits[index(&letter)])))
        }
        "carry" => {
            let columns = number(&fields["place"]) as usize + 1;
            let tail = |word: String| word[word.len().saturating_sub(columns)..].to_owned();
            let (tails, allowed) = (list("addends").map(text).map(tail).collect_vec(), list("values").map(number));
            let (factor, allowed) = (fields["factor"].as_str().unwrap_or("1").to_owned(), allowed.collect_vec());
            condition(
                tails.concat() + &factor,
                Box::new(move |digits| {
                    let sum: i128 = tails.iter().map(|tail| value(tail.as_bytes(), digits)).sum();
                    allowed.contains(&(sum * digits[index(&factor)] / 10_i128.pow(columns as u32)))
                }),
            )
        }
        "equation" => {
            let weights = fields["weights"].as_object().unwrap();
            let terms = weights.iter().map(|(letter, weight)| (index(letter), number(weight))).collect_vec();
            let total = number(&fields["total"]);
            let sum = move |digits: &Digits| terms.iter().map(|term| term.1 * digits[term.0]).sum::<i128>();
            condition(weights.keys().join(""), Box::new(move |digits| sum(digits) == total))
        }
        "less" => {
            let [smaller, larger] = ["smaller", "larger"].map(|name| text(&fields[name]));
            condition(
                smaller.clone() + &larger,
                Box::new(move |digits| digits[index(&smaller)] < digits[index(&larger)]),
            )
        }
        "parity" => {
            let (letters, is_even) = (list("letters").map(text).join(""), fields["is_sum_even"] == true);
            let sum =
                |letters: &str, digits: &Digits| letters.bytes().map(|one| digits[usize::from(one)]).sum::<i128>();
            condition(letters.clone(), Box::new(move |digits| (sum(&letters, digits) % 2 == 0) == is_even))
        }
        "cases" => {
            // Each cell is a fact of its column's kind, with just that value.
            let cell = |(column, value): (&Value, &Value)| {
                let mut own = column.clone();
                let kind = own.as_object_mut().unwrap().values_mut().next().unwrap();
                let field = if kind.get("digits").is_some() { "digits" } else { "values" };
                kind[field] = json!([value.as_u64()?]);
                Some(fact(&own))
            };
            let row = |row: &Value| list("columns").zip(row.as_array().unwrap()).filter_map(cell).collect_vec();
            let rows = list("rows").map(row).collect_vec();
            let letters = rows.iter().flatten().flat_map(|cell| cell.letters.clone()).collect();
            let holds = move |digits: &Digits| rows.iter().any(|row| row.iter().all(|cell| (cell.holds)(digits)));
            Condition { letters, holds: Box::new(holds) }
        }
        other => panic!("unknown kind of fact: {other}"),
    }
}

struct Checker {
    lines: Vec<Line>,
    letters: BTreeSet<u8>,
    nonzero: BTreeSet<u8>,
}

impl Checker {
    fn new(text: &str) -> Self {
        let lines = lines_of(text);
        let letters = lines.iter().flat_map(|line| line.condition().letters).collect();
        Self { nonzero: lines.iter().flat_map(Line::nonzero).collect(), letters, lines }
    }

    /// Whether any different digits, with no forbidden 0, meet all the conditions.
    fn can_meet(&self, conditions: &[Condition]) -> bool {
        // The letters of the shortest conditions come first, so that these are tested early.
        let by_length = conditions.iter().sorted_by_key(|condition| condition.letters.len());
        let order =
            by_length.flat_map(|condition| &condition.letters).chain(&self.letters).copied().unique().collect_vec();
        let last = |condition: &&Condition| order.iter().rposition(|letter| condition.letters.contains(letter));
        let due = conditions.iter().into_group_map_by(|condition| last(condition).unwrap_or(0));
        let due = (0..order.len()).map(|depth| due.get(&depth).cloned().unwrap_or_default());
        let mut digits = std::array::from_fn(|symbol| symbol as i128 - i128::from(b'0'));
        self.extend(&order.iter().copied().zip(due).collect_vec(), &mut digits, 0)
    }

    fn extend(&self, plan: &[(u8, Vec<&Condition>)], digits: &mut Digits, used: u16) -> bool {
        let Some(((letter, due), rest)) = plan.split_first() else { return true };
        (i128::from(self.nonzero.contains(letter))..10).filter(|digit| used >> digit & 1 == 0).any(|digit| {
            digits[usize::from(*letter)] = digit;
            due.iter().all(|condition| (condition.holds)(digits)) && self.extend(rest, digits, used | 1 << digit)
        })
    }

    /// The first step that does not follow. `given` is what holds within a supposition.
    fn flaw<'a>(&self, steps: &'a [Value], given: &[Value]) -> Option<&'a Value> {
        let list = |step: &'a Value, name: &str| step[name].as_array().unwrap();
        let gains = |steps: &'a [Value]| steps.iter().flat_map(move |step| list(step, "gained")).cloned();
        steps.iter().enumerate().find_map(|(index, step)| {
            let indices = |name| list(step, name).iter().map(|index| index.as_u64().unwrap() as usize);
            let used =
                indices("uses").flat_map(|used| list(&steps[..index][used], "gained")).chain(given).collect_vec();
            let premises = || {
                let lines = indices("line_indices").map(|line| self.lines[line].condition());
                lines.chain(used.iter().copied().map(fact)).collect_vec()
            };
            let can_fail = |gained: &Value| {
                let Condition { letters, holds } = fact(gained);
                let denial = Condition { letters, holds: Box::new(move |digits| !holds(digits)) };
                self.can_meet(&[denial].into_iter().chain(premises()).collect_vec())
            };
            let is_contradiction = step["conclusion"].as_str().unwrap().ends_with("impossible.");
            if list(step, "gained").iter().any(can_fail) || (is_contradiction && self.can_meet(&premises())) {
                return Some(step);
            }
            let supposed = step["reason"].as_str().unwrap().strip_prefix("Suppose ")?.as_bytes();
            let supposed = json!({"digits": {"letter": char::from(supposed[0]), "digits": [supposed[4] - b'0']}});
            self.flaw(list(step, "chain"), &gains(&steps[..index]).chain([supposed]).collect_vec())
        })
    }

    /// The candidates lose only what a step has gained, what another letter has taken, and a forbidden 0.
    fn check_candidates(&self, steps: &[Value]) {
        let start =
            |&letter: &u8| (char::from(letter).to_string(), (u64::from(self.nonzero.contains(&letter))..10).collect());
        let mut left: BTreeMap<String, Vec<u64>> = self.letters.iter().map(start).collect();
        for step in steps {
            for gained in step["gained"].as_array().unwrap().iter().filter_map(|fact| fact.get("digits")) {
                let digits = left.get_mut(gained["letter"].as_str().unwrap()).unwrap();
                digits.retain(|&digit| gained["digits"].as_array().unwrap().contains(&digit.into()));
            }
            let taken = left.values().filter(|digits| digits.len() == 1).flatten().copied().collect_vec();
            left.values_mut().filter(|digits| digits.len() > 1).for_each(|own| own.retain(|one| !taken.contains(one)));
            assert_eq!(step["candidates"], json!(left), "{step:#}");
        }
    }
}

fn steps_of(text: &str) -> Vec<Value> {
    explain(&read_cryptarithm(text).unwrap()).unwrap().iter().map(|step| json!(step)).collect()
}

/// Gives the techniques that were met.
fn check(puzzles: impl Iterator<Item = String>) -> BTreeSet<String> {
    let mut techniques = BTreeSet::new();
    for text in puzzles {
        let (checker, steps) = (Checker::new(&text), steps_of(&text));
        if let Some(step) = checker.flaw(&steps, &[]) {
            panic!("this step does not follow:\n{text}\n{step:#}");
        }
        checker.check_candidates(&steps);
        for step in &steps {
            assert!(step["table"]["rows"].as_array().is_none_or(|rows| rows.len() <= 12), "{text}\n{step:#}");
            assert!(step["unlisted"].as_u64().unwrap() <= 10, "{text}\n{step:#}");
            techniques.insert(step["technique"].as_str().unwrap().to_owned());
        }
    }
    techniques
}

/// True calculations in letters, as few as make the puzzle unique.
fn random_list(seed: u64, most_letters: usize) -> String {
    let mut random = Random::new(seed);
    let mut letters = *b"abcdefghij";
    random.shuffle(&mut letters);
    let mut lines = Vec::new();
    loop {
        let largest = [10, 40, 100, 400][random.below(4) as usize];
        let [a, b, c, d] = [largest, largest, 10, 30].map(|bound| 1 + random.below(bound - 1));
        let line = match random.below(8) {
            0 => format!("{a} + {b} = {}", a + b),
            1 => format!("{} - {a} = {b}", a + b),
            2 => format!("{a} * {c} = {}", a * c),
            3 => format!("{} / {d} = {c}", c * d),
            4 => format!("{a} + {c} + {a} = {}", 2 * a + c),
            5 => format!("{d} + {c} * {c} = {} - {c}", d + c * c + c),
            6 => format!("{} / {c} + {c} = {}", c * d, c + d),
            _ => format!("{d} * {a} = {}", a * d),
        };
        let letter =
            |symbol: u8| char::from(if symbol.is_ascii_digit() { letters[usize::from(symbol - b'0')] } else { symbol });
        lines.push(line.bytes().map(letter).collect::<String>());
        let text = lines.join("; ");
        if letters_in(&text).len() > most_letters {
            lines.pop();
        } else if read_cryptarithm(&text).unwrap().some_solutions(2).len() == 1 {
            return text;
        }
    }
}

fn boards(seeds: u64) -> impl Iterator<Item = String> {
    let requests = [
        json!({"form": "classic"}),
        json!({"form": "classic", "diagonals": "none"}),
        json!({"form": "classic", "size": 4}),
        json!({"size": 4, "diagonals": "none"}),
        json!({"size": 5}),
        json!({"size": 5, "signs": "any"}),
        json!({"size": 4, "numbers": "rational"}),
    ];
    itertools::iproduct!(0..seeds, requests)
        .map(|(seed, fields)| write_puzzle(&generate(&request(fields), seed).unwrap().puzzle))
}

/// The wasm tests run on one slow core, and the reasoning is the same there.
const SHARE: u64 = if cfg!(target_arch = "wasm32") { 20 } else { 1 };

#[test]
fn each_step_of_two_thousand_small_lists_follows() {
    assert!(check((0..2000 / SHARE).map(|seed| random_list(seed, 5))).len() >= 6);
}

#[test]
fn each_step_of_larger_lists_follows() {
    assert!(check((0..80 / SHARE).map(|seed| random_list(seed, 10))).len() >= 4);
}

#[test]
fn each_step_of_generated_boards_follows() {
    assert!(check(boards(4_u64.div_ceil(SHARE))).len() >= 5);
}

#[test]
fn each_step_of_published_puzzles_follows() {
    let sums = ["send + more = money", "base + ball = games", "memo + from = homer", "abcd * 4 = dcba"];
    let puzzles = [PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7].into_iter().chain(sums);
    assert!(check(puzzles.map(str::to_owned)).contains("cases"));
}

#[test]
#[ignore = "takes minutes; `scripts/bench agree` runs it"]
fn each_step_of_many_large_puzzles_follows() {
    let lists = (0..1000).map(|seed| random_list(seed, 10));
    assert!(check(boards(100).chain(lists)).contains("cases"));
}

#[test]
fn the_checker_misses_no_citation_and_no_false_gain() {
    let text = "send + more = money";
    let (checker, steps) = (Checker::new(text), steps_of(text));
    let index = steps.iter().position(|step| step["technique"] == "two-lines").unwrap();
    let false_gain = json!([{"less": {"smaller": "s", "larger": "e"}}]);
    for (field, damaged) in [("line_indices", json!([])), ("gained", false_gain)] {
        let mut steps = steps.clone();
        steps[index][field] = damaged;
        assert_eq!(checker.flaw(&steps, &[]), Some(&steps[index]));
    }
    let text = "a + a = b; b + b = c; c + c = de; a * a = b";
    let mut steps = steps_of(text);
    steps.last_mut().unwrap()["uses"] = json!([]);
    assert_eq!(Checker::new(text).flaw(&steps, &[]), steps.last());
}
