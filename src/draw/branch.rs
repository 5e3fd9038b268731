//! Pictures of one branch: the linear diagram with its side clauses, and the proof as inference rules.

use super::layout::{GOAL_FONT, SMALL_FONT};
use super::line::wrap;
use super::scene::{Layer, text_box};
use super::{Group, Key, Line, Point, Rect, Role, Scene, Shape};
use crate::explain::{Derivation, Notation, Proof, Punctuation};
use crate::message::Catalogue;
use crate::tree::{NodeId, Status, subscript};

/// The literals of a goal with their punctuation, in pieces between which a line may break.
pub fn goal_pieces(
    literals: Vec<(Role, String)>,
    Punctuation { open, each, between, close }: Punctuation,
) -> Vec<Line> {
    let count = literals.len();
    let piece = |(index, (role, text)): (usize, (Role, String))| {
        let mut piece = Line::default();
        piece.push(Role::Muted, if index == 0 { open } else { "" });
        piece.push(Role::Code, each);
        piece.push(role, &text);
        if index + 1 < count {
            piece.push(Role::Code, between)
        } else {
            piece.push(Role::Muted, close)
        }
        piece
    };
    if count == 0 { vec![Line::of(Role::Code, "□")] } else { literals.into_iter().enumerate().map(piece).collect() }
}

pub fn marked_goal(goal: &[String], selected: Option<usize>, punctuation: Punctuation) -> Vec<Line> {
    let role = |index| if selected == Some(index) { Role::Selected } else { Role::Code };
    goal_pieces(goal.iter().enumerate().map(|(index, text)| (role(index), text.clone())).collect(), punctuation)
}

/// The goals run down the middle. Each side clause stands level with the goal that it is resolved with.
pub fn linear_diagram(derivation: &Derivation, notation: Notation, catalogue: &Catalogue) -> Scene {
    const COLUMNS: usize = 44;
    let rows = &derivation.rows;
    let goal = |index: usize| {
        wrap(marked_goal(&rows[index].goal, rows[index].selected, notation.punctuation(index == 0)), COLUMNS)
    };
    let side_x = (0..rows.len()).map(|index| text_box(&goal(index), 0.0, 0.0).0.right).fold(0.0, f32::max) + 48.0;
    let (mut groups, mut top) = (Vec::new(), 0.0);
    for (index, row) in rows.iter().enumerate() {
        let (body, shapes) = text_box(&goal(index), 0.0, top);
        let Some(next) = rows.get(index + 1) else {
            let status = if derivation.status == Status::Inner { "" } else { derivation.status.name() };
            groups.push(Group::new(Key::Node(row.node), Layer::Body, format!("node current {status}"), body, shapes));
            break;
        };
        groups.push(Group::new(Key::Node(row.node), Layer::Body, "node".into(), body, shapes));
        let name = Line::of(Role::Clause, next.rule.iter().map(|rule| catalogue.text(rule) + " ").collect::<String>());
        let words =
            next.variant.iter().flat_map(|variant| variant.split_inclusive(' ')).map(|word| Line::of(Role::Code, word));
        let lines = wrap([name].into_iter().chain(words), COLUMNS);
        let (side, shapes) = text_box(&lines, side_x + text_box(&lines, 0.0, 0.0).0.right, top);
        groups.push(Group::new(Key::Below(next.node), Layer::Frame, "side".into(), side, shapes));

        let words = next.mgu.split_inclusive(", ").map(|piece| Line::of(Role::Code, piece));
        let theta = (!next.mgu.is_empty()).then(|| Line::of(Role::Clause, format!("θ{} = ", subscript(index + 1))));
        let label = wrap(theta.into_iter().chain(words), COLUMNS);
        let label_top = body.bottom.max(side.bottom) + 14.0;
        top = label_top + label.len() as f32 * 16.0 + 34.0;
        let data = format!("M0 {}V{top}M{} {}L0 {top}", body.bottom, side.left + 12.0, side.bottom);
        let mut shapes = vec![Shape::Path { class: "line", data }];
        let mut bounds = body.union(side).union(Rect::new(0.0, top, 0.0, 0.0));
        for (line, at) in label.into_iter().zip(0..) {
            let at = Point { x: -10.0 - line.width(SMALL_FONT), y: label_top + 20.0 + at as f32 * 16.0 };
            bounds.left = bounds.left.min(at.x);
            shapes.push(Shape::Text { class: "label", at, centred: false, line });
        }
        groups.push(Group::new(Key::Node(next.node), Layer::Edge, "edge".into(), bounds, shapes));
    }
    Scene::of(groups)
}

