//! A puzzle's link, as a QR code and as text.

use yew::prelude::*;

use super::controls::message;
use crate::engine::job::{Job, Reply};
use crate::puzzle::AnyPuzzle;
use crate::ui::platform::browser::site;
use crate::ui::platform::workers::use_reply;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub puzzle: AnyPuzzle,
}

#[component]
pub fn QrCode(Props { puzzle }: &Props) -> Html {
    let reply = use_reply(puzzle.clone(), |puzzle| Job::QrCode { puzzle: puzzle.clone(), site: site() });
    let (link, picture) = match reply {
        Some(Reply::QrCode { link, picture }) => (link, picture),
        Some(Reply::Failed(cause)) => return message(Some(&cause)),
        _ => return Html::default(),
    };
    html! {
        <>
            if let Some(picture) = picture {
                <svg
                    class="code"
                    viewBox={format!("0 0 {0} {0}", picture.side)}
                    role="img"
                    aria-label="QR code of the link"
                    shape-rendering="crispEdges"
                >
                    <path d={format!("M0 0h{0}v{0}H0z", picture.side)} fill="#fff" />
                    <path d={picture.path} fill="#000" />
                </svg>
            } else {
                <p class="callout">{ "This puzzle’s numbers are too long for a QR code. The link works." }</p>
            }
            <input type="text" class="link" readonly=true aria-label="Link" value={link} />
        </>
    }
}
