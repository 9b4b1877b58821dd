use super::{Axis, Crane, Grid};

/// Travel times by number of slots along each axis. A time's *grade* is its place among all the distinct ones, so
/// that ties between the axes are exact whatever the rounding.
pub(super) struct Timetable {
    along: Vec<f64>,
    up: Vec<f64>,
    pub along_grade: Vec<u16>,
    pub up_grade: Vec<u16>,
    /// The time of each grade.
    graded: Vec<f64>,
    /// For each grade, the most columns and levels that the crane covers in that time.
    pub reach: Vec<(u16, u16)>,
}

impl Timetable {
    pub fn new(grid: Grid, crane: &Crane) -> Self {
        let times = |axis: Axis, slots| (0..slots).map(|gap| axis.time(f64::from(gap))).collect::<Vec<_>>();
        let along = times(crane.along, grid.columns);
        let up = times(crane.up, grid.levels);
        let mut along_grade = Vec::new();
        let mut up_grade = Vec::new();
        let mut graded = Vec::new();
        let mut reach = Vec::new();
        while along_grade.len() < along.len() || up_grade.len() < up.len() {
            let next = |times: &[f64], graded: &[u16]| times.get(graded.len()).copied().unwrap_or(f64::INFINITY);
            let horizontal = next(&along, &along_grade);
            let vertical = next(&up, &up_grade);
            let least = horizontal.min(vertical) * (1.0 + 1e-9);
            for (time, grades) in [(horizontal, &mut along_grade), (vertical, &mut up_grade)] {
                if time <= least {
                    grades.push(reach.len() as u16);
                }
            }
            graded.push(horizontal.min(vertical));
            reach.push((along_grade.len().saturating_sub(1) as u16, up_grade.len().saturating_sub(1) as u16));
        }
        Self { along, up, along_grade, up_grade, graded, reach }
    }

    /// No trip that takes `time` or longer has a lower grade.
    pub fn least_grade(&self, time: f64) -> u16 {
        self.graded.partition_point(|&graded| graded < time).min(self.graded.len() - 1) as u16
    }

    #[inline(always)]
    pub fn time(&self, columns: u16, levels: u16) -> f64 {
        let along = self.along[usize::from(columns)];
        let up = self.up[usize::from(levels)];
        if along > up { along } else { up }
    }

    #[inline(always)]
    pub fn grade(&self, columns: u16, levels: u16) -> u16 {
        self.along_grade[usize::from(columns)].max(self.up_grade[usize::from(levels)])
    }
}
