//! A whole text whose formulas may have functions and derivatives, as syntax trees.

use super::error::{Place, ReadError};
use super::source::{Span, lines};
use super::syntax::tree::{Kind, Name, Node, Tree};
use super::syntax::{Context, Relation, parse};
use super::system::{Formulas, groups};
use super::warning::Warnings;

/// The difference of its sides is 0, or is not.
pub struct Condition {
    pub difference: Node,
    pub is_zero: bool,
}

/// A statement such as `functions: f(x,y), g(x)`, with its heading in small letters.
pub struct Listing {
    pub heading: String,
    pub place: Place,
    pub entries: Vec<Node>,
}

pub struct Statements {
    pub listings: Vec<Listing>,
    pub conditions: Vec<Condition>,
    /// Whether a derivative is written as a dot, which says that it is by time.
    pub has_dots: bool,
}

pub fn read(text: &str, warnings: &mut Warnings) -> Result<Statements, ReadError> {
    let mut context = Context { has_functions: true, ..Context::default() };
    let formulas = Formulas::with_listings(&lines(text)?, &mut context.warnings);
    let (mut tree, mut listings, mut conditions) = (Tree::default(), Vec::new(), Vec::new());
    for (heading, lines) in &formulas.listings {
        let mut entries = Vec::new();
        let lines: Vec<Span<'_>> = lines.iter().map(|line| line.span()).collect();
        parse(&lines, &mut tree, &mut Context { has_functions: true, ..Context::default() }, &mut |_, entry| {
            entries.push(entry.value);
            Ok(())
        })?;
        for entry in &entries {
            if let Kind::Name(Name { text, arguments: Some(_), .. }) = &entry.kind {
                tree.functions.insert(text.clone());
            }
        }
        listings.push(Listing { heading: heading.text.to_lowercase(), place: heading.place, entries });
    }
    let mut lines: Vec<Span<'_>> = formulas.lines.iter().map(|line| line.span()).collect();
    for group in groups(&mut lines, false, &mut context.warnings) {
        parse(&lines[group], &mut tree, &mut context, &mut |_, statement| {
            if let Some(or) = statement.or {
                return Err(or.error("“or” is not read in differential equations"));
            }
            let is_zero = !matches!(statement.relation, Some((Relation::Unequal, _)));
            conditions.push(Condition { difference: statement.value, is_zero });
            Ok(())
        })?;
    }
    if let Some(place) = context.scientific {
        context
            .warnings
            .add(place, "as in 2e-3, the “e” after a number is read as a power of ten; for exp(1), write 2*e");
    }
    warnings.append(context.warnings);
    Ok(Statements { listings, conditions, has_dots: tree.has_dots })
}
