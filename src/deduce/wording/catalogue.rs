//! The message catalogue, in [Fluent](https://projectfluent.org).

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use itertools::Itertools;

use super::sentence::{Sentence, Value};

const ENGLISH: &str = include_str!("en.ftl");

/// Fluent holds numbers as floats. Only small ones select a variant, so the others go in as exact text.
const LARGEST_SELECTING: i64 = 100;

thread_local! {
    static CATALOGUE: Catalogue = Catalogue::new("en", ENGLISH);
}

pub fn with_catalogue<T>(work: impl FnOnce(&Catalogue) -> T) -> T {
    CATALOGUE.with(work)
}

pub struct Catalogue(FluentBundle<FluentResource>);

impl Catalogue {
    fn new(language: &str, messages: &str) -> Self {
        let mut bundle = FluentBundle::new(language.parse().into_iter().collect());
        // The marks that isolate right-to-left text would end up in plain output.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(messages.to_owned()).expect("the built-in catalogue is well-formed");
        bundle.add_resource(resource).expect("the built-in catalogue has each message once");
        Self(bundle)
    }

    pub fn paragraph(&self, sentences: &[Sentence]) -> String {
        sentences.iter().map(|sentence| self.say(sentence)).join(" ")
    }

    pub fn say(&self, sentence: &Sentence) -> String {
        let pattern = self.0.get_message(sentence.message).and_then(|message| message.value());
        debug_assert!(pattern.is_some(), "there is no message {}", sentence.message);
        let Some(pattern) = pattern else { return sentence.message.to_owned() };
        let argument = |value: &Value| match value {
            Value::Number(number @ 0..=LARGEST_SELECTING) => FluentValue::from(*number),
            other => FluentValue::from(self.text(other)),
        };
        let arguments: FluentArgs = sentence.values.iter().map(|(name, value)| (*name, argument(value))).collect();
        let mut errors = Vec::new();
        let text = self.0.format_pattern(pattern, Some(&arguments), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "{sentence:?}: {errors:?}");
        text
    }

    pub fn text(&self, value: &Value) -> String {
        match value {
            Value::Text(text) => text.clone(),
            Value::Number(number) => number.to_string().replace('-', "−"),
            Value::Phrase(phrase) => self.say(phrase),
            Value::AnyOf(items) => self.list(items, "list-comma", "list-or"),
            Value::AllOf(items) => self.list(items, "list-comma", "list-and"),
            Value::InTurn(items) => self.list(items, "list-then", "list-then"),
            Value::Clauses(items) => self.list(items, "list-semicolon", "list-semicolon"),
        }
    }

    fn list(&self, items: &[Value], joint: &'static str, last_joint: &'static str) -> String {
        let join = |list: String, (index, item): (usize, &Value)| {
            let message = if index + 1 == items.len() { last_joint } else { joint };
            self.say(&Sentence::new(message).with("list", list).with("item", self.text(item)))
        };
        let Some(first) = items.first() else { return String::new() };
        items.iter().enumerate().skip(1).fold(self.text(first), join)
    }
}
