#include "builtin/walk/bonded.h"

#include "builtin/pair.h"

#include <math.h>
#include <string.h>

/* A sum of weights that should be 0 may keep this much of the largest from rounding. */
#define RESIDUE 1e-9

/* The table is a row for each entry, and then these. */
enum { SIGN, LEAST_CLASH, LABELS_IN_USE, EXTRAS };

size_t bonded_table_size(const Bonds *bonds)
{
    return (size_t)bonds->entries * (size_t)bonds->labels + EXTRAS;
}

static double *row_of(const GraspStep *step, int32_t entry)
{
    const Bonds *bonds = step->data;
    return (double *)step->workspace + (size_t)entry * (size_t)bonds->labels;
}

static const double *extras_of(const GraspStep *step)
{
    return row_of(step, ((const Bonds *)step->data)->entries);
}

static void prepare(const GraspStep *step)
{
    const Bonds *bonds = step->data;
    memset(step->workspace, 0, (bonded_table_size(bonds) - EXTRAS) * sizeof(double));
    for (int32_t entry = 0; entry < bonds->entries; entry++) {
        double *row = row_of(step, entry);
        for (int32_t i = bonds->starts[entry]; i < bonds->starts[entry + 1]; i++)
            row[step->solution[bonds->others[i]]] += bonds->weights[i];
    }
}

static void relabel(const GraspStep *step, int32_t entry, int32_t from, int32_t to)
{
    const Bonds *bonds = step->data;
    for (int32_t i = bonds->starts[entry], end = bonds->starts[entry + 1]; i < end; i++) {
        double *row = row_of(step, bonds->others[i]), weight = bonds->weights[i];
        row[from] -= weight;
        row[to] += weight;
    }
}

static void update(const GraspStep *step, const GraspMove *move)
{
    relabel(step, move->first, step->solution[move->first], move->second);
}

static double delta(const GraspStep *step, const GraspMove *move)
{
    const double *row = row_of(step, move->first);
    return extras_of(step)[SIGN] * (row[move->second] - row[step->solution[move->first]]);
}

static void scan(const GraspStep *step, GraspMoveKind kind, int32_t first, double *deltas)
{
    (void)kind;
    const double *row = row_of(step, first);
    double present = row[step->solution[first]], sign = extras_of(step)[SIGN];
    /* The walk's row and the table both have a place to spare after the last label. */
    for (int32_t label = 0, labels = (int32_t)extras_of(step)[LABELS_IN_USE]; label < labels;
         label += 2)
        pair_store(deltas + label, sign * (pair_load(row + label) - present));
}

static int32_t focus(const GraspStep *step, int32_t *entries)
{
    double least = extras_of(step)[LEAST_CLASH];
    int32_t count = 0, length = ((const Bonds *)step->data)->entries;
    for (int32_t entry = 0; entry < length; entry++) {
        entries[count] = entry;
        count += row_of(step, entry)[step->solution[entry]] > least;
    }
    return count;
}

void bonded_narrow(const GraspStep *step, int32_t labels)
{
    row_of(step, ((const Bonds *)step->data)->entries)[LABELS_IN_USE] = labels;
}

void bonded_stand_in(GraspProblem *rungs, const Bonds *bonds, double *table, double sign)
{
    double *extras = table + bonded_table_size(bonds) - EXTRAS, largest = 0;
    for (int32_t i = 0; i < bonds->starts[bonds->entries]; i++)
        largest = MAX(largest, bonds->weights[i]);
    extras[SIGN] = sign;
    extras[LABELS_IN_USE] = bonds->labels;
    extras[LEAST_CLASH] = RESIDUE * largest;
    rungs->prepare = prepare;
    rungs->update = update;
    rungs->delta = delta;
    rungs->scan = scan;
    rungs->focus = bonds->only_repels ? focus : NULL;
}
