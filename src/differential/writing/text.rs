//! Formulas on one line, for people and for programs.

use itertools::Itertools;

use super::formula::Formula;

/// What differs between programs.
pub struct Syntax<'a> {
    pub power: &'a str,
    pub derivative: &'a str,
    pub integral: &'a str,
    pub name: &'a dyn Fn(&str) -> String,
    pub number: &'a dyn Fn(&str) -> String,
    /// An expression with these values for these variables.
    pub substitution: fn(&str, &[String], &[String]) -> String,
}

/// As SymPy reads it, with `^` for powers.
pub fn plain(formula: &Formula) -> String {
    Syntax::PLAIN.write(formula)
}

impl Syntax<'_> {
    pub const PLAIN: Syntax<'static> = Syntax {
        power: "^",
        derivative: "diff",
        integral: "Integral",
        name: &|name| name.to_owned(),
        number: &|digits| digits.to_owned(),
        substitution: |expr, variables, values| match (variables, values) {
            ([variable], [value]) => format!("Subs({expr}, {variable}, {value})"),
            _ => format!("Subs({expr}, ({}), ({}))", variables.join(", "), values.join(", ")),
        },
    };

    pub fn write(&self, formula: &Formula) -> String {
        match formula {
            Formula::Number(digits) => (self.number)(digits),
            Formula::Name(name) => (self.name)(name),
            Formula::Pi => "pi".to_owned(),
            Formula::Partial(name) => format!("d/d{name}"),
            Formula::Function { name, variables, at } => self.function(name, variables, at.as_deref()),
            Formula::Sum(terms) => {
                let term = |(index, (is_subtracted, term)): (usize, &(bool, Formula))| {
                    let sign = [["", "-"], [" + ", " - "]][index.min(1)][usize::from(*is_subtracted)];
                    format!("{sign}{}", self.factor(term))
                };
                terms.iter().enumerate().map(term).collect()
            }
            Formula::Product(above, below) => {
                let joined = |factors: &[Formula]| factors.iter().map(|factor| self.factor(factor)).join("*");
                match &below[..] {
                    [] => joined(above),
                    [one] if !matches!(one, Formula::Product(..)) => format!("{}/{}", joined(above), joined(below)),
                    _ => format!("{}/({})", joined(above), joined(below)),
                }
            }
            Formula::Power(base, exponent) => {
                [base, exponent].map(|part| self.bracketed(part, part.is_compound())).join(self.power)
            }
            Formula::Call(name, argument) => format!("{name}({})", self.write(argument)),
            Formula::Integral(integrand, variable) => {
                format!("{}({}, {})", self.integral, self.write(integrand), (self.name)(variable))
            }
        }
    }

    fn factor(&self, formula: &Formula) -> String {
        self.bracketed(formula, matches!(formula, Formula::Sum(_)))
    }

    fn bracketed(&self, formula: &Formula, has_brackets: bool) -> String {
        if has_brackets { format!("({})", self.write(formula)) } else { self.write(formula) }
    }

    fn function(&self, name: &str, variables: &[(String, u16)], at: Option<&[Formula]>) -> String {
        let names = variables.iter().map(|(variable, _)| (self.name)(variable)).collect_vec();
        let values = at.map_or(names.clone(), |at| at.iter().map(|argument| self.write(argument)).collect());
        let call = |arguments: &[String]| format!("{}({})", (self.name)(name), arguments.join(", "));
        let by = names.iter().zip(variables).filter(|(_, (_, order))| *order > 0);
        let by =
            by.map(|(name, (_, order))| if *order == 1 { name.clone() } else { format!("{name}, {order}") }).join(", ");
        if by.is_empty() {
            return call(&values);
        }
        let derivative = format!("{}({}, {by})", self.derivative, call(&names));
        let (names, values): (Vec<_>, Vec<_>) =
            names.into_iter().zip(values).filter(|(name, value)| name != value).unzip();
        if names.is_empty() { derivative } else { (self.substitution)(&derivative, &names, &values) }
    }
}
