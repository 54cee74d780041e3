#include "sparse/drawing.h"

enum { PIVOTS = 16, PRODUCTS = 200 };

typedef double Vector[PIVOTS];

typedef struct {
    float *hops;
    int32_t *queue;
    int32_t tail;
} Flood;

static void reach(Flood *flood, int32_t vertex, float hops)
{
    if (flood->hops[vertex] < 0)
        flood->hops[flood->queue[flood->tail++] = vertex] = hops;
}

/* Each component hangs by its root from the last vertex of the one before. */
static void count_hops(Board *board, int32_t pivot, float *hops)
{
    const Net *net = board->net;
    Flood flood = {hops, board->spare, 0};
    for (int32_t vertex = 0; vertex < net->linked; vertex++)
        hops[vertex] = -1;
    reach(&flood, pivot, 0);
    for (int32_t head = 0; head < flood.tail; head++) {
        int32_t vertex = flood.queue[head];
        for (uint32_t i = net->start[vertex]; i < net->start[vertex + 1]; i++)
            reach(&flood, net->links[i].to, hops[vertex] + 1);
        if (vertex > 0 && net->is_root[vertex])
            reach(&flood, vertex - 1, hops[vertex] + 1);
        if (net->is_root[vertex + 1])
            reach(&flood, vertex + 1, hops[vertex] + 1);
    }
}

/* A row for each pivot: the squares of the hops, less their mean. Each pivot is the vertex that is
 * farthest from those before it. */
static gboolean fill_rows(Board *board, float *rows)
{
    size_t count = (size_t)board->net->linked;
    g_autofree float *nearest = g_new(float, count);
    int32_t pivot = grasp_random_below(board->step->random, board->net->linked);
    for (float *row = rows; row < rows + PIVOTS * count; row += count) {
        if (board_should_stop(board, board->net->start[count]))
            return FALSE;
        count_hops(board, pivot, row);
        double sum = 0;
        float farthest = -1;
        for (size_t i = 0; i < count; i++) {
            nearest[i] = row == rows ? row[i] : MIN(nearest[i], row[i]);
            if (nearest[i] > farthest) {
                farthest = nearest[i];
                pivot = (int32_t)i;
            }
            row[i] *= row[i];
            sum += row[i];
        }
        for (size_t i = 0; i < count; i++)
            row[i] -= (float)(sum / (double)count);
    }
    return TRUE;
}

static void centred_column(const float *rows, size_t count, size_t vertex, Vector column)
{
    double sum = 0;
    for (size_t p = 0; p < PIVOTS; p++)
        sum += column[p] = rows[p * count + vertex];
    for (size_t p = 0; p < PIVOTS; p++)
        column[p] -= sum / PIVOTS;
}

static double dot(const Vector first, const Vector second)
{
    double sum = 0;
    for (size_t p = 0; p < PIVOTS; p++)
        sum += first[p] * second[p];
    return sum;
}

/* By the power method. The vector leaves the matrix, and is scaled to give an axis of spread 1. */
static void take_eigenvector(Vector *matrix, GraspRandom *random, Vector vector)
{
    double value = 0;
    for (size_t p = 0; p < PIVOTS; p++)
        vector[p] = grasp_random_unit(random) - 0.5;
    for (int32_t product = 0; product < PRODUCTS; product++) {
        Vector image;
        for (size_t p = 0; p < PIVOTS; p++)
            image[p] = dot(matrix[p], vector);
        value = sqrt(dot(image, image));
        for (size_t p = 0; p < PIVOTS; p++)
            vector[p] = value > 0 ? image[p] / value : 0;
    }
    for (size_t p = 0; p < PIVOTS; p++)
        for (size_t q = 0; q < PIVOTS; q++)
            matrix[p][q] -= value * vector[p] * vector[q];
    for (size_t p = 0; p < PIVOTS; p++)
        vector[p] /= sqrt(value + 1e-6);
}

Point *draw_net(Board *board)
{
    size_t count = (size_t)board->net->linked;
    g_autofree float *rows = g_new(float, PIVOTS *count);
    if (!fill_rows(board, rows))
        return NULL;
    Vector products[PIVOTS] = {0}, axes[SPACE_AXES], column;
    for (size_t vertex = 0; vertex < count; vertex++) {
        centred_column(rows, count, vertex, column);
        for (size_t p = 0; p < PIVOTS; p++)
            for (size_t q = 0; q < PIVOTS; q++)
                products[p][q] += column[p] * column[q];
    }
    for (size_t axis = 0; axis < SPACE_AXES; axis++)
        take_eigenvector(products, board->step->random, axes[axis]);
    Point *drawing = g_new0(Point, count);
    for (size_t vertex = 0; vertex < count; vertex++) {
        centred_column(rows, count, vertex, column);
        for (size_t axis = 0; axis < SPACE_AXES; axis++)
            drawing[vertex][axis] = (float)dot(column, axes[axis]);
    }
    return drawing;
}
