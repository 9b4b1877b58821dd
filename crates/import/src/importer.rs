//! The stages from files to a plan. Each stage's result is kept under the inputs that it depends on, so a request
//! repeats only the work that it changes.

use crate::{ImportError, PlanInputs, Purpose, cache::Cache, replaying::Replaying};
use esa_explorer::{
    StoragePolicy,
    internal::aisle::{Study, StudyPlan, StudyReport},
};
use esa_lists::{
    description::{Answers, Audience, FileAnswers},
    errors::FileRole,
    file::{ListFile, NeededSheet, SheetText, WorkbookReader},
    findings::Findings,
    moves::MovePlan,
    reading::{ListAnswers, LogBins, MovementLog, Reading},
    traffic::LoggedDemand,
};
use esa_text::{Text, text};
use serde::{Deserialize, Serialize};

/// The page gives each of the user's files a number, which stands for its contents.
type FileId = u32;

/// What to read. Without `bins`, only the log is read.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(rename_all = "camelCase")]
pub struct ImportRequest {
    pub bins: Option<FileId>,
    pub stock: Option<FileId>,
    pub log: Option<FileId>,
    pub answers: Answers,
    pub audience: Audience,
    /// For the page. A script's replay decides for itself.
    #[serde(default)]
    pub log_bins: Option<LogBins>,
    /// The aisle whose gain is wanted. A name that the list does not have means its first.
    pub aisle: Option<String>,
}

/// What an import has just done, or what it needs before it can go on.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum ImportStep {
    /// The label names the work that comes next.
    Working {
        label: Text,
        share: f64,
    },
    NeedsFile {
        role: FileRole,
    },
    /// A workbook's sheet, or a text in a code page. Without a name, it is the open sheet or the likeliest code page.
    NeedsSheet {
        role: FileRole,
        name: Option<String>,
    },
    Done,
}

#[derive(Clone, PartialEq)]
pub(crate) struct LogKey {
    file: FileId,
    has_bin_list: bool,
    bins: LogBins,
    /// Whether the replay goes on without bins that it cannot use.
    pub can_do_without_bins: bool,
    answers: FileAnswers,
}

#[derive(Clone, PartialEq)]
pub(crate) struct ReadingKey {
    bins: FileId,
    stock: Option<FileId>,
    answers: ListAnswers,
    log: Option<LogKey>,
}

type PlansKey = (ReadingKey, PlanInputs);
type GainKey = (PlansKey, usize);

#[derive(Default)]
pub struct Importer {
    pub(crate) request: ImportRequest,
    inputs: Option<PlanInputs>,
    pub(crate) replaying: Replaying,
    /// By their `FileRole`.
    files: [Cache<FileId, ListFile>; 3],
    log: Cache<LogKey, MovementLog>,
    reading: Cache<ReadingKey, Reading>,
    /// For the first aisles, or all of them.
    plans: Cache<PlansKey, Vec<MovePlan>>,
    /// The list's findings, if its plans have raised a question.
    review: Cache<PlansKey, Option<Findings>>,
    /// For the aisle with that index, unless it has no ESA, has zones or kinds of bin, or cannot be simulated.
    gain: Cache<GainKey, Option<(StudyPlan, StudyReport)>>,
    /// The study that is to give `gain`.
    study: Cache<GainKey, (StudyPlan, Study)>,
}

impl Importer {
    /// `advance` then works on this request. Without a `purpose`, the files are only read.
    pub fn begin(&mut self, request: ImportRequest, purpose: Option<Purpose>) {
        self.request = request;
        (self.inputs, self.replaying.inputs) = match purpose {
            Some(Purpose::Plan(inputs)) => (Some(inputs), None),
            Some(Purpose::Replay(inputs)) => (None, Some(inputs)),
            None => (None, None),
        };
    }

    /// Does the next piece of work. Only reading a file, or one replay of it, takes longer than some milliseconds.
    pub fn advance(&mut self) -> Result<ImportStep, ImportError> {
        let is_missing = |&role: &FileRole| self.file_id(role).is_some() && self.file(role).is_none();
        if let Some(role) = [FileRole::Bins, FileRole::Stock, FileRole::Log].into_iter().find(is_missing) {
            return Ok(ImportStep::NeedsFile { role });
        }
        match self.read_next_file() {
            Ok(Some(step)) => Ok(step),
            Ok(None) => self.work_on_what_was_read(),
            Err(NeededSheet { file, name }) => Ok(ImportStep::NeedsSheet { role: file, name }),
        }
    }

