//! The npm package. Results are the objects that the command line prints with `--json`.

mod differential;

use std::rc::Rc;

use js_sys::{Date, Error, JSON, Reflect};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::verify::Verifier;
use super::{Explanation, LOCAL_SITE};
use crate::algebra::{Interrupt, Random};
use crate::deduce::{self, Level};
use crate::format::{
    ExportOptions, Format, Notation, PerPage, ReadError, Warned, read_any_puzzle, read_any_puzzles,
    read_cryptarithm_with_warnings, read_each_line, read_grid_with_warnings, read_polynomial,
    read_problem_with_warnings, read_set,
};
use crate::generate::{NumberKind, Request, Signs, ZeroCells};
use crate::language::Language;
use crate::puzzle::{Diagonals, Form, Symbols};
use crate::solver::{Conclusion, Limits, NumberedStep, Step, Strategy};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("../types.d.ts");

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console)]
    fn warn(message: &str);
}

fn failure(cause: impl ToString) -> JsValue {
    Error::new(&cause.to_string()).into()
}

/// An `Error` with `line` and `column`.
fn bad_input(error: ReadError) -> JsValue {
    let thrown = failure(&error);
    for (name, number) in [("line", error.line), ("column", error.column)] {
        Reflect::set(&thrown, &name.into(), &number.into()).ok();
    }
    thrown
}

fn text_of(value: &JsValue) -> Result<String, JsValue> {
    value.as_string().ok_or_else(|| failure("the input must be a string"))
}

/// Through JSON, so that a misspelt option is refused.
fn options_of<T: DeserializeOwned + Default>(value: &JsValue) -> Result<T, JsValue> {
    if value.is_undefined() || value.is_null() {
        return Ok(T::default());
    }
    let text = JSON::stringify(value)?.as_string().unwrap_or_default();
    serde_json::from_str(&text)
        .and_then(serde_json::from_value)
        .map_err(|error| failure(format!("bad options: {error}")))
}

fn language_of(tag: Option<String>) -> Result<Language, JsValue> {
    let known = || Language::tags().collect::<Vec<_>>().join(", ");
    let refusal = || failure(format!("bad options: the languages are {}", known()));
    tag.map_or_else(|| Ok(Language::default()), |tag| Language::named(&tag).ok_or_else(refusal))
}

/// Says when this many seconds have passed.
fn clock(seconds: Option<f64>) -> Result<Option<Interrupt>, JsValue> {
    let limit = seconds.map(std::time::Duration::try_from_secs_f64).transpose();
    let limit = limit.map_err(|_| failure("timeLimit must be 0 or more seconds"))?;
    let start = Date::now() as u128;
    Ok(limit.map(|limit| Rc::new(move || Date::now() as u128 >= start + limit.as_millis()) as Interrupt))
}

/// Of numbers and names.
fn priority_list<Step: NumberedStep>(words: Option<Vec<serde_json::Value>>) -> Result<Vec<Step>, JsValue> {
    let step = |word: &serde_json::Value| Step::named(word.to_string().trim_matches('"')).map_err(failure);
    words.map_or(Ok(Step::USUAL.to_vec()), |words| words.iter().map(step).collect())
}

fn plain(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct VerifyOptions {
    time_limit: Option<f64>,
}

fn verifier(options: &JsValue) -> Result<Verifier<'static>, JsValue> {
    // `puzzles.map(verify)` passes an index.
    let options: VerifyOptions = if options.is_object() { options_of(options)? } else { VerifyOptions::default() };
    Ok(Verifier { deadline: clock(options.time_limit)?, ..Verifier::default() })
}

/// Counts the solutions of a puzzle or an equation list.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn verify(
    #[wasm_bindgen(unchecked_param_type = "string")] puzzle: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "VerifyOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let text = text_of(puzzle)?;
    plain(&verifier(options)?.verify(&text, read_any_puzzle(&text).map_err(bad_input)?))
}

/// The same for each line, as a puzzle of its own.
#[wasm_bindgen(js_name = verifyEach, unchecked_return_type = "LineVerdict[]")]
pub fn verify_each(
    #[wasm_bindgen(unchecked_param_type = "string")] puzzles: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "VerifyOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let text = text_of(puzzles)?;
    let lines = read_each_line(&text).map_err(bad_input)?;
    let mut verifier = verifier(options)?;
    plain(&lines.map(|line| verifier.verify_line(line)).collect::<Vec<_>>())
}

