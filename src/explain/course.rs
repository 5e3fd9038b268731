//! Whole notations that courses use, to be had in one choice.

use super::{Composition, Edges, Goals, Indices, Mgus, Notation, Substitutions, Survivor};
use crate::named::{Named, named};

named! {
    CourseStyle {
        Standard = "standard",
        Prolog = "prolog",
        Textbook = "textbook",
        Blackboard = "blackboard",
        Functions = "functions",
        Clausal = "clausal",
    }
}

impl CourseStyle {
    pub fn notation(self) -> Notation {
        let standard = Notation::default();
        match self {
            CourseStyle::Standard => standard,
            CourseStyle::Prolog => Notation {
                goals: Goals::Prolog,
                substitutions: Substitutions::Equations,
                mgus: Mgus::Goal,
                indices: Indices::Generated,
                ..standard
            },
            CourseStyle::Textbook => Notation { goals: Goals::Arrow, survivor: Survivor::Clause, ..standard },
            CourseStyle::Blackboard => Notation {
                goals: Goals::Neck,
                indices: Indices::Prime,
                edges: Edges::Clause,
                survivor: Survivor::Clause,
                ..standard
            },
            CourseStyle::Functions => Notation {
                goals: Goals::Conjunction,
                substitutions: Substitutions::MapsTo,
                composition: Composition::RightToLeft,
                ..standard
            },
            CourseStyle::Clausal => Notation { goals: Goals::Set, substitutions: Substitutions::Reversed, ..standard },
        }
    }

    pub fn of(notation: Notation) -> Option<Self> {
        Self::ALL.iter().map(|&(style, _)| style).find(|style| style.notation() == notation)
    }
}
