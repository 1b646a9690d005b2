//! The jobs that write documents.

use serde::{Deserialize, Serialize};

use super::job::{Context, Failure, Job};
use super::tutoring::unexplained;
use crate::engine::{ExportError, export_with};
use crate::format::{ExportOptions, Format, QrPicture};
use crate::puzzle::AnyPuzzle;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub puzzles: Vec<AnyPuzzle>,
    pub format: Format,
    pub options: ExportOptions,
}

impl Job for Document {
    type Reply = String;

    fn run(self, _: &mut Context<'_>) -> Result<String, Failure> {
        let text = export_with(self.puzzles, self.format, &self.options).map_err(|error| match error {
            ExportError::NoAnswer(missing) => {
                Failure(unexplained("failure-no-answer", missing.cause).0.with("number", missing.number))
            }
            ExportError::SetSize(_) | ExportError::TooLong => {
                Failure::verbatim(format!("Nothing was written, as {error}."))
            }
        })?;
        let is_link = matches!(self.format, Format::Link | Format::SetLink);
        Ok(if is_link { text.trim_end().to_owned() } else { text })
    }
}

/// For a document that is one link.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QrCode(pub Document);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CodedLink {
    pub link: String,
    /// `None` if the link is too long for one.
    pub picture: Option<QrPicture>,
}

impl Job for QrCode {
    type Reply = CodedLink;

    fn run(self, context: &mut Context<'_>) -> Result<CodedLink, Failure> {
        let link = self.0.run(context)?;
        Ok(CodedLink { picture: QrPicture::new(&link), link })
    }
}
