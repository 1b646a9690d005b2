//! Spellings whose meaning depends on the rest of the text: `xy'`, `sinx`, `Sin[x]`, `u[x,x]`, `y^(4)`, `(D^2 + 1)y`.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::declarations::{Declaration, Role};
use super::elementary::DERIVATIVES;
use crate::format::statements::Statements;
use crate::format::syntax::tree::{Kind, Name, Node};
use crate::format::syntax::{FUNCTIONS, is_function, is_greek, pieces};
use crate::format::{Place, ReadError, Warnings, quoted};

/// Each operator in a product nests the tree one deeper.
const MOST_FACTORS: usize = 16;
/// Below this, `y^(3)` is likelier a power, as primes are still used.
const LOWEST_BRACKETED_ORDER: i64 = 4;

fn stem(name: &str) -> &str {
    name.split('_').next().unwrap_or(name)
}

fn names(statements: &Statements) -> impl Iterator<Item = &Name> {
    let nodes = statements.conditions.iter().flat_map(|condition| condition.difference.all());
    nodes.filter_map(|node| if let Kind::Name(name) = &node.kind { Some(name) } else { None })
}

fn rewrite(
    statements: &mut Statements,
    mut change: impl FnMut(&mut Node) -> Result<(), ReadError>,
) -> Result<(), ReadError> {
    statements.conditions.iter_mut().try_for_each(|condition| condition.difference.rewrite(&mut change))
}

/// Rewrites the trees so that each name in them is one thing.
pub(super) fn settle(
    statements: &mut Statements,
    listed: &[Declaration],
    warnings: &mut Warnings,
) -> Result<(), ReadError> {
    let declared: BTreeSet<&str> =
        listed.iter().flat_map(|own| own.variables.iter().chain([&own.name])).map(String::as_str).collect();
    let is_mathematica = names(statements).any(|name| name.has_square_brackets);
    let jets = jets(statements, listed);
    rewrite(statements, |node| {
        if let Kind::Name(name) = &mut node.kind {
            respell(name, &declared, &jets, is_mathematica);
        }
        Ok(())
    })?;

    let is_derivative = |name: &Name| {
        let has_index = name.text.split_once('_').is_some_and(|(_, index)| index.contains(char::is_alphabetic));
        name.primes > 0
            || DERIVATIVES.contains(&name.text.as_str())
            || (has_index && !declared.contains(name.text.as_str()))
    };
    let has_derivative = names(statements).any(is_derivative);
    let mut known: BTreeSet<String> = declared.iter().chain(&["x", "t"]).map(|&name| name.to_owned()).collect();
    for name in names(statements) {
        let letters = pieces(stem(&name.text));
        known.extend(
            letters.last().filter(|_| letters.len() == 1 || is_derivative(name)).map(|&letter| letter.to_owned()),
        );
    }
    let splitter = Splitter {
        declared: &declared,
        known,
        variables: listed.iter().flat_map(|own| &own.variables).map(String::as_str).collect(),
    };
    rewrite(statements, |node| splitter.split(node, warnings))?;

    let has_unknowns = listed.iter().any(|own| own.role == Role::Unknown);
    let primed: BTreeSet<String> =
        names(statements).filter(|name| name.primes > 0).map(|name| name.text.clone()).collect();
    let is_of_one_variable = |name: &str| match listed.iter().find(|own| own.name == name) {
        Some(own) => own.variables.len() == 1,
        None => !has_unknowns && (primed.contains(name) || (name == "y" && !has_derivative)),
    };
    let is_operator = !has_derivative && !declared.contains("D");
    rewrite(statements, |node| {
        take_order(node, &is_of_one_variable, has_derivative, warnings);
        if is_operator {
            apply_operator(node);
        }
        Ok(())
    })
}

/// The names for which Maple's `u[x,x]` is a derivative. In Mathematica's `u[t,x]` it has all its variables, each once.
fn jets(statements: &Statements, listed: &[Declaration]) -> BTreeSet<String> {
    let lists = names(statements).filter(|name| name.has_square_brackets && name.primes == 0 && name.text != "D");
    let lists = lists.filter_map(|name| {
        Some((&name.text, name.arguments.iter().flatten().map(Node::as_name).collect::<Option<Vec<_>>>()?))
    });
    let is_jet = |(name, lists): &(&String, Vec<Vec<&str>>)| match listed.iter().find(|own| own.name == **name) {
        Some(own) => !own.variables.is_empty() && lists.iter().any(|list| *list != own.variables),
        None => !is_function(&name.to_lowercase()) && !lists.iter().all_equal(),
    };
    lists.into_group_map().into_iter().filter(is_jet).map(|(name, _)| name.clone()).collect()
}

