//! The ways to take puzzles away. The engine writes the documents, when they are asked for.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::controls::{button, checkbox, select};
use super::qr_code::QrCode;
use crate::engine::job::{Job, Reply};
use crate::format::{Format, file_stem};
use crate::puzzle::AnyPuzzle;
use crate::ui::platform::browser::{download, site};
use crate::ui::platform::clipboard::copy;
use crate::ui::platform::notices::notify;
use crate::ui::platform::pictures::download_png;
use crate::ui::platform::print::print;
use crate::ui::platform::workers::ask;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Document(Format),
    Png,
}

/// The menu. Links have a button of their own.
fn kinds() -> Vec<(Kind, String)> {
    let mut kinds = Vec::new();
    for &format in Format::ALL.iter().filter(|&&format| format != Format::Link) {
        kinds.push((Kind::Document(format), format.title().to_owned()));
        if format == Format::Svg {
            kinds.push((Kind::Png, "PNG picture".to_owned()));
        }
    }
    kinds
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzles: Rc<[AnyPuzzle]>,
    /// Whether an answer key can be asked for.
    pub offers_answers: bool,
}

#[derive(Clone)]
struct Contents {
    puzzles: Rc<[AnyPuzzle]>,
    with_answers: bool,
}

impl Contents {
    /// `None` after a failure, which the user is told of.
    async fn write(self, format: Format) -> Option<String> {
        let Self { puzzles, with_answers } = self;
        match ask(Job::Export { puzzles: puzzles.to_vec(), format, with_answers, site: site() }).await? {
            Reply::Exported(links) if format == Format::Link => Some(links.trim_end().to_owned()),
            Reply::Exported(text) => Some(text),
            Reply::Failed(message) => {
                notify(message);
                None
            }
            _ => None,
        }
    }

    async fn download(self, kind: Kind) {
        let stem = match &self.puzzles[..] {
            [only] => file_stem(only.title()),
            _ => file_stem(""),
        };
        let format = if let Kind::Document(format) = kind { format } else { Format::Svg };
        let Some(text) = self.write(format).await else { return };
        match kind {
            Kind::Document(_) => download(&format!("{stem}.{}", format.extension()), format.media_type(), &text),
            Kind::Png => download_png(format!("{stem}.png"), &text),
        }
    }

    async fn print(self) {
        if let Some(page) = self.write(Format::Html).await {
            print(&page);
        }
    }

    fn on_click(&self, act: impl Fn(Self) + 'static) -> Callback<MouseEvent> {
        let contents = self.clone();
        Callback::from(move |_| act(contents.clone()))
    }
}

#[component]
pub fn Export(props: &Props) -> Html {
    let chosen = use_state(|| Kind::Document(Format::Text));
    let with_answers = use_state(|| false);
    let shows_code = use_state(|| false);
    let kind = *chosen;
    let contents = Contents { puzzles: props.puzzles.clone(), with_answers: *with_answers && props.offers_answers };
    let copying = |format| contents.on_click(move |contents| copy(contents.write(format)));
    let only = if let [only] = &props.puzzles[..] { Some(only) } else { None };
    let is_code_shown = *shows_code;
    html! {
        <div class="export">
            <div class="fields">
                { select("Format", kinds(), &kind, Callback::from(move |kind| chosen.set(kind))) }
                if let Kind::Document(format) = kind {
                    { button("Copy", copying(format)) }
                }
                { button("Download", contents.on_click(move |contents| spawn_local(contents.download(kind)))) }
            </div>
            if props.offers_answers {
                { checkbox("With the answer key", *with_answers, Callback::from(move |is_on| with_answers.set(is_on))) }
            }
            <div class="row">
                { button("Print", contents.on_click(|contents| spawn_local(contents.print()))) }
                { button(if only.is_some() { "Copy a link" } else { "Copy links" }, copying(Format::Link)) }
                if only.is_some() {
                    <button
                        type="button"
                        aria-expanded={is_code_shown.to_string()}
                        onclick={move |_| shows_code.set(!is_code_shown)}
                    >
                        { "QR code" }
                    </button>
                }
            </div>
            if let Some(puzzle) = only.filter(|_| is_code_shown) {
                <QrCode puzzle={puzzle.clone()} />
            }
        </div>
    }
}
