//! The functions that are known by name.

use crate::differential::expression::{Calculator, Done, Expr, number};

pub(super) const DERIVATIVES: [&str; 3] = ["df", "diff", "Derivative"];

/// `name` is one of [`FUNCTIONS`](crate::format::syntax::FUNCTIONS).
pub(super) fn apply(calc: &Calculator, name: &str, argument: &Expr) -> Done<Expr> {
    let of = |name: &str| apply(calc, name, argument);
    let mean = |sign: i64| {
        let sum = calc.add_product(&of("exp")?, &number(sign), &calc.exp(&argument.negated())?)?;
        calc.divide(&sum, &number(2))
    };
    match name {
        "exp" => calc.exp(argument),
        "log" | "ln" => calc.log(argument),
        "sqrt" => calc.square_root(argument),
        "sin" => Ok(calc.sin_and_cos(argument)?.0),
        "cos" => Ok(calc.sin_and_cos(argument)?.1),
        "tan" => calc.divide(&of("sin")?, &of("cos")?),
        "cot" => calc.divide(&of("cos")?, &of("sin")?),
        "sec" => calc.divide(&number(1), &of("cos")?),
        "sinh" => mean(-1),
        "cosh" => mean(1),
        "tanh" => calc.divide(&mean(-1)?, &mean(1)?),
        "csc" => calc.divide(&number(1), &of("sin")?),
        "sech" => calc.divide(&number(1), &mean(1)?),
        "csch" => calc.divide(&number(1), &mean(-1)?),
        "coth" => calc.divide(&mean(1)?, &mean(-1)?),
        "acos" | "arccos" => calc.add_product(&calc.divide(&calc.pi()?, &number(2))?, &number(-1), &of("asin")?),
        "asin" | "arcsin" => {
            let cosine = calc.square_root(&calc.add_product(&number(1), &argument.negated(), argument)?)?;
            calc.atan(&calc.divide(argument, &cosine)?)
        }
        _ => calc.atan(argument),
    }
}
