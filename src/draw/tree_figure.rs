//! The text of an SLD tree's boxes, edges and captions.

use super::branch::goal_pieces;
use super::figure::{Frame, Item, NEVER};
use super::line::wrap;
use super::outline::Entry;
use super::{Figure, Key, Line, Outline, Role};
use crate::engine::{Choice, ComputationRule};
use crate::explain::{self, Infinity, Loops, Viewer};
use crate::message::{Catalogue, Message, msg};
use crate::syntax::Style;
use crate::term::Term;
use crate::tree::{Edge, NodeId, Purpose, Reading, Status, Subsidiary, Thrown, Total, Totals, Tree, Verdict};
use rustc_hash::FxHashMap;

/// How much text a node may take, in characters.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    term: usize,
    goal: usize,
    bindings: usize,
    /// Where a goal wraps. Labels and captions wrap sooner.
    columns: usize,
}

impl Room {
    pub const PICTURE: Room = Room { term: 52, goal: 110, bindings: 8, columns: 48 };
    pub const LISTING: Room = Room { term: 200, goal: 400, bindings: 24, columns: 1 << 20 };

    fn style(self, base: Style) -> Style {
        Style { max_items: self.term / 5, max_depth: self.term / 5, ..base.within(self.term * 2 / 3) }
    }
}

/// What is known of a tree beyond its record.
pub struct Extras<'a> {
    pub loops: &'a mut Loops,
    pub totals: &'a Totals,
    pub infinity: &'a Infinity,
    pub written: &'a mut Written,
}

/// The nodes of the last figure, each with the call that it repeats. The next figure has many of them too, and to read
/// one again may take the cursor to the far end of the tree.
#[derive(Default)]
pub struct Written {
    room: Option<Room>,
    nodes: FxHashMap<NodeId, (Item, Option<NodeId>)>,
}

pub fn tree_figure(
    viewer: &mut Viewer,
    catalogue: &Catalogue,
    outline: &Outline,
    room: Room,
    extras: Extras,
) -> Figure {
    let mut known = std::mem::replace(extras.written, Written { room: Some(room), nodes: FxHashMap::default() });
    let mut writer = Writer { viewer, catalogue, room, extras };
    let mut items: Vec<Item> = Vec::with_capacity(outline.0.len());
    for entry in &outline.0 {
        let (mut item, repeated) = match entry.key {
            // The top of a figure has no label, so it is not like the same node in another.
            Key::Node(node) if entry.above.is_some() => {
                let kept = known.nodes.remove(&node).filter(|_| known.room == Some(room));
                let written = kept.unwrap_or_else(|| writer.item_and_repetition(*entry));
                writer.extras.written.nodes.insert(node, written.clone());
                written
            }
            _ => writer.item_and_repetition(*entry),
        };
        item.above = entry.above;
        item.repeats = repeated.and_then(|ancestor| {
            let mut above = std::iter::successors(entry.above, |&index| items[index].above).take(200);
            above.find(|&index| items[index].key == Key::Node(ancestor))
        });
        // Nothing is drawn before what it hangs from.
        if let Some(above) = entry.above.map(|above| &items[above]) {
            item.announced = item.announced.max(above.appears);
            item.appears = item.appears.max(above.appears);
        }
        items.push(item);
    }
    Figure { items }
}

struct Writer<'a, 't, 'e> {
    extras: Extras<'e>,
    viewer: &'a mut Viewer<'t>,
    catalogue: &'a Catalogue,
    room: Room,
}

