/// One of a few things that a link or a script names.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &[Self];
    /// In the order of `ALL`.
    const NAMES: &[&str];

    fn name(self) -> &'static str;

    fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.name() == name)
    }
}

/// Declares an enum that is a `Choice`, with each variant's name beside it.
#[doc(hidden)]
#[macro_export]
macro_rules! choice {
    ($(#[$about:meta])* $visibility:vis enum $type:ident { $($(#[$doc:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $type { $($(#[$doc])* $variant,)* }

        impl $crate::internal::input::Choice for $type {
            const ALL: &[Self] = &[$(Self::$variant),*];
            const NAMES: &[&str] = &[$($name),*];

            fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }
    };
}
pub use choice;
