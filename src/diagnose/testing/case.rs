//! One plunit test: what its options ask for, and running it.

use crate::diagnose::Subject;
use crate::diagnose::lab::Lab;
use crate::diagnose::trial::Trial;
use crate::message::{Message, msg};
use crate::named::named;
use crate::program::{Program, Test};
use crate::syntax::Style;
use crate::term::{Flat, NamedTerm, Term, Var};
use crate::tree::NodeId;

const COMPARISONS: &[&str] = &["=", "==", "=:=", "=@="];
const VALUE: Style = Style { max_items: 30, max_depth: 20, ..Style::VALUE.within(240) };

named! {
    Verdict {
        Passed = "passed",
        Failed = "failed",
        Error = "error",
        Limit = "limit",
        Skipped = "skipped",
    }
}

impl Verdict {
    pub fn is_bad(self) -> bool {
        !matches!(self, Verdict::Passed | Verdict::Skipped)
    }
}

enum Expected {
    /// It succeeds, and then these hold.
    True(Vec<Flat>),
    Fail,
    /// `all` or `set`, with `Template Op List`.
    Answers(&'static str, Flat),
    Throws(Flat),
}

pub struct Case {
    pub name: String,
    /// The test's clause, which names the variables of all its parts.
    clause: NamedTerm,
    body: Flat,
    expected: Expected,
    conditions: Vec<Flat>,
    generators: Vec<Flat>,
    setups: Vec<Flat>,
    cleanups: Vec<Flat>,
    /// Why it is not run, and what it then counts as.
    pub excuse: Option<(Verdict, Message)>,
}

impl Case {
    pub fn new(subject: &Subject, test: &Test) -> Self {
        let truth = Flat::atom("true");
        let clause = test.clause.clone().unwrap_or(NamedTerm {
            flat: Flat::compound(":-", &[Flat::compound("test", &[Flat::atom("?")]), truth]),
            names: [].into(),
        });
        let head = clause.flat.subterm(1).args();
        let mut case = Self {
            name: subject.print(&clause.with(head[0].clone()), Style { quoted: false, ..Style::LITERAL.within(200) }),
            body: clause.flat.args().remove(1),
            clause,
            expected: Expected::True(Vec::new()),
            conditions: Vec::new(),
            generators: Vec::new(),
            setups: Vec::new(),
            cleanups: Vec::new(),
            excuse: test.clause.is_none().then(|| (Verdict::Error, msg!("test-too-large"))),
        };
        if let Some(options) = &test.unit_options {
            let own = options.flat.shifted(case.clause.names.len() as u32);
            case.clause.names =
                case.clause.names.iter().cloned().chain(options.names.iter().map(|_| "_".into())).collect();
            case.take_options(subject, &own);
        }
        head.get(1).into_iter().for_each(|options| case.take_options(subject, options));
        case
    }

    fn take_options(&mut self, subject: &Subject, options: &Flat) {
        let (mut options, end) = options.chain("[|]");
        options.extend((end.functor() != Some(("[]", 0))).then_some(end));
        let is_comparison = |term: &Flat| matches!(term.functor(), Some((name, 2)) if COMPARISONS.contains(&name));
        for option in options {
            let argument = option.args().into_iter().next().unwrap_or(Flat::atom("true"));
            let text = subject.brief(&self.clause.with(argument.clone()));
            match (option.functor().unwrap_or(("", 0)), &mut self.expected) {
                (("true", 1), Expected::True(checks)) => checks.push(argument),
                (_, Expected::True(checks)) if is_comparison(&option) => checks.push(option.clone()),
                (("fail" | "false", 0), _) => self.expected = Expected::Fail,
                (("all", 1), _) if argument.args().len() == 2 => self.expected = Expected::Answers("all", argument),
                (("set", 1), _) if argument.args().len() == 2 => self.expected = Expected::Answers("set", argument),
                (("throws", 1), _) => self.expected = Expected::Throws(argument),
                (("error", 2), _) => self.expected = Expected::Throws(option.clone()),
                (("error", 1), _) => {
                    let context;
                    (context, self.clause.names) = self.clause.fresh("_");
                    self.expected = Expected::Throws(Flat::compound("error", &[argument, context]));
                }
                (("blocked" | "fixme", 1), _) => {
                    self.excuse = Some((Verdict::Skipped, msg!("test-blocked", reason = text)))
                }
                (("condition", 1), _) => self.conditions.push(argument),
                (("forall", 1), _) => self.generators.push(argument),
                (("setup", 1), _) => self.setups.push(argument),
                (("cleanup", 1), _) => self.cleanups.insert(0, argument),
                (("true" | "nondet", 0) | ("sto" | "timeout", 1), _) => {}
                _ => {
                    let message = msg!("test-bad-option", option = subject.brief(&self.clause.with(option.clone())));
                    self.excuse.get_or_insert((Verdict::Error, message));
                }
            }
        }
    }

    /// The query whose tree shows the test.
    pub fn query(&self, subject: &Subject) -> String {
        let goals = [&self.generators[..], &self.setups, std::slice::from_ref(&self.body)].concat();
        subject.query_text(&self.clause.with(Flat::conjunction(&goals)))
    }

