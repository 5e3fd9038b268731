//! A tidy layout for boxes of any size, after Reingold and Tilford: subtrees are placed as close as their contours
//! allow. Labels, captions, edges and frames are all part of a contour, so nothing can touch anything else.

use super::figure::Item;
use super::line::widest;
use super::{Figure, Rect, Spacing};
use std::collections::VecDeque;

pub const SMALL_FONT: f32 = 12.5;
pub const SMALL_LINE: f32 = 16.0;
/// The count on a folded edge stands in a pill, which is this much taller than a line.
pub const PILL_EXTRA: f32 = 4.0;
/// From an edge across to its label.
const LABEL_INDENT: f32 = 8.0;
/// The height of one row of a contour.
const ROW: f32 = 8.0;

#[derive(Clone, Copy, PartialEq, Default, Debug)]
pub struct Place {
    pub body: Rect,
    pub label: Rect,
    pub caption: Rect,
    /// The height at which the edge that leads here runs sideways.
    pub elbow: f32,
    pub frame: Option<Rect>,
}

impl Place {
    /// The box with its label and caption.
    pub fn extent(&self) -> Rect {
        self.body.union(self.label).union(self.caption)
    }

    fn translate(&mut self, dx: f32, dy: f32) {
        for rect in [&mut self.body, &mut self.label, &mut self.caption].into_iter().chain(&mut self.frame) {
            *rect = rect.moved(dx, dy);
        }
        self.elbow += dy;
    }
}

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Layout {
    /// By item.
    pub places: Vec<Place>,
    pub bounds: Rect,
}

impl Layout {
    pub fn new(figure: &Figure) -> Self {
        let below = figure.below();
        let mut places = stack(figure, &below);
        let offsets = spread(figure, &below, &mut places);
        let mut xs = vec![0.0; places.len()];
        for (index, place) in places.iter_mut().enumerate() {
            let x = figure.items[index].above.map_or(0.0, |above| xs[above] + offsets[index]).round();
            xs[index] = x;
            place.translate(x, 0.0);
        }
        let extents = places.iter().flat_map(|place| [Some(place.extent()), place.frame]).flatten();
        Self { bounds: extents.reduce(Rect::union).unwrap_or_default(), places }
    }

    pub fn translate(&mut self, dx: f32, dy: f32) {
        self.places.iter_mut().for_each(|place| place.translate(dx, dy));
        self.bounds = self.bounds.moved(dx, dy);
    }
}

/// Gives each item its size and its height on the page, centred on x = 0.
fn stack(figure: &Figure, below: &[Vec<usize>]) -> Vec<Place> {
    let items = &figure.items;
    let spacing = figure.spacing;
    // From one box down to the next, at the least.
    let least_level = spacing.goal_line + 2.0 * spacing.padding + spacing.stem + 2.0 * spacing.label_gap - 1.0;
    let mut places: Vec<Place> = Vec::with_capacity(items.len());
    let label_heights: Vec<f32> =
        below.iter().map(|row| row.iter().map(|&child| label_height(&items[child])).fold(0.0, f32::max)).collect();
    // How many levels lie between each item and the nearest owner of a frame at or under it.
    let mut to_frame = vec![None::<f32>; items.len()];
    for (index, item) in items.iter().enumerate().rev() {
        let distance = if item.frame.is_some() { Some(0.0) } else { to_frame[index].map(|levels| levels + 1.0) };
        if let Some((above, distance)) = item.above.zip(distance) {
            to_frame[above] = Some(to_frame[above].map_or(distance, |other| other.min(distance)));
        }
    }
    for (index, item) in items.iter().enumerate() {
        let (elbow, top) = match item.above {
            None => (0.0, 0.0),
            Some(owner) if item.frame.is_some() => {
                (places[owner].body.centre().y, places[owner].body.bottom + spacing.stem + spacing.frame_title)
            }
            Some(parent) => {
                let stem = if below[parent].len() == 1 { spacing.only_stem } else { spacing.stem };
                let mut elbow = places[parent].caption.bottom + stem;
                match (below[parent].iter().position(|&child| items[child].frame.is_none()), to_frame[index]) {
                    (Some(first), _) if below[parent][first] != index => elbow = places[below[parent][first]].elbow,
                    // One frame goes under another, or a chain of them would spread sideways without end.
                    (Some(1), Some(levels)) => {
                        let frame_bottom =
                            places[parent + 1..].iter().map(|place| place.caption.bottom).fold(0.0, f32::max);
                        elbow = elbow.max(frame_bottom + 2.0 * spacing.frame_padding - levels * least_level);
                    }
                    _ => {}
                }
                (elbow, elbow + 2.0 * spacing.label_gap + label_heights[parent])
            }
        };
        places.push(sized(item, spacing, elbow, top));
    }
    places
}

