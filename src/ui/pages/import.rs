//! Opening a puzzle: paste it, choose or drop a file, or follow a link.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::format::is_of_unread_text;
use crate::puzzle::{AnyPuzzle, Givens, Puzzle, Solution};
use crate::ui::components::cell::{grid_cells, plain_cells};
use crate::ui::components::controls::{button, file_button, primary, select};
use crate::ui::components::numeral::LetterStyle;
use crate::ui::components::ratings::use_ratings;
use crate::ui::components::rules::RuleControls;
use crate::ui::components::{
    BoardView, Difficulty, Editor, Export, ProofWarning, Solutions, Stroke, Tone, make_set, measures, puzzle_view,
    verdict_on_text, warnings,
};
use crate::ui::platform::browser::{self, file_reader, fresh_seed};
use crate::ui::platform::hooks::{When, use_listener};
use crate::ui::platform::storage::with_library;
use crate::ui::platform::store::{Store, use_store};
use crate::ui::state::import::{Action, Import, Reading, is_board_of_digits};
use crate::ui::state::library::GradedPuzzle;
use crate::ui::state::play::Progress;
use crate::ui::state::route::Route;
use crate::ui::state::words::{advice_on, capitalised, counted, for_the_page, rating, sentence};

const EXAMPLE: &str = " ab × cd = ebaf\n  +    ÷      −\negf ×  h =  hdc\n  =    =      =\nejc ×  k =  bfj";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub link: Option<String>,
}

