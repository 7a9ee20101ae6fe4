"""The package as a user calls it. Tests of NumPy, pandas and Arrow input need those packages."""

import copy
import csv
import doctest
import json
import os
import pickle
import random
import resource
import subprocess
import sys
import tempfile
import unittest
from array import array
from datetime import time, timedelta
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import ringroute
from ringroute import Drop, Trip, delivery, plan, plan_file, read_table, solve, sweep

try:
    import numpy as np
    import pandas as pd
    import pyarrow as pa
except ImportError:
    if os.environ.get("CI"):
        raise
    np = pd = pa = None


def textbook(capacity, length, positions):
    def table(distances):
        costs = [0]
        for distance in distances:
            costs.append(costs[max(0, len(costs) - capacity)] + min(length, 2 * distance))
        return costs

    up, down = table(positions), table(length - p for p in reversed(positions))
    return min(a + b for a, b in zip(up, reversed(down), strict=True))


def load_tests(loader, tests, pattern):
    tests.addTests(doctest.DocTestSuite(module) for module in (ringroute, ringroute._solve))
    return tests


class Case(unittest.TestCase):
    def refuses(self, error, words, function, *arguments, **keywords):
        with self.assertRaises(error) as caught:
            function(*arguments, **keywords)
        self.assertIn(words, str(caught.exception))


class Plain(Case):
    def test_random_cases_match_the_textbook(self):
        rng = random.Random(2015)
        for _ in range(300):
            length = rng.choice([1, 2, 9, 100, 10**9, 2**32 - 1])
            positions = sorted(rng.randrange(length) for _ in range(rng.randrange(150)))
            capacity = rng.randint(1, len(positions) + 2)
            total = textbook(capacity, length, positions)
            for given in (positions, array("I", positions), array("q", positions)):
                self.assertEqual(delivery(len(positions), capacity, length, given), total)
                self.assertEqual(solve(given, capacity=capacity, length=length), total)
            rng.shuffle(positions)
            self.assertEqual(solve(array("I", positions), capacity, length), total)

    def test_totals_are_exact_at_any_size(self):
        self.assertEqual(delivery(100, 1, 10**9, [5 * 10**8] * 100), 10**11)
        self.assertEqual(delivery(N=3, K=2, L=8, positions=range(1, 4)), 8)
        self.assertEqual(solve([10**18], 1, quantities=[10**18], line=True), 2 * 10**36)
        for position in (0.1 + 0.2, Decimal("0.30"), Fraction(3, 10)):
            self.assertEqual(solve([position], capacity=1, length=1), Decimal("0.6"))

    def test_a_plan_has_trips_rows_a_sheet_and_a_picture(self):
        names = ["A & B", None, "Yard"]
        made = plan([3, -1.5, 1], 10, quantities=[20, 1, 2], names=names, depot="Yard", line=True)
        self.assertEqual((made.total, made.trip_count, made.depot, made.length), (13, 3, 1, None))
        self.assertEqual(made.trips[0], Trip("forward", 2, 4, 10, [Drop(3, 10, "A & B")]))
        self.assertEqual(made.at_depot, [Drop(1, 2, "Yard")])
        self.assertEqual(
            [(row["trip"], row["route"], row["position"]) for row in made.rows()],
            [(0, "depot", 1), (1, "forward", 3), (3, "backward", -1.5)],
        )
        self.assertIn("A & B  drop 10 of 20  at 3", str(made))
        self.assertIn("A & B", "".join(ElementTree.fromstring(made._repr_svg_()).itertext()))

    def test_bad_arguments_raise_with_the_cause(self):
        self.refuses(ValueError, "N is 2; expected 1", delivery, 2, 1, 8, [1])
        self.refuses(ValueError, "K is -1", delivery, 1, -1, 8, [1])
        self.refuses(ValueError, "capacity", delivery, 1, 0, 8, [1])
        self.refuses(ValueError, "L is 4294967296", delivery, 1, 1, 2**32, [1])
        self.refuses(ValueError, "index 1 is 1, less than", delivery, 2, 1, 8, [5, 1])
        for position in (-1, 1.5, 10**30, float("inf")):
            self.refuses(ValueError, f"positions[0] is {position}", delivery, 1, 1, 8, [position])
        for positions in ("12", None, {1: 2}, {1}, [[1]], ["1"], [True], [None], [1j]):
            self.refuses(TypeError, "positions", solve, positions, 1, 8)
        self.refuses(ValueError, "quantities[1] is nan", solve, [1, 2], 1, 8, [1, float("nan")])
        self.refuses(ValueError, "quantities[0]: the quantity is -1", solve, [1], 1, 8, [-1])
        self.refuses(ValueError, "positions[0]: the position is 9", solve, [9], 1, 8)
        self.refuses(ValueError, "length of quantities is 1", solve, [1, 2], 1, 8, [1])
        self.refuses(ValueError, "length of names is 0", plan, [1], 1, 8, names=[])
        self.refuses(ValueError, "line=True", solve, [1], 1)
        self.refuses(ValueError, "line=True", solve, array("i", [1]), 1, 8, line=True)
        self.refuses(ValueError, "no stop is named", solve, [1], 1, 8, depot="Mill")
        self.refuses(ValueError, "limit", solve, range(10**15), 1, line=True)
        self.refuses(
            ValueError, "limit", solve, range(10**5), 1, line=True, depot="best", no_return=True
        )

    def test_a_contiguous_32_bit_array_is_not_copied(self):
        positions = array("i", [7]) * 30_000_000
        before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        self.assertEqual(delivery(len(positions), 10, 20, positions), 42_000_000)
        self.assertEqual(solve(positions, 10, 20), 42_000_000)
        self.assertLess(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before, 20_000)

    def test_neither_numpy_nor_pandas_is_imported(self):
        code = "import ringroute, sys; ringroute.plan([1], 1, 8).rows(); print(*sys.modules)"
        modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
        self.assertIn("ringroute", modules)
        self.assertFalse({"numpy", "pandas"} & set(modules))