/// What other programs call our functions and constants.
fn respell(name: &mut Name, declared: &BTreeSet<&str>, jets: &BTreeSet<String>, is_mathematica: bool) {
    let index: Option<Vec<&str>> = name.arguments.iter().flatten().map(Node::as_name).collect();
    if let Some(index) = index.filter(|_| name.has_square_brackets && jets.contains(&name.text)) {
        *name = Name { text: format!("{}_{}", name.text, index.join("_")), ..Name::default() };
    }
    let (count, small) = (name.arguments.as_ref().map_or(0, Vec::len), name.text.to_lowercase());
    name.text = match name.text.as_str() {
        own if declared.contains(own) => return,
        "D" | "Diff" if count > 1 => "df".to_owned(),
        "Pi" | "π" => "pi".to_owned(),
        "E" if is_mathematica => "e".to_owned(),
        _ if count > 0 && is_function(&small) => small,
        _ => return,
    };
}

struct Splitter<'a> {
    declared: &'a BTreeSet<&'a str>,
    /// The names that the text declares or has by themselves, and the letters that it differentiates.
    known: BTreeSet<String>,
    /// Those of the declared functions.
    variables: Vec<&'a str>,
}

impl Splitter<'_> {
    /// `None` if the stem is likelier one name. `e` counts as known only at the end, where it may be raised.
    fn parts<'t>(&self, stem: &'t str) -> Option<Vec<&'t str>> {
        let (mut parts, mut rest) = (Vec::new(), stem);
        while !rest.is_empty() {
            let digits = &rest[..rest.len() - rest.trim_start_matches(|c: char| c.is_ascii_digit()).len()];
            let function = FUNCTIONS
                .split(' ')
                .find(|name| rest.starts_with(name) && (parts.is_empty() || !name.starts_with('a')));
            let declared = self.declared.iter().filter(|name| rest.starts_with(**name)).max_by_key(|name| name.len());
            let length = function
                .or(declared.copied())
                .or(Some(digits).filter(|_| !digits.is_empty()))
                .or(pieces(rest).first().copied())?
                .len();
            parts.push(&rest[..length]);
            rest = &rest[length..];
        }
        if parts.len() < 2 {
            return None;
        }
        let is_number = |part: &str| part.starts_with(|c: char| c.is_ascii_digit());
        let is_known = |(index, part): (usize, &&str)| match *part {
            "e" if index + 1 == parts.len() => true,
            _ if is_number(part) => index > 0 && is_function(parts[index - 1]),
            _ => self.known.contains(*part) || is_function(part),
        };
        let strangers = parts.iter().enumerate().filter(|&part| !is_known(part)).map(|(_, part)| *part).collect_vec();
        // `ky` is a product, but `Re` and `Pr` are names.
        let has_factor_in_front =
            parts.len() <= 3 && strangers == parts[..1] && parts[0].starts_with(char::is_lowercase) && parts[0] != "d";
        let is_of_operator = strangers == ["D"] && parts[0] == "D";
        (strangers.is_empty() || has_factor_in_front || is_of_operator).then_some(parts)
    }

    fn split(&self, node: &mut Node, warnings: &mut Warnings) -> Result<(), ReadError> {
        let place = node.place;
        if let Kind::Power(pair) = &node.kind {
            return self.check_power(pair, place);
        }
        let Kind::Name(name) = &node.kind else { return Ok(()) };
        let (stem, text) = (stem(&name.text), name.text.as_str());
        let is_one = |name: &str| {
            self.declared.contains(name) || is_function(name) || is_greek(name) || DERIVATIVES.contains(&name)
        };
        let Some(parts) = (!is_one(stem) && !is_one(text)).then(|| self.parts(stem)).flatten() else { return Ok(()) };

        let leaf = |part: &&str| {
            part.parse::<u32>().map_or_else(|_| Node::name(place, part), |number| Node::number(place, number))
        };
        let mut leaves = parts.iter().map(leaf).collect_vec();
        let last = Name { text: [parts[parts.len() - 1], &text[stem.len()..]].concat(), ..name.clone() };
        leaves[parts.len() - 1].kind = Kind::Name(last);
        // A function takes all up to the next one.
        let mut factors: Vec<Node> = Vec::new();
        for (leaf, part) in leaves.into_iter().zip(&parts) {
            match factors.last_mut().map(|last| &mut last.kind) {
                Some(Kind::Name(last)) if is_function(&last.text) && !is_function(part) => {
                    let arguments =
                        last.arguments.get_or_insert_with(|| vec![Node { place, kind: Kind::Product(Vec::new()) }]);
                    if let Kind::Product(inner) = &mut arguments[0].kind {
                        inner.push((false, leaf));
                    }
                }
                _ => factors.push(leaf),
            }
        }
        let reading = parts.iter().tuple_windows().fold(parts[0].to_owned(), |reading, (before, part)| {
            format!("{reading}{}{part}", if is_function(before) { " " } else { "*" })
        });
        warnings.add(
            place,
            format!(
                "{} is read as {reading}{}; list it under variables if it is one name",
                quoted(text),
                &text[stem.len()..]
            ),
        );
        node.kind = Kind::Run(factors);
        Ok(())
    }

    /// Where letters run together, it may not be clear how far an exponent reaches, or what it raises.
    fn check_power(&self, [base, exponent]: &[Node; 2], place: Place) -> Result<(), ReadError> {
        let last = |node: &Node| if let Kind::Run(parts) = &node.kind { parts.last().cloned() } else { None };
        let unsigned = if let Kind::Sum(terms) = &exponent.kind
            && let [(true, inner)] = &terms[..]
        {
            inner
        } else {
            exponent
        };
        let is_glued_call = |part: Node| matches!(part.kind, Kind::Name(Name { arguments: Some(inner), .. }) if matches!(inner[0].kind, Kind::Product(_)));
        if last(base).is_some_and(is_glued_call) {
            Err(place.error("as in sinx^2, this could mean sin(x^2) or sin(x)^2; write the brackets"))
        } else if last(unsigned).is_some_and(|part| part.as_name().is_none_or(|name| !self.variables.contains(&name))) {
            Err(place.error("as in e^xy, this could mean e^(x*y) or e^x*y; write the brackets or the “*”"))
        } else {
            Ok(())
        }
    }
}

