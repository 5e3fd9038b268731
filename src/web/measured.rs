//! Knowing how large an element is.

use super::hooks::held;
use crate::draw::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Tells an element's size at once, and whenever it changes, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, onresize: Callback<Point>) -> Option<Self> {
        let watched = element.clone();
        let tell = move || {
            let size = Point { x: watched.client_width() as f32, y: watched.client_height() as f32 };
            // It is hidden, as it is on paper.
            if size.x > 0.0 && size.y > 0.0 {
                onresize.emit(size);
            }
        };
        tell();
        let on_resize = Closure::<dyn Fn()>::new(tell);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _on_resize: on_resize })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

#[derive(Properties, PartialEq)]
pub struct MeasuredProps {
    pub class: Classes,
    pub onresize: Callback<Point>,
    pub children: Html,
}

#[function_component]
pub fn Measured(MeasuredProps { class, onresize, children }: &MeasuredProps) -> Html {
    let element = use_node_ref();
    let onresize = onresize.clone();
    use_effect_with(element.clone(), |element| {
        held(element.cast().and_then(|element| SizeWatch::new(&element, onresize)))
    });
    html! { <div class={class.clone()} ref={element}>{ children.clone() }</div> }
}
