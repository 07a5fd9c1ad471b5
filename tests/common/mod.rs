use std::path::Path;
use std::process::Command;

/// The program, with no display, working in `folder` and keeping its data there.
pub fn clipspace(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_clipspace"));
    command.args(arguments.split_whitespace()).current_dir(folder);
    command
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .env("XDG_RUNTIME_DIR", folder)
        .env("XDG_DATA_HOME", folder);
    command
}

/// What a command that must succeed prints.
pub fn printed(folder: &Path, arguments: &str) -> String {
    let output = clipspace(folder, arguments).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
