//! The name that a teacher would give to a finding, which often comes from where one looks.

use super::finding::Finding;
use crate::deduce::clues::{Clues, Origin, View};
use crate::deduce::technique::Technique;

pub fn name_of(clues: &Clues, finding: &Finding) -> Technique {
    use Technique::{FewOpenLetters, ProductSize, SizesAndSigns, ZeroAndOne};
    let is_general = matches!(finding.technique, FewOpenLetters | SizesAndSigns | ProductSize | ZeroAndOne);
    let Some(view) = finding.uses.first().filter(|_| is_general).map(|used| &used.view) else {
        return finding.technique;
    };
    let is_product = clues.lines[view.line].columns.as_ref().is_some_and(|columns| columns.addends.len() == 1);
    match &view.origin {
        Origin::Column { place: 0, .. } if is_product && view.is_ending => Technique::LastDigits,
        Origin::Line(_) if finding.technique != FewOpenLetters => finding.technique,
        _ => technique_of(view).unwrap_or(FewOpenLetters),
    }
}

/// What it is called to arrive at this view, if that has a name.
pub fn technique_of(view: &View) -> Option<Technique> {
    match &view.origin {
        Origin::Combined { .. } | Origin::Substituted(_) => Some(Technique::TwoLines),
        Origin::Column { .. } => Some(Technique::Carries),
        Origin::Ending(_) => Some(Technique::LastDigits),
        Origin::Line(tidied) => {
            let cancels = tidied.as_ref().is_some_and(|tidied| !tidied.cancelled.is_empty()) || view.hides_cancelling();
            cancels.then_some(Technique::Cancelling)
        }
    }
}