    pub fn add_file(&mut self, role: FileRole, bytes: &[u8]) -> Result<(), ImportError> {
        if let Some(id) = self.file_id(role) {
            self.files[role as usize]
                .set(id, ListFile::new(role, bytes).map_err(|refusal| ImportError::File(role, refusal))?);
        }
        Ok(())
    }

    pub fn add_sheet(&mut self, role: FileRole, wanted: Option<String>, sheet: SheetText) {
        if let Some(file) = self.file_id(role).and_then(|id| self.files[role as usize].get_mut(&id)) {
            file.add_sheet(wanted, sheet);
        }
    }

    /// Carries out the request at once, as the page's script does in steps.
    pub fn run(&mut self, bytes_of: impl Fn(FileRole) -> Vec<u8>) -> Result<(), ImportError> {
        loop {
            match self.advance()? {
                ImportStep::Working { .. } => {}
                ImportStep::NeedsFile { role } => self.add_file(role, &bytes_of(role))?,
                ImportStep::NeedsSheet { role, name } => {
                    let sheet = WorkbookReader::new(bytes_of(role), name.clone()).finish();
                    let sheet = sheet.map_err(|refusal| ImportError::File(role, refusal))?;
                    self.add_sheet(role, name, sheet);
                }
                ImportStep::Done => return Ok(()),
            }
        }
    }

    /// `None` if all are read.
    fn read_next_file(&mut self) -> Result<Option<ImportStep>, NeededSheet> {
        if let (Some(key), Some(file), None) = (self.log_key(), self.file(FileRole::Log), self.log()) {
            let log = MovementLog::of_file(file, key.has_bin_list, key.bins, &key.answers)?;
            self.log.set(key, log);
            return Ok(Some(ImportStep::Working { label: text!("reading"), share: 0.5 }));
        }
        if let (Some(key), Some(file), None) = (self.reading_key(), self.file(FileRole::Bins), self.reading()) {
            let reading = Reading::of_files(file, self.file(FileRole::Stock), self.log(), &key.answers)?;
            self.reading.set(key, reading);
            return Ok(Some(ImportStep::Working { label: text!("planning"), share: 0.0 }));
        }
        Ok(None)
    }

    fn work_on_what_was_read(&mut self) -> Result<ImportStep, ImportError> {
        if let Some(share) = self.plan_next_aisle() {
            return Ok(ImportStep::Working { label: text!("planning"), share });
        }
        if let Some((key, reading)) = self.plans_key().zip(self.reading())
            && self.review.get(&key).is_none()
        {
            self.review.set(key, reading.review(self.unreviewed_plans()));
        }
        if let Some(share) = self.simulate_gain()? {
            return Ok(ImportStep::Working { label: text!("simulating-crane"), share });
        }
        if let Some((log_key, reading_key)) =
            self.log_key().map(|key| (key, self.reading_key().filter(|_| self.replaying.uses_bin_list())))
            && let Some(log) = self.log.get(&log_key)
        {
            let reading = reading_key.as_ref().and_then(|key| self.reading.get(key));
            if let Some((label, share)) = self.replaying.advance((log_key, reading_key), log, reading) {
                return Ok(ImportStep::Working { label, share });
            }
        }
        Ok(ImportStep::Done)
    }

    /// Gives the share of the aisles that are planned, or `None` if there was none left to plan.
    fn plan_next_aisle(&mut self) -> Option<f64> {
        let key = self.plans_key()?;
        let reading = self.reading().filter(|reading| reading.findings.is_settled() || reading.awaits_its_plans())?;
        let aisles = reading.aisles.len();
        let bins = reading.aisles.get(self.unreviewed_plans().len())?;
        let (_, inputs) = &key;
        let plan = MovePlan::new(bins, inputs.equipment, self.demand().map_or(&inputs.demand, |log| &log.curve));
        match self.plans.get_mut(&key) {
            Some(plans) => plans.push(plan),
            None => self.plans.set(key, vec![plan]),
        }
        Some(self.unreviewed_plans().len() as f64 / aisles as f64)
    }

