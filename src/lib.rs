//! Resolvent draws the SLD and SLDNF trees of Prolog programs.
//!
//! The supported interfaces are the command line, its JSON, and the page's links. This library only gives the two
//! programs their entry points. `docs/architecture.md` maps the modules; each imports only those listed before it.

// What only one front end uses is dead in a build of the other. The lint runs with both.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod limits;

mod named;

mod dice;

mod message;

mod term;

mod constraint;

mod syntax;

mod tree;

mod program;

mod sld;

mod builtins;

mod runtime;

mod logic;

mod explain;

mod diagnose;

mod draw;

mod workbench;

mod document;

mod practice;

mod session;

#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzzing;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

/// Property tests draw the same cases on every run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1974);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}

/// `CASES` asks for more, for the figures of the manual.
#[cfg(test)]
fn cases(usual: usize) -> usize {
    std::env::var("CASES").map_or(usual, |cases| cases.parse().unwrap())
}
