//! Random problems on three small variables, against trying every value.

use crate::support::summary;
use proptest::prelude::*;
use proptest::sample::select;

const NAMES: [&str; 3] = ["X", "Y", "Z"];

#[derive(Clone, Debug)]
enum Expression {
    Variable(usize),
    Number(i64),
    Abs(Box<Expression>),
    Binary(&'static str, Box<Expression>, Box<Expression>),
    /// The exponent is kept small.
    Power(Box<Expression>, Box<Expression>),
}

#[derive(Clone, Debug)]
enum Formula {
    Compare(&'static str, Expression, Expression),
    Not(Box<Formula>),
    Join(&'static str, Box<Formula>, Box<Formula>),
    Global(usize),
}

type Global = (&'static str, fn([i64; 3]) -> bool);

const GLOBALS: &[Global] = &[
    ("all_different([X,Y,Z])", |[x, y, z]| x != y && y != z && x != z),
    ("all_distinct([X,Y,Z,1])", |[x, y, z]| x != y && y != z && x != z && ![x, y, z].contains(&1)),
    ("element(X, [Y,2,Z], Y)", |[x, y, z]| x == 1 || (x == 2 && y == 2) || (x == 3 && y == z)),
    ("tuples_in([[X,Y],[Z,Z]], [[0,1],[1,1],[2,-1],[3,3]])", |[x, y, z]| {
        [[x, y], [z, z]].iter().all(|pair| [[0, 1], [1, 1], [2, -1], [3, 3]].contains(pair))
    }),
    ("global_cardinality([X,Y,1], [0-Z, 1-_, 2-1])", |[x, y, z]| {
        matches!([x, y, z], [2, 0, 1] | [0, 2, 1] | [2, 1, 0] | [1, 2, 0])
    }),
    ("lex_chain([[X,Y],[Z,X]])", |[x, y, z]| (x, y) <= (z, x)),
    ("scalar_product([2,-3,1], [X,Y,X], #=<, Z)", |[x, y, z]| 3 * x - 3 * y <= z),
    ("X = Y", |[x, y, _]| x == y),
    ("zcompare(O, X, Z), O = (<)", |[x, _, z]| x < z),
];

impl Expression {
    fn text(&self) -> String {
        match self {
            Self::Variable(index) => NAMES[*index].into(),
            Self::Number(value) => format!("({value})"),
            Self::Abs(inner) => format!("abs({})", inner.text()),
            Self::Binary(name, a, b) => format!("'{}'({}, {})", name.replace('\\', "\\\\"), a.text(), b.text()),
            Self::Power(a, b) => format!("({}^{})", a.text(), b.text()),
        }
    }

    /// `None` where it is not defined.
    fn value(&self, values: [i64; 3]) -> Option<i128> {
        Some(match self {
            Self::Variable(index) => values[*index].into(),
            Self::Number(value) => (*value).into(),
            Self::Abs(inner) => inner.value(values)?.abs(),
            Self::Power(a, b) => match (a.value(values)?, b.value(values)?) {
                (base, exponent) if exponent >= 0 || base.abs() == 1 => base.pow(exponent.unsigned_abs() as u32),
                _ => return None,
            },
            Self::Binary(name, a, b) => {
                let (a, b) = a.value(values).zip(b.value(values))?;
                let modulo = || Some((a.checked_rem(b)? + b) % b);
                match *name {
                    "+" => a + b,
                    "-" => a - b,
                    "*" => a * b,
                    "//" => a.checked_div(b)?,
                    "rem" => a.checked_rem(b)?,
                    "mod" => modulo()?,
                    "div" => (a - modulo()?) / b,
                    "min" => a.min(b),
                    "max" => a.max(b),
                    "xor" => a ^ b,
                    _ => a & b,
                }
            }
        })
    }
}

impl Formula {
    fn text(&self) -> String {
        match self {
            Self::Compare(name, a, b) => format!("({} {name} {})", a.text(), b.text()),
            Self::Not(inner) => format!("(#\\ {})", inner.text()),
            Self::Join(name, a, b) => format!("({} {name} {})", a.text(), b.text()),
            Self::Global(index) => GLOBALS[*index].0.into(),
        }
    }

    fn holds(&self, values: [i64; 3]) -> bool {
        match self {
            Self::Compare(name, a, b) => a.value(values).zip(b.value(values)).is_some_and(|(a, b)| match *name {
                "#=" => a == b,
                "#\\=" => a != b,
                "#<" => a < b,
                _ => a >= b,
            }),
            Self::Not(inner) => !inner.holds(values),
            Self::Join(name, a, b) => match (*name, a.holds(values), b.holds(values)) {
                ("#/\\", a, b) => a && b,
                ("#\\/", a, b) => a || b,
                ("#==>", a, b) => !a || b,
                ("#<==>", a, b) => a == b,
                (_, a, b) => a != b,
            },
            Self::Global(index) => GLOBALS[*index].1(values),
        }
    }
}

fn expression() -> impl Strategy<Value = Expression> {
    let leaf =
        || prop_oneof![2 => (0..3usize).prop_map(Expression::Variable), 1 => (-3..5i64).prop_map(Expression::Number)];
    leaf().prop_recursive(2, 6, 2, move |inner| {
        let names = select(vec!["+", "-", "*", "//", "rem", "mod", "div", "min", "max", "xor", "/\\"]);
        prop_oneof![
            8 => (names, inner.clone(), inner.clone()).prop_map(|(name, a, b)| Expression::Binary(name, a.into(), b.into())),
            2 => (inner.clone(), leaf()).prop_map(|(a, b)| Expression::Power(a.into(), b.into())),
            1 => inner.prop_map(|inner| Expression::Abs(inner.into())),
        ]
    })
}

fn formula() -> impl Strategy<Value = Formula> {
    let comparison = || {
        (select(vec!["#=", "#\\=", "#<", "#>="]), expression(), expression())
            .prop_map(|(name, a, b)| Formula::Compare(name, a, b))
    };
    let joined = (select(vec!["#/\\", "#\\/", "#==>", "#<==>", "#\\"]), comparison(), comparison());
    prop_oneof![
        5 => comparison(),
        2 => joined.prop_map(|(name, a, b)| Formula::Join(name, a.into(), b.into())),
        1 => comparison().prop_map(|inner| Formula::Not(inner.into())),
        2 => (0..GLOBALS.len()).prop_map(Formula::Global),
    ]
}

fn domain() -> impl Strategy<Value = Vec<i64>> {
    proptest::sample::subsequence(Vec::from_iter(-3..5), 3..=8)
}

proptest! {
    #![proptest_config(crate::config(150))]

    #[test]
    fn the_answers_are_those_of_brute_force(
        domains in [domain(), domain(), domain()],
        formulas in proptest::collection::vec(formula(), 1..3),
        search in select(vec!["bfs", "iddfs", "unused-first"]),
        rule in select(vec!["leftmost", "rightmost", "fair", "fewest-clauses", "random"]),
    ) {
        let [xs, ys, zs] = &domains;
        let all = xs.iter().flat_map(|&x| ys.iter().flat_map(move |&y| zs.iter().map(move |&z| [x, y, z])));
        let expected = Vec::from_iter(all.filter(|&values| formulas.iter().all(|formula| formula.holds(values))));

        let each = |goal: fn(&str, &[i64]) -> String| Vec::from_iter(NAMES.iter().zip(&domains).map(|(name, values)| goal(name, values))).join(", ");
        let within = each(|name, values| format!("{name} in {}", Vec::from_iter(values.iter().map(|value| format!("({value})"))).join("\\/")));
        let generated = each(|name, values| format!("member({name}, {values:?})"));
        let constraints = Vec::from_iter(formulas.iter().map(Formula::text)).join(", ");
        let answers = |body: String, flags: &[&str]| {
            let report = summary(&format!(":- use_module(library(clpfd)).\np(X, Y, Z) :- {body}."), "p(X, Y, Z)", flags);
            // Without bounds, propagation that has no solution to come to may go on for ever.
            let has_ended = report["outcome"] == "complete" || (report["limit"] == "propagation" && expected.is_empty());
            assert!(has_ended, "{body}\n{report}");
            let values = |answer: &serde_json::Value| NAMES.map(|name| answer[name].as_str().unwrap().parse::<i64>().unwrap());
            Vec::from_iter(report["answers"].as_array().unwrap().iter().map(values))
        };
        prop_assert_eq!(&answers(format!("{within}, {constraints}, label([X,Y,Z])"), &[]), &expected, "{}", constraints);
        prop_assert_eq!(&answers(format!("{constraints}, {generated}"), &[]), &expected, "{}", constraints);
        let mut found = answers(format!("{within}, {constraints}, labeling([ff,bisect], [X,Y,Z])"), &["--search", search, "--select", rule]);
        found.sort_unstable();
        prop_assert_eq!(&found, &expected, "{}", constraints);
    }
}
