//! Replays a JSON tree against the definitions of docs/trees.md: every edge, status, pruning and answer.
//! It takes complete trees made with the occurs check, under any rules.

use crate::programs::Problem;
use crate::term::{Substitution, Term, app, compose, unify};
use serde_json::Value;

#[derive(Clone)]
struct Literal {
    term: Term,
    /// The depth to which a cut in it prunes.
    barrier: u64,
    /// The depth at which it came into the goal.
    arrival: u64,
}

/// What a branch has built up.
#[derive(Clone)]
struct Branch {
    goal: Vec<Literal>,
    depth: u64,
    composed: Substitution,
    variables: Vec<String>,
}

/// How a subtree ended, as far as those above it care.
#[derive(Default)]
struct Ending {
    /// A cut that prunes up to this depth, and its node.
    cuts: Vec<(u64, u64)>,
    /// The success leaves, each with its composed MGUs and its step.
    successes: Vec<(Substitution, u64)>,
    flounders: bool,
}

pub struct Checker<'a> {
    pub problem: &'a Problem,
    pub report: &'a Value,
    pub select: &'a str,
    pub is_safe: bool,
    pub seen: usize,
}

impl<'a> Checker<'a> {
    pub fn check(mut self) {
        let query = &self.problem.query;
        let root = Branch {
            goal: literals(query, 0, 0),
            depth: 0,
            composed: Substitution::new(),
            variables: query.variables(),
        };
        let mut successes = self.node(&self.report["nodes"][0], root, None).successes;
        assert_eq!(self.seen, self.nodes().len(), "a node hangs from nowhere");
        successes.sort_by_key(|(_, step)| *step);
        let restricted = |(mut composed, _): (Substitution, u64)| {
            composed.retain(|name, _| query.variables().contains(name));
            composed
        };
        let answers: Vec<_> = self.report["answers"].as_array().unwrap().iter().map(substitution).collect();
        assert_eq!(answers, successes.into_iter().map(restricted).collect::<Vec<_>>());
    }

