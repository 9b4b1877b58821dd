### Every sentence and label that a user reads, in Fluent's syntax.
### Rust asks for a message with text!(…) and TypeScript with say(…). Numbers arrive rounded, and Intl writes them.
### LOWERCASE() fits a label into a sentence.

## Settings
## setting-KEY is a field's label, setting-KEY-help its help, and setting-KEY-OPTION one of its options.

setting-capacity = Capacity
setting-capacity-help = Storage locations that one crane serves.
setting-utilization = Utilization
setting-utilization-help = The share of locations that hold a load.
setting-shape = Rack shape
setting-shape-help = The shorter of climbing and driving time, over the longer. 1 is square in time.
setting-block = Block size
setting-block-help = Waiting retrievals that the crane may serve in any order.
setting-open = Open locations in use
setting-open-help = Leave it empty for the best.
setting-view = View
setting-view-optimize = Optimize
setting-view-sensitivity = Sensitivity
setting-view-simulate = Simulate
setting-view-rack = Your rack
setting-view-explain = How it works
setting-unit = Time unit
setting-unit-area = Rack area = 1
setting-unit-length = Rack length T = 1
setting-unit-seconds = Seconds
setting-timeScale = Seconds along the rack
setting-timeScale-help = The longer of driving and climbing time.
setting-parts = Show the cycle’s two parts
setting-guess = Hide the answer until the student has guessed
setting-guessed = The student’s guess
setting-question = Question
setting-question-block = Does the block size matter? (Figure 3)
setting-question-capacity = Do larger racks gain more? (Figure 4)
setting-question-shape = Does the rack’s shape matter? (Figure 5)
setting-question-utilization = How full may the rack be? (Figure 6)
setting-question-more-open = No ESA: what do open locations buy? (Figure 1)
setting-question-larger-block = No ESA: what does a larger block buy? (Theorem 4)
setting-question-rules = What do the simple rules give up? (Figure 7a)
setting-question-wrong-open = What does a wrong mₑ cost? (Figure 7b)
setting-question-map = Is it worth it for me? (a map)
setting-question-check = Check the paper
setting-question-cases = The paper’s 840 cases
setting-policy = Pairing policy
setting-policy-nearest-neighbor = Nearest neighbor
setting-policy-random = Random
setting-policy-closest-open = Closest open
setting-policy-shortest-leg = Shortest leg
setting-policy-shortest-cycle = Shortest cycle
setting-queue = Block size follows the queue
setting-seed = Seed
setting-seed-help = The same seed gives the same run.
setting-cycles = Cycles to measure
setting-cycles-help = For each point of a long run.
setting-speed = Speed
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Flat out
setting-creation = How to create it
setting-creation-moves = by moving loads
setting-creation-storing = by storing inside only
setting-columns = Columns
setting-levels = Levels
setting-sides = Sides
setting-lengthUnit = Lengths in
setting-lengthUnit-m = m
setting-lengthUnit-ft = ft
setting-speedUnit = Speeds in
setting-speedUnit-m-s = m/s
setting-speedUnit-m-min = m/min
setting-speedUnit-ft-min = ft/min
setting-sizeOf = Size of
setting-sizeOf-slot = one slot
setting-sizeOf-rack = the rack
setting-sizeX = Length
setting-sizeY = Height
setting-speedX = Driving speed
setting-speedY = Lifting speed
setting-accelerationX = Driving acceleration
setting-accelerationY = Lifting acceleration
setting-brakingX = Driving deceleration
setting-brakingY = Lifting deceleration
setting-depotX = Depot, along
setting-depotY = Depot, up
setting-exitX = Exit, along
setting-exitY = Exit, up
setting-depth = Depth (1 or 2)
setting-rearTransfer = Rear pick-up or deposit
setting-today = Today’s practice
setting-today-nearest-neighbor = Nearest neighbor
setting-today-closest-open = Closest open
setting-today-random = Random
setting-method = Method
setting-method-mhi = MHI
setting-method-bozer-white = Bozer and White
setting-method-fem = FEM 9.851
setting-method-random = Random
setting-method-closest-open = Closest open
setting-method-nearest-neighbor = Nearest neighbor
setting-method-esa = With the ESA
setting-dualShare = Share of dual commands
setting-availability = Availability
setting-demand = Demand (loads an hour)
setting-source = Warehouse on show
setting-source-auto = By its numbers
setting-source-aisle = Your aisle
setting-source-numbers = These numbers
setting-abc = Store by ABC classes
setting-skew = Share of the moves that the fastest 20% of the loads make
setting-classes = Classes
setting-transfer = One pick-up or deposit
setting-transferUnit = Times in
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Ramps as
setting-rampAs-rate = a rate
setting-rampAs-distance = a distance
setting-rampAs-time = a time
setting-embed = Embed
setting-theme = Theme
setting-theme-auto = Follow the device
setting-theme-light = Light
setting-theme-dark = Dark
setting-lang = Language
setting-hide = Hidden panels and inputs
setting-lock = Locked inputs
unknown-option = { $field } is not an option here. Give an object with: { $keys }.
missing-options = { $field } are missing. Give an object with: { $keys }.
preset-paper = Paper’s example
preset-half-empty = Half empty
preset-nearly-full = Nearly full
preset-long-and-low = Long and low
preset-pallets = Pallet aisle
preset-high-bay = High-bay pallets
preset-mini-load = Mini-load
preset-double-deep = Double-deep
preset-textbook = Textbook, in feet

## Refused and doubtful input
## $field is the field's label on the page, and its key in a script's error. Scripts rely on this English: keep it.
## A reason follows a range, and brings its own punctuation.

