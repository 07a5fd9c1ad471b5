//! Parts of a panel that open and close. They are known by their titles, so a lesson can open one.

use super::Named;
use crate::ui::Session;
use crate::ui::theme::{BODY, bold, palette};
use egui::{Align, Button, Layout, RichText, Ui};

/// A section's header.
pub(in crate::ui) struct Header {
    pub is_open: bool,
    /// Its reset button was just clicked.
    pub reset: bool,
}

pub(in crate::ui) fn section(ui: &mut Ui, session: &mut Session, title: &str, help: &str) -> Header {
    ui.add_space(3.0);
    let mut reset = false;
    ui.horizontal(|ui| {
        let is_open = header(ui, session, title, help, |text| text.font(bold(BODY)));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if is_open {
                let button = Button::new(RichText::new("Reset").small().weak()).frame_when_inactive(false);
                let help = "Put this section back as it was at first; Undo brings your values back.";
                reset = ui.add(button).named(&format!("Reset {}", title.to_lowercase()), help).clicked();
            }
        });
    });
    Header { is_open: session.is_open(title), reset }
}

/// A fold within a section. Says whether it is open.
pub(in crate::ui) fn fold(ui: &mut Ui, session: &mut Session, title: &str, help: &str) -> bool {
    let weak = palette(ui).weak;
    header(ui, session, title, help, |text| text.color(weak))
}

/// A button that stays down. Like a fold, it is known by its title. Says whether it is down.
pub(in crate::ui) fn switch(ui: &mut Ui, session: &mut Session, title: &str, help: &str) -> bool {
    if super::toggle(ui, &mut session.is_open(title), title, help) {
        session.flip(title);
    }
    session.is_open(title)
}

fn header(
    ui: &mut Ui,
    session: &mut Session,
    title: &str,
    help: &str,
    style: impl Fn(RichText) -> RichText,
) -> bool {
    let arrow = if session.is_open(title) { "▾" } else { "▸" };
    let padding = std::mem::replace(&mut ui.spacing_mut().button_padding.x, 1.0);
    let button = ui.add(Button::new(style(format!("{arrow} {title}").into())).frame_when_inactive(false));
    ui.spacing_mut().button_padding.x = padding;
    if button.named(title, help).clicked() {
        session.flip(title);
    }
    session.is_open(title)
}
