//! A typeset matrix. Its size never depends on its numbers, so nothing jumps during a drag.

use super::formula::spoken;
use super::popup::within_window;
use super::table::Table;
use super::{Formula, Named, Product, SMALL, append_name, bold, cells, entry, palette, popup_width};
use crate::inspect::write::export::Syntax;
use crate::math::{Expr, Formulas, Piece, as_fraction};
use crate::scene::{Entries, Style};
use crate::words::Choice;
use crate::words::number::{denoise, short};
use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Color32, FontId, Popup, Pos2, Rect, Response, Role, Sense, Shape, Stroke, Ui, Vec2, WidgetInfo,
    pos2, vec2,
};
use glam::DMat4;
use std::cell::LazyCell;

/// The room for a bracket on each side.
const BRACKET: f32 = 5.0;
const CAPTION: f32 = 18.0;
const FORMULA: f32 = 13.0;
/// The least width of a cell that holds a number.
const LEAST_CELL: f32 = 46.0;

/// The rows, or the columns, that a matrix shows: all four, the linear three, or x, y and w.
pub(in crate::ui) const WHOLE: &[usize] = &[0, 1, 2, 3];
pub(in crate::ui) const LINEAR: &[usize] = &[0, 1, 2];
pub(in crate::ui) const FLAT: &[usize] = &[0, 1, 3];

type Lazy<'a> = LazyCell<Option<Formulas>, Box<dyn FnOnce() -> Option<Formulas> + 'a>>;

/// An entry's row and column, for column vectors, and its place on screen.
type Cell = ((usize, usize), Rect);

pub(in crate::ui) struct MatrixView<'a> {
    pub name: &'a str,
    /// For column vectors, whatever the notation. So are `shape` and `marks`.
    pub matrix: DMat4,
    pub shape: [&'static [usize]; 2],
    /// The color behind each entry that is marked.
    pub marks: [[Option<Color32>; 4]; 4],
    /// The entries that are only one of many possible values. They have a `~`.
    pub unsure: [[bool; 4]; 4],
    pub color: Color32,
    pub style: Style,
    /// They are worked out only if they are shown or pointed at.
    pub formulas: Lazy<'a>,
    /// The step that their symbols belong to, such as `step 2`.
    pub owner: &'a str,
    /// What it is the product of. A click on an entry then shows its row and its column.
    pub product: Option<Product>,
    /// It gets narrower cells where the room is short, and larger ones where its formulas need them.
    pub cell: Vec2,
    /// Multiplies the size of the text.
    pub scale: f32,
    /// Writes the name above it.
    pub is_captioned: bool,
    /// The name is a symbol, such as `M_cam`.
    pub has_subscript: bool,
    /// It is the matrix at work.
    pub is_highlighted: bool,
}

impl<'a> MatrixView<'a> {
    pub fn new(name: &'a str, matrix: DMat4, color: Color32, style: Style) -> Self {
        Self {
            name,
            matrix,
            shape: [WHOLE; 2],
            marks: [[None; 4]; 4],
            unsure: [[false; 4]; 4],
            color,
            style,
            formulas: LazyCell::new(Box::new(|| None)),
            owner: "",
            product: None,
            cell: vec2(if style.entries == Entries::Numbers { 52.0 } else { 62.0 }, Self::row_height(style)),
            scale: 1.0,
            is_captioned: true,
            has_subscript: false,
            is_highlighted: false,
        }
    }

    /// Fractions need more than numbers do.
    pub fn row_height(style: Style) -> f32 {
        if style.entries == Entries::Numbers { 19.0 } else { 30.0 }
    }

    pub fn with_formulas(self, formulas: impl FnOnce() -> Option<Formulas> + 'a) -> Self {
        Self { formulas: LazyCell::new(Box::new(formulas)), ..self }
    }

    pub fn square(self, shape: &'static [usize]) -> Self {
        Self { shape: [shape; 2], ..self }
    }

    pub fn marked(self, entries: [[bool; 4]; 4], color: Color32) -> Self {
        Self { marks: entries.map(|row| row.map(|is_marked| is_marked.then_some(color))), ..self }
    }

