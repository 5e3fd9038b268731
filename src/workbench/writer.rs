//! Terms, substitutions, clauses and formulas as lines of text, in the chosen notation.

use super::Wording;
use crate::draw::{Line, Role};
use crate::explain::Goals;
use crate::logic::clause::Clause;
use crate::message::Message;
use crate::syntax::{Formula, Style, Workspace};
use crate::term::{Binding, Substitution, Term, Var};
use serde_json::Value;

pub const TERM: Style = Style::LITERAL.within(600);
/// Past this many columns, the rest of a cell is left out.
const WIDEST: usize = 3000;

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub space: &'a Workspace,
    pub wording: Wording<'a>,
}

pub fn code(text: impl Into<String>) -> Line {
    Line::of(Role::Code, text)
}

/// The pieces with a sign between them.
pub fn listed(open: &str, pieces: impl IntoIterator<Item = Line>, between: &str, close: &str) -> Line {
    let mut line = Line::default();
    let mut columns = 0;
    line.push(Role::Code, open);
    for (index, piece) in pieces.into_iter().enumerate() {
        line.push(Role::Code, if index > 0 { between } else { "" });
        if columns > WIDEST {
            line.push(Role::Muted, "…");
            break;
        }
        columns += piece.columns() + 1;
        line.append(&piece);
    }
    line.push(Role::Code, close);
    line
}

/// The first few of some items, for a sentence. They may have commas of their own.
pub fn in_brief(items: impl IntoIterator<Item = String>) -> String {
    const LONGEST: usize = 240;
    let text = listed("", items.into_iter().map(code), ";  ", "").text();
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

impl Writer<'_> {
    pub fn words(self, message: Message) -> Line {
        Line::of_prose(&self.wording.catalogue.word(&message))
    }

    pub fn term(self, term: Term) -> String {
        self.space.print(term, TERM).text
    }

    /// As a side of an equation, or inside a sentence.
    pub fn value(self, term: Term) -> String {
        self.space.print(term, Style::VALUE.within(TERM.max_length)).text
    }

    pub fn binding(self, Binding { var, value }: Binding) -> String {
        let notation = self.wording.notation;
        notation.binding(self.space.name(var), &self.space.print(value, notation.value_style(TERM)).text)
    }

    pub fn substitution(self, substitution: &Substitution) -> String {
        self.marked_substitution(substitution, |_| false).text()
    }

    pub fn marked_substitution(self, substitution: &Substitution, is_marked: impl Fn(Var) -> bool) -> Line {
        let (open, close) = self.wording.notation.substitution_brackets();
        let piece = |&binding: &Binding| {
            Line::of(if is_marked(binding.var) { Role::Marked } else { Role::Code }, self.binding(binding))
        };
        if substitution.0.is_empty() { code("ε") } else { listed(open, substitution.0.iter().map(piece), ", ", close) }
    }

    pub fn json(self, substitution: &Substitution) -> Value {
        let pair = |binding: &Binding| {
            (self.space.name(binding.var).to_owned(), Value::from(self.space.print(binding.value, Style::VALUE).text))
        };
        Value::Object(substitution.0.iter().map(pair).collect())
    }

    /// Each literal with its sign.
    pub fn literals(self, clause: &Clause, style: Style, name: &dyn Fn(Var) -> String) -> Vec<String> {
        let text = |atom, priority| self.space.print_named(atom, Style { priority, ..style }, name).text;
        let literals = clause.literals.iter();
        literals
            .map(|literal| {
                if literal.is_positive {
                    text(literal.atom, style.priority)
                } else {
                    format!("¬{}", text(literal.atom, 0))
                }
            })
            .collect()
    }

    pub fn clause(self, clause: &Clause, name: &dyn Fn(Var) -> String, role: impl Fn(usize) -> Role) -> Line {
        let literals = self.literals(clause, TERM, name);
        let with_sign = |sign: Option<bool>| {
            let wanted = literals
                .iter()
                .enumerate()
                .filter(|(index, _)| sign.is_none_or(|sign| clause.literals[*index].is_positive == sign));
            wanted
                .map(|(index, text)| {
                    Line::of(role(index), if sign == Some(false) { text.trim_start_matches('¬') } else { text })
                })
                .collect::<Vec<_>>()
        };
        match self.wording.notation.goals {
            _ if literals.is_empty() => code("□"),
            Goals::Auto | Goals::Prolog => listed("", with_sign(None), " ∨ ", ""),
            Goals::Set => listed("{", with_sign(None), ", ", "}"),
            goals @ (Goals::Arrow | Goals::Conjunction | Goals::Neck) => {
                let head = with_sign(Some(true));
                let body = with_sign(Some(false));
                let sign = if goals == Goals::Neck { ":-" } else { "←" };
                let neck =
                    [if head.is_empty() { "" } else { " " }, sign, if body.is_empty() { "" } else { " " }].concat();
                let mut line = listed("", head, " ∨ ", &neck);
                line.append(&listed("", body, self.wording.notation.punctuation(false).between, ""));
                line
            }
        }
    }

    /// With brackets around every part that has a connective of its own.
    pub fn formula(self, formula: &Formula) -> Line {
        let mut line = Line::default();
        self.write(formula, Role::Code, true, &mut line, &mut 0);
        line
    }

    fn write(self, formula: &Formula, role: Role, is_whole: bool, line: &mut Line, atoms: &mut usize) {
        const MOST_ATOMS: usize = 400;
        match formula {
            Formula::Truth(value) => line.push(role, if *value { "⊤" } else { "⊥" }),
            Formula::Atom(atom) => {
                *atoms += 1;
                line.push(role, &self.space.print(*atom, Style { priority: 0, ..TERM }).text);
            }
            Formula::Not(inner) => {
                line.push(role, "¬");
                self.write(inner, role, false, line, atoms);
            }
            Formula::Join(connective, parts) => {
                line.push(role, if is_whole { "" } else { "(" });
                for (index, part) in parts.iter().enumerate() {
                    line.push(role, &if index > 0 { format!(" {} ", connective.sign()) } else { String::new() });
                    if *atoms > MOST_ATOMS {
                        line.push(Role::Muted, "…");
                        break;
                    }
                    self.write(part, role, false, line, atoms);
                }
                line.push(role, if is_whole { "" } else { ")" });
            }
            Formula::Quantified(..) => self.write_quantified(formula, [role, role], line, atoms),
            // Of a quantified formula, only the quantifiers have changed.
            Formula::Marked(inner) if matches!(**inner, Formula::Quantified(..)) => {
                self.write_quantified(inner, [Role::Marked, role], line, atoms)
            }
            Formula::Marked(inner) => self.write(inner, Role::Marked, is_whole, line, atoms),
        }
    }

    fn write_quantified(self, formula: &Formula, [own, inner]: [Role; 2], line: &mut Line, atoms: &mut usize) {
        if let Formula::Quantified(prefix, scope) = formula {
            let prefix: Vec<_> = prefix
                .iter()
                .map(|&(quantifier, var)| format!("{}{}", quantifier.sign(), self.space.name(var)))
                .collect();
            line.push(own, &prefix.join(" "));
            line.push(inner, " ");
            self.write(scope, inner, false, line, atoms);
        }
    }
}