impl Writer<'_, '_, '_> {
    fn item_and_repetition(&mut self, entry: Entry) -> (Item, Option<NodeId>) {
        let mut item = self.item(entry);
        let Key::Node(node) = entry.key else { return (item, None) };
        let repeated = self.extras.loops.repeated(self.viewer, node);
        let depth = repeated.map(|ancestor| self.viewer.tree[ancestor].depth);
        item.label.extend(depth.map(|depth| self.words(&msg!("edge-repeats", depth = depth))));
        (item, repeated)
    }

    fn item(&mut self, Entry { key, above, holds }: Entry) -> Item {
        let tree = self.viewer.tree;
        let node = key.node();
        let first = if key == Key::Below(node) {
            tree.below(node).min_by_key(|&child| appears(tree, child)).unwrap_or(node)
        } else {
            node
        };
        let mut item = Item::new(key, above, Vec::new());
        (item.announced, item.appears) = (announced(tree, first), appears(tree, first));
        item.is_ghost = tree[node].is_ghost();
        if let Key::Attempt(_, clause) = key {
            let summary = explain::attempt(self.viewer, node, clause).map(|attempt| attempt.summary);
            let name = self.catalogue.text(&explain::clause_label(tree.clause(clause)));
            let text = summary.iter().map(|summary| self.words(summary)).collect();
            return Item { text, label: vec![Line::of(Role::Clause, name)], announced: item.appears, ..item };
        }
        if matches!(key, Key::Node(_) | Key::Chain(_)) && above.is_some() {
            item.label = self.label(node);
        }
        if item.is_badge() {
            item.text = self.badge(key, holds);
            return item;
        }
        let inner = tree.subsidiary(node);
        item.decided =
            inner.filter(|_| !item.is_ghost).map_or(0, |inner| inner.verdict.map_or(last_step(tree), |(_, step)| step));
        (item.status, item.text, item.caption) = (tree[node].status, self.goal(node), self.caption(node));
        if tree[node].edge == Edge::Root && above.is_some() {
            item.frame = tree[node].above().and_then(|owner| tree.subsidiary(owner)).map(|inner| self.frame(inner));
        }
        item
    }

    /// The selected literal and as many of its neighbours as fit.
    fn goal(&mut self, node: NodeId) -> Vec<Line> {
        let (tree, room, notation, options) =
            (self.viewer.tree, self.room, self.viewer.notation, self.viewer.engine.options());
        let (goal, reading) = (tree[node].goal, self.viewer.at(node));
        let (mut left, mut right) = (tree.goals.left(goal).peekable(), tree.goals.right(goal).peekable());
        let (mut before, mut after, mut used) = (Vec::new(), Vec::new(), 0);
        while used < room.goal {
            let takes_right = after.len() <= before.len() || left.peek().is_none();
            let (side, next) = match right.next_if(|_| takes_right) {
                Some(next) => (&mut after, Some(next)),
                None => (&mut before, left.next()),
            };
            let Some(text) =
                next.map(|next| fitted(reading, next.literal, notation.literal_style(Style::LITERAL), room.term))
            else {
                break;
            };
            used += text.chars().count() + 2;
            side.push(text);
        }
        before.extend(left.next().map(|_| "…".into()));
        after.extend(right.next().map(|_| "…".into()));
        let focus = before.len();
        let role = |index: usize| match options.first() {
            Some((at, Choice::Literal(position, _))) if *at == node => {
                let index = (tree.goals.left(goal).count() + index).checked_sub(focus);
                index
                    .filter(|&index| options.contains(&(node, Choice::Literal(*position, index))))
                    .map_or(Role::Code, Role::Option)
            }
            _ if tree[node].has_selection() && index == focus => Role::Selected,
            _ => Role::Code,
        };
        let literals = before.into_iter().rev().chain(after).enumerate().map(|(index, text)| (role(index), text));
        wrap(goal_pieces(literals.collect(), notation.punctuation(node == NodeId::ROOT)), room.columns)
    }

    fn label(&mut self, node: NodeId) -> Vec<Line> {
        let (tree, notation) = (self.viewer.tree, self.viewer.notation);
        let Some(name) = explain::edge_name(tree, node) else { return Vec::new() };
        let role = if tree[node].edge.clause().is_some() { Role::Clause } else { Role::Code };
        let reading = self.viewer.at(node);
        let mgu = notation.mgu_pieces(reading, self.room.style(Style::VALUE), self.room.bindings);
        let binds = mgu.first().is_some_and(|first| first != "ε");
        let is_cut_away = tree[node].is_ghost() && tree[node].parent().is_some_and(|parent| !tree[parent].is_ghost());
        let mut pieces = Vec::from_iter(is_cut_away.then(|| Line::of(Role::Muted, "✂ ")));
        if tree[node].edge != Edge::Builtin || !binds {
            pieces.push(Line::of(role, self.catalogue.text(&name) + " "));
        }
        if role == Role::Clause || binds {
            pieces.extend(mgu.into_iter().map(|piece| Line::of(Role::Code, piece)));
        }
        if tree[node].is_cyclic() {
            pieces.push(Line::of(Role::Word, format!(" {}", self.catalogue.text(&msg!("edge-cyclic")))));
        }
        wrap(pieces, self.room.columns * 2 / 3)
    }

    fn caption(&mut self, node: NodeId) -> Vec<Line> {
        let tree = self.viewer.tree;
        let message = match tree[node].status {
            Status::Inner => return Vec::new(),
            Status::Success
                if tree.answer_number(node).is_none()
                    && !(tree[node].is_ghost() && explain::is_in_main_tree(tree, node)) =>
            {
                match tree.collected.get(&node) {
                    Some(&template) => {
                        msg!(
                            "caption-collected",
                            term = self.viewer.at(node).text(template, self.room.style(Style::VALUE))
                        )
                    }
                    None => return Vec::new(),
                }
            }
            Status::Success => {
                let mut lines = self.viewer.answer(node, self.room.style(Style::VALUE));
                if lines.len() > self.room.bindings {
                    lines.splice(self.room.bindings.., ["…".into()]);
                }
                let count = lines.len();
                let line = |(index, text): (usize, String)| {
                    Line::of(Role::Code, if index + 1 < count { text + "," } else { text })
                };
                let mut lines: Vec<_> = lines.into_iter().enumerate().map(line).collect();
                if let Some(number) = tree.answer_number(node).filter(|_| tree.answers.len() > 1) {
                    lines[0].0.insert(0, (Role::Muted, format!("{number}. ")));
                }
                let Extras { infinity, totals, .. } = self.extras;
                if infinity.unreachable.holds(tree, totals, node) {
                    lines.push(self.words(&msg!("caption-unreachable")));
                } else if infinity.past_cutoff.holds(tree, totals, node)
                    && self.viewer.engine.rules().select == ComputationRule::Leftmost
                {
                    lines.push(self.words(&msg!("caption-past-cutoff")));
                }
                return lines;
            }
            Status::Failure => msg!("caption-failure"),
            Status::Pruned => msg!("caption-pruned"),
            Status::Floundered => msg!("caption-floundered"),
            Status::Error => match tree.thrown.get(&node) {
                Some(Thrown { unbound: Some(var), .. }) => {
                    msg!("caption-unbound", variable = self.viewer.at(node).name(*var))
                }
                Some(Thrown { is_caught: true, .. }) => msg!("caption-caught"),
                _ => msg!("caption-error"),
            },
            Status::Open if self.viewer.engine.options().iter().any(|(option, _)| *option == node) => {
                return Vec::new();
            }
            Status::Open if tree[node].is_ghost() => msg!("caption-open"),
            Status::Open if tree[node].is_cut_off() => msg!("caption-depth-limit"),
            Status::Open if tree[node].step().is_none() => msg!("caption-not-visited"),
            Status::Open => msg!("caption-open"),
        };
        vec![self.words(&message)]
    }

    fn frame(&mut self, inner: &Subsidiary) -> Frame {
        let tree = self.viewer.tree;
        let literals: Vec<_> = tree.goals.right(tree[inner.root].goal).take(2).collect();
        let goal = match literals[..] {
            [only] if !tree[inner.root].goal.has_left() => {
                Some(self.viewer.at(inner.root).print(only.literal, Style::LITERAL.within(24)))
            }
            _ => None,
        };
        let subject = match (goal.filter(|goal| !goal.shortened), inner.purpose) {
            (Some(goal), _) => msg!("frame-subject-goal", goal = goal.text),
            (None, Purpose::Negation | Purpose::AllSolutions | Purpose::Forall) => msg!("frame-subject-negated"),
            (None, _) => msg!("frame-subject-condition"),
        };
        let question = self.words(&match inner.purpose {
            Purpose::AllSolutions => msg!("frame-collecting"),
            Purpose::Forall => msg!("frame-forall-question"),
            _ => msg!("frame-question", subject = subject.clone()),
        });
        let Some((verdict, decided)) = inner.verdict else {
            return Frame { verdict: question.clone(), question, decided: NEVER };
        };
        let verdict = self.words(&match verdict {
            Verdict::Exhausted => msg!("frame-collected", count = inner.solutions),
            Verdict::Succeeds if inner.purpose == Purpose::Forall => msg!("frame-counterexample"),
            Verdict::FailsFinitely if inner.purpose == Purpose::Forall => msg!("frame-no-counterexample"),
            Verdict::Succeeds => msg!("frame-succeeds", subject = subject),
            Verdict::FailsFinitely => msg!("frame-fails", subject = subject),
            Verdict::Flounders => msg!("frame-flounders", subject = subject),
            Verdict::Undecided => msg!("frame-undecided", subject = subject),
            Verdict::Throws => msg!("frame-throws", subject = subject),
        });
        Frame { question, verdict, decided: if tree[inner.root].is_ghost() { 0 } else { decided } }
    }

    fn badge(&self, key: Key, holds: Total) -> Vec<Line> {
        let size = if let Key::Chain(_) = key {
            msg!("badge-chain", nodes = holds.nodes)
        } else {
            msg!("badge-nodes", nodes = holds.nodes)
        };
        let mut lines = vec![self.words(&size)];
        if holds.answers + holds.failures > 0 {
            lines.push(self.words(&msg!("badge-leaves", answers = holds.answers, failures = holds.failures)));
        }
        lines
    }

    fn words(&self, message: &Message) -> Line {
        Line::of_prose(&self.catalogue.word(message))
    }
}