slots-in-aisle = { $field } × levels × sides must be from { $min } to { $max }, not { $capacity }.
implausible-aisle = { $field } makes the rack { $length } s long and { $height } s high. Both must be plausible, and one at most { $ratio } times the other: check the sizes, the speeds and their units.
must-be = { $field } must be { $min }{ $reason }.
must-be-whole = { $field } must be a whole number from { $min } to { $max }{ $reason }.
must-be-number = { $field } must be a number from { $min } to { $max }{ $reason }.
reason-shape = : b is the shorter of the rack's two travel times (along and up) divided by the longer
reason-esa-fits = , so that the ESA fits the rack and is no higher than it is long
must-hold-loads = { $field } must be { $height }, to hold the loads and the open locations.
reason-open-locations = , the open locations in this rack
reason-load-and-open = , to leave at least one load and one open location
reason-loads-in-stock = , the loads in stock
must-be-one-of = { $field } must be one of: { $options }.
hint = { $field } of { $value } { $unit } { $advice }
hint-small-rack = is very small: is it the size of one slot?
hint-large-rack = is very large: is it in cm or mm?
hint-small-slot = is very small for a slot.
hint-large-slot = is very large: is it the whole rack, or in cm or mm?
hint-slow = is very slow for a crane.
hint-fast-a-second = is very fast: did you mean m/min?
hint-slow-a-minute = is very slow: did you mean m/s?
hint-fast = is very fast: check the unit.
hint-gentle = is very gentle.
hint-violent = is more than gravity.
hint-short = is very short: is it in minutes?
hint-long = is very long.
reason-simulated = {" "}to be simulated
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = For a percentage, write { $number }%.
number-read-as = Read as { $value }, not as { $rejected }.
slots-to-simulate = { $field } × levels × sides must be from 2 to { $most } to be simulated, not { $found }.
too-large-to-simulate = { $field } is too large to simulate this policy on a rack of this size. Make either smaller.
reason-run-length = {" "}for this rack, policy and block size
reason-watchable = {" "}to simulate this policy on this rack
reason-watched-lanes = {" "}to watch the cranes. Your rack has the figures for double-deep lanes
open-for-each-class = { $field } must be one number, or a list of { $count }: one for each class.
station-too-high = { $field } must be no higher than the rack, which is { $height } m high.
station-too-far = { $field } is more than ten times the rack's length ({ $length } m) away from it. Check its unit.
reason-lanes = {" "}in double-deep lanes, where a load may have to be dug out
lanes-use-block-1 = In double-deep lanes the crane fetches loads in the order of the requests, so the block size is taken as 1.
classes-in-lanes = { $field } cannot be used with double-deep lanes: a load that is moved aside has no rule for its zone.
lanes-need-room = { $field } of 2 needs two lanes and two open places, to move a load aside. Lower the utilization.
classes-form = { $field } must be 1 to { $most } classes, each with its share of the loads and of the demand, both above zero.
classes-table = { $field } must be 2 to { $most } rows, each with its percentage of the loads and of the moves, both above zero.
classes-sum = { $field } must add up to 100%, not to { $loads } of the loads and { $demand } of the demand.
classes-order = { $field } must be given with the fastest first. A load of class { $faster } moves more often than a load of class { $slower }, so swap the two classes.
classes-empty = { $field } leave class { $number } none of the { $loads } loads. Make it larger.
method-not-for-lanes = { $field } must be random, closest-open, nearest-neighbor or esa: the formulas are for single-deep racks.
method-only-for-corner = { $field } fem is only for a depot and exit in the rack's corner.

## Reading a bin list

ask-again = The earlier answer does not fit this list. Choose again.
choice-of-stock = Stock list: { $label }
in-the-stock-list = In the stock list
ask-digits = Which digits of “{ $code }” are the column, and which the level?
choice-column-digits = Digits of the column
answer-split = column { $column }, level { $level }
answer-split-with-aisle = aisle { $aisle }, column { $column }, level { $level }
choice-position = Place within a bay
choice-depth = Depth in a lane
part-depth = depth
choice-front = The bin at the aisle has depth
ask-front = Which depth is the front bin of a lane, the one next to the crane?
read-as-rear = rear
list-too-deep = The lanes have the depths { $values }. Only lanes of one or two bins can be planned.
list-lanes-need-bins = In double-deep lanes no bin can be assumed: a load might be put in front of an empty place. Bring the list of all bins too.
part-position = place within the bay
ask-position = The codes have two small numbers after the bay. Does one of them count pallets that stand side by side?
ask-side-column = “{ $name }” has two values. Is it the side of the aisle? If it is the depth in a lane, answer “none”, and choose it under “How the list was read”.
ask-meaning = “{ $name }” holds { $values }. What does that say about a bin?
ask-clashes = “{ $code }” and “{ $other }”, and many others, have the same position. Does a part of them count pallets side by side? If it is the side or the aisle, choose that under “How the list was read”.
list-clashes = “{ $code }” and “{ $other }”, and many others, have the same position. Choose what gives the aisle, the side and the place within a bay.
list-dates = A spreadsheet has turned codes into dates or rounded numbers, such as “{ $code }” in row { $row }. Export the list again and bring that file unopened, or import its codes as text.
row-date = a spreadsheet has turned the code into “{ $code }”
list-fixed-width = The columns are lined up with spaces (fixed-width text). Export the list as CSV or as a workbook, or split it with a spreadsheet's “Text to Columns”.
list-wide-bay = A bay has more than { $most } places. Check what gives the place within a bay.
row-error-cell = { $cell } is an error or a formula with no stored value
row-no-letters = { $name } “{ $value }” is not one or two letters like the others
row-other-letters = { $name } “{ $value }” has other letters than the rest, and is left out
row-two-positions = “{ $code }” stands in two positions, so both are left alone
choice-prefix = { $others }
ask-prefix = Some rows have { $name } { $others }, and others { $usuals }. Where are the former?
answer-before = before or below { $usuals }
answer-after = after or above { $usuals }
answer-other-side = on the other side of the aisle
choice-numbering = Columns are numbered
answer-one-by-one = one by one
answer-odd-and-even = odd on one side, even on the other
answer-hundreds-sides = with the side in the hundreds
answer-hundreds-racks = with a separate rack in each hundred
ask-hundreds = The columns run from { $least } to { $most }, and start again at each hundred. What do the hundreds mean?
choice-column-step = Columns count in steps of
choice-level-step = Levels count in steps of
choice-banks = Racks that share a crane
ask-banks = Which of the racks { $names } face the same crane?
answer-own-crane = none: each has its own
answer-banks = { $pairs }
choice-other-column = “{ $name }”
ask-other-column = “{ $name }” ({ $values }) differs from bin to bin, and we do not know what it means. Could it forbid a move?
answer-no-bearing = has no bearing on moves
answer-any-entry-blocks = blocks each bin that has an entry
answer-some-values-block = blocks bins with some of its values
answer-separates = loads must stay among bins with the same value
choice-rows = The rows are
answer-stock-now = stock that is in its bin now
ask-orders = This looks like a list of orders or movements: { $rows } rows name only { $bins } bins, and none is open. It does not say what is in the rack now. Export the bins or the stock instead.
ask-orders-by-name = This looks like a list of orders or movements: its rows have “{ $name }”. It does not say what is in the rack now. Export the bins or the stock instead.
stock-needs-codes = The stock is joined to the bins by their codes, and the list of bins has none. Choose its location code.
stock-no-match = No column of the stock list has codes of the list of bins, such as { $codes }. Check that both are of the same warehouse.
stock-ambiguous = Many codes stand twice in the list of bins, and the stock list does not say which is meant. Export both with the column that tells them apart, under the same name.
ask-stock-site = The stock list has more than one “{ $name }”. Which one do these bins belong to?
answer-all-sites = all of them
row-stock-unlisted = its bin “{ $code }” is not in the list of bins
row-stock-near = “{ $code }” is nearly a listed bin, or lacks its site, so that bin is left alone
row-stock-no-bin = “{ $code }” names no bin
ask-stock-rows =
    { $count ->
        [one] The bin of 1 row of stock was not found.
       *[other] The bins of { $count } rows of stock were not found.
    } If that stock is in this rack, a full bin would be taken for an open one. Mend the rows, unless it lies elsewhere.
