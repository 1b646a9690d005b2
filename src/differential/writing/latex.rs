//! Formulas for LaTeX's mathematics mode.

use itertools::Itertools;

use super::formula::Formula;
use crate::format::latex_symbol;

pub fn latex(formula: &Formula) -> String {
    let listed = |factors: &[Formula]| match factors {
        [one] => latex(one),
        _ => factors.iter().map(factor).join("\\,"),
    };
    match formula {
        Formula::Number(digits) => digits.clone(),
        Formula::Name(name) => latex_symbol(name),
        Formula::Pi => r"\pi".to_owned(),
        Formula::Partial(name) => format!("\\partial_{{{}}}", latex_symbol(name)),
        Formula::Function { name, variables, at } => {
            let names = variables.iter().map(|(variable, _)| latex_symbol(variable)).collect_vec();
            let index = names
                .iter()
                .zip(variables)
                .flat_map(|(name, (_, order))| vec![name.as_str(); (*order).into()])
                .join(" ");
            let arguments = at.as_ref().map_or(names.join(", "), |at| at.iter().map(latex).join(", "));
            let index = if index.is_empty() { index } else { format!("_{{{index}}}") };
            format!("{{{}}}{index}({arguments})", latex_symbol(name))
        }
        Formula::Sum(terms) => {
            // TeX limits the length of a line.
            let sign = |index: usize, is_subtracted: bool| {
                [["", "-"], ["\n+ ", "\n- "]][index.min(1)][usize::from(is_subtracted)]
            };
            terms
                .iter()
                .enumerate()
                .map(|(index, (is_subtracted, term))| format!("{}{}", sign(index, *is_subtracted), factor(term)))
                .collect()
        }
        Formula::Product(above, below) if below.is_empty() => listed(above),
        Formula::Product(above, below) => format!("\\frac{{{}}}{{{}}}", listed(above), listed(below)),
        Formula::Power(base, exponent) if base.is_compound() => format!("({})^{{{}}}", latex(base), latex(exponent)),
        Formula::Power(base, exponent) => format!("{{{}}}^{{{}}}", latex(base), latex(exponent)),
        Formula::Call(name, argument) => match name.as_str() {
            "exp" => format!("\\mathrm{{e}}^{{{}}}", latex(argument)),
            "sqrt" => format!("\\sqrt{{{}}}", latex(argument)),
            "atan" => format!("\\arctan({})", latex(argument)),
            _ => format!("\\{name}({})", latex(argument)),
        },
        Formula::Integral(integrand, variable) => {
            format!("\\int {}\\,\\mathrm{{d}}{}", factor(integrand), latex_symbol(variable))
        }
    }
}

fn factor(formula: &Formula) -> String {
    if matches!(formula, Formula::Sum(_)) { format!("({})", latex(formula)) } else { latex(formula) }
}
