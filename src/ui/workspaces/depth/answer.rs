//! For one distance and gap: every setup in a table, and what to change.

use crate::inspect::advice;
use crate::math::depth::{DepthSetup, NO_LOGARITHM};
use crate::render::fighting::Trial;
use crate::ui::state::{Editor, Measured, RenderQueue, memo};
use crate::ui::widgets::{self, BODY, bold, palette};
use crate::ui::workspaces::layout;
use crate::words::number::{percent, short};
use egui::{Grid, Id, Label, Rect, RichText, Sense, Ui, vec2};

const COLUMNS_NOTE: &str = "Step and Fighting are about these two surfaces: they fight where the step is \
    larger than their gap, or near it. Ties and Swaps are about the whole range, for neighbors a \
    10,000th of it apart. Either lets the farther surface show, so many of them mean fighting somewhere, \
    but not always here.";

/// What the table needs, to have all of its columns.
const WHOLE_WIDTH: f32 = 620.0;
/// The one column that takes a GPU.
const FIGHTING: usize = 6;

struct Row {
    setup: DepthSetup,
    cells: [String; 6],
    measured: Option<Measured>,
}

pub(super) fn show(ui: &mut Ui, editor: &Editor, queue: &mut RenderQueue, room: Rect) {
    let scene = editor.scene();
    let camera = scene.depth.camera(&scene.camera);
    let distance = scene.depth.distance;
    let gap = scene.depth.gap;
    let lens = camera.projection;
    let colors = palette(ui);
    let setups: Vec<DepthSetup> =
        DepthSetup::twelve().chain(DepthSetup::logarithmic().filter(|_| lens.is_perspective())).collect();
    let trials = memo(ui, Id::unique("trials"), (camera, distance, gap), || {
        Trial::at_distance(&setups, &camera, distance, gap)
    });
    let confusions = memo(ui, Id::unique("confusions"), lens, || {
        setups.iter().map(|setup| setup.confusions(&lens)).collect::<Vec<_>>()
    });
    layout::scrolled(ui, room, "answer", |ui| {
        ui.set_max_width(ui.available_width().min(820.0));
        ui.add_space(4.0);
        ui.heading(format!(
            "Can surfaces {} apart be told apart at a distance of {}?",
            short(gap),
            short(distance)
        ));
        ui.add_space(4.0);
        let trials = match trials.as_ref() {
            Ok(trials) => trials,
            Err(reason) => return widgets::warning(ui, reason),
        };
        ui.visuals_mut().faint_bg_color = colors.paper;
        let rows: Vec<Row> = (setups.iter().copied().zip(trials).enumerate())
            .map(|(index, (setup, trial))| Row {
                setup,
                cells: setup.cells(setup.step(&lens, distance), confusions[index]),
                measured: queue.measure(Id::unique(("answer", index)), trial),
            })
            .collect();
        if ui.available_width() >= WHOLE_WIDTH {
            table(ui, &rows, &[0, 1, 2, 3, 4, 5, FIGHTING]);
        } else {
            table(ui, &rows, &[3, FIGHTING]);
            ui.add_space(8.0);
            table(ui, &rows, &[4, 5]);
        }
        ui.add_space(4.0);
        widgets::note(ui, COLUMNS_NOTE);
        if !lens.is_perspective() {
            widgets::note(ui, NO_LOGARITHM);
        }
        ui.add_space(10.0);
        widgets::title(ui, "Advice", colors.text);
        for sentence in advice(&camera, distance, gap) {
            ui.add(Label::new(RichText::new(sentence).size(14.0)).wrap());
            ui.add_space(2.0);
        }
        widgets::read_all(ui);
    });
}

/// Without the first three columns, each row starts with its setup's name.
fn table(ui: &mut Ui, rows: &[Row], columns: &[usize]) {
    let colors = palette(ui);
    let is_whole = columns[0] == 0;
    let bar_width = if is_whole { (ui.available_width() - WHOLE_WIDTH).min(150.0) } else { 0.0 };
    let grid = Grid::new(columns).striped(true).min_col_width(if is_whole { 76.0 } else { 50.0 });
    let grid = if is_whole { grid } else { grid.max_col_width((ui.available_width() - 128.0).max(70.0)) };
    grid.min_row_height(20.0).spacing([if is_whole { 12.0 } else { 6.0 }, 3.0]).show(ui, |ui: &mut Ui| {
        let setup = (!is_whole).then_some(("Setup", "The range, the direction and the buffer."));
        for (name, help) in setup.into_iter().chain(columns.iter().map(|&column| DepthSetup::COLUMNS[column]))
        {
            ui.label(RichText::new(name).font(bold(BODY))).on_hover_text(help);
        }
        ui.end_row();
        for Row { setup, cells, measured } in rows {
            if !is_whole {
                ui.label(setup.describe());
            }
            // As under the panes, the last result stays, faint, until the next is in.
            let is_current = measured.is_some_and(|measured: Measured| measured.is_current);
            for &column in columns {
                if column == FIGHTING {
                    let text =
                        measured.map_or("…".to_owned(), |measured: Measured| percent(measured.share));
                    ui.colored_label(if is_current { colors.text } else { colors.faint }, text);
                } else {
                    ui.label(&cells[column]);
                }
            }
            if bar_width > 20.0 {
                let (bar, _) = ui.allocate_exact_size(vec2(bar_width, 10.0), Sense::hover());
                let share = measured.map_or(0.0, |measured: Measured| measured.share as f32);
                ui.painter().rect_filled(bar, 2, colors.control);
                let color = if is_current { colors.near } else { colors.faint };
                ui.painter().rect_filled(bar.with_max_x(bar.left() + bar.width() * share), 2, color);
            }
            ui.end_row();
        }
    });
}
