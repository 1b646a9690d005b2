//! From a route to the steps that tell it: what is quoted, what is recalled, what is concluded and what is used.

mod conclusion;
mod finish;
mod quote;
mod relations;
mod step;
mod tables;
mod uses;

use super::clues::{Clues, Knowledge, LETTERS, Var, Vars, View, members};
use super::deduction::{Deduction, Fact};
use super::methods::{Brief, name_of};
use super::notation::Notation;
use super::route::{Move, Planner, Route, continues_step};
use super::table::{Case, Table};
use super::technique::{Level, Technique};
use crate::language::{Catalogue, Language, Sentence, Words};
use relations::Stated;
pub use relations::equation_of;
use step::Step;

/// Whom the steps are for.
#[derive(Clone, Copy)]
pub enum Audience<'a> {
    /// Someone who has all the steps, and can look one up by its number.
    Reader,
    /// Someone who is shown all the steps, but one at a time.
    Viewer,
    /// A student who gets one step, and has written these facts down.
    Student(&'a [Fact]),
}

/// The steps of a route. Where it stops short of the solution, the last says so.
pub fn tell(
    planner: &Planner,
    route: &Route,
    solution: &Knowledge,
    audience: Audience,
    language: &Language,
) -> Vec<Deduction> {
    with_teller(planner.clues, planner.start, audience, language, |teller| {
        teller.tell(&route.moves);
        if !route.end.is_solved() {
            teller.search(route.too_large.as_deref(), solution);
        }
    })
}

/// The step for a letter that has one digit left, but that the student has not filled in.
pub fn tell_only_digit(clues: &Clues, knowledge: Knowledge, letter: Var, language: &Language) -> Vec<Deduction> {
    with_teller(clues, knowledge, Audience::Student(&[]), language, |teller| {
        let mut step = Step::new(Technique::OnlyDigit, Level::Easy, knowledge);
        step.say(Sentence::new("only-digit").with("letter", teller.notation.name(letter)));
        step.conclude(teller.claims("so", 1 << letter, &clues.start, &knowledge, None));
        (step.gained, step.letters) = (1 << letter, 1 << letter);
        teller.steps.push(step);
    })
}

/// The step for a student's table in which one case is left.
pub fn tell_only_case(clues: &Clues, knowledge: Knowledge, case: &Case, language: &Language) -> Vec<Deduction> {
    with_teller(clues, knowledge, Audience::Student(&[]), language, |teller| {
        let mut step = Step::new(Technique::Cases, Level::Easy, knowledge);
        step.say(Sentence::new("only-case"));
        teller.conclude(&mut step, &case.added_to(&knowledge), LETTERS);
        teller.steps.push(step);
    })
}

fn with_teller(
    clues: &Clues,
    start: Knowledge,
    audience: Audience,
    language: &Language,
    work: impl FnOnce(&mut Teller),
) -> Vec<Deduction> {
    let catalogue = Catalogue::of(language);
    let notation = Notation { clues, carry: &catalogue.plain("carry") };
    let mut teller = Teller {
        clues,
        notation,
        audience,
        knowledge: start,
        steps: Vec::new(),
        stated: Vec::new(),
        is_in_chain: false,
        reminded: 0,
    };
    work(&mut teller);
    if let Audience::Student(_) = audience {
        teller.steps.truncate(1);
    }
    finish::deductions(&teller.steps, start, notation, &catalogue)
}

struct Teller<'a> {
    clues: &'a Clues<'a>,
    notation: Notation<'a>,
    audience: Audience<'a>,
    /// After all that was told.
    knowledge: Knowledge,
    steps: Vec<Step>,
    stated: Vec<Stated>,
    is_in_chain: bool,
    /// The letters of which it was said that they are not 0.
    reminded: Vars,
}

