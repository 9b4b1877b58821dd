//! Drawing on a canvas, sharp at any pixel ratio.

use crate::{convert::Language, letter_widths::letter_width};
use esa_views::plot::{OVERSAMPLING, Pen, Theme, Typesetter};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontStyle,
    FontTransform, text_anchor::HPos,
};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{Clamped, prelude::*};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// `size` is in the picture's units, and `ratio` is the device pixels in one of them.
pub fn paint(
    canvas: HtmlCanvasElement,
    size: (f64, f64),
    ratio: f64,
    theme: Theme,
    language: &Language,
    draw: &dyn Fn(&mut Pen),
) {
    let pixels = ((size.0 * ratio).round() as u32, (size.1 * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != pixels {
        canvas.set_width(pixels.0);
        canvas.set_height(pixels.1);
    }
    // A browser that is short of memory gives no context; the words and the table still work.
    let Ok(Some(context)) = canvas.get_context("2d") else { return };
    let context: CanvasRenderingContext2d = context.unchecked_into();
    context.set_transform(1.0 / OVERSAMPLING, 0.0, 0.0, 1.0 / OVERSAMPLING, 0.0, 0.0).unwrap_throw();
    context.clear_rect(0.0, 0.0, f64::from(pixels.0) * OVERSAMPLING, f64::from(pixels.1) * OVERSAMPLING);
    context.set_line_join("round");
    context.set_text_baseline("middle");
    if let Some(backend) = CanvasBackend::with_canvas_object(canvas) {
        let mut backend = QuickCanvas { backend, context, fill: None, font: None };
        let language = |text: &_| language.render(text);
        let mut pen = Pen::new(&mut backend, theme, Typesetter { language: &language, letter_width }, ratio);
        pen.takes_images = true;
        draw(&mut pen);
    }
}

type Drawn = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

/// plotters-canvas has the browser parse a colour for each rectangle and a font for each word, which took a third of
/// a redraw. This sets them only when they change, and leaves the other shapes to it.
struct QuickCanvas {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    fill: Option<(u8, u8, u8)>,
    /// Its size, and whether it is bold.
    font: Option<(u32, bool)>,
}

impl QuickCanvas {
    fn use_fill(&mut self, BackendColor { rgb, .. }: BackendColor) {
        if self.fill.replace(rgb) != Some(rgb) {
            self.context.set_fill_style_str(&format!("#{:06x}", u32::from_be_bytes([0, rgb.0, rgb.1, rgb.2])));
        }
    }
}

impl DrawingBackend for QuickCanvas {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.backend.get_size()
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect(at, (at.0 + 1, at.1 + 1), &color, true)
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S, _: bool) -> Drawn {
        self.use_fill(style.color());
        self.context.fill_rect(from.0.into(), from.1.into(), (to.0 - from.0).into(), (to.1 - from.1).into());
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.backend.draw_path(path, style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, outline: I, style: &S) -> Drawn {
        self.fill = None;
        self.backend.fill_polygon(outline, style)
    }

    fn draw_circle<S: BackendStyle>(&mut self, centre: BackendCoord, radius: u32, style: &S, fill: bool) -> Drawn {
        self.fill = None;
        self.backend.draw_circle(centre, radius, style, fill)
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let size = style.size() as u32;
        let bold = matches!(style.style(), FontStyle::Bold);
        if self.font.replace((size, bold)) != Some((size, bold)) {
            let weight = if bold { "bold" } else { "normal" };
            self.context.set_font(&format!("{weight} {size}px {}", style.family().as_str()));
        }
        self.use_fill(style.color());
        self.context.set_text_align(match style.anchor().h_pos {
            HPos::Left => "left",
            HPos::Center => "center",
            HPos::Right => "right",
        });
        let context = &self.context;
        let x = f64::from(x);
        let y = f64::from(y);
        if matches!(style.transform(), FontTransform::Rotate270) {
            context.save();
            context.transform(0.0, -1.0, 1.0, 0.0, x, y).unwrap_throw();
            context.fill_text(text, 0.0, 0.0).unwrap_throw();
            context.restore();
        } else {
            context.fill_text(text, x, y).unwrap_throw();
        }
        Ok(())
    }

    /// `corner` and `size` are in device pixels, and `rgba` has four bytes for each.
    fn blit_bitmap(&mut self, corner: BackendCoord, size: (u32, u32), rgba: &[u8]) -> Drawn {
        let image = ImageData::new_with_u8_clamped_array(Clamped(rgba), size.0).unwrap_throw();
        self.context.put_image_data(&image, corner.0.into(), corner.1.into()).unwrap_throw();
        Ok(())
    }
}
