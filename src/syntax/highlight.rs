//! Colours for the editor, from the same tokens that the parser reads.

use super::lexer::Kind;
use super::{Span, Syntax, chars, pasted, textbook};
use crate::limits;
use crate::term::{Terms, symbol};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Colour {
    Comment,
    /// The name that a clause defines.
    Head,
    Variable,
    Number,
    Text,
    Cut,
    Operator,
}

impl Colour {
    pub fn name(self) -> &'static str {
        match self {
            Colour::Comment => "comment",
            Colour::Head => "head",
            Colour::Variable => "variable",
            Colour::Number => "number",
            Colour::Text => "text",
            Colour::Cut => "cut",
            Colour::Operator => "operator",
        }
    }
}

/// The coloured spans of a text, in order.
pub fn colours(text: &str, syntax: Syntax) -> Vec<(Span, Colour)> {
    if text.len() > limits::PROGRAM_BYTES {
        return Vec::new();
    }
    let (lexed, _) = textbook::lex_program(&pasted::program(text).text, syntax, &mut Terms::default());
    let mut colours: Vec<_> = lexed.comments.into_iter().map(|span| (span, Colour::Comment)).collect();
    let mut starts_clause = true;
    for token in lexed.tokens {
        let is_word = token.span.of(text).starts_with(chars::is_alphanumeric);
        let colour = match token.kind {
            Kind::Name(symbol::CUT) => Some(Colour::Cut),
            Kind::Name(_) if !is_word => Some(Colour::Operator),
            Kind::Name(_) | Kind::Quoted(_) if starts_clause => Some(Colour::Head),
            Kind::Quoted(_) | Kind::Str(_) | Kind::Codes(_) => Some(Colour::Text),
            Kind::Variable(_) => Some(Colour::Variable),
            Kind::Number(_) => Some(Colour::Number),
            _ => None,
        };
        colours.extend(colour.map(|colour| (token.span, colour)));
        starts_clause = token.kind == Kind::End;
    }
    colours.sort_by_cached_key(|(span, _)| u64::from(span.start));
    colours
}