answer-not-these-bins = not in any of these bins
read-as = Read as
read-as-left-out = left out
read-as-aisle = aisle { $name }
read-as-side = side { $name }
read-as-place = column { $column }, level { $level }
read-as-bin = { $place }: { $state }
ask-number = Enter a whole number from { $least } to { $most }.
unnamed-column = Column { $number }
repeated-column = { $label } (column { $number })
ask-occupancy = No column says which bins are occupied. Choose one, add a stock list, or confirm that only occupied bins are listed.
ask-blank-column = “{ $name }” is blank in every row, so the rack would be empty. Is that the right column?
answer-only-occupied = only occupied bins are listed
choice-occupancy = Occupancy
quoted-cell = { $name } “{ $value }”
row-unknown-block = { $cell } is not a known word for blocked or not
row-unknown-state = { $cell } is not a known word for occupied, open or blocked
row-no-quantity = { $cell } is not a quantity of zero or more
row-width = it has { $cells } cells where the header has { $width }
row-open-but = it reads as open, but has { $cell }
choice-blocked = Blocked
choice-also-blocked = Also blocked
answer-yes-full = status, or yes = full
answer-yes-empty = yes = empty
answer-quantity = a quantity
answer-item = an item
choice-meaning = It holds
answer-bad-row = a bad row
answer-occupied = occupied
answer-open = open
answer-blocked = blocked
answer-usable = usable
choice-blank-word = A blank { $name } is
choice-word = { $name } “{ $value }” is
ask-word = This value is not one we know. What does it mean?
answer-none = none
choice-location = Location code
choice-side = Side
choice-column = Column
choice-level = Level
choice-aisle = Aisle
choice-area = Separate racks by
ask-side = The codes have { $parts } parts. Is one of them the side of the aisle?
ask-column-or-level = Read in the usual order, the rack has more levels than columns. Which part is the column, the place along the aisle?
ask-column = What gives the column, the place along the aisle?
ask-level = What gives the level?
ask-aisle-column = Is “{ $name }” the aisle?
ask-aisle-part = The codes begin differently. Is their first part the aisle?
ask-area = Does “{ $name }” ({ $values }) tell racks apart that have different cranes?
choice-level-digits = Digits of the level
answer-code-part = code part { $part } ({ $values })
answer-code-parts = code parts { $first } to { $last }
list-too-large = The list is { $found } MB, and the limit is { $most } MB. Export fewer aisles or fewer columns.
list-long-line = A line of the list is longer than 100 KB. It needs a row for each bin.
list-empty = The list is empty. It needs a row for each bin.
list-wide-row = Row { $row } has more than { $most } cells. Export only the bins' columns.
list-many-rows = The list has more than { $most } rows. Export fewer aisles.
workbook-unreadable = The file is not an .xlsx, .xls or .ods workbook, or it is damaged. Save it again as .xlsx or CSV.
workbook-locked = The workbook has a password, or it is damaged. Save it again as .xlsx or CSV, with no password.
workbook-has-password = The workbook has a password. Save a copy with no password, and bring that copy.
workbook-too-long = The list has more rows than a workbook can hold. Save it as CSV.
workbook-much-text = The sheet holds more than { $most } MB of text. Export fewer aisles or fewer columns.
workbook-too-large = The workbook unpacks to more than { $most } MB. Save the bin list alone, or as CSV.
choice-first-column = Columns count from
choice-first-level = Levels count from
answer-first-column = the first column
answer-last-column = the last column
choice-depot = The depot is at
choice-columns = Columns in the rack
choice-levels = Levels in the rack
ask-first = The lowest number in the list is { $least }. Does the rack begin there?
ask-unlisted = Hardly a listed bin is open, and the rack has { $places } places. Are the missing ones open bins?
answer-not-bins = not bins
answer-open-bins = open bins
choice-unlisted = Unlisted places are
list-no-bins = The list has a header but no bins.
list-no-position = Each bin needs a column and a level, from two columns or from a code such as A-03-12.
list-no-good-row = No row gives a bin's position. Check what gives the column and the level.
list-mostly-bad = Most rows give no bin's position. Fill in any cells that are left blank to mean “as above”, or check what gives the aisle, the column and the level.
ask-repeats = Many rows repeat a position. If they are different bins, choose what gives the aisle or the side.
answer-same-bin = the same bin
choice-repeats = Rows with one position are
ask-bad-rows = A bad row's bin would be taken for an open one. Mend the rows, unless they are no bins.
answer-not-this-rack = not bins of this rack
choice-bad-rows = The bad rows are
note-sparse = Most places in the rack have no bin in the list. Check that no stray column or level stretches it.
note-repeated-bins =
    { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    } repeated an earlier row's bin. Such a bin is blocked or occupied if any of its rows says so.
note-unlisted = Open bins are assumed only in columns and levels that a row names, and no higher than the rack around them. Enter the columns and levels to assume the whole rack, or bring the list of all bins to assume none.
note-title =
    The header is row { $row }; the title above it ({ $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }) was skipped.
note-repeated-header =
    { $repeats ->
        [one] { $repeats } repeat
       *[other] { $repeats } repeats
    } of the header skipped.
row-same-position = “{ $code }” has the same position as “{ $other }”, so both are left alone
list-many-places = The columns and levels span more than { $one } places in one aisle, or { $all } in all. Check what gives them, or split the list.
row-open-quote =
    a quote (") is left open, which hides the next { $lost ->
        [one] { $lost } row
       *[other] { $lost } rows
    }
list-many-aisles = The list has more than { $most } aisles. Check what gives the aisle, or split the list.
row-third-side = side “{ $third }” is a third one, after “{ $first }” and “{ $second }”
row-treated-as-blocked = { $cause }, so the bin is treated as blocked
row-too-long = the { $name } is longer than { $most } characters
part-code = code
row-other-parts = the code “{ $code }” does not have { $parts } parts like the others
row-missing = the { $name } is missing
row-no-number = { $name } “{ $value }” is not a whole number from 0 up
part-column = column
part-level = level
part-aisle = aisle
part-side = side
list-past-columns = Row { $row } is past the limit of { $most } columns. Correct it, or check what gives the columns.
list-past-levels = Row { $row } is past the limit of { $most } levels. Correct it, or check what gives the levels.
not-text = This file is not text in UTF-8, UTF-16 or a code page. Save the list as CSV or .xlsx.
unknown-mapping = mapping.{ $key } is not a choice for this list: { $keys }.
not-bytes = { $name } must be the file's contents, as a Uint8Array or an ArrayBuffer.
not-answers = This is not a file that “Save the answers” made.
opening = Opening the file…
reading = Reading the bins…
reading-log = Reading the log…
planning = Planning the moves…
choice-encoding = Encoding
choice-sheet = Sheet
choice-stock-sheet = Sheet with the stock
ask-stock-sheet = This workbook may have the bins on one sheet and the stock on another. Which is the stock?
ask-one-of = Choose one of these.
note-sheet = The sheet “{ $name }” was read, and not: { $others }.
note-hidden-rows = Rows that are hidden or filtered out in the workbook are read too. To leave rows out, delete them.
ask-encoding = The file is not Unicode, and its codes have special letters. Which code page is it in?
no-workbook-reader = { $cause } A list in CSV needs no further file.
unpacking = Unpacking the workbook…
workbook-damaged = The workbook is damaged. Save it again as .xlsx or CSV.

## The move list

