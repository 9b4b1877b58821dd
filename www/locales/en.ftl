### Every sentence and label that a user reads, in Fluent's syntax.
### Rust asks for a message with text!(…) and TypeScript with say(…). Numbers arrive rounded, and Intl writes them.
### LOWERCASE() fits a label into a sentence.

## Settings
## setting-KEY is a field's label, setting-KEY-help its help, and setting-KEY-OPTION one of its options.

setting-capacity = Capacity
setting-capacity-plain = Locations
setting-capacity-help = The number of storage locations that one crane serves.
setting-utilization = Utilization
setting-utilization-plain = Share that is full
setting-utilization-help = The share of the locations that hold a load.
setting-shape = Shape
setting-shape-plain = Height ÷ length
setting-shape-help = At 1, the crane reaches the top as soon as it reaches the far end. Lower values mean a longer, flatter rack.
setting-block = Block size
setting-block-plain = Waiting requests
setting-block-help = This many loads wait to be fetched, and the crane may fetch them in any order. They are called a block.
setting-open = Open locations in use
setting-open-help = Leave this field empty to use the best number.
setting-view = View
setting-view-optimize = Optimize
setting-view-sensitivity = Sensitivity
setting-view-simulate = Simulate
setting-view-rack = Your rack
setting-view-explain = How it works
setting-view-exercise = Exercise
setting-view-lesson = Article
setting-figure = Figure
setting-figure-all = The whole article
setting-figure-chebyshev = Chebyshev travel
setting-figure-commands = Single and dual commands
setting-figure-mean-trip = The mean trip
setting-figure-square-in-time = Square in time
setting-figure-pairing = Nearest-neighbor pairing
setting-figure-open-locations = More open locations help less and less
setting-figure-esa = The effective storage area (ESA)
setting-figure-classes = Class-based storage
setting-figure-dwell-point = The dwell point
setting-figureState = State of the figures
setting-slide = What the slide shows
setting-slide-off = No slide
setting-slide-picture = Picture only
setting-slide-control = Picture and one control
setting-slide-all = Everything
setting-unit = Time unit
setting-unit-help = In the paper’s unit, the time along the rack multiplied by the time up the rack is 1.
setting-unit-area = The paper’s unit
setting-unit-length = Rack length = 1
setting-unit-seconds = Seconds
setting-timeScale = Seconds along the rack
setting-timeScale-help = The crane needs this time to reach the far end, or the top if that takes longer.
setting-parts = Chart the two parts of a trip
setting-wholeRack = Show the rack without an ESA
setting-more = Show the details
setting-guess = Hide the answer until the student has guessed
setting-guessed = The student’s guess
setting-question = Question
setting-question-block = Does the block size matter? (Figure 3)
setting-question-capacity = Do larger racks gain more? (Figure 4)
setting-question-shape = Does the rack’s shape matter? (Figure 5)
setting-question-utilization = How full may the rack be? (Figure 6)
setting-question-more-open = With no ESA, how much do open locations help? (Figure 1)
setting-question-larger-block = With no ESA, how much does a larger block help? (Theorem 4)
setting-question-rules = How much do the simple rules lose? (Figure 7a)
setting-question-wrong-open = What does a wrong number of open locations cost? (Figure 7b)
setting-question-map = For which racks is an ESA worth it?
setting-question-check = Are the paper’s numbers right?
setting-question-cases = How does my rack compare with the paper’s 840 cases?
setting-policy = How the crane chooses
setting-policy-nearest-neighbor = Nearest neighbor
setting-policy-random = Random
setting-policy-closest-open = Closest open
setting-policy-shortest-leg = Shortest leg
setting-policy-shortest-cycle = Shortest cycle
setting-leftPolicy = How the first crane chooses
setting-leftPolicy-same = In the same way
setting-leftPolicy-nearest-neighbor = { setting-policy-nearest-neighbor }
setting-leftPolicy-random = { setting-policy-random } (first come)
setting-leftPolicy-closest-open = { setting-policy-closest-open } (first come)
setting-leftPolicy-shortest-leg = { setting-policy-shortest-leg }
setting-leftPolicy-shortest-cycle = { setting-policy-shortest-cycle }
setting-queue = Let the block size follow the queue of requests
setting-seed = Seed for the random numbers
setting-seed-help = The same seed gives the same run.
setting-cycles = Trips to measure
setting-cycles-help = A long run measures this many trips for each of its points.
setting-speed = Speed
setting-speed-1 = 1×
setting-speed-4 = 4×
setting-speed-16 = 16×
setting-speed-200 = 200×
setting-speed-max = Fastest
setting-creation = How to create it
setting-creation-moves = by moving loads
setting-creation-storing = by storing inside only
setting-topic = Question about your rack
setting-topic-auto = The one that the link asks about
setting-topic-gain = What does my aisle gain?
setting-topic-cranes = How many cranes?
setting-topic-classes = ABC classes
setting-topic-moves = Moves from my bin list
setting-topic-replay = Replay my log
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
setting-depotX = Depot: distance along
setting-depotY = Depot: height
setting-exitX = Exit: distance along
setting-exitY = Exit: height
setting-depth = Loads behind each other (1 or 2)
setting-rearTransfer = Pick-up or deposit at the rear
setting-today = How does the crane choose a location today?
setting-today-help = “Nearest neighbor” stores near the load that is fetched next. “Closest open” stores near the depot.
setting-today-nearest-neighbor = Nearest neighbor
setting-today-closest-open = Closest open
setting-today-random = Random
setting-singleStorage = On the other trips, where does a load go today?
setting-singleStorage-none = I do not know
setting-singleStorage-random = To any open location
setting-singleStorage-closest-open = To the closest open one
setting-positioning = Positioning, each leg
setting-rule = How do you store today?
setting-rule-as-logged = Choose a rule…
setting-rule-nearest-neighbor = Nearest neighbor
setting-rule-random = Random
setting-rule-closest-open = Closest open
setting-rule-singles-closest = Neighbor or closest
setting-rule-esa = ESA
setting-rule-turnover = By turnover
setting-rule-duration-of-stay = By length of stay
setting-aisles = Cranes (aisles)
setting-dwell = After a storage
setting-dwell-depot = it returns
setting-dwell-stay = it stays
setting-waitLimit = Longest wait for 95% of the retrievals (min)
setting-fromList = Start from the aisles and stock of my bin list
setting-moment = Share of the log’s time that has passed
setting-method = Method
setting-method-mhi = MHI’s rule
setting-method-bozer-white = Bozer and White
setting-method-fem = FEM 9.851
setting-method-random = Random
setting-method-closest-open = Closest open
setting-method-nearest-neighbor = Nearest neighbor
setting-method-esa = With the ESA
setting-dualShare = Share of dual commands
setting-dualShare-plain = What share of the trips both store and fetch?
setting-availability = Share of time in service
setting-demand = Demand (loads an hour)
setting-known = What do you know?
setting-known-aisle = The aisle’s size
setting-known-stock = The stock and the hall
setting-loads = Most loads in stock
setting-maxHeight = Height limit
setting-maxLength = Length limit
setting-maxBusy = Busy share limit
setting-loadDepth = Load depth
setting-aisleWidth = Aisle width
setting-source = Warehouse on show
setting-source-auto = By its numbers
setting-source-aisle = Your aisle
setting-source-numbers = These numbers
setting-abc = Store by ABC classes
setting-skew = Share of moves from the busiest 20% of loads
setting-classes = Classes
setting-transfer = One pick-up or deposit
setting-transferUnit = Times in
setting-transferUnit-s = s
setting-transferUnit-min = min
setting-rampAs = Acceleration as
setting-rampAs-rate = a rate
setting-rampAs-distance = a distance
setting-rampAs-time = a time
setting-embed = Embed
setting-task = Task
setting-task-area = The size of the ESA, by hand
setting-task-best-open = The best number of open locations
setting-task-cranes = Cycle times and cranes, by hand
setting-task-break-even = When does the ESA stop paying?
setting-task-pairing = Pairing three trips, by hand
setting-task-two-classes = Two storage classes, by hand
setting-graded = Hash of the phrase
setting-course = Course name
setting-heading = Your title (optional)
setting-prompt = Your question (optional)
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
## $field is the field's label on the page, and its key in a script's error. It begins the sentence.
## A reason follows a range, and brings its own punctuation.

slots-in-aisle = { $field } × levels × sides must be from { $min } to { $max }, not { $capacity }.
implausible-aisle = { $field } makes the rack { $length } s long and { $height } s high. Both must be plausible, and one at most { $ratio } times the other: check the sizes, the speeds and their units.
must-be = { $field } must be { $min }{ $reason }.
must-be-whole = { $field } must be a whole number from { $min } to { $max }{ $reason }.
must-be-number = { $field } must be a number from { $min } to { $max }{ $reason }.
reason-shape = : b is the shorter of the rack's two travel times (along and up) divided by the longer
reason-open-locations = , the open locations in this rack
reason-load-and-open = , to leave at least one load and one open location
reason-loads-in-stock = , the loads in stock
must-be-one-of = { $field } must be one of: { $options }.
does-not-fit = { $field } does not fit the other inputs.
hint = { $field } of { $value } { $unit } { $advice }
hint-small = is very small.
hint-large = is very large. If it is in cm or mm, type that after the number.
hint-slow = is very slow for a crane.
hint-fast = is very fast for a crane.
hint-gentle = is very low for a crane.
hint-violent = is more than gravity: check the unit.
hint-short = is very short.
hint-cure = Did you mean { $option }?
value-read-as = This was read as { $reading }.
units-of-field = This field takes the units { $units }.
hall-too-low = { $field } must be at least { $needed } { $unit }, to hold one level of slots and to reach the depot and the exit. Raise it, or check the slot's height.
hall-too-short = { $field } must be at least { $needed } { $unit }, to hold one column of slots. Raise it, or check the slot's length.
too-many-aisles = { $field } would need more than { $most } aisles. Lower it, or check the hall's size and the crane's data.
design-too-small-to-simulate = { $field } leaves no load or no open location in an aisle of { $locations } locations, so the method cannot simulate it. Change it, raise the stock, or choose a method that has a formula.
hint-long = is very long: check the unit.
reason-simulated = {" "}to be simulated
unit-acceleration = { $length }/s²
unit-seconds = s
write-as-percentage = For a percentage, write { $number }%.
number-read-as = This was read as { $value }, not as { $rejected }.
slots-to-simulate = { $field } × levels × sides must be from 2 to { $most } to be simulated, not { $found }.
too-large-to-simulate = { $field } is too large to simulate this policy on a rack of this size. Make either smaller.
reason-run-length = {" "}for this rack, policy and block size
reason-watchable = {" "}to simulate this policy on this rack
reason-watched-lanes = {" "}to watch the cranes. Your rack has the figures for double-deep lanes
open-for-each-class = { $field } must be one number, or a list of { $count }: one for each class.
station-too-high = { $field } must be no higher than the rack, which is { $height } m high.
station-too-far = { $field } is more than ten times the rack's length ({ $length } m) away from it. Check its unit.
reason-lanes = {" "}in double-deep lanes, where a load may have to be dug out
reason-no-rule-for-lanes = : these rules are for single-deep racks
reason-block-of-all-loads = {" "}while one block takes all the loads
lanes-use-block-1 = In double-deep lanes the crane fetches loads in the order of the requests, so the block size is taken as 1.
classes-in-lanes = { $field } cannot be used with double-deep lanes: a load that is moved aside has no rule for its zone.
lanes-need-room = { $field } of 2 needs two lanes and two open places, to move a load aside. Lower the utilization.
classes-form = { $field } must be 1 to { $most } classes, each with its share of the loads and of the demand, both above zero.
classes-table = { $field } must be 2 to { $most } rows, each with its percentage of the loads and of the moves, both above zero.
classes-sum = { $field } must add up to 100%, not to { $loads } of the loads and { $demand } of the demand.
classes-order = { $field } must be given with the fastest first. A load of class { $faster } moves more often than a load of class { $slower }, so swap the two classes.
classes-empty = { $field } leave class { $number } none of the { $loads } loads. Make it larger.
method-not-for-lanes = { $field } must be random, closest-open, nearest-neighbor or esa: the formulas are for single-deep racks.
no-fem-points = { $field } fem has no test points for this depot and exit. They must share a place on the rack's floor or end, or one must be in a corner and the other above it or in the other corner.
must-be-text = { $field } must be a text that is not blank, or a whole number.
log-overfills = { $field } overfills the rack. On day { $day } it has { $loads } loads in aisle { $aisle }, which has room for { $slots }. Give more cranes or a larger rack, and check that each row is one load.
log-without-times = { $field } must have a time in every row, and not the same time in all.
no-logged-bins = { $field } can be as-logged only in a replay of a log that names each row's bin.

## Reading a bin list

ask-again = The earlier answer, “{ $answer }”, does not fit this file. Choose again.
ask-role = The columns’ names and values do not settle this. Which column gives it?
column-with-values = { $name }: { $values }
column-values = { $values } ({ $count } different)
column-many-values = { $values } (over { $most } different)
ask-lost-column = By your earlier answer, the column “{ $name }” restricted the moves. This file has no such column. If it has another name now, give it its role in the table.
answer-column-gone = I have checked the roles
note-unused-answers = Nothing in this file fits these earlier answers, so they are not used: { $keys }.
choice-code =
    { $rows ->
        [one] Codes like { $code } (1 row)
       *[other] Codes like { $code } ({ $rows } rows)
    }
