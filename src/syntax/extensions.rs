//! Operators that are tried only where a sentence cannot be read without them, so that they change the meaning of no
//! program that has its own use for their names.

use super::lexer::{Kind, Token};
use super::operators::{CONSTRAINT_SIGNS, is_among};
use super::parser::Fault;
use super::{Diagnostic, Origin, Reader, Sentence, Span};
use crate::message::msg;
use crate::term::symbol;

const DIRECTIVE: &str = ":- use_module(library(clpfd)).\n";

impl Reader {
    /// What `use_module(library(clpfd))` does to reading.
    pub fn load_constraints(&mut self) {
        self.operators.define_constraints(&mut self.terms);
        self.has_constraint_operators = true;
    }

    pub(super) fn parse_with_extensions(&mut self, tokens: &[Token], origin: Origin) -> Result<Sentence, Fault> {
        self.parser()
            .parse(tokens)
            .or_else(
                |fault| if self.assume_constraints(tokens, origin) { self.parser().parse(tokens) } else { Err(fault) },
            )
            .or_else(|fault| self.single_sided_rule(tokens).filter(|_| origin == Origin::Program).ok_or(fault))
    }

    /// Takes the signs of the constraints for operators from here on, if the tokens use them or a domain.
    fn assume_constraints(&mut self, tokens: &[Token], origin: Origin) -> bool {
        let undeclared = |token: &Token| match token.kind {
            Kind::Name(name) if !self.operators.is_operator(name) => self.terms.name(name),
            _ => "",
        };
        let has_a_domain = tokens.iter().any(|token| undeclared(token) == "..");
        let needs_the_library = |token: &&Token| {
            is_among(CONSTRAINT_SIGNS, undeclared(token)) || (has_a_domain && matches!(undeclared(token), "in" | "ins"))
        };
        let Some(token) = tokens.iter().find(needs_the_library).filter(|_| !self.has_constraint_operators) else {
            return false;
        };
        let start = Span::new(self.program_start, self.program_start);
        let place = if origin == Origin::Program { token.span } else { start };
        let warning = Diagnostic::warning(place, msg!("constraints-not-loaded", name = undeclared(token)));
        self.diagnostics.push(warning.with_fix(start, DIRECTIVE));
        self.operators.define_all(CONSTRAINT_SIGNS, &mut self.terms);
        self.has_constraint_operators = true;
        true
    }

    fn single_sided_rule(&mut self, tokens: &[Token]) -> Option<Sentence> {
        let arrow = self.terms.symbol("=>");
        if self.operators.is_operator(arrow) || tokens.iter().all(|token| token.kind != Kind::Name(arrow)) {
            return None;
        }
        self.operators.define(1200, "xfx", arrow);
        let parsed = self.parser().parse(tokens);
        self.operators.define(0, "xfx", arrow);
        let sentence = parsed.ok()?;
        let [left, _] = self.terms.view(sentence.skeleton.term).args_of(arrow)?;
        // In `p(X) :- X => 3`, a comparison was meant.
        let (head, _) = self.terms.view(left).callable()?;
        (head.name != symbol::NECK).then_some(Sentence { is_single_sided: true, ..sentence })
    }
}
