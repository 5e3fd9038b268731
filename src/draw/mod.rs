//! From the record to pictures and reports.
//!
//! An [`Outline`] picks the nodes to show, a [`Figure`] gives them text, a [`Layout`] places them, and a [`Scene`]
//! holds the shapes for one step. The page and the exports draw the same scene.

mod analysis;
mod branch;
pub mod export;
mod figure;
mod fold;
mod geometry;
mod goal_text;
mod layout;
mod line;
mod outline;
mod overview;
pub mod pages;
mod proof;
mod room;
mod scene;
pub mod tables;
mod term_trees;
#[cfg(test)]
mod tests;
mod tree_figure;
mod wanted;

pub use analysis::Analysis;
pub use branch::{linear_diagram, marked_goal};
pub use figure::{Figure, Item, Key, NEVER};
pub use fold::{Fitted, Fitter, Fold, Folder, LEGIBLE, Space};
pub use geometry::{Point, Rect};
pub use layout::Layout;
pub use line::{Line, Role};
pub use outline::{Entry, Folding, Outline, SMALL};
pub use overview::{Column, overview};
pub use proof::{fitted_proof, inference_rules};
pub use room::{Room, Spacing};
pub use scene::{Group, Layer, Marks, Scene, Shape};
pub use tables::Table;
pub use term_trees::term_trees;
