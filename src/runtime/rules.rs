//! What the user chooses that shapes the tree.

use crate::sld::{ComputationRule, Negation, Omitted, SearchRule};

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Rules {
    pub omitted_cuts: Omitted,
    /// What cuts prune is kept, so that it can be grown afterwards.
    pub ghosts: bool,
    pub select: ComputationRule,
    pub search: SearchRule,
    pub negation: Negation,
    pub occurs_check: bool,
    /// Library predicates are resolved like the program's, instead of in one step.
    pub step_into_library: bool,
    /// Decides every random choice and number.
    pub seed: u64,
}

impl Rules {
    /// Whether literals run in the order in which Prolog runs them.
    pub fn has_prolog_order(self) -> bool {
        self.select == ComputationRule::Leftmost && self.search == SearchRule::DepthFirst
    }
}
