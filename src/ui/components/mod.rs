//! Pieces that several pages draw.

mod board;
mod board_row;
pub mod cell;
mod conditions;
pub mod controls;
pub mod event;
mod export;
mod formula;
mod icon;
mod memo;
mod notices;
pub mod numeral;
mod playback_bar;
mod qr_code;
pub mod request;
mod roving;
mod table;
pub mod text;
mod tree;
mod verdict;
mod walkthrough;

pub use board::{BoardView, Stroke, Tone};
pub use conditions::{Conditions, Mark};
pub use event::event_card;
pub use export::Export;
pub use formula::{Formula, unknown};
pub use icon::Icon;
pub use memo::memo;
pub use notices::Notices;
pub use playback_bar::PlaybackBar;
pub use roving::{Roving, use_roving};
pub use table::table;
pub use tree::{Pickable, PickedCase, tree};
pub use verdict::{Solutions, verdict};
pub use walkthrough::{Walkthrough, chain};
