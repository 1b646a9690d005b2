//! The order of the letters, and the tests to make after each.
//!
//! A condition can be decided only when all its letters have digits, but parts of it can be tested sooner. Modulo
//! 10ᵏ only the last k digits of each word count. For send + more = money, the test modulo 10 needs d, e and y, the
//! test modulo 100 also n and r, and the test modulo 1000 also o. So a search that starts with d, e and y drops most
//! choices after three letters, not after eight.
//!
//! Each test belongs to the stage at which its last letter gets a digit. A condition that is complete there is
//! checked exactly. Of those that are not, the nearest to complete are checked for whether they can still reach 0.
//!
//! See Knuth, *The Art of Computer Programming*, §7.2.1.2, which also takes the columns of an alphametic from the
//! right.

use itertools::Itertools;

use super::exact;
use super::formula::{Digits, Formula, Letters};
use super::residue::ResidueTest;
use super::size::SizeTest;
use crate::algebra::Int;
use crate::puzzle::cryptarithm::Cryptarithm;
use crate::puzzle::expression::Expression;

/// Last digits are tested modulo 10, 100, … up to this power.
const LAST_DIGITS: u32 = 9;

/// Size tests cost more than the others and reject less, so each letter gets only the likeliest few.
const SIZE_TESTS: usize = 2;

pub(super) struct Plan {
    pub stages: Vec<Stage>,
}

/// One letter, and the tests that its digit makes possible.
pub(super) struct Stage {
    pub letter: usize,
    /// One bit for each digit.
    pub allowed: u16,
    residues: Vec<ResidueTest>,
    /// Each with its cost.
    exact: Vec<(Formula<Int>, u64)>,
    sizes: Vec<SizeTest>,
}

impl Stage {
    /// Adds what its exact tests have cost to `spent`.
    #[inline]
    pub fn accepts(&self, digits: &Digits, unused: u16, spent: &mut u64) -> bool {
        let is_true = |(formula, cost): &(Formula<Int>, u64)| {
            *spent += cost;
            formula.is_zero_at(digits)
        };
        self.residues.iter().all(|test| test.passes(digits))
            && self.exact.iter().all(is_true)
            && self.sizes.iter().all(|test| test.passes(digits, unused))
    }
}

struct RatedTest {
    test: ResidueTest,
    /// About one assignment in this many passes.
    odds: u64,
}

struct Condition {
    formula: Formula<Int>,
    letters: Letters,
    residues: Vec<RatedTest>,
    cost: u64,
}

impl Condition {
    fn new(expression: &Expression, puzzle: &Cryptarithm) -> Self {
        let formula = Formula::new(expression, puzzle.letters(), puzzle.rules().numerals);
        let letters = formula.letters();
        let mut residues: Vec<RatedTest> = Vec::new();
        for power in 1..=LAST_DIGITS {
            let modulus = 10_u32.pow(power);
            if formula.letters_where(&|weight| weight.residue(modulus) != 0) == letters {
                break;
            }
            let Some(test) = ResidueTest::new(&formula, Some(modulus)) else { break };
            // A test on the same letters as the one before replaces it.
            let replaced = residues.pop_if(|last| last.test.letters() == test.letters()).map_or(1, |last| last.odds);
            residues.push(RatedTest { test, odds: replaced * 6 });
        }
        residues.extend(ResidueTest::new(&formula, None).map(|test| RatedTest { test, odds: 12 }));
        Self { formula, letters, residues, cost: exact::cost(expression) }
    }
}

