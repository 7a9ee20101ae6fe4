"""Puts the same rings, with whole orders, to ringroute and to general routing solvers.

pip install . pyvroom ortools pyvrp && python crates/bench/solvers.py [SECONDS]

OR-Tools and PyVRP search until they are stopped; SECONDS (default 10) is their time limit.
"""

import random
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy
import pyvrp
import pyvrp.stop
import ringroute
import vroom
from numpy.typing import NDArray
from ortools.constraint_solver import pywrapcp, routing_enums_pb2

LENGTH = 100_000
# The capacity, and the largest order.
KINDS = [(24, 8), (200, 70), (40, 26)]
SECONDS = int(sys.argv[1]) if len(sys.argv) > 1 else 10

# Each route lists the places that it visits; place 0 is the depot and place i is stop i - 1.
Routes = list[list[int]]


@dataclass
class Ring:
    positions: list[int]
    quantities: list[int]
    capacity: int

    def matrix(self) -> NDArray[numpy.int64]:
        places = numpy.array([0, *self.positions], numpy.int64)
        gaps = abs(places[:, None] - places)
        return numpy.asarray(numpy.minimum(gaps, LENGTH - gaps))

    def vehicles(self) -> int:
        """Enough for any good packing; a vehicle that stays home costs nothing."""
        return min(len(self.positions), 3 * sum(self.quantities) // (2 * self.capacity) + 3)

    def plan(self, *, whole_orders: bool) -> ringroute.Plan:
        # Names keep apart the orders of stops that share a position.
        names = range(len(self.positions))
        asked = (self.positions, self.capacity, LENGTH, self.quantities)
        return ringroute.plan(*asked, names=names, whole_orders=whole_orders)

    def split(self) -> "Ring":
        """The usual way round a stop that wants more than a load: full loads and a remainder."""
        pieces = [
            (position, min(self.capacity, quantity - done))
            for position, quantity in zip(self.positions, self.quantities, strict=True)
            for done in range(0, quantity, self.capacity)
        ]
        return replace(self, positions=[p for p, _ in pieces], quantities=[q for _, q in pieces])

    def total(self, routes: Routes) -> int | None:
        """The distance of the routes, or None if they miss a stop or carry too much."""
        served = sorted(place for route in routes for place in route)
        loads = (sum(self.quantities[place - 1] for place in route) for route in routes)
        if served != list(range(1, len(self.positions) + 1)) or max(loads) > self.capacity:
            return None
        matrix = self.matrix()
        return sum(int(matrix[[0, *route], [*route, 0]].sum()) for route in routes)


def by_vroom(ring: Ring) -> Routes:
    problem = vroom.Input()
    problem.set_durations_matrix(profile="car", matrix_input=ring.matrix().astype(numpy.uint32))
    for vehicle in range(ring.vehicles()):
        problem.add_vehicle(vroom.Vehicle(vehicle, start=0, end=0, capacity=[ring.capacity]))
    for place, quantity in enumerate(ring.quantities, 1):
        problem.add_job(vroom.Job(place, location=place, delivery=[quantity]))
    steps = problem.solve(exploration_level=5, nb_threads=2).routes
    jobs = steps[steps["type"] == "job"].groupby("vehicle_id")
    return [[int(place) for place in route["location_index"]] for _, route in jobs]


def by_ortools(ring: Ring) -> Routes:
    vehicles = ring.vehicles()
    places = pywrapcp.RoutingIndexManager(len(ring.positions) + 1, vehicles, 0)
    model = pywrapcp.RoutingModel(places)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(ring.matrix().tolist()))
    demand = model.RegisterUnaryTransitVector([0, *ring.quantities])
    model.AddDimensionWithVehicleCapacity(demand, 0, [ring.capacity] * vehicles, True, "load")
    search = pywrapcp.DefaultRoutingSearchParameters()
    search.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PATH_CHEAPEST_ARC
    guided = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    search.local_search_metaheuristic = guided
    search.time_limit.FromSeconds(SECONDS)
    solution = model.SolveWithParameters(search)
    routes: Routes = []
    for vehicle in range(vehicles if solution else 0):
        routes.append([])
        index = model.Start(vehicle)
        while not model.IsEnd(index := solution.Value(model.NextVar(index))):
            routes[-1].append(places.IndexToNode(index))
    return routes


