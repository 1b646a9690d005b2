//! The browser studio. `state` holds the reducers and knows no DOM; the rest draws and connects.

#[cfg(feature = "web")]
pub mod app;
#[cfg(feature = "web")]
mod components;
#[cfg(feature = "web")]
mod frame;
#[cfg(feature = "web")]
mod masthead;
#[cfg(feature = "web")]
mod pages;
#[cfg(feature = "web")]
mod platform;
#[cfg(feature = "web")]
pub mod player;
pub mod state;
