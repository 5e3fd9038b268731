//! What the user chooses: the rules that shape the tree, and how far to grow it.

/// A choice among alternatives that flags, links and the page all call by the same names.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|(choice, _)| *choice == self).map_or("", |(_, name)| name)
    }

    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, known)| *known == name).map(|(choice, _)| *choice)
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|(_, name)| *name)
    }
}

/// Defines a [`Named`] enum whose first variant is its default.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum $type { $($(#[$about])* $variant,)* }

        impl $crate::engine::Named for $type {
            const ALL: &'static [(Self, &'static str)] = &[$((Self::$variant, $name),)*];
        }

        impl Default for $type {
            fn default() -> Self {
                <Self as $crate::engine::Named>::ALL[0].0
            }
        }
    };
}

named! {
    /// Which literal of a goal is resolved next.
    ComputationRule {
        Leftmost = "leftmost",
        Rightmost = "rightmost",
    }
}

named! {
    /// Which open node is visited next.
    SearchRule {
        DepthFirst = "dfs",
        BreadthFirst = "bfs",
    }
}

named! {
    Negation {
        /// A negative literal is selected whatever it holds.
        Prolog = "prolog",
        /// SLDNF as defined: only ground negative literals are selected.
        Safe = "safe",
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Rules {
    pub select: ComputationRule,
    pub search: SearchRule,
    pub negation: Negation,
    pub occurs_check: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Budget {
    pub nodes: usize,
    pub depth: Option<u32>,
    pub answers: Option<usize>,
}

impl Default for Budget {
    fn default() -> Self {
        Self { nodes: 100_000, depth: None, answers: None }
    }
}

impl Budget {
    /// Work that makes no node is bounded too, in proportion to the node budget: about a second by default.
    pub(super) fn work(self) -> u64 {
        (self.nodes as u64).max(100_000).saturating_mul(3_000)
    }

    pub(super) fn hidden_nodes(self) -> usize {
        self.nodes.max(100_000).saturating_mul(20)
    }
}
