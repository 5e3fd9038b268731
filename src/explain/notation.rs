//! How goals, clauses, substitutions and renamed variables are written. Each course has its own way.

use crate::named::named;
use crate::syntax::Style;
use crate::term::Var;
use crate::tree::{Equation, NodeId, Reading, Renaming};

named! {
    Goals {
        /// `?- a, b`
        Prolog = "prolog",
        /// `← a, b`
        Arrow = "arrow",
        /// `← a ∧ b`
        Conjunction = "conjunction",
        /// `{¬a, ¬b}`
        Set = "set",
    }
}

named! {
    Substitutions {
        /// `{X/a}`
        Slash = "slash",
        /// `{a/X}`
        Reversed = "reversed",
        /// `{X := a}`
        Braces = "braces",
        /// `[X := a]`
        Brackets = "brackets",
        /// `X = a`
        Equations = "equations",
    }
}

named! {
    /// How much of each MGU is shown.
    Mgus {
        Whole = "whole",
        /// Only the bindings of the goal's variables.
        Goal = "goal",
        Hidden = "hidden",
    }
}

named! {
    Indices {
        Subscript = "subscript",
        Prime = "prime",
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Notation {
    pub goals: Goals,
    pub substitutions: Substitutions,
    pub mgus: Mgus,
    pub indices: Indices,
}

/// The signs around and between the literals of a goal.
#[derive(Clone, Copy)]
pub struct Punctuation {
    pub open: &'static str,
    pub each: &'static str,
    pub between: &'static str,
    pub close: &'static str,
}

impl Notation {
    pub fn renaming(self) -> Renaming {
        if self.indices == Indices::Prime { Renaming::Prime } else { Renaming::Subscript }
    }

    /// Prolog's prompt is written only before the query.
    pub fn punctuation(self, is_query: bool) -> Punctuation {
        let (open, each, between, close) = match self.goals {
            Goals::Prolog => (if is_query { "?- " } else { "" }, "", ", ", ""),
            Goals::Arrow => ("← ", "", ", ", ""),
            Goals::Conjunction => ("← ", "", " ∧ ", ""),
            Goals::Set => ("{", "¬", ", ", "}"),
        };
        Punctuation { open, each, between, close }
    }

    /// After `¬`, a relation needs brackets.
    pub fn literal_style(self, style: Style) -> Style {
        if self.goals == Goals::Set { Style { priority: 0, ..style } } else { style }
    }

    pub fn clause(self, head: &str, body: &[String]) -> String {
        let between = self.punctuation(false).between;
        match (self.goals, body) {
            (Goals::Set, _) => {
                format!("{{{head}{}}}", body.iter().map(|literal| format!(", ¬{literal}")).collect::<String>())
            }
            (Goals::Prolog, []) => head.to_owned(),
            (Goals::Prolog, _) => format!("{head} :- {}", body.join(between)),
            _ => format!("{head} ← {}", body.join(between)).trim_end().to_owned(),
        }
    }

    /// The clause that made a node, renamed apart.
    pub fn variant(self, reading: Reading, style: Style) -> Option<String> {
        reading.variant_parts(self.literal_style(style)).map(|(head, body)| self.clause(&head, &body))
    }

    /// The style of a variable's value in a substitution: `{X/(a/b)}` needs its brackets.
    pub fn value_style(self, style: Style) -> Style {
        let is_slash = matches!(self.substitutions, Substitutions::Slash | Substitutions::Reversed);
        Style { priority: if is_slash { 399 } else { 699 }, ..style }
    }

    pub fn binding(self, name: &str, value: &str) -> String {
        match self.substitutions {
            Substitutions::Slash => format!("{name}/{value}"),
            Substitutions::Reversed => format!("{value}/{name}"),
            Substitutions::Braces | Substitutions::Brackets => format!("{name} := {value}"),
            Substitutions::Equations => format!("{name} = {value}"),
        }
    }

    pub fn substitution_brackets(self) -> (&'static str, &'static str) {
        match self.substitutions {
            Substitutions::Brackets => ("[", "]"),
            Substitutions::Equations => ("", ""),
            _ => ("{", "}"),
        }
    }

    /// A substitution in pieces, between which a line may break.
    pub fn substitution_pieces(self, bindings: Vec<String>) -> Vec<String> {
        let (open, close) = self.substitution_brackets();
        let count = bindings.len();
        let piece = |(index, binding)| {
            format!("{}{binding}{}", if index == 0 { open } else { "" }, if index + 1 == count { close } else { ", " })
        };
        if count == 0 { vec!["ε".into()] } else { bindings.into_iter().enumerate().map(piece).collect() }
    }

    pub fn substitution(self, equations: &[Equation]) -> String {
        self.substitution_pieces(
            equations.iter().map(|equation| self.binding(&equation.name, &equation.value.text)).collect(),
        )
        .concat()
    }

    /// The MGU of a node's step, with at most `most` bindings. There are no pieces if MGUs are hidden.
    pub fn mgu_pieces(self, reading: Reading, style: Style, most: usize) -> Vec<String> {
        let known = reading.tree[reading.node].parent().map_or(0, |parent| reading.tree[parent].vars);
        let shown = reading.bound().filter(|var| self.mgus == Mgus::Whole || var.0 < known);
        self.pieces_of(reading, shown, style, most)
    }

    /// As [`Self::mgu_pieces`], for what all the steps since an ancestor bound in its goal.
    pub fn composition_pieces(self, reading: Reading, ancestor: NodeId, style: Style, most: usize) -> Vec<String> {
        self.pieces_of(reading, reading.bound_since(ancestor), style, most)
    }

    fn pieces_of(self, reading: Reading, shown: impl Iterator<Item = Var>, style: Style, most: usize) -> Vec<String> {
        let equations = reading.equations(shown.take(most + 1), self.value_style(style));
        let binding = |(index, equation): (usize, &Equation)| {
            if index < most { self.binding(&equation.name, &equation.value.text) } else { "…".into() }
        };
        if self.mgus == Mgus::Hidden {
            Vec::new()
        } else {
            self.substitution_pieces(equations.iter().enumerate().map(binding).collect())
        }
    }
}
