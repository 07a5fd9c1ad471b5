//! The real window under Xvfb, with real key and mouse input from xdotool.
#![cfg(target_os = "linux")]

mod common;

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

/// Stops its process when the test ends, however it ends.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The limit is there only so that a failure ends.
fn wait_until(what: &str, mut is_done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_done() {
        assert!(start.elapsed() < Duration::from_secs(120), "never happened: {what}");
        std::thread::sleep(Duration::from_millis(100));
    }
}

#[test]
fn keys_and_the_mouse_edit_a_scene_which_survives_closing() {
    let mut server = Command::new("Xvfb");
    server
        .args(["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"])
        .stdout(Stdio::piped());
    let mut server = Running(server.spawn().expect("Xvfb; scripts/test installs it"));
    let display =
        format!(":{}", BufReader::new(server.0.stdout.take().unwrap()).lines().next().unwrap().unwrap());
    let xdotool = |arguments: &str| {
        let output =
            Command::new("xdotool").env("DISPLAY", &display).args(arguments.split(' ')).output().unwrap();
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    };

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("scene.toml"), common::printed(folder.path(), "scene")).unwrap();
    let mut app =
        Running(common::clipspace(folder.path(), "scene.toml").env("DISPLAY", &display).spawn().unwrap());
    let find = || xdotool("search --onlyvisible --name scene.toml");
    wait_until("the first frame", || !find().is_empty());
    let window = find();
    let is_unsaved = || xdotool(&format!("getwindowname {window}")).contains("not saved");
    let saved = || {
        wait_until("a change", is_unsaved);
        xdotool("key ctrl+s");
        wait_until("the save", || !is_unsaved());
        toml::from_str::<toml::Value>(&std::fs::read_to_string(folder.path().join("scene.toml")).unwrap())
            .unwrap()
    };

    xdotool(&format!("windowfocus --sync {window} key p"));
    assert_eq!(saved()["camera"]["projection"]["kind"].as_str(), Some("orthographic"));

    // The window shrinks to nothing, is hidden and comes back. Then a drag in the image orbits.
    xdotool(&format!(
        "windowsize {window} 1 1 sleep 0.5 windowunmap --sync {window} windowmap --sync {window}"
    ));
    xdotool(&format!("windowsize --sync {window} 1280 720 windowfocus --sync {window} sleep 1"));
    xdotool("mousemove 1000 150 mousedown 1");
    wait_until("the drag", || {
        xdotool("mousemove_relative 8 0 sleep 0.3");
        is_unsaved()
    });
    xdotool("mouseup 1");
    assert!(saved()["camera"]["view"]["eye"][0].as_float().unwrap() < 2.0);

    xdotool("key p");
    wait_until("a change", is_unsaved);
    xdotool("key ctrl+q");
    wait_until("the end", || app.0.try_wait().unwrap().is_some());
    assert!(app.0.wait().unwrap().success());
    let kept = folder.path().join("clipspace").read_dir().unwrap().next().unwrap().unwrap().path();
    assert!(std::fs::read_to_string(kept).unwrap().contains("kind = \"perspective\""));
}
