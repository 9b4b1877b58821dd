//! Random histories, written out in random styles. Each must come back as it is, or as a question.

use super::*;
use crate::cells::times::{DAY, day_at};
use esa_testing::seeded;
use proptest::prelude::*;

#[derive(Clone, Copy)]
struct Moment {
    year: i16,
    month: i8,
    day: i8,
    hour: u32,
    minute: u32,
    seconds: f64,
}

impl Moment {
    fn at(seconds: f64) -> Self {
        let date = day_at(seconds).unwrap();
        let minutes = (seconds % DAY / 60.0) as u32;
        Self {
            year: date.year(),
            month: date.month(),
            day: date.day(),
            hour: minutes / 60,
            minute: minutes % 60,
            seconds,
        }
    }

    fn date(self) -> String {
        format!("{}-{:02}-{:02}", self.year, self.month, self.day)
    }

    fn clock(self) -> String {
        format!("{:02}:{:02}", self.hour, self.minute)
    }

    fn twelve_hours(self, mark: char) -> String {
        format!(
            "{:02}{mark}{:02}{mark}00 {}",
            (self.hour + 11) % 12 + 1,
            self.minute,
            if self.hour < 12 { "AM" } else { "PM" }
        )
    }

    fn month_name(self) -> &'static str {
        "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(' ').nth(self.month as usize - 1).unwrap()
    }
}

