//! Endless small exercises. Candidates are drawn from a seed until the engine confirms that one fits.

use crate::document::Document;
use crate::named::named;
use crate::runtime::Budget;
use crate::tree::{Edge, Outcome, Tree};
use crate::workbench::Tool;
use std::ops::RangeInclusive;

named! {
    Topic {
        Backtracking = "backtracking",
        Recursion = "recursion",
        Cut = "cut",
        Negation = "negation",
        Mgu = "mgu",
        Composition = "composition",
    }
}

named! {
    Difficulty {
        Easy = "easy",
        Medium = "medium",
        Hard = "hard",
    }
}

impl Difficulty {
    pub fn nodes(self) -> RangeInclusive<usize> {
        [5..=9, 10..=14, 15..=20][self as usize].clone()
    }
}

const CONSTANTS: [&str; 3] = ["a", "b", "c"];
const MOST_CANDIDATES: usize = 2000;

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        ((mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB) >> 33) as usize % sides
    }

    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    fn some<T>(&mut self, mut items: Vec<T>, count: usize) -> Vec<T> {
        (0..count.min(items.len())).map(|_| items.remove(self.below(items.len()))).collect()
    }

    fn term(&mut self, depth: usize) -> String {
        match self.below(if depth == 0 { 3 } else { 5 }) {
            0 => self.pick(&["a", "b"]).into(),
            1 | 2 => self.pick(&["X", "Y", "Z", "W"]).into(),
            3 => format!("f({})", self.term(depth - 1)),
            _ => format!("g({},{})", self.term(depth - 1), self.term(0)),
        }
    }
}

pub fn generate(topic: Topic, difficulty: Difficulty, seed: u64) -> Option<Document> {
    let mut dice = Dice(seed);
    let size = difficulty as usize;
    (0..MOST_CANDIDATES).find_map(|_| {
        let (program, query) = match topic {
            Topic::Mgu => return unification(&mut dice, size),
            Topic::Composition => return composition(&mut dice, size),
            Topic::Recursion => recursion(&mut dice, size),
            _ => rules_and_facts(&mut dice, topic, size),
        };
        let document = Document { program, query, ..Document::default() };
        let mut engine = Document { budget: Budget { nodes: 30, ..Budget::default() }, ..document.clone() }.engine()?;
        let fits = engine.finish() == Outcome::Complete
            && difficulty.nodes().contains(&engine.tree().len())
            && uses(engine.tree(), topic);
        (fits && document.read_program().diagnostics().is_empty()).then_some(document)
    })
}

pub fn uses(tree: &Tree, topic: Topic) -> bool {
    let is_recursive = |node| {
        tree[node].edge.clause().is_some()
            && tree.upwards(node).skip(1).any(|above| tree[above].edge == tree[node].edge)
    };
    !tree.answers.is_empty()
        && match topic {
            Topic::Cut => !tree.pruned.is_empty() && tree.ids().any(|node| tree[node].edge == Edge::Cut),
            Topic::Negation => !tree.subsidiaries.is_empty(),
            Topic::Recursion => tree.ids().any(is_recursive),
            _ => tree.ids().any(|node| tree.children(node).count() > 1),
        }
}

fn rules_and_facts(dice: &mut Dice, topic: Topic, size: usize) -> (String, String) {
    let mut program = String::new();
    for rule in 0..1 + usize::from(topic == Topic::Cut || dice.below(3) < size + 1) {
        let bodies = ["q(X)", "r(X)", "q(X), r(X)", "s(X,Y), r(Y)", "q(Y), s(Y,X)", "s(X,Y), q(Y), r(X)"];
        let mut body: Vec<_> = dice.pick(&bodies[..4 + size]).split(", ").collect();
        match topic {
            Topic::Cut if rule == 0 => body.insert(1 + dice.below(body.len()), "!"),
            Topic::Negation if rule == 0 => body.push(dice.pick(&["\\+ r(X)", "\\+ s(X,a)", "\\+ s(b,X)"])),
            _ => {}
        }
        program += &format!("p(X) :- {}.\n", body.join(", "));
    }
    let query = dice.pick(&["p(X)", "p(X)", "p(X), r(X)", "q(Y), p(X)"][..2 + size]);
    let pairs: Vec<_> = CONSTANTS.iter().flat_map(|a| CONSTANTS.map(|b| format!("{a},{b}"))).collect();
    for (name, arguments) in
        [("q", CONSTANTS.map(String::from).to_vec()), ("r", CONSTANTS.map(String::from).to_vec()), ("s", pairs)]
    {
        let count = 1 + dice.below(3);
        if [&program, query].iter().any(|text| text.contains(name)) {
            program.extend(dice.some(arguments, count).iter().map(|arguments| format!("{name}({arguments}).\n")));
        }
    }
    (program, query.into())
}

