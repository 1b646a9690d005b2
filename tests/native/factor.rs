//! Factorisation and gcd, small and large.

use std::collections::BTreeMap;

use calcrostic::algebra::{Int, Overrun, Poly, Random, Var};
use proptest::prelude::*;

use crate::algebra::polynomial;
use crate::support::{poly, seeded, unlimited};

fn product<'a>(factors: impl IntoIterator<Item = &'a Poly>) -> Poly {
    factors.into_iter().fold(Poly::one(), |product, factor| product.times(factor, &unlimited()).unwrap())
}

/// The factors with repeats, sorted. Also checks that they multiply back.
fn factors(poly: &Poly) -> Vec<Poly> {
    let found = poly.factor(&unlimited()).unwrap();
    let mut factors: Vec<Poly> =
        found.factors.into_iter().flat_map(|(factor, power)| vec![factor; power as usize]).collect();
    assert_eq!(&product(&factors).scaled(&found.content), poly);
    factors.sort();
    factors
}

fn assert_recovers(irreducible: &[Poly]) {
    let mut expected: Vec<Poly> = irreducible.iter().map(Poly::primitive).collect();
    expected.sort();
    assert_eq!(factors(&product(irreducible)), expected);
}

/// Irreducible by Eisenstein's criterion in `main`, at the prime 2, and of degree 2 or more in most unknowns.
fn eisenstein(main: Var, unknowns: u16, terms: usize, random: &mut Random) -> Poly {
    let mut part = |power: u16, terms: usize| {
        let terms = (0..terms).map(|_| {
            let mut powers: BTreeMap<Var, u16> =
                (0..4).map(|_| (Var(random.below(unknowns.into()) as u16), 1 + random.below(2) as u16)).collect();
            powers.insert(main, power);
            (Int::from(4 * random.nonzero(50)), powers.into_iter().collect())
        });
        Poly::from_terms(terms)
    };
    let ends = Poly::from_terms([(1.into(), vec![(main, 2)]), (2.into(), Vec::new())]);
    [part(2, terms / 8), part(1, terms / 2), part(0, terms / 2)].iter().fold(ends, |sum, part| &sum + part)
}

#[test]
fn known_factorisations() {
    let cases: &[&[&str]] = &[
        &["a - b", "a + b", "a^2 + b^2"],
        &["a", "a", "b", "a*b + 1", "a*b + 1", "a*b + 1"],
        &["a + b + c", "a^2 + b^2 + c^2 - a*b - b*c - a*c"],
        // Irreducible, though it splits modulo every prime.
        &["a^4 - 10*a^2 + 1"],
        &["a^8 - 40*a^6 + 352*a^4 - 960*a^2 + 576", "a^4 + 1"],
        &["a^4 + b^4", "a^4 - 10*a^2*b^2 + b^4"],
        // Leading coefficients that share factors, or vanish modulo the first prime.
        &["(b + c)^2*a^2 + b^2 + 3*c^2", "(b + c)*(b^2 - 2)*a^2 + a*c^2 + 7", "6*b^2*a^3 + c^3 + 2"],
        &["2147483647*a^2*b^2 + a + 1", "2147483647*a^2*b^2 + b + 2147483629"],
        &["123456789012345678901234567890*a^2*b^2 + 7*a + 1", "a^2 - 98765432109876543210987654321*b^3"],
    ];
    for case in cases {
        assert_recovers(&case.iter().map(|text| poly(text)).collect::<Vec<_>>());
    }
}

#[test]
fn a_power_less_one_has_a_factor_for_each_divisor() {
    assert_eq!(factors(&poly("a^240 - 1")).len(), 20);
    assert_eq!(factors(&poly("a^120 - b^120")).len(), 16);
}

#[test]
fn constants_have_content_only() {
    for (text, content) in [("0", 0), ("-12", -12)] {
        let found = poly(text).factor(&unlimited()).unwrap();
        assert_eq!((found.content, found.factors), (Int::from(content), Vec::new()));
    }
}

#[test]
fn thousands_of_terms_in_fifteen_unknowns() {
    let mut random = Random::new(1);
    for sizes in [&[70, 70][..], &[16, 16, 16], &[8, 600]] {
        let parts: Vec<Poly> =
            sizes.iter().zip(0..).map(|(&terms, main)| eisenstein(Var(main), 15, terms, &mut random)).collect();
        let whole = product(&parts);
        assert!(whole.term_count() > 3000 && whole.vars().len() == 15);
        assert_recovers(&parts);

        let other = product([&parts[1], &eisenstein(Var(3), 15, 24, &mut random)]);
        assert_eq!(whole.gcd(&other, &unlimited()).unwrap(), parts[1].primitive());
        let shifted = &whole + &Poly::one();
        assert_eq!(factors(&shifted), [shifted.primitive()]);
    }
}

#[test]
fn a_factorisation_that_is_cut_short_says_so() {
    assert_eq!(poly("a^1000 - 1").factor(&unlimited().with_work(1_000_000)), Err(Overrun::Work));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_product_has_the_factors_of_its_parts(a in polynomial(4, 3, 5), b in polynomial(4, 3, 4), c in polynomial(3, 2, 3)) {
        let parts = [a, b, c.clone(), c];
        prop_assume!(!parts.iter().any(Poly::is_zero));
        let mut expected: Vec<Poly> = parts.iter().flat_map(factors).collect();
        expected.sort();
        prop_assert_eq!(factors(&product(&parts)), expected);
    }

    #[test]
    fn planted_irreducibles_are_recovered(seed: u64) {
        let mut random = Random::new(seed);
        assert_recovers(&[0, 0, 1].map(|main| eisenstein(Var(main), 4, 8, &mut random)));
    }
}

/// The minimal polynomial of the sum of the primes' square roots. Modulo any prime its factors have degree 2 at most.
fn swinnerton_dyer(primes: &[i64]) -> Poly {
    primes.iter().fold(poly("a"), |smaller, prime| {
        let shifted = |by: &str| smaller.substitute(Var(0), &poly(by), &Poly::one(), &unlimited()).unwrap();
        let parts = product(&[shifted("a + b"), shifted("a - b")]).coefficients_of(Var(1));
        parts.iter().step_by(2).rev().fold(Poly::zero(), |sum, part| &sum.scaled(&Int::from(*prime)) + part)
    })
}

#[test]
fn dozens_of_modular_factors_are_recombined() {
    let shifted = |primes: &[i64]| {
        swinnerton_dyer(primes).substitute(Var(0), &poly("a + 1"), &Poly::one(), &unlimited()).unwrap()
    };
    // Trying all subsets of 32 factors would take two thousand million products.
    let budget = unlimited().with_work(300_000_000);
    assert_eq!(shifted(&[2, 3, 5, 7, 11, 13]).factor(&budget).unwrap().factors.len(), 1);
    assert_recovers(&[shifted(&[2, 3, 5, 7]), swinnerton_dyer(&[2, 3, 5, 11]), shifted(&[3, 5, 7, 13, 17])]);
}
