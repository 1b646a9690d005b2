//! The browser's side of things: workers, storage, files, and the hooks that connect them to a state.

pub mod browser;
pub mod clipboard;
pub mod documents;
pub mod field;
pub mod hooks;
pub mod language;
pub mod leaving;
pub mod loader;
pub mod notices;
pub mod offline;
pub mod persistence;
pub mod pictures;
pub mod print;
pub mod storage;
pub mod store;
pub mod workers;