class Faults(Case):
    def run_python(self, code):
        return subprocess.check_output([sys.executable, "-c", code], text=True).strip()

    def test_a_lack_of_memory_raises(self):
        for call in ("solve(many, 10, line=True)", "solve(many, 10, quantities=many, line=True)"):
            code = f"""
import resource; from ringroute import solve
resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20))
many = range(3 * 10**7, 0, -1)
try: {call}
except MemoryError: print(solve([1], 1, 8))"""
            self.assertEqual(self.run_python(code), "2")

    def test_an_interrupt_ends_the_search_and_leaves_no_thread(self):
        code = """
import os, signal; from ringroute import solve
signal.signal(signal.SIGVTALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_VIRTUAL, 0.2)
try: solve(range(49000), 3, 50000, depot="best", no_return=True)
except KeyboardInterrupt: print(len(os.listdir("/proc/self/task")))"""
        self.assertEqual(self.run_python(code), "1")

    def test_a_fraction_is_exact(self):
        self.assertEqual(
            solve([Fraction(10**9 + 1, 512)], 2, line=True), Decimal("3906250.00390625")
        )
        self.assertEqual(solve([Fraction(-1, 3)], 1, line=True), Decimal("0.666666666"))

    def test_names_need_an_order(self):
        for names in ({"A"}, frozenset("A"), {"A": 1}, "A"):
            self.refuses(TypeError, "names is of type", plan, [1], 1, 8, names=names)


