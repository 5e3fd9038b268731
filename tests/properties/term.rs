//! Terms, a parser and unification, written from the definitions. Nothing here is shared with the product.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Term {
    Var(String),
    App(String, Vec<Term>),
}
use Term::{App, Var};

pub type Substitution = BTreeMap<String, Term>;

const INFIX: &[(&str, u32)] = &[(":-", 1200), (";", 1100), ("->", 1050), (",", 1000), ("=", 700)];

pub fn app(name: &str, args: impl Into<Vec<Term>>) -> Term {
    App(name.into(), args.into())
}

impl Term {
    pub fn parse(text: &str) -> Term {
        let mut rest = text;
        let term = expression(&mut rest, 1200);
        assert_eq!(rest.trim(), "", "in {text}");
        term
    }

    pub fn parts(&self) -> (&str, &[Term]) {
        match self {
            App(name, args) => (name, args),
            Var(_) => ("", &[]),
        }
    }

    pub fn conjuncts(&self) -> Vec<Term> {
        match self.parts() {
            (",", both) => both.iter().flat_map(Term::conjuncts).collect(),
            _ => vec![self.clone()],
        }
    }

    /// In order of first occurrence.
    pub fn variables(&self) -> Vec<String> {
        let all = match self {
            Var(name) => vec![name.clone()],
            App(_, args) => args.iter().flat_map(Term::variables).collect(),
        };
        all.iter()
            .enumerate()
            .filter(|(index, name)| !all[..*index].contains(name))
            .map(|(_, name)| name.clone())
            .collect()
    }

    pub fn apply(&self, substitution: &Substitution) -> Term {
        match self {
            Var(name) => substitution.get(name).unwrap_or(self).clone(),
            App(name, args) => App(name.clone(), args.iter().map(|arg| arg.apply(substitution)).collect()),
        }
    }

    /// Equal for two terms if and only if they are variants.
    pub fn canonical(&self) -> Term {
        self.apply(
            &self.variables().into_iter().enumerate().map(|(index, name)| (name, Var(format!("V{index}")))).collect(),
        )
    }

    pub fn renamed(&self, suffix: &str) -> Term {
        self.apply(&self.variables().into_iter().map(|name| (name.clone(), Var(name + suffix))).collect())
    }
}

/// Robinson's algorithm, with the occurs check.
pub fn unify(left: &Term, right: &Term) -> Option<Substitution> {
    match (left, right) {
        _ if left == right => Some(Substitution::new()),
        (Var(name), other) | (other, Var(name)) => {
            (!other.variables().contains(name)).then(|| [(name.clone(), other.clone())].into())
        }
        (App(f, xs), App(g, ys)) if f == g && xs.len() == ys.len() => {
            xs.iter().zip(ys).try_fold(Substitution::new(), |so_far, (x, y)| {
                Some(compose(&so_far, &unify(&x.apply(&so_far), &y.apply(&so_far))?))
            })
        }
        _ => None,
    }
}

pub fn compose(first: &Substitution, second: &Substitution) -> Substitution {
    second.clone().into_iter().chain(first.iter().map(|(name, value)| (name.clone(), value.apply(second)))).collect()
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Var(name) => write!(out, "{name}"),
            App(name, args) if args.is_empty() => write!(out, "{name}"),
            App(name, args) if name == ":-" => write!(out, "{} :- {}", args[0], args[1]),
            App(name, args) if INFIX.iter().any(|(known, _)| known == name) => {
                write!(out, "({} {name} {})", args[0], args[1])
            }
            App(name, args) => {
                write!(out, "{name}({})", args.iter().map(Term::to_string).collect::<Vec<_>>().join(","))
            }
        }
    }
}

fn eat(rest: &mut &str, token: &str) -> bool {
    rest.trim_start().strip_prefix(token).map(|after| *rest = after).is_some()
}

fn expression(rest: &mut &str, max: u32) -> Term {
    let mut left = primary(rest);
    while let Some((name, priority)) = INFIX.iter().find(|(name, priority)| *priority <= max && eat(rest, name)) {
        left = app(name, [left, expression(rest, *priority)]);
    }
    left
}

fn primary(rest: &mut &str) -> Term {
    if eat(rest, "\\+") {
        return app("\\+", [expression(rest, 900)]);
    }
    if eat(rest, "!") {
        return app("!", []);
    }
    let text = rest.trim_start();
    let (name, after) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    *rest = after;
    let mut args = Vec::new();
    if eat(rest, "(") {
        args.push(expression(rest, if name.is_empty() { 1200 } else { 999 }));
        while eat(rest, ",") {
            args.push(expression(rest, 999));
        }
        assert!(eat(rest, ")"), "at {rest}");
    }
    match name.chars().next() {
        None => args.remove(0),
        Some(first) if first.is_uppercase() || first == '_' => Var(name.into()),
        _ => app(name, args),
    }
}
