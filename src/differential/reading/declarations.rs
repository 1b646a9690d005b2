//! Checks what is declared, and guesses the unknowns if none is.

use itertools::Itertools;

use super::Goal;
use super::elementary::DERIVATIVES;
use crate::format::statements::{Listing, Statements};
use crate::format::syntax::is_function;
use crate::format::syntax::tree::{Kind, Name, Node};
use crate::format::{Place, ReadError, Warnings, quoted};

const MOST_NAMES: usize = 200;
const MOST_VARIABLES: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Unknown,
    Given,
    Variable,
}

pub(super) struct Declaration {
    pub role: Role,
    pub name: String,
    pub variables: Vec<String>,
    pub place: Place,
}

/// What the text declares itself.
pub(super) fn listed(statements: &Statements) -> Result<Vec<Declaration>, ReadError> {
    let mut all: Vec<Declaration> = Vec::new();
    for Listing { heading, place, entries } in &statements.listings {
        let role = match heading.trim_end_matches('s') {
            "function" | "unknown" | "depend" => Role::Unknown,
            "given" | "constant" | "parameter" => Role::Given,
            "variable" => Role::Variable,
            _ => {
                return Err(place.error(format!(
                    "{} is no heading; there are functions, given, constants and variables",
                    quoted(heading)
                )));
            }
        };
        let mut own: Vec<Declaration> = entries.iter().map(|entry| declaration(entry, role)).try_collect()?;
        if heading == "depend" && !own.is_empty() {
            let variables = own.drain(1..).map(|variable| variable.name).collect_vec();
            // Each statement adds to the variables that the function has.
            let earlier =
                all.iter().position(|other| other.name == own[0].name).map(|index| all.remove(index).variables);
            own[0].variables = [earlier.unwrap_or_default(), variables].concat();
        }
        all.extend(own);
    }
    Ok(all)
}

fn declaration(Node { place, kind }: &Node, role: Role) -> Result<Declaration, ReadError> {
    let refusal = || place.error("list names, with their variables in brackets, as in f(x,y), g(x)");
    let Kind::Name(Name { text, primes: 0, arguments, .. }) = kind else { return Err(refusal()) };
    let variables = arguments.iter().flatten().map(|node| node.as_name().map(str::to_owned));
    Ok(Declaration {
        role,
        name: text.clone(),
        variables: variables.collect::<Option<_>>().ok_or_else(refusal)?,
        place: *place,
    })
}

pub(super) fn complete(
    mut all: Vec<Declaration>,
    statements: &Statements,
    goal: Goal,
    warnings: &mut Warnings,
) -> Result<Vec<Declaration>, ReadError> {
    if !all.iter().any(|own| own.role == Role::Unknown) {
        let guessed = guess(statements, &all)?;
        let line = guessed.iter().map(|own| format!("{}({})", own.name, own.variables.join(","))).join(", ");
        warnings.add(
            guessed[0].place,
            format!("no unknowns are listed, so this is read as if it began “functions: {line}”"),
        );
        all.extend(guessed);
    }
    if let Some(extra) = all.get(MOST_NAMES) {
        return Err(extra.place.error(format!("{MOST_NAMES} names may be listed, no more")));
    }
    for (index, own) in all.iter().enumerate() {
        check(own, &all[..index], &all, goal)
            .map_err(|cause| own.place.error(format!("{} {cause}", quoted(&own.name))))?;
    }
    Ok(all)
}

fn check(own: &Declaration, earlier: &[Declaration], all: &[Declaration], goal: Goal) -> Result<(), String> {
    let is_reserved = |name: &String| is_function(name) || DERIVATIVES.contains(&name.as_str());
    let may_be_variable = |other: &Declaration| {
        other.role == Role::Variable
            || (goal == Goal::Symmetries && own.role == Role::Given && other.role == Role::Unknown)
    };
    let first = earlier.iter().find(|other| other.role == Role::Unknown).unwrap_or(own);
    if own.variables.iter().chain([&own.name]).any(is_reserved) {
        Err("has the name of a built-in function, or a variable with one".to_owned())
    } else if earlier.iter().any(|other| other.name == own.name) {
        Err("is listed twice".to_owned())
    } else if !own.variables.iter().all_unique() || own.variables.len() > MOST_VARIABLES {
        Err(format!("may have up to {MOST_VARIABLES} variables, all different"))
    } else if let Some(other) = all.iter().find(|other| own.variables.contains(&other.name) && !may_be_variable(other))
    {
        Err(format!("cannot depend on {}, which is no variable", quoted(&other.name)))
    } else if goal == Goal::Symmetries
        && own.role == Role::Unknown
        && (own.variables.is_empty() || own.variables != first.variables)
    {
        Err("needs variables, and for symmetries all unknowns need the same, in the same order".to_owned())
    } else {
        Ok(())
    }
}

