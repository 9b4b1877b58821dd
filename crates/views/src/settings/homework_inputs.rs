use super::{Checked, Fault, Form, all::*};
use crate::homework::{Assignment, PhraseHash, Task};
use esa_explorer::internal::input::Choice;
use esa_text::text;

impl Form {
    pub fn assignment(&self) -> Checked<Assignment> {
        let is_named = |task: &Task| self.text(TASK.key()).split(',').any(|name| name.trim() == task.name());
        let mut tasks: Vec<Task> = Task::ALL.iter().copied().filter(is_named).collect();
        if tasks.is_empty() {
            tasks.push(self.get(&TASK)?);
        }
        let course = self.text(COURSE.key()).to_owned();
        if self.is_blank(&GRADED.field) {
            return Ok(Assignment { tasks, course, graded: None });
        }
        // A hash that was cut off would give other numbers, and nobody would notice before the marking.
        let hash = PhraseHash::parse(self.text(GRADED.key()));
        let hash = hash.ok_or_else(|| Fault::new(GRADED.key(), text!("graded-link-damaged")))?;
        if course.chars().count() > Assignment::LONGEST_COURSE {
            return Err(Fault::new(COURSE.key(), text!("course-too-long", most = Assignment::LONGEST_COURSE)).into());
        }
        Ok(Assignment { tasks, course, graded: Some(hash) })
    }
}
