"""The same problem, compiled. In a file of your own, write @numba.njit above each method."""
import numba
import tour


class FastTour(tour.Tour):
    """the shortest round trip, compiled by Numba"""

    cost = numba.njit(tour.Tour.cost)
    price = numba.njit(tour.Tour.price)
    delta = numba.njit(tour.Tour.delta)