    /// Gives the progress, or `None` if there was nothing left to simulate.
    fn simulate_gain(&mut self) -> Result<Option<f64>, ImportError> {
        let Some(key) = self.gain_key().filter(|_| self.request.aisle.is_some()) else { return Ok(None) };
        if self.gain.get(&key).is_some() {
            return Ok(None);
        }
        if let Some((plan, study)) = self.study.get_mut(&key) {
            let progress = study.advance().map_err(ImportError::Study)?;
            if progress == 1.0 {
                self.gain.set(key, Some((plan.clone(), study.report())));
            }
            return Ok(Some(progress));
        }
        let Some(moves) = self.plans().get(self.aisle_index()) else { return Ok(None) };
        let aisle = moves.aisle.as_ref().ok().filter(|_| moves.zoning.is_none() && moves.by_kind.is_none());
        let plan = aisle.and_then(|aisle| StudyPlan::of_listed_aisle(aisle, moves.open));
        match plan.and_then(|plan| Some((plan.clone(), Study::start(plan).ok()?))) {
            Some(started) => self.study.set(key, started),
            None => self.gain.set(key, None),
        }
        Ok(Some(0.0))
    }

    /// The log's, once no question about it is open.
    pub fn demand(&self) -> Option<&LoggedDemand> {
        self.reading().and_then(|reading| reading.demand.as_ref()).or(self.log()?.demand.as_ref())
    }

    pub fn log(&self) -> Option<&MovementLog> {
        self.log.get(&self.log_key()?)
    }

    pub fn reading(&self) -> Option<&Reading> {
        self.reading.get(&self.reading_key()?)
    }

    /// With the questions that its plans have raised.
    pub fn list_findings(&self) -> Option<&Findings> {
        let reviewed = self.plans_key().and_then(|key| self.review.get(&key)?.as_ref());
        reviewed.or(self.reading().map(|reading| &reading.findings))
    }

    /// One for each aisle once the request is done, or none while the list has a question.
    pub fn plans(&self) -> &[MovePlan] {
        if self.list_findings().is_some_and(Findings::is_settled) { self.unreviewed_plans() } else { &[] }
    }

    fn unreviewed_plans(&self) -> &[MovePlan] {
        self.plans_key().and_then(|key| self.plans.get(&key)).map_or(&[], Vec::as_slice)
    }

    /// The finished study of the aisle on show.
    pub fn gain(&self) -> Option<&(StudyPlan, StudyReport)> {
        self.gain.get(&self.gain_key()?)?.as_ref()
    }

    pub fn plan_inputs(&self) -> Option<&PlanInputs> {
        self.inputs.as_ref()
    }

    pub fn aisle_index(&self) -> usize {
        let mut names = self.reading().into_iter().flat_map(|reading| &reading.aisles).map(|bins| &bins.name);
        names.position(|name| Some(name) == self.request.aisle.as_ref()).unwrap_or(0)
    }

    fn file_id(&self, role: FileRole) -> Option<FileId> {
        match role {
            FileRole::Bins => self.request.bins,
            FileRole::Stock => self.request.stock,
            FileRole::Log => self.request.log,
            FileRole::Students => None,
        }
    }

    fn file(&self, role: FileRole) -> Option<&ListFile> {
        self.files[role as usize].get(&self.file_id(role)?)
    }

    fn log_key(&self) -> Option<LogKey> {
        let ImportRequest { bins, log, answers, audience, log_bins, .. } = &self.request;
        let policy = self.replaying.policy_of_script();
        let can_do_without_bins = policy.is_some_and(|policy| policy != StoragePolicy::AsLogged);
        Some(LogKey {
            file: (*log)?,
            // A replay has its own rule for the stock, so its script is not asked about that.
            has_bin_list: bins.is_some() || policy.is_some(),
            bins: match policy {
                None => log_bins.unwrap_or_default(),
                Some(_) if bins.is_some() => LogBins::Codes,
                Some(_) if can_do_without_bins => LogBins::PositionsIfPlain,
                Some(_) => LogBins::Positions,
            },
            can_do_without_bins,
            answers: answers.about(FileRole::Log, *audience),
        })
    }

    fn reading_key(&self) -> Option<ReadingKey> {
        let ImportRequest { bins, stock, answers, audience, .. } = &self.request;
        Some(ReadingKey {
            bins: (*bins)?,
            stock: *stock,
            answers: ListAnswers::among(answers, *audience),
            log: self.log_key(),
        })
    }

    fn plans_key(&self) -> Option<PlansKey> {
        self.reading_key().zip(self.inputs.clone())
    }

    fn gain_key(&self) -> Option<GainKey> {
        Some((self.plans_key()?, self.aisle_index()))
    }
}
