//! The kept times: a list, the averages and a chart.

use itertools::Itertools;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::symbols::Marker;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Axis, Chart, Dataset, GraphType, Widget};

use super::text::wrapped;
use super::{Painter, frame};
use crate::store::times::{Average, Score};
use crate::tui::theme::{self, BAD, GOOD, MUTED};

/// The chart shows at most this many of the latest solves.
const CHARTED: usize = 200;

impl Painter<'_> {
    pub(super) fn times(&mut self, area: Rect, selected: usize) {
        let records = &self.app.records;
        let [list, right] = Layout::horizontal([Length(34), Fill(1)]).areas(area);
        let [averages, chart] = Layout::vertical([Length(8), Fill(1)]).areas(right);

        let list = self
            .text_pane(list, frame(&format!("Times · {} · {}", self.size(), records.kind.name())));
        let best = Average::SINGLE.best(&records.scores).filter(|&best| best != Score::Dnf);
        let rows = records.solves.iter().enumerate().rev().map(|(place, solve)| {
            let score = Span::raw(format!("{:>9} ", Score::Time(solve.millis)));
            Line::from(vec![
                Span::styled(format!("{:>4}", place + 1), MUTED),
                if Some(solve.score()) == best { score.style(GOOD) } else { score },
                Span::styled(format!("{:<6}", solve.penalty.label()), BAD),
                Span::styled(solve.date().chars().take(10).collect::<String>(), MUTED),
            ])
        });
        self.list(list, rows, selected.min(records.solves.len().saturating_sub(1)));
        if records.solves.is_empty() {
            let advice = format!(
                "No times yet. Close this, and press {} for a timer.",
                self.app.keymap.label("timer")
            );
            self.lines(list, wrapped(&advice, list.width, MUTED).collect());
        }
        let averages = self.text_pane(averages, frame("Averages"));
        self.lines(averages, self.averages(averages.width.min(34)));
        self.chart(chart, &records.scores);
    }

    fn chart(&mut self, area: Rect, scores: &[Score]) {
        let legend = vec![
            Span::styled(" • single ", theme::stage(0)),
            Span::styled("─ ao5 ", theme::stage(1)),
        ];
        let area = self.text_pane(area, frame("Seconds").title(Line::from(legend).right_aligned()));
        let (first, last) = (scores.len().saturating_sub(CHARTED) + 1, scores.len());
        let [singles, averages] = [Average::SINGLE, Average::OF_5].map(|average| {
            let point =
                |count: usize| Some((count as f64, average.current(&scores[..count])?.seconds()?));
            (first..=last).filter_map(point).collect_vec()
        });
        let Some((low, high)) = singles.iter().map(|point| point.1).minmax().into_option() else {
            return;
        };
        let (low, high, last) = (low.floor(), high.floor() + 1.0, last.max(first + 1));
        let datasets = vec![
            Dataset::default()
                .data(&averages)
                .marker(Marker::Braille)
                .graph_type(GraphType::Line)
                .style(theme::stage(1)),
            Dataset::default()
                .data(&singles)
                .marker(Marker::Dot)
                .graph_type(GraphType::Scatter)
                .style(theme::stage(0)),
        ];
        let axis = |from: f64, to: f64| {
            Axis::default()
                .bounds([from, to])
                .labels([from, to].map(|end| end.to_string()))
                .style(MUTED)
        };
        Chart::new(datasets)
            .x_axis(axis(first as f64, last as f64))
            .y_axis(axis(low, high))
            .render(area, self.buffer);
    }
}