/// A literal in about `columns` characters. Long lists and deep arguments give way first, so that it keeps its shape.
fn fitted(reading: Reading, literal: Term, style: Style, columns: usize) -> String {
    let style = style.within(2 * columns);
    let tries = [(usize::MAX, usize::MAX), (8, 8), (6, 5), (4, 3), (3, 2)].into_iter();
    let mut texts = tries.map(|(max_depth, max_items)| reading.text(literal, Style { max_depth, max_items, ..style }));
    let last_resort = || reading.text(literal, Style { max_depth: 3, max_items: 2, ..style.within(columns) });
    texts.find(|text| text.chars().count() <= columns).unwrap_or_else(last_resort)
}

fn last_step(tree: &Tree) -> u32 {
    tree.steps.len().saturating_sub(1) as u32
}

/// A node that the search never came to is drawn at the last step.
fn appears(tree: &Tree, node: NodeId) -> u32 {
    tree[node].step().or(tree[node].pruned_at()).unwrap_or(NEVER).min(last_step(tree))
}

/// An alternative is announced when its first sibling is tried.
fn announced(tree: &Tree, node: NodeId) -> u32 {
    let first = tree[node].parent().and_then(|parent| tree.children(parent).next());
    appears(tree, first.unwrap_or(node)).min(appears(tree, node))
}
