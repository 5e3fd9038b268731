//! Unification by the rules of Martelli and Montanari, on any equation that a rule applies to.

use super::{Working, typed, unreadable_problem};
use crate::document::Document;
use crate::draw::{Line, Role, Table};
use crate::explain::Notation;
use crate::logic::unification::Rule;
use crate::message::{Catalogue, Message, msg};
use crate::named::Named;
use crate::practice::judge::{Judge, unreadable};
use crate::practice::{Field, MOST_TYPED, Question, Reply, words};
use crate::syntax::{Style, Unification, Workspace, read_unification};
use crate::term::{Binding, Substitution, Term, TooLarge, Var, View};
use crate::workbench::{Wording, Writer};
use std::rc::Rc;

/// The options, before the last one, which says that the system is solved.
const RULES: [Rule; 6] = [Rule::Delete, Rule::Decompose, Rule::Swap, Rule::Eliminate, Rule::Clash, Rule::OccursCheck];
const MOST_EQUATIONS: usize = 40;

type Equation = [Term; 2];

#[derive(Clone)]
pub struct Unifying {
    space: Workspace,
    notation: Notation,
    /// Each system with the rule that made it.
    lines: Vec<(Rule, Vec<Equation>)>,
    is_finished: bool,
}

fn name(rule: Rule) -> Message {
    Message::choice("rule", rule.name())
}

fn ends(rule: Rule) -> bool {
    matches!(rule, Rule::Clash | Rule::OccursCheck)
}

impl Unifying {
    pub fn new(text: &str, document: &Document) -> Result<Self, Message> {
        let (mut space, problem, _) = read_unification(text, document.syntax).map_err(unreadable_problem)?;
        space.allow_plain_indices();
        let system = match problem {
            Unification::Terms(terms) => terms.windows(2).map(|pair| [pair[0], pair[1]]).collect(),
            Unification::Equations(equations) => equations,
        };
        let mut start = Self { space, notation: document.look.notation, lines: Vec::new(), is_finished: false };
        start.lines.push((Rule::Start, start.distinct(system)));
        if start.written(start.system()).join("\n").len() > MOST_TYPED / 4 {
            Err(msg!("work-too-large"))
        } else {
            Ok(start)
        }
    }

    fn system(&self) -> &[Equation] {
        self.lines.last().map_or(&[], |(_, system)| system)
    }

    fn variable(&self, term: Term) -> Option<Var> {
        if let View::Var(var) = self.space.terms.view(term) { Some(var) } else { None }
    }

    fn is_among(&self, [left, right]: Equation, system: &[Equation]) -> bool {
        let env = self.space.env();
        system.iter().any(|other| env.identical(left, other[0]) && env.identical(right, other[1]))
    }

    fn distinct(&self, system: Vec<Equation>) -> Vec<Equation> {
        (0..system.len())
            .filter(|&index| !self.is_among(system[index], &system[..index]))
            .map(|index| system[index])
            .collect()
    }

    fn are_same(&self, first: &[Equation], second: &[Equation]) -> bool {
        first.iter().all(|&one| self.is_among(one, second)) && second.iter().all(|&one| self.is_among(one, first))
    }

    fn applies(&self, rule: Rule, index: usize) -> bool {
        let env = self.space.env();
        let [left, right] = self.system()[index];
        let functor = |term| self.space.terms.view(term).callable().map(|(functor, _)| functor);
        let agree = env.identical(left, right) || (functor(left).is_some() && functor(left) == functor(right));
        let contains = |part, whole| !agree && self.variable(part).is_some_and(|var| env.occurs(var, whole));
        let elsewhere = |var| self.system().iter().flatten().filter(|&&side| env.occurs(var, side)).count() > 1;
        match (rule, self.variable(left), self.variable(right)) {
            (Rule::Delete, ..) => env.identical(left, right),
            (Rule::Decompose, None, None) => agree,
            (Rule::Clash, None, None) => !agree,
            (Rule::Swap, None, Some(_)) => true,
            (Rule::Eliminate, Some(var), _) => !env.occurs(var, right) && elsewhere(var),
            (Rule::OccursCheck, ..) => contains(left, right) || contains(right, left),
            _ => false,
        }
    }

