//! Each step on a small worked example.

use std::rc::Rc;

use calcrostic::algebra::{Overrun, Poly};
use calcrostic::engine::{SolveReport, solve};
use calcrostic::format::{read_polynomial, read_system, write_polynomial};
use calcrostic::solver::{Assumption, Conclusion, Happening, Limits, Solver, Step, Strategy, System, Unfinished};
use itertools::Itertools;

use crate::support::steps;

/// Degree 3 in x, which is the lowest, and 4 in the others.
const CUBIC: &str = "(a - b)*x^3 + (b - c)*x^2 + (a^4 - c*b^4)*x + c^4*(a + 1)";
const QUADRATIC: &str = "(y - z)*x^2 + y^2*x + z^3; x != 0";

fn happenings(system: &System, strategy: Strategy, list: &str) -> Vec<Happening> {
    Solver::new(system, strategy, &steps(list), Limits::default()).map(|event| event.happening).collect()
}

/// The first splitting, rewriting or division into cases, as text.
fn first_change(text: &str, list: &str) -> Vec<String> {
    first_change_of(&read_system(text).unwrap(), Strategy::Paper, list)
}

fn first_change_of(system: &System, strategy: Strategy, list: &str) -> Vec<String> {
    let write = |poly: &Poly| write_polynomial(poly, &system.names);
    let assumption = |assumption: &Assumption| match assumption {
        Assumption::Zero(poly) => format!("{} = 0", write(poly)),
        Assumption::NonZero(poly) => format!("{} != 0", write(poly)),
    };
    let describe = |happening: &Happening| {
        let own = match happening {
            Happening::Split(splitting) => splitting.equations.iter().map(write).collect(),
            Happening::Rewritten { added, .. } => added.iter().map(write).collect(),
            _ => Vec::new(),
        };
        let subcases = happening.subcases().iter().map(|(_, assumed)| assumed.iter().map(assumption).join(", "));
        own.into_iter().chain(subcases).collect_vec()
    };
    happenings(system, strategy, list).iter().map(describe).find(|lines| !lines.is_empty()).unwrap_or_default()
}

fn report(text: &str, list: &str) -> SolveReport {
    solve(&read_system(text).unwrap(), Strategy::Paper, &steps(list), &Limits::default())
}

#[test]
fn steps_go_by_number_and_by_name() {
    for &step in Step::ALL {
        assert_eq!((step.name().parse(), step.number().to_string().parse()), (Ok(step), Ok(step)));
    }
    let numbers = [
        Step::SingleSplitting,
        Step::Stop,
        Step::Distinguish,
        Step::Shorten,
        Step::Reduce,
        Step::SPolynomial,
        Step::Groebner,
    ];
    assert_eq!(numbers.map(Step::number), [91, 38, 44, 11, 27, 30, 59]);
    assert!("5".parse::<Step>().unwrap_err().to_string().contains("90 (split-2)"));
}

#[test]
fn the_three_methods_on_a_cubic() {
    let linear = "a^4*x + a*c^4 - b^4*c*x + c^4";
    assert_eq!(first_change(CUBIC, "split-1"), ["a - b", "b - c", "a^4 - b^4*c", "a*c^4 + c^4"]);
    assert_eq!(first_change(CUBIC, "split-2"), ["a - b", "b - c", linear]);
    let cases = [format!("a*x^2 - b*x^2 + b*x - c*x = 0, {linear} = 0"), format!("{linear} != 0")];
    assert_eq!(first_change(CUBIC, "split-3"), ["a*x - b*x + b - c", linear, &cases[0], &cases[1]]);
}

#[test]
fn methods_2_and_3_agree_at_degree_2() {
    let (second, third) = (first_change(QUADRATIC, "90"), first_change(QUADRATIC, "91"));
    assert_eq!(second, ["y - z", "x*y^2 + z^3"]);
    assert_eq!(third[..2], second);
    assert_eq!(third[2..], ["y - z = 0, x*y^2 + z^3 = 0", "x*y^2 + z^3 != 0"]);
}