#[component]
pub fn ImportPage(props: &Props) -> Html {
    let link = props.link.as_ref().map(|link| format!("{}{link}", browser::site()));
    let import = use_store(|| with_library(|library| Import::open(link, library)));
    // Once the link is edited, a reload must come back to the text.
    use_effect_with(import.is_link, |&is_link| {
        if !is_link {
            browser::show_address(&Route::Open(None));
        }
    });
    use_effect_with(import.destination.clone(), |destination| {
        if let Some(route) = destination {
            browser::go(route);
        }
    });

    let on_read = import.on(|text: Result<String, String>| text.map_or_else(Action::Unreadable, Action::File));
    let on_file = file_reader(on_read);
    use_listener(browser::window().into(), "dragover", Callback::from(|event: Event| event.prevent_default()));
    use_listener(
        browser::window().into(),
        "drop",
        on_file.when(|event: Event| {
            let file = event.dyn_ref::<DragEvent>()?.data_transfer()?.files()?.get(0)?;
            event.prevent_default();
            Some(file)
        }),
    );
    let oninput =
        import.on(|event: InputEvent| Action::Text(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    let refusal = if let Reading::Refused(error) = &import.reading {
        Some(sentence(&for_the_page(&error.to_string())))
    } else {
        None
    };
    let doubts: Vec<_> = import.warnings.iter().chain(&import.diagnosis).map(|doubt| for_the_page(doubt)).collect();
    html! {
        <>
            <div class="heading">
                <div>
                    <h1>{ "Open a puzzle" }</h1>
                    <p class="aside">
                        { "A board, an operator grid, or a sum such as SEND + MORE = MONEY; as text, a table, JSON or \
                           a link. Paste it, or drop a file here." }
                    </p>
                </div>
                <div class="row">
                    if !import.earlier.is_empty() {
                        { button("Back to the earlier text", import.sends(Action::Undo)) }
                        { button("Forget earlier texts", import.sends(Action::ForgetEarlier)) }
                    }
                    { file_button("Choose a file", on_file) }
                </div>
            </div>
            <textarea
                class="source"
                aria-label="The puzzle as text"
                aria-invalid={refusal.is_some().to_string()}
                placeholder={EXAMPLE}
                spellcheck="false"
                autocapitalize="off"
                wrap="off"
                value={import.text.clone()}
                {oninput}
            />
            <div role="alert">
                { refusal.map(|text| html! { <p class="callout bad">{ text }</p> }).unwrap_or_default() }
                { import.message.as_ref().map(|text| html! { <p class="callout">{ text }</p> }).unwrap_or_default() }
            </div>
            { warnings(&doubts) }
            <div class="row">
                if import.is_separable {
                    { button("Take each line as a puzzle of its own", import.sends(Action::Separate)) }
                }
            </div>
            { result(&import) }
        </>
    }
}

fn result(import: &Store<Import>) -> Html {
    let (stage, panel) = match (&import.reading, &import.puzzle) {
        (Reading::Grid(grid), _) => (
            html! { <BoardView class="editor" label="Operators" board={grid_cells(grid)} /> },
            html! {
                <section>
                    <h2>{ "An operator grid" }</h2>
                    { primary("Open in the studio", import.sends(Action::Edit)) }
                </section>
            },
        ),
        (_, Some(any @ AnyPuzzle::Board(puzzle))) if is_board_of_digits(any) => board_of_digits(import, puzzle),
        (_, Some(puzzle)) => lettered(import, puzzle),
        _ => return Html::default(),
    };
    html! {
        <div class="columns opened">
            <section class="stage" aria-label="Board">{ stage }</section>
            <div class="panel">{ several(import).unwrap_or_default() }{ panel }</div>
        </div>
    }
}

fn several(import: &Store<Import>) -> Option<Html> {
    let puzzles: Rc<[AnyPuzzle]> = import.puzzles().into();
    let (title, hides_hints) =
        import.set.as_ref().map(|set| (set.title.clone(), !set.allows_hints)).unwrap_or_default();
    let all = puzzles.clone();
    let graded = move || all.iter().map(|puzzle| GradedPuzzle { puzzle: puzzle.clone(), level: None }).collect();
    (puzzles.len() > 1 || import.set.is_some()).then(|| {
        html! {
            <section aria-label="Puzzles in the file">
                <ProofWarning puzzles={&puzzles} />
                <div class="fields">
                    <PuzzleChoice {puzzles} shown={import.shown} on_change={import.on(Action::Show)} />
                    { button("Keep all in the library", import.sends(Action::KeepAll)) }
                    { make_set(title, hides_hints, graded) }
                    if import.set.is_some() {
                        { primary("Play the set", import.sends(Action::PlaySet)) }
                    }
                </div>
            </section>
        }
    })
}

#[derive(Properties, PartialEq)]
struct ChoiceProps {
    puzzles: Rc<[AnyPuzzle]>,
    shown: usize,
    on_change: Callback<usize>,
}

#[component]
fn PuzzleChoice(ChoiceProps { puzzles, shown, on_change }: &ChoiceProps) -> Html {
    let ratings = use_ratings(puzzles.to_vec()).unwrap_or_default();
    let option = |(index, puzzle): (usize, &AnyPuzzle)| {
        let mark = ratings.get(index).copied().flatten().map(|own| format!(" ({})", rating(own)));
        (index, format!("{} of {} {}{}", index + 1, puzzles.len(), puzzle.title(), mark.unwrap_or_default()))
    };
    select("Puzzle", puzzles.iter().enumerate().map(option).collect(), shown, on_change.clone())
}

fn board_of_digits(import: &Store<Import>, puzzle: &Puzzle) -> (Html, Html) {
    let progress = Progress::new(&puzzle.clone().into(), &Solution::new());
    let wrong: Vec<_> = progress.judged_lines().enumerate().filter(|(_, (_, truth))| truth.is_false()).collect();
    let strokes: Vec<_> = wrong.iter().map(|&(_, (line, _))| Stroke { line: line.clone(), tone: Tone::Bad }).collect();
    let items = wrong.iter().map(|&(index, (line, _))| {
        let verdict = progress.verdict(index);
        html! { <li><b>{ capitalised(&line.name()) }{ ". " }</b>{ verdict }</li> }
    });
    let lines_are = counted(progress.lines.len(), "line is", "lines are");
    let panel = html! {
        <section>
            <h2>{ "A board of digits" }</h2>
            <p role="status">{ format!("{} of {lines_are} true.", progress.lines.len() - wrong.len()) }</p>
            if wrong.is_empty() {
                { primary("Write it in letters", import.on(|_| Action::Letter(fresh_seed()))) }
            } else {
                <ul>{ for items }</ul>
            }
        </section>
    };
    (html! { <BoardView label="The board" board={plain_cells(puzzle.board())} {strokes} /> }, panel)
}

fn lettered(import: &Store<Import>, puzzle: &AnyPuzzle) -> (Html, Html) {
    let examination = &import.examination;
    let solutions = examination.verdict.as_ref().map_or(&[][..], |verdict| &verdict.solutions);
    let givens = import.givens.as_ref().map(|givens| {
        let givens = Givens { digits: puzzle.spelled(&givens.digits), ..*givens };
        html! {
            <>
                <p>{ advice_on(&givens, " = ", ", ") }</p>
                { primary("Give these digits", import.sends(Action::GiveDigits)) }
            </>
        }
    });
    let (design, on_edit) = (import.design().map(Rc::new), import.on(Action::Design));
    let edit = design.as_ref().and(puzzle.as_board());
    let edit = edit.map(|_| button("Edit in the studio", import.sends(Action::Edit)));
    let stage = html! {
        <>
            if !puzzle.title().is_empty() {
                <h2>{ puzzle.title() }<small>{ puzzle.author() }</small></h2>
            }
            if let Some(design) = &design {
                <Editor {design} on_edit={&on_edit} />
            } else {
                { puzzle_view(puzzle, LetterStyle::default(), "", "The puzzle") }
            }
            if let AnyPuzzle::List(list) = puzzle {
                <RuleControls list={Rc::from(list.equations.clone())} on_change={import.on(Action::Rules)} />
            }
            if solutions.len() > 1 {
                <Solutions puzzle={puzzle.clone()} solutions={solutions[..2].to_vec()} />
            }
        </>
    };
    let panel = html! {
        <>
            <section>
                { verdict_on_text(examination, import.warnings.iter().any(|warning| is_of_unread_text(warning))) }
                if let Some((design, level)) = design.zip(examination.level()) {
                    <Difficulty {design} {level} {on_edit} />
                }
                <div role="status">{ givens }</div>
                <div class="row">
                    if examination.is_unique() && !puzzle.letters().is_empty() {
                        { primary("Play it", import.sends(Action::Play)) }
                    }
                    { edit.unwrap_or_default() }
                    if import.is_edited() {
                        { button("Undo my changes", import.sends(Action::Revert)) }
                    }
                </div>
                { examination.grade.as_ref().map(measures) }
            </section>
            <section>
                <h2>{ "Take it away" }</h2>
                if !examination.is_unique() {
                    <p class="callout doubt">{ "This puzzle is not proven unique." }</p>
                }
                <Export on_export={import.sends(Action::Keep)} puzzles={Rc::from([puzzle.clone()])} offers_answers={examination.is_unique()} />
            </section>
        </>
    };
    (stage, panel)
}
