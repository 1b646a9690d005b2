//! Equations and inequalities, the lists that hold them, and the calls round those.

use super::name::{MODULES, is_part_of_name};
use super::{Builder, Last, Parser, Receiver};
use crate::format::cursor::{Cursor, Gap};
use crate::format::error::{Place, ReadError, quoted};
use crate::format::limits::MAX_CONDITIONS;

pub(in crate::format) const ONLY_INEQUALITIES: &str =
    "“or” joins inequalities only; for one equation or another, write their product";
const SOLVERS: [&str; 12] = [
    "solve",
    "nsolve",
    "fsolve",
    "linsolve",
    "nonlinsolve",
    "reduce",
    "groebner",
    "groebnerbasis",
    "dsolve",
    "pdsolve",
    "odesolve",
    "print",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::format) enum Relation {
    Equal,
    Unequal,
}

/// An expression, or a relation between two, held as the left side minus the right.
pub(in crate::format) struct Statement<Value> {
    pub place: Place,
    pub value: Value,
    pub relation: Option<(Relation, Place)>,
    /// The place of the “or” that follows it.
    pub or: Option<Place>,
}

/// Whether an item has a relation.
type HasRelation = bool;

impl<'a, B: Builder> Parser<'a, '_, B> {
    /// Items with their separators, up to the end or to the bracket that closes their list.
    pub(super) fn items(
        &mut self,
        closing: Option<&str>,
        receive: &mut Receiver<'_, B>,
    ) -> Result<HasRelation, ReadError> {
        let is_over =
            |cursor: &Cursor<'_>| cursor.is_at_end() || closing.is_some_and(|end| cursor.rest.text.starts_with(end));
        let (mut before, mut comma, mut decimal_comma) = (false, None, None::<Place>);
        while !is_over(&self.cursor) {
            let lone_name = self.lone_name().filter(|name| !self.context.labels.contains(*name));
            let place = self.cursor.place();
            let has_relation = self.item(receive)?;
            match decimal_comma {
                Some(comma) if has_relation != before => {
                    return Err(comma.error("this comma could be a decimal one or end an equation; write “.” or “;”"));
                }
                Some(comma) if !has_relation && closing.is_none() => {
                    self.context
                        .warnings
                        .add(comma, "a comma between digits is read as ending an equation; a decimal has “.”");
                }
                _ => {}
            }
            let is_after_number = self.last == Last::Number && self.cursor.gap == Gap::None;
            let earlier_comma = std::mem::replace(&mut comma, self.cursor.take(&[","]));
            decimal_comma = comma.filter(|_| {
                is_after_number && self.cursor.gap == Gap::None && self.cursor.rest.text.starts_with(char::is_numeric)
            });
            if let Some(name) = lone_name.filter(|_| earlier_comma.or(comma).is_some()) {
                self.context
                    .warnings
                    .add(place, format_args!("{} by itself is read as an equation: it is 0", quoted(name)));
            }
            let is_separated = self.take_separator() || comma.is_some() || self.cursor.gap == Gap::LineBreak;
            if !is_separated && !is_over(&self.cursor) {
                return Err(self.unexpected("an operator"));
            }
            before = has_relation;
        }
        Ok(before)
    }

    fn take_separator(&mut self) -> bool {
        let closes_line =
            (self.cursor.rest.text == "." || self.is_closing_colon()).then(|| self.cursor.advance(1)).is_some();
        let has_sign = closes_line || self.cursor.take(&[";;", ";", "$", "&&", "∧"]).is_some();
        // In `x; and = 1`, it is a name.
        let mut ahead = self.cursor;
        let has_word = ahead.take_word(&["and"]).is_some()
            && (!has_sign || ahead.peek().is_some_and(|next| is_part_of_name(next) || next == '('));
        if has_word {
            self.cursor = ahead;
        }
        has_sign || has_word
    }

    /// The name, if the next item is no more than one.
    fn lone_name(&self) -> Option<&'a str> {
        let mut ahead = self.cursor;
        let name = ahead.advance(ahead.run(is_part_of_name).len()).text;
        let is_alone = ahead.peek().is_none_or(|next| matches!(next, ',' | ';' | '$' | ')' | ']' | '}'));
        (is_alone && name.starts_with(char::is_alphabetic)).then_some(name)
    }

    fn item(&mut self, receive: &mut Receiver<'_, B>) -> Result<HasRelation, ReadError> {
        // The equation of that name has been taken already.
        if let Some(label) = self.lone_name().filter(|name| self.context.labels.contains(*name)) {
            self.cursor.advance(label.len());
            return Ok(true);
        }
        let label = self.take_label();
        let has_relation = if let Some(has_relation) = self.call(receive)? {
            has_relation
        } else if let Some(closing) = if self.is_list() { self.open()? } else { None } {
            let has_relation = self.items(Some(closing), receive)?;
            self.close(closing).map(|()| has_relation)?
        } else {
            self.alternatives(receive)?
        };
        self.context.labels.extend(label.filter(|_| self.context.labels.len() < MAX_CONDITIONS).map(str::to_owned));
        Ok(has_relation)
    }

    /// Takes the start of `f := …`, `eq1 = …`, `eq1: …`, `system = {…}` or `e = Eq(…)`.
    fn take_label(&mut self) -> Option<&'a str> {
        let mut ahead = self.cursor;
        let name = ahead.advance(ahead.run(is_part_of_name).len());
        let is_attached = ahead.gap == Gap::None;
        let sign = [":=", "==", "=", ": "].into_iter().find(|sign| ahead.take(&[sign]).is_some())?;
        let start = std::mem::replace(&mut self.cursor, ahead);
        let stem = name.text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let says_equation =
            ["eq", "eqn", "eqs", "eqns", "equation"].iter().any(|known| known.eq_ignore_ascii_case(stem))
                || (self.context.has_functions && ["ode", "pde", "deq"].contains(&stem));
        let is_label = match sign {
            _ if !name.text.starts_with(char::is_alphabetic) => false,
            ":=" => true,
            "=" if self.called().is_some() || (self.cursor.peek() != Some('(') && self.has_several_items()) => true,
            "=" => says_equation && !self.context.is_literal,
            ": " => is_attached && name.text.len() > 1 && !self.context.is_literal,
            _ => false,
        };
        if !is_label {
            self.cursor = start;
            return None;
        }
        let has_relation =
            self.called().is_some() || self.cursor.first_of(b"=,;$").is_some_and(|next| b"=,".contains(&next));
        if !has_relation || (sign == ": " && !says_equation) {
            let doubt = format_args!("{} is read as the name of an equation, and not as an unknown", quoted(name.text));
            self.context.warnings.add(name.place, doubt);
        }
        Some(name.text)
    }

    /// The function that is called next, in lower case, and where its bracket opens.
    fn called(&self) -> Option<(&'static str, Cursor<'a>)> {
        let mut ahead = self.cursor;
        ahead.take(&MODULES);
        let name = ahead.advance(ahead.run(is_part_of_name).len()).text;
        let known = SOLVERS.into_iter().find(|known| known.eq_ignore_ascii_case(name));
        let known = known.or(["Eq", "Ne", "Equal", "Unequal"].into_iter().find(|known| *known == name))?;
        matches!(ahead.peek(), Some('(' | '[')).then_some((known, ahead))
    }

    /// `Eq(a, b)`, `Ne(a, b)`, or `solve(…)` round the system. `None` if none of them comes next.
    fn call(&mut self, receive: &mut Receiver<'_, B>) -> Result<Option<HasRelation>, ReadError> {
        let Some((name, bracket)) = self.called() else { return Ok(None) };
        let place = self.cursor.place();
        self.cursor = bracket;
        let closing = self.must_open()?;
        if SOLVERS.contains(&name) {
            self.item(receive)?;
            while self.cursor.take(&["&&"]).or_else(|| self.cursor.take_word(&["and"])).is_some() {
                self.item(receive)?;
            }
            self.note_further_arguments();
        } else {
            self.builder.start_statement(place);
            let mut value = self.sum()?;
            if self.cursor.take(&[","]).is_some() {
                let right = self.sum()?;
                value = self.builder.difference(value, right)?;
            }
            let relation = if name.starts_with('E') { Relation::Equal } else { Relation::Unequal };
            receive(self.builder, Statement { place, value, relation: Some((relation, place)), or: None })?;
        }
        self.close(closing).map(|()| Some(true))
    }

    /// Skips the unknowns and options of `solve`, if there are any.
    fn note_further_arguments(&mut self) {
        let Some(comma) = self.cursor.take(&[","]) else { return };
        let (mut depth, mut has_condition) = (0_usize, false);
        while let Some(next) = self.cursor.peek().filter(|next| depth > 0 || !matches!(next, ')' | ']' | '}')) {
            depth = depth + usize::from(matches!(next, '(' | '[' | '{')) - usize::from(matches!(next, ')' | ']' | '}'));
            let word = self.cursor.advance(self.cursor.run(is_part_of_name).len().max(next.len_utf8())).text;
            has_condition |=
                word.starts_with(|c: char| c.is_ascii_digit() || "<>≤≥≠+-*^".contains(c)) || word == "Integers";
            let names = &mut self.context.asked_for.get_or_insert((comma, Default::default())).1;
            if word.starts_with(char::is_alphabetic) && names.len() < MAX_CONDITIONS {
                names.insert(word.to_owned());
            }
        }
        if has_condition {
            self.context
                .warnings
                .add(comma, "only the first argument of this call is read; the result holds without the others");
        }
    }

    /// Whether a bracket opens that holds whole statements, and is not the start of an expression.
    fn is_list(&self) -> bool {
        self.scan_bracket().is_some_and(|(has_several, is_whole_item)| has_several || is_whole_item)
    }

    pub(super) fn has_several_items(&self) -> bool {
        self.scan_bracket().is_some_and(|(has_several, _)| has_several)
    }

    /// For the bracket that opens next: whether it holds a comma or a relation, and whether nothing else follows it.
    fn scan_bracket(&self) -> Option<(bool, bool)> {
        let mut ahead = self.cursor.characters();
        ahead.next().filter(|first| matches!(first, '(' | '[' | '{'))?;
        let mut depth = 1_usize;
        while depth > 0 {
            match ahead.next()? {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth -= 1,
                ',' | '=' | '≠' if depth == 1 => return Some((true, false)),
                _ => {}
            }
        }
        Some((false, ahead.find(|next| !next.is_whitespace()).is_none_or(|next| ",;$)]}".contains(next))))
    }

    /// One statement, or several that “or” joins.
    fn alternatives(&mut self, receive: &mut Receiver<'_, B>) -> Result<HasRelation, ReadError> {
        loop {
            let mut statement = self.chain(receive)?;
            let has_relation = statement.relation.is_some();
            statement.or = self.cursor.take(&["||", "∨"]).or_else(|| self.cursor.take_word(&["or"]));
            match (statement.or, statement.relation) {
                (None, _) => return receive(self.builder, statement).map(|()| has_relation),
                (Some(_), _) if self.cursor.is_at_end() => return Err(self.unexpected("an inequality")),
                (Some(_), Some((Relation::Unequal, _))) => receive(self.builder, statement)?,
                (Some(or), _) => return Err(or.error(ONLY_INEQUALITIES)),
            }
        }
    }

    /// Of `a = b = c`, all but the last statement are handed on. Each middle side is parsed twice.
    fn chain(&mut self, receive: &mut Receiver<'_, B>) -> Result<Statement<B::Value>, ReadError> {
        loop {
            let place = self.cursor.place();
            self.builder.start_statement(place);
            self.is_right_side = false;
            let left = self.sum()?;
            let Some(relation) = self.take_relation() else {
                return Ok(Statement { place, value: left, relation: None, or: None });
            };
            let middle = self.cursor;
            self.is_right_side = true;
            let right = self.sum()?;
            let statement =
                Statement { place, value: self.builder.difference(left, right)?, relation: Some(relation), or: None };
            match (relation.0, self.take_relation()) {
                (_, None) => return Ok(statement),
                (Relation::Unequal, Some((Relation::Unequal, second))) => {
                    return Err(
                        second.error("this could be about neighbours or about all pairs; write each inequality")
                    );
                }
                _ => receive(self.builder, statement)?,
            }
            self.cursor = middle;
        }
    }

    fn take_relation(&mut self) -> Option<(Relation, Place)> {
        let unequal =
            self.cursor.take(&["!=", "≠", "<>", "/=", "~=", "=!="]).or_else(|| self.cursor.take_word(&["neq"]));
        let unequal = unequal.map(|place| (Relation::Unequal, place));
        unequal.or_else(|| self.cursor.take(&["==", "="]).map(|place| (Relation::Equal, place)))
    }
}
