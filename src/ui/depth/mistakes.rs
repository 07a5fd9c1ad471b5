//! One real mistake in what the GPU gets, beside the correct image.

use crate::math::{Choice, Mistake};
use crate::scene::Scene;
use crate::ui::figure::{ImageView, columns, inside, pane};
use crate::ui::theme::{BODY, bold, palette};
use crate::ui::widgets::{self, Named};
use crate::ui::{App, ELSEWHERE};
use egui::{Label, Rect, RichText, Ui};

/// The room under the images for the three sentences.
const TEXT_HEIGHT: f32 = 84.0;

/// The list of mistakes. Says whether one was just picked.
pub(in crate::ui) fn choose_mistake(ui: &mut Ui, app: &mut App) -> bool {
    let before = app.editor.scene().mistake;
    let mut chosen: Option<Option<Mistake>> = None;
    for mistake in [None].into_iter().chain(Mistake::ALL.iter().copied().map(Some)) {
        let (label, help) =
            mistake.map_or(("No mistake", "Draw it correctly."), |mistake| (mistake.label(), mistake.help()));
        if ui.radio(before == mistake, label).named(label, help).clicked() {
            chosen = Some(mistake);
        }
    }
    app.editor.set(ELSEWHERE, |scene| scene.mistake = chosen.unwrap_or(before));
    chosen.flatten().is_some()
}

pub(in crate::ui) fn show_mistake(ui: &mut Ui, app: &mut App, room: Rect) {
    let (scene, items) = (app.editor.scene().clone(), app.editor.world().items.clone());
    let correct = Scene { mistake: None, ..scene.clone() };
    let title = scene.mistake.map_or("No mistake".to_owned(), |mistake| {
        format!("With the mistake: {}", mistake.label().to_lowercase())
    });
    let mut bottom = room.top();
    let sides = [("Correct", "Correct image", &correct), (&title, "Mistaken image", &scene)];
    for ((title, name, shown), column) in
        sides.into_iter().zip(columns(room.with_max_y(room.bottom() - TEXT_HEIGHT), 2))
    {
        let body = pane(ui, column, title, |ui| {
            if shown.mistake.is_some()
                && ui.small_button("Fix it").named("Fix it", "Stop making this mistake.").clicked()
            {
                app.editor.set(ELSEWHERE, |scene| scene.mistake = None);
            }
        });
        let picture =
            ImageView::picture(palette(ui), &scene.camera, shown.shot(), items.clone(), scene.display.image);
        let view = ImageView::show(ui, body, name, &mut app.gallery, picture);
        view.steer(&mut app.editor);
        bottom = view.rect.bottom();
    }
    let ui = &mut inside(ui, room.with_min_y(bottom + 8.0));
    let Some(mistake) = scene.mistake else {
        ui.label("Choose a mistake on the left, and it is made for real in what the GPU gets.");
        return;
    };
    if let Some(why) = mistake.inapplicable(&scene.camera) {
        widgets::warning(ui, &format!("this mistake does not apply here: {}", why.reason));
        let offer = format!("Switch to {}", why.offer);
        if ui.button(&offer).named(&offer, "Change the camera so that the mistake can be made.").clicked() {
            app.editor.set(ELSEWHERE, |scene| scene.camera = why.camera);
        }
        return;
    }
    for (name, sentence) in ["Symptom", "Cause", "Fix"].into_iter().zip(mistake.explain(&scene.camera)) {
        ui.horizontal_top(|ui| {
            ui.allocate_ui(egui::vec2(70.0, 16.0), |ui| {
                ui.set_min_width(70.0);
                ui.label(RichText::new(name).font(bold(BODY)));
            });
            ui.add(Label::new(sentence).wrap());
        });
    }
}
