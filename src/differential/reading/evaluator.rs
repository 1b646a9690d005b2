//! Gives the names their meanings, and makes expressions of the statements.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::Goal;
use super::declarations::{Declaration, Role};
use super::elementary::{self, DERIVATIVES};
use crate::algebra::{Poly, Var};
use crate::differential::expression::{Atom, Calculator, Done, Expr, Function, FunctionId, number, number_of};
use crate::differential::solver::Problem;
use crate::format::statements::Condition;
use crate::format::syntax::tree::{Kind, Name, Node};
use crate::format::syntax::{FUNCTIONS, is_function};
use crate::format::{Place, ReadError, Warnings, quoted};

const HIGHEST_ORDER: u16 = 30;
const HIGHEST_POWER: u64 = 1000;
const MOST_BITS: u64 = 40_000;

type Read<T> = Result<T, ReadError>;

pub(super) struct Evaluator<'a> {
    calc: &'a Calculator<'a>,
    goal: Goal,
    warnings: &'a mut Warnings,
    /// With the names of their variables.
    functions: BTreeMap<String, (FunctionId, Vec<String>)>,
    variables: BTreeSet<String>,
    differentiated_by: BTreeSet<String>,
    unknowns: Vec<FunctionId>,
    nonzero: Vec<Poly>,
}

fn at<T>(place: Place, result: Done<T>) -> Read<T> {
    result.map_err(|fault| place.error(fault))
}

impl<'a> Evaluator<'a> {
    pub fn new(
        calc: &'a Calculator<'a>,
        declarations: &[Declaration],
        goal: Goal,
        warnings: &'a mut Warnings,
    ) -> Read<Self> {
        let (functions, variables, differentiated_by, unknowns, nonzero) = Default::default();
        let mut new = Self { calc, goal, warnings, functions, variables, differentiated_by, unknowns, nonzero };
        for Declaration { role, name, variables, place } in declarations {
            if *role == Role::Variable {
                new.variable(name, *place)?;
                continue;
            }
            let atoms = variables.iter().map(|variable| new.variable(variable, *place)).try_collect()?;
            let function =
                calc.declare(Function { name: name.clone(), variables: atoms, is_given: *role == Role::Given });
            new.functions.insert(name.clone(), (function, variables.clone()));
            new.unknowns.extend((*role == Role::Unknown).then_some(function));
        }
        Ok(new)
    }

    pub fn problem(mut self, conditions: &[Condition]) -> Read<Problem> {
        // What is differentiated by is a variable, wherever it first stands.
        for node in conditions.iter().flat_map(|condition| condition.difference.all()) {
            if let Kind::Name(Name { text, arguments: Some(arguments), .. }) = &node.kind
                && DERIVATIVES.contains(&text.as_str())
            {
                self.differentiated_by.extend(arguments[1..].iter().filter_map(Node::as_name).map(str::to_owned));
            }
        }
        let mut equations = Vec::new();
        for Condition { difference, is_zero } in conditions {
            let poly = self.value(difference)?.into_numerator();
            if *is_zero { equations.push(poly) } else { self.nonzero.push(poly) }
        }
        Ok(Problem { table: self.calc.table(), unknowns: self.unknowns, equations, nonzero: self.nonzero })
    }

    fn variable(&mut self, name: &str, place: Place) -> Read<Var> {
        self.variables.insert(name.to_owned());
        at(place, self.calc.atom(Atom::Variable(name.to_owned())))
    }

    fn value(&mut self, node: &Node) -> Read<Expr> {
        let calc = self.calc;
        match &node.kind {
            Kind::Number(value) => Ok(number(value.clone())),
            Kind::Sum(terms) => terms.iter().try_fold(number(0), |sum, (is_subtracted, term)| {
                let sign = number(if *is_subtracted { -1 } else { 1 });
                at(term.place, calc.add_product(&sum, &sign, &self.value(term)?))
            }),
            Kind::Product(factors) => factors.iter().try_fold(number(1), |product, (is_divisor, factor)| {
                let value = self.value(factor)?;
                let value = if *is_divisor { self.power(&value, &number(-1), factor.place)? } else { value };
                at(factor.place, calc.multiply(&product, &value))
            }),
            Kind::Primed(inner, count) => {
                let inner = self.value(inner)?;
                self.primed(inner, *count, node.place)
            }
            Kind::Applied(pair) => {
                let operand = self.value(&pair[1])?;
                self.apply(&pair[0], operand)
            }
            Kind::Power(pair) => {
                let [base, exponent] = &**pair;
                let exponent = self.value(exponent)?;
                // x(1 + x)^2 and xy^2 raise only their last factor.
                let mut factors = self.factors(base)?;
                let last = self.power(&factors.pop().unwrap_or_else(|| number(1)), &exponent, node.place)?;
                at(node.place, factors.iter().try_fold(last, |product, factor| calc.multiply(&product, factor)))
            }
            Kind::Name(_) | Kind::Run(_) => {
                let factors = self.factors(node)?;
                at(node.place, factors.iter().try_fold(number(1), |product, factor| calc.multiply(&product, factor)))
            }
        }
    }

