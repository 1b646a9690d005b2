//! The native tests, in one binary so that they link once.

mod algebra;
mod cli;
mod deduce;
mod diagnosis;
mod differential;
mod differential_cli;
mod differential_laws;
mod differential_reading;
mod differential_spellings;
mod each_step;
mod each_table;
mod editing;
mod export;
mod factor;
mod family_text;
mod generate;
mod groebner;
mod import;
mod imports;
mod languages;
mod layouts;
mod limits;
mod memory;
mod misuse;
mod modular;
mod notations;
mod oracle;
mod pipes;
mod quadratic;
mod rational_points;
mod reading;
mod rule_reading;
mod rules;
mod saving;
mod search;
mod sets;
mod solver;
mod solver_laws;
mod steering;
mod steps;
mod support;
mod tables;
mod whole;

/// Tests run in the order of their names; see scripts/run-wasm-tests.js.
#[cfg(target_arch = "wasm32")]
#[test]
fn zz_the_last_test_has_32_bit_sizes() {
    assert_eq!((usize::BITS, js_sys::Date::now()), (32, 0.0));
}