#[test]
fn pairs_are_ranked_as_in_section_4_b() {
    let split_by =
        |text: &str| report(text, "90").splittings.iter().map(|one| (one.variable.clone(), one.terms)).next();
    // Fewest unknowns before fewest terms.
    assert_eq!(split_by("(p - q)*r^2 + p^3*q^3; (a - 1)*b^2 + a^3*b + a^2 + a + 5"), Some(("b".to_owned(), 6)));
    // The shorter of two with as many unknowns.
    assert_eq!(split_by("(a - 1)*b^2 + a^3*b + a^2 + a + 5; (p - 1)*q^2 + p^3*q + 5"), Some(("q".to_owned(), 4)));
    // At equal degree the shorter A₁.
    assert_eq!(split_by("(z - 1)*x^2 + (z^3 + z + 1)*x + (z - 2)*y^2 + z^3*y"), Some(("y".to_owned(), 8)));
}

#[test]
fn shortening_multiplies_only_by_what_is_not_zero() {
    let pair = "x*a + x*b + x*c + 1; y*a + y*b + y*c + d + e";
    assert_eq!(first_change(&format!("{pair}; x != 0"), "shorten"), ["d*x + e*x - y"]);
    assert_eq!(first_change(pair, "shorten"), [""; 0]);
    assert_eq!(first_change("a + b + c; 2*a*x + 2*b*x + 2*c*x + y^2", "11"), ["y^2"]);
}

#[test]
fn reduction_and_s_polynomial() {
    assert_eq!(first_change("x^2 - y^3; x^2*z + y*z + 1", "reduce"), ["y^3*z + y*z + 1"]);
    assert_eq!(first_change("x^2 - y - z - w; x^2*y + 1", "27"), [""; 0]);
    assert_eq!(first_change("x^2*y - 1; x*y^2 - 2", "s-polynomial"), ["2*x - y"]);
}

#[test]
fn a_groebner_basis_eliminates_and_keeps_to_its_budget() {
    // The basis of Cox, Little and O'Shea, chapter 3, section 1.
    let system = "x^2 + y + z = 1; x + y^2 + z = 1; x + y + z^2 = 1";
    assert_eq!(
        first_change(system, "groebner").into_iter().sorted().collect_vec(),
        ["2*y*z^2 + z^4 - z^2", "y^2 - y - z^2 + z", "z^6 - 4*z^4 + 4*z^3 - z^2"]
    );
    let points = report(include_str!("../../puzzles/six-points.system"), "1 89 20 77 47 59 21");
    assert_eq!((points.families.len(), points.complete), (6, true));
    let hard = "x^5 + y^4*z + z^3*w + 3; y^5 + x^3*w^2 + 7*z - 1; z^5 + x*y*w^3 + 5*x; w^4 + x^2*y^2 + z*y + 2";
    assert_eq!(report(hard, "59").unfinished[0].reason, Unfinished::NoBasis.to_string());
}

#[test]
fn factors_are_ordered_as_the_manual_advises() {
    // One that two equations share goes first, although it is the longer.
    assert_eq!(first_change("x*(a + b + 1); y^2*(a + b + 1)*(z^2 + 2)", "77 47")[0], "a + b + 1 = 0");
    // Of two unknowns, the one that occurs more often.
    assert_eq!(first_change("a*b; b^2*c^2 + b^3 + d^2 + 1", "77 47"), ["b = 0", "b != 0, a = 0"]);
    // The factor that has no linear unknown, so that its inequality helps to solve for those.
    let bilinear = read_system("(p^2 + p - 1)*a; p*b + p^2*c + 1").unwrap();
    assert_eq!(first_change_of(&bilinear, Strategy::General, "77 47")[0], "p^2 + p - 1 = 0");
    assert_eq!(first_change_of(&bilinear, Strategy::Paper, "77 47")[0], "a = 0");
}

