"""The parameter groups that tools share."""

from __future__ import annotations

from ...core.plan import DEFAULT_GAP, DEFAULT_LEAST_LENGTH, DEFAULT_MEMORY_LIMIT, DEFAULT_TIME_LIMIT, DIALOG_GAP
from ...i18n import tr
from .form import ANY_SHAPE, LINES, POINTS, POLYGONS, TABLE, Form

WALK_SPEED, MIN_COMPONENT = 4, 500
STUDY_FILES = "GeoPackage (*.gpkg)"
_MOST_FACILITIES = 100_000


def roads(form: Form) -> None:
    form.layer("INPUT", tr("Roads"), [LINES])


def joining(form: Form) -> None:
    form.advanced.number(
        "TOLERANCE",
        tr("Joining tolerance (m)"),
        0.01,
        tr("Lines join where they share a vertex within this distance, and a dead end this near a line joins it."),
    )
    form.advanced.flag(
        "SPLIT_AT_CROSSINGS",
        tr("Join lines wherever they cross"),
        tr("Otherwise lines that cross without a shared vertex are an overpass."),
    )


def decimal_mark(form: Form) -> None:
    form.advanced.optional.choice(
        "DECIMAL_MARK",
        tr("Decimal mark in text fields"),
        [tr("Tell from the values"), tr("Point (1,200.5)"), tr("Comma (1.200,5)")],
        tr("Needed only where numbers are stored as text and could be read both ways."),
    )


def network_and_demand(form: Form) -> None:
    roads(form)
    form.starting_at("survival").field(
        "PROBABILITY_FIELD",
        tr("Probability field"),
        "INPUT",
        tr("Each road's chance of staying open, or of failing, as the hazard tools give it. Without it, all stand."),
    )
    form.advanced.choice(
        "PROBABILITY_KIND",
        tr("The field holds"),
        [tr("Survival, 0 to 1"), tr("Failure, 0 to 1"), tr("Survival in %"), tr("Failure in %")],
    )
    form.advanced.number(
        "DEFAULT_PROBABILITY",
        tr("Survival where the field is empty"),
        hint=tr("From 0 to 1. If it is not set, an empty value is an error."),
        most=1,
    )
    form.layer("DEMAND", tr("Demand"), [POINTS, POLYGONS], tr("The people or places to reach."))
    form.field("DEMAND_FIELD", tr("Demand field"), "DEMAND", tr("Without it, each feature counts 1."))
    form.advanced.field(
        "DEMAND_SURVIVAL_FIELD",
        tr("Survival field of the demand"),
        "DEMAND",
        tr("The chance, from 0 to 1, that the way from there to the road stands. Empty is 1."),
    )
    joining(form)
    form.advanced.choice(
        "SNAP_TO",
        tr("Put demand and sites on"),
        [tr("The nearest point of the nearest road"), tr("The nearest junction or line end")],
    )
    form.advanced.starting_at("no_stop").field(
        "NO_STOP_FIELD",
        tr("Field of roads without stopping"),
        "INPUT",
        tr("Roads with a true or non-zero value, such as motorways and bridges, are travelled but take no point."),
    )
    form.advanced.optional.starting_at(MIN_COMPONENT).number(
        "MIN_COMPONENT",
        tr("Ignore loose pieces of road shorter than (m)"),
        0,
        tr("No point is put on a component shorter than this, unless all are."),
    )
    form.advanced.number(
        "POINT_TOLERANCE",
        tr("Greatest distance to the roads"),
        hint=tr("In metres. Demand that is farther away stays uncovered, and sites that far are left out."),
    )
    decimal_mark(form)


def facility_count(form: Form, default: int | None = 3) -> None:
    form.number(
        "K",
        tr("Number of new facilities"),
        default,
        tr("At most this many. Sites that add nothing are not opened."),
        most=_MOST_FACILITIES,
        whole=True,
    )


def target_or_budget(form: Form) -> None:
    form.number("TARGET", tr("Target (% of the demand)"), hint=tr("The expected share to reach."), most=100)
    form.number("BUDGET", tr("Or a budget"), hint=tr("In the unit of the opening costs."))


def purposes() -> list[str]:
    return [
        tr("Services for everyone during the flood, such as clinics or depots"),
        tr("Shelters for flooded homes, reached on a warning"),
        tr("Shelters for flooded homes, reached as the water comes"),
    ]


def purpose_hint() -> str:
    return tr(
        "On a warning, all roads still stand. As the water comes, those that flood before a home are closed to it."
    )


def purpose(form: Form, default: int | None) -> None:
    form.choice("PURPOSE", tr("What the sites are for"), purposes(), purpose_hint(), default=default)


