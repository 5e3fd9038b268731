//! A scene's groups as SVG elements.

use crate::draw::{Group, Key, Layer, Line, Rect, Scene, Shape};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct ShapesProps {
    pub scene: Rc<Scene>,
    /// Only what overlaps this is put in the document.
    pub region: Rect,
    pub onpick: Callback<Option<Key>>,
    pub onfold: Callback<Key>,
}

impl PartialEq for ShapesProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && self.region == other.region
    }
}

#[function_component]
pub fn Shapes(ShapesProps { scene, region, onpick, onfold }: &ShapesProps) -> Html {
    let shown = scene.groups.iter().filter(|group| group.bounds.overlaps(*region));
    let view = |group: &Rc<Group>| {
        let key = format!("{:?}{:?}", group.layer, group.key);
        html! { <GroupView {key} group={group.clone()} onpick={onpick.clone()} onfold={onfold.clone()} /> }
    };
    shown.map(view).collect()
}

#[derive(Properties)]
struct GroupProps {
    group: Rc<Group>,
    onpick: Callback<Option<Key>>,
    onfold: Callback<Key>,
}

/// The callbacks always do the same, so a group is drawn again only when it looks different.
impl PartialEq for GroupProps {
    fn eq(&self, other: &Self) -> bool {
        self.group == other.group
    }
}

#[function_component]
fn GroupView(GroupProps { group, onpick, onfold }: &GroupProps) -> Html {
    let key = group.key;
    let onclick = (group.layer == Layer::Body).then(|| {
        onpick.reform(move |event: MouseEvent| {
            event.stop_propagation();
            Some(key)
        })
    });
    let ondblclick = group.status.map(|_| onfold.reform(move |_: MouseEvent| key));
    let id = group.status.map(|_| key.node().index().to_string());
    html! {
        <g class={group.class.clone()} data-node={id} data-status={group.status.map(|status| status.name())} {onclick} {ondblclick}>
            { for group.shapes.iter().map(shape) }
        </g>
    }
}

fn shape(shape: &Shape) -> Html {
    match shape {
        Shape::Rect { class, rect, radius } => {
            let [x, y, width, height, rx] =
                [rect.left, rect.top, rect.width(), rect.height(), *radius].map(|value| value.to_string());
            html! { <rect class={*class} {x} {y} {width} {height} {rx} /> }
        }
        Shape::Path { class, data } => html! { <path class={*class} d={data.clone()} /> },
        Shape::Text { class, at, centred, line } => {
            html! { <text class={*class} x={at.x.to_string()} y={at.y.to_string()} text-anchor={centred.then_some("middle")}>{ runs(line) }</text> }
        }
    }
}

fn runs(line: &Line) -> Html {
    line.0.iter().map(|(role, text)| html! { <tspan class={role.name()}>{ text }</tspan> }).collect()
}
