//! A picture under a camera. Panning changes one transform, and only this component is drawn again.

use super::gestures::{self, Gestures};
use super::shapes::{self, Manner, Shapes};
use super::ui::{Ui, icon};
use crate::draw::{Key, Point};
use crate::message::msg;
use crate::session::{Camera, Pick, Picture};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

const ZOOM_STEP: f32 = 1.25;
const LEAST_LEGIBLE: f32 = 0.3;
const PAN_STEP: f32 = 80.0;

#[derive(Properties, PartialEq)]
pub struct CanvasProps {
    pub ui: Ui,
    pub picture: Picture,
    pub label: String,
    #[prop_or_default]
    pub onpick: Callback<Pick>,
    #[prop_or_default]
    pub onfold: Callback<Key>,
    /// Given for a tree whose nodes can be walked with the up and down keys.
    #[prop_or_default]
    pub onwalk: Option<Callback<isize>>,
    /// The most that a small picture is enlarged to fill the screen.
    #[prop_or(1.1)]
    pub largest: f32,
    /// Where it would have to shrink more than this, only a part of it is shown at first.
    #[prop_or(0.62)]
    pub least: f32,
    /// Drawn above the picture, beside the zoom buttons.
    #[prop_or_default]
    pub children: Html,
}

pub enum Input {
    Resize,
    Press(PointerEvent),
    Drag(PointerEvent),
    Release(PointerEvent),
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    Pick(Pick),
    Zoom(f32),
    Fit,
}

#[derive(Default)]
pub struct Canvas {
    camera: Camera,
    /// The camera was last moved by the program, which is animated, and not by hand.
    glides: bool,
    /// The user has chosen the view, so a change of size leaves it alone.
    is_steered: bool,
    /// The node in focus came to lie on the right, so its card goes to the left.
    looks_right: bool,
    gestures: Gestures,
    surface: NodeRef,
    listeners: Option<Listeners>,
}

/// Kept alive for as long as the browser may call them.
struct Listeners {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Component for Canvas {
    type Message = Input;
    type Properties = CanvasProps;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let (props, camera) = (context.props(), self.camera);
        let Some(surface) = self.surface.cast::<Element>() else { return false };
        let (moved, glides) = match input {
            Input::Resize => return self.resize(&surface, props),
            Input::Press(event) => {
                self.gestures.press(&surface, &event);
                return false;
            }
            Input::Release(event) => {
                self.gestures.release(&event);
                return false;
            }
            Input::Pick(pick) => {
                if !self.gestures.has_dragged() {
                    props.onpick.emit(pick);
                }
                return false;
            }
            Input::Drag(event) => (self.gestures.drag(&surface, &event, camera), false),
            Input::Wheel(event) => (Some(gestures::wheel(&surface, &event, camera)), false),
            Input::Key(event) => (key(&event, camera, props), true),
            Input::Zoom(factor) => (Some(camera.zoomed(factor, camera.middle())), true),
            Input::Fit => (Some(camera.fitted(props.picture.scene.bounds, props.largest)), true),
        };
        if let Some(camera) = moved {
            (self.camera, self.glides, self.is_steered) = (camera, glides, true);
        }
        moved.is_some()
    }