impl Teller<'_> {
    fn tell(&mut self, mut moves: &[Move]) {
        while let Some(first) = moves.first() {
            if let Move::Table(table) = first {
                self.tell_table(table, first);
                moves = &moves[1..];
                continue;
            }
            let goes_on = |(earlier, pair): &(usize, &[Move])| match pair {
                [Move::Apply { finding: before, .. }, Move::Apply { finding, .. }] => {
                    // On a screen, each deduction takes a tap of its own.
                    matches!(self.audience, Audience::Reader) && continues_step(self.clues, before, *earlier, finding)
                }
                _ => false,
            };
            let count = 1 + moves.windows(2).enumerate().take_while(goes_on).count();
            let mut step = Step::new(Technique::Supposition, first.level(), self.knowledge);
            if let Some(hardest) = moves[..count].iter().rev().max_by_key(|next| next.level())
                && let Move::Apply { finding, .. } = hardest
            {
                (step.technique, step.level) = (name_of(self.clues, finding), finding.level);
            }
            if let Move::Suppose { letter, digit, chain } = first {
                self.suppose(&mut step, *letter, *digit, chain);
            }
            moves[..count].iter().for_each(|next| self.argue_and_conclude(&mut step, next));
            if step.lines.is_empty() && matches!(step.technique, Technique::Carries | Technique::Cancelling) {
                // The relation is recalled, so the column or line that it came from is not in sight.
                step.technique = Technique::FewOpenLetters;
            }
            self.steps.push(step);
            moves = &moves[count..];
        }
    }

    fn argue_and_conclude(&mut self, step: &mut Step, next: &Move) {
        let before = self.knowledge;
        let concluded = next.concluding(&before);
        if let Move::Apply { finding, .. } = next {
            let concluded = before.wider_than(&concluded);
            let brief = Brief { clues: self.clues, notation: self.notation, finding, before: &before, concluded };
            let argument = (finding.method.argue)(&brief);
            self.remind_of_zero(step, next, finding.uses.iter().map(|used| &*used.view));
            finding.uses.iter().for_each(|used| self.introduce(step, &used.view, used.reading));
            argument.into_iter().for_each(|sentence| step.say(sentence));
            step.unlisted += finding.unlisted;
        }
        self.conclude(step, &concluded, Vars::MAX);
        step.moves.push(next.clone());
    }

    fn suppose(&mut self, step: &mut Step, letter: Var, digit: u8, chain: &[Move]) {
        let supposed = self.knowledge.within(letter, 1 << digit);
        step.say(Sentence::new("suppose").with("letter", self.notation.name(letter)).with("digit", digit));
        self.knock_on(&supposed).into_iter().for_each(|sentence| step.say(sentence));
        let knowledge = self.clues.settled(supposed);
        let mut inner =
            Teller { knowledge, steps: Vec::new(), stated: self.stated.clone(), is_in_chain: true, ..*self };
        inner.tell(chain);
        for link in &inner.steps {
            link.lines.iter().for_each(|&line| step.cite(line));
            step.recalled.extend(link.recalled.iter().filter(|recalled| !recalled.is_in_chain));
        }
        step.letters = 1 << letter;
        step.chain = inner.steps;
    }

    /// That a letter is not 0 goes without saying only where it starts a word of the line at hand.
    fn remind_of_zero<'a>(&mut self, step: &mut Step, next: &Move, views: impl Iterator<Item = &'a View> + Clone) {
        let (clues, before) = (self.clues, self.knowledge);
        let in_sight = views.clone().fold(0, |letters, view| letters | clues.lines[view.line].leading);
        let in_play = views.fold(0, |vars, view| vars | view.vars);
        let wanted = next.concluding(&before);
        let relies_on_it = |&letter: &Var| {
            let mut doubting = before;
            doubting.set(letter, before.of(letter) | 1);
            let is_enough = |other: Move| {
                let after = other.concluding(&doubting);
                let is_wider = after.wider_than(&wanted) & before.wider_than(&wanted) != 0;
                let has_grown =
                    matches!((next, &other), (Move::Table(old), Move::Table(new)) if old.effort != new.effort);
                !is_wider && !has_grown && after.is_impossible() == wanted.is_impossible()
            };
            !next.repeated(clues, &doubting, Level::Hard).is_some_and(is_enough)
        };
        let is_by_rule = |&letter: &Var| clues.nonzero >> letter & 1 == 1 && before.owner(0).is_none();
        let unsaid = members(in_play & LETTERS & !in_sight & !self.reminded).filter(is_by_rule);
        let needed: Vars = unsaid.filter(relies_on_it).map(|letter| 1 << letter).sum();
        let leading = clues.lines.iter().fold(0, |letters, line| letters | line.leading);
        for (why, letters) in [("leading", needed & leading), ("divisor", needed & !leading)] {
            let sentence = Sentence::new("not-zero").with("why", why).with("count", letters.count_ones() as usize);
            if letters != 0 {
                step.say(sentence.with("letters", self.notation.names(letters)));
            }
        }
        self.reminded |= needed;
    }

    /// Says how large the table would be, if one was found. A student is given one letter, and may get further.
    fn search(&mut self, table: Option<&Table>, solution: &Knowledge) {
        let before = self.knowledge;
        let open = before.open() & LETTERS;
        let given = match self.audience {
            Audience::Reader | Audience::Viewer => open,
            Audience::Student(_) => members(open).min_by_key(|&letter| before.count(letter)).map_or(0, |one| 1 << one),
        };
        let mut step = Step::new(Technique::Search, Level::Expert, before);
        match table {
            Some(table) => self.begin_table(&mut step, table),
            None => step.say(Sentence::new("search")),
        }
        step.after = before.learning(solution, given).struck();
        step.conclude(self.claims("search-gives", given, &before, &step.after, None));
        (step.gained, step.letters) = (given, given);
        step.lines = (0..self.clues.lines.len()).collect();
        self.steps.push(step);
    }
}
