"""Small problems that between them have every rung. Each has a cost that brute force can judge."""
import numpy

import grasp


class Queue(grasp.Problem):
    """Jobs on one machine, to the least sum of weighted ends."""

    def load(self, text):
        self.length = text.integer("the number of jobs", 1)
        self.times, self.weights = text.numbers("the jobs", self.length, 2).T

    def cost(self, order):
        return self.times[order].cumsum() @ self.weights[order]


class PricedQueue(Queue):
    moves = grasp.SWAP | grasp.SEGMENT | grasp.OWN

    def change(self, order, after):
        return self.cost(after) - self.cost(order)

    def price(self, order, position, job):
        return self.times[job] / self.weights[job]

    def scan(self, order, kind, first, deltas):
        for second in range(first + 1, self.length):
            after = order.copy()
            after[[first, second]] = order[[second, first]]
            deltas[second] = self.change(order, after)

    def segment_delta(self, order, first, count, second):
        rest = numpy.delete(order, slice(first, first + count))
        return self.change(order, numpy.insert(rest, second, order[first:first + count]))

    def insertion(self, items, index, item, prices, violations):
        assert len(violations) == 0
        prices[:] = [self.change(items, numpy.insert(items, at, item)) for at in range(len(prices))]

    def draw_move(self, order, draws, move):
        move[0] = 1 + draws[0] * (self.length - 1)
        return True

    def apply_move(self, order, move):
        order[:] = numpy.roll(order, move[0])

    def judge_move(self, order, move, violation):
        return self.change(order, numpy.roll(order, move[0]))

    def solution_distance(self, first, second):
        return (first != second).sum()


class PhasedQueue(Queue):
    def construct(self, order, alpha, draws):
        order[:] = numpy.argsort(self.times / self.weights * (1 + 9 * alpha * draws))

    def descend(self, order):
        order[:] = sorted(order, key=lambda job: self.times[job] / self.weights[job])


class Sack(grasp.Problem):
    encoding = "subset"
    maximize = True
    moves = grasp.FLIP
    room = grasp.Setting(12, "what the sack holds", minimum=0)

    def load(self, text):
        self.length = text.integer("the number of items", 1)
        self.weights, self.values = text.numbers("the items", self.length, 2).T

    def cost(self, chosen):
        total = 0.0
        for item in range(self.length):
            total += chosen[item] * self.values[item]
        return total

    def violation(self, chosen):
        return max(0, self.weights @ chosen - self.room)

    def workspace(self):
        self.weight = numpy.zeros(1)

    def prepare(self, chosen):
        self.weight[0] = self.weights @ chosen

    def update(self, chosen, kind, item, joins):
        self.weight[0] += self.weights[item] * (2 * joins - 1)

    def delta(self, chosen, kind, item, joins):
        return self.values[item] * (2 * joins - 1)

    def violation_delta(self, chosen, kind, item, joins):
        excess = self.weight[0] - self.room
        return max(0.0, excess + self.weights[item] * (2 * joins - 1)) - max(0.0, excess)


class Colours(grasp.Problem):
    encoding = "labels"
    traits = grasp.ALIKE

    def load(self, text):
        self.length, self.edges, _ = text.graph()
        self.labels = 2

    def clashes(self, colour):
        return self.edges[colour[self.edges[:, 0]] == colour[self.edges[:, 1]]]

    def cost(self, colour):
        return len(self.clashes(colour))

    def ideal(self):
        return 0

    def focus(self, colour, entries):
        troubled = numpy.unique(self.clashes(colour))
        entries[:len(troubled)] = troubled
        return len(troubled)


class Machines(grasp.Problem):
    """Two machines, of which the second takes twice as long and at most two jobs."""

    encoding = "lists"
    traits = grasp.LONGEST_LIST

    def load(self, text):
        self.length, self.lists = text.integer("the number of jobs", 1), 2
        self.times = text.numbers("the jobs", self.length, 2)[:, 0]

    def cost(self, solution):
        return max(self.times[jobs].sum() * (1 + index)
                   for index, jobs in enumerate(grasp.split(solution)))

    def list_cost(self, jobs, index):
        return self.times[jobs].sum() * (1 + index)

    def list_violation(self, jobs, index):
        return max(0, len(jobs) - 2) * index


class Ring(Queue):
    """The jobs in a circle, in which neighbours take about as long."""

    traits = grasp.CYCLE

    def load(self, text):
        """Six of each, since a small instance is searched without asking what is near."""
        Queue.load(self, text)
        self.length, self.times = 6 * self.length, numpy.tile(self.times, 6)

    def remoteness(self, first, second):
        return abs(self.times[first] - self.times[second])

    def cost(self, order):
        return abs(self.times[order] - self.times[numpy.roll(order, 1)]).sum()
