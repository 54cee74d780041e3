/* Lays a drawing of the net over the locations, turns it until it fits, and irons out its folds. */
#include "sparse/drawing.h"
#include "sparse/starts.h"

/* Turns are given by the tangent of half their angle, which needs no maths library. */
#define FIFTEEN_DEGREES 0.1316525F
#define COARSE_TURNS 12
#define FINE_TURNS 5
/* Up to this size the mirror images are tried too, and beyond it left to further starts. */
#define MOST_MIRRORED 20000
/* Ironing starts with so many pairs of smoothing steps between two settlings, and ends with one. */
#define MOST_SMOOTHING 32
#define MOST_REPEATS 4
/* In links weighed by a sweep: for a vertex at each depth, and for a link. */
#define WORK_OF_SETTLING 3.5
#define WORK_OF_SMOOTHING 0.3

/* Row i gives the coordinate along the locations' i-th longest axis. */
typedef struct {
    Point rows[SPACE_AXES];
} View;

typedef struct {
    Board *board;
    Point *drawing;
    Item *items;
    View view;   /* the best */
    double cost; /* of the best layout, which is in the board's `place` */
} Fitting;

/* Cuts the items as the sites were cut, so that `items[i]` belongs in slot i. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as the tree
static void fit(const Fitting *fitting, const Cut *cut, int32_t low, int32_t high)
{
    if (high - low < 2)
        return;
    const int32_t *first_slot = fitting->board->ground->first_slot;
    int32_t end = MIN(first_slot[high], fitting->board->net->linked);
    if (first_slot[cut->middle] < end)
        items_select(fitting->items, first_slot[low], end, first_slot[cut->middle], cut->axis);
    fit(fitting, cut + 1, low, cut->middle);
    fit(fitting, cut + (cut->middle - low), cut->middle, high);
}

/* Pinned vertices count where they will have to go, so the layout turns and stretches to meet them.
 */
static void hold_pins(Board *board)
{
    const GArray *pins = board->qap->sparse->pins;
    for (guint i = 0; i < pins->len; i++) {
        Pin pin = g_array_index(pins, Pin, i);
        board->at[pin.vertex] = board->ground->points[pin.site];
    }
}

/* Puts the items in the slots, and returns whether that is the best layout so far. */
static gboolean settle(Fitting *fitting)
{
    Board *board = fitting->board;
    const Ground *ground = board->ground;
    fit(fitting, ground->cuts, 0, ground->region);
    for (int32_t slot = 0; slot < board->net->linked; slot++)
        board->at[fitting->items[slot].id] = ground->points[ground->site[slot]];
    hold_pins(board);
    double cost = board_cost(board);
    if (cost >= fitting->cost)
        return FALSE;
    fitting->cost = cost;
    for (int32_t slot = 0; slot < board->net->linked; slot++)
        board->place[fitting->items[slot].id] = slot;
    return TRUE;
}

static gboolean try_view(Fitting *fitting, View view)
{
    Board *board = fitting->board;
    if (board_should_stop(board, 32 * (size_t)board->net->linked))
        return FALSE;
    for (Item *item = fitting->items; item < fitting->items + board->net->linked; item++)
        for (int32_t rank = 0; rank < SPACE_AXES; rank++)
            item->at[board->ground->axes[rank]] =
                point_total(view.rows[rank] * fitting->drawing[item->id]);
    if (!settle(fitting))
        return FALSE;
    fitting->view = view;
    return TRUE;
}

/* In the plane of axis `plane` and the next. */
static View turned(View view, int32_t plane, float tangent)
{
    float cosine = (1 - tangent * tangent) / (1 + tangent * tangent);
    float sine = 2 * tangent / (1 + tangent * tangent);
    Point first = view.rows[plane], second = view.rows[(plane + 1) % SPACE_AXES];
    view.rows[plane] = cosine * first - sine * second;
    view.rows[(plane + 1) % SPACE_AXES] = sine * first + cosine * second;
    return view;
}

static void turn_coarsely(Fitting *fitting, int32_t plane)
{
    GraspRandom *random = fitting->board->step->random;
    View view = turned(fitting->view, plane, FIFTEEN_DEGREES * (float)grasp_random_unit(random));
    int32_t images = fitting->board->net->linked <= MOST_MIRRORED ? 2 : 1;
    for (int32_t image = 0; image < images; image++) {
        for (int32_t turn = 0; turn < images * COARSE_TURNS; turn++)
            try_view(fitting, view = turned(view, plane, FIFTEEN_DEGREES));
        view.rows[plane] = -view.rows[plane];
    }
}