#[test]
fn or_inequalities_avoid_cases() {
    let cases = |text: &str| first_change(text, "1 20 77 47 21").len();
    let linear = "(a^2 + b^3)*x + c^2 + d^5";
    assert_eq!(cases(linear), 2);
    assert_eq!(cases(&format!("{linear}; a^2 + b^3 != 0 or c^2 + d^5 != 0")), 0);
    // This one is collected: the coefficients of y are not both 0.
    assert_eq!(cases(&format!("{linear}; (a^2 + b^3)*y + c^2 + d^5 != 0")), 0);
    assert_eq!(first_change("x*y; x*a != 0 || x*b != 0", "77 47"), ["x != 0, y = 0"]);

    assert_eq!(report("x; y; x != 0 or y != 0", "20").conclusion, Conclusion::NoRationalSolution);
    assert_eq!(report("x; x != 0\u{a0}or\u{a0}y != 0", "20").families[0].nonzero, ["y"]);
    assert_eq!(report("z; x != 0 or y != 0", "20").families[0].nonzero, ["x^2 + y^2"]);
    for refused in ["x = 0 or y = 0", "x != 0 or y = 0"] {
        assert!(read_system(refused).unwrap_err().cause.contains("write their product"), "{refused}");
    }
    assert!(read_system("x != 0 ||").unwrap_err().cause.contains("the line ends"));
}

#[test]
fn a_case_of_the_users_is_merged_again_only_where_that_is_proven() {
    let with_distinction = |text: &str, expression: &str| {
        let mut system = read_system(text).unwrap();
        system.distinctions.push(read_polynomial(expression, &system.names).unwrap());
        solve(&system, Strategy::Paper, &steps("44 1 89 20 77 47 21"), &Limits::default()).families
    };
    let parabola = with_distinction("y = x^2; x != 5", "x - 1");
    assert_eq!(
        (parabola.len(), &parabola[0].merged[..], &parabola[0].nonzero[..]),
        (1, &["1.1".to_owned()][..], &["x - 5".to_owned()][..])
    );
    // Where y = 0 too, x = z/y says nothing, so that line stays a family of its own.
    assert!(
        with_distinction("x*y = z*y^2 + w^2", "x")
            .iter()
            .any(|family| family.values.contains(&("y".to_owned(), "0".to_owned())))
    );
    assert_eq!(report("x*y", "77 47 20").families.len(), 2);
}

#[test]
fn duplicates_are_merged() {
    let system = read_system("x*y = 1").unwrap();
    let families = happenings(&system, Strategy::Paper, "1 20 21").into_iter();
    let family = families
        .filter_map(|one| if let Happening::Solved(family) = one { Some(family) } else { None })
        .exactly_one()
        .ok()
        .unwrap();
    let merged = calcrostic::solver::merge(&system, &[Rc::clone(&family), family], &crate::support::unlimited());
    assert_eq!(merged.iter().map(|one| (one.index, one.absorbed.clone())).collect_vec(), [(0, vec![1])]);
}

#[test]
fn budgets_hold_inside_a_product_and_keep_what_was_found() {
    // The first case is quick. In the second, one substitution multiplies out 170,000 terms.
    let system =
        read_system("w*(w - 1); w*(x - a^2 - b^2 - c^2 - d^2 - e^2 - f^2 - g^2 - h^2); w*(x^15 + y^2)").unwrap();
    let polls = Rc::new(std::cell::Cell::new(0));
    let clock = Limits::until(Rc::new(move || polls.replace(polls.get() + 1) > 30));
    let usual = Limits::default;
    for (limits, overrun) in [
        (usual().with_terms(5000), Overrun::Terms(5000)),
        (usual().with_megabytes(1), Overrun::Memory),
        (usual().with_case_work(200_000), Overrun::Work),
        (clock, Overrun::Interrupted),
    ] {
        let report = solve(&system, Strategy::Paper, &steps("1 89 20 77 47"), &limits);
        assert_eq!((report.families.len(), &report.unfinished[0].reason), (1, &overrun.to_string()));
    }
}

#[test]
fn a_factorisation_is_interrupted_from_within() {
    let product = crate::support::poly("((a + b + c + d + e + 1)^5 + 2)*((a - b + 2*c - d + 3*e + 5)^5 + 3)");
    let polls = Rc::new(std::cell::Cell::new(0));
    let budget = crate::support::unlimited().with_interrupt(Some(Rc::new(move || polls.replace(polls.get() + 1) > 1)));
    assert_eq!(product.factor(&budget), Err(Overrun::Interrupted));
}

#[test]
fn steps_that_undo_each_other_do_not_go_round_in_circles() {
    for list in ["27 59 11 30", "77 30 11", "59 11"] {
        assert_eq!(
            report("x*y + y*z + z*w = 1; x^2*w = 4*w", list).unfinished[0].reason,
            Unfinished::Stuck.to_string()
        );
    }
}