/// Whatever is differentiated is an unknown. Unless its variables stand behind it, it has all that are differentiated by.
fn guess(statements: &Statements, listed: &[Declaration]) -> Result<Vec<Declaration>, ReadError> {
    let nodes = statements.conditions.iter().flat_map(|condition| condition.difference.all()).collect_vec();
    let is_declared = |name: &str| listed.iter().any(|own| own.name == name);
    let (mut functions, mut variables): (Vec<(&str, Place)>, Vec<String>) = (Vec::new(), Vec::new());
    for node in &nodes {
        if let Kind::Applied(pair) = &node.kind {
            functions.extend(pair[1].as_name().map(|name| (name, node.place)));
        }
        let Kind::Name(Name { text: name, primes, arguments, .. }) = &node.kind else { continue };
        if let Some((first, by)) =
            arguments.as_ref().filter(|_| DERIVATIVES.contains(&name.as_str())).and_then(|all| all.split_first())
        {
            if let Kind::Name(Name { text: function, .. }) = &first.kind
                && !is_function(function)
                && !DERIVATIVES.contains(&function.as_str())
            {
                functions.push((function.split('_').next().unwrap_or(function), first.place));
            }
            variables.extend(by.iter().filter_map(Node::as_name).map(str::to_owned));
        } else if let Some((stem, letters)) =
            name.split_once('_').filter(|(_, rest)| rest.contains(char::is_alphabetic))
        {
            if !is_declared(name) && !is_declared(stem) {
                functions.push((stem, node.place));
                variables.extend(letters.chars().filter(|letter| letter.is_alphabetic()).map(String::from));
            }
        } else if *primes > 0 && !is_function(name) {
            functions.push((name, node.place));
        }
    }
    // As in d/dx(x*y) = 1.
    let has_derivative =
        !variables.is_empty() || nodes.iter().any(|node| matches!(node.kind, Kind::Primed(..) | Kind::Applied(_)));
    if functions.is_empty() && has_derivative && !variables.iter().any(|name| name == "y") {
        functions.extend(nodes.iter().find(|node| node.as_name() == Some("y")).map(|node| ("y", node.place)));
    }
    functions.retain(|(name, _)| !is_declared(name));
    let is_unknown = |name: &str| functions.iter().any(|(own, _)| *own == name);
    let has = |name: &str| nodes.iter().any(|node| node.as_name() == Some(name));
    if variables.is_empty() {
        variables
            .push(if is_unknown("x") || statements.has_dots || (has("t") && !has("x")) { "t" } else { "x" }.to_owned());
    }
    let variables = variables.into_iter().filter(|name| !is_unknown(name)).sorted().dedup().collect_vec();
    let declare = |&(name, place): &(&str, Place)| {
        let written = nodes.iter().find_map(|node| match &node.kind {
            Kind::Name(Name { text: own, arguments: Some(arguments), .. }) if own == name => {
                arguments.iter().map(|node| Some(node.as_name()?.to_owned())).collect()
            }
            _ => None,
        });
        Declaration {
            role: Role::Unknown,
            name: name.to_owned(),
            variables: written.unwrap_or_else(|| variables.clone()),
            place,
        }
    };
    let guessed = functions.iter().unique_by(|(name, _)| *name).map(declare).collect_vec();
    if guessed.is_empty() {
        let advice = "there is no unknown function; list them in a line such as “functions: y(x)”, and write derivatives as y' or df(y,x)";
        return Err(Place::START.error(advice));
    }
    Ok(guessed)
}
