//! The frontier of one search, with the means to try a step again.

use crate::sld::SearchRule;
use crate::sld::cut::Alternative;
use crate::sld::search_rule::Frontier;

pub struct Agenda {
    pub frontier: Frontier,
    /// The user may choose what is visited next.
    is_steered: bool,
    /// The last alternative that was pushed goes next, whatever the rule.
    is_pinned: bool,
}

impl Agenda {
    pub fn new(rule: SearchRule, root: Alternative) -> Self {
        Self { frontier: Frontier::new(rule, root), is_steered: false, is_pinned: false }
    }

    pub fn steered(rule: SearchRule, root: Alternative) -> Self {
        // Depth-first search keeps a single stack, from which only the top can be taken.
        let rule = if rule == SearchRule::DepthFirst { SearchRule::ByHand } else { rule };
        Self { is_steered: true, ..Self::new(rule, root) }
    }

    /// Push siblings from right to left.
    #[inline]
    pub fn push(&mut self, alternative: Alternative) {
        self.frontier.current.0.push(alternative);
    }

    /// Makes an alternative the next one.
    pub fn put_back(&mut self, alternative: Alternative) {
        self.push(alternative);
        self.is_pinned = true;
    }

    /// Adds the sibling that follows the alternative that was put back.
    pub fn push_second(&mut self, alternative: Alternative) {
        let stack = &mut self.frontier.current.0;
        stack.insert(stack.len() - 1, alternative);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Alternative> {
        if std::mem::take(&mut self.is_pinned) { self.frontier.current.0.pop() } else { self.frontier.next() }
    }

    /// What the user may choose among. There is no choice while a step is being tried again.
    pub fn options(&mut self) -> Vec<Alternative> {
        if self.is_steered && !self.is_pinned { self.frontier.candidates() } else { Vec::new() }
    }
}
