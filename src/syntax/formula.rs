//! Reading propositional and first-order formulas. Their atoms go to the reader of terms.
//!
//! From tightest to loosest: `¬` and the quantifiers, `∧`, `∨`, `→`, `↔`. After `∀x.` the scope runs as far as it can.
//! Nesting is limited, so code may recurse on a formula.

use super::notes::{Letters, Note};
use super::scan::{self, is_of_a_name, outermost, sign};
use super::statements::{Layout, Part};
use super::{Diagnostic, Span, Syntax, Workspace, lists};
use crate::limits;
use crate::message::{Message, msg};
use crate::term::{Term, Var};
use std::rc::Rc;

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
    (Connective::If, &["←", "⟵", "⇐", "<--", "<-", ":-", ":−", ":–"]),
    (Connective::Implies, &["→", "⇒", "⟶", "⊃", "->", "=>", "-->", "−>", "–>", "implies"]),
    (Connective::Or, &["∨", "||", "|", "\\/", ";", "or", "v"]),
    (Connective::And, &["∧", "&&", "&", "/\\", "^", ",", "and"]),
];
const NEGATIONS: &[&str] = &["¬", "~", "∼", "!", "\\+", "-", "−", "–", "not"];
const QUANTIFIERS: [(Quantifier, &[&str]); 2] =
    [(Quantifier::All, &["∀", "forall"]), (Quantifier::Exists, &["∃", "exists"])];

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

impl Formula {
    /// Its literals, each as whether it is positive and its atom, if it is a disjunction of them, a rule or a goal.
    pub fn as_clause(&self) -> Option<Vec<(bool, Term)>> {
        let all = |parts: &[Formula], sign| {
            let literals = parts.iter().map(|part| if sign { part.as_clause() } else { part.as_body() });
            literals.collect::<Option<Vec<_>>>().map(|literals| literals.concat())
        };
        match self {
            Formula::Truth(false) => Some(Vec::new()),
            Formula::Atom(atom) => Some(vec![(true, *atom)]),
            Formula::Not(body) => body.as_body(),
            Formula::Join(Connective::Or, parts) => all(parts, true),
            Formula::Join(Connective::If, sides) => Some([all(&sides[..1], true)?, all(&sides[1..], false)?].concat()),
            _ => None,
        }
    }

