//! The commands that have keys. One list drives the keys, the menus and the list under `?`.

use super::App;
use crate::course::link;
use crate::scene::Workspace;
use crate::ui::state::{BottomPane, Command, ControlGroup};
use crate::ui::widgets::{self, Dialog, Named};
use crate::words::Choice;
use egui::{Button, Event, Grid, Key, KeyboardShortcut, ModifierNames, Modifiers, Popup, Ui};

type Shortcut = (Command, &'static str, Modifiers, Key);

/// A shortcut with Shift comes before the same one without, which would match it too.
const COMMANDS: [Shortcut; 14] = [
    (Command::Open, "Open…", Modifiers::COMMAND, Key::O),
    (Command::SaveAs, "Save as…", Modifiers::COMMAND.plus(Modifiers::SHIFT), Key::S),
    (Command::Save, "Save", Modifiers::COMMAND, Key::S),
    (Command::Quit, "Quit", Modifiers::COMMAND, Key::Q),
    (Command::Redo, "Redo", Modifiers::COMMAND.plus(Modifiers::SHIFT), Key::Z),
    (Command::Undo, "Undo", Modifiers::COMMAND, Key::Z),
    (Command::SwitchProjection, "Perspective or orthographic", Modifiers::NONE, Key::P),
    (Command::AimCamera, "Aim the camera at the scene", Modifiers::SHIFT, Key::F),
    (Command::FrameView, "Frame the scene", Modifiers::NONE, Key::F),
    (Command::Play, "Play or pause", Modifiers::NONE, Key::Space),
    (Command::TogglePanel, "Hide or show the panel", Modifiers::NONE, Key::H),
    (Command::ToggleMatrices, "Hide or show the matrices", Modifiers::NONE, Key::M),
    (Command::FullScreen, "Full screen", Modifiers::NONE, Key::F11),
    (Command::ListShortcuts, "Shortcuts", Modifiers::NONE, Key::Questionmark),
];

/// "Ctrl" stands for the system's command key.
const OTHERS: [(&str, &str); 12] = [
    ("Pipeline, Depth, Normals, Inspect, 2D", "1 to 5"),
    ("Inspect the clipboard, or open its link", "Ctrl+V"),
    ("Larger, smaller or normal text", "Ctrl and +, − or 0"),
    ("Orbit a view", "Drag, or the arrow keys"),
    ("Pan a view", "Right- or middle-drag, or Shift"),
    ("Zoom a view", "Wheel or pinch"),
    ("Choose an object, and follow a point", "Click a surface"),
    ("Move a handle", "Drag, or the arrow keys"),
    ("Snap a handle to round numbers", "Shift"),
    ("Step through a lesson, a walk or a derivation", "Page Down and Up"),
    ("Go from control to control", "Tab"),
    ("Cancel a drag, or close what is open", "Esc"),
];

/// A command's label, and its keys as this system writes them.
fn describe(ui: &Ui, (command, label, modifiers, key): Shortcut) -> (&'static str, String) {
    let keys = KeyboardShortcut::new(modifiers, key).format(&ModifierNames::NAMES, ui.ctx().os().is_mac());
    (label, if command == Command::ListShortcuts { "?".to_owned() } else { keys })
}

/// A command's entry in a menu.
pub(super) fn item(ui: &mut Ui, app: &mut App, command: Command) {
    let is_enabled = match command {
        Command::Undo => app.editor.can_undo(),
        Command::Redo => app.editor.can_redo(),
        _ => true,
    };
    for shortcut in COMMANDS.into_iter().filter(|(known, ..)| *known == command) {
        let (label, keys) = describe(ui, shortcut);
        if ui.add_enabled(is_enabled, Button::new(label).shortcut_text(keys)).named(label, "").clicked() {
            app.run(command);
        }
    }
}

pub(super) fn handle(ui: &Ui, app: &mut App) {
    let is_typing = ui.ctx().text_edit_focused();
    let is_focused = ui.memory(|memory| memory.focused().is_some());
    let pressed = |modifiers: Modifiers, key: Key| ui.input_mut(|input| input.consume_key(modifiers, key));
    // egui has ended the drag by now, and what it did is still the edit under way.
    if app.was_dragging && pressed(Modifiers::NONE, Key::Escape) {
        app.editor.cancel();
        app.session.grip = None;
    }
    let has_dialog = ui.memory(|memory| memory.top_modal_layer().is_some());
    for (command, _, modifiers, key) in COMMANDS {
        // Nothing changes behind a dialog.
        let is_blocked = match command {
            Command::Quit | Command::FullScreen => false,
            Command::ListShortcuts => has_dialog && !app.shows_shortcuts,
            _ => has_dialog,
        };
        // A text field has its own use for letters and for undo, and any control has for Space.
        let is_taken = is_typing && key != Key::F11 && (!modifiers.command || key == Key::Z)
            || is_focused && key == Key::Space;
        if !is_blocked && !is_taken && pressed(modifiers, key) {
            app.run(command);
        }
    }
    if is_typing || has_dialog {
        return;
    }
    if pressed(Modifiers::COMMAND, Key::Y) {
        app.editor.redo();
    }
    for (&workspace, key) in
        Workspace::ALL.iter().zip([Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5])
    {
        if pressed(Modifiers::NONE, key) {
            app.session.workspace = workspace;
        }
    }
    let pasted = |event: &Event| if let Event::Paste(text) = event { Some(text.clone()) } else { None };
    match ui.input(|input| input.events.iter().find_map(pasted)) {
        Some(text) if link::is_one(&text) => app.follow(&text),
        Some(text) => {
            app.session.workspace = Workspace::Inspect;
            app.states.inspect.start_over();
            app.editor.set(ControlGroup::Elsewhere, |scene| {
                scene.inspect.text = text;
                scene.inspect.stand_ins.clear();
            });
        }
        None => {}
    }
    // Escape closes one thing, and a field or a menu has the first claim on it.
    let is_free = app.focused.is_none() && !Popup::is_any_open(ui.ctx());
    if is_free && ui.input(|input| input.key_pressed(Key::Escape)) {
        let session = &mut app.session;
        let pipeline = &mut app.states.pipeline;
        match app.notices.pop() {
            Some(_) => {}
            None if app.editor.refusal(ControlGroup::Elsewhere).is_some() => {
                app.editor.forget_refusal(ControlGroup::Elsewhere)
            }
            None if session.panes.enlarged().is_some() => session.panes.fill(None),
            None if widgets::shows_only_parts(ui) => {}
            None if pipeline.bottom_pane != BottomPane::Strip => pipeline.bottom_pane = BottomPane::Strip,
            None => session.select(None),
        }
    }
}

pub(super) fn list(ui: &Ui, app: &mut App) {
    if !app.shows_shortcuts {
        return;
    }
    let modal = Dialog::new(ui, "shortcuts", 520.0).show(ui, |ui: &mut Ui| {
        ui.heading("Shortcuts");
        let width = ui.available_width() / 2.0 - 4.0;
        let grid = Grid::new("keys").striped(true).min_row_height(17.0).spacing([8.0, 3.0]);
        grid.min_col_width(width).max_col_width(width).show(ui, |ui: &mut Ui| {
            let command_key = ModifierNames::NAMES.format(&Modifiers::COMMAND, ui.ctx().os().is_mac());
            let commands = COMMANDS.map(|shortcut| describe(ui, shortcut));
            let others = OTHERS.map(|(label, keys)| (label, keys.replace("Ctrl", &command_key)));
            for (label, keys) in commands.into_iter().rev().chain(others) {
                ui.label(label.trim_end_matches('…'));
                ui.weak(keys);
                ui.end_row();
            }
        });
        ui.button("Close").clicked()
    });
    app.shows_shortcuts &= !(modal.inner || widgets::is_dismissed(&modal));
}
