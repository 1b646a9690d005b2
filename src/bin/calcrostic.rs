//! The command line.

fn main() -> std::process::ExitCode {
    calcrostic::cli::main()
}