fn label_height(item: &Item) -> f32 {
    item.label.len() as f32 * SMALL_LINE + if item.has_folded_edge() { PILL_EXTRA } else { 0.0 }
}

fn sized(item: &Item, spacing: Spacing, elbow: f32, top: f32) -> Place {
    let (font, line) = if item.is_badge() { (SMALL_FONT, SMALL_LINE) } else { (spacing.goal_font, spacing.goal_line) };
    let height = item.text.len() as f32 * line + 2.0 * spacing.padding;
    let body = Rect::centred(0.0, top, ((widest(&item.text, font) + spacing.margins) / 2.0).ceil() * 2.0, height);
    let label_top = top - spacing.label_gap.min(6.0) - label_height(item);
    let label = Rect::new(LABEL_INDENT, label_top, widest(&item.label, SMALL_FONT), label_height(item));
    let caption_top = body.bottom + if item.caption.is_empty() { 0.0 } else { spacing.caption_gap };
    let caption_height = item.caption.len() as f32 * spacing.goal_line;
    let caption = Rect::centred(0.0, caption_top, widest(&item.caption, spacing.goal_font), caption_height);
    Place { body, label, caption, elbow, frame: None }
}

/// Each item's distance to the right of the item above it. Frames get their rectangles on the way.
fn spread(figure: &Figure, below: &[Vec<usize>], places: &mut [Place]) -> Vec<f32> {
    let Spacing { sibling_gap, leaf_margin, stem, frame_padding, frame_title, .. } = figure.spacing;
    let mut offsets = vec![0.0; places.len()];
    let mut contours = vec![Contour::default(); places.len()];
    for (index, item) in figure.items.iter().enumerate().rev() {
        let place = places[index];
        let framed = below[index].first().copied().filter(|&first| figure.items[first].frame.is_some());
        let children = &below[index][usize::from(framed.is_some())..];
        let mut contour = Contour::default();
        for &child in children {
            let subtree = std::mem::take(&mut contours[child]);
            offsets[child] = contour.clearance(&subtree).map_or(0.0, |needed| needed + sibling_gap);
            contour.merge(subtree, offsets[child]);
        }
        if let Some(&last) = children.last() {
            // A child that is nearly under its parent goes right under it, or its edge would have a kink.
            let width = offsets[last];
            let near = |offset: &f32| (offset - offsets[last] / 2.0).abs() < sibling_gap;
            let trunk = trunk(figure, below, children).map(|child| offsets[child]);
            let middle =
                trunk.or_else(|| children.iter().map(|&child| offsets[child]).find(near)).unwrap_or(width / 2.0);
            children.iter().for_each(|&child| offsets[child] -= middle);
            contour.shift -= middle;
            contour.cover(Rect {
                left: -middle,
                right: width - middle,
                top: place.body.bottom,
                bottom: places[last].elbow + 1.0,
            });
        }
        let edge = Rect {
            left: -2.0,
            right: 2.0,
            top: if item.frame.is_some() { place.body.top } else { place.elbow },
            bottom: place.body.top,
        };
        let margin = if children.is_empty() && framed.is_none() { leaf_margin } else { 0.0 };
        let foot =
            Rect { top: place.body.bottom, bottom: place.caption.bottom + margin, ..place.body.union(place.caption) };
        [place.body, place.label, foot, edge].into_iter().for_each(|rect| contour.cover(rect));
        if let Some(root) = framed {
            let frame = std::mem::take(&mut contours[root]);
            let beside = frame.clearance(&contour).map_or(0.0, |needed| -needed - sibling_gap);
            offsets[root] = beside.min(place.body.left - sibling_gap);
            contour.merge(frame, offsets[root]);
            contour.cover(Rect {
                left: offsets[root],
                right: 0.0,
                top: places[root].elbow,
                bottom: place.body.bottom + stem,
            });
        }
        if let Some(frame) = &item.frame {
            let title = frame.question.width(SMALL_FONT).max(frame.verdict.width(SMALL_FONT));
            let inside = contour.bounds().union(Rect::centred(0.0, place.body.top, title, 0.0)).grown(frame_padding);
            let outline = Rect { top: place.body.top - frame_title, bottom: inside.bottom - leaf_margin, ..inside };
            contour.cover(outline);
            places[index].frame = Some(outline);
        }
        contours[index] = contour;
    }
    offsets
}