def design_period(form: Form) -> None:
    hint = tr(
        "One of the maps' return periods, taken as certain. Left empty, shelters are for the rarest flood, and "
        "services for the average over the planning horizon."
    )
    form.number("DESIGN_PERIOD", tr("Plan for the flood of (years)"), hint=hint, least=1)


def capacity(form: Form) -> None:
    form.number("CAPACITY", tr("Capacity of a facility"), hint=tr("The people that each holds, existing ones too."))


def capacity_fields(form: Form) -> None:
    hint = tr("Where it has a value, it replaces the capacity of a facility.")
    form.field("CAPACITY_FIELD", tr("Capacity field of the candidates"), "CANDIDATES", hint)
    form.field("EXISTING_CAPACITY_FIELD", tr("Capacity field of the existing facilities"), "EXISTING", hint)


def candidate_layer(form: Form) -> None:
    form.layer(
        "CANDIDATES",
        tr("Candidate sites"),
        [POINTS, POLYGONS],
        tr("Without them, every junction, line end and demand location is a candidate."),
        optional=True,
    )


def candidates(form: Form) -> None:
    candidate_layer(form)
    _own_survival(form, "CANDIDATE_SURVIVAL_FIELD", tr("Survival field of the candidates"), "CANDIDATES")
    safe_ground(form)


def safe_ground(form: Form, default: bool = False) -> None:
    form.advanced.optional.flag(
        "SAFE_GROUND",
        tr("Without candidates, seek sites only where they cannot fail"),
        tr("Otherwise a site may be chosen that serves many on most days, and is lost in a rare disaster."),
        default=default,
    )


def _own_survival(form: Form, name: str, label: str, layer: str) -> None:
    hint = tr("The building's own chance, from 0 to 1. Where it has a value, it replaces the rule for facilities.")
    form.advanced.field(name, label, layer, hint)


def existing_layer(form: Form, optional: bool = True) -> None:
    hint = tr("Always open, and not counted as new.") if optional else ""
    form.layer("EXISTING", tr("Existing facilities"), [POINTS, POLYGONS], hint, optional=optional)


def existing(form: Form, optional: bool = True) -> None:
    existing_layer(form, optional)
    _own_survival(form, "EXISTING_SURVIVAL_FIELD", tr("Survival field of the existing facilities"), "EXISTING")
    form.advanced.optional.starting_at(1).choice(
        "SITE_SURVIVAL",
        tr("Facilities in the disaster"),
        [tr("Always survive, as in the paper"), tr("Last as long as the strongest road at their place")],
    )


def access(form: Form) -> None:
    form.advanced.optional.starting_at(1).choice(
        "ACCESS",
        tr("The way to the road"),
        [tr("Is free"), tr("Counts against the radius")],
        tr("Its straight length, for demand and for sites. It has no effect without a radius, or with a cost field."),
    )
    form.advanced.optional.number("WALK_SPEED", tr("Speed on the way to the road (km/h)"), WALK_SPEED)


def radius(form: Form, default: float | None) -> None:
    form.number(
        "RADIUS",
        tr("Radius (m, or minutes for the fastest path)"),
        default,
        tr("The longest route from a facility to demand that counts. With a cost field, it is in that field's unit."),
    )
    form.choice(
        "STRATEGY",
        tr("Path type"),
        [tr("Shortest"), tr("Fastest")],
        tr("The radius is in metres for the shortest path, and in minutes for the fastest."),
    )
    access(form)
    more = form.advanced
    more.field(
        "COST_FIELD",
        tr("Cost field"),
        "INPUT",
        tr("The cost of a whole feature, spread over its pieces by length. It replaces length and time."),
    )
    more.starting_at("speed").field(
        "SPEED_FIELD", tr("Speed field (km/h)"), "INPUT", tr("Text may have a unit: 30 mph.")
    )
    more.number("DEFAULT_SPEED", tr("Default speed (km/h)"), 50)
    more.starting_at("direction").field(
        "DIRECTION_FIELD", tr("Direction field"), "INPUT", tr("Travel runs from the facility to the demand.")
    )
    more.starting_at("forward").text("VALUE_FORWARD", tr("Value for forward direction"))
    more.starting_at("backward").text("VALUE_BACKWARD", tr("Value for backward direction"))
    more.starting_at("both").text("VALUE_BOTH", tr("Value for both directions"))
    directions = [tr("Forward direction"), tr("Backward direction"), tr("Both directions")]
    more.choice("DEFAULT_DIRECTION", tr("Default direction"), directions, default=2)


def decay(form: Form) -> None:
    form.advanced.optional.choice(
        "DECAY",
        tr("Decay with distance"),
        [tr("None: all within the radius counts fully"), tr("Linear: from all at the site to nothing at the radius")],
        tr("With decay, nearer is better. A radius beyond every journey gives the least total travel, the p-median."),
    )