class LikeTheCommand(Case):
    def tugger(self):
        rules = {"pickups": [2, 0, 1], "one_way": True, "units": ("m", "bins")}
        return plan([3, 7, 0], 2, 10, [0, 2, 1], names=["A", None, "Yard"], **rules)

    def test_the_rules_give_their_totals_or_a_reason(self):
        self.assertEqual(self.tugger().total, 20)
        self.assertEqual(self.tugger().pickups_at_depot, [Drop(0, 1, "Yard")])
        self.assertEqual(solve([3], 2, pickups=[4], line=True), 12)
        self.assertEqual(solve(array("i", [45, 55]), 2, 100, no_return=True), 55)
        self.assertFalse(plan([45, 55], 2, 100, no_return=True).trips[-1].returns)
        self.refuses(ValueError, "one_way=True", solve, [3, 7], 2, 10, [0, 2], pickups=[2, 0])
        self.refuses(ValueError, "pickups[0]", solve, [3], 2, 10, pickups=[-1])

    def test_rows_json_csv_and_html_agree(self):
        lap = plan([3, 5, 9], 5, 10, [1, 2, 1], 4, pickups=[1, 1, 1], one_way=True)
        for made in (self.tugger(), lap, plan([1, 2, 5], 2, 8, no_return=True), plan([1], 2, 8)):
            rows = [
                {k: str("" if v is None else v).lower() for k, v in r.items()} for r in made.rows()
            ]
            self.assertEqual(list(csv.DictReader(made.to_csv().lower().splitlines())), rows)
            self.assertEqual(json.loads(made.to_json())["total"], made.total)
        self.assertIn("20 m", self.tugger().to_html())

    def test_plans_are_pickled_and_copied(self):
        made = self.tugger()
        for twin in (pickle.loads(pickle.dumps(made)), copy.copy(made), copy.deepcopy(made)):
            self.assertEqual((twin.trips, twin.to_html()), (made.trips, made.to_html()))
            self.assertIsNot(twin.trips, made.trips)
        five_fields = b"cringroute._plan\nTrip\n)\x81(Vlap\nI1\nI8\nI2\n]lb."
        self.assertEqual(pickle.loads(five_fields), Trip("lap", 1, 8, 2, []))

    def test_a_sweep_agrees_with_solving_each_choice(self):
        stops = {"positions": [0, 3, 7], "length": 10, "quantities": [1, 4, 2]}
        depots = sweep(**stops, capacity=2, depots=True, names="a b c".split())
        self.assertEqual([row["total"] for row in depots.rows()], [18, 14, 22])
        self.assertEqual(depots.best.depot_name, "b")
        self.assertIn("14", str(depots))
        ElementTree.fromstring(depots._repr_svg_())
        for choice in sweep(**stops, capacities=[1, 2.5], depot="best").choices:
            self.assertEqual(choice.total, solve(**stops, capacity=choice.capacity, depot="best"))
        self.refuses(ValueError, "give either", sweep, **stops, capacity=2)

    def test_a_table_is_read_with_keywords_for_flags(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "t.csv")
            path.write_text("Day;Stop;Gap (km);Bins\n1;A;2,5;4\n2;B;1;1\n1;C;3;2\n1;Total;;6\n")
            self.refuses(ValueError, 'gaps="previous"', read_table, path)
            self.refuses(ValueError, "expected previous", read_table, path, gaps="back")
            table = read_table(path, gaps="previous", where={"Day": 1}, length=9)
            self.refuses(FileNotFoundError, "none", read_table, Path(folder, "none"))
        self.assertEqual((table.positions, table.quantities), ([2.5, 6.5], [4, 2]))
        self.assertEqual((table.names, table.units), (["A", "C"], ("km", "bins")))
        self.assertEqual(table.notes, ["row 5 was skipped: a total"])


