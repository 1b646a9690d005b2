//! Turns sentences into rules, and reports all other text.
//!
//! A sentence is understood whole or not at all: each of its words is part of a phrase of the table, or is a filler.

use itertools::Itertools;

use super::phrase_table::{FILLERS, PHRASES, WORDS_OF_RULES};
use super::sentences::is_numbered_label;
use crate::format::equation_list::{List, is_operator, is_relation};
use crate::format::error::{ReadError, quoted};
use crate::format::source::Span;
use crate::format::warning::Warnings;
use crate::puzzle::{is_letter, is_symbol, lower_case};

const MOST_WORDS: usize = 30;
const NUMBERS: &str =
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen";

/// Whether some letters are a word that a rule may speak of.
pub(super) type Vocabulary<'a> = &'a dyn Fn(&str) -> bool;

fn is_among(words: &str, separator: char, word: &str) -> bool {
    words.split(separator).any(|own| own.eq_ignore_ascii_case(word))
}

/// The sentences of a text.
fn sentences(text: Span<'_>) -> impl Iterator<Item = Span<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let is_end = |&(at, _): &(usize, &str)| rest.text[at + 1..].starts_with(' ');
        let end = rest.text.match_indices(['.', '?', '!', ';']).find(is_end).map_or(rest.text.len(), |(at, _)| at + 1);
        let (sentence, after) = rest.split_at(end);
        rest = after.trimmed();
        (!sentence.text.is_empty()).then_some(sentence)
    })
}

fn words_of(sentence: &str) -> Vec<&str> {
    let bare = sentence.trim_start_matches(['-', '*', '•', ' ']).trim_end_matches(['.', '?', '!', ';', ' ']);
    let bare = bare.strip_prefix('(').and_then(|inner| inner.trim_end_matches('.').strip_suffix(')')).unwrap_or(bare);
    let mut words = Vec::new();
    for token in bare.split_whitespace().take(MOST_WORDS + 1) {
        let word = token.trim_end_matches([',', ':']);
        match word.split_once(['-', '–']) {
            Some((low, high))
                if high.parse::<u8>().is_ok() && (low.parse::<u8>().is_ok() || is_among("base", ' ', low)) =>
            {
                words.extend(if low.len() > 2 { vec![low, high] } else { vec![low, "-", high] });
            }
            _ => words.extend((!word.is_empty()).then_some(word)),
        }
        words.extend((word.len() < token.len()).then_some(","));
    }
    words
}

struct Matcher<'a> {
    words: Vec<&'a str>,
    is_word: Vocabulary<'a>,
    /// What the words from each index on say, once that is known.
    known: Vec<Option<Option<Vec<String>>>>,
}

