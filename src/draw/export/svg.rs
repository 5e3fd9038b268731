//! A scene as a standalone SVG file.

use crate::draw::{Rect, Scene, Shape};
use std::fmt::Write;

const MARGIN: f32 = 16.0;

/// The part of the plane that the file shows.
pub fn frame(scene: &Scene) -> Rect {
    scene.groups.iter().fold(scene.bounds, |all, group| all.union(group.bounds)).grown(MARGIN)
}

pub fn write(scene: &Scene) -> String {
    let frame = frame(scene);
    let (x, y, width, height) = (frame.left.floor(), frame.top.floor(), frame.width().ceil(), frame.height().ceil());
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"scene\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" xml:space=\"preserve\">\n\
         <style>\n{}</style>\n<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
        without_variables(include_str!("../scene.css"))
    );
    for group in &scene.groups {
        let _ = write!(out, "<g class=\"{}\">", group.class);
        for shape in &group.shapes {
            let _ = match shape {
                Shape::Rect { class, rect, radius } => {
                    let (x, y, width, height) = (rect.left, rect.top, rect.width(), rect.height());
                    write!(
                        out,
                        "<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\"/>"
                    )
                }
                Shape::Path { class, data } => write!(out, "<path class=\"{class}\" d=\"{data}\"/>"),
                Shape::Text { class, at, centred, line } => {
                    let runs: String = line
                        .0
                        .iter()
                        .map(|(role, text)| format!("<tspan class=\"{}\">{}</tspan>", role.name(), escape(text)))
                        .collect();
                    write!(
                        out,
                        "<text class=\"{class}\" x=\"{}\" y=\"{}\"{}>{runs}</text>",
                        at.x,
                        at.y,
                        if *centred { " text-anchor=\"middle\"" } else { "" }
                    )
                }
            };
        }
        out.push_str("</g>\n");
    }
    out + "</svg>\n"
}

pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace(|c: char| c.is_control(), "\u{FFFD}")
}

/// `var(--name, colour)` becomes `colour`, since drawing programs do not know CSS variables.
fn without_variables(css: &str) -> String {
    let mut pieces = css[css.find("*/\n").map_or(0, |end| end + 3)..].split("var(");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |out, piece| out + &piece.split_once(", ").map_or(piece, |(_, rest)| rest).replacen(')', "", 1))
}
