//! Running, stepping and going back.

use yew::prelude::*;

use super::WorkbenchStore;
use super::settings::titled;
use crate::engine::EventKind;
use crate::format::Move;
use crate::solver::{Conclusion, Step};
use crate::ui::components::controls::{button, menu, primary, text_field};
use crate::ui::components::text::{aside, block};
use crate::ui::components::{PlaybackBar, memo};
use crate::ui::platform::browser::focus;
use crate::ui::platform::field::use_field;
use crate::ui::state::words::counted;
use crate::ui::state::workbench::Action;

/// The page lists no more equations than this.
const MOST_PLACES: usize = 200;

pub(super) fn playback(workbench: &WorkbenchStore) -> Html {
    let log = &workbench.run().log;
    let can_run = workbench.active.is_none() && log.open().next().is_some();
    html! {
        <PlaybackBar
            at={workbench.focus().map_or(0, |index| index + 1)}
            count={log.events.len()}
            on_seek={workbench.on(|step: usize| Action::Select(step.saturating_sub(1)))}
            on_end={workbench.sends(Action::FollowLatest)}
            on_cancel={workbench.active.as_ref().map(|_| workbench.sends(Action::Cancel))}
        >
            if can_run {
                { primary("Run", workbench.sends(Action::Run(u32::MAX as usize))) }
                { button("One step", workbench.sends(Action::Run(1))) }
            }
        </PlaybackBar>
    }
}

pub(super) fn summary(workbench: &WorkbenchStore) -> Option<Html> {
    let run = workbench.run();
    if workbench.active.is_some() || (run.log.events.len() <= 1 && workbench.pause.is_none() && !run.is_exhaustive()) {
        return None;
    }
    let open = run.log.open().count();
    let unfinished = run.log.events.iter().filter(|event| matches!(event.kind, EventKind::Unfinished { .. })).count();
    let found = counted(super::families::count(workbench), "family", "families");
    let (tone, verdict) = match run.conclusion() {
        Conclusion::Found if run.is_exhaustive() => ("good", format!("{found}, and no other rational solution.")),
        Conclusion::Found => ("good", format!("{found}. There may be more solutions.")),
        Conclusion::NoRationalSolution => {
            ("bad", "No rational solution: every case ends in a contradiction.".to_owned())
        }
        Conclusion::NoneFound if open > 0 => ("", "No family yet.".to_owned()),
        Conclusion::NoneFound => {
            ("bad", "None found. There may be solutions that a step lost or an unfinished case holds.".to_owned())
        }
    };
    let tally = |count, one, many| if count == 0 { String::new() } else { format!(" {}.", counted(count, one, many)) };
    let rest = tally(open, "case open", "cases open") + &tally(unfinished, "case unfinished", "cases unfinished");
    let (headline, rest) = match &workbench.pause {
        Some(pause) => (pause.clone(), format!(" {verdict}{rest}")),
        None => (verdict, rest),
    };
    // Until they are written out, their section is too short to scroll to.
    let show = super::families::are_written(workbench)
        .then(|| button("See the families", Callback::from(|_| focus(".families"))));
    Some(html! {
        <p class={classes!("callout", "summary", workbench.pause.is_none().then_some(tone))}>
            <span><b>{ headline }</b>{ rest }</span>
            { show.unwrap_or_default() }
        </p>
    })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub workbench: WorkbenchStore,
}

#[component]
pub fn ByHand(Props { workbench }: &Props) -> Html {
    let (expression, set_expression) = use_field("expression".to_owned(), String::new);
    let Some(base) = workbench.base().filter(|_| workbench.active.is_none()) else { return Html::default() };
    let log = &workbench.run().log;
    let has_sequel = log.node(&log.events[base].case).is_some_and(|node| node.events.last() != Some(&base));
    let make = |step: Step| Move::new(String::new(), Some(step.number()));
    let steps: Vec<Step> = Step::ALL
        .iter()
        .copied()
        .filter(|step| !matches!(step, Step::Stop | Step::Distinguish | Step::NewUnknown | Step::OwnEquation))
        .collect();
    let choices = steps.clone();
    let on_step = workbench.on(move |index: usize| Action::Make(make(choices[index])));
    let set_aside = Move::giving_up(String::new(), "you set it aside".to_owned());
    let mut first = vec![
        memo((), move || menu("Take a step here", steps.iter().copied().map(titled).collect(), on_step.clone())),
        button("Set the case aside", workbench.sends(Action::Make(set_aside))),
    ];
    first.extend(has_sequel.then(|| button("Go back to here", workbench.sends(Action::GoBack))));

    let distinction = Move { expression: Some(expression.clone()), ..make(Step::Distinguish) };
    let naming = Move { expression: Some(expression.clone()), ..make(Step::NewUnknown) };
    let equation = Move { expression: Some(expression.clone()), ..make(Step::OwnEquation) };
    let places = (1..=log.events[base].size.equations.min(MOST_PLACES)).map(|number| format!("in place of ({number})"));
    let places = std::iter::once("beside the others".to_owned()).chain(places).collect();
    let on_place = workbench
        .on(move |place: usize| Action::Make(Move { equation: (place > 0).then_some(place), ..equation.clone() }));
    let onsubmit = workbench.on(move |event: SubmitEvent| {
        event.prevent_default();
        Action::Make(distinction.clone())
    });
    html! {
        <section aria-label="By hand">
            { block("fields", first) }
            <form class="fields" {onsubmit}>
                { text_field("An expression of your own", &expression, set_expression) }
                <button type="submit">{ "Cases = 0 and ≠ 0" }</button>
                { button("Make it an unknown", workbench.sends(Action::Make(naming))) }
                { menu("Use it as an equation", places, on_place) }
            </form>
            if has_sequel {
                { aside("A step here replaces what followed in this case. Undo brings that back.") }
            }
        </section>
    }
}
