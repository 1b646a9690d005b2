//! Findings as steps.

use itertools::Itertools;

use super::finding::{Argument, Finding, Kind};
use super::{Reasoner, Route};
use crate::deduce::attempt::Attempt;
use crate::deduce::deduction::Deduction;
use crate::deduce::notation::Notation;
use crate::deduce::technique::{Level, Technique};
use crate::language::{Catalogue, Language, Sentence, Value, Words};
use crate::puzzle::search::Choices;
use crate::puzzle::{Solution, digit_symbol, is_hidden};

/// What a step has besides the digits before and after it.
struct Told {
    technique: Technique,
    level: Level,
    line: Option<usize>,
    reason: Vec<Sentence>,
    /// The symbols that the argument itself is about.
    symbols: Vec<usize>,
    unlisted: u32,
}

impl Reasoner<'_> {
    /// A student gets one digit where a reader gets all of a search, and is told of a digit that is left over.
    pub(super) fn tell(
        &self,
        attempt: &Attempt,
        solution: &Solution,
        is_hint: bool,
        language: &Language,
    ) -> Vec<Deduction> {
        let (words, letters, written) = (Catalogue::of(language), self.puzzle.letters(), self.start(attempt));
        let Some((mut known, Route { findings, end })) = self.settled(written.clone()).zip(self.route(attempt)) else {
            return Vec::new();
        };
        let is_overlooked =
            |&symbol: &usize| written[symbol].is_power_of_two() && !attempt.entries.contains_key(&letters[symbol]);
        let mut steps = Vec::new();
        if let Some(symbol) = (0..letters.len()).find(is_overlooked) {
            let reason = vec![Sentence::new("only-digit").with("letter", self.name(symbol))];
            let told = Told {
                technique: Technique::OnlyDigit,
                level: Level::Easy,
                line: None,
                reason,
                symbols: vec![symbol],
                unlisted: 0,
            };
            steps.push(self.step(told, &known, &known, &words));
        }
        for finding in &findings {
            let Some(after) = self.after(finding, &known) else { break };
            steps.push(self.step(self.argue(finding, &known), &known, &after, &words));
            known = after;
        }
        let open = (0..letters.len()).filter(|&symbol| end.is_open(symbol));
        let symbols = if is_hint {
            open.min_by_key(|&symbol| end.sets()[symbol].count_ones()).into_iter().collect()
        } else {
            open.collect_vec()
        };
        let mut sets = end.sets().to_vec();
        symbols.iter().for_each(|&symbol| sets[symbol] = 1 << solution[&letters[symbol]]);
        if let Some(after) = self.settled(sets).filter(|_| !symbols.is_empty()) {
            let reason =
                vec![Sentence::new(if self.puzzle.rules().best.is_some() { "plain-best" } else { "plain-search" })];
            let told =
                Told { technique: Technique::Search, level: Level::Expert, line: None, reason, symbols, unlisted: 0 };
            steps.push(self.step(told, &end, &after, &words));
        }
        for index in 0..steps.len() {
            let line = steps[index].line_indices.first().map(|&line| &self.tests[line].symbols);
            let is_in_line =
                |letter: &char| line.is_none_or(|own| own.iter().any(|&(symbol, _)| letters[symbol] == *letter));
            // What is known of any letter takes a digit from the others.
            let matters = |letter: &char| is_in_line(letter) || !is_hidden(*letter);
            steps[index].uses =
                steps[..index].iter().positions(|earlier| earlier.letters.iter().any(matters)).collect();
        }
        steps
    }

    fn name(&self, symbol: usize) -> String {
        self.puzzle.spelling(self.puzzle.letters()[symbol]).to_string()
    }

    /// With the known digits in place of their symbols.
    fn filled(&self, text: &str, known: &Choices) -> String {
        let shown = |written: char| {
            let symbol =
                self.puzzle.letters().iter().position(|&own| own == written || self.puzzle.spelling(own) == written);
            let digit =
                symbol.filter(|&symbol| !known.is_open(symbol)).and_then(|symbol| digit_symbol(known.digits()[symbol]));
            digit.unwrap_or(self.puzzle.spelling(written))
        };
        text.chars().map(shown).collect()
    }

    fn argue(&self, finding: &Finding, known: &Choices) -> Told {
        let Argument { line, symbol, kind } = finding.argument;
        let digits = self.puzzle.letters().iter().enumerate().filter(|&(symbol, _)| !known.is_open(symbol));
        let digits = digits.map(|(symbol, &letter)| (letter, known.digits()[symbol])).collect();
        let quote = Sentence::new(if self.puzzle.condition_count() == 1 { "quote-alone" } else { "quote" })
            .with("line", self.puzzle.names()[line].heading())
            .with("equation", self.puzzle.with_givens(&digits).written(line));
        let word = |symbols: &[usize]| {
            self.word_of(line, symbols).map(|word| self.filled(word.as_str(), known)).unwrap_or_default()
        };
        let (technique, argument) = match (kind, &finding.followers[..]) {
            (Kind::WorkOut, _) => {
                (Technique::FewOpenLetters, Sentence::new("plain-work-out").with("word", word(&[symbol])))
            }
            (Kind::Try, []) => (Technique::FewOpenLetters, Sentence::new("plain-try")),
            (Kind::Try, followers) => {
                (Technique::FewOpenLetters, Sentence::new("plain-try-and-work-out").with("word", word(followers)))
            }
            (Kind::Size, _) => (Technique::SizesAndSigns, Sentence::new("plain-size")),
            (Kind::EndingPair(places), [other, ..]) => (
                Technique::LastDigits,
                Sentence::new("plain-ending-pair").with("count", places).with("other", self.name(*other)),
            ),
            (Kind::Ending(places) | Kind::EndingPair(places), _) => {
                (Technique::LastDigits, Sentence::new("plain-ending").with("count", places))
            }
        };
        Told {
            technique,
            level: if matches!(kind, Kind::Try | Kind::EndingPair(_)) { Level::Medium } else { Level::Easy },
            line: Some(line),
            reason: vec![quote, argument.with("letter", self.name(symbol))],
            symbols: finding.left.iter().map(|&(symbol, _)| symbol).sorted().collect(),
            unlisted: finding.tries,
        }
    }

    fn claims(&self, message: &'static str, symbols: &[usize], after: &Choices) -> Sentence {
        let claim = |&symbol: &usize| match after.is_open(symbol) {
            false => Sentence::new("claim-is").with("letter", self.name(symbol)).with("digit", after.digits()[symbol]),
            true => Sentence::new("claim")
                .with("count", 1_usize)
                .with("letters", self.name(symbol))
                .with("kind", "among")
                .with("digits", Notation::digits_in(after.sets()[symbol])),
        };
        let claims = symbols.iter().map(claim).map(Value::from).collect();
        let has_lists = symbols.iter().any(|&symbol| after.is_open(symbol));
        Sentence::new(message).with("claims", if has_lists { Value::Clauses(claims) } else { Value::AllOf(claims) })
    }

    fn step(&self, told: Told, before: &Choices, after: &Choices, words: &Catalogue) -> Deduction {
        let letters = self.puzzle.letters();
        let is_left_over =
            |symbol: &usize| before.is_open(*symbol) && !after.is_open(*symbol) && !told.symbols.contains(symbol);
        let left_over = (0..letters.len()).filter(is_left_over).collect_vec();
        let message = if told.technique == Technique::Search { "search-gives" } else { "so" };
        let knock_on = (!left_over.is_empty()).then(|| self.claims("that-leaves", &left_over, after));
        let conclusion =
            words.paragraph(&[self.claims(message, &told.symbols, after)].into_iter().chain(knock_on).collect_vec());
        let reason = words.paragraph(&told.reason);
        Deduction {
            technique: told.technique,
            level: told.level,
            lines: told.line.iter().map(|&line| words.say(&self.puzzle.names()[line].phrase())).collect(),
            line_indices: told.line.into_iter().collect(),
            text: words.joined(&[reason.clone(), conclusion.clone()]),
            reason,
            chain: Vec::new(),
            conclusion,
            candidates: letters
                .iter()
                .enumerate()
                .map(|(symbol, &letter)| (letter, after.each(symbol).collect()))
                .collect(),
            facts: Vec::new(),
            uses: Vec::new(),
            unlisted: told.unlisted,
            base: self.puzzle.rules().numerals.base,
            gained: Vec::new(),
            places: Vec::new(),
            letters: told.symbols.iter().map(|&symbol| letters[symbol]).collect(),
            table: None,
            sum: None,
        }
    }
}