    fn power(&mut self, base: &Expr, exponent: &Expr, place: Place) -> Read<Expr> {
        let size = base.numerator().height_bits().max(base.denominator().height_bits());
        match number_of(exponent).filter(|value| value.is_integer()).map(|value| value.numer().to_i64()) {
            Some(Some(whole)) if whole.unsigned_abs() <= HIGHEST_POWER && size * whole.unsigned_abs() <= MOST_BITS => {
                if whole < 0 && !self.calc.is_known(base.numerator()) {
                    self.nonzero.push(base.numerator().clone());
                }
            }
            Some(_) => return Err(place.error("this power is too large")),
            None => self.may_go_inside(&[base.clone(), exponent.clone()], place)?,
        }
        at(place, self.calc.power(base, exponent))
    }

    fn may_go_inside(&self, arguments: &[Expr], place: Place) -> Read<()> {
        let mut atoms = arguments.iter().flat_map(|argument| self.calc.atoms_of(argument));
        if self.goal == Goal::Solutions && atoms.any(|var| self.calc.has_unknown(var)) {
            return Err(place.error(
                "an unknown cannot stand within a function, a root or an exponent; only symmetries allow that",
            ));
        }
        Ok(())
    }

    /// The value, as several factors where names and brackets stand side by side.
    fn factors(&mut self, node: &Node) -> Read<Vec<Expr>> {
        let Name { text: name, primes, arguments, .. } = match &node.kind {
            Kind::Name(name) => name,
            Kind::Run(names) => return names.iter().map(|name| self.factors(name)).flatten_ok().collect(),
            _ => return Ok(vec![self.value(node)?]),
        };
        let (place, arguments) = (node.place, arguments.as_deref());
        if DERIVATIVES.contains(&name.as_str()) {
            return Ok(vec![self.derivative(arguments.unwrap_or_default(), place)?]);
        }
        if is_function(name) {
            let (Some([argument]), 0) = (arguments, primes) else {
                return Err(place.error(format!("{name} takes one argument in brackets, as in {name}(x)^2")));
            };
            let argument = [self.value(argument)?];
            self.may_go_inside(&argument, place)?;
            return Ok(vec![at(place, elementary::apply(self.calc, name, &argument[0]))?]);
        }
        if let Some(value) = self.function(name, *primes, arguments, place)? {
            return Ok(value);
        }
        let is_constant = matches!(name.as_str(), "e" | "pi");
        if *primes > 0 || (arguments.is_some() && !self.variables.contains(name) && !is_constant) {
            let known = FUNCTIONS.replace(' ', ", ");
            return Err(
                place.error(format!("{} is not listed under functions or given, and is none of {known}", quoted(name)))
            );
        }
        Ok([self.plain_name(name, place)?].into_iter().chain(self.bracket(arguments, place)?).collect())
    }

    fn bracket(&mut self, arguments: Option<&[Node]>, place: Place) -> Read<Option<Expr>> {
        match arguments {
            None => Ok(None),
            Some([factor]) => self.value(factor).map(Some),
            Some(_) => Err(place.error("this is no function, so it has no arguments")),
        }
    }