def road_costs(form: Form, of_study: bool = False) -> None:
    """Of a study, what is left empty is as in its plan."""
    more = form.advanced.optional
    hint = tr("Money for raising a metre of road by up to a metre. Deeper water costs in proportion.")
    more.number("UNIT_COST", tr("Unit cost of road works"), None if of_study else 1, hint)
    hint = tr("A shorter stretch costs as much as this. Above 0, adjoining wet pieces of one road are built together.")
    if of_study:
        hint += " " + tr("Left empty, it is that of the plan's road works, or else 50.")
    more = more if of_study else more.starting_at(DEFAULT_LEAST_LENGTH)
    more.number("LEAST_LENGTH", tr("Least length of road works (m)"), None if of_study else 0, hint)


def search_method(form: Form) -> None:
    form.advanced.choice(
        "METHOD",
        tr("Method"),
        [tr("Search for the optimum"), tr("Greedy only")],
        tr("The greedy plan is quick, and always reaches at least 63 % of the optimum."),
    )


def scenarios(form: Form) -> None:
    form.advanced.field(
        "SCENARIO_FIELDS",
        tr("Probability fields of further disasters"),
        "INPUT",
        tr("One field for each alternative disaster, of the same kind as the probability field."),
        several=True,
    )
    form.advanced.text(
        "SCENARIO_WEIGHTS",
        tr("Weights of the disasters"),
        tr("Separated by commas, the probability field's first, such as 3, 1. Equal if left empty."),
    )


def search_limits(form: Form, gap: float | None = DEFAULT_GAP) -> None:
    """Without a `gap`, neither has a default."""
    form.advanced.starting_at(gap and DIALOG_GAP).number(
        "GAP",
        tr("Accepted gap (%)"),
        gap,
        tr("The search stops once the plan is proven this close to the best. 0 asks for the optimum."),
        most=100,
    )
    form.advanced.number(
        "TIME_LIMIT",
        tr("Time limit (s)"),
        gap and DEFAULT_TIME_LIMIT,
        tr("For the search. There is always a first plan, and the best so far is returned with its bound."),
    )


def memory_limit(form: Form) -> None:
    form.advanced.optional.number(
        "MEMORY_LIMIT",
        tr("Memory limit (MB)"),
        DEFAULT_MEMORY_LIMIT,
        tr("The search keeps its table of sites and demand within this, and stops early if it must."),
        least=1,
    )


def report(form: Form, by_default: bool = False) -> None:
    hint = tr("One page that needs no other file.")
    form.file("REPORT", tr("Report"), tr("HTML files") + " (*.html)", hint, by_default=by_default)


def study(form: Form, of_study: bool = False) -> None:
    hint = tr("One file with all that was read and the plan, for the Planner and for “Ask a study”.")
    name, label = ("SAVED", tr("Study with this plan added")) if of_study else ("STUDY", tr("Study"))
    form.file(name, label, STUDY_FILES, hint, by_default=not of_study)


def wording(form: Form) -> None:
    form.advanced.text("REPORT_TITLE", tr("Title of the report"))
    form.advanced.text("HAZARD_NAME", tr("Name of the hazard"), tr("For the report, such as: River flood."))
    form.advanced.starting_at(tr("people")).text(
        "DEMAND_NAME", tr("Word for the demand"), tr("For the report and the summary, such as: people, pupils.")
    )


def by_area(form: Form) -> None:
    form.advanced.field("AREA_FIELD", tr("Area field"), "DEMAND", tr("Such as the district, to give results by."))


def plan_outputs(form: Form, with_report: bool = False, of_study: bool = False) -> None:
    if not of_study:
        by_area(form)
        wording(form)
    form.sink("FACILITIES", tr("Facilities"), POINTS)
    form.sink("COVERAGE", tr("Coverage of demand"), ANY_SHAPE)
    form.sink("LINKS", tr("Coverage of roads"), LINES)
    form.sink(
        "ALLOCATION", tr("Who serves whom"), LINES, tr("A line from each demand to its facility."), by_default=False
    )
    form.sink("CATCHMENTS", tr("Catchments"), POLYGONS, tr("Needs the Python package shapely."), by_default=False)
    form.sink("AREAS", tr("Coverage by area"), TABLE, tr("Needs the area field."), by_default=False)
    form.sink("CURVE", tr("Coverage by number of facilities"), TABLE, by_default=False)
    report(form, with_report)
    study(form, of_study)
    form.values("EXPECTED_DEMAND", "TOTAL_DEMAND", "BASE_DEMAND", "INTACT_DEMAND")


def model_help() -> str:
    return tr(
        "The disaster has one severity, and each road fails once the severity passes what it can bear. So weak roads "
        "fail together, and a route is as reliable as its weakest road. Expected demand is the demand that can "
        "still be reached, averaged over all severities."
    )
