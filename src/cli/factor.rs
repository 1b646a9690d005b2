//! `factor`.

use std::path::Path;

use itertools::Itertools;

use super::io::{Failure, Output, Reader, read};
use crate::engine::{FactorReport, factor};

pub(super) fn run(file: &Path, output: Output) -> Result<(), Failure> {
    for report in read(file, factor)? {
        let report = report.map_err(Failure::negative)?;
        // The report’s JSON has its warnings already.
        output.warn(&report.warnings);
        if output.print_next(&report, || as_product(&report))? == Reader::Left {
            break;
        }
    }
    Ok(())
}

fn as_product(report: &FactorReport) -> String {
    let content = (report.content != "1" || report.factors.is_empty()).then(|| report.content.clone());
    let factors = report.factors.iter().map(|(factor, power)| {
        let base = if factor.contains(' ') { format!("({factor})") } else { factor.clone() };
        if *power == 1 { base } else { format!("{base}^{power}") }
    });
    content.into_iter().chain(factors).join(" * ")
}