    /// A name that is no function.
    fn plain_name(&mut self, name: &str, place: Place) -> Read<Expr> {
        let is_listed = |rest: &str| self.functions.contains_key(rest) || self.variables.contains(rest);
        let differential = name.strip_prefix('d').map(|rest| rest.trim_matches(|c: char| c.is_ascii_digit()));
        let is_like_variable = matches!(name.trim_end_matches(|c: char| c.is_ascii_digit()), "x" | "y" | "z" | "t")
            && !name.ends_with('0');
        match name {
            _ if self.variables.contains(name) => {}
            _ if differential.is_some_and(is_listed) => {
                return Err(place.error("a differential by itself is not read; divide by dx, and write dy/dx"));
            }
            "e" => {
                self.warnings.add(place, "e is read as exp(1); list it under constants or variables if it is not");
                return at(place, self.calc.exp(&number(1)));
            }
            "pi" => return at(place, self.calc.pi()),
            _ if self.goal == Goal::Solutions && self.differentiated_by.contains(name) => {}
            _ if self.goal == Goal::Solutions && is_like_variable => {
                let doubt = "is read as a further variable, for all of whose values the equations hold; list it under variables or constants";
                self.warnings.add(place, format!("{} {doubt}", quoted(name)));
            }
            _ => {
                self.warnings.add(
                    place,
                    format!("{} is read as a constant that may have any value; list it to say otherwise", quoted(name)),
                );
                let constant =
                    self.calc.declare(Function { name: name.to_owned(), variables: Vec::new(), is_given: true });
                self.functions.insert(name.to_owned(), (constant, Vec::new()));
                return Ok(Poly::var(at(place, self.calc.plain(constant))?).into());
            }
        }
        Ok(Poly::var(self.variable(name, place)?).into())
    }

    /// `f`, `f_xy`, `g''` or `h(2*z)`. `None` if the name is no function's.
    fn function(
        &mut self,
        name: &str,
        primes: u16,
        arguments: Option<&[Node]>,
        place: Place,
    ) -> Read<Option<Vec<Expr>>> {
        let splits =
            [(name, "")].into_iter().chain(name.rmatch_indices('_').map(|(at, _)| (&name[..at], &name[at + 1..])));
        let Some((stem, index)) = splits.into_iter().find(|(stem, _)| self.functions.contains_key(*stem)) else {
            return Ok(None);
        };
        let (function, variables) = self.functions[stem].clone();
        let written = format!("{stem}({})", variables.join(","));
        let mut orders = orders(index, &variables)
            .ok_or_else(|| place.error(format!("{} is no derivative of {written}", quoted(name))))?;
        match (&mut orders[..], primes) {
            (_, 0) => {}
            ([order], _) => *order = order.saturating_add(primes),
            _ => return Err(place.error(format!("a prime needs a function of one variable, and this is {written}"))),
        }
        if orders.iter().any(|&order| order > HIGHEST_ORDER) {
            return Err(place.error(format!("a derivative may have the order {HIGHEST_ORDER}, no more")));
        }
        // In y(1 − y), the bracket can only be a factor.
        let has_itself = |inner: &Node| {
            self.unknowns.contains(&function)
                && matches!(inner.kind, Kind::Sum(_))
                && inner.all().iter().any(|part| part.as_name() == Some(stem))
        };
        if variables.is_empty() || matches!(arguments, Some([inner]) if has_itself(inner)) {
            let itself = if variables.is_empty() {
                Poly::var(at(place, self.calc.plain(function))?).into()
            } else {
                self.function(name, primes, None, place)?.unwrap_or_default().remove(0)
            };
            return Ok(Some([itself].into_iter().chain(self.bracket(arguments, place)?).collect()));
        }
        let own = |name: &String| Node::name(place, name);
        let usual: Vec<Expr> = variables.iter().map(|name| self.value(&own(name))).try_collect()?;
        let given = arguments.map_or(Ok(usual.clone()), |nodes| nodes.iter().map(|node| self.value(node)).collect())?;
        if given.len() != usual.len() || (given != usual && self.unknowns.contains(&function)) {
            let advice = "put “*” before a bracket that is a factor; initial and boundary values are not supported";
            return Err(place.error(format!("this function is {written}; {advice}")));
        }
        self.may_go_inside(&given, place)?;
        Ok(Some(vec![at(place, self.calc.applied(function, orders, given))?]))
    }

    /// So many derivatives by the one variable that the unknowns have.
    fn primed(&mut self, value: Expr, count: u16, place: Place) -> Read<Expr> {
        let of_unknowns = self.functions.values().filter(|(function, _)| self.unknowns.contains(function));
        let name = of_unknowns
            .flat_map(|(_, variables)| variables)
            .unique()
            .exactly_one()
            .ok()
            .filter(|_| count <= HIGHEST_ORDER)
            .cloned();
        let refusal = || {
            place.error(format!(
                "a prime or a D needs unknowns of one variable, and an order up to {HIGHEST_ORDER}; write df(…,x)"
            ))
        };
        let variable = self.variable(&name.ok_or_else(refusal)?, place)?;
        at(place, (0..count).try_fold(value, |value, _| self.calc.differentiate(&value, variable)))
    }

