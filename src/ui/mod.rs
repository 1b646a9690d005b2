//! The browser studio. `state` holds the reducers and knows no DOM; the rest draws and connects.

#[cfg(feature = "web")]
mod app;
#[cfg(feature = "web")]
mod components;
#[cfg(feature = "web")]
mod pages;
#[cfg(feature = "web")]
mod platform;
pub mod state;
#[cfg(feature = "web")]
mod worker;

/// Page and workers are one module, so that what they share is downloaded and compiled once.
#[cfg(feature = "web")]
pub fn start() {
    use wasm_bindgen::JsCast;
    if js_sys::global().is_instance_of::<web_sys::Window>() { app::start() } else { worker::serve() }
}
