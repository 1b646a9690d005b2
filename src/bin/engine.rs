//! The site's module for web workers.

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn main() {
    calcrostic::engine::worker::serve(calcrostic::engine::job::run);
}