    fn nodes(&self) -> &'a [Value] {
        self.report["nodes"].as_array().unwrap()
    }

    /// `owner` is the node that may prune this one by stopping a subsidiary tree.
    fn node(&mut self, node: &'a Value, branch: Branch, owner: Option<u64>) -> Ending {
        self.seen += 1;
        let goal: Vec<_> = node["goals"].as_array().unwrap().iter().map(parse).collect();
        assert_eq!(
            goal,
            branch.goal.iter().map(|literal| literal.term.clone()).collect::<Vec<_>>(),
            "the resolvent of {node}"
        );
        let children: Vec<_> = self.nodes().iter().filter(|child| child["parent"] == node["id"]).collect();
        let leaf = |status: &str| {
            assert!(node["status"] == status && children.is_empty(), "{node} should be a leaf: {status}")
        };
        if node["status"] == "pruned" {
            assert!(children.is_empty() && node["step"].is_null());
            return Ending::default();
        }
        if goal.is_empty() {
            leaf("success");
            return Ending { successes: vec![(branch.composed, node["step"].as_u64().unwrap())], ..Ending::default() };
        }
        let eligible = self.eligible(&goal);
        let Some(selected) = node["selected"].as_u64().map(|index| index as usize) else {
            assert!(eligible.is_empty());
            leaf("floundered");
            return Ending { flounders: true, ..Ending::default() };
        };
        match self.select {
            "leftmost" => assert_eq!(Some(&selected), eligible.first()),
            "rightmost" => assert_eq!(Some(&selected), eligible.last()),
            "fair" => assert_eq!(Some(&selected), eligible.iter().min_by_key(|&&index| branch.goal[index].arrival)),
            "fewest-clauses" => {
                assert_eq!(Some(&selected), eligible.iter().min_by_key(|&&index| self.heads(&goal[index])))
            }
            "random" => assert!(eligible.contains(&selected)),
            rule => panic!("there is no rule {rule}"),
        }
        let Some(steps) = self.steps(node, &branch, selected, &children) else {
            leaf("floundered");
            return Ending { flounders: true, ..Ending::default() };
        };
        assert_eq!(children.len(), steps.len(), "the children of {node}");
        assert_eq!(node["status"], if steps.is_empty() { "failure" } else { "inner" });

        let mut ending = Ending::default();
        for (child, (body, mgu, fresh)) in children.into_iter().zip(steps) {
            let cutter = ending.cuts.iter().find(|(barrier, _)| *barrier <= branch.depth).map(|(_, by)| *by);
            match child["pruned_by"].as_u64() {
                by if by.is_some() && by == owner => {}
                by => assert_eq!(by, cutter, "what prunes {child}"),
            }
            let mut goal = branch.goal.clone();
            goal.splice(selected..=selected, body);
            let below = Branch {
                goal: goal.into_iter().map(|literal| Literal { term: literal.term.apply(&mgu), ..literal }).collect(),
                depth: branch.depth + 1,
                composed: compose(&branch.composed, &mgu),
                variables: [branch.variables.clone(), fresh].concat(),
            };
            let below = self.node(child, below, owner);
            ending.cuts.extend(below.cuts);
            ending.successes.extend(below.successes);
            ending.flounders |= below.flounders;
        }
        if goal[selected] == app("!", []) {
            ending.cuts.insert(0, (branch.goal[selected].barrier, node["id"].as_u64().unwrap()));
        }
        ending
    }

    /// For each child that the node must have: the literals that replace the selected one, the MGU, and the new
    /// variables. `None` if the node flounders.
    fn steps(&mut self, node: &'a Value, branch: &Branch, selected: usize, children: &[&Value]) -> Option<Vec<Child>> {
        let Literal { term: literal, barrier, .. } = &branch.goal[selected];
        let literals = |body, barrier| literals(body, barrier, branch.depth + 1);
        let mgu_of = |index: usize| substitution(&children.get(index).expect("a child is missing")["mgu"]);
        let plain = |index: usize, body| {
            assert!(mgu_of(index).is_empty());
            (body, Substitution::new(), Vec::new())
        };
        Some(match literal.parts() {
            ("!", []) => vec![plain(0, Vec::new())],
            ("call", [goal]) => vec![plain(0, literals(goal, branch.depth))],
            ("=", [left, right]) => unify(left, right)
                .map(|_| (Vec::new(), most_general(mgu_of(0), left, right), Vec::new()))
                .into_iter()
                .collect(),
            ("\\+", [goal]) => match self.subsidiary(node, branch, goal)? {
                Some(_) => Vec::new(),
                None => vec![plain(0, Vec::new())],
            },
            (";", [first, otherwise]) => match first.parts() {
                ("->", [test, then]) => match self.subsidiary(node, branch, test)? {
                    Some(found) => {
                        // Variables that the condition leaves behind get new names.
                        let mgu = mgu_of(0);
                        let known = app("v", branch.variables.iter().cloned().map(Term::Var).collect::<Vec<_>>());
                        let before = known.apply(&branch.composed);
                        assert_eq!(before.apply(&mgu).canonical(), before.apply(&found).canonical());
                        let fresh = before
                            .apply(&mgu)
                            .variables()
                            .into_iter()
                            .filter(|name| !before.variables().contains(name));
                        let fresh: Vec<_> = fresh.inspect(|name| assert!(!branch.variables.contains(name))).collect();
                        vec![(literals(then, *barrier), mgu, fresh)]
                    }
                    None => vec![plain(0, literals(otherwise, *barrier))],
                },
                _ => vec![plain(0, literals(first, *barrier)), plain(1, literals(otherwise, *barrier))],
            },
            _ => {
                let matching = (1..)
                    .zip(&self.problem.clauses)
                    .filter(|(_, clause)| unify(literal, &split(&clause.renamed("'")).0).is_some());
                let step = |(index, (number, clause)): (usize, (u64, &Term))| {
                    let mgu = mgu_of(index);
                    let variant = parse(&children[index]["variant"]);
                    assert_eq!(children[index]["clause"], number);
                    let flat =
                        |clause: &Term| app("clause", [vec![split(clause).0], split(clause).1].concat()).canonical();
                    assert_eq!(flat(&variant), flat(clause), "not a variant");
                    for name in variant.variables() {
                        assert!(!branch.variables.contains(&name), "{name} is not fresh");
                        assert!(name.trim_end_matches('_').ends_with(&format!("_{}", branch.depth + 1)));
                    }
                    let (head, body) = split(&variant);
                    let is_old = |name: &String| branch.variables.contains(name);
                    assert!(
                        mgu.iter()
                            .all(|(name, value)| !matches!(value, Term::Var(other) if is_old(name) && !is_old(other))),
                        "an older variable is bound to a younger"
                    );
                    (
                        body.into_iter()
                            .map(|term| Literal { term, barrier: branch.depth, arrival: branch.depth + 1 })
                            .collect(),
                        most_general(mgu, literal, &head),
                        variant.variables(),
                    )
                };
                matching.enumerate().map(step).collect()
            }
        })
    }

    /// The composed MGUs of the tree's only success, if it has one. `None` if it flounders instead.
    fn subsidiary(&mut self, owner: &'a Value, branch: &Branch, goal: &Term) -> Option<Option<Substitution>> {
        let root = &self.nodes()[owner["subsidiary"].as_u64().unwrap() as usize];
        assert!(root["parent"].is_null());
        let start = Branch {
            goal: literals(goal, branch.depth + 1, branch.depth + 1),
            depth: branch.depth + 1,
            composed: Substitution::new(),
            variables: branch.variables.clone(),
        };
        let mut ending = self.node(root, start, owner["id"].as_u64());
        assert!(ending.successes.len() <= 1, "a subsidiary tree stops at its first success");
        let success = ending.successes.pop().map(|(composed, _)| composed);
        assert!(success.is_some() || self.nodes().iter().all(|node| node["pruned_by"] != owner["id"]));
        (success.is_some() || !ending.flounders).then_some(success)
    }

    /// What `fewest-clauses` counts.
    fn heads(&self, literal: &Term) -> usize {
        match literal.parts() {
            (";", _) => 2,
            ("!" | "call" | "=" | "\\+", _) => 1,
            _ => {
                let unifies = |clause: &&Term| unify(literal, &split(&clause.renamed("'")).0).is_some();
                self.problem.clauses.iter().filter(unifies).count()
            }
        }
    }

    fn eligible(&self, goal: &[Term]) -> Vec<usize> {
        let end = goal.iter().position(depends_on_order).map_or(goal.len(), |index| index.max(1));
        (0..end)
            .filter(|&index| !(self.is_safe && goal[index].parts().0 == "\\+" && !goal[index].variables().is_empty()))
            .collect()
    }
}

