//! The bar at the top.

use super::library::{Examples, Programs};
use super::share::Share;
use super::ui::Props;
use yew::prelude::*;

#[function_component]
pub fn Header(Props { ui }: &Props) -> Html {
    html! {
        <header>
            <h1><span class="logo" aria-hidden="true" />{ "Resolvent" }</h1>
            <div class="actions">
                <Examples ui={ui.clone()} />
                <Programs ui={ui.clone()} />
                <Share ui={ui.clone()} />
            </div>
        </header>
    }
}
