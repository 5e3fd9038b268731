//! The fixed limits, far above what a course brings. docs/limits.md lists them for users.

/// Bytes of program text.
pub const PROGRAM_BYTES: usize = 2 << 20;
/// Bytes of a link's content once it is decompressed: a program, a query and the escapes that JSON adds to them.
pub const LINK_BYTES: usize = 3 * PROGRAM_BYTES;
/// Subterms, list items or characters that one built-in may build.
pub const TERM_SIZE: usize = 1 << 20;
/// Bits of an integer: about 79,000 digits.
pub const INTEGER_BITS: u64 = 1 << 18;
/// Bytes that a program may write.
pub const OUTPUT_BYTES: usize = 1 << 20;
/// Bytes of nodes, bindings and terms in one record, with its extra binding stores.
pub const RECORD_BYTES: usize = 512 << 20;
/// Bytes of terms that one report prints in full. Later terms are shortened.
pub const REPORT_BYTES: usize = 32 << 20;
/// Bytes of a tree, a trace, calls or a list of answers, written as text.
pub const TEXT_BYTES: usize = 1 << 20;
/// Diagnostics of each severity reported for one text.
pub const DIAGNOSTICS: usize = 200;
/// Bytes of a problem for the workbench.
pub const PROBLEM_BYTES: usize = 32 << 10;
/// Levels of nesting in a formula.
pub const FORMULA_DEPTH: usize = 100;
/// Bytes of a program on which a diagnosis makes experiments. Each of them copies it.
pub const DIAGNOSED_BYTES: usize = 64 << 10;
/// The fuel for the experiments of one part of a diagnosis: about half a second.
pub const DIAGNOSIS_FUEL: u64 = 150_000_000;
/// Runs of propagators in one step.
pub const PROPAGATIONS: usize = 250_000;