column-move = Move
column-from = From
column-to = To
column-seconds = Seconds
plan-no-loads = This aisle is empty: it holds no loads, so there is nothing to move.
plan-no-free-loads = No load in this aisle may move. Its bins are open, or blocked or in doubt ({ $blocked } of them).
plan-no-free-bins = No bin in this aisle can take a load. They are full, or blocked or in doubt ({ $blocked } of them).
plan-unsafe = The plan for this aisle is withheld: its move from “{ $from }” to “{ $to }” failed the safety check. Check those bins’ rows.
plan-assumed =
    { $count ->
        [one] 1 move goes to a bin
       *[other] { $count } moves go to bins
    } that no row names: check that each is there and open.
column-target = Target
target-assumed = assumed: check it
key-assumed = Assumed open
plan-full = This aisle is full, so it has nothing to gain from an ESA.
plan-impossible = This aisle cannot be planned: { $fault }
the-speed = the speed
minutes = { $time } min
hours = { $time } h
cycles =
    { $count ->
        [one] { $count } cycle
       *[other] { $count } cycles
    }
plan-answer =
    Creating the ESA takes { $moves ->
        [one] { $moves } move
       *[other] { $moves } moves
    } and { $time }, and pays back in { $payback }.
plan-already = Every load is inside the ESA already. Store only inside it from now on.
plan-not-simulated = Creating the ESA takes { $moves } moves and { $time }. This aisle cannot be simulated, so its saving is not known.
plan-not-advised = We advise against making these moves.
method-simulated = simulated
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Open locations to keep inside
open-for-this-list = Use this number with these moves. It comes from this list’s rack and stock, with a block size of 1. The other questions use the form’s.
fact-moves = Moves
with-transfers = { $time } with transfers
fact-saving-a-cycle = Saving a cycle
against-scattered = against scattered loads; { $method }
of-random-work = { $time } of work, random demand
fact-payback = Pays back in
of-work = { $time } of work
fact-mostly-formed = With no moves, 90% formed after
fact-fully-formed = With no moves, fully formed after
stock-and-blocked = { $stock } · { $blocked } blocked
as-read = As read
as-read-size =
    { $columns ->
        [one] { $columns } column
       *[other] { $columns } columns
    } × { $levels ->
        [one] { $levels } level
       *[other] { $levels } levels
    } × { $sides ->
        [one] { $sides } side
       *[other] { $sides } sides
    }, seen with the depot’s end on the left.
open-and-unused = { $open } open inside · { $unused } unused
after-the-moves = After the moves
key-to-move = Load to move
key-blocked = Blocked
the-aisle = The aisle
named-aisle = Aisle { $name }
list-cancelled = Cancelled. Bring the list again to start over.
save-problems = Save them all
save-moves = Save the move list
save-ranking = Save the ranked bins
save-workbook = Save as a workbook (.xlsx)
print-moves = Print the move sheet
separator = CSV separator
separator-comma = comma
separator-semicolon = semicolon
separator-tab = tab
all-aisles = The files hold all aisles. For Excel take the workbook: in a CSV it would turn a code such as 20-3 into a date.
move-sheet-title = Moves in aisle { $aisle }, from { $name }
move-sheet-note = Make the moves in this order, and only while the rack is as the list says.
column-done = Done
save-answers = Save the answers for the next export
answers-loaded = The answers in { $name } will be used for the list.
choose-stock = Choose a separate stock list
choose-answers = Choose saved answers
drop-stock = Leave out the stock list
stock-waits = { $name } will be joined to the list of bins. Bring that next.
first-rows = The first rows
stock-row-problem = Stock list, row { $row }: { $cause }.
list-help = The list gives the rack and its loads. The slot size, the crane, the depot and the exit come from the form. With an ABC column, or a movement log in the section above, the moves also build zones.
list-heading = From a bin list to a move list
part-bins = The bin list
list-waits = { $name } will be read when the aisle’s form is valid.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } aisle
       *[other] { $aisles } aisles
    }.
list-asks = { $name }: answer the question below to get a plan.
first-moves = The first moves
how-read = How the list was read, and the depot’s end
problem-count =
    { $count ->
        [one] 1 row has a problem.
       *[other] { $count } rows have a problem.
    }
first-problems = These are the first { $count }.
row-problem = Row { $row }: { $cause }.
list-file = Bin list file
pasted-text = Pasted text
choose-file = Choose a file
try-sample = Try the sample
the-sample = The sample
or-drop = or drop a CSV, TSV or workbook here. It never leaves your browser.
or-paste = Or paste the list

## Shared by the pictures

axis-logarithmic = { $label }, log scale
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = The rack is too large to show every slot, so an even sample is drawn.
rack-two-sides = Each place is drawn as two squares, one for each side of the aisle.
depot = depot
exit = exit
slide-footer = { $parameters } Model: Yu and de Koster.
more-travel = { $share } more travel
less-travel = { $share } less travel
same-travel = the same travel
next-to-nothing = next to nothing
percentage-points = { $points } percentage points
time-unit-with-length = seconds, T = { $length }
parameters = Capacity { $capacity }, utilization { $utilization }, shape { $shape }, block size { $block }. Time unit: { $unit }.
time-unit-area = rack area = 1
time-unit-length = T = 1
time-unit-seconds = seconds
label-with-unit = { $label } ({ $unit })
key-your-dots = Dots: your warehouse

## The Optimize view

curve-near-best = within 1%: { $span }
curve-square = ESA square up to { $last }
curve-partly-square = Up to { $last } the ESA takes as long to cross as to climb; after that it spans the rack’s shorter side.
curve-always-square = In this rack the ESA always takes as long to cross as to climb.
curve-never-square = In this rack the ESA always spans the shorter side.
curve-chosen = { $open }: +{ $cost }
best-open = best: { $open }
key-near-best = Within 1% of the best
curve-esc = The way out and back gets longer
curve-etb = The empty leg gets shorter
curve-title = Cycle time against open locations in use
curve-reading = A cycle is within 1% of the best at mₑ = { $span }.
column-open = Open in use, mₑ
column-esc = Out and back, ESC
column-etb = Empty leg, ETB
column-edc = Cycle time, EDC
curve-whole-rack = whole rack: { $time }
axis-open = Open locations in use, mₑ
key-with-an-esa = With an ESA
optimize-chosen = Keeping { $open } of the { $all }: { $change }. Against the best, that costs { $cost }.
optimize-tiny-gain = Keep the whole rack in use: an ESA would save less than 0.01%.
guess-ask =
    { $all ->
        [one] The rack has only 1 open location, so there is little to guess.
       *[other] How many of the { $all } open locations should stay in use? Drag along the chart to guess.
    }
guess-made = Your guess: keep { $open } of the { $all } open locations in use.
guess-right = Your guess, { $open }, is the best: { $change }.
guess-off = Your guess, { $open }, costs { $cost } against the best, { $best }. That one saves { $saving } in all.
guess-mark = your guess: { $open }
guess-hidden = The curve appears when you ask for the answer.
guess-reveal = Show the answer
optimize-no-gain =
    Keep the whole rack in use: with only { $all ->
        [one] { $all } open location
       *[other] { $all } open locations
    }, an ESA gains nothing.
