//! The sticker editor: the net, how to hold the cube, the count of each color, and what is wrong.

use std::cmp::Ordering;

use cubetui::{Color, Face, Sticker};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::cell_at;
use super::net::Scene;
use super::text::wrapped;
use super::{Painter, SIDE, frame, remark};
use crate::tui::layout::Net;
use crate::tui::model::{Direction, Editor};
use crate::tui::theme::{ACCENT, BAD, GOOD, MUTED};

impl Painter<'_> {
    pub(super) fn editor(&mut self, area: Rect, editor: &Editor) {
        let [top, colors] = Layout::vertical([Fill(1), Length(3)]).areas(area);
        let [cube, side] =
            Layout::horizontal([Fill(1), Length((area.width / 4).max(SIDE))]).areas(top);
        let scene = Scene::draft(editor);
        let block = frame(&format!("Your {}", editor.size()))
            .title_bottom(remark("· deduced  ✗ impossible"));
        let net =
            Net::fit(self.pane(cube, block), editor.size(), None, scene.detail(&self.app.theme));
        let net = net.looking_at(net.point_of(editor.cursor));
        self.net(net, &scene);
        self.face_letters(net);
        self.hits.net = Some(net);
        self.editor_advice(side, editor);
        self.color_counts(colors, editor);
    }

    /// Problems name places by these letters. The front has no room for its own, and needs none.
    fn face_letters(&mut self, net: Net) {
        for face in Face::ALL {
            let (x, y) = net.corner(Sticker { face, row: 0, col: 0 });
            let last = net.pitch * (net.size.get() as i32 - 1);
            let pixel = match face {
                Face::F => continue,
                Face::U => (x - 3, y),
                Face::D => (x - 3, y + last),
                _ => (x + last / 2, y - if net.pitch == 2 { 2 } else { 3 }),
            };
            if let Some(at) = cell_at(net.area, pixel) {
                self.buffer[at].set_char(face.letter()).set_style(MUTED);
            }
        }
    }

    fn editor_advice(&mut self, area: Rect, editor: &Editor) {
        let Sticker { face, row, col } = editor.cursor;
        let (name, hold) = holding(face, editor.missing() < 5 * editor.size().get().pow(2));
        let area = self.text_pane(
            area,
            frame(name).title(remark(format!("row {}, column {}", row + 1, col + 1))),
        );
        let missing = editor.missing();
        let mut paragraphs = Vec::new();
        if missing > 0 {
            paragraphs.push((hold.to_owned(), Style::new()));
            paragraphs.extend(centers(editor, face).map(|words| (words, ACCENT)));
        }
        paragraphs.extend(editor.suggestions.iter().take(2).map(|words| (words.clone(), ACCENT)));
        paragraphs.extend(editor.problems.iter().map(|words| (words.clone(), BAD.not_bold())));
        if editor.state.is_some() {
            paragraphs
                .push(("The cube is complete, and can be solved. Enter takes it.".into(), GOOD));
        } else if editor.problems.is_empty() {
            paragraphs
                .push(("Type the first letter of each color, row by row, or click.".into(), MUTED));
            paragraphs.push((format!("Stickers to go: {missing}"), MUTED));
        } else if missing == 0 {
            paragraphs.push((hold.to_owned(), MUTED));
        }
        let lines = paragraphs
            .iter()
            .flat_map(|(words, style)| wrapped(words, area.width, *style).chain([Line::default()]));
        let mut lines: Vec<Line> = lines.collect();
        if lines.len() > usize::from(area.height) + 1 {
            lines[usize::from(area.height) - 1] = Line::styled("…", MUTED);
        }
        self.lines(area, lines);
    }

    fn color_counts(&mut self, area: Rect, editor: &Editor) {
        let theme = &self.app.theme;
        let each = editor.size().get().pow(2);
        let area = self.text_pane(
            area,
            frame(&format!("Colors · {each} of each")).title(remark("▸ is what a click paints")),
        );
        for (color, area) in
            Color::ALL.into_iter().zip(Layout::horizontal([Fill(1); 6]).areas::<6>(area))
        {
            let count = editor.filled.count(color);
            let (style, verdict) = match count.cmp(&each) {
                Ordering::Less => (Style::new(), ""),
                Ordering::Equal => (GOOD, " ✓"),
                Ordering::Greater => (BAD, " ✗"),
            };
            let spans = vec![
                Span::raw(if editor.brush == color { "▸" } else { " " }),
                Span::styled(
                    format!(" {} ", color.letter()),
                    theme.written_on(theme.sticker(color)),
                ),
                Span::styled(format!(" {count}{verdict}"), style),
            ];
            self.lines(area, vec![spans.into()]);
            self.hits.items.push((area, color.index()));
        }
    }
}

/// A face's name, and how to hold the cube so that it reads as on the net.
fn holding(face: Face, is_front_chosen: bool) -> (&'static str, &'static str) {
    match face {
        Face::F if is_front_chosen => ("Front", "Face the front again, with the top up."),
        Face::F => {
            ("Front", "Hold the cube any way you like. The side that faces you is the front.")
        }
        Face::R => ("Right", "Keep the top up, and turn the cube until its right side faces you."),
        Face::B => ("Back", "Keep the top up, and turn on the same way until the back faces you."),
        Face::L => {
            ("Left", "Keep the top up, and turn on once more, until the left side faces you.")
        }
        Face::U => (
            "Top",
            "Face the front again, then tip the top toward you. The front is now underneath.",
        ),
        Face::D => (
            "Bottom",
            "Face the front again, then tip the bottom toward you. The front is now on top.",
        ),
    }
}

/// The hold by its fixed centers, once an odd cube's are known.
fn centers(editor: &Editor, face: Face) -> Option<String> {
    let n = editor.size().get();
    let center =
        |face| editor.filled.color(Sticker { face, row: n / 2, col: n / 2 }).filter(|_| n % 2 == 1);
    let above = center(Direction::Up.neighbor(face))?;
    Some(format!("The {} center faces you, and the {above} one is on top.", center(face)?))
}
