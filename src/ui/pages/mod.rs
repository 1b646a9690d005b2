//! The pages.

mod batch;
mod import;
mod library;
mod play;
mod shortcuts;
mod studio;
mod workbench;

pub use batch::BatchPage;
pub use import::ImportPage;
pub use library::LibraryPage;
pub use play::PlayPage;
pub use studio::StudioPage;
pub use workbench::WorkbenchPage;