    /// The width of a 4×4 matrix with cells this wide.
    pub fn width(cell: f32) -> f32 {
        4.0 * cell + 2.0 * BRACKET
    }

    fn value(&self, (i, j): (usize, usize)) -> f64 {
        self.matrix.col(j)[i]
    }

    fn rows(&self) -> Vec<Vec<f64>> {
        self.shape[0].iter().map(|&i| self.shape[1].iter().map(|&j| self.value((i, j))).collect()).collect()
    }

    /// How many columns and rows it has on screen.
    fn counts(&self) -> [usize; 2] {
        [1, 0].map(|side| self.shape[side ^ usize::from(self.style.has_rows())].len())
    }

    fn shown_formulas(&self) -> Option<&Formulas> {
        (self.style.entries == Entries::Formulas).then(|| self.formulas.as_ref()).flatten()
    }

    fn table(&self, ui: &Ui, width: f32) -> Option<Table> {
        let formulas = self.shown_formulas()?;
        let pieces: Vec<Vec<Piece>> = self.order().map(|(i, j)| formulas.entries[i][j].pieces()).collect();
        Some(Table::new(ui, &pieces, self.counts()[0], FORMULA * self.scale, width))
    }

    /// The row and column of each entry, as they are read on screen.
    fn order(&self) -> impl Iterator<Item = (usize, usize)> {
        let [columns, rows] = self.counts();
        (0..rows * columns).map(move |index: usize| {
            let (row, column) = (index / columns, index % columns);
            let (i, j) = if self.style.has_rows() { (column, row) } else { (row, column) };
            (self.shape[0][i], self.shape[1][j])
        })
    }

    fn caption(&self) -> LayoutJob {
        let size = SMALL * self.scale;
        let mut job = LayoutJob::default();
        match self.has_subscript {
            true => append_name(&mut job, self.name, size, self.color),
            false => job.append(self.name, 0.0, egui::TextFormat::simple(bold(size), self.color)),
        }
        job
    }

    /// The room in which all of it shows, its caption included.
    pub fn least_size(&self, ui: &Ui) -> Vec2 {
        let [columns, rows] = self.counts().map(|count: usize| count as f32);
        let numbers = vec2(LEAST_CELL * columns, Self::row_height(self.style) * rows) * self.scale;
        let body = self.table(ui, f32::INFINITY).map_or(numbers, |table: Table| table.size());
        let size = body + vec2(2.0 * BRACKET, 0.0);
        match self.is_captioned {
            true => {
                let caption = ui.painter().layout_job(self.caption()).size().x + 1.0;
                vec2(size.x.max(caption), size.y + CAPTION * self.scale)
            }
            false => size,
        }
    }

    /// With the cells that make it this large, its caption included.
    pub fn filling(self, size: Vec2) -> Self {
        let [columns, rows] = self.counts().map(|count: usize| count as f32);
        let caption = if self.is_captioned { CAPTION * self.scale } else { 0.0 };
        Self { cell: (size - vec2(2.0 * BRACKET, caption)) / vec2(columns, rows), ..self }
    }

    /// Pointing at an entry explains it, and a click offers to copy the matrix.
    pub fn show(self, ui: &mut Ui) -> Response {
        let (response, cells) = self.allocate(ui, Sense::click());
        self.respond(ui, response, &cells, false)
    }

    /// As [`Self::show`], and gives the row and the column of the entry under the pointer.
    pub fn show_pointed(self, ui: &mut Ui) -> (Response, Option<(usize, usize)>) {
        let (response, cells) = self.allocate(ui, Sense::click());
        let pointed = response.hover_pos().and_then(|at| entry_at(&cells, at));
        (self.respond(ui, response, &cells, false), pointed)
    }

    /// A picture of it, for within a popup.
    pub(super) fn paint(self, ui: &mut Ui) {
        self.allocate(ui, Sense::hover());
    }