static void find_view(Fitting *fitting)
{
    for (int32_t axis = 0; axis < SPACE_AXES; axis++)
        fitting->view.rows[axis][axis] =
            grasp_random_below(fitting->board->step->random, 2) ? 1 : -1;
    try_view(fitting, fitting->view);
    int32_t planes = fitting->board->ground->dimensions == SPACE_AXES ? SPACE_AXES : 1;
    for (int32_t turn = 0; turn < (planes > 1 ? 2 * planes : 1); turn++)
        turn_coarsely(fitting, turn % planes);
    float tangent = FIFTEEN_DEGREES;
    for (int32_t turn = 0; turn < FINE_TURNS; turn++) {
        tangent /= 2;
        for (int32_t plane = 0; plane < planes; plane++)
            if (!try_view(fitting, turned(fitting->view, plane, tangent)))
                try_view(fitting, turned(fitting->view, plane, -tangent));
    }
}

/* Each vertex goes most of the way to the weighted mean of its neighbours. */
static void smooth(const Net *net, const Point *from, Point *to)
{
    for (int32_t vertex = 0; vertex < net->linked; vertex++) {
        Point sum = {0};
        float total = 1e-20F;
        for (uint32_t i = net->start[vertex]; i < net->start[vertex + 1]; i++) {
            float weight = MAX(net->links[i].weight, 0);
            sum += weight * (from[net->links[i].to] - from[vertex]);
            total += weight;
        }
        to[vertex] = from[vertex] + sum * (0.8F / total);
    }
}

/* Smoothing draws neighbours together, and settling spreads them out again. */
static void iron_once(Fitting *fitting, int32_t pairs)
{
    Board *board = fitting->board;
    const Net *net = board->net;
    for (int32_t pair = 0; pair < pairs; pair++) {
        if (board_should_stop(board, net->start[net->count]))
            return;
        smooth(net, board->at, fitting->drawing);
        smooth(net, fitting->drawing, board->at);
        hold_pins(board);
    }
    for (Item *item = fitting->items; item < fitting->items + net->linked; item++)
        for (int32_t axis = 0; axis < SPACE_AXES; axis++)
            item->at[axis] = board->at[item->id][axis];
    settle(fitting);
}

static int32_t fewer(int32_t pairs)
{
    return pairs * 3 / 4;
}

double work_of_ironing(const Board *board)
{
    double work = 0, depth = g_bit_storage((gulong)board->ground->region);
    for (int32_t pairs = MOST_SMOOTHING; pairs > 0; pairs = fewer(pairs))
        work += 2 * WORK_OF_SMOOTHING * pairs * board->net->start[board->net->count] +
                WORK_OF_SETTLING * depth * board->net->linked;
    return work;
}

static Item *new_items(int32_t count)
{
    Item *items = g_new0(Item, (size_t)count);
    for (int32_t vertex = 0; vertex < count; vertex++)
        items[vertex].id = vertex;
    return items;
}

void lay_drawing(Board *board)
{
    for (int32_t vertex = 0; vertex < board->net->linked; vertex++)
        board->place[vertex] = vertex;
    g_autofree Point *drawing = draw_net(board);
    g_autofree Item *items = new_items(board->net->linked);
    if (drawing)
        find_view(&(Fitting){.board = board, .drawing = drawing, .items = items, .cost = INFINITY});
}

void iron_layout(Board *board, double work)
{
    g_autofree Point *spare = g_new(Point, (size_t)board->net->linked);
    g_autofree Item *items = new_items(board->net->linked);
    hold_pins(board);
    Fitting fitting = {.board = board, .drawing = spare, .items = items, .cost = board_cost(board)};
    int32_t repeats = (int32_t)CLAMP(work / work_of_ironing(board), 1, MOST_REPEATS);
    for (int32_t pairs = MOST_SMOOTHING; pairs > 0; pairs = fewer(pairs))
        for (int32_t repeat = 0; repeat < repeats; repeat++)
            iron_once(&fitting, pairs);
    board_complete(board);
}
