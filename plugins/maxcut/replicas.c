/* A trial sums the vertex's edges anew in all lanes, and so has no branch. The weights are rounded
 * to 16 bits, which only blurs the temperature, since the results are weighed exactly. */
#include "replicas.h"

#include <math.h>
#include <string.h>

/* The width that every processor has. */
typedef int16_t Lanes __attribute__((vector_size(16)));
enum { LANES = 8, VECTORS = REPLICAS / LANES };

/* The first temperature in rounded units, which leaves room for weights 64 times as great. */
#define RESOLUTION 512.0
/* The temperature falls in this many steps, the last of which is to 0. */
#define STAGES 24
/* The vertices between two looks at the pacer. A lane can count their moves. */
#define STRETCH 4096

typedef struct {
    Lanes vector[VECTORS];
} Row;

typedef struct {
    const Graph *graph;
    int16_t *weight;
    Row *spins;                        /* 1 or -1 */
    int16_t thresholds[REPLICA_DRAWS]; /* a move is made if it gains more */
} Replicas;

/* A vertex whose sum could overflow gets a smaller scale of its own. */
static void round_weights(const Graph *graph, double scale, int16_t *rounded)
{
    for (int32_t vertex = 0; vertex < graph->size; vertex++) {
        int32_t start = graph->start[vertex], end = graph->start[vertex + 1];
        double magnitudes = 0;
        for (int32_t entry = start; entry < end; entry++)
            magnitudes += fabs(graph->weight[entry]);
        double own = magnitudes * scale > G_MAXINT16 ? G_MAXINT16 / magnitudes : scale;
        for (int32_t entry = start; entry < end; entry++)
            rounded[entry] = (int16_t)(graph->weight[entry] * own);
    }
}

static void unpack(Replicas *replicas, const Sides *sides)
{
    for (int32_t vertex = 0; vertex < replicas->graph->size; vertex++)
        for (int i = 0; i < REPLICAS; i++)
            replicas->spins[vertex].vector[i / LANES][i % LANES] =
                (int16_t)(2 * (sides[vertex] >> i & 1) - 1);
}

static void pack(const Replicas *replicas, Sides *sides)
{
    for (int32_t vertex = 0; vertex < replicas->graph->size; vertex++) {
        unsigned bits = 0;
        for (int i = 0; i < REPLICAS; i++)
            bits |= (unsigned)(replicas->spins[vertex].vector[i / LANES][i % LANES] > 0) << i;
        sides[vertex] = (Sides)bits;
    }
}

static void set_temperature(Replicas *replicas, const float *draws, double temperature)
{
    for (int i = 0; i < REPLICA_DRAWS; i++)
        replicas->thresholds[i] = (int16_t)(-1 - MIN(temperature * draws[i], G_MAXINT16));
}

/* Returns the moves. Each vertex reads its thresholds from a place in the table that Knuth's
 * congruential generator gives, which is cheaper than the step's and good enough for that. */
static uint64_t sweep_stretch(const Replicas *replicas, int32_t first, int32_t end, uint64_t noise)
{
    const int32_t *start = replicas->graph->start, *neighbour = replicas->graph->neighbour;
    const int16_t *weight = replicas->weight;
    Row *spins = replicas->spins;
    Lanes counts = {0};
    for (int32_t vertex = first; vertex < end; vertex++) {
        Row field = {0}, threshold;
        for (int32_t entry = start[vertex]; entry < start[vertex + 1]; entry++)
#pragma GCC unroll 2
            for (int i = 0; i < VECTORS; i++)
                field.vector[i] += spins[neighbour[entry]].vector[i] * weight[entry];
        noise = noise * 6364136223846793005U + 1442695040888963407U;
        memcpy(&threshold, replicas->thresholds + (noise >> 54), sizeof threshold);
#pragma GCC unroll 2
        for (int i = 0; i < VECTORS; i++) {
            Lanes spin = spins[vertex].vector[i];
            Lanes flips = spin * field.vector[i] > threshold.vector[i]; /* -1 or 0 */
            spins[vertex].vector[i] = (spin ^ flips) - flips;
            counts -= flips;
        }
    }
    uint64_t moves = 0;
    for (int lane = 0; lane < LANES; lane++)
        moves += (uint64_t)counts[lane];
    return moves;
}

/* FALSE if the run stopped. */
static gboolean sweep(const Replicas *replicas, Pacer *pacer)
{
    const Graph *graph = replicas->graph;
    GraspStep *step = pacer->step;
    for (int32_t first = 0; first < graph->size; first += STRETCH) {
        int32_t end = MIN(first + STRETCH, graph->size);
        if (pacer_stops(pacer, end - first + graph->start[end] - graph->start[first]))
            return FALSE;
        step->moves += sweep_stretch(replicas, first, end, grasp_random_bits(step->random));
    }
    return TRUE;
}

static double temperature_at(const Cooling *cooling, int stage)
{
    double fall = (cooling->first - cooling->last) / (STAGES - 2);
    return stage < STAGES - 1 ? cooling->first - fall * stage : 0;
}

uint64_t replicas_anneal(const Graph *graph, const Cooling *cooling, Pacer *pacer, Sides *sides)
{
    g_autofree int16_t *weight = g_new(int16_t, (size_t)graph->start[graph->size] + 1);
    Replicas replicas = {.graph = graph, .weight = weight};
    replicas.spins = g_aligned_alloc((size_t)graph->size, sizeof(Row), sizeof(Row));
    double scale = RESOLUTION / cooling->first;
    round_weights(graph, scale, weight);
    unpack(&replicas, sides);
    uint64_t done = 0;
    for (int stage = 0; stage < STAGES; stage++) {
        /* Where they do not divide, the cold stages get more. */
        uint64_t due = done + (cooling->sweeps + (uint64_t)stage) / STAGES;
        set_temperature(&replicas, cooling->draws, scale * temperature_at(cooling, stage));
        while (done < due && sweep(&replicas, pacer))
            done++;
    }
    pack(&replicas, sides);
    g_aligned_free(replicas.spins);
    return done;
}

void replicas_weigh(const Graph *graph, const Sides *sides, double values[REPLICAS])
{
    /* Edges that the same eight replicas cut are summed first. */
    double sums[VECTORS][1 << LANES] = {0};
    for (int32_t vertex = 0; vertex < graph->size; vertex++)
        for (int32_t entry = graph->start[vertex]; entry < graph->start[vertex + 1]; entry++) {
            int cut = sides[vertex] ^ sides[graph->neighbour[entry]];
            for (int i = 0; i < VECTORS; i++)
                sums[i][cut >> i * LANES & G_MAXUINT8] += graph->weight[entry];
        }
    for (int i = 0; i < REPLICAS; i++) {
        values[i] = 0;
        for (int cut = 0; cut < 1 << LANES; cut++)
            values[i] += (cut >> i % LANES & 1) * sums[i / LANES][cut] / 2;
    }
}
