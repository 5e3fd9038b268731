//! The JSON report, format 1. Scripts are written against it: add fields, and never rename one.

use super::Scope;
use crate::explain::{self, Warning};
use crate::limits;
use crate::message::{Catalogue, msg};
use crate::runtime::Engine;
use crate::syntax::{Lines, Origin, Style};
use crate::tree::{Cursor, Equation, Naming, NodeId, Outcome, Reading, Status, Tree};
use serde::Serialize;
use serde_json::{Map, Value, json};

/// The length of each term once a report has used up [`limits::REPORT_BYTES`].
const SHORT: usize = 60;

#[derive(Serialize)]
struct JsonNode {
    id: usize,
    parent: Option<usize>,
    step: Option<u32>,
    status: &'static str,
    goals: Vec<String>,
    selected: Option<usize>,
    clause: Option<u32>,
    variant: Option<String>,
    mgu: Option<Map<String, Value>>,
    subsidiary: Option<usize>,
    pruned_by: Option<usize>,
    #[serde(skip_serializing_if = "Map::is_empty")]
    domains: Map<String, Value>,
}

/// The report on a run, one node a line. Without `with_nodes` it is the summary.
pub fn report(
    engine: &Engine,
    program: &str,
    warnings: &[Warning],
    catalogue: &Catalogue,
    scope: Scope,
    with_nodes: bool,
) -> String {
    let tree = engine.tree();
    let is_seen = |node: &NodeId| match scope {
        Scope::UpTo(step) => tree[*node].step().or(tree[*node].pruned_at()).is_some_and(|seen| seen as usize <= step),
        _ => true,
    };
    let top = if let Scope::Subtree(top) = scope { top } else { NodeId::ROOT };
    let part: Option<rustc_hash::FxHashSet<_>> =
        (scope != Scope::Whole).then(|| tree.preorder(top).filter(is_seen).collect());
    let real = tree.real_len();
    let is_included = |node: &NodeId| part.as_ref().is_none_or(|part| part.contains(node)) && node.index() < real;
    let found: Vec<_> = tree.answers.iter().copied().filter(is_included).collect();
    let mut writer =
        Writer { tree, cursor: Cursor::default(), room: Room { left: limits::REPORT_BYTES, shortened: false } };
    let answers = explain::read_answers(engine, &found, |leaf| writer.answer(leaf));
    let has_constraints = found.iter().any(|&leaf| !tree[leaf].goal.is_empty());
    let constraints = has_constraints.then(|| explain::read_answers(engine, &found, |leaf| writer.constraints(leaf)));
    let may_have_residuals = has_constraints || tree.network.is_in_use();
    let residuals = may_have_residuals.then(|| explain::read_answers(engine, &found, |leaf| writer.residuals(leaf)));
    let residuals = residuals.filter(|all| all.iter().any(|own| !own.is_empty()));
    let nodes = with_nodes.then(|| writer.nodes(tree.preorder(top).filter(is_included)));
    let shortened = writer
        .room
        .shortened
        .then(|| Warning { message: msg!("terms-shortened", megabytes = limits::REPORT_BYTES >> 20), place: None });
    let lines = Lines::new(program);
    let warnings: Vec<_> =
        warnings.iter().chain(&shortened).map(|warning| self::warning(warning, &lines, catalogue)).collect();
    let (outcome, limit, error) = match tree.outcome {
        Some(Outcome::Complete) => ("complete", None, None),
        Some(Outcome::Limit(limit)) => ("limit", Some(limit.name()), None),
        Some(Outcome::Error(node)) => ("error", None, explain::ball(tree, node, Style::QUOTED)),
        None | Some(Outcome::NeedsPrologOrder(_) | Outcome::AwaitsChoice) => ("limit", Some("stopped"), None),
    };
    let by_status = tree.counts();
    let mut counts = Map::from_iter([("nodes".into(), tree.len().into())]);
    counts.extend(Status::ALL[1..].iter().map(|&status| (status.name().into(), by_status[status].into())));
    let mut fields = vec![
        ("format", "1".to_owned()),
        ("outcome", json!(outcome).to_string()),
        ("limit", json!(limit).to_string()),
        ("error", json!(error).to_string()),
        ("output", json!(tree.effects.output()).to_string()),
        ("answers", rows(answers)),
        ("warnings", rows(warnings.iter().map(Value::to_string).collect())),
        ("counts", Value::from(counts).to_string()),
    ];
    fields.extend(match scope {
        Scope::Whole => None,
        Scope::UpTo(step) => Some(("part", json!({ "step": step }).to_string())),
        Scope::Subtree(top) => Some(("part", json!({ "root": top.index() }).to_string())),
    });
    fields.extend(constraints.map(|constraints| ("constraints", rows(constraints))));
    fields.extend(residuals.map(|all| ("residuals", rows(all.iter().map(|own| json!(own).to_string()).collect()))));
    fields.extend(nodes.map(|nodes| ("nodes", rows(nodes))));
    let fields: Vec<_> = fields.into_iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    format!("{{\n{}\n}}\n", fields.join(",\n"))
}

