//! Known solutions are hidden in random linear systems, and must be found again.

use calcrostic::algebra::Random;
use itertools::Itertools;
use serde_json::Value;

use crate::differential::solutions;

const PIECES: [&str; 9] = ["1", "x", "y", "x*y", "x^2", "exp(x)", "sin(y)", "y*exp(-x)", "log(x)"];
const WEIGHTS: [&str; 6] = ["1", "1", "1", "1", "x", "y"];
const DERIVATIVES: [&str; 7] = ["x,0", "x", "y", "x", "y", "x,2", "x,y"];

fn pick(items: &[&str], random: &mut Random) -> String {
    format!("({})*{}", random.nonzero(3), items[random.index(items.len())])
}

/// An operator with the functions as `F` and `G`.
fn operator(random: &mut Random) -> String {
    let term = |random: &mut Random| {
        let function = if random.coin() { "F" } else { "G" };
        format!("{}*df({function},{})", pick(&WEIGHTS, random), DERIVATIVES[random.index(DERIVATIVES.len())])
    };
    (0..1 + random.index(3)).map(|_| term(random)).join(" + ")
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap())
}

/// Whether the free functions and constants can be chosen so that the values are these.
fn contains(solution: &Value, hidden: [(&str, &str); 2]) -> bool {
    let wanted = hidden.map(|(name, value)| format!("{} = {value}", solution["values"][name].as_str().unwrap_or(name)));
    let free = texts(&solution["free"]).chain(["unused"]).join(", ");
    let system = format!("functions: {free}\n{}; {}", wanted.join("; "), texts(&solution["conditions"]).join("; "));
    solutions(&system).iter().any(|choice| texts(&choice["conditions"]).next().is_none())
}

#[test]
fn hidden_solutions_are_found_again() {
    let (mut random, mut checked, mut solved) = (Random::new(19), 0, 0);
    for _ in 0..80 {
        let [f, g] = [(); 2].map(|()| format!("({} + {})", pick(&PIECES, &mut random), pick(&PIECES, &mut random)));
        let equation = |own: String| {
            format!("{} = {}", own.replace('F', "f").replace('G', "g"), own.replace('F', &f).replace('G', &g))
        };
        let system =
            format!("functions: f(x,y), g(x,y)\n{}", (0..4).map(|_| equation(operator(&mut random))).join("\n"));
        let [solution] = &solutions(&system)[..] else { panic!("{system}") };
        // The reader takes neither integrals nor new variables back.
        if !["Integral", "w1"].iter().any(|word| solution.to_string().contains(word)) {
            assert!(contains(solution, [("f", &f), ("g", &g)]), "{system}\n{solution}");
            checked += 1;
        }
        solved += usize::from(texts(&solution["conditions"]).next().is_none());
    }
    assert!(checked >= 70 && solved >= 70, "{checked} {solved}");
}
