//! The controls for the rules of a puzzle without a board.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{button, checkbox, select, typed};
use crate::format::restated;
use crate::puzzle::{BASES, Cryptarithm};
use crate::ui::platform::hooks::once;
use crate::ui::state::words::sentence;

/// What can be said of a value, each with the statement for it.
const KINDS: [(&str, &str); 9] = [
    ("is asked for", "ask: {}"),
    ("is as large as possible", "largest: {}"),
    ("is as small as possible", "smallest: {}"),
    ("is prime", "prime({})"),
    ("is a square", "square({})"),
    ("is a cube", "cube({})"),
    ("is even", "even({})"),
    ("is odd", "odd({})"),
    ("is true, as in B = 5 or AB mod 4 = 1", "{}"),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub list: Rc<Cryptarithm>,
    pub on_change: Callback<Cryptarithm>,
}

/// The start of the lines that this statement takes the place of.
fn replaced_by(statement: &str) -> &[&'static str] {
    const BY_NAME: [&[&str]; 5] =
        [&["base:"], &["digits:"], &["leading-zeros:"], &["largest:", "smallest:"], &["ask:"]];
    BY_NAME.into_iter().find(|names| names.iter().any(|name| statement.starts_with(name))).unwrap_or_default()
}

#[component]
pub fn RuleControls(Props { list, on_change }: &Props) -> Html {
    let (value, kind, refusal) = (use_state(String::new), use_state(|| KINDS[0].1), use_state(|| None::<String>));
    // Takes a statement to drop and one to add. Says whether the puzzle could be changed so.
    let change = {
        let (list, on_change, refusal) = (list.clone(), on_change.clone(), refusal.setter());
        Callback::from(move |(dropped, added): (String, String)| {
            let is_dropped = |line: &str| {
                line == dropped || line == added || replaced_by(&added).iter().any(|name| line.starts_with(name))
            };
            let changed = restated(&list, is_dropped, &added);
            refusal.set(changed.as_ref().err().map(|error| sentence(&error.cause)));
            changed.map(|changed| on_change.emit(changed)).is_ok()
        })
    };
    let state = |statement: String| (String::new(), statement);
    let (rules, sent) = (list.rules(), change.clone());
    let send = Callback::from(move |statements| _ = sent.emit(statements));
    let last = rules.numerals.base - 1;
    let digits = rules.digits.clone().unwrap_or(0..=last);
    let mut ranges = vec![0..=last, 1..=last, digits.clone()];
    ranges.truncate(if ranges[..2].contains(&digits) { 2 } else { 3 });
    let ranges = ranges.into_iter().map(|range| (range.clone(), format!("{} to {}", range.start(), range.end())));
    let on_digits = send.reform(move |digits: std::ops::RangeInclusive<u8>| {
        state(format!("digits: {}-{}", digits.start(), digits.end()))
    });
    // The digits of the old base mean nothing in the new one, but for leaving out 0.
    let old_digits =
        rules.digits.as_ref().map(|digits| (format!("digits: {}-{}", digits.start(), digits.end()), *digits.start()));
    let on_base = send.reform(move |base: u8| match &old_digits {
        Some((line, low)) => (line.clone(), format!("base: {base}; digits: {low}-{}", base - 1)),
        None => state(format!("base: {base}")),
    });
    let on_zeros =
        send.reform(move |is_allowed| state(format!("leading-zeros: {}", if is_allowed { "yes" } else { "no" })));

    let of_values = list
        .rule_lines()
        .into_iter()
        .filter(|line| ["ask:", "largest:", "smallest:"].iter().any(|name| line.starts_with(name)));
    let added = of_values.chain(list.told().into_iter().map(|index| list.written(index))).map(|line| {
        let dropped = line.clone();
        button(&format!("Remove {line}"), once(send.reform(move |_| (dropped.clone(), String::new()))))
    });
    let (statement, clear, type_in, pick) =
        (kind.replace("{}", value.trim()), value.setter(), value.setter(), kind.setter());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if change.emit(state(statement.clone())) {
            clear.set(String::new());
        }
    };
    html! {
        <details class="rule-controls">
            <summary>{ "Rules" }</summary>
            <div class="fields">
                { select("Base", BASES.map(|base| (base, base.to_string())).collect(), &rules.numerals.base, on_base) }
                { select("Digits of letters", ranges.collect(), &digits, on_digits) }
                { checkbox("A number may start with 0", rules.numerals.allows_leading_zeros, on_zeros) }
            </div>
            <form class="fields" {onsubmit}>
                <label class="field">
                    <span>{ "Word or calculation" }</span>
                    <input type="text" maxlength="200" autocomplete="off" autocapitalize="off" value={(*value).clone()} oninput={move |event| type_in.set(typed(&event))} />
                </label>
                { select("Its rule", KINDS.iter().map(|&(label, kind)| (kind, label.to_owned())).collect(), &*kind, Callback::from(move |kind| pick.set(kind))) }
                <button type="submit" disabled={value.trim().is_empty()}>{ "Add the rule" }</button>
            </form>
            <div role="alert">{ refusal.as_ref().map(|text| html! { <p class="callout bad">{ text }</p> }) }</div>
            <div class="row">{ for added }</div>
        </details>
    }
}