choice-code-assumed = { $label }. We assume the usual order of their parts, so check it.
ask-code = Say what each part of this code is, and cut a part that holds two things. A bin needs a column (along the aisle) and a level. If the table’s columns give those, set their roles there.
answer-part-unused = not used
answer-cut = cut into { $first } | { $second }
answer-join = join into { $whole }
answer-codes-not-bins = These are not bins
code-part-of = Part { $number } of { $code }
note-not-bins =
    { $rows ->
        [one] 1 row is left out, because its code names no bin.
       *[other] { $rows } rows are left out, because their codes name no bins.
    }
note-totals =
    { $rows ->
        [one] 1 row of totals is left out.
       *[other] { $rows } rows of totals are left out.
    }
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
ask-side-column = “{ $name }” has two values. Is it the side of the aisle? If it is the depth in a lane, give it that role in the table.
ask-meaning = “{ $name }” holds { $values }. What does that say about a bin?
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
ask-prefix = Some rows have { $name } { $others }, and others { $usuals }. Where are the former? If a code’s letter names the aisle, cut it off in the code below the first rows.
choice-letters = The rows of { $aisles } are
ask-letters = One aisle writes the { $name } as a letter, and another as a number. Is { $aisles } a part of the rack?
answer-bins-too = bins too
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
ask-sides-in-columns = The codes name no side of the aisle. How are the columns numbered?
answer-own-crane = none: each has its own
answer-banks = { $pairs }
choice-other-column = “{ $name }”
ask-other-column = “{ $name }” ({ $values }) differs from bin to bin, and we do not know what it means. Could it forbid a move?
quoted = “{ $value }”
no-entry = no entry
ask-about-a-move = The plan would move the load in { $from } to { $to }. Under “{ $name }”, the first bin has { $at_source } and the second has { $at_target }. Could that forbid the move?
answer-no-bearing = has no bearing on moves
answer-any-entry-blocks = blocks each bin that has an entry
answer-some-values-block = blocks bins with some of its values
answer-unusual-entries-block = blocks each bin whose entry is not the usual one
answer-kinds = keep each load among bins of its own kind
answer-separates = tells racks apart that have different cranes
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
read-as = Read as: { $reading }
read-as-left-out = left out
read-as-aisle = aisle { $name }
read-as-side = side { $name }
read-as-place = column { $column }, level { $level }
read-as-bin = { $place }: { $state }
ask-number = Enter a whole number from { $least } to { $most }.
unnamed-column = Column { $number }
repeated-column = { $label } (column { $number })
ask-occupancy = No column says which bins are occupied. Choose one, or add a stock list. If every listed bin holds a load, say that only occupied bins are listed.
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
choice-other-words = Any other unknown { $name } is
ask-other-words = “{ $name }” has many values that we do not know, such as “{ $example }”. Were those tasks done?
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
answer-no-area = nothing: they share a crane
choice-level-digits = Digits of the level
answer-code-part = code part { $part } ({ $values })
answer-code-parts = code parts { $first } to { $last }
file-too-large = The file is { $found } MB, and the limit is { $most } MB.
cure-fewer-aisles = Export fewer aisles or fewer columns.
cure-shorter-period = Export a shorter period or fewer columns.
cure-row-a-bin = It needs a row for each bin.
cure-row-a-move = It needs a row for each load that went in or out.
cure-one-class = Export one class, with fewer columns.
cure-row-a-student = It needs a row for each student.
file-packed = The file is a packed archive, such as a .zip or a .gz. Unpack it, and bring the file that is inside.
file-is-answers = This file holds saved answers. Give it a name that ends in .json, and bring it again.
file-long-line = The file has a line of more than 100 KB.
file-empty = The file is empty.
file-wide-row = Row { $row } has more than { $most } cells. Export fewer columns.
file-many-rows = The file has more than { $most } rows.
file-cut-off = The file ends in the middle of row { $row }, so it seems to be cut off. Export it again. If it is whole, mend that row.
file-has-hole = A piece of the file seems to be missing at row { $row }. Export it again. If it is whole, mend that row.
workbook-unreadable = The file is not an .xlsx, .xls or .ods workbook, or it is damaged. Save it again as .xlsx or CSV.
workbook-locked = The workbook has a password, or it is damaged. Save it again as .xlsx or CSV, with no password.
workbook-has-password = The workbook has a password. Save a copy with no password, and bring that copy.
workbook-too-long = The list has more rows than a workbook can hold. Save it as CSV.
workbook-much-text = The sheet holds more than { $most } MB of text.
workbook-too-large = The workbook unpacks to more than { $most } MB. Save just the sheet that you need, or save it as CSV.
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
list-is-a-log = This is a movement log: each row has a time, an item and a direction. It does not say what is in the rack now, but it can be replayed.
replay-this-log = Replay this log
answer-movements = movements
list-one-position = As it is read now, each aisle has only one column and one level. Check what gives the aisle, the column and the level.
list-crowded-bins =
    { $bins ->
        [one] As it is read now, all { $rows } rows lie in one bin. Check which column gives the location code.
       *[other] As it is read now, { $rows } rows lie in only { $bins } bins. Check which column gives the location code.
    }
ask-crowded-bin = { $rows } rows lie in the bin { $code }. If they are different bins, check which column gives the location code.
ask-mostly-without-state = The state of { $rows } of the { $all } rows cannot be read, so their bins are left alone. Check which column gives the occupancy.
choice-left-out = Most rows are left out
answer-as-intended = that is as intended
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
note-unused-columns = The moves take no account of these columns: { $names }. Check that none of them forbids a move.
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
list-many-kinds = “{ $name }” gives more than { $most } kinds of bin in one aisle. Give that column another role.
row-third-side = side “{ $third }” is a third one, after “{ $first }” and “{ $second }”
row-treated-as-blocked = { $cause }, so the bin is treated as blocked
row-too-long = the { $name } is longer than { $most } characters
part-code = code
row-other-pattern = the code “{ $code }” is not written like the others
row-missing = the { $name } is missing
row-placeholder = { $name } “{ $value }” does not say where the bin is
row-no-number = { $name } “{ $value }” is not a whole number from 0 up
part-column = column
part-level = level
part-aisle = aisle
part-zone = zone
part-side = side
list-past-columns = Row { $row } is past the limit of { $most } columns. Correct it, or check what gives the columns.
list-past-levels = Row { $row } is past the limit of { $most } levels. Correct it, or check what gives the levels.
not-text = This file is not text in UTF-8, UTF-16 or a code page. Save the table as CSV or .xlsx.
unknown-mapping = mapping.{ $key } is not a choice for this list: { $keys }.
not-bytes = { $name } must be the file's contents, as a Uint8Array or an ArrayBuffer.
not-answers = This is not a file that “Save the answers” made.
not-a-description = description must be what plan gave, or what “Save the answers” made: an object with mapping and guessed.
opening = Opening the file…
reading = Reading the bins…
reading-log = Reading the log…
planning = Planning the moves…
choice-encoding = Encoding
ask-list-items = The log has hardly any storages, so this list must say how many loads each item has. Which column has the log’s items? With none, each item counts as one load.
ask-unknown-columns = If one of these columns could forbid a move, give each of the keys { $keys } its own answer ({ $answers }). Otherwise answer for all of them:
answer-in-mapping = { $label }: { $question } This result assumes “{ $answer }”. To settle it, answer mapping.{ $key }.
role-class = ABC class
role-separates = Separates racks
role-any-blocks = Any entry blocks
role-some-block = Blocks some bins
role-unusual-block = Unusual entries block
role-kinds = Kind of bin
role-cross-check = Cross-check
role-unused = Not used
row-damaged-code = the code “{ $code }” has a damaged letter
list-web-page = This file is a web page or XML, whatever its name says. Open it in a spreadsheet, and save it as .xlsx or CSV.
ask-empty-formulas = Every formula in this sheet gives an empty text or zero, so it may never have been calculated. To be sure, open the workbook in a spreadsheet and save it again.
answer-really-empty = really give nothing
answer-never-calculated = were never calculated: leave their bins alone
choice-empty-formulas = Formulas with no result
answer-part-of-table = part of the table
choice-side-notes = Notes beside the table
answer-header-row = row { $number }: { $cells }
choice-header = Header
choice-separator = Separator
choice-sheet = Sheet
choice-stock-sheet = Sheet with the stock
ask-stock-sheet = This workbook may have the bins on one sheet and the stock on another. Which is the stock?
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
        [one] { $count } trip
       *[other] { $count } trips
    }
plan-answer =
    Creating the ESA takes { $moves ->
        [one] { $moves } move
       *[other] { $moves } moves
    } and { $time }. The shorter trips repay that time after { $payback }.
plan-already = Every load is inside the ESA already. From now on, store loads only inside it.
kinds-answer =
    Creating an ESA for each kind of bin takes { $moves ->
        [one] { $moves } move
       *[other] { $moves } moves
    } and { $time }. The way out and back becomes { $share } shorter.
kinds-no-moves = No load needs to move. Each one is inside the ESA of its own kind of bin already.
without-empty-leg = if all loads are equally likely to leave. The empty leg is not counted, and it becomes longer.
plan-not-simulated =
    Creating the ESA takes { $moves ->
        [one] 1 move
       *[other] { $moves } moves
    } and { $time }. This aisle cannot be simulated, so its saving is not known.
plan-not-advised = We advise against making these moves.
method-simulated = simulated
seconds-and-share = { $time } s ({ $share })
fact-keep-open = Open locations to keep inside
open-for-this-list = Use this number with these moves. It is for this list’s own rack and stock, at a block size of 1. The other questions use the rack in the form.
fact-moves = Moves
with-transfers = { $time }, with pick-ups and deposits
fact-saving-a-cycle = Saving on each trip
against-scattered = compared with loads all over the rack ({ $method })
of-random-work = { $time } of work, if all loads are equally likely to leave
fact-payback = The moves are repaid after
of-work = { $time } of work
fact-mostly-formed = Without moves, 90% of the outer loads leave within
fact-fully-formed = Without moves, all outer loads leave within
stock-and-blocked = { $stock } · { $blocked } blocked
as-read = In the list
as-read-size =
    The rack has { $columns ->
        [one] { $columns } column
       *[other] { $columns } columns
    }, { $levels ->
        [one] { $levels } level
       *[other] { $levels } levels
    } and { $sides ->
        [one] { $sides } side
       *[other] { $sides } sides
    }. The depot’s end is on the left.
after-the-moves = After the moves
key-to-move = Load to move
key-blocked = Blocked
the-aisle = The aisle
named-aisle = Aisle { $name }
save-problems = Save them all
save-moves = Save the move list
save-ranking = Save the ranked bins
save-workbook = Save as a workbook (.xlsx)
print-moves = Print the move sheet
separator = CSV separator
separator-comma = comma
separator-semicolon = semicolon
separator-tab = tab
all-aisles = The files hold all aisles. If you use Excel, save the workbook. Excel turns a code such as 20-3 in a CSV file into a date.
move-sheet-title = Moves in aisle { $aisle }, from { $name }
move-sheet-note = Make the moves in this order, and only while the rack is as the list says.
column-done = Done
save-answers = Save the answers for the next export
answers-loaded = The answers in { $name } will be used for the list and the log.
files-reloaded = A browser keeps no files through a reload, so “{ $name }” is gone. Bring it again, and your answers about it come back.
file-stays = The earlier one, “{ $name }”, stays in use with your answers.
open-anyway = Open it anyway, and say how to read it
file-replaced = “{ $name }” has replaced “{ $old }”.
file-removed = “{ $name }” is no longer used.
undo = Undo
redo = Redo
change-undone = The last change was undone.
answers-kept = Your earlier answers are used for “{ $name }”.
answers-left-behind = Your answers about the old file are not used for the new one.
use-old-answers = Use those answers here too
stock-set-aside = The stock list “{ $name }” belonged to the old list, and is left out.
use-stock = Use that stock list here too
stock-joined = The stock list “{ $name }” is used again.
sort-by-log = Also sort the loads into ABC zones, by the log “{ $name }”
replay-cancelled = The replay was cancelled.
choose-stock = Choose a separate stock list
choose-answers = Load last time’s settings
drop-stock = Leave out the stock list
stock-waits = { $name } will be joined to the list of bins. Bring that next.
first-rows = The first rows
stock-row-problem = Stock list, row { $row }: { $cause }.
list-help = A bin list has one row for each storage location (bin), and says whether it is full. It gives the rack and its loads. The sizes and the crane come from the form below. If the list has an ABC column, or you bring a log under “ABC classes”, the moves also sort the loads into zones.
list-heading = Bring a list of your storage locations, and get the moves that create the ESA.
list-no-plan-yet = There is no plan for this list yet.
adopt-rack = Use this rack in the form
rack-adopted = The form now has this rack
example-reading = This picture is an example. It shows the sample list before and after its moves.
list-waits = { $name } is kept. Its plan comes when the aisle’s form is valid.
list-refused = { $name }: { $reason }
list-read =
    { $name }: { $aisles ->
        [one] { $aisles } aisle
       *[other] { $aisles } aisles
    }.
list-asks = { $name }: answer the questions below to get a plan.
first-moves = The first moves
how-read = More on how the list was read, and the depot’s end
saving-file = Writing the file…
log-waits = The log is not used until its questions are answered, under “ABC classes”.
first-stock-rows = The first rows of the stock list
column-row = Row
role-is-doubtful = Check this
role-of = Role of the column { $name }
guess-again-for = Set by you. Undo: { $label }
guess-again = Set by you. Undo
file-questions = Questions about the file
choose-an-answer = Choose…
confirm-answers = Confirm
confirm-guesses =
    { $count ->
        [one] Confirm this guess
       *[other] Confirm these { $count } guesses
    }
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
or-paste = You can also drop a CSV file or a workbook here, or paste the list. It never leaves your browser.

## Shared by the pictures

