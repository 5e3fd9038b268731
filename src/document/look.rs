//! How a tree is shown, as opposed to what it is.

use crate::explain::Notation;
use crate::named::named;

named! {
    View {
        Tree = "tree",
        /// The current branch as a numbered list.
        Derivation = "derivation",
        /// The current branch with its side clauses.
        Diagram = "diagram",
        /// Its computed answer, worked out.
        Answer = "answer",
        Proof = "proof",
        Trace = "trace",
        Compare = "compare",
    }
}

#[derive(Clone, Copy, PartialEq, Default, Debug)]
pub struct Look {
    pub view: View,
    pub notation: Notation,
    /// Clauses whose heads do not unify are drawn too.
    pub failed_attempts: bool,
}
