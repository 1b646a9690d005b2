//! The pages.

mod batch;
mod library;
mod play;
mod shortcuts;
mod studio;

pub use batch::BatchPage;
pub use library::LibraryPage;
pub use play::PlayPage;
pub use studio::StudioPage;
