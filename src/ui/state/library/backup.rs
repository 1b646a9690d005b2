//! The whole library as one file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Library, SETTINGS};

const FORMAT: &str = "calcrostic-backup";
const VERSION: u32 = 1;

/// Records are kept as their text, so that those which this release cannot read survive too.
#[derive(Serialize, Deserialize)]
struct Backup<Records> {
    format: String,
    version: u32,
    records: Records,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Restored {
    pub added: usize,
    pub already_there: usize,
}

impl Library {
    pub fn backup(&self) -> String {
        let records: BTreeMap<String, String> =
            self.keys().into_iter().filter_map(|key| Some((key.clone(), self.text(&key)?))).collect();
        serde_json::to_string_pretty(&Backup { format: FORMAT.to_owned(), version: VERSION, records })
            .expect("strings can be written")
    }

    /// Adds the file's records. One that differs from its namesake here is kept beside it.
    pub fn restore(&mut self, text: &str) -> Result<Restored, String> {
        let refusal = |error: serde_json::Error| format!("This is not a whole Calcrostic backup: {error}.");
        let Backup::<Option<serde::de::IgnoredAny>> { format, version, .. } =
            serde_json::from_str(text).map_err(refusal)?;
        if format != FORMAT {
            return Err("This file is not a Calcrostic backup.".to_owned());
        }
        if version != VERSION {
            return Err(format!(
                "This backup has version {version}, and this release reads version {VERSION}. Update the app, then try again."
            ));
        }
        let mut records = serde_json::from_str::<Backup<BTreeMap<String, String>>>(text).map_err(refusal)?.records;
        if let Some(settings) = records.remove(SETTINGS).filter(|_| self.text(SETTINGS).is_none()) {
            self.put_text(SETTINGS, settings);
        }
        let total = records.len();
        // Keys become part of an address.
        let tidy =
            |key: &str| key.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-').take(60).collect::<String>();
        let usable = |key: String| if key.is_empty() || key == SETTINGS { "restored".to_owned() } else { key };
        let added = records.into_iter().map(|(key, text)| usize::from(self.put_back(&usable(tidy(&key)), text))).sum();
        Ok(Restored { added, already_there: total - added })
    }
}