    /// Each rule that applies, with its equation. Those that end the work come first.
    fn moves(&self) -> Vec<(Rule, usize)> {
        let all = (0..self.system().len()).flat_map(|index| RULES.map(|rule| (rule, index)));
        let mut moves = Vec::from_iter(all.filter(|&(rule, index)| self.applies(rule, index)));
        moves.sort_by_key(|&(rule, _)| !ends(rule));
        moves
    }

    /// Whether the rule applies or not.
    fn result(&mut self, rule: Rule, index: usize) -> Result<Vec<Equation>, TooLarge> {
        let mut system = self.system().to_vec();
        let [left, right] = system[index];
        let arguments =
            |term| Vec::from_iter(self.space.terms.view(term).callable().into_iter().flat_map(|(_, args)| args.iter()));
        let replacement = match (rule, self.variable(left)) {
            (Rule::Delete, _) => Vec::new(),
            (Rule::Decompose, _) => arguments(left).into_iter().zip(arguments(right)).map(Equation::from).collect(),
            (Rule::Swap, _) => vec![[right, left]],
            (Rule::Eliminate, Some(var)) => {
                for side in system.iter_mut().flatten() {
                    *side = Substitution::single(var, right).apply(&mut self.space.terms, *side)?;
                }
                vec![[left, right]]
            }
            _ => vec![[left, right]],
        };
        system.splice(index..=index, replacement);
        if system.len() > MOST_EQUATIONS { Err(TooLarge) } else { Ok(self.distinct(system)) }
    }

    /// The first move of a rule whose result is this system.
    fn gives(&mut self, rule: Rule, given: &[Equation]) -> Option<usize> {
        let indices = Vec::from_iter((0..self.system().len()).filter(|&index| self.applies(rule, index)));
        indices.into_iter().find(|&index| self.result(rule, index).is_ok_and(|right| self.are_same(given, &right)))
    }

    fn written(&self, system: &[Equation]) -> Vec<String> {
        let side = |term| self.space.print(term, Style::VALUE.within(MOST_TYPED)).text;
        system.iter().map(|&[left, right]| format!("{} = {}", side(left), side(right))).collect()
    }

    fn equation(&self, index: usize) -> String {
        self.written(&self.system()[index..=index]).concat()
    }

    fn mistake(&mut self, rule: Rule, given: &[Equation]) -> Result<Message, TooLarge> {
        if let Some(other) = RULES.into_iter().find(|&other| !ends(other) && self.gives(other, given).is_some()) {
            return Ok(msg!("mistake-other-rule", rule = name(other)));
        }
        let system = self.system().to_vec();
        for (index, &[left, _]) in system.iter().enumerate() {
            let equation = self.equation(index);
            let forced = self.result(rule, index)?;
            match rule {
                Rule::Decompose if self.applies(Rule::Clash, index) && self.are_same(given, &forced) => {
                    return Ok(msg!("mistake-decomposed-clash", equation = equation));
                }
                Rule::Eliminate
                    if self.variable(left).is_some()
                        && self.applies(Rule::OccursCheck, index)
                        && self.are_same(given, &forced) =>
                {
                    return Ok(msg!("mistake-occurs", variable = self.space.text(left)));
                }
                _ => {}
            }
        }
        let Some(&(_, first)) = self.moves().iter().find(|(own, _)| *own == rule) else {
            return Ok(msg!("mistake-rule-inapplicable", rule = name(rule)));
        };
        if self.are_same(given, &system) {
            return Ok(msg!("mistake-unchanged"));
        }
        for (_, index) in self.moves().into_iter().filter(|(own, _)| *own == rule) {
            let right = self.result(rule, index)?;
            let both_ways = |system: &[Equation]| {
                Vec::from_iter(system.iter().flat_map(|&[left, right]| [[left, right], [right, left]]))
            };
            if self.are_same(&both_ways(given), &both_ways(&right)) {
                return Ok(msg!("mistake-turned-round"));
            }
            let Some(var) = self.variable(system[index][0]).filter(|_| rule == Rule::Eliminate) else { continue };
            let binding = Substitution::single(var, system[index][1]);
            let mut finished = vec![system[index]];
            for &equation in
                given.iter().filter(|&&equation| !self.is_among(equation, &system[index..=index])).collect::<Vec<_>>()
            {
                finished.push([
                    binding.apply(&mut self.space.terms, equation[0])?,
                    binding.apply(&mut self.space.terms, equation[1])?,
                ]);
            }
            match self.are_same(&finished, &right) {
                true if self.is_among(system[index], given) => {
                    return Ok(msg!("mistake-not-everywhere", variable = self.space.name(var)));
                }
                true => return Ok(msg!("mistake-equation-dropped", equation = self.equation(index))),
                false => {}
            }
        }
        Ok(msg!("mistake-rule-result", rule = name(rule), equation = self.equation(first)))
    }
}

