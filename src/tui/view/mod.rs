//! Drawing the state. One file draws each pane, and this one places them.

mod canvas;
mod editor;
mod explorer;
mod font;
mod guide;
mod help;
mod menu;
mod mosaic;
mod net;
mod search;
mod solid;
mod stages;
mod status;
mod text;
mod timeline;
mod timer;
mod times;
mod welcome;

use cubetui::{Move, Size};
use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Position as Cell, Rect};
use ratatui::style::{Color, Style};
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear, Padding, Paragraph, Widget};

use self::net::Scene;
use super::app::{Activity, App, Overlay, Task};
use super::layout::{Hits, Net};
use super::theme::{Depth, MUTED};

/// The smallest terminal, in columns and rows.
const SMALLEST: (u16, u16) = (64, 18);
/// The least width of the panes beside the cube.
const SIDE: u16 = 33;
/// The least height of the 3D view above those panes, and its least width between the two.
const SOLID: (u16, u16) = (34, 13);

/// One frame in the making.
pub struct Painter<'a> {
    app: &'a App,
    buffer: &'a mut Buffer,
    hits: Hits,
    cursor: Option<Cell>,
}

/// Draws a frame, and returns what in it can be clicked.
pub fn draw(frame: &mut Frame, app: &App) -> Hits {
    let area = frame.area();
    let mut painter =
        Painter { app, buffer: frame.buffer_mut(), hits: Hits::default(), cursor: None };
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        painter.too_small(area);
    } else {
        painter.screen(area);
    }
    let Painter { buffer, hits, cursor, .. } = painter;
    if app.theme.depth == Depth::None {
        // Under NO_COLOR, crossterm turns each change of color into a reset of bold and reverse.
        for cell in &mut buffer.content {
            (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
        }
    }
    if let Some(cursor) = cursor {
        frame.set_cursor_position(cursor);
    }
    hits
}

impl Painter<'_> {
    fn screen(&mut self, area: Rect) {
        let app = self.app;
        let [body, status] = Layout::vertical([Fill(1), Length(1)]).areas(area);
        match &app.overlay {
            Some(Overlay::Editor(editor)) => self.editor(body, editor),
            Some(Overlay::Explorer(explorer)) => self.explorer(body, explorer),
            Some(Overlay::Times { selected }) => self.times(body, *selected),
            Some(Overlay::Page { text: None, scroll }) => self.help(body, *scroll),
            Some(Overlay::Page { text: Some(text), scroll }) => self.info(body, text, *scroll),
            Some(Overlay::Menu(menu)) if menu.preview.is_some() => self.gallery(body, menu),
            Some(Overlay::Menu(menu)) => {
                self.main(body);
                self.menu(body, menu);
            }
            Some(Overlay::Entry(_)) | None => self.main(body),
        }
        self.status(body, status);
    }

    fn main(&mut self, area: Rect) {
        let app = self.app;
        let below = self.timeline_height(area);
        let [top, timeline] = Layout::vertical([Fill(1), Length(below)]).areas(area);
        let scene = Scene::of(app);
        let (cube, solid, side) = self.divide(top, &scene);
        self.cube_pane(cube, &scene);
        if let Some(area) = solid {
            let inner = self.pane(area, frame("3D"));
            self.solid(inner, &scene);
        }
        let tables = app.job.as_ref().map_or(&[][..], |job| &job.live.tables);
        let is_solving =
            app.is_searching() && app.job.as_ref().is_some_and(|job| job.task != Task::Hint);
        match &app.activity {
            _ if !tables.is_empty() => self.tables(side, tables),
            Activity::Guide => self.guide(side),
            Activity::Timing(timer) => self.timer(side, timer),
            _ if is_solving || app.position().replay.is_some() => {
                let [stages, search] = if side.width >= 2 * SIDE {
                    Layout::horizontal([Fill(1), Length(SIDE)]).areas(side)
                } else {
                    Layout::vertical([Fill(1), Length((side.height * 2 / 5).clamp(8, 13))])
                        .areas(side)
                };
                self.stages(stages);
                self.search(search);
            }
            _ => self.welcome(side),
        }
        self.timeline(timeline);
    }

    /// The places of the net, of the 3D view where there is room for both, and of the side panes.
    fn divide(&self, area: Rect, scene: &Scene) -> (Rect, Option<Rect>, Rect) {
        let roomy_side = (area.width / 4).clamp(SIDE, 46);
        let split = |side| Layout::horizontal([Fill(1), Length(side)]).areas(area);
        let net_beside = |side| {
            let [cube, _]: [Rect; 2] = split(side);
            Net::fit(Block::bordered().inner(cube), scene.size, None, scene.detail(&self.app.theme))
        };
        let net = net_beside(if area.width >= 150 { 2 * SIDE + 4 } else { roomy_side });
        // The 3D view gives way before stickers become small.
        let net = if net.pitch < 3 { net_beside(roomy_side) } else { net };
        let spare = area
            .width
            .saturating_sub(net.extent().0 as u16 + 6)
            .min(area.width / 2)
            .max(roomy_side);
        let panes = if spare >= 2 * SIDE { 16 } else { 20 };
        let wants_solid =
            !self.app.camera.solid && self.app.theme.depth > Depth::None && !net.scrolls();
        if wants_solid && area.height >= SOLID.1 + panes {
            let [cube, column] = split(spare);
            let height = (spare / 2).min(area.height - panes);
            let [solid, side] = Layout::vertical([Length(height), Fill(1)]).areas(column);
            (cube, Some(solid), side)
        } else if wants_solid && spare >= SOLID.0 + SIDE {
            let [cube, solid, side] =
                Layout::horizontal([Fill(1), Length(spare - SIDE), Length(SIDE)]).areas(area);
            (cube, Some(solid), side)
        } else {
            let [cube, side] = split(roomy_side);
            (cube, None, side)
        }
    }

    fn too_small(&mut self, area: Rect) {
        let (columns, rows) = SMALLEST;
        let words =
            format!("Please enlarge the window to {columns}x{rows}. Your cube is still here.");
        let words = self
            .app
            .question
            .as_ref()
            .map_or(words, |question| format!("{} y or n", question.text));
        let lines: Vec<Line> = text::wrap(&words, area.width).into_iter().map(Line::from).collect();
        let area = area.centered_vertically(Length(lines.len() as u16));
        Paragraph::new(lines).centered().render(area, self.buffer);
    }

    /// Draws a frame over whatever was there, and returns its inside.
    fn pane(&mut self, area: Rect, frame: Block) -> Rect {
        let inner = frame.inner(area);
        Clear.render(area, self.buffer);
        frame.render(area, self.buffer);
        inner
    }

    /// As [`Painter::pane`], with a margin for text.
    fn text_pane(&mut self, area: Rect, frame: Block) -> Rect {
        self.pane(area, frame.padding(Padding::horizontal(1)))
    }

    fn lines(&mut self, area: Rect, lines: Vec<Line>) {
        Paragraph::new(lines).render(area, self.buffer);
    }

    fn size(&self) -> Size {
        self.app.size()
    }

    fn notation(&self, turned: Move) -> String {
        super::model::notation(self.size(), turned)
    }
}

/// The border of a pane, with its title.
fn frame(title: &str) -> Block<'static> {
    let title = Line::from(format!(" {title} ")).style(Style::new().bold().not_dim());
    Block::bordered().border_type(BorderType::Rounded).border_style(MUTED).title(title)
}

/// A quiet remark for the right end of a border.
fn remark(words: impl AsRef<str>) -> Line<'static> {
    Line::styled(format!(" {} ", words.as_ref()), MUTED).right_aligned()
}
