//! The page.
use yew::prelude::*;

#[function_component]
fn Page() -> Html {
    html! { <h1>{ "Resolvent" }</h1> }
}

/// Mounts the page on the document's body.
pub fn start() {
    yew::Renderer::<Page>::new().render();
}
