//! A link, as a QR code and as text.

use yew::prelude::*;

use super::controls::message;
use crate::engine::job::{Document, Job, Reply};
use crate::format::QrPicture;
use crate::ui::platform::workers::use_reply;
use crate::ui::state::language::say;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// A document that is one link.
    pub link: Document,
}

#[component]
pub fn QrCode(Props { link }: &Props) -> Html {
    match use_reply(link.clone(), |link| Job::QrCode(link.clone())) {
        Some(Reply::QrCode { link, picture }) => link_view(link, picture.as_ref()),
        Some(Reply::Failed(cause)) => message(Some(&cause)),
        _ => Html::default(),
    }
}

pub fn link_view(link: String, picture: Option<&QrPicture>) -> Html {
    html! {
        <>
            if let Some(picture) = picture {
                <svg
                    class="code"
                    viewBox={format!("0 0 {0} {0}", picture.side)}
                    role="img"
                    aria-label={say!("qr-code-of-link")}
                    shape-rendering="crispEdges"
                >
                    <path d={format!("M0 0h{0}v{0}H0z", picture.side)} fill="#fff" />
                    <path d={picture.path()} fill="#000" />
                </svg>
            } else {
                <p class="callout">{ say!("qr-too-long") }</p>
            }
            <input type="text" class="link" readonly=true aria-label={say!("link")} value={link} />
        </>
    }
}