/// `line` is null unless the warning is about a place in the program.
pub fn warning(warning: &Warning, lines: &Lines, catalogue: &Catalogue) -> Value {
    let start = warning.place.filter(|(origin, _)| *origin == Origin::Program).map(|(_, span)| span.start);
    json!({
        "code": warning.message.code,
        "message": catalogue.word(&warning.message).quoted(),
        "line": start.map(|start| lines.line(start)),
        "column": start.map(|start| lines.column(start)),
        "hint": catalogue.hint(&warning.message).map(|hint| hint.quoted()),
    })
}

fn rows(rows: Vec<String>) -> String {
    if rows.is_empty() { "[]".into() } else { format!("[\n    {}\n  ]", rows.join(",\n    ")) }
}

struct Writer<'a> {
    tree: &'a Tree,
    cursor: Cursor,
    room: Room,
}

/// The goals of an endless branch grow as it does, so their full text would be quadratic in the node budget.
struct Room {
    left: usize,
    shortened: bool,
}

impl Room {
    fn style(&self, style: Style) -> Style {
        style.within(self.left.clamp(SHORT, style.max_length))
    }

    fn spend(&mut self, printed: crate::syntax::Printed) -> String {
        self.shortened |= printed.shortened;
        self.spend_on(printed.text)
    }

    fn spend_on(&mut self, text: String) -> String {
        self.left = self.left.saturating_sub(text.len());
        text
    }

    fn object(&mut self, equations: Vec<Equation>) -> Map<String, Value> {
        equations.into_iter().map(|equation| (equation.name, self.spend(equation.value).into())).collect()
    }
}

impl Writer<'_> {
    fn answer(&mut self, leaf: NodeId) -> String {
        let answer = self.cursor.at(self.tree, leaf, Naming::PLAIN).answer(self.room.style(Style::QUOTED));
        Value::from(self.room.object(answer)).to_string()
    }

    fn constraints(&mut self, leaf: NodeId) -> String {
        let waiting = self.cursor.at(self.tree, leaf, Naming::PLAIN).goal(self.room.style(Style::LITERAL));
        waiting.into_iter().map(|literal| self.room.spend(literal)).collect::<Value>().to_string()
    }

    fn residuals(&mut self, leaf: NodeId) -> Vec<String> {
        let goals = self.cursor.at(self.tree, leaf, Naming::PLAIN).residuals(self.room.style(Style::LITERAL));
        goals.into_iter().map(|goal| self.room.spend_on(goal)).collect()
    }

    /// Read in preorder, which moves the cursor least, and listed by id.
    fn nodes(&mut self, preorder: impl Iterator<Item = NodeId>) -> Vec<String> {
        let mut rows = vec![String::new(); self.tree.len()];
        for id in preorder {
            let node = describe(self.cursor.at(self.tree, id, Naming::PLAIN), &mut self.room);
            rows[id.index()] = serde_json::to_string(&node).unwrap_or_default();
        }
        rows.retain(|row| !row.is_empty());
        rows
    }
}

fn describe(reading: Reading, room: &mut Room) -> JsonNode {
    let tree = reading.tree;
    let id = reading.node;
    let node = &tree[id];
    let style = room.style(Style::LITERAL);
    let (goals, selected) = reading.goal_with_selection(style);
    let variant = reading.variant(style);
    room.left = room.left.saturating_sub(variant.as_ref().map_or(0, String::len));
    let mut domains = Map::new();
    for (var, domain) in if room.left > 0 { reading.domains() } else { Vec::new() } {
        domains.insert(reading.name(var), room.spend_on(domain.text(style.max_length)).into());
    }
    JsonNode {
        id: id.index(),
        parent: node.parent().map(NodeId::index),
        step: node.step(),
        status: if node.is_ghost() { Status::Pruned } else { node.status }.name(),
        goals: goals.into_iter().map(|literal| room.spend(literal)).collect(),
        selected,
        clause: reading.clause().and_then(|(clause, _)| clause.number()),
        variant,
        mgu: node.parent().map(|_| room.object(reading.mgu(room.style(Style::QUOTED)))),
        subsidiary: tree.subsidiary(id).map(|inner| inner.root.index()),
        pruned_by: node.pruned_by().map(NodeId::index),
        domains,
    }
}