/// The one child that has more under it, or else the one that is no badge.
fn trunk(figure: &Figure, below: &[Vec<usize>], children: &[usize]) -> Option<usize> {
    let only = |is_it: &dyn Fn(usize) -> bool| {
        let mut found = children.iter().copied().filter(|&child| is_it(child));
        found.next().filter(|_| found.next().is_none())
    };
    let trunk = only(&|child| !below[child].is_empty()).or_else(|| only(&|child| !figure.items[child].is_badge()));
    trunk.filter(|_| figure.spacing.has_trunk)
}

/// The leftmost and rightmost x that a subtree covers, in each row of the page.
#[derive(Clone, Default)]
struct Contour {
    first_row: i32,
    rows: VecDeque<(f32, f32)>,
    /// Added to every x, so that moving a contour takes no time.
    shift: f32,
}

const UNCOVERED: (f32, f32) = (f32::INFINITY, f32::NEG_INFINITY);

impl Contour {
    fn cover(&mut self, rect: Rect) {
        if rect.height() > 0.0 {
            for row in (rect.top / ROW).floor() as i32..(rect.bottom / ROW).ceil() as i32 {
                self.cover_row(row, rect.left, rect.right);
            }
        }
    }

    fn cover_row(&mut self, row: i32, left: f32, right: f32) {
        if self.rows.is_empty() {
            self.first_row = row;
        }
        while row < self.first_row {
            self.rows.push_front(UNCOVERED);
            self.first_row -= 1;
        }
        let index = (row - self.first_row) as usize;
        if index >= self.rows.len() {
            self.rows.resize(index + 1, UNCOVERED);
        }
        let (least, most) = &mut self.rows[index];
        *least = least.min(left - self.shift);
        *most = most.max(right - self.shift);
    }

    fn row(&self, row: i32) -> (f32, f32) {
        let (left, right) = self.rows[(row - self.first_row) as usize];
        (left + self.shift, right + self.shift)
    }

    fn end_row(&self) -> i32 {
        self.first_row + self.rows.len() as i32
    }

    /// How far right `other` must move to touch this one from the right. `None` if they share no row.
    fn clearance(&self, other: &Contour) -> Option<f32> {
        let shared = self.first_row.max(other.first_row)..self.end_row().min(other.end_row());
        shared.map(|row| self.row(row).1 - other.row(row).0).filter(|needed| needed.is_finite()).reduce(f32::max)
    }

    /// Costs only the height of the shorter one, which keeps long branches linear.
    fn merge(&mut self, mut other: Contour, offset: f32) {
        other.shift += offset;
        if other.rows.len() > self.rows.len() {
            std::mem::swap(self, &mut other);
        }
        for row in other.first_row..other.end_row() {
            let (left, right) = other.row(row);
            self.cover_row(row, left, right);
        }
    }

    fn bounds(&self) -> Rect {
        let (left, right) =
            self.rows.iter().fold(UNCOVERED, |(least, most), &(left, right)| (least.min(left), most.max(right)));
        Rect { left, right, top: self.first_row as f32 * ROW, bottom: self.end_row() as f32 * ROW }
            .moved(self.shift, 0.0)
    }
}
