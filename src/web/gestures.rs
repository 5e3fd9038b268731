//! Dragging, pinching and the wheel, as changes of view.

use crate::draw::Point;
use web_sys::{Element, MouseEvent, PointerEvent, WheelEvent};

/// A press that moves less than this is a click.
const DRAG_THRESHOLD: f32 = 5.0;

/// A change of view that the user asks for.
pub struct Steering {
    pub pan: Point,
    pub factor: f32,
    /// The point of the screen that zooming leaves in place.
    pub about: Point,
}

impl Steering {
    pub fn pan(x: f32, y: f32) -> Self {
        Self { pan: Point { x, y }, factor: 1.0, about: Point::default() }
    }

    pub fn zoom(factor: f32, about: Point) -> Self {
        Self { pan: Point::default(), factor, about }
    }
}

#[derive(Default)]
pub struct Gestures {
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Point)>,
    is_dragging: bool,
}

impl Gestures {
    pub fn press(&mut self, surface: &Element, event: &PointerEvent) {
        if event.is_primary() {
            self.pointers = Vec::new();
            self.is_dragging = false;
        }
        if event.button() == 0 {
            self.pointers.push((event.pointer_id(), position(surface, event)));
        }
    }

    pub fn release(&mut self, event: &PointerEvent) {
        self.pointers.retain(|(id, _)| *id != event.pointer_id());
    }

    /// Whether the click that is being handled ended a drag.
    pub fn has_dragged(&self) -> bool {
        self.is_dragging
    }

    pub fn drag(&mut self, surface: &Element, event: &PointerEvent) -> Option<Steering> {
        let index =
            self.pointers.iter().position(|(id, _)| *id == event.pointer_id()).filter(|_| event.buttons() != 0)?;
        let from = self.pointers[index].1;
        let to = position(surface, event);
        if !self.is_dragging && distance(from, to) < DRAG_THRESHOLD {
            return None;
        }
        // Captured only now, so that a plain click still reaches the node under it.
        let _ = surface.set_pointer_capture(event.pointer_id());
        self.is_dragging = true;
        self.pointers[index].1 = to;
        Some(match self.pointers.iter().find(|(id, _)| *id != event.pointer_id()) {
            Some(&(_, other)) => {
                let middle = Point { x: (from.x + other.x) / 2.0, y: (from.y + other.y) / 2.0 };
                let factor = distance(to, other).max(1.0) / distance(from, other).max(1.0);
                Steering { factor, about: middle, ..Steering::pan((to.x - from.x) / 2.0, (to.y - from.y) / 2.0) }
            }
            None => Steering::pan(to.x - from.x, to.y - from.y),
        })
    }
}

/// The wheel zooms, and so does a trackpad's pinch, which arrives as a wheel with Ctrl. Sideways, it pans.
pub fn wheel(surface: &Element, event: &WheelEvent) -> Steering {
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let (dx, dy) = (event.delta_x() as f32 * pixels, event.delta_y() as f32 * pixels);
    if dx.abs() > dy.abs() {
        return Steering::pan(-dx, 0.0);
    }
    let speed = if event.ctrl_key() { 0.01 } else { 0.0018 };
    Steering::zoom((-dy * speed).clamp(-0.4, 0.4).exp(), position(surface, event))
}

fn position(surface: &Element, event: &MouseEvent) -> Point {
    let corner = surface.get_bounding_client_rect();
    Point { x: event.client_x() as f32 - corner.left() as f32, y: event.client_y() as f32 - corner.top() as f32 }
}

fn distance(a: Point, b: Point) -> f32 {
    (a.x - b.x).hypot(a.y - b.y)
}
