//! The tables of word sums, checked as a reader would: from the columns that a step names, and its printed rows.
//!
//! One sum implies all that is true of its solution, so `each_step` cannot fault these steps. This checker has each
//! carry as an unknown of its own, and enumerates. It shares nothing with the explainer.

use std::collections::{BTreeMap, BTreeSet};

use calcrostic::algebra::Random;
use calcrostic::deduce::{Attempt, Hint, explain, hint};
use calcrostic::format::read_cryptarithm;
use itertools::Itertools;
use serde_json::{Value, json};

/// Values of letters, and of the carries `0`, `1`, … that come out of those places.
type Case = BTreeMap<char, u64>;

fn carry(place: u64) -> char {
    char::from_digit(place as u32, 10).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn numbers(value: &Value) -> Vec<u64> {
    list(value).iter().filter_map(Value::as_u64).collect()
}

/// The unknown that a fact is about, and the values that it leaves.
fn narrowed(fact: &Value) -> Option<(char, Vec<u64>)> {
    let of_letter = |own: &Value| (own["letter"].as_str().unwrap().parse().unwrap(), numbers(&own["digits"]));
    let of_carry = |own: &Value| (carry(own["place"].as_u64().unwrap()), numbers(&own["values"]));
    fact.get("digits").map(of_letter).or(fact.get("carry").map(of_carry))
}

fn cases_in(step: &Value) -> Option<Vec<Case>> {
    let table = list(&step["gained"]).iter().find_map(|fact| fact.get("cases"))?;
    let names = list(&table["columns"]).iter().map(|column| narrowed(column).unwrap().0).collect_vec();
    let case =
        |row: &Value| names.iter().zip(list(row)).filter_map(|(&name, own)| Some((name, own.as_u64()?))).collect();
    Some(list(&table["rows"]).iter().map(case).collect())
}

struct Reader {
    /// The addends and then the result, each from its units on.
    words: Vec<Vec<char>>,
    left: BTreeMap<char, Vec<u64>>,
    cases: Vec<Case>,
}

impl Reader {
    fn new(sum: &str) -> Self {
        let words = sum.split(['+', '=']).map(|word| word.trim().chars().rev().collect_vec()).collect_vec();
        let digits = |letter: &char| (u64::from(words.iter().any(|word| word.last() == Some(letter)))..10).collect();
        let mut left: BTreeMap<_, _> = words.iter().flatten().map(|letter| (*letter, digits(letter))).collect();
        let last = words[words.len() - 1].len() as u64 - 1;
        left.extend(
            (0..=last)
                .map(|place| (carry(place), (0..if place < last { words.len() as u64 - 1 } else { 1 }).collect())),
        );
        Self { words, left, cases: vec![Case::new()] }
    }

    fn unknowns(&self, place: u64) -> Vec<char> {
        let letters = self.words.iter().filter_map(|word| word.get(place as usize).copied());
        letters.chain(place.checked_sub(1).map(carry)).chain([carry(place)]).collect()
    }

    fn holds(&self, place: u64, case: &Case) -> bool {
        let digits =
            self.words.iter().map(|word| word.get(place as usize).map_or(0, |letter| case[letter])).collect_vec();
        let (result, addends) = digits.split_last().unwrap();
        let carried = place.checked_sub(1).map_or(0, |below| case[&carry(below)]);
        addends.iter().sum::<u64>() + carried == result + 10 * case[&carry(place)]
    }

    /// All ways to extend the case so that these columns hold.
    fn extensions(&self, case: &Case, places: &[u64]) -> Vec<Case> {
        let known = self.left.iter().filter(|(_, values)| values.len() == 1).map(|(&name, values)| (name, values[0]));
        let mut cases = vec![known.chain(case.clone()).collect::<Case>()];
        for &place in places {
            for name in self.unknowns(place) {
                let values = |case: &Case| case.get(&name).map_or(self.left[&name].clone(), |&own| vec![own]);
                let longer = |case: Case| {
                    values(&case).into_iter().map(move |own| case.clone().into_iter().chain([(name, own)]).collect())
                };
                cases = cases.into_iter().flat_map(longer).filter(has_different_digits).collect();
            }
            cases.retain(|case| self.holds(place, case));
        }
        cases
    }

    /// Whether the step keeps each case that its columns allow, and each row that it prints as open is such a case.
    fn accepts(&self, step: &Value) -> bool {
        let places = list(&step["places"]).iter().map(|place| place[1].as_u64().unwrap()).collect_vec();
        let found = list(&step["gained"]).iter().filter_map(narrowed).map(|(name, values)| (name, values[0]));
        let kept = cases_in(step).unwrap_or_else(|| vec![found.collect()]);
        let allowed = self.cases.iter().flat_map(|case| self.extensions(case, &places)).collect_vec();
        let agrees =
            |part: &Case, case: &Case| part.iter().all(|(name, value)| case.get(name).is_none_or(|own| own == value));
        allowed.iter().all(|case| kept.iter().any(|row| agrees(row, case)))
            && open_rows(&step["table"]).iter().all(|row| allowed.iter().any(|case| agrees(row, case)))
    }

    fn take(&mut self, step: &Value) {
        for (letter, digits) in step["candidates"].as_object().unwrap() {
            self.left.insert(letter.parse().unwrap(), numbers(digits));
        }
        self.left.extend(list(&step["gained"]).iter().filter_map(narrowed).filter(|(name, _)| name.is_ascii_digit()));
        // A column whose addends are all known has its carry without a step.
        for place in 0..self.words[self.words.len() - 1].len() as u64 {
            let carries: BTreeSet<_> =
                self.extensions(&Case::new(), &[place]).iter().map(|case| case[&carry(place)]).collect();
            let above = self.words[..self.words.len() - 1].iter().filter_map(|word| word.get(place as usize).copied());
            if above.chain(place.checked_sub(1).map(carry)).all(|name| self.left[&name].len() == 1) {
                self.left.insert(carry(place), carries.into_iter().collect());
            }
        }
        if step["technique"] == "cases" {
            self.cases = cases_in(step).unwrap_or(vec![Case::new()]);
        }
    }
}

fn has_different_digits(case: &Case) -> bool {
    case.iter().filter(|(name, _)| name.is_alphabetic()).map(|(_, digit)| digit).all_unique()
}

/// The letters of the printed rows that are not struck.
fn open_rows(table: &Value) -> Vec<Case> {
    let (mut row_above, mut rows) = (Case::new(), Vec::new());
    for row in list(&table["rows"]) {
        let cells = list(&table["headings"]).iter().zip(list(&row["cells"]));
        let read = |(heading, cell): (&Value, &Value)| -> Option<(char, u64)> {
            Some((heading.as_str()?.parse().ok()?, cell.as_str()?.parse().ok()?))
        };
        row_above.extend(cells.filter_map(read));
        rows.extend((row["fits"] == true).then(|| row_above.clone()));
    }
    rows
}

/// Whether all its equations are columns that it quotes, and not a whole line or a relation from before.
fn has_only_columns(step: &Value, before: &Value) -> bool {
    let text = step["reason"].as_str().unwrap().lines().next().unwrap();
    let quoting =
        if text == "Go on likewise." { before["reason"].as_str().unwrap().lines().next().unwrap() } else { text };
    let is_column = |sentence: &str| sentence.starts_with(['U', 'T', 'H']) && sentence.contains(": ");
    !quoting.contains(" in place of ")
        && quoting.split(". ").filter(|sentence| sentence.contains('=') || sentence.contains("ends in")).all(is_column)
}

/// How many steps could be checked. The error is the first that fails.
fn checked_tables(sum: &str, steps: &[Value]) -> Result<usize, String> {
    let (mut reader, mut quoting, mut count) = (Reader::new(sum), &steps[0], 0);
    for step in steps {
        if !step["table"].is_null() && has_only_columns(step, quoting) {
            reader.accepts(step).then_some(()).ok_or_else(|| format!("{sum}\n{}", step["text"].as_str().unwrap()))?;
            count += 1;
        }
        quoting = if step["reason"].as_str().unwrap().starts_with("Go on") { quoting } else { step };
        reader.take(step);
    }
    Ok(count)
}

fn steps_of(sum: &str) -> Vec<Value> {
    explain(&read_cryptarithm(sum).unwrap()).unwrap().iter().map(|step| json!(step)).collect()
}

/// Unique sums of two numbers of four or five digits.
fn random_sums() -> impl Iterator<Item = String> {
    let mut random = Random::new(24);
    let sums = std::iter::repeat_with(move || {
        let [first, second] = [0, 1].map(|_| 1000 + random.below(99_000));
        let letter = |symbol: char| symbol.to_digit(10).map_or(symbol, |digit| char::from(b'a' + digit as u8));
        format!("{first} + {second} = {}", first + second).chars().map(letter).collect::<String>()
    });
    let count = if cfg!(target_arch = "wasm32") { 3 } else { 40 };
    sums.filter(|sum| read_cryptarithm(sum).unwrap().some_solutions(2).len() == 1).take(count)
}

#[test]
fn each_table_of_random_sums_follows_from_its_columns() {
    let counts = random_sums().map(|sum| checked_tables(&sum, &steps_of(&sum)).unwrap_or_else(|step| panic!("{step}")));
    let counts = counts.collect_vec();
    assert!(2 * counts.iter().sum::<usize>() >= counts.len(), "{counts:?}");
}

#[test]
fn hints_get_through_a_table_without_losing_the_true_case() {
    for sum in random_sums().step_by(4).chain(["cross + roads = danger".to_owned()]) {
        let (puzzle, mut attempt, mut steps) = (read_cryptarithm(&sum).unwrap(), Attempt::default(), Vec::new());
        while let Hint::Step(step) = hint(&puzzle, &attempt).unwrap() {
            assert!(step.unlisted <= 10 && steps.len() < 80, "{sum}\n{}", step.text);
            attempt.take(&step);
            steps.push(json!(step));
        }
        assert_eq!(puzzle.verify().solutions, [attempt.entries], "{sum}");
        checked_tables(&sum, &steps).unwrap_or_else(|step| panic!("{step}"));
    }
}

#[test]
fn the_checker_misses_no_lost_case_and_no_false_row() {
    let sum = "cross + roads = danger";
    let steps = steps_of(sum);
    let index = steps.iter().position(|step| cases_in(step).is_some()).unwrap();
    let (mut lost, mut false_row) = (steps.clone(), steps.clone());
    lost[index]["gained"][0]["cases"]["rows"].as_array_mut().unwrap().pop();
    false_row[index]["table"]["rows"][0]["cells"][1] = json!("9");
    assert_eq!([steps, lost, false_row].map(|steps| checked_tables(sum, &steps).is_ok()), [true, false, false]);
}
