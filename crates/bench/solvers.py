"""Puts the same rings through general routing solvers, and compares them with the optimum.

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
SEEDS = range(3)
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
        """Enough for any packing; a vehicle that stays home costs nothing."""
        loads = sum(self.quantities) // self.capacity
        return loads + 3 if max(self.quantities) == 1 else len(self.positions)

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


def compare(label: str, count: int, quantities: range, capacity: int) -> None:
    rings = []
    for rng in map(random.Random, SEEDS):
        positions = [rng.randrange(1, LENGTH) for _ in range(count)]
        rings.append(Ring(positions, rng.choices(quantities, k=count), capacity))
    start = time.perf_counter()
    optima = [int(ringroute.solve(r.positions, capacity, LENGTH, r.quantities)) for r in rings]
    cells = [f"{(time.perf_counter() - start) / len(rings) * 1e3:.2f} ms"]

    solvers: list[Callable[[Ring], Routes]] = [by_vroom, by_ortools, by_pyvrp]
    for solver in solvers:
        start = time.perf_counter()
        found = [solver(ring.split()) for ring in rings]
        seconds = (time.perf_counter() - start) / len(rings)
        totals = [ring.split().total(routes) for ring, routes in zip(rings, found, strict=True)]
        gaps = [total / best - 1 for total, best in zip(totals, optima, strict=True) if total]
        assert min(gaps, default=0) >= 0, "a solver beat the optimum"
        above = f"+{sum(gaps) / len(gaps):.3%}" if len(gaps) == len(rings) else "no valid plan"
        cells.append(f"{seconds:.2f} s, {above}")
    print(f"| {label} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    print("| stops | ringroute | VROOM | OR-Tools | PyVRP |\n|---|---|---|---|---|")
    compare("100 of 1, capacity 7", 100, range(1, 2), 7)
    compare("1,000 of 1, capacity 30", 1000, range(1, 2), 30)
    compare("40 of 11 to 35, capacity 10", 40, range(11, 36), 10)
