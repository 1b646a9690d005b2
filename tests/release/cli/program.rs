//! Runs the program as a script would.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

pub const SUCCESS: i32 = 0;
pub const NEGATIVE: i32 = 1;
pub const BAD_INPUT: i32 = 2;

/// Standard output, once the exit status is as expected. Arguments are separated by spaces.
#[track_caller]
pub fn text(arguments: &str, input: &str, status: i32) -> String {
    text_in(Path::new(env!("CARGO_MANIFEST_DIR")), &arguments.split_whitespace().collect::<Vec<_>>(), input, status)
}

/// The same, in this folder.
#[track_caller]
pub fn text_in(folder: &Path, arguments: &[&str], input: &str, status: i32) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_calcrostic"));
    command.current_dir(folder).args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A usage error ends the program before it reads.
    child.stdin.take().unwrap().write_all(input.as_bytes()).ok();
    let output = child.wait_with_output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(status), "{arguments:?}: {message}");
    if status == BAD_INPUT {
        assert!(output.stdout.is_empty() && !message.is_empty(), "{arguments:?} must print a message and no result");
    }
    String::from_utf8(output.stdout).unwrap()
}

/// What `--json` prints, a value to a line.
#[track_caller]
pub fn json_lines(arguments: &str, input: &str, status: i32) -> Vec<Value> {
    let printed = text(&format!("{arguments} --json"), input, status);
    printed.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[track_caller]
pub fn json(arguments: &str, input: &str, status: i32) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --json"), input, status)).unwrap()
}

pub fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("release").join(name);
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    folder
}
