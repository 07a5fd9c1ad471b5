//! Writes the outside view as SVG. Its surfaces are one embedded picture; its lines and labels are
//! vectors, and stay sharp and editable.

use crate::render::{Image, Segment};
use crate::words::xml;
use base64::Engine;
use egui::epaint::{ColorMode, TextShape};
use egui::{Color32, FontFamily, Pos2, Shape, Stroke, Vec2, pos2};
use std::fmt::Write;

/// `shapes` and `size` are in points, and the lines' widths in the pixels of `surfaces`.
pub(super) fn document(
    size: Vec2,
    surfaces: &Image,
    lines: &[Segment],
    shapes: &[Shape],
) -> std::io::Result<String> {
    let [width, height] = surfaces.size;
    let png = base64::engine::general_purpose::STANDARD.encode(surfaces.png()?);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"0 0 {x} {y}\" stroke-linecap=\"round\">\n\
         <image width=\"{x}\" height=\"{y}\" xlink:href=\"data:image/png;base64,{png}\"/>\n",
        x = size.x,
        y = size.y
    );
    for line in lines {
        let points = line
            .ends
            .map(|end| pos2((1.0 + end.x as f32) * size.x / 2.0, (1.0 - end.y as f32) * size.y / 2.0));
        let [red, green, blue, alpha] = line.color;
        let color = Color32::from_rgba_premultiplied(red, green, blue, alpha);
        write_shape(&mut svg, &Shape::line_segment(points, (line.width * size.x / width as f32, color)));
    }
    shapes.iter().for_each(|shape| write_shape(&mut svg, shape));
    Ok(svg + "</svg>\n")
}

fn color(attribute: &str, color: Color32) -> String {
    match color.to_srgba_unmultiplied() {
        [.., 0] => format!("{attribute}=\"none\""),
        [red, green, blue, 255] => format!("{attribute}=\"#{red:02x}{green:02x}{blue:02x}\""),
        [red, green, blue, alpha] => {
            format!(
                "{attribute}=\"#{red:02x}{green:02x}{blue:02x}\" {attribute}-opacity=\"{:.2}\"",
                f32::from(alpha) / 255.0
            )
        }
    }
}

fn outline(stroke: Stroke) -> String {
    format!("{} stroke-width=\"{:.2}\"", color("stroke", stroke.color), stroke.width)
}

fn write_shape(svg: &mut String, shape: &Shape) {
    let _ = match shape {
        Shape::Vec(shapes) => return shapes.iter().for_each(|shape| write_shape(svg, shape)),
        Shape::Text(text) => return write_text(svg, text),
        Shape::LineSegment { points: [a, b], stroke } => {
            writeln!(
                svg,
                "<line x1=\"{:.2}\" y1=\"{:.2}\" x2=\"{:.2}\" y2=\"{:.2}\" {}/>",
                a.x,
                a.y,
                b.x,
                b.y,
                outline(*stroke)
            )
        }
        Shape::Circle(dot) => {
            let Pos2 { x, y } = dot.center;
            let fill = color("fill", dot.fill);
            writeln!(
                svg,
                "<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{:.2}\" {fill} {}/>",
                dot.radius,
                outline(dot.stroke)
            )
        }
        Shape::Rect(patch) if patch.brush.is_none() => {
            let Pos2 { x, y } = patch.rect.min;
            let size = patch.rect.size();
            let radius = patch.corner_radius.nw;
            let paint = format!("{} {}", color("fill", patch.fill), outline(patch.stroke));
            writeln!(
                svg,
                "<rect x=\"{x:.2}\" y=\"{y:.2}\" width=\"{:.2}\" height=\"{:.2}\" rx=\"{radius}\" {paint}/>",
                size.x, size.y
            )
        }
        Shape::Path(path) if let ColorMode::Solid(line) = path.stroke.color => {
            let points: Vec<String> =
                path.points.iter().map(|at| format!("{:.2},{:.2}", at.x, at.y)).collect();
            let paint =
                format!("{} {}", color("fill", path.fill), outline(Stroke::new(path.stroke.width, line)));
            writeln!(
                svg,
                "<{} points=\"{}\" {paint}/>",
                if path.closed { "polygon" } else { "polyline" },
                points.join(" ")
            )
        }
        // The picture's placeholder.
        _ => Ok(()),
    };
}

fn write_text(svg: &mut String, text: &TextShape) {
    let Some(format) = text.galley.job.sections.first().map(|section| &section.format) else { return };
    let font = match &format.font_id.family {
        FontFamily::Name(name) if **name == *"italic" => {
            "font-family=\"DejaVu Serif, serif\" font-style=\"italic\""
        }
        FontFamily::Name(_) => {
            "font-family=\"DejaVu Sans Condensed, DejaVu Sans, sans-serif\" font-weight=\"bold\""
        }
        _ => "font-family=\"DejaVu Sans Condensed, DejaVu Sans, sans-serif\" font-stretch=\"condensed\"",
    };
    for row in &text.galley.rows {
        let Some(first) = row.glyphs.first() else { continue };
        let Pos2 { x, y } = text.pos + row.pos.to_vec2() + first.pos.to_vec2();
        let letters: String = row.glyphs.iter().map(|glyph| glyph.chr).collect();
        let letters = xml::escaped(&letters);
        let size = format.font_id.size;
        let fill = color("fill", format.color);
        let _ = writeln!(
            svg,
            "<text x=\"{x:.2}\" y=\"{y:.2}\" font-size=\"{size}\" {font} {fill}>{letters}</text>"
        );
    }
}