@unittest.skipUnless(np, "numpy or pandas is not installed")
class Arrays(Case):
    def test_every_usual_type_and_stride_gives_one_answer(self):
        for dtype in "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 g O >i4 >i8 >f8".split():
            plain = np.array([1, 2, 5], dtype)
            packed = np.zeros(3, [("pad", "i1"), ("at", dtype)])
            packed["at"] = plain
            for positions in (plain, plain.repeat(2)[::2], plain[::-1].copy()[::-1], packed["at"]):
                self.assertEqual(delivery(np.int64(3), 2, np.uint8(8), positions), 10, dtype)
                self.assertEqual(solve(positions, 2, 8), 10, dtype)
        self.assertEqual(solve(np.array([34.1], "f4"), 1, line=True), Decimal("68.2"))
        self.assertEqual(solve(np.array([2**30], "f4"), 1, line=True), 2**31)
        self.assertEqual(delivery(0, 1, 1, np.array([], "i4")), 0)

    def test_columns_go_in_and_rows_come_out(self):
        table = pd.DataFrame({"km": [2.5, 30], "qty": [25, 4], "stop": ["Mill", None]}, [7, 3])
        for stops in (table, table.convert_dtypes()):
            made = plan(stops.km, capacity=10, length=34.5, quantities=stops.qty, names=stops.stop)
            rows = pd.DataFrame(made.rows())
            self.assertEqual((made.total, made.trips[-1].drops[0].name), (24, None))
            self.assertEqual((rows.quantity * rows["repeat"]).sum(), 29)
            self.assertEqual(rows.position.dtype, float)

    def test_missing_numbers_and_wrong_shapes_are_refused(self):
        self.refuses(ValueError, "positions[1] is NaN", solve, np.array([1, np.nan]), 1, 8)
        self.refuses(ValueError, "2 dimensions", solve, pd.DataFrame({"a": [1]}), 1, 8)
        self.refuses(TypeError, "positions[0]", solve, np.array([True]), 1, 8)
        self.refuses(ValueError, "positions[0]", solve, np.array([1], "m8[ns]"), 1, 8)
        for gappy in (pd.Series([1, None], dtype="Int32"), np.ma.array([1, 2], "i4", mask=[0, 1])):
            self.refuses((ValueError, TypeError), "positions[1]", solve, gappy, 1, 8)

    def test_arrow_gives_decimals_and_names_and_its_nulls_are_refused(self):
        positions = pa.array([Decimal("2.5"), Decimal("30.0")])
        made = plan(pa.chunked_array([positions]), 1, line=True, names=pa.array([b"Mill", None]))
        self.assertEqual((made.total, [row["name"] for row in made.rows()]), (65, [None, "Mill"]))
        self.refuses(
            (ValueError, TypeError), "positions[1] is None", solve, pa.array([1, None]), 1, 8
        )


class Files(unittest.TestCase):
    root = Path(__file__).parents[3]

    def test_one_call_goes_from_a_file_to_a_plan_that_says_what_was_read(self):
        made = plan_file(self.root / "examples/stops.csv", length=34.5, capacity=10, skip_rows=[3])
        self.assertEqual(json.loads(made.to_json())["reading"]["stops"], 8)
        self.assertEqual(plan_file(self.root / "examples/sample.txt").total, 10)
        with self.assertRaisesRegex(ValueError, "capacity=..."):
            plan_file(self.root / "examples/stops.csv", line=True)

    def test_a_doubt_is_a_warning_or_with_strict_a_refusal(self):
        tugger, asked = self.root / "examples/tugger.csv", {"length": 420, "capacity": 12}
        self.assertIn('pickup_column="D"', plan_file(tugger, **asked).warnings[0])
        self.assertEqual(len(read_table(tugger).warnings), 1)
        with self.assertRaisesRegex(ValueError, "Empties"):
            plan_file(tugger, strict=True, **asked)

    def test_a_saved_round_stands_for_its_table_and_its_settings(self):
        saved = self.root / "crates/job/tests/round-2.html"
        self.assertEqual((plan_file(saved).total, plan_file(saved, capacity=9).total), (60, 20))
        self.assertEqual(read_table(saved).positions, [3, 9, 15])

    def test_whole_orders_are_proved_and_survive_a_pickle(self):
        made = plan([9, 10, 11], 3, line=True, quantities=[2, 2, 2], whole_orders=True, title="Van")
        for it in (made, pickle.loads(pickle.dumps(made))):
            self.assertEqual((it.total, it.lower_bound, it.proved), (60, 60, True))
            self.assertTrue(str(it).startswith("Van\n"))


