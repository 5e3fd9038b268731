//! Pan and zoom: one transform from a scene to the screen.

use crate::draw::{Point, Rect};
use std::ops::RangeInclusive;

const LEAST_SCALE: f32 = 0.02;
const MOST_SCALE: f32 = 4.0;
const MARGIN: f32 = 20.0;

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
        let (view, grid) = (self.view(), 2f32.powf((200.0 / self.scale).log2().round()));
        let (down, up) =
            (|value: f32| ((value / grid).floor() - 1.0) * grid, |value: f32| ((value / grid).ceil() + 1.0) * grid);
        Rect { left: down(view.left), top: down(view.top), right: up(view.right), bottom: up(view.bottom) }
    }

    pub fn panned(self, dx: f32, dy: f32) -> Self {
        Self { offset: Point { x: self.offset.x + dx, y: self.offset.y + dy }, ..self }
    }

    /// The point of the scene under `about` stays there.
    pub fn zoomed(self, factor: f32, about: Point) -> Self {
        let scale = (self.scale * factor).clamp(LEAST_SCALE, MOST_SCALE);
        let moved = |offset: f32, about: f32| about - (about - offset) * scale / self.scale;
        Self { offset: Point { x: moved(self.offset.x, about.x), y: moved(self.offset.y, about.y) }, scale, ..self }
    }

    pub fn middle(self) -> Point {
        Point { x: self.screen.x / 2.0, y: self.screen.y / 2.0 }
    }

    /// Shows all of `bounds`, enlarged by `largest` at most.
    pub fn fitted(self, bounds: Rect, largest: f32) -> Self {
        let room = |screen: f32, size: f32| (screen - 2.0 * MARGIN) / size.max(1.0);
        let scale =
            room(self.screen.x, bounds.width()).min(room(self.screen.y, bounds.height())).clamp(LEAST_SCALE, largest);
        Self { scale, ..self }.centred(bounds.centre())
    }

    /// The first look at a tree: all of it if that can be read, or else the part at `start`.
    pub fn framed(self, bounds: Rect, start: Rect, scales: RangeInclusive<f32>) -> Self {
        let (least, largest) = scales.into_inner();
        let whole = self.fitted(bounds, largest);
        if whole.scale >= least {
            return whole;
        }
        let across = (self.screen.x - 2.0 * MARGIN) / bounds.width();
        let scale = if across >= least { across.min(0.9 * largest) } else { (least + largest) / 2.0 };
        let camera = Self { scale, ..self }.centred(start.centre());
        let (view, bounds) = (camera.view(), bounds.grown(MARGIN / camera.scale));
        // No room is wasted beyond the tree's edges.
        let inwards = |before: f32, after: f32| {
            if before + after > 0.0 { (after - before) / 2.0 } else { after.max(0.0) - before.max(0.0) }
        };
        let dx = inwards(bounds.left - view.left, view.right - bounds.right);
        let dy = inwards(bounds.top - view.top, view.bottom - bounds.bottom);
        camera.panned(dx * camera.scale, dy * camera.scale)
    }

    /// Leaves the view alone if `target` is in it. Otherwise moves only along the axis on which it is out.
    pub fn following(self, target: Rect) -> Self {
        let (view, centred) = (self.view(), self.centred(target.centre()));
        let x = if view.left <= target.left && target.right <= view.right { self.offset.x } else { centred.offset.x };
        let y = if view.top <= target.top && target.bottom <= view.bottom { self.offset.y } else { centred.offset.y };
        Self { offset: Point { x, y }, ..self }
    }

    pub fn centred(self, on: Point) -> Self {
        let middle = self.middle();
        Self { offset: Point { x: middle.x - on.x * self.scale, y: middle.y - on.y * self.scale }, ..self }
    }
}