/// Says how hard a puzzle is. Throws unless it has exactly one solution.
#[wasm_bindgen(unchecked_return_type = "Grade")]
pub fn grade(#[wasm_bindgen(unchecked_param_type = "string")] puzzle: &JsValue) -> Result<JsValue, JsValue> {
    let Warned { value, warnings } = read_cryptarithm_with_warnings(&text_of(puzzle)?).map_err(bad_input)?;
    plain(&Warned { value: deduce::grade(&value).map_err(failure)?, warnings })
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct ExplainOptions {
    language: Option<String>,
}

/// Solves a puzzle step by step. Throws unless it has exactly one solution.
#[wasm_bindgen(unchecked_return_type = "Explanation")]
pub fn explain(
    #[wasm_bindgen(unchecked_param_type = "string")] puzzle: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ExplainOptions | number")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    // In `puzzles.map(explain)` the second argument is an index.
    let ExplainOptions { language } = if options.is_object() { options_of(options)? } else { Default::default() };
    let Warned { value, warnings } = read_cryptarithm_with_warnings(&text_of(puzzle)?).map_err(bad_input)?;
    let steps = deduce::explain_in(&value, &language_of(language)?).map_err(failure)?;
    plain(&Warned { value: Explanation { steps }, warnings })
}

#[derive(Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct SolveOptions {
    strategy: Option<Strategy>,
    steps: Option<Vec<serde_json::Value>>,
    distinguish: Vec<String>,
    max_terms: Option<usize>,
    max_memory: Option<u32>,
    time_limit: Option<f64>,
    allow_zero: bool,
    whole: bool,
    seed: Option<u64>,
}

/// Finds families of rational solutions of an operator grid or a polynomial system.
#[wasm_bindgen(unchecked_return_type = "SolveReport")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "string")] problem: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let options: SolveOptions = options_of(options)?;
    let zero_cells = if options.allow_zero { ZeroCells::Allowed } else { ZeroCells::Forbidden };
    let text = text_of(problem)?;
    let Warned { value: problem, mut warnings } = read_problem_with_warnings(&text).map_err(bad_input)?;
    if options.whole || options.seed.is_some() {
        if options != (SolveOptions { whole: true, seed: options.seed, ..SolveOptions::default() }) {
            return Err(failure("bad options: whole goes with seed alone, and seed with whole"));
        }
        let found = super::whole::solve_whole(problem, options.seed.unwrap_or(0)).map_err(failure)?;
        warnings.extend(found.shortfall);
        return plain(&Warned { value: found.report, warnings });
    }
    let mut system = super::system_of(problem, zero_cells);
    let mut steps: Vec<Step> = priority_list(options.steps)?;
    for expression in &options.distinguish {
        system.distinctions.push(read_polynomial(expression, &system.names).map_err(bad_input)?);
    }
    if !system.distinctions.is_empty() && !steps.contains(&Step::Distinguish) {
        steps.insert(0, Step::Distinguish);
    }
    let limits = clock(options.time_limit)?.map_or_else(Limits::default, Limits::until);
    let limits = limits.with_terms(options.max_terms.unwrap_or(Limits::TERMS));
    let limits = limits.with_megabytes(options.max_memory.unwrap_or(Limits::MEGABYTES));
    let report = super::solve(&system, options.strategy.unwrap_or(Strategy::General), &steps, &limits);
    if report.conclusion == Conclusion::NoRationalSolution {
        warnings.extend(super::clash_in(&text, Notation::Lenient));
    }
    plain(&Warned { value: report, warnings })
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct GenerateOptions {
    form: Option<Form>,
    size: Option<usize>,
    diagonals: Option<Diagonals>,
    nonlinear: Option<usize>,
    grid: Option<String>,
    numbers: Option<NumberKind>,
    signs: Option<Signs>,
    max_digits: Option<u32>,
    level: Option<Level>,
    strategy: Option<Strategy>,
    allow_dull: bool,
    key: Option<String>,
    symbols: Symbols,
    starter: bool,
    seed: Option<u64>,
}