optimize-best = Keep { $open } of the { $all } open locations in use: { $change }.
esa-length = ESA length
esa-height = ESA height
cycle-time = Cycle time
out-and-back = Out and back
between-slots = Empty leg
without-esa = Without ESA
saving = Saving
racks-heading = { $rack }: { $time } a cycle
racks-grouped = A square stands for about { $slots } slots.
racks-stretched = The shorter side is stretched.
racks-travel-alone = Times are travel alone, at constant speed.
introduction = A crane stores one load and fetches another on each trip. Trips get shorter when all loads, and just a few open (empty) locations, stay in an effective storage area (ESA) near the depot.

## The Your rack view

seconds = { $time } s
aisle-answer = With the ESA { $crane } moves { $with } loads an hour instead of { $without }: its cycle is { $share } shorter.
aisle-answer-with-pairing = With nearest-neighbor pairing in the ESA, { $crane } moves { $with } loads an hour instead of { $without }: its cycle is { $share } shorter than with { LOWERCASE($practice) }.
this-crane = this crane
this-ideal-crane = this ideal crane
note-ideal = This crane is ideal: it has no ramps and handles a load in no time. A real one may gain less than half as much. Choose a preset, or enter yours.
note-no-ramps = This crane has no ramps, so a real one gains less.
note-no-handling = This crane handles a load in no time, so a real one gains less.
method-interval = simulated, 95% interval
method-model = model
fact-esa = The ESA
fact-open-inside = Open locations in it
open-without-classes = Use this number if you store without ABC classes ({ $method }). Classes and a bin list each get their own number.
open-with-classes = { $counts }. Use these numbers only if you store by classes, because each zone needs its own open locations.
some-of-all = { $open } of { $all }
fact-travel-simulated = Travel saved, simulated
fact-travel-modelled = Travel saved, by the model
against-nearest-neighbor = against nearest neighbor on the whole rack
fact-cycle-with = Cycle with the ESA
fact-cycle-without = Cycle without
gain-too-small = The gain is too small to bother: { $with } loads an hour instead of { $without }, with a cycle { $share } shorter.
gain-none = An ESA is not worth it here: it shows no gain.
gain-loss = The ESA loses here: { $with } loads an hour instead of { $without }, with a cycle { $share } longer.
method-search = searched by simulation
without-transfers = without the transfers
boundary-none = the whole rack
boundary-part =
    { $count ->
        [one] level
       *[other] levels
    } { $levels }, columns { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } slots, { $depth } deep. Along / up: slot { $slot } m, speed { $speed } m/s, ramps { $ramps } m/s², depot { $depot } m, exit { $exit } m. Transfer { $transfer } s, utilization { $utilization }, block size { $block }. Real aisles are our extension of the paper.
aisle-title = The aisle with its effective storage area
aisle-reading = To scale. The crane crosses it in { $along } s and climbs it in { $up } s.
move-depot = Drag the depot to move it, or use the arrow keys.
rack-lanes = A square is a lane of two places.
column-cycle = Cycle (s)
column-travel = Travel (s)
column-hourly = Loads an hour
column-relocations = Relocations a cycle
axis-cycle-seconds = Dual command with transfers (s)
aisle-curve-paper = The curve is the paper’s model, and so differs a little from the simulated cycles.
aisle-curve-extended = The curve is our extension of the paper’s model to this depot. That its rectangle is the best shape is not proved.
aisle-curve-simulated = Our simulation, with 95% intervals.
aisle-curve-loses = With { $open } open or fewer the ESA loses, by { $share } or more.
aisle-curve-lanes-lose = With { $open } open or fewer the ESA loses, by { $share } or more: packed lanes make the crane move more loads aside.
practices-heading = Against what I do today?
practices-title = A cycle under each practice
practices-reading = Our simulation, slot by slot. The ESA’s bar has nearest-neighbor pairing.
practices-too-large = This rack is too large to simulate. So these are from the model, and closest open is left out.
column-practice = Practice
key-today = Today
key-proposed = With the ESA
part-practices = Today’s practice
sizing-heading = How many cranes?
sizing-title = Loads an hour and cranes, by each method
sizing-reading = The sentence at the top counts dual commands only, and no downtime.
sizing-not-simulated = This method needs the simulation, which is not finished, or for which the rack is too large.
sizing-not-for-lanes = This method is for single-deep racks.
sizing-only-for-corner = This method is for a depot and an exit in the rack’s corner.
column-single = Single
column-dual = Dual
column-cranes = Cranes
working-heading = The working
working-mhi = At full speed the rack is { $along } { $unit } long and { $up } { $unit } high. A single command goes half of the longer time and back, and a dual command three quarters. Ramps and the depot’s place are left out.
working-bozer-white = With T = { $length } { $unit } and b = { $shape }, each way takes T(1 + b²/3)/2, and the leg between two slots T(1/3 + b²/6 − b³/30). Ramps are left out.
working-bozer-white-depot = The terms are the mean times out, between two random places, and back, on a continuous rack. Ramps are left out.
working-fem = The test cycle visits (L/5, 2H/3) and (2L/3, H/5), with ramps. A single command is the mean of the round trips to the two.
working-random = The terms are the mean times out, between two different slots, and back, over all real slots and with ramps.
working-simulated = The first term is simulated. A single command goes to a slot that the policy uses, each as often as it holds a load.
working-single = Single command = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Dual command = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly = Loads an hour = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Cranes = { $demand } / { $hourly } = { $ratio }, rounded up to { $cranes }
more-aisle = Depot, exit, braking and depth
fact-route = Saved by a shorter route
time-and-share = { $time } ({ $share })
against-nearest-first = against the nearest load first
stock =
    { $loads ->
        [one] { $loads } load
       *[other] { $loads } loads
    } · { $open } open
stock-and-unused = { $stock } · { $unused } unused
whole-rack = Whole rack
with-esa = With the ESA
column-rack = Rack
column-loads = Loads
open-in-use = Open in use
column-unused = Unused
column-open-density = Open density
column-model-cycle = Cycle time (model)
racks-title = The rack without and with an effective storage area
key-load = Load
key-open = Open, in use
key-unused = Open, unused
key-esa = Effective storage area (ESA)
optional = optional
length-of =
    { $sizeOf ->
        [rack] Rack length
       *[slot] Slot length
    }
height-of =
    { $sizeOf ->
        [rack] Rack height
       *[slot] Slot height
    }
