//! `congruence` and `undecimate`.

use itertools::Itertools;
use serde_json::json;

use super::io::{Failure, Output};
use crate::algebra::{Int, NoBases, NoSolution, Recursion, solve_congruence};

pub(super) fn congruence(a: &Int, b: &Int, c: &Int, output: Output) -> Result<(), Failure> {
    match solve_congruence(a, b, c) {
        Ok(found) => {
            let (x, modulus) = (found.x.to_string(), found.modulus.to_string());
            output.print(&json!({"x": x, "modulus": modulus}), || format!("x ≡ {x} (mod {modulus})"))
        }
        Err(NoSolution::Modulus) => Err(Failure::BadInput(NoSolution::Modulus.to_string())),
        Err(reason) => {
            let fields = json!({"x": null, "modulus": null, "reason": reason.to_string()});
            output.print(&fields, || format!("No solution: {reason}.")).and(Failure::unless(false))
        }
    }
}

pub(super) fn undecimate(taps: &Recursion, width: &Int, output: Output) -> Result<(), Failure> {
    match taps.undecimate(width) {
        Ok(bases) => {
            output.print(&json!({"bases": bases.iter().map(Recursion::taps).collect_vec()}), || bases.iter().join("\n"))
        }
        Err(limit @ (NoBases::Width | NoBases::TooMany(_))) => Err(Failure::BadInput(limit.to_string())),
        Err(reason) => {
            let fields = json!({"bases": [], "reason": reason.to_string()});
            output.print(&fields, || format!("None: {reason}.")).and(Failure::unless(false))
        }
    }
}
