//! For each rule, the sentences that say why it holds.

use itertools::Itertools;

use super::candidates::{Candidates, members};
use super::clue::{Clue, Lens};
use super::digits::{digits_of, zero_one_clashes};
use super::notation::{Notation, any_of, capitalised, list, signed, with_article};
use super::rule::{Facts, Rule, Source};
use super::sizes::{Sides, larger_side};
use crate::puzzle::{Digits, Letters};

/// Longer lists of fitting digits are not spelled out.
const LONGEST_LIST: usize = 10;

pub(super) struct Reasons<'a> {
    pub facts: &'a Facts,
    pub notation: Notation<'a>,
    pub before: &'a Candidates,
    pub after: &'a Candidates,
}

impl Reasons<'_> {
    /// `None` only if the rule does not apply.
    pub fn of(&self, rule: Rule) -> Option<String> {
        let known = &self.notation.known;
        Some(match rule {
            Rule::Nonzero => self.nonzero(),
            Rule::OnlyPlace(digit) => {
                let takers = self
                    .changed()
                    .next()
                    .map_or_else(|| "no letter".to_owned(), |letter| format!("only {}", self.name(letter)));
                format!("There are ten letters, so every digit is used, and {takers} can still be {digit}.")
            }
            Rule::Shared(letters) => format!(
                "{} can only be {}, so between them they use up those digits.",
                self.notation.letters(letters),
                any_of(digits_of(letters, self.before))
            ),
            Rule::ZeroOne(line) => self.zero_one(line)?,
            Rule::Sizes(line) => {
                let balance = self.facts.balance(line)?;
                format!("{}. {}", self.written(line)?, self.sizes(balance, |notation| notation.balance(balance))?)
            }
            Rule::GatheredSizes(source) => {
                let tally = self.facts.tally(source, known)?.0;
                format!("{} {}", self.gathered(source)?, self.sizes(&tally, |notation| notation.tally(&tally))?)
            }
            Rule::Fit(source, lens, _) => self.view(source, lens, &self.facts.clue(source, lens, known)?)?,
            Rule::Check(line) => {
                let name = with_article(&self.facts.relations[line].name);
                match self.last_open_letter(line) {
                    None => format!("All digits of {name} are known, and it does not come out right."),
                    Some(letter) => format!(
                        "In {name} only {} is open, so try {}.",
                        self.name(letter),
                        list(members(self.before.of(letter)), "and")
                    ),
                }
            }
        })
    }

    /// What trying the digits shows, for the rules that ask for that.
    pub fn working(&self, rule: Rule) -> Option<String> {
        match rule {
            Rule::Fit(source, lens, _) => {
                let clue = self.facts.clue(source, lens, &self.notation.known)?;
                let is_plain = lens == Lens::Whole && clue.letters.count_ones() == 1 && clue.tally.is_linear();
                (!is_plain || self.after.is_refuted()).then(|| self.fits(&clue))
            }
            Rule::Check(line) => self.last_open_letter(line).map(|letter| {
                let fitting = if self.after.is_refuted() {
                    "none".to_owned()
                } else {
                    format!("just {}", any_of(self.after.of(letter)))
                };
                format!("It comes out right with {fitting}.")
            }),
            _ => None,
        }
    }

    fn last_open_letter(&self, line: usize) -> Option<usize> {
        members(self.facts.relations[line].letters & self.before.open()).next()
    }

    fn name(&self, letter: usize) -> char {
        self.facts.letters[letter]
    }

    fn changed(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.facts.letters.len()).filter(|&letter| self.before.of(letter) != self.after.of(letter))
    }

    fn nonzero(&self) -> String {
        let changed: Letters = self.changed().map(|letter| 1 << letter).sum();
        let sentence = |letters: Letters, rule: &str, one: &str, many: &str| {
            let role = if letters.count_ones() == 1 { one } else { many };
            (letters != 0).then(|| format!("{rule}, and {} {role}.", self.notation.letters(letters)))
        };
        let leading = sentence(
            changed & self.facts.leading,
            "No number of two or more digits starts with 0",
            "starts one",
            "each start one",
        );
        let divisors =
            sentence(changed & !self.facts.leading, "Nothing can be divided by 0", "is a divisor", "are divisors");
        leading.into_iter().chain(divisors).join(" ")
    }

    /// The line with its words, without a full stop.
    fn written(&self, line: usize) -> Option<String> {
        let relation = &self.facts.relations[line];
        let how = match (relation.has_division, relation.is_rearranged) {
            (true, _) => ", written without division, says",
            (_, true) => ", rearranged, says",
            _ => " says",
        };
        Some(format!(
            "{}{how} {}",
            capitalised(&with_article(&relation.name)),
            self.notation.balance(self.facts.balance(line)?).join(" = ")
        ))
    }

    /// The equation by place value, and where it comes from.
    fn gathered(&self, source: Source) -> Option<String> {
        let (tally, divisor) = self.facts.tally(source, &self.notation.known)?;
        let equation = self.notation.tally(&tally).join(" = ");
        let divided = if divisor > 1 { format!(" and divided by {divisor}") } else { String::new() };
        match source {
            Source::Line(line) => {
                let (written, balance) = (self.written(line)?, self.facts.balance(line)?);
                let how = if balance.longest_word() > 1 { "Sorted by place value" } else { "Tidied up" };
                Some(if written.ends_with(&format!("says {equation}")) {
                    format!("{written}.")
                } else {
                    format!("{written}. {how}{divided}, that is {equation}.")
                })
            }
            Source::Pair([(first, own), (second, others)]) => {
                let multiple = |times: i64, which| {
                    if times.abs() == 1 { format!("the {which}") } else { format!("{} times the {which}", times.abs()) }
                };
                Some(format!(
                    "{} {} Take {} {} {}, side by side. Tidied up{divided}, that gives {equation}.",
                    self.gathered(Source::Line(first))?,
                    self.gathered(Source::Line(second))?,
                    multiple(own, "first"),
                    if others > 0 { "plus" } else { "minus" },
                    multiple(others, "second"),
                ))
            }
        }
    }

    fn last_digits(&self, line: usize, length: usize) -> Option<String> {
        let [left, right] = self.notation.balance(&self.facts.balance(line)?.endings(length));
        let digits = ["digit", "two digits", "three digits", "four digits"].get(length - 1)?;
        Some(format!(
            "{}. Going by the last {digits} of each number, {left} must end in the same {digits} as {right}.",
            self.written(line)?
        ))
    }

    fn view(&self, source: Source, lens: Lens, clue: &Clue) -> Option<String> {
        match (source, lens) {
            (Source::Line(line), Lens::LastDigits(length)) => self.last_digits(line, length),
            (Source::Line(line), Lens::Column(place)) => self.column(line, place, clue),
            (Source::Line(line), Lens::Whole)
                if clue.letters == 0 && self.facts.relations[line].letters & self.before.open() == 0 =>
            {
                Some(format!("{}.", self.written(line)?))
            }
            (_, Lens::Remainder(modulus)) => {
                let demand = match self.notation.tally(&clue.tally).each_ref().map(String::as_str) {
                    ["0", rest] | [rest, "0"] => {
                        format!("Apart from {rest}, every term is a multiple of {modulus}, so {rest} must be one too.")
                    }
                    [left, right] => format!(
                        "Leave out the multiples of {modulus}: {left} and {right} must have the same remainder when \
                         divided by {modulus}."
                    ),
                };
                Some(format!("{} {demand}", self.gathered(source)?))
            }
            _ => self.gathered(source),
        }
    }

    fn column(&self, line: usize, place: usize, clue: &Clue) -> Option<String> {
        let [left, right] = self.notation.balance(&self.facts.balance(line)?.column(place, &self.notation.known)?);
        let name = ["tens", "hundreds", "thousands"]
            .get(place - 1)
            .map_or_else(|| format!("column {} from the right", place + 1), |name| format!("the {name} column"));
        let (least, most) = clue.carries(self.before);
        let (left, right, carry) = match (least, most) {
            _ if least > most => {
                return Some(format!(
                    "{}. The digits to the right of {name} cannot be made to agree.",
                    self.written(line)?
                ));
            }
            (0, 0) => (left, right, String::new()),
            (0.., _) => (left, right, format!(" plus a carry of {}", list(least..=most, "or"))),
            (_, ..=0) => (right, left, format!(" plus a carry of {}", list(-most..=-least, "or"))),
            _ => (left, right, format!(", give or take a carry of {},", signed(most))),
        };
        let demand = if clue.modulus.is_some() { "end in the same digit as" } else { "equal" };
        let opening = if (least, most) == (0, 0) {
            "The digits further right cannot give one side a larger carry. So in"
        } else {
            "In"
        };
        Some(format!("{}. {opening} {name}, {left}{carry} must {demand} {right}.", self.written(line)?))
    }

    fn fits(&self, clue: &Clue) -> String {
        let letters = members(clue.letters).sorted_by_key(|&letter| self.name(letter)).collect_vec();
        let mut fits: Vec<Vec<u8>> = Vec::new();
        clue.for_each_fit(self.before, &mut |digits| fits.push(letters.iter().map(|&letter| digits[letter]).collect()));
        fits.sort();
        let names = letters.iter().map(|&letter| self.name(letter)).join(", ");
        match (&letters[..], &fits[..]) {
            ([], _) => "That is not so.".to_owned(),
            (_, []) => format!("None of the digits left for {} fits.", self.notation.letters(clue.letters)),
            ([_], [fit]) => format!("Of the digits left for {names}, only {} fits.", fit[0]),
            ([_], _) => {
                format!("Of the digits left for {names}, only {} fit.", list(fits.iter().map(|fit| fit[0]), "and"))
            }
            _ if fits.len() <= LONGEST_LIST => {
                let choices = list(fits.iter().map(|fit| format!("({})", fit.iter().join(", "))), "or");
                format!("With the digits that are left, ({names}) can only be {choices}.")
            }
            _ => {
                let failing = self.changed().map(|letter| {
                    let others = self.notation.letters(clue.letters & !(1 << letter));
                    format!(
                        "With {} = {}, nothing that is left for {others} fits.",
                        self.name(letter),
                        any_of(self.before.of(letter) & !self.after.of(letter))
                    )
                });
                failing.collect_vec().join(" ")
            }
        }
    }

    fn zero_one(&self, line: usize) -> Option<String> {
        let clue = self.facts.clue(Source::Line(line), Lens::LastDigits(1), &self.notation.known)?;
        let mut clashes =
            zero_one_clashes(&clue.tally, self.before).into_iter().map(|(letter, digit, [first, second])| {
                let outcome = if first == letter {
                    format!("{} would be 0 too", self.name(second))
                } else {
                    format!("{} and {} would be the same digit", self.name(first), self.name(second))
                };
                format!("If {} were {digit}, {outcome}.", self.name(letter))
            });
        Some(format!("{} {}", self.last_digits(line, 1)?, clashes.join(" ")))
    }

    fn sizes(&self, equation: &dyn Sides, write: impl Fn(Notation<'_>) -> [String; 2]) -> Option<String> {
        let (supposed, opening) = match self.changed().next() {
            None => (*self.before, "With the digits that are left,".to_owned()),
            Some(letter) => {
                let lost = self.before.of(letter) & !self.after.of(letter);
                let range = match (members(lost).next()?, members(lost).next_back()?) {
                    (only, last) if only == last => only.to_string(),
                    (least, _) if lost > self.after.of(letter) => format!("{least} or more"),
                    (_, most) => format!("{most} or less"),
                };
                (self.before.within(letter, lost), format!("If {} were {range},", self.name(letter)))
            }
        };
        let large = larger_side(equation, &supposed)?;
        let worked = |digits: Digits, side: usize| {
            let (sum, value) = (
                write(Notation { known: digits.map(Some), ..self.notation })[side].clone(),
                equation.sides(&digits)?[side],
            );
            Some(if sum == value.to_string() { sum } else { format!("{sum} = {value}") })
        };
        let (least, most) = (worked(supposed.lowest(), large)?, worked(supposed.highest(), 1 - large)?);
        let side = ["left", "right"];
        Some(format!(
            "{opening} the {} side would be at least {least}, but the {} side at most {most}.",
            side[large],
            side[1 - large]
        ))
    }
}
