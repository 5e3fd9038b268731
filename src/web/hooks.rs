//! What the components' hooks share.

/// Keeps a timer or a listener alive until its effect is cleaned up.
pub fn held<T: 'static>(resource: T) -> impl FnOnce() {
    move || drop(resource)
}
