//! Pan and zoom: one transform from a scene to the screen. It never makes text too small to read.

use crate::draw::{LEGIBLE, Point, Rect};

const MOST_SCALE: f32 = 4.0;
pub(super) const MARGIN: f32 = 10.0;

/// A point `p` of the scene is at `p * scale + offset` on a screen of the given size.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Camera {
    pub offset: Point,
    pub scale: f32,
    pub screen: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self { offset: Point::default(), scale: 1.0, screen: Point::default() }
    }
}

impl Camera {
    /// The part of the scene that is on the screen.
    pub fn view(self) -> Rect {
        Rect::new(
            -self.offset.x / self.scale,
            -self.offset.y / self.scale,
            self.screen.x / self.scale,
            self.screen.y / self.scale,
        )
    }

    /// A little more than the view, which stays the same while panning a short way, so that little is redrawn.
    pub fn region_to_draw(self) -> Rect {
        let view = self.view();
        let grid = 2f32.powf((200.0 / self.scale).log2().round());
        let down = |value: f32| ((value / grid).floor() - 1.0) * grid;
        let up = |value: f32| ((value / grid).ceil() + 1.0) * grid;
        Rect { left: down(view.left), top: down(view.top), right: up(view.right), bottom: up(view.bottom) }
    }

    pub fn panned(self, dx: f32, dy: f32) -> Self {
        Self { offset: Point { x: self.offset.x + dx, y: self.offset.y + dy }, ..self }
    }

    /// The point of the scene under `about` stays there.
    pub fn zoomed(self, factor: f32, about: Point) -> Self {
        let scale = (self.scale * factor).clamp(LEGIBLE, MOST_SCALE);
        let moved = |offset: f32, about: f32| about - (about - offset) * scale / self.scale;
        Self { offset: Point { x: moved(self.offset.x, about.x), y: moved(self.offset.y, about.y) }, scale, ..self }
    }

    pub fn middle(self) -> Point {
        Point { x: self.screen.x / 2.0, y: self.screen.y / 2.0 }
    }

    /// Whether all of `bounds` can be read at once, if need be without a margin.
    pub fn holds(self, bounds: Rect) -> bool {
        bounds.width() * LEGIBLE <= self.screen.x && bounds.height() * LEGIBLE <= self.screen.y
    }

    /// For a picture of which only a part is seen.
    pub fn usual_scale(largest: f32) -> f32 {
        (0.9 * largest).clamp(1.0, 1.5)
    }

    /// The first look at a tree: all of it, enlarged by `largest` at most, if that can be read. Or else the part at `start`.
    pub fn framed(self, bounds: Rect, start: Rect, largest: f32) -> Self {
        let room = |screen: f32, size: f32| (screen - 2.0 * MARGIN) / size.max(1.0);
        let across = room(self.screen.x, bounds.width());
        let down = room(self.screen.y, bounds.height());
        if self.holds(bounds) {
            return Self { scale: across.min(down).clamp(LEGIBLE, largest), ..self }.centred(bounds.centre());
        }
        let scale = across.clamp(LEGIBLE, Self::usual_scale(largest));
        let camera = Self { scale, ..self }.centred(start.centre());
        let view = camera.view();
        let bounds = bounds.grown(MARGIN / camera.scale);
        // No room is wasted beyond the tree's edges.
        let inwards = |before: f32, after: f32| {
            if before + after > 0.0 { (after - before) / 2.0 } else { after.max(0.0) - before.max(0.0) }
        };
        let dx = inwards(bounds.left - view.left, view.right - bounds.right);
        let dy = inwards(bounds.top - view.top, view.bottom - bounds.bottom);
        camera.panned(dx * camera.scale, dy * camera.scale)
    }

    /// Leaves the view alone if `target` is in it. Otherwise moves only along the axis on which it is out. Where `all`
    /// fits on an axis, it moves just far enough to show that.
    pub fn following(self, target: Rect, all: Rect) -> Self {
        let view = self.view();
        let margin = MARGIN / self.scale;
        let shift = |view: [f32; 2], target: [f32; 2], all: [f32; 2]| {
            let length = |[from, to]: [f32; 2]| to - from;
            let holds = |[from, to]: [f32; 2]| view[0] <= from && to <= view[1];
            if holds(all) {
                0.0
            } else if length(all) + margin <= length(view) {
                (all[0] - margin / 2.0 - view[0]).min(0.0) + (all[1] + margin / 2.0 - view[1]).max(0.0)
            } else if holds(target) {
                0.0
            } else if length(target) > length(view) {
                target[0] - margin - view[0]
            } else {
                (target[0] + target[1] - view[0] - view[1]) / 2.0
            }
        };
        let [across, down] = [|rect: Rect| [rect.left, rect.right], |rect: Rect| [rect.top, rect.bottom]]
            .map(|axis| shift(axis(view), axis(target), axis(all)));
        self.panned(-across * self.scale, -down * self.scale)
    }

    pub fn centred(self, on: Point) -> Self {
        let middle = self.middle();
        Self { offset: Point { x: middle.x - on.x * self.scale, y: middle.y - on.y * self.scale }, ..self }
    }
}
