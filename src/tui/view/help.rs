//! The help, which is made from the commands and the keys bound to them, and other pages of text.

use itertools::Itertools;
use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::text::{clip, wrapped};
use super::{Painter, frame, remark};
use crate::tui::action::Action;
use crate::tui::command::{Command, TOPICS};
use crate::tui::theme::{ACCENT, MUTED};

/// The widths of the keys and of the name in a row, and of a whole column of rows.
const KEYS: usize = 9;
const NAME: usize = 15;
const COLUMN: u16 = 60;

impl Painter<'_> {
    pub(super) fn help(&mut self, area: Rect, scroll: usize) {
        let columns = (area.width / COLUMN).clamp(1, 3);
        let width = (area.width - 4) / columns - 2;
        let topics = TOPICS.map(|(heading, commands)| {
            let rows = commands.iter().flat_map(|command| self.command_lines(command, width));
            let heading = Line::styled(heading, Style::new().bold().underlined());
            [heading].into_iter().chain(rows).chain([Line::default()]).collect_vec()
        });
        // A topic goes to the column in which its middle falls.
        let total: usize = topics.iter().map(Vec::len).sum();
        let mut pages = vec![Vec::new(); columns.into()];
        let mut before = 0;
        for topic in topics {
            let column = (before + topic.len() / 2) * pages.len() / total;
            before += topic.len();
            pages[column].extend(topic);
        }
        let entry = self.app.keymap.label("type");
        self.page(area, &format!("Keys, and commands to type after {entry}"), pages, scroll);
    }

    pub(super) fn info(&mut self, area: Rect, text: &str, scroll: usize) {
        let lines = wrapped(text, area.width - 4, Style::new()).collect();
        self.page(area, &self.size().to_string(), vec![lines], scroll);
    }

    fn page(&mut self, area: Rect, title: &str, columns: Vec<Vec<Line>>, scroll: usize) {
        let longest = columns.iter().map(Vec::len).max().unwrap_or(0);
        let overflow = longest.saturating_sub(usize::from(area.height) - 2);
        let more = (scroll < overflow).then(|| remark("↓ more"));
        let inner = self.text_pane(area, frame(title).title_bottom(more.unwrap_or_default()));
        let areas = Layout::horizontal(vec![Fill(1); columns.len()]).split(inner);
        for (lines, &area) in columns.into_iter().zip(areas.iter()) {
            self.lines(area, lines.into_iter().skip(scroll.min(overflow)).collect());
        }
        self.hits.page_overflow = overflow;
    }

    fn command_lines(&self, command: &Command, width: u16) -> Vec<Line<'static>> {
        let bindings = self.app.keymap.bindings(command.name).collect_vec();
        let turns = bindings.iter().filter_map(|bound| match &bound.action {
            Action::Turn(moves) => Some([
                Span::styled(format!("{:>3} ", bound.key.to_string()), ACCENT),
                Span::raw(format!("{:<3}", clip(moves, 24))),
            ]),
            _ => None,
        });
        let mut lines: Vec<Line> = Vec::new();
        for pair in turns {
            match lines.last_mut() {
                Some(line)
                    if line.width() + pair[0].width() + pair[1].width() <= width.min(56).into() =>
                {
                    line.extend(pair)
                }
                _ => lines.push(Line::from(pair.to_vec())),
            }
        }
        // Commands that only make sense on a key are left out when they have none.
        let is_idle = bindings.is_empty()
            && (command.name.contains('-') || ["wide", "layer"].contains(&command.name));
        if lines.is_empty() && !is_idle {
            let keys = match &bindings[..] {
                [first, .., last] if command.name == "layer" => {
                    format!("{}-{}", first.key, last.key)
                }
                _ => bindings.iter().map(|bound| bound.key).join(" "),
            };
            // Keys that overflow their column go on a line of their own.
            let (keys, more) =
                if keys.chars().count() > KEYS { ("", Some(&keys)) } else { (&keys[..], None) };
            lines.push(Line::from(vec![
                Span::styled(format!("{keys:>KEYS$}  "), ACCENT),
                Span::styled(format!("{:<NAME$}", command.usage()), MUTED),
                command.help.into(),
            ]));
            lines.extend(more.map(|keys| Line::styled(format!("{:KEYS$}  {keys}", ""), ACCENT)));
        }
        lines
    }
}
