//! The bottom line, with the entry line in its place when open, and what pops up above it.

use cubetui::Metric;
use ratatui::layout::Constraint::Length;
use ratatui::layout::{Position as Cell, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

use super::text::{window, wrapped};
use super::{Painter, frame};
use crate::store::times::Kind;
use crate::tui::app::{Activity, Entry, Overlay, Task, Tone};
use crate::tui::command::Command;
use crate::tui::theme::{ACCENT, BAD, GOOD, MUTED, SELECTED};
use crate::words::{describe_move, printable};

/// The most completions that show at once.
const COMPLETIONS: u16 = 10;

/// A key, what it does, and the command that a click on it runs.
type Lead = (String, &'static str, Option<&'static str>);

impl Painter<'_> {
    pub(super) fn status(&mut self, body: Rect, line: Rect) {
        let app = self.app;
        let message = self.message();
        let entry = match &app.overlay {
            Some(Overlay::Entry(entry)) => Some(entry),
            _ => None,
        };
        let mut used = 0;
        match message {
            Some((text, style))
                if entry.is_none()
                    && !text.contains('\n')
                    && Span::raw(&text).width() + 2 <= line.width.into() =>
            {
                used = Span::raw(&text).width() as u16 + 3;
                self.lines(line, wrapped(&format!(" {text}"), line.width, style).collect());
            }
            Some((text, style)) if entry.is_none() || app.notice.is_some() => {
                self.popup(body, &text, style)
            }
            _ => entry.into_iter().for_each(|entry| self.completions(body, entry)),
        }
        match entry {
            Some(entry) => self.entry(line, entry),
            None => self.leads(line, used),
        }
        if let Some(question) = &app.question {
            let width = 60;
            let mut lines: Vec<Line> = wrapped(&question.text, width - 4, Style::new()).collect();
            let answers = vec![
                Span::styled("y", ACCENT),
                " yes    ".into(),
                Span::styled("n", ACCENT),
                " no".into(),
            ];
            lines.extend([Line::default(), Line::from(answers).centered()]);
            let area = body.centered(Length(width), Length(lines.len() as u16 + 2));
            let inner = self.text_pane(area, frame("Please confirm").border_style(ACCENT));
            self.lines(inner, lines);
        }
    }

    /// The most pressing thing that there is to say.
    fn message(&self) -> Option<(String, Style)> {
        let app = self.app;
        let prefix = app.hand.to_string();
        if let Some(notice) = &app.notice {
            let style = match notice.tone {
                Tone::Plain => Style::new(),
                Tone::Good => GOOD,
                Tone::Bad => BAD,
            };
            return Some((notice.text.clone(), style));
        }
        if app.overlay.is_some() {
            return None;
        }
        if !prefix.is_empty() {
            return Some((format!("{prefix}_"), ACCENT));
        }
        if let Some((next, rest)) = app.shown_hint() {
            let left = Metric::Obtm.count(self.size(), rest);
            let words = describe_move(next, self.size());
            return Some((
                format!("Hint: {next} · {words} · {left} {} to go", Metric::Obtm),
                ACCENT,
            ));
        }
        let job = app.job.as_ref()?;
        let doing = match job.task {
            _ if !job.live.tables.is_empty() => "Building tables…",
            Task::Scramble => "Scrambling…",
            Task::Hint => "Looking for a hint…",
            _ => "Searching…",
        };
        Some((doing.into(), Style::new()))
    }

    fn popup(&mut self, body: Rect, text: &str, style: Style) {
        let lines: Vec<Line> =
            wrapped(text, body.width - 4, style).take(usize::from(body.height) - 2).collect();
        // It covers the whole timeline, even with one line.
        let height = lines.len().max(2) as u16 + 2;
        let area = Rect { y: body.bottom() - height, height, ..body };
        let inner = self.text_pane(area, frame("Note").border_style(style));
        self.lines(inner, lines);
    }

    fn entry(&mut self, line: Rect, entry: &Entry) {
        let area = Rect { x: line.x + 2, width: line.width - 2, ..line };
        self.lines(line, vec![Line::styled(":", ACCENT)]);
        let text = entry.input.value();
        let cut = |place: usize| text.char_indices().nth(place).map_or(text.len(), |(at, _)| at);
        let fault = entry
            .fault
            .as_ref()
            .map_or(0..0, |fault| cut(fault.start)..cut(fault.end.max(fault.start)));
        let spans = vec![
            Span::raw(&text[..fault.start]),
            Span::styled(&text[fault.clone()], BAD.reversed()),
            Span::raw(&text[fault.end..]),
        ];
        let scroll = entry.input.visual_scroll(usize::from(area.width) - 1);
        Paragraph::new(Line::from(spans)).scroll((0, scroll as u16)).render(area, self.buffer);
        let column =
            entry.input.visual_cursor().saturating_sub(scroll).min(usize::from(area.width) - 1);
        self.cursor = Some(Cell::new(area.x + column as u16, area.y));
    }

    fn completions(&mut self, body: Rect, entry: &Entry) {
        if entry.completions.is_empty() {
            return;
        }
        let height = (entry.completions.len() as u16).min(COMPLETIONS);
        let area = Rect::new(body.x, body.bottom() - height - 2, 54, height + 2);
        let inner = self.text_pane(area, frame("Tab completes"));
        let first = window(entry.completed.unwrap_or(0), entry.completions.len(), height);
        let lines = entry.completions.iter().enumerate().skip(first).take(height.into()).map(
            |(place, whole)| {
                let style = if entry.completed == Some(place) { SELECTED } else { Style::new() };
                let (name, help) = match Command::split(whole) {
                    Some((command, "")) => (command.usage(), command.help),
                    _ => (printable(whole), ""),
                };
                Line::from(vec![
                    Span::styled(format!("{name:<16}"), style),
                    " ".into(),
                    Span::styled(help, MUTED),
                ])
            },
        );
        self.lines(inner, lines.collect());
    }

    /// The keys that matter now, from the right, as many as fit beside the message.
    fn leads(&mut self, line: Rect, used: u16) {
        let mut right = line.right();
        for (key, words, command) in self.current_leads().into_iter().rev() {
            let lead = Line::from(vec![
                Span::styled(key, ACCENT),
                Span::styled(format!(" {words}"), MUTED),
            ]);
            let width = lead.width() as u16;
            let Some(left) = right.checked_sub(width + 1).filter(|&left| left >= used) else {
                return;
            };
            let area = Rect::new(left, line.y, width, 1);
            self.lines(area, vec![lead]);
            command.into_iter().for_each(|command| self.button(area, command));
            right = left.saturating_sub(1);
        }
    }

    fn current_leads(&self) -> Vec<Lead> {
        let app = self.app;
        let fixed = |leads: &[(&str, &'static str)]| {
            leads.iter().map(|&(key, words)| (key.into(), words, None)).collect()
        };
        let commands: &[(&str, &str)] = match (&app.overlay, &app.activity) {
            (Some(Overlay::Page { .. }), _) => {
                return fixed(&[("↑ ↓", "scroll"), ("Esc", "close")]);
            }
            (Some(Overlay::Menu(_)), _) => {
                return fixed(&[("↑ ↓", "choose"), ("Enter", "take"), ("Esc", "close")]);
            }
            (Some(Overlay::Times { .. }), _) => {
                return fixed(&[
                    ("Tab", "kind"),
                    ("Enter", "replay"),
                    ("p", "+2"),
                    ("d", "DNF"),
                    ("x", "delete"),
                    ("e", "export"),
                    ("Esc", "close"),
                ]);
            }
            (Some(Overlay::Editor(editor)), _) => {
                let start = if editor.is_blank() { ("c", "copy cube") } else { ("x", "clear") };
                return fixed(&[
                    if editor.marks.is_empty() { ("+ -", "size") } else { ("n", "next ✗") },
                    start,
                    ("Tab", "face"),
                    ("Backspace", "erase"),
                    ("Enter", "done"),
                    ("Esc", "leave"),
                ]);
            }
            (Some(Overlay::Explorer(explorer)), _) => {
                let enter =
                    if app.explored(explorer.space).is_some() { "load hardest" } else { "explore" };
                return fixed(&[
                    ("wygbro", "color"),
                    ("2 3", "size"),
                    ("m", "metric"),
                    ("↑ ↓", "pick"),
                    ("Enter", enter),
                    ("Esc", "close"),
                ]);
            }
            _ if app.job.is_some() => &[("stop", "stop")],
            (_, Activity::Guide) if app.position().is_solved() => {
                &[("back", "back"), ("stop", "leave")]
            }
            (_, Activity::Guide) => &[("play", "next"), ("back", "back"), ("stop", "leave")],
            (_, Activity::Timing(timer)) if timer.kind == Kind::Physical => {
                &[("scramble", "scramble"), ("times", "times"), ("stop", "leave")]
            }
            (_, Activity::Timing(_)) => {
                &[("scramble", "scramble"), ("hint", "hint"), ("times", "times"), ("stop", "leave")]
            }
            _ if app.position().replay.is_some() => {
                let play =
                    if app.player.is_playing() { ("play", "pause") } else { ("play", "play") };
                &[
                    ("scramble", "scramble"),
                    ("focus", "focus"),
                    ("guide", "guide"),
                    ("forward", "step"),
                    play,
                ]
            }
            _ => &[("scramble", "scramble"), ("solve", "solve"), ("type", "type")],
        };
        let commands = commands.iter().chain(&[("help", "help")]);
        commands
            .map(|&(command, words)| (app.keymap.label(command), words, Some(command)))
            .collect()
    }
}
