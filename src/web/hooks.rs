//! What the components' hooks share.

use yew::prelude::*;

/// Listens from a component's first render to its removal. Yew may let events in between a render and its effects, so
/// an effect would miss a key pressed as soon as the page shows.
#[hook]
pub fn use_listeners<T, F>(listen: F)
where
    T: 'static,
    F: FnOnce() -> T,
{
    use_memo((), |()| listen());
}

/// Keeps a timer or a listener alive until its effect is cleaned up.
pub fn held<T: 'static>(resource: T) -> impl FnOnce() {
    move || drop(resource)
}
