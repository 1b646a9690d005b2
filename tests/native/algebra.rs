//! Integers and polynomial arithmetic.

use std::cell::Cell;
use std::rc::Rc;

use calcrostic::algebra::{Int, Overrun, Poly, Rational, Var};
use calcrostic::format::write_polynomial;
use ibig::IBig;
use num_integer::Integer;
use proptest::prelude::*;

use crate::support::{names, poly, seeded, unlimited};

/// Mostly near the edge of `i64`, where the representation changes.
fn integer() -> impl Strategy<Value = i128> {
    let near = |centre: i128| centre - 2..centre + 3;
    prop_oneof![
        near(0),
        near(i64::MAX.into()),
        near(i64::MIN.into()),
        any::<i64>().prop_map(i128::from),
        any::<i128>().prop_map(|n| n / 2)
    ]
}

fn int(value: impl ToString) -> Int {
    value.to_string().parse().unwrap()
}

pub fn polynomial(unknowns: u16, degree: u16, terms: usize) -> impl Strategy<Value = Poly> {
    let coefficient = prop_oneof![6 => -9..10_i128, 1 => integer()];
    let term = (coefficient, prop::collection::btree_map(0..unknowns, 1..=degree, 0..4));
    prop::collection::vec(term, 1..=terms).prop_map(|terms| {
        Poly::from_terms(
            terms.into_iter().map(|(value, powers)| {
                (int(value), powers.into_iter().map(|(var, power)| (Var(var), power)).collect())
            }),
        )
    })
}

fn at(poly: &Poly) -> Rational {
    poly.evaluate(|var| Rational::new(int(3 * i32::from(var.0) - 7), int(var.0 % 3 + 1)))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn integers_agree_with_i128_and_ibig(a in integer(), b in integer()) {
        prop_assert_eq!(int(a) + int(b), int(a + b));
        prop_assert_eq!(int(a) - int(b), int(a - b));
        prop_assert_eq!(-int(a), int(-a));
        prop_assert_eq!(int(a) * int(b), int(IBig::from(a) * IBig::from(b)));
        prop_assert_eq!(int(a).gcd(&int(b)), int(a.gcd(&b)));
        prop_assert_eq!(int(a).cmp(&int(b)), a.cmp(&b));
        if b != 0 {
            prop_assert_eq!(int(a).div_rem(&int(b)), (int(a / b), int(a % b)));
            prop_assert_eq!(int(a).div_mod_floor(&int(b)), (int(Integer::div_floor(&a, &b)), int(a.mod_floor(&b))));
        }
    }

    #[test]
    fn arithmetic_agrees_with_values(a in polynomial(20, 40, 12), b in polynomial(20, 40, 12)) {
        let product = a.times(&b, &unlimited()).unwrap();
        prop_assert_eq!(at(&(&a + &b)), at(&a) + at(&b));
        prop_assert_eq!(at(&(&a - &b)), at(&a) - at(&b));
        prop_assert_eq!(at(&product), at(&a) * at(&b));
        if !b.is_constant() {
            prop_assert_eq!(product.divided_by(&b, &unlimited()).unwrap(), Some(a));
            prop_assert_eq!((&product + &Poly::one()).divided_by(&b, &unlimited()).unwrap(), None);
        }
    }

    #[test]
    fn polynomials_read_back_as_written(a in polynomial(26, 9, 12)) {
        prop_assert_eq!(poly(&write_polynomial(&a, &names())), a);
    }

    #[test]
    fn gcd_finds_a_planted_divisor(a in polynomial(4, 3, 5), b in polynomial(4, 3, 5), common in polynomial(5, 3, 5)) {
        // a·b + 1 is coprime to a, so the planted divisor is the whole gcd.
        let budget = unlimited();
        let coprime = &a.times(&b, &budget).unwrap() + &Poly::one();
        let gcd = a.times(&common, &budget).unwrap().gcd(&coprime.times(&common, &budget).unwrap(), &budget).unwrap();
        prop_assert!(gcd == common || gcd == -&common, "{gcd:?}");
    }
}

#[test]
fn substitution_clears_the_denominator() {
    let result = poly("a^2*b + a + 5").substitute(Var(0), &poly("c + 1"), &poly("d"), &unlimited());
    assert_eq!(result, Ok(poly("(c + 1)^2*b + (c + 1)*d + 5*d^2")));
}

#[test]
fn budgets_hold_inside_a_product() {
    let large = poly("(a + b + c + d + e + 1)^8");
    assert_eq!(large.times(&large, &unlimited().with_work(10_000)), Err(Overrun::Work));
    assert_eq!(large.times(&large, &unlimited().with_terms(2000)), Err(Overrun::Terms(2000)));
    let polls = Cell::new(0);
    let third_poll = Rc::new(move || polls.replace(polls.get() + 1) == 2);
    assert_eq!(large.times(&large, &unlimited().with_interrupt(Some(third_poll))), Err(Overrun::Interrupted));
}

#[test]
fn exponents_do_not_wrap() {
    assert_eq!(poly("a^1000").pow(66, &unlimited()), Err(Overrun::Degree));
}
