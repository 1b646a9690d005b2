//! Asks the browser never to clear the library by itself, and offers a backup where it may.

use std::cell::Cell;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::StorageManager;

use super::browser::{download, route, window};
use super::notices::{Offer, offer, withdraw};
use super::storage::{self, with_library};

const REMINDER: &str = "This browser may clear your library by itself. A backup keeps it safe.";

/// It is missing over plain HTTP.
fn manager() -> Option<StorageManager> {
    Some(window().navigator().storage()).filter(|manager| JsValue::is_object(manager))
}

async fn is_true(answer: Option<js_sys::Promise>) -> bool {
    let Some(answer) = answer else { return false };
    JsFuture::from(answer).await.is_ok_and(|answer| answer.is_truthy())
}

pub async fn is_granted() -> bool {
    is_true(manager().and_then(|manager| manager.persisted().ok())).await
}

/// Firefox puts the question to the user. Other browsers decide by how much the site is used.
pub async fn request() -> bool {
    is_true(manager().and_then(|manager| manager.persist().ok())).await
}

/// For when the user has stored something. So nobody is asked who has only looked.
pub(super) fn request_once() {
    thread_local! {
        static HAS_ASKED: Cell<bool> = const { Cell::new(false) };
    }
    let activation = js_sys::Reflect::get(&window().navigator(), &"userActivation".into());
    let has_acted = activation.and_then(|activation| js_sys::Reflect::get(&activation, &"hasBeenActive".into()));
    if has_acted.map_or(true, |has_acted| has_acted.is_truthy()) && !HAS_ASKED.replace(true) {
        spawn_local(async { _ = request().await });
    }
}

pub fn download_backup() {
    download("calcrostic-backup.json", "application/json", &with_library(|library| library.backup()));
    with_library(|library| library.note_backup_considered());
    withdraw_backup_offer();
}

pub fn withdraw_backup_offer() {
    withdraw(REMINDER);
}

pub fn offer_backup_if_due() {
    spawn_local(async {
        // While nothing can be stored, a graver warning shows.
        // The visitor may have gone on to a student's page while the browser was asked.
        if is_granted().await || storage::fault().is_some() || route().is_for_students() {
            withdraw_backup_offer();
        } else if with_library(|library| library.is_backup_due()) {
            let on_answer = (|()| with_library(|library| library.note_backup_considered())).into();
            offer(Offer { on_answer, ..Offer::new(REMINDER.to_owned(), "Back up".to_owned(), download_backup) });
        }
    });
}
