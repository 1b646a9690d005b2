//! The ways to take puzzles away.

use std::rc::Rc;

use qrcode::{Color, EcLevel, QrCode};
use yew::prelude::*;

use super::controls::{button, checkbox, select};
use crate::deduce::Level;
use crate::format::{Entry, Format, export, export_graded, file_stem};
use crate::ui::platform::browser::{copy, download, site};
use crate::ui::platform::pictures::{download_png, print};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Document(Format),
    Png,
}

/// With its name, extension and media type.
const KINDS: [(Kind, &str, &str, &str); 6] = [
    (Kind::Document(Format::Text), "Text", "txt", "text/plain"),
    (Kind::Document(Format::Json), "JSON", "json", "application/json"),
    (Kind::Document(Format::Svg), "SVG picture", "svg", "image/svg+xml"),
    (Kind::Png, "PNG picture", "png", "image/png"),
    (Kind::Document(Format::Latex), "LaTeX", "tex", "application/x-tex"),
    (Kind::Document(Format::Html), "Worksheet (HTML)", "html", "text/html"),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Each with its solution, if that is proven to be the only one.
    pub puzzles: Rc<[Entry]>,
    /// Theirs, if they are known.
    #[prop_or_default]
    pub levels: Vec<Level>,
}

#[component]
pub fn Export(Props { puzzles, levels }: &Props) -> Html {
    let (choice, with_answers, shows_code) = (use_state(|| 0), use_state(|| false), use_state(|| false));
    let (kind, _, extension, media_type) = KINDS[*choice];
    let has_answers = puzzles.iter().all(|entry| entry.1.is_some());
    let name = format!("{}.{extension}", file_stem(if let [only] = &puzzles[..] { &only.0.title } else { "" }));
    // Documents are written only when they are asked for.
    let with_document = |format: Format, deliver: Box<dyn Fn(String)>| {
        let (puzzles, with_answers) = (puzzles.clone(), *with_answers);
        let levels: Vec<&str> = levels.iter().map(|level| level.name()).collect();
        Callback::from(move |_| {
            let entries: Vec<Entry> = puzzles
                .iter()
                .map(|(puzzle, solution)| (puzzle.clone(), solution.clone().filter(|_| with_answers)))
                .collect();
            deliver(export_graded(&entries, &levels, format, &site()));
        })
    };
    let (on_copy, on_download) = match kind {
        Kind::Document(format) => (
            Some(with_document(format, Box::new(copy))),
            with_document(format, Box::new(move |text| download(&name, media_type, &text))),
        ),
        Kind::Png => (None, with_document(Format::Svg, Box::new(move |svg| download_png(name.clone(), &svg)))),
    };
    let (set_choice, set_answers, set_code, is_code_shown) =
        (choice.setter(), with_answers.setter(), shows_code.setter(), *shows_code);
    let options = KINDS.iter().enumerate().map(|(index, kind)| (index, kind.1.to_owned())).collect();
    html! {
        <div class="export">
            <div class="fields">
                { select("Format", options, &*choice, Callback::from(move |index| set_choice.set(index))) }
                { on_copy.map(|on_copy| button("Copy", on_copy)).unwrap_or_default() }
                { button("Download", on_download) }
            </div>
            if has_answers { { checkbox("With the answer key", *with_answers, Callback::from(move |is_on| set_answers.set(is_on))) } }
            <div class="row">
                { button("Print", with_document(Format::Html, Box::new(|page| print(&page)))) }
                { button(if puzzles.len() == 1 { "Copy a link" } else { "Copy links" }, with_document(Format::Link, Box::new(|links| copy(links.trim_end().to_owned())))) }
                if puzzles.len() == 1 {
                    <button type="button" aria-expanded={is_code_shown.to_string()} onclick={move |_| set_code.set(!is_code_shown)}>{ "QR code" }</button>
                }
            </div>
            if is_code_shown { { code(export(puzzles, Format::Link, &site()).trim_end()) } }
        </div>
    }
}

fn code(link: &str) -> Html {
    const QUIET: usize = 4;
    let picture = QrCode::with_error_correction_level(link, EcLevel::L).ok().map(|code| {
        let (width, side) = (code.width(), code.width() + 2 * QUIET);
        let dark = code.to_colors().into_iter().enumerate().filter(|module| module.1 == Color::Dark);
        let path: String = dark.map(|(index, _)| format!("M{} {}h1v1h-1z", index % width + QUIET, index / width + QUIET)).collect();
        html! {
            <svg class="code" viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
                <path d={format!("M0 0h{side}v{side}H0z")} fill="#fff" /><path d={path} fill="#000" />
            </svg>
        }
    });
    html! {
        <>
            { picture.unwrap_or_else(|| html! { <p class="callout">{ "This puzzle’s numbers are too long for a QR code. The link works." }</p> }) }
            <input type="text" class="link" readonly=true aria-label="Link" value={link.to_owned()} />
        </>
    }
}