gain-cancelled = The simulation was cancelled. Change an input to run it again.
to-bin-list = Plan the moves from a bin list
carry = Use this aisle in the other views
simulating-crane = Simulating the crane…
part-carry = Carry to the other views
classes-heading = And with ABC classes?
classes-help = The paper leaves this open, so all that follows is ours. Each class has a zone, the fastest nearest the depot, and the crane pairs by nearest neighbor within it.
classes-answer = On top of ABC classes, the ESA saves a further { $travel } of travel and { $share } of the cycle: { $with } loads an hour instead of { $without }.
classes-estimate = On top of ABC classes, the ESA saves about { $travel } of travel by a rough model. The simulation will say more.
classes-are-ours = Demand classes are our extension, not the paper’s.
abc-alone = ABC
abc-with-esa = ABC with the ESA
abc-on-whole-rack = the same classes on the whole rack
key-class = Class { $class }
key-zone = { $class }: { $stock }
column-class = Class
column-demand = Share of the moves
column-zone-boundary = With the zones before it, it fills
zones-title = The aisle with its zones and its effective storage area
percent-of-loads = % of the loads
percent-of-moves = % of the moves
class-cell = Class { $class }, { $share }
suggest-classes = Suggest the boundaries
watch-classes = Watch them in Simulate
simulating-classes = Simulating the classes…
simulating-sweep = Simulating other skews and utilizations…
so-full = { $share } full
axis-skew = Moves made by the fastest 20% of the loads
axis-further-saving = Travel that the ESA saves on top of ABC
sweep-aisle = { $columns } × { $levels } × { $sides } slots, block size { $block }.
class-sweep-title = What the ESA adds to ABC classes
class-sweep-reading = Our simulation of your aisle with classes of 20%, 30% and 50% of the loads, each point within ± { $margin } percentage points. Its open locations come from a model, so the best may save a little more.
zones-answer =
    Building the zones takes { $moves ->
        [one] { $moves } move
       *[other] { $moves } moves
    } and { $time }, and shortens the way out and back by { $share }. Nine tenths of that are reached at move { $first }.
zones-already = Every load is in its zone already. Store each class only in its own from now on.
zones-no-gain = The loads lie so well that building the zones would not shorten the way out and back.
zones-demand = if class { $class }, with { $loads } of the loads, makes { $demand } of the moves
zones-early-payback = { $payback }, if you stop after move { $first }
zones-enough = nine tenths at move { $first }
zones-curve-title = The saving against the moves made
zones-curve-reading = The moves that gain most come first, so you can stop after any of them. The empty leg is not counted. The last moves may cost a little: they only clear the faster zones for new loads.
fact-saving-out-and-back = Saving a cycle, out and back
axis-saving-out-and-back = Saving a cycle, out and back (s)
axis-moves-made = Moves made
column-saving-so-far = Saving so far (s)
choice-class = The load’s class, A to E
choice-item = The log’s items are in
note-no-class = The log gives no load of this list a class, so the plan builds no zones.
note-classes-in-lanes = Double-deep lanes have no rule for zones, so the plan leaves the classes out.
note-class-missing = Loads with no known class count as the slowest. There are { $count }.
log-heading = From a movement log
log-help = A row for each load that went in or out, with its time and its item. It gives the classes and the share of dual commands, and with a bin list below, the moves that build the zones.
choose-log = Choose a log
try-sample-log = Try a sample log
drop-log = Leave out the log
use-log = Use its classes and its share of dual commands
how-log-read = How the log was read
log-asks = { $name }: answer the question below.
log-answer = In this log, the fastest 20% of the loads make { $skew } of the moves.
log-no-classes = That is too even for classes.
log-counts = in: { $storages } · out: { $retrievals } · items: { $items }
log-dual = a storage, then a retrieval within { $minutes } min
log-needs-columns = A log needs a column with the time, one with the item or load, and one that says in or out.
log-no-retrievals = No row of the log could be read as a retrieval. Check its rows, and what gives the time, the item and the direction.
log-curve-title = The demand curve of the log
log-curve-reading = A dot marks where each class ends.
fact-rows-used = Rows used
share-of-moves = { $demand } of the moves
share-of-loads = { $loads } of the loads
axis-fastest-loads = Share of the loads, fastest first
equal-demand = equal demand
choice-log-time = Time
choice-log-clock = Time of day, if apart
choice-log-order = Dates have
choice-log-unit = Times count
choice-log-direction = In or out
choice-log-item = Item or load
choice-log-crane = Crane or aisle
ask-log-time = Which column gives the time of a move?
ask-log-clock = Which column gives the time of day of a move?
ask-log-order = Does the day or the month come first in the dates?
ask-log-unit = The times are plain numbers. What do they count?
ask-log-direction = Which column says whether a load went in or out?
ask-log-item = Which column names the item or the load?
answer-day-first = the day first
answer-month-first = the month first
answer-milliseconds = milliseconds
answer-seconds = seconds
answer-minutes = minutes
answer-hours = hours
answer-days = days
answer-in = in
answer-out = out
answer-neither = neither
row-log-direction = { $cell } says neither in nor out
row-log-time = { $cell } is not a time such as 2026-03-01 08:15
row-log-item = { $cell } names no item
note-log-neither =
    { $rows ->
        [one] 1 row is
       *[other] { $rows } rows are
    } neither in nor out, and left out.
note-log-stock = A log does not show loads that never moved. Each item is taken to have the least stock that its moves need.
note-log-short = With fewer than five retrievals an item, chance alone makes the demand look skewed. A longer log is safer.
note-log-coarse = The times are too coarse to tell single from dual commands.
note-log-one-crane = No column names the crane, so the share of dual commands holds only if the log is one crane’s.

## The Sensitivity view

cases-mean = mean: { $mean }
axis-fanned = Utilization, fanned out by shape
cases-title = The saving in the paper’s { $count } cases
cases-reading =
    The mean saving is { $mean }. Yours, { $yours }, is above { $below ->
        [0] none
       *[other] { $below }
    } of the cases.