/// Headers and cells, with `|` between them.
type TimeStyle = (&'static str, fn(Moment) -> String);

const TIMES: [TimeStyle; 17] = [
    ("time", |m| format!("{}T{}:00Z", m.date(), m.clock())),
    ("Kiedy", |m| format!("{} {}", m.date(), m.clock())),
    ("Zeitpunkt", |m| format!("{}.{}.{} {}", m.day, m.month, m.year % 100, m.clock())),
    ("Posted", |m| format!("{}/{}/{} {} UTC", m.month, m.day, m.year, m.twelve_hours(':'))),
    ("Fecha", |m| format!("{} {:02}/{:02}/{}", m.clock(), m.day, m.month, m.year)),
    ("time", |m| format!("{}/{:02}/{:02} {}", m.year % 100, m.month, m.day, m.clock())),
    ("time", |m| format!("{:02}/{:02}/{} {}", m.day, m.month, m.year % 100, m.clock())),
    ("time", |m| format!("{:02}-{:02}-{} {}", m.month, m.day, m.year % 100, m.clock())),
    ("CREATED", |m| format!("{:02}-{}-{} {}", m.day, m.month_name().to_uppercase(), m.year % 100, m.twelve_hours('.'))),
    ("time", |m| format!("{}{:02}{:02}T{:02}{:02}00Z", m.year, m.month, m.day, m.hour, m.minute)),
    ("Datum|Uhrzeit", |m| format!("{}{:02}{:02}|{}", m.year, m.month, m.day, 10_000 * m.hour + 100 * m.minute)),
    ("Date|User|Time", |m| format!("{}|{}|{:02}{:02}", m.date(), 1000 + m.minute, m.hour, m.minute)),
    ("Time|Date", |m| format!("{}|{} {} {}", m.twelve_hours(':'), m.month_name(), m.day, m.year)),
    ("Best before|Date|Time", |m| format!("2029-01-{:02}|{}|{}", 1 + m.minute % 28, m.date(), m.clock())),
    ("timestamp", |m| m.seconds.to_string()),
    ("date", |m| (m.seconds / DAY + 25_569.0).to_string().replace('.', ",")),
    ("日期|时间", |m| format!("{}年{}月{}日|{}时{}分", m.year, m.month, m.day, m.hour, m.minute)),
];

/// Headers, then the cells of a storage, of a retrieval and of the rows that move nothing. `NN` stands for a number.
const DIRECTIONS: [(&str, [&str; 2], &[&str]); 10] = [
    ("direction", ["IN", "out"], &["count"]),
    ("Richtung|Status", ["Einlagerung|erledigt", "Auslagerung|erledigt"], &["Auslagerung|storniert"]),
    ("Typ", ["PZ", "WZ"], &[]),
    ("Quantity", ["1.2NN,000", "NN,000-"], &["0,000"]),
    ("Movement type|Qty", ["101|NN", "261|-NN"], &["321|-7", "321|7"]),
    ("Qty in|Qty out", ["NN|0", "0|NN"], &["0|0"]),
    ("From|To", ["INBOUND|A-NN-1", "A-NN-2|DOCK"], &["A-NN-3|A-NN-4"]),
    ("Origen|Destino", ["|10NN01", "10NN02|"], &[]),
    ("Task|State", ["Put-away|closed", "Pick|closed"], &["Pick|open"]),
    ("type|Qty", ["receipt|NN", "issue|NN"], &["adjustment|3"]),
];

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_history_comes_back_or_a_question_does(
        first_day in 20_000..21_000u32,
        moves in prop::collection::vec((prop::sample::select(&[1, 2, 17, 240, 700, 3000][..]), 0..9u32, any::<bool>()), 20..80),
        (time_style, direction_style) in (0..TIMES.len(), 0..DIRECTIONS.len()),
        separator in prop::sample::select(&[",", ";", "\t"][..]),
        (title, row_order) in (prop::sample::select(&["", "Movements\n\n"][..]), 0..3),
    ) {
        let mut seconds = f64::from(first_day) * DAY;
        let mut history = Vec::new();
        for (index, &(minutes, item, is_out)) in moves.iter().enumerate() {
            seconds += 60.0 * f64::from(minutes);
            history.push((seconds, format!("P{item}"), if index < 4 { index % 2 == 1 } else { is_out }));
        }
        let (time_header, time_cells) = TIMES[time_style];
        let (direction_header, directions, idle) = DIRECTIONS[direction_style];
        let line = |cells: String| cells.split('|').map(|cell| format!("\"{cell}\"")).collect::<Vec<_>>().join(separator) + "\n";
        let mut rows: Vec<(&str, String)> = Vec::new();
        for (index, (seconds, item, is_out)) in history.iter().enumerate() {
            let row = |cells: &str| line(format!("{}|{item}|{}", time_cells(Moment::at(*seconds)), cells.replace("NN", &(10 + index).to_string())));
            let more: String = idle.iter().filter(|_| index % 7 == 3).map(|cells| row(cells)).collect();
            rows.push((item, row(directions[usize::from(*is_out)]) + &more));
        }
        match row_order {
            0 => rows.reverse(),
            1 => rows.sort_by_key(|row| row.0),
            _ => {}
        }
        let body: String = rows.into_iter().map(|row| row.1).collect();
        let text = format!("{title}{}{body}", line(format!("{time_header}|Item|{direction_header}")));

        let log = read(&text, &[]);
        let as_read = |log: &MovementLog| -> Vec<(f64, String, bool)> {
            let traffic = log.traffic.as_ref().unwrap();
            traffic.moves.iter().map(|step| (step.seconds, traffic.items[step.item as usize].clone(), step.is_out)).collect()
        };
        if log.findings.is_settled() {
            prop_assert_eq!(as_read(&log), history, "{}", text.chars().take(400).collect::<String>());
            let described = log_for(Audience::Page, &text, false, &whole_description(&log.findings));
            prop_assert_eq!(as_read(&described), as_read(&log));
            prop_assert!(described.findings.decisions.iter().all(|decision| decision.is_set));
        } else {
            let asked = questions(&log);
            let is_fair = |key: &String| ["log.order", "log.stock", "log.Typ=", "log.direction", "log.State=open"].iter().any(|fair| key.starts_with(fair));
            prop_assert!(!asked.is_empty() && asked.iter().all(is_fair), "{asked:?} {}", text.chars().take(400).collect::<String>());
        }
    }
}
