//! Every language has every message, and the code asks for no other.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_bundle::FluentResource;

use super::TRANSLATIONS;
use super::catalogue::ENGLISH_MESSAGES;
use crate::deduce::{LESSONS, Level};
use crate::format::Format;

/// Each message's name, with the names of its values.
fn messages(file: &str) -> BTreeMap<&str, BTreeSet<&str>> {
    let mut messages = BTreeMap::new();
    let mut name = "";
    for line in file.lines().filter(|line| !line.starts_with('#')) {
        if line.starts_with(|c: char| c.is_ascii_lowercase()) {
            name = line.split(' ').next().unwrap();
            assert!(messages.insert(name, BTreeSet::new()).is_none(), "{name} is there twice");
        }
        let values = line.split('$').skip(1).map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap());
        messages.entry(name).and_modify(|known: &mut BTreeSet<_>| known.extend(values));
    }
    messages
}

/// All the code below this folder.
fn code(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| if path.is_dir() { code(&path) } else { fs::read_to_string(path).unwrap_or_default() }).collect()
}

#[test]
fn every_language_has_every_message_with_its_values() {
    // These only choose between variants, which a language may not need.
    let optional = BTreeSet::from(["count", "kind"]);
    let english = messages(ENGLISH_MESSAGES);
    assert!(TRANSLATIONS.len() >= 3);
    for (tag, file) in TRANSLATIONS.iter().chain(&[("en", ENGLISH_MESSAGES)]) {
        assert_eq!(FluentResource::try_new(file.to_string()).err().map(|failure| failure.1), None, "{tag}");
        let own = messages(file);
        let [wanted, given] = [&english, &own].map(|messages| messages.keys().copied().collect::<BTreeSet<_>>());
        assert_eq!(&wanted ^ &given, BTreeSet::new(), "{tag} lacks these, or English does");
        for (name, values) in &own {
            assert!(values.is_subset(&english[name]), "{tag}: {name} asks for a value that it is not given");
            assert!((&english[name] - values).is_subset(&optional), "{tag}: {name} leaves a value out");
        }
    }
}

#[test]
fn the_code_asks_for_just_the_messages_that_there_are() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let code =
        code(&root.join("src")) + &code(&root.join("www")) + &fs::read_to_string(root.join("index.html")).unwrap();
    let english = messages(ENGLISH_MESSAGES);

    let named = |stem: &str, names: Vec<String>| names.into_iter().map(|name| format!("{stem}-{name}")).collect();
    let lessons = || LESSONS.iter().map(|technique| technique.name().to_owned()).collect();
    let composed: Vec<Vec<String>> = vec![
        named("lesson", lessons()),
        named("example", lessons()),
        named("level", Level::EACH.iter().map(ToString::to_string).collect()),
        named("format", Format::documents().map(|format| format.name().to_owned()).collect()),
        named("month", (1..=12).map(|month| month.to_string()).collect()),
        named("weekday", (0..7).map(|day| day.to_string()).collect()),
    ];
    let composed: BTreeSet<&str> = composed.iter().flatten().map(String::as_str).collect();
    let calls = ["say!(", "Sentence::new(", ".plain("].into_iter().flat_map(|call| code.split(call).skip(1));
    let literal = calls.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next());
    let is_name = |text: &&str| text.starts_with(|c: char| c.is_ascii_lowercase());
    for name in literal.filter(is_name).chain(composed.iter().copied()) {
        assert!(english.contains_key(name), "there is no message {name}");
    }
    let is_used = |name: &str| {
        let stem = name.strip_prefix("technique-").or(name.strip_prefix("picture-")).or(name.strip_suffix("-title"));
        composed.contains(name) || [Some(name), stem].iter().flatten().any(|text| code.contains(&format!("\"{text}\"")))
    };
    let unused: Vec<_> = english.keys().filter(|name| !is_used(name) && **name != "language-name").collect();
    assert_eq!(unused, [&""; 0]);
}