impl Working for Unifying {
    fn after(&self, reply: &Reply) -> Result<Rc<dyn Working>, Message> {
        let mut next = self.clone();
        let option = *reply.chosen.first().ok_or(msg!("mistake-empty", field = msg!("column-rule")))?;
        let moves = self.moves();
        match (RULES.get(option).copied(), moves.first()) {
            (None, None) => next.is_finished = true,
            (None, Some(&(_, index))) => return Err(msg!("mistake-not-solved", equation = self.equation(index))),
            (Some(rule), _) if ends(rule) => {
                let own = moves.iter().find(|(own, _)| *own == rule);
                let &(_, index) = own.ok_or(msg!("mistake-rule-inapplicable", rule = name(rule)))?;
                next.lines.push((rule, vec![self.system()[index]]));
                next.is_finished = true;
            }
            (Some(rule), _) => {
                let given = next.space.equations(typed(reply, 0)).map_err(unreadable)?;
                if given.len() > MOST_EQUATIONS {
                    return Err(TooLarge.into());
                }
                if next.gives(rule, &given).is_none() {
                    return Err(next.mistake(rule, &given)?);
                }
                next.lines.push((rule, next.distinct(given)));
            }
        }
        Ok(Rc::new(next))
    }

    fn question(self: Rc<Self>, catalogue: &Catalogue) -> Option<Question> {
        if self.is_finished {
            return None;
        }
        let start = self.written(self.system()).join("\n");
        let mut hints = vec![msg!("hint-rules")];
        let mut key = Reply { chosen: vec![RULES.len()], texts: vec![start.clone()] };
        match self.moves().first() {
            Some(&(rule, index)) => {
                hints.push(msg!("hint-rule-equation", equation = self.equation(index)));
                hints.push(msg!("hint-rule", rule = name(rule)));
                let mut after = Self::clone(&self);
                let result = after.result(rule, index).unwrap_or_default();
                key = Reply {
                    chosen: Vec::from_iter(RULES.iter().position(|&own| own == rule)),
                    texts: vec![after.written(&result).join("\n")],
                };
            }
            None => hints.push(msg!("hint-solved")),
        }
        Some(Question {
            options: RULES
                .map(name)
                .into_iter()
                .chain([msg!("option-solved")])
                .map(|name| words(catalogue, name))
                .collect(),
            fields: vec![Field { start, has_lines: true, ..Field::new(msg!("field-equations"), true) }],
            symbols: &[],
            hints,
            ..Question::new(msg!("ask-rule"), Judge::Working(self), key)
        })
    }

    fn table(&self, catalogue: &Catalogue) -> Table {
        let row = |(rule, system): &(Rule, Vec<Equation>)| {
            let equations = self.written(system).join(", ");
            vec![
                words(catalogue, name(*rule)),
                Line::of(Role::Code, if ends(*rule) { equations } else { format!("{{{equations}}}") }),
            ]
        };
        Table::new(
            [msg!("column-rule"), msg!("column-equations")].map(|name| catalogue.text(&name)),
            self.lines.iter().map(row),
        )
    }

    fn ending(&self, catalogue: &Catalogue) -> Vec<Message> {
        if self.lines.last().is_some_and(|&(rule, _)| ends(rule)) {
            return vec![msg!("unify-unsolvable")];
        }
        let binding = |&[left, value]: &Equation| Some(Binding { var: self.variable(left)?, value });
        let writer = Writer { space: &self.space, wording: Wording::new(catalogue, self.notation) };
        vec![msg!(
            "unify-solved",
            mgu = writer.substitution(&Substitution(self.system().iter().filter_map(binding).collect()))
        )]
    }

    fn instruction(&self) -> Message {
        msg!("instruction-rules")
    }
}
