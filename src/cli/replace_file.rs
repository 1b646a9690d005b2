//! Writing a file so that it holds either all that it held before or all that is new.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{Error, ErrorKind, Read, Result, Write};
use std::path::{Path, PathBuf};

use crate::format::{MAX_FILE_BYTES, decode};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// A kind of file that the program writes. It only ever replaces a file of the same kind, or an empty one.
pub(super) struct FileKind {
    /// Such as "a saved run".
    pub name: &'static str,
    pub matches: fn(&str) -> bool,
}

impl FileKind {
    /// Refuses a path that holds something else.
    pub fn check(&self, path: &Path) -> Result<()> {
        // Where there is nothing to look at, there is nothing to lose, and writing names the fault.
        let Ok(metadata) = fs::metadata(path) else { return Ok(()) };
        if is_stream(&metadata) || (metadata.is_file() && self.is_in(path)?) {
            return Ok(());
        }
        Err(Error::other(format!("it exists and is not {}; choose another name, or remove it first", self.name)))
    }

    pub fn write(&self, path: &Path, text: &str) -> Result<()> {
        self.check(path)?;
        if fs::metadata(path).is_ok_and(|metadata| is_stream(&metadata)) {
            return fs::write(path, text);
        }
        replace(&behind_links(path), text)
    }

    fn is_in(&self, path: &Path) -> Result<bool> {
        let mut bytes = Vec::new();
        File::open(path)?.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes.is_empty() || decode(&bytes).is_ok_and(|text| (self.matches)(&text)))
    }
}

/// A pipe, a terminal or `/dev/null` keeps nothing, and must not be replaced by a file.
#[cfg(unix)]
fn is_stream(metadata: &Metadata) -> bool {
    use std::os::unix::fs::FileTypeExt;
    metadata.file_type().is_fifo() || metadata.file_type().is_char_device()
}

#[cfg(not(unix))]
fn is_stream(metadata: &Metadata) -> bool {
    !metadata.is_file() && !metadata.is_dir()
}

/// The file that a symbolic link leads to, which need not exist yet. Renaming onto the link would replace the link.
fn behind_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    path
}

/// Writes a new file in the same folder, and renames it once it is whole.
fn replace(path: &Path, text: &str) -> Result<()> {
    // Renaming would get past a write protection, which opening the file does not.
    let permissions = match OpenOptions::new().write(true).open(path) {
        Ok(old) => Some(old.metadata()?.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let folder = path.parent().unwrap_or(Path::new(""));
    // The crate's own files are private to their owner; this one gets the usual permissions.
    let mut new = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(permissions) = permissions {
        new.as_file().set_permissions(permissions)?;
    }
    new.as_file_mut().write_all(text.as_bytes())?;
    new.as_file().sync_all()?;
    new.persist(path)?;
    Ok(())
}