    /// Each number can be dragged or typed. Gives the row, the column and the value of one that was.
    pub fn edit(mut self, ui: &mut Ui) -> Option<(usize, usize, f64)> {
        self.cell.y = self.cell.y.max(ui.spacing().interact_size.y);
        let (response, cells) = self.allocate(ui, Sense::click());
        let mut edited = None;
        let mut wants_menu = false;
        for (index, &((i, j), cell)) in
            cells.iter().enumerate().filter(|_| self.style.entries == Entries::Numbers)
        {
            let row = index / self.counts()[0] + 1;
            let column = index % self.counts()[0] + 1;
            let mut value = self.value((i, j));
            let name = format!("{} row {row} column {column}", self.name);
            let field = super::number::entry(ui, cell, &mut value, &name);
            wants_menu |= field.secondary_clicked();
            edited = edited.or(field.changed().then_some((i, j, value)));
        }
        self.respond(ui, response, &cells, wants_menu);
        edited
    }

    /// Paints it, and gives its cells by rows.
    fn allocate(&self, ui: &mut Ui, sense: Sense) -> (Response, Vec<Cell>) {
        let [columns, rows] = self.counts();
        let room = (ui.available_width() - 2.0 * BRACKET).max(1.0);
        let table = self.table(ui, room + 0.5);
        let (widths, heights) = match &table {
            Some(table) => (table.widths.clone(), table.heights.clone()),
            None => (vec![0.0; columns], vec![0.0; rows]),
        };
        let xs = edges(&widths, (self.cell.x * columns as f32).min(room));
        let ys = edges(&heights, self.cell.y * rows as f32);
        let size = vec2(xs[columns] + 2.0 * BRACKET, ys[rows]);
        let wrap = TextWrapping { max_rows: 2, ..TextWrapping::wrap_at_width(size.x.max(room.min(300.0))) };
        let caption =
            self.is_captioned.then(|| ui.painter().layout_job(LayoutJob { wrap, ..self.caption() }));
        let over =
            caption.as_ref().map_or(Vec2::ZERO, |caption| caption.size() + vec2(0.0, 4.0 * self.scale));
        let notes = table.iter().flat_map(|table: &Table| &table.notes);
        let under: f32 = notes.map(|note: &Formula| note.size().y + 3.0).sum();
        let (rect, response) =
            ui.allocate_exact_size(vec2(size.x.max(over.x), over.y + size.y + under), sense);
        let body = Rect::from_min_size(rect.center_top() + vec2(-size.x / 2.0, over.y), size);
        let place = |index: usize| {
            let (row, column) = (index / columns, index % columns);
            let cell = Rect::from_x_y_ranges(xs[column]..=xs[column + 1], ys[row]..=ys[row + 1]);
            cell.translate(body.min.to_vec2() + vec2(BRACKET, 0.0))
        };
        let cells: Vec<Cell> = self.order().zip((0..).map(place)).collect();
        if ui.is_rect_visible(rect) {
            if let Some(caption) = caption {
                ui.painter().galley(rect.center_top() - vec2(over.x / 2.0, 0.0), caption, self.color);
            }
            self.paint_frame(ui, body, response.has_focus());
            match table {
                Some(table) => self.paint_formulas(ui, table, &cells, body),
                None => self.paint_numbers(ui, &cells),
            }
        }
        (response, cells)
    }

    fn paint_frame(&self, ui: &Ui, body: Rect, has_focus: bool) {
        let painter = ui.painter();
        if self.is_highlighted || has_focus {
            painter.rect_filled(body, 2, self.color.gamma_multiply(0.13));
        }
        for (x, inward) in [(body.left() + 1.0, 4.0), (body.right() - 1.0, -4.0)] {
            let top = body.top() + 1.0;
            let bottom = body.bottom() - 1.0;
            let bracket =
                vec![pos2(x + inward, top), pos2(x, top), pos2(x, bottom), pos2(x + inward, bottom)];
            painter.add(Shape::line(
                bracket,
                Stroke::new(if self.is_highlighted { 2.0 } else { 1.3 }, self.color),
            ));
        }
    }

