//! Gröbner bases, against Buchberger's algorithm and against known results.

use calcrostic::algebra::{Int, Poly, Random, TermOrder, Var, groebner_basis};
use calcrostic::format::read_system;
use calcrostic::solver::{Happening, Limits, Solver, Step, Strategy, System};
use itertools::Itertools;

use crate::support::{names, poly, unlimited};

fn basis(polys: &[Poly], order: &TermOrder) -> Vec<Poly> {
    groebner_basis(polys, order, &unlimited()).unwrap().into_iter().sorted().collect()
}

/// By step 59, which shares no code with F4. `None` if that gives up or closes the case.
fn by_buchberger(polys: &[Poly]) -> Option<Vec<Poly>> {
    let mut system = System::new(names()[..3].to_vec());
    system.equations = polys.to_vec();
    let event =
        Solver::new(&system, Strategy::Paper, &[Step::Groebner], Limits::default().with_case_work(500_000)).nth(1)?;
    let Happening::Rewritten { removed, added, .. } = event.happening else { return None };
    let kept = polys.iter().map(Poly::primitive).filter(|poly| !removed.iter().any(|gone| **gone == *poly));
    Some(kept.chain(added).sorted().dedup().collect())
}

#[test]
fn all_orders_agree_with_buchberger() {
    let (mut random, mut compared) = (Random::new(4), 0);
    for round in 0..120 {
        let mut term = |_| {
            let factors = (0..random.index(4)).map(|_| Var(random.index(3) as u16)).sorted();
            (Int::from(random.nonzero(9)), factors.dedup_with_count().map(|(count, var)| (var, count as u16)).collect())
        };
        let polys = (0..2 + round % 2)
            .map(|_| Poly::from_terms((0..3).map(&mut term)))
            .filter(|poly| !poly.is_zero())
            .collect_vec();
        let Some(expected) = by_buchberger(&polys) else { continue };
        assert_eq!(basis(&polys, &TermOrder::Lex), expected, "{polys:?}");
        assert_eq!(basis(&expected, &TermOrder::Grevlex), basis(&polys, &TermOrder::Grevlex), "{polys:?}");
        let lacking = |basis: &[Poly]| basis.iter().filter(|poly| poly.degree(Var(0)) == 0).cloned().collect_vec();
        let eliminated = lacking(&basis(&polys, &TermOrder::Eliminating(vec![Var(0)])));
        assert_eq!(basis(&eliminated, &TermOrder::Lex), lacking(&expected), "{polys:?}");
        compared += 1;
    }
    assert!(compared > 60, "{compared}");
}

#[test]
fn the_cyclic_roots_of_five_have_their_known_eliminant() {
    let cyclic = "a + b + c + d + e; a*b + b*c + c*d + d*e + e*a; a*b*c + b*c*d + c*d*e + d*e*a + e*a*b
                  a*b*c*d + b*c*d*e + c*d*e*a + d*e*a*b + e*a*b*c; a*b*c*d*e - 1";
    let polys = read_system(cyclic).unwrap().equations;
    assert_eq!(basis(&polys, &TermOrder::Grevlex).len(), 20);
    assert!(basis(&polys, &TermOrder::Lex).contains(&poly("e^15 + 122*e^10 - 122*e^5 - 1")));
}

#[test]
fn the_first_prime_is_not_trusted() {
    let polys = [poly("a + b"), poly("a + 2147483648*b + 1")];
    assert_eq!(basis(&polys, &TermOrder::Grevlex), [poly("2147483647*a - 1"), poly("2147483647*b + 1")]);
}
