//! What the complete search has shown.

use yew::prelude::*;

use super::icon::Icon;
use super::numeral::LetterStyle;
use super::puzzle::puzzle_view;
use crate::deduce::Grade;
use crate::deduce::inoue::Invariant;
use crate::puzzle::{AnyPuzzle, Solution, legible};
use crate::ui::state::examination::Examination;
use crate::ui::state::language::{said, say};
use crate::ui::state::words::{WITHOUT_UNREAD_TEXT, capitalised, counted, signed};

pub fn verdict(examination: &Examination) -> Html {
    verdict_on_text(examination, false)
}

pub fn verdict_on_text(Examination { verdict, grade }: &Examination, has_unread_text: bool) -> Html {
    let content = match verdict {
        None => {
            html! {
                <>
                    <h2><span class="spinner" />{ "Not proven yet" }</h2>
                    <p>{ "The search through all digits has not finished." }</p>
                </>
            }
        }
        Some(verdict) if !verdict.is_decided() => html! {
            <>
                <h2 class="bad">{ Icon::Close.view() }{ "Not decided" }</h2>
                <p>{ "The search was cut short, as these numbers take too long. The command line can be given more time." }</p>
            </>
        },
        Some(verdict) => {
            let (class, icon, title, count) = match verdict.count {
                0 => ("bad", Icon::Close, "No solution", "no choice of digits meets".to_owned()),
                1 => ("good", Icon::Tick, "Unique", "exactly one choice of digits meets".to_owned()),
                count => (
                    "bad",
                    Icon::Close,
                    "Not unique",
                    format!(
                        "{}{} of digits meet",
                        if verdict.complete { "" } else { "at least " },
                        counted(count as usize, "choice", "choices")
                    ),
                ),
            };
            let conditions = counted(verdict.conditions, "condition", "conditions");
            let search = if verdict.complete { "A complete search" } else { "A search" };
            html! {
                <>
                    if let Some(grade) = grade {
                        <small class="effort">{ format!("effort {}", grade.effort) }</small>
                        <p class="level">{ capitalised(grade.level.name()) }</p>
                    }
                    <h2 {class}>{ icon.view() }{ title }</h2>
                    <p>{ format!("{search} on this device has proven that {count} the {conditions}.") }</p>
                    if let Some(value) = verdict.asked.as_ref().map(signed) {
                        <p>{ format!("The value asked for is {value}{}.", if verdict.count > 1 { " in each" } else { "" }) }</p>
                    }
                    if has_unread_text {
                        <p class="callout doubt">{ WITHOUT_UNREAD_TEXT }</p>
                    }
                </>
            }
        }
    };
    html! { <div class="verdict" role="status">{ content }</div> }
}

/// Small print, folded away.
pub fn measures(grade: &Grade) -> Html {
    let inoue =
        grade.inoue.map(|Invariant(nodes, leaves, depth)| format!("Inoue invariant ({nodes}, {leaves}, {depth})"));
    let basic = grade.basic_rank.map(|rank| format!("basic rank {rank}"));
    let strategy = grade.strategy_rank.zip(grade.strategy_rounds).map(|(s, t)| format!("(s, t)-rank ({s}, {t})"));
    let measures = [inoue, basic, strategy].into_iter().flatten().collect::<Vec<_>>().join(" · ");
    html! {
        if !measures.is_empty() {
            <details class="aside"><summary>{ "Measures for researchers" }</summary>{ measures }</details>
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzle: AnyPuzzle,
    pub solutions: Vec<Solution>,
}

/// One solution, or several side by side with their differences marked.
#[component]
pub fn Solutions(Props { puzzle, solutions }: &Props) -> Html {
    let differs = |letter: &char| solutions.iter().any(|solution| solution.get(letter) != solutions[0].get(letter));
    let marked: Vec<char> = puzzle.letters().into_iter().filter(differs).collect();
    let titles = if solutions.len() == 1 {
        vec![say!("the-solution")]
    } else {
        vec!["One solution".to_owned(), "A second solution".to_owned()]
    };
    let figures = solutions.iter().zip(titles).map(|(solution, title)| {
        let digits = solution.iter().map(|(letter, digit)| {
            html! {
                <span class={marked.contains(letter).then_some("marked")}>
                    <var>{ legible(&puzzle.spelling(*letter).to_string()) }</var>
                    { format!(" = {digit}") }
                </span>
            }
        });
        let style = LetterStyle { digits: Some(solution), marked: &marked, ..LetterStyle::default() };
        html! {
            <figure>
                <figcaption><b>{ &title }</b><span class="digits">{ for digits }</span></figcaption>
                if let Some(sentence) = puzzle.key_sentence(solution).filter(|_| solutions.len() == 1) {
                    <p class="key-word">{ said(&sentence) }</p>
                }
                { puzzle_view(puzzle, style, "small", &title) }
            </figure>
        }
    });
    html! { <div class="solutions">{ for figures }</div> }
}
