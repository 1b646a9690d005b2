//! A share link as a QR code.

use qrcode::{Color, EcLevel, QrCode};
use serde::{Deserialize, Serialize};

/// The light margin that readers need, in modules.
const MARGIN: usize = 4;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct QrPicture {
    /// In modules, with the margin.
    pub side: usize,
    /// The dark modules as an SVG path.
    pub path: String,
}

impl QrPicture {
    /// `None` if the link is too long.
    pub(super) fn new(link: &str) -> Option<Self> {
        let code = QrCode::with_error_correction_level(link, EcLevel::L).ok()?;
        let width = code.width();
        let dark = code.to_colors().into_iter().enumerate().filter(|(_, colour)| *colour == Color::Dark);
        let squares = dark.map(|(index, _)| format!("M{} {}h1v1h-1z", index % width + MARGIN, index / width + MARGIN));
        Some(Self { side: width + 2 * MARGIN, path: squares.collect() })
    }
}