fn depends_on_order(literal: &Term) -> bool {
    match literal.parts() {
        ("!", _) => true,
        (";", [first, _]) if first.parts().0 == "->" => true,
        (";" | ",", sides) => sides.iter().any(depends_on_order),
        _ => false,
    }
}

fn most_general(mgu: Substitution, left: &Term, right: &Term) -> Substitution {
    assert_eq!(left.apply(&mgu), right.apply(&mgu), "not a unifier");
    assert!(mgu.values().all(|value| value.apply(&mgu) == *value), "not idempotent");
    let both = app("=", [left.clone(), right.clone()]);
    assert!(mgu.keys().all(|name| both.variables().contains(name)), "not relevant");
    assert_eq!(both.apply(&mgu).canonical(), both.apply(&unify(left, right).unwrap()).canonical(), "not most general");
    mgu
}

fn split(clause: &Term) -> (Term, Vec<Term>) {
    match clause.parts() {
        (":-", [head, body]) => (head.clone(), body.conjuncts()),
        _ => (clause.clone(), Vec::new()),
    }
}

fn literals(body: &Term, barrier: u64, arrival: u64) -> Vec<Literal> {
    body.conjuncts().into_iter().map(|term| Literal { term, barrier, arrival }).collect()
}

fn parse(text: &Value) -> Term {
    Term::parse(text.as_str().unwrap())
}

pub fn substitution(object: &Value) -> Substitution {
    object.as_object().unwrap().iter().map(|(name, value)| (name.clone(), parse(value))).collect()
}

/// A goal, its MGU, and the variables that its step brought in.
type Child = (Vec<Literal>, Substitution, Vec<String>);
