//! The page.

fn main() {
    calcrostic::ui::start();
}
