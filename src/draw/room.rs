//! How much room a figure's text may take, and how closely it is set.

use super::line::ADVANCE;
use crate::syntax::Style;

/// Lengths in the units of a scene. `scene.css` has the same font sizes.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Spacing {
    /// On each group of the scene.
    pub class: &'static str,
    pub goal_font: f32,
    pub goal_line: f32,
    /// Inside a box, above and below its text.
    pub padding: f32,
    /// Inside a box, on both sides together.
    pub margins: f32,
    /// From a box down to the line that joins its children, and to the label of an only child.
    pub stem: f32,
    pub only_stem: f32,
    /// Above and below a label.
    pub label_gap: f32,
    pub sibling_gap: f32,
    pub caption_gap: f32,
    /// Under a leaf, to keep its caption from being read with a label below it.
    pub leaf_margin: f32,
    pub frame_padding: f32,
    pub frame_title: f32,
    /// Where only one child goes on, it stands right under its parent, and the leaves go to its sides.
    pub has_trunk: bool,
}

impl Spacing {
    pub const ROOMY: Spacing = Spacing {
        class: "",
        goal_font: 14.0,
        goal_line: 19.0,
        padding: 7.0,
        margins: 25.0,
        stem: 18.0,
        only_stem: 18.0,
        label_gap: 8.0,
        sibling_gap: 22.0,
        caption_gap: 7.0,
        leaf_margin: 16.0,
        frame_padding: 16.0,
        frame_title: 36.0,
        has_trunk: false,
    };

    pub const TIGHT: Spacing = Spacing {
        class: "tight",
        goal_font: 12.5,
        goal_line: 16.0,
        padding: 4.0,
        margins: 15.0,
        stem: 8.0,
        only_stem: 0.0,
        label_gap: 4.0,
        sibling_gap: 10.0,
        caption_gap: 3.0,
        leaf_margin: 4.0,
        frame_padding: 7.0,
        frame_title: 24.0,
        has_trunk: false,
    };

    pub const FOLDED: Spacing = Spacing { has_trunk: true, ..Self::TIGHT };
    /// For a folded tree with height to spare.
    pub const AIRY: Spacing = Spacing { padding: 6.0, stem: 14.0, only_stem: 6.0, label_gap: 8.0, ..Self::FOLDED };

    /// The width of a goal's character.
    pub fn character(self) -> f32 {
        self.goal_font * ADVANCE
    }

    /// From the top of a goal's line to its baseline.
    pub fn ascent(self) -> f32 {
        self.goal_font.floor()
    }
}

impl Default for Spacing {
    fn default() -> Self {
        Self::ROOMY
    }
}

/// Lengths in characters.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Room {
    pub term: usize,
    pub goal: usize,
    /// The value of one variable in an answer, and where it wraps.
    pub answer: usize,
    pub answer_columns: usize,
    pub bindings: usize,
    /// Where goals and labels wrap.
    pub columns: usize,
    pub label_columns: usize,
    /// The literals that a goal has no room for are counted, as in `+2`.
    pub counts_the_rest: bool,
    /// A folded edge counts its dead ends as well as its steps.
    pub counts_dead_ends: bool,
    pub spacing: Spacing,
}

const UNWRAPPED: usize = 1 << 20;

impl Room {
    /// A textbook's picture.
    pub const PICTURE: Room = Room {
        term: 52,
        goal: 110,
        answer: 34,
        answer_columns: UNWRAPPED,
        bindings: 8,
        columns: 48,
        label_columns: 32,
        counts_the_rest: false,
        counts_dead_ends: true,
        spacing: Spacing::ROOMY,
    };
    /// The same text in closer rows, for a tall tree.
    pub const TIGHT: Room = Room {
        answer: 170,
        answer_columns: 48,
        columns: 64,
        label_columns: 48,
        counts_the_rest: true,
        spacing: Spacing::TIGHT,
        ..Self::PICTURE
    };
    /// For a wide one.
    pub const WRAPPED: Room = Room { answer_columns: 32, columns: 26, label_columns: 17, ..Self::TIGHT };
    /// Long goals lose their tails.
    pub const FOLDED: Room =
        Room { term: 56, goal: 44, bindings: 6, label_columns: 42, spacing: Spacing::FOLDED, ..Self::TIGHT };
    /// For a folded tree that branches.
    pub const SLIM: Room = Room { goal: 26, answer_columns: 40, label_columns: 21, ..Self::FOLDED };
    /// For a phone.
    pub const NARROW: Room = Room {
        term: 32,
        goal: 20,
        answer: 90,
        answer_columns: 28,
        bindings: 4,
        label_columns: 18,
        counts_dead_ends: false,
        ..Self::FOLDED
    };
    /// Where nothing else would show the query beside its answer.
    pub const LEAST: Room =
        Room { term: 22, answer: 44, answer_columns: 20, bindings: 2, label_columns: 12, ..Self::NARROW };

    pub const LISTING: Room = Room {
        term: 200,
        goal: 400,
        answer: 133,
        bindings: 24,
        columns: UNWRAPPED,
        label_columns: UNWRAPPED,
        ..Self::PICTURE
    };
    pub const TERMINAL: Room =
        Room { term: 60, goal: 56, answer: 170, bindings: 8, counts_the_rest: true, ..Self::LISTING };

    /// For a value in a label.
    pub fn style(self, base: Style) -> Style {
        Style { max_items: self.term / 5, max_depth: self.term / 5, ..base.within(self.term * 2 / 3) }
    }

    pub fn answer_style(self) -> Style {
        let parts = (self.term / 5).max(self.answer * 3 / 10);
        // Nesting has no commas to wrap at.
        Style { max_items: parts, max_depth: parts.min(self.answer_columns / 2), ..Style::VALUE.within(self.answer) }
    }

    /// Where a mark's reason wraps.
    pub fn reason_columns(self) -> usize {
        if self.is_listing() { UNWRAPPED } else { self.label_columns.min(22) }
    }

    pub fn is_listing(self) -> bool {
        self.columns == UNWRAPPED
    }
}
