//! Installs the service worker, and offers a new release once that is complete on the device.

use gloo_events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ServiceWorkerContainer, ServiceWorkerRegistration};

use super::browser::{document, window};
use super::notices::{Notice, notify};
use super::storage;

pub fn install() {
    // Reading the property throws where storage is blocked, and it is missing over plain HTTP.
    let container =
        js_sys::Reflect::get(&window().navigator(), &"serviceWorker".into()).ok().filter(JsValue::is_object);
    let Some(container) = container.map(JsCast::unchecked_into::<ServiceWorkerContainer>) else { return };
    let mut had_controller = container.controller().is_some();
    // Every tab follows an update, so that none runs an old page on new files.
    EventListener::new(&container, "controllerchange", move |_| {
        if std::mem::replace(&mut had_controller, true) {
            reload_unless_unsaved();
        }
    })
    .forget();
    spawn_local(async move {
        if let Ok(registration) = JsFuture::from(container.register("sw.js")).await
            && let Ok(registration) = registration.dyn_into()
        {
            watch(&container, &registration);
        }
    });
}

fn reload_unless_unsaved() {
    let reload = || drop(window().location().reload());
    match storage::fault() {
        None => reload(),
        Some(_) => notify(
            Notice::lasting("The new release is installed. Download a backup of your unsaved work, then reload.")
                .with_action("Reload", reload),
        ),
    }
}

fn watch(container: &ServiceWorkerContainer, registration: &ServiceWorkerRegistration) {
    let offer = {
        let (container, registration) = (container.clone(), registration.clone());
        move || {
            const TEXT: &str = "A new release is ready. Your work will be kept.";
            let is_news =
                container.controller().is_some() && super::notices::shown().iter().all(|notice| notice.text != TEXT);
            if registration.waiting().is_some() && is_news {
                let registration = registration.clone();
                notify(Notice::lasting(TEXT).with_action("Update", move || {
                    drop(registration.waiting().map(|waiting| waiting.post_message(&"update".into())))
                }));
            }
        }
    };
    let follow_installing = {
        let (registration, offer) = (registration.clone(), offer.clone());
        move || {
            if let Some(installing) = registration.installing() {
                let offer = offer.clone();
                EventListener::new(&installing, "statechange", move |_| offer()).forget();
            }
        }
    };
    offer();
    follow_installing();
    EventListener::new(registration, "updatefound", move |_| follow_installing()).forget();

    // An installed app may stay open for weeks, so look for a release whenever it comes back into view.
    let registration = registration.clone();
    EventListener::new(&document(), "visibilitychange", move |_| {
        if let Some(update) = (!document().hidden()).then(|| registration.update().ok()).flatten() {
            spawn_local(async move { drop(JsFuture::from(update).await) });
        }
    })
    .forget();
}
