//! A modal dialog. The browser's own element gives it focus handling and Escape.

use super::ui::{CLOSE, Ui, icon};
use crate::message::{Message, msg};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub ui: Ui,
    pub title: Message,
    pub open: UseStateHandle<bool>,
    pub children: Html,
}

/// Render it only while it is open.
#[function_component]
pub fn Dialog(DialogProps { ui, title, open, children }: &DialogProps) -> Html {
    let element = use_node_ref();
    use_effect_with(element.clone(), |element| {
        element.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let dismiss = {
        let element = element.clone();
        move || element.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    };
    let on_backdrop = {
        let dismiss = dismiss.clone();
        move |event: MouseEvent| event.target_dyn_into::<HtmlDialogElement>().iter().for_each(|_| dismiss())
    };
    html! {
        <dialog ref={element} aria-label={ui.text(title.clone())} onclose={set(open, false)} onmousedown={on_backdrop}>
            <div class="sheet">
                <div class="heading">
                    <h2>{ ui.prose(title) }</h2>
                    { ui.sign_button(icon(CLOSE), msg!("close"), Callback::from(move |_| dismiss())) }
                </div>
                { children.clone() }
            </div>
        </dialog>
    }
}

/// A handler that sets a piece of a component's state.
pub fn set<T: Clone + 'static, E>(state: &UseStateHandle<T>, value: T) -> Callback<E> {
    let state = state.clone();
    Callback::from(move |_| state.set(value.clone()))
}