/// `y^(4)` as a derivative, where that is likelier than a power.
fn take_order(node: &mut Node, is_function: &dyn Fn(&str) -> bool, has_derivative: bool, warnings: &mut Warnings) {
    let Kind::Power(pair) = &node.kind else { return };
    let (Some(name), Kind::Sum(terms)) = (pair[0].as_name().filter(|name| is_function(name)), &pair[1].kind) else {
        return;
    };
    let [(false, Node { kind: Kind::Number(number), .. })] = &terms[..] else { return };
    let Some(order) = number.to_i64() else { return };
    if order >= LOWEST_BRACKETED_ORDER || (order > 0 && !has_derivative) {
        warnings
            .add(node.place, format!("{name}^({order}) is read as a derivative; for a power, write {name}^{order}"));
        node.kind =
            Kind::Name(Name { text: name.to_owned(), primes: order.try_into().unwrap_or(u16::MAX), ..Name::default() });
    } else {
        warnings.add(node.place, format!("{name}^({order}) is read as a power; for a derivative, write primes"));
    }
}

/// In a product, a factor with `D` in it is applied to all that follows it.
fn apply_operator(node: &mut Node) {
    let place = node.place;
    let is_operator = |factor: &Node| {
        let all = factor.all();
        all.iter().any(|part| part.as_name() == Some("D"))
            && !all.iter().any(|part| matches!(part.kind, Kind::Applied(_)))
    };
    let mut factors = match &node.kind {
        Kind::Product(factors) if factors.len() <= MOST_FACTORS => factors.clone(),
        Kind::Run(factors) => factors.iter().map(|factor| (false, factor.clone())).collect(),
        Kind::Name(Name { text, arguments: Some(inner), .. }) if text == "D" => {
            vec![(false, Node::name(place, "D")), (false, inner[0].clone())]
        }
        _ => return,
    };
    // A product that ends in an operator is one itself.
    if factors.last().is_none_or(|(_, last)| is_operator(last))
        || !factors.iter().any(|(_, factor)| is_operator(factor))
    {
        return;
    }
    while let Some(index) = factors.iter().rposition(|(is_divisor, factor)| !is_divisor && is_operator(factor)) {
        let mut rest = factors.split_off(index + 1);
        let operand =
            if matches!(rest[..], [(false, _)]) { rest.remove(0).1 } else { Node { place, kind: Kind::Product(rest) } };
        let operator = factors.remove(index).1;
        factors.push((false, Node { place, kind: Kind::Applied(Box::new([operator, operand])) }));
    }
    node.kind = Kind::Product(factors);
}
