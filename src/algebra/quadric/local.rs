//! Whether a diagonal form has a zero other than the origin over the p-adic numbers.
//!
//! The criteria are those of Serre's *A Course in Arithmetic*, chapters III and IV.

use num_traits::One;

use crate::algebra::Int;
use crate::algebra::number::{is_residue, non_residue};

/// A number up to p-adic squares. The classes form a vector space over two elements, with these bits.
type Class = u8;
const ODD_VALUATION: Class = 1;
/// No square modulo an odd prime; for 2, a unit that is ±3 modulo 8.
const NON_RESIDUE: Class = 2;
/// For 2 alone: a unit that is 3 modulo 4.
const THREE_MOD_FOUR: Class = 4;

fn class(number: &Int, prime: &Int) -> Class {
    let (valuation, unit) = number.without_powers_of(prime);
    let of_unit = if *prime == 2.into() {
        [0, NON_RESIDUE | THREE_MOD_FOUR, NON_RESIDUE, THREE_MOD_FOUR][unit.residue(8) as usize / 2]
    } else if is_residue(&unit, prime) {
        0
    } else {
        NON_RESIDUE
    };
    of_unit | (valuation % 2) as Class
}

/// One number of each class of units.
pub(super) fn units(prime: &Int) -> Vec<Int> {
    if *prime == 2.into() { [1, 3, 5, 7].map(Int::from).into() } else { vec![Int::one(), non_residue(prime)] }
}

/// For three or more coefficients, none of them 0.
pub(super) fn is_isotropic(form: &[Int], prime: &Int) -> bool {
    let minus_one = class(&Int::from(-1), prime);
    // True where the Hilbert symbol is −1.
    let symbol = |a: Class, b: Class| {
        let both = |of_a: Class, of_b: Class| a & of_a != 0 && b & of_b != 0;
        both(ODD_VALUATION, NON_RESIDUE)
            ^ both(NON_RESIDUE, ODD_VALUATION)
            ^ both(THREE_MOD_FOUR, THREE_MOD_FOUR)
            ^ (both(ODD_VALUATION, ODD_VALUATION) && minus_one & NON_RESIDUE != 0)
    };
    let (mut discriminant, mut hasse) = (0, false);
    for coefficient in form {
        let class = class(coefficient, prime);
        hasse ^= symbol(discriminant, class);
        discriminant ^= class;
    }
    match form.len() {
        3 => symbol(minus_one, minus_one ^ discriminant) == hasse,
        4 => discriminant != 0 || symbol(minus_one, minus_one) == hasse,
        _ => true,
    }
}
