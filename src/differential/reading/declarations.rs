//! Checks what is declared, and guesses the unknowns if none is.

use itertools::Itertools;

use super::Goal;
use super::elementary::{DERIVATIVES, NAMES};
use super::syntax::{Declaration, Kind, Node, Role, Statements};
use crate::format::{Place, ReadError, Warnings, quoted};

const MOST_NAMES: usize = 200;
const MOST_VARIABLES: usize = 16;

pub(super) fn complete(
    statements: &Statements,
    goal: Goal,
    warnings: &mut Warnings,
) -> Result<Vec<Declaration>, ReadError> {
    let mut all = statements.declarations.clone();
    if !all.iter().any(|own| own.role == Role::Unknown) {
        let guessed = guess(statements)?;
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
    let is_reserved = |name: &String| NAMES.contains(&name.as_str()) || DERIVATIVES.contains(&name.as_str());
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
fn guess(statements: &Statements) -> Result<Vec<Declaration>, ReadError> {
    let nodes = statements.relations.iter().flat_map(|relation| relation.difference.all()).collect_vec();
    let is_declared = |name: &str| statements.declarations.iter().any(|own| own.name == name);
    let (mut functions, mut variables): (Vec<(&str, Place)>, Vec<String>) = (Vec::new(), Vec::new());
    for node in &nodes {
        let Kind::Name(name, primes, arguments) = &node.kind else { continue };
        if let Some((first, by)) =
            arguments.as_ref().filter(|_| DERIVATIVES.contains(&name.as_str())).and_then(|all| all.split_first())
        {
            if let Kind::Name(function, ..) = &first.kind
                && !NAMES.contains(&function.as_str())
                && !DERIVATIVES.contains(&function.as_str())
            {
                functions.push((function.split('_').next().unwrap_or(function), first.place));
            }
            variables.extend(by.iter().filter_map(Node::as_name).map(str::to_owned));
        } else if let Some((stem, letters)) =
            name.split_once('_').filter(|(_, rest)| rest.starts_with(char::is_alphabetic))
        {
            if !is_declared(name) && !is_declared(stem) {
                functions.push((stem, node.place));
                variables.extend(letters.chars().filter(|letter| letter.is_alphabetic()).map(String::from));
            }
        } else if *primes > 0 {
            functions.push((name, node.place));
        }
    }
    functions.retain(|(name, _)| !is_declared(name));
    let is_function = |name: &str| functions.iter().any(|(own, _)| *own == name);
    let has = |name: &str| nodes.iter().any(|node| node.as_name() == Some(name));
    if variables.is_empty() {
        variables.push(if is_function("x") || (has("t") && !has("x")) { "t" } else { "x" }.to_owned());
    }
    let variables = variables.into_iter().filter(|name| !is_function(name)).sorted().dedup().collect_vec();
    let declare = |&(name, place): &(&str, Place)| {
        let written = nodes.iter().find_map(|node| match &node.kind {
            Kind::Name(own, _, Some(arguments)) if own == name => {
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