impl Matcher<'_> {
    /// The rules that the words from this index on set. `None` unless all are understood.
    fn rules_from(&mut self, start: usize) -> Option<Vec<String>> {
        if let Some(known) = &self.known[start] {
            return known.clone();
        }
        let of_phrase = |(pattern, rule): &(&str, &str)| {
            self.phrase(&pattern.split(' ').collect_vec(), rule, start, start, &mut Vec::new())
        };
        let found = PHRASES.iter().find_map(of_phrase);
        let found = found.or_else(|| (start..self.words.len()).all(|at| self.is_filler(at)).then(Vec::new));
        self.known[start] = Some(found.clone());
        found
    }

    fn is_filler(&self, at: usize) -> bool {
        // A capital A is an article only at the start.
        self.words
            .get(at)
            .is_some_and(|word| is_among(FILLERS, ' ', word) && (at == 0 || !word.chars().all(char::is_uppercase)))
    }

    /// Goes on with a phrase that began at `start`, and then with the rest of the sentence.
    fn phrase(
        &mut self,
        pattern: &[&str],
        rule: &str,
        start: usize,
        at: usize,
        found: &mut Vec<Vec<String>>,
    ) -> Option<Vec<String>> {
        let Some((&element, later)) = pattern.split_first() else {
            let is_parted = self.words.get(at).is_none() || self.is_filler(at);
            let rest = (at > start && is_parted).then(|| self.rules_from(at))??;
            return Some([filled_in(rule, found), rest].concat());
        };
        for (end, values) in self.ways(element.trim_end_matches('?'), at) {
            let count = found.len();
            found.extend((!values.is_empty()).then_some(values));
            if let Some(rules) = self.phrase(later, rule, start, end, found) {
                return Some(rules);
            }
            found.truncate(count);
        }
        element.ends_with('?').then(|| self.phrase(later, rule, start, at, found))?
    }

    /// Each way in which the element can come next, after any fillers: where it ends, and what it stands for.
    fn ways(&self, element: &str, from: usize) -> Vec<(usize, Vec<String>)> {
        let last = (from..self.words.len()).find(|&at| !self.is_filler(at)).unwrap_or(self.words.len() - 1);
        let ways_at = |at: usize| match element {
            "N" => {
                let number = self.words[at]
                    .parse()
                    .ok()
                    .or(NUMBERS.split(' ').position(|name| name.eq_ignore_ascii_case(self.words[at])));
                number.map(|number| (at + 1, vec![number.to_string()])).into_iter().collect()
            }
            "V" | "C" => {
                self.formula(at, element == "C").map(|(end, formula)| (end, vec![formula])).into_iter().collect()
            }
            "L" => self.lists(at),
            _ => is_among(element, '|', self.words[at]).then(|| (at + 1, Vec::new())).into_iter().collect_vec(),
        };
        (from..=last).flat_map(ways_at).collect()
    }

    /// The longest calculation that starts here, and where it ends.
    fn formula(&self, start: usize, has_relation: bool) -> Option<(usize, String)> {
        let is_sign = |c: char| is_operator(c) || is_relation(c) || "()^!%".contains(c);
        let is_part = |word: &str| {
            word.split(is_sign).all(|part| part.chars().all(|c| c.is_ascii_digit()) || (self.is_word)(part))
        };
        let is_joined =
            |at: usize| at == start || self.words[at - 1].ends_with(is_sign) || self.words[at].starts_with(is_sign);
        let end = start + (start..self.words.len()).take_while(|&at| is_part(self.words[at]) && is_joined(at)).count();
        let formula = match self.words.get(start) {
            Some(&"zero") if end == start && !has_relation => return Some((start + 1, "0".to_owned())),
            _ => self.words[start..end].join(" "),
        };
        (formula.contains(is_symbol) && formula.contains(is_relation) == has_relation).then_some((end, formula))
    }

    /// "A", "A and B", "A, B and C", and so on.
    fn lists(&self, start: usize) -> Vec<(usize, Vec<String>)> {
        let (mut lists, mut values, mut at) = (Vec::new(), Vec::new(), start);
        while let Some((end, value)) = self.formula(at, false) {
            values.push(value);
            lists.push((end, values.clone()));
            at = end + self.words[end..].iter().take_while(|word| matches!(**word, "," | "and")).count();
            if at == end {
                break;
            }
        }
        lists
    }
}

/// A rule for each value of the first placeholder.
fn filled_in(rule: &str, found: &[Vec<String>]) -> Vec<String> {
    let put = |rule: &str, number: usize, value: &str| {
        // A word needs no brackets.
        let rule = if value.chars().all(is_symbol) && rule.contains("mod") {
            rule.replace(&format!("({{{number}}})"), value)
        } else {
            rule.to_owned()
        };
        rule.replace(&format!("{{{number}}}"), value)
    };
    let with_others =
        (2..).zip(found.iter().skip(1)).fold(rule.to_owned(), |rule, (number, values)| put(&rule, number, &values[0]));
    match found.first() {
        _ if rule.is_empty() => Vec::new(),
        Some(values) => values.iter().map(|value| put(&with_others, 1, value)).collect(),
        None => vec![with_others],
    }
}

/// The statements that the sentence stands for, which may be none. `None` if it is not understood.
fn understood(sentence: &str, is_word: Vocabulary<'_>) -> Option<Vec<String>> {
    let mut words = words_of(sentence);
    let is_supposed = words.first().is_some_and(|first| first.eq_ignore_ascii_case("if"));
    words.drain(..usize::from(is_supposed));
    if words.is_empty() || is_numbered_label(sentence) || !sentence.contains(is_letter) && words.len() == 1 {
        return Some(Vec::new());
    }
    let known = vec![None; words.len() + 1];
    let rules = (words.len() <= MOST_WORDS).then(|| Matcher { words, is_word, known }.rules_from(0))??;
    // "If A is odd, B is even" states neither.
    let is_conditional = is_supposed && rules.len() > 1 && !rules.last()?.contains("ask:");
    let is_about_puzzle = |rule: &String| {
        let words = rule.split(|c| !is_symbol(c)).filter(|word| word.contains(|c: char| !c.is_ascii_digit()));
        ["base:", "digits:", "leading-zeros:"].iter().any(|name| rule.starts_with(name)) || { words }.any(is_word)
    };
    (!is_conditional && rules.iter().all(is_about_puzzle)).then_some(rules)
}

