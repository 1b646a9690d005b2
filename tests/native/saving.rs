//! `solve --save` destroys nothing.

#![cfg(all(feature = "cli", unix))]

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

use tempfile::tempdir;

use crate::cli::{Outcome, calcrostic};

const RUN: &str = include_str!("../fixtures/run-v1.json");

fn save(input: &Path, run: &Path) -> Outcome {
    calcrostic(&["solve", input.to_str().unwrap(), "--save", run.to_str().unwrap()], "x = 77")
}

fn save_new_run(run: &Path) -> Outcome {
    save(Path::new("-"), run)
}

fn holds_new_run(path: &Path) -> bool {
    fs::read_to_string(path).unwrap().contains(r#""problem":"x = 77""#)
}

#[test]
fn the_input_is_not_replaced_under_any_name() {
    let folder = tempdir().unwrap();
    let [system, soft, hard] = ["s.sys", "soft", "hard"].map(|name| folder.path().join(name));
    fs::write(&system, "x = 1").unwrap();
    symlink("s.sys", &soft).unwrap();
    fs::hard_link(&system, &hard).unwrap();
    for name in [&system, &soft, &hard] {
        let outcome = save(&system, name);
        assert!(outcome.status == 2 && outcome.stderr.contains("is not a run"), "{}", outcome.stderr);
        assert_eq!((outcome.stdout.as_str(), fs::read_to_string(name).unwrap().as_str()), ("", "x = 1"));
    }
}

#[test]
fn no_other_kind_of_file_is_replaced() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("run.json");
    let newer = RUN.replace("\"version\": 1", "\"version\": 999");
    let others =
        [include_str!("../fixtures/puzzle-v1.json"), include_str!("../fixtures/backup-run-v1.json"), &newer, "\0"];
    for other in others {
        fs::write(&path, other).unwrap();
        assert_eq!(save_new_run(&path).status, 2);
        assert_eq!(fs::read_to_string(&path).unwrap(), other);
    }
    assert_eq!(save_new_run(folder.path()).status, 2);
}

#[test]
fn a_run_or_an_empty_file_is_replaced_and_keeps_its_permissions() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("run.json");
    for before in [RUN, ""] {
        fs::write(&path, before).unwrap();
        fs::set_permissions(&path, Permissions::from_mode(0o640)).unwrap();
        assert!(save_new_run(&path).status == 0 && holds_new_run(&path));
        assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o640);
    }
    assert!(save(&path, &path).status == 0 && holds_new_run(&path));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_link_is_followed_to_a_new_file_with_the_usual_permissions() {
    let folder = tempdir().unwrap();
    let [link, run, usual] = ["link", "run.json", "usual"].map(|name| folder.path().join(name));
    symlink("run.json", &link).unwrap();
    assert!(save_new_run(&link).status == 0 && holds_new_run(&run) && link.is_symlink());
    fs::write(&usual, "").unwrap();
    assert_eq!(fs::metadata(run).unwrap().permissions(), fs::metadata(usual).unwrap().permissions());
}

#[test]
fn a_pipe_is_written_to() {
    let outcome = save_new_run(Path::new("/dev/fd/2"));
    assert!(outcome.status == 0 && outcome.stderr.contains("calcrostic-run"), "{}", outcome.stderr);
}

#[test]
fn a_failed_write_leaves_the_old_run_whole() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("run.json");
    fs::write(&path, RUN).unwrap();
    // A limit on the size of files stands in for a full disk.
    let script = r#"trap "" XFSZ; ulimit -f 1; exec "$0" solve run.json --save run.json"#;
    let mut command = Command::new("sh");
    let output = command.args(["-c", script, env!("CARGO_BIN_EXE_calcrostic")]).current_dir(&folder).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("cannot save the run"));
    assert!(!output.stdout.is_empty(), "the results are printed all the same");
    assert_eq!(fs::read_to_string(&path).unwrap(), RUN);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}
