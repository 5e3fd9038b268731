//! Terms, symbols, bindings and unification.
//!
//! Terms share structure in the manner of Boyer and Moore: a [`Term`] is a skeleton in an arena plus a frame that
//! offsets its variables. Renaming a clause apart is then only a matter of choosing a new frame.

mod arena;
mod bindings;
mod copy;
mod env;
mod flat;
mod number;
mod order;
mod paged;
mod substitution;
pub mod symbol;
pub mod unify;
mod versions;
mod walk;

pub use arena::{Args, Skeleton, Term, Terms, Var, View};
pub use bindings::{Binding, Bindings};
pub use env::{Env, ListEnd};
pub use flat::{Flat, NamedTerm, Token};
pub use number::Number;
pub use paged::Paged;
pub use substitution::{Composition, Part, Substitution};
pub use symbol::Symbol;
pub use walk::Classes;

/// A predicate's name and arity.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Functor {
    pub name: Symbol,
    pub arity: u32,
}

impl Functor {
    pub const fn new(name: Symbol, arity: u32) -> Self {
        Self { name, arity }
    }
}

/// A term would be larger than [`crate::limits::TERM_SIZE`].
#[derive(Clone, Copy, Debug)]
pub struct TooLarge;
