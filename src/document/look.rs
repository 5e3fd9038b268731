//! How a tree is shown or asked for, as opposed to what it is.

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
        Why = "why",
        Tests = "tests",
    }
}

impl View {
    /// Whether it is about the program as a whole, and not about a step.
    pub fn is_diagnostic(self) -> bool {
        matches!(self, View::Why | View::Tests)
    }
}

named! {
    Detail {
        /// Folded by meaning, as far as it must be to fit.
        Fit = "fit",
        Full = "full",
    }
}

#[derive(Clone, Copy, PartialEq, Default, Debug)]
pub struct Look {
    pub view: View,
    pub detail: Detail,
    pub notation: Notation,
    /// Clauses whose heads do not unify are drawn too.
    pub failed_attempts: bool,
    pub successes_only: bool,
}

impl Look {
    /// A failed attempt is a branch that does not succeed.
    pub fn draws_attempts(self) -> bool {
        self.failed_attempts && !self.successes_only
    }
}
