//! How goals, clauses, substitutions and renamed variables are written. Each course has its own way.

use crate::named::named;
use crate::syntax::{Conventions, Dialect, Style};
use crate::term::Var;
use crate::tree::{Equation, Naming, NodeId, Reading, Renaming, Tree};

named! {
    Goals {
        /// `← a, b` for a text that is written with `←`, and otherwise `?- a, b`.
        Auto = "auto",
        /// `?- a, b`
        Prolog = "prolog",
        /// `:- a, b`
        Neck = "neck",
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
        /// `{X ↦ a}`
        MapsTo = "maps-to",
        /// `{X → a}`
        Arrow = "arrow",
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
        Generated = "generated",
    }
}

named! {
    /// What names the clause on an edge.
    Edges {
        Number = "number",
        /// The clause itself too, renamed apart.
        Clause = "clause",
    }
}

named! {
    /// Whose variable is left when one of the goal meets one of the clause.
    Survivor {
        /// `{X₁/X}`
        Goal = "goal",
        /// `{X/X₁}`
        Clause = "clause",
    }
}

named! {
    /// How “first θ, then σ” is written.
    Composition {
        /// `θσ`
        LeftToRight = "left-to-right",
        /// `σ∘θ`
        RightToLeft = "right-to-left",
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Notation {
    pub goals: Goals,
    pub substitutions: Substitutions,
    pub mgus: Mgus,
    pub indices: Indices,
    pub edges: Edges,
    pub survivor: Survivor,
    pub composition: Composition,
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
    /// Settles [`Goals::Auto`].
    pub fn for_text(self, has_arrows: bool) -> Self {
        match self.goals {
            Goals::Auto => Self { goals: if has_arrows { Goals::Arrow } else { Goals::Prolog }, ..self },
            _ => self,
        }
    }

    pub fn for_tree(self, tree: &Tree) -> Self {
        self.for_text(tree.operators.dialect != Dialect::Prolog)
    }

    pub fn conventions(self) -> Conventions {
        Conventions {
            values_come_first: self.substitutions == Substitutions::Reversed,
            composes_from_the_right: self.composition == Composition::RightToLeft,
        }
    }

    pub fn renaming(self) -> Renaming {
        match self.indices {
            Indices::Subscript => Renaming::Subscript,
            Indices::Prime => Renaming::Prime,
            Indices::Generated => Renaming::Generated,
        }
    }

    pub fn naming(self) -> Naming {
        Naming { renaming: self.renaming(), keeps_newer: self.survivor == Survivor::Clause }
    }

    /// The name of “`first`, then `second`”.
    pub fn composed(self, first: &str, second: &str) -> String {
        match self.composition {
            Composition::LeftToRight => format!("{first}{second}"),
            Composition::RightToLeft => format!("{second}∘{first}"),
        }
    }

    /// A substitution that composes like a function is applied like one.
    pub fn applied(self, term: &str, substitution: &str) -> String {
        let argument = if term.starts_with('(') && term.ends_with(')') { term.into() } else { format!("({term})") };
        match self.composition {
            Composition::LeftToRight => format!("{term} {substitution}"),
            Composition::RightToLeft if substitution.contains('∘') => format!("({substitution}){argument}"),
            Composition::RightToLeft => format!("{substitution}{argument}"),
        }
    }

    /// Prolog's prompt is written only before the query.
    pub fn punctuation(self, is_query: bool) -> Punctuation {
        let (open, each, between, close) = match self.goals {
            Goals::Neck => (":- ", "", ", ", ""),
            Goals::Auto | Goals::Prolog => (if is_query { "?- " } else { "" }, "", ", ", ""),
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
            (Goals::Auto | Goals::Prolog | Goals::Neck, []) => head.to_owned(),
            (Goals::Auto | Goals::Prolog | Goals::Neck, _) => format!("{head} :- {}", body.join(between)),
            _ => format!("{head} ← {}", body.join(between)).trim_end().to_owned(),
        }
    }

    /// The clause that made a node, renamed apart.
    pub fn variant(self, reading: Reading, style: Style) -> Option<String> {
        reading.variant_parts(self.literal_style(style)).map(|(head, body)| self.clause(&head, &body))
    }

    pub fn clause_on_edge(self, reading: Reading, style: Style) -> Option<String> {
        (self.edges == Edges::Clause).then(|| self.variant(reading, style)).flatten()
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
            Substitutions::MapsTo => format!("{name} ↦ {value}"),
            Substitutions::Arrow => format!("{name} → {value}"),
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
        let parent = reading.tree[reading.node].parent().unwrap_or(reading.node);
        let shown = self.shown_of_mgu(reading).take(most + 1);
        self.pieces_of(&reading.equations_since(parent, shown, self.value_style(style)), most)
    }

    /// Whether [`Self::mgu_pieces`] has a binding in it.
    pub fn shows_a_binding(self, reading: Reading) -> bool {
        self.mgus != Mgus::Hidden && self.shown_of_mgu(reading).next().is_some()
    }

    fn shown_of_mgu(self, reading: Reading) -> impl Iterator<Item = Var> {
        let known = reading.tree[reading.node].parent().map_or(0, |parent| reading.tree[parent].vars);
        reading.replaced().filter(move |var| self.mgus == Mgus::Whole || var.0 < known)
    }

    /// As [`Self::mgu_pieces`], for what all the steps since an ancestor bound in its goal.
    pub fn composition_pieces(self, reading: Reading, ancestor: NodeId, style: Style, most: usize) -> Vec<String> {
        let shown = reading.replaced_since(ancestor).take(most + 1);
        self.pieces_of(&reading.equations_since(ancestor, shown, self.value_style(style)), most)
    }

    fn pieces_of(self, equations: &[Equation], most: usize) -> Vec<String> {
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
