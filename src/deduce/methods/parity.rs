//! One line shows whether two letters add up to an even number. In another line, that settles a third.

use itertools::Itertools;

use super::divisibility::multiples;
use super::finding::{Brief, Method, Reading, Report, Scene};
use crate::deduce::clues::{EVEN, LETTERS, Vars, View, members};
use crate::deduce::notation::Notation;
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub static METHOD: Method = Method { technique: Technique::Parity, level: Level::Hard, find, argue };

/// The variables with odd coefficients, and the parity of their sum. `None` if a product has one.
fn odd_part(view: &View) -> Option<(Vars, i64)> {
    let equation =
        view.equation.as_ref().filter(|_| view.depth() == 0 && (view.is_ending || view.gathered.is_some()))?;
    let mut odd = equation.terms.iter().filter(|term| term.1 % 2 != 0);
    let vars = odd.try_fold(0, |vars, term| Some(vars | 1 << term.0.single()?))?;
    Some((vars, equation.constant.rem_euclid(2)))
}

/// 0 if the view shows that its two letters with odd coefficients add up to an even number, and else 1.
pub fn of_pair(view: &View) -> i64 {
    odd_part(view).map_or(0, |part| part.1)
}

pub fn reason(view: &View, notation: Notation) -> Option<Sentence> {
    let (letters, parity) = odd_part(view)?;
    Some(Sentence::new("parity-of-the-rest").with("letters", notation.names(letters)).with("parity", parity))
}

fn find(scene: &mut Scene) {
    let parts = scene.views.iter().filter_map(|view| Some((view, odd_part(view)?))).collect_vec();
    for &(helper, (pair, pair_parity)) in parts.iter().filter(|(_, part)| part.0 & !LETTERS == 0) {
        let Some((first, second)) = members(pair).collect_tuple() else { continue };
        for &(main, (vars, parity)) in parts.iter().filter(|(_, part)| part.0 & pair == pair) {
            let Ok(third) = members(vars & !pair).exactly_one() else { continue };
            let after = scene.knowledge.within(third, if parity == pair_parity { EVEN } else { !EVEN });
            let uses = [(main, Reading::tidiest(main)), (helper, Reading::Parity(first, second))];
            scene.report(&uses, Report { focus: third, ..Report::new(after, 16) });
        }
    }
}

fn argue(brief: &Brief) -> Vec<Sentence> {
    let follows = Sentence::new("parity-follows").with("parity", of_pair(&brief.finding.uses[1].view));
    let odd = odd_part(brief.view()).map_or(0, |part| part.0);
    let rest =
        (brief.view().vars != odd).then(|| Sentence::new("even-terms").with("multiples", multiples(brief, odd, 2)));
    [follows].into_iter().chain(rest).collect()
}
