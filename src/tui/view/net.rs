//! The unfolded net.

use cubetui::{Color, Cube, Face, Focus, Move, Scheme, Size, Sticker, Turn};
use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use ratatui::text::Line;

use super::canvas::{Canvas, cell_at};
use super::{Painter, frame, remark};
use crate::store::config::Rgb;
use crate::tui::app::{Activity, App};
use crate::tui::layout::{Detail, Net, place};
use crate::tui::model::{Direction, Editor, Position};
use crate::tui::theme::{BLANK, BODY, Depth, GOOD, MARKED, Theme, mix};

/// The stickers a side of each face in the overview of a net that scrolls.
const OVERVIEW: usize = 4;

/// A cube, and what is to be pointed out on it.
pub struct Scene<'a> {
    pub size: Size,
    subject: Subject<'a>,
    /// The move whose layers are marked, and the move that arrows announce.
    last: Option<Move>,
    next: Option<Move>,
    needs_signs: bool,
}

enum Subject<'a> {
    Cube(&'a Cube, Scheme, Focus),
    Draft(&'a Editor),
}

/// How one sticker is drawn.
struct Look {
    /// Its color, unless it has none yet or is dimmed.
    color: Option<Color>,
    paint: Rgb,
    is_marked: bool,
    sign: Option<char>,
}

impl<'a> Scene<'a> {
    pub fn plain(cube: &'a Cube, scheme: Scheme) -> Scene<'a> {
        let subject = Subject::Cube(cube, scheme, Focus::All);
        Scene { size: cube.size(), subject, last: None, next: None, needs_signs: false }
    }

    pub fn draft(editor: &'a Editor) -> Scene<'a> {
        let subject = Subject::Draft(editor);
        Scene { size: editor.size(), subject, last: None, next: None, needs_signs: true }
    }

    /// The main screen's cube. During a search it is the one after the best line so far.
    pub fn of(app: &'a App) -> Scene<'a> {
        let position = app.position();
        let Position { cube, scheme, replay, .. } = position;
        let search = app.job.as_ref().and_then(|job| Some((&job.preview.as_ref()?.1, &job.live)));
        let (cube, phase) = match search {
            Some((preview, live)) => {
                (preview, live.draft.as_ref().and_then(|draft| draft.phases().nth(live.phase)))
            }
            None => (
                cube,
                replay
                    .as_ref()
                    .filter(|replay| replay.next().is_some())
                    .and_then(|replay| replay.phase()),
            ),
        };
        let focus = phase.filter(|_| app.camera.focus).map_or(Focus::All, |phase| phase.focus);
        let is_guided = matches!(app.activity, Activity::Guide);
        let guided = replay.as_ref().filter(|_| is_guided).and_then(|replay| replay.next());
        let next = guided.or(app.shown_hint().map(|(next, _)| next));
        let is_rotation = |turned: &Move| turned.layers().count() == cube.size().get();
        let is_marking = search.is_none() && next.is_none() && !position.is_solved();
        let last = position.last_move().filter(|last| is_marking && !is_rotation(last));
        let subject = Subject::Cube(cube, *scheme, focus);
        Scene { size: cube.size(), subject, last, next, needs_signs: is_guided }
    }

    pub fn detail(&self, theme: &Theme) -> Detail {
        match theme.depth {
            Depth::None => Detail::Text,
            _ if theme.letters || self.needs_signs => Detail::Signs,
            _ => Detail::Color,
        }
    }

    /// A sticker's color, unless it has none or is dimmed, and the paint that shows it.
    pub fn paint(&self, theme: &Theme, sticker: Sticker) -> (Option<Color>, Rgb) {
        let (color, is_dimmed) = match self.subject {
            Subject::Draft(editor) => (editor.filled.color(sticker), false),
            Subject::Cube(cube, scheme, focus) => (
                Some(scheme.color(cube.color(sticker))),
                focus != Focus::All && !focus.includes(cube, sticker),
            ),
        };
        let paint = color.map_or(BLANK, |color| theme.sticker(color));
        match theme.depth {
            _ if !is_dimmed => (color, paint),
            Depth::True => (None, mix(paint, BLANK, 0.88)),
            _ => (None, BLANK),
        }
    }

    fn look(&self, theme: &Theme, sticker: Sticker) -> Look {
        let (color, paint) = self.paint(theme, sticker);
        let (is_marked, sign) = match (&self.subject, self.next) {
            (Subject::Draft(editor), _) => {
                let signs = [
                    (editor.cursor == sticker, '◆'),
                    (editor.marks.contains(&sticker), '✗'),
                    (editor.is_inferred(sticker), '·'),
                ];
                (editor.cursor == sticker, signs.into_iter().find(|sign| sign.0).map(|sign| sign.1))
            }
            (_, Some(next)) => {
                let arrows = if next.turn() == Turn::Half {
                    ['⇑', '⇒', '⇓', '⇐']
                } else {
                    ['↑', '→', '↓', '←']
                };
                let way = Direction::of_travel(self.size, next, sticker);
                (next.touches(self.size, sticker), way.map(|way| arrows[way as usize]))
            }
            _ => (self.last.is_some_and(|last| last.touches(self.size, sticker)), None),
        };
        Look { color, paint, is_marked, sign }
    }
}

impl Painter<'_> {
    pub(super) fn cube_pane(&mut self, area: Rect, scene: &Scene) {
        let app = self.app;
        let zoom = app.camera.zoom.filter(|_| !app.camera.solid);
        let mut block = frame(&format!(
            "{}{}",
            scene.size,
            zoom.map_or(String::new(), |face| format!(" · face {face}"))
        ));
        let position = app.position();
        if position.last_move().is_some() && position.is_solved() {
            block = block
                .border_style(GOOD.not_dim())
                .title(Line::styled(" ★ Solved ★ ", GOOD).centered());
        } else if app.camera.focus {
            block = block.title(remark("focus"));
        }
        let net = Net::fit(block.inner(area), scene.size, zoom, scene.detail(&app.theme))
            .looking_at(app.camera.scroll);
        if net.scrolls() && !app.camera.solid {
            block = block
                .title_bottom(remark(format!("Shift-←↑↓→ · {} zooms", app.keymap.label("zoom"))));
        }
        let inner = self.pane(area, block);
        if app.camera.solid {
            self.solid(inner, scene);
        } else {
            self.net(net, scene);
            self.hits.net = Some(net);
        }
    }

    /// A whole net in `area`, to be looked at and not touched.
    pub(super) fn preview(&mut self, area: Rect, scene: &Scene) {
        self.net(Net::fit(area, scene.size, None, scene.detail(&self.app.theme)), scene);
    }

    pub(super) fn net(&mut self, net: Net, scene: &Scene) {
        let theme = &self.app.theme;
        let looks: Vec<_> = net
            .visible()
            .map(|sticker| (net.corner(sticker), scene.look(theme, sticker)))
            .collect();
        if net.pitch == 2 {
            looks.iter().for_each(|(corner, look)| self.small_sticker(net.area, *corner, look));
        } else {
            self.pixel_stickers(net, &looks);
        }
        // On a single face it would hide a corner for good.
        if net.scrolls() && net.only.is_none() {
            self.overview(net, scene);
        }
    }

    /// A sticker of two cells. A thin bar and an underline draw its edges.
    fn small_sticker(&mut self, area: Rect, (x, y): (i32, i32), look: &Look) {
        let theme = &self.app.theme;
        let letter = look.color.filter(|_| theme.letters).map(Color::letter);
        let (characters, style) = if theme.depth == Depth::None {
            let marking = if look.is_marked { Modifier::REVERSED } else { Modifier::empty() };
            ([letter.unwrap_or('.'), look.sign.unwrap_or(' ')], Style::new().add_modifier(marking))
        } else {
            let sign = look.sign.or(look.is_marked.then_some('•'));
            let characters = match (letter, sign) {
                (Some(letter), sign) => [letter, sign.unwrap_or('▕')],
                (None, sign) => [sign.unwrap_or(' '), '▕'],
            };
            (characters, theme.written_on(look.paint).underlined().underline_color(theme.ink(BODY)))
        };
        for (x, character) in (x..).zip(characters) {
            let Some(at) = cell_at(area, (x, y)) else { continue };
            let is_blank = character == ' ' || character == '▕';
            self.buffer[at].set_char(character).set_style(if is_blank {
                style.fg(theme.ink(BODY))
            } else {
                style
            });
        }
    }

    fn pixel_stickers(&mut self, net: Net, looks: &[((i32, i32), Look)]) {
        let (theme, pitch) = (&self.app.theme, net.pitch);
        let mut canvas = Canvas::new(net.area);
        if pitch == 1 {
            for (corner, look) in looks {
                canvas.fill(
                    *corner,
                    1,
                    if look.is_marked { mix(look.paint, BODY, 0.25) } else { look.paint },
                );
            }
            return canvas.render(theme, self.buffer);
        }
        let marked =
            looks.iter().filter(|(_, look)| look.is_marked).map(|(corner, _)| (corner, MARKED));
        for (&(x, y), plastic) in looks.iter().map(|(corner, _)| (corner, BODY)).chain(marked) {
            canvas.fill((x - 1, y - 1), pitch + 1, plastic);
        }
        looks.iter().for_each(|(corner, look)| canvas.fill(*corner, pitch - 1, look.paint));
        canvas.render(theme, self.buffer);

        for ((x, y), look) in looks.iter().filter(|_| pitch > 3) {
            let letter = look.color.filter(|_| theme.letters).map(Color::letter);
            let middle = (pitch - 2) / 2;
            for (x, character) in (x + middle..).zip(letter.into_iter().chain(look.sign)) {
                if let Some(at) = cell_at(net.area, (x, y + middle)) {
                    self.buffer[at]
                        .set_char(character)
                        .set_style(theme.written_on(look.paint).bold());
                }
            }
        }
    }

    /// A small map of the whole net in the top right corner, on which the part in view is bright.
    fn overview(&mut self, net: Net, scene: &Scene) {
        let (theme, n) = (&self.app.theme, scene.size.get());
        let side = OVERVIEW * if net.area.height > 45 { 2 } else { 1 };
        let (width, height) = (4 * side as u16 + 2, 3 * side as u16 / 2 + 2);
        if net.area.width < 2 * width || net.area.height < 2 * height || theme.depth == Depth::None
        {
            return;
        }
        let inner = self.pane(
            Rect::new(net.area.right() - width, net.area.y, width, height),
            frame("Overview"),
        );
        let mut canvas = Canvas::new(inner);
        for (face, row, col) in itertools::iproduct!(Face::ALL, 0..side, 0..side) {
            let line = |at: usize| (at * n / side)..((at + 1) * n / side).max(at * n / side + 1);
            let paint =
                scene.paint(theme, Sticker { face, row: line(row).start, col: line(col).start }).1;
            let is_in_view = net.shows(face, line(row), line(col));
            let (across, down) = place(face);
            let pixel = (across * side as i32 + col as i32, down * side as i32 + row as i32);
            canvas.fill(pixel, 1, if is_in_view { paint } else { mix(paint, BLANK, 0.8) });
        }
        canvas.render(theme, self.buffer);
    }
}