def by_pyvrp(ring: Ring) -> Routes:
    matrix = ring.matrix()
    data = pyvrp.ProblemData(
        locations=[pyvrp.Location(x=position, y=0) for position in [0, *ring.positions]],
        clients=[pyvrp.Client(place, delivery=[q]) for place, q in enumerate(ring.quantities, 1)],
        depots=[pyvrp.Depot(0)],
        vehicle_types=[pyvrp.VehicleType(ring.vehicles(), capacity=[ring.capacity])],
        distance_matrices=[matrix],
        duration_matrices=[numpy.zeros_like(matrix)],
    )
    best = pyvrp.solve(data, pyvrp.stop.MaxRuntime(SECONDS), display=False).best
    return [[visit.idx + 1 for visit in route if visit.is_client()] for route in best.routes()]


def seeded(seed: int, count: int, capacity: int, quantities: range) -> Ring:
    rng = random.Random(seed)
    positions = rng.sample(range(1, LENGTH), count)
    return Ring(positions, rng.choices(quantities, k=count), capacity)


def proofs() -> None:
    """How many of ten rings are proved, and the widest gap among them."""
    counts = [25, 40, 60, 100, 200]
    print(f"| K, largest order | {' | '.join(map(str, counts))} |\n|{'---|' * 6}")
    for capacity, largest in KINDS:
        cells = []
        for count in counts:
            proved, gap = 0, 0.0
            for seed in range(10):
                plan = seeded(seed, count, capacity, range(1, largest + 1)).plan(whole_orders=True)
                proved += plan.proved
                gap = max(gap, int(plan.total) / int(plan.lower_bound) - 1)
            cells.append(f"{proved}, {gap:.1%}")
        print(f"| {capacity}, {largest} | {' | '.join(cells)} |", flush=True)


def compare(label: str, rings: list[Ring], *, whole_orders: bool) -> None:
    """How much longer each solver's plans are than ours: the mean, the least and the most."""
    start = time.perf_counter()
    plans = [ring.plan(whole_orders=whole_orders) for ring in rings]
    cells = [f"{(time.perf_counter() - start) / len(rings):.3f} s"]
    solvers: list[Callable[[Ring], Routes]] = [by_pyvrp, by_ortools, by_vroom]
    for solver in solvers:
        start = time.perf_counter()
        totals = [ring.split().total(solver(ring.split())) for ring in rings]
        seconds = (time.perf_counter() - start) / len(rings)
        pairs = [(total, plan) for total, plan in zip(totals, plans, strict=True) if total]
        assert all(total >= plan.lower_bound for total, plan in pairs), "a solver beat the bound"
        gaps = [total / int(plan.total) - 1 for total, plan in pairs]
        if len(gaps) < len(rings):
            cells.append("no valid plan")
            continue
        mean = sum(gaps) / len(gaps)
        cells.append(f"{seconds:.1f} s, {mean:+.2%} ({min(gaps):+.2%} to {max(gaps):+.2%})")
    print(f"| {label} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    proofs()
    print("\n| stops | ringroute | PyVRP | OR-Tools | VROOM |\n|---|---|---|---|---|")
    for capacity, largest in KINDS:
        orders = range(1, largest + 1)
        rings = [seeded(count, count, capacity, orders) for count in (25, 40, 60, 100, 200)]
        compare(f"K = {capacity}, whole orders up to {largest}", rings, whole_orders=True)
    rings = [seeded(seed, 40, 10, range(11, 36)) for seed in range(3)]
    compare("K = 10, 40 orders of 11 to 35 that we may split", rings, whole_orders=False)
