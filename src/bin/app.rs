//! The page, and its web workers.

fn main() {
    calcrostic::ui::start();
}
