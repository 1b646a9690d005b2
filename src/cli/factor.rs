//! `factor`.

use std::path::Path;

use itertools::Itertools;

use super::io::{Failure, Output, read};
use crate::engine::{FactorReport, factor};

pub(super) fn run(file: &Path, output: Output) -> Result<(), Failure> {
    read(file, factor)?.try_for_each(|report| {
        let report = report.map_err(Failure::negative)?;
        output.print(&report, || as_product(&report))
    })
}

fn as_product(report: &FactorReport) -> String {
    let content = (report.content != "1" || report.factors.is_empty()).then(|| report.content.clone());
    let factors = report.factors.iter().map(|(factor, power)| {
        let base = if factor.contains(' ') { format!("({factor})") } else { factor.clone() };
        if *power == 1 { base } else { format!("{base}^{power}") }
    });
    content.into_iter().chain(factors).join(" * ")
}