key-case = One case of Section 5.1. Each cluster is one utilization, with flat racks on its left and square ones on its right.
key-your-warehouse = Your warehouse
claim-under = under { $limit }
claim-agrees = agrees
claim-disputed = not borne out
column-where = Where
column-what = What
column-paper = Paper
column-ours = Computed here
column-verdict = Verdict
check-title = The paper’s numbers beside ours
check-reading = The model bears out { $holding } of these { $all } published numbers, and not the other { $failing }. All use the paper’s own inputs, with rack area 1.
claim-section = Section { $number }
claim-observation = Observation { $number }
claim-base-open = Base example: best mₑ
claim-base-length = Base example: ESA length
claim-base-height = Base example: ESA height
claim-base-cycle = Base example: cycle with the ESA
claim-base-whole-rack = Base example: cycle on the whole rack
claim-base-saving = Base example: saving
claim-mean = Mean saving over all { $count } cases
claim-open-at-block = Best mₑ at block size { $block }
claim-fall = Fall in cycle time from block size 1 to 100
claim-saving-at-capacity = Saving at capacity { $capacity }
claim-density = Density of mₑ at capacity { $capacity }
claim-saving-at-utilization = Saving at utilization { $utilization }
claim-rule-1 = Rule 1’s gap at block size 50
claim-rule-2 = Rule 2’s gap at block size 50
claim-worst = Largest cost of mₑ from 39 to 52, blocks up to 30
claim-typical = Best mₑ for 1,400 slots at 95% (shape 0.75, block size 1)
pin-you = you: { $saving }
axis-map = Rack shape; the contours show the saving
map-limit = At your shape it is 5% or more up to { $percent }% full.
map-no-limit = At your shape and block size, no utilization gives 5%.
map-title = The saving over utilization and rack shape
map-reading = Your saving is { $saving }.
key-under = Under { $most }
key-or-more = { $least } or more
column-rule-1 = Rule 1
column-rule-2 = Rule 2
column-fixed = mₑ fixed for n = 30
key-fixed = mₑ fixed at { $open }, its best for n = { $block }
key-rule-2 = Rule 2: any block, mₑ fixed at { $open }
key-rule-1 = Rule 1: one retrieval at a time
rules-title = What the two rules for practice give up
rules-reading = At your block size, serving one retrieval at a time costs { $rule1 }; keeping mₑ at { $open }, its best for n = 1, costs { $rule2 }.
rules-at-block-1 = At your block size of 1 both rules are the optimum itself. The chart shows what they would cost with larger blocks.
at-your-block = At your block size
at-block-1 = At block size 1
wrong-open-cost = Keeping { $open } costs { $cost }.
wrong-open-title = What a wrong number of open locations costs
wrong-open-reading = The best mₑ is { $best }.
axis-excess = Extra cycle time over the best
key-best-esa = With the best ESA
axis-best-open = Best open locations in use, mₑ*
axis-density = Their density in the ESA
goes-from-to = goes from { $first } to { $last }
starts-and-ends-at = starts and ends at { $first }
stays-at = stays at { $first }
sweep-title = The best ESA against { LOWERCASE($name) }
sweep-reading = As { LOWERCASE($name) } { $span }, the saving { $saving }, and the best mₑ { $open }.
sweep-one-point = The other inputs allow no other { LOWERCASE($name) }, so there is nothing to compare.
column-best-open = Best mₑ
column-density = Density
axis-open-locations = Open locations in the rack, m
more-open-reading = Going from 1 open location to your { $here } shortens a cycle by { $gain }.
more-open-enough = The first { $enough } give nine tenths of that or more.
more-open-only-one = Your rack has 1 open location, so there is nothing to choose.
more-open-title = Without an ESA: cycle time against open locations
larger-block-reading = A block of { $block } instead of 1 shortens a cycle by { $gain }. Here one more open location is worth { $retrievals } more retrievals.
larger-block-only-one = Your rack holds 1 load, so a block cannot be larger.
larger-block-title = Without an ESA: cycle time against block size
column-open-locations = Open locations, m
column-one-more-open = One more open saves
column-one-more-retrieval = One more retrieval saves
key-one-more-open = One more open location
key-one-more-retrieval = One more retrieval in the block
axis-one-more = Time that one more saves
click-a-point = Click a point to move the inputs there.

## The Simulate view

column-simulated = Simulated
column-half-width = ± (95%)
column-model = Model
column-difference = Difference
curve-test-reading = The largest gap between simulation and model is { $gap } ± { $margin }, at mₑ = { $open }.
key-simulated = Simulated, with 95% interval
curve-test-title = Simulated points on the model’s curve
run-length =
    { $cycles ->
        [one] { $cycles } cycle
       *[other] { $cycles } cycles
    } a point, seed { $seed }.
caveat-acceleration = The model leaves out ramps, and has the depot in the corner.
caveat-policy = The model is for nearest neighbor at constant speed.
caveat-classes = Classes are our extension: the paper’s model has none.
simulate-classes = Both store by ABC classes, which the paper leaves open.
model-expects = model { $value }
model-expects-padded = model for { $slots } slots: { $value }
simulate-start = Two racks, the same demand.
simulate-expected = The model expects the ESA to need { $change }.
simulate-expected-otherwise = For the paper’s crane and policy, the model expects { $change }.
simulate-too-early = After { $cycles } it is too early to tell.
simulate-clear = After { $cycles }, the ESA has taken { $change }, give or take { $margin }.
simulate-tie = After { $cycles } the two racks tie: they differ by less than { $most }.
padded-rack = Your { $capacity } slots fill no rectangle, so { $slots } are simulated. The model’s figures here are for those, and differ from Optimize’s.
event-nothing-to-move = Every load is inside the ESA already.
key-storage = Where it stores
key-retrieval = What it fetches
key-crane = Crane, hollow when empty
cycles-done = Cycles
loads-outside = Loads outside
event-creating = Creating the ESA
moves =
    { $count ->
        [one] { $count } move
       *[other] { $count } moves
    }
event-restoring = Restoring the ESA
event-arrivals = A wave of arrivals
storages =
    { $count ->
        [one] { $count } storage
       *[other] { $count } storages
    }
event-departures = A wave of departures
retrievals =
    { $count ->
        [one] { $count } retrieval
       *[other] { $count } retrievals
    }
event-formed = The ESA has formed, at no cost in moves.
event-forming =
    Storing inside only, at no cost: { $outside ->
        [one] { $outside } outer load
       *[other] { $outside } outer loads
    } yet to leave.
event-under-way = { $name }: { $done } of { $trips }.
event-wave-over = { $name }: { $trips }, travel time { $with } with the ESA and { $without } without.
event-repaying = { $name }: { $trips }, travel time { $with }, { $share } repaid so far.
event-repaid = { $name }: { $trips }, travel time { $with }, now repaid.
stock-and-block = { $stock } · block of { $block }
key-wanted = To be retrieved
key-outside = Load outside
key-leg-out = 1. Out to store
key-leg-between = 2. Empty leg
key-leg-back = 3. Back with a load
key-saving-interval = 95% interval of the saving
axis-saving-so-far = The ESA’s saving so far
cranes-reading = { $columns } columns × { $levels } levels, { $slots } slots.
cranes-title = Two cranes working through the same demand
column-policy = Policy
axis-policies = Policies, by their mean with the ESA
ranking-reading = With the ESA, { $with }. Without it, { $without }.
ranking-no-esa = Every open location is in use, so there is no ESA to compare. On the whole rack, { $without }.
ranking-winner = { LOWERCASE($policy) } is fastest
ranking-tie = { LOWERCASE($others) } and { LOWERCASE($last) } tie for fastest
ranking-all-tie = all policies tie
ranking-best = The best with the ESA takes { $change } than the best without.
ranking-best-tie = The best with the ESA and the best without tie.
ranking-title = Pairing policies, without and with the ESA
key-upper = Whole rack (upper)
key-lower = With the ESA (lower); bars are 95% intervals
axis-cycles-since = Cycles since the change
means-model = model: { $value }
key-model = The model
axis-mean-cycle = Mean cycle time
axis-loads-outside = Loads outside the ESA
policy-and-seed = { $policy }, seed { $seed }.
means-title = The saving and the mean cycle times, as the run goes on
skip-ahead = Skip to the answer
test-curve = Test the model’s curve
rank-policies = Rank the policies
run-cancelled = The run was cancelled.
long-runs = Long runs
policies-help = A policy picks the open location and the next retrieval. Nearest neighbor takes the pair with the shortest empty leg, and random takes any. Closest open stores nearest the depot. Shortest leg and shortest cycle shorten the way to the retrieval, or the whole trip. Those three pack the rack by themselves, so against them the ESA gains less.
simulating = Simulating…
play = Play
one-cycle = One cycle
restart = Restart
create-now = Create the ESA from scratch
restore = Restore in idle time
pause = Pause
part-events = Changes to the rack

## index.html

