/* Chooses the items that ruin and recreate takes out. */
#include "builtin/shelves/shelves.h"

#define MEAN_REMOVED 10.0
#define LONGEST_STRING 10.0
#define MOST_SCATTERED 5
#define LONGEST_CHAIN 4
#define LONGEST_IN_CHAIN 3
#define MEAN_RANK 2 /* of the next list, among those that suit an item */

#define SHARE_OF_WORST 0.3

/* A string around the item. Every other time it is longer, and a run in its middle stays. */
static void take_string(Shelves *shelves, int32_t item, double longest)
{
    GraspRandom *random = shelves->walk->step->random;
    int32_t index = shelves->shelf_of[item], position = shelves_position(shelves, item);
    int32_t size = shelves->shelves[index].count, kept = 0;
    int32_t count = 1 + (int32_t)(grasp_random_unit(random) * MIN(size, longest));
    if (count > 1 && count < size && grasp_random_below(random, 2))
        kept = 1 + grasp_random_below(random, MIN(size - count, 4 * (int32_t)longest));
    int32_t least = MAX(position - count - kept + 1, 0), most = MIN(position, size - count - kept);
    int32_t first = least + grasp_random_below(random, most - least + 1);
    int32_t front = kept ? 1 + grasp_random_below(random, count - 1) : count;
    if (front < count)
        shelves_take(shelves, index, first + front + kept, count - front);
    shelves_take(shelves, index, first, front);
}

/* Strings from the lists that pass near an item (Christiaens and Vanden Berghe, 2020). */
static void take_strings(Shelves *shelves, int32_t seed)
{
    const Near *near = &shelves->walk->survey->near;
    GraspRandom *random = shelves->walk->step->random;
    int32_t in_use = 0;
    for (int32_t index = 0; index < shelves->count; index++)
        in_use += shelves->shelves[index].count > 0;
    double longest = MIN(LONGEST_STRING, (double)shelves->items / in_use);
    int32_t left =
        1 + (int32_t)(grasp_random_unit(random) * (4 * MEAN_REMOVED / (1 + longest) - 1));
    shelves->stamp++;
    for (int32_t i = -1; i < near->width && left > 0; i++) {
        int32_t item = i < 0 ? seed : near->nodes[(size_t)seed * (size_t)near->width + (size_t)i];
        int32_t index = item < shelves->items ? shelves->shelf_of[item] : GRASP_UNSET;
        if (index == GRASP_UNSET ||
            (shelves->count > 1 && shelves->shelves[index].stamp == shelves->stamp))
            continue;
        shelves->shelves[index].stamp = shelves->stamp;
        take_string(shelves, item, longest);
        left--;
    }
}

static void take_scattered(Shelves *shelves, int32_t seed)
{
    GraspRandom *random = shelves->walk->step->random;
    for (int32_t left = 2 + grasp_random_below(random, MOST_SCATTERED - 1); left > 0; left--) {
        if (shelves->shelf_of[seed] != GRASP_UNSET)
            shelves_take(shelves, shelves->shelf_of[seed], shelves_position(shelves, seed), 1);
        seed = shelves_draw_item(shelves);
    }
}

/* A short string, and then one from a list that the last would suit: room is made where it is
 * wanted. */
static void take_chain(Shelves *shelves, int32_t item)
{
    GraspRandom *random = shelves->walk->step->random;
    for (int32_t left = 1 + grasp_random_below(random, LONGEST_CHAIN); left > 0; left--) {
        take_string(shelves, item, LONGEST_IN_CHAIN);
        int32_t rank = (int32_t)(MEAN_RANK * grasp_random_exponential(random));
        int32_t index = shelves->walk->survey->homes
                            ? shelves_homes(shelves, item)[rank % shelves->count].list
                            : grasp_random_below(random, shelves->count);
        const Shelf *shelf = &shelves->shelves[index];
        if (shelf->count == 0)
            return;
        item = shelf->items[grasp_random_below(random, shelf->count)];
    }
}

/* Now and then, an item of a list that stands out: one that is infeasible, or the longest. */
static int32_t draw_seed(const Shelves *shelves)
{
    GraspRandom *random = shelves->walk->step->random;
    int32_t seed = shelves_draw_item(shelves), worst = shelves->shelf_of[seed];
    if (shelves->count == 1 || grasp_random_unit(random) > SHARE_OF_WORST)
        return seed;
    for (int32_t index = 0; index < shelves->count; index++)
        if (shelves->violations[index] > shelves->violations[worst] ||
            (shelves->crest < INFINITY &&
             shelves->violations[index] == shelves->violations[worst] &&
             shelves->values[index] > shelves->values[worst]))
            worst = index;
    const Shelf *shelf = &shelves->shelves[worst];
    return shelf->count ? shelf->items[grasp_random_below(random, shelf->count)] : seed;
}

void shelves_ruin(Shelves *shelves)
{
    int32_t seed = draw_seed(shelves);
    if (survey_trusts_near(shelves->walk->survey))
        take_strings(shelves, seed);
    else if (shelves->count > 1)
        take_chain(shelves, seed);
    else
        take_scattered(shelves, seed);
    walk_spend(shelves->walk, shelves->count + 2 * TICKS_OF_MOVE);
}
