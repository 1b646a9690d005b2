//! Findings as files for SymPy, REDUCE and LaTeX.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::findings::{Findings, Symmetries};
use super::writing::{Formula, Syntax, latex};
use crate::format::{LATEX_PREAMBLE, SafeNames};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Program {
    Sympy,
    Reduce,
    Latex,
}

/// A solution, a generator or a family.
struct Part {
    title: String,
    /// The name of the list that it belongs to.
    list: &'static str,
    values: Vec<(Formula, Formula)>,
    free: Vec<Formula>,
    conditions: Vec<Formula>,
    nonzero: Vec<Formula>,
}

impl Part {
    fn lists(&self) -> [(&'static str, &[Formula]); 3] {
        [("free", &self.free), ("conditions", &self.conditions), ("nonzero", &self.nonzero)]
    }
}

pub fn export(findings: &Findings, program: Program) -> String {
    let (parts, lists): (Vec<Part>, &[&str]) = match findings {
        Findings::Solutions { solutions, .. } => {
            let parts = solutions.iter().cloned().map(|own| Part {
                title: format!("Case {}", own.case),
                list: "solutions",
                values: own.values,
                free: own.free,
                conditions: own.conditions,
                nonzero: own.nonzero,
            });
            (parts.collect(), &["solutions"])
        }
        Findings::Symmetries(found) => (symmetry_parts(found, program), &["generators", "families"]),
    };
    let summary = findings.summary();
    match program {
        Program::Sympy => format!("# {summary}\n{}", sympy(&parts, lists)),
        Program::Reduce => format!("% {summary}\n{}", reduce(&parts)),
        Program::Latex => {
            format!("{LATEX_PREAMBLE}{summary}\\par\n{}\\end{{document}}\n", parts.iter().map(section).join(""))
        }
    }
}

fn symmetry_parts(found: &Symmetries, program: Program) -> Vec<Part> {
    let part = |title: String, list, generator: &[Formula]| {
        let components = found.directions.iter().cloned().map(Formula::Name).zip(generator.iter().cloned());
        let values = if program == Program::Latex {
            vec![(Formula::Name("X".to_owned()), found.operator(generator))]
        } else {
            components.collect()
        };
        Part { title, list, values, free: Vec::new(), conditions: Vec::new(), nonzero: found.nonzero.clone() }
    };
    let generators =
        found.generators.iter().zip(1..).map(|(own, number)| part(format!("Generator {number}"), "generators", own));
    let families = found.families.iter().zip(1..).map(|(own, number)| Part {
        free: own.free.clone(),
        conditions: own.conditions.clone(),
        ..part(format!("Family {number}"), "families", &own.generator)
    });
    generators.chain(families).collect()
}

/// The names in the parts, each with whether it is a function's. In two cases, one name may be both.
fn names(parts: &[Part]) -> Vec<(String, bool)> {
    let mut names = Vec::new();
    for part in parts {
        let values = part.values.iter().flat_map(|(left, right)| [left, right]);
        values.chain(part.lists().into_iter().flat_map(|(_, list)| list)).for_each(|own| own.collect_names(&mut names));
    }
    names.into_iter().unique().collect()
}

/// The way to write each name, and comments on those that have changed.
fn safe_names(
    parts: &[Part],
    comment: &str,
    reserved: &[&str],
    ignores_case: bool,
) -> (impl Fn(&str) -> String + use<>, String) {
    let names = names(parts).into_iter().map(|(name, _)| name).unique().collect_vec();
    let SafeNames { safe, comments } = SafeNames::new(&names, comment, reserved, ignores_case);
    (
        move |name: &str| names.iter().position(|own| own == name).map(|place| safe[place].clone()).unwrap_or_default(),
        comments,
    )
}

fn sympy(parts: &[Part], lists: &[&str]) -> String {
    let (name, comments) = safe_names(parts, "#", &[], false);
    // `Integer` keeps a quotient of two numbers exact.
    let syntax = Syntax { power: "**", name: &name, number: &|digits| format!("Integer({digits})"), ..Syntax::PLAIN };
    let mut text = format!(
        "from sympy import Function, Integer, Integral, Subs, Symbol, atan, cos, diff, exp, log, pi, sin, sqrt\n\n{comments}{}",
        lists.iter().map(|list| format!("{list} = []\n")).join("")
    );
    for part in parts {
        text += &format!("\n# {}\n", part.title);
        for (own, is_function) in names(std::slice::from_ref(part)) {
            text += &format!("{0} = {1}(\"{0}\")\n", name(&own), if is_function { "Function" } else { "Symbol" });
        }
        let values = part
            .values
            .iter()
            .map(|(left, right)| format!("        {}: {},\n", syntax.write(left), syntax.write(right)));
        let list = |(key, list): (&str, &[Formula])| {
            format!("    \"{key}\": [{}],\n", list.iter().map(|own| syntax.write(own)).join(", "))
        };
        text += &format!(
            "{}.append({{\n    \"values\": {{\n{}    }},\n{}}})\n",
            part.list,
            values.format(""),
            part.lists().map(list).concat()
        );
    }
    text
}

fn reduce(parts: &[Part]) -> String {
    let (name, comments) = safe_names(parts, "%", &["e", "i", "t"], true);
    let substitution = |expr: &str, variables: &[String], values: &[String]| {
        format!(
            "sub({}, {expr})",
            variables.iter().zip(values).map(|(variable, value)| format!("{variable} = {value}")).join(", ")
        )
    };
    let syntax = Syntax { derivative: "df", integral: "int", name: &name, substitution, ..Syntax::PLAIN };
    let operators = names(parts)
        .into_iter()
        .filter(|(_, is_function)| *is_function)
        .map(|(own, _)| format!("operator {}$\n", name(&own)));
    let mut text = format!("{comments}{}", operators.format(""));
    for (part, number) in parts.iter().zip(1..) {
        let mut values =
            part.values.iter().map(|(left, right)| format!("\n  {} = {}", syntax.write(left), syntax.write(right)));
        text += &format!("\n% {}\nvalues{number} := {{{}}}$\n", part.title, values.join(","));
        for (key, list) in part.lists() {
            text += &format!("{key}{number} := {{{}}}$\n", list.iter().map(|own| syntax.write(own)).join(", "));
        }
    }
    text + "\n;end;\n"
}

fn section(part: &Part) -> String {
    let free = part.free.iter().map(|own| format!("${}$", latex(own))).join(", ");
    let free = if free.is_empty() { free } else { format!("Free: {free}.\\par\n") };
    let values = part.values.iter().map(|(left, right)| format!("{} = {}", latex(left), latex(right)));
    let conditions = part.conditions.iter().map(|own| format!("{} = 0", latex(own)));
    let lines = values.chain(conditions).chain(part.nonzero.iter().map(|own| format!("{} \\neq 0", latex(own))));
    format!(
        "\\subsection*{{{}}}\n{free}{}",
        part.title,
        lines.map(|line| format!("$\\displaystyle {line}$\\par\n")).join("")
    )
}