/// Premises stand over a line, with the conclusion under it and the rule's name beside it.
pub fn inference_rules(proof: &Proof, catalogue: &Catalogue) -> Scene {
    const GAP: f32 = 26.0;
    const ROW: f32 = 32.0;
    let (premises, count) = (proof.premises(), proof.0.len());
    let conclusions: Vec<_> = proof.0.iter().map(|inference| Line::of(Role::Code, &inference.conclusion)).collect();
    let names: Vec<_> = proof
        .0
        .iter()
        .map(|inference| inference.rule.as_ref().map(|(name, _)| Line::of(Role::Clause, catalogue.text(name))))
        .collect();

    // Each subproof's extent, its line's, and its place, all measured from the middle of its conclusion.
    let (mut extents, mut bars, mut offsets) = (vec![(0.0f32, 0.0f32); count], vec![0.0; count], vec![0.0; count]);
    let side_by_side = |row: &[usize], extents: &[(f32, f32)], offsets: &mut [f32]| {
        row.iter().fold(0.0, |edge, &index| {
            offsets[index] = edge - extents[index].0;
            offsets[index] + extents[index].1 + GAP
        })
    };
    for index in (0..count).rev() {
        let half = |index: usize| conclusions[index].width(GOAL_FONT) / 2.0;
        side_by_side(&premises[index], &extents, &mut offsets);
        let ends = premises[index].first().zip(premises[index].last());
        let (from, to) =
            ends.map_or((0.0, 0.0), |(&first, &last)| (offsets[first] - half(first), offsets[last] + half(last)));
        premises[index].iter().for_each(|&premise| offsets[premise] -= (from + to) / 2.0);
        bars[index] = half(index).max((to - from) / 2.0) + 4.0;
        let own = (-bars[index], bars[index] + names[index].as_ref().map_or(0.0, |name| name.width(SMALL_FONT) + 6.0));
        let widen = |(left, right): (f32, f32), &premise: &usize| {
            (left.min(offsets[premise] + extents[premise].0), right.max(offsets[premise] + extents[premise].1))
        };
        extents[index] = premises[index].iter().fold(own, widen);
    }
    side_by_side(
        &(0..count).filter(|&index| proof.0[index].below.is_none()).collect::<Vec<_>>(),
        &extents,
        &mut offsets,
    );

    let (mut points, mut groups) = (Vec::<Point>::new(), Vec::new());
    for (index, (inference, name)) in proof.0.iter().zip(names).enumerate() {
        let base = inference.below.map_or(Point { x: 0.0, y: ROW }, |below| points[below]);
        let at = Point { x: base.x + offsets[index], y: base.y - ROW };
        points.push(at);
        let (bar, y) = (bars[index], at.y - 21.0);
        let mut shapes = vec![Shape::Text { class: "goal", at, centred: true, line: conclusions[index].clone() }];
        match name {
            Some(line) => shapes.extend([
                Shape::Path { class: "bar", data: format!("M{} {y}H{}", at.x - bar, at.x + bar) },
                Shape::Text { class: "label", at: Point { x: at.x + bar + 5.0, y: y + 4.0 }, centred: false, line },
            ]),
            None => shapes.push(Shape::Text {
                class: "goal",
                at: Point { y: y + 2.0, ..at },
                centred: true,
                line: Line::of(Role::Muted, "⋮"),
            }),
        }
        let bounds = Rect { left: at.x - bar, top: y - 14.0, right: at.x + extents[index].1, bottom: at.y + 8.0 };
        groups.push(Group::new(Key::Below(NodeId::shown(index)), Layer::Edge, "inference".into(), bounds, shapes));
    }
    Scene::of(groups)
}