    /// It has one answer for each solution of `forall`, which binds its last variable to a verdict of `plunit.pl`.
    fn goal(&self) -> NamedTerm {
        let (verdict, names) = self.clause.fresh("_");
        let expected = match &self.expected {
            Expected::True(checks) => Flat::compound("true", &[Flat::conjunction(checks)]),
            Expected::Fail => Flat::atom("fail"),
            Expected::Answers(kind, comparison) => {
                let operator = Flat::atom(comparison.functor().map_or("==", |(name, _)| name));
                Flat::compound(kind, &[comparison.subterm(1), operator, comparison.args().remove(1)])
            }
            Expected::Throws(ball) => Flat::compound("throws", std::slice::from_ref(ball)),
        };
        let [condition, generator, setup, cleanup] =
            [&self.conditions, &self.generators, &self.setups, &self.cleanups].map(|goals| Flat::conjunction(goals));
        let test = Flat::compound("$test", &[setup, self.body.clone(), expected, cleanup, verdict.clone()]);
        NamedTerm { flat: Flat::compound("$tests", &[generator, condition, test, verdict]), names }
    }

    pub async fn run(&self, lab: &Lab<'_>, program: Program, nodes: usize) -> Option<Trial> {
        lab.run(program, &self.goal(), nodes).await
    }

    fn verdict_term(&self) -> Term {
        Term::var(Var(self.clause.names.len() as u32))
    }

    /// The first leaf at which it did not pass.
    fn objection(&self, trial: &Trial) -> Option<NodeId> {
        trial.tree().answers.iter().copied().find(|&leaf| !matches!(self.said(trial, leaf), "passed" | "skipped"))
    }

    fn said<'a>(&self, trial: &'a Trial, leaf: NodeId) -> &'a str {
        let terms = &trial.tree().terms;
        let verdict =
            trial.at(leaf, |bindings| crate::term::Env::new(terms, bindings).view(self.verdict_term()).callable());
        verdict.map_or("", |(functor, _)| terms.name(functor.name))
    }

    pub fn verdict(&self, trial: &Trial) -> Verdict {
        let leaves = &trial.tree().answers;
        match self.objection(trial).map(|leaf| self.said(trial, leaf)) {
            Some("setup_failed") => Verdict::Error,
            Some(_) => Verdict::Failed,
            None if trial.is_unfinished() => Verdict::Limit,
            None if !trial.is_complete() => Verdict::Error,
            None if !leaves.is_empty() && leaves.iter().all(|&leaf| self.said(trial, leaf) == "skipped") => {
                Verdict::Skipped
            }
            None => Verdict::Passed,
        }
    }

    /// What was expected, and what came.
    pub fn message(&self, subject: &Subject, trial: &Trial) -> Message {
        let Some(leaf) = self.objection(trial) else {
            return match self.verdict(trial) {
                Verdict::Passed => msg!("test-passed"),
                Verdict::Skipped => msg!("test-condition"),
                Verdict::Limit => msg!("test-limit", limit = trial.interruption()),
                _ => trial.interruption(),
            };
        };
        // The arguments of `$tests` and `$test`, with the values that `forall` and the body gave them.
        let Some(whole) = trial.named(leaf, trial.literal(NodeId::ROOT)) else { return msg!("test-too-large") };
        let show = |part: &Flat| subject.print(&whole.with(part.clone()), VALUE);
        let goal = |part: &Flat| subject.print(&whole.with(part.clone()), Style { priority: 1200, ..VALUE });
        let parts = whole.flat.args();
        let expected = parts[2].args()[2].args();
        let came = parts[3].args().into_iter().next().unwrap_or(Flat::atom("true"));
        let wanted = match (&self.expected, &expected[..]) {
            (Expected::True(checks), [check]) if !checks.is_empty() => match &check.args()[..] {
                [_, value]
                    if checks.len() == 1 && check.functor().is_some_and(|(name, _)| COMPARISONS.contains(&name)) =>
                {
                    msg!(
                        "expected-value",
                        name = subject.brief(&self.clause.with(checks[0].subterm(1))),
                        value = show(value)
                    )
                }
                _ => msg!(
                    "expected-check",
                    check =
                        subject.print(&self.clause.with(Flat::conjunction(checks)), Style { priority: 1200, ..VALUE })
                ),
            },
            (Expected::Answers(kind, comparison), [_, _, values]) => {
                msg!(
                    "expected-answers",
                    kind = *kind,
                    name = subject.brief(&self.clause.with(comparison.subterm(1))),
                    values = show(values)
                )
            }
            (Expected::Throws(_), [ball]) => msg!("expected-error", ball = show(ball)),
            (Expected::Fail, _) => msg!("expected-failure"),
            _ => msg!("expected-success"),
        };
        let came = match self.said(trial, leaf) {
            "setup_failed" => return msg!("test-setup-failed"),
            "untrue" if wanted.code == "expected-value" => msg!("came-value", value = show(&came.subterm(1))),
            "untrue" => msg!("came-untrue", check = goal(&came)),
            "found" => msg!("came-value", value = show(&came)),
            "succeeded" => msg!("came-success", goal = goal(&came)),
            "threw" => msg!("came-error", ball = show(&came)),
            _ => msg!("came-failure"),
        };
        let message = msg!("test-failed", expected = wanted, came = came);
        if self.generators.is_empty() { message } else { msg!("test-for", case = goal(&parts[0]), message = message) }
    }
}
