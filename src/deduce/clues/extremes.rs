//! How large or small a side can be.

use itertools::Itertools;

use super::balance::Side;
use super::knowledge::{DigitSet, Knowledge, LETTERS, MOST_VARS, Values, Vars, highest, lowest, members};

/// Up to this many letters get different digits, as in 9 + 8 + 7. Beyond that a person settles for 9999.
const MOST_KEPT_APART: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Least,
    Most,
}

impl End {
    pub fn opposite(self) -> Self {
        if self == Self::Least { Self::Most } else { Self::Least }
    }

    pub fn of(self, set: DigitSet) -> u8 {
        if self == Self::Least { lowest(set) } else { highest(set) }
    }

    /// Whether the first lies further towards this end than the second.
    pub fn is_beyond(self, first: i64, second: i64) -> bool {
        if self == Self::Least { first < second } else { first > second }
    }
}

/// A bound, and digits that reach it.
#[derive(Clone, Copy, Debug)]
pub struct Extreme {
    pub value: i64,
    pub values: Values,
}

impl Side {
    /// Every set in the knowledge must have a member.
    pub fn extreme(&self, end: End, knowledge: &Knowledge) -> Extreme {
        let vars = self.vars();
        let mut values = [0; MOST_VARS];
        members(vars).for_each(|var| values[var] = end.of(knowledge.of(var)));
        let letters = vars & LETTERS;
        let apart = (letters.count_ones() <= MOST_KEPT_APART).then(|| self.apart(end, knowledge, letters, values));
        apart.flatten().unwrap_or_else(|| Extreme { value: self.value(&values), values })
    }

    /// A side grows with each letter. So where two want the same digit, it is enough to let each in turn
    /// give way and take its next digit.
    fn apart(&self, end: End, knowledge: &Knowledge, letters: Vars, values: Values) -> Option<Extreme> {
        let clash = members(letters).tuple_combinations().find(|&(first, second)| values[first] == values[second]);
        let Some((first, second)) = clash else { return Some(Extreme { value: self.value(&values), values }) };
        let giving_way = |letter: usize| {
            let below = (1 << values[letter]) - 1;
            let rest = knowledge.of(letter) & if end == End::Most { below } else { !(below << 1 | 1) };
            let mut values = values;
            values[letter] = end.of(rest);
            (rest != 0).then(|| self.apart(end, knowledge, letters, values))?
        };
        let both = giving_way(second).into_iter().chain(giving_way(first));
        both.reduce(|best, other| if end.is_beyond(other.value, best.value) { other } else { best })
    }
}