class Settings(unittest.TestCase):
    def test_every_setting_has_a_typed_keyword(self):
        typed = ringroute._keywords.FileOptions.__annotations__
        self.assertEqual(set(typed), set(ringroute._native.keywords()))

    def test_a_false_value_turns_a_switch_off(self):
        path = Path(__file__).parents[3] / "crates/job/tests/round-2.html"
        for value, is_one_way in [(None, True), (1, True), (0, False), (False, False)]:
            sheet = str(ringroute.plan_file(path, one_way=value))
            self.assertEqual("One-way" in sheet, is_one_way)

    def test_a_day_and_todays_trips_survive_a_pickle(self):
        asked = {"speed": 60, "load_time": timedelta(minutes=10), "shift": "90min"}
        plan = ringroute.plan([15, 15], 10, line=True, quantities=[20, 10], current=[1, 2], **asked)
        for it in [plan, pickle.loads(pickle.dumps(plan))]:
            self.assertEqual((it.day.vehicles, it.day.finish, it.trips[1].vehicle), (2, 4800, 2))
            self.assertEqual((it.current.total, it.current.over_capacity), (60, ["1"]))
            self.assertEqual(it.rows()[0]["arrival"], 1500)
        fleets = ringroute.sweep([15], 10, line=True, quantities=[30], speed=60, fleets=[1, 3])
        self.assertEqual([it.day.finish for it in fleets.choices], [5400, 1800])
        self.assertEqual([fleets.best, fleets.best_for_the_day], fleets.choices)
        with self.assertRaisesRegex(ValueError, "with its unit"):
            ringroute.plan([1], 1, line=True, speed=3, load_time=15)

    def test_kept_trips_survive_a_pickle(self):
        keep = [3.0, "North", float("nan"), "north"]
        plan = ringroute.plan([9, 8, 7, 2], 10, line=True, quantities=[4, 4, 4, 7], keep=keep)
        for it in [plan, pickle.loads(pickle.dumps(plan))]:
            self.assertEqual([trip.name for trip in it.trips], ["3", "north"])
            self.assertEqual((it.total, it.kept.free_total), (34, 32))
            self.assertEqual((it.kept.over_capacity, len(it.warnings)), (["north"], 1))
        path = Path(__file__).parents[3] / "examples/kept.csv"
        table = read_table(path, length=34.5, keep_column="Trip")
        total = solve(table.positions, 10, 34.5, table.quantities, keep=table.keep)
        self.assertEqual(total, plan_file(path, length=34.5, capacity=10, keep_column="Trip").total)
        with self.assertRaisesRegex(ValueError, "the length of keep"):
            solve([1, 2], 1, line=True, keep=["A"])

    def test_several_days_survive_a_pickle(self):
        asked = {"line": True, "quantities": [80, 80], "speed": 60, "shift": "2h", "days": True}
        plan = ringroute.plan([15, 30], 10, vehicles=2, **asked)
        for it in [plan, pickle.loads(pickle.dumps(plan))]:
            self.assertEqual((it.day.days, it.day.days_lower_bound, it.trips[-1].day), (3, 3, 3))
            self.assertEqual([day.ends for day in it.stretches], [(15, 15), (30, 30), (30, 30)])
        fleets = sweep([15, 30], 10, fleets=[1, 6], **asked)
        self.assertEqual([row["days"] for row in fleets.rows()], [6, 1])
        with self.assertRaisesRegex(ValueError, "vehicles="):
            ringroute.plan([15, 30], 10, **asked)
        with self.assertRaisesRegex(ValueError, "days is 5"):
            ringroute.plan([15, 30], 10, vehicles=2, **asked | {"days": 5})

    def test_due_times_and_stop_times_survive_a_pickle(self):
        asked = {"line": True, "speed": 60, "stop_times": [timedelta(minutes=5), None, "1min"]}
        due = [time(6, 40), timedelta(hours=6, minutes=40), float("nan")]
        plan = ringroute.plan([-10, 20, 5], 10, due=due, start="latest", **asked)
        for it in [plan, pickle.loads(pickle.dumps(plan))]:
            self.assertEqual((it.day.start, it.day.latest_start), (21_300, 21_300))
            visits = [(v.position, v.due, v.late) for trip in it.trips for v in trip.visits]
            self.assertEqual(visits, [(-10, 24_000, 0), (20, 24_000, 0), (5, None, None)])
            self.assertEqual(it.rows()[1]["arrival_time"], "06:40:00")
        late = ringroute.plan([-10, 20, 5], 10, due=due, start="06:00", vehicles=1, **asked)
        self.assertEqual(late.day.worst_lateness, 300)
        self.assertIn('start="05:55", or vehicles=2', late.warnings[0])
        fleets = ringroute.sweep([-10, 20, 5], 10, due=due, start="latest", fleets=[1, 2], **asked)
        self.assertEqual([row["latest_start"] for row in fleets.rows()], [21_300, 22_800])
        with self.assertRaisesRegex(ValueError, r'due\[1\] is "soon"'):
            ringroute.plan([1, 2], 1, line=True, speed=3, start="6:00", due=["7:00", "soon"])
        with self.assertRaisesRegex(TypeError, r"due\[0\] is 1800"):
            ringroute.plan([1], 1, line=True, speed=3, start="6:00", due=[1800])

    def test_a_due_time_that_may_be_another_days_is_a_doubt(self):
        asked = {"line": True, "speed": 60, "due": ["05:00", "12:00"], "start": "11:30"}
        with self.assertRaisesRegex(ValueError, "of the stops at 5 on the next day"):
            ringroute.plan([5, 10], 10, strict=True, **asked)
        plan = ringroute.plan([5, 10], 10, strict=True, accept=["day-of-due-times"], **asked)
        self.assertEqual(pickle.loads(pickle.dumps(plan)).warnings, [])
        self.assertNotIn("Warning", str(plan))

    def test_a_plan_and_a_sweep_both_print_the_doubt_of_days(self):
        asked = {"line": True, "speed": 60, "due": ["05:00", "12:00"], "start": "11:30"}
        doubt = "of the stops at 5 on the next day"
        plan = ringroute.plan([5, 10], 5, **asked)
        for it in [plan, ringroute.sweep([5, 10], capacities=[5], **asked)]:
            self.assertEqual([doubt in warning for warning in it.warnings], [True])
            self.assertEqual((str(it).count(doubt), it.to_html().count(doubt)), (1, 1))

    @unittest.skipUnless(np, "numpy is not installed")
    def test_a_time_on_the_clock_may_be_a_timedelta(self):
        asked = {"line": True, "speed": 60, "start": timedelta(hours=6, minutes=5)}
        plan = ringroute.plan([5, 10], 5, due=np.array([420, "NaT"], "timedelta64[m]"), **asked)
        self.assertEqual((plan.day.start, plan.day.latest_start), (21_900, 24_900))
        with self.assertRaisesRegex(ValueError, "is negative"):
            ringroute.plan([5], 5, due=[timedelta(minutes=-10)], **asked)

    def test_a_due_time_with_a_date_is_refused(self):
        due = ["07:30", "2026-03-04 07:30"]
        with self.assertRaisesRegex(ValueError, r"due\[1\] .*dates are not read"):
            ringroute.plan([1, 2], 1, line=True, speed=3, start="6:00", due=due)

    def test_a_table_warns_that_dates_are_lost(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "dates.csv"
            for second, count in [("2026-03-05", 1), ("2026-03-04", 0)]:
                path.write_text(f"Stop,Km,Due\nA,5,2026-03-04 07:30\nB,9,{second} 08:00\n")
                table = ringroute.read_table(path, due_column="Due")
                self.assertEqual(
                    sum("in row 3 have another date" in w for w in table.warnings), count
                )

    def test_a_tables_due_times_give_the_plan_of_its_file(self):
        path = Path(__file__).parents[3] / "examples" / "marathon.csv"
        table = ringroute.read_table(path, length=42.2, due_column="Due")
        self.assertEqual((table.due[0], table.stop_times), (timedelta(hours=8, minutes=10), None))
        asked = {"length": 42.2, "capacity": 30, "speed": 36, "start": "latest"}
        plan = ringroute.plan(table.positions, quantities=table.quantities, due=table.due, **asked)
        self.assertEqual(plan.day, ringroute.plan_file(path, due_column="Due", **asked).day)

    def test_todays_depot_survives_a_pickle(self):
        asked = {"line": True, "quantities": [4, 9], "current": [1, 2], "depot": "best"}
        for today, total in [(None, 44), (3, 32), ("A", 4)]:
            plan = ringroute.plan([10, 12], 9, names=["A", "B"], current_depot=today, **asked)
            for it in [plan, pickle.loads(pickle.dumps(plan))]:
                self.assertEqual((it.total, it.current.total), (4, total))

    def test_a_trip_lists_its_visits(self):
        plan = ringroute.plan([2, 5], 10, line=True, quantities=[3, 4], pickups=[2, 1])
        found = [(it.position, it.distance, it.load_after) for it in plan.trips[0].visits]
        self.assertEqual(found, [(2, 2, 4), (5, 5, 1), (2, 8, 3)])


if __name__ == "__main__":
    unittest.main()