    /// Paints a cell's mark, and gives the color of its text.
    fn prepare(&self, ui: &Ui, ((i, j), cell): Cell, is_zero: bool) -> Color32 {
        self.marks[i][j]
            .inspect(|mark| _ = ui.painter().rect_filled(cell.shrink(1.0), 3, mark.gamma_multiply(0.27)));
        if self.unsure[i][j] {
            let font = FontId::proportional(SMALL * self.scale);
            ui.painter().text(
                cell.left_center() + vec2(2.0, 0.0),
                Align2::LEFT_CENTER,
                "~",
                font,
                palette(ui).weak,
            );
        }
        if is_zero { palette(ui).faint } else { palette(ui).text }
    }

    fn paint_numbers(&self, ui: &Ui, cells: &[Cell]) {
        let values = cells.iter().map(|&(at, _)| self.value(at));
        let format = cells::NumberFormat::of(values, cells[0].1.width(), self.scale);
        for &(at @ (i, j), cell) in cells {
            let value = self.value(at);
            let color = self.prepare(ui, (at, cell), denoise(value) == 0.0);
            let exact =
                || as_fraction(value, self.formulas.as_ref().map(|all| (&all.entries[i][j], &all.symbols)));
            let fraction = (self.style.entries == Entries::Fractions).then(exact).flatten();
            let set =
                fraction.map(|exact| Formula::new(ui, &Expr::from(exact).pieces(), FORMULA * self.scale));
            // A fraction that is too long for its cell is no help in reading it.
            match set.filter(|set: &Formula| set.width <= cell.width() - 3.0) {
                Some(set) => {
                    let left = cell.center() - vec2(set.width / 2.0, 0.0);
                    set.paint(ui, left, color, "");
                }
                None => cells::number(ui.painter(), cell, value, format, color),
            }
        }
    }

    fn paint_formulas(&self, ui: &Ui, table: Table, cells: &[Cell], body: Rect) {
        let Some(formulas) = self.shown_formulas() else { return };
        for (&cell @ ((i, j), place), set) in cells.iter().zip(table.entries) {
            let is_faint = [Expr::Number(0.0), Expr::read("?")].contains(&formulas.entries[i][j]);
            let color = self.prepare(ui, cell, is_faint);
            let at = place.center() - vec2(set.width / 2.0, 0.0);
            set.paint(ui, at, color, self.owner);
        }
        let mut top = body.bottom();
        for note in table.notes {
            let height = note.size().y + 3.0;
            note.paint(ui, pos2(body.left(), top + height / 2.0), palette(ui).text, self.owner);
            top += height;
        }
    }

    /// Row by row, as it stands on screen.
    fn spoken(&self) -> String {
        let entry = |(i, j): (usize, usize)| match self.shown_formulas() {
            Some(formulas) => spoken(&formulas.entries[i][j].pieces()),
            None => short(denoise(self.value((i, j)))),
        };
        let entries: Vec<String> = self.order().map(entry).collect();
        let row = |(row, number): (&[String], usize)| format!("Row {number}: {}.", row.join(", "));
        entries.chunks(self.counts()[0]).zip(1..).map(row).collect::<Vec<String>>().join(" ")
    }

    /// A finger cannot point, so this explains the entry that was clicked, too.
    fn menu(&self, ui: &mut Ui, clicked: Option<(usize, usize)>) {
        match (clicked, &self.product) {
            (None, _) => return copy_menu(ui, &self.rows()),
            (Some(at), Some(product)) => product_entry(ui, product, at, self.style),
            (Some(at), None) => entry::explain(ui, self.formulas.as_ref(), at, self.value(at)),
        }
        ui.separator();
        super::wrapping(ui, |ui: &mut Ui| copy_menu(ui, &self.rows()));
    }