fn recursion(dice: &mut Dice, size: usize) -> (String, String) {
    let length = 2 + dice.below(2 + 2 * size);
    let list = (0..length).map(|_| dice.pick(&CONSTANTS)).collect::<Vec<_>>().join(",");
    let numeral = (0..length).fold("0".to_owned(), |inner, _| format!("s({inner})"));
    let (mut clauses, query) = match dice.below(5) {
        0 => (["app([], L, L).", "app([H|T], L, [H|R]) :- app(T, L, R)."], format!("app(X, Y, [{list}])")),
        1 => (
            ["mem(X, [X|_]).", "mem(X, [_|T]) :- mem(X, T)."],
            format!("mem({}, [{list}])", dice.pick(&["X", "a", "b"])),
        ),
        2 => (["add(0, Y, Y).", "add(s(X), Y, s(Z)) :- add(X, Y, Z)."], format!("add(X, Y, {numeral})")),
        3 => (
            ["del(X, [X|T], T).", "del(X, [H|T], [H|R]) :- del(X, T, R)."],
            format!("del({}, [{list}], L)", dice.pick(&["X", "a"])),
        ),
        _ => (["pre([], _).", "pre([H|P], [H|T]) :- pre(P, T)."], format!("pre(P, [{list}])")),
    };
    clauses.rotate_left(dice.below(2));
    (clauses.join("\n") + "\n", query)
}

fn for_tool(tool: Tool, program: String) -> Document {
    let mut document = Document { program, ..Document::default() };
    document.bench.tool = tool;
    document
}

/// No pair of arguments is equal, or clashes at first sight.
fn unification(dice: &mut Dice, size: usize) -> Option<Document> {
    let pairs: Vec<_> = (0..2 + size).map(|_| [dice.term(1 + size / 2), dice.term(1 + size / 2)]).collect();
    let is_open = |[a, b]: &[String; 2]| {
        a != b && (a[..1] == b[..1] || [a, b].iter().any(|term| term.starts_with(char::is_uppercase)))
    };
    let side =
        |index: usize| format!("p({})\n", pairs.iter().map(|pair| pair[index].as_str()).collect::<Vec<_>>().join(", "));
    pairs.iter().all(is_open).then(|| for_tool(Tool::Unify, side(0) + &side(1)))
}

/// The second substitution changes a value of the first.
fn composition(dice: &mut Dice, size: usize) -> Option<Document> {
    let [first, second] = [2 + size / 2, 1 + size].map(|count| {
        let variables = dice.some(vec!["X", "Y", "Z", "W"], count);
        variables.into_iter().map(|var| (var, dice.term(1))).collect::<Vec<_>>()
    });
    let is_proper = first.iter().chain(&second).all(|(var, value)| !value.contains(var));
    let interacts = second.iter().any(|(var, _)| first.iter().any(|(_, value)| value.contains(var)));
    let text = |bindings: &[(&str, String)]| {
        format!(
            "{{{}}}\n",
            bindings.iter().map(|(var, value)| format!("{var} := {value}")).collect::<Vec<_>>().join(", ")
        )
    };
    (is_proper && interacts).then(|| for_tool(Tool::Substitute, text(&first) + &text(&second)))
}
