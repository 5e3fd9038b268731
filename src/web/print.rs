//! Putting the printed page in place before the browser takes its picture.

use super::dialog::set;
use super::hooks::use_listeners;
use super::ui::{Props, Ui};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use web_sys::{Element, EventTarget};
use yew::prelude::*;

/// On the holder, while what a button has put there is still to be printed.
const ASKED_FOR: &str = "data-asked-for";

fn holder() -> Option<Element> {
    document().query_selector(".printed").ok()?
}

/// Closes a dialog and prints.
pub fn print(ui: &Ui, dialog: &UseStateHandle<bool>, with_solutions: bool) -> Callback<MouseEvent> {
    let ui = ui.clone();
    set(dialog, false).reform(move |_: MouseEvent| {
        if let Some(holder) = holder() {
            holder.set_inner_html(&ui.session().printed(with_solutions));
            let _ = holder.set_attribute(ASKED_FOR, "");
        }
        Timeout::new(0, || _ = window().print()).forget();
    })
}

#[function_component]
pub fn Printed(Props { ui }: &Props) -> Html {
    let own = ui.clone();
    use_listeners(move || {
        let fill = move |_: &Event| {
            if let Some(holder) = holder().filter(|holder| !holder.has_attribute(ASKED_FOR)) {
                holder.set_inner_html(&own.session().printed(false));
            }
        };
        let media = window().match_media("print").ok().flatten();
        let on_media = |media: &web_sys::MediaQueryList| {
            let fill = fill.clone();
            let watched = media.clone();
            EventListener::new(AsRef::<EventTarget>::as_ref(media), "change", move |event| {
                if watched.matches() && holder().is_some_and(|holder| holder.first_child().is_none()) {
                    fill(event);
                }
            })
        };
        // Phones say that printing is over before they have drawn the page, so it stays until something changes.
        let forget = |_: &Event| holder().iter().for_each(|holder| _ = holder.remove_attribute(ASKED_FOR));
        (
            media.as_ref().map(on_media),
            EventListener::new(&window(), "beforeprint", fill.clone()),
            EventListener::new(&window(), "afterprint", forget),
        )
    });
    use_effect_with(ui.version(), |_| {
        let is_printing = window().match_media("print").ok().flatten().is_some_and(|media| media.matches());
        if let Some(holder) = holder().filter(|holder| holder.first_child().is_some() && !is_printing) {
            holder.set_inner_html("");
            let _ = holder.remove_attribute(ASKED_FOR);
        }
    });
    html! { <div class="printed" /> }
}