    fn respond(&self, ui: &Ui, response: Response, cells: &[Cell], wants_menu: bool) -> Response {
        let pointed = response.hover_pos().and_then(|at| entry_at(cells, at));
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, self.name));
        ui.ctx().accesskit_node_builder(response.id, |node| {
            node.set_value(Syntax::Plain.write(&self.rows()));
            node.set_description(self.spoken());
        });
        let is_whole = self.matrix.is_finite();
        let opening = (is_whole && (wants_menu || response.clicked())).then(|| {
            ui.data_mut(|data| data.insert_temp(response.id, pointed));
            egui::SetOpenCommand::Toggle
        });
        Popup::menu(&response).open_memory(opening).show(|ui| {
            let clicked: Option<(usize, usize)> = ui.data(|data| data.get_temp(response.id)).flatten();
            within_window(ui, 30.0, |ui: &mut Ui| {
                self.menu(ui, clicked);
                let is_turned =
                    (0..3).any(|axis: usize| self.matrix.col(axis).normalize_or_zero()[axis] < 1.0);
                if self.shape == [WHOLE; 2] && is_turned {
                    super::rotation_forms(ui, self.matrix);
                }
            });
        });
        let hint = match (is_whole, self.product.is_some() && pointed.is_some()) {
            (false, _) => "",
            (_, true) => "Click for its row times its column, or to copy the matrix.",
            _ => "Click to copy the matrix.",
        };
        response.named(&format!("{} matrix", self.name.trim_end_matches(" matrix")), "").on_hover_ui(|ui| {
            pointed.inspect(|&at| entry::explain(ui, self.formulas.as_ref(), at, self.value(at)));
            super::note(ui, hint);
        })
    }
}

/// Where cells of these least lengths begin and end, when they share what is left of `whole`.
fn edges(least: &[f32], whole: f32) -> Vec<f32> {
    let spare = (whole - least.iter().sum::<f32>()).max(0.0) / least.len() as f32;
    let mut edges = vec![0.0];
    for length in least {
        edges.push(edges[edges.len() - 1] + length + spare);
    }
    edges
}

fn entry_at(cells: &[Cell], at: Pos2) -> Option<(usize, usize)> {
    cells.iter().find(|(_, cell)| cell.contains(at)).map(|&(entry, _)| entry)
}

fn copy_menu(ui: &mut Ui, rows: &[Vec<f64>]) {
    ui.weak("Copy, for column vectors, as");
    for syntax in Syntax::ALL {
        if ui.button(syntax.label()).on_hover_text(syntax.help()).clicked() {
            ui.ctx().copy_text(syntax.write(rows));
        }
    }
}

/// Both factors with a row and a column marked, and the sum that makes the entry where they meet.
pub(in crate::ui) fn product_entry(ui: &mut Ui, product: &Product, (i, j): (usize, usize), style: Style) {
    let colors = palette(ui);
    let style = Style { entries: Entries::Numbers, ..style };
    let [(left_name, left), (right_name, right)] = &product.factors;
    let [rows, columns] = product.shape;
    let row = std::array::from_fn(|row| [row == i; 4]);
    let column = [std::array::from_fn(|column| column == j); 4];
    let left = MatrixView::new(left_name, *left, colors.text, style).marked(row, colors.series[0]);
    let right = MatrixView::new(right_name, *right, colors.text, style).marked(column, colors.series[1]);
    let cell = vec2(56.0, 19.0);
    let left = MatrixView { shape: [rows, rows], cell, has_subscript: true, ..left };
    let right = MatrixView { shape: [rows, columns], cell, has_subscript: true, ..right };
    let (first, second) = if style.has_rows() { (right, left) } else { (left, right) };
    ui.set_max_width(popup_width(ui, 560.0));
    ui.horizontal_wrapped(|ui: &mut Ui| {
        first.paint(ui);
        ui.label("·");
        second.paint(ui);
    });
    product.explain(ui, (i, j), style);
}

/// What stands between two matrices.
#[derive(Clone, Copy)]
pub(in crate::ui) enum Sign {
    Point,
    Divide,
    Times,
    Equals,
}

pub(in crate::ui) fn sign(ui: &Ui, at: Pos2, sign: Sign, scale: f32, color: Color32) {
    let (text, font) = match sign {
        Sign::Point => ("p", super::italic(17.0 * scale)),
        Sign::Divide => ("÷w", super::italic(14.0 * scale)),
        Sign::Times => ("·", FontId::proportional(15.0 * scale)),
        Sign::Equals => ("=", FontId::proportional(15.0 * scale)),
    };
    ui.painter().text(at, Align2::CENTER_CENTER, text, font, color);
}
