//! How goals, substitutions and renamed variables are written.

use crate::syntax::Style;
use crate::tree::{Equation, Reading, Renaming};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Notation {
    pub renaming: Renaming,
}

impl Default for Notation {
    fn default() -> Self {
        Self { renaming: Renaming::Subscript }
    }
}

impl Notation {
    /// The style of a variable's value in a substitution: `{X/(a/b)}` needs its brackets.
    pub fn value_style(self, style: Style) -> Style {
        Style { priority: 399, ..style }
    }

    /// A substitution in pieces, between which a line may break.
    pub fn substitution_pieces(self, equations: &[Equation]) -> Vec<String> {
        let mut pieces: Vec<_> =
            equations.iter().map(|equation| format!("{}/{}, ", equation.name, equation.value.text)).collect();
        let Some(last) = pieces.last_mut() else { return vec!["ε".into()] };
        last.replace_range(last.len() - 2.., "}");
        pieces[0].insert(0, '{');
        pieces
    }

    /// The MGU of a node's step, with at most `most` bindings.
    pub fn mgu_pieces(self, reading: Reading, style: Style, most: usize) -> Vec<String> {
        let mut pieces =
            self.substitution_pieces(&reading.equations(reading.bound().take(most + 1), self.value_style(style)));
        if pieces.len() > most {
            pieces[most] = "…}".into();
        }
        pieces
    }
}