axis-logarithmic = { $label }, log scale
as-sentence = { $words }.
between-items = ,{" "}
between-groups = ;{" "}
rack-sampled = The rack is too large to show every slot, so an even sample is drawn.
rack-two-sides = Each place is drawn as two squares, one for each side of the aisle.
depot = depot
crane = crane
exit = exit
rack-from-the-side = the rack, seen from the side
stay-empty =
    { $count ->
        [one] { $count } stays empty
       *[other] { $count } stay empty
    }
step-store = 1. store a load
step-empty-leg = 2. empty leg: no load
step-fetch = 3. fetch a load
made-with = Drawn by ESA Explorer { $version }.
source-paper = Model: Yu and de Koster (2009).
more-travel = { $share } more
less-travel = { $share } less
same-travel = just as much
next-to-nothing = less than 0.0001%
percentage-points = { $points } percentage points
time-unit-with-length = seconds, with { $length } s along the rack
parameters = Capacity { $capacity }, utilization { $utilization }, shape { $shape }, block size { $block }. Time unit: { $unit }.
time-unit-area = the paper’s unit
time-unit-length = rack length = 1
time-unit-seconds = seconds
label-with-unit = { $label } ({ $unit })
key-your-dots = The dots show your warehouse

## The Optimize view

curve-near-best =
    { $span }:
    within 1%
    of the best
curve-partly-square =
    With up to { $last ->
        [one] 1 open location
       *[other] { $last } open locations
    }, the ESA is square: the crane needs equal times to cross it and to climb it. With more, the ESA spans the rack’s shorter side.
curve-always-square = In this rack the ESA is always square: the crane needs equal times to cross it and to climb it.
curve-never-square = In this rack the ESA always spans the shorter side.
best-open = best: { $open }
curve-toward-few = longer empty leg
curve-toward-many = longer way out and back
curve-title = Trip time against open locations in use
curve-reading = A trip is within 1% of the shortest when the number of open locations in use is { $span }.
rack-and-time = { $rack }: { $time }
bar-out-and-back = out and back { $time }
bar-empty-leg = empty leg { $time }
column-open = Open locations in use (mₑ)
column-esc = Out and back (ESC)
column-etb = Empty leg (ETB)
column-edc = Time for one trip (EDC)
curve-whole-rack = whole rack: { $time }
axis-open = Open locations in the ESA (mₑ)
axis-trip-seconds = Seconds for one trip (EDC)
axis-trip = Trip time, EDC
key-with-an-esa = With an ESA
optimize-tiny-gain = Use the whole rack. An ESA would save less than 0.01% of the travel.
guess-ask =
    { $all ->
        [one] The rack has only 1 open location, so there is little to guess.
       *[other] How many of the { $all } open locations should the crane use?
    }
guess-made = You guess that the crane should use { $open } of the { $all } open locations.
guess-right = You guessed { $open }, and that is the best. The crane travels { $change }, compared with using all.
guess-off = You guessed { $open }. The best is { $best }, and your trips would be { $cost } longer.
guess-mark = your guess: { $open }
guess-hidden = The curve appears when you ask for the answer.
guess-reveal = Show the answer
optimize-no-gain =
    Use the whole rack. It has only { $all ->
        [one] { $all } open location
       *[other] { $all } open locations
    }, so an ESA saves nothing.
optimize-answer = Use { $open } of the { $all } open locations, and the crane travels { $change } than with all { $all }.
optimize-chosen = With { $open } of the { $all } open locations, the crane travels { $change }, compared with using all.
optimize-whole-rack = With all { $all } open locations in use, the crane saves no travel.
esa-length = ESA length
esa-height = ESA height
cycle-time = Trip time
out-and-back = Out and back
between-slots = Empty leg
without-esa = Trip without an ESA
saving = Saving
racks-grouped = One square stands for about { $slots } locations.
racks-stretched = The picture stretches the rack’s shorter side.
racks-travel-alone = The times count only travel, at constant speed.
intro-crane = In this automated storage and retrieval system (AS/RS), each trip stores a load in an open (empty) location and fetches another.
intro-drag = Drag the blue dot: more open locations spread the loads out, and fewer make the empty leg longer.
intro-guess = Drag along the chart to make your guess.
intro-too-few = Here the open locations are too few, so the empty leg to the next load is long. The best number is { $best }.
intro-too-many = Here the loads are spread too widely, so the way out and back is long. The best number is { $best }.
intro-near-best = This number is as good as the best one, { $best }: trips are at most 1% longer.
more-optimize = Numbers and presets
more-units = Time unit and definitions
lesson-read = Read the article

## The Your rack view

seconds = { $time } s
aisle-answer = With the ESA, { $crane } moves { $with } loads an hour instead of { $without }. Each trip is { $share } shorter.
aisle-answer-with-pairing = With the ESA and nearest-neighbor pairing, { $crane } moves { $with } loads an hour instead of { $without }. Each trip is { $share } shorter than today ({ LOWERCASE($practice) }).
this-crane = this crane
this-ideal-crane = this ideal crane
note-ideal = This crane is ideal: it reaches full speed at once, and it picks up a load in no time. A real crane may gain less than half as much. Choose a preset, or enter your crane’s data.
note-no-ramps = This crane reaches full speed at once. A real crane gains less.
note-no-handling = This crane picks up and deposits a load in no time. A real crane gains less.
note-all-dual = This answer assumes that every trip both stores and fetches a load, which is rare in real traffic.
note-mix = This answer assumes a steady stock. In the ESA, the crane pairs by nearest neighbor, and a single storage goes to the closest open location.
note-singles-anywhere = Today’s single storages are taken to go to any open location.
dual-share-unused = The figures here assume that every trip both stores and fetches a load. They do not use the { $dual } that you entered for that share, which “What does my aisle gain?” counts.
mix-answer = With { $dual } dual commands, the ESA saves { $share } of the travel. The crane can move { $with } loads an hour instead of { $without }.
mix-too-small = With { $dual } dual commands, an ESA is not worth it. It saves only { $share } of the travel.
mix-no-gain = With { $dual } dual commands, an ESA is not worth it, because it gives no clear gain.
simple-rule = sending single storages to the closest open location
simple-rule-with-pairing = pairing by nearest neighbor and sending single storages to the closest open location
mix-choose-simple-rule = With { $dual } dual commands, choose a simple rule and no ESA: { $simple_rule } saves { $simple_share } of the travel. An ESA saves { $share }.
mix-choose-esa = Choose the ESA, because { $simple_rule } saves only { $simple_share } without it.
mix-simple-rule-is-slow = Choose the ESA. Without it, { $simple_rule } saves { $range }, and the rack takes years to settle.
mix-unsettled = With { $dual } dual commands, this rack takes years to settle. The ESA saves { $range } of the travel: less if the loads lie packed near the depot today, and more if they lie scattered.
from-share-to-share = between { $least } and { $most }
rack-unsettled = A rack like this takes years to settle, so its figures cover both a packed and a scattered start.
fact-load-travel-with = Travel for each load, with the ESA
fact-load-travel-today = Travel for each load today
simulating-mixes = Simulating single commands…
mix-title = The ESA’s gain against the share of dual commands
axis-mix-saving = Travel that the ESA saves
singles-anywhere = If single storages go anywhere today
singles-closest = If they go to the closest open location
mix-reading = The gain is against nearest neighbor on the whole rack. Single storages that go to the closest open location pack the rack by themselves, so they leave less for the ESA to gain. The points are simulated, within ± { $margin } percentage points.
traffic-is-ours = These results are from our simulation, and not from the paper.
method-interval = simulated, with its 95% interval
method-model = by the model
fact-esa = The effective storage area (ESA)
fact-open-inside = Open locations to keep in the ESA
open-without-classes = Keep { $open ->
        [one] { $open } location
       *[other] { $open } locations
    } open. We found this { $method }, for a rack without ABC classes.
open-with-classes = { $counts }. Use these numbers only if you store by classes, because each zone needs its own open locations.
some-of-all = { $open } of { $all }
fact-travel-simulated = Travel saved, simulated
fact-travel-modelled = Travel saved, by the model
against-nearest-neighbor = compared with nearest-neighbor pairing on the whole rack
fact-cycle-with = Trip with the ESA
fact-cycle-without = Trip without an ESA
gain-too-small = The gain is too small to be worth it. The crane moves { $with } loads an hour instead of { $without }, and each trip is { $share } shorter.
gain-none = An ESA is not worth it here, because it gives no clear gain.
gain-loss = An ESA does harm here. The crane moves { $with } loads an hour instead of { $without }, and each trip is { $share } longer.
method-search = found by simulation
without-transfers = without pick-ups and deposits
boundary-none = the whole rack
boundary-part =
    { $count ->
        [one] level
       *[other] levels
    } { $levels }, columns { $columns }
aisle-parameters = { $columns } × { $levels } × { $sides } slots, { $depth } deep. Along / up: slot { $slot } m, speed { $speed } m/s, acceleration { $ramps } m/s², depot { $depot } m, exit { $exit } m. Pick-up or deposit { $transfer } s, utilization { $utilization }, block size { $block }. Real aisles are our extension of the paper.
aisle-title = The aisle with its effective storage area
aisle-reading = The rack is drawn to scale. The crane drives its length in { $along } s, and climbs its height in { $up } s.
move-depot = Drag the depot to move it, or use the arrow keys.
rack-lanes = Each square is a lane that holds two loads, one behind the other.
column-cycle = Trip (s)
column-travel = Travel (s)
column-hourly = Loads an hour
column-relocations = Loads moved aside on a trip
axis-cycle-seconds = Trip time with pick-ups and deposits (s)
aisle-curve-paper = The curve comes from the paper’s model, so it differs a little from the simulated trips.
aisle-curve-extended = The curve comes from our extension of the paper’s model to this depot. We have not proved that a rectangle is the best shape for the ESA.
aisle-curve-simulated = The points come from our simulation, and have 95% intervals.
aisle-curve-loses =
    With { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    } or fewer, trips are at least { $share } longer than without an ESA.
aisle-curve-lanes-lose =
    With { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    } or fewer, trips are at least { $share } longer than without an ESA. The reason is that packed lanes make the crane move more loads aside.
more-gain = The curve, other ways to choose a location, and single commands
practices-title = Trip time for each way to choose a location
practices-reading = The times come from our simulation. Closest open stores a load as near to the depot as it can. Nearest neighbor stores it as near as it can to the load that is fetched next, and so does the crane in the ESA.
practices-too-large = This rack is too large to simulate. The times come from the model, which has no figure for closest open.
column-practice = Way to choose
key-today = Today
key-proposed = With the ESA
part-practices = Today’s practice
sizing-title = Loads an hour, by each method
sizing-answer =
    You need { $cranes ->
        [one] { $cranes } crane
       *[other] { $cranes } cranes
    } for { $demand } loads an hour, each busy { $busy } of the time. One crane moves { $hourly } loads an hour (method: { $method }).
sizing-without-demand = One crane moves { $hourly } loads an hour (method: { $method }). Enter your demand to get the number of cranes.
method-ignores-acceleration = This method ignores the acceleration that you entered.
method-ignores-depot = This method ignores where your depot and exit are.
sizing-counted-cranes =
    With that counted, you need { $cranes ->
        [one] { $cranes } crane
       *[other] { $cranes } cranes
    } (method: { $method }).
sizing-counted-hourly = With that counted, one crane moves { $hourly } loads an hour (method: { $method }).
sizing-very-busy = Such busy cranes have no room for a peak, and loads will wait long. With one crane more, each is busy { $busy } of the time.
sizing-ignores-classes = These figures do not count your ABC classes.
sizing-ignores-singles-rule = This method sends single storages to any open location, and not to the closest one as you entered.
sizing-exercise = How many cranes does this demand need? Work it out from the inputs.
sizing-help = A dual command is a trip that stores one load and fetches another. A single command does only one of the two.
sizing-slots = Each crane has an aisle of its own, so these { $cranes } come with { $slots } slots.
design-aisles =
    { $aisles ->
        [one] { $aisles } aisle
       *[other] { $aisles } aisles
    }
design-verdict =
    You need { $aisles } of { $columns } { $columns ->
        [one] column
       *[other] columns
    } and { $levels } { $levels ->
        [one] level
       *[other] levels
    }.
