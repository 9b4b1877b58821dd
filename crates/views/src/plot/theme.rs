//! Every colour of the pictures and the page. Each means one thing, and none is told from another by red and green
//! alone.

use super::FONTS;
use plotters::style::RGBColor;

#[derive(Clone, Copy, PartialEq)]
pub enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    Paper,
    Panel,
    Rule,
    Muted,
    Text,
    Fault,
    Esa,
    /// The band of good choices around the best ESA.
    EsaTint,
    WholeRack,
    /// ESC: travel from and to the depot.
    DepotLegs,
    /// ETB: travel between two slots.
    Between,
    /// A bar that is only there to compare with.
    Neutral,
    Crane,
    /// The rack's own steel.
    Shelf,
    Load,
    Pallet,
    Unused,
    /// A load that waits to be retrieved.
    Wanted,
    /// A step from 0 (no saving) to 5 on the map.
    Saving(u8),
    /// A load of a demand class, in a step from 0 (the fastest) to 4. The steps differ in lightness alone.
    Class(u8),
}

impl Theme {
    pub fn dark_if(dark: bool) -> Self {
        if dark { Self::Dark } else { Self::Light }
    }

    /// The CSS variables that the page's styles share with the pictures.
    pub fn palette(self) -> Vec<(&'static str, String)> {
        let inks = [
            ("paper", Ink::Paper),
            ("panel", Ink::Panel),
            ("rule", Ink::Rule),
            ("muted", Ink::Muted),
            ("text", Ink::Text),
            ("fault", Ink::Fault),
            ("esa", Ink::Esa),
            ("esa-tint", Ink::EsaTint),
        ];
        inks.into_iter().map(|(name, ink)| (name, ink.css(self))).chain([("fonts", FONTS.to_owned())]).collect()
    }
}

impl Ink {
    pub fn css(self, theme: Theme) -> String {
        format!("#{:06x}", self.rgb(theme))
    }

    pub(super) fn color(self, theme: Theme) -> RGBColor {
        let [_, red, green, blue] = self.rgb(theme).to_be_bytes();
        RGBColor(red, green, blue)
    }

    fn rgb(self, theme: Theme) -> u32 {
        let (light, dark) = match self {
            Self::Paper => (0xffffff, 0x14181d),
            Self::Panel => (0xf5f6f8, 0x1d232a),
            Self::Rule => (0xe1e4e9, 0x303843),
            Self::Muted => (0x59626e, 0xa3adb9),
            Self::Text => (0x1b2129, 0xe9edf1),
            Self::Fault => (0xb3261e, 0xff9c94),
            Self::Esa => (0x0b62b0, 0x6cb8ff),
            Self::EsaTint => (0xe4effa, 0x1a2c3f),
            Self::WholeRack => (0xb84a00, 0xff9d5c),
            Self::DepotLegs => (0x27313d, 0xdde3ea),
            Self::Between => (0xb0188f, 0xff8fe3),
            Self::Neutral => (0x98a3b1, 0x596576),
            Self::Crane => (0x4b5765, 0xaab5c2),
            Self::Shelf => (0xd3d8df, 0x39424e),
            Self::Load => (0xdcc197, 0x7d6540),
            Self::Pallet => (0xb3925f, 0x574528),
            Self::Wanted => (0x6b4416, 0xf2cf8d),
            Self::Unused => (0xeceef2, 0x232a32),
            Self::Saving(step) => [
                (0xeef1f5, 0x232a32),
                (0xd0e2f3, 0x1f3d5c),
                (0xa2c6e8, 0x255a8c),
                (0x6ba4d8, 0x3a7fbd),
                (0x327dc0, 0x6aaae3),
                (0x0b4f93, 0xb4d9fb),
            ][usize::from(step)],
            Self::Class(step) => [
                (0x0f574f, 0x9be3d8),
                (0x2b7d73, 0x62bdb0),
                (0x54a398, 0x41948a),
                (0x82c2b9, 0x2f6f67),
                (0xafdad3, 0x27524d),
            ][usize::from(step)],
        };
        if theme == Theme::Light { light } else { dark }
    }
}