/// Whether any of the text may set a rule, whatever the puzzle's letters are.
pub(super) fn may_set_rule(text: Span<'_>) -> bool {
    let is_word = |word: &str| word.chars().all(is_symbol);
    sentences(text).any(|sentence| understood(sentence.text, &is_word).is_some_and(|rules| !rules.is_empty()))
}

/// Adds the rules that the text sets to the list, which has all its equations. Says how each sentence was taken.
pub(super) fn read(text: Span<'_>, list: &mut List, warnings: &mut Warnings) -> Result<(), ReadError> {
    let said = sentences(text).map(|sentence| (sentence, rules_for(list, sentence.text))).collect_vec();
    if said.iter().all(|(_, rules)| rules.as_ref().is_none_or(Vec::is_empty)) {
        skip(text, warnings);
        return Ok(());
    }
    for (sentence, rules) in said {
        let lines = rules.iter().flatten().map(|rule| Span { text: rule, ..sentence }).collect_vec();
        if lines.is_empty() {
            skip(sentence, warnings);
            continue;
        }
        let reading = format!("{} is read as “{}”", quoted(sentence.text), rules.iter().flatten().join("; "));
        for line in lines {
            list.read(&[line]).map_err(|error| sentence.place.error(format!("{reading}, but {}", error.cause)))?;
        }
        warnings.add(sentence.place, reading);
    }
    Ok(())
}

fn rules_for(list: &List, sentence: &str) -> Option<Vec<String>> {
    // "Each digit once" says no more than which digits there are only if there is a letter for each.
    let has_letter_for_each = |rule: &String| {
        let ends = rule
            .strip_prefix("digits: ")
            .and_then(|range| range.split('-').flat_map(str::parse::<usize>).collect_tuple());
        ends.is_none_or(|(low, high)| low.saturating_add(list.words.letters().len()) == high.saturating_add(1))
    };
    understood(sentence, &vocabulary(list))
        .filter(|rules| !sentence.contains("once") || rules.iter().all(has_letter_for_each))
}

/// The words of the list's letters. Small letters spell English by chance, so there they must be words of the puzzle.
fn vocabulary(list: &List) -> impl Fn(&str) -> bool + use<> {
    let letters = list.words.letters();
    let words = list.conditions.iter().take(MOST_WORDS * MOST_WORDS).flat_map(|condition| condition.words());
    let words = words.map(|word| word.as_str().to_owned()).collect_vec();
    move |word: &str| {
        let is_spelled =
            word.chars().all(|symbol| letters.contains(&symbol) || (is_symbol(symbol) && !is_letter(symbol)));
        let is_small = word.chars().all(|symbol| symbol.is_ascii() && lower_case(symbol) == symbol);
        is_spelled && (!is_small || word.len() == 1 || words.iter().any(|own| own == word))
    }
}

/// Whether any of the text sets a rule for this list.
pub(super) fn sets_rule(text: Span<'_>, list: &List) -> bool {
    sentences(text).any(|sentence| rules_for(list, sentence.text).is_some_and(|rules| !rules.is_empty()))
}

/// Reports text that is not used.
pub(super) fn skip(text: Span<'_>, warnings: &mut Warnings) {
    if sentences(text).all(|sentence| understood(sentence.text, &|_| false).is_some_and(|rules| rules.is_empty())) {
        warnings.add(text.place, format_args!("{} is taken for text, and sets no rule", quoted(text.text)));
    } else {
        warnings.add_unread(text.place, text.text);
    }
}

/// For a line that was taken for the title without saying so.
pub(in crate::format) fn doubt_title(title: Span<'_>, warnings: &mut Warnings) {
    if title.text.split(|c: char| !c.is_alphabetic()).any(|word| is_among(WORDS_OF_RULES, ' ', word)) {
        skip(title, warnings);
    }
}
