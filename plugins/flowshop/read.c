/* Taillard's files and OR-Library's. Each problem has a line `jobs machines`, to which Taillard
 * adds a seed and two bounds, and then its times. Lines of words stand between the problems. */
#include "flowshop.h"

#include "common/decimals.h"
#include "common/pick.h"
#include "common/sizes.h"
#include "common/words.h"

typedef enum {
    ROW_PER_MACHINE, /* Taillard */
    PAIRS_PER_JOB,   /* OR-Library: `machine time` for each step */
    ROW_PER_JOB,
} Layout;

/* Whether every other value of the line counts up from 0 or 1. */
static gboolean numbers_machines(const char *line, int32_t machines)
{
    char *at = (char *)line;
    double first = g_ascii_strtod(at, NULL);
    for (int32_t machine = 0; machine < machines; machine++) {
        if (g_ascii_strtod(at, &at) != first + machine)
            return FALSE;
        g_ascii_strtod(at, &at);
    }
    return first == 0 || first == 1;
}

static Layout learn_layout(Words *words, const Flowshop *shop, gboolean is_taillards)
{
    size_t width = words_on_line(words), machines = (size_t)shop->machines;
    if (is_taillards)
        return ROW_PER_MACHINE;
    if (width == 2 * machines &&
        (width != (size_t)shop->jobs || numbers_machines(words->rest, shop->machines)))
        return PAIRS_PER_JOB;
    return width == machines && shop->jobs != shop->machines ? ROW_PER_JOB : ROW_PER_MACHINE;
}

static void read_machine(Words *words, size_t step, double *base)
{
    double machine = words_number(words, "a machine's number");
    if (isnan(*base))
        *base = machine == 1;
    if (machine != *base + (double)step)
        grasp_text_fail(words->text,
                        "expected machine %.0f: in a flow shop each job's line lists "
                        "'machine time' for all machines, in their order",
                        *base + (double)step);
}

static void read_times(Words *words, const Flowshop *shop, Layout layout, double *times)
{
    size_t jobs = (size_t)shop->jobs, machines = (size_t)shop->machines;
    double base = NAN;
    for (size_t i = 0; i < jobs * machines && !grasp_text_failed(words->text); i++) {
        if (layout == PAIRS_PER_JOB)
            read_machine(words, i % machines, &base);
        double time = words_number(words, "a processing time");
        if (time < 0)
            grasp_text_fail(words->text, "a processing time must be 0 or more");
        times[layout == ROW_PER_MACHINE ? i % jobs * machines + i / jobs : i] = time;
    }
    if (words_on_line(words) > 0)
        grasp_text_fail(words->text,
                        "there are more times than %zu jobs on %zu machines need; "
                        "check those sizes",
                        jobs, machines);
}

/* Returns the times, a row for each job; NULL after an error. */
static double *read_problem(Words *words, Flowshop *shop, Layout *layout)
{
    size_t heading = words_on_line(words);
    if (heading < 2 || heading > 5)
        grasp_text_fail(words->text,
                        "expected a line with the numbers of jobs and of machines, "
                        "but it holds %zu; check any sizes above",
                        heading);
    shop->jobs = words_size(words, "the number of jobs", FLOWSHOP_MOST_JOBS);
    shop->machines = words_size(words, "the number of machines", FLOWSHOP_MOST_MACHINES);
    size_t count = (size_t)shop->jobs * (size_t)shop->machines;
    if (!words_can_hold(words, "the times", count) || !sizes_fit(words->text, 12.0 * (double)count))
        return NULL;
    words_rest(words);
    if (words_seek(words) && g_ascii_isalpha(*words->rest))
        words_rest(words);
    if (!words_seek(words))
        grasp_text_fail(words->text, "the file ends where the times should be; it may be cut off");
    g_autofree double *times = g_new0(double, count);
    if (!grasp_text_failed(words->text)) {
        *layout = learn_layout(words, shop, heading == 5);
        read_times(words, shop, *layout, times);
    }
    return grasp_text_failed(words->text) ? NULL : g_steal_pointer(&times);
}

static void keep_times(Flowshop *shop, double *times, GraspText *text)
{
    int32_t count = shop->jobs * shop->machines;
    Decimals decimals = decimals_make_whole(times, count);
    double longest = 0;
    for (int32_t i = 0; i < count; i++)
        longest = MAX(longest, times[i]);
    /* A makespan is the sum along one path through the table. */
    double most = fmin(decimals.total, longest * (shop->jobs + shop->machines - 1));
    if (!decimals.whole || most > 2e9) {
        grasp_text_fail_too_large(text, "a makespan could pass 2e9 units of the times' last "
                                        "decimal, the limit; round them, or use a larger unit");
        return;
    }
    shop->longest = (int32_t)most;
    shop->scale = decimals.scale;
    shop->times = g_new(int32_t, (size_t)count);
    for (int32_t i = 0; i < count; i++)
        shop->times[i] = (int32_t)times[i];
}

static void note_layout(GraspLoad *load, const Flowshop *shop, Layout layout)
{
    if (layout == ROW_PER_JOB)
        grasp_load_note(load, "each line holds %d times, so it is taken as one job's",
                        shop->machines);
}

gboolean flowshop_read(Flowshop *shop, GraspLoad *load)
{
    if (flowshop_is_table(load->text)) {
        g_autofree double *times = flowshop_read_table(shop, load);
        if (times)
            keep_times(shop, times, load->text);
        return !grasp_text_failed(load->text);
    }
    g_auto(Words) words = {.text = load->text};
    g_autofree char *name = NULL;
    int32_t count = 0;
    while (words_seek_numbers(&words, "instance", &name)) {
        Flowshop found = {0};
        Layout layout = ROW_PER_MACHINE;
        g_autofree double *times = read_problem(&words, &found, &layout);
        if (times && pick_wants(load, ++count, name) && !shop->times) {
            *shop = found;
            keep_times(shop, times, load->text);
            note_layout(load, shop, layout);
        }
        g_clear_pointer(&name, g_free);
    }
    if (count == 0)
        grasp_text_fail_at(load->text, 0,
                           "it has no line with the numbers of jobs and of machines");
    pick_report(load, count, shop->times != NULL);
    return !grasp_text_failed(load->text);
}