page-description = How many open locations should an automated warehouse keep in use? Yu and de Koster's effective storage area, computed in your browser.
page-loading = Loading ESA Explorer…
no-script-cause = This page computes in your browser, and scripts are blocked here.
no-script-where = A course site's file preview, such as that of Canvas, blocks them.
no-script-student = If this is a course file, download it and open it in your browser. It works offline.
no-script-teacher = If you are the teacher, embed the hosted site in a course page with the snippet from its Share button.
no-script-other = Otherwise, allow JavaScript for this page.
no-script-summary = What it shows: a warehouse crane's trips get shorter when all loads, and just a few open locations, stay in an effective storage area near the depot. In Yu and de Koster's example, a rack of 1,500 locations that is 75% full needs 11.5% less travel when only 43 of its 375 open locations are used.

## Shared by the page

broken = ESA Explorer failed to show this result. Your input is kept: change it to try again.
loading = Loading…
outdated = Out of date: check the input
no-result = No result: check the input
choose-chart = Chart to show
slider = { $label } slider
reset = Reset
presets = Presets
close = Close
copy-this = Copy this text, and paste it where you need it.
part-answer = The answer
part-numbers = The numbers
show-table = Table
chart-keys = Arrow keys read the points, and Enter moves the inputs to one.
part-tools = Tables and saving
part-racks = The racks
part-chart = The chart
tools-for = Table and files: { $title }
as-table = { $title }, as a table
save-picture = Right-click or long-press the picture to copy or save it.
not-arrived = If { $name } did not arrive:
copy-instead = Copy it instead
dismiss = Dismiss
cancel = Cancel
back-to-best = Back to the best
carried-aisle = Showing your aisle of { $columns } × { $levels } × { $sides } slots.
carried-faulty = This view is set to show your aisle, which has a fault.
carried-beyond-model = The paper’s model leaves out its ramps, depot, exit and lanes; only Simulate has the first three.
edit-aisle = Change the aisle
leave-aisle = Use other numbers
link-unknown-key = In the link or the attributes, “{ $key }” is not a setting, and was left out.
link-unknown-value = In the link or the attributes, { $key } cannot be “{ $value }”, and was left out. Use one of: { $options }.
too-old = This browser is too old for ESA Explorer, which needs Safari 16.4, Chrome or Edge 105, Firefox 121, or later.
wasm-blocked = ESA Explorer needs WebAssembly, which is blocked here. Allow it in the browser, or add wasm-unsafe-eval to the host’s Content Security Policy.
files-blocked = ESA Explorer could not load its other files: a sandboxed frame or a copy on disk may not reach them. Use esa-explorer.html in place of this page, which has everything in one file.
file-missing = ESA Explorer could not load one of its files. Check the connection and reload.

## The How it works view

explain-answer = Why keeping { $open } of { $all } open in use gives { $change }, in six steps.
explain-trip = On each trip the crane takes a load from the depot to an open location, crosses empty to a load that is wanted, and brings that one back. This is a dual command. Left alone, loads and open locations spread over the whole rack. The idea is to keep all loads, and just a few open locations, in an effective storage area (ESA) near the depot, and to leave the rest of the rack unused.
explain-trip-title = One trip and its three legs
explain-equation = Equation { $number }
explain-area-heading = Count what the ESA must hold
explain-area = The rack has { $capacity } locations: { $loads } full and { $all } open, which means empty. The ESA holds every load and mₑ = { $open } of the open locations, so it covers { $share } of the rack. It is xₑ long and yₑ high. All lengths are travel times, and the rack is b = { $shape } times as high as it is long.
explain-area-title = All loads, and a few open locations
explain-sides-heading = Make it as square as the rack allows
explain-sides = The crane drives and lifts at once, so a trip takes as long as the slower of the two. The places that it reaches within a given time therefore form a square, when both sides are measured in time. The nearest locations fill such a square (Theorem 1).
explain-square = Here the square fits in the rack.
explain-full-height = Here the square would be higher than the rack, so the ESA takes the full height and is longer instead.
explain-unit-area = The paper writes its equations for a rack of length 1, and its results for a rack of area 1. That one is T = { $scale } long, so we add the factor T.
explain-unit-seconds = The paper writes its equations for a rack of length 1. Yours is T = { $scale } s long, so we add the factor T.
explain-sides-title = Lines of equal travel time
key-equal-time = Equally long from the depot
explain-esc-heading = The way out and back
explain-esc = The first and the last leg join the depot to places that are spread evenly over the ESA. Their mean together is ESC, the expected time of a single command. A smaller ESA makes it shorter: this is the gain.
explain-esc-title = Legs 1 and 3
explain-etb-heading = The empty leg
explain-etb =
    { $block ->
        [one] The crane stores in the open location nearest to the load that is wanted.
       *[other] Of the n = { $block } loads that are wanted, the crane first takes the one nearest to an open location, and stores there.
    } ḡₖ(z) says how likely it is that the nearest of k choices lies z away, so the integral is the mean distance. Its mean over a block is ETB, the expected travel between the two. Fewer open locations make it longer: this is the price.
explain-etb-title = Leg 2, for each wanted load
explain-edc-heading = Add the two
explain-edc = Their sum is EDC, the expected time of a dual command. Each further open location in use lengthens the way out and back, and shortens the empty leg by ever less. Here the sum is least at mₑ = { $best }.
explain-saving-heading = Compare with the whole rack
explain-saving = The same steps with mₑ = { $all } give the cycle of nearest-neighbor (NN) pairing with no ESA: { $time }. Against that, the ESA needs { $change }, in any unit of time.
explain-saves = saving: { $saving }
part-steps = The steps
assume-one-crane = One crane, one depot at the lower corner, and one load at a time.
assume-dual = Every trip is a dual command, and every load is equally likely to be wanted.
assume-speeds = The crane drives and lifts at once, at constant speeds. Picking up and setting down are not counted.
assume-pairing = Within a block, the nearest pair of open location and retrieval is served first.
assume-surface = The rack is a continuous surface. The Simulate view tests that against real slots.
about-assumptions = What the model assumes
about-source = Source
about-authors = Yugang Yu and René de Koster,
about-privacy = Everything is computed in your browser, and nothing is sent anywhere.

## The site: its header and Share

views = Views
language-name = English
language-offer = Show this page in English
translations-note = The translations were made by a language model, and no native speaker has checked them.
share = Share
open-full-page = Open in ESA Explorer
cite-paper = Model: Yu and de Koster, { $report }, { $year }
licences = Licences
preview = Preview of the embed
link = Link
copy-link = Copy the link
snippet = Iframe snippet
copy-snippet = Copy the iframe snippet
use-one-file = Use the one-file page, for a frame that cannot load the site’s other files (Jupyter)
local-file = This page is a file on your computer, so its links work only here. To share it, send or upload the file.
download-one-file = Download ESA Explorer as one file
works-offline = that works offline.
panels-to-show = Panels to show
inputs = Inputs
input-free = Free
input-locked = Locked
input-hidden = Hidden
copied = Copied.
clipboard-blocked = The clipboard is blocked here. The text is selected: copy it yourself.