    /// The negations of a conjunction of literals.
    fn as_body(&self) -> Option<Vec<(bool, Term)>> {
        match self {
            Formula::Atom(atom) => Some(vec![(false, *atom)]),
            Formula::Not(inner) if matches!(**inner, Formula::Atom(_)) => inner.as_clause(),
            Formula::Join(Connective::And, parts) => {
                parts.iter().map(Formula::as_body).collect::<Option<Vec<_>>>().map(|literals| literals.concat())
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub formula: Formula,
    pub is_conclusion: bool,
}

pub struct Formulas {
    pub space: Workspace,
    pub statements: Vec<Statement>,
    /// About the variables, and where another reading is possible.
    pub notes: Vec<Note>,
    /// A clause is written with `←`.
    pub has_arrows: bool,
}

/// The text has no comments. Free variables are `u` to `z` if a quantifier binds a small letter, or if the arguments
/// do not look like Prolog's variables.
pub fn read_formulas(text: &str, syntax: Syntax) -> Result<Formulas, Diagnostic> {
    let Layout { parts, doubts, .. } = Layout::of(text)?;
    let read = |lower_case_variables| {
        let mut space = Workspace::new(lower_case_variables);
        let mut places = Places::default();
        let statement = |part: &Part| {
            let formula = formula_of(&mut space, text, part, &mut places)?;
            Ok(Statement { formula, is_conclusion: part.is_conclusion })
        };
        let statements = parts.iter().map(statement).collect::<Result<Vec<_>, Diagnostic>>()?;
        let binds_small = places.binders.first().map(|(name, _)| name.of(text).starts_with(char::is_lowercase));
        Ok::<_, Diagnostic>((space, statements, binds_small))
    };
    let letters = Letters::of_formulas(text);
    let guess = letters.has_small_variables(syntax, true);
    let (space, statements, binds_small) = match read(guess)? {
        (.., Some(is_small)) if syntax == Syntax::Auto && is_small != guess => read(is_small)?,
        read => read,
    };
    // A quantifier leaves no doubt.
    let variables = letters.note(space.has_lower_case_variables(), space.names());
    let variables = variables.map(|note| if binds_small.is_some() { note.message.into() } else { note });
    let has_arrows =
        parts.iter().any(|part| lists::neck(text, part.formulas[0]).is_some_and(|neck| neck.of(text) == "←"));
    Ok(Formulas { space, statements, notes: variables.into_iter().chain(doubts).collect(), has_arrows })
}

impl Workspace {
    /// Lines, a list or a set of formulas as one conjunction, and where the text has another reading.
    pub fn formulas(&mut self, text: &str) -> Result<(Formula, Vec<Note>), Diagnostic> {
        let Layout { parts, doubts, .. } = Layout::of(text)?;
        let places = &mut Places::default();
        let formulas = parts.iter().map(|part| formula_of(self, text, part, places));
        Ok((joined(Connective::And, formulas.collect::<Result<_, _>>()?), doubts))
    }
}

fn formula_of(space: &mut Workspace, text: &str, part: &Part, places: &mut Places) -> Read {
    let formulas = part.formulas.iter().map(|&span| FormulaReader::read(space, text, span, places));
    Ok(joined(part.connective, formulas.collect::<Result<_, _>>()?))
}

fn joined(connective: Connective, mut parts: Vec<Formula>) -> Formula {
    if parts.len() == 1 { parts.remove(0) } else { Formula::Join(connective, parts) }
}

/// Where the variables of quantifiers and the atoms stand.
#[derive(Clone, Default)]
pub(super) struct Places {
    pub binders: Vec<(Span, Var)>,
    /// Each with the binders whose scope it is in.
    pub atoms: Vec<(Span, Term, Rc<Vec<usize>>)>,
}

pub(super) struct FormulaReader<'a> {
    space: &'a mut Workspace,
    /// Up to the end of the formula.
    text: &'a str,
    at: usize,
    /// The binders whose scope this is.
    scope: Rc<Vec<usize>>,
    depth: usize,
    /// Inside `{…}`, where a comma means `∨`.
    in_set: bool,
    places: &'a mut Places,
}

type Read = Result<Formula, Diagnostic>;

impl FormulaReader<'_> {
    pub fn read(space: &mut Workspace, text: &str, span: Span, places: &mut Places) -> Read {
        let text = &text[..span.range().end];
        let at = span.range().start;
        FormulaReader { space, text, at, scope: Rc::default(), depth: 0, in_set: false, places }.statement()
    }

    fn statement(&mut self) -> Read {
        let is_goal = self.take(&["?-"]) || self.take(CONNECTIVES[Connective::If as usize].1);
        if is_goal && ["", "□"].contains(&self.rest()) {
            return Ok(Formula::Truth(false));
        }
        let formula = self.formula(0)?;
        if !self.rest().is_empty() {
            return Err(self.fault(if self.rest().starts_with([')', ']', '}']) {
                msg!("formula-unopened")
            } else {
                msg!("formula-connective-expected")
            }));
        }
        Ok(if is_goal { Formula::Not(formula.into()) } else { formula })
    }

    fn formula(&mut self, level: usize) -> Read {
        let Some(&(connective, signs)) = CONNECTIVES.get(level) else { return self.nested(Self::operand) };
        let start = self.at;
        let mut parts = vec![self.formula(level + 1)?];
        let first = Span::new(start, self.at);
        while !(self.in_set && self.rest().starts_with(',')) && self.take(signs) {
            // In clausal notation, the heads of `r, s ← p` are alternatives.
            if let (Connective::If, Formula::Join(heads @ Connective::And, _)) = (connective, &mut parts[0])
                && outermost(first.of(self.text)).any(|(_, c)| c == ',')
            {
                *heads = Connective::Or;
            }
            match connective {
                Connective::If if ["", "□"].contains(&self.rest()) => _ = self.take(&["□"]),
                Connective::If if self.rest().starts_with([')', '}', ',']) => {}
                Connective::And | Connective::Or => parts.push(self.formula(level + 1)?),
                _ => parts.push(self.nested(|reader| reader.formula(level))?),
            }
        }
        Ok(joined(connective, parts))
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
        if sign(self.rest(), lists::IMPLICATIONS).is_none() && self.take(NEGATIONS) {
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
            true => Ok(joined(Connective::Or, parts)),
            false if self.rest().is_empty() || self.rest().starts_with([')', ']', '}']) => Err(opened),
            false if self.text[..self.text.len() - self.rest().len()].trim_end_matches(' ').ends_with('\n') => {
                Err(opened)
            }
            false => Err(self.fault(msg!("formula-connective-expected"))),
        }
    }

    fn quantified(&mut self, quantifier: Quantifier) -> Read {
        let mut prefix = Vec::new();
        let outer = self.scope.clone();
        while prefix.is_empty() || self.take(&[","]) {
            let rest = self.rest();
            // `∀xP(x)` needs no space.
            let is_small = rest.starts_with(char::is_lowercase);
            let name = &rest[..rest.find(|c| !is_of_a_name(c) || (is_small && c.is_uppercase())).unwrap_or(rest.len())];
            if !name.starts_with(char::is_alphabetic) {
                return Err(self.fault(msg!("formula-variable-expected")));
            }
            let start = self.text.len() - rest.len();
            let span = Span::new(start, start + name.len());
            let var = self.space.variable(span.of(self.text));
            self.at = span.range().end;
            Rc::make_mut(&mut self.scope).push(self.places.binders.len());
            self.places.binders.push((span, var));
            prefix.push((quantifier, var));
        }
        let scope = if self.take(&[".", ":"]) { self.formula(0) } else { self.nested(Self::operand) };
        self.scope = outer;
        Ok(Formula::Quantified(prefix, scope?.into()))
    }

    fn atom(&mut self) -> Read {
        let rest = self.rest();
        let start = self.text.len() - self.rest().len();
        let mut is_open = false;
        let mut before = ' ';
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
        let span = scan::trimmed(self.text, Span::new(start, start + length));
        self.at = start + length;
        let bound = Vec::from_iter(self.scope.iter().map(|&binder| self.places.binders[binder].1));
        let atom = self.space.read(self.text, span, Some(&bound))?;
        self.places.atoms.push((span, atom, self.scope.clone()));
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
