//! Choices that have names.

/// A choice among alternatives that flags, links and the page all call by the same names.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn name(self) -> &'static str {
        Self::ALL.iter().find(|(choice, _)| *choice == self).map_or("", |(_, name)| name)
    }

    fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, known)| *known == name).map(|(choice, _)| *choice)
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|(_, name)| *name)
    }
}

/// Defines a [`Named`] enum whose first variant is its default.
macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum $type { $($(#[$about])* $variant,)* }

        impl $crate::named::Named for $type {
            const ALL: &'static [(Self, &'static str)] = &[$((Self::$variant, $name),)*];
        }

        impl Default for $type {
            fn default() -> Self {
                <Self as $crate::named::Named>::ALL[0].0
            }
        }
    };
}
pub(crate) use named;
