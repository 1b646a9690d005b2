//! The site's module for differential equations. It runs in web workers, and only their page loads it.

use calcrostic::differential::job::answer_text;
use calcrostic::engine::job::{Job, Reply};

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    calcrostic::engine::worker::serve(|job, _, _| match job {
        Job::Differential(request) => answer_text(&request).map_or_else(Reply::Failed, Reply::Differential),
        _ => Reply::Failed("This is work for another module.".to_owned()),
    });
}
