//! The Share button: it copies a link, and shows it in case the clipboard is out of reach.

use super::browser;
use super::dialog::set;
use super::ui::{CLOSE, Props, icon};
use crate::message::msg;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Shared {
    link: String,
    is_copied: bool,
    /// The link is of this version of the session, and goes away with it.
    version: u64,
}

#[function_component]
pub fn Share(Props { ui }: &Props) -> Html {
    let shared = use_state(|| None::<Shared>);
    let share = {
        let (ui, shared) = (ui.clone(), shared.clone());
        move |_| {
            let (link, shared, version) = (browser::address(&ui.session().link()), shared.clone(), ui.version());
            wasm_bindgen_futures::spawn_local(async move {
                shared.set(Some(Shared { is_copied: browser::copy(&link).await, link, version }));
            });
        }
    };
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let is_growing = ui.session().run.as_ref().is_some_and(|run| run.is_growing());
    html! {
        <div class="anchor">
            <button type="button" class="primary" onclick={share}>{ ui.text(msg!("share")) }</button>
            if let Some(Shared { link, is_copied, .. }) = (*shared).clone().filter(|shared| is_growing || shared.version == ui.version()) {
                <div class="popover share" role="status">
                    <div class="heading">
                        <strong>{ ui.text(if is_copied { msg!("share-copied") } else { msg!("share-copy-it") }) }</strong>
                        { ui.sign_button(icon(CLOSE), msg!("close"), set(&shared, None)) }
                    </div>
                    <input readonly=true value={link} aria-label={ui.text(msg!("share-link"))} onfocus={select_all} />
                    <p class="aside">{ ui.text(msg!("share-about")) }</p>
                </div>
            }
        </div>
    }
}
