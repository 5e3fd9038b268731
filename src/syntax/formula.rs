//! Reading propositional and first-order formulas, one to a line. Their atoms go to the reader of terms.
//!
//! From tightest to loosest: `¬` and the quantifiers, `∧`, `∨`, `→`, `↔`. After `∀x.` the scope runs as far as it can.
//! Nesting is limited, so code may recurse on a formula.

use super::workspace::{self, Workspace, is_of_a_name, outermost};
use super::{Diagnostic, Span, Syntax};
use crate::limits;
use crate::message::{Message, msg};
use crate::term::{Term, Var};

#[derive(Clone, PartialEq, Debug)]
pub enum Formula {
    Truth(bool),
    Atom(Term),
    Not(Box<Formula>),
    /// `∧` and `∨` join any number of formulas, and the others two.
    Join(Connective, Vec<Formula>),
    Quantified(Vec<(Quantifier, Var)>, Box<Formula>),
    /// What a stage of rewriting has just changed. The reader makes none.
    Marked(Box<Formula>),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Connective {
    Iff,
    If,
    Implies,
    Or,
    And,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Quantifier {
    All,
    Exists,
}

/// From loosest to tightest, each with its usual sign first.
const CONNECTIVES: [(Connective, &[&str]); 5] = [
    (Connective::Iff, &["↔", "⇔", "≡", "⟷", "<->", "<=>", "<-->", "iff"]),
    (Connective::If, &["←", "⇐", "<-", ":-"]),
    (Connective::Implies, &["→", "⇒", "⟶", "⊃", "->", "=>", "-->", "implies"]),
    (Connective::Or, &["∨", "||", "|", "\\/", ";", "or", "v"]),
    (Connective::And, &["∧", "&&", "&", "/\\", "^", ",", "and"]),
];
const NEGATIONS: &[&str] = &["¬", "~", "∼", "!", "\\+", "-", "not"];
const QUANTIFIERS: [(Quantifier, &[&str]); 2] =
    [(Quantifier::All, &["∀", "forall"]), (Quantifier::Exists, &["∃", "exists"])];
const TURNSTILES: &[&str] = &["⊢", "⊨", "|-", "|=", "∴"];

impl Connective {
    pub fn sign(self) -> &'static str {
        CONNECTIVES[self as usize].1[0]
    }
}

impl Quantifier {
    pub fn sign(self) -> &'static str {
        QUANTIFIERS[self as usize].1[0]
    }
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub formula: Formula,
    pub is_conclusion: bool,
}

/// Free variables are `u` to `z` if a quantifier binds a small letter, or if no argument starts with a capital.
pub fn read_formulas(text: &str, syntax: Syntax) -> Result<(Workspace, Vec<Statement>), Diagnostic> {
    let read = |lower_case_variables| {
        let (mut space, mut statements, mut binds_small) =
            (Workspace::new(lower_case_variables), Vec::<Statement>::new(), None);
        for line in workspace::lines(text) {
            let end = line.range().end - usize::from(line.of(text).ends_with('.'));
            let (at, bound) = (line.range().start, Vec::new());
            let mut reader = FormulaReader {
                space: &mut space,
                text: &text[..end],
                at,
                bound,
                depth: 0,
                in_set: false,
                binds_small: &mut binds_small,
            };
            let statement = reader.statement()?;
            if statement.is_conclusion && statements.iter().any(|earlier| earlier.is_conclusion) {
                return Err(Diagnostic::error(line, msg!("formula-two-conclusions")));
            }
            statements.push(statement);
        }
        Ok((space, statements, binds_small))
    };
    let has_capitals = workspace::words(text).any(|word| word.is_argument && !word.is_functor && word.is_capital());
    let guess = syntax == Syntax::Textbook || (syntax == Syntax::Auto && !has_capitals);
    let (space, statements, _) = match read(guess)? {
        (.., Some(is_small)) if syntax == Syntax::Auto && is_small != guess => read(is_small)?,
        read => read,
    };
    Ok((space, statements))
}

struct FormulaReader<'a> {
    space: &'a mut Workspace,
    /// Up to the end of the line.
    text: &'a str,
    at: usize,
    bound: Vec<Var>,
    depth: usize,
    /// Inside `{…}`, where a comma means `∨`.
    in_set: bool,
    /// Whether the first quantifier binds a small letter.
    binds_small: &'a mut Option<bool>,
}

type Read = Result<Formula, Diagnostic>;