impl GenerateOptions {
    fn request(&self) -> Result<Warned<Request>, JsValue> {
        let usual = Request::default();
        let read = self.grid.as_deref().map(read_grid_with_warnings).transpose().map_err(bad_input)?;
        let (grid, warnings) = read.map_or((None, Vec::new()), |read| (Some(read.value), read.warnings));
        let value = Request {
            grid,
            form: self.form.unwrap_or(usual.form),
            size: self.size,
            diagonals: self.diagonals,
            nonlinear: self.nonlinear,
            numbers: self.numbers.unwrap_or(usual.numbers),
            signs: self.signs,
            max_digits: self.max_digits,
            level: self.level,
            allow_dull: self.allow_dull,
            strategy: self.strategy.unwrap_or(usual.strategy),
            key: self.key.clone(),
            symbols: self.symbols,
            starter: self.starter,
        };
        Ok(Warned { value, warnings })
    }

    fn seed(&self) -> u64 {
        self.seed.unwrap_or_else(|| js_sys::Math::random().to_bits() % Random::FRESH_SEEDS)
    }
}

/// Makes a puzzle that is proven unique. Throws, saying what to relax, if the request cannot be met.
#[wasm_bindgen(unchecked_return_type = "Made")]
pub fn generate(
    #[wasm_bindgen(unchecked_optional_param_type = "GenerateOptions")] options: &JsValue,
) -> Result<JsValue, JsValue> {
    let options: GenerateOptions = options_of(options)?;
    let Warned { value: request, warnings } = options.request()?;
    plain(&Warned { value: crate::generate::generate(&request, options.seed()).map_err(failure)?, warnings })
}

/// For a grid that gives no puzzle: one with as few of its operators changed as a search finds.
#[wasm_bindgen(unchecked_return_type = "Made")]
pub fn mend(#[wasm_bindgen(unchecked_param_type = "GenerateOptions")] options: &JsValue) -> Result<JsValue, JsValue> {
    let options: GenerateOptions = options_of(options)?;
    let Warned { value: request, warnings } = options.request()?;
    plain(&Warned { value: crate::generate::mend(&request, options.seed()).map_err(failure)?, warnings })
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct DocumentOptions {
    answers: bool,
    site: Option<String>,
    language: Option<String>,
    title: Option<String>,
    per_page: Option<PerPage>,
    worked: bool,
    qr: bool,
    no_hints: bool,
}

/// One document of all the puzzles in one text or in several.
#[wasm_bindgen(js_name = exportPuzzles)]
pub fn export_puzzles(
    #[wasm_bindgen(unchecked_param_type = "string | string[]")] puzzles: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Format")] format: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ExportOptions")] options: &JsValue,
) -> Result<String, JsValue> {
    let texts = puzzles.dyn_ref::<js_sys::Array>().map_or_else(|| vec![puzzles.clone()], js_sys::Array::to_vec);
    let (mut puzzles, mut first_set) = (Vec::new(), None);
    for text in &texts {
        let text = text_of(text)?;
        let Warned { value, warnings } = read_any_puzzles(&text).map_err(bad_input)?;
        // A document has no field for them.
        warnings.iter().for_each(|warning| warn(&format!("calcrostic: {warning}")));
        puzzles.extend(value);
        first_set = first_set.or(read_set(&text).map_err(bad_input)?);
    }
    let format = options_of::<Option<Format>>(format)?.ok_or_else(|| failure("the format is missing"))?;
    let DocumentOptions { answers, site, language, title, per_page, worked, qr, no_hints } = options_of(options)?;
    let options = ExportOptions {
        site: site.unwrap_or_else(|| LOCAL_SITE.to_owned()),
        language: language_of(language)?,
        hides_hints: no_hints || first_set.as_ref().is_some_and(|set| !set.allows_hints),
        title: title.or(first_set.map(|set| set.title)).unwrap_or_default(),
        per_page,
        with_answers: answers,
        with_steps: worked,
        with_codes: qr,
        with_rules: false,
    };
    super::export_with(puzzles, format, &options).map_err(failure)
}
