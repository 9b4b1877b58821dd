//! A few warehouses at one scale, each from above and from the side.

use super::{Ink, MENU_WIDTH, Pen, Rect, font::Font, geometry::Xy};
use esa_explorer::internal::rack::Grid;
use esa_text::Text;

const LINE_HEIGHT: f64 = 20.0;
const GAP: f64 = 14.0;
/// Lines between slots, or aisles, that lie closer than this would blur.
const LEAST_PITCH: f64 = 2.5;

/// Its sizes are in metres.
pub(crate) struct Hall {
    pub name: Text,
    pub aisles: u32,
    pub rack: Grid,
    pub length: f64,
    pub width: f64,
    pub height: f64,
    pub plan_label: Text,
    pub side_label: Text,
}

/// The first is the one to look at.
pub(crate) struct Halls {
    pub halls: Vec<Hall>,
    /// Of the rack on one side of an aisle.
    pub rack_depth: f64,
}

/// Where the halls stand, in pixels.
struct Layout {
    /// For one metre.
    scale: f64,
    /// From one hall to the next, and from a hall's plan to its side.
    to_next_hall: Xy,
    to_side: Xy,
    room_for_a_label: f64,
}

impl Halls {
    pub(super) fn alternative(&self) -> Text {
        let hall = |hall: &Hall| Text::joined([&hall.name, &hall.plan_label, &hall.side_label].map(Text::clone), ", ");
        Text::joined(self.halls.iter().map(hall).collect::<Vec<_>>(), "; ")
    }

    /// Each hall has a column, or in a narrow picture a row.
    fn layout(&self, area: Rect) -> Layout {
        let most = |size: fn(&Hall) -> f64| self.halls.iter().map(size).fold(0.0, f64::max);
        let [length, width, height] = [most(|hall| hall.length), most(|hall| hall.width), most(|hall| hall.height)];
        let count = self.halls.len() as f64;
        let column = (area.width() + GAP) / count - GAP;
        if column >= 150.0 || area.height() < 240.0 {
            let scale = (column / length).min((area.height() - 3.0 * LINE_HEIGHT - GAP).max(1.0) / (width + height));
            let to_side = (0.0, LINE_HEIGHT + scale * width + GAP);
            return Layout { scale, to_next_hall: (column + GAP, 0.0), to_side, room_for_a_label: column };
        }
        let half = (area.width() - GAP) / 2.0;
        let row = (area.height() + GAP) / count;
        let scale = (half / length).min((row - 2.0 * LINE_HEIGHT - GAP) / width.max(height));
        Layout { scale, to_next_hall: (0.0, row), to_side: (half + GAP, 0.0), room_for_a_label: half }
    }

    pub(super) fn draw(&self, pen: &mut Pen, area: Rect) {
        let Layout { scale, to_next_hall, to_side, room_for_a_label } = self.layout(area);
        let write = |pen: &mut Pen, text: &Text, (left, top): Xy, font: Font, room: f64| {
            let words = pen.typesetter.words(text);
            pen.text(&words, (left, top + LINE_HEIGHT / 2.0), pen.typesetter.fitted(&words, font, room));
        };
        for (hall, index) in self.halls.iter().zip(0..) {
            let left = area.left + f64::from(index) * to_next_hall.0;
            let top = area.top + f64::from(index) * to_next_hall.1;
            let (name_ink, rack_ink) = if index == 0 { (Ink::Text, Ink::Load) } else { (Ink::Muted, Ink::Shelf) };
            write(pen, &hall.name, (left, top), Font::heading(name_ink), room_for_a_label - MENU_WIDTH);
            let plan = (left, top + LINE_HEIGHT);
            let side = (plan.0 + to_side.0, plan.1 + to_side.1);
            write(pen, &hall.plan_label, plan, Font::plain(Ink::Muted), room_for_a_label);
            write(pen, &hall.side_label, side, Font::plain(Ink::Muted), room_for_a_label);
            let under = |(left, top): Xy, across: f64| Rect {
                left,
                top: top + LINE_HEIGHT,
                right: left + scale * hall.length,
                bottom: top + LINE_HEIGHT + scale * across,
            };
            draw_plan(pen, hall, under(plan, hall.width), scale * self.rack_depth, rack_ink);
            draw_side(pen, hall.rack, under(side, hall.height), rack_ink);
        }
    }
}

/// The racks, with each aisle and its crane between them.
fn draw_plan(pen: &mut Pen, hall: &Hall, area: Rect, rack_depth: f64, ink: Ink) {
    pen.fill(area, ink);
    let pitch = area.height() / f64::from(hall.aisles);
    let aisle_width = pitch - f64::from(hall.rack.sides) * rack_depth;
    for aisle in (0..hall.aisles).filter(|_| pitch >= LEAST_PITCH) {
        let top = area.top + f64::from(aisle) * pitch + rack_depth;
        let lane = Rect { top, bottom: top + aisle_width, ..area };
        pen.fill(lane, Ink::Panel);
        pen.fill(Rect { right: (lane.left + 2.0 * aisle_width).min(lane.right), ..lane }, Ink::Crane);
    }
}

fn draw_side(pen: &mut Pen, rack: Grid, area: Rect, ink: Ink) {
    pen.fill(area, ink);
    let between = |count: u32, size: f64| {
        let pitch = size / f64::from(count);
        (1..count).filter(move |_| pitch >= LEAST_PITCH).map(move |slot| f64::from(slot) * pitch)
    };
    for along in between(rack.columns, area.width()) {
        pen.rule((area.left + along, area.top), (area.left + along, area.bottom), Ink::Paper, 0.5);
    }
    for down in between(rack.levels, area.height()) {
        pen.rule((area.left, area.top + down), (area.right, area.top + down), Ink::Paper, 0.5);
    }
}
