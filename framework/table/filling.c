#include "table/filling.h"

#include "table/listed.h"

#include <math.h>

/* Until the survey ends, the fuller half is the upper one. */
static void count_pair(Filling *filling, double above, double below)
{
    filling->once += !isnan(above) != !isnan(below);
    filling->fuller.written += isnan(above) ? 0 : 1;
    filling->fuller.nonzero += fabs(above) > 0;
    filling->emptier.written += isnan(below) ? 0 : 1;
    filling->emptier.nonzero += fabs(below) > 0;
    filling->one_way += (isnan(above) && fabs(below) > 0) || (isnan(below) && fabs(above) > 0);
    filling->two_way += fabs(above) > 0 && fabs(below) > 0;
}

static Filling rank_halves(Filling filling)
{
    Triangle upper = filling.fuller, lower = filling.emptier;
    filling.fuller = upper.nonzero >= lower.nonzero ? upper : lower;
    filling.emptier = upper.nonzero >= lower.nonzero ? lower : upper;
    return filling;
}

/* The diagonal is that of the rows' order, or of `places` if that is not NULL. */
static Filling survey(const double *entries, size_t n, const int32_t *places)
{
    Filling filling = {0};
    for (size_t i = 0; i < n; i++) {
        for (size_t j = i + 1; j < n; j++) {
            gboolean in_order = !places || places[i] < places[j];
            count_pair(&filling, entries[in_order ? i * n + j : j * n + i],
                       entries[in_order ? j * n + i : i * n + j]);
        }
    }
    return rank_halves(filling);
}

static Filling survey_list(const Square *square)
{
    Filling filling = {0};
    for (const GraspEdge *edge = square->edges; edge < square->edges + square->edge_count; edge++) {
        const GraspEdge *opposite = listed_find(square, edge->to, edge->from);
        if (edge->from < edge->to)
            count_pair(&filling, edge->weight, opposite ? opposite->weight : NAN);
        else if (!opposite)
            count_pair(&filling, NAN, edge->weight);
    }
    return rank_halves(filling);
}

/* Sorting the rows or the columns of a half-filled matrix must not change what it means. */
Filling filling_survey(const Square *square)
{
    if (square->edges)
        return survey_list(square);
    size_t n = (size_t)grasp_names_count(square->names);
    Filling by_rows = survey(square->entries, n, NULL);
    if (!square->column_places || by_rows.two_way > 0 || by_rows.emptier.nonzero == 0)
        return by_rows;
    return survey(square->entries, n, square->column_places);
}

void filling_mirror(Square *square, gboolean zeros_too)
{
    size_t n = (size_t)grasp_names_count(square->names);
    double *entries = square->entries;
    for (size_t i = 0; i < n; i++) {
        for (size_t j = 0; j < n; j++) {
            double *entry = &entries[i * n + j];
            if ((isnan(*entry) || (zeros_too && *entry == 0)) && !isnan(entries[j * n + i]))
                *entry = entries[j * n + i];
        }
    }
}
