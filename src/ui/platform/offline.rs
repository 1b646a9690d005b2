//! Installs the service worker, and offers a new release once that is complete on the device.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{EventTarget, ServiceWorkerContainer, ServiceWorkerRegistration};

use super::browser::{document, window};
use super::notices::{Offer, offer};
use super::{leaving, loader};
use crate::ui::state::language::say;

/// Watches for releases until it is dropped.
pub struct Updates {
    container: ServiceWorkerContainer,
    listeners: RefCell<Vec<EventListener>>,
}

impl Updates {
    /// `None` where there are no service workers.
    pub fn watch() -> Option<Rc<Self>> {
        // Reading the property throws where storage is blocked, and it is missing over plain HTTP.
        let container = js_sys::Reflect::get(&window().navigator(), &"serviceWorker".into()).ok();
        let container: ServiceWorkerContainer = container.filter(JsValue::is_object)?.unchecked_into();
        let mut had_controller = container.controller().is_some();
        // Every tab follows an update, since the files of its own release are gone.
        let follow = EventListener::new(&container, "controllerchange", move |_| {
            if std::mem::replace(&mut had_controller, true) {
                reload_unless_unsaved();
            }
        });
        let updates = Rc::new(Self { container: container.clone(), listeners: RefCell::new(vec![follow]) });
        spawn_local(register(container, Rc::downgrade(&updates)));
        Some(updates)
    }

    fn on(self: &Rc<Self>, target: &EventTarget, name: &'static str, act: impl Fn(&Rc<Self>) + 'static) {
        let updates = Rc::downgrade(self);
        let listener = EventListener::new(target, name, move |_| {
            if let Some(updates) = updates.upgrade() {
                act(&updates);
            }
        });
        self.listeners.borrow_mut().push(listener);
    }

    fn follow(self: &Rc<Self>, registration: ServiceWorkerRegistration) {
        self.offer_update(&registration);
        self.offer_when_installed(&registration);
        let found = registration.clone();
        self.on(&registration, "updatefound", move |updates| updates.offer_when_installed(&found));
        // An installed app may stay open for weeks, so look for a release whenever it comes back into view.
        self.on(&document(), "visibilitychange", move |_| {
            if !document().hidden()
                && let Ok(update) = registration.update()
            {
                spawn_local(async {
                    JsFuture::from(update).await.ok();
                });
            }
        });
    }

    fn offer_when_installed(self: &Rc<Self>, registration: &ServiceWorkerRegistration) {
        if let Some(installing) = registration.installing() {
            let registration = registration.clone();
            self.on(&installing, "statechange", move |updates| updates.offer_update(&registration));
        }
    }

    fn offer_update(&self, registration: &ServiceWorkerRegistration) {
        if self.container.controller().is_none() || registration.waiting().is_none() {
            return;
        }
        let registration = registration.clone();
        offer(Offer::new(say!("release-ready"), say!("update"), move || {
            if let Some(waiting) = registration.waiting() {
                waiting.post_message(&"update".into()).ok();
            }
        }));
    }
}

async fn register(container: ServiceWorkerContainer, updates: Weak<Updates>) {
    // Installing fetches everything at once, which would slow down what the visitor is waiting for.
    loader::rest().await;
    if let Ok(registration) = JsFuture::from(container.register("sw.js")).await
        && let Ok(registration) = registration.dyn_into()
        && let Some(updates) = updates.upgrade()
    {
        updates.follow(registration);
    }
}

fn reload_unless_unsaved() {
    if !leaving::reload_if_safe() {
        offer(Offer::new(say!("release-unsaved"), say!("reload"), || {
            window().location().reload().ok();
        }));
    }
}
