//! How large a column's sum can be decides what it carries.

use super::finding::{Brief, Method, Reading, Report, Scene};
use super::sizes::name_of_end;
use crate::deduce::clues::{End, Extreme, Knowledge, View, between};
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub static METHOD: Method = Method { technique: Technique::Carries, level: Level::Easy, find, argue };

/// The carry is a tenth of the sum less its last digit. So it is most for the largest sum and the lowest digit.
struct Bound {
    sum: Extreme,
    digit: i64,
    carry: i64,
}

fn bound(view: &View, end: End, knowledge: &Knowledge) -> Option<Bound> {
    let balance = view.balance.as_ref()?;
    let (sum, digit) = (balance.left.extreme(end, knowledge), balance.right.extreme(end.opposite(), knowledge).value);
    let rounding = if end == End::Least { 9 } else { 0 };
    Some(Bound { sum, digit, carry: (sum.value - digit + rounding).div_euclid(10) })
}

const ENDS: [End; 2] = [End::Least, End::Most];

fn find(scene: &mut Scene) {
    for view in scene.views {
        let Some(carry) = view.carry_out else { continue };
        for (focus, end) in ENDS.into_iter().enumerate() {
            let Some(bound) = bound(view, end, scene.knowledge) else { continue };
            let allowed = if end == End::Least { between(bound.carry, 15) } else { between(0, bound.carry) };
            let length = view.balance.as_ref().map_or(0, |balance| balance.left.length());
            let effort = 6 + length + if bound.carry == bound.sum.value / 10 { 0 } else { 8 };
            let report = Report { focus, ..Report::new(scene.knowledge.within(carry, allowed), effort) };
            scene.report(&[(view, Reading::Balance)], report);
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let (view, end) = (brief.view(), ENDS[brief.finding.focus]);
    let sentence = bound(view, end, brief.before).zip(view.balance.as_ref()).map(|(bound, balance)| {
        let message = match balance.right.vars() {
            _ if bound.carry == bound.sum.value / 10 => "column-bound",
            0 => "column-bound-short-of",
            _ => "column-bound-against",
        };
        Sentence::new(message)
            .with("missed", bound.sum.value / 10 * 10 + bound.digit)
            .with("result", brief.notation.side(&balance.right))
            .with("end", name_of_end(end))
            .with("calculation", brief.notation.calculation(&balance.left, &bound.sum.values))
            .with("digit", bound.digit)
    });
    Vec::from_iter(sentence)
}