design-by-demand = The demand sets this size: with fewer aisles or columns, the cranes would be over { $busy } busy.
design-by-hall = The hall sets this size: fewer aisles would be too long for it.
design-by-stock = The stock sets this size: a smaller rack would not hold it.
design-without-demand = That holds the stock. Enter your demand to see whether the cranes keep up.
design-method = Each aisle has one crane (method: { $method }).
design-title = The designs with the fewest aisles, at one scale
design-takes-sizes = The footprint takes { $depth } { $unit } for a load with its clearance, and { $width } { $unit } for an aisle.
design-cannot-keep-up = In our simulation these cranes do not keep up, because it counts acceleration and takes the jobs in their order. Choose the method “Random”, or the next design.
design-overloaded = overloaded
design-very-long = These racks are very long, so enter the length limit of your hall.
design-from-above = From above: { $length } × { $width } { $unit }
design-from-side = From the side: { $length } × { $height } { $unit }
key-design-racks = Racks
key-design-crane = A crane in its aisle
column-hall-length = Length
column-hall-width = Width
column-hall-height = Height
design-heading = Design
design-size = Columns × levels
design-locations = Locations
design-footprint = Footprint ({ $unit }²)
design-hourly = Most loads an hour
design-one-down = The same with one crane down
design-busy = Busy share of each crane
design-wait = 95% of retrievals arrive within
take-design = Use this
print-design = Print the design
design-sheet-title = A design for an automated warehouse
more-design = The calculation and the assumptions
simulating-designs = Simulating the designs…
design-cancelled = The search for a design was cancelled.
no-answer-yet = There is no answer yet.
working-locations = Locations = { $loads } / { $utilization }, rounded up = { $locations }
working-levels = The hall has room for { $most } levels. Of the racks that are fast enough, the one with the fewest columns has { $levels } levels.
working-columns = Columns = { $locations } / ({ $counts }), rounded up = { $columns }
working-busy = Busy share = { $demand } / ({ $aisles } × { $hourly }) = { $busy }
assumed-stock = The stock is { $loads } loads at most, and may fill { $utilization } of the locations. A crane may be busy { $busy } of its time in service.
assumed-hall = The racks may be { $length } { $unit } long and { $height } { $unit } high.
assumed-hall-height = The racks may be { $height } { $unit } high, and of any length.
assumed-footprint = The footprint is that of the racks and their aisles alone. Add the conveyors and the cranes’ overrun.
assumed-equal-aisles = The stock and the demand are shared equally among the aisles. While a crane is down, the loads in its aisle are out of reach.
assumed-block = For its loads an hour, a crane chooses among { $block } retrievals that wait.
assumed-arrivals = The wait is simulated, to within about 5%, from a request until its load is delivered. Jobs arrive at random, and a crane takes the oldest first. It pairs them in at most your share of its trips. Peaks and breakdowns add to the wait.
assumed-no-wait = The wait cannot be simulated for double-deep lanes, or for a rack that is very small or very large.
design-is-ours = The designs are ours, and not from the paper.
seasons-title = A rack that is built for the peak need not be slower for the rest of the year
seasons-reading = At half of the peak stock, a dual command in the first design travels { $with } s with an ESA, and { $without } s without one. An ESA shrinks with the stock, so spare locations cost no crane time.
seasons-model = This is our use of the paper’s model: an ideal crane that pairs every trip by nearest neighbor. Acceleration and single commands make real trips much longer, and the gain smaller.
seasons-without-esa = Without an ESA
axis-share-of-peak = Stock, as a share of its peak
axis-dual-travel = Travel of a dual command (s)
hourly-and-cranes =
    { $hourly } → { $cranes ->
        [one] { $cranes } crane
       *[other] { $cranes } cranes
    }
axis-hourly = Loads an hour for one crane
part-working = The calculation and its result
sizing-reading = MHI is the American trade association for material handling, and FEM is the European one. Their methods, and that of Bozer and White, are formulas for random storage. The other methods use this rack’s own slots.
sizing-not-simulated = This method needs a simulation. That simulation has not finished, or the rack is too large for it.
sizing-not-for-lanes = This method works only for single-deep racks. Choose another method.
sizing-no-fem-points = FEM 9.851 has no test points for this depot and exit. Choose another method.
fem-second-hand = We have FEM’s test points second-hand, so check them against FEM 9.851 before a tender.
fem-other-shape = FEM’s points are meant for racks whose time to climb is { $least } to { $most } times their time to cross. Here it is { $shape } times, so this figure may mislead: use the method “Random”.
fem-station-outside = FEM has no points for a depot or an exit outside the rack. We take those for the rack’s nearest end, which is our own extension.
column-single = Single command
column-dual = Dual command
column-cranes = Cranes
working-heading = The calculation, step by step
working-mhi = At full speed, the crane drives the rack’s length in { $along } { $unit } and climbs its height in { $up } { $unit }. Take the longer of these two times. Each way takes half of it in a single command, and three quarters of it in a dual command. The rule ignores acceleration and the depot’s place.
working-bozer-white = The rack’s longer side takes T = { $length } { $unit }, and its shape is b = { $shape }. The way out and the way back each take T(1 + b²/3)/2. The empty leg takes T(1/3 + b²/6 − b³/30). The formulas ignore acceleration.
working-bozer-white-depot = The terms are the mean times for the way out, for the empty leg between two random places, and for the way back. The method ignores acceleration.
working-fem = The rack has the length L and the height H. A dual command visits the points (L/5, 2H/3) and (2L/3, H/5). A single command takes the mean of the round trips to these two points. The method counts acceleration.
fem-point = ({ $along } m along, { $up } m up)
working-fem-points = A dual command goes from the depot through the points { $first } and { $second } to the exit, and back to the depot. The method counts acceleration.
working-fem-mirrored = Each term is the mean of that route and its mirror image, through { $first } and { $second }.
working-fem-singles = A single storage goes from the depot to one of the two points and back, and a single retrieval does so from the exit. The single command is their mean.
working-fem-opposite-singles = A single storage goes from the depot to one of the first two points and back, and a single retrieval from the exit to one of the mirrored points and back. The single command is their mean.
working-positioning = The last two terms are the positioning for each leg, and the pick-ups and deposits.
with-positioning = Positioning { $time } s a leg.
working-random = The terms are the mean times for the way out, for the empty leg between two different slots, and for the way back. The means are taken over all slots, and they count acceleration.
working-simulated = The first term is the simulated travel. A single command goes to one of the slots that this method fills.
working-single = Single command = { $terms } + 2 × { $transfer } = { $single } { $unit }
working-dual = Dual command = { $terms } + 4 × { $transfer } = { $dual } { $unit }
working-hourly-in-words = Loads an hour = one hour × share of time in service × mean loads on a trip / mean time of a trip
working-hourly = Loads an hour = { $hour } × { $availability } × (1 + { $share }) / ((1 − { $share }) × { $single } + { $share } × { $dual }) = { $hourly }
working-cranes = Cranes = { $demand } / { $hourly } = { $ratio }, rounded up to { $cranes }
more-aisle = Depot, exit, braking, depth and positioning
fact-route = Time saved by the order of the moves
time-and-share = { $time } ({ $share })
against-nearest-first = compared with always taking the nearest load
stock =
    { $loads ->
        [one] { $loads } load
       *[other] { $loads } loads
    } · { $open } open
loads-and-open =
    { $loads ->
        [one] { $loads } load
       *[other] { $loads } loads
    } and { $open ->
        [one] { $open } open location
       *[other] { $open } open locations
    }
whole-rack = Whole rack
whole-rack-no-esa = For comparison: no ESA
with-esa = With the ESA
column-rack = Rack
column-loads = Loads
open-in-use = Open locations in use
column-unused = Stay empty
column-open-density = Share that is open
column-model-cycle = Trip time (model)
racks-title = The rack, and one typical trip of its crane
key-load = Load
key-open = Open (empty) location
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
gain-cancelled = The simulation was cancelled.
carry = Use this aisle in the other views
simulating-crane = Simulating the crane…
part-carry = The button for the other views
part-files = The questions about a bin list and a log
classes-help = ABC classes sort the loads by how often they move. Each class has its own zone, and the fastest class is nearest to the depot. The paper does not cover classes, so these results are from our own simulation.
more-classes = Other ways to store, and other warehouses
classes-answer = With ABC classes, the ESA still saves { $travel } of the travel. The crane moves { $with } loads an hour instead of { $without }.
classes-raise = ABC classes raise { $without } loads an hour to { $with }.
classes-need-no-esa = An ESA on top of the classes is not worth it.
classes-unsettled = With ABC classes, the ESA saves { $range } of the travel. We cannot be more exact, because this rack takes years to settle.
classes-estimate = With ABC classes, a rough model says that the ESA saves about { $travel } of the travel. A simulation is now working out the exact figure.
classes-are-ours = Demand classes are our extension, not the paper’s.
abc-alone = ABC classes alone
abc-with-esa = ABC with the ESA
abc-on-whole-rack = the same classes, spread over the whole rack
key-class = Class { $class }
key-zone = { $class }: { $stock }
column-class = Class
column-demand = Share of the moves
column-zone-boundary = This zone and the faster ones fill
zones-title = The aisle with its zones and its effective storage area
percent-of-loads = % of the loads
percent-of-moves = % of the moves
class-cell = Class { $class }, { $share }
suggest-classes = Suggest the sizes of the classes
watch-classes = Watch the classes in Simulate
simulating-classes = Simulating the classes…
simulating-sweep = Simulating other demands and utilizations…
so-full = { $share } full
axis-skew = Moves made by the fastest 20% of the loads
axis-further-saving = Travel that the ESA saves with ABC classes
sweep-aisle = { $columns } × { $levels } × { $sides } slots, block size { $block }.
class-sweep-title = What the ESA adds to ABC classes
class-sweep-reading = We simulated your aisle with classes of 20%, 30% and 50% of the loads. Each point is exact to ± { $margin } percentage points. A model chose the open locations, so the best ESA may save a little more.
zones-answer =
    Building the zones takes { $moves ->
        [one] { $moves } move
       *[other] { $moves } moves
    } and { $time }. The way out and back becomes { $share } shorter. You have 90% of that gain after move { $first }.
zones-already = Every load is in its zone already. From now on, store each class only in its own zone.
zones-no-gain = The loads are already well placed. Building the zones would not shorten the way out and back.
zones-demand = if class { $class }, with { $loads } of the loads, makes { $demand } of the moves
zones-early-payback = { $payback }, if you stop after move { $first }
zones-enough = 90% of the gain at move { $first }
zones-curve-title = The saving against the moves made
zones-curve-reading = The moves that gain most come first, so you can stop after any move. The saving does not count the empty leg. The last moves may lower it a little, because they only clear the faster zones for new loads.
fact-saving-out-and-back = Saving on each way out and back
axis-saving-out-and-back = Saving on each way out and back (s)
axis-moves-made = Moves made
column-saving-so-far = Saving so far (s)
choice-class = The load’s class, A to E
choice-item = The log’s items are in
note-no-class = The log gives no load of this list a class, so the plan builds no zones.
note-classes-in-lanes = Double-deep lanes have no rule for zones, so the plan leaves the classes out.
note-classes-with-kinds = Loads stay among bins of their own kind, so the plan builds no zones for the classes.
note-class-missing = Loads with no known class count as the slowest. There are { $count }.
log-heading = From a movement log
the-log = The log
replay-invitation = What would another storage rule have saved last month? Drop a movement log here, or try the sample.
replay-example = This picture is an example, from the made-up sample log in your aisle.
replaying = Replaying the log under each rule…
counting-cranes = Trying other numbers of cranes…
replay-waits = The log cannot be replayed yet. See below what is missing.
replay-needs-list = The replay is to start from your bin list, and there is none. Bring it under “{ $question }”, or clear the tick in the form.
replay-from-list = The aisles and the opening stock come from the bin list “{ $name }”.
replay-list-waits = The bin list cannot be used yet. Settle it under “Moves from my bin list”, or do not start from it.
replay-no-times = The log has no times of day, so it does not show which jobs waited together. Export it with the time of each move.
replay-no-storages = The log has no storages, so no rule has a load to place. Export the storages too.
replay-too-short = The log is too short to judge. After its first third it moves { $loads } of the { $least } loads that are needed. Export a longer time.
replay-too-many-cranes = The files name { $cranes } cranes or aisles, and at most { $most } can be replayed. Check which column names the crane, or export fewer aisles.
replay-unknown-crane = The log names the crane “{ $crane }”, but the bin list has no aisle of that name. Use the same names in both, or leave out the log’s column for the crane.
replay-listed-lanes = The bin list has double-deep lanes, and a replay is for single-deep racks.
replay-keep = If you store by “{ $todays_rule }” today, keep to it, because no other rule clearly saves { $share } of the cranes’ working time.
replay-change = If you store by “{ $todays_rule }” today, “{ $rule }” would have saved { $share } of the travel, or { $hours } crane hours a week.
replay-keep-as-it-ran = Keep storing as you do, because no rule clearly saves { $share } of the cranes’ working time against the log as it ran.
replay-change-as-it-ran = Against the log as it ran, “{ $rule }” would have saved { $share } of the travel, or { $hours } crane hours a week.
replay-asks = “{ $rule }” travels least on this log, but a saving can be given only once you say how you store today.
replay-no-advice-gaps = The log has too many gaps to show what really happened, so no rule can be advised.
replay-nearest-rule = Of our rules, “{ $rule }” comes nearest to the logged travel ({ $difference }).
replay-keep-in-named-bins = Within the bins that the log names, no rule clearly saves { $share } of the cranes’ working time, but the other bins may allow more.
replay-simplest = “{ $rule }” is advised because it is the simplest rule that gets most of the gain.
replay-gaps = Gaps in the log: { $gaps } in { $rows } rows. They are few, so those rows are left out.
replay-many-gaps = Gaps in the log: { $gaps } in { $rows } rows. A gap is a storage into a full bin or a retrieval from an empty one. Check that no rows are missing, and that each code names one place, with its side. Moves within the rack must be in the log too, with the bin that the load left and the bin that it went to.
replay-unknown-bins = No rule may use { $share } of the bins, because the log never names them and they may be full.
bring-bin-list = Check the rack’s size and how the codes were read. Or bring a bin list from the log’s start under “{ $question }”, and start the replay from it.
replay-other-cranes = The bins’ codes give { $aisles } aisles, each replayed with its own crane, but the log names { $cranes } cranes. Check how the codes were read.
replay-no-sides = The codes were read without a side, although the rack has two. If it has only one, set Sides to 1. Otherwise check how the log was read: the sides may be odd and even columns, or two racks that share a crane.
replay-relocations = Moves from bin to bin: { $rows }. The replay counts each move as one retrieval and one storage.
replay-change-in-named-bins = Against the log as it ran, “{ $rule }” would have saved { $share } of the travel, or { $hours } crane hours a week, using only the bins that the log names.
bin-read-as = “{ $code }” was read as column { $column } from the depot, level { $level }.
replay-undecided-bins = The log does not show how its bins’ codes give column and level. Say so with the import screen’s answers, or in the mapping.
replay-without-bins = The log’s bins were not used, so these figures do not start from the rack as it was.
bad-bins = Rows whose bin cannot be used: { $rows }.
bin-missing = it names no bin
bin-unreadable = the bin “{ $code }” cannot be read
bin-outside = the bin “{ $code }” lies outside the rack
bin-not-listed = the bin “{ $code }” is not in the bin list
bins-need-rack = A rack that holds all the log’s bins has { $columns } × { $levels } × { $sides } slots (columns, levels, sides).
cure-unreadable-bins = Check which column names the bin, and how its code is read.
cure-outside-bins = Enter your rack’s size, or check how the codes are read.
cure-unlisted-bins = Use the same codes in both files, or do not start from the bin list.
more-replay = Waits, the rack through time, the assumptions, and how the log was read
as-it-ran = As it ran
travel-less = { $share } less
travel-more = { $share } more
column-travel-against-today = Travel against today
fact-gaps = Gaps in the log
gaps-are = into a full bin, or out of an empty one
heat-title = Stops as it ran, in aisle { $aisle }
heat-source = The stops are counted from the log.
heat-no-stop = No stop
column-least-stops = Least stops
column-most-stops = Most stops
column-bin-count = Bins
film-unknown-bins = A bin that the log never names is left blank.
rule-as-logged = Each load goes to the bin that the log names, and leaves from the bin that the log names.
assumed-form-crane = The bins are the log’s, but the travel times come from the crane and the rack in the form, so check those.
assumed-no-bins = No column was read as the bin, so the replay does not know where your loads really went. Export each move’s bin as one code, and every saving is against the travel as it ran.
assumed-logged-stock = Every rule starts from the log’s own opening stock, and fetches the very load that the log fetched. Loads at the start: { $loads }.
replay-best = The best rule, “{ $rule }”, would have saved { $share }.
replay-overloaded = A crane cannot keep up with this log, so no rule can be advised. Check the number of cranes, their data, and the unit of the log’s times.
replay-nearly-empty = The replayed racks are never more than { $full } full, and fuller ones gain far less. Check their size, or start from a bin list with all your stock.
replay-long-pause = Most of the log’s time is one pause, from { $from } to { $to }. Remove the stray rows on one side of it.
replay-stray-rows =
    { $rows ->
        [one] 1 row lies days before or after all the others, and is
       *[other] { $rows } rows lie days before or after all the others, and are
    } left out. Check the dates at the log’s two ends.
