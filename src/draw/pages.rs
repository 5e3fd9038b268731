//! A scene on paper: scaled to the page, and cut into pages where that would make it too small to read.

use super::export::svg;
use super::{Layer, Point, Rect, Scene, Shape};

/// What both A4 and Letter have inside margins of 15 mm, in CSS pixels, less a line for a heading.
pub const PAGE: Point = Point { x: 675.0, y: 900.0 };
/// At which the smallest text is about 6 pt.
const LEAST_SCALE: f32 = 0.64;
/// A tree that takes several pages is set no larger than this.
const SPLIT_SCALE: f32 = 0.8;
const MOST_PAGES: f32 = 12.0;

/// The largest scene that is printed as it is.
pub const MOST_PRINTED: Point = Point { x: PAGE.x / LEAST_SCALE - 32.0, y: MOST_PAGES * PAGE.y / SPLIT_SCALE };

/// The part of a scene that each page shows, and their scale. The first page has only `first_height` left.
pub fn pages(scene: &Scene, first_height: f32) -> (Vec<Rect>, f32) {
    let frame = svg::frame(scene);
    let across = (PAGE.x / frame.width()).min(1.0);
    // It goes to the next page whole, rather than be cut.
    for height in [first_height, PAGE.y] {
        let scale = across.min(height / frame.height());
        if scale >= LEAST_SCALE.min(across) {
            return (vec![frame], scale);
        }
    }
    let scale = across.min(SPLIT_SCALE);
    let obstacles = obstacles(scene);
    let mut parts = Vec::new();
    let mut top = frame.top;
    let mut height = if first_height > PAGE.y / 3.0 { first_height } else { PAGE.y };
    while top + height / scale < frame.bottom {
        let least = top + height / scale / 2.0;
        let most = top + height / scale;
        let is_clear = |&y: &f32| !obstacles.iter().any(|&[from, to]| from < y && y < to);
        let clear = obstacles.iter().map(|&[from, _]| from).filter(|y| (least..=most).contains(y)).filter(is_clear);
        // Where every cut would cross something, the next page shows that again.
        let crossed = obstacles.iter().filter(|&&[from, to]| from < most && most < to).map(|&[from, _]| from);
        let cut = clear.reduce(f32::max);
        parts.push(Rect { top, bottom: cut.unwrap_or(most), ..frame });
        top = cut.unwrap_or(crossed.fold(most, f32::min).max(least));
        height = PAGE.y;
    }
    parts.push(Rect { top, ..frame });
    (parts, scale)
}

/// From where to where each box and each line of text reaches down the scene.
fn obstacles(scene: &Scene) -> Vec<[f32; 2]> {
    let boxes = scene.groups.iter().filter(|group| group.layer == Layer::Body).map(|group| group.bounds);
    // A label reaches down to its node, so that the two stay on one page.
    let line = |shape: &Shape| match shape {
        Shape::Text { class: "label", at, .. } => Some([at.y - 13.0, at.y + 22.0]),
        Shape::Text { at, .. } => Some([at.y - 13.0, at.y + 4.0]),
        _ => None,
    };
    let lines = scene.groups.iter().flat_map(|group| &group.shapes).filter_map(line);
    boxes.map(|bounds| [bounds.top - 2.0, bounds.bottom + 2.0]).chain(lines).collect()
}
