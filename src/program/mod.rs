//! A program as it was loaded: its clauses, directives and grammar rules, what is suspect in it, and the database that
//! says what each predicate means. Nothing here knows of the search.

pub mod body;
mod database;
pub mod directives;
mod exception;
pub mod grammar;
mod heads;
mod lint;
mod load;
mod predefined;
pub mod unsupported;

pub use database::{Database, Key, PredicateId, Procedure};
pub use exception::Exception;
pub use load::{Loaded, Program};
pub use predefined::{Builtin, Order, is_control, predefined};
