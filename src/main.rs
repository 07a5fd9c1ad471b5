//! The `clipspace` program.

fn main() -> std::process::ExitCode {
    clipspace::run()
}