impl FormulaReader<'_> {
    fn statement(&mut self) -> Result<Statement, Diagnostic> {
        let is_conclusion = self.take(TURNSTILES);
        let is_goal = self.take(&["?-"]) || self.take(CONNECTIVES[Connective::If as usize].1);
        let formula = self.formula(0)?;
        if !self.rest().is_empty() {
            return Err(self.fault(if self.rest().starts_with([')', ']', '}']) {
                msg!("formula-unopened")
            } else {
                msg!("formula-connective-expected")
            }));
        }
        Ok(Statement { formula: if is_goal { Formula::Not(formula.into()) } else { formula }, is_conclusion })
    }

    fn formula(&mut self, level: usize) -> Read {
        let Some(&(connective, signs)) = CONNECTIVES.get(level) else { return self.nested(Self::operand) };
        let mut parts = vec![self.formula(level + 1)?];
        while !(self.in_set && self.rest().starts_with(',')) && self.take(signs) {
            match connective {
                Connective::If if self.rest().is_empty() => {}
                Connective::And | Connective::Or => parts.push(self.formula(level + 1)?),
                _ => parts.push(self.nested(|reader| reader.formula(level))?),
            }
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Formula::Join(connective, parts) })
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Read) -> Read {
        if self.depth == limits::FORMULA_DEPTH {
            return Err(self.fault(msg!("formula-too-deep", levels = limits::FORMULA_DEPTH)));
        }
        self.depth += 1;
        let formula = read(self);
        self.depth -= 1;
        formula
    }

    fn operand(&mut self) -> Read {
        if !self.rest().starts_with("->") && self.take(NEGATIONS) {
            return Ok(Formula::Not(self.nested(Self::operand)?.into()));
        }
        if let Some(&(quantifier, _)) = QUANTIFIERS.iter().find(|(_, signs)| self.take(signs)) {
            return self.quantified(quantifier);
        }
        for (value, signs) in [(true, &["⊤", "true"][..]), (false, &["⊥", "□", "false", "{}", "[]"])] {
            if self.take(signs) {
                return Ok(Formula::Truth(value));
            }
        }
        let opened = self.fault(msg!("formula-unclosed"));
        let Some((_, close)) = [("(", ")"), ("[", "]"), ("{", "}")].into_iter().find(|(open, _)| self.take(&[open]))
        else {
            return self.atom();
        };
        let outer = std::mem::replace(&mut self.in_set, close == "}");
        let mut parts = vec![self.formula(0)?];
        while self.take(&[","]) {
            parts.push(self.formula(0)?);
        }
        self.in_set = outer;
        match self.take(&[close]) {
            true => Ok(if parts.len() == 1 { parts.remove(0) } else { Formula::Join(Connective::Or, parts) }),
            false if self.rest().is_empty() || self.rest().starts_with([')', ']', '}']) => Err(opened),
            false => Err(self.fault(msg!("formula-connective-expected"))),
        }
    }

    fn quantified(&mut self, quantifier: Quantifier) -> Read {
        let mut prefix = Vec::new();
        while prefix.is_empty() || self.take(&[","]) {
            let rest = self.rest();
            // `∀xP(x)` needs no space.
            let is_small = rest.starts_with(char::is_lowercase);
            let name = &rest[..rest.find(|c| !is_of_a_name(c) || (is_small && c.is_uppercase())).unwrap_or(rest.len())];
            if !name.starts_with(char::is_alphabetic) {
                return Err(self.fault(msg!("formula-variable-expected")));
            }
            let name = name.to_owned();
            self.binds_small.get_or_insert(is_small);
            self.at = self.text.len() - self.rest().len() + name.len();
            prefix.push((quantifier, self.space.variable(&name)));
        }
        let outer = self.bound.len();
        self.bound.extend(prefix.iter().map(|(_, var)| var));
        let scope = if self.take(&[".", ":"]) { self.formula(0) } else { self.nested(Self::operand) };
        self.bound.truncate(outer);
        Ok(Formula::Quantified(prefix, scope?.into()))
    }

    fn atom(&mut self) -> Read {
        let (rest, start) = (self.rest(), self.text.len() - self.rest().len());
        let (mut is_open, mut before) = (false, ' ');
        let ends = |&(at, c): &(usize, char)| {
            let is_closing = ")]}".contains(c) && !is_open;
            let starts_word = !is_of_a_name(std::mem::replace(&mut before, c));
            is_open = "([{".contains(c);
            let may_be_sign = !is_of_a_name(c) || (starts_word && at > 0);
            let is_sign =
                || CONNECTIVES.iter().any(|(_, signs)| sign(&rest[at..], signs).is_some()) || "¬~∀∃⊢".contains(c);
            let is_another =
                starts_word && c.is_alphabetic() && rest[..at].trim_end().ends_with(|c| is_of_a_name(c) || c == ')');
            is_closing || is_another || (may_be_sign && is_sign())
        };
        let length = outermost(rest).find(ends).map_or(rest.len(), |(at, _)| at);
        if length == 0 {
            return Err(self.fault(msg!("formula-expected")));
        }
        let span = workspace::trimmed(self.text, Span::new(start, start + length));
        self.at = start + length;
        let atom = self.space.read(self.text, span, Some(&self.bound))?;
        match self.space.terms.view(atom).callable() {
            Some(_) => Ok(Formula::Atom(atom)),
            None => Err(Diagnostic::error(span, msg!("formula-expected"))),
        }
    }

    fn rest(&self) -> &str {
        self.text[self.at..].trim_start()
    }

    fn take(&mut self, signs: &[&str]) -> bool {
        // The looser `↔` is not `←` with a sign after it.
        let is_iff = sign(self.rest(), CONNECTIVES[0].1).is_some() && signs != CONNECTIVES[0].1;
        let length = sign(self.rest(), signs).filter(|_| !is_iff);
        self.at = length.map_or(self.at, |length| self.text.len() - self.rest().len() + length);
        length.is_some()
    }

    fn fault(&self, message: Message) -> Diagnostic {
        let start = self.text.len() - self.rest().len();
        Diagnostic::error(Span::new(start, start + self.rest().chars().next().map_or(0, char::len_utf8)), message)
    }
}

/// The length of the sign that a text starts with. A sign that is a word has to be a whole one.
fn sign(text: &str, signs: &[&str]) -> Option<usize> {
    let is_whole = |sign: &str, rest: &str| !(sign.ends_with(is_of_a_name) && rest.starts_with(is_of_a_name));
    signs.iter().find(|sign| text.strip_prefix(**sign).is_some_and(|rest| is_whole(sign, rest))).map(|sign| sign.len())
}
