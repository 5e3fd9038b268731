//! From the record to pictures and reports.
//!
//! An [`Outline`] picks the nodes to show, a [`Figure`] gives them text, a [`Layout`] places them, and a [`Scene`]
//! holds the shapes for one step. The page and the exports draw the same scene.

mod figure;
mod geometry;
pub mod json;
mod layout;
mod line;
mod outline;
mod scene;
#[cfg(test)]
mod tests;
pub mod text;
mod tree_figure;

pub use figure::{Figure, Key};
pub use geometry::{Point, Rect};
pub use layout::Layout;
pub use line::{Line, Role};
pub use outline::{Folding, Outline};
pub use scene::{Group, Layer, Scene, Shape};
pub use tree_figure::{Room, tree_figure};