replay-blank-crane = Some rows name no crane, so the log’s column for the crane is not used.
replay-no-listed-items = The bin list names none of the log’s items, so its loads stand in for those that the log needs.
replay-single-deep = A replay is for single-deep racks. Choose another preset, or set the depth to 1.
log-overfills-named = The log overfills the aisle “{ $aisle }”. On day { $day } it has { $loads } loads there, and there is room for { $slots }. Check the rack’s size, that each row is one load, and that any bin list is from the log’s start.
stock-needs-bins = stock needs bins, the list that it is joined to.
aisles-help = A log that names its cranes overrules their number.
fact-peak-stock = Highest share that is full
from-the-log = by the log and the opening stock
all-trips-dual = Here every trip is a dual command.
replay-coarse = Many rows share one time, so the replay has more dual commands and longer waits than there may have been.
replay-unsettled = The stock turns over less than once in the log’s first third, so the rack had not settled. A longer log may show a larger gain.
ideal-crane-works-less = This crane has no acceleration or no transfer time, so a real one works longer. Choose a preset, or enter your crane’s data.
replay-title = Each rule on the same traffic
replay-heading = The rules, the best first
replay-reading = Each rule ran on { $seeds } seeds. Rules whose travel differs by less than the noise of the seeds share a rank.
axis-load-travel = Travel for each load (s)
ranked-rule = { $rank }. { $rule }
key-advised = Advised
column-place = Rank
column-rule = Rule
column-travel-saved = Travel saved
column-crane-hours = Crane hours a week
column-mean-wait = Mean wait
column-wait-95 = 95% of loads arrive within
no-clear-difference = no clear difference
fact-fewest-cranes = Fewest cranes for a wait of { $limit } min, with “{ $rule }”
columns-each = columns in each aisle: { $columns }
not-even-with = not reached with up to { $most }
fact-replayed-dual = Dual commands among the trips
fact-busiest = Share of the time that the busiest crane works
fact-as-line = { $label }: { $value } ({ $note })
print-replay = Print this report
replay-sheet-title = What each storage rule would have saved: { $name }
film-title = The rack through time
film-reading = This is the aisle { $days } days after the log’s first row, in two ways of storing.
loads-in-stock = Loads: { $loads }
timeline-title = The stock and the boundary through time
timeline-reading = Each coloured line shows how far out 90% of the loads lie: the lower it is, the more tightly the rule packs the rack.
axis-days = Days from the log’s first row
axis-locations-from-depot = Locations, counted from the depot
column-stock = Loads in stock
column-reach = 90% of the loads: { $rule }
column-boundary = Boundary: { $rule }
rules-heading = The rules, the simplest first
rule-explained = { $rule }: { $does }
rule-random = A load goes to any open location.
rule-closest-open = A load goes to the open location nearest the depot.
rule-nearest-neighbor = A load goes to the open location nearest the load that is fetched next. If no retrieval waits, it goes to any.
rule-singles-closest = As nearest neighbor, but if no retrieval waits, the load goes to the open location nearest the depot.
rule-esa = As the rule before, within a boundary that follows the stock. Open locations inside it: { $open }.
rule-turnover = The longer an item’s loads have stayed so far, the farther from the depot its next load goes.
rule-duration-of-stay = The longer a load will stay, the farther from the depot it goes. That is forecast from the loads of its item that leave before it, and from how fast the item has left lately. Where such forecasts have been poor, the load goes as under “ESA”.
assumptions-heading = Inputs and assumptions
assumed-measured = The log moves { $loads } loads. The first third of its time lets the rack settle, and the { $measured } loads after that are measured.
assumed-aisles = Aisles: { $cranes }, each with one crane and { $columns } × { $levels } × { $sides } slots.
assumed-listed-aisles = Aisles: { $cranes }, as the bin list has them, each with one crane.
assumed-named-cranes = The log says which crane moves each load.
assumed-dealing = Each item’s loads are dealt over the aisles in turn.
assumed-crane = Along / up: slot { $slot } m, speed { $speed } m/s, acceleration { $ramps } m/s², depot { $depot } m, exit { $exit } m. Pick-up or deposit { $transfer } s, positioning { $positioning } s a leg.
assumed-today = You said that you store by “{ $rule }” today. That rule is replayed like the others, because the log names no bins.
assumed-least-stock = The opening stock is the least that the log needs, scattered at random. Loads: { $scattered }. Stock that never moves is missing from it.
assumed-listed-stock = The opening stock is the bin list’s. Loads in the list: { $listed }. Further loads that the log needs, scattered at random: { $scattered }.
assumed-oldest-load = Each row is one load, and an item’s oldest load leaves first.
assumed-named-loads = Each row is one load. A named load leaves if an earlier row stored it. Otherwise the item’s oldest load leaves.
assumed-queue = A job is taken to arrive at its time in the log. A crane takes the oldest storage and the oldest retrieval that wait, in one trip if both do, so the block size plays no part. A wait ends when the load is delivered.
assumed-depot = After a single storage the crane returns to the depot.
assumed-stay = After a single storage the crane stays in the rack until the next job.
assumed-fewest-cranes = For another number of cranes, the same locations are shared out over longer or shorter aisles, and the loads are dealt over them in turn. That figure is from one seed, with the least opening stock.
log-help = A movement log has one row for each load that went in or out, with the time, the item and, if you have it, the bin.
choose-log = Choose a movement log
try-sample-log = Try a sample log
drop-log = Remove the log
use-log = Use the log’s classes and dual commands in the form
how-log-read = More on how the log was read
log-asks = { $name }: answer the questions below.
log-answer = In this log, the fastest 20% of the loads make { $skew } of the moves.
log-no-classes = The demand is too even for classes to help.
log-counts = Storages: { $storages }. Retrievals: { $retrievals }. Items: { $items }.
log-dual = A dual command is a storage with a retrieval less than { $minutes } min after it.
log-needs-columns = A log needs a column with the time, one with the item or load, and one that says in or out.
log-no-retrievals = No row of the log could be read as a retrieval. Check its rows, and what gives the time, the item and the direction.
first-bad-row = Row { $row }: { $cause }
log-curve-title = The demand curve of the log
log-curve-reading = A dot marks where each class ends.
fact-rows-used = Rows used
share-of-moves = { $demand } of the moves
share-of-loads = { $loads } of the loads
axis-fastest-loads = Share of the loads, fastest first
equal-demand = equal demand
choice-log-time = Date or time
choice-log-clock = Time of day
choice-log-order = Dates have
choice-log-unit = Times count
choice-log-direction = In or out
choice-log-item = Item or load
choice-log-load = The load’s own number
choice-log-crane = Crane or aisle
choice-log-bin = Bin
column-top-items = Top items
column-retrievals = Retrievals
column-storages = Storages
axis-loads-a-day = Loads a day
axis-day-from = Day (1 is { $date })
column-day = Day
log-days-title = Storages and retrievals by day
log-span-without-dates = The log has no dates.
log-span = The log runs from { $first } to { $last }.
note-log-no-storages = The log has no storages, so it cannot show dual commands.
note-log-one-each = Each item is taken to have one load, so an item with many loads looks faster than each of them is.
note-log-listed-stock = Each item’s loads are taken from the bin list, and not from the log.
note-log-paired = { $rows } rows are postings in pairs that move nothing, and are left out.
note-log-not-done =
    { $rows ->
        [one] 1 row is a task that was cancelled or not done, and is left out.
       *[other] { $rows } rows are tasks that were cancelled or not done, and are left out.
    }
read-as-move = { $time }, { $item }: { $way }
read-as-bad-row = left out. { $cause }
read-as-no-move = left out, because nothing goes in or out
read-as-relocation = from one bin to another
row-log-status = { $cell } does not say whether the task was done
ask-log-bad-rows = The time or the direction of { $rows } rows cannot be read, so the result would be one-sided. Check the roles of the columns, mend the rows, or leave them out.
ask-log-left-out = Only { $moves } of the { $all } rows count as a storage or a retrieval. Check what gives the direction and the status.
ask-decimal-mark = Is the point or the comma the decimal mark?
ask-log-clock-form = How is the time of day written?
ask-log-no-date = These times have no date, but seem to span several days. Choose the column with the date, or confirm that the log is of one day.
ask-log-stock = The log has hardly any storages, so it does not show the stock. Bring a bin list with the items under “Moves from my bin list”, or choose what to assume.
ask-log-pairs = { $rows } rows book one item out and in again at the same moment, as a change of status does. Do they move a load?
ask-log-reversal = This type may count the stock, or take back another posting. Does it move a load?
ask-log-place = Is this a place in the rack, or one outside it such as a dock?
ask-log-column = Which column gives this?
answer-stock-listed = as the bin list says
answer-stock-one-each = one load
answer-stock-by-moves = the least that its moves need
answer-are-moves = are real moves
answer-move-nothing = move nothing
answer-outside = is outside the rack
answer-in-rack = is in the rack
answer-not-done = not done: left out
answer-done = done
answer-as-row-says = in or out, as the row says
answer-all-out = every row is a retrieval
answer-all-in = every row is a storage
answer-from-and-to = the from and to locations
answer-in-and-out = one column for in, and one for out
answer-day-fraction = a fraction of a day
answer-year-first = the year first
choice-decimal-mark = Numbers are written as
choice-log-clock-form = The time of day is written as
choice-log-no-place = A blank location (uses: { $uses })
choice-log-place = { $name } (uses: { $uses })
choice-log-places = { $names } ({ $places } places, { $uses } uses)
choice-log-other-places = Any other part of that group
answer-depends-on-part = it depends on part { $part } ({ $values })
answer-depends-on-start = it depends on the start ({ $values })
choice-log-pairs = Postings in pairs
choice-log-stock = Each item’s stock
choice-log-status = Task status
choice-log-quantity = Quantity
choice-log-kind = Movement type
choice-log-to = To location
choice-log-from = From location
choice-log-out = Quantity out
choice-log-in = Quantity in
choice-log-half-day = AM or PM
ask-log-time = Which column gives the time of a move?
ask-log-clock = Which column gives the time of day of a move?
ask-log-half-day = All hours lie between 1 and 12, so AM and PM may be missing. Choose the column that has them, or export the times with 24 hours.
ask-log-order = Does the day, the month or the year come first in the dates?
ask-log-unit = The times are plain numbers. What do they count?
ask-log-direction = What says whether a load went in or out?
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
note-log-stock = A log does not show the loads that never moved. We assume that each item has the least stock that its moves need.
note-log-short = The log has fewer than five retrievals for each item. Chance alone then makes some items look fast, so a longer log is safer.
note-log-coarse = The times are too coarse to tell single from dual commands.
note-log-one-crane = No column names the crane. The share of dual commands is right only if the whole log comes from one crane.

## The Sensitivity view

cases-mean = mean: { $mean }
axis-fanned = Utilization, with the shapes side by side
cases-title = The saving in the paper’s { $count } cases
cases-reading =
    The mean saving in the paper’s cases is { $mean }. Your saving is { $yours }, which is more than in { $below ->
        [0] none
       *[other] { $below }
    } of the cases.