    fn changed(&mut self, context: &Context<Self>, old: &CanvasProps) -> bool {
        let props = context.props();
        if props.picture.subject != old.picture.subject || props.largest != old.largest {
            self.frame(props);
        } else if props.picture.current.1 != old.picture.current.1 {
            let (before, after) = (self.camera, self.camera.following(props.picture.current.0));
            // What lies between two far places is not drawn, so there is nothing to glide over.
            (self.camera, self.glides) = (after, before.view().overlaps(after.view()));
            self.is_steered |= before != after;
        }
        self.looks_right = props.picture.current.0.centre().x > self.camera.view().centre().x;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (CanvasProps { ui, picture, label, onfold, children, .. }, link) = (context.props(), context.link());
        let Camera { offset, scale, .. } = self.camera;
        let (is_tree, region) = (context.props().onwalk.is_some(), self.camera.region_to_draw());
        let is_drawn = |key: &Key| {
            is_tree
                && self.camera.screen.x > 0.0
                && picture.scene.near(region).any(|group| group.key == *key && group.spoken.is_some())
        };
        let (role, active) =
            (if is_tree { "tree" } else { "group" }, picture.active.filter(is_drawn).map(shapes::element_id));
        let manner = Manner { is_tree, is_far: is_tree && scale < LEAST_LEGIBLE };
        let transform = format!("transform:translate({}px,{}px) scale({scale})", offset.x.round(), offset.y.round());
        html! {
            <div class={classes!("canvas", self.looks_right.then_some("looks-right"))}>
                <div class="toolbar">
                    <div class="tools">{ children.clone() }</div>
                    { ui.sign_button(icon("M4 8h8"), msg!("zoom-out"), link.callback(|_| Input::Zoom(1.0 / ZOOM_STEP))) }
                    { ui.sign_button(icon("M4 8h8M8 4v8"), msg!("zoom-in"), link.callback(|_| Input::Zoom(ZOOM_STEP))) }
                    <button type="button" onclick={link.callback(|_| Input::Fit)}>{ ui.text(msg!("fit")) }</button>
                </div>
                <div class="surface" ref={self.surface.clone()} tabindex="0" {role} aria-label={label.clone()} aria-activedescendant={active}
                    onpointerdown={link.callback(Input::Press)} onpointermove={link.callback(Input::Drag)}
                    onpointerup={link.callback(Input::Release)} onpointercancel={link.callback(Input::Release)}
                    onkeydown={link.callback(Input::Key)} onclick={link.callback(|_| Input::Pick(Pick::Background))}>
                    <svg class="scene" role={is_tree.then_some("none")}>
                        <g class={classes!("world", self.glides.then_some("glides"))} style={transform}>
                            if self.camera.screen.x > 0.0 {
                                <Shapes scene={picture.scene.clone()} {region} {manner} onpick={link.callback(Input::Pick)} onfold={onfold.clone()} />
                            }
                        </g>
                    </svg>
                </div>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, first_render: bool) {
        let Some(surface) = self.surface.cast::<Element>().filter(|_| first_render) else { return };
        let (on_wheel, on_resize) = (context.link().clone(), context.link().clone());
        // Yew's own wheel listener is passive, and could not keep the page from zooming.
        let wheel = EventListener::new_with_options(
            &surface,
            "wheel",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                on_wheel.send_message(Input::Wheel(event.clone().unchecked_into()));
            },
        );
        let resized = Closure::<dyn Fn()>::new(move || on_resize.send_message(Input::Resize));
        if let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) {
            observer.observe(&surface);
            self.listeners = Some(Listeners { observer, _on_resize: resized, _wheel: wheel });
        }
        context.link().send_message(Input::Resize);
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.listeners.iter().for_each(|listeners| listeners.observer.disconnect());
    }
}

impl Canvas {
    fn frame(&mut self, props: &CanvasProps) {
        self.camera = self.camera.framed(props.picture.scene.bounds, props.picture.start, props.least..=props.largest);
        (self.glides, self.is_steered) = (false, false);
    }

    fn resize(&mut self, surface: &Element, props: &CanvasProps) -> bool {
        self.camera.screen = Point { x: surface.client_width() as f32, y: surface.client_height() as f32 };
        if !self.is_steered {
            self.frame(props);
        }
        true
    }
}

/// The plain arrows step and walk, so panning takes Shift.
fn key(event: &KeyboardEvent, camera: Camera, props: &CanvasProps) -> Option<Camera> {
    let moved = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() => return None,
        "+" | "=" => camera.zoomed(ZOOM_STEP, camera.middle()),
        "-" => camera.zoomed(1.0 / ZOOM_STEP, camera.middle()),
        "0" => camera.fitted(props.picture.scene.bounds, props.largest),
        name @ ("ArrowUp" | "ArrowDown") if !event.shift_key() && props.onwalk.is_some() => {
            event.prevent_default();
            props.onwalk.iter().for_each(|walk| walk.emit(if name == "ArrowUp" { -1 } else { 1 }));
            return None;
        }
        "ArrowUp" => camera.panned(0.0, PAN_STEP),
        "ArrowDown" => camera.panned(0.0, -PAN_STEP),
        "ArrowLeft" if event.shift_key() => camera.panned(PAN_STEP, 0.0),
        "ArrowRight" if event.shift_key() => camera.panned(-PAN_STEP, 0.0),
        _ => return None,
    };
    event.prevent_default();
    Some(moved)
}
