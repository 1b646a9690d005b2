//! A puzzle's rules, as lines of its file and as sentences.

use super::cryptarithm::Cryptarithm;
use super::expression::Expression;
use super::piece::write_pieces;
use super::rules::Numerals;
use crate::language::Sentence;

impl Cryptarithm {
    /// A calculation that is no condition, with its letters as they were written.
    pub(crate) fn write_value(&self, value: &Expression) -> String {
        write_pieces(&value.pieces_of_value(), &|letter| self.spelling(letter))
    }

    /// The `name: value` lines for the rules that are not the usual ones.
    pub(crate) fn rule_lines(&self) -> Vec<String> {
        let rules = self.rules();
        let Numerals { base, allows_leading_zeros } = rules.numerals;
        let typed = |value| self.write_value(value).replace('−', "-");
        let lines = [
            (base != 10).then(|| format!("base: {base}")),
            rules.digits.as_ref().map(|digits| format!("digits: {}-{}", digits.start(), digits.end())),
            allows_leading_zeros.then(|| "leading-zeros: yes".to_owned()),
            rules.best.as_ref().map(|(best, value)| format!("{}: {}", best.name(), typed(value))),
            rules.ask.as_ref().map(|value| format!("ask: {}", typed(value))),
        ];
        lines.into_iter().flatten().collect()
    }

    /// The conditions that state a property or a remainder, as they are written.
    pub(crate) fn property_lines(&self) -> Vec<String> {
        let is_property = |part: &Expression| matches!(part, Expression::Property(..) | Expression::Remainder(_));
        (0..self.condition_count())
            .filter(|&index| self.conditions()[index].has(&is_property))
            .map(|index| self.written(index))
            .collect()
    }

    /// All that a solver must be told besides the usual rules and [what is drawn](Self::drawn).
    pub(crate) fn rules_in_words(&self) -> Vec<Sentence> {
        let rules = self.rules();
        let Numerals { base, allows_leading_zeros } = rules.numerals;
        let about = |message, value| Sentence::new(message).with("value", self.write_value(value));
        let of_digits = [
            (base != 10).then(|| Sentence::new("rule-base").with("base", base).with("high", base - 1)),
            rules
                .digits
                .as_ref()
                .map(|all| Sentence::new("rule-digits").with("low", *all.start()).with("high", *all.end())),
            allows_leading_zeros.then(|| Sentence::new("rule-leading-zeros")),
            self.has_hidden_digits().then(|| Sentence::new("rule-hidden")),
        ];
        let conditions = self.told().into_iter().map(|index| match &self.conditions()[index] {
            Expression::Property(property, value) => about("rule-property", value).with("property", property.name()),
            _ => Sentence::new("rule-condition").with("condition", self.written(index)),
        });
        let of_values = [
            rules.best.as_ref().map(|(best, value)| about("rule-best", value).with("best", best.name())),
            rules.ask.as_ref().map(|value| about("rule-ask", value)),
        ];
        of_digits.into_iter().flatten().chain(conditions).chain(of_values.into_iter().flatten()).collect()
    }
}