    /// An operator such as `D^2 + x*D + 1`, applied to a value.
    fn apply(&mut self, operator: &Node, value: Expr) -> Read<Expr> {
        let (calc, place) = (self.calc, operator.place);
        at(place, calc.budget.spend(1000).map_err(Into::into))?;
        match &operator.kind {
            _ if operator.as_name() == Some("D") => self.primed(value, 1, place),
            _ if !operator.all().iter().any(|part| part.as_name() == Some("D")) => {
                at(place, calc.multiply(&self.value(operator)?, &value))
            }
            Kind::Sum(terms) => terms.iter().try_fold(number(0), |sum, (is_subtracted, term)| {
                let sign = number(if *is_subtracted { -1 } else { 1 });
                at(place, calc.add_product(&sum, &sign, &self.apply(term, value.clone())?))
            }),
            Kind::Product(factors) if factors.iter().all(|(is_divisor, _)| !is_divisor) => {
                factors.iter().rev().try_fold(value, |value, (_, factor)| self.apply(factor, value))
            }
            Kind::Run(factors) => factors.iter().rev().try_fold(value, |value, factor| self.apply(factor, value)),
            Kind::Power(pair) if !matches!(pair[0].kind, Kind::Run(_)) => {
                let count = number_of(&self.value(&pair[1])?)
                    .filter(|count| count.is_integer())
                    .and_then(|count| count.numer().to_i64());
                let count = count.filter(|count| (0..=HIGHEST_ORDER.into()).contains(count));
                let refusal = || place.error(format!("a power of D is a whole number up to {HIGHEST_ORDER}"));
                (0..count.ok_or_else(refusal)?).try_fold(value, |value, _| self.apply(&pair[0], value))
            }
            _ => Err(place.error("this operator is not read; write its derivatives with primes")),
        }
    }

    /// `df(f,x,2,y)`.
    fn derivative(&mut self, arguments: &[Node], place: Place) -> Read<Expr> {
        let usage =
            |place: Place| place.error(format!("write a derivative as df(f,x,2,y), with orders up to {HIGHEST_ORDER}"));
        let (first, by) = arguments.split_first().filter(|(_, by)| !by.is_empty()).ok_or_else(|| usage(place))?;
        let (mut value, mut by) = (self.value(first)?, by.iter().peekable());
        while let Some(node) = by.next() {
            let name = node.as_name().ok_or_else(|| usage(node.place))?;
            let order = match by.next_if(|node| node.as_name().is_none()) {
                None => 1,
                Some(Node { kind: Kind::Number(order), .. }) if *order <= HIGHEST_ORDER.into() => {
                    order.to_i64().unwrap_or(0)
                }
                Some(other) => return Err(usage(other.place)),
            };
            if !self.variables.contains(name) && self.functions.contains_key(name) {
                return Err(node.place.error(format!("{} is no variable", quoted(name))));
            }
            let variable = self.value(node)?;
            let &[var] = variable.numerator().vars() else { return Err(usage(node.place)) };
            if order > 0 && first.as_name().is_some() && self.calc.is_variable(var) && self.calc.is_free_of(&value, var)
            {
                self.warnings
                    .add(node.place, format!("this does not depend on {}, so its derivative is 0", quoted(name)));
            }
            for _ in 0..order {
                let partial = |other: Var| Ok((other == var).then(|| number(1)));
                let is_total = self.calc.is_variable(var);
                value = at(
                    place,
                    if is_total { self.calc.differentiate(&value, var) } else { self.calc.derive(&value, &partial) },
                )?;
            }
        }
        Ok(value)
    }
}

/// How often each variable stands in an index such as `xxy`.
fn orders(mut index: &str, variables: &[String]) -> Option<Vec<u16>> {
    let mut orders = vec![0_u16; variables.len()];
    while !index.is_empty() {
        // `3x` is `xxx`.
        let (count, rest) = index.split_at(index.find(|c: char| !c.is_ascii_digit())?);
        index = rest.trim_start_matches('_');
        let fitting = variables.iter().enumerate().filter(|(_, name)| index.starts_with(name.as_str()));
        let (place, name) = fitting.max_by_key(|(_, name)| name.len())?;
        orders[place] = count.parse().unwrap_or(1_u16).saturating_add(orders[place]);
        index = index[name.len()..].trim_start_matches('_');
    }
    Some(orders)
}
