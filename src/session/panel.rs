//! What stands beside the tree: the calls of a branch, and the history of a variable.

use crate::draw::{Line, Point, Role};
use crate::explain::{self, Call, CallRow, CallText, Calls, History, Viewer};
use crate::message::{Message, msg};
use crate::syntax::{Span, Style};
use crate::term::Var;
use crate::tree::{NodeId, Tree};
use rustc_hash::FxHashMap;

/// The panel is worked out again at each step, in time that grows with the depth.
const MOST_STEPS: u32 = 20_000;
const CALL: Style = Style { max_items: 16, max_depth: 8, ..Style::LITERAL.within(110) };
/// The height of a call of one line, in pixels.
const ROW: f32 = 24.0;

/// What the user has done in the panel, or has pointed at for it.
#[derive(Default)]
pub(super) struct Panel {
    /// Calls that were opened or closed.
    pub opened: FxHashMap<NodeId, bool>,
    /// Where the editor's cursor is.
    pub caret: Option<u32>,
    /// With the node in which it was clicked.
    pub followed: Option<(Var, NodeId)>,
}

/// What the outline marks as current.
#[derive(Clone, Copy)]
pub(super) enum Focus {
    /// The call that this node is a step of.
    Node(NodeId),
    Call(Call),
}

#[derive(Clone, PartialEq, Debug)]
pub struct CallOutline {
    /// Where its branch ends.
    pub end: NodeId,
    pub title: Message,
    /// Or why there are none.
    pub lines: Result<Vec<CallLine>, Message>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct CallLine {
    pub call: Call,
    pub level: usize,
    pub is_open: Option<bool>,
    pub skipped: usize,
    pub state: CallState,
    /// What it has bound is marked.
    pub text: Line,
    pub as_called: String,
    /// The node in focus is one of its steps.
    pub is_current: bool,
    /// It uses the clause that the editor's cursor is in.
    pub is_of_the_clause: bool,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum CallState {
    Solved,
    Running,
    Failed,
}

impl Panel {
    /// The calls of the branch that ends at `end`, opened to fill about `size` pixels.
    pub fn calls(&self, viewer: &mut Viewer, end: NodeId, focus: Option<Focus>, size: Point) -> CallOutline {
        let tree = viewer.tree;
        let title =
            tree.answer_number(end).map_or(msg!("calls-of-branch"), |number| msg!("calls-of-answer", number = number));
        if tree[end].depth > MOST_STEPS {
            return CallOutline { end, title, lines: Err(msg!("calls-too-long", steps = MOST_STEPS)) };
        }
        let calls = Calls::to(viewer, end);
        let uses_the_clause = |step: Option<NodeId>| {
            let span = step.and_then(|step| clause_span(tree, step));
            span.zip(self.caret).is_some_and(|(span, caret)| (span.start..=span.end).contains(&caret))
        };
        let current = focus.and_then(|focus| match focus {
            Focus::Node(node) => calls.at(tree, node),
            Focus::Call(picked) => calls.calls.iter().position(|call| *call == picked),
        });
        let shown = current.or_else(|| calls.calls.iter().position(|call| uses_the_clause(call.step)));
        // What the user opens may scroll, and should not close something else.
        let mut room = (size.y / ROW) as usize;
        while room > 1 {
            let rows = calls.rows(room, shown, &FxHashMap::default());
            let texts = calls.texts(viewer, &rows, CALL);
            let height: f32 = rows.iter().zip(&texts).map(|(row, text)| height(row, text, size.x)).sum();
            if height <= size.y || rows.len() > room {
                break;
            }
            room = rows.len() * 3 / 4;
        }
        let rows = calls.rows(room, shown, &self.opened);
        let line = |(row, text): (&CallRow, CallText)| CallLine {
            call: row.call,
            level: row.level,
            is_open: row.is_open,
            skipped: row.skipped,
            state: match row.call.exit {
                Some(_) => CallState::Solved,
                None if row.call.has_failed(tree) => CallState::Failed,
                None => CallState::Running,
            },
            text: marked(&text),
            as_called: text.before,
            is_current: current.is_some_and(|index| calls.calls[index] == row.call),
            is_of_the_clause: uses_the_clause(row.call.step),
        };
        CallOutline { end, title, lines: Ok(rows.iter().zip(calls.texts(viewer, &rows, CALL)).map(line).collect()) }
    }

    /// The followed variable's history down to `end`, which lies under the node where it was clicked.
    pub fn history(&self, viewer: &mut Viewer, end: NodeId) -> Option<Result<History, Message>> {
        let (var, _) = self.followed?;
        let is_short = viewer.tree[end].depth <= MOST_STEPS;
        Some(is_short.then(|| explain::history(viewer, var, end)).ok_or(msg!("calls-too-long", steps = MOST_STEPS)))
    }
}

/// A row's, as `panel.css` sets it.
fn height(row: &CallRow, text: &CallText, width: f32) -> f32 {
    let columns = ((width - 70.0 - 12.0 * row.level as f32) / 7.5).max(10.0);
    ROW + 18.0 * (text.after.chars().count() as f32 / columns).floor()
}

fn clause_span(tree: &Tree, step: NodeId) -> Option<Span> {
    tree.clause(tree[step].edge.clause()?).span()
}

fn marked(CallText { after, results, .. }: &CallText) -> Line {
    let mut line = Line::default();
    let mut done = 0;
    for result in results {
        if let Some((before, inside)) = after.get(done..result.start).zip(after.get(result.clone())) {
            line.push(Role::Code, before);
            line.push(Role::Marked, inside);
            done = result.end;
        }
    }
    line.push(Role::Code, &after[done..]);
    line
}