key-case = Each dot is one case of Section 5.1. In each group, flat racks are on the left and square racks on the right.
key-your-warehouse = Your warehouse
# esa.sweep gives the claim- messages to scripts, which rely on this English: keep it.
claim-under = under { $limit }
claim-agrees = agrees
claim-disputed = not borne out
column-where = Where
column-what = What
column-paper = Paper
column-ours = Computed here
column-verdict = Verdict
check-title = The paper’s numbers beside ours
check-reading = Our results agree with { $holding } of these { $all } numbers from the paper, and differ from the other { $failing }. We used the paper’s own inputs and its unit of time.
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
axis-map = Shape of the rack (the colours show the saving)
map-limit = For a rack of your shape, the saving is at least 5% as long as the rack is at most { $percent }% full.
map-no-limit = With your shape and block size, the saving never reaches 5%.
map-title = The saving over utilization and rack shape
map-reading = Your saving is { $saving }.
key-under = Under { $most }
key-or-more = { $least } or more
column-rule-1 = Rule 1
column-rule-2 = Rule 2
column-fixed = Open locations fixed for block size 30
key-fixed =
    Always { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    }, the best for block size { $block }
key-rule-2 =
    Rule 2: always { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    }, for any block size
key-rule-1 = Rule 1: fetch the loads in the order of the requests
rules-title = How much the paper’s two simple rules lose
rules-reading =
    Rule 1 fetches the loads in the order of the requests, which makes your trips { $rule1 } longer. Rule 2 always uses { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    }, which makes them { $rule2 } longer.
rules-at-block-1 = At your block size of 1, both rules give the best result. The chart shows how much they would lose with larger blocks.
at-your-block = At your block size
at-block-1 = At block size 1
wrong-open-cost =
    { $open ->
        [one] With 1 open location
       *[other] With { $open } open locations
    }, trips take { $cost } longer.
wrong-open-title = What a wrong number of open locations costs
wrong-open-reading = The best number of open locations is { $best }.
axis-excess = Extra trip time, compared with the best
key-best-esa = With the best ESA
axis-best-open = Best number of open locations (mₑ*)
axis-density = Share of the ESA that is open
goes-from-to = goes from { $first } to { $last }
starts-and-ends-at = starts and ends at { $first }
stays-at = stays at { $first }
sweep-title = The best ESA against { LOWERCASE($name) }
sweep-reading = As the { LOWERCASE($name) } { $span }, the saving { $saving }.
block-hardly-matters = The block size hardly matters.
block-matters = The block size matters.
block-gain = In the best ESA, blocks of { $most } shorten a trip by { $gain }.
larger-racks-gain-more = Larger racks gain more.
larger-racks-gain-a-little = Larger racks gain a little more.
larger-racks-gain-no-more = Larger racks gain no more here.
shape-hardly-matters = The rack’s shape hardly matters for the saving.
shape-matters = The rack’s shape matters for the saving.
sweep-one-point = The other inputs allow no other { LOWERCASE($name) }, so there is nothing to compare.
column-best-open = Best number of open locations
column-density = Share that is open
axis-open-locations = Open locations in the rack (m)
more-open-reading = With your { $here } open locations, a trip is { $gain } shorter than with 1 open location.
more-open-enough = At least 90% of that gain comes from the first { $enough } of them.
more-open-only-one = Your rack has 1 open location, so there is nothing to choose.
more-open-title = Trip time against open locations, without an ESA
larger-block-reading = With a block of { $block } loads instead of 1, a trip is { $gain } shorter. One more open location saves as much time as { $retrievals } more loads in the block.
larger-block-only-one = Your rack holds 1 load, so a block cannot be larger.
larger-block-title = Trip time against block size, without an ESA
column-open-locations = Open locations (m)
column-one-more-open = Saved by one more open location
column-one-more-retrieval = Saved by one more load in the block
key-one-more-open = One more open location
key-one-more-retrieval = One more load in the block
axis-one-more = Time saved by adding one
click-a-point = Click a point to use its value.

## The Simulate view

column-simulated = Simulated
column-half-width = ± (95%)
column-model = Model
column-difference = Difference
curve-test-reading =
    Simulation and model differ most at { $open ->
        [one] 1 open location
       *[other] { $open } open locations
    }. There the gap is { $gap }, give or take { $margin }.
key-simulated = Simulated, with 95% interval
curve-test-title = Simulated points on the model’s curve
run-length =
    Each point has { $cycles ->
        [one] { $cycles } trip
       *[other] { $cycles } trips
    }, and the seed is { $seed }.
caveat-acceleration = The model ignores acceleration, and has the depot in the corner.
caveat-policy = The model assumes nearest-neighbor pairing at constant speed.
caveat-classes = Classes are our extension: the paper’s model has none.
simulate-classes = Both cranes store by ABC classes. Does the ESA still save travel?
model-expects = model: { $value }
model-expects-padded = model for { $slots } locations: { $value }
simulate-start = Both cranes get the same requests, and on each trip they store one load and fetch another. Only the second crane keeps to the effective storage area (ESA) near the depot. Press Play.
simulate-expected = The model predicts that the crane in the ESA travels { $change }, compared with the other.
simulate-expected-otherwise = The paper’s model is for a simpler crane. It predicts that the crane in the ESA travels { $change }.
simulate-too-early = After { $cycles }, it is too early to tell.
simulate-clear = After { $cycles }, the crane in the ESA has travelled { $change } (± { $margin }).
simulate-tie = After { $cycles }, the two cranes are equally fast. Their travel differs by less than { $most }.
model-predicts = The model predicts a saving of { $saving }.
model-predicts-otherwise = The paper’s model, which is for a simpler crane, predicts a saving of { $saving }.
race-start = Both cranes get the same requests, and on each trip they store one load and fetch another. Each chooses in its own way. Press Play.
race-question = Which of the two cranes travels less?
race-clear = After { $cycles }, the second crane has travelled { $change } (± { $margin }), compared with the first.
policy-in-esa = { $policy } in the ESA
axis-lead-so-far = The second crane’s saving so far
rack-and-mean = { $rack }: mean trip time { $time }
more-simulate = Inputs, charts and experiments
more-simulate-rare = Another first crane, the queue, the seed, and changes to the rack
padded-rack = Your { $capacity } locations do not fill a rectangle, so { $slots } are simulated. The model’s figures here are for { $slots } locations, and differ from those in Optimize.
event-nothing-to-move = Every load is inside the ESA already.
cycles-done = Trips
loads-outside = Loads outside the ESA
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
event-formed = The ESA has formed, and no load had to be moved.
event-forming =
    The crane now stores only inside the ESA. { $outside ->
        [one] { $outside } load is
       *[other] { $outside } loads are
    } still outside it.
event-under-way = { $name }: the crane has made { $done } of { $trips }.
event-wave-over = { $name }: the { $trips } took a travel time of { $with } with the ESA, and { $without } without it.
event-repaying = { $name }: the { $trips } took a travel time of { $with }. Shorter trips have repaid { $share } of that time.
event-repaid = { $name }: the { $trips } took a travel time of { $with }. Shorter trips have now repaid that time.
stock-and-block = { $stock } · block of { $block }
key-wanted = Load to fetch
key-outside = Load outside the ESA
key-leg-out = Way out, with a load to store
key-leg-between = Empty leg
key-leg-back = Way back, with the fetched load
key-saving-interval = 95% interval of the saving
axis-saving-so-far = The ESA’s saving so far
cranes-reading = Each rack has { $columns } columns and { $levels } levels, and { $slots } locations in all.
cranes-title = Two cranes that get the same requests
column-policy = Way to choose
axis-policies = Ways to choose, the fastest in the ESA first
ranking-reading = With the ESA, { $with }. Without it, { $without }.
ranking-no-esa = Every open location is in use, so there is no ESA to compare. On the whole rack, { $without }.
ranking-winner = { LOWERCASE($policy) } is fastest
ranking-tie = { LOWERCASE($others) } and { LOWERCASE($last) } tie for fastest
ranking-all-tie = all policies tie
ranking-best = Compared with the best crane without an ESA, the best crane with one travels { $change }.
ranking-best-tie = The best crane with the ESA and the best crane without it are equally fast.
ranking-title = Ways to choose a location, without and with the ESA
key-upper = Whole rack (upper)
key-lower = With the ESA (lower); bars are 95% intervals
axis-cycles-since = Trips since the change
means-model = model: { $value }
key-model = The model
axis-mean-cycle = Mean trip time
axis-loads-outside = Loads outside the ESA
policy-and-seed = { $policy }, seed { $seed }.
means-title = The saving and the mean trip times during the run
skip-ahead = Skip to the answer
test-curve = Test the model’s curve
rank-policies = Rank the policies
long-runs = Long runs
policies-help = A policy is the crane’s way to choose an open location and the next load to fetch. Nearest neighbor takes the pair with the shortest empty leg. Random takes any pair. Closest open stores as near to the depot as it can. Shortest leg shortens the way from the depot to the fetched load, and shortest cycle shortens the whole trip. The last three policies pack the loads together by themselves, so an ESA adds little to them.
simulating = Simulating…
play = Play
one-cycle = One trip
restart = Restart
create-now = Create the ESA from scratch
restore = Move the outer loads in
pause = Pause
part-events = Changes to the rack

## index.html

