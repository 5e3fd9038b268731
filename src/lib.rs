//! Resolvent draws SLD and SLDNF trees.
#[cfg(feature = "web")]
pub mod web;
