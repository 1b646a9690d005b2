//! The browser studio. `state` holds the reducers and knows no DOM; the rest draws and connects.

#[cfg(feature = "web")]
mod app;
#[cfg(feature = "web")]
mod components;
#[cfg(feature = "web")]
mod pages;
#[cfg(feature = "web")]
mod platform;
#[cfg(any(feature = "web", test))]
pub mod state;
#[cfg(feature = "worker")]
pub mod worker;

#[cfg(feature = "web")]
pub use app::start;
