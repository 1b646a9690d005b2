//! The web worker.

fn main() {
    calcrostic::ui::worker::serve();
}