impl Plan {
    /// `None` if a condition fails whatever the letters are.
    pub fn new(puzzle: &Cryptarithm) -> Option<Self> {
        let letters = puzzle.letters();
        let leading =
            puzzle.conditions().iter().flat_map(Expression::words).filter_map(|word| word.leading()).collect_vec();
        let implied = puzzle.conditions().iter().filter_map(without_root).collect_vec();
        let all = puzzle.conditions().iter().chain(&implied).map(|expression| Condition::new(expression, puzzle));
        let (fixed, conditions): (Vec<_>, Vec<_>) = all.partition(|condition| condition.letters == 0);
        if leading.contains(&'0') || !fixed.iter().all(|condition| condition.formula.is_zero_at(&Digits::default())) {
            return None;
        }

        let mut stages = Vec::new();
        let mut assigned: Letters = 0;
        let order = best_order(letters.len(), &conditions);
        for &letter in &order {
            assigned |= 1 << letter;
            let with_letter = conditions.iter().filter(|condition| condition.letters >> letter & 1 == 1);
            let (complete, open): (Vec<&Condition>, Vec<_>) =
                with_letter.partition(|condition| condition.letters & !assigned == 0);
            let nearest = open.into_iter().sorted_by_key(|condition| (condition.letters & !assigned).count_ones());
            stages.push(Stage {
                letter,
                allowed: if leading.contains(&letters[letter]) { !1 } else { !0 },
                residues: Vec::new(),
                exact: complete.iter().map(|condition| (condition.formula.clone(), condition.cost)).collect(),
                sizes: nearest
                    .filter_map(|condition| SizeTest::new(&condition.formula, assigned))
                    .take(SIZE_TESTS)
                    .collect(),
            });
        }
        for RatedTest { test, .. } in conditions.into_iter().flat_map(|condition| condition.residues) {
            let depth = order.iter().rposition(|letter| test.letters() >> letter & 1 == 1).unwrap_or(0);
            stages[depth].residues.push(test);
        }
        Some(Self { stages })
    }
}

/// √a = b can be tested only when it is complete, but it implies a = b², whose last digits can be tested early.
fn without_root(condition: &Expression) -> Option<Expression> {
    let raised = |root: &Expression, other: &Expression| {
        let (Expression::Sum(_), Ok(Expression::Root(inner, degree))) = (root, root.parts().exactly_one()) else {
            return None;
        };
        Some(Expression::equation(
            Expression::clone(inner),
            Expression::Power(Box::new(other.clone()), (*degree).into()),
        ))
    };
    let [left, right] = condition.sides()?;
    raised(left, right).or_else(|| raised(right, left))
}

/// The order that visits the fewest assignments by estimate: a shortest path through the sets of letters.
///
/// The tests that can be made once a set S of letters has digits depend on S alone, not on its order. Taken as
/// independent, they pass one assignment in rejection(S), the product of their odds. Each one that passes is
/// extended by every unused digit, so going on from S costs
///
/// ```text
/// cost(S) = 10·9·…·(10 − |S|) / rejection(S).
/// ```
///
/// An order costs the sum of this over its beginnings. So the cheapest way through S is
///
/// ```text
/// best(S) = cost(S) + the least best(S without l) for a letter l of S,
/// ```
///
/// and noting each l gives the order from its end. That takes 2¹⁰ sets at most, where there are 10! orders. A poor
/// estimate costs time, but never a solution.
fn best_order(letter_count: usize, conditions: &[Condition]) -> Vec<usize> {
    const SCALE: u64 = 1 << 20;
    const SURE: u64 = u32::MAX as u64;
    const LETTER: u64 = 15;
    let all = (1_usize << letter_count) - 1;
    let mut rejection = vec![1_u64; all + 1];
    for RatedTest { test, odds } in conditions.iter().flat_map(|condition| &condition.residues) {
        let set = usize::from(test.letters());
        rejection[set] = (rejection[set] * odds).min(SURE);
    }
    // Spread each test's odds to all larger sets.
    for bit in (0..letter_count).map(|letter| 1 << letter) {
        for block in rejection.chunks_exact_mut(2 * bit) {
            let (without, with) = block.split_at_mut(bit);
            for (odds, smaller) in with.iter_mut().zip(without) {
                *odds = (*odds * *smaller).min(SURE);
            }
        }
    }
    let extensions: Vec<u64> =
        (0..=letter_count as u64).map(|size| (0..=size).map(|used| 10 - used).product()).collect();
    // For each set: the least cost of reaching and extending it, and in the low bits the letter that came last.
    let mut best = vec![0; all + 1];
    for set in 1..=all {
        let (mut least, mut members) = (u64::MAX, set);
        while members != 0 {
            let letter = members.trailing_zeros();
            members &= members - 1;
            let cost_before = best[set ^ (1 << letter)] & !LETTER;
            least = least.min(cost_before | u64::from(letter));
        }
        let cost = SCALE * extensions[set.count_ones() as usize] / rejection[set];
        best[set] = least + (cost << LETTER.count_ones());
    }
    let mut order = vec![0; letter_count];
    let mut set = all;
    for letter in order.iter_mut().rev() {
        *letter = (best[set] & LETTER) as usize;
        set ^= 1 << *letter;
    }
    order
}