page-description = How many open locations should an automated warehouse keep in use? Yu and de Koster's effective storage area, computed in your browser.
page-loading = Loading ESA Explorer…
no-script-cause = This page computes in your browser, and scripts are blocked here.
no-script-where = A course site's file preview, such as that of Canvas, blocks them.
no-script-student = If this is a course file, download it and open it in your browser. It works offline.
no-script-teacher = If you are the teacher, use Share to download one file. In Moodle, add it as a File and set its display to Embed. Elsewhere, paste Share’s snippet into a course page.
no-script-other = Otherwise, allow JavaScript for this page.
no-script-summary = The page shows that a warehouse crane makes shorter trips when all loads, and just a few open locations, stay in an effective storage area near the depot. In Yu and de Koster’s example, a rack has 1,500 locations and is 75% full. Its crane travels 11.5% less when it uses only 43 of the 375 open locations.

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
part-intro = The explanation
part-numbers = The numbers
show-table = Show the table
save-as = Save as { $format }
chart-keys = Arrow keys read the points, and Enter moves the inputs to one.
part-tools = Table and saving
part-racks = The racks
part-chart = The chart
tools-for = Table and files: { $title }
as-table = { $title }, as a table
save-picture = Right-click or long-press the picture to copy or save it.
not-arrived = If { $name } did not arrive:
copy-instead = Copy it instead
save-in-own-tab = This frame may block downloads. If the file has not arrived, open the page in a tab of its own and try again.
dismiss = Dismiss
cancel = Cancel
cancelled = This was cancelled. Nothing that you entered is lost.
go-on = Go on
back-to-best = Back to the best
carried-aisle = Showing your aisle of { $columns } × { $levels } × { $sides } slots.
carried-faulty = This view is set to show your aisle, which has a fault.
carried-beyond-model = The paper’s model ignores its acceleration, its depot, its exit and its double-deep lanes. Simulate counts the first three.
edit-aisle = Change the aisle
leave-aisle = Use other numbers
link-unknown-key = In the link or the attributes, “{ $key }” is not a setting, and was left out.
link-unknown-value = In the link or the attributes, { $key } cannot be “{ $value }”, and was left out. Use one of: { $options }.
too-old = This browser is too old for ESA Explorer, which needs Safari 16.4, Chrome or Edge 105, Firefox 121, or later.
wrong-arithmetic = This browser computes the paper’s example wrongly, so ESA Explorer shows no result in it. Update the browser, or use another one.
wasm-blocked = ESA Explorer needs WebAssembly, which is blocked here. Allow it in the browser, or add wasm-unsafe-eval to the host’s Content Security Policy.
files-blocked = ESA Explorer could not load its other files: a sandboxed frame or a copy on disk may not reach them. Use esa-explorer.html in place of this page, which has everything in one file.
file-missing = ESA Explorer could not load one of its files. Check the connection and reload.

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
local-server = This page runs on your own computer, so students cannot open its links or its QR code. Share from a published site, or send the file or the SCORM package.
download-one-file = Download as one file
panels-to-show = Panels to show
inputs = Inputs
input-free = Free
input-locked = Locked
input-hidden = Hidden
purposes = What is it for?
purpose-page = A page in an LMS
purpose-slide = A slide
purpose-homework = Homework
about-page = Send the link, or paste the snippet into your LMS’s HTML editor. The page opens as the preview shows it.
about-slide = Paste the snippet into a slide. Show the QR code, and students can follow on their phones.
about-homework = Each student gets numbers of their own. This is homework, not for exams: students can use the tool and help each other, and one who reads the script can compute the answers.
course-help = Another name gives every student other numbers, so keep it once the homework is out.
text-limit = This field holds { $most } characters at most.
lock-all = Lock all inputs
offer-full-page = Offer “{ open-full-page }”, which shows all that you hide
share-invalid = An input is not valid, so students would get no result. Mend it in the preview, where it is marked.
share-no-files = A link or a saved page cannot carry your files ({ $names }). Send them separately.
version = Version { $version }
share-details = View, language, panels and single inputs
forget-choices = Forget my choices
show-qr-code = Show a QR code
qr-code = Scan to open this page
qr-code-of = A QR code of the link { $link }
qr-too-long = The link is too long for a QR code. Shorten your question.
download-scorm = Download a SCORM package
scorm-saved = Upload the zip to your LMS as a SCORM 1.2 package, and try it once as a student. The only real LMS that it has run in is a development build of Moodle 5.0.
pass-mark = Its pass mark (%)
pass-mark-invalid = The pass mark must be a whole number from 0 to 100, or blank.
one-file-saved = The file opens with these settings, and works offline.
one-file-missing = The file could not be made, because esa-explorer.html did not load. Check your connection, or open that file itself and share from there.
ready-lesson = The article and nine exercises, for students
tasks = Tasks
counts-toward-grade = It counts toward a grade
your-phrase = Your secret phrase
phrase-help = Write it down, because it is not stored. It opens the marks, and after the deadline each student’s solution.
phrase-from-before = The link has the phrase that you chose earlier. Type a new one for a new assignment.
phrase-too-short = Use at least { $least } letters, in words that no student would guess.
phrase-is-course = Students know the course’s name. Choose another phrase.
phrase-is-wrong = This is not the phrase of this assignment. Letter case and spaces do not matter.
no-link-without-phrase = Type a secret phrase, and the link appears here.
key-heading = Get the answer key
marks-heading = Mark the hand-ins
key-needs-phrase = The key of a graded assignment needs its phrase.
class-list-optional = Class list, to see who is missing (optional)
class-list = Class list, one student on each line
class-list-help = Use the IDs that your students type. A SCORM package uses the LMS’s own ID instead. In Moodle that is the login name, and not the ID number or the e-mail address of a grade export. The list does not leave this page.
class-list-for-marks = The list and the hand-ins do not leave this page.
choose-class-list = Choose the list’s file
remove-class-list = Remove the list
class-list-more = More on how the list was read
choice-student-id = IDs
ask-student-id = Where does each row have the student’s ID?
id-first-word = { $name }, first word
id-last-word = { $name }, last word
id-every-cell = Every cell
choice-first-student = First student
ask-first-student = Which is the first student? The rows above that one are left out.
download-key = Download the key
key-name = Name
key-least-saving = Least saving
key-read = Students: { $students }, from “{ $first }” to “{ $last }”.
key-repeats = IDs that repeat an earlier one: { $repeats }.
key-zeros = The IDs differ in length. Check that a spreadsheet has not dropped zeros at their start, because those count.
key-too-many = A class list can have { $most } students at most. Split the list.
key-rows-without-id = Rows that have no ID and are left out: { $count } (row { $rows }).
key-long-id = The ID in row { $row } is longer than { $most } characters. Mend that row, or choose another column.
key-open-quote = Row { $row } leaves a quote (") open, which hides the students after it. Remove that quote.
key-open-places = Open places
key-waiting = Loads to fetch
key-rack-side = The rack’s side (s)
key-class-loads = Class A’s loads
key-class-demand = Class A’s moves
making-key = Working out the key…
choose-hand-ins = Choose the hand-ins
or-paste-codes = You can also drop the students’ files or your LMS’s zip here, or paste their codes.
files-brought = Files: { $count }
remove-hand-ins = Remove the files
reading-hand-ins = Reading the hand-ins…
marking = Marking…
download-marks = Download the marks
assignment = Assignment
assignment-to-mark = This phrase opens several assignments. Mark this one:
assignment-with-count = { $assignment } ({ $count })
marks-no-hand-in = No hand-in was found. Bring the files that your students saved, or their codes.
marks-need-phrase = Hand-ins found: { $count }. Type your phrase to mark them.
marks-wrong-phrase = Hand-ins found: { $count }. None of them has this phrase. Letter case and spaces do not matter.
marks-wait-for-list = No marks yet: see what the class list needs, or remove it.
key-is-for = This key is for “{ $assignment }”.
key-other-link = For another assignment, paste the link that its students got
key-no-homework-link = This is not a whole link to homework. Paste all of it, or clear the field.
phrase-is-new = This is not the phrase that you chose earlier, so the link is now for a new assignment.
graded-work-returns = Students send you a small file or a code. In a SCORM package, the LMS gets their scores instead.
marks-verdict = Students marked: { $count }, with a mean score of { $mean }. The assignment is “{ $assignment }”.
marks-missing = Missing ({ $count }): { $names }
marks-twice = Handed in more than once, and the last counts ({ $count }): { $names }
marks-not-listed = Marked, but not on the class list ({ $count }): { $names }
marks-other-assignment = From another assignment, and not marked ({ $count }): { $names }
marks-unreadable = Damaged, or no hand-in ({ $count }): { $names }
marks-no-class-list = Without a class list, nobody can be named as missing.
marks-score = Score
marks-follow-count = Answers credited after a slip
marks-remark = Remark
marks-time = Made at (UTC, student’s clock)
marks-file = File
marks-right-answer = Right answer
marks-verdict-column = Mark
verdict-follows = Follows from an earlier slip, and gets credit.
verdict-no-number = This is not a number.
marks-rule-score = Each task counts alike in the score, and so does each answer within a task.
marks-rule-follow-through = An answer that follows rightly from the student’s own earlier slip gets full credit.
marks-rule-last = Of several hand-ins with one ID, the last by the student’s own clock counts. A hand-in does not prove who made it, or when.
remark-missing = Missing: no hand-in for this assignment has this ID.
remark-not-listed = This ID is not on the class list.
remark-may-be = It may be “{ $id }”, who is missing.
remark-twice = Handed in { $count } times, with different answers and the scores { $scores }. The last counts.
remark-may-have-typed = A hand-in with the ID “{ $id }” may be this student’s.
remark-has-other = A hand-in with this ID is for another assignment.
remark-twice-alike = Handed in { $count } times, with the same answers.
hand-in-unopened = It could not be opened: it is too large, a folder, or a damaged archive. Bring the hand-in’s own file.
hand-in-no-code = It holds no hand-in’s code.
hand-in-damaged = Damaged: its code was cut off or changed. Ask the student to send it again.
hand-in-later-version = A later release of ESA Explorer made it. Mark it with that release.
hand-in-other-phrase = From another assignment, with another phrase: { $assignment }
hand-in-other-assignment = From another assignment, with another course or other tasks: { $assignment }
student-id = Student ID
student-id-help = Type the ID that your teacher has for you, with any zeros at its start. It decides your numbers. Letter case does not matter.
start-exercise = Start
numbers-of = These numbers are for the ID “{ $student }”.
other-student = Change the ID
no-lms = No LMS has answered, so your score will not be reported. Open this exercise from your course’s page.
several-tasks = Homework with { $count } tasks
graded-link-damaged = This link to graded homework is damaged or cut off. Open it again from your course’s page, or ask your teacher for it.
course-too-long = The course’s name in a graded link can have { $most } characters at most.
modes = Graded work or practice
mode-graded = Graded work
mode-practice = Practice on other numbers
about-graded = These answers count toward your grade, so the page does not check them. When you are done, make your hand-in and send it to your teacher.
about-graded-in-lms = These answers count toward your grade, so the page does not check them. You get a score only once you have handed them in.
about-practice = This is practice, and does not count. Your graded work has other numbers.
about-opened = The phrase has opened your solution.
no-hand-in-here = No hand-in was made in this browser, so there is no score to show.
earlier-hand-in-stands = Your teacher sees your changes only once you make a new hand-in and send it.
marks-are-for-hand-in = These are the answers of your last hand-in.
tasks-count-alike = Each task counts alike.
after-deadline = After the deadline: see your solution
teachers-phrase = The phrase that your teacher gave out
open-solution = Open the solution
make-hand-in = Make my hand-in
hand-in-graded = Hand in my answers
hand-in-graded-now = Hand in now
answers-lacking = Answers that are blank or no number: { $count }.
one-step-left = One step is left: send the file or the code to your teacher, in the way that you were told.
save-hand-in = Save the file
hand-in-code = The same as a code
copy-code = Copy the code
own-copy = Keep a copy of your own
hand-in-holds = What your hand-in holds
hand-in-file-note = This is a hand-in from ESA Explorer. Only the code at its end is marked, so do not edit this file.
change-answers = Change my answers, and hand in again
score-is = Score: { $score }%.
exercise-help = How to go about it
check-answers = Check my answers
hand-in = Finish and see the solution
hand-in-warning = Your answers then stay as they are, and you cannot change them again.
hand-in-now = Finish now
right-of-all = Right answers: { $right } of { $all }.
handed-in = You have finished.
kept-in-lms = Your work is kept in your course’s LMS.
lms-sending = Sending your work to the LMS…
lms-offline = The LMS cannot be reached, so it does not have your latest work yet. Leave this page open, and it sends your work once you are back online and logged in.
lms-overtaken = You have newer work on this exercise in another tab, so this tab saves nothing more. Go on there, or open the exercise again from your course’s page.
lms-preview = Your LMS has opened this as a preview or a review. Nothing that you enter here is kept or graded.
lms-failed = The LMS did not take your work. Note your answers, and open the exercise again from your course’s page.
kept-in-browser = Your work is kept in this browser only. It is not sent to your teacher.
preview-keeps-nothing = This is a preview. What you enter here is not kept.
not-kept = This page may not store anything here, so your work is lost when you leave it. Note your answers.
open-tool = Open the tool
solution-in-tool = See the solution in the tool
solution-heading = The solution, with your numbers
task-area = A rack has { $capacity } locations, a utilization of u = { $utilization } and the shape b = { $shape }. The crane drives its length in T = 1. The effective storage area (ESA) holds all the loads and { $open } open locations. How long and how high is it in travel time, and how long is the mean way out and back (ESC)?
task-best-open = A rack has { $capacity } locations, a utilization of u = { $utilization } and the shape b = { $shape }. The block size is n = { $block }. Use the tool: how many open locations should the effective storage area (ESA) have, and how much travel does it then save?
task-cranes = A rack is { $length } m long and { $height } m high. Its crane drives at { $driving } m/min and lifts at { $lifting } m/min, and a pick-up or deposit takes { $transfer } s. Of its trips, { $dual } are dual commands. How many such cranes move { $demand } loads an hour, in and out together? Work it out by MHI’s rule and by Bozer and White.
task-break-even = A rack has { $capacity } locations and the shape b = { $shape }. The block size is n = { $block }. An effective storage area (ESA) is worth having if it saves at least { $least } of the travel. Use the tool: up to what utilization, in whole percent, is that so?
help-area-sides = In travel time the rack is 1 long and b high. The ESA covers the same share of that area as it has of the locations. It is a square if that fits, and otherwise as high as the rack.
help-area-esc = For an area of the length x and the height y, ESC = x + y²/(3x). Give three decimals.
help-best-open = Open the tool below, and enter your four numbers. The sentence above its picture has both answers.
help-break-even = Open the tool below, and enter your three numbers. Then raise the utilization until the saving falls under your limit.
help-cranes-commands = A single command stores or fetches one load, and a dual command does both. Each load is picked up once and deposited once. The crane drives and lifts at the same time.
help-cranes-mhi = T is the longer of the times to drive the rack’s length and to climb its height. By MHI’s rule, a single command travels for T and a dual command for 1.5 T.
help-cranes-bozer-white = b is the shorter of the two times divided by T. By Bozer and White, a single command travels for T(1 + b²/3) and a dual command for T(4/3 + b²/2 − b³/30).
help-cranes-hourly = Let d be the share of dual commands. The mean trip moves 1 + d loads, and takes (1 − d) × the single command + d × the dual command. A crane works for all 3,600 seconds of an hour.
asked-length = The ESA’s length
asked-height = The ESA’s height
asked-esc = The way out and back (ESC)
asked-open = Open locations in the ESA
asked-saving = Travel saved (%)
asked-utilization = Highest utilization (%)
asked-single = { $method }: single command (s)
asked-dual = { $method }: dual command (s)
asked-hourly = { $method }: loads an hour for one crane
asked-cranes = { $method }: cranes
tolerance-within = It counts within ± { $limit }.
tolerance-exact = It must be exact.
mark-right = Right.
mark-wrong = Not right.
mark-follows = It follows rightly from an earlier answer of yours, so mend that one first.
mark-follows-with-credit = It follows rightly from your earlier slip, and gets credit.
mark-blank = No answer was given.
mark-no-number = This is not a number. Write only the number, without its unit.
mark-solution = The answer is { $value }.
slip-rounding = You are close. Keep more decimals on the way, and check that you have counted everything.
slip-fraction = This looks like a fraction. Give it in percent.
slip-not-whole = Give a whole number.
slip-empty-share = This looks like the share that is empty. Give the share that is full.
slip-open-forgotten = The ESA holds the open locations too, and not just the loads.
slip-whole-rack = This is the whole rack’s figure. The ESA is only a part of the rack.
slip-square-fits = Your ESA is as high as the rack. Check whether a square would fit.
slip-square-too-high = Your ESA is a square. Check whether that fits under the rack’s height.
slip-shape-forgotten = The rack’s area is b, and not 1.
slip-one-way = This is one way. ESC is the way out and the way back.
slip-sides-swapped = This is the ESA’s other side. The length runs along the aisle.
slip-all-open = These are all the rack’s open locations. The ESA uses only some of them.
slip-with-loads = This counts the loads too. Give only the open locations.
slip-block = Check that you have entered your block size.
slip-no-transfers = This counts the travel alone. Each pick-up and deposit takes time too.
slip-half-the-transfers = Count the pick-ups and deposits again: each load has one of each.
slip-speeds = The speeds are in metres a minute, and the pick-ups and deposits in seconds.
slip-minutes = This looks like minutes. Give it in seconds.
slip-a-minute = This looks like the loads in a minute. An hour has 3,600 seconds.
slip-cycles = This seems to count trips and not loads. A dual command moves two loads.
slip-rounded-down = So few cranes would not meet the demand. Round up, and check your loads an hour.
solved-share = The rack holds { $capacity } × { $utilization } = { $loads } loads. So the ESA has the share ({ $loads } + { $open }) / { $capacity } = { $share } of the locations.
solved-square = That is less than b = { $shape }, so a square fits (the paper’s Theorem 1). Its length and its height are √({ $share } × { $shape }) = { $length }.
solved-full-height = That is no less than b = { $shape }, so the ESA is as high as the rack (the paper’s Theorem 1). Its height is { $shape }, and its length is { $share }.
solved-esc = ESC = { $length } + { $height }² / (3 × { $length }) = { $esc }
solved-best-open = The rack has { $all } open locations. The curve of the trip time is lowest where { $open } of them are in use.
solved-saving = At T = 1 a trip then takes { $with }, against { $without } on the whole rack. So the saving is 1 − { $with } / { $without } = { $saving }.
solved-saving-at = When the rack is { $full } full, the best ESA saves { $saving }.
solved-break-even = The fuller the rack is, the less of it can stay empty, and the less the ESA saves.
task-pairing = A place (x, y) is x seconds of driving and y seconds of lifting from the depot, and the crane does both at once. The open places are { $open }. The loads to fetch are { $waiting }, in the order of their arrival. On each of three dual commands, the crane stores a new load and fetches one. A place whose load has been fetched is open for the trips that follow. How long does the crane travel in all, under each rule?
help-pairing-legs = A dual command has three legs: from the depot at (0, 0) to the open place, on to the load, and back. Each leg takes the longer of its driving time and its lifting time.
task-pairing-first-come = First come fetches the loads in the order 1, 2, 3. It stores in the open place that is nearest the depot.
task-pairing-nearest = Nearest neighbor always takes the open place and the waiting load that are nearest each other.
asked-travel = { $rule }: all the travel (s)
slip-place-not-reused = A place is open again once its load has been fetched. Check whether a later trip should use it.
slip-times-added = The crane drives and lifts at the same time. Take the longer of the two times, and not their sum.
slip-leg-forgotten = Count all three legs of each trip: the way out, the empty leg and the way back.
slip-other-rule = Check that you have followed this rule, and not the other.
solved-trip = Trip { $number } stores at { $storage } and fetches from { $retrieval }: { $out } + { $empty_leg } + { $back } = { $time } s.
solved-travel = The three trips take { $time } s.
solved-nearest-is-slower = Here that is longer than first come. Nearest neighbor looks only at the next empty leg, and not at the way out to its open place.
pairing-picture = Each square is one second, and the square in the lower left corner is (0, 0). Letters are open places, and numbers are the loads to fetch.
pairing-solution-picture = Each line is an empty leg, from the place where a load is stored to the load that is fetched.
task-two-classes = A rack is square in time: the crane needs { $time } s to drive its length, and as long to climb its height. Class A has { $loads } of the loads and { $demand } of the moves. It gets a square zone at the depot, and class B gets the rest. How long is the side of that zone? How long does a single command travel on average, out and back, without classes and with them?
help-classes-side = Class A’s zone has the same share of the rack’s area as the class has of the loads.
help-classes-square = In a square of the side s at the depot, a single command travels for 4/3 × s on average.
help-classes-mean = The whole rack’s mean is that of its two zones, weighted by their areas, and that gives you zone B’s mean. With classes, weight the two zones by their moves. Give two decimals.
asked-side = The side of class A’s zone (s)
asked-random = Single command without classes (s)
asked-class-based = Single command with classes (s)
slip-share-of-area = The share of the loads is a share of the area, and not of the side.
slip-zone-by-demand = The zone’s size follows from its loads, and not from its moves.
slip-way-back = This is one way. A single command also comes back.
slip-middle-of-rack = This is the trip to the rack’s middle. The longer of two random times is more than half on average.
slip-weighted-by-loads = Weight the two zones by their moves, and not by their loads.
slip-b-in-whole-rack = Class B does not have the whole rack. It lacks the nearest places, so its trips are longer.
solved-side = Class A’s zone has the side { $time } × √{ $loads } = { $side } s.
solved-random = Without classes, a single command travels for 4/3 × { $time } = { $random } s.
solved-zones = In zone A it travels for 4/3 × { $side } = { $in_a } s. In zone B it travels for ({ $random } − { $loads } × { $in_a }) / (1 − { $loads }) = { $in_b } s.
solved-class-based = With classes, it travels for { $demand } × { $in_a } + (1 − { $demand }) × { $in_b } = { $class_based } s. That is { $saving } less than without them (Hausman, Schwarz and Graves, 1976).
copied = Copied.
clipboard-blocked = The clipboard is blocked here. The text is selected: copy it yourself.

## The How it works view

explain-answer = Six steps show why the crane travels { $change } with { $open } open locations, compared with all { $all }.
explain-no-gain =
    Six steps show why an ESA gains nothing in this rack, which has only { $all ->
        [one] { $all } open location
       *[other] { $all } open locations
    }.
explain-trip = On each trip, the crane takes a load from the depot to an open (empty) location. It then moves without a load to a load that is wanted, and brings that load back. Such a trip is called a dual command. Without a rule, the loads and the open locations spread over the whole rack. The paper’s idea is to keep all loads, and just a few open locations, in an effective storage area (ESA) near the depot. The rest of the rack stays empty.
explain-trip-title = One typical trip
explain-trip-times = The trip is drawn to the mean times, as nearly as the squares allow. The way out and back takes { $esc }, and the empty leg takes { $etb }.
explain-equation = Equation { $number }
explain-area-heading = Count what the ESA must hold
explain-area = The rack has { $capacity } locations. Of these, { $loads } hold a load and { $all } are open. The ESA holds every load and mₑ = { $open } open locations, so it covers { $share } of the rack. Its length is xₑ and its height is yₑ. We measure every length as the time that the crane needs for it. In this measure, the rack’s height is b = { $shape } times its length.
explain-area-title = All loads, and a few open locations
explain-sides-heading = Make the ESA as square as the rack allows
explain-sides = The crane drives and lifts at the same time, so the slower of the two movements decides how long it takes. The places that the crane can reach within a given time therefore form a square. The best ESA fills such a square (Theorem 1).
explain-square = Here the square fits in the rack.
explain-full-height = Here the square would be higher than the rack. The ESA therefore takes the full height, and is longer than it is high.
explain-unit-area = The paper’s equations are for a rack of length 1, but its results are for a rack of area 1. Such a rack has the length T = { $scale }, so we multiply each length by T.
explain-unit-seconds = The paper’s equations are for a rack of length 1. Your rack has the length T = { $scale } s, so we multiply each length by T.
explain-sides-title = Lines of equal travel time
key-equal-time = Places that are equally far from the depot, in time
explain-esc-heading = Work out the way out and back
explain-esc = The crane goes out to one place in the ESA, and comes back from another. Both places can be anywhere in the ESA. The mean time for the two ways together is called ESC. A smaller ESA makes ESC shorter, and that is the gain.
explain-esc-title = The way out and the way back
explain-etb-heading = Work out the empty leg
explain-etb =
    { $block ->
        [one] The crane stores its load in the open location that is nearest to the wanted load.
       *[other] A block of n = { $block } loads is waiting. The crane chooses the waiting load and the open location that are nearest to each other.
    } The function ḡₖ(z) says how likely it is that the nearest of k choices is z away. Its integral gives the mean distance. The mean time for the empty leg, over a whole block, is called ETB. Fewer open locations make ETB longer, and that is the price.
explain-density-source = Equation 8. One of the k choices is z away, and the others are all farther away.
explain-distribution-source = Equation 9. Fₑ(z) is the chance that two random places in the ESA are at most z apart, where the ESA’s length is 1. Here r is z · xₑ / yₑ, or 1 if that is larger than 1.
explain-etb-title = The empty leg to each wanted load
explain-edc-heading = Add the two times
explain-edc = The sum of ESC and ETB is the mean time for one trip, which is called EDC. Each further open location makes the way out and back longer. It also makes the empty leg shorter, but by less each time. Here the sum is smallest at mₑ = { $best }.
explain-saving-heading = Compare with the whole rack
explain-saving = Without an ESA, the crane uses all mₑ = { $all } open locations. The same steps then give a trip time of { $time }. The paper marks this time with NN, for nearest neighbor. With the ESA the crane travels { $change }, in any unit of time.
explain-saves = saving: { $saving }
part-steps = The steps
assume-one-crane = There is one crane, which carries one load at a time. Its depot is at the rack’s lower corner.
assume-dual = Every trip is a dual command, and every load is equally likely to be wanted.
assume-speeds = The crane drives and lifts at the same time, at constant speeds. The times to pick up and to deposit a load are not counted.
assume-pairing = Within a block, the crane first serves the open location and the waiting load that are nearest to each other.
assume-surface = The rack is a smooth surface without separate locations. The Simulate view tests the model with real locations.
about-assumptions = What the model assumes
about-source = Source
about-authors = Yugang Yu and René de Koster,
about-privacy = Everything is computed in your browser, and nothing is sent anywhere.

## The article
lesson-source-textbook = A textbook result.
lesson-source-bozer-white = Formula: Bozer and White (1984).
lesson-source-han = Rule: Han, McGinnis, Shieh and White (1987).
lesson-source-hausman = Model: Hausman, Schwarz and Graves (1976).
lesson-rack-size = { $length } long, { $height } high
lesson-seconds = { $time } s
lesson-slot = { $name }: column { $column }, level { $level }
lesson-driving = Driving
lesson-lifting = Lifting
lesson-driving-decides = The way there takes { $time }, as long as the driving. The lift is done after { $lifting }, and waits.
lesson-lifting-decides = The way there takes { $time }, as long as the lifting. The drive is done after { $driving }, and waits.
lesson-both-decide = The way there takes { $time }. Driving and lifting end together.
lesson-drag-load = Drag the ring to another slot.
lesson-equal-time = { $time } from the depot
lesson-way-out = Way out
lesson-way-back = Way back
lesson-beyond-line = Farther away
lesson-to-storage = To a storage
lesson-to-retrieval = To a retrieval
lesson-store = store
lesson-fetch = fetch
lesson-two-trips = Two trips
lesson-one-trip = One trip
lesson-crane-makes = The crane makes
lesson-dual-reading = One dual command takes { $time }, with an empty leg of { $empty_leg }. It saves { $saving } of the two trips’ time.
lesson-singles-reading = Two single commands take { $time }: { $storage } to store, and { $retrieval } to fetch.
lesson-drag-both = Drag either slot, and compare two trips with one.
lesson-times = { $count } ×
lesson-single-commands = Single commands
lesson-dual-commands = Dual commands
lesson-send-crane = Send the crane
lesson-mean-reading = Trip { $count } took { $last }. The mean so far is { $mean }, and the formula gives { $formula }.
lesson-no-trip-yet = The crane has made no trip yet.
lesson-send-hint = Send the crane to slots that are picked at random.
lesson-axis-seconds = Seconds for one trip
lesson-axis-trips = Number of trips
lesson-formula = formula: { $time }
lesson-mean = mean: { $time }
lesson-square = square
lesson-axis-length = The rack’s length, in seconds
lesson-axis-mean-trip = Mean trip, in seconds
lesson-square-reading = This rack is square in time. Its mean trip takes { $time }, and no other shape does better.
lesson-oblong-reading = The mean trip takes { $time }, which is { $excess } longer than in the square. { $count } slots lie beyond the line, while as many nearer places stay unbuilt.
lesson-corner = The rack’s corner
lesson-drag-corner = Drag the rack’s corner. It keeps its { $slots } slots.
lesson-you = You
lesson-first-come = First come
lesson-best-possible = Best
lesson-open = open
lesson-waiting = to fetch
lesson-load = load
lesson-trips-so-far = You have made { $done } of { $all } trips, in { $time }.
lesson-your-route = This is your route.
lesson-first-come-rule = First come fetches in the order of the numbers.
lesson-nearest-rule = Nearest neighbor always takes the closest pair.
lesson-best-rule = The best of all routes accepts longer empty legs, to store nearer the depot.
lesson-route-time = The trips take { $time }, of which the empty legs take { $empty_legs }.
lesson-compare-routes = Compare the routes. Each line is an empty leg.
lesson-choose-load = Now press the numbered load to fetch.
lesson-choose-open = Press the open location to store a load in.
lesson-undo = Undo
lesson-show-route = Route
lesson-axis-open = Open locations
lesson-axis-empty-leg = Mean empty leg, in seconds
lesson-open-count = Open locations: { $open }
lesson-open-reading = This load’s empty leg takes { $time }. With { $open } open, the mean over all loads and layouts is { $mean }.
lesson-add-open = Add open locations with the slider, and drag the load about.
lesson-axis-open-in-esa = Open locations in the ESA, log scale
lesson-esa-reading = With { $open } open, a trip takes { $time }: { $out_and_back } out and back, and { $empty_leg } for the empty leg.
lesson-esa-best = That is the shortest, and { $saving } shorter than in the whole rack.
lesson-esa-excess = That is { $excess } longer than with { $best }.
lesson-you-guessed = You guessed { $guess }.
lesson-drag-boundary = Drag the ESA’s boundary to where you think that trips are shortest.
lesson-my-guess = That is my guess
lesson-try-both-ends = Try both ends, and see which part of the trip grows.
lesson-draw-curve = Now drag the boundary both ways to draw the curve.
lesson-boundary = The ESA’s boundary
lesson-classes-useless = All loads move equally often, so classes save nothing.
lesson-classes-save = The mean single command is { $saving } shorter than under random storage.
lesson-class-shares = Class A has { $loads } of the loads, and { $moves } of the moves.
lesson-random-storage = Random storage
lesson-your-classes = Your boundary
lesson-best-classes = Best boundary
lesson-skew = The busiest { $top } of the loads make { $moves } of the moves
lesson-class-corner = The corner of class A’s zone
lesson-drag-class = Drag the corner of class A’s zone.
lesson-best-place = Best place
lesson-your-place = Your place
lesson-at-depot = At the depot
lesson-storage-share = { $share } of the jobs are storages
lesson-idle-crane = The idle crane: { $along } along, { $up } up
lesson-dwell-reading = On average the way to the next job takes { $time }. Of that, { $to_depot } comes from storages, which start at the depot, and { $to_loads } from retrievals.
lesson-drag-crane = Drag the idle crane to where it should wait.
lesson-in-english = The article’s prose is in English. Its figures are in your language.
lesson-contents = Contents
lesson-open-alone = Open as a slide
